//===- Uri.h - Paths and their URIs -----------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_PROTOCOL_URI_H
#define PRENEX_LIB_LSP_PROTOCOL_URI_H

#include "llvm/ADT/StringRef.h"

#include <string>

namespace prenex::lsp {

/// The one path by which the server knows a file: absolute, with the links of
/// its folder resolved. The file need not exist.
std::string canonicalPath(llvm::StringRef Path);

/// Canonical for a file of this machine. Any other URI, such as that of a
/// buffer without a name, stands for itself.
std::string pathOfUri(llvm::StringRef Uri);
std::string uriOfPath(llvm::StringRef Path);

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_PROTOCOL_URI_H
