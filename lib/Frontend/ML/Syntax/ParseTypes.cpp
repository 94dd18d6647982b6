//===- ParseTypes.cpp - OCaml's types -------------------------------------===//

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
    uint32_t Begin = here();
    bool IsOptional = at(Tok::OptionalLabel) || accept(Tok::Question);
    NameId Label;
    if (at(Tok::OptionalLabel)) {
      Label = advance().Name;
    } else if (IsOptional ||
               (at(Tok::Lowercase) && lookahead().Is == Tok::Colon)) {
      Label = expect(Tok::Lowercase, "a label").Name;
      expect(Tok::Colon, "':'");
    }
    uint32_t FromBegin = here();
    SyntaxId From = appliedType();
    if (accept(Tok::Star)) {
      NodeList Parts = separated(Tok::Star, [&] { return appliedType(); });
      Parts.insert(Parts.begin(), From);
      From = node(Kind::TupleType, FromBegin, Parts);
    }
    if (!Label && !at(Tok::Arrow))
      return From;
    expect(Tok::Arrow, "'->'");
    SyntaxId To = arrowType();
    return node(Kind::ArrowType, Begin, {From, To}, Label, IsOptional);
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
    if (accept(Tok::Module)) {
      Arguments.push_back(unsupportedNode("first-class modules", Previous.At));
      moduleType();
    } else {
      Arguments = separated(Tok::Comma, [&] { return type(); });
    }
    close(Tok::RightParen, "')'", Opener);
  } else if (at(Tok::Less)) {
    Arguments.push_back(objectType());
  } else if (at(Tok::LeftBracket) || at(Tok::VariantType)) {
    Arguments.push_back(variantType());
  } else if (at(Tok::Extension)) {
    Arguments.push_back(extensionNode());
  } else if (!AtName()) {
    return expected("a type");
  }
  while (AtName() || Arguments.size() > 1)
    Arguments = {namedType(Begin, Arguments)};
  return Arguments.front();
}

SyntaxId Parser::namedType(uint32_t Begin, NodeList Arguments) {
  if (accept(Tok::Hash)) {
    Span At = Previous.At;
    typePath();
    return unsupportedNode("classes", At, Arguments);
  }
  Arguments.insert(Arguments.begin(), typePath());
  return node(Kind::NamedType, Begin, Arguments);
}

SyntaxId Parser::typePath() {
  uint32_t Begin = here();
  NodeList Modules = appliedQualifiers();
  NameId Name = expect(Tok::Lowercase, "the name of a type").Name;
  return node(Kind::Path, Begin, Modules, Name);
}

NameId Parser::tagName() {
  expect(Tok::Backquote, "a tag");
  if (!accept(Tok::Uppercase))
    expect(Tok::Lowercase, "the name of a tag");
  return Previous.Name;
}

SyntaxId Parser::variantType() {
  Span Opener = advance().At;
  Bounds Has = Previous.Is == Tok::LeftBracket ? Bounds::Exactly
               : Report.text(Opener) == "[>"   ? Bounds::AtLeast
                                               : Bounds::AtMost;
  auto AcceptAmpersand = [&] {
    return Report.text(Current.At) == "&" && accept(Tok::Infix);
  };
  NodeList Parts;
  bool HasBar = accept(Tok::Bar);
  for (bool More = HasBar || Has != Bounds::AtLeast || !at(Tok::RightBracket);
       More; More = accept(Tok::Bar)) {
    if (!at(Tok::Backquote)) {
      Parts.push_back(type());
      continue;
    }
    uint32_t Begin = here();
    NameId Name = tagName();
    SyntaxId Argument;
    if (accept(Tok::Of)) {
      NodeList Types;
      if (Report.text(Current.At) != "&")
        Types.push_back(type());
      bool IsConjunction = false;
      for (; AcceptAmpersand(); IsConjunction = true)
        Types.push_back(type());
      Argument = IsConjunction || Types.empty()
                     ? unsupportedNode("'&' in the type of a tag",
                                       {Begin, Previous.At.End}, Types)
                     : Types.front();
    }
    Parts.push_back(node(Kind::Tag, Begin, Argument, Name));
  }
  if (Has == Bounds::AtMost && accept(Tok::Greater))
    do {
      uint32_t Begin = here();
      NameId Name = tagName();
      Parts.push_back(node(Kind::Name, Begin, {}, Name));
    } while (at(Tok::Backquote));
  close(Tok::RightBracket, "']'", Opener);
  return node(Kind::VariantType, Opener.Begin, Parts, {},
              static_cast<uint8_t>(Has));
}

SyntaxId Parser::objectType() {
  Span Opener = advance().At;
  NodeList Parts;
  for (bool More = true; More && !at(Tok::Greater) && !accept(Tok::DotDot);
       More = accept(Tok::Semicolon)) {
    if (!at(Tok::Lowercase) || lookahead().Is != Tok::Colon) {
      Parts.push_back(type());
      continue;
    }
    Token Name = advance();
    advance();
    SyntaxId Type = atPolyType()
                        ? unsupportedNode("polymorphic methods", Name.At,
                                          {Tree.children(polyType()).back()})
                        : type();
    Parts.push_back(node(Kind::Method, Name.At.Begin, Type, Name.Name));
  }
  Bounds Has = Previous.Is == Tok::DotDot ? Bounds::AtLeast : Bounds::Exactly;
  close(Tok::Greater, "'>'", Opener);
  return node(Kind::ObjectType, Opener.Begin, Parts, {},
              static_cast<uint8_t>(Has));
}

SyntaxId Parser::annotation(function_ref<SyntaxId()> Type) {
  uint32_t Begin = here();
  SyntaxId Stated = accept(Tok::Colon) ? Type() : SyntaxId();
  if (!accept(Tok::Coercion))
    return Stated;
  SyntaxId Target = Type();
  return node(Kind::Coercion, Begin, {Stated, Target});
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

} // namespace prenex::ml
