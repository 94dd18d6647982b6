//===- Replies.h - The server's messages as JSON ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_PROTOCOL_REPLIES_H
#define PRENEX_LIB_LSP_PROTOCOL_REPLIES_H

#include "LSP/Protocol/Types.h"

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/STLExtras.h"

namespace prenex::lsp {

/// From a path to the URI by which the client knows it.
using UriFinder = llvm::function_ref<std::string(llvm::StringRef)>;

/// \name Whole messages
/// \p Id, \p Result and \p Parameters are JSON.
/// @{
std::string response(llvm::StringRef Id, llvm::StringRef Result);
std::string errorResponse(llvm::StringRef Id, const Fault &Why);
std::string notification(llvm::StringRef Name, llvm::StringRef Parameters);
std::string request(uint64_t Id, llvm::StringRef Name);
/// @}

/// \name Results and parameters
/// @{
std::string encodeServer(const Capabilities &Client, llvm::StringRef Version);
std::string encodeLoggedError(llvm::StringRef Text);
std::string encodeReports(llvm::ArrayRef<Report> Reports, llvm::StringRef Uri,
                          std::optional<int32_t> Version,
                          const Capabilities &Client, UriFinder UriOf);
std::string encodeHover(const Hover &Shown, const Capabilities &Client);
std::string encodeLocations(llvm::ArrayRef<Location> Places, UriFinder UriOf);
std::string encodeSymbols(llvm::ArrayRef<Symbol> Symbols, llvm::StringRef Uri,
                          const Capabilities &Client);
std::string encodeHints(llvm::ArrayRef<Hint> Hints);
/// @}

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_PROTOCOL_REPLIES_H
