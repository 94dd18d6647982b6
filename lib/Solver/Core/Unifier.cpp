//===- Unifier.cpp - First-order unification on graphs --------------------===//

#include "Solver/Core/Unifier.h"

using namespace llvm;

namespace prenex::solver {

bool Unifier::run() {
  TypeGraph &Graph = C.Graph;
  while (!Pending.empty()) {
    NodeId Left = Graph.find(Pending.back().first);
    NodeId Right = Graph.find(Pending.back().second);
    Pending.pop_back();
    if (Left == Right)
      continue;
    const Descriptor &L = Graph[Left], &R = Graph[Right];
    if (L.isFlexible() || R.isFlexible()) {
      // Of two variables, the name that says most is kept.
      bool KeepLeft =
          R.isFlexible() &&
          (!L.isFlexible() || std::tuple(!L.variable(), L.Level, Left) <
                                  std::tuple(!R.variable(), R.Level, Right));
      merge(KeepLeft ? Left : Right, KeepLeft ? Right : Left);
    } else if (L.Head == R.Head && !L.isRigid()) {
      for (uint32_t I = Graph.arity(L); I-- > 0;)
        post(Graph.argument(L.First + I), Graph.argument(R.First + I));
      bool KeepLeft = L.First < R.First;
      merge(KeepLeft ? Left : Right, KeepLeft ? Right : Left);
    } else {
      abandon();
      return C.Failed.raise({FailureKind::Clash, Left, Right});
    }
  }
  return true;
}

inline void Unifier::merge(NodeId Kept, NodeId Other) {
  TypeGraph &Graph = C.Graph;
  Descriptor Both = Graph[Kept];
  assert(!Both.isGeneric() && !Graph[Other].isGeneric());
  Both.Level = std::min(Both.Level, Graph[Other].Level);
  bool Learns = Graph[Other].isFlexible() && !Both.isFlexible();
  NodeId Root = Graph.unite(Kept, Other, Both);
  ++Graph.Counts.Unions;
  if (LLVM_UNLIKELY(C.Watcher))
    C.Watcher->merged(Kept, Other, Root);
  if (LLVM_UNLIKELY(Merged))
    Merged(Kept, Other, Root, Learns);
}

} // namespace prenex::solver
