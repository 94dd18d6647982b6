//===- ParsePatterns.cpp - OCaml's patterns -------------------------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

bool Parser::atSimplePattern() const {
  switch (Current.Is) {
  case Tok::Lowercase:
  case Tok::Uppercase:
  case Tok::Literal:
  case Tok::Underscore:
  case Tok::False:
  case Tok::True:
  case Tok::Hash:
  case Tok::Backquote:
  case Tok::LeftParen:
  case Tok::LeftBracket:
  case Tok::LeftBrace:
  case Tok::LeftArray:
    return true;
  case Tok::Minus:
  case Tok::Plus:
    return Current.At.size() == 1;
  default:
    return false;
  }
}

SyntaxId Parser::pattern(PatternLevel Loosest) {
  return nested([&] { return patternOperators(Loosest); });
}

/// `p as x` is complete once x is read, so any operator may follow it.
SyntaxId Parser::patternOperators(PatternLevel Loosest) {
  uint32_t Begin = here();
  SyntaxId Left = appliedPattern();
  auto Several = [&](Kind Is, Tok Separator, PatternLevel Tighter) {
    NodeList Parts{Left};
    while (accept(Separator))
      Parts.push_back(pattern(Tighter));
    return node(Is, Begin, Parts);
  };
  while (true) {
    if (at(Tok::Cons) && Loosest <= PatternLevel::Cons) {
      Span Operator = advance().At;
      Left = cons(Begin, Left, Operator, pattern(PatternLevel::Cons));
    } else if (at(Tok::Comma) && Loosest <= PatternLevel::Tuple) {
      Left = Several(Kind::Tuple, Tok::Comma, PatternLevel::Cons);
    } else if (at(Tok::Bar) && Loosest <= PatternLevel::Alternatives) {
      Left = Several(Kind::Alternatives, Tok::Bar, PatternLevel::Tuple);
    } else if (Loosest == PatternLevel::Alias && accept(Tok::As)) {
      SyntaxId Name = leaf(Kind::Binder, valueName());
      Left = node(Kind::Alias, Begin, {Left, Name});
    } else {
      return Left;
    }
  }
}

SyntaxId Parser::appliedPattern() {
  uint32_t Begin = here();
  if (at(Tok::Lazy) || at(Tok::Exception)) {
    bool IsLazy = advance().Is == Tok::Lazy;
    SyntaxId Inner = IsLazy ? simplePattern() : pattern(PatternLevel::Apply);
    return node(IsLazy ? Kind::Lazy : Kind::ExceptionPattern, Begin, Inner);
  }
  SyntaxId Head = simplePattern();
  if (!isBareConstructor(Head) ||
      !(atSimplePattern() || at(Tok::Lazy) || at(Tok::Exception)))
    return Head;
  if (at(Tok::LeftParen) && lookahead().Is == Tok::Type)
    return unsupported("GADTs");
  return withArgument(Head, pattern(PatternLevel::Apply));
}

SyntaxId Parser::simplePattern() {
  uint32_t Begin = here();
  switch (atSimplePattern() ? Current.Is : Tok::End) {
  case Tok::Lowercase:
    return leaf(Kind::Binder, advance());
  case Tok::Underscore:
    return leaf(Kind::Wildcard, advance());
  case Tok::Literal:
  case Tok::Minus:
  case Tok::Plus: {
    SyntaxId First = signedConstant();
    if (!accept(Tok::DotDot))
      return First;
    SyntaxId Last = signedConstant();
    return node(Kind::Range, Begin, {First, Last});
  }
  case Tok::Uppercase:
  case Tok::True:
  case Tok::False:
    return constructorOrOpen(Begin, qualifiers(),
                             [&] { return simplePattern(); });
  case Tok::LeftParen: {
    if (atConstructorName())
      return constructorOrOpen(Begin, {}, nullptr);
    if (atOperatorName())
      return leaf(Kind::Binder, valueName());
    Span Opener = advance().At;
    return at(Tok::Module) ? unsupported("first-class modules")
                           : parenthesized(pattern(), Opener);
  }
  case Tok::LeftBracket:
  case Tok::LeftArray:
    return elements([&] { return pattern(); });
  case Tok::LeftBrace:
    return recordPattern();
  case Tok::Hash:
    advance();
    return node(Kind::TypePattern, Begin, typePath());
  case Tok::Backquote: {
    NameId Name = tagName();
    return node(Kind::Tag, Begin, {}, Name);
  }
  default:
    return expected("a pattern");
  }
}

SyntaxId Parser::parameter() {
  if (!atLabel())
    return simplePattern();
  Token Mark = advance();
  bool IsPun = Mark.Is == Tok::Tilde || Mark.Is == Tok::Question;
  bool IsOptional = Mark.Is == Tok::Question || Mark.Is == Tok::OptionalLabel;
  auto Pun = [&] {
    Token Name = expect(Tok::Lowercase, "a label");
    Mark.Name = Name.Name;
    return leaf(Kind::Binder, Name);
  };
  SyntaxId Pattern, Default;
  if (at(Tok::LeftParen) && (IsPun || IsOptional)) {
    Span Opener = advance().At;
    Pattern = IsPun ? Pun() : pattern();
    Pattern = annotated(Pattern, accept(Tok::Colon) ? type() : SyntaxId());
    if (IsOptional && accept(Tok::Equal))
      Default = sequence();
    close(Tok::RightParen, "')'", Opener);
  } else {
    Pattern = IsPun ? Pun() : simplePattern();
  }
  return node(Kind::Labelled, Mark.At.Begin, {Pattern, Default}, Mark.Name,
              IsOptional);
}

SyntaxId Parser::signedConstant() {
  uint32_t Begin = here();
  if ((accept(Tok::Minus) || accept(Tok::Plus)) &&
      (Current.Literal == LiteralKind::Char ||
       Current.Literal == LiteralKind::String))
    return expected("a number");
  SyntaxId Constant = constant();
  Tree.edit(Constant).Begin = Begin;
  return Constant;
}

SyntaxId Parser::recordPattern() {
  Span Opener = advance().At;
  NodeList Parts{SyntaxId()};
  do {
    if (Parts.size() > 1 && accept(Tok::Underscore)) {
      accept(Tok::Semicolon);
      break;
    }
    Parts.push_back(
        fieldValue(fieldPath(), Kind::Binder, [&] { return pattern(); }));
  } while (accept(Tok::Semicolon) && !at(Tok::RightBrace));
  close(Tok::RightBrace, "'}'", Opener);
  return node(Kind::Record, Opener.Begin, Parts);
}

} // namespace prenex::ml
