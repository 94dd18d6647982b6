//===- AffineTest.cpp - The front end against the typing rules ------------===//
//
// The checker threads the unused hypotheses through each rule, and unifies as
// it goes. It shares no code with the front end or the solver.
//
//===----------------------------------------------------------------------===//

#include "prenex/Frontend/Affine.h"

#include "Testing.h"

#include <map>

using namespace prenex::test;

namespace {

/// Makes a random term, and checks it by the rules while it does.
class CheckedTerm {
public:
  /// The hypotheses that are still unused, with their types.
  using Context = std::map<std::string, int>;

  explicit CheckedTerm(Random &Dice) : Dice(Dice) {}

  int term(Context &Unused, int Depth) {
    uint32_t Rule = Depth == 0 ? 0 : Names.empty() ? 1 : Dice.below(12);
    int A = make('?'), B = make('?'), Result = A;
    auto Part = [&](const std::string &Before, Context &In) {
      Text += Before;
      return term(In, Depth - 1);
    };
    std::string X = "x" + std::to_string(A), Y = "y" + std::to_string(A);
    auto Under = [&](const std::string &Before, Context &In,
                     const Context &Added) {
      for (const auto &Each : Added)
        Names.push_back(In.insert(Each).first->first);
      int Type = Part(Before, In);
      Names.resize(Names.size() - Added.size());
      for (const auto &Each : Added)
        In.erase(Each.first);
      return Type;
    };
    auto Intersect = [&](const Context &Other) {
      std::erase_if(Unused,
                    [&](const auto &Each) { return !Other.count(Each.first); });
    };

    Text += "(";
    if (Rule == 0 && (Names.empty() || Dice.chance(25))) {
      Text += "tt";
      Result = make('1');
    } else if (Rule == 0) {
      std::string Name = Dice.among(Names);
      Text += Name;
      Holds &= Unused.count(Name) > 0;
      Result = Unused[Name];
      Unused.erase(Name);
    } else if (Rule <= 3) {
      Result = make('>', A, Under("\\" + X + ". ", Unused, {{X, A}}));
    } else if (Rule == 4) {
      unify(Part("", Unused), make('>', B, A));
      unify(Part(" ", Unused), B);
    } else if (Rule == 5) {
      unify(Part("", Unused), A);
      Result = make('*', A, Part(" * ", Unused));
    } else if (Rule == 6) {
      Context Other = Unused;
      unify(Part("", Other), A);
      Result = make('&', A, Part(" & ", Unused));
      Intersect(Other);
    } else if (Rule == 7) {
      unify(Part("let " + X + " * " + Y + " = ", Unused), make('*', A, B));
      Result = Under(" in ", Unused, {{X, A}, {Y, B}});
    } else if (Rule == 8) {
      unify(Part("case ", Unused), make('+', A, B));
      Context Other = Unused;
      Result = Under(" of inl " + X + " => ", Other, {{X, A}});
      unify(Under(" | inr " + Y + " => ", Unused, {{Y, B}}), Result);
      Intersect(Other);
    } else if (Rule == 9) {
      unify(Part("fst ", Unused), make('&', A, B));
    } else if (Rule == 10) {
      Result = make('+', A, Part("inr ", Unused));
    } else {
      Context None;
      unify(Under("fix " + X + ". ", None, {{X, make('!', A, make('1'))}}), A);
    }
    Text += ")";
    return Result;
  }

  std::string Text;
  bool Holds = true;

private:
  /// '?' is a variable, and '=' one that has become Left.
  struct Type {
    char Head;
    int Left, Right;
  };

  int make(char Head, int Left = -1, int Right = -1) {
    Types.push_back({Head, Left, Right});
    return static_cast<int>(Types.size()) - 1;
  }
  int resolve(int T) const {
    return Types[T].Head == '=' ? resolve(Types[T].Left) : T;
  }
  bool occurs(int Variable, int In) const {
    return In >= 0 && (In == Variable || occurs(Variable, Types[In].Left) ||
                       occurs(Variable, Types[In].Right));
  }
  void unify(int A, int B) {
    A = resolve(A);
    B = resolve(B);
    if (Types[B].Head == '?')
      std::swap(A, B);
    if (A == B)
      return;
    Holds &=
        Types[A].Head == '?' ? !occurs(A, B) : Types[A].Head == Types[B].Head;
    if (Holds && Types[A].Head == '?') {
      Types[A] = {'=', B, -1};
    } else if (Holds && Types[A].Left >= 0) {
      unify(Types[A].Left, Types[B].Left);
      unify(Types[A].Right, Types[B].Right);
    }
  }

  Random &Dice;
  std::vector<Type> Types;
  std::vector<std::string> Names;
};

TEST(Affine, AcceptsExactlyWhatTheRulesDo) {
  constexpr int Rounds = 3000;
  Random Dice(2022);
  int Accepted = 0;
  for (int Round = 0; Round < Rounds; ++Round) {
    CheckedTerm Checked(Dice);
    CheckedTerm::Context Empty;
    Checked.term(Empty, 3 + Round % 3);
    prenex::Document Doc = take(
        prenex::affine::generate({"t.aff", "def f = " + Checked.Text + ";"}));
    ASSERT_EQ(take(prenex::solve(Doc)).isSatisfiable(), Checked.Holds)
        << Checked.Text;
    Accepted += Checked.Holds;
  }
  EXPECT_GT(Accepted, Rounds / 10);
  EXPECT_LT(Accepted, 9 * Rounds / 10);
}

} // namespace
