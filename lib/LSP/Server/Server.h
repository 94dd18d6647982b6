//===- Server.h - A language server, from start to exit ---------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_SERVER_SERVER_H
#define PRENEX_LIB_LSP_SERVER_SERVER_H

#include "LSP/Server/Workspace.h"

namespace prenex::lsp {

/// docs/editors.md says what it does. SIGPIPE must be ignored.
class Server {
public:
  /// \p Version is told to the client.
  Server(Language Of, std::string Version, int Input, int Output)
      : Of(std::move(Of)), Version(std::move(Version)), Stream(Input, Output) {}

  /// Serves until `exit`, until the client is gone, or until the descriptor
  /// \p Interrupt can be read. Returns whether `shutdown` came first.
  ///
  /// A command has been ended by then, but solving may still go on. Only the
  /// destructor waits for that.
  llvm::Expected<bool> run(int Interrupt);

private:
  void handle(Message Received);
  void initialize(const Message &Received);
  void fail(const Message &Received, const Fault &Why);

  Language Of;
  std::string Version;
  Channel Stream;
  /// From `initialize` on.
  std::optional<Workspace> Open;
  std::optional<int32_t> ClientProcess;
  bool IsShutDown = false, HasExited = false;
  Worker Background;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_SERVER_SERVER_H
