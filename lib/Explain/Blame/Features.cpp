//===- Features.cpp - What blame knows about a suspect --------------------===//

#include "Explain/Blame/Describer.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {

void Describer::describe(const Piece &P) {
  const Findings &Found = Tried[&P];
  Described.push_back(
      {P.At, Found.Features, Found.Mended,
       Found.Alone.MendsError && Trials.outermostOf(P.Item) == FailingRoot,
       all_of(Found.Mended, [&](uint32_t Later) { return isAlike(Later); })});
  Features = &Described.back().Features;
  syntax(P);
  place(P);
  binding(P);
  repairs(P);
  neighbours(P);
}

/// The place of a missing argument or label is a candidate that is no piece.
void Describer::describeGaps(const Piece &Callee) {
  const Findings &Found = Tried[&Callee];
  // Of several places for an argument, the last is the likeliest.
  std::set<std::pair<Repair::Kind, Span>> Seen;
  for (const Repair &Missing : Found.Repairs) {
    if (!Missing.Gap ||
        !Seen.insert({Missing.Is,
                      Missing.Is == Repair::Kind::Label ? Missing.Gap : Span()})
             .second)
      continue;
    Described.push_back({Missing.Gap, Found.Features, Found.Mended,
                         Described.back().IsNearAndEnough});
    Features = &Described.back().Features;
    advise(Missing, Callee);
    add("gap=" + nameOf(Missing.Is));
    add("gap-at-end",
        Callee.Parent && Missing.Gap.End == Callee.Parent->At.End);
    add("gap-after-callee", Missing.Gap.End == Callee.At.End);
    for (const Repair &Change : Found.Repairs)
      add("gap-or=" + nameOf(Change.Is), 0.5);
    place(Callee);
    binding(Callee);
    addCount("gap-call-size", Callee.Parent ? Callee.Parent->Size : 0);
  }
}

/// Where several uses agree and one does not, the odd one is the mistake.
void Describer::markOutvoted() {
  size_t Most = 0;
  for (const Candidate &Each : Described)
    if (Each.IsNearAndEnough)
      Most = std::max(Most, Each.Mended.size());
  for (Candidate &Each : Described) {
    Features = &Each.Features;
    add("mends-fewer", Each.Mended.size() < Most);
    add("outvoted", Each.Mended.empty() && Most > 1);
  }
}

/// The first is kept: repairs come from the most telling.
void Describer::advise(const Repair &Change, const Piece &Callee) {
  Candidate &Own = Described.back();
  if (!Own.Advice.Message.empty())
    return;
  bool IsOfCall = Change.Is != Repair::Kind::Advised && Callee.Parent;
  Own.Advice = {Change.Note, Change.Arguments.size() == 1
                                 ? Change.Arguments.front()->At
                             : Change.Gap ? Change.Gap
                             : IsOfCall   ? Callee.Parent->At
                                          : Callee.At};
  Own.IsAdviceTelling = Change.Is < Repair::Kind::Missing;
}

/// Those of its own, of the call that it is, and of the call that it is in.
void Describer::repairs(const Piece &P) {
  std::set<std::string> Names;
  auto Note = [&](StringRef Whose, const Repair &Change, const Piece &Callee) {
    Names.insert((Whose + "=" + nameOf(Change.Is)).str());
    advise(Change, Callee);
  };
  auto Of = [&](const Piece *Callee) {
    auto Found = Tried.find(Callee);
    return Found == Tried.end() ? ArrayRef<Repair>()
                                : ArrayRef<Repair>(Found->second.Repairs);
  };
  for (const Repair &Change : Of(&P))
    Note("repair", Change, P);
  if (!P.Children.empty())
    for (const Repair &Change : Of(P.Children.front()))
      Note("call-repair", Change, *P.Children.front());
  if (const Piece *Callee = P.Parent ? P.Parent->Children.front() : &P;
      Callee != &P)
    for (const Repair &Change : Of(Callee)) {
      if (is_contained(Change.Arguments, &P))
        Note("argument-repair", Change, *Callee);
      else
        Names.insert(("other-argument-repair=" + nameOf(Change.Is)).str());
    }
  for (const std::string &Name : Names)
    add(Name);
}

/// Where the name that \p P uses comes from; empty if it is no name.
StringRef Describer::sortOfName(const Piece &P) const {
  BindingId Target = bindingUsedBy(Doc, P.Item);
  if (!Target)
    return "";
  ItemId Binder = Doc.binder(Target);
  bool IsLet = Doc.kind(Binder) == ItemKind::Let;
  if (Trials.outermostOf(Binder) == Binder)
    return IsLet ? "outermost-let" : "outermost-def";
  bool IsRecursive = !IsLet && any_of(Lets, [&](ItemId Let) {
    return Let < P.Item && P.Item < Doc.after(Let) &&
           Doc.binding(Doc.scheme(Let).Bindings.front()).Name ==
               Doc.binding(Target).Name;
  });
  return IsLet ? "local-let" : IsRecursive ? "recursive" : "local-def";
}

/// What the trials have shown of the pieces next to it.
void Describer::neighbours(const Piece &P) {
  auto Describe = [&](StringRef Whose, ArrayRef<const Piece *> Near) {
    size_t Sliced = 0, Mending = 0;
    for (const Piece *Each : Near) {
      auto Found = Tried.find(Each);
      Sliced += Each != &P && Each->Sliced > 0;
      Mending +=
          Each != &P && Found != Tried.end() && Found->second.Alone.mendsAll();
    }
    addCount(Whose + "-in-slice", Sliced);
    addCount(Whose + "-that-mend", Mending);
    for (const Piece *Each : Near.take_front(2))
      if (StringRef Sort = sortOfName(*Each); Each != &P && !Sort.empty())
        add(Whose + (Each->Position == 0 ? "-first=" : "-second=") + Sort);
  };
  Describe("parts", P.Children);
  if (P.Parent)
    Describe("siblings", P.Parent->Children);
  auto Borrow = [&](StringRef Whose, const Piece *Other) {
    if (auto Found = Tried.find(Other); Other != &P && Found != Tried.end())
      for (const auto &[Name, Value] : Found->second.Features)
        if (StringRef Word = Name; Word.find("-later") == StringRef::npos)
          add(Whose + ":" + Name, Value);
  };
  Borrow("parent", P.Parent);
  Borrow("failing", Failing);
  size_t Before = 0, After = 0;
  for (const auto &[Other, Found] : Tried)
    if (Other != &P && Found.Alone.mendsAll())
      ++(Other < &P ? Before : After);
  addCount("earlier-that-mend", Before);
  addCount("later-that-mend", After);
}

/// Approximately: those that are bound before it, in its definition.
SmallVector<BindingId> Describer::unusedNamesAt(ItemId Item) const {
  constexpr size_t MostNames = 8;
  SmallVector<BindingId> Names;
  auto Before = partition_point(
      Unused, [&](BindingId Each) { return Doc.binder(Each) < Item; });
  for (BindingId Bound : reverse(make_range(Unused.begin(), Before))) {
    if (Doc.binder(Bound) < Trials.outermostOf(Item) ||
        Names.size() == MostNames)
      break;
    if (Doc.after(Doc.binder(Bound)) <= Item)
      Names.push_back(Bound);
  }
  return Names;
}

void Describer::syntax(const Piece &P) {
  auto Hint = [&](StringRef Name, NameId Word) {
    if (Word)
      add("hint:" + Name + "=" + Doc.text(Word));
  };
  Hint("kind", Doc.hints(P.Item).Kind);
  Hint("role", Doc.hints(P.Item).Role);
  if (P.Parent) {
    Hint("parent-kind", Doc.hints(P.Parent->Item).Kind);
    Hint("parent-role", Doc.hints(P.Parent->Item).Role);
    if (P.Parent->Parent)
      Hint("grandparent-kind", Doc.hints(P.Parent->Parent->Item).Kind);
    if (P.Position > 0)
      Hint("previous-kind",
           Doc.hints(P.Parent->Children[P.Position - 1]->Item).Kind);
    if (P.Position + 1 < P.Parent->Children.size())
      Hint("next-kind",
           Doc.hints(P.Parent->Children[P.Position + 1]->Item).Kind);
    add("second-child", P.Position == 1);
    add("first-child", P.Position == 0);
    add("last-child", P.Position + 1 == P.Parent->Children.size());
    addCount("siblings", P.Parent->Children.size() - 1);
    addCount("parent-size", P.Parent->Size);
  }
  if (!P.Children.empty()) {
    Hint("first-part-kind", Doc.hints(P.Children.front()->Item).Kind);
    Hint("last-part-kind", Doc.hints(P.Children.back()->Item).Kind);
    addCount("parts", P.Children.size());
  }
  if (Failing) {
    Hint("failing-kind", Doc.hints(Failing->Item).Kind);
    Hint("failing-role", Doc.hints(Failing->Item).Role);
  }
  add("leaf", P.Children.empty());
  addCount("size", P.Size - 1);
}

void Describer::place(const Piece &P) {
  add("error=" + Error.Kind);
  add("in-slice", P.IsInSlice);
  add("types-a-sliced-name", P.TypesASlicedName);
  add("parent-in-slice", P.Parent && P.Parent->IsInSlice);
  addCount("slice-size", Minimal.Spans.size());
  add("share-of-slice", double(P.Sliced) / Minimal.Spans.size());
  add("share-in-slice", double(P.Sliced) / P.Size);
  add("order-in-slice",
      double(lower_bound(Minimal.Spans, P.At) - Minimal.Spans.begin()) /
          Minimal.Spans.size());
  add("origin-of-found", P.At == Minimal.Found.At);
  add("origin-of-expected", P.At == Minimal.Expected.At);
  add("holds-an-origin",
      !P.Children.empty() && (P.At.contains(Minimal.Found.At) ||
                              P.At.contains(Minimal.Expected.At)));
  add("in-failing-definition", Trials.outermostOf(P.Item) == FailingRoot);
  addCount("definitions-in-slice", Suspected.size() - 1);
  add("document-size", std::log(Doc.ownItems().size()) / 8);

  if (!Failing)
    return;
  add("fails", &P == Failing);
  add("parent-of-failing", &P == Failing->Parent);
  add("before-failing", &P < Failing);
  add("sibling-of-failing", &P != Failing && P.Parent == Failing->Parent);
  add("inside-failing", &P != Failing && Failing->At.contains(P.At));
  add("around-failing", &P != Failing && P.At.contains(Failing->At));
  addCount("distance-to-failing", std::abs(&P - Failing));
}

void Describer::binding(const Piece &P) {
  // The innermost definition around it, and how its other uses fare.
  for (ItemId Let : reverse(Lets)) {
    if (P.Item < Let || Doc.after(Let) <= P.Item)
      continue;
    BindingId Defined = Doc.scheme(Let).Bindings.front();
    addCount("agreeing-uses-of-definition",
             Trials.usesOf(Defined) - SlicedUses.lookup(Defined));
    addCount("uses-of-definition", Trials.usesOf(Defined));
    add("definition-is-this", !P.Parent || P.Parent->Item < Let);
    add("place-in-definition", double(P.Item.index() - Let.index()) /
                                   (Doc.after(Let).index() - Let.index()));
    add("definition-is-local", Trials.outermostOf(Let) != Let);
    add("definition-fails", Let < Part.Last && Part.Last < Doc.after(Let));
    addCount("definition-size", Doc.after(Let).index() - Let.index());
    break;
  }
  SmallVector<BindingId> Names = unusedNamesAt(P.Item);
  addCount("unused-names-inside", count_if(Unused, [&](BindingId Each) {
             return P.At.contains(placeOf(Doc, Each));
           }));
  addCount("unused-names", Names.size());
  if (!Names.empty())
    add("nearness-of-unused-name",
        1 / std::log(2.0 + P.Item.index() -
                     Doc.after(Doc.binder(Names.front())).index()));
  if (Doc.kind(P.Item) != ItemKind::Instantiation ||
      !Doc.instantiation(P.Item).Target)
    return;
  BindingId Target = Doc.instantiation(P.Item).Target;
  ItemId Binder = Doc.binder(Target);
  add("uses=" + sortOfName(P));
  add("uses-polymorphic-def", Doc.kind(Binder) == ItemKind::Def &&
                                  !Doc.scheme(Binder).Variables.empty());
  addCount("agreeing-uses-of-name",
           Trials.usesOf(Target) - SlicedUses.lookup(Target));
  addCount("conflicting-uses-of-name", SlicedUses.lookup(Target));
}

StringRef Describer::formOf(NodeId Type) {
  const Descriptor &Class = Graph[Graph.find(Type)];
  if (Class.isVariable())
    return "variable";
  if (Graph.isArrow(Class))
    return "function";
  uint32_t Arity = Graph.arity(Class);
  return Arity == 0 ? "constant" : Arity == 1 ? "container" : "tuple";
}

/// The type that the piece has, and the one that the rest asks of it.
void Describer::types(const Piece &P, Machine::Sides Both) {
  if (!Both.Found)
    return;
  add("has=" + formOf(Both.Found));
  add("needs=" + formOf(Both.Expected));
  auto Class = [&](NodeId Type) { return Graph[Graph.find(Type)]; };
  auto Agree = [&](NodeId A, NodeId B) {
    return Graph.find(A) == Graph.find(B) ||
           (!Class(A).isVariable() && Class(A).Head == Class(B).Head);
  };
  auto Wraps = [&](NodeId Outer, NodeId Inner) {
    return any_of(Graph.arguments(Class(Outer)),
                  [&](NodeId Argument) { return Agree(Argument, Inner); });
  };
  add("has-needs=" + formOf(Both.Found) + "," + formOf(Both.Expected));
  auto DepthOf = [&](NodeId Type) {
    constexpr int Deepest = 5;
    int Depth = 0;
    for (; Depth < Deepest && Graph.arity(Class(Type)) == 1; ++Depth)
      Type = Graph.arguments(Class(Type)).front();
    return Depth;
  };
  add("has-is-deeper", DepthOf(Both.Found) > DepthOf(Both.Expected));
  add("needs-is-deeper", DepthOf(Both.Found) < DepthOf(Both.Expected));
  add("heads-agree", Agree(Both.Found, Both.Expected));
  add("has-wraps-needs", Wraps(Both.Found, Both.Expected));
  add("needs-wraps-has", Wraps(Both.Expected, Both.Found));

  add("unused-name-fits", any_of(unusedNamesAt(P.Item), [&](BindingId Bound) {
        TypeId Written = Doc.binding(Bound).Type;
        NodeId Type = Trials.machine().solved(Bound).Type;
        Type = Type || !Written.isVariable()
                   ? Type
                   : Trials.machine().nodeOf(Written.variable());
        return Type && Agree(Type, Both.Expected);
      }));

  constexpr int MostArguments = 8;
  auto Arguments = [&](NodeId Type) {
    int Count = 0;
    for (; Count < MostArguments && Graph.isArrow(Class(Type)); ++Count)
      Type = Graph.arguments(Class(Type))[1];
    return Count;
  };
  addCount("has-arguments", Arguments(Both.Found));
  addCount("needs-arguments", Arguments(Both.Expected));
  add("takes-too-many", Arguments(Both.Found) > Arguments(Both.Expected));
  add("takes-too-few", Arguments(Both.Found) < Arguments(Both.Expected));
}

} // namespace prenex::blame
