//===- Generalizer.h - Ranks, pools and schemes -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_GENERALIZER_H
#define PRENEX_LIB_SOLVER_CORE_GENERALIZER_H

#include "Solver/Core/Context.h"

#include "llvm/ADT/STLExtras.h"

namespace prenex::solver {

/// What depends on a variable without being part of it: the results of its
/// predicates. They are generalized only if the variable is.
struct Dependents {
  /// Those through which a cycle is an error, as it is through an argument.
  llvm::SmallVector<NodeId, 2> Contained;
  llvm::SmallVector<NodeId, 2> Others;
};
/// By the variable's root.
using DependentsMap = llvm::SmallDenseMap<NodeId, Dependents, 1>;

/// There is one pool for each open rank, and a node starts in the pool of the
/// rank at which it was made.
///
/// Invariant: every class that is neither ground nor generic, and is still in
/// scope, has a member in a pool of at least its rank; but see EarlierClasses.
///
/// Leaving a pool therefore needs to look at that pool alone, the young
/// generation: what it reaches in older pools has a rank that is low enough
/// already, and gets its exact rank when its own pool is left.
class Generalizer {
public:
  explicit Generalizer(Context &C);

  Rank rank() const { return Pools.size() - 1; }
  void enter();
  /// Puts a class that is in no pool into the youngest.
  void readmit(NodeId Root) { addRun(rank(), Root.index(), Root.index() + 1); }
  /// The classes that the last settle() looked at.
  llvm::ArrayRef<NodeId> young() const { return Young; }

  /// Keeps from generalization what \p Mode asks for, of \p Types.
  void restrict(llvm::ArrayRef<NodeId> Types, Generalize Mode);

  /// Makes the ranks of the young generation exact, and fails if it holds a
  /// cycle. The next call must be leave() or reopen().
  bool settle(const DependentsMap &Tied);

  /// Lets unification go on in a pool that has been settled.
  void reopen();

  /// Moves the young classes that belong to outer scopes to their pools. The
  /// others become generic, or for a `forall` are just forgotten.
  void leave(bool Generalizes);

  /// Copies the generic part of \p Scheme into the young generation, and
  /// shares the rest. Arguments that \p CopiedVariable adds to the graph are
  /// instantiated too. Returns none if memory runs out.
  NodeId instantiate(NodeId Scheme,
                     llvm::function_ref<void(NodeId Generic)> CopiedVariable);

private:
  using RunId = Id<struct RunTag>;
  /// Consecutive nodes of one pool. Nodes are made in order, so a pool is a
  /// few runs, and making a node registers nothing.
  struct Run {
    uint32_t First, Last;
    RunId Next;
  };
  struct Pool {
    /// No node before this one was made while the pool was open.
    uint32_t FirstNode = 0;
    RunId Runs;
  };
  struct OpenRun {
    /// The nodes from here on are in the youngest pool, and in no run yet.
    uint32_t First = 0;
  };
  /// A class that the walk is below, and its children that are still to come.
  struct Visit {
    NodeId Node;
    Rank Highest;
    const NodeId *Next, *End;
  };

  void addRun(Rank Level, uint32_t First, uint32_t Last);
  NodeId copyIfGround(NodeId Root, uint32_t FirstCopy);
  void enlist(NodeId Root);
  void lower(NodeId Root, Rank Level, NodeId Parent);
  bool propagate(NodeId Root, Rank Level, const DependentsMap &Tied);
  bool failOnCycle(NodeId Reached);
  bool checkCycles(const DependentsMap &Tied);
  llvm::ArrayRef<NodeId> mayNotLeadBack(NodeId Root,
                                        const DependentsMap &Tied) const;
  void open(NodeId Root, Rank Level, const DependentsMap &Tied);

  Context &C;
  TypeGraph &Graph;
  Undoable<Pool> Pools;
  Undoable<Run> Runs;
  /// The runs of the pools that have been left, for use again.
  Restorable<Pool> Spare;
  Restorable<OpenRun> Newest;

  // Scratch space.
  llvm::SmallVector<NodeId, 0> Young, Worklist;
  llvm::SmallVector<std::pair<Rank, NodeId>, 0> Lowered;
  llvm::SmallVector<Visit, 0> Path;
  /// Whether the walk has met a cycle that may or may not be allowed.
  bool HasCycle = false;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_GENERALIZER_H
