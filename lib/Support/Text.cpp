//===- Text.cpp - UTF-8 text on its way to a person -----------------------===//

#include "Support/Text.h"

#include "Support/EightBytes.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Unicode.h"
#include "llvm/Support/UnicodeCharRanges.h"

#include <algorithm>
#include <array>

using namespace llvm;

namespace prenex {
namespace {

constexpr size_t LongestQuotedName = 80;

bool reordersText(char32_t Code) {
  return (Code >= 0x2028 && Code <= 0x202E) ||
         (Code >= 0x2066 && Code <= 0x2069);
}

/// Spaces, fillers and marks of formatting, beyond ASCII.
bool isBlank(char32_t Code) {
  static constexpr sys::UnicodeCharRange Ranges[] = {
      {0x00A0, 0x00A0}, {0x00AD, 0x00AD},  {0x061C, 0x061C}, {0x115F, 0x1160},
      {0x1680, 0x1680}, {0x180B, 0x180F},  {0x2000, 0x200F}, {0x2028, 0x202F},
      {0x205F, 0x206F}, {0x2800, 0x2800},  {0x3000, 0x3000}, {0x3164, 0x3164},
      {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF},  {0xFFA0, 0xFFA0}, {0xFFF0, 0xFFFB},
      {0xFFFE, 0xFFFF}, {0xE0000, 0xE0FFF}};
  return sys::UnicodeCharSet(Ranges).contains(Code);
}

/// Swapping two neighbours is one slip of the fingers, but two edits.
bool differsByOneSwap(StringRef A, StringRef B) {
  if (A.size() != B.size())
    return false;
  size_t At = std::mismatch(A.begin(), A.end(), B.begin()).first - A.begin();
  return At + 1 < A.size() && A[At] == B[At + 1] && A[At + 1] == B[At] &&
         A.drop_front(At + 2) == B.drop_front(At + 2);
}

} // namespace

bool isUTF8(StringRef Bytes) {
  for (const char *Next = Bytes.begin(), *End = Bytes.end(); Next != End;) {
    if (static_cast<size_t>(End - Next) >= EightBytes::Size &&
        !EightBytes::at(Next).atLeast(0x80)) {
      Next += EightBytes::Size;
      continue;
    }
    const auto *First = reinterpret_cast<const UTF8 *>(Next);
    if (!isASCII(*Next) && !isLegalUTF8Sequence(First, Bytes.bytes_end()))
      return false;
    Next += isASCII(*Next) ? 1 : getNumBytesForUTF8(*First);
  }
  return true;
}

void appendUTF8(std::string &Text, char32_t Code) {
  if (Code < 0x80)
    return Text.push_back(static_cast<char>(Code));
  std::array<char, UNI_MAX_UTF8_BYTES_PER_CODE_POINT> Bytes;
  char *End = Bytes.data();
  ConvertCodePointToUTF8(Code, End);
  Text.append(Bytes.data(), End);
}

char32_t takeCharacter(StringRef &Text) {
  const UTF8 *Next = Text.bytes_begin();
  UTF32 Code = *Next;
  if (Code < 0x80) {
    ++Next;
  } else if (convertUTF8Sequence(&Next, Text.bytes_end(), &Code,
                                 strictConversion) != conversionOK) {
    Text = Text.drop_front();
    return UNI_REPLACEMENT_CHAR;
  }
  Text = Text.drop_front(Next - Text.bytes_begin());
  return Code;
}

std::string printable(StringRef Text, bool OnlyASCII) {
  if (all_of(Text, [](char Byte) { return isPrint(Byte); }))
    return Text.str();
  std::string Result;
  while (!Text.empty()) {
    char32_t Code = takeCharacter(Text);
    if (isControl(Code) || reordersText(Code) || (OnlyASCII && Code > 0x7F))
      Result += "\\u{" + utohexstr(Code) + "}";
    else
      appendUTF8(Result, Code);
  }
  return Result;
}

unsigned displayWidth(StringRef Text) {
  unsigned Width = 0;
  while (!Text.empty()) {
    StringRef Before = Text;
    char32_t Code = takeCharacter(Text);
    // LLVM's tables predate emoji, which terminals show two columns wide.
    if (Code >= 0x1F300 && Code < 0x1FB00) {
      Width += 2;
      continue;
    }
    int Columns =
        Code < 0x80
            ? 1
            : sys::unicode::columnWidthUTF8(Before.drop_back(Text.size()));
    Width += Columns < 0 ? 1 : Columns;
  }
  return Width;
}

std::string quoted(StringRef Text) {
  std::string Quoted = "'";
  while (!Text.empty() && Quoted.size() <= LongestQuotedName)
    appendUTF8(Quoted, takeCharacter(Text));
  return Quoted + (Text.empty() ? "'" : "...'");
}

std::string describeCharacter(char32_t Code) {
  constexpr size_t FewestDigits = 4;
  std::string Text, Digits = utohexstr(Code);
  appendUTF8(Text, Code);
  Digits.insert(0, FewestDigits - std::min(FewestDigits, Digits.size()), '0');
  if (isControl(Code) || isBlank(Code) || displayWidth(Text) == 0)
    return "U+" + Digits;
  return Code < 0x80 ? quoted(Text) : quoted(Text) + " (U+" + Digits + ")";
}

std::string letterName(uint32_t Index, char First) {
  uint32_t Count = 'z' - toLower(First) + 1;
  std::string Name(1, static_cast<char>(First + Index % Count));
  return Index < Count ? Name : Name + utostr(Index / Count);
}

std::string counted(uint64_t Count, StringRef Noun) {
  return utostr(Count) + " " + Noun.str() + (Count == 1 ? "" : "s");
}

void SpellChecker::consider(StringRef Candidate) {
  if (Misspelt.size() > LongestQuotedName || Candidate == Misspelt)
    return;
  unsigned Tolerated = Misspelt.size() < 3 ? 0 : Misspelt.size() < 6 ? 1 : 2;
  unsigned Distance = 1;
  if (Misspelt.equals_insensitive(Candidate))
    Distance = 0;
  else if (!differsByOneSwap(Misspelt, Candidate))
    Distance = Misspelt.edit_distance(Candidate, true, Tolerated + 1);
  if (Distance > Tolerated)
    return;
  // Ties go by spelling, so the order of the candidates does not matter.
  if (Distance < BestDistance ||
      (Distance == BestDistance && Candidate < Best)) {
    Best = Candidate.str();
    BestDistance = Distance;
  }
}

std::string SpellChecker::suggestion() const {
  return Best.empty() ? "" : "did you mean " + quoted(Best) + "?";
}

} // namespace prenex
