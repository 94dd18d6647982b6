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
  case Tok::Backquote:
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
  case Tok::LetOperator:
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
  case Tok::LetOperator:
    return letOperators();
  case Tok::Fun: {
    uint32_t Begin = advance().At.Begin;
    if (!atParameter())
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
    return object();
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
  if (!atSimpleExpression() && !atLabel())
    return Head;
  if (isBareConstructor(Head) && !atLabel())
    return withArgument(Head, simpleExpression());
  NodeList Parts{Head};
  while (atSimpleExpression() || atLabel())
    Parts.push_back(argument());
  return node(Kind::Apply, Begin, Parts);
}

SyntaxId Parser::argument() {
  if (!atLabel())
    return simpleExpression();
  Token Mark = advance();
  SyntaxId Value =
      Mark.Is == Tok::Label || Mark.Is == Tok::OptionalLabel
          ? simpleExpression()
          : leaf(Kind::Variable, expect(Tok::Lowercase, "a label"));
  bool IsPun = Mark.Is == Tok::Tilde || Mark.Is == Tok::Question;
  return node(Kind::Labelled, Mark.At.Begin, Value,
              IsPun ? Tree.name(Value) : Mark.Name,
              Mark.Is == Tok::Question || Mark.Is == Tok::OptionalLabel);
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
    } else if (at(Tok::IndexOperator)) {
      Simple = indexing(Begin, Simple, {}, MayAssign);
    } else if (at(Tok::HashInfix)) {
      SyntaxId Operator = leaf(Kind::Variable, advance());
      uint32_t RightBegin = here();
      SyntaxId Right = atom();
      while (accept(Tok::Dot))
        Right = selection(RightBegin, Right, /*MayAssign=*/false);
      Simple = node(Kind::Apply, Begin, {Operator, Simple, Right}, {}, true);
    } else {
      if (!accept(Tok::Hash))
        return Simple;
      NameId Method = expect(Tok::Lowercase, "the name of a method").Name;
      Simple = node(Kind::Send, Begin, Simple, Method);
    }
  }
}

/// After the dot.
SyntaxId Parser::selection(uint32_t Begin, SyntaxId Base, bool MayAssign) {
  if (at(Tok::LeftParen) || at(Tok::LeftBracket) || at(Tok::LeftBrace))
    return indexing(Begin, Base, {}, MayAssign);
  uint32_t LabelBegin = here();
  NodeList Modules = qualifiers();
  if (at(Tok::Uppercase) && lookahead().Is == Tok::IndexOperator) {
    Modules.push_back(leaf(Kind::Name, advance()));
    return indexing(Begin, Base, Modules, MayAssign);
  }
  NameId Name = expect(Tok::Lowercase, "the name of a field").Name;
  SyntaxId Label = node(Kind::Path, LabelBegin, Modules, Name);
  if (!MayAssign || !accept(Tok::LeftArrow))
    return node(Kind::GetField, Begin, {Base, Label});
  SyntaxId Value = expression();
  return node(Kind::SetField, Begin, {Base, Label, Value});
}

/// At an indexing operator of \p Modules, or after a dot and at a bracket. As
/// in OCaml, `a.(i)` is `Array.get a i`, whatever `Array` stands for.
SyntaxId Parser::indexing(uint32_t Begin, SyntaxId Base, NodeList Modules,
                          bool MayAssign) {
  constexpr size_t MostDimensions = 3;
  bool IsBuiltIn = !at(Tok::IndexOperator);
  Token Dot = IsBuiltIn ? Previous : advance(), Opener = advance();
  Span At = Dot.At.through(Opener.At);
  NodeList Parts{{}, Base, sequence()};
  closeBracket(Opener);

  // Several indices are passed in an array, but for up to three of a big array.
  SyntaxId Index = Parts.back();
  bool IsBig = IsBuiltIn && Opener.Is == Tok::LeftBrace;
  bool HasMany = IsBig ? Tree.kind(Index) == Kind::Tuple
                       : !IsBuiltIn && Tree.kind(Index) == Kind::Sequence &&
                             !Tree[Index].Parenthesized;
  size_t Count = HasMany ? Tree.children(Index).size() : 1;
  if (HasMany && IsBig && Count <= MostDimensions) {
    Parts.pop_back();
    append_range(Parts, Tree.children(Index));
  } else if (HasMany) {
    Tree.edit(Index).Is = Kind::Array;
  }
  bool Assigns = MayAssign && accept(Tok::LeftArrow);
  if (Assigns)
    Parts.push_back(expression());

  auto Qualify = [&](StringRef Module) {
    Modules.push_back(Tree.add(Kind::Name, At, {}, Words.name(Module)));
  };
  if (IsBig) {
    Qualify("Bigarray");
    Qualify(Count > MostDimensions ? "Genarray"
                                   : "Array" + std::to_string(Count));
  } else if (IsBuiltIn) {
    Qualify(Opener.Is == Tok::LeftParen ? "Array" : "String");
  }
  Parts.front() = Tree.add(
      Kind::Variable, At, Modules,
      IsBuiltIn ? Words.name(Assigns ? "set" : "get")
                : indexOperatorName(Dot.Name, Opener.Is, HasMany, Assigns));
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
  case Tok::Backquote: {
    NameId Name = tagName();
    return node(Kind::Tag, Begin, {}, Name);
  }
  case Tok::New:
    return unsupported("classes");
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
  return parenthesized(sequence(), Opener, /*IsExpression=*/true);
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
  SyntaxId Head = Second == Tok::Open     ? openedModule()
                  : Second == Tok::Module ? moduleDefinition()
                                          : exceptionDeclaration();
  if (Second == Tok::Module && Tree.kind(Head) != Kind::Module)
    Report.syntaxError(Tree.at(Head), "a module type cannot be local");
  close(Tok::In, "'in'", Opener);
  SyntaxId Body = sequence();
  return node(Second == Tok::Open     ? Kind::LocalOpen
              : Second == Tok::Module ? Kind::LetModule
                                      : Kind::LetException,
              Opener.Begin, {Head, Body});
}

SyntaxId Parser::letOperators() {
  Span Opener = Current.At;
  NodeList Parts;
  do {
    SyntaxId Operator = leaf(Kind::Variable, advance()), Pattern, Value;
    if (at(Tok::Lowercase) &&
        (lookahead().Is == Tok::In || lookahead().Is == Tok::AndOperator)) {
      Pattern = leaf(Kind::Binder, Current);
      Value = leaf(Kind::Variable, advance());
    } else {
      auto [Left, Right, Scheme] = Tree.parts<3>(binding());
      if (Scheme)
        Report.syntaxError(Tree.at(Scheme),
                           "a binding operator binds no scheme");
      std::tie(Pattern, Value) = std::pair(Left, Right);
    }
    Parts.push_back(node(Kind::OperatorBinding, Tree[Operator].Begin,
                         {Operator, Pattern, Value}));
  } while (at(Tok::AndOperator));
  close(Tok::In, "'in'", Opener);
  Parts.push_back(sequence());
  return node(Kind::LetOperators, Opener.Begin, Parts);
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
  if (IsName && atParameter()) {
    SyntaxId Function = function(Tok::Equal);
    return node(Kind::Binding, Begin, {Pattern, Function});
  }

  bool IsCompound = Left.Is == Kind::Tuple || Left.Is == Kind::Alias ||
                    Left.Is == Kind::Alternatives || Left.Is == Kind::Lazy ||
                    (Left.Is == Kind::Construct && Left.ChildCount > 1) ||
                    (Left.Is == Kind::Tag && Left.ChildCount > 0);
  SyntaxId Scheme, Type;
  auto TypeOrScheme = [&] {
    if (Previous.Is != Tok::Colon || !(at(Tok::Type) || atPolyType()))
      return type();
    Scheme = polyType();
    return SyntaxId();
  };
  if (IsName)
    Type = annotation(TypeOrScheme);
  else if ((Left.Parenthesized || !IsCompound) && accept(Tok::Colon))
    Type = type();
  // That of a name tells of the value, and that of a pattern of the pattern.
  if (Type && !IsName)
    Pattern = node(Kind::Annotated, Begin, {Pattern, std::exchange(Type, {})});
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
  while (!IsNewType && atParameter() && !AtNewType())
    Parts.push_back(parameter());

  if (atParameter()) {
    Parts.push_back(nested([&] { return function(Separator); }));
  } else {
    SyntaxId Type = Separator != Tok::Arrow ? annotation([&] { return type(); })
                    : accept(Tok::Colon)    ? appliedType()
                                            : SyntaxId();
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

SyntaxId Parser::object() {
  Span Opener = advance().At;
  NodeList Parts{at(Tok::LeftParen) ? simplePattern() : SyntaxId()};
  while (at(Tok::OtherKeyword) && Report.text(Current.At) == "method" &&
         lookahead().Is == Tok::Lowercase) {
    uint32_t Begin = advance().At.Begin;
    auto [Name, Body, Scheme] = Tree.parts<3>(binding());
    if (Scheme)
      return unsupported("polymorphic methods", Tree.at(Scheme));
    if (Tree.kind(Name) != Kind::Binder)
      Report.syntaxError(Tree.at(Name), "a method is defined by its name");
    Parts.push_back(node(Kind::Method, Begin, Body, Tree.name(Name)));
  }
  if (at(Tok::OtherKeyword) || at(Tok::Val) || at(Tok::Constraint))
    return unsupported("objects with more than public methods");
  close(Tok::EndKeyword, "'end'", Opener);
  return node(Kind::Object, Opener.Begin, Parts);
}

} // namespace prenex::ml
