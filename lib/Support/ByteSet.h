//===- ByteSet.h - A class of characters ------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_BYTESET_H
#define PRENEX_LIB_SUPPORT_BYTESET_H

#include <array>
#include <cstdint>
#include <string_view>

namespace prenex {

/// For loops over text, where a test of one byte should be a single load.
class ByteSet {
public:
  constexpr explicit ByteSet(std::string_view All) {
    for (char Byte : All)
      Members[static_cast<uint8_t>(Byte)] = true;
  }
  constexpr explicit ByteSet(bool (*IsMember)(uint8_t)) {
    for (unsigned Byte = 0; Byte < Members.size(); ++Byte)
      Members[Byte] = IsMember(Byte);
  }

  constexpr bool operator()(char Byte) const {
    return Members[static_cast<uint8_t>(Byte)];
  }

private:
  std::array<bool, 256> Members = {};
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_BYTESET_H
