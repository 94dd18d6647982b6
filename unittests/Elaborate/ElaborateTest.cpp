//===- ElaborateTest.cpp - Elaborated programs are System F ---------------===//

#include "prenex/Elaborate/Elaborate.h"

#include "Elaborate/SystemF.h"
#include "Testing.h"
#include "prenex/Frontend/Lambda.h"

#include <cstring>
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

using Forms = std::vector<const char *>;

const Forms PlainDeclarations = {
    "let % = ^",
    "let % = ^",
    "letrec % = $",
    "letrec % = $ and & = $",
    "letrec % : forall 'a 'b. (o : 'a -> 'b) => 'a -> 'b = \\&. $",
    ("letrec % : forall 'a 'b. (o : 'a -> 'b, o : Nat -> Bool) => 'b = $ and "
     "& = $"),
    "letrec & = $ and % : forall 'a 'b. ('a <: { a : 'b }) => 'a -> 'b = $"};
const Forms PlainTerms = {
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

const char *const ClassPreamble = R"(type Maybe; type Either;
  val any : forall 'a. 'a;
  val nil : forall 'a. 'a list;
  val just : forall 'a. 'a -> Maybe 'a;
  overload o;
  instance o : Nat -> Bool = \n. iszero n;
  class Eq 'a { eq : 'a -> 'a -> Bool };
  class Ord 'a <: Eq { less : 'a -> 'a -> Bool };
  class Num 'a <: Ord { lit : Nat -> 'a } default Bool, Nat;
  class Functor 'f { map : forall 'a 'b. ('a -> 'b) -> 'f 'a -> 'f 'b };
  class Monad 'm <: Functor {
    return : forall 'a. 'a -> 'm 'a,
    bind : forall 'a 'b. 'm 'a -> ('a -> 'm 'b) -> 'm 'b,
    has : forall 'a. (Eq 'a, Ord 'a) => 'a -> 'm 'a -> Bool };
  instance Eq Nat { eq = any };
  instance Eq Bool { eq = any };
  instance Ord Nat { less = eq };
  instance Num Nat { lit = \n. n };
  instance forall 'a. (Eq 'a) => Eq ('a list) { eq = \x. \y. eq y x };
  instance forall 'a. (Ord 'a) => Ord ('a list) { less = eq };
  instance forall 'b 'a. (Eq 'a, Ord 'b) => Eq ('a * 'b) { eq = any };
  instance forall 'a. (Eq 'a) => Eq (Maybe 'a) { eq = any };
  instance forall 'a. (Num 'a, Eq 'a) => Eq (Either 'a Nat) { eq = any };
  instance forall 'a. (Eq 'a) => Eq { a : 'a, b : Nat } { eq = \r. \s. eq r.a s.a };
  instance Functor Maybe { map = any };
  instance Monad Maybe { bind = any, return = just, has = \x. \m. eq (just x) m };
  instance forall 'e. Functor (Either 'e) { map = any };
)";

const Forms ClassDeclarations = {
    "let % = ^",
    "let % = \\&. $",
    "letrec % = \\&. $",
    "letrec % = $ and & = $",
    "let % : forall 'a. (Num 'a) => 'a -> Bool = \\&. $",
    "let % : forall 'a. (Eq 'a, Ord 'a, Eq 'a) => 'a -> Bool = \\&. $",
    "letrec % : forall 'a. (Eq 'a, Num 'a, Eq Nat) => 'a -> Bool = \\&. $",
    "letrec % : forall 'a. (Ord ('a list)) => 'a list -> Bool = \\&. $",
    ("letrec % : forall 'm 'a. (Monad 'm, Ord ('m 'a)) => 'm 'a -> Bool = \\&. "
     "$"),
    ("class C% 'a <: Eq { % : forall 'b. (Ord 'b) => 'a -> 'b -> Bool }; "
     "instance forall 'a. (Num 'a) => C% (Maybe 'a) { % = \\&. \\&. $ }")};
const Forms ClassTerms = {"(\\%. $)",
                          "(\\%. $)",
                          "(^ ^)",
                          "(^, ^)",
                          "(eq ^ ^)",
                          "(eq ^ ^)",
                          "(less ^ ^)",
                          "(\\%. eq % $)",
                          "(lit 0)",
                          "(just ^)",
                          "(return ^)",
                          "(map (\\%. $) ^)",
                          "(bind ^ (\\%. $))",
                          "(has ^ ^)",
                          "(has 0 (just ^))",
                          "(o ^)",
                          "^.a",
                          "{ a = ^, b = 0 }",
                          "(if ^ then ^ else ^)",
                          "(let % = ^ in $)",
                          "(let % = \\&. eq & ^ in ^)",
                          "(let % = \\&. less (map (\\x. &) ^) in % ^)",
                          "(letrec % = \\&. $ in % ^)",
                          "(\\%. $ : forall 'a. (Ord 'a) => 'a -> Bool)"};

/// Each `$` of a form becomes a term, in which `%` is one more name in scope.
class RandomProgram {
public:
  RandomProgram(Random &Dice, const Forms &Declarations, const Forms &Terms)
      : Dice(Dice), Declarations(Declarations), Terms(Terms) {}

  /// \p Program and five more declarations, each drawn until it is well-typed.
  std::string after(std::string Program, std::vector<std::string> Scope) {
    for (size_t Full = Scope.size() + 10; Scope.size() < Full;) {
      std::string Name = "f" + std::to_string(Scope.size());
      std::string Added = declaration(Scope, Name);
      if (!isWellTyped(Program + Added))
        continue;
      Program += Added;
      Scope.insert(Scope.end(), 2, Name);
    }
    return Program;
  }

  std::string declaration(const std::vector<std::string> &Scope,
                          const std::string &Name) {
    return fill(Dice.among(Declarations), Scope, Name, 4) + ";\n";
  }

private:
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
  const Forms &Declarations, &Terms;
};

TEST(Elaborate, RandomProgramsBecomeWellTypedSystemF) {
  std::string All;
  for (uint32_t Seed = 0; Seed < 200; ++Seed) {
    Random Dice(Seed);
    std::string Program = RandomProgram(Dice, PlainDeclarations, PlainTerms)
                              .after(Preamble, {"0", "nil", "any", "any", "o"});
    std::string Text = elaborated(Program);
    ASSERT_EQ(checkSystemF(Text), "") << Program << "\n" << Text;
    All += Text.substr(elaborated(Preamble).size());
  }
  for (const char *Feature :
       {"[Void]", "(λx : Void. x [", "(o@tuple2 [", "(o@list [Void] [", "o@Nat",
        "o@{a,b}", "λo@b : ", "λ#a@a : ", "(Λ'", "\nand ", " and "})
    EXPECT_NE(All.find(Feature), std::string::npos) << Feature;
}

TEST(Elaborate, RandomProgramsWithClassesPassDictionaries) {
  std::string All;
  size_t Known = elaborated(ClassPreamble).size();
  for (uint32_t Seed = 0; Seed < 100; ++Seed) {
    Random Dice(Seed);
    std::string Program =
        RandomProgram(Dice, ClassDeclarations, ClassTerms)
            .after(ClassPreamble, {"0", "nil", "any", "any", "eq"});
    std::string Text = elaborated(Program),
                Added = Program.substr(std::strlen(ClassPreamble));
    EXPECT_EQ(checkSystemF(Text), "") << Added << Text.substr(Known);
    // The dictionary that stands in for a missing one has every type.
    if (Added.find(" and ") == std::string::npos) {
      EXPECT_EQ(Text.find("(fix "), std::string::npos)
          << Added << Text.substr(Known);
    }
    All += Text.substr(Known);
  }
  for (const char *Feature :
       {".$Ord.$Eq", ".$Functor.map", "λ$Eq@1 : ", "($Eq@list [",
        "$Num@Nat.lit", "$Monad@Maybe.has [", "($Eq@app@Maybe [",
        "$Eq@{a,b}@_@Nat", "class Cf"})
    EXPECT_NE(All.find(Feature), std::string::npos) << Feature;
}

TEST(Elaborate, TheCheckerRefusesWrongDictionaries) {
  const std::string Classes =
      "class E['a] { e : 'a }; class O['a] { $E : E['a] }; "
      "let d : E[Nat] = $E[Nat] { e = 0 }; ";
  EXPECT_EQ(checkSystemF(Classes + "let n : Nat = $O[Nat] { $E = d }.$E.e;"),
            "");
  for (const char *Wrong :
       {"let b : Bool = d.e;", "let o : O[Nat] = d;", "let n : Nat = d.$E.e;",
        "let o : O[Bool] = $O[Bool] { $E = d };",
        "let o : O[Nat] = $O[Nat] { };", "let l : E[Nat] = $E[Nat] { e = e };",
        "val x : X[Nat];"})
    EXPECT_NE(checkSystemF(Classes + Wrong), "") << Wrong;
}

TEST(Elaborate, ThePapersExamplesBecomeWellTypedSystemF) {
  for (const char *Name : {"hm-x", "pottier", "stlc-and-records", "classes"}) {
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
