//===- SolverTest.cpp - Verdicts, places of errors, and limits ------------===//

#include "RandomDocuments.h"
#include "Solver/Errors/Search.h"

#include <map>
#include <set>

using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

constexpr uint32_t Seeds = 900;

std::string verdictOf(const std::string &Items, bool RecursiveTypes = false) {
  return verdict(take(readDocument(documentOf(Items))), {RecursiveTypes});
}

TEST(Solver, TheThreeModesOfGeneralization) {
  auto With = [](const std::string &Mode) {
    return verdictOf(
        R"({"let": [{"name": "x", "type": ["->", ["->", 3, 1], ["*", 2, ["t", 4]]]}],
                         "vars": [1, 2, 3, 4], "generalize": ")" +
        Mode + "\"}");
  };
  EXPECT_EQ(With("all"), "val x : ('a -> 'b) -> 'c * 'd t\n");
  EXPECT_EQ(With("covariant"), "val x : ('_a -> '_b) -> 'a * '_c t\n");
  EXPECT_EQ(With("none"), "val x : ('_a -> '_b) -> '_c * '_d t\n");
}

TEST(Solver, TheRulesOfTheMixedPrefix) {
  EXPECT_EQ(
      verdictOf(R"({"forall": [1]}, {"exists": [2]}, {"eq": [2, ["t", 1]]})"),
      "");
  EXPECT_EQ(
      verdictOf(R"({"exists": [2]}, {"forall": [1]}, {"eq": [2, ["t", 1]]})"),
      "error: escape");
  EXPECT_EQ(verdictOf(R"({"forall": [1]}, {"eq": [1, ["t"]]})"),
            "error: rigid");
  EXPECT_EQ(verdictOf(R"({"forall": [1, 2]}, {"eq": [1, 2]})"), "error: rigid");
  EXPECT_EQ(
      verdictOf(
          R"({"let": [{"name": "x", "type": 1}], "rigid": [1], "generalize": "none"})"),
      "error: escape");
}

TEST(Solver, ADefIsSolvedOnlyWhereItIsUsed) {
  std::string Def =
      R"({"def": "x", "type": ["t"], "where": [{"false": "no"}]})";
  EXPECT_EQ(verdictOf(Def), "");
  EXPECT_EQ(verdictOf(Def + R"(, {"inst": "x", "type": ["t"]})"),
            "error: false");
}

TEST(Solver, ErrorsSayWhatTheFrontEndLeftUnsaid) {
  auto FirstError = [](const std::string &Items) {
    return take(solve(take(readDocument(documentOf(Items))))).Errors.at(0).What;
  };
  EXPECT_EQ(FirstError(R"({"let": [{"name": "x", "type": 1, "at": [4, 5]}],
                           "rigid": [1], "generalize": "none"})")
                .At,
            (Span{4, 5}));
  EXPECT_THAT(
      FirstError(R"({"eq": [["t", ["u"]], ["t"]]})").Notes.at(0).Message,
      HasSubstr("'t' has 1 argument in one and 0 in the other"));
}

TEST(Solver, CyclesNeedRecursiveTypes) {
  std::string Items =
      R"({"let": [{"name": "x", "type": 1}], "vars": [1, 2], "where": [{"eq": [1, ["->", 1, 2]]}]})";
  EXPECT_EQ(verdictOf(Items), "error: cycle");
  EXPECT_EQ(verdictOf(Items, true), "val x : ('a -> 'b as 'a)\n");
}

TEST(Solver, SpellingsBlocksAndEncodingsChangeNoResult) {
  std::map<RandomDocument::Forms, std::map<std::string, uint32_t>> Kinds;
  for (uint32_t Seed : RandomDocument::seeds(Seeds)) {
    Document Doc = RandomDocument::make(Seed);
    std::string Plain = verdict(Doc);
    ++Kinds[RandomDocument::formsOf(Seed)]
           [Plain.substr(0, 5) == "error" ? Plain : "ok"];
    Document Other =
        RandomDocument::make(Seed, {.NamedVariables = true, .Wrapped = true});
    ASSERT_EQ(verdict(take(readDocument(written(Other)))), Plain) << Seed;
    ASSERT_EQ(verdict(take(readDocument(written(Doc, Serialization::CBOR)))),
              Plain)
        << Seed;
  }
  for (const char *Kind : {"clash", "cycle", "escape", "rigid", "false",
                           "field", "instance", "assumption"})
    EXPECT_GE(Kinds[RandomDocument::Version1][std::string("error: ") + Kind],
              3U)
        << Kind;
  for (const char *Kind :
       {"clash", "cycle", "escape", "rigid", "field", "label"})
    EXPECT_GE(Kinds[RandomDocument::Choices][std::string("error: ") + Kind], 3U)
        << Kind;
}

// Of two faults in one item, the order of the fields decides which is told.
TEST(Solver, TheOrderOfFieldsChangesNoResult) {
  uint32_t Changed = 0;
  for (uint32_t Seed : RandomDocument::seeds(Seeds, RandomDocument::Rows)) {
    SolveOptions Options{.RecursiveTypes = Seed % 2 == 0};
    auto Outcome = [&](const Document &Doc) {
      Result Solved = take(solve(Doc, Options));
      return Solved.isSatisfiable()
                 ? verdict(Doc, Options)
                 : "error at " + std::to_string(Solved.Errors[0].What.At.Begin);
    };
    Document Doc = RandomDocument::make(Seed),
             Reversed = RandomDocument::make(Seed, {.ReversedRows = true});
    EXPECT_EQ(Outcome(Reversed), Outcome(Doc)) << Seed;
    Changed += written(Reversed) != written(Doc);
  }
  EXPECT_GT(Changed, Seeds);
}

// Most properties say little of a document that has no solution.
TEST(Solver, EveryFormIsInManySatisfiableRandomDocuments) {
  std::map<RandomDocument::Forms, uint32_t> Satisfiable;
  std::map<ItemKind, uint32_t> Documents;
  std::map<std::string, uint32_t> Spelt;
  for (uint32_t Seed : RandomDocument::seeds(Seeds)) {
    Document Doc = RandomDocument::make(Seed);
    if (!take(solve(Doc)).isSatisfiable())
      continue;
    ++Satisfiable[RandomDocument::formsOf(Seed)];
    std::string Text = written(Doc);
    for (const char *Word : {R"("wait")", R"("omit")", R"("early")",
                             R"("skolemize")", R"("presence")", R"("rest")",
                             R"("every")", R"(["mu")", R"(["k:")", R"(["?o:")"})
      Spelt[Word] += llvm::StringRef(Text).contains(Word);
    std::set<ItemKind> Kinds;
    for (ItemId Item : Doc.items())
      if (Kinds.insert(Doc.kind(Item)).second)
        ++Documents[Doc.kind(Item)];
  }
  EXPECT_GT(Satisfiable[RandomDocument::Version1], Seeds / 4);
  EXPECT_GT(Satisfiable[RandomDocument::Rows], Seeds / 6);
  EXPECT_GT(Satisfiable[RandomDocument::Choices], Seeds / 6);
  for (const auto &[Word, Count] : Spelt)
    EXPECT_GE(Count, 5U) << Word;
  using enum ItemKind;
  for (ItemKind Kind :
       {Equation, Instantiation, Exists, Forall, Def, Let, Holds, Assume,
        Instance, Case, Call, Substitution, Undecided})
    EXPECT_GE(Documents[Kind], 5U) << static_cast<int>(Kind);
}

// The search bisects; this checks all pools after every single step instead,
// and under an observer.
TEST(Solver, ErrorsAreAtTheFirstStepsWithoutASolution) {
  for (uint32_t Seed : RandomDocument::seeds(Seeds)) {
    Document Doc = RandomDocument::make(Seed);
    SolveOptions Options{.RecursiveTypes = Seed % 4 == 0};
    std::vector<uint64_t> Searched, Stepped;
    solver::Machine Searching(Doc, Options);
    solver::Search(Searching).run(
        [&] { Searched.push_back(Searching.steps()); });

    solver::Observer Idle;
    solver::Machine M(Doc, Options);
    M.context().Watcher = &Idle;
    while (!M.isDone()) {
      M.context().Undo.snapshot();
      bool Holds = solver::tryStep(M);
      M.context().Undo.rollback();
      if (Holds) {
        ASSERT_TRUE(M.step());
      } else {
        Stepped.push_back(M.steps());
        M.recover();
      }
    }
    ASSERT_EQ(Searched, Stepped) << Seed;
  }
}

TEST(Solver, DoublingDefsReachALimit) {
  Builder B;
  NameId X = B.name("x");
  B.def(X, B.type("int"));
  for (int I = 0; I < 60; ++I) {
    B.beginDef();
    B.inst(X, B.type("int"));
    B.inst(X, B.type("int"));
    B.endDef(X, B.type("int"));
  }
  B.inst(X, B.exists());
  EXPECT_THAT(errorOf(solve(take(B.finish()), {.Limit = {.Steps = 10'000}})),
              HasSubstr("limit of 10000 steps; raise it with --max-steps"));
}

TEST(Solver, ATypeThatMovesOutARankAtATimeCountsAsWork) {
  constexpr int Depth = 1000;
  Builder B;
  TypeId Outer = B.exists();
  for (int I = 0; I < Depth; ++I) {
    B.beginLet();
    TypeId Inner = B.fresh();
    B.eq(std::exchange(Outer, Inner), B.type("list", Inner));
  }
  for (int I = 0; I < Depth; ++I)
    B.endLet({});
  Document Doc = take(B.finish());
  EXPECT_EQ(verdict(Doc), "");
  EXPECT_THAT(errorOf(solve(Doc, {.Limit = {.Steps = 100'000}})),
              HasSubstr("--max-steps"));
}

TEST(Solver, AHugeTreePrintsSmallAlsoInErrors) {
  Builder B;
  TypeId Free = B.free("X"), Tower = B.type("int");
  for (int I = 0; I < 100; ++I)
    Tower = B.share(B.tuple({Tower, Tower}));
  B.beginLet();
  B.endLet(Binding{B.name("t"), Tower});
  B.eq(Tower, B.type("list", Free));
  Result Solved = take(solve(take(B.finish())));
  EXPECT_THAT(Solved.Bindings.at(0).Type, HasSubstr(" as '"));
  EXPECT_LT(Solved.Bindings.at(0).Type.size(), 3000U);
  EXPECT_LT(Solved.Errors.at(0).Found.size(), 3000U);
}

TEST(Solver, DeepTypesAndScopesNeedNoStack) {
  constexpr size_t Depth = 200'000;
  Builder B;
  TypeId Free = B.free("X"), Deep = B.type("t");
  for (size_t I = 0; I < Depth; ++I) {
    Deep = B.type("l", Deep);
    B.beginLet();
  }
  B.eq(Free, Deep);
  for (size_t I = 0; I < Depth; ++I)
    B.endLet({});
  Document Doc = take(readDocument(written(take(B.finish()))));
  EXPECT_EQ(take(solve(Doc)).Free.at(0).Type.size(), 1 + 2 * Depth);
}

} // namespace
