//===- constraint-infer.cpp - From programs to their types ----------------===//

#include "Batch.h"
#include "Folders.h"
#include "Support/Text.h"
#include "driver/Files.h"
#include "driver/Generating.h"
#include "driver/Heap.h"
#include "driver/Solving.h"
#include "prenex/Elaborate/Elaborate.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

/// Errors are reported as they are without --elaborate.
static Status printElaborated(const Tool &Running, const Solving &Solver,
                              const Document &Doc, raw_ostream &Out,
                              raw_ostream &Err, Stopwatch &Watch) {
  raw_null_ostream Nowhere;
  if (Status Verdict = Solver.run(Doc, Nowhere, Err, Watch); Verdict != Done)
    return Verdict;
  Expected<std::string> Text =
      lambda::elaborate(Doc.sources().front(), Solver.options().Limit);
  Watch.lap("elaborate");
  if (!Text)
    return Running.report(Text.takeError(), Err);
  Out << *Text;
  return Done;
}

/// Only errors need hints, and a document without them is much smaller. If the
/// program has an error, this prints nothing, and returns false.
static bool inferWithoutHints(const Generating &Generator,
                              const Solving &Solver, const Source &Program,
                              raw_ostream &Out, Stopwatch &Watch,
                              EarlySolver *Early) {
  Stopwatch Trial = Watch;
  std::optional<Document> Doc;
  auto Adjust = [&](ml::Options &Given) {
    Given.WithHints = false;
    Given.IsCancelled = [Early] { return Early && Early->hasMetError(); };
  };
  if (errorToBool(Generator.run(Program, Trial, Early, Adjust).moveInto(Doc)) ||
      !Solver.runIfSatisfiable(*Doc, Out, Trial, Early))
    return false;
  Watch = std::move(Trial);
  return true;
}

int main(int Count, char **Arguments) {
  Tool Running("constraint-infer",
               "runs constraint-gen and constraint-solve in one process\n",
               "\nEXAMPLES:\n"
               "  constraint-infer prog.ml\n"
               "  constraint-infer --quiet src\n"
               "  constraint-infer -j 4 --format=json src/*.ml\n"
               "\nEXIT STATUS: 0 well-typed, 1 ill-typed, 2 no verdict; for "
               "several files, the highest\n");
  cl::list<std::string> Named(cl::Positional, cl::desc("[FILE or DIR...]"),
                              ours());
  cl::opt<bool> Quiet("quiet", ours(), cl::desc("Print errors only"));
  NumberFlag<unsigned> Threads("j", cl::Prefix, ours(), cl::value_desc("N"),
                               cl::desc("Use this many cores (all)"));
  cl::opt<bool> Elaborate(
      "elaborate", ours(),
      cl::desc("Print a lambda program in System F, with all of its types"));
  Generating Generator(Running);
  Solving Solver(Running);
  Running.parse(Count, Arguments, Named);
  Expected<Workload> Work = expandFolders(Named);
  if (!Work)
    Running.exit(Running.report(Work.takeError()));
  const std::vector<std::string> &Paths = Work->Files;
  if (Error Failure =
          joinErrors(Solver.prepare(Paths, Generator.preludePaths()),
                     Generator.prepare(Work->Folders)))
    Running.exit(Running.report(std::move(Failure)));
  if (Elaborate && (Generator.isOpen() || Solver.options().RecursiveTypes))
    Running.exit(
        Running.usageError("--elaborate needs a closed program and finite "
                           "types: leave out --open and --rectypes"));
  if (Elaborate && !Solver.showsPlainText())
    Running.exit(Running.usageError("--elaborate replaces the result: leave "
                                    "out --format, --trace and --type-at"));

  bool IsBatch = Paths.size() > 1 || !Work->Folders.empty();
  bool HasSpareCore =
      !IsBatch && !Elaborate && Threads != 1 && affordableThreads() > 1;
  if (HasSpareCore && affordableThreads() > 2)
    Generator.useSpareCore();
  std::optional<EarlySolver> OnSpareCore;
  auto NewEarlySolver = [&] {
    return HasSpareCore ? &OnSpareCore.emplace(Solver.options()) : nullptr;
  };
  auto Check = [&](const Source &Program, raw_ostream &Out, raw_ostream &Err,
                   Stopwatch &Watch) {
    // Elsewhere the gain is too small for what it costs when there is an error.
    bool TriesWithoutHints = IsBatch
                                 ? Generator.hasProject()
                                 : HasSpareCore && Generating::isLong(Program);
    if (TriesWithoutHints && !Solver.showsHints() &&
        Generator.languageOf(Program.Name) == Language::ML &&
        inferWithoutHints(Generator, Solver, Program, Out, Watch,
                          NewEarlySolver()))
      return Done;
    EarlySolver *Early = NewEarlySolver();
    Expected<Document> Doc = Generator.run(Program, Watch, Early);
    return !Doc        ? Running.report(Doc.takeError(), Err)
           : Elaborate ? printElaborated(Running, Solver, *Doc, Out, Err, Watch)
                       : Solver.run(*Doc, Out, Err, Watch,
                                    IsBatch ? Program.Name : "", Early);
  };
  auto Infer = [&](StringRef Path, raw_ostream &Results, raw_ostream &Err) {
    raw_null_ostream Nowhere;
    raw_ostream &Out = Quiet ? Nowhere : Results;
    if (IsBatch && Solver.format() != Solving::Format::JSON)
      Out << "# " << printable(Path) << '\n';
    if (Elaborate && Generator.languageOf(Path) != Language::Lambda)
      return Running.report(
          fileError(Path == "-" ? "<stdin>" : Path,
                    "--elaborate applies only to lambda programs"),
          Err);
    Stopwatch Watch;
    Expected<Source> Program = Generator.read(Path, Watch);
    Status Verdict = Program ? Check(*Program, Out, Err, Watch)
                             : Running.report(Program.takeError(), Err);
    Running.printTime(Watch, Err);
    return Verdict;
  };
  if (count(Paths, "-") > 1)
    Running.exit(Running.usageError("standard input can be read only once"));
  Running.exit(IsBatch ? runBatch(Paths, Threads, Generator.hasProject(), Infer)
                       : Infer(Paths.empty() ? "-" : Paths.front(), outs(),
                               Tool::diagnostics()));
}
