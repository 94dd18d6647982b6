//===- BlameTest.cpp - Slices, blame and their budget ---------------------===//

#include "RandomDocuments.h"
#include "prenex/Explain/Explain.h"
#include "prenex/Frontend/ML.h"

#include <map>
#include <set>

using namespace prenex;
using namespace prenex::test;
using testing::ElementsAre;

namespace {

Result explained(const Document &Doc, uint64_t Steps = DefaultExplainSteps) {
  Result Solved = take(solve(Doc));
  explain(Doc, {}, Solved, Steps);
  return Solved;
}

Result explained(const std::string &Program,
                 uint64_t Steps = DefaultExplainSteps) {
  return explained(take(ml::generate({"t.ml", Program})), Steps);
}

std::vector<std::string> sliceOf(const std::string &Program, size_t Error = 0) {
  std::vector<std::string> Texts;
  Result Solved = explained(Program);
  for (Span At : Solved.Errors.at(Error).Slice)
    Texts.push_back(Program.substr(At.Begin, At.size()));
  return Texts;
}

// Each subset is built as a document of its own, and solved from scratch.
// That would change the choices of a document that has any.
TEST(Slice, IsEnoughForTheErrorAndHasNothingToSpare) {
  std::map<RandomDocument::Forms, uint32_t> Checked;
  for (uint32_t Seed : RandomDocument::seeds(800, RandomDocument::Version1,
                                             RandomDocument::Rows)) {
    Document Doc = RandomDocument::make(Seed);
    Result Solved = explained(Doc);
    auto Fails = [&](const std::set<uint32_t> &Kept) {
      return !take(solve(RandomDocument::make(Seed, {.Keeps =
                                                         [&](uint32_t N) {
                                                           return Kept.count(
                                                                      N) > 0;
                                                         }})))
                  .isSatisfiable();
    };
    // The slice of a `false` is not searched for.
    if (Solved.Errors.size() != 1 || Solved.Errors[0].Kind == "false" ||
        Fails({}))
      continue;
    std::set<uint32_t> Slice;
    for (Span At : Solved.Errors[0].Slice)
      Slice.insert(At.Begin);
    ASSERT_TRUE(Fails(Slice)) << Seed;
    for (uint32_t Member : Slice) {
      std::set<uint32_t> Fewer = Slice;
      Fewer.erase(Member);
      ASSERT_FALSE(Fails(Fewer)) << Seed << " without " << Member;
    }
    ++Checked[RandomDocument::formsOf(Seed)];
  }
  EXPECT_GT(Checked[RandomDocument::Version1], 100U);
  EXPECT_GT(Checked[RandomDocument::Rows], 100U);
}

// The steps before the error have a solution, and a trial that keeps their
// choices asks for no more than they do. But a use of a `def` is tried as a
// whole, and may have a second fault.
TEST(Slice, WithChoicesHasTheItemThatFails) {
  uint32_t Checked = 0;
  for (uint32_t Seed : RandomDocument::seeds(800, RandomDocument::Choices)) {
    Document Doc = RandomDocument::make(Seed);
    Result Solved = explained(Doc);
    auto IsDef = [&](ItemId Item) { return Doc.kind(Item) == ItemKind::Def; };
    if (Solved.Errors.size() != 1 || Solved.Errors[0].Slice.empty() ||
        llvm::any_of(Doc.enclosing(Solved.Errors[0].Item), IsDef))
      continue;
    EXPECT_THAT(Solved.Errors[0].Slice,
                testing::Contains(Solved.Errors[0].What.At))
        << Seed;
    ++Checked;
  }
  EXPECT_GT(Checked, 100U);
}

TEST(Slice, FollowsLetsAndSkipsWhatDoesNotMatter) {
  EXPECT_THAT(sliceOf("let a = 1 let other = 2 let b = a let c = not b"),
              ElementsAre("1", "a", "not", "b"));
}

TEST(Slice, FollowsAVariableThatWasNotGeneralized) {
  EXPECT_THAT(sliceOf("let r = ref [] let () = r := [1] let () = r := [true]"),
              testing::IsSupersetOf({"ref", "1", "true"}));
}

TEST(Slice, OfALaterErrorLeavesOutTheEarlier) {
  EXPECT_THAT(sliceOf("let f = (not 1, succ 'c')", 1),
              ElementsAre("succ", "'c'"));
}

TEST(Blame, FindsAConsThatShouldBeAnAppend) {
  std::string Program = "let rec f n = if n <= 0 then [] else f (n / 2) :: [n]";
  TypeError Error = explained(Program).Errors.at(0);
  Span First = Error.Blame.at(0).At;
  EXPECT_EQ(Program.substr(First.Begin, First.size()), "f (n / 2) :: [n]");
  EXPECT_NE(First, Error.What.At);
}

TEST(Blame, PastTheBudgetTheErrorStaysWithoutASlice) {
  TypeError Error = explained("let x = 1 + true", 3).Errors.at(0);
  EXPECT_EQ(Error.Kind, "clash");
  EXPECT_TRUE(Error.Slice.empty());
}

} // namespace
