//===- Solving.cpp - From a document to what the user sees ----------------===//

#include "driver/Solving.h"

#include "Support/Text.h"
#include "driver/Files.h"
#include "prenex/Explain/Explain.h"
#include "prenex/IR/Serialization.h"
#include "prenex/Solver/Solution.h"

using namespace llvm;

namespace prenex::driver {

Solving::Solving(Tool &Running)
    : Running(Running),
      Chosen("format", ours(), cl::desc("The form of the result"),
             cl::values(clEnumValN(Format::Text, "text",
                                   "One line for each name (default)"),
                        clEnumValN(Format::JSON, "json", "One JSON object"),
                        clEnumValN(Format::Constraint, "constraint",
                                   "The document that it reduces to"),
                        clEnumValN(Format::Dot, "dot",
                                   "The type graph, for Graphviz"))),
      Abbreviates(
          "abbreviations", ours(),
          cl::desc("Keep the names of abbreviations in the result too")),
      WithSolution("solution", ours(),
                   cl::desc("Add the full solution to the JSON result")),
      TypeAt("type-at", ours(), cl::value_desc("LINE:COLUMN"),
             cl::desc("Give the type of what is at this place in the source")),
      Trace("trace", ours(), cl::ValueOptional,
            cl::desc("Print each step before the result"),
            cl::values(
                clEnumValN(TraceForm::Text, "", "As text"),
                clEnumValN(TraceForm::JSONLines, "jsonl", "As JSON Lines"))),
      PagePath("html", ours(), cl::value_desc("FILE"),
               cl::desc("Also write the inspector page to this file")),
      ShowSlices(
          "explain", ours(),
          cl::desc("Show all the parts of the source that each error needs")) {}

Error Solving::prepare(ArrayRef<std::string> Paths,
                       ArrayRef<std::string> OtherInputs) {
  Inputs = Paths.empty() ? std::vector<std::string>{"-"} : Paths.vec();
  append_range(Inputs, OtherInputs);
  auto Refuse = [](const char *Why) {
    return createStringError(inconvertibleErrorCode(), Why);
  };
  if (Paths.size() > 1 && (!PagePath.empty() || Chosen > Format::JSON))
    return Refuse("--html, --format=constraint and --format=dot take one file");
  if (Narrowed.isGiven() && !Trace.getNumOccurrences() && PagePath.empty() &&
      Chosen != Format::Dot)
    return Refuse("--only and --line narrow --trace, --html and --format=dot");
  if (WithSolution && Chosen != Format::JSON)
    return Refuse("--solution needs --format=json");
  if (!TypeAt.getNumOccurrences())
    return Error::success();
  auto [Before, After] = StringRef(TypeAt).split(':');
  if (Before.getAsInteger(10, Line) || After.getAsInteger(10, Column) ||
      Line == 0 || Column == 0)
    return Refuse("--type-at takes LINE:COLUMN, both counted from 1");
  if (Paths.size() > 1 || Chosen > Format::JSON)
    return Refuse("--type-at takes one file, and --format=text or json");
  return Error::success();
}

Expected<AnswerOptions> Solving::prepareForAnswers() const {
  if ((Chosen.getNumOccurrences() && Chosen != Format::JSON) ||
      TypeAt.getNumOccurrences() || Trace.getNumOccurrences() ||
      !PagePath.empty() || Narrowed.isGiven())
    return createStringError(inconvertibleErrorCode(),
                             "--session answers with JSON results: leave out "
                             "--format, --type-at and the views");
  return AnswerOptions{Flags.explainSteps(), WithSolution, ShowSlices};
}

bool Solving::showsPlainText() const {
  return Chosen == Format::Text && Line == 0 && !Trace.getNumOccurrences();
}

Error Solving::show(const Document &Doc, const SolveOptions &Options,
                    const Result &Solved, raw_ostream &Out,
                    StringRef File) const {
  Expected<Focus> Part = Narrowed.on(Doc);
  if (!Part)
    return Part.takeError();

  std::optional<Solution> Full;
  if (WithSolution)
    if (Error Failure = Solution::of(Doc, Options, Solved).moveInto(Full))
      return Failure;
  if (InterfacePath && Solved.isSatisfiable()) {
    Expected<Document> Interface = exportInterface(Doc, Options);
    if (!Interface)
      return Interface.takeError();
    if (Error Failure =
            writeOutput(*InterfacePath, Inputs, [&](raw_ostream &OS) {
              writeDocument(*Interface, OS);
            }))
      return Failure;
  }
  if (!PagePath.empty()) {
    Expected<std::string> Page = inspectorPage(Doc, Options, Solved, *Part);
    if (!Page)
      return Page.takeError();
    if (Error Failure = writeOutput(PagePath, Inputs,
                                    [&](raw_ostream &OS) { OS << *Page; }))
      return Failure;
  }
  // On standard output, the interface takes the place of the result.
  if (InterfacePath == "-")
    return Error::success();
  if (Trace.getNumOccurrences())
    printTrace(Doc, Options, *Part, Trace, Out);
  switch (Chosen) {
  case Format::Text:
    if (Solved.TypeAt)
      Out << printable(Solved.TypeAt->Type) << '\n';
    else if (Line == 0)
      printResult(Solved, Out);
    break;
  case Format::JSON:
    if (Full)
      printResultJSON(Solved, Doc, *Full, Out, File);
    else
      printResultJSON(Solved, Out, File);
    break;
  case Format::Constraint:
    writeDocument(solvedForm(Doc, Options, Solved), Out,
                  Serialization::PrettyJSON);
    break;
  case Format::Dot:
    printGraph(Doc, Options, *Part, Out);
    break;
  }
  return Error::success();
}

void Solving::printErrors(const Document &Doc, const Result &Solved,
                          raw_ostream &Err) const {
  printErrorsOf(Doc, Solved, Err, ShowSlices);
  if (Solved.HasMoreErrors)
    Err << (Solved.Errors.size() == options().ErrorLimit
                ? "note: more errors are not listed; --error-limit=0 lists "
                  "all\n"
                : "note: there may be more errors; finding them would take too "
                  "long\n");
}

static void finishTiming(Stopwatch &Watch, const Statistics &Counts) {
  Watch.lap("print");
  Watch.count("steps", Counts.Steps);
  Watch.count("nodes", Counts.Nodes);
  Watch.count("unions", Counts.Unions);
  Watch.count("generalizations", Counts.Generalizations);
  Watch.count("copies", Counts.Copies);
}

bool Solving::runIfSatisfiable(const Document &Doc, raw_ostream &Out,
                               Stopwatch &Watch, EarlySolver *Early) const {
  std::optional<Result> Solved = Early ? Early->finish(Doc) : std::nullopt;
  if (!Solved && !(Early && Early->hasMetError()))
    consumeError(solve(Doc, options()).moveInto(Solved));
  if (!Solved || !Solved->isSatisfiable())
    return false;
  Watch.lap("solve");
  printResult(*Solved, Out);
  finishTiming(Watch, Solved->Counts);
  return true;
}

Status Solving::run(const Document &Doc, raw_ostream &Out, raw_ostream &Err,
                    Stopwatch &Watch, StringRef File,
                    EarlySolver *Early) const {
  SolveOptions Options = options();
  Expected<Result> Solved = Early ? Early->solve(Doc) : solve(Doc, Options);
  Watch.lap("solve");
  if (!Solved)
    return Running.report(Solved.takeError(), Err);
  explain(Doc, Options, *Solved, Flags.explainSteps());
  Watch.lap("explain");
  // A place may have no type because of an error, which then matters more.
  if (Line != 0)
    if (Error Failure =
            typeAt(Doc, Options, Line, Column).moveInto(Solved->TypeAt)) {
      Running.report(std::move(Failure), Err);
      if (Solved->isSatisfiable())
        return NoVerdict;
    }
  if (Error Failure = show(Doc, Options, *Solved, Out, File))
    return Running.report(std::move(Failure), Err);
  Out.flush();
  printErrors(Doc, *Solved, Err);
  finishTiming(Watch, Solved->Counts);
  return Solved->isSatisfiable() ? Done : IllTyped;
}

} // namespace prenex::driver
