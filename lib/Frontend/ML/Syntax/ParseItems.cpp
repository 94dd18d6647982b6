//===- ParseItems.cpp - Structures and signatures -------------------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

SyntaxId Parser::nextItem() {
  SyntaxId Item = item(Tok::End);
  return Report.hasRefused() ? SyntaxId() : Item;
}

SyntaxId Parser::nextItemInOutline() {
  if (!at(Tok::Val) && !at(Tok::External))
    return nextItem();
  uint32_t Begin = advance().At.Begin;
  NameId Name = valueName().Name;
  lexer().skipToSpecification();
  advance();
  return node(Kind::External, Begin, {}, Name);
}

/// None at \p Closer.
SyntaxId Parser::item(Tok Closer) {
  bool MayBeExpression = std::exchange(AtStart, false);
  while (accept(Tok::DoubleSemicolon))
    MayBeExpression = true;
  if (at(Closer) || at(Tok::End))
    return {};
  return Reads == FileKind::Program ? definition(MayBeExpression)
                                    : specification();
}

SyntaxId Parser::definition(bool MayBeExpression) {
  uint32_t Begin = here();
  switch (Current.Is) {
  case Tok::Let: {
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
    return unsupported("'val' outside a signature");
  case Tok::External:
    return external();
  case Tok::Module:
    return moduleDefinition();
  case Tok::Open:
    return node(Kind::Open, Begin, openedModule());
  case Tok::Include:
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
  return expected(MayBeExpression ? "a definition or an expression"
                                  : "a definition or ';;'");
}

SyntaxId Parser::specification() {
  uint32_t Begin = here();
  switch (Current.Is) {
  case Tok::Type:
    return typeDeclarations();
  case Tok::Exception:
    return exceptionDeclaration();
  case Tok::Val:
  case Tok::External:
    return external();
  case Tok::Module:
    return moduleSpecification();
  case Tok::Open:
    return node(Kind::Open, Begin, openedModule());
  case Tok::Include:
    advance();
    return node(Kind::IncludeType, Begin, moduleType());
  case Tok::Class:
    return classDeclarations();
  case Tok::Extension:
    return extensionNode();
  default:
    return expected("a declaration");
  }
}

/// `struct ... end` or `sig ... end`.
SyntaxId Parser::items(FileKind Of) {
  Span Opener = advance().At;
  FileKind Outer = std::exchange(Reads, Of);
  AtStart = true;
  NodeList Items;
  while (SyntaxId Item = item(Tok::EndKeyword))
    Items.push_back(Item);
  close(Tok::EndKeyword, "'end'", Opener);
  Reads = Outer;
  return node(Of == FileKind::Program ? Kind::Structure : Kind::Signature,
              Opener.Begin, Items);
}

} // namespace prenex::ml
