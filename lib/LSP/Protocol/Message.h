//===- Message.h - What a client tells the server ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_PROTOCOL_MESSAGE_H
#define PRENEX_LIB_LSP_PROTOCOL_MESSAGE_H

#include "LSP/Protocol/Types.h"

namespace prenex::lsp {

enum class Method : uint8_t {
  // Requests.
  Initialize,
  Shutdown,
  Hover,
  Definition,
  References,
  DocumentSymbol,
  InlayHint,
  // Notifications.
  Exit,
  CancelRequest,
  DidOpen,
  DidChange,
  DidClose,
  /// A file on disk has changed, or has been saved.
  DidChangeFiles,
  /// A response, a notification that needs no action, or a malformed message.
  None,
};

struct Edit {
  /// Nothing for the whole text.
  std::optional<Range> At;
  std::string Text;
};

/// It has the parameters of all methods, and each sets its own.
struct Message {
  Method Is = Method::None;
  /// As JSON. Empty unless a response is due.
  std::string Id;
  /// Why it cannot be carried out.
  std::optional<Fault> Failure;

  Capabilities Client;
  std::optional<int32_t> ClientProcess;
  std::string CancelledId;
  std::string Uri;
  int32_t Version = 0;
  std::vector<Edit> Edits;
  Position At;
  Range Within;
  bool IncludesDeclaration = false;
};

Message decodeMessage(std::string Body);

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_PROTOCOL_MESSAGE_H
