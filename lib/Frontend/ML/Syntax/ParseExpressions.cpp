//===- ParseExpressions.cpp - OCaml's expressions -------------------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {
namespace {

bool groupsToTheRight(Level Binds) {
  return Binds != Level::Compare && Binds != Level::Add &&
         Binds != Level::Multiply && Binds != Level::Tuple;
}

Level tighterThan(Level Binds) {
  return static_cast<Level>(static_cast<uint8_t>(Binds) + 1);
}

} // namespace

bool Parser::atSimpleExpression() const {
  switch (Current.Is) {
  case Tok::Lowercase:
  case Tok::Uppercase:
  case Tok::Literal:
  case Tok::Prefix:
  case Tok::Bang:
  case Tok::Begin:
  case Tok::False:
  case Tok::True:
  case Tok::New:
  case Tok::LeftParen:
  case Tok::LeftBracket:
  case Tok::LeftBrace:
  case Tok::LeftArray:
    return true;
  default:
    return false;
  }
}

bool Parser::atExpression() const {
  switch (Current.Is) {
  case Tok::Assert:
  case Tok::For:
  case Tok::Fun:
  case Tok::Function:
  case Tok::If:
  case Tok::Lazy:
  case Tok::Let:
  case Tok::Match:
  case Tok::Object:
  case Tok::Try:
  case Tok::While:
  case Tok::Minus:
  case Tok::Plus:
    return true;
  default:
    return atSimpleExpression();
  }
}

SyntaxId Parser::sequence() {
  uint32_t Begin = here();
  SyntaxId First = expression();
  if (!at(Tok::Semicolon))
    return First;
  NodeList Steps{First};
  while (accept(Tok::Semicolon) && atExpression() &&
         !Current.FollowsItemAttribute)
    Steps.push_back(expression());
  return Steps.size() == 1 ? First : node(Kind::Sequence, Begin, Steps);
}

SyntaxId Parser::expression(Level Loosest) {
  return nested([&] { return operators(Loosest); });
}

SyntaxId Parser::operators(Level Loosest) {
  uint32_t Begin = here();
  SyntaxId Left = operand();
  while (Current.Binds >= Loosest && !at(Tok::End)) {
    Token Operator = advance();
    if (Operator.Is == Tok::Comma) {
      NodeList Parts =
          separated(Tok::Comma, [&] { return expression(Level::Or); });
      Parts.insert(Parts.begin(), Left);
      Left = node(Kind::Tuple, Begin, Parts);
      continue;
    }
    SyntaxId Right = expression(groupsToTheRight(Operator.Binds)
                                    ? Operator.Binds
                                    : tighterThan(Operator.Binds));
    Left = Operator.Is == Tok::Cons
               ? cons(Begin, Left, Operator.At, Right)
               : node(Kind::Apply, Begin,
                      {leaf(Kind::Variable, Operator), Left, Right}, {},
                      /*Flag=*/true);
  }
  return Left;
}

/// The constructs that start with a keyword reach as far to the right as they
/// can, so they may be the last operand of any operator.
SyntaxId Parser::operand() {
  switch (Current.Is) {
  case Tok::Let:
    return letExpression();
  case Tok::Fun: {
    uint32_t Begin = advance().At.Begin;
    if (!atSimplePattern())
      return expected("a parameter");
    SyntaxId Function = function(Tok::Arrow);
    Tree.edit(Function).Begin = Begin;
    return Function;
  }
  case Tok::Function:
    return matching(Kind::Function);
  case Tok::Match:
    return matching(Kind::Match);
  case Tok::Try:
    return matching(Kind::Try);
  case Tok::If:
    return conditional();
  case Tok::While:
  case Tok::For:
    return loop();
  case Tok::Assert:
  case Tok::Lazy: {
    Token Keyword = advance();
    SyntaxId Inner = simpleExpression();
    return node(Keyword.Is == Tok::Lazy ? Kind::Lazy : Kind::Assert,
                Keyword.At.Begin, Inner);
  }
  case Tok::Minus:
  case Tok::Plus:
    return signedOperand();
  case Tok::Object:
    return unsupported("objects");
  default:
    return application();
  }
}

/// A sign belongs to a number that it stands before, and else is `~-`.
SyntaxId Parser::signedOperand() {
  Token Sign = advance();
  SyntaxId Operand = expression(Level::Operand);
  StringRef Spelling = Words.text(Sign.Name);
  auto Literal = static_cast<LiteralKind>(Tree[Operand].Flag);
  if (Tree.kind(Operand) == Kind::Constant &&
      (Literal == LiteralKind::Float ||
       (Literal < LiteralKind::Float && Spelling.size() == 1)))
    return node(Kind::Constant, Sign.At.Begin, {}, {}, Tree[Operand].Flag);
  Sign.Name = Words.name(("~" + Spelling).str());
  return node(Kind::Apply, Sign.At.Begin,
              {leaf(Kind::Variable, Sign), Operand});
}

SyntaxId Parser::application() {
  uint32_t Begin = here();
  SyntaxId Head = simpleExpression(/*MayAssign=*/true);
  if (!atSimpleExpression())
    return Head;
  if (isBareConstructor(Head))
    return withArgument(Head, simpleExpression());
  NodeList Parts{Head};
  while (atSimpleExpression())
    Parts.push_back(simpleExpression());
  return node(Kind::Apply, Begin, Parts);
}

/// With \p MayAssign, also `e.l <- v` and its like.
SyntaxId Parser::simpleExpression(bool MayAssign) {
  uint32_t Begin = here();
  SyntaxId Simple = atom();
  if (MayAssign && at(Tok::LeftArrow) && Previous.Is == Tok::Lowercase)
    return unsupported("assignment to an instance variable; for a reference, "
                       "write ':='");
  while (true) {
    if (accept(Tok::Dot)) {
      Simple = selection(Begin, Simple, MayAssign);
    } else if (at(Tok::HashInfix)) {
      SyntaxId Operator = leaf(Kind::Variable, advance());
      uint32_t RightBegin = here();
      SyntaxId Right = atom();
      while (accept(Tok::Dot))
        Right = selection(RightBegin, Right, /*MayAssign=*/false);
      Simple = node(Kind::Apply, Begin, {Operator, Simple, Right}, {}, true);
    } else {
      return at(Tok::Hash) ? unsupported("objects") : Simple;
    }
  }
}

/// After the dot. As in OCaml, `a.(i)` is `Array.get a i`, whatever `Array`
/// stands for.
SyntaxId Parser::selection(uint32_t Begin, SyntaxId Base, bool MayAssign) {
  if (at(Tok::LeftBrace))
    return unsupported("big arrays");
  if (!at(Tok::LeftParen) && !at(Tok::LeftBracket)) {
    if (at(Tok::Uppercase) && lookahead().Is == Tok::IndexOperator)
      return unsupported("user-defined indexing operators");
    SyntaxId Label = fieldPath();
    if (!MayAssign || !accept(Tok::LeftArrow))
      return node(Kind::GetField, Begin, {Base, Label});
    SyntaxId Value = expression();
    return node(Kind::SetField, Begin, {Base, Label, Value});
  }

  bool IsArray = at(Tok::LeftParen);
  Span Dot = Previous.At, Opener = advance().At;
  NodeList Parts{{}, Base, sequence()};
  close(IsArray ? Tok::RightParen : Tok::RightBracket, IsArray ? "')'" : "']'",
        Opener);
  bool Assigns = MayAssign && accept(Tok::LeftArrow);
  if (Assigns)
    Parts.push_back(expression());
  Span At = Dot.through(Opener);
  Parts.front() = Tree.add(
      Kind::Variable, At,
      Tree.add(Kind::Name, At, {}, Words.name(IsArray ? "Array" : "String")),
      Words.name(Assigns ? "set" : "get"));
  return node(Kind::Apply, Begin, Parts);
}

SyntaxId Parser::atom() {
  uint32_t Begin = here();
  switch (Current.Is) {
  case Tok::Lowercase:
    return leaf(Kind::Variable, advance());
  case Tok::Literal:
    return constant();
  case Tok::Uppercase:
  case Tok::True:
  case Tok::False: {
    NodeList Modules = qualifiers();
    if (at(Tok::Lowercase) || atOperatorName()) {
      NameId Name = valueName().Name;
      return node(Kind::Variable, Begin, Modules, Name);
    }
    return constructorOrOpen(Begin, Modules, [&] { return atom(); });
  }
  case Tok::Prefix:
  case Tok::Bang: {
    SyntaxId Operator = leaf(Kind::Variable, advance());
    SyntaxId Operand = nested([&] { return atom(); });
    return node(Kind::Apply, Begin, {Operator, Operand});
  }
  case Tok::LeftParen:
    return parenthesizedExpression();
  case Tok::Begin: {
    Span Opener = advance().At;
    SyntaxId Inner = at(Tok::EndKeyword)
                         ? construct(Words.Unit, Opener.through(Current.At))
                         : sequence();
    close(Tok::EndKeyword, "'end'", Opener);
    Tree.edit(Inner).Parenthesized = true;
    return Inner;
  }
  case Tok::LeftBracket:
  case Tok::LeftArray:
    return elements([&] { return expression(); });
  case Tok::LeftBrace:
    return nested([&] { return recordExpression(); });
  case Tok::New:
    return unsupported("objects");
  default:
    return expected("an expression");
  }
}

SyntaxId Parser::parenthesizedExpression() {
  Token Inside = lookahead();
  if (Inside.Is == Tok::RightParen || Inside.Is == Tok::Cons)
    return constructorOrOpen(here(), {}, nullptr);
  if (Inside.Is == Tok::Module)
    return unsupported("first-class modules", Inside.At);
  if (Inside.Is != Tok::Lowercase && atOperatorName())
    return leaf(Kind::Variable, valueName());
  Span Opener = advance().At;
  return parenthesized(sequence(), Opener);
}

SyntaxId Parser::recordExpression() {
  Span Opener = advance().At;
  // A first label and the record before `with` start alike.
  SyntaxId First = simpleExpression();
  NodeList Parts{SyntaxId()};
  if (Tree.kind(First) == Kind::Variable && Previous.Is == Tok::Lowercase &&
      !at(Tok::With)) {
    Tree.edit(First).Is = Kind::Path;
  } else {
    expect(Tok::With, "'with'");
    Parts.front() = std::exchange(First, fieldPath());
  }
  auto Value = [&] { return expression(); };
  Parts.push_back(fieldValue(First, Kind::Variable, Value));
  while (accept(Tok::Semicolon) && !at(Tok::RightBrace))
    Parts.push_back(fieldValue(fieldPath(), Kind::Variable, Value));
  close(Tok::RightBrace, "'}'", Opener);
  return node(Kind::Record, Opener.Begin, Parts);
}

SyntaxId Parser::letExpression() {
  Tok Second = lookahead().Is;
  if (Second != Tok::Open && Second != Tok::Exception && Second != Tok::Module)
    return letBody(values());
  Span Opener = advance().At;
  if (Second == Tok::Module)
    return unsupported("local modules");
  SyntaxId Head = Second == Tok::Open ? openedModule() : exceptionDeclaration();
  close(Tok::In, "'in'", Opener);
  SyntaxId Body = sequence();
  return node(Second == Tok::Open ? Kind::LocalOpen : Kind::LetException,
              Opener.Begin, {Head, Body});
}

SyntaxId Parser::letBody(SyntaxId Bindings) {
  uint32_t Begin = Tree[Bindings].Begin;
  close(Tok::In, "'in'", {Begin, Begin + 3});
  SyntaxId Body = sequence();
  return node(Kind::Let, Begin, {Bindings, Body});
}

SyntaxId Parser::values() {
  uint32_t Begin = advance().At.Begin;
  bool IsRecursive = accept(Tok::Rec);
  NodeList Bindings = separated(Tok::And, [&] { return binding(); });
  return node(Kind::Values, Begin, Bindings, {}, IsRecursive);
}

SyntaxId Parser::binding() {
  uint32_t Begin = here();
  SyntaxId Pattern = pattern();
  ml::Tree::Node Left = Tree[Pattern];
  bool IsName = Left.Is == Kind::Binder && !Left.Parenthesized;
  if (IsName && atSimplePattern()) {
    SyntaxId Function = function(Tok::Equal);
    return node(Kind::Binding, Begin, {Pattern, Function});
  }

  bool IsCompound = Left.Is == Kind::Tuple || Left.Is == Kind::Alias ||
                    Left.Is == Kind::Alternatives || Left.Is == Kind::Lazy ||
                    (Left.Is == Kind::Construct && Left.ChildCount > 1);
  SyntaxId Scheme, Type;
  if ((Left.Parenthesized || !IsCompound) && accept(Tok::Colon)) {
    if (IsName && (at(Tok::Type) || atPolyType()))
      Scheme = polyType();
    else
      Type = type();
  }
  expect(Tok::Equal, "'='");
  SyntaxId Value = annotated(sequence(), Type);
  return node(Kind::Binding, Begin, {Pattern, Value, Scheme});
}

/// Parameters, perhaps a result type, \p Separator, and the body.
SyntaxId Parser::function(Tok Separator) {
  uint32_t Begin = here();
  auto AtNewType = [&] {
    return at(Tok::LeftParen) && lookahead().Is == Tok::Type;
  };
  NodeList Parts;
  bool IsNewType = AtNewType();
  if (IsNewType) {
    Span Opener = advance().At;
    advance();
    do
      Parts.push_back(leaf(Kind::Name, expect(Tok::Lowercase, "a type name")));
    while (at(Tok::Lowercase));
    close(Tok::RightParen, "')'", Opener);
  }
  while (!IsNewType && atSimplePattern() && !AtNewType())
    Parts.push_back(simplePattern());

  if (atSimplePattern()) {
    Parts.push_back(nested([&] { return function(Separator); }));
  } else {
    SyntaxId Type;
    if (accept(Tok::Colon))
      Type = Separator == Tok::Arrow ? appliedType() : type();
    expect(Separator, Separator == Tok::Arrow ? "'->'" : "'='");
    Parts.push_back(annotated(sequence(), Type));
  }
  return node(IsNewType ? Kind::NewType : Kind::Fun, Begin, Parts);
}

SyntaxId Parser::matching(Kind Is) {
  Span Opener = advance().At;
  NodeList Parts;
  if (Is != Kind::Function) {
    Parts.push_back(sequence());
    close(Tok::With, "'with'", Opener);
  }
  accept(Tok::Bar);
  do {
    uint32_t Begin = here();
    SyntaxId Pattern = pattern();
    SyntaxId Guard = accept(Tok::When) ? sequence() : SyntaxId();
    expect(Tok::Arrow, "'->'");
    SyntaxId Body = at(Tok::Dot) ? unsupported("refutation cases") : sequence();
    Parts.push_back(node(Kind::Case, Begin, {Pattern, Guard, Body}));
  } while (accept(Tok::Bar));
  return node(Is, Opener.Begin, Parts);
}

SyntaxId Parser::conditional() {
  Span Opener = advance().At;
  SyntaxId Condition = sequence();
  close(Tok::Then, "'then'", Opener);
  SyntaxId Then = expression();
  SyntaxId Else = accept(Tok::Else) ? expression() : SyntaxId();
  return node(Kind::If, Opener.Begin, {Condition, Then, Else});
}

SyntaxId Parser::loop() {
  Token Keyword = advance();
  NodeList Parts;
  if (Keyword.Is == Tok::For) {
    Parts.push_back(pattern());
    expect(Tok::Equal, "'='");
    Parts.push_back(sequence());
    if (!accept(Tok::Downto))
      expect(Tok::To, "'to' or 'downto'");
  }
  Parts.push_back(sequence());
  Span Opener = expect(Tok::Do, "'do'").At;
  Parts.push_back(sequence());
  close(Tok::Done, "'done'", Opener);
  return node(Keyword.Is == Tok::For ? Kind::For : Kind::While,
              Keyword.At.Begin, Parts);
}

} // namespace prenex::ml
