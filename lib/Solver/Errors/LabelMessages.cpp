//===- LabelMessages.cpp - Errors about fields and arguments --------------===//

#include "Solver/Errors/Describer.h"

#include <deque>

using namespace llvm;

namespace prenex::solver {

RowNotation Describer::styleOf(ConstructorId Around) const {
  std::shared_ptr<RowNotation> Own =
      Around ? Doc.notation(Around).Row : nullptr;
  return Own ? *Own : RowNotation();
}

void Describer::field(TypePrinter &After) {
  if (Compared)
    Compared->findConflicts();
  auto InField =
      Compared && !Failed.Culprit ? Compared->conflictInField() : std::nullopt;
  Missing = {Failed.Argument, Failed.Right, Failed.IsExtra,
             styleOf(InField ? InField->Around : ConstructorId())};
  if (!Compared || !Compared->hasConflict())
    note("the rows are " + brief(After, Failed.Left) + " and " +
         brief(After, Failed.Right));
  predicateNotes(After);
}

void Describer::missingField() {
  auto [Label, Row, IsExtra, Style] = *std::exchange(Missing, std::nullopt);
  std::string Named = Style.Noun + " " + labelIn(Style, Label);
  say("field", IsExtra ? "this has the " + Named +
                             ", which the expected type does not allow"
                       : "this lacks the " + Named);

  std::string Sought = Style.Prefix + Doc.name(Label).str();
  SpellChecker Checker(Sought);
  std::deque<std::string> Labels;
  Row = Graph.find(Row);
  for (SmallDenseSet<NodeId> Seen;
       Graph.isField(Graph[Row]) && Seen.insert(Row).second;
       Row = Graph.rest(Row)) {
    const Descriptor &Type = Graph[Graph.fieldType(Row)];
    if (!Type.isVariable() && Doc.name(Type.Head) == Style.Absent)
      continue;
    if (Graph[Row].Head == Label)
      Error.What.Message = "the " + Named + " is here " +
                           (IsExtra ? "more" : "less") +
                           " often than is expected";
    else
      Checker.consider(
          Labels.emplace_back(Style.Prefix + Doc.name(Graph[Row].Head).str()));
  }
  if (Graph[Row].isRigid())
    note("the rest of that row is rigid: it must stand for any " + Style.Noun +
         "s, so none can be taken from it");
  if (std::string Suggestion = Checker.suggestion(); !Suggestion.empty())
    note(Suggestion);
}

void Describer::sharedRest(TypePrinter &After) {
  std::string Left = brief(After, Failed.Left);
  say("cycle", "a row would have to be its own rest: " + Left + " and " +
                   brief(After, Failed.Right) +
                   " have the same rest, and different fields");
  predicateNotes(After);
}

/// `~x` or `?x`, in quotes.
std::string Describer::labelOf(ConstructorId Arrow) const {
  const Constructor &Is = Doc.constructor(Arrow);
  return quoted((Is.Kind == ConstructorKind::Optional ? "?" : "~") +
                Doc.text(Is.Label).str());
}

std::vector<std::string> Describer::labelsOf(NodeId Function) {
  std::vector<std::string> Labels;
  for (const Descriptor &Arrow : M.adapter().spineOf(Function).Arrows)
    if (Doc.constructor(Arrow.Head).Label)
      Labels.push_back(labelOf(Arrow.Head));
  return Labels;
}

void Describer::label(TypePrinter &After) {
  const Constructor &Given = Doc.constructor(Failed.Argument);
  SpellChecker Checker(Doc.text(Given.Label));
  bool IsTaken = false, IsRequired = false;
  for (const Descriptor &Arrow : M.adapter().spineOf(Failed.Left).Arrows) {
    const Constructor &Parameter = Doc.constructor(Arrow.Head);
    Checker.consider(Doc.text(Parameter.Label));
    IsTaken |= Parameter.Label == Given.Label;
    IsRequired |= Parameter.Label == Given.Label &&
                  Parameter.Kind == ConstructorKind::Labelled;
  }
  std::string Argument = Given.Label ? labelOf(Failed.Argument) : "";
  say("label", !Given.Label ? "this function is given more arguments without a "
                              "label than it takes"
               : IsRequired && Given.Kind == ConstructorKind::Optional
                   ? "the argument " + Argument +
                         " is given as optional, but this function requires it"
               : IsTaken
                   ? "the argument " + Argument +
                         " is given more often than this function takes it"
                   : "this function takes no argument " + Argument);
  Error.What.Details.push_back(
      {"function", cut(After.type(Failed.Left), LongestShownType)});
  std::vector<std::string> Labels = labelsOf(Failed.Left);
  note(Labels.empty() ? "it takes no labels"
                      : cut("it takes the label" +
                                std::string(Labels.size() == 1 ? " " : "s ") +
                                join(Labels, ", "),
                            LongestShownType));
  if (std::string Suggestion = Checker.suggestion();
      Given.Label && !IsTaken && !Suggestion.empty())
    note(Suggestion);
}

} // namespace prenex::solver
