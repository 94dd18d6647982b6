//===- ParseItems.cpp - Structures and signatures -------------------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

SyntaxId Parser::nextItem() {
  SyntaxId Item = item(Tok::End);
  return Report.hasRefused() ? SyntaxId() : Item;
}

/// None at \p Closer.
SyntaxId Parser::item(Tok Closer) {
  bool MayBeExpression = std::exchange(AtStart, false);
  while (accept(Tok::DoubleSemicolon))
    MayBeExpression = true;
  if (at(Closer) || at(Tok::End))
    return {};
  return definition(MayBeExpression && Reads == FileKind::Program);
}

SyntaxId Parser::definition(bool MayBeExpression) {
  uint32_t Begin = here();
  bool IsProgram = Reads == FileKind::Program;
  switch (Current.Is) {
  case Tok::Let: {
    if (!IsProgram)
      break;
    Tok Second = lookahead().Is;
    if (MayBeExpression && (Second == Tok::Open || Second == Tok::Exception ||
                            Second == Tok::Module))
      break;
    SyntaxId Bindings = values();
    if (!at(Tok::In))
      return Bindings;
    if (MayBeExpression)
      return node(Kind::Evaluate, Begin, letBody(Bindings));
    Report.syntaxError(Current.At,
                       "this 'in' makes an expression of a "
                       "definition that follows another",
                       {{"put ';;' before this 'let'", {Begin, Begin + 3}}});
    return abandon();
  }
  case Tok::Type:
    return typeDeclarations();
  case Tok::Exception:
    return exceptionDeclaration();
  case Tok::Val:
    return IsProgram ? unsupported("'val' outside a signature") : external();
  case Tok::External:
    return external();
  case Tok::Module:
    return moduleDefinition();
  case Tok::Open:
    return node(Kind::Open, Begin, openedModule());
  case Tok::Include:
    if (!IsProgram)
      return unsupported("'include' in a signature");
    advance();
    return node(Kind::Include, Begin, moduleExpression());
  case Tok::Class:
    return unsupported("classes");
  case Tok::Hash:
    return unsupported("toplevel directives");
  default:
    break;
  }
  if (MayBeExpression && atExpression())
    return node(Kind::Evaluate, Begin, sequence());
  return expected(!IsProgram        ? "a declaration"
                  : MayBeExpression ? "a definition or an expression"
                                    : "a definition or ';;'");
}

SyntaxId Parser::external() {
  Token Keyword = advance();
  NameId Name = valueName().Name;
  expect(Tok::Colon, "':'");
  SyntaxId Type = type(), Primitive;
  auto AtString = [&] {
    return at(Tok::Literal) && Current.Literal == LiteralKind::String;
  };
  if (Keyword.Is == Tok::External) {
    expect(Tok::Equal, "'='");
    Primitive = AtString() ? constant() : expected("a string");
    while (AtString())
      advance();
  }
  return node(Kind::External, Keyword.At.Begin, {Type, Primitive}, Name);
}

SyntaxId Parser::moduleDefinition() {
  uint32_t Begin = advance().At.Begin;
  if (at(Tok::Type))
    return unsupported("module types");
  if (at(Tok::Rec))
    return unsupported("recursive modules");
  NameId Name = accept(Tok::Underscore)
                    ? NameId()
                    : expect(Tok::Uppercase, "the name of a module").Name;
  if (at(Tok::LeftParen))
    return unsupported("functors");
  if (!at(Tok::Colon)) {
    expect(Tok::Equal, "'='");
    return node(Kind::Module, Begin, moduleExpression(), Name);
  }
  if (Reads == FileKind::Program)
    return unsupported("signatures");
  advance();
  if (!at(Tok::Sig))
    return unsupported("module types");
  return node(Kind::Module, Begin, nested([&] { return structure(); }), Name);
}

SyntaxId Parser::moduleExpression() {
  SyntaxId Module = nested([&] {
    if (at(Tok::Struct) && Reads == FileKind::Program)
      return structure();
    if (at(Tok::Functor))
      return unsupported("functors");
    if (!at(Tok::LeftParen))
      return modulePath();
    Span Opener = advance().At;
    if (at(Tok::Val))
      return unsupported("first-class modules");
    SyntaxId Inner = moduleExpression();
    if (at(Tok::Colon))
      return unsupported("signatures");
    close(Tok::RightParen, "')'", Opener);
    return Inner;
  });
  return at(Tok::LeftParen) ? unsupported("functors") : Module;
}

/// `struct ... end` or `sig ... end`.
SyntaxId Parser::structure() {
  Span Opener = advance().At;
  AtStart = true;
  NodeList Items;
  while (SyntaxId Item = item(Tok::EndKeyword))
    Items.push_back(Item);
  close(Tok::EndKeyword, "'end'", Opener);
  return node(Kind::Structure, Opener.Begin, Items);
}

/// `open M` or `open! M`; the result is the path.
SyntaxId Parser::openedModule() {
  advance();
  accept(Tok::Bang);
  Span First = Current.At;
  SyntaxId Opened = moduleExpression();
  return Tree.kind(Opened) == Kind::Structure
             ? unsupported("opening a structure", First)
             : Opened;
}

} // namespace prenex::ml
