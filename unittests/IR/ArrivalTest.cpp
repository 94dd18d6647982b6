//===- ArrivalTest.cpp - A long document that comes in pieces -------------===//

#include "Arriving.h"
#include "Testing.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::test;

namespace {

constexpr StringLiteral Start =
    R"({"format": "prenex-constraints", "constraint": [)";

/// Items of one line and of several, and a line of two.
std::string items(size_t Bytes) {
  std::string Text;
  while (Text.size() < Bytes)
    Text += "{\"eq\":[[\"int\"],[\"int\"]]},\n[[],\n[]], {\"exists\": "
            "[0,\n1]},\n\n";
  return Text;
}

std::string outcomeOf(Expected<Document> Doc) {
  return Doc ? written(*Doc, Serialization::JSON) : toString(Doc.takeError());
}

TEST(Arrival, GivesWhatReadingTheWholeDoes) {
  std::string Front = Start.str() + items(600'000);
  for (const char *Ending :
       {R"([]], "version": 1})", "[]]", R"([]], "version": 1} 1)",
        "{\"eq\": 1},\n[]]}", "[]], \"x-a\": -1.5,\n\"version\": 1}",
        "{\"x-a\": -1, \"exists\": []},\n[]], \"version\": 1}",
        "\n{\"eq\": [7, 7]}], \"version\": 1}",
        "{\"new\": 1},\n[]], \"version\": 99}", "[],\n,[]]}", "]}"})
    for (size_t Step : {1000, 16'385}) {
      size_t Kept = 0;
      EXPECT_TRUE(outcomeOf(readInPieces(Front + Ending, Step, &Kept)) ==
                  outcomeOf(readDocument(Front + Ending)))
          << Ending;
      EXPECT_LT(Kept, 480'000U);
    }
}

/// One item, which has those of items() inside.
std::string longItem(size_t Bytes) {
  return R"({"let": [], "where": [[)" + items(Bytes) +
         "[]]],\n\"vars\": [5]},\n";
}

TEST(Arrival, DropsTheTextOfAnItemBeforeItEnds) {
  for (const std::string &Front :
       {longItem(900'000), items(400'000) + longItem(500'000),
        longItem(500'000) + items(400'000),
        longItem(450'000) + longItem(450'000)})
    for (const char *Ending :
         {R"([]], "version": 1})", "[]]", "{\"eq\": 1},\n[]]}",
          "[]], \"x-a\": -1.5,\n\"version\": 1}", "[],\n,[]]}",
          "[], {\"eq\": [7, 7]}], \"version\": 1}"}) {
      std::string Text = Start.str() + Front + Ending;
      size_t Kept = 0;
      EXPECT_TRUE(outcomeOf(readInPieces(Text, 1000, &Kept)) ==
                  outcomeOf(readDocument(Text)))
          << Ending;
      EXPECT_LT(Kept, 450'000U);
    }
}

std::string endingALongItem(const char *Last) {
  return Start.str() + R"({"let": [], "where": [)" + items(600'000) + Last +
         R"(]}], "version": 1})";
}

TEST(Arrival, LetsTheParserTakeOverInsideAStump) {
  std::string Text = endingALongItem(R"({"exists": [], "x-a": -1.5}, [])");
  size_t Kept = 0;
  EXPECT_TRUE(outcomeOf(readInPieces(Text, 1000, &Kept)) ==
              outcomeOf(readDocument(Text)));
  EXPECT_LT(Kept, 400'000U);
}

TEST(Arrival, GivesThePathOfAFlawInAStump) {
  EXPECT_THAT(errorOf(readInPieces(endingALongItem("[1], []"), 1000)),
              testing::StartsWith("<document>: error: malformed document at "
                                  "/constraint/0/where/"));
}

TEST(Arrival, SeesACommaBeforeTheEndOfAStump) {
  std::string Front = Start.str() + "[" + items(400'000);
  // A piece ends just after the last comma.
  constexpr size_t Step = 1000;
  std::string Text = std::string(Step - Front.size() % Step, ' ') + Front +
                     R"(]], "version": 1})";
  EXPECT_EQ(errorOf(readInPieces(Text, Step)), errorOf(readDocument(Text)));
}

TEST(Arrival, QuotesAFlawInWhatIsAlwaysKept) {
  std::string Items = items(290'000) + "{\"eq\": [7, 7]},\n" + items(100'000);
  for (const std::string &Block : {Items + "[]", "[" + Items + "[]]"}) {
    std::string Text = Start.str() + Block + R"(], "version": 1})";
    EXPECT_EQ(errorOf(readInPieces(Text, 1000)), errorOf(readDocument(Text)));
  }
}

constexpr StringLiteral StartWithFree =
    R"({"format": "prenex-constraints", "free": [], "constraint": [)";

TEST(Arrival, KeepsLittleOfItemsThatAreVerified) {
  std::string Text =
      StartWithFree.str() + items(900'000) + R"([]], "version": 1})";
  size_t Kept = 0;
  EXPECT_TRUE(outcomeOf(readInPieces(Text, 1000, &Kept, {},
                                     /*AlwaysKept=*/Text.size())) ==
              outcomeOf(readDocument(Text)));
  EXPECT_LT(Kept, Text.size() / 2);
}

TEST(Arrival, QuotesAFlawAnywhereInItemsThatAreVerified) {
  std::string Text = StartWithFree.str() + items(600'000) +
                     "{\"eq\": [7, 7]},\n" + items(400'000) +
                     R"([]], "version": 1})";
  EXPECT_EQ(errorOf(readInPieces(Text, 1000)), errorOf(readDocument(Text)));
  EXPECT_THAT(errorOf(readDocument(Text)),
              testing::HasSubstr("| {\"eq\": [7, 7]},"));
}

TEST(Arrival, GivesThePathOfAFlawWhoseTextIsGone) {
  std::string Before = items(350'000),
              Items = Before + "{\"eq\": [7, 7]},\n" + items(50'000);
  for (auto [Block, Path] : {std::pair(Items + "[]", "/constraint/"),
                             std::pair("[" + Items + "[]]", "/constraint/0/")})
    EXPECT_EQ(
        errorOf(
            readInPieces(Start.str() + Block + R"(], "version": 1})", 1000)),
        std::string("<document>: error: malformed document at ") + Path +
            std::to_string(3 * StringRef(Before).count("eq")) +
            "/eq/0: unbound type variable 7\nnote: to see that place "
            "quoted, give the document as a file and not through a pipe\n");
}

} // namespace
