//===- Reader.h - A document from JSON or CBOR ------------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_READER_H
#define PRENEX_LIB_IR_READ_READER_H

#include "IR/Document/Verifier.h"
#include "prenex/IR/Serialization.h"

namespace prenex {

/// Waits for more input, and sets \p All to what there is, which may have
/// moved. Returns false if there is no more. Of \p All, the first \p Read bytes
/// have been decoded; if they are made fewer, so is \p Read.
using MoreBytes = llvm::function_ref<bool(llvm::StringRef &All, size_t &Read)>;

/// As readDocument, but a long document is read while it arrives, and only its
/// first \p AlwaysKept bytes are sure to stay in \p Bytes. \p Append adds to
/// them, or returns false. \p Following may be null; the items that it is
/// shown lack the hints that are packed, and their spans may not be in bytes.
llvm::Expected<Document> readArriving(detail::Table<char> &Bytes,
                                      llvm::function_ref<bool()> Append,
                                      const ReadOptions &Options,
                                      Follower *Following,
                                      size_t AlwaysKept = 16 << 20);

/// Reads and verifies the document that follows those in \p T. \p Check
/// stands for that of \p Options.
llvm::Error readInto(detail::Tables &T, Verifier &Scopes, llvm::StringRef Bytes,
                     const ReadOptions &Options,
                     llvm::function_ref<std::optional<Flaw>()> Check);

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_READER_H
