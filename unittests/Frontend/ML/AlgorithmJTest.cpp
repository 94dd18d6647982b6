//===- AlgorithmJTest.cpp - The pipeline against Milner's algorithm -------===//
//
// Algorithm J with explicit substitutions. It shares no code with the solver.
//
//===----------------------------------------------------------------------===//

#include "Testing.h"
#include "prenex/Frontend/ML.h"

#include <map>
#include <set>

using namespace prenex::test;

namespace {

struct Term {
  enum { Name, Fun, Apply, Let, Pair } Is;
  std::string Variable;
  std::vector<Term> Parts = {};
};

std::string textOf(const Term &T) {
  if (T.Is == Term::Name)
    return T.Variable;
  std::string First = textOf(T.Parts.front());
  if (T.Is == Term::Fun)
    return "(fun " + T.Variable + " -> " + First + ")";
  std::string Second = textOf(T.Parts.back());
  // A `let` binds a function, so that the value restriction plays no part.
  if (T.Is == Term::Let)
    return "(let " + T.Variable + " = " + First + " in " + Second + ")";
  return "(" + First + (T.Is == Term::Pair ? ", " : " ") + Second + ")";
}

Term randomTerm(Random &Dice, std::vector<std::string> Scope, int Depth,
                bool MustBeFun = false) {
  uint32_t Roll = MustBeFun ? 20 : Depth <= 0 ? 0 : Dice.below(100);
  if (Roll < 15)
    return {Term::Name, Dice.chance(70) && Scope.size() > 4
                            ? Scope[4 + Dice.below(Scope.size() - 4)]
                            : Dice.among(Scope)};
  std::string Bound = Dice.among(std::array{"x", "y", "z", "w"});
  std::vector<std::string> Inner = Scope;
  Inner.push_back(Bound);
  if (Roll < 35)
    return {Term::Fun, Bound, {randomTerm(Dice, Inner, Depth - 1)}};
  bool IsLet = Roll < 60;
  Term First = randomTerm(Dice, Scope, Depth - 1, IsLet);
  return {IsLet       ? Term::Let
          : Roll < 88 ? Term::Apply
                      : Term::Pair,
          Bound,
          {First, randomTerm(Dice, IsLet ? Inner : Scope, Depth - 1)}};
}

/// A variable if it has no head.
struct Type {
  std::string Head;
  std::vector<Type> Parts = {};
  int Number = 0;
};
struct Polytype {
  std::set<int> Quantified;
  Type Body;
};
using Substitution = std::map<int, Type>;
using Environment = std::map<std::string, Polytype>;

Type arrow(const Type &From, const Type &To) { return {"->", {From, To}}; }

Type substitute(const Substitution &Map, Type T) {
  if (T.Head.empty())
    return Map.count(T.Number) ? Map.at(T.Number) : T;
  for (Type &Part : T.Parts)
    Part = substitute(Map, Part);
  return T;
}

std::set<int> variablesOf(const Type &T) {
  std::set<int> All;
  if (T.Head.empty())
    All.insert(T.Number);
  for (const Type &Part : T.Parts)
    All.merge(variablesOf(Part));
  return All;
}

class AlgorithmJ {
public:
  /// Nothing if \p T is ill-typed.
  std::optional<Type> principalType(const Term &T) {
    Type Int{"int"}, A = fresh(), B = fresh();
    Type Found =
        infer({{"0", {{}, Int}},
               {"succ", {{}, arrow(Int, Int)}},
               {"fst", {{A.Number, B.Number}, arrow({"*", {A, B}}, A)}},
               {"compare", {{A.Number}, arrow(A, arrow(A, Int))}}},
              T);
    return Failed ? std::nullopt : std::optional(substitute(Phi, Found));
  }

private:
  Type fresh() { return {"", {}, ++Count}; }

  void unify(const Type &Left, const Type &Right) {
    Type A = substitute(Phi, Left), B = substitute(Phi, Right);
    if (!A.Head.empty() && B.Head.empty())
      std::swap(A, B);
    if (!A.Head.empty()) {
      Failed |= A.Head != B.Head;
      for (size_t I = 0; !Failed && I < A.Parts.size(); ++I)
        unify(A.Parts[I], B.Parts[I]);
    } else if (variablesOf(B).count(A.Number)) {
      Failed |= !B.Head.empty();
    } else {
      for (auto &Entry : Phi)
        Entry.second = substitute({{A.Number, B}}, Entry.second);
      Phi[A.Number] = B;
    }
  }

  Polytype generalize(const Environment &Gamma, const Type &T) {
    Polytype Made{{}, substitute(Phi, T)};
    Made.Quantified = variablesOf(Made.Body);
    for (const auto &Entry : Gamma)
      for (int Free : variablesOf(Entry.second.Body))
        if (!Entry.second.Quantified.count(Free))
          for (int Reached : variablesOf(substitute(Phi, {"", {}, Free})))
            Made.Quantified.erase(Reached);
    return Made;
  }

  Type infer(Environment Gamma, const Term &T) {
    if (T.Is == Term::Name) {
      Substitution Renaming;
      for (int Quantified : Gamma.at(T.Variable).Quantified)
        Renaming[Quantified] = fresh();
      return substitute(Renaming, Gamma.at(T.Variable).Body);
    }
    if (T.Is == Term::Fun) {
      Gamma[T.Variable] = {{}, fresh()};
      return arrow(Gamma[T.Variable].Body, infer(Gamma, T.Parts[0]));
    }
    Type First = infer(Gamma, T.Parts[0]);
    if (T.Is == Term::Let)
      Gamma.insert_or_assign(T.Variable, generalize(Gamma, First));
    Type Second = infer(Gamma, T.Parts[1]);
    if (T.Is != Term::Apply)
      return T.Is == Term::Let ? Second : Type{"*", {First, Second}};
    Type Result = fresh();
    unify(First, arrow(Second, Result));
    return Result;
  }

  Substitution Phi;
  int Count = 0;
  bool Failed = false;
};

/// As the text result has it. \p Place is 1 left of an arrow, and 2 in a pair.
std::string textOf(const Type &T, std::map<int, size_t> &Names, int Place = 0) {
  if (T.Head.empty()) {
    size_t Index = Names.try_emplace(T.Number, Names.size()).first->second;
    return std::string{'\'', static_cast<char>('a' + Index % 26)} +
           (Index < 26 ? "" : std::to_string(Index / 26));
  }
  if (T.Parts.empty())
    return T.Head;
  bool IsPair = T.Head == "*";
  std::string Text = textOf(T.Parts[0], Names, IsPair ? 2 : 1);
  Text += " " + T.Head + " " + textOf(T.Parts[1], Names, IsPair ? 2 : 0);
  return Place > (IsPair ? 1 : 0) ? "(" + Text + ")" : Text;
}

TEST(AlgorithmJ, AgreesWithThePipelineOnRandomTerms) {
  constexpr int Rounds = 1500;
  Random Dice(2008);
  int WellTyped = 0;
  for (int Round = 0; Round < Rounds; ++Round) {
    Term Random =
        randomTerm(Dice, {"0", "succ", "fst", "compare"}, 3 + Round % 3, true);
    std::string Program = "let it = " + textOf(Random);
    std::string Ours = verdict(take(prenex::readDocument(
        written(take(prenex::ml::generate({"t.ml", Program}))))));
    if (std::optional<Type> Principal = AlgorithmJ().principalType(Random)) {
      std::map<int, size_t> Names;
      ASSERT_EQ(Ours, "val it : " + textOf(*Principal, Names) + "\n")
          << Program;
      ++WellTyped;
    } else {
      ASSERT_THAT(Ours, testing::AnyOf("error: clash", "error: cycle"))
          << Program;
    }
  }
  EXPECT_GT(WellTyped, Rounds / 3);
  EXPECT_LT(WellTyped, 2 * Rounds / 3);
}

} // namespace
