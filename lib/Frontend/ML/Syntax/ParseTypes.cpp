//===- ParseTypes.cpp - OCaml's types and their declarations --------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

SyntaxId Parser::type() {
  uint32_t Begin = here();
  SyntaxId Type = arrowType();
  while (accept(Tok::As)) {
    SyntaxId Name = typeVariable();
    Type = node(Kind::AliasedType, Begin, {Type, Name});
  }
  return Type;
}

SyntaxId Parser::arrowType() {
  return nested([&] {
    if (at(Tok::Lowercase) && lookahead().Is == Tok::Colon)
      return unsupported("labelled arguments");
    uint32_t Begin = here();
    NodeList Parts = separated(Tok::Star, [&] { return appliedType(); });
    SyntaxId From =
        Parts.size() == 1 ? Parts.front() : node(Kind::TupleType, Begin, Parts);
    if (!accept(Tok::Arrow))
      return From;
    SyntaxId To = arrowType();
    return node(Kind::ArrowType, Begin, {From, To});
  });
}

SyntaxId Parser::appliedType() {
  uint32_t Begin = here();
  auto AtName = [&] {
    return at(Tok::Lowercase) || at(Tok::Uppercase) || at(Tok::Hash);
  };
  NodeList Arguments;
  if (at(Tok::Quote)) {
    Arguments.push_back(typeVariable());
  } else if (at(Tok::Underscore)) {
    Arguments.push_back(Tree.add(Kind::AnyType, advance().At));
  } else if (at(Tok::LeftParen)) {
    Span Opener = advance().At;
    if (at(Tok::Module))
      return unsupported("first-class modules");
    Arguments = separated(Tok::Comma, [&] { return type(); });
    close(Tok::RightParen, "')'", Opener);
  } else if (!at(Tok::End) && Report.text(Current.At).front() == '<') {
    return unsupported("objects");
  } else if (at(Tok::LeftBracket)) {
    return unsupported("polymorphic variants");
  } else if (!AtName()) {
    return expected("a type");
  }
  while (AtName() || Arguments.size() > 1)
    Arguments = {namedType(Begin, Arguments)};
  return Arguments.front();
}

SyntaxId Parser::namedType(uint32_t Begin, NodeList Arguments) {
  if (at(Tok::Hash))
    return unsupported("objects");
  uint32_t PathBegin = here();
  NodeList Modules = qualifiers();
  if (at(Tok::Uppercase) && lookahead().Is == Tok::LeftParen)
    return unsupported("functors");
  NameId Name = expect(Tok::Lowercase, "the name of a type").Name;
  Arguments.insert(Arguments.begin(),
                   node(Kind::Path, PathBegin, Modules, Name));
  return node(Kind::NamedType, Begin, Arguments);
}

SyntaxId Parser::typeVariable() {
  uint32_t Begin = expect(Tok::Quote, "a type variable").At.Begin;
  if (!accept(Tok::Uppercase))
    expect(Tok::Lowercase, "the name of a type variable");
  return node(Kind::TypeVariable, Begin, {}, Previous.Name);
}

/// `'a.` or `'a 'b`.
bool Parser::atPolyType() const {
  if (!at(Tok::Quote))
    return false;
  Tok Third = secondLookahead().Is;
  return Third == Tok::Dot || Third == Tok::Quote;
}

SyntaxId Parser::polyType() {
  uint32_t Begin = here();
  bool IsAbstract = accept(Tok::Type);
  NodeList Parts;
  do
    Parts.push_back(
        IsAbstract ? leaf(Kind::Name, expect(Tok::Lowercase, "a type name"))
                   : typeVariable());
  while (at(IsAbstract ? Tok::Lowercase : Tok::Quote));
  expect(Tok::Dot, "'.'");
  Parts.push_back(type());
  return node(IsAbstract ? Kind::AbstractType : Kind::PolyType, Begin, Parts);
}

SyntaxId Parser::typeDeclarations() {
  uint32_t Begin = advance().At.Begin;
  bool IsRecursive = !accept(Tok::Nonrec);
  NodeList Group = separated(Tok::And, [&] { return typeDeclaration(); });
  return node(Kind::Types, Begin, Group, {}, IsRecursive);
}

SyntaxId Parser::typeDeclaration() {
  uint32_t Begin = here();
  NodeList Parameters;
  if (at(Tok::LeftParen)) {
    Span Opener = advance().At;
    Parameters = separated(Tok::Comma, [&] { return typeParameter(); });
    close(Tok::RightParen, "')'", Opener);
  } else if (at(Tok::Quote) || at(Tok::Underscore) || atVariance()) {
    Parameters.push_back(typeParameter());
  }
  SyntaxId Head = node(Kind::Parameters, Begin, Parameters);

  bool IsQualified = !qualifiers().empty();
  Token Name = expect(Tok::Lowercase, "the name of a type");
  if (at(Tok::PlusEqual))
    return unsupported("extensible variants");
  if (IsQualified)
    return expected("'+='");
  SyntaxId Manifest, Representation;
  if (accept(Tok::Equal)) {
    if (!atRepresentation())
      Manifest = type();
    if (!Manifest || accept(Tok::Equal))
      Representation = representation();
  }
  if (at(Tok::Constraint))
    return unsupported("constraints on type parameters");
  return Tree.add(Kind::TypeDecl, Name.At, {Head, Manifest, Representation},
                  Name.Name);
}

bool Parser::atVariance() const {
  StringRef Text = Report.text(Current.At);
  return !at(Tok::End) && Text.size() <= 2 &&
         Text.find_first_not_of("+-!") == StringRef::npos;
}

SyntaxId Parser::typeParameter() {
  Sign Declared = Sign::None;
  for (; atVariance(); advance())
    if (StringRef Text = Report.text(Current.At); Text != "!")
      Declared = Text.contains('+') ? Sign::Plus : Sign::Minus;
  SyntaxId Parameter = at(Tok::Underscore)
                           ? Tree.add(Kind::AnyType, advance().At)
                           : typeVariable();
  Tree.edit(Parameter).Flag = static_cast<uint8_t>(Declared);
  return Parameter;
}

bool Parser::atRepresentation() const {
  if (at(Tok::Uppercase)) {
    Tok Second = lookahead().Is;
    return Second != Tok::Dot && Second != Tok::LeftParen;
  }
  return at(Tok::Bar) || at(Tok::LeftBrace) || at(Tok::Private) ||
         at(Tok::DotDot) || atConstructorName();
}

SyntaxId Parser::representation() {
  uint32_t Begin = here();
  if (at(Tok::Private))
    return unsupported("private types");
  if (at(Tok::DotDot))
    return unsupported("extensible variants");
  NodeList Parts;
  if (!at(Tok::LeftBrace)) {
    if (!accept(Tok::Bar) || atConstructorName())
      Parts = separated(
          Tok::Bar, [&] { return constructorDeclaration(Kind::Constructor); });
    return node(Kind::Variant, Begin, Parts);
  }

  Span Opener = advance().At;
  do {
    bool IsMutable = accept(Tok::Mutable);
    Token Name = expect(Tok::Lowercase, "the name of a field");
    expect(Tok::Colon, "':'");
    SyntaxId Type = atPolyType() ? unsupported("polymorphic fields") : type();
    Parts.push_back(
        Tree.add(Kind::FieldDecl, Name.At, Type, Name.Name, IsMutable));
  } while (accept(Tok::Semicolon) && !at(Tok::RightBrace));
  close(Tok::RightBrace, "'}'", Opener);
  return node(Kind::Fields, Begin, Parts);
}

SyntaxId Parser::constructorDeclaration(Kind Is) {
  Token Name = constructorName();
  if (at(Tok::Colon))
    return unsupported("GADTs");
  NodeList Arguments;
  if (accept(Tok::Of)) {
    if (at(Tok::LeftBrace))
      return unsupported("inline records");
    Arguments = separated(Tok::Star, [&] { return appliedType(); });
  }
  return Tree.add(Is, Name.At, Arguments, Name.Name);
}

SyntaxId Parser::exceptionDeclaration() {
  advance();
  SyntaxId Declared = constructorDeclaration(Kind::Exception);
  if (Tree[Declared].ChildCount > 0 || !accept(Tok::Equal))
    return Declared;
  uint32_t Begin = here();
  NodeList Modules = qualifiers();
  NameId Original = constructorName().Name;
  return Tree.add(Kind::Rebind, Tree.at(Declared),
                  node(Kind::Path, Begin, Modules, Original),
                  Tree.name(Declared));
}

} // namespace prenex::ml
