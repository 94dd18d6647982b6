//===- Unifier.h - First-order unification on graphs ------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_UNIFIER_H
#define PRENEX_LIB_SOLVER_CORE_UNIFIER_H

#include "Solver/Core/Generalizer.h"

namespace prenex::solver {

/// Two classes are merged before their arguments are, so each pair is visited
/// once: unification ends on cycles, and is quasi-linear in the graph however
/// large the trees. There is no occurs check and no walk over ranks here; both
/// wait until a pool is left.
class Unifier {
public:
  /// Told of each merge of \p Kept and \p Other into \p Root. \p Learns says
  /// whether \p Other was a flexible variable and is one no longer.
  using MergeHook =
      std::function<void(NodeId Kept, NodeId Other, NodeId Root, bool Learns)>;

  Unifier(Context &C, const Generalizer &Pools) : C(C), Pools(Pools) {}

  void onMerge(MergeHook Hook) { Hooks.push_back(std::move(Hook)); }

  /// Adds an equation for the next run(). It may be called from a hook.
  void post(NodeId Left, NodeId Right) { Pending.push_back({Left, Right}); }
  bool run() {
    if (Pending.empty())
      return true;
    auto [Left, Right] = Pending.pop_back_val();
    return solve(Left, Right);
  }
  /// As post() and then run().
  bool solve(NodeId Left, NodeId Right);
  /// Drops the equations that have been posted.
  void abandon() { Pending.clear(); }

private:
  void merge(NodeId Kept, NodeId Other);

  Context &C;
  const Generalizer &Pools;
  llvm::SmallVector<MergeHook, 2> Hooks;
  llvm::SmallVector<std::pair<NodeId, NodeId>, 32> Pending;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_UNIFIER_H
