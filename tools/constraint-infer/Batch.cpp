//===- Batch.cpp - Many files on many cores -------------------------------===//

#include "Batch.h"

#include "llvm/Config/llvm-config.h"
#include "llvm/Support/ThreadPool.h"

#include <atomic>
#include <unistd.h>

using namespace llvm;
using namespace std::chrono_literals;

namespace prenex::driver {
namespace {

#if LLVM_VERSION_MAJOR >= 19
using Workers = DefaultThreadPool;
#else
using Workers = ThreadPool;
#endif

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
  std::shared_future<void> Ready;
};

} // namespace

Status runBatch(ArrayRef<std::string> Paths, unsigned Threads, Job Each) {
  std::vector<Outcome> Outcomes(Paths.size());
  std::atomic<size_t> Finished = 0;
  bool InColour = wantsColour(STDERR_FILENO);
  Workers Pool(hardware_concurrency(std::min<size_t>(Threads, Paths.size())));
  for (size_t I = 0; I < Paths.size(); ++I)
    Outcomes[I].Ready = Pool.async([&, I] {
      raw_string_ostream Out(Outcomes[I].Out), Err(Outcomes[I].Err);
      Err.enable_colors(InColour);
      Outcomes[I].Result = Each(Paths[I], Out, Err);
      ++Finished;
    });

  Status Worst = Done;
  Progress Meter(Paths.size());
  for (Outcome &Next : Outcomes) {
    do
      Meter.show(Finished);
    while (Next.Ready.wait_for(100ms) != std::future_status::ready);
    if (!Next.Err.empty() || outs().is_displayed())
      Meter.erase();
    (outs() << std::exchange(Next.Out, {})).flush();
    (Tool::diagnostics() << std::exchange(Next.Err, {})).flush();
    Worst = std::max(Worst, Next.Result);
  }
  Meter.erase();
  return Worst;
}

} // namespace prenex::driver
