//===- constraint-lsp.cpp - A language server for any front end -----------===//

#include "LSP/Server/Server.h"
#include "constraint-lsp/Languages.h"
#include "driver/SolverFlags.h"

#include <csignal>

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

/// Makes \p Told readable on a signal that asks us to end, so that no command
/// and no copy of a buffer is left behind.
static void catchSignals(const lsp::Pipe &Told) {
  static volatile std::sig_atomic_t Descriptor;
  Descriptor = Told.writeEnd();
  for (int Signal : {SIGTERM, SIGINT, SIGHUP})
    std::signal(Signal, [](int Caught) {
      int Saved = errno;
      // The same signal again ends us at once.
      std::signal(Caught, SIG_DFL);
      [[maybe_unused]] ssize_t Count = ::write(Descriptor, "", 1);
      errno = Saved;
    });
  std::signal(SIGPIPE, SIG_IGN);
  // If it were inherited as ignored, a command's status would be lost.
  std::signal(SIGCHLD, SIG_DFL);
}

int main(int Count, char **Arguments) {
  Tool Running("constraint-lsp",
               "serves an editor, by the Language Server Protocol\n",
               "\nEXAMPLES:\n"
               "  constraint-lsp -I lib\n"
               "  constraint-lsp -- python3 tiny.py\n"
               "\nEXIT STATUS: 0 after the request shutdown, 1 without it, 2 "
               "bad usage\n");
  cl::list<std::string> Stray(cl::Positional, cl::desc("[-- COMMAND [ARG...]]"),
                              ours());
  NumberFlag<unsigned> Timeout(
      "timeout", ours(), cl::init(10), cl::value_desc("SECONDS"),
      cl::desc("End COMMAND after this long; 0 is never (10)"));
  cl::list<std::string> Imports(
      "import", ours(), cl::value_desc("FILE"),
      cl::desc("Solve this interface before COMMAND's document (repeatable)"));
  cl::opt<bool> Stdio("stdio", ours(),
                      cl::desc("Has no effect; some editors pass it"));
  Generating Generator(Running);
  SolverFlags Solver;
  // COMMAND is split off first, so no response file can supply or change it.
  char **End = Arguments + Count,
       **Dashes = std::find(Arguments + 1, End, StringRef("--"));
  std::vector<std::string> Words(Dashes + (Dashes != End), End);
  Running.parse(static_cast<int>(Dashes - Arguments), Arguments, Stray);

  auto RefuseIf = [&](bool IsWrong, const char *Why) {
    if (IsWrong)
      Running.exit(Running.usageError(Why));
  };
  RefuseIf(!Stray.empty(), "the editor names the files; a COMMAND goes after "
                           "-- on the command line");
  RefuseIf(Dashes != End && Words.empty(), "there is no COMMAND after --");
  RefuseIf(!Words.empty() && Generator.isConfigured(),
           "the flags of constraint-gen do not apply to a COMMAND");
  RefuseIf(Words.empty() && (!Imports.empty() || Timeout.getNumOccurrences()),
           "--import and --timeout need a COMMAND");
  RefuseIf(is_contained(Imports, "-") ||
               is_contained(Generator.preludePaths(), "-"),
           "standard input is for the editor's messages");
  if (Error Failure = Generator.prepare())
    Running.exit(Running.report(std::move(Failure)));

  lsp::Language Served =
      Words.empty()
          ? builtInLanguages(Running, Generator)
          : commandLanguage(Running, {Words, Timeout, Running.largestInput()},
                            Imports, Solver.options(Running));
  Served.Solving = Solver.options(Running);
  Served.ExplainSteps = Solver.explainSteps();
  Served.LargestFileBytes = Running.largestInput();

  if (::isatty(STDIN_FILENO))
    (Tool::diagnostics() << Running.Name
                         << ": waiting for an editor's messages; see --help\n")
        .flush();
  lsp::Pipe Interrupt;
  if (Interrupt.isOpen())
    catchSignals(Interrupt);
  lsp::Server Serving(std::move(Served), PRENEX_VERSION, STDIN_FILENO,
                      STDOUT_FILENO);
  Expected<bool> WasShutDown = Serving.run(Interrupt.readEnd());
  if (!WasShutDown)
    Running.exit(Running.report(WasShutDown.takeError()));
  // The worker may be writing to standard error, so no stream is flushed.
  ::_exit(*WasShutDown ? 0 : 1);
}
