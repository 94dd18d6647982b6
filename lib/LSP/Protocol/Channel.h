//===- Channel.h - Messages as frames on two descriptors --------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_PROTOCOL_CHANNEL_H
#define PRENEX_LIB_LSP_PROTOCOL_CHANNEL_H

#include "llvm/ADT/StringRef.h"

#include <optional>
#include <string>

namespace prenex::lsp {

/// Puts `?` for each byte that is not UTF-8, which keeps the columns.
void replaceInvalidBytes(std::string &Text);

class Channel {
public:
  struct Frame {
    /// If not, the bytes up to the next header are passed over.
    bool IsValid;
    std::string Body = {};
  };

  Channel(int Input, int Output) : Input(Input), Output(Output) {}

  int input() const { return Input; }
  /// False once the input has ended or the output has failed.
  bool isOpen() const { return IsOpen; }

  /// Reads once. Call it when the input is ready.
  void receive();
  /// Nothing until a whole frame has been received.
  std::optional<Frame> next();
  void send(std::string Body);

private:
  int Input, Output;
  bool IsOpen = true;
  std::string Received;
  /// How much of that has been handed out.
  size_t Taken = 0;
  /// Of the body whose header has been taken.
  std::optional<uint32_t> Length;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_PROTOCOL_CHANNEL_H
