//===- Tool.h - What every command-line tool does ---------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_TOOL_H
#define PRENEX_TOOLS_DRIVER_TOOL_H

#include "Support/Text.h"
#include "prenex/Support/Limits.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Error.h"

#include <chrono>
#include <limits>

namespace prenex::driver {

namespace cl = llvm::cl;

/// Ordered so that the status of several files is the greatest of theirs.
enum Status : int { Done = 0, IllTyped = 1, NoVerdict = 2 };

/// LLVM's own parser reads 010 as eight. 0x10 is still sixteen.
template <typename T> struct DecimalParser : cl::parser<T> {
  using cl::parser<T>::parser;

  /// Returns true on failure.
  bool parse(cl::Option &Flag, llvm::StringRef, llvm::StringRef Text,
             T &Value) {
    bool NamesItsBase =
        Text.size() > 1 && Text[0] == '0' && llvm::isAlpha(Text[1]);
    return Text.getAsInteger(NamesItsBase ? 0 : 10, Value) &&
           Flag.error(printable(quoted(Text)) + " is not a number from 0 to " +
                      std::to_string(std::numeric_limits<T>::max()));
  }
};

/// The type of every flag that takes a number.
template <typename T, bool ExternalStorage = false>
using NumberFlag = cl::opt<T, ExternalStorage, DecimalParser<T>>;

/// The time that each phase takes, and some counts, for --time.
class Stopwatch {
public:
  /// Ends the phase that began when the last one ended.
  void lap(llvm::StringRef Phase);
  void count(llvm::StringRef What, uint64_t Count);
  void print(llvm::raw_ostream &OS) const;

private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point Last = Clock::now();
  std::vector<std::pair<llvm::StringRef, double>> Milliseconds;
  std::vector<std::pair<llvm::StringRef, uint64_t>> Counts;
};

/// Construct it first in main(), then the tool's own options, and then call
/// parse().
class Tool {
  /// Takes LLVM's own options out of the parser before ours go in.
  struct Setup {
    explicit Setup(const char *Name);
  } Ready;

public:
  /// \p Overview and \p Examples go in --help.
  Tool(const char *Name, const char *Overview, const char *Examples);

  /// Exits on --help, --version and bad usage. \p Files is the positional
  /// option.
  void parse(int Count, char **Arguments, cl::Option &Files);

  Limits &limits() { return Limit; }
  /// In bytes.
  uint64_t largestInput() const { return uint64_t{MaxSize} << 20; }

  /// Prints \p Failure to \p OS as a diagnostic.
  Status report(llvm::Error Failure, llvm::raw_ostream &OS) const;
  Status report(llvm::Error Failure) const {
    return report(std::move(Failure), diagnostics());
  }
  Status usageError(const llvm::Twine &Message) const;
  void printTime(const Stopwatch &Watch, llvm::raw_ostream &OS) const;

  /// Standard error, buffered, and in colour if that suits it.
  static llvm::raw_ostream &diagnostics();
  /// Checks that standard output was written, and ends the process. Nothing is
  /// freed first: for a large input that would take a tenth of the run.
  [[noreturn]] void exit(Status Result) const;

  const char *const Name;

private:
  const char *Overview;
  cl::extrahelp Examples;
  Limits Limit;
  cl::opt<bool> Time;
  NumberFlag<unsigned, true> MaxDepth;
  NumberFlag<unsigned> MaxSize;
};

/// The category of all of our options.
cl::cat ours();

/// Whether the descriptor is a terminal, and NO_COLOR and TERM allow colour.
bool wantsColour(int Descriptor);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_TOOL_H
