//===- constraint-dump.cpp - A document in the papers' notation -----------===//

#include "driver/Documents.h"
#include "prenex/Solver/Domain.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

int main(int Count, char **Arguments) {
  Tool Running("constraint-dump",
               "prints a constraint document in the papers' notation\n",
               "\nEXAMPLES:\n"
               "  constraint-gen prog.ml | constraint-dump\n");
  cl::opt<std::string> Path(cl::Positional, cl::desc("[FILE]"), cl::init("-"),
                            ours());
  Running.parse(Count, Arguments);

  Stopwatch Watch;
  Expected<Document> Doc = loadDocument(Running, Path, Watch);
  if (!Doc)
    Running.exit(Running.report(Doc.takeError()));
  outs().enable_colors(wantsColour(fileno(stdout)));
  printDocument(*Doc, outs(), {.Predicates = Domains::standard().printer()});
  Watch.lap("print");
  Running.printTime(Watch, Tool::diagnostics());
  Running.exit(Done);
}
