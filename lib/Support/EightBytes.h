//===- EightBytes.h - Scanning text a word at a time ------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_EIGHTBYTES_H
#define PRENEX_LIB_SUPPORT_EIGHTBYTES_H

#include "llvm/Support/Endian.h"

#include <bit>

namespace prenex {

/// A loop over the bytes of a short token mispredicts its end. These tests have
/// no branch: each gives a set of marks, of which only the first is exact.
struct EightBytes {
  static constexpr size_t Size = 8;

  static EightBytes at(const char *First) {
    return {llvm::support::endian::read64le(First)};
  }
  static constexpr uint64_t repeated(uint8_t Byte) {
    return Byte * uint64_t{0x0101010101010101};
  }
  /// How many bytes come before the first mark; 8 if there is none.
  static size_t before(uint64_t Marks) { return std::countr_zero(Marks) / 8; }

  /// \p Bound is at most 0x80, here and in atLeast().
  constexpr uint64_t below(uint8_t Bound) const {
    return (Word - repeated(Bound)) & ~Word & repeated(0x80);
  }
  uint64_t atLeast(uint8_t Bound) const {
    return ((Word + repeated(0x80 - Bound)) | Word) & repeated(0x80);
  }
  constexpr uint64_t equal(char Byte) const {
    return EightBytes{Word ^ repeated(Byte)}.below(1);
  }
  /// Those that cannot stand for themselves in a string of JSON.
  constexpr uint64_t needingEscape() const {
    return below(' ') | equal('"') | equal('\\');
  }

  /// The first byte is the lowest.
  uint64_t Word;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_EIGHTBYTES_H
