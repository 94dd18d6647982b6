//===- constraint-solve.cpp - From a document to its solved form ----------===//

#include "constraint-solve/Serve.h"
#include "driver/Documents.h"
#include "driver/Heap.h"
#include "driver/Solving.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

int main(int Count, char **Arguments) {
  Tool Running(
      "constraint-solve", "reduces a constraint document to solved form\n",
      "\nEXAMPLES:\n"
      "  constraint-gen prog.ml | constraint-solve\n"
      "  constraint-solve --format=json prog.json\n"
      "  constraint-solve --import list.iface --export main.iface main.json\n"
      "\nEXIT STATUS: 0 satisfiable, 1 unsatisfiable, 2 no verdict\n");
  cl::opt<std::string> Path(cl::Positional, cl::desc("[FILE]"), cl::init("-"),
                            ours());
  cl::list<std::string> Imports(
      "import", ours(), cl::value_desc("FILE"),
      cl::desc("Solve this interface first; may be repeated"));
  cl::opt<std::string> Export(
      "export", ours(), cl::value_desc("FILE"),
      cl::desc("Write the interface of the document to this file"));
  cl::opt<bool> IsSession("session", ours(),
                          cl::desc("Answer each line of standard input, a "
                                   "document that continues the others"));
  Solving Solver(Running);
  Running.parse(Count, Arguments, Path);
  auto OrExit = [&](Error Failure) {
    if (Failure)
      Running.exit(Running.report(std::move(Failure)));
  };
  AnswerOptions Wanted;
  OrExit(IsSession ? Solver.prepareForAnswers().moveInto(Wanted)
                   : Solver.prepare(Path.getValue(), Imports));
  if (IsSession && (Path != "-" || Export.getNumOccurrences()))
    Running.exit(Running.usageError(
        "--session reads standard input, and takes no file and no --export"));
  if (count(Imports, "-") + (Path == "-") > 1)
    Running.exit(Running.usageError("standard input can be read only once"));
  if (Export.getNumOccurrences())
    Solver.exportTo(Export);

  Stopwatch Watch;
  std::optional<Session> Earlier;
  if (IsSession || !Imports.empty())
    Earlier.emplace(Solver.options());
  for (const std::string &Interface : Imports)
    OrExit(importFile(Running, Interface, *Earlier));
  if (IsSession)
    Running.exit(serve(Running, *Earlier, Wanted));

  EarlySolver Early(Solver.options());
  Follower *Following = affordableThreads() > 1 ? &Early : nullptr;
  std::optional<Document> Alone;
  OrExit(Earlier
             ? loadDocument(Running, Path, *Earlier, Watch)
             : loadDocument(Running, Path, Watch, Following).moveInto(Alone));
  Status Verdict = Solver.run(Earlier ? Earlier->document() : *Alone, outs(),
                              Tool::diagnostics(), Watch, "", &Early);
  Running.printTime(Watch, Tool::diagnostics());
  Running.exit(Verdict);
}
