//===- LambdaTest.cpp - Let-polymorphism is substitution ------------------===//

#include "prenex/Frontend/Lambda.h"

#include "Testing.h"

using namespace prenex;
using namespace prenex::test;

namespace {

bool isWellTyped(const std::string &Term) {
  std::string Program = R"(overload o;
    instance o : Nat -> Bool = \n. true;
    instance o : forall 'a 'b. (o : 'a -> Bool) => 'a * 'b -> 'b = fix (\f. f);
    \outer. )" + Term;
  return take(solve(take(lambda::generate({"t.lam", Program}))))
      .isSatisfiable();
}

/// `@` marks the uses of x. No binder shadows a name, so putting text for it
/// captures nothing.
std::string randomTerm(Random &Dice, std::vector<std::string> Scope,
                       int Depth) {
  auto Part = [&] { return randomTerm(Dice, Scope, Depth - 1); };
  auto Two = [&](const char *Open, const char *Between, const char *Close) {
    std::string First = Part();
    return Open + First + Between + Part() + Close;
  };
  switch (Depth == 0 ? 0 : Dice.below(9)) {
  case 0:
    return Dice.among(Scope);
  case 1:
  case 2:
    Scope.insert(Scope.end(), 3, "v" + std::to_string(Depth));
    return "(\\v" + std::to_string(Depth) + ". " + Part() + ")";
  case 3:
  case 4:
    return Two("(", " ", ")");
  case 5:
    return Two("(", ", ", ")");
  case 6:
    return Two("{ a = ", ", b = ", " }");
  case 7:
    return Part() + ".a";
  default:
    return "(o " + Part() + ")";
  }
}

std::string replaced(const std::string &Text, const std::string &ForMark) {
  std::string Result;
  for (char C : Text)
    Result += C == '@' ? ForMark : std::string(1, C);
  return Result;
}

TEST(Lambda, ALetIsWellTypedExactlyWhenItsExpansionIs) {
  constexpr int Rounds = 3000;
  Random Dice(1999);
  int WellTyped = 0;
  for (int Round = 0; Round < Rounds; ++Round) {
    std::string Bound = randomTerm(Dice, {"0", "outer"}, 1 + Round % 3);
    std::string Body =
        randomTerm(Dice, {"0", "outer", "@", "@", "@"}, 2 + Round % 2);
    std::string Let = "let x = " + Bound + " in " + replaced(Body, "x");
    bool Holds = isWellTyped(Let);
    ASSERT_EQ(Holds,
              isWellTyped("(" + Bound + ", " + replaced(Body, Bound) + ")"))
        << Let;
    WellTyped += Holds;
  }
  EXPECT_GT(WellTyped, Rounds / 5);
  EXPECT_LT(WellTyped, 4 * Rounds / 5);
}

} // namespace
