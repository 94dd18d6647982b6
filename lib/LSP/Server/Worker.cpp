//===- Worker.cpp - One job at a time, on a second thread -----------------===//

#include "LSP/Server/Worker.h"

#include <cerrno>

namespace prenex::lsp {

static constexpr size_t WorkerStackBytes = 8 << 20;

Worker::Worker() : Runner(WorkerStackBytes, [this] { run(); }) {}

Worker::~Worker() {
  cancel();
  std::lock_guard Guard(Lock);
  IsEnding = true;
  Changed.notify_one();
}

void Worker::start(Job Work) {
  IsBusy = true;
  Cancelled = false;
  {
    std::lock_guard Guard(Lock);
    Next = std::move(Work);
  }
  Changed.notify_one();
}

void Worker::run() {
  for (std::unique_lock Guard(Lock);;) {
    Changed.wait(Guard, [&] { return Next || IsEnding; });
    if (IsEnding)
      return;
    Job Work = std::exchange(Next, nullptr);
    Guard.unlock();
    Completion Result = Work(Cancelled);
    Work = nullptr;
    Guard.lock();
    Done = std::move(Result);
    while (::write(Wake.writeEnd(), "", 1) < 0 && errno == EINTR)
      ;
  }
}

void Worker::finish() {
  for (char Byte = 0; ::read(Wake.readEnd(), &Byte, 1) < 0 && errno == EINTR;)
    ;
  std::unique_lock Guard(Lock);
  Completion Result = std::exchange(Done, nullptr);
  Guard.unlock();
  IsBusy = false;
  if (!Cancelled)
    Result();
}

} // namespace prenex::lsp
