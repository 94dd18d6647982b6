//===- Decimal.h - Numbers as text, by the million --------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_DECIMAL_H
#define PRENEX_LIB_SUPPORT_DECIMAL_H

#include "llvm/Support/Compiler.h"
#include "llvm/Support/Endian.h"

#include <array>
#include <bit>
#include <charconv>

namespace prenex {

/// \p At must have room for 20 bytes. Returns the end of the digits.
///
/// A document is mostly variables, which have up to two digits, and offsets,
/// which have up to eight. Within each class there is no branch to mispredict,
/// where std::to_chars took a tenth of a generator's time.
LLVM_ATTRIBUTE_ALWAYS_INLINE char *writeDecimal(uint64_t Number, char *At) {
  // The tens in the low byte, and the units in the high one.
  static constexpr auto Pairs = [] {
    std::array<uint16_t, 100> All = {};
    for (unsigned Each = 0; Each < All.size(); ++Each)
      All[Each] = Each / 10 | Each % 10 << 8;
    return All;
  }();
  constexpr uint64_t Zeros = 0x3030303030303030;
  uint64_t Digits = 0;
  unsigned Width = 2, Skipped = Number < 10;
  if (Number < 100) {
    Digits = Pairs[Number];
  } else if (LLVM_LIKELY(Number < 100'000'000)) {
    uint32_t High = Number / 10'000, Low = Number % 10'000;
    for (uint32_t Pair : {Low % 100, Low / 100, High % 100, High / 100})
      Digits = Digits << 16 | Pairs[Pair];
    Width = 8;
    Skipped = std::countr_zero(Digits) / 8;
  } else {
    return std::to_chars(At, At + 20, Number).ptr;
  }
  llvm::support::endian::write64le(At, (Digits | Zeros) >> 8 * Skipped);
  return At + (Width - Skipped);
}

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_DECIMAL_H
