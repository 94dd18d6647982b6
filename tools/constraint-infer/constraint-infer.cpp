//===- constraint-infer.cpp - From programs to their types ----------------===//

#include "Batch.h"
#include "Support/Text.h"
#include "driver/Generating.h"
#include "driver/Solving.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

int main(int Count, char **Arguments) {
  Tool Running("constraint-infer",
               "runs constraint-gen and constraint-solve in one process\n",
               "\nEXAMPLES:\n"
               "  constraint-infer prog.ml\n"
               "  constraint-infer -j 4 --format=json src/*.ml\n"
               "\nEXIT STATUS: 0 well-typed, 1 ill-typed, 2 no verdict; for "
               "several files, the highest\n");
  cl::list<std::string> Paths(cl::Positional, cl::desc("[FILE...]"), ours());
  cl::opt<unsigned> Threads(
      "j", cl::Prefix, ours(), cl::value_desc("N"),
      cl::desc("Work on this many files at once (one for each core)"));
  Generating Generator(Running);
  Solving Solver(Running);
  Running.parse(Count, Arguments);
  if (Error Failure = joinErrors(
          Solver.prepare(Paths, Generator.preludePaths()), Generator.prepare()))
    Running.exit(Running.report(std::move(Failure)));

  bool IsBatch = Paths.size() > 1;
  auto Infer = [&](StringRef Path, raw_ostream &Out, raw_ostream &Err) {
    if (IsBatch && Solver.format() != Solving::Format::JSON)
      Out << "# " << printable(Path) << '\n';
    Stopwatch Watch;
    Expected<Document> Doc = Generator.run(Path, Watch);
    Status Verdict =
        Doc ? Solver.run(*Doc, Out, Err, Watch,
                         IsBatch ? Doc->sources().front().Name : "")
            : Running.report(Doc.takeError(), Err);
    Running.printTime(Watch, Err);
    return Verdict;
  };
  if (count(Paths, "-") > 1)
    Running.exit(Running.usageError("standard input can be read only once"));
  Running.exit(IsBatch ? runBatch(Paths, Threads, Infer)
                       : Infer(Paths.empty() ? "-" : Paths.front(), outs(),
                               Tool::diagnostics()));
}
