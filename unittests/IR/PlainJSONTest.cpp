//===- PlainJSONTest.cpp - The fast path against the parser ---------------===//

#include "EventLog.h"

#include <gtest/gtest.h>
#include <random>

using namespace prenex;

namespace {

TEST(PlainJSON, TakesWhatGeneratorsWrite) {
  llvm::StringRef Text =
      "{\"a\": [0, 12, true, null, {}, []],\r\n\t\"é\\n\": \"\\u00e9\\t\"}\n";
  EventLog Log;
  EXPECT_TRUE(PlainJSONScanner(Text, nullptr, Log).run());
  EXPECT_EQ(Log.Events, eventsOfParser(Text));
}

TEST(PlainJSON, AgreesWithTheParserOnAnyTokens) {
  const std::vector<std::string> Tokens = {"[",
                                           "[",
                                           "[",
                                           "]",
                                           "]",
                                           "{\"k\":",
                                           "{",
                                           "}",
                                           ",",
                                           ",",
                                           ",",
                                           ":",
                                           "\"k\":",
                                           "\"stop\":",
                                           " ",
                                           "\n",
                                           "0",
                                           "7",
                                           "-",
                                           ".5",
                                           "e3",
                                           "999999999999999999",
                                           "true",
                                           "fals",
                                           "null",
                                           "\"\"",
                                           "\"",
                                           "\\",
                                           "\"\\n\\\\\"",
                                           "\"\\ud83d\\ude00\"",
                                           "\"\\ud83d\"",
                                           "\"é\"",
                                           "\"\xC3\"",
                                           "\"\xED\xA0\x80\"",
                                           "\"\t\"",
                                           "\xEF\xBB\xBF",
                                           std::string(1, '\0')};
  std::mt19937 Dice(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (int Round = 0; Round < 30000; ++Round) {
    std::string Text = Round % 2 == 0 ? "[" : "";
    for (uint32_t Left = Dice() % 8; Left > 0; --Left)
      Text += Tokens[Dice() % Tokens.size()];
    ASSERT_EQ(eventsOfFastPath(Text, Round % 5), eventsOfParser(Text)) << Text;
  }
}

TEST(PlainJSON, ALongDocumentIsTheSameWhenItArrivesInPieces) {
  std::string Whole =
      R"({"format": "prenex-constraints", "version": 1, "constraint": [)";
  while (Whole.size() < 1'200'000)
    Whole += "{\"eq\": [[\"int\"], [\"int\"]]},\n";
  auto Outcome = [](llvm::Expected<Document> Doc) {
    return Doc ? std::to_string(Doc->items().size())
               : llvm::toString(Doc.takeError());
  };
  for (const char *Ending : {"[]]}", "[]]", "[]]} 1", "{\"eq\": 1},\n[]]}",
                             "[]], \"x-a\": -1.5\n}"}) {
    std::string Text = Whole + Ending;
    auto More = [&](llvm::StringRef &All) {
      size_t Had = All.size();
      All = llvm::StringRef(Text).take_front(Had + 1000);
      return Had < All.size();
    };
    EXPECT_EQ(Outcome(readArriving(More, {})), Outcome(readDocument(Text)))
        << Ending;
  }
}

} // namespace
