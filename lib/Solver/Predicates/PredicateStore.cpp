//===- PredicateStore.cpp - Predicates that wait on classes ---------------===//

#include "Solver/Predicates/PredicateStore.h"

using namespace llvm;

namespace prenex::solver {

using enum PredicateState;

class PredicateStore::WokenGoal final : public Goal {
public:
  WokenGoal(PredicateStore &Store, PredicateId Id, Descriptor Subject)
      : Store(Store), Graph(Store.Graph), Id(Id), Woken(Store[Id]),
        Subject(Subject) {}

  const Document &document() const override { return Store.C.Doc; }
  StringRef label() const override {
    return document().text(document().relation(Woken.Of).Label);
  }
  TypeRef subject() const override {
    return TypeRef(Graph.argument(Woken.First).index());
  }
  ConstructorId head() const override { return Subject.Head; }
  TypeRef argument(uint32_t Index) const override {
    return TypeRef(Graph.arguments(Subject)[Index].index());
  }
  TypeRef result(uint32_t Index) const override {
    return TypeRef(Store.arguments(Woken)[Index + 1].index());
  }

  void unify(TypeRef Found, TypeRef Expected) override {
    Store.Equations.post(NodeId(Found.index()), NodeId(Expected.index()));
  }

  void require(ArrayRef<TypeRef> Types) override {
    assert(Types.size() == Store.arguments(Woken).size());
    uint32_t First = Graph.argumentCount();
    for (TypeRef Type : Types)
      Graph.addArgument(NodeId(Type.index()));
    Store.ask({Woken.Of, First, Woken.Stated, Woken.Asked, Id});
  }

  bool useInstance() override {
    const Document &Doc = document();
    ItemId Instance = Store.Declared.find(Woken.Of, head());
    if (!Instance)
      return false;
    if (Store.C.Watcher)
      Store.C.Watcher->choseInstance(Instance);
    ArrayRef<TypeId> Stated = Doc.predicate(Instance).Arguments;
    for (auto [Parameter, Argument] :
         zip(Doc.arguments(Stated.front()), Graph.arguments(Subject)))
      Store.Terms.bind(Parameter.variable(), Argument);
    for (uint32_t I = 1; I < Stated.size(); ++I)
      Store.Equations.post(Store.Terms.build(Stated[I]),
                           Graph.argument(Woken.First + I));
    for (ItemId Item : IdRange(Instance.next(), Doc.after(Instance))) {
      Predicate Required = Doc.predicate(Item);
      Store.ask({Required.Of, Store.Terms.buildList(Required.Arguments), Item,
                 Woken.Asked, Id, Instance});
    }
    return true;
  }

private:
  PredicateStore &Store;
  TypeGraph &Graph;
  PredicateId Id;
  Obligation Woken;
  Descriptor Subject;
};

PredicateStore::PredicateStore(Context &C, Unifier &Equations,
                               const Generalizer &Pools, TermBuilder &Terms)
    : C(C), Graph(C.Graph), Equations(Equations), Pools(Pools), Terms(Terms),
      Declared(C), Entries(C.Undo), Sets(C.Undo), SetsByRoot(C.Undo),
      PoolHeads(C.Undo) {
  for (const Relation &Of : C.Doc.relations()) {
    std::unique_ptr<Domain> &Owner = DomainsByName[Of.Domain];
    if (!Owner)
      Owner = C.Options.Predicates.create(C.Doc.text(Of.Domain));
    DomainsByRelation.push_back(Owner.get());
  }
  Equations.onMerge([this](NodeId Kept, NodeId Other, NodeId Root,
                           bool Learns) { merged(Kept, Other, Root, Learns); });
}

size_t PredicateStore::bytes() const {
  constexpr size_t IndexBytesPerEntry = 24;
  return Entries.size() * (sizeof(Entry) + IndexBytesPerEntry) +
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

void PredicateStore::state(ItemId Item, ItemId Asker) {
  Predicate Stated = C.Doc.predicate(Item);
  ask({.Of = Stated.Of,
       .First = Terms.buildList(Stated.Arguments),
       .Stated = Item,
       .Asked = Asker,
       .State = C.Doc.kind(Item) == ItemKind::Assume ? Given : Waiting});
}

void PredicateStore::assignSet(NodeId Root, SetId Members) {
  SetsByRoot.growTo(Root.index() + 1);
  SetsByRoot.edit(Root.index()) = Members;
}

PredicateId PredicateStore::lookup(SetId Members, RelationId Of) const {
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
    return;
  }

  if (Id) {
    Entries.edit(Id.index()).Is = New;
  } else {
    Set &Grown = Sets.edit(Members.index());
    Id = PredicateId(Entries.push({New, Members, Grown.First, {}}));
    Grown = {Id, Grown.Size + 1};
    Index[{Members, New.Of}] = Id;
  }
  enlist(Id, Pools.rank());
  if (New.State == Waiting && !Graph[Subject].isFlexible())
    Agenda.push_back(Id);
}

void PredicateStore::merged(NodeId Kept, NodeId Other, NodeId Root,
                            bool Learns) {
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
  Descriptor Subject = Graph[Graph.find(Graph.argument((*this)[Id].First))];
  if (Subject.isRigid())
    return C.Failed.raise({.Kind = FailureKind::NotAssumed, .Culprit = Id});
  Entries.edit(Id.index()).Is.State =
      domainOf((*this)[Id].Of).determinesResults() ? Solved : Retired;
  WokenGoal Woken(*this, Id, Subject);
  if (!domainOf((*this)[Id].Of).simplify(Woken)) {
    Equations.abandon();
    return C.Failed.raise({.Kind = FailureKind::Refused, .Culprit = Id});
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
  for (PredicateId Id : openOn(Generic)) {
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
}

DependentsMap PredicateStore::youngDependents() {
  DependentsMap Tied;
  PoolHeads.growTo(Pools.rank() + 1);
  for (PredicateId Id = PoolHeads[Pools.rank()]; Id;
       Id = Entries[Id.index()].NextInPool) {
    const Obligation &Young = (*this)[Id];
    if (Young.State > Given)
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
