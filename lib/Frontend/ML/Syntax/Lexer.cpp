//===- Lexer.cpp - OCaml's tokens -----------------------------------------===//

#include "Frontend/ML/Syntax/Lexer.h"

#include "Support/ByteSet.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace std::string_view_literals;

namespace prenex::ml {
namespace {

constexpr ByteSet IsIdentifierPart("abcdefghijklmnopqrstuvwxyz"
                                   "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                   "0123456789_'");
constexpr ByteSet IsDelimiterPart("abcdefghijklmnopqrstuvwxyz_");
constexpr ByteSet IsSymbol("!$%&*+-./:<=>?@^|~");
constexpr ByteSet IsSymbolOrHash("!$%&*+-./:<=>?@^|~#");
constexpr ByteSet StartsIndexOperator("!$%&*+-/:=>?@^|");
constexpr ByteSet StartsBindingOperator("$&*+-/<=>@^|");
constexpr ByteSet IsBlank(" \t\n\f");
/// A comment, an attribute, a line directive or a CRLF.
constexpr ByteSet MayStartSkipped("([#\r");
constexpr ByteSet MattersInComment("(*\"{'\0"sv);
constexpr ByteSet IsSimpleEscape("\\'\"ntbr ");

/// The length of the escape that \p Text starts with, after its backslash,
/// and the byte that it stands for. The length is 0 if there is none.
std::pair<size_t, unsigned> byteEscape(StringRef Text) {
  auto Digits = [&](size_t Skipped, size_t Count,
                    unsigned Radix) -> std::pair<size_t, unsigned> {
    StringRef Number = Text.substr(Skipped, Count);
    unsigned Value = 0;
    if (Number.size() < Count || Number.getAsInteger(Radix, Value))
      return {0, 0};
    return {Skipped + Count, Value};
  };
  if (Text.empty())
    return {0, 0};
  if (IsSimpleEscape(Text.front()))
    return {1, isAlpha(Text.front()) ? '\n' : Text.front()};
  if (Text.front() == 'x')
    return Digits(1, 2, 16);
  return Text.front() == 'o' ? Digits(1, 3, 8) : Digits(0, 3, 10);
}

/// The digits of the `u{...}` that \p Text starts with, if it does.
StringRef unicodeEscape(StringRef Text) {
  if (!Text.consume_front("u{"))
    return "";
  StringRef Digits = Text.take_while(isHexDigit);
  return Text.substr(Digits.size(), 1) == "}" ? Digits : "";
}

bool endsInIdentifier(StringRef Text) {
  while (!Text.empty() && isDigit(Text.back()))
    Text = Text.drop_back();
  return !Text.empty() && IsIdentifierPart(Text.back());
}

Lexeme ofKind(Tok Is) { return {.Is = Is}; }

Lexeme literal(LiteralKind Kind) {
  return {.Is = Tok::Literal, .Literal = Kind};
}

} // namespace

//===----------------------------------------------------------------------===//
// What is skipped
//===----------------------------------------------------------------------===//

/// With the blanks around them. Returns whether one was an item's, `[@@...]`.
bool Lexer::skipAttributes() {
  bool OfItem = false;
  for (skipBlanks(); peek() == '[' && peek(1) == '@'; skipBlanks()) {
    skip(2);
    OfItem |= peek() == '@';
    skipAttribute(spanFrom(offset() - 2));
  }
  return OfItem;
}

void Lexer::skipBlanks() {
  while (true) {
    skipAllOf(IsBlank);
    if (peek() == '(' && peek(1) == '*')
      skipComment();
    else if (peek() == '\r' && rest().ltrim('\r').take_front() == "\n")
      skipWhile([](char C) { return C == '\r'; });
    else if (peek() != '#' || !skipLineDirective())
      return;
  }
}

/// `# 12 "file"` at the start of a line, or a first line that starts with `#!`.
bool Lexer::skipLineDirective() {
  if (offset() > 0 && Report->text()[offset() - 1] != '\n')
    return false;
  StringRef Line = rest().take_until([](char C) { return C == '\n'; });
  if (offset() == 0 && startsWith(Line, "#!")) {
    skip(Line.size());
    return true;
  }
  StringRef Number = Line.drop_front().ltrim(" \t");
  StringRef File = Number.drop_while(isDigit).ltrim(" \t");
  if (Number.empty() || !isDigit(Number.front()) || !File.consume_front("\"") ||
      !File.contains('"'))
    return false;
  skip(Line.size());
  return true;
}

/// Strings and characters count inside a comment, so that `"*)"` ends none.
void Lexer::skipComment() {
  uint32_t Begin = offset();
  size_t Depth = 0;
  do {
    uint32_t Plain = offset();
    skipAllOf([](char C) { return !MattersInComment(C); });
    char First = peek();
    if (atEnd())
      return Report->syntaxError({Begin, Begin + 2},
                                 "this comment is not closed");
    if (First == '\'' && endsInIdentifier(textFrom(Plain)))
      skipAllOf(IsIdentifierPart);
    else if (First == '(' && accept("(*"))
      ++Depth;
    else if (First == '*' && accept("*)"))
      --Depth;
    else if (First == '"')
      string(/*InComment=*/true);
    else if (!(First == '{' && quotedString()) &&
             !(First == '\'' && (accept("''") || character(true))))
      skip();
  } while (Depth > 0);
}

//===----------------------------------------------------------------------===//
// Words and symbols
//===----------------------------------------------------------------------===//

/// The length of the letter beyond ASCII at the cursor, or 0. OCaml reads
/// bytes as Latin-1, so only a file that was saved that way has any.
LLVM_ATTRIBUTE_ALWAYS_INLINE size_t Lexer::latin1Letter() const {
  return peek() == '\xC3' && peek(1) != '\x97' && peek(1) != '\xB7' &&
                 Report->source().SavedAs == Encoding::Windows1252
             ? 2
             : 0;
}

LLVM_ATTRIBUTE_ALWAYS_INLINE Lexeme Lexer::identifier(bool IsUppercase) {
  uint32_t Begin = offset();
  skipAllOf(IsIdentifierPart);
  if (LLVM_UNLIKELY(latin1Letter()))
    return latin1Identifier(Begin);
  Lexeme Word = Words->word(textFrom(Begin),
                            IsUppercase ? Tok::Uppercase : Tok::Lowercase);
  return LLVM_UNLIKELY(StartsBindingOperator(peek())) &&
                 (Word.Is == Tok::Let || Word.Is == Tok::And)
             ? bindingOperator(Begin, Word.Is)
             : Word;
}

LLVM_ATTRIBUTE_ALWAYS_INLINE Lexeme Lexer::scan() {
  char First = peek();
  if (isAlpha(First) || First == '_')
    return identifier(/*IsUppercase=*/First <= 'Z');
  if (latin1Letter())
    return latin1Identifier(offset());
  if (isDigit(First))
    return literal(number());
  if (First == '"') {
    string(/*InComment=*/false);
    return literal(LiteralKind::String);
  }
  return atEnd() ? Lexeme() : symbol();
}

LLVM_ATTRIBUTE_ALWAYS_INLINE Token Lexer::token() {
  uint32_t Begin = offset();
  Lexeme Scanned = scan();
  Span At = spanFrom(Begin);
  if (LLVM_UNLIKELY(Report->hasRefused())) {
    skipAll();
    return {{}, At};
  }
  return {Scanned, At};
}

LLVM_ATTRIBUTE_NOINLINE Token Lexer::tokenAfterSkipped() {
  bool FollowsItemAttribute = skipAttributes();
  Token Next = token();
  Next.FollowsItemAttribute = FollowsItemAttribute && !Report->hasRefused();
  return Next;
}

Token Lexer::next() {
  skipAllOf(IsBlank);
  return MayStartSkipped(peek()) && (peek() != '(' || peek(1) == '*')
             ? tokenAfterSkipped()
             : token();
}

void Lexer::skipToSpecification() {
  for (size_t Depth = 0; !atEnd();) {
    char First = peek();
    if (IsIdentifierPart(First)) {
      Lexer AtWord = *this;
      skipAllOf(IsIdentifierPart);
      StringRef Word = textFrom(AtWord.offset());
      if (Depth == 0 &&
          (Word == "val" || Word == "external" || Word == "type" ||
           Word == "exception" || Word == "module" || Word == "include" ||
           Word == "open")) {
        *this = AtWord;
        return;
      }
    } else if (First == '"') {
      string(/*InComment=*/false);
    } else if (First == '(' && peek(1) == '*') {
      skipComment();
    } else {
      Depth += (First == '(') - (First == ')');
      skip();
    }
  }
}

void Lexer::skipAttribute(Span Opener) {
  for (size_t Depth = 1; Depth > 0 && !Report->hasRefused();) {
    skipBlanks();
    char First = peek();
    Tok Is = scan().Is;
    if (Is == Tok::End)
      Report->syntaxError(Opener, "this attribute is not closed");
    Depth += First == '[';
    Depth -= Is == Tok::RightBracket || Is == Tok::RightArray;
  }
  if (Report->hasRefused())
    skipAll();
}

/// The cursor is at its first letter beyond ASCII.
Lexeme Lexer::latin1Identifier(uint32_t Begin) {
  bool IsUppercase = Begin == offset() ? static_cast<uint8_t>(peek(1)) < 0x9F
                                       : textFrom(Begin).front() <= 'Z';
  for (; latin1Letter(); skipAllOf(IsIdentifierPart))
    skip(latin1Letter());
  return {.Is = IsUppercase ? Tok::Uppercase : Tok::Lowercase,
          .Name = Words->name(textFrom(Begin))};
}

Lexeme Lexer::bindingOperator(uint32_t Begin, Tok Keyword) {
  skip();
  skipAllOf(StartsIndexOperator);
  return {.Is = Keyword == Tok::Let ? Tok::LetOperator : Tok::AndOperator,
          .Name = Words->name(textFrom(Begin))};
}

/// `~x:` or `?x:`; else the operator that starts as they do.
Lexeme Lexer::label() {
  StringRef Name = rest().drop_front().take_while(IsIdentifierPart);
  if (Name.empty() || !IsDelimiterPart(Name.front()) ||
      peek(1 + Name.size()) != ':')
    return operatorToken();
  Tok Is = peek() == '~' ? Tok::Label : Tok::OptionalLabel;
  skip(Name.size() + 2);
  return {.Is = Is, .Name = Words->name(Name)};
}

Lexeme Lexer::symbol() {
  auto Take = [&](size_t Length, Tok Is) {
    skip(Length);
    return ofKind(Is);
  };
  char Second = peek(1);
  switch (peek()) {
  case '(':
    return Take(1, Tok::LeftParen);
  case ')':
    return Take(1, Tok::RightParen);
  case ']':
    return Take(1, Tok::RightBracket);
  case '}':
    return Take(1, Tok::RightBrace);
  case '`':
    return Take(1, Tok::Backquote);
  case ',':
    skip();
    return {.Is = Tok::Comma, .Binds = Level::Tuple};
  case ';':
    return Second == ';' ? Take(2, Tok::DoubleSemicolon)
                         : Take(1, Tok::Semicolon);
  case '\'':
    return character(false) ? literal(LiteralKind::Char) : Take(1, Tok::Quote);
  case '[':
    if (Second == '<' || Second == '>')
      return Take(2, Tok::VariantType);
    if (Second == '|')
      return Take(2, Tok::LeftArray);
    if (Second == '%')
      return Take(2, Tok::Extension);
    return Take(1, Tok::LeftBracket);
  case '{':
    if (quotedString())
      return Second == '%' ? ofKind(Tok::Extension)
                           : literal(LiteralKind::String);
    return Second == '<' ? Take(2, Tok::ObjectCopy) : Take(1, Tok::LeftBrace);
  case ':':
    if (Second == ':' || Second == '=') {
      skip(2);
      return Words->word(textFrom(offset() - 2), Tok::Infix);
    }
    return Second == '>' ? Take(2, Tok::Coercion) : Take(1, Tok::Colon);
  case '.':
    if (StartsIndexOperator(Second)) {
      uint32_t Begin = offset();
      skipAllOf(IsSymbol);
      return Words->word(textFrom(Begin), Tok::IndexOperator);
    }
    return Second == '.' ? Take(2, Tok::DotDot) : Take(1, Tok::Dot);
  case '~':
  case '?':
    return label();
  case '|':
    return Second == ']' ? Take(2, Tok::RightArray) : operatorToken();
  default:
    if (IsSymbolOrHash(peek()))
      return operatorToken();
    illegalCharacter();
    return {};
  }
}

/// An operator's first characters give its precedence.
Lexeme Lexer::operatorToken() {
  uint32_t Begin = offset();
  char First = peek(), Second = peek(1);
  if (First == '!' || First == '~' || First == '?' || First == '#') {
    skipAllOf(IsSymbolOrHash);
    return Words->word(textFrom(Begin),
                       First == '#' ? Tok::HashInfix : Tok::Prefix);
  }
  skipAllOf(IsSymbol);
  Level Binds = Level::Compare;
  if (First == '@' || First == '^')
    Binds = Level::Concatenate;
  else if (First == '+' || First == '-')
    Binds = Level::Add;
  else if (First == '*' && Second == '*')
    Binds = Level::Power;
  else if (First == '*' || First == '/' || First == '%')
    Binds = Level::Multiply;
  return Words->word(textFrom(Begin), Tok::Infix, Binds);
}

//===----------------------------------------------------------------------===//
// Literals
//===----------------------------------------------------------------------===//

LiteralKind Lexer::number() {
  uint32_t Begin = offset();
  unsigned Radix = 10;
  if (peek() == '0') {
    char Base = toLower(peek(1));
    unsigned Marked = Base == 'x' ? 16 : Base == 'o' ? 8 : Base == 'b' ? 2 : 0;
    if (hexDigitValue(peek(2)) < Marked) {
      Radix = Marked;
      skip(2);
    }
  }
  auto SkipDigits = [&](unsigned Below) {
    skipWhile([&](char C) { return C == '_' || hexDigitValue(C) < Below; });
  };
  SkipDigits(Radix);

  bool IsFloat = Radix >= 10 && accept(".");
  if (IsFloat)
    SkipDigits(Radix);
  size_t SignLength = peek(1) == '+' || peek(1) == '-';
  if (Radix >= 10 && toLower(peek()) == (Radix == 10 ? 'e' : 'p') &&
      isDigit(peek(1 + SignLength))) {
    IsFloat = true;
    skip(1 + SignLength);
    SkipDigits(10);
  }

  uint32_t SuffixBegin = offset();
  skipAllOf(IsIdentifierPart);
  StringRef Suffix = textFrom(SuffixBegin);
  if (Suffix.empty())
    return IsFloat ? LiteralKind::Float : LiteralKind::Int;
  if (Suffix.size() > 1 || !isAlpha(Suffix[0]) || isHexDigit(Suffix[0]))
    Report->syntaxError(spanFrom(Begin),
                        quoted(textFrom(Begin)) + " is not a number");
  if (IsFloat)
    return LiteralKind::UnknownSuffix;
  return Suffix == "l"   ? LiteralKind::Int32
         : Suffix == "L" ? LiteralKind::Int64
         : Suffix == "n" ? LiteralKind::Nativeint
                         : LiteralKind::UnknownSuffix;
}

void Lexer::string(bool InComment) {
  uint32_t Begin = offset();
  for (skip(); !atEnd(); skip(2)) {
    skipWhile([](char C) { return C != '"' && C != '\\'; });
    if (accept("\""))
      return;
    if (!InComment && !atEnd())
      checkEscape(/*InCharacter=*/false);
  }
  Report->syntaxError({Begin, Begin + 1},
                      InComment ? "this string, inside a comment, is not closed"
                                : "this string is not closed");
}

/// For the backslash at the cursor. In a string, an unknown escape stands for
/// itself.
void Lexer::checkEscape(bool InCharacter) {
  StringRef After = rest().drop_front();
  auto [Length, Value] = byteEscape(After);
  bool IsValid = Length > 0 ? Value <= UINT8_MAX : !InCharacter;
  if (StringRef Digits = unicodeEscape(After);
      !Digits.empty() && !InCharacter) {
    Length = Digits.size() + 3;
    IsValid = Digits.size() <= 6 && !Digits.getAsInteger(16, Value) &&
              Value <= 0x10FFFF && (Value < 0xD800 || Value > 0xDFFF);
  }
  if (!IsValid)
    Report->syntaxError(
        {offset(), offset() + 1 + static_cast<uint32_t>(Length)},
        "illegal escape");
}

/// `{id|...|id}`, or with an extension, `{%name id|...|id}`.
bool Lexer::quotedString() {
  StringRef Opener = rest().drop_front();
  if (Opener.consume_front("%"))
    Opener =
        Opener.ltrim('%')
            .drop_while([](char C) { return IsIdentifierPart(C) || C == '.'; })
            .ltrim(" \t\f");
  StringRef Delimiter = Opener.take_while(IsDelimiterPart);
  StringRef Body = Opener.drop_front(Delimiter.size());
  if (!Body.consume_front("|"))
    return false;
  uint32_t Begin = offset();
  skip(Body.data() - rest().data());
  size_t Length = Body.find(("|" + Delimiter + "}").str());
  if (Length == StringRef::npos)
    Report->syntaxError(spanFrom(Begin), "this string is not closed");
  skip(std::min(Length, Body.size()) + Delimiter.size() + 2);
  return true;
}

bool Lexer::character(bool InComment) {
  StringRef Inside = rest().drop_front(), After = Inside;
  if (After.consume_front("\\")) {
    size_t Length = byteEscape(After).first;
    bool IsClosed = Length > 0 && After.substr(Length, 1) == "'";
    if (!InComment) {
      skip();
      checkEscape(/*InCharacter=*/true);
      if (!IsClosed)
        Report->syntaxError({offset() - 1, offset()},
                            "this character is not closed");
    }
    After = IsClosed ? After.drop_front(Length) : "";
  } else if (After.take_front() == "\r") {
    After = After.ltrim('\r');
    if (!After.consume_front("\n"))
      return false;
  } else if (After.empty() || After.front() == '\'') {
    return false;
  } else if (Report->source().SavedAs == Encoding::Windows1252) {
    // It was one byte when it was saved.
    takeCharacter(After);
  } else {
    After = After.drop_front();
  }
  if (!After.consume_front("'"))
    return false;
  skip(After.data() - rest().data());
  return true;
}

std::string stringValue(StringRef Literal) {
  if (Literal.front() == '{')
    return Literal.split('|').second.rsplit('|').first.str();
  std::string Value;
  for (StringRef Rest = Literal.drop_front().drop_back(); !Rest.empty();) {
    char Next = Rest.front();
    Rest = Rest.drop_front();
    if (Next != '\\') {
      Value += Next;
    } else if (auto [Length, Byte] = byteEscape(Rest); Length > 0) {
      Value += static_cast<char>(Byte);
      Rest = Rest.drop_front(Length);
    } else if (StringRef Digits = unicodeEscape(Rest); !Digits.empty()) {
      Digits.getAsInteger(16, Byte);
      appendUTF8(Value, Byte);
      Rest = Rest.drop_front(Digits.size() + 3);
    } else if (StringRef Line = Rest.ltrim('\r'); Line.consume_front("\n")) {
      Rest = Line.ltrim(" \t");
    } else {
      Value += Next;
    }
  }
  return Value;
}

} // namespace prenex::ml
