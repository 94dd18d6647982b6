//===- Unifier.cpp - First-order unification on graphs --------------------===//

#include "Solver/Core/Unifier.h"

#include "Solver/Core/Heads.h"

using namespace llvm;

namespace prenex::solver {

/// Of two roots, one of them flexible, the one whose descriptor their class
/// keeps. Of two variables that is one that the document named, then the one
/// bound further out, then the older, so that views use the programmer's name.
static NodeId keptOf(const TypeGraph &Graph, NodeId Left, NodeId Right) {
  const Descriptor &L = Graph[Left], &R = Graph[Right];
  if (!L.isFlexible() || !R.isFlexible())
    return L.isFlexible() ? Right : Left;
  if (!L.variable() != !R.variable())
    return L.variable() ? Left : Right;
  if (L.Level != R.Level)
    return L.Level < R.Level ? Left : Right;
  return std::min(Left, Right);
}

bool Unifier::solve(NodeId Left, NodeId Right) {
  TypeGraph &Graph = C.Graph;
  for (;; std::tie(Left, Right) = Pending.pop_back_val()) {
    Left = Graph.find(Left);
    Right = Graph.find(Right);
    if (Left != Right) {
      NodeId Kept = Graph[Left].isFlexible() || Graph[Right].isFlexible()
                        ? keptOf(Graph, Left, Right)
                        : mergeHeads(C, Pools.rank(), Left, Right, Pending);
      if (!Kept) {
        abandon();
        return false;
      }
      merge(Kept, Kept == Left ? Right : Left);
    }
    if (Pending.empty())
      return true;
  }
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
  if (LLVM_UNLIKELY(C.Named.areKept()))
    C.Named.merged(Kept, Other, Root);
  for (const MergeHook &Merged : Hooks)
    Merged(Kept, Other, Root, Learns);
}

} // namespace prenex::solver
