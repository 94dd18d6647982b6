//===- Parser.cpp - The grammar of the lambda calculus --------------------===//

#include "Frontend/Common/ParserBase.h"
#include "Frontend/Common/TableLexer.h"
#include "Frontend/Lambda/Syntax.h"

using namespace llvm;

namespace prenex::lambda {
namespace {

// clang-format off
enum class Tok : uint8_t {
  End, Name, Number, TypeVariable, Boolean, LeftParen, LeftBrace,
  Let, Letrec, And, In, If, Then, Else, Exists, Forall, Arithmetic, IsZero, Fix,
  Val, Overload, Instance, Lambda, Dot, Colon, Semicolon, Comma, Equal, Arrow,
  Implies, Below, Star, RightParen, RightBrace,
};
using Lexer = frontend::TableLexer<Tok>;
constexpr Lexer::Entry Table[] = {
    {".", Tok::Dot}, {"(", Tok::LeftParen}, {")", Tok::RightParen},
    {"{", Tok::LeftBrace}, {"}", Tok::RightBrace}, {":", Tok::Colon},
    {";", Tok::Semicolon}, {",", Tok::Comma}, {"=>", Tok::Implies},
    {"=", Tok::Equal}, {"<:", Tok::Below}, {"\\", Tok::Lambda},
    {"λ", Tok::Lambda}, {"->", Tok::Arrow}, {"→", Tok::Arrow}, {"*", Tok::Star},
    {"×", Tok::Star}, {"forall", Tok::Forall}, {"∀", Tok::Forall},
    {"exists", Tok::Exists}, {"∃", Tok::Exists}, {"let", Tok::Let},
    {"letrec", Tok::Letrec}, {"and", Tok::And}, {"in", Tok::In}, {"if", Tok::If},
    {"then", Tok::Then}, {"else", Tok::Else}, {"true", Tok::Boolean},
    {"false", Tok::Boolean}, {"succ", Tok::Arithmetic},
    {"pred", Tok::Arithmetic}, {"iszero", Tok::IsZero}, {"fix", Tok::Fix},
    {"val", Tok::Val}, {"overload", Tok::Overload}, {"instance", Tok::Instance},
};
// clang-format on

class Parser final : frontend::ParserBase<Lexer, Kind> {
public:
  Parser(frontend::Reporter &Report, Builder &B, lambda::Tree &Nodes)
      : ParserBase(Lexer(Report, B, Table), Nodes), List(B.name("list")),
        It(B.name("it")) {}

  void program(function_ref<void(SyntaxId)> Each) {
    while (!at(Tok::End)) {
      SyntaxId Next = declarationOrTerm();
      bool IsTerm = Tree.kind(Next) < Kind::Bind;
      if (!accept(Tok::Semicolon) && !IsTerm)
        expected("';'");
      if (IsTerm && !at(Tok::End))
        expected("the end of the program after its final term");
      if (Report.hasRefused())
        return;
      Each(IsTerm ? definitionOfIt(Next) : Next);
    }
  }

private:
  /// A node whose span is that of its name.
  SyntaxId named(Kind Is, const Token &Name, ArrayRef<SyntaxId> Parts = {}) {
    return Tree.add(Is, Name.At, Parts, Name.Name);
  }
  Token name() { return expect(Tok::Name, "a name"); }

  SyntaxId definitionOfIt(SyntaxId Term) {
    Span At = Tree.at(Term);
    return Tree.add(Kind::Define, At, Tree.add(Kind::Bind, At, {{}, Term}, It));
  }

  SyntaxId declarationOrTerm() {
    if (at(Tok::Let) || at(Tok::Letrec)) {
      SyntaxId Head = definition();
      return at(Tok::In) ? letBody(Head) : Head;
    }
    if (accept(Tok::Overload))
      return named(Kind::Overload, name());
    if (!at(Tok::Val) && !at(Tok::Instance))
      return term();
    bool IsVal = advance().Is == Tok::Val;
    Token Name = name();
    expect(Tok::Colon, "':'");
    SyntaxId Stated = scheme();
    if (IsVal)
      return named(Kind::Val, Name, Stated);
    expect(Tok::Equal, "'='");
    return named(Kind::Instance, Name, {Stated, term()});
  }

  SyntaxId definition() {
    Token Keyword = advance();
    auto Bind = [&] { return binding(Kind::Bind); };
    if (Keyword.Is == Tok::Let)
      return node(Kind::Define, Keyword.At.Begin, Bind());
    return node(Kind::DefineRecursively, Keyword.At.Begin,
                separated(Tok::And, Bind));
  }

  /// A Bind, or a Field, whose annotation is only a type.
  SyntaxId binding(Kind Is) {
    Token Name = name();
    SyntaxId Stated;
    if (accept(Tok::Colon))
      Stated = Is == Kind::Bind ? scheme() : type();
    expect(Tok::Equal, "'='");
    return named(Is, Name, {Stated, term()});
  }

  SyntaxId letBody(SyntaxId Head) {
    expect(Tok::In, "'in'");
    uint32_t Begin = Tree[Head].Begin;
    return node(Kind::Let, Begin, {Head, term()});
  }

  SyntaxId term() {
    return nested([&] { return termHere(); });
  }

  SyntaxId termHere() {
    Span Opener = Current.At;
    if (at(Tok::Let) || at(Tok::Letrec))
      return letBody(definition());
    if (accept(Tok::Lambda)) {
      NameId Parameter = name().Name;
      SyntaxId Type = accept(Tok::Colon) ? type() : SyntaxId();
      expect(Tok::Dot, "'.'");
      return node(Kind::Lambda, Opener.Begin, {Type, term()}, Parameter);
    }
    if (accept(Tok::If)) {
      SyntaxId Condition = term();
      close(Tok::Then, "'then'", Opener);
      SyntaxId Then = term();
      close(Tok::Else, "'else'", Opener);
      return node(Kind::If, Opener.Begin, {Condition, Then, term()});
    }
    if (at(Tok::Exists) || at(Tok::Forall)) {
      Kind Is = at(Tok::Exists) ? Kind::Exists : Kind::Forall;
      return node(Is, Opener.Begin, {quantifier(), term()});
    }
    return application();
  }

  SyntaxId application() {
    uint32_t Begin = here();
    Kind Prefix = accept(Tok::Arithmetic) ? Kind::Arithmetic
                  : accept(Tok::IsZero)   ? Kind::IsZero
                  : accept(Tok::Fix)      ? Kind::Fix
                                          : Kind::Invalid;
    SyntaxId Head = selection();
    if (Prefix != Kind::Invalid)
      Head = node(Prefix, Begin, Head);
    while (Current.Is >= Tok::Name && Current.Is <= Tok::LeftBrace)
      Head = node(Kind::Apply, Begin, {Head, selection()});
    return Head;
  }

  SyntaxId selection() {
    uint32_t Begin = here();
    SyntaxId Record = atom();
    while (accept(Tok::Dot))
      Record =
          node(Kind::Select, Begin, Record, expect(Tok::Name, "a label").Name);
    return Record;
  }

  SyntaxId atom() {
    Span Opener = Current.At;
    if (at(Tok::Name))
      return leaf(Kind::Variable, advance());
    if (accept(Tok::Boolean) || accept(Tok::Number))
      return leaf(Previous.Is == Tok::Number ? Kind::Natural : Kind::Boolean,
                  Previous);
    if (at(Tok::LeftBrace))
      return braces(Kind::Record, [&] { return binding(Kind::Field); });
    if (!accept(Tok::LeftParen))
      return expected("a term");
    NodeList Parts = separated(Tok::Comma, [&] { return term(); });
    SyntaxId Stated =
        Parts.size() == 1 && accept(Tok::Colon) ? scheme() : SyntaxId();
    close(Tok::RightParen, "')'", Opener);
    if (Stated)
      return node(Kind::Annotated, Opener.Begin, {Stated, Parts.front()});
    return Parts.size() == 1 ? Parts.front()
                             : node(Kind::Tuple, Opener.Begin, Parts);
  }

  SyntaxId braces(Kind Is, function_ref<SyntaxId()> Field) {
    Span Opener = expect(Tok::LeftBrace, "'{'").At;
    NodeList Fields =
        at(Tok::RightBrace) ? NodeList() : separated(Tok::Comma, Field);
    close(Tok::RightBrace, "'}'", Opener);
    return node(Is, Opener.Begin, Fields);
  }

  /// `forall 'a 'b.` or `exists 'a 'b.`
  SyntaxId quantifier() {
    uint32_t Begin = advance().At.Begin;
    NodeList Variables;
    do
      Variables.push_back(leaf(Kind::TypeVariable,
                               expect(Tok::TypeVariable, "a type variable")));
    while (at(Tok::TypeVariable));
    expect(Tok::Dot, "'.'");
    return node(Kind::Variables, Begin, Variables);
  }

  SyntaxId scheme() {
    uint32_t Begin = here();
    NodeList Parts{
        at(Tok::Forall) ? quantifier() : node(Kind::Variables, Begin), {}};
    if (at(Tok::LeftParen) && is_contained(std::array{Tok::Below, Tok::Colon},
                                           secondLookahead().Is)) {
      Span Opener = advance().At;
      Parts.append(separated(Tok::Comma, [&] { return predicate(); }));
      close(Tok::RightParen, "')'", Opener);
      expect(Tok::Implies, "'=>'");
    }
    Parts[1] = type();
    return node(Kind::Scheme, Begin, Parts);
  }

  SyntaxId predicate() {
    uint32_t Begin = here();
    if (!at(Tok::TypeVariable))
      return typedName(Kind::Overloaded);
    SyntaxId Subject = leaf(Kind::TypeVariable, advance());
    expect(Tok::Below, "'<:'");
    return node(Kind::HasFields, Begin, {Subject, recordType()});
  }

  SyntaxId typedName(Kind Is) {
    Token Name = name();
    expect(Tok::Colon, "':'");
    return node(Is, Name.At.Begin, type(), Name.Name);
  }

  SyntaxId recordType() {
    return braces(Kind::RecordType, [&] { return typedName(Kind::FieldType); });
  }

  SyntaxId type() {
    return nested([&] {
      uint32_t Begin = here();
      NodeList Parts = separated(Tok::Star, [&] { return listType(); });
      SyntaxId From = Parts.size() == 1 ? Parts.front()
                                        : node(Kind::TupleType, Begin, Parts);
      return accept(Tok::Arrow) ? node(Kind::ArrowType, Begin, {From, type()})
                                : From;
    });
  }

  SyntaxId listType() {
    Span Opener = Current.At;
    SyntaxId Type;
    if (at(Tok::TypeVariable) || at(Tok::Name)) {
      Kind Is = at(Tok::Name) ? Kind::NamedType : Kind::TypeVariable;
      Type = leaf(Is, advance());
    } else if (accept(Tok::LeftParen)) {
      Type = type();
      close(Tok::RightParen, "')'", Opener);
    } else {
      Type = at(Tok::LeftBrace) ? recordType() : expected("a type");
    }
    while (at(Tok::Name) && Current.Name == List)
      Type = node(Kind::NamedType, Opener.Begin, Type, advance().Name);
    return Type;
  }

  NameId List, It;
};

} // namespace

void parse(frontend::Reporter &Report, Builder &B, Tree &Nodes,
           function_ref<void(SyntaxId)> Each) {
  Parser(Report, B, Nodes).program(Each);
}

} // namespace prenex::lambda
