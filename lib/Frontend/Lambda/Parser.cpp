//===- Parser.cpp - The grammar of the lambda calculus --------------------===//

#include "Frontend/Common/ParserBase.h"
#include "Frontend/Common/TableLexer.h"
#include "Frontend/Lambda/Syntax.h"

#include "llvm/ADT/DenseSet.h"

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

bool isCapital(char Letter) { return Letter >= 'A' && Letter <= 'Z'; }

class Parser final : frontend::ParserBase<Lexer, Kind> {
public:
  Parser(frontend::Reporter &Report, Builder &B, lambda::Tree &Nodes)
      : ParserBase(Lexer(Report, B, Table), Nodes), List(B.name("list")),
        It(B.name("it")), ClassWord(B.name("class")), TypeWord(B.name("type")),
        DefaultWord(B.name("default")), BaseTypes{B.name("Nat"),
                                                  B.name("Bool")} {}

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
  /// `class`, `type` and `default` are keywords only where they begin a form.
  bool atWord(NameId Word) const {
    return at(Tok::Name) && Current.Name == Word;
  }
  bool startsTypeAtom(const Token &Next) const {
    return Next.Is == Tok::Name
               ? Next.Name != List
               : is_contained(std::array{Tok::TypeVariable, Tok::LeftParen,
                                         Tok::LeftBrace},
                              Next.Is);
  }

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
    if (atWord(ClassWord) && lookahead().Is == Tok::Name &&
        secondLookahead().Is == Tok::TypeVariable)
      return classDeclaration();
    if (atWord(TypeWord) && lookahead().Is == Tok::Name &&
        isCapital(Report.text(lookahead().At).front()) &&
        secondLookahead().Is == Tok::Semicolon) {
      advance();
      Constructors.insert(Current.Name);
      return named(Kind::Constructor, advance());
    }
    if (!at(Tok::Val) && !at(Tok::Instance))
      return term();
    bool IsVal = advance().Is == Tok::Val;
    if (!IsVal && (at(Tok::Forall) || at(Tok::LeftParen) ||
                   (at(Tok::Name) && startsTypeAtom(lookahead()))))
      return classInstance();
    Token Name = name();
    expect(Tok::Colon, "':'");
    SyntaxId Stated = scheme();
    if (IsVal)
      return named(Kind::Val, Name, Stated);
    expect(Tok::Equal, "'='");
    return named(Kind::Instance, Name, {Stated, term()});
  }

  /// A List of the names after the current token if \p IsPresent; else empty.
  SyntaxId namesIf(bool IsPresent, Kind Is) {
    if (!IsPresent)
      return Tree.add(Kind::List, Current.At);
    uint32_t Begin = advance().At.Begin;
    return node(Kind::List, Begin,
                separated(Tok::Comma, [&] { return named(Is, name()); }));
  }

  SyntaxId classDeclaration() {
    advance();
    Token Name = advance(), Variable = advance();
    SyntaxId Bound = Tree.add(Kind::Variables, Variable.At,
                              leaf(Kind::TypeVariable, Variable));
    SyntaxId Supers = namesIf(at(Tok::Below), Kind::Superclass);
    SyntaxId Methods = braces(Kind::List, [&] {
      Token Method = name();
      expect(Tok::Colon, "':'");
      return named(Kind::Method, Method, scheme());
    });
    return named(Kind::Class, Name,
                 {Bound, Supers, Methods,
                  namesIf(atWord(DefaultWord), Kind::NamedType)});
  }

  SyntaxId classInstance() {
    uint32_t Begin = here();
    NodeList Head = schemePrefix();
    Token Name = name();
    Head[1] = typeAtom();
    NodeList Parts{node(Kind::Scheme, Begin, Head)};
    SyntaxId Methods = braces(Kind::List, [&] {
      Token Method = name();
      expect(Tok::Equal, "'='");
      return named(Kind::Implementation, Method, term());
    });
    append_range(Parts, Tree.children(Methods));
    return named(Kind::ClassInstance, Name, Parts);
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

  /// Whether a parenthesis opens predicates, and not a type.
  bool atContext() const {
    if (!at(Tok::LeftParen))
      return false;
    Token First = lookahead(), Second = secondLookahead();
    return Second.Is == Tok::Below || Second.Is == Tok::Colon ||
           (First.Is == Tok::Name && !is_contained(BaseTypes, First.Name) &&
            !Constructors.contains(First.Name) && startsTypeAtom(Second));
  }

  /// The children of a Scheme, with none for its type.
  NodeList schemePrefix() {
    uint32_t Begin = here();
    NodeList Parts{
        at(Tok::Forall) ? quantifier() : node(Kind::Variables, Begin), {}};
    if (atContext()) {
      Span Opener = advance().At;
      Parts.append(separated(Tok::Comma, [&] { return predicate(); }));
      close(Tok::RightParen, "')'", Opener);
      expect(Tok::Implies, "'=>'");
    }
    return Parts;
  }

  SyntaxId scheme() {
    uint32_t Begin = here();
    NodeList Parts = schemePrefix();
    Parts[1] = type();
    return node(Kind::Scheme, Begin, Parts);
  }

  SyntaxId predicate() {
    uint32_t Begin = here();
    if (at(Tok::Name) && startsTypeAtom(lookahead())) {
      NameId Class = advance().Name;
      return node(Kind::InClass, Begin, typeAtom(), Class);
    }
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

  SyntaxId typeAtom() {
    Span Opener = Current.At;
    if (at(Tok::TypeVariable) || at(Tok::Name)) {
      Kind Is = at(Tok::Name) ? Kind::NamedType : Kind::TypeVariable;
      return leaf(Is, advance());
    }
    if (!accept(Tok::LeftParen))
      return at(Tok::LeftBrace) ? recordType() : expected("a type");
    SyntaxId Type = type();
    close(Tok::RightParen, "')'", Opener);
    return Type;
  }

  SyntaxId listType() {
    Span Opener = Current.At;
    bool MayBeApplied = at(Tok::TypeVariable) ||
                        (at(Tok::Name) && Constructors.contains(Current.Name));
    SyntaxId Type = typeAtom();
    while (MayBeApplied && startsTypeAtom(Current))
      Type = node(Kind::AppliedType, Opener.Begin, {Type, typeAtom()});
    while (at(Tok::Name) && Current.Name == List)
      Type = node(Kind::NamedType, Opener.Begin, Type, advance().Name);
    return Type;
  }

  NameId List, It, ClassWord, TypeWord, DefaultWord;
  std::array<NameId, 2> BaseTypes;
  /// The names that `type` has declared.
  DenseSet<NameId> Constructors;
};

} // namespace

void parse(frontend::Reporter &Report, Builder &B, Tree &Nodes,
           function_ref<void(SyntaxId)> Each) {
  Parser(Report, B, Nodes).program(Each);
}

} // namespace prenex::lambda
