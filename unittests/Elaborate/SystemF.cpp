//===- SystemF.cpp - A checker for elaborated programs --------------------===//

#include "Elaborate/SystemF.h"

#include <cctype>
#include <cstring>
#include <map>
#include <stdexcept>
#include <vector>

namespace prenex::test {
namespace {

using std::string;

/// A variable under a ∀ of the type is its de Bruijn index. One that a Λ binds
/// is a constant with a name of its own.
struct Type {
  string Head;
  std::vector<Type> Parts = {};

  bool operator==(const Type &Other) const {
    return Head == Other.Head && Parts == Other.Parts;
  }
};

const Type Nat{"Nat"}, Bool{"Bool"}, Void{"∀", {{"0"}}};

Type close(Type In, const Type &Variable, int Depth = 0) {
  if (In == Variable)
    return {std::to_string(Depth)};
  for (Type &Part : In.Parts)
    Part = close(Part, Variable, Depth + (In.Head == "∀"));
  return In;
}

Type open(Type In, const Type &Argument, int Depth = 0) {
  if (In.Head == std::to_string(Depth))
    return Argument;
  for (Type &Part : In.Parts)
    Part = open(Part, Argument, Depth + (In.Head == "∀"));
  return In;
}

Type recordOf(const std::map<string, Type> &Fields) {
  Type Record{"{}"};
  for (const auto &[Label, Field] : Fields)
    Record.Parts.push_back({"." + Label, {Field}});
  return Record;
}

std::vector<string> tokensOf(const string &Text) {
  auto IsWord = [](char C) { return isalnum(C) || strchr("_'@#$", C); };
  std::vector<string> Tokens;
  for (size_t At = 0, End = 1; At < Text.size(); At = End++) {
    if (Text[At] & 0x80)
      End += (Text[At] & 0x20) ? 2 : 1;
    else if (Text[At] == '-')
      ++End;
    else if (IsWord(Text[At]))
      while (End < Text.size() && !(Text[End] & 0x80) && IsWord(Text[End]))
        ++End;
    // The name of an instance may have record constructors in it.
    while (Text[End - 1] == '@')
      for (End = Text.find('}', End) + 1; IsWord(Text[End]);)
        ++End;
    if (Text[At] != ' ' && Text[At] != '\n')
      Tokens.push_back(Text.substr(At, End - At));
  }
  return Tokens;
}

class Checker {
public:
  explicit Checker(const string &Program) : Tokens(tokensOf(Program)) {}

  void program() {
    for (; Next < Tokens.size(); expect(";"))
      declaration();
  }

private:
  void require(bool Holds, const string &What) const {
    if (!Holds && !IsSkimming)
      throw std::runtime_error(What + ", before token " + std::to_string(Next));
  }
  const string &take() { return Tokens.at(Next++); }
  bool accept(const string &Token) {
    return Tokens.at(Next) == Token && ++Next;
  }
  void expect(const string &Token) {
    if (!accept(Token))
      throw std::runtime_error("expected " + Token + ": " + Tokens[Next]);
  }
  Type lookup(const string &Name) const {
    for (auto Each = Scope.rbegin(); Each != Scope.rend(); ++Each)
      if (Each->first == Name)
        return Each->second;
    require(false, "unbound " + Name);
    return Void;
  }
  template <typename Function> Type scoped(Function Body) {
    size_t Outer = Scope.size();
    Type Result = Body();
    Scope.resize(Outer);
    return Result;
  }

  /// After ∀ or Λ: the variables, the dot, and what \p Body reads.
  Type quantified(Type (Checker::*Body)()) {
    if (accept("."))
      return (this->*Body)();
    return scoped([&] {
      Type Variable{"'" + std::to_string(Next)};
      Scope.emplace_back(take(), Variable);
      return Type{"∀", {close(quantified(Body), Variable)}};
    });
  }

  Type type() {
    if (accept("∀"))
      return quantified(&Checker::type);
    Type Product{"*"};
    do {
      Product.Parts.push_back(simpleType());
      for (Type &Last = Product.Parts.back(); atTypeSuffix();)
        Last = accept("list") ? Type{"list", {Last}}
                              : Type{"app", {Last, simpleType()}};
    } while (accept("*"));
    Type From = Product.Parts.size() == 1 ? Product.Parts[0] : Product;
    return accept("->") ? Type{"->", {From, type()}} : From;
  }

  bool atTypeSuffix() const {
    const string &Token = Tokens.at(Next);
    return Token == "list" || strchr("'({", Token[0]) || isupper(Token[0]);
  }

  /// After the name of \p Class: `[TYPE]`.
  Type dictionaryType(const string &Class) {
    require(Classes.contains(Class), "no class " + Class);
    expect("[");
    Type Subject = type();
    expect("]");
    return {"$" + Class, {Subject}};
  }

  /// The record type that a dictionary's type stands for; any other as it is.
  Type unfolded(const Type &Of) const {
    auto Class = Classes.find(Of.Head.substr(1));
    return Of.Head[0] == '$' && Class != Classes.end()
               ? open(Class->second, Of.Parts[0])
               : Of;
  }

  /// `NAME['a] { FIELD : TYPE, ... }`
  void classDeclaration() {
    Type &Fields = Classes[take()];
    expect("[");
    Fields = scoped([&] {
      Type Variable{"'" + std::to_string(Next)};
      Scope.emplace_back(take(), Variable);
      expect("]");
      return close(simpleType(), Variable);
    });
  }

  /// `[TYPE] { FIELD = TERM, ... }`, whose fields are not in scope.
  Type dictionary(const string &Class) {
    Type Made = dictionaryType(Class);
    std::map<string, Type> Fields;
    for (expect("{"); !accept("}"); accept(",")) {
      string Label = take();
      expect("=");
      Fields[Label] = term();
    }
    require(recordOf(Fields) == unfolded(Made), "a wrong dictionary");
    return Made;
  }

  Type simpleType() {
    string First = take();
    if (Tokens.at(Next) == "[")
      return dictionaryType(First);
    if (First == "(") {
      Type Inner = type();
      expect(")");
      return Inner;
    }
    if (First != "{")
      return First == "Nat"    ? Nat
             : First == "Bool" ? Bool
             : First == "Void" ? Void
                               : lookup(First);
    std::map<string, Type> Fields;
    for (; !accept("}"); accept(","))
      Fields.insert(annotatedName());
    return recordOf(Fields);
  }

  std::pair<string, Type> annotatedName() {
    string Name = take();
    expect(":");
    return {Name, type()};
  }

  void value(const Type &Stated) {
    expect("=");
    require(term() == Stated, "not of its stated type");
  }

  /// Definitions that are all in scope in each other: they are skimmed for
  /// their types, and then checked.
  std::map<string, Type> group(const string &Separator) {
    std::map<string, Type> Names;
    auto Read = [&] {
      do
        value(Names.insert(annotatedName()).first->second);
      while (accept(Separator));
    };
    size_t Start = Next;
    bool WasSkimming = IsSkimming;
    IsSkimming = true;
    Read();
    IsSkimming = WasSkimming;
    Scope.insert(Scope.end(), Names.begin(), Names.end());
    if (!IsSkimming) {
      Next = Start;
      Names.clear();
      Read();
    }
    return Names;
  }

  void declaration() {
    string Keyword = take();
    if (Keyword == "class")
      return classDeclaration();
    if (Keyword == "type") {
      string Name = take();
      Scope.emplace_back(Name, Type{Name});
      return;
    }
    if (Keyword == "letrec") {
      group("and");
      return;
    }
    std::pair<string, Type> Bound = annotatedName();
    if (Keyword != "val")
      value(Bound.second);
    Scope.push_back(Bound);
  }

  Type term() {
    if (accept("Λ"))
      return quantified(&Checker::term);
    if (accept("λ"))
      return scoped([&] {
        Type From = Scope.emplace_back(annotatedName()).second;
        expect(".");
        return Type{"->", {From, term()}};
      });
    if (Tokens.at(Next) == "let" || Tokens[Next] == "letrec")
      return scoped([&] {
        declaration();
        expect("in");
        return term();
      });
    if (!accept("if"))
      return application();
    require(term() == Bool, "the condition is no Bool");
    expect("then");
    Type Then = term();
    expect("else");
    require(term() == Then, "the branches differ");
    return Then;
  }

  Type part(const Type &Of, const string &Head, size_t Index) const {
    require(Of.Head == Head, "expected " + Head + ", found " + Of.Head);
    return Of.Head == Head ? Of.Parts[Index] : Void;
  }

  Type applied(const Type &Function, const Type &Argument) const {
    require(part(Function, "->", 0) == Argument, "a wrong argument");
    return part(Function, "->", 1);
  }

  Type application() {
    Type Result;
    if (accept("succ") || accept("pred")) {
      Result = {"->", {Nat, Nat}};
    } else if (accept("iszero")) {
      Result = {"->", {Nat, Bool}};
    } else if (accept("fix")) {
      Type Function = selection();
      Result = applied(Function, part(Function, "->", 1));
    } else {
      Result = selection();
    }
    const string Ends = " ; , ) } in and then else ";
    while (Ends.find(" " + Tokens.at(Next) + " ") == string::npos) {
      if (!accept("[")) {
        Result = applied(Result, selection());
        continue;
      }
      Result = open(part(Result, "∀", 0), type());
      expect("]");
    }
    return Result;
  }

  Type selection() {
    Type Result = atom();
    while (accept(".")) {
      string Label = "." + take();
      Result = unfolded(Result);
      Type Field{Label + " is missing"};
      for (const Type &Each : Result.Parts)
        Field = Each.Head == Label ? Each : Field;
      Result = part(Field, Label, 0);
    }
    return Result;
  }

  Type atom() {
    string First = take();
    if (First[0] == '$' && First.find('@') == string::npos)
      return dictionary(First.substr(1));
    if (First == "{")
      return accept("}") ? recordOf({}) : scoped([&] {
        Type Record = recordOf(group(","));
        expect("}");
        return Record;
      });
    if (First != "(")
      return First == "true" || First == "false" ? Bool
             : isdigit(First[0])                 ? Nat
                                                 : lookup(First);
    Type Tuple{"*"};
    do
      Tuple.Parts.push_back(term());
    while (accept(","));
    expect(")");
    return Tuple.Parts.size() == 1 ? Tuple.Parts[0] : Tuple;
  }

  std::vector<string> Tokens;
  size_t Next = 0;
  /// Terms with their types, and type variables with what they stand for.
  std::vector<std::pair<string, Type>> Scope;
  /// The fields of each, with the index 0 for its variable.
  std::map<string, Type> Classes;
  bool IsSkimming = false;
};

} // namespace

string checkSystemF(const string &Program) {
  try {
    Checker(Program).program();
    return "";
  } catch (const std::exception &Why) {
    return Why.what();
  }
}

} // namespace prenex::test
