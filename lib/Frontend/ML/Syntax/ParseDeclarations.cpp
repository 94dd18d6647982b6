//===- ParseDeclarations.cpp - Types, exceptions and values ---------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

SyntaxId Parser::typeDeclarations() {
  uint32_t Begin = advance().At.Begin;
  uint8_t Flags = accept(Tok::Nonrec) ? 0 : IsRecursive;
  NodeList Group;
  do {
    SyntaxId Parameters = typeParameters(), Name = typePath();
    if (Group.empty() && at(Tok::PlusEqual))
      return typeExtension(Begin, Parameters, Name);
    if (!Tree.children(Name).empty())
      return expected("'+='");
    if (at(Tok::ColonEqual) && Reads == FileKind::Program)
      return expected("'='");
    Group.push_back(typeDefinition(Parameters, Name));
  } while (accept(Tok::And));
  if (Tree[Group.front()].Flag & IsDestructive)
    Flags = IsDestructive;
  return node(Kind::Types, Begin, Group, {}, Flags);
}

SyntaxId Parser::typeParameters() {
  uint32_t Begin = here();
  NodeList Parameters;
  if (at(Tok::LeftParen)) {
    Span Opener = advance().At;
    Parameters = separated(Tok::Comma, [&] { return typeParameter(); });
    close(Tok::RightParen, "')'", Opener);
  } else if (at(Tok::Quote) || at(Tok::Underscore) || atVariance()) {
    Parameters.push_back(typeParameter());
  }
  return node(Kind::Parameters, Begin, Parameters);
}

/// What follows the name of a type.
SyntaxId Parser::typeDefinition(SyntaxId Parameters, SyntaxId Name,
                                bool MayReexport) {
  uint8_t Flags = at(Tok::ColonEqual) ? IsDestructive : 0;
  auto AcceptEqual = [&](Tok Equal) {
    if (!accept(Equal))
      return false;
    Flags |= accept(Tok::Private) ? IsPrivate : 0;
    return true;
  };
  SyntaxId Manifest, Representation;
  if (AcceptEqual(Flags ? Tok::ColonEqual : Tok::Equal)) {
    if (!atRepresentation())
      Manifest = type();
    if (!Manifest || (MayReexport && AcceptEqual(Tok::Equal)))
      Representation = representation();
  }
  while (accept(Tok::Constraint)) {
    Flags |= IsConstrained;
    type();
    expect(Tok::Equal, "'='");
    type();
  }
  return Tree.add(Kind::TypeDecl, Tree.at(Name),
                  {Parameters, Manifest, Representation}, Tree.name(Name),
                  Flags);
}

SyntaxId Parser::typeExtension(uint32_t Begin, SyntaxId Parameters,
                               SyntaxId Extended) {
  advance();
  uint8_t Flags = accept(Tok::Private) ? IsPrivate : 0;
  accept(Tok::Bar);
  NodeList Parts = separated(Tok::Bar, [&] {
    return constructorDeclaration(Kind::Constructor, /*MayRebind=*/true);
  });
  Parts.insert(Parts.begin(), {Parameters, Extended});
  return node(Kind::Extension, Begin, Parts, {}, Flags);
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
  return at(Tok::Bar) || at(Tok::LeftBrace) || at(Tok::DotDot) ||
         atConstructorName();
}

SyntaxId Parser::representation() {
  uint32_t Begin = here();
  if (accept(Tok::DotDot))
    return node(Kind::Extensible, Begin);
  if (at(Tok::LeftBrace))
    return fieldDeclarations();
  NodeList Parts;
  if (!accept(Tok::Bar) || atConstructorName())
    Parts = separated(Tok::Bar, [&] {
      return constructorDeclaration(Kind::Constructor, /*MayRebind=*/false);
    });
  return node(Kind::Variant, Begin, Parts);
}

SyntaxId Parser::fieldDeclarations() {
  Span Opener = advance().At;
  NodeList Parts;
  do {
    bool IsMutable = accept(Tok::Mutable);
    Token Name = expect(Tok::Lowercase, "the name of a field");
    expect(Tok::Colon, "':'");
    SyntaxId Type = atPolyType() ? polyType() : type();
    Parts.push_back(
        Tree.add(Kind::FieldDecl, Name.At, Type, Name.Name, IsMutable));
  } while (accept(Tok::Semicolon) && !at(Tok::RightBrace));
  close(Tok::RightBrace, "'}'", Opener);
  return node(Kind::Fields, Opener.Begin, Parts);
}

SyntaxId Parser::constructorDeclaration(Kind Is, bool MayRebind) {
  Token Name = constructorName();
  if (MayRebind && Reads == FileKind::Program && accept(Tok::Equal)) {
    uint32_t Begin = here();
    NodeList Modules = qualifiers();
    NameId Original = constructorName().Name;
    return Tree.add(Kind::Rebind, Name.At,
                    node(Kind::Path, Begin, Modules, Original), Name.Name);
  }
  Token Separator = Current;
  NodeList Arguments;
  if (accept(Tok::Of) || accept(Tok::Colon))
    Arguments = at(Tok::LeftBrace)
                    ? NodeList{fieldDeclarations()}
                    : separated(Tok::Star, [&] { return appliedType(); });
  if (Separator.Is != Tok::Colon)
    return Tree.add(Is, Name.At, Arguments, Name.Name);
  if (accept(Tok::Arrow))
    Arguments.push_back(appliedType());
  erase_if(Arguments,
           [&](SyntaxId Each) { return Tree.kind(Each) == Kind::Fields; });
  return Tree.add(Is, Name.At,
                  unsupportedNode("GADTs", Separator.At, Arguments), Name.Name,
                  /*Flag=*/true);
}

SyntaxId Parser::exceptionDeclaration() {
  advance();
  return constructorDeclaration(Kind::Exception, /*MayRebind=*/true);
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
    Primitive = AtString()
                    ? Tree.add(Kind::Name, Current.At, {},
                               Words.name(stringValue(Report.text(Current.At))))
                    : expected("a string");
    while (AtString())
      advance();
  }
  return node(Kind::External, Keyword.At.Begin, {Type, Primitive}, Name);
}

/// Of `class ...` and `class type ...` in a signature, only the names of the
/// types are kept. The rest is skipped up to the next item.
SyntaxId Parser::classDeclarations() {
  Span Keyword = advance().At;
  accept(Tok::Type);
  NodeList Declared;
  do {
    accept(Tok::OtherKeyword);
    uint32_t Begin = here();
    NodeList Parameters;
    if (Span Opener = Current.At; accept(Tok::LeftBracket)) {
      Parameters = separated(Tok::Comma, [&] { return typeParameter(); });
      close(Tok::RightBracket, "']'", Opener);
    }
    SyntaxId Head = node(Kind::Parameters, Begin, Parameters);
    Token Name = expect(Tok::Lowercase, "the name of a class");
    Declared.push_back(Tree.add(Kind::TypeDecl, Name.At,
                                {Head, unsupportedNode("classes", Name.At)},
                                Name.Name));
    constexpr Tok Enders[] = {
        Tok::And,        Tok::Class,     Tok::DoubleSemicolon,
        Tok::EndKeyword, Tok::Exception, Tok::External,
        Tok::Include,    Tok::Module,    Tok::Open,
        Tok::Type,       Tok::Val};
    for (size_t Depth = 0;
         !at(Tok::End) && (Depth > 0 || Previous.Is == Tok::Let ||
                           !is_contained(Enders, Current.Is));
         advance()) {
      Depth += at(Tok::Object) || at(Tok::LeftParen);
      Depth -= Depth > 0 && (at(Tok::EndKeyword) || at(Tok::RightParen));
    }
  } while (accept(Tok::And));
  return node(Kind::Types, Keyword.Begin, Declared);
}

} // namespace prenex::ml
