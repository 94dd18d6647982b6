//===- Process.h - Running a program that may misbehave ---------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_PROCESS_H
#define PRENEX_LIB_LSP_ANALYSIS_PROCESS_H

#include <atomic>
#include <chrono>
#include <string>
#include <vector>

namespace prenex::lsp {

struct Finished {
  enum Ending : uint8_t {
    Exited,
    Signalled,
    NotStarted,
    /// Its time was up, or it was cancelled.
    Stopped,
    WroteTooMuch,
  };

  Ending How;
  /// The status, the signal or the errno.
  int Number = 0;
  /// Of a long Errors, only the start and the end are kept.
  std::string Output = {}, Errors = {};
};

/// Starts \p Words without a shell, with no input and in a process group of its
/// own, which is killed at the end. A \p Timeout of 0 is none.
Finished runProcess(std::vector<std::string> Words,
                    std::chrono::seconds Timeout, uint64_t LargestOutputBytes,
                    const std::atomic<bool> &Cancelled);

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_PROCESS_H
