//===- AheadParserTest.cpp - Parsing beside the generator -----------------===//

#include "Testing.h"
#include "prenex/Frontend/ML.h"

#include <filesystem>
#include <fstream>
#include <sstream>

using namespace llvm;
using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

/// The document or the refusal, which must not depend on who parses.
std::string outcome(const Source &Program, const Limits &Limit = {}) {
  auto Generate = [&](bool ParsesAhead) {
    Expected<Document> Doc =
        ml::generate(Program, {.Limit = Limit, .ParsesAhead = ParsesAhead});
    return Doc ? written(*Doc) : toString(Doc.takeError());
  };
  std::string Plain = Generate(false);
  EXPECT_TRUE(Generate(true) == Plain) << Program.Name;
  return Plain;
}

/// Enough for the thread to fill its batches and wait.
std::string definitions() {
  std::string Text;
  for (int I = 0; I < 6000; ++I)
    Text += "let f" + std::to_string(I) + " x = if x then [(x, 1)] else []\n";
  return Text;
}

TEST(AheadParser, ChangesNothingOnTheTestInputs) {
  size_t Count = 0;
  for (const auto &Entry : std::filesystem::recursive_directory_iterator(
           PRENEX_SOURCE_DIR "/test-inputs"))
    if (Entry.path().extension() == ".ml" ||
        Entry.path().extension() == ".mli") {
      std::stringstream Text;
      Text << std::ifstream(Entry.path()).rdbuf();
      outcome({Entry.path().string(), Text.str()});
      ++Count;
    }
  EXPECT_GT(Count, 100U);
}

TEST(AheadParser, KeepsNamesAcrossBatches) {
  EXPECT_THAT(outcome({"t.ml", definitions() + "let last = f0, f5999"}),
              HasSubstr(R"("inst":"f5999")"));
}

TEST(AheadParser, HandsOverALongItemBetweenShortOnes) {
  std::string Text = "let first = 0\nlet long = [";
  for (int I = 0; I < 25'000; ++I)
    Text += "(first, 'c'); ";
  EXPECT_THAT(outcome({"t.ml", Text + "]\nlet last = long"}),
              HasSubstr(R"("inst":"long")"));
}

TEST(AheadParser, EndsAtOnceOnAnEmptyFile) {
  EXPECT_THAT(outcome({"t.ml", ""}), HasSubstr("prenex-constraints"));
}

TEST(AheadParser, RefusesALateSyntaxError) {
  EXPECT_THAT(outcome({"t.ml", definitions() + "let x = (1"}),
              HasSubstr("t.ml:6001:11: error: syntax error"));
}

TEST(AheadParser, StopsAtTheGeneratorsEarlierRefusal) {
  for (const std::string &Between : {std::string(), definitions()})
    EXPECT_THAT(
        outcome({"t.ml", "let a = 1\n" + Between + "let x = (1"}, {.Work = 1}),
        HasSubstr("--max-work"));
}

TEST(AheadParser, NestsAsDeeplyAsTheLimitAllows) {
  Source Deep{"t.ml", "let x = " + std::string(5000, '(') + "1" +
                          std::string(5000, ')')};
  EXPECT_THAT(outcome(Deep), HasSubstr("prenex-constraints"));
  EXPECT_THAT(outcome(Deep, {.Depth = 100}), HasSubstr("--max-depth"));
}

} // namespace
