#include "driver/Generating.h"
#include "driver/Solving.h"
using namespace llvm;
using namespace prenex;
using namespace prenex::driver;
int main(int Count, char **Arguments) {
  Tool Running("constraint-infer", "", "");
  cl::opt<std::string> Path(cl::Positional, cl::desc("[FILE]"), cl::init("-"),
                            ours());
  Generating Generator(Running);
  Solving Solver(Running);
  Running.parse(Count, Arguments);
  if (Error Failure = Generator.prepare())
    Running.exit(Running.report(std::move(Failure)));
  Stopwatch Watch;
  Expected<Document> Doc = Generator.run(Path, Watch);
  if (!Doc)
    Running.exit(Running.report(Doc.takeError()));
  Status Verdict = Solver.run(*Doc, outs(), Tool::diagnostics(), Watch);
  Running.printTime(Watch, Tool::diagnostics());
  Running.exit(Verdict);
}
