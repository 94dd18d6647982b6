//===- Parser.cpp - The grammar of the affine calculus --------------------===//

#include "Frontend/Affine/Syntax.h"
#include "Frontend/Common/ParserBase.h"
#include "Frontend/Common/TableLexer.h"

using namespace llvm;

namespace prenex::affine {
namespace {

// clang-format off
enum class Tok : uint8_t {
  End, Number, TypeVariable,
  // What starts an atom.
  Name, Unit, Bang, LeftParen,
  // What reaches as far to the right as it can.
  Lambda, Fix, Let, Case,
  Fst, Snd, Inl, Inr, Absurd, Fold, Unfold, Type, Def, In, Of, Mu, Lollipop,
  Star, Plus, Ampersand, Dot, Colon, Semicolon, Equal, Implies, Bar, RightParen,
  LeftBracket, RightBracket,
};
using Lexer = frontend::TableLexer<Tok>;
constexpr Lexer::Entry Table[] = {
    {".", Tok::Dot}, {"(", Tok::LeftParen}, {")", Tok::RightParen},
    {"[", Tok::LeftBracket}, {"]", Tok::RightBracket}, {":", Tok::Colon},
    {";", Tok::Semicolon}, {"=>", Tok::Implies}, {"=", Tok::Equal},
    {"|", Tok::Bar}, {"!", Tok::Bang}, {"&", Tok::Ampersand},
    {"\\", Tok::Lambda}, {"λ", Tok::Lambda}, {"-o", Tok::Lollipop},
    {"⊸", Tok::Lollipop}, {"*", Tok::Star}, {"⊗", Tok::Star}, {"+", Tok::Plus},
    {"⊕", Tok::Plus}, {"mu", Tok::Mu}, {"μ", Tok::Mu}, {"tt", Tok::Unit},
    {"fix", Tok::Fix}, {"let", Tok::Let}, {"in", Tok::In}, {"case", Tok::Case},
    {"of", Tok::Of}, {"fst", Tok::Fst}, {"snd", Tok::Snd}, {"inl", Tok::Inl},
    {"inr", Tok::Inr}, {"absurd", Tok::Absurd}, {"fold", Tok::Fold},
    {"unfold", Tok::Unfold}, {"type", Tok::Type}, {"def", Tok::Def},
};
constexpr std::pair<Tok, Kind> Prefixes[] = {
    {Tok::Fst, Kind::First}, {Tok::Snd, Kind::Second}, {Tok::Inl, Kind::Left},
    {Tok::Inr, Kind::Right}, {Tok::Absurd, Kind::Absurd},
    {Tok::Fold, Kind::Fold}, {Tok::Unfold, Kind::Unfold},
};
// clang-format on

class Parser final : frontend::ParserBase<Lexer, Kind> {
public:
  Parser(frontend::Reporter &Report, Builder &B, affine::Tree &Nodes)
      : ParserBase(Lexer(Report, B, Table), Nodes), B(B) {}

  void program(function_ref<void(SyntaxId)> Each) {
    for (; !at(Tok::End); Tree.clear()) {
      SyntaxId Next = declaration();
      expect(Tok::Semicolon, "';'");
      if (Report.hasRefused())
        return;
      Each(Next);
    }
  }

private:
  SyntaxId binder() { return leaf(Kind::Binder, expect(Tok::Name, "a name")); }
  SyntaxId annotation() { return accept(Tok::Colon) ? type() : SyntaxId(); }
  SyntaxId termAfter(Tok Separator, StringRef What) {
    expect(Separator, What);
    return term();
  }

  SyntaxId declaration() {
    uint32_t Begin = here();
    if (accept(Tok::Def))
      return node(Kind::Definition, Begin,
                  {binder(), annotation(), termAfter(Tok::Equal, "'='")});
    expect(Tok::Type, "'def' or 'type'");
    SyntaxId Name = binder();
    expect(Tok::Equal, "'='");
    return node(Kind::Abbreviation, Begin, {Name, type()});
  }

  SyntaxId term() {
    return nested([&] { return atBinding() ? binding() : pair(); });
  }

  bool atBinding() const {
    return Current.Is >= Tok::Lambda && Current.Is <= Tok::Case;
  }

  SyntaxId binding() {
    Token Keyword = advance();
    uint32_t Begin = Keyword.At.Begin;
    if (Keyword.Is == Tok::Lambda || Keyword.Is == Tok::Fix)
      return node(Keyword.Is == Tok::Fix ? Kind::Fix : Kind::Lambda, Begin,
                  {binder(), annotation(), termAfter(Tok::Dot, "'.'")});
    if (Keyword.Is == Tok::Let) {
      SyntaxId First = binder();
      expect(Tok::Star, "'*'");
      return node(Kind::Split, Begin,
                  {First, binder(), termAfter(Tok::Equal, "'='"),
                   termAfter(Tok::In, "'in'")});
    }
    NodeList Parts{term()};
    close(Tok::Of, "'of'", Keyword.At);
    expect(Tok::Inl, "'inl'");
    Parts.append({binder(), termAfter(Tok::Implies, "'=>'")});
    close(Tok::Bar, "'|'", Keyword.At);
    expect(Tok::Inr, "'inr'");
    Parts.append({binder(), termAfter(Tok::Implies, "'=>'")});
    return node(Kind::Case, Begin, Parts);
  }

  bool atConnective() const {
    return at(Tok::Star) || at(Tok::Plus) || at(Tok::Ampersand);
  }
  void refuseChain() {
    if (atConnective())
      Report.syntaxError(
          Current.At, "'*', '+' and '&' need parentheses when they are nested");
  }

  SyntaxId pair() {
    uint32_t Begin = here();
    SyntaxId Left = application();
    if (!at(Tok::Star) && !at(Tok::Ampersand))
      return Left;
    Kind Is = advance().Is == Tok::Star ? Kind::Tensor : Kind::With;
    SyntaxId Right = atBinding() ? term() : application();
    refuseChain();
    return node(Is, Begin, {Left, Right});
  }

  SyntaxId application() {
    uint32_t Begin = here();
    SyntaxId Head = prefixed();
    while (Current.Is >= Tok::Name && Current.Is <= Tok::LeftParen)
      Head = node(Kind::Apply, Begin, {Head, atom()});
    return Head;
  }

  SyntaxId prefixed() {
    uint32_t Begin = here();
    for (auto [Keyword, Is] : Prefixes) {
      if (!accept(Keyword))
        continue;
      SyntaxId Type;
      if (Is == Kind::Fold || (Is == Kind::Unfold && at(Tok::LeftBracket))) {
        Span Opener = expect(Tok::LeftBracket, "'[' and a type").At;
        Type = type();
        close(Tok::RightBracket, "']'", Opener);
      }
      return node(Is, Begin, {atom(), Type});
    }
    return atom();
  }

  SyntaxId atom() {
    Span Opener = Current.At;
    if (accept(Tok::Name) || accept(Tok::Unit))
      return leaf(Previous.Is == Tok::Name ? Kind::Variable : Kind::Unit,
                  Previous);
    if (accept(Tok::Bang))
      return node(Kind::Promotion, Opener.Begin, {},
                  expect(Tok::Name, "the name of a definition").Name);
    if (!accept(Tok::LeftParen))
      return expected("a term");
    SyntaxId Inner = term();
    close(Tok::RightParen, "')'", Opener);
    return Inner;
  }

  SyntaxId type() {
    return nested([&] {
      uint32_t Begin = here();
      if (accept(Tok::Mu)) {
        NameId Name = expect(Tok::Name, "a name").Name;
        expect(Tok::Dot, "'.'");
        return node(Kind::Mu, Begin, type(), Name);
      }
      SyntaxId Left = atomicType();
      if (atConnective()) {
        NameId Name = B.name(at(Tok::Star) ? "*" : at(Tok::Plus) ? "+" : "&");
        advance();
        Left = node(Kind::Connective, Begin, {Left, atomicType()}, Name);
        refuseChain();
      }
      return accept(Tok::Lollipop)
                 ? node(Kind::Connective, Begin, {Left, type()}, B.name("-o"))
                 : Left;
    });
  }

  SyntaxId atomicType() {
    Span Opener = Current.At;
    if (at(Tok::Mu))
      return type();
    if (accept(Tok::Bang))
      return node(Kind::BangType, Opener.Begin,
                  nested([&] { return atomicType(); }));
    if (accept(Tok::Name) || accept(Tok::TypeVariable))
      return leaf(Previous.Is == Tok::Name ? Kind::NamedType
                                           : Kind::TypeVariable,
                  Previous);
    if (at(Tok::Number) &&
        (Report.text(Opener) == "0" || Report.text(Opener) == "1"))
      return leaf(Kind::Connective, advance());
    if (!accept(Tok::LeftParen))
      return expected("a type");
    SyntaxId Inner = type();
    close(Tok::RightParen, "')'", Opener);
    return Inner;
  }

  Builder &B;
};

} // namespace

void parse(frontend::Reporter &Report, Builder &B, Tree &Nodes,
           function_ref<void(SyntaxId)> Each) {
  Parser(Report, B, Nodes).program(Each);
}

} // namespace prenex::affine
