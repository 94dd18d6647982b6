//===- Reader.h - A document from JSON or CBOR ------------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_READER_H
#define PRENEX_LIB_IR_READ_READER_H

#include "IR/Document/Verifier.h"
#include "prenex/IR/Serialization.h"

namespace prenex {

/// Waits for more input, and sets its argument to all that has come, which may
/// have moved. Returns false if there is no more.
using MoreBytes = llvm::function_ref<bool(llvm::StringRef &)>;

/// As readDocument, but a long JSON document is read while it arrives.
llvm::Expected<Document> readArriving(MoreBytes More,
                                      const ReadOptions &Options);

/// Reads and verifies the document that follows those in \p T. \p Check
/// stands for that of \p Options.
llvm::Error readInto(detail::Tables &T, Verifier &Scopes, llvm::StringRef Bytes,
                     const ReadOptions &Options,
                     llvm::function_ref<std::optional<Flaw>()> Check);

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_READER_H
