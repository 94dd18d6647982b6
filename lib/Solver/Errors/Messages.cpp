//===- Messages.cpp - Failures in words -----------------------------------===//

#include "IR/Document/Paths.h"
#include "Solver/Errors/Describer.h"
#include "Solver/Errors/Search.h"
#include "Support/LimitReached.h"

using namespace llvm;

namespace prenex::solver {

TypeError Describer::run() {
  Error.Step = M.steps();
  locate();

  Journal &Undo = M.context().Undo;
  ScopedRollback Whole(Undo);
  Both = buildSidesIfAny(M);
  if (Both.Found) {
    Found = Before.type(Both.Found);
    Expected = Before.type(Both.Expected);
    Compared.emplace(Graph, Both);
  }
  {
    uint32_t OlderNodes = Graph.size();
    ScopedRollback Attempt(Undo);
    [[maybe_unused]] bool Holds =
        Both.Found ? M.equate(Both) && M.closeAll() : tryStep(M);
    assert(!Holds && "the step was said to fail");
    describeFailure();
    // Without sides, the rows may be no older than the step.
    if (Missing && (!Both.Found || Missing->Lacking.index() >= OlderNodes))
      missingField();
  }
  if (Missing)
    missingField();
  applyHeadline();
  if (Both.Found) {
    showSides();
    blankUnseenVariables();
  }

  Involved.push_back(Error.Item);
  SmallDenseSet<ItemId> Seen;
  SmallDenseSet<NameId> Shown;
  for (ItemId Item : Involved) {
    if (!Item || !Seen.insert(Item).second)
      continue;
    if (NameId Hint = Doc.hints(Item).Note; Hint && Shown.insert(Hint).second)
      note(Doc.text(Hint).str());
    append_range(Error.What.Notes, Doc.notes(Doc.hints(Item).Notes));
  }
  for (Note &Remark : Error.What.Notes)
    if (Remark.At == Error.What.At)
      Remark.At = {};
  if (Error.Item && !Error.What.At)
    note("the item is " + cut(Doc.path(Error.Item), LongestShownType));
  return std::move(Error);
}

void Describer::locate() {
  auto [Item, Leaves] = M.upcoming();
  // The end of a `def`'s block belongs to the `inst` that ran it.
  if (Leaves && Item && Frames.back().Use)
    Item = Frames.back().Use;
  Error.Item = Item;
  Error.What.At = placeOf(Doc, Item);

  auto Using = find_if(Frames, [](const Machine::Frame &F) { return F.Use; });
  if (Using == Frames.end() || Using->Use == Item)
    return;
  Span Use = placeOf(Doc, Using->Use);
  if (!Error.What.At)
    Error.What.At = Use;
  else if (Use)
    note("in this use of " +
             quoted(Doc.text(Doc.instantiation(Using->Use).Name)),
         Use);
}

void Describer::describeFailure() {
  MessageNames Merged = Names;
  Merged.followMerges();
  TypePrinter After(M, Merged);
  After.abbreviate();
  if (Failed.Culprit)
    Subject = brief(
        After,
        M.predicates()->arguments((*M.predicates())[Failed.Culprit]).front());
  for (PredicateId Id = Failed.Culprit; Id; Id = (*M.predicates())[Id].Parent)
    Involved.append(
        {(*M.predicates())[Id].Stated, (*M.predicates())[Id].Asked});
  switch (Failed.Kind) {
  case FailureKind::Clash:
    clash(After);
    Unnamed = Merged.flexibleNames();
    return;
  case FailureKind::Field:
    return field(After);
  case FailureKind::SharedRest:
    return sharedRest(After);
  case FailureKind::Cycle:
    return cycle(After, Merged);
  case FailureKind::Escape:
    return escape(After);
  case FailureKind::Unbound:
    return unbound();
  case FailureKind::Label:
    return label(After);
  case FailureKind::False:
    say("false", Doc.message(Error.Item).str());
    append_range(Error.What.Notes, Doc.notes(Error.Item));
    return;
  case FailureKind::Refused:
  case FailureKind::NotAssumed:
  case FailureKind::Unresolved:
    return predicate(After);
  case FailureKind::Ambiguous:
    return ambiguous(After);
  case FailureKind::Objected:
    return say(Failed.Why);
  case FailureKind::IllFormedInstance:
    return say("instance", "this instance is ill-formed: " + Failed.Rule.str());
  case FailureKind::OverlappingInstance: {
    Predicate Stated = Doc.predicate(Error.Item);
    say("instance", "a second instance of " +
                        quoted(Doc.text(Doc.relation(Stated.Of).Label)) +
                        " for " +
                        outlineOf(Doc, Doc.head(Stated.Arguments[0])));
    return noteItem("the first is here", Failed.Earlier);
  }
  case FailureKind::TooManySteps:
  case FailureKind::TooMuchMemory:
    llvm_unreachable("a limit is not a type error");
  }
}

void Describer::clash(TypePrinter &After) {
  NodeId Left = Failed.Left, Right = Failed.Right;
  if (Compared)
    Compared->findConflicts();
  auto InField =
      Compared && !Failed.Culprit ? Compared->conflictInField() : std::nullopt;
  RowNotation Style = styleOf(InField ? InField->Around : ConstructorId());
  auto IsAbsent = [&](NodeId Type) {
    const Descriptor &Class = Graph[Graph.find(Type)];
    return !Class.isVariable() && Graph.arity(Class) == 0 &&
           Doc.name(Class.Head) == Style.Absent;
  };
  if (InField &&
      IsAbsent(InField->Types.Found) != IsAbsent(InField->Types.Expected) &&
      !Graph[Left].isRigid() && !Graph[Right].isRigid()) {
    bool IsExtra = IsAbsent(InField->Types.Expected);
    Missing = {InField->Label,
               IsExtra ? InField->Rows.Expected : InField->Rows.Found, IsExtra,
               Style};
    return;
  }
  if (InField)
    note("they differ in the " + Style.Noun + " " +
         labelIn(Style, InField->Label));

  if (Graph[Left].isRigid() || Graph[Right].isRigid()) {
    if (!Graph[Left].isRigid())
      std::swap(Left, Right);
    std::string Rigid = brief(After, Left), Other = brief(After, Right);
    say("rigid", Graph[Right].isRigid()
                     ? "the rigid variables " + Rigid + " and " + Other +
                           " cannot be equal: each must stand for any type"
                     : "the rigid variable " + Rigid + " cannot be " + Other +
                           ": it must stand for any type");
    noteBinder(After, Left);
    return predicateNotes(After);
  }

  std::string Inner = brief(After, Left);
  Inner = "found " + Inner + ", expected " + brief(After, Right);
  HeadlineShowsSides =
      Both.Found && !Failed.Culprit &&
      std::max(Found.size(), Expected.size()) <= LongestInlineType;
  say("clash",
      "type mismatch: " + (HeadlineShowsSides
                               ? "found " + Found + ", expected " + Expected
                               : Inner));
  if (HeadlineShowsSides && !Compared->hasConflict())
    note("with its variables filled in: " + Inner);
  predicateNotes(After);

  NameId A = Doc.constructor(Graph[Left].Head).Name;
  NameId B = Doc.constructor(Graph[Right].Head).Name;
  if (A == B)
    arities(Graph[Left].Head, Graph[Right].Head);
  for (NameId Hint : Doc.clashNotes(A, B))
    note(Doc.text(Hint).str());
}

/// For two constructors that differ only in those.
void Describer::arities(ConstructorId Left, ConstructorId Right) {
  auto Taken = Doc.noun(Left), Given = Doc.noun(Right);
  if (Taken && Given) {
    std::string Takes = "takes " + counted(Taken->second, Taken->first);
    if (!Compared || !Compared->conflictsAtRoot())
      return note("where they differ, the found type " + Takes +
                  ", and the expected one " + utostr(Given->second));
    Error.What.Message =
        "this " + Takes + ", but is given " + utostr(Given->second);
    HeadlineNeedsSides = true;
  } else if (Doc.constructor(Left).Kind != ConstructorKind::Tuple) {
    bool NameIsHidden = Doc.hasNotation(Left) || Doc.hasNotation(Right);
    note((NameIsHidden ? "the constructor" : quoted(Doc.name(Left))) + " has " +
         counted(Doc.constructor(Left).Arity, "argument") + " in one and " +
         utostr(Doc.constructor(Right).Arity) +
         " in the other, so these are different constructors");
  }
}

bool hidesTypes(const Document &Doc, ItemId Item) {
  StringRef Headline = Doc.text(Doc.hints(Item).Headline);
  return !Headline.empty() && !Headline.contains("{found}") &&
         !Headline.contains("{expected}") && !Headline.contains("{subject}");
}

/// One that names a type applies only if the error has that type.
void Describer::applyHeadline() {
  StringRef Rest = Error.Item ? Doc.text(Doc.hints(Error.Item).Headline) : "";
  if (Subject.empty() && Rest.contains("{subject}")) {
    std::vector<ItemId> Enclosing = Doc.enclosing(Error.Item);
    for (ItemId Around : reverse(Enclosing))
      if (Doc.kind(Around) == ItemKind::Case && Subject.empty())
        Subject = brief(Before, M.build(Doc.subject(Around)));
  }
  const std::pair<StringRef, StringRef> Places[] = {
      {"{found}", Found}, {"{expected}", Expected}, {"{subject}", Subject}};
  std::string Headline;
  while (!Rest.empty()) {
    const auto *Place = find_if(
        Places, [&](auto Each) { return Rest.consume_front(Each.first); });
    if (Place == std::end(Places)) {
      Headline += Rest.front();
      Rest = Rest.drop_front();
    } else if (Place->second.empty()) {
      return;
    } else {
      Headline += cut(Place->second.str(), 2 * LongestInlineType);
      HeadlineShowsSides = true;
    }
  }
  if (Headline.empty())
    return;
  // A plain clash says no more than its two types do.
  if (Both.Found &&
      (Error.Kind != "clash" || HeadlineNeedsSides || Failed.Culprit))
    Error.What.Notes.insert(Error.What.Notes.begin(), {Error.What.Message});
  Error.What.Message = std::move(Headline);
  HeadlineNeedsSides = false;
  HeadlineIsOwn = true;
}

/// For the abbreviations that clash as wholes.
void Describer::noteExpansions() {
  constexpr size_t MostNotes = 2;
  std::set<std::string> Said;
  for (auto [Left, Right] : Compared->conflicts())
    for (NodeId Type : {Left, Right})
      if (M.context().Named.of(Graph.find(Type)) && Said.size() < MostNotes)
        if (std::string Text =
                brief(Before, Type) + " is " +
                cut(Before.expansion(Type), 2 * LongestInlineType);
            Said.insert(Text).second)
          note(Text);
}

/// A variable of the headline that the lines below it do not have could be
/// anything, as far as the reader can tell.
void Describer::blankUnseenVariables() {
  if (Error.Kind != "clash" || HeadlineIsOwn || Error.What.Details.empty())
    return;
  auto Occurrences = [](StringRef Text, StringRef Name) {
    auto IsInName = [&](size_t At) {
      return At < Text.size() && (isAlnum(Text[At]) || Text[At] == '_');
    };
    // The last comes first, so that replacing one moves no other.
    SmallVector<size_t> Places;
    for (size_t At = Text.find(Name); At != StringRef::npos;
         At = Text.find(Name, At + 1))
      if (!IsInName(At - 1) && !IsInName(At + Name.size()))
        Places.insert(Places.begin(), At);
    return Places;
  };
  for (const std::string &Name : Unnamed)
    if (none_of(Error.What.Details, [&](const Detail &Line) {
          return !Occurrences(Line.Text, Name).empty();
        }))
      for (size_t At : Occurrences(Error.What.Message, Name))
        Error.What.Message.replace(At, Name.size(), "_");
}

void Describer::cycle(TypePrinter &After, const MessageNames &Merged) {
  // A variable on a cycle is there through its predicates.
  ArrayRef<NodeId> Cycle = Failed.Cycle;
  std::string Equation;
  for (NodeId Node : Cycle)
    if (Graph[Node].isVariable() && Equation.size() < LongestShownType) {
      Equation += Equation.empty() ? "" : ", ";
      Equation += After.predicates(M.predicates()->openOn(Node));
    }
  if (Equation.empty()) {
    const NodeId *Named =
        find_if(Cycle, [&](NodeId Node) { return Merged.hasNamed(Node); });
    Equation = After.equation(Named == Cycle.end() ? Cycle.front() : *Named);
  }
  say("cycle", "a type would have to contain itself: " +
                   cut(Equation, 2 * LongestInlineType));
}

void Describer::escape(TypePrinter &After) {
  std::string Rigid = brief(After, Failed.Left);
  bool IsRestricted = !Both.Found && Error.Item == Failed.Earlier;
  say("escape", "the rigid variable " + Rigid + " escapes its scope: " +
                    (IsRestricted ? "this definition may not generalize it"
                                  : "a type from outside would depend on it"));
  noteBinder(After, Failed.Left);
}

void Describer::noteBinder(TypePrinter &After, NodeId Rigid) {
  for (const Machine::Frame &Open : Frames) {
    Span At = Doc.span(Open.Item);
    if (At && At != Error.What.At &&
        is_contained(Doc.rigidOf(Open.Item), Graph[Rigid].variable()))
      note(brief(After, Rigid) + " is bound here", At);
  }
}

void Describer::unbound() {
  StringRef Name = Doc.text(Doc.instantiation(Error.Item).Name);
  say("unbound", "unbound name " + quoted(Name));
  // A front end that hints knows more names than its document does.
  if (Doc.hints(Error.Item).Note || !SuggestsNames)
    return;
  SpellChecker Checker(Name);
  auto Consider = [&](ItemId Item, ItemId End) {
    while (Item < End) {
      bool Encloses = End < Doc.after(Item);
      if (!Encloses)
        for (BindingId Bound : bindingsOf(Doc, Item))
          Checker.consider(Doc.text(Doc.binding(Bound).Name));
      Item = Encloses ? Item.next() : Doc.after(Item);
    }
  };
  if (Doc.isOwn(Error.Item))
    Consider(Doc.ownItems().front(), Error.Item);
  if (const detail::Tables &T = Doc.tables(); T.Earlier) {
    // All that is imported, but only the latest of a session's other documents.
    constexpr size_t MostDocuments = 200;
    auto ConsiderAll = [&](size_t Earlier) {
      Consider(itemsOf(T, Earlier).front(), itemsOf(T, Earlier).limit());
    };
    size_t Count = T.Earlier->Documents.size();
    for (size_t Back = 1; Back <= std::min(Count, MostDocuments); ++Back)
      if (!T.Earlier->Imports.count(Count - Back))
        ConsiderAll(Count - Back);
    for (const auto &Import : T.Earlier->Imports)
      ConsiderAll(Import.first);
  }
  if (std::string Suggestion = Checker.suggestion(); !Suggestion.empty())
    note(Suggestion);
}

void Describer::showSides() {
  Error.Found = Found;
  Error.Expected = Expected;
  Compared->Elides =
      Compared->hasConflict() &&
      std::max(Found.size(), Expected.size()) > LongestInlineType;
  if (HeadlineIsOwn && hidesTypes(Doc, Error.Item))
    return;
  if (Error.Kind == "clash") {
    noteExpansions();
    hintAtArguments();
  }
  bool MarksSayMore = Compared->hasConflict() && !Compared->conflictsAtRoot();
  if ((HeadlineShowsSides || Compared->conflictsAtRoot()) && !MarksSayMore &&
      !HeadlineNeedsSides &&
      std::max(Found.size(), Expected.size()) <= 2 * LongestInlineType)
    return;
  for (auto [Label, Type] :
       {std::pair("found", Both.Found), std::pair("expected", Both.Expected)}) {
    MarkedText Shown = Before.type(Type, *Compared);
    erase_if(Shown.Marks, [&](Span Mark) {
      return !MarksSayMore || Mark.Begin >= LongestShownType;
    });
    Error.What.Details.push_back(
        {Label, cut(Shown.Text, LongestShownType), Shown.Marks});
  }
}

void Describer::hintAtArguments() {
  auto InResult = Compared->conflictInResult();
  if (!InResult)
    return;
  auto [Arguments, Rest] = *InResult;
  std::vector<std::string> Labels = labelsOf(Rest.Found);
  if (Graph.isArrow(Graph[Rest.Found]) && Graph.isArrow(Graph[Rest.Expected]))
    note("the labels of two function types must be the same, and in the same "
         "order");
  else if (!Labels.empty())
    note(cut("this is a function that still takes " + join(Labels, ", "),
             LongestShownType));
  else if (Graph.isArrow(Graph[Rest.Expected]))
    note(Arguments == 0 ? "a function is needed here, and this is not one"
                        : "this takes only " + counted(Arguments, "argument") +
                              ", but is used as if it took more");
}

Span placeOf(const Document &Doc, ItemId Item) {
  if (!Item || Doc.span(Item))
    return Item ? Doc.span(Item) : Span();
  Span Nearest;
  for (ItemId Around : Doc.enclosing(Item))
    if (Doc.span(Around))
      Nearest = Doc.span(Around);
  if (!Nearest && Doc.kind(Item) == ItemKind::Let &&
      !Doc.scheme(Item).Bindings.empty())
    return Doc.binding(Doc.scheme(Item).Bindings.front()).At;
  return Nearest;
}

TypeError describeError(Machine &M, bool SuggestsNames) {
  return Describer(M, SuggestsNames).run();
}

llvm::Error describeLimit(Machine &M) {
  const Context &C = M.context();
  const Limits &Limit = C.Options.Limit;
  ItemId Item = M.whereStopped();
  Diagnostic What{C.Failed.Kind == FailureKind::TooManySteps
                      ? limitReached("solving takes more than", Limit.Steps,
                                     "steps", "--max-steps")
                      : limitReached("the types grow past", C.mostMiB(), "MiB",
                                     "--max-memory"),
                  placeOf(C.Doc, Item)};
  if (Item && !What.At)
    What.Notes.push_back(
        {"the item is " + cut(C.Doc.path(Item), LongestShownType)});
  return inputError(std::move(What), C.Doc.sources());
}

llvm::Error describeMissingSolution(Machine &M) {
  return M.context().Failed.isLimit()
             ? describeLimit(M)
             : inputError({"the constraint has no solution"},
                          M.context().Doc.sources());
}

} // namespace prenex::solver
