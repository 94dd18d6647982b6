//===- PredicateStore.cpp - Predicates that wait on classes ---------------===//

#include "Solver/Predicates/PredicateStore.h"
#include "Solver/Predicates/View.h"

using namespace llvm;

namespace prenex::solver {

using enum PredicateState;

PredicateStore::PredicateStore(Context &C, Unifier &Equations,
                               Generalizer &Pools, TermBuilder &Terms)
    : C(C), Graph(C.Graph), Equations(Equations), Pools(Pools), Terms(Terms),
      Declared(C), Entries(C.Undo), Sets(C.Undo), SetsByRoot(C.Undo),
      PoolHeads(C.Undo), ForDomains(std::make_unique<View>(*this)),
      Standings(C.Undo), Watches(C.Undo), Rings(C.Undo),
      CompoundGivens(C.Undo) {
  Equations.onMerge([this](NodeId Kept, NodeId Other, NodeId Root,
                           bool Learns) { merged(Kept, Other, Root, Learns); });
}

PredicateStore::~PredicateStore() = default;

void PredicateStore::addRelations() {
  for (const Relation &Of :
       C.Doc.relations().drop_front(DomainsByRelation.size())) {
    std::unique_ptr<Domain> &Owner = DomainsByName[C.Doc.text(Of.Domain)];
    if (!Owner)
      Owner = C.Options.Predicates.create(C.Doc.text(Of.Domain));
    DomainsByRelation.push_back(&Owner);
    AnyLooksInside |= Owner->looksInside();
  }
}

void PredicateStore::endDocument(bool IsKept) {
  DomainsByRelation.resize(C.Doc.relations().size());
  for (auto &Entry : DomainsByName)
    if (Entry.second->looksInside())
      Entry.second->endDocument(IsKept);
    else if (!IsKept)
      Entry.second = C.Options.Predicates.create(Entry.getKey());
}

void PredicateStore::growTables() {
  SetsByRoot.growTo(Graph.size());
  Rings.growTo(AnyLooksInside ? Graph.size() : 0);
  Standings.growTo(C.Doc.items().size());
}

SmallVector<PredicateId> PredicateStore::young() const {
  SmallVector<PredicateId> Young;
  for (PredicateId Id = PoolHeads.lookup(Pools.rank()); Id;
       Id = Entries[Id.index()].NextInPool)
    Young.push_back(Id);
  return Young;
}

size_t PredicateStore::bytes() const {
  constexpr size_t IndexBytesPerEntry = 24;
  return Watches.size() * sizeof(Watch) +
         Entries.size() * (sizeof(Entry) + IndexBytesPerEntry) +
         Sets.size() * sizeof(Set) + SetsByRoot.size() * sizeof(SetId);
}

bool PredicateStore::mustResolve(const Obligation &Of) const {
  return static_cast<bool>(C.Doc.predicate(Of.Stated).Unresolved);
}

SmallVector<PredicateId> PredicateStore::openOn(NodeId Root) const {
  SmallVector<PredicateId> Open;
  if (SetId Members = setOf(Root))
    for (PredicateId Id = Sets[Members.index()].First; Id;
         Id = Entries[Id.index()].NextInSet)
      if ((*this)[Id].State <= Given)
        Open.push_back(Id);
  std::reverse(Open.begin(), Open.end());
  return Open;
}

//===----------------------------------------------------------------------===//
// Adding and waking
//===----------------------------------------------------------------------===//

bool PredicateStore::declare(ItemId Item) {
  RelationId Of = C.Doc.kind(Item) == ItemKind::Class
                      ? C.Doc.classOf(Item).Of
                      : C.Doc.predicate(Item).Of;
  if (looksInside(Of) ? !object(domainOf(Of).declare(*ForDomains, Item))
                      : !Declared.declare(Item))
    return false;
  Standings.editOrAdd(Item.index()) = Workspace::Standing::Declared;
  return true;
}

bool PredicateStore::state(ItemId Item, ItemId Asker) {
  Predicate Stated = C.Doc.predicate(Item);
  if (looksInside(Stated.Of) &&
      !object(domainOf(Stated.Of).admit(*ForDomains, Stated.Of)))
    return false;
  ask({.Of = Stated.Of,
       .First = Terms.buildList(Stated.Arguments),
       .Stated = Item,
       .Asked = Asker,
       .State = C.Doc.kind(Item) == ItemKind::Assume ? Given : Waiting});
  return run();
}

void PredicateStore::assignSet(NodeId Root, SetId Members) {
  SetsByRoot.growTo(Root.index() + 1);
  SetsByRoot.edit(Root.index()) = Members;
}

PredicateId PredicateStore::lookup(SetId Members, RelationId Of) const {
  if (PredicateId Newest = Sets[Members.index()].First;
      !Newest || (*this)[Newest].Of == Of)
    return Newest;
  PredicateId Id = Index.lookup({Members, Of});
  bool IsCurrent = Id.index() < Entries.size() &&
                   Entries[Id.index()].In == Members && (*this)[Id].Of == Of;
  return IsCurrent ? Id : PredicateId();
}

void PredicateStore::enlist(PredicateId Id, Rank Level) {
  PoolHeads.growTo(Level + 1);
  Entries.edit(Id.index()).NextInPool =
      std::exchange(PoolHeads.edit(Level), Id);
}

void PredicateStore::ask(const Obligation &New) {
  if (C.Watcher)
    C.Watcher->asked(New);
  add(New);
}

void PredicateStore::unifyResults(const Obligation &Known,
                                  const Obligation &New) {
  for (auto [Before, Now] :
       zip(arguments(Known).drop_front(), arguments(New).drop_front()))
    Equations.post(Before, Now);
}

/// Whether they have the same results, as far as a short look shows.
bool PredicateStore::areAlike(const Obligation &A, const Obligation &B) {
  constexpr size_t MostPairs = 64;
  SmallVector<std::pair<NodeId, NodeId>, 8> Pairs;
  for (auto [Left, Right] : zip(arguments(A), arguments(B)))
    Pairs.emplace_back(Left, Right);
  for (size_t Next = 0; Next < Pairs.size(); ++Next) {
    NodeId Left = Graph.find(Pairs[Next].first),
           Right = Graph.find(Pairs[Next].second);
    if (Left == Right)
      continue;
    if (Graph[Left].isVariable() || Graph[Left].Head != Graph[Right].Head ||
        Pairs.size() + Graph.arity(Graph[Left]) > MostPairs)
      return false;
    for (auto [Ours, Theirs] :
         zip(Graph.arguments(Graph[Left]), Graph.arguments(Graph[Right])))
      Pairs.emplace_back(Ours, Theirs);
  }
  return true;
}

/// For a domain that does not determine results. What is asked of a rigid
/// variable must be what is assumed of it; and what is asked again is dropped,
/// if that is plain to see.
bool PredicateStore::isImplied(const Obligation &New, NodeId Subject) {
  constexpr size_t MostCompared = 8;
  if (!Graph[Subject].isVariable())
    return false;
  size_t Compared = 0;
  for (PredicateId Id = Sets[setOf(Subject).index()].First;
       Id && (New.State == Given || Graph[Subject].isRigid() ||
              Compared < MostCompared);
       Id = Entries[Id.index()].NextInSet, ++Compared) {
    Obligation Known = (*this)[Id];
    if (Known.Of != New.Of || Known.State > Given)
      continue;
    if (Known.State != New.State)
      unifyResults(Known, New);
    if (Known.State == Waiting && New.State == Given)
      Entries.edit(Id.index()).Is.State = Retired;
    else if (Known.State != New.State ||
             (!mustResolve(New) && areAlike(Known, New)))
      return true;
  }
  return false;
}

void PredicateStore::add(const Obligation &New) {
  NodeId Subject = Graph.find(Graph.argument(New.First));
  if (!setOf(Subject))
    assignSet(Subject, SetId(Sets.push({})));
  SetId Members = setOf(Subject);
  bool Determines = domainOf(New.Of).determinesResults();
  if (!Determines && isImplied(New, Subject))
    return;
  PredicateId Id = Determines ? lookup(Members, New.Of) : PredicateId();

  if (Id && (*this)[Id].State != Retired) {
    // One relation on one subject has one list of results.
    Obligation &Known = Entries.edit(Id.index()).Is;
    unifyResults(Known, New);
    if (Known.State == Waiting &&
        (New.State != Waiting || (mustResolve(New) && !mustResolve(Known))))
      Known = New;
    if (New.State == Given && !Graph[Subject].isVariable())
      CompoundGivens.push({Id, Pools.rank()});
    return;
  }

  // One that was implied may still be in the list of its pool.
  if (Id && !looksInside(New.Of)) {
    Entries.edit(Id.index()).Is = New;
  } else {
    Set &Grown = Sets.edit(Members.index());
    if (Grown.First)
      Index[{Members, (*this)[Grown.First].Of}] = Grown.First;
    Id = PredicateId(Entries.push({New, Members, Grown.First, {}}));
    Grown = {Id, Grown.Size + 1};
  }
  enlist(Id, Pools.rank());
  if (New.State == Given && !Graph[Subject].isVariable())
    CompoundGivens.push({Id, Pools.rank()});
  if (New.State == Waiting && !Graph[Subject].isFlexible())
    Agenda.push_back(Id);
}

void PredicateStore::merged(NodeId Kept, NodeId Other, NodeId Root,
                            bool Learns) {
  if (!Watches.empty())
    mergeWatches(Kept, Other, Root, Learns);
  SetId Larger = setOf(Kept), Smaller = setOf(Other);
  if (Smaller &&
      (!Larger || Sets[Larger.index()].Size < Sets[Smaller.index()].Size)) {
    std::swap(Larger, Smaller);
    if (Learns)
      append_range(Agenda, openOn(Other));
  }
  if (Larger)
    assignSet(Root, Larger);
  if (!Smaller)
    return;
  for (PredicateId Id = Sets[Smaller.index()].First; Id;
       Id = Entries[Id.index()].NextInSet) {
    Obligation Moved = (*this)[Id];
    Entries.edit(Id.index()).Is.State = Retired;
    if (Moved.State != Retired)
      add(Moved);
  }
}

bool PredicateStore::wake(PredicateId Id) {
  if ((*this)[Id].State != Waiting)
    return true;
  if (C.Watcher)
    C.Watcher->waking(Id);
  RelationId Of = (*this)[Id].Of;
  Likeness Assumed =
      looksInside(Of) ? followsFromGiven(Id) : Likeness::Different;
  if (Assumed != Likeness::Same) {
    if (Graph[subjectOf(Id)].isRigid())
      return C.Failed.raise({.Kind = FailureKind::NotAssumed, .Culprit = Id});
    Entries.edit(Id.index()).Is.State =
        domainOf(Of).determinesResults() ? Solved : Retired;
    ForDomains->setGoal(Id);
    bool Holds = domainOf(Of).simplify(*ForDomains);
    if (!Holds && Assumed == Likeness::Different) {
      Equations.abandon();
      return C.Failed.raise({.Kind = FailureKind::Refused, .Culprit = Id});
    }
    if (!Holds || ForDomains->waits()) {
      Entries.edit(Id.index()).Is.State = Waiting;
      watch(Id);
    }
  }
  if (Equations.run())
    return C.fitsMemory(bytes());
  C.Failed.Culprit = Id;
  return false;
}

bool PredicateStore::run() {
  bool Holds = Equations.run() && C.fitsMemory(bytes());
  for (size_t Next = 0; Holds && Next < Agenda.size(); ++Next)
    Holds = wake(Agenda[Next]);
  Agenda.clear();
  return Holds;
}

//===----------------------------------------------------------------------===//
// Schemes
//===----------------------------------------------------------------------===//

// A scheme's predicates are just those on its generic variables, so the ones
// that its type does not reach are never copied.
void PredicateStore::copyFrom(NodeId Generic) {
  for (PredicateId Id : mentioning(Generic, CopiedCompounds)) {
    const Obligation &Original = (*this)[Id];
    Copies.push_back({Original.Of, Graph.argumentCount(), Original.Stated});
    for (uint32_t I = 0, Count = arguments(Original).size(); I < Count; ++I)
      Graph.addArgument(Graph.argument(Original.First + I));
  }
}

void PredicateStore::attachCopies(ItemId Asker, PredicateState State) {
  for (Obligation &Copy : Copies) {
    Copy.Asked = Asker;
    Copy.State = State;
    ask(Copy);
  }
  Copies.clear();
  CopiedCompounds.clear();
}

DependentsMap PredicateStore::youngDependents() {
  DependentsMap Tied;
  PoolHeads.growTo(Pools.rank() + 1);
  for (PredicateId Id = PoolHeads[Pools.rank()]; Id;
       Id = Entries[Id.index()].NextInPool) {
    const Obligation &Young = (*this)[Id];
    if (Young.State > Given || !Graph[subjectOf(Id)].isVariable())
      continue;
    Dependents &On = Tied[Graph.find(arguments(Young).front())];
    append_range(domainOf(Young.Of).subjectContainsResults() ? On.Contained
                                                             : On.Others,
                 arguments(Young).drop_front());
  }
  return Tied;
}

bool PredicateStore::leave(bool IsComplete) {
  auto RankOf = [&](NodeId Node) { return Graph[Graph.find(Node)].Level; };
  PredicateId Next = std::exchange(PoolHeads.edit(Pools.rank()), {});
  PredicateId Unresolved;
  // Merging may have stated an outer assumption again, so each is looked at.
  SmallVector<PredicateId> Outer;
  while (!CompoundGivens.empty() && Pools.rank() > OutermostRank &&
         CompoundGivens.back().MadeAt == Pools.rank())
    if (PredicateId Id = CompoundGivens.pop().Is;
        RankOf(subjectOf(Id)) < Pools.rank())
      Outer.push_back(Id);
  for (PredicateId Id : Outer)
    CompoundGivens.push({Id, Pools.rank() - 1});
  while (PredicateId Id = Next) {
    Next = Entries[Id.index()].NextInPool;
    const Obligation &Young = (*this)[Id];
    if (Young.State == Retired)
      continue;
    // What is solved can be remembered for as long as its results live.
    Rank Level =
        Young.State == Solved ? GroundRank : RankOf(arguments(Young)[0]);
    if (Young.State == Solved)
      for (NodeId Result : arguments(Young).drop_front())
        Level = std::max(Level, RankOf(Result));

    if (Level >= Pools.rank() && Young.State <= Given &&
        !Graph[subjectOf(Id)].isVariable()) {
      Entries.edit(Id.index()).IsInScheme = Pools.rank() > OutermostRank;
      watch(Id);
    }
    if (Level < Pools.rank() && Level != GroundRank)
      enlist(Id, Level);
    else if (Level != GroundRank && Young.State == Solved)
      Entries.edit(Id.index()).Is.State = Retired;
    else if (IsComplete && Young.State == Waiting && mustResolve(Young))
      Unresolved = Id;
  }
  return !Unresolved || C.Failed.raise({.Kind = FailureKind::Unresolved,
                                        .Culprit = Unresolved});
}

} // namespace prenex::solver
