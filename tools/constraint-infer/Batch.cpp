//===- Batch.cpp - Many files on many cores -------------------------------===//

#include "Batch.h"

#include "Support/Stack.h"
#include "driver/Heap.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Threading.h"

#include <atomic>
#include <future>
#include <list>
#include <unistd.h>

using namespace llvm;
using namespace std::chrono_literals;

namespace prenex::driver {
namespace {

constexpr size_t WorkerStackBytes = 8 << 20;

/// One line on the terminal, once the work has gone on long enough to need it.
class Progress {
public:
  explicit Progress(size_t Total) : Total(Total) {}

  void show(size_t Finished) {
    if (!OnTerminal || Clock::now() < Due)
      return;
    Due = Clock::now() + 100ms;
    IsShown = true;
    (Tool::diagnostics() << "\r" << Finished << " of " << Total << " files")
        .flush();
  }
  void erase() {
    if (std::exchange(IsShown, false))
      (Tool::diagnostics() << "\r\x1B[K").flush();
  }

private:
  using Clock = std::chrono::steady_clock;

  size_t Total;
  bool OnTerminal = ::isatty(STDERR_FILENO), IsShown = false;
  Clock::time_point Due = Clock::now() + 500ms;
};

struct Outcome {
  Status Result = Done;
  std::string Out, Err;
  std::promise<void> Ready;
};

/// \p Messages without the errors whose first line is among \p Seen. That line
/// has the place and the cause; the notes may differ by who met the error.
std::string withoutRepeats(StringRef Messages, StringSet<> &Seen) {
  std::string Kept;
  for (bool Keeps = true; !Messages.empty();) {
    auto [Line, Rest] = Messages.split('\n');
    // Quoted source has a gutter.
    if (size_t Mark = Line.find("error: ");
        Mark < std::min(Line.find("note: "), Line.find(" | ")))
      Keeps = Seen.insert(Line).second;
    if (Keeps)
      (Kept += Line) += '\n';
    Messages = Rest;
  }
  return Kept;
}

} // namespace

Status runBatch(ArrayRef<std::string> Paths, unsigned Threads, bool ShareFiles,
                Job Each) {
  skipToHugePages();
  std::vector<Outcome> Outcomes(Paths.size());
  std::atomic<size_t> Taken = 0, Finished = 0;
  bool InColour = wantsColour(STDERR_FILENO);
  // Returns false if no file is left.
  auto RunNext = [&] {
    size_t I = Taken++;
    if (I >= Paths.size())
      return false;
    raw_string_ostream Out(Outcomes[I].Out), Err(Outcomes[I].Err);
    Err.enable_colors(InColour);
    Outcomes[I].Result = Each(Paths[I], Out, Err);
    ++Finished;
    Outcomes[I].Ready.set_value();
    return true;
  };

  if (Threads == 0)
    Threads = hardware_concurrency().compute_thread_count();
  size_t Wanted =
      std::min({size_t{Threads}, Paths.size(), affordableThreads()});
  std::list<Thread> Workers;
  for (size_t Worker = 0; Wanted > 1 && Worker < Wanted; ++Worker) {
    Workers.emplace_back(WorkerStackBytes, [&] {
      SpareBlocks ForWorker;
      while (RunNext())
        ;
    });
    if (!Workers.back().hasStarted()) {
      Workers.pop_back();
      break;
    }
  }

  SpareBlocks ForMainThread;
  Status Worst = Done;
  bool ShowsResults = outs().is_displayed();
  Progress Meter(Paths.size());
  StringSet<> Reported;
  for (Outcome &Next : Outcomes) {
    if (Workers.empty())
      RunNext();
    std::future<void> Ready = Next.Ready.get_future();
    do
      Meter.show(Finished);
    while (Ready.wait_for(100ms) != std::future_status::ready);
    if (ShareFiles)
      Next.Err = withoutRepeats(Next.Err, Reported);
    if (!Next.Err.empty() || ShowsResults)
      Meter.erase();
    (outs() << std::exchange(Next.Out, {})).flush();
    (Tool::diagnostics() << std::exchange(Next.Err, {})).flush();
    Worst = std::max(Worst, Next.Result);
  }
  Meter.erase();
  return Worst;
}

} // namespace prenex::driver
