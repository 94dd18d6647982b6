//===- Solving.cpp - From a document to what the user sees ----------------===//

#include "driver/Solving.h"

#include "llvm/Support/JSON.h"

using namespace llvm;

namespace prenex::driver {

Solving::Solving(Tool &Running)
    : Running(Running),
      RecursiveTypes("rectypes", ours(), cl::desc("Allow recursive types")),
      Chosen("format", ours(), cl::desc("The form of the result"),
             cl::values(clEnumValN(Format::Text, "text",
                                   "One line for each name (default)"),
                        clEnumValN(Format::JSON, "json", "One JSON object"))),
      ErrorLimit("error-limit", ours(), cl::init(SolveOptions().ErrorLimit),
                 cl::value_desc("N"),
                 cl::desc("List at most this many errors; 0 is all (20)")),
      MaxSteps("max-steps", ours(), cl::init(Limits().Steps),
               cl::value_desc("N"),
               cl::desc("Give up after this many steps (100000000)")),
      MaxMemory("max-memory", ours(), cl::init(Limits().MemoryMiB),
                cl::value_desc("MiB"),
                cl::desc("Give up when the types take more than this (512)")) {}

Status Solving::run(const Document &Doc, raw_ostream &Out, raw_ostream &Err,
                    Stopwatch &Watch, StringRef File) const {
  SolveOptions Options{RecursiveTypes,
                       ErrorLimit,
                       {Running.limits().Depth, MaxSteps, MaxMemory}};
  Expected<Result> Solved = solve(Doc, Options);
  Watch.lap("solve");
  if (!Solved)
    return Running.report(Solved.takeError(), Err);
  if (Chosen == Format::JSON)
    printResultJSON(*Solved, Out, [&](json::OStream &J) {
      if (!File.empty())
        J.attribute("file", File);
    });
  else
    printResult(*Solved, Out);
  Out.flush();
  std::vector<Diagnostic> All;
  for (const TypeError &Each : Solved->Errors)
    All.push_back(Each.What);
  printDiagnostics(All, Doc.sources(), Err);
  Watch.lap("print");
  return Solved->isSatisfiable() ? Done : IllTyped;
}

} // namespace prenex::driver
