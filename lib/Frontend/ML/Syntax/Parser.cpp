//===- Parser.cpp - What expressions and patterns share -------------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

/// Some tokens occur only in constructs that we leave out, so wherever one of
/// them stops the parser, that construct is the reason.
void Parser::explainToken() {
  bool AfterKeyword = (Previous.Is >= Tok::And && Previous.Is <= Tok::With) ||
                      Previous.Is == Tok::Semicolon || Previous.Is == Tok::Bang;
  switch (Current.Is) {
  case Tok::Backquote:
  case Tok::VariantType:
    return Report.unsupported(Current.At, "polymorphic variants");
  case Tok::BindingOperator:
    return Report.unsupported(Current.At, "binding operators");
  case Tok::Coercion:
    return Report.unsupported(Current.At, "coercions");
  case Tok::IndexOperator:
    return Report.unsupported(Current.At, "user-defined indexing operators");
  case Tok::Label:
    return Report.unsupported(Current.At, "labelled arguments");
  case Tok::ObjectCopy:
    return Report.unsupported(Current.At, "objects");
  case Tok::Extension:
  case Tok::Percent:
    if (at(Tok::Extension) || AfterKeyword)
      Report.unsupported(Current.At, "extension nodes");
    return;
  default:
    return;
  }
}

SyntaxId Parser::unsupported(StringRef Construct, Span At) {
  Report.unsupported(At ? At : Current.At, Construct);
  return abandon();
}

/// `( + )`.
bool Parser::atOperatorName() const {
  if (!at(Tok::LeftParen))
    return false;
  Token Inside = lookahead();
  bool IsOperator = (Inside.Binds != Level::None && Inside.Is != Tok::Comma &&
                     Inside.Is != Tok::Cons) ||
                    Inside.Is == Tok::Prefix || Inside.Is == Tok::Bang ||
                    Inside.Is == Tok::HashInfix;
  return IsOperator && secondLookahead().Is == Tok::RightParen;
}

Token Parser::valueName() {
  if (!at(Tok::LeftParen))
    return expect(Tok::Lowercase, "a name");
  bool IsOperator = atOperatorName();
  Span Opener = advance().At;
  if (!IsOperator)
    expected("an operator");
  Token Operator = advance();
  Operator.At = Opener.through(advance().At);
  return Operator;
}

bool Parser::atConstructorName() const {
  if (at(Tok::LeftBracket))
    return lookahead().Is == Tok::RightBracket;
  if (!at(Tok::LeftParen))
    return at(Tok::Uppercase) || at(Tok::True) || at(Tok::False);
  Tok Inside = lookahead().Is;
  return Inside == Tok::RightParen || Inside == Tok::Cons;
}

Token Parser::constructorName() {
  if (!atConstructorName())
    expected("a constructor");
  Token Name = advance();
  if (Name.Is == Tok::LeftBracket) {
    Name.Name = Words.Nil;
    advance();
  } else if (Name.Is == Tok::LeftParen) {
    Name.Name = accept(Tok::Cons) ? Words.Cons : Words.Unit;
    close(Tok::RightParen, "')'", Name.At);
  }
  Name.At.End = Previous.At.End;
  return Name;
}

/// `M.N.`, with the last dot.
Parser::NodeList Parser::qualifiers() {
  NodeList Modules;
  while (at(Tok::Uppercase) && lookahead().Is == Tok::Dot) {
    Modules.push_back(leaf(Kind::Name, advance()));
    advance();
  }
  return Modules;
}

SyntaxId Parser::modulePath() {
  uint32_t Begin = here();
  NodeList Modules = qualifiers();
  NameId Name = expect(Tok::Uppercase, "the name of a module").Name;
  return node(Kind::Path, Begin, Modules, Name);
}

SyntaxId Parser::fieldPath() {
  uint32_t Begin = here();
  NodeList Modules = qualifiers();
  NameId Name = expect(Tok::Lowercase, "the name of a field").Name;
  return node(Kind::Path, Begin, Modules, Name);
}

SyntaxId Parser::construct(NameId Name, Span At) {
  return Tree.add(Kind::Construct, At, Tree.add(Kind::Path, At, {}, Name));
}

SyntaxId Parser::cons(uint32_t Begin, SyntaxId Head, Span Operator,
                      SyntaxId Tail) {
  return node(Kind::Construct, Begin,
              {Tree.add(Kind::Path, Operator, {}, Words.Cons),
               node(Kind::Tuple, Begin, {Head, Tail}, {}, /*Flag=*/true)},
              {}, /*Flag=*/true);
}

bool Parser::isBareConstructor(SyntaxId Node) const {
  return Tree.kind(Node) == Kind::Construct && Tree[Node].ChildCount == 1 &&
         !Tree[Node].Parenthesized;
}

SyntaxId Parser::withArgument(SyntaxId Constructor, SyntaxId Argument) {
  return node(Kind::Construct, Tree[Constructor].Begin,
              {Tree.children(Constructor).front(), Argument});
}

SyntaxId Parser::constant() {
  Token Literal = expect(Tok::Literal, "a constant");
  return Tree.add(Kind::Constant, Literal.At, {}, {},
                  static_cast<uint8_t>(Literal.Literal));
}

/// What follows the inside of a parenthesis: an annotation, and the `)`.
SyntaxId Parser::parenthesized(SyntaxId Inner, Span Opener) {
  SyntaxId Type = accept(Tok::Colon) ? type() : SyntaxId();
  close(Tok::RightParen, "')'", Opener);
  if (Type)
    Inner = node(Kind::Annotated, Opener.Begin, {Inner, Type});
  ml::Tree::Node &Enclosed = Tree.edit(Inner);
  // Readers take the parentheses of a tuple to be part of it.
  if (Enclosed.Is == Kind::Tuple && !Enclosed.Parenthesized) {
    Enclosed.Begin = Opener.Begin;
    Enclosed.End = Previous.At.End;
  }
  Enclosed.Parenthesized = true;
  return Inner;
}

/// `[a; b]` or `[|a; b|]`.
SyntaxId Parser::elements(function_ref<SyntaxId()> Element) {
  bool IsList = at(Tok::LeftBracket);
  Tok Closer = IsList ? Tok::RightBracket : Tok::RightArray;
  Span Opener = advance().At;
  NodeList Elements;
  while (!at(Closer)) {
    Elements.push_back(Element());
    if (!accept(Tok::Semicolon))
      break;
  }
  close(Closer, IsList ? "']'" : "'|]'", Opener);
  if (IsList && Elements.empty())
    return construct(Words.Nil, Opener.through(Previous.At));
  return node(IsList ? Kind::List : Kind::Array, Opener.Begin, Elements);
}

/// `l : t = v`. Without a value, it is a node of kind \p Pun for l itself.
SyntaxId Parser::fieldValue(SyntaxId Label, Kind Pun,
                            function_ref<SyntaxId()> Value) {
  SyntaxId Type = accept(Tok::Colon) ? type() : SyntaxId();
  SyntaxId Inner = accept(Tok::Equal)
                       ? Value()
                       : Tree.add(Pun, Tree.at(Label), {}, Tree.name(Label));
  return node(Kind::Field, Tree[Label].Begin, {Label, annotated(Inner, Type)});
}

/// For an annotation that stands apart from \p Inner. \p Type may be none.
SyntaxId Parser::annotated(SyntaxId Inner, SyntaxId Type) {
  return Type ? Tree.add(Kind::Annotated, Tree.at(Inner), {Inner, Type})
              : Inner;
}

/// What may follow \p Modules in both expressions and patterns: a constructor,
/// or something in brackets, for which the modules are opened.
SyntaxId Parser::constructorOrOpen(uint32_t Begin, NodeList Modules,
                                   function_ref<SyntaxId()> Inner) {
  if (Modules.empty() || at(Tok::Uppercase) ||
      (at(Tok::LeftParen) && lookahead().Is == Tok::Cons)) {
    NameId Name = constructorName().Name;
    return node(Kind::Construct, Begin, node(Kind::Path, Begin, Modules, Name));
  }
  if (!at(Tok::LeftParen) && !at(Tok::LeftBracket) && !at(Tok::LeftArray) &&
      !at(Tok::LeftBrace))
    return expected("a name or '(' after the module");
  SyntaxId Last = Modules.pop_back_val();
  SyntaxId Opened =
      Tree.add(Kind::Path, {Begin, Tree[Last].End}, Modules, Tree.name(Last));
  SyntaxId Inside = Inner();
  return node(Kind::LocalOpen, Begin, {Opened, Inside});
}

} // namespace prenex::ml
