//===- tiny.cpp - The front end of the tutorial, with the solver linked ---===//

#include "prenex/Explain/Explain.h"
#include "prenex/IR/Builder.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace llvm;
using namespace prenex;

namespace {

/// Prints an Error, and exits 2.
const ExitOnError OrExit("", 2);

/// Parses, and builds the constraint as it goes.
class Generator {
public:
  explicit Generator(const Source &File) : File(File), Text(*File.Text) {}

  Expected<Document> program() {
    B.addSource(File);
    B.def(B.name("true"), Bool);
    B.def(B.name("false"), Bool);
    B.def(B.name("add"), B.arrows({Int, Int}, Int));
    B.beginDef();
    TypeId Left = B.fresh(), Right = B.fresh();
    B.endDef(B.name("pair"), B.arrows({Left, Right}, B.tuple({Left, Right})));
    for (take(); !token().empty();)
      definition();
    return B.finish();
  }

private:
  StringRef token() const { return Text.slice(Next.Begin, Next.End); }
  bool atNumber() const { return !token().empty() && all_of(token(), isDigit); }
  bool atName() const {
    constexpr std::array Keywords{"let", "in", "fun", "if", "then", "else"};
    return !token().empty() && (isAlpha(token()[0]) || token()[0] == '_') &&
           !is_contained(Keywords, token());
  }
  void take() {
    StringRef Rest = Text.drop_front(Next.End).ltrim();
    auto InWord = [](char C) { return isAlnum(C) || C == '_'; };
    size_t Size =
        Rest.take_front(2) == "->" ? 2 : Rest.take_while(InWord).size();
    Taken = Next;
    Next.Begin = Text.size() - Rest.size();
    Next.End = Next.Begin + std::max(Size, Rest.take_front().size());
  }
  void require(bool Holds, const Twine &Wanted) {
    if (!Holds)
      OrExit(inputError({("expected " + Wanted).str(), Next}, File));
    take();
  }
  void expect(StringRef Token) { require(token() == Token, "'" + Token + "'"); }
  NameId name() {
    NameId Name = B.name(token());
    require(atName(), "a name");
    return Name;
  }

  // let x : ∀X[⟦e : X⟧]. X, with all variables of e inside the let.
  void definition() {
    expect("let");
    Span At = Next;
    NameId Name = name();
    expect("=");
    B.beginLet();
    TypeId Own = B.fresh();
    term(Own);
    B.endLet(Binding{Name, Own, At});
  }

  // ⟦term : Expected⟧, as a block of its own, which ends its scopes.
  void term(TypeId Expected) {
    Span Start = Next;
    B.beginBlock();
    TypeId Found = B.fresh();
    if (token() == "let") {
      definition();
      expect("in");
      term(Found);
    } else if (token() == "if") {
      take();
      term(Bool);
      expect("then");
      term(Found);
      expect("else");
      term(Found);
    } else if (token() == "fun") {
      take();
      Span At = Next;
      TypeId Parameter = B.fresh();
      B.def(name(), Parameter, At);
      expect("->");
      term(Found);
      Found = B.arrow(Parameter, Found);
    } else {
      for (atom(Found); atName() || atNumber() || token() == "(";) {
        TypeId Argument = B.fresh(), Result = B.fresh();
        B.eq(Found, B.arrow(Argument, Result), Start.through(Taken));
        atom(Argument);
        Found = Result;
      }
    }
    B.eq(Found, Expected, Start.through(Taken));
    B.endBlock();
  }

  void atom(TypeId Expected) {
    Span At = Next;
    if (atName()) {
      B.inst(name(), Expected, At);
    } else if (atNumber()) {
      take();
      B.eq(Int, Expected, At);
    } else {
      require(token() == "(", "a term");
      term(Expected);
      expect(")");
    }
  }

  const Source &File;
  StringRef Text;
  Span Next{0, 0}, Taken;
  Builder B;
  TypeId Int = B.type("int"), Bool = B.type("bool");
};

} // namespace

int main(int Count, char **Arguments) {
  if (Count != 2)
    OrExit(inputError({"usage: tiny FILE"}));
  auto Bytes = MemoryBuffer::getFile(Arguments[1]);
  if (!Bytes)
    OrExit(inputError({Bytes.getError().message()}, Source{Arguments[1], {}}));
  Source File = OrExit(decodeSource(Arguments[1], (*Bytes)->getBuffer()));

  Document Doc = OrExit(Generator(File).program());
  Result Solved = OrExit(solve(Doc));
  explain(Doc, {}, Solved);
  printResult(Solved, outs());
  outs().flush();
  printErrorsOf(Doc, Solved, errs());
  return Solved.isSatisfiable() ? 0 : 1;
}
