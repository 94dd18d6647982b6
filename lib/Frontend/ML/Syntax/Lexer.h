//===- Lexer.h - OCaml's tokens ---------------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_LEXER_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_LEXER_H

#include "Frontend/Common/Scanner.h"

namespace prenex::ml {

// clang-format off
enum class Tok : uint8_t {
  End, Lowercase, Uppercase, Literal,
  // Operators that mean nothing else.
  Infix, Prefix, HashInfix,
  // Keywords.
  And, As, Assert, Begin, Class, Constraint, Do, Done, Downto, Else, EndKeyword,
  Exception, External, False, For, Fun, Function, Functor, If, In, Include,
  Lazy, Let, Match, Module, Mutable, New, Nonrec, Object, Of, Open, Private,
  Rec, Sig, Struct, Then, To, True, Try, Type, Val, When, While, With,
  OtherKeyword,
  // Punctuation, and operators with a role in the grammar.
  LeftParen, RightParen, LeftBracket, RightBracket, LeftBrace, RightBrace,
  LeftArray, RightArray, Arrow, LeftArrow, Bar, Bang, Colon, Comma, Cons, Dot,
  DotDot, Equal, Hash, Minus, Percent, Plus, PlusEqual, Quote, Semicolon,
  DoubleSemicolon, Star, Underscore, ColonEqual, Tilde, Question, Less, Greater,
  // `~x:`, `?x:`, `let*`, `and*` and `.%`, each with its name.
  Label, OptionalLabel, LetOperator, AndOperator, IndexOperator,
  // `[>` and `[<` are both VariantType.
  Backquote, Coercion, VariantType,
  // The first tokens of constructs that are not supported.
  Extension, ObjectCopy,
};
// clang-format on

/// The precedence of an infix operator, loosest first.
enum class Level : uint8_t {
  None,
  Assign,
  Tuple,
  Or,
  And,
  Compare,
  Concatenate,
  Cons,
  Add,
  Multiply,
  Power,
  Operand,
};

enum class LiteralKind : uint8_t {
  Int,
  Int32,
  Int64,
  Nativeint,
  Float,
  Char,
  String,
  /// A number with a suffix that OCaml parses, and leaves to preprocessors.
  UnknownSuffix,
};

/// A token without its place, which fits in a register.
struct Lexeme {
  Tok Is = Tok::End;
  Level Binds = Level::None;
  LiteralKind Literal = LiteralKind::Int;
  /// Whether `[@@...]` comes before it, which has ended a definition.
  bool FollowsItemAttribute = false;
  /// For identifiers, keywords and operators.
  NameId Name = {};
};

struct Token : Lexeme {
  Span At = {0, 0};
};

/// Words are interned among the document's names, so that one hash tells a
/// keyword and also gives an identifier the id that its items will use.
class Vocabulary {
public:
  explicit Vocabulary(Builder &B);

  NameId name(llvm::StringRef Text) const { return B.name(Text); }
  llvm::StringRef text(NameId Name) const { return B.text(Name); }
  /// The token for \p Text, whose kind is \p Otherwise unless it is reserved.
  LLVM_ATTRIBUTE_ALWAYS_INLINE Lexeme word(llvm::StringRef Text, Tok Otherwise,
                                           Level Binds = Level::None) const {
    NameId Name = name(Text);
    if (Name.index() < Reserved.size() && Reserved[Name.index()].Name)
      return Reserved[Name.index()];
    return {.Is = Otherwise, .Binds = Binds, .Name = Name};
  }
  /// Whether a value of this name is written in parentheses.
  bool isOperator(NameId Name) const;

private:
  Builder &B;
  /// By name.
  std::vector<Lexeme> Reserved;

public:
  const NameId Nil, Cons, Unit, False, Plus;
};

/// Comments, attributes and line directives are skipped.
class Lexer : public frontend::Scanner {
public:
  Lexer(frontend::Reporter &Report, const Vocabulary &Words,
        uint32_t Offset = 0)
      : Scanner(Report), Words(&Words) {
    skip(Offset);
  }

  Token next();
  /// Goes on to the next `val`, `external`, `type`, `exception`, `module`,
  /// `include` or `open` outside of parentheses, making no tokens.
  void skipToSpecification();

private:
  bool skipAttributes();
  void skipBlanks();
  bool skipLineDirective();
  void skipComment();
  void skipAttribute(Span Opener);

  Token token();
  Token tokenAfterSkipped();
  Lexeme scan();
  Lexeme identifier(bool IsUppercase);
  Lexeme latin1Identifier(uint32_t Begin);
  Lexeme bindingOperator(uint32_t Begin, Tok Keyword);
  Lexeme symbol();
  Lexeme operatorToken();
  Lexeme label();
  LiteralKind number();
  void string(bool InComment);
  void checkEscape(bool InCharacter);
  bool quotedString();
  bool character(bool InComment);
  size_t latin1Letter() const;

  const Vocabulary *Words;
};

/// The characters that the string literal \p Literal stands for, as far as
/// they are ASCII: enough to read a format.
std::string stringValue(llvm::StringRef Literal);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_LEXER_H
