//===- Instances.h - The instances declared so far --------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_PREDICATES_INSTANCES_H
#define PRENEX_LIB_SOLVER_PREDICATES_INSTANCES_H

#include "Solver/Core/Context.h"

namespace prenex::solver {

/// An instance has no scope: it holds from its item on, for every predicate
/// that wakes later, whenever that predicate was made.
class Instances {
public:
  explicit Instances(Context &C) : C(C), Declared(C.Undo) {}

  bool declare(ItemId Instance);
  /// None if there is none.
  ItemId find(RelationId Of, ConstructorId Head) const;

private:
  llvm::StringRef brokenRule(ItemId Instance) const;

  Context &C;
  Undoable<ItemId> Declared;
  /// A rollback leaves entries behind, so each is checked against Declared.
  llvm::DenseMap<std::pair<RelationId, ConstructorId>, uint32_t> Positions;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_PREDICATES_INSTANCES_H
