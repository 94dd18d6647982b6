//===- Text.h - UTF-8 text on its way to a person ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_TEXT_H
#define PRENEX_LIB_SUPPORT_TEXT_H

#include "llvm/ADT/StringRef.h"

#include <string>

namespace prenex {

bool isUTF8(llvm::StringRef Bytes);
void appendUTF8(std::string &Text, char32_t Code);

/// Removes the first character of \p Text, which must not be empty. A byte
/// that starts no valid sequence gives U+FFFD.
char32_t takeCharacter(llvm::StringRef &Text);

inline bool isContinuationByte(char Byte) { return (Byte & 0xC0) == 0x80; }

inline bool isControl(char32_t Code) {
  return Code < 0x20 || (Code >= 0x7F && Code < 0xA0);
}

inline bool startsWith(llvm::StringRef Text, llvm::StringRef Prefix) {
  return Text.take_front(Prefix.size()) == Prefix;
}

/// \p Text with everything that could steer a terminal written as an escape,
/// and with \p OnlyASCII, every other character beyond ASCII too.
std::string printable(llvm::StringRef Text, bool OnlyASCII = false);

/// The terminal columns that printable text takes.
unsigned displayWidth(llvm::StringRef Text);

/// \p Text in single quotes, cut short if it is very long. It is valid UTF-8
/// even if \p Text is not.
std::string quoted(llvm::StringRef Text);

/// A character for a message: `'$'` if it is ASCII, `U+200B` if it cannot be
/// seen, and otherwise both, since it may look like another.
std::string describeCharacter(char32_t Code);

/// From \p First to z or Z, then the same with 1, and so on.
std::string letterName(uint32_t Index, char First = 'a');

/// "1 argument", "2 arguments".
std::string counted(uint64_t Count, llvm::StringRef Noun);

/// Finds, among the names offered to it, the one most likely meant.
class SpellChecker {
public:
  explicit SpellChecker(llvm::StringRef Misspelt) : Misspelt(Misspelt) {}

  void consider(llvm::StringRef Candidate);
  /// "did you mean 'x'?", or nothing if no candidate was close.
  std::string suggestion() const;

private:
  llvm::StringRef Misspelt;
  std::string Best;
  unsigned BestDistance = ~0U;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_TEXT_H
