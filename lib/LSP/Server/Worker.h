//===- Worker.h - One job at a time, on a second thread ---------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_SERVER_WORKER_H
#define PRENEX_LIB_LSP_SERVER_WORKER_H

#include "LSP/Analysis/Pipe.h"
#include "Support/Stack.h"

#include <atomic>
#include <condition_variable>

namespace prenex::lsp {

/// All of its functions are for the thread that made it.
class Worker {
public:
  /// What that thread is to do with the job's result.
  using Completion = std::function<void()>;
  /// It is told whether it has been cancelled.
  using Job = std::function<Completion(const std::atomic<bool> &)>;

  Worker();
  /// Waits for the job.
  ~Worker();

  bool hasStarted() const { return Wake.isOpen() && Runner.hasStarted(); }
  /// From start() until finish().
  bool isBusy() const { return IsBusy; }
  /// It is ready for reading when the job is over.
  int descriptor() const { return Wake.readEnd(); }

  void start(Job Work);
  /// The job may end early, and its completion will not be run.
  void cancel() { Cancelled = true; }
  /// Waits for the job, and runs its completion.
  void finish();

private:
  void run();

  Pipe Wake;
  bool IsBusy = false;
  std::atomic<bool> Cancelled = false;
  /// It guards the three members after Changed.
  std::mutex Lock;
  std::condition_variable Changed;
  Job Next;
  Completion Done;
  bool IsEnding = false;
  Thread Runner;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_SERVER_WORKER_H
