//===- Heads.h - When two constructed types are equal -----------*- C++ -*-===//
//
// The unifier knows variables, and leaves every other form of type to this.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_SOLVER_CORE_HEADS_H
#define PRENEX_LIB_SOLVER_CORE_HEADS_H

#include "Solver/Core/Rows.h"

namespace prenex::solver {

/// Compares two different roots, neither of them flexible. If they can be
/// equal, adds the equations that make them so, and returns the one whose head
/// and arguments their class is to have. Otherwise fails, and returns none.
///
/// It may add nodes, of rank \p Youngest, so references to descriptors do not
/// outlive it.
LLVM_ATTRIBUTE_ALWAYS_INLINE NodeId mergeHeads(Context &C, Rank Youngest,
                                               NodeId Left, NodeId Right,
                                               PendingEquations &Pending) {
  TypeGraph &Graph = C.Graph;
  const Descriptor &L = Graph[Left], &R = Graph[Right];
  if (LLVM_UNLIKELY(C.Doc.tellsCyclesApart()) &&
      (Graph.isField(L) || Graph.isField(R)))
    return mergeRows(C, Youngest, Left, Right, Pending);
  if (L.Head != R.Head || L.isRigid()) {
    C.Failed.raise({FailureKind::Clash, Left, Right});
    return {};
  }
  // The last equation is solved first, so arguments go from left to right.
  for (uint32_t I = Graph.arity(L); I-- > 0;)
    Pending.push_back(
        {Graph.argument(L.First + I), Graph.argument(R.First + I)});
  return L.First < R.First ? Left : Right;
}

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_HEADS_H
