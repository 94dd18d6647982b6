//===- constraint-solve.cpp - From a document to its solved form ----------===//

#include "driver/Documents.h"
#include "driver/Solving.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

int main(int Count, char **Arguments) {
  Tool Running("constraint-solve",
               "reduces a constraint document to solved form\n",
               "\nEXAMPLES:\n"
               "  constraint-gen prog.ml | constraint-solve\n"
               "  constraint-solve --format=json prog.json\n"
               "\nEXIT STATUS: 0 satisfiable, 1 unsatisfiable, 2 no verdict\n");
  cl::opt<std::string> Path(cl::Positional, cl::desc("[FILE]"), cl::init("-"),
                            ours());
  Solving Solver(Running);
  Running.parse(Count, Arguments, Path);
  if (Error Failure = Solver.prepare(Path.getValue()))
    Running.exit(Running.report(std::move(Failure)));

  Stopwatch Watch;
  Expected<Document> Doc = loadDocument(Running, Path, Watch);
  if (!Doc)
    Running.exit(Running.report(Doc.takeError()));
  Status Verdict = Solver.run(*Doc, outs(), Tool::diagnostics(), Watch);
  Running.printTime(Watch, Tool::diagnostics());
  Running.exit(Verdict);
}
