//===- Contexts.cpp - Predicates about all of a subject -------------------===//
//
// What the store does for a domain that looks inside subjects: it lets compound
// predicates wait, derives predicates from others, and at the end of a scope
// leaves a context without repeats and without undetermined variables.
//
//===----------------------------------------------------------------------===//

#include "Solver/Predicates/View.h"
#include "Support/Hash.h"

#include "llvm/ADT/MapVector.h"

using namespace llvm;

namespace prenex::solver {

using enum PredicateState;

bool PredicateStore::object(std::optional<Domain::Refusal> Why) {
  return !Why || C.Failed.raise(
                     {.Kind = FailureKind::Objected, .Why = std::move(*Why)});
}

void PredicateStore::visitVariables(ArrayRef<NodeId> Types,
                                    DenseSet<NodeId> &Seen,
                                    function_ref<void(NodeId)> Each) const {
  for (SmallVector<NodeId> Rest(Types.rbegin(), Types.rend()); !Rest.empty();
       ++Graph.Counts.Visits) {
    NodeId Root = Graph.find(Rest.pop_back_val());
    if (Graph[Root].Level == GroundRank || !Seen.insert(Root).second)
      continue;
    append_range(Rest, reverse(Graph.arguments(Graph[Root])));
    if (Graph[Root].isVariable())
      Each(Root);
  }
}

// Waiting

void PredicateStore::watch(PredicateId Id) {
  DenseSet<NodeId> Seen;
  visitVariables(subjectOf(Id), Seen, [&](NodeId Variable) {
    WatchId Added(Watches.size()), &Ring = Rings.editOrAdd(Variable.index());
    bool IsOwner =
        Entries[Id.index()].IsInScheme && Graph[Variable].Level >= Pools.rank();
    if (Ring && Watches[Ring.index()].Watching == Id && !IsOwner)
      return;
    Watches.push(
        {Id,
         Ring ? std::exchange(Watches.edit(Ring.index()).Next, Added) : Added,
         IsOwner});
    Ring = Added;
  });
}

/// Oldest first. One that has waited again may come twice.
SmallVector<PredicateId> PredicateStore::watching(NodeId Root) const {
  SmallVector<PredicateId> Open;
  if (WatchId Last = Rings.lookup(Root.index()), Next = Last; Last)
    do
      if (Watch Each = Watches[(Next = Watches[Next.index()].Next).index()];
          (*this)[Each.Watching].State <= Given &&
          (Each.IsOwner || !Entries[Each.Watching.index()].IsInScheme))
        Open.push_back(Each.Watching);
    while (Next != Last);
  return Open;
}

void PredicateStore::mergeWatches(NodeId Kept, NodeId Other, NodeId Root,
                                  bool Learns) {
  WatchId Ours = Rings.lookup(Kept.index()),
          Theirs = Learns ? WatchId() : Rings.lookup(Other.index());
  if (Learns)
    append_range(Agenda, watching(Other));
  if (Ours && Theirs) {
    WatchId First = Watches[Ours.index()].Next;
    Watches.edit(Ours.index()).Next =
        std::exchange(Watches.edit(Theirs.index()).Next, First);
  }
  if (Ours || Theirs || Rings.lookup(Root.index()))
    Rings.editOrAdd(Root.index()) = Theirs ? Theirs : Ours;
}

SmallVector<PredicateId>
PredicateStore::mentioning(NodeId Root, DenseSet<PredicateId> &Seen) const {
  SmallVector<PredicateId> Open = openOn(Root);
  for (PredicateId Id : watching(Root))
    if (Seen.insert(Id).second)
      Open.push_back(Id);
  return Open;
}

// Entailment

/// As trees, in which rows count as they are stored.
PredicateStore::Likeness PredicateStore::compare(NodeId A, NodeId B) const {
  Likeness Result = Likeness::Same;
  SmallDenseSet<std::pair<NodeId, NodeId>, 8> Seen;
  for (SmallVector<std::pair<NodeId, NodeId>> Rest{{A, B}}; !Rest.empty();
       ++Graph.Counts.Visits) {
    NodeId Left = Graph.find(Rest.back().first),
           Right = Graph.find(Rest.back().second);
    Rest.pop_back();
    if (Left == Right || !Seen.insert({Left, Right}).second)
      continue;
    if (Graph[Left].isFlexible() || Graph[Right].isFlexible())
      Result = Likeness::MayBecomeSame;
    else if (Graph[Left].isRigid() || Graph[Left].Head != Graph[Right].Head)
      return Likeness::Different;
    else
      for (auto [Ours, Theirs] :
           zip(Graph.arguments(Graph[Left]), Graph.arguments(Graph[Right])))
        Rest.emplace_back(Ours, Theirs);
  }
  return Result;
}

/// The superclasses that lead from one to the other; nothing if none do.
std::optional<std::vector<NameId>>
PredicateStore::stepsBetween(RelationId Given, RelationId Wanted) {
  if (Given == Wanted)
    return std::vector<NameId>();
  if (&domainOf(Given) != &domainOf(Wanted))
    return std::nullopt;
  std::vector<NameId> Steps =
      domainOf(Wanted).implication(*ForDomains, Given, Wanted);
  return Steps.empty() ? std::nullopt : std::optional(Steps);
}

/// For two predicates with the same subject: retires \p Wanted if the other
/// implies it.
bool PredicateStore::derive(PredicateId Wanted, PredicateId Given) {
  if (Wanted == Given || (*this)[Given].State > PredicateState::Given)
    return false;
  std::optional<std::vector<NameId>> Steps =
      stepsBetween((*this)[Given].Of, (*this)[Wanted].Of);
  if (!Steps)
    return false;
  if (C.Watcher)
    C.Watcher->entailed(Wanted, Given, *Steps);
  unifyResults((*this)[Given], (*this)[Wanted]);
  Entries.edit(Wanted.index()).Is.State = Retired;
  return true;
}

/// Same if it has been derived.
PredicateStore::Likeness PredicateStore::followsFromGiven(PredicateId Id) {
  NodeId Subject = subjectOf(Id);
  if (Graph[Subject].isVariable())
    return any_of(openOn(Subject),
                  [&](PredicateId Other) {
                    return (*this)[Other].State == Given && derive(Id, Other);
                  })
               ? Likeness::Same
               : Likeness::Different;
  Likeness Best = Likeness::Different;
  for (auto [Other, MadeAt] : CompoundGivens.all()) {
    Likeness Subjects = (*this)[Other].State == Given
                            ? compare(Subject, subjectOf(Other))
                            : Likeness::Different;
    if (Subjects == Likeness::Same && derive(Id, Other))
      return Likeness::Same;
    if (Subjects == Likeness::MayBecomeSame &&
        stepsBetween((*this)[Other].Of, (*this)[Id].Of))
      Best = Subjects;
  }
  return Best;
}

// The end of a scope

/// Oldest first.
SmallVector<PredicateId> PredicateStore::youngOpen() const {
  SmallVector<PredicateId> Open = young();
  erase_if(Open, [&](PredicateId Id) {
    return (*this)[Id].State > Given || !looksInside((*this)[Id].Of);
  });
  sort(Open);
  return Open;
}

/// Retires the predicates that others imply, and tries the compound
/// ones again, as their variables may have been merged.
bool PredicateStore::dropImplied(ArrayRef<PredicateId> Young) {
  // Equal subjects have equal hashes, which look at the first nodes only.
  auto HashOf = [&](NodeId Subject) {
    constexpr size_t MostNodes = 32;
    uint64_t Hash = 0;
    SmallVector<NodeId, MostNodes> Nodes{Subject};
    for (size_t Next = 0; Next < std::min(Nodes.size(), MostNodes); ++Next) {
      NodeId Root = Graph.find(Nodes[Next]);
      Hash =
          extendHash(Hash, Graph[Root].isVariable() ? Root.index()
                                                    : Graph[Root].Head.index());
      append_range(Nodes, Graph.arguments(Graph[Root]).take_front(MostNodes));
    }
    return Hash;
  };
  DenseMap<uint64_t, SmallVector<PredicateId>> Compounds;
  for (PredicateId Id : Young)
    if (!Graph[subjectOf(Id)].isVariable())
      Compounds[HashOf(subjectOf(Id))].push_back(Id);

  for (PredicateId Id : reverse(Young)) {
    NodeId Subject = subjectOf(Id);
    bool IsCompound = !Graph[Subject].isVariable();
    PredicateState State = (*this)[Id].State;
    if (State > Given ||
        any_of(IsCompound ? Compounds[HashOf(Subject)] : openOn(Subject),
               [&](PredicateId Other) {
                 return (State == Waiting || (*this)[Other].State == Given) &&
                        compare(Subject, subjectOf(Other)) == Likeness::Same &&
                        derive(Id, Other);
               }))
      continue;
    if (IsCompound)
      Agenda.push_back(Id);
  }
  return run();
}

/// The results of a compound predicate are generalized only along with it.
/// Returns whether a rank has changed.
bool PredicateStore::lowerResults(ArrayRef<PredicateId> Young) {
  bool HasChanged = false;
  for (PredicateId Id : Young) {
    Rank Level = std::max(Graph[subjectOf(Id)].Level, OutermostRank);
    for (NodeId Result : arguments((*this)[Id]).drop_front())
      if (NodeId Root = Graph.find(Result);
          Graph[Root].Level == Pools.rank() && Level < Pools.rank()) {
        Graph.edit(Root).Level = Level;
        HasChanged = true;
      }
  }
  return HasChanged;
}

/// The young classes in \p Types, and in the results of the predicates whose
/// subjects those determine.
DenseSet<NodeId> PredicateStore::reachedFrom(ArrayRef<NodeId> Types,
                                             ArrayRef<PredicateId> Young) {
  DenseSet<NodeId> Reached;
  SmallVector<PredicateId> Compounds;
  copy_if(Young, std::back_inserter(Compounds), [&](PredicateId Id) {
    return arguments((*this)[Id]).size() > 1 &&
           !Graph[subjectOf(Id)].isVariable();
  });
  for (SmallVector<NodeId> Round(Types.begin(), Types.end());;) {
    SmallVector<NodeId> Results;
    visitVariables(Round, Reached, [&](NodeId Variable) {
      for (PredicateId Id : openOn(Variable))
        append_range(Results, arguments((*this)[Id]).drop_front());
    });
    erase_if(Compounds, [&](PredicateId Id) {
      DenseSet<NodeId> Seen;
      bool IsDetermined = Results.empty();
      if (IsDetermined)
        visitVariables(subjectOf(Id), Seen, [&](NodeId Variable) {
          IsDetermined &= Graph[Variable].Level < Pools.rank() ||
                          Reached.contains(Variable);
        });
      if (IsDetermined)
        append_range(Results, arguments((*this)[Id]).drop_front());
      return IsDetermined;
    });
    if (Results.empty())
      return Reached;
    Round = std::move(Results);
  }
}

/// Posts an equation for the variables that \p Types do not reach and that have
/// a default, and returns whether there is one. Else \p Ambiguity is for the
/// first that has none, if any.
bool PredicateStore::chooseDefaults(ArrayRef<NodeId> Types,
                                    ArrayRef<PredicateId> Young,
                                    Failure &Ambiguity) {
  if (Young.empty())
    return false;
  DenseSet<NodeId> Reached = reachedFrom(Types, Young), Determined;
  MapVector<NodeId, SmallVector<PredicateId, 2>> Unreached;
  for (PredicateId Id : Young) {
    DenseSet<NodeId> Seen;
    visitVariables(subjectOf(Id), Seen, [&](NodeId Variable) {
      if (Graph[Variable].Level == Pools.rank() && !Reached.contains(Variable))
        Unreached[Variable].push_back(Id);
    });
    visitVariables(arguments((*this)[Id]).drop_front(), Determined,
                   [](NodeId) {});
  }

  // A variable in a result waits, as another's default may determine it.
  for (bool TakesResults : {false, true}) {
    bool HasDefault = false;
    for (auto &[Variable, Asked] : Unreached) {
      if (Determined.contains(Variable) != TakesResults)
        continue;
      Domain &Owner = domainOf((*this)[Asked.front()].Of);
      SmallVector<RelationId> Relations;
      for (PredicateId Id : Asked)
        if (subjectOf(Id) == Variable && &domainOf((*this)[Id].Of) == &Owner)
          Relations.push_back((*this)[Id].Of);
      TypeRef Default =
          Graph[Variable].isFlexible() && Relations.size() == Asked.size()
              ? Owner.lastWord(*ForDomains, Relations)
              : TypeRef();
      if (!Default) {
        if (!Ambiguity.Left)
          Ambiguity = {.Kind = FailureKind::Ambiguous,
                       .Left = Variable,
                       .Culprit = Asked.front()};
        continue;
      }
      if (C.Watcher)
        C.Watcher->defaulted(Variable, ForDomains->node(Default));
      Equations.post(Variable, ForDomains->node(Default));
      HasDefault = true;
    }
    if (HasDefault)
      return true;
  }
  return false;
}

bool PredicateStore::settle(ArrayRef<NodeId> Types, Closure How) {
  if (!AnyLooksInside)
    return Pools.settle(youngDependents());
  while (true) {
    if (How != Closure::None && !dropImplied(youngOpen()))
      return false;
    if (!Pools.settle(youngDependents()))
      return false;
    SmallVector<PredicateId> Young = youngOpen();
    Failure Ambiguity;
    if (!lowerResults(Young) &&
        (How == Closure::None || !chooseDefaults(Types, Young, Ambiguity)))
      return How != Closure::DefaultsOrError || !Ambiguity.Left ||
             C.Failed.raise(Ambiguity);
    Pools.reopen();
    if (!run())
      return false;
  }
}

} // namespace prenex::solver
