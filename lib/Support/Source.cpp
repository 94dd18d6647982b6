//===- Source.cpp - Decoding of files -------------------------------------===//

#include "prenex/Support/Source.h"

#include "Support/Text.h"
#include "prenex/Support/Diagnostic.h"

#include <array>

using namespace llvm;

namespace prenex {
namespace {

std::string fromWindows1252(StringRef Bytes) {
  // The code points of the bytes 0x80 to 0x9F; the rest is Latin-1.
  static constexpr std::array<char16_t, 32> Upper = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
      0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
      0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
      0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  std::string Text;
  for (unsigned char Byte : Bytes)
    appendUTF8(Text, Byte >= 0x80 && Byte < 0xA0 ? Upper[Byte - 0x80] : Byte);
  return Text;
}

/// Decodes as far as \p Bytes is valid, and says whether that was all of it.
bool fromUTF16(StringRef Bytes, bool BigEndian, std::string &Text) {
  auto Take = [&]() -> char32_t {
    char32_t Unit = Bytes.bytes_begin()[BigEndian ? 0 : 1] << 8 |
                    Bytes.bytes_begin()[BigEndian ? 1 : 0];
    Bytes = Bytes.drop_front(2);
    return Unit;
  };
  while (Bytes.size() >= 2) {
    char32_t Code = Take();
    if (Code >= 0xD800 && Code < 0xE000) {
      char32_t Low = Bytes.size() >= 2 ? Take() : 0;
      if (Code >= 0xDC00 || Low < 0xDC00 || Low >= 0xE000)
        return false;
      Code = 0x10000 + ((Code - 0xD800) << 10) + (Low - 0xDC00);
    }
    appendUTF8(Text, Code);
  }
  return Bytes.empty();
}

/// Without a byte-order mark, UTF-16 shows by the zero half of its first
/// character, which is ASCII in any program or document.
bool startsWithWideASCII(StringRef Bytes, bool BigEndian) {
  return Bytes.size() >= 2 && Bytes.size() % 2 == 0 &&
         Bytes[BigEndian ? 0 : 1] == 0 && Bytes[BigEndian ? 1 : 0] != 0;
}

} // namespace

Expected<Source> decodeSource(StringRef Name, StringRef Bytes) {
  return adoptSource(Name, Bytes.str());
}

Expected<Source> adoptSource(StringRef Name, std::string Contents) {
  StringRef Bytes = Contents;
  Source Result{isUTF8(Name) ? Name.str() : fromWindows1252(Name), ""};
  // Any transcoding at most triples the size, and spans have 32 bits.
  if (Bytes.size() > UINT32_MAX / 3)
    return inputError({"the file is larger than the limit of 1365 MiB"},
                      Result);

  for (bool BigEndian : {false, true}) {
    if (!Bytes.consume_front(BigEndian ? "\xFE\xFF" : "\xFF\xFE") &&
        !startsWithWideASCII(Bytes, BigEndian))
      continue;
    Result.SavedAs = Encoding::UTF16;
    if (fromUTF16(Bytes, BigEndian, *Result.Text))
      return Result;
    auto End = static_cast<uint32_t>(Result.Text->size());
    return inputError({"the file starts as UTF-16, but is not valid UTF-16 "
                       "from here on",
                       {End, End}},
                      Result);
  }

  Bytes.consume_front("\xEF\xBB\xBF");
  if (isUTF8(Bytes)) {
    Result.Text = std::move(Contents.erase(0, Contents.size() - Bytes.size()));
  } else {
    Result.Text = fromWindows1252(Bytes);
    Result.SavedAs = Encoding::Windows1252;
  }
  return Result;
}

} // namespace prenex
