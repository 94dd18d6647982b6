//===- TableLexer.h - The tokens of a small calculus ------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_TABLELEXER_H
#define PRENEX_LIB_FRONTEND_COMMON_TABLELEXER_H

#include "Frontend/Common/Scanner.h"

#include "llvm/ADT/StringExtras.h"

namespace prenex::frontend {

/// Names, numbers, type variables, `#` comments, and a table of keywords and
/// symbols. \p Kind has End, Name, Number and TypeVariable.
template <typename Kind> class TableLexer : public Scanner {
public:
  struct Token {
    Kind Is = Kind::End;
    /// The text of a name, a number or a type variable.
    NameId Name = {};
    Span At = {0, 0};
  };
  /// A symbol comes before the shorter ones that it starts with.
  struct Entry {
    llvm::StringLiteral Text;
    Kind Is;
  };

  TableLexer(Reporter &Report, Builder &B, llvm::ArrayRef<Entry> Table)
      : Scanner(Report), B(&B), Table(Table) {}

  Token next() {
    for (skipWhile(llvm::isSpace); peek() == '#'; skipWhile(llvm::isSpace))
      skipWhile([](char C) { return C != '\n' && C != '\r'; });
    uint32_t Begin = offset();
    Token Scanned = atEnd() ? Token() : scan();
    if (Report->hasRefused()) {
      skipAll();
      Scanned = {};
    }
    Scanned.At = spanFrom(Begin);
    return Scanned;
  }

private:
  static bool startsName(char C) { return llvm::isAlpha(C) || C == '_'; }

  Token scan() {
    uint32_t Begin = offset();
    Kind Is = Kind::Name;
    if (llvm::isDigit(peek())) {
      Is = Kind::Number;
      skipWhile(llvm::isDigit);
    } else if (startsName(peek(peek() == '\''))) {
      Is = accept("'") ? Kind::TypeVariable : Kind::Name;
      skipWhile([](char C) {
        return startsName(C) || llvm::isDigit(C) || C == '\'';
      });
    }
    llvm::StringRef Word = textFrom(Begin);
    for (const Entry &Each : Table)
      if (Word.empty() ? accept(Each.Text) : Word == Each.Text)
        return {Each.Is};
    if (Word.empty())
      illegalCharacter();
    return {Is, B->name(Word)};
  }

  Builder *B;
  llvm::ArrayRef<Entry> Table;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_TABLELEXER_H
