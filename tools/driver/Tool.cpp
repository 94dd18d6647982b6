//===- Tool.cpp - What every command-line tool does -----------------------===//

#include "driver/Tool.h"

#include "Support/Text.h"
#include "driver/Arguments.h"
#include "driver/Heap.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

#include <csignal>
#include <unistd.h>

using namespace llvm;

namespace prenex::driver {
namespace {

const char *RunningTool = "";
/// Null except while LLVM parses the flags.
const Tool *ParsingTool = nullptr;

/// It must not allocate.
[[noreturn]] void outOfMemory() {
  for (StringRef Piece : {RunningTool, ": error: out of memory\n"})
    if (::write(STDERR_FILENO, Piece.data(), Piece.size()) < 0)
      break;
  ::_exit(NoVerdict);
}

cl::OptionCategory &category() {
  static cl::OptionCategory Ours("Prenex options");
  return Ours;
}

} // namespace

cl::cat ours() { return category(); }

bool wantsColour(int Descriptor) {
  const char *Refusal = std::getenv("NO_COLOR"),
             *Terminal = std::getenv("TERM");
  return ::isatty(Descriptor) && !(Refusal && *Refusal) &&
         !(Terminal && StringRef(Terminal) == "dumb");
}

void Stopwatch::lap(StringRef Phase) {
  Clock::time_point Before = std::exchange(Last, Clock::now());
  Milliseconds.emplace_back(
      Phase, std::chrono::duration<double, std::milli>(Last - Before).count());
}

void Stopwatch::count(StringRef What, uint64_t Count) {
  Counts.emplace_back(What, Count);
}

void Stopwatch::print(raw_ostream &OS) const {
  constexpr unsigned LabelWidth = 16;
  for (auto [Phase, Time] : Milliseconds)
    OS << "  " << left_justify(Phase, LabelWidth)
       << format("%10.2f ms\n", Time);
  for (auto [What, Count] : Counts)
    OS << "  " << left_justify(What, LabelWidth)
       << format_decimal(static_cast<int64_t>(Count), 10) << '\n';
}

Tool::Setup::Setup(const char *Name) {
  RunningTool = Name;
  prepareHeap();
  std::set_new_handler(outOfMemory);
  install_bad_alloc_error_handler(
      [](void *, const char *, bool) { outOfMemory(); });
  // A reader that has gone away ends us quietly, as it does any filter. A file
  // that cannot grow is an error to report.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);

  SmallVector<cl::Option *> Foreign;
  for (auto &Entry : cl::getRegisteredOptions())
    if (StringRef Key = Entry.getKey();
        Key != "help" && Key != "h" && Key != "version")
      Foreign.push_back(Entry.getValue());
  for (cl::Option *Option : Foreign)
    Option->removeArgument();
  cl::getRegisteredOptions()["help"]->setDescription("Display this text");
  cl::SetVersionPrinter([](raw_ostream &OS) {
    OS << RunningTool << " (Prenex) " << PRENEX_VERSION << '\n';
  });
}

Tool::Tool(const char *Name, const char *Overview, const char *Examples)
    : Ready(Name), Name(Name), Overview(Overview), Examples(Examples),
      Time("time", ours(),
           cl::desc("Report the time of each phase, and counts")),
      MaxDepth("max-depth", ours(), cl::location(Limit.Depth),
               cl::value_desc("N"),
               cl::desc("Refuse input nested deeper than this (1000000)")),
      MaxSize("max-size", ours(), cl::init(512), cl::value_desc("MiB"),
              cl::desc("Refuse a file larger than this (512)")) {}

void Tool::parse(int Count, char **Arguments, cl::Option &Files) {
  Expected<SortedArguments> Sorted =
      sortArguments(ArrayRef<const char *>(Arguments, Count).drop_front());
  if (!Sorted)
    exit(report(Sorted.takeError()));
  std::vector<const char *> Flags = {Name};
  for (const std::string &Flag : Sorted->Flags)
    Flags.push_back(Flag.c_str());
  // The last of a repeated flag wins.
  for (auto &Entry : cl::getRegisteredOptions())
    Entry.getValue()->setNumOccurrencesFlag(cl::ZeroOrMore);

  // After --help and --version LLVM calls exit(), and a stream that has failed
  // aborts as it is destroyed. Streams made before the handler outlive it.
  outs();
  diagnostics();
  std::atexit([] {
    if (ParsingTool)
      ParsingTool->exit(Done);
  });
  std::string Complaint;
  raw_string_ostream Complaints(Complaint);
  ParsingTool = this;
  bool AreValid = cl::ParseCommandLineOptions(
      static_cast<int>(Flags.size()), Flags.data(), Overview, &Complaints);
  ParsingTool = nullptr;
  for (StringRef Line : split(StringRef(Complaint).rtrim('\n'), '\n'))
    if (!Line.empty())
      diagnostics() << printable(Line) << '\n';
  if (!AreValid)
    exit(NoVerdict);

  if (Sorted->Files.size() > 1 && Files.getNumOccurrencesFlag() == cl::Optional)
    exit(usageError("this tool takes one file, but was given " +
                    Twine(Sorted->Files.size())));
  for (const std::string &Path : Sorted->Files)
    Files.addOccurrence(0, "", Path);
}

raw_ostream &Tool::diagnostics() {
  static raw_ostream &Stream = []() -> raw_ostream & {
    errs().SetBuffered();
    errs().enable_colors(wantsColour(STDERR_FILENO));
    return errs();
  }();
  return Stream;
}

Status Tool::report(Error Failure, raw_ostream &OS) const {
  handleAllErrors(
      std::move(Failure), [&](const InputError &Input) { Input.log(OS); },
      [&](const ErrorInfoBase &Other) {
        printDiagnostics(Diagnostic{Other.message()},
                         Source{Name, std::nullopt}, OS);
      });
  return NoVerdict;
}

Status Tool::usageError(const Twine &Message) const {
  return report(createStringError(inconvertibleErrorCode(), Message));
}

void Tool::printTime(const Stopwatch &Watch, raw_ostream &OS) const {
  if (!Time)
    return;
  OS << Name << ":\n";
  Watch.print(OS);
}

void Tool::exit(Status Result) const {
  outs().flush();
  if (outs().has_error())
    Result = usageError("cannot write to standard output: " +
                        outs().error().message());
  diagnostics().flush();
  ::_exit(Result);
}

} // namespace prenex::driver
