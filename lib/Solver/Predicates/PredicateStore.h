//===- PredicateStore.h - Predicates that wait on classes -------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_PREDICATES_PREDICATESTORE_H
#define PRENEX_LIB_SOLVER_PREDICATES_PREDICATESTORE_H

#include "Solver/Core/TermBuilder.h"
#include "Solver/Core/Unifier.h"
#include "Solver/Predicates/Instances.h"

namespace prenex::solver {

enum class PredicateState : uint8_t {
  /// Its subject is a flexible variable, or it is about to be woken.
  Waiting,
  /// Assumed of a rigid variable.
  Given,
  /// Simplified. It is remembered so that asking again only unifies results;
  /// otherwise a cycle that the occurs check has yet to see would never end.
  Solved,
  /// It stands for nothing any more.
  Retired,
};

/// A predicate on nodes.
struct Obligation {
  RelationId Of;
  /// Where its subject and its results start among the graph's arguments.
  uint32_t First = 0;
  /// The `holds` or `assume` that it comes from, through any copies.
  ItemId Stated = {};
  /// The item that asked for it: that one, or the `inst` that copied it.
  ItemId Asked = {};
  /// The predicate that was simplified to this one, and by which instance.
  PredicateId Parent = {};
  ItemId Through = {};
  PredicateState State = PredicateState::Waiting;
};

/// Exists only for a document that has predicates.
///
/// Invariants: a class has at most one live predicate for each relation, if
/// its domain determines results; and
/// between steps only flexible variables have waiting ones. A live predicate
/// is in a pool, like a node, unless it is part of a scheme or wholly ground.
class PredicateStore {
public:
  PredicateStore(Context &C, Unifier &Equations, const Generalizer &Pools,
                 TermBuilder &Terms);

  /// Runs a `holds` or an `assume`, on behalf of \p Asker.
  void state(ItemId Item, ItemId Asker);
  bool declare(ItemId Instance) { return Declared.declare(Instance); }
  /// Solves the pending equations and wakes predicates, until neither is left.
  bool run();

  /// For Generalizer::instantiate: queues the predicates of a generic variable.
  void copyFrom(NodeId Generic);
  /// Attaches the queued copies, once their types have been instantiated.
  void attachCopies(ItemId Asker, PredicateState State);

  /// For Generalizer::settle: what the young predicates tie together.
  DependentsMap youngDependents();
  /// Follows Generalizer::settle. If \p IsComplete, all of the scope has been
  /// solved, so what may not be generalized and still waits is an error.
  bool leave(bool IsComplete);

  uint32_t size() const { return Entries.size(); }
  const Obligation &operator[](PredicateId Id) const {
    return Entries[Id.index()].Is;
  }
  /// The subject, then the results.
  llvm::ArrayRef<NodeId> arguments(const Obligation &Of) const {
    return Graph.arguments(Of.First, C.Doc.relation(Of.Of).Arity);
  }
  /// The waiting and given predicates of a class, oldest first.
  llvm::SmallVector<PredicateId> openOn(NodeId Root) const;
  Domain &domainOf(RelationId Of) const {
    return *DomainsByRelation[Of.index()];
  }

private:
  class WokenGoal;
  using SetId = Id<struct SetTag>;

  /// The predicates of one class. When two classes merge, those of the
  /// smaller set are added to the larger again.
  struct Set {
    PredicateId First;
    uint32_t Size = 0;
  };
  struct Entry {
    Obligation Is;
    SetId In;
    PredicateId NextInSet, NextInPool;
  };

  SetId setOf(NodeId Root) const {
    return Root.index() < SetsByRoot.size() ? SetsByRoot[Root.index()]
                                            : SetId();
  }
  void assignSet(NodeId Root, SetId Members);
  PredicateId lookup(SetId Members, RelationId Of) const;
  void ask(const Obligation &New);
  void add(const Obligation &New);
  void unifyResults(const Obligation &Known, const Obligation &New);
  bool isImplied(const Obligation &New, NodeId Subject);
  bool areAlike(const Obligation &A, const Obligation &B);
  void enlist(PredicateId Id, Rank Level);
  void merged(NodeId Kept, NodeId Other, NodeId Root, bool Learns);
  bool wake(PredicateId Id);
  bool mustResolve(const Obligation &Of) const;
  size_t bytes() const;

  Context &C;
  TypeGraph &Graph;
  Unifier &Equations;
  const Generalizer &Pools;
  TermBuilder &Terms;
  Instances Declared;

  std::map<NameId, std::unique_ptr<Domain>> DomainsByName;
  /// By relation.
  std::vector<Domain *> DomainsByRelation;

  Undoable<Entry> Entries;
  Undoable<Set> Sets;
  Undoable<SetId> SetsByRoot;
  /// By rank, the first of a list.
  Undoable<PredicateId> PoolHeads;
  /// By set and relation. An entry never changes either, so what a rollback
  /// leaves behind here is recognized by checking it against Entries.
  llvm::DenseMap<std::pair<SetId, RelationId>, PredicateId> Index;

  llvm::SmallVector<PredicateId> Agenda;
  llvm::SmallVector<Obligation> Copies;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_PREDICATES_PREDICATESTORE_H
