//===- Describer.h - Putting a failure into words ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_ERRORS_DESCRIBER_H
#define PRENEX_LIB_SOLVER_ERRORS_DESCRIBER_H

#include "Solver/Errors/Comparison.h"
#include "Solver/Errors/Messages.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

namespace prenex::solver {

/// A type longer than this does not go in a headline, and has its equal parts
/// elided below it.
constexpr size_t LongestInlineType = 60;
/// What is still longer than this is cut.
constexpr size_t LongestShownType = 1000;

inline std::string cut(std::string Text, size_t Length) {
  if (Text.size() <= Length)
    return Text;
  while (isContinuationByte(Text[Length]))
    --Length;
  return Text.substr(0, Length) + " ...";
}

/// Works in three stages. Before the failing step it names the variables of
/// both sides; after it, it says what went wrong; and with the step undone
/// again it shows the two sides as the user's item had them.
class Describer {
public:
  Describer(Machine &M, bool SuggestsNames)
      : M(M), SuggestsNames(SuggestsNames), Doc(M.context().Doc),
        Graph(M.context().Graph), Failed(M.context().Failed),
        Frames(M.frames().vec()), Names(M), Before(M, Names) {
    Before.abbreviate();
  }

  TypeError run();

private:
  void locate();
  void describeFailure();
  void clash(TypePrinter &After);
  void sharedRest(TypePrinter &After);
  void field(TypePrinter &After);
  void missingField();
  std::string labelIn(const RowNotation &Style, ConstructorId Field) const {
    return quoted(Style.Prefix + Doc.name(Field).str());
  }
  RowNotation styleOf(ConstructorId Around) const;
  void cycle(TypePrinter &After, const MessageNames &Merged);
  void escape(TypePrinter &After);
  void unbound();
  void label(TypePrinter &After);
  std::string labelOf(ConstructorId Arrow) const;
  std::vector<std::string> labelsOf(NodeId Function);
  void predicate(TypePrinter &After);
  void ambiguous(TypePrinter &After);
  void predicateNotes(TypePrinter &After);
  void arities(ConstructorId Left, ConstructorId Right);
  void applyHeadline();
  void noteExpansions();
  void blankUnseenVariables();
  void showSides();
  void hintAtArguments();
  void noteBinder(TypePrinter &After, NodeId Rigid);

  void say(std::string Kind, std::string Message) {
    Error.Kind = std::move(Kind);
    Error.What.Message = std::move(Message);
  }
  void say(const Domain::Refusal &Why) {
    say(Why.Kind, Why.Message);
    if (!Why.Note.empty())
      noteItem(Why.Note, Why.Noted);
  }
  void noteItem(const std::string &Message, ItemId Item) {
    Span At = placeOf(Doc, Item);
    note(Item && !At ? Message + ": " + cut(Doc.path(Item), LongestShownType)
                     : Message,
         At);
  }
  void note(std::string Message, Span At = {}) {
    Error.What.Notes.push_back({std::move(Message), At});
  }
  static std::string brief(TypePrinter &Printer, NodeId Type) {
    return cut(Printer.type(Type), 2 * LongestInlineType);
  }

  Machine &M;
  bool SuggestsNames;
  const Document &Doc;
  TypeGraph &Graph;
  const Failure &Failed;
  std::vector<Machine::Frame> Frames;
  MessageNames Names;
  TypePrinter Before;
  Machine::Sides Both;
  std::string Found, Expected;
  std::optional<Comparison> Compared;
  bool HeadlineShowsSides = false;
  /// Whether it is about the two types, and yet shows neither.
  bool HeadlineNeedsSides = false;
  /// Whether it is the front end's.
  bool HeadlineIsOwn = false;
  /// The names that the headline may have made up.
  std::vector<std::string> Unnamed;
  /// Of the predicate that fails.
  std::string Subject;
  /// It is described once the step is undone, as unification changes rows.
  struct MissingField {
    ConstructorId Label;
    NodeId Lacking;
    /// Whether it is the expected type that lacks it.
    bool IsExtra;
    RowNotation Style;
  };
  std::optional<MissingField> Missing;
  /// The items, besides the failing one, whose hints apply to the error.
  llvm::SmallVector<ItemId> Involved;
  TypeError Error;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_ERRORS_DESCRIBER_H
