//===- Pipe.h - A pipe that closes itself -----------------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_PIPE_H
#define PRENEX_LIB_LSP_ANALYSIS_PIPE_H

#include <array>
#include <fcntl.h>
#include <unistd.h>
#include <utility>

namespace prenex::lsp {

/// No program that is started inherits it.
class Pipe {
public:
  Pipe() : IsOpen(::pipe2(Ends.data(), O_CLOEXEC) == 0) {}
  Pipe(const Pipe &) = delete;
  Pipe &operator=(const Pipe &) = delete;
  ~Pipe() {
    closeWriteEnd();
    if (IsOpen)
      ::close(Ends[0]);
  }

  /// If not, errno says why.
  bool isOpen() const { return IsOpen; }
  int readEnd() const { return Ends[0]; }
  int writeEnd() const { return Ends[1]; }
  void closeWriteEnd() {
    if (Ends[1] >= 0)
      ::close(std::exchange(Ends[1], -1));
  }

private:
  std::array<int, 2> Ends{-1, -1};
  bool IsOpen;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_PIPE_H
