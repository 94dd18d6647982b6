//===- Decimal.h - Numbers as text, by the million --------------*- C++ -*-===//
//
// A document is mostly variables, which have up to two digits, and offsets,
// which have up to eight. Within each class there is no branch to mispredict,
// where std::to_chars took a tenth of a generator's time.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_SUPPORT_DECIMAL_H
#define PRENEX_LIB_SUPPORT_DECIMAL_H

#include "Support/EightBytes.h"

#include "llvm/Support/Compiler.h"

#include <charconv>
#include <utility>

namespace prenex {

/// \p At must have room for 20 bytes. Returns the end of the digits.
LLVM_ATTRIBUTE_ALWAYS_INLINE char *writeDecimal(uint64_t Number, char *At) {
  // Each step splits all the lanes of a word in two, with the quotient in the
  // lower half. It divides by multiplying with a fraction over a power of two.
  auto Split = [](uint64_t Lanes, uint64_t Quotients, unsigned By,
                  unsigned Bits) {
    return Quotients | (Lanes - Quotients * By) << Bits;
  };
  uint64_t Digits = 0;
  size_t Width = 2, Skipped = Number < 10;
  if (Number < 100) {
    Digits = Split(Number, Number * 103 >> 10, 10, 8);
  } else if (LLVM_LIKELY(Number < 100'000'000)) {
    Digits = Split(Number, static_cast<uint32_t>(Number) / 10'000, 10'000, 32);
    Digits = Split(Digits, Digits * 10'486 >> 20 & 0x7F0000007F, 100, 16);
    Digits = Split(Digits, Digits * 103 >> 10 & 0xF000F000F000F, 10, 8);
    Width = EightBytes::Size;
    Skipped = EightBytes::before(Digits);
  } else {
    return std::to_chars(At, At + 20, Number).ptr;
  }
  llvm::support::endian::write64le(At, (Digits | EightBytes::repeated('0')) >>
                                           8 * Skipped);
  return At + (Width - Skipped);
}

/// The digits that \p Text starts with: how many there are, and their value if
/// there is any.
LLVM_ATTRIBUTE_ALWAYS_INLINE std::pair<size_t, uint32_t>
readDecimal(EightBytes Text) {
  uint64_t Lanes = Text.Word ^ EightBytes::repeated('0');
  size_t Count = EightBytes::before(EightBytes{Lanes}.atLeast(10));
  // With zeros in front, neighbouring lanes are joined three times.
  Lanes <<= (64 - 8 * Count) % 64;
  Lanes = (Lanes * 10 + (Lanes >> 8)) & 0xFF00FF00FF00FF;
  Lanes = (Lanes * 100 + (Lanes >> 16)) & 0xFFFF0000FFFF;
  return {Count, static_cast<uint32_t>(Lanes * 10'000 + (Lanes >> 32))};
}

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_DECIMAL_H
