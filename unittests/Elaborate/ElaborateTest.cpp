//===- ElaborateTest.cpp - Elaborated programs are System F ---------------===//

#include "prenex/Elaborate/Elaborate.h"

#include "Elaborate/SystemF.h"
#include "Testing.h"
#include "prenex/Frontend/Lambda.h"

#include <fstream>
#include <sstream>

using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

bool isWellTyped(const std::string &Program) {
  return take(solve(take(lambda::generate({"t.lam", Program}))))
      .isSatisfiable();
}

std::string elaborated(const std::string &Program) {
  return take(lambda::elaborate({"t.lam", Program}));
}

const char *const Preamble = R"(overload o;
  val nil : forall 'a. 'a list;
  val any : forall 'a. 'a;
  instance o : Nat -> Bool = \n. iszero n;
  instance o : forall 'a 'b. (o : 'a -> Bool) => 'a * 'b -> 'b = any;
  instance o : forall 'z 'a. (o : 'a -> Bool) => 'a list -> Bool = \l. o l;
  instance o : forall 'a 'b. ('a <: { a : 'b }) => ('a -> 'b) -> Nat = any;
  instance o : forall 'a 'b. { a : 'a, b : 'b } -> 'a = \r. r.a;
)";

/// Each `$` of a form becomes a term, in which `%` is one more name in scope.
class RandomProgram {
public:
  explicit RandomProgram(Random &Dice) : Dice(Dice) {}

  std::string declaration(const std::vector<std::string> &Scope,
                          const std::string &Name) {
    return fill(Dice.among(Declarations), Scope, Name, 4) + ";\n";
  }

private:
  static constexpr std::array Declarations = {
      "let % = ^",
      "let % = ^",
      "letrec % = $",
      "letrec % = $ and & = $",
      "letrec % : forall 'a 'b. (o : 'a -> 'b) => 'a -> 'b = \\&. $",
      "letrec % : forall 'a 'b. (o : 'a -> 'b, o : Nat -> Bool) => 'b = $ and "
      "& = $",
      "letrec & = $ and % : forall 'a 'b. ('a <: { a : 'b }) => 'a -> 'b = $"};
  static constexpr std::array Terms = {
      "(\\%. $)",
      "(\\%. $)",
      "(\\%. $)",
      "(^ ^)",
      "(^ ^)",
      "(^, ^)",
      "(o ^)",
      "^.a",
      "^.b",
      "{ b = ^, a = ^ }",
      "{ % = $ }",
      "(fix ^)",
      "(succ ^)",
      "(if ^ then ^ else ^)",
      "(let % = ^ in $)",
      "(let % = ^ in $)",
      "(letrec % = $ and & = $ in $)",
      "(forall 'a. \\% : 'a. $)",
      "(exists 'a. \\% : 'a list. $)",
      "(\\%. $ : forall 'a. (o : 'a -> Bool) => 'a -> Bool)",
      "(exists 'x. letrec % : forall 'a. (o : 'a -> 'x) => 'a -> 'x = $ in $)"};

  /// `^` is a term without the form's own names, of which `&` is the second.
  std::string fill(llvm::StringRef Form, const std::vector<std::string> &Outer,
                   const std::string &Name, int Depth) {
    std::vector<std::string> Inner = Outer;
    std::string Text, Second = Name + "'";
    for (char Mark : Form)
      if (Mark == '%' || Mark == '&')
        Inner.insert(Inner.end(), 3, Mark == '%' ? Name : Second);
    for (char Mark : Form)
      Text += Mark == '%'   ? Name
              : Mark == '&' ? Second
              : Mark == '$' ? term(Inner, Depth - 1)
              : Mark == '^' ? term(Outer, Depth - 1)
                            : std::string(1, Mark);
    return Text;
  }

  std::string term(const std::vector<std::string> &Scope, int Depth) {
    if (Depth == 0 || Dice.chance(20))
      return Dice.among(Scope);
    return fill(Dice.among(Terms), Scope, "v" + std::to_string(Depth), Depth);
  }

  Random &Dice;
};

TEST(Elaborate, RandomProgramsBecomeWellTypedSystemF) {
  std::string All;
  for (uint32_t Seed = 0; Seed < 200; ++Seed) {
    Random Dice(Seed);
    std::string Program = Preamble;
    std::vector<std::string> Scope{"0", "nil", "any", "any", "o"};
    while (Scope.size() < 15) {
      std::string Name = "f" + std::to_string(Scope.size());
      std::string Added = RandomProgram(Dice).declaration(Scope, Name);
      if (!isWellTyped(Program + Added))
        continue;
      Program += Added;
      Scope.insert(Scope.end(), 2, Name);
    }
    std::string Text = elaborated(Program);
    ASSERT_EQ(checkSystemF(Text), "") << Program << "\n" << Text;
    All += Text.substr(elaborated(Preamble).size());
  }
  for (const char *Feature :
       {"[Void]", "(λx : Void. x [", "(o@tuple2 [", "(o@list [Void] [", "o@Nat",
        "o@{a,b}", "λo@b : ", "λ#a@a : ", "(Λ'", "\nand ", " and "})
    EXPECT_NE(All.find(Feature), std::string::npos) << Feature;
}

TEST(Elaborate, ThePapersExamplesBecomeWellTypedSystemF) {
  for (const char *Name : {"hm-x", "pottier", "stlc-and-records"}) {
    std::stringstream Program;
    Program << std::ifstream(PRENEX_SOURCE_DIR "/test-inputs/lambda/" +
                             std::string(Name) + ".lam")
                   .rdbuf();
    std::string Text = elaborated(Program.str());
    EXPECT_THAT(Text, HasSubstr("Λ"));
    EXPECT_EQ(checkSystemF(Text), "") << Text;
  }
}

TEST(Elaborate, TheCheckerRefusesWhatIsWrong) {
  const std::string Id = "let id : ∀'a. 'a -> 'a = Λ'b. λx : 'b. x; ";
  EXPECT_EQ(checkSystemF(Id + "let n : Nat = id [Nat] 0;"), "");
  for (const char *Wrong :
       {"let n : Nat = id 0;", "let n : Nat = id [Bool] 0;",
        "let n : Bool = id [Nat] 0;", "let n : Nat = id [Nat] [Nat] 0;",
        "let f : 'a -> 'a = id ['a];", "let n : Nat = m;", "let n : Nat = n;",
        "letrec n : Nat = true;", "let n : Nat = { a : Nat = 0 }.b;",
        "let k : ∀'a 'b. 'a -> 'b = Λ'a 'b. λx : 'a. x;",
        "let k : ∀'a. 'a -> ∀'a. 'a = Λ'a. λx : 'a. Λ'a. x;"})
    EXPECT_NE(checkSystemF(Id + Wrong), "") << Wrong;
}

TEST(Elaborate, AnIllTypedProgramIsRefused) {
  EXPECT_THAT(errorOf(lambda::elaborate({"t.lam", "succ true"})),
              HasSubstr("no solution"));
}

TEST(Elaborate, AnExponentialTextReachesTheLimit) {
  std::string Program = "let t = 0;";
  for (int I = 0; I < 100; ++I)
    Program += "let t = (t, t);";
  EXPECT_THAT(errorOf(lambda::elaborate({"t.lam", Program}, {.MemoryMiB = 1})),
              HasSubstr("limit of 1 MiB; raise it with --max-memory"));
}

TEST(Elaborate, DeepProgramsNeedNoStack) {
  std::string Program;
  for (int I = 0; I < 50'000; ++I)
    Program += "let n = 0 in ";
  EXPECT_THAT(elaborated(Program + "n"), testing::EndsWith("= 0 in n;\n"));
}

} // namespace
