//===- Solving.cpp - From a document to what the user sees ----------------===//

#include "driver/Solving.h"

#include "prenex/Explain/Explain.h"

using namespace llvm;

namespace prenex::driver {

Solving::Solving(Tool &Running)
    : Running(Running),
      RecursiveTypes("rectypes", ours(), cl::desc("Allow recursive types")),
      Chosen("format", ours(), cl::desc("The form of the result"),
             cl::values(clEnumValN(Format::Text, "text",
                                   "One line for each name (default)"),
                        clEnumValN(Format::JSON, "json", "One JSON object"))),
      ShowSlices(
          "explain", ours(),
          cl::desc("Show all the parts of the source that each error needs")),
      ExplainSteps(
          "max-explain-steps", ours(), cl::init(DefaultExplainSteps),
          cl::value_desc("N"),
          cl::desc("Spend at most this on slices and blame (1000000)")),
      ErrorLimit("error-limit", ours(), cl::init(SolveOptions().ErrorLimit),
                 cl::value_desc("N"),
                 cl::desc("List at most this many errors; 0 is all (20)")),
      MaxSteps("max-steps", ours(), cl::init(Limits().Steps),
               cl::value_desc("N"),
               cl::desc("Give up after this many steps (100000000)")),
      MaxMemory("max-memory", ours(), cl::init(Limits().MemoryMiB),
                cl::value_desc("MiB"),
                cl::desc("Give up when the types take more than this (512)")) {}

void Solving::printErrors(const Document &Doc, const Result &Solved,
                          raw_ostream &Err) const {
  printErrorsOf(Doc, Solved, Err, ShowSlices);
  if (Solved.HasMoreErrors)
    Err << (Solved.Errors.size() == ErrorLimit
                ? "note: more errors are not listed; --error-limit=0 lists "
                  "all\n"
                : "note: there may be more errors; finding them would take too "
                  "long\n");
}

Status Solving::run(const Document &Doc, raw_ostream &Out, raw_ostream &Err,
                    Stopwatch &Watch, StringRef File) const {
  SolveOptions Options{RecursiveTypes,
                       ErrorLimit,
                       {Running.limits().Depth, MaxSteps, MaxMemory}};
  Expected<Result> Solved = solve(Doc, Options);
  Watch.lap("solve");
  if (!Solved)
    return Running.report(Solved.takeError(), Err);
  explain(Doc, Options, *Solved, ExplainSteps);
  Watch.lap("explain");
  if (Chosen == Format::JSON)
    printResultJSON(*Solved, Out, File);
  else
    printResult(*Solved, Out);
  Out.flush();
  printErrors(Doc, *Solved, Err);
  Watch.lap("print");
  const Statistics &Counts = Solved->Counts;
  Watch.count("steps", Counts.Steps);
  Watch.count("nodes", Counts.Nodes);
  Watch.count("unions", Counts.Unions);
  Watch.count("generalizations", Counts.Generalizations);
  Watch.count("copies", Counts.Copies);
  return Solved->isSatisfiable() ? Done : IllTyped;
}

} // namespace prenex::driver
