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
  case Tok::ObjectCopy:
    return Report.unsupported(Current.At, "copies of objects");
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

SyntaxId Parser::unsupportedNode(StringRef Construct, Span At,
                                 ArrayRef<SyntaxId> Parts) {
  return Tree.add(Kind::Unsupported, At, Parts, Words.name(Construct));
}

/// Skips `[%...]` or `{%...|...|}`.
SyntaxId Parser::extensionNode() {
  Span Opener = Current.At;
  for (size_t Depth = 0; !at(Tok::End);) {
    Depth += Report.text(Current.At).front() == '[';
    Depth -= at(Tok::RightBracket) || at(Tok::RightArray);
    advance();
    if (Depth == 0)
      return unsupportedNode("extension nodes", Opener);
  }
  return expected("']'", Opener);
}

bool Parser::atLabel() const {
  return at(Tok::Tilde) || at(Tok::Question) || at(Tok::Label) ||
         at(Tok::OptionalLabel);
}

static bool opensIndex(Tok Is) {
  return Is == Tok::LeftParen || Is == Tok::LeftBracket || Is == Tok::LeftBrace;
}

void Parser::closeBracket(const Token &Opener) {
  if (!opensIndex(Opener.Is))
    expected("a bracket");
  else if (Opener.Is == Tok::LeftParen)
    close(Tok::RightParen, "')'", Opener.At);
  else if (Opener.Is == Tok::LeftBracket)
    close(Tok::RightBracket, "']'", Opener.At);
  else
    close(Tok::RightBrace, "'}'", Opener.At);
}

/// `.%()`, `.%[;..]<-` and so on.
NameId Parser::indexOperatorName(NameId Operator, Tok Opener, bool HasMany,
                                 bool Assigns) {
  StringRef Brackets = Opener == Tok::LeftParen     ? "()"
                       : Opener == Tok::LeftBracket ? "[]"
                                                    : "{}";
  return Words.name((Words.text(Operator) + Brackets.take_front() +
                     (HasMany ? ";.." : "") + Brackets.take_back() +
                     (Assigns ? "<-" : ""))
                        .str());
}

/// `( + )`.
bool Parser::atOperatorName() const {
  if (!at(Tok::LeftParen))
    return false;
  Token Inside = lookahead();
  if (Inside.Is == Tok::IndexOperator)
    return true;
  bool IsOperator = (Inside.Binds != Level::None && Inside.Is != Tok::Comma &&
                     Inside.Is != Tok::Cons) ||
                    Inside.Is == Tok::Prefix || Inside.Is == Tok::Bang ||
                    Inside.Is == Tok::HashInfix ||
                    Inside.Is == Tok::LetOperator ||
                    Inside.Is == Tok::AndOperator;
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
  if (Operator.Is == Tok::IndexOperator) {
    Token Bracket = advance();
    bool HasMany = accept(Tok::Semicolon);
    if (HasMany)
      expect(Tok::DotDot, "'..'");
    closeBracket(Bracket);
    Operator.Name = indexOperatorName(Operator.Name, Bracket.Is, HasMany,
                                      accept(Tok::LeftArrow));
  }
  close(Tok::RightParen, "')'", Opener);
  Operator.At = Opener.through(Previous.At);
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
  Kind Is = Tree.kind(Node);
  return (Is == Kind::Construct || Is == Kind::Tag) &&
         Tree[Node].ChildCount == (Is == Kind::Construct) &&
         !Tree[Node].Parenthesized;
}

SyntaxId Parser::withArgument(SyntaxId Constructor, SyntaxId Argument) {
  if (Tree.kind(Constructor) == Kind::Tag)
    return node(Kind::Tag, Tree[Constructor].Begin, Argument,
                Tree.name(Constructor));
  return node(Kind::Construct, Tree[Constructor].Begin,
              {Tree.children(Constructor).front(), Argument});
}

SyntaxId Parser::constant() {
  Token Literal = expect(Tok::Literal, "a constant");
  return Tree.add(Kind::Constant, Literal.At, {}, {},
                  static_cast<uint8_t>(Literal.Literal));
}

/// What follows the inside of a parenthesis: an annotation, and the `)`.
SyntaxId Parser::parenthesized(SyntaxId Inner, Span Opener, bool IsExpression) {
  SyntaxId Type = annotation([&] { return type(); });
  if (!IsExpression && Type && Tree.kind(Type) == Kind::Coercion)
    Report.syntaxError(Tree.at(Type), "a pattern cannot be coerced");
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
  SyntaxId Type = Pun == Kind::Variable ? annotation([&] { return type(); })
                  : accept(Tok::Colon)  ? type()
                                        : SyntaxId();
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
