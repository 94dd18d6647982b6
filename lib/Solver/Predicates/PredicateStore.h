//===- PredicateStore.h - Predicates that wait on classes -------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_PREDICATES_PREDICATESTORE_H
#define PRENEX_LIB_SOLVER_PREDICATES_PREDICATESTORE_H

#include "Solver/Core/TermBuilder.h"
#include "Solver/Core/Unifier.h"
#include "Solver/Predicates/Instances.h"

namespace prenex::solver {

enum class PredicateState : uint8_t {
  /// Its subject is a flexible variable, or its domain has let it wait, or it
  /// is about to be woken.
  Waiting,
  /// Assumed.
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
/// between steps only flexible variables have waiting ones, but for compound
/// predicates: those on a constructed type that a domain looks inside. A live
/// predicate is in a pool, like a node, unless it is part of a scheme or wholly
/// ground.
class PredicateStore {
public:
  PredicateStore(Context &C, Unifier &Equations, Generalizer &Pools,
                 TermBuilder &Terms);
  ~PredicateStore();

  /// For a document that has gained some.
  void addRelations();
  /// See Domain::endDocument. One that is dropped has left the tables.
  void endDocument(bool IsKept);
  void growTables();

  /// Runs a `holds` or an `assume`, on behalf of \p Asker.
  bool state(ItemId Item, ItemId Asker);
  /// Runs a `class` or an `instance`.
  bool declare(ItemId Item);
  /// For one that has failed, and been undone.
  void refuse(ItemId Item) {
    Standings.editOrAdd(Item.index()) = Workspace::Standing::Refused;
  }

  bool hasDeclared(ItemId Item) const {
    return Standings.lookup(Item.index()) == Workspace::Standing::Declared;
  }

  /// Solves the pending equations and wakes predicates, until neither is left.
  bool run();

  /// For Generalizer::instantiate: queues the predicates of a generic variable.
  void copyFrom(NodeId Generic);
  /// Attaches the queued copies, once their types have been instantiated.
  void attachCopies(ItemId Asker, PredicateState State);

  /// How far a scope that is being left may decide what nothing determines.
  enum class Closure : uint8_t { None, Defaults, DefaultsOrError };
  /// Generalizer::settle, with what predicates tie together. \p Types are those
  /// of the scope's names; a variable that they do not reach is closed as \p
  /// How says.
  bool settle(llvm::ArrayRef<NodeId> Types, Closure How);
  /// Follows settle(). If \p IsComplete, all of the scope has been
  /// solved, so what may not be generalized and still waits is an error.
  bool leave(bool IsComplete);

  /// Those in the youngest pool, newest first.
  llvm::SmallVector<PredicateId> young() const;
  /// Puts one that is in no pool into the youngest.
  void readmit(PredicateId Id) { enlist(Id, Pools.rank()); }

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
  /// Those, and the compound ones that mention it and are not among \p Seen,
  /// which gains them. For a variable: what a scheme has for it.
  llvm::SmallVector<PredicateId>
  mentioning(NodeId Root, llvm::DenseSet<PredicateId> &Seen) const;
  Domain &domainOf(RelationId Of) const {
    return **DomainsByRelation[Of.index()];
  }

private:
  class View;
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
    /// A compound predicate of a scheme belongs to the scheme's own variables.
    /// The outer ones that it mentions neither list it nor wake it.
    bool IsInScheme = false;
  };

  /// The compound predicates that mention a variable form a ring of these.
  using WatchId = Id<struct WatchTag>;
  struct Watch {
    PredicateId Watching;
    WatchId Next;
    /// Whether the variable is quantified by the predicate's scheme.
    bool IsOwner = false;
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
  DependentsMap youngDependents();
  bool looksInside(RelationId Of) const { return domainOf(Of).looksInside(); }
  NodeId subjectOf(PredicateId Id) const {
    return Graph.find(Graph.argument((*this)[Id].First));
  }

  // Contexts.cpp: for the domains that look inside subjects.
  bool object(std::optional<Domain::Refusal> Why);
  void visitVariables(llvm::ArrayRef<NodeId> Types,
                      llvm::DenseSet<NodeId> &Seen,
                      llvm::function_ref<void(NodeId)> Each) const;
  void watch(PredicateId Id);
  void mergeWatches(NodeId Kept, NodeId Other, NodeId Root, bool Learns);
  llvm::SmallVector<PredicateId> watching(NodeId Root) const;
  enum class Likeness : uint8_t { Different, MayBecomeSame, Same };
  Likeness compare(NodeId A, NodeId B) const;
  std::optional<std::vector<NameId>> stepsBetween(RelationId Given,
                                                  RelationId Wanted);
  bool derive(PredicateId Wanted, PredicateId Given);
  Likeness followsFromGiven(PredicateId Id);
  llvm::SmallVector<PredicateId> youngOpen() const;
  bool dropImplied(llvm::ArrayRef<PredicateId> Young);
  bool lowerResults(llvm::ArrayRef<PredicateId> Young);
  llvm::DenseSet<NodeId> reachedFrom(llvm::ArrayRef<NodeId> Types,
                                     llvm::ArrayRef<PredicateId> Young);
  bool chooseDefaults(llvm::ArrayRef<NodeId> Types,
                      llvm::ArrayRef<PredicateId> Young, Failure &Ambiguity);

  Context &C;
  TypeGraph &Graph;
  Unifier &Equations;
  Generalizer &Pools;
  TermBuilder &Terms;
  Instances Declared;

  llvm::StringMap<std::unique_ptr<Domain>> DomainsByName;
  /// By relation.
  std::vector<std::unique_ptr<Domain> *> DomainsByRelation;

  Undoable<Entry> Entries;
  Undoable<Set> Sets;
  Undoable<SetId> SetsByRoot;
  /// By rank, the first of a list.
  Undoable<PredicateId> PoolHeads;
  /// By set and relation, all but the first of each set, which is mostly the
  /// only one. An entry never changes either key, so what a rollback leaves
  /// behind here is recognized by checking it against Entries.
  llvm::DenseMap<std::pair<SetId, RelationId>, PredicateId> Index;

  llvm::SmallVector<PredicateId> Agenda;
  llvm::SmallVector<Obligation> Copies;
  llvm::DenseSet<PredicateId> CopiedCompounds;

  bool AnyLooksInside = false;
  std::unique_ptr<View> ForDomains;
  /// By item.
  Undoable<Workspace::Standing> Standings;
  Undoable<Watch> Watches;
  /// By root, one of its ring.
  Undoable<WatchId> Rings;
  /// The assumptions on constructed types in the open scopes, each with its
  /// rank.
  struct Assumption {
    PredicateId Is;
    Rank MadeAt;
  };
  Undoable<Assumption> CompoundGivens;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_PREDICATES_PREDICATESTORE_H
