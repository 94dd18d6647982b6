//===- Vocabulary.cpp - OCaml's reserved words ----------------------------===//

#include "Frontend/ML/Syntax/Lexer.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

struct ReservedWord {
  StringLiteral Text;
  Tok Is;
  Level Binds = Level::None;
};

// clang-format off
constexpr ReservedWord ReservedWords[] = {
    {"and", Tok::And}, {"as", Tok::As}, {"assert", Tok::Assert},
    {"begin", Tok::Begin}, {"class", Tok::Class},
    {"constraint", Tok::Constraint}, {"do", Tok::Do}, {"done", Tok::Done},
    {"downto", Tok::Downto}, {"else", Tok::Else}, {"end", Tok::EndKeyword},
    {"exception", Tok::Exception}, {"external", Tok::External},
    {"false", Tok::False}, {"for", Tok::For}, {"fun", Tok::Fun},
    {"function", Tok::Function}, {"functor", Tok::Functor}, {"if", Tok::If},
    {"in", Tok::In}, {"include", Tok::Include}, {"lazy", Tok::Lazy},
    {"let", Tok::Let}, {"match", Tok::Match}, {"module", Tok::Module},
    {"mutable", Tok::Mutable}, {"new", Tok::New}, {"nonrec", Tok::Nonrec},
    {"object", Tok::Object}, {"of", Tok::Of}, {"open", Tok::Open},
    {"private", Tok::Private}, {"rec", Tok::Rec}, {"sig", Tok::Sig},
    {"struct", Tok::Struct}, {"then", Tok::Then}, {"to", Tok::To},
    {"true", Tok::True}, {"try", Tok::Try}, {"type", Tok::Type},
    {"val", Tok::Val}, {"when", Tok::When}, {"while", Tok::While},
    {"with", Tok::With}, {"_", Tok::Underscore},
    {"inherit", Tok::OtherKeyword}, {"initializer", Tok::OtherKeyword},
    {"method", Tok::OtherKeyword}, {"virtual", Tok::OtherKeyword},

    {"->", Tok::Arrow}, {"<-", Tok::LeftArrow}, {"|", Tok::Bar},
    {"!", Tok::Bang}, {"#", Tok::Hash}, {"~", Tok::Tilde}, {"?", Tok::Question},
    {":=", Tok::ColonEqual, Level::Assign},
    {"<", Tok::Less, Level::Compare}, {">", Tok::Greater, Level::Compare},
    {"or", Tok::Infix, Level::Or}, {"||", Tok::Infix, Level::Or},
    {"&", Tok::Infix, Level::And}, {"&&", Tok::Infix, Level::And},
    {"=", Tok::Equal, Level::Compare},
    {"!=", Tok::Infix, Level::Compare}, {"::", Tok::Cons, Level::Cons},
    {"+", Tok::Plus, Level::Add}, {"+.", Tok::Plus, Level::Add},
    {"-", Tok::Minus, Level::Add}, {"-.", Tok::Minus, Level::Add},
    {"+=", Tok::PlusEqual, Level::Add},
    {"*", Tok::Star, Level::Multiply}, {"%", Tok::Percent, Level::Multiply},
    {"mod", Tok::Infix, Level::Multiply}, {"land", Tok::Infix, Level::Multiply},
    {"lor", Tok::Infix, Level::Multiply}, {"lxor", Tok::Infix, Level::Multiply},
    {"lsl", Tok::Infix, Level::Power}, {"lsr", Tok::Infix, Level::Power},
    {"asr", Tok::Infix, Level::Power},
};
// clang-format on

} // namespace

Vocabulary::Vocabulary(Builder &B)
    : B(B), Nil(name("[]")), Cons(name("::")), Unit(name("()")),
      False(name("false")), Plus(name("+")) {
  for (const ReservedWord &Word : ReservedWords) {
    NameId Name = name(Word.Text);
    Reserved.resize(std::max<size_t>(Reserved.size(), Name.index() + 1));
    Reserved[Name.index()] = {.Is = Word.Is, .Binds = Word.Binds, .Name = Name};
  }
}

bool Vocabulary::isOperator(NameId Name) const {
  if (Name.index() < Reserved.size() && Reserved[Name.index()].Name)
    return true;
  char Last = text(Name).back();
  return isASCII(Last) && !isAlnum(Last) && Last != '_' && Last != '\'';
}

} // namespace prenex::ml
