//===- ErrorTypes.h - The types of a step that fails ------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_RESULTS_ERRORTYPES_H
#define PRENEX_LIB_SOLVER_RESULTS_ERRORTYPES_H

#include "Solver/Core/Machine.h"
#include "prenex/Solver/Solution.h"

namespace prenex::solver {

/// While a solution is recorded, a SolvedTypeId holds the index of a node.
inline SolvedTypeId provisional(NodeId Node) {
  return SolvedTypeId(Node.index());
}

/// A step that fails is undone, so its types are copied out of the graph. Their
/// provisional ids are above those of nodes.
class ErrorTypes {
public:
  static constexpr uint32_t FirstId = 1U << 31;

  /// For the upcoming step, which is left unmade.
  SolvedError record(Machine &M);

  std::vector<SolvedType> Copies;

private:
  SolvedTypeId copy(TypeGraph &Graph, NodeId Type);

  uint32_t OlderNodes = 0;
  /// By root.
  llvm::DenseMap<NodeId, SolvedTypeId> Copied;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_RESULTS_ERRORTYPES_H
