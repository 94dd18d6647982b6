//===- Arriving.h - Documents as from a pipe --------------------*- C++ -*-===//

#ifndef PRENEX_UNITTESTS_IR_ARRIVING_H
#define PRENEX_UNITTESTS_IR_ARRIVING_H

#include "IR/Read/Reader.h"

namespace prenex::test {

/// \p Kept, if given, is set to how many of the bytes were kept to the end.
inline llvm::Expected<Document> readInPieces(llvm::StringRef Rest, size_t Step,
                                             size_t *Kept = nullptr) {
  detail::Table<char> Bytes;
  auto Append = [&] {
    llvm::StringRef Piece = Rest.take_front(Step);
    Bytes.append(Piece.begin(), Piece.end());
    Rest = Rest.substr(Step);
    return !Piece.empty();
  };
  llvm::Expected<Document> Doc =
      readArriving(Bytes, Append, {}, /*AlwaysKept=*/300'000);
  if (Kept)
    *Kept = Bytes.size();
  return Doc;
}

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_IR_ARRIVING_H
