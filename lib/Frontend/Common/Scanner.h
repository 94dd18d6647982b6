//===- Scanner.h - A cursor over a program's characters ---------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_SCANNER_H
#define PRENEX_LIB_FRONTEND_COMMON_SCANNER_H

#include "Frontend/Common/Reporter.h"
#include "Support/Text.h"

namespace prenex::frontend {

/// The base of the lexers. It is cheap to copy, which is how they look ahead.
class Scanner {
public:
  explicit Scanner(Reporter &Report)
      : Report(&Report), Start(Report.text().data()), Next(Start),
        End(Report.text().end()) {}

  Reporter &reporter() const { return *Report; }

protected:
  bool atEnd() const { return Next >= End; }
  /// A zero past the end.
  char peek() const { return *Next; }
  char peek(size_t Ahead) const {
    return Ahead < static_cast<size_t>(End - Next) ? Next[Ahead] : '\0';
  }
  llvm::StringRef rest() const {
    return {Next, static_cast<size_t>(End - Next)};
  }
  uint32_t offset() const { return Next - Start; }
  Span spanFrom(uint32_t Begin) const { return {Begin, offset()}; }
  llvm::StringRef textFrom(uint32_t Begin) const {
    return {Start + Begin, offset() - Begin};
  }

  void skip(size_t Count = 1) { Next += std::min<size_t>(Count, End - Next); }
  void skipAll() { Next = End; }
  bool accept(llvm::StringRef Text) {
    bool Matches = startsWith(rest(), Text);
    Next += Matches ? Text.size() : 0;
    return Matches;
  }
  template <typename Predicate> void skipWhile(const Predicate &Holds) {
    const char *At = Next;
    while (At < End && Holds(*At))
      ++At;
    Next = At;
  }

  /// Likewise, if \p Holds refuses the zero that follows the text.
  template <typename Predicate> void skipAllOf(const Predicate &Holds) {
    const char *At = Next;
    while (Holds(*At))
      ++At;
    Next = At;
  }

  /// Refuses the character at the cursor.
  void illegalCharacter() {
    uint32_t Begin = offset();
    llvm::StringRef After = rest();
    char32_t Code = takeCharacter(After);
    Next = After.data();
    Report->syntaxError(spanFrom(Begin),
                        "illegal character " + describeCharacter(Code));
  }

  Reporter *Report;

private:
  const char *Start, *Next, *End;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_SCANNER_H
