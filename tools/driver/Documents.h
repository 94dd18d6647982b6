//===- Documents.h - A document as a tool's input ---------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_DOCUMENTS_H
#define PRENEX_TOOLS_DRIVER_DOCUMENTS_H

#include "driver/Tool.h"
#include "prenex/IR/Follower.h"
#include "prenex/Solver/Session.h"

namespace prenex::driver {

/// Reads a document whose predicates are of the standard domains.
llvm::Expected<Document> loadDocument(Tool &Running, llvm::StringRef Path,
                                      Stopwatch &Watch,
                                      Follower *Following = nullptr);

/// Likewise, as the continuation of \p Imports, whose document() it then is.
llvm::Error loadDocument(Tool &Running, llvm::StringRef Path, Session &Imports,
                         Stopwatch &Watch);
llvm::Error importFile(Tool &Running, llvm::StringRef Path, Session &Into);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_DOCUMENTS_H
