//===- Adapter.cpp - Types adapted before they are equated ----------------===//

#include "Solver/Core/Adapter.h"
#include "Solver/Core/Rows.h"
#include "Solver/Predicates/PredicateStore.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/Sequence.h"

using namespace llvm;

namespace prenex::solver {

/// This cannot fail. The predicates that it wakes are run with the item's own
/// equation.
void Adapter::define(NodeId Variable, NodeId Type) {
  assert(Graph[Graph.find(Variable)].isFlexible());
  Equations.solve(Variable, Type);
}

Adapter::Spine Adapter::spineOf(NodeId Type) {
  Spine Found{{}, Graph.find(Type)};
  // The occurs check is put off, so any type may be cyclic.
  for (SmallDenseSet<NodeId, 16> Seen;
       Graph.isArrow(Graph[Found.Result]) && Seen.insert(Found.Result).second;
       Found.Result = Graph.find(Graph.argument(Found.Arrows.back().First + 1)))
    Found.Arrows.push_back(Graph[Found.Result]);
  Graph.Counts.Visits += Found.Arrows.size();
  return Found;
}

/// Gives a spine that ends in a flexible variable the arrows \p More.
void Adapter::extend(Spine &Known, ArrayRef<ConstructorId> More) {
  for (ConstructorId Head : More) {
    if (!Graph[Known.Result].isFlexible())
      return;
    NodeId Result = fresh(), Arrow = construct(Head, {fresh(), Result});
    Known.Arrows.push_back(Graph[Arrow]);
    define(std::exchange(Known.Result, Result), Arrow);
  }
}

/// The spine of \p Type, extended to the parameters that \p Earlier saw.
Adapter::Spine Adapter::spineAsBefore(NodeId Type, const Choice *Earlier) {
  Spine Known = spineOf(Type);
  if (Earlier && Known.Arrows.size() < Earlier->Parameters.size())
    extend(Known, ArrayRef<ConstructorId>(Earlier->Parameters)
                      .drop_front(Known.Arrows.size()));
  return Known;
}

SmallVector<ConstructorId, 8> Adapter::arrowsOf(TypeId Use) const {
  SmallVector<ConstructorId, 8> Arrows;
  for (; isArrow(Use); Use = C.Doc.arguments(Use)[1])
    Arrows.push_back(C.Doc.head(Use));
  return Arrows;
}

// For f : ?a:A -> b:B -> c:C -> D -> R, called as D' -> c:C' -> R',
// the found type is D -> c:C -> b:B -> R.
NodeId Adapter::reorder(NodeId Callee, ArrayRef<ConstructorId> Written,
                        const Choice *Earlier, Choice &Made) {
  Spine Known = spineAsBefore(Callee, Earlier);
  Made.MayHaveMore =
      Earlier ? Earlier->MayHaveMore : Graph[Known.Result].isFlexible();

  SmallVector<Label, 8> Parameters, Arguments;

  for (const Descriptor &Arrow : Known.Arrows) {
    Made.Parameters.push_back(Arrow.Head);
    Parameters.push_back(labelOf(Arrow.Head));
  }
  for (ConstructorId Arrow : Written)
    Arguments.push_back(labelOf(Arrow));
  ArgumentMatch Match = matchArguments(Parameters, Made.MayHaveMore, Arguments);

  auto Refuse = [&](uint32_t Argument) {
    C.Failed.raise({.Kind = FailureKind::Label,
                    .Left = Callee,
                    .Argument = Written[Argument]});
    return NodeId();
  };
  for (uint32_t Argument : Match.Unmatched) {
    size_t Before = Known.Arrows.size();
    extend(Known, Written[Argument]);
    if (Known.Arrows.size() > Before) {
      Match.ByParameter.push_back(Argument);
      continue;
    }
    // Without any labels, the clash of the types as they are says most.
    bool HasLabels = Arguments[Argument].Name ||
                     any_of(Parameters, [](Label Each) { return Each.Name; });
    return HasLabels && !Parameters.empty() ? Refuse(Argument) : Callee;
  }
  if (C.Watcher)
    C.Watcher->matched(Match.ByParameter);

  size_t Count = Match.ByParameter.size();
  NodeId Found =
      Count == 0 ? Callee : Graph.argument(Known.Arrows[Count - 1].First + 1);
  SmallVector<NodeId, 8> Taken(Arguments.size());
  for (size_t I = Count; I-- > 0;) {
    const Descriptor &Arrow = Known.Arrows[I];
    uint32_t Argument = Match.ByParameter[I];
    if (Argument == ArgumentMatch::Postponed)
      Found = construct(Arrow.Head, {Graph.argument(Arrow.First), Found});
    else if (Argument == ArgumentMatch::Defaulted)
      continue;
    else if (Arguments[Argument].IsOptional && !labelOf(Arrow.Head).IsOptional)
      return Refuse(Argument);
    else
      Taken[Argument] = Graph.argument(Arrow.First);
  }
  for (size_t I = Taken.size(); I-- > 0;)
    Found = construct(Written[I], {Taken[I], Found});
  return Found;
}

/// Whether \p Type is known to take no labelled argument, now or later.
bool Adapter::endsWithoutLabels(NodeId Type) {
  Spine Known = spineOf(Type);
  return !Graph[Known.Result].isFlexible() &&
         none_of(Known.Arrows, [&](const Descriptor &Arrow) {
           return labelOf(Arrow.Head).Name;
         });
}

NodeId Adapter::omitOptional(NodeId Found, NodeId Expected,
                             const Choice *Earlier, Choice &Made) {
  auto KindOf = [&](NodeId Type) {
    return Graph.kind(Graph[Graph.find(Type)]);
  };
  auto ResultOf = [&](NodeId Arrow) {
    return Graph.argument(Graph[Graph.find(Arrow)].First + 1);
  };
  if (!Earlier && (KindOf(Found) != ConstructorKind::Optional ||
                   KindOf(Expected) != ConstructorKind::Arrow))
    return Found;

  Spine Known = spineAsBefore(Found, Earlier);
  NodeId Rest = Found;
  for (const Descriptor &Arrow : Known.Arrows) {
    if (!labelOf(Arrow.Head).IsOptional)
      break;
    Made.Parameters.push_back(Arrow.Head);
    Rest = Graph.argument(Arrow.First + 1);
  }
  // If both may take labels further on, they might yet be equal as they are.
  bool IsFunction = KindOf(Rest) == ConstructorKind::Arrow;
  if (!Earlier && !(IsFunction && endsWithoutLabels(ResultOf(Rest))) &&
      !((IsFunction || Graph[Graph.find(Rest)].isFlexible()) &&
        endsWithoutLabels(ResultOf(Expected)))) {
    Made.Parameters.clear();
    return Found;
  }
  if (C.Watcher)
    C.Watcher->matched(SmallVector<uint32_t>(Made.Parameters.size(),
                                             ArgumentMatch::Defaulted));
  return Rest;
}

NodeId Adapter::substitute(NodeId Type, ArrayRef<Rewrite> Rules,
                           const PredicateStore *Predicates) {
  SmallDenseMap<ConstructorId, const Rewrite *, 8> RuleFor;
  for (const Rewrite &Rule : Rules)
    RuleFor[Rule.Head] = &Rule;

  // Each copy starts as a variable, so that the walk ends on cycles.
  SmallDenseMap<NodeId, NodeId, 16> Copies;
  SmallVector<std::pair<NodeId, NodeId>> Undefined, Definitions;
  // Places among the arguments of the graph.
  SmallVector<uint32_t, 0> Results;
  auto CopyOf = [&](NodeId Node) {
    NodeId Root = Graph.find(Node);
    // A rigid variable that the document does not name comes from `skolemize`.
    if (Predicates && Graph[Root].isVariable() &&
        (Graph[Root].isFlexible() || !Graph[Root].variable()) &&
        Graph[Root].Level == Pools.rank() &&
        Copies.try_emplace(Root, Root).second)
      for (PredicateId Id : Predicates->openOn(Root))
        append_range(
            Results,
            seq<uint32_t>((*Predicates)[Id].First + 1,
                          (*Predicates)[Id].First +
                              Predicates->arguments((*Predicates)[Id]).size()));
    if (Graph.arity(Graph[Root]) == 0 && !RuleFor.count(Graph[Root].Head))
      return Root;
    auto [Entry, IsNew] = Copies.try_emplace(Root);
    if (IsNew)
      Undefined.push_back({Root, Entry->second = fresh()});
    return Entry->second;
  };
  NodeId Whole = CopyOf(Type);
  while (!Undefined.empty() || !Results.empty()) {
    if (!C.fitsMemory())
      return {};
    if (!Results.empty()) {
      uint32_t Slot = Results.pop_back_val();
      Graph.setArgument(Slot, CopyOf(Graph.argument(Slot)));
      continue;
    }
    auto [Original, Copy] = Undefined.pop_back_val();
    ConstructorId Head = Graph[Original].Head;
    SmallVector<NodeId> Arguments;
    for (NodeId Argument : Graph.arguments(Graph[Original]))
      Arguments.push_back(CopyOf(Argument));
    const Rewrite *Rule = RuleFor.lookup(Head);
    if (Rule)
      for (auto [Variable, Argument] : zip(Rule->Variables, Arguments))
        Terms.bind(Variable, Argument);
    Definitions.push_back(
        {Copy, Rule ? Terms.build(Rule->By) : construct(Head, Arguments)});
  }
  for (auto [Copy, Is] : Definitions)
    define(Copy, Is);
  Graph.Counts.Copies += Copies.size();
  return Whole;
}

// An earlier choice names the fields that were decided if the end was not, and
// else the others, so that it leaves no more undecided than the real run did.
NodeId Adapter::undecided(NodeId Row, const Choice *Earlier, Choice &Made) {
  NodeId Part = fresh();
  if (Earlier) {
    NodeId Whole = Earlier->MayHaveMore ? Part : fresh();
    for (ConstructorId Label : reverse(Earlier->Parameters)) {
      NodeId Type = fresh();
      Whole = construct(Label, {Type, Whole});
      Part = Earlier->MayHaveMore ? Part : construct(Label, {Type, Part});
    }
    Equations.post(Row, Whole);
    return Part;
  }
  SmallVector<NodeId> Fields;
  NodeId End = gatherFields(C, Graph.find(Row), Fields);
  if (!End)
    return {};
  Made.MayHaveMore = Graph[End].isFlexible();
  Part = Made.MayHaveMore ? End : Part;
  for (NodeId Field : reverse(Fields)) {
    bool IsUndecided = Graph[Graph.fieldType(Field)].isFlexible();
    if (IsUndecided)
      Part = construct(Graph[Field].Head, {Graph.fieldType(Field), Part});
    if (IsUndecided != Made.MayHaveMore)
      Made.Parameters.push_back(Graph[Field].Head);
  }
  return Part;
}

} // namespace prenex::solver
