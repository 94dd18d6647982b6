//===- Arriving.h - Documents as from a pipe --------------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_FUZZ_ARRIVING_H
#define PRENEX_TOOLS_FUZZ_ARRIVING_H

#include "IR/Read/Reader.h"

namespace prenex {

/// \p Kept, if given, is set to how many of the bytes were kept to the end.
inline llvm::Expected<Document> readInPieces(llvm::StringRef Rest, size_t Step,
                                             size_t *Kept = nullptr,
                                             const ReadOptions &Options = {},
                                             size_t AlwaysKept = 300'000,
                                             Follower *Following = nullptr) {
  detail::Table<char> Bytes;
  auto Append = [&] {
    llvm::StringRef Piece = Rest.take_front(Step);
    Bytes.append(Piece.begin(), Piece.end());
    Rest = Rest.substr(Step);
    return !Piece.empty();
  };
  llvm::Expected<Document> Doc =
      readArriving(Bytes, Append, Options, Following, AlwaysKept);
  if (Kept)
    *Kept = Bytes.size();
  return Doc;
}

} // namespace prenex

#endif // PRENEX_TOOLS_FUZZ_ARRIVING_H
