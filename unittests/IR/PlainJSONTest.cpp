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

TEST(PlainJSON, AgreesWithTheParserAnywhereInALongString) {
  for (const char *Piece : {"\\n", "\\\"", "\\\\\\t", "\\u00e9", "\\q", "é",
                            "\xC3", "\t", "\x7F", "\""})
    for (size_t At = 0; At <= 24; ++At) {
      std::string Text =
          "[\"\\n" + std::string(24, 'a').insert(At, Piece) + "\"]";
      ASSERT_EQ(eventsOfFastPath(Text, 0), eventsOfParser(Text)) << Text;
    }
}

TEST(PlainJSON, UsualItemsAreReadAsTheirEventsAre) {
  const std::string Items =
      R"({"def":"f","type":["->",0,["list",["int"]]],"at":[0,10]},)"
      R"({"let":[{"name":"g","type":12,"at":[4,5]},{"name":"h","type":0}],)"
      R"("vars":[2,12,"a",3],"at":[1234567,12345678]},)"
      R"({"inst":"f","type":1,"at":[3,123456789,0]},{"eq":[["*",0,1],1]})";
  auto Whole = [](const std::string &Inside) {
    return R"({"format":"prenex-constraints","version":1,"constraint":[)"
           R"({"exists":[0,1]},)" +
           Inside + "]}";
  };
  ASSERT_NE(outcomeOfReading(Whole(Items)).find("123456789"),
            std::string::npos);

  const std::vector<std::string> Pieces = {"",
                                           "0",
                                           "7",
                                           "99999",
                                           ",",
                                           "\"",
                                           "[",
                                           "]",
                                           "{",
                                           "}",
                                           ".5",
                                           "e1",
                                           "-",
                                           " ",
                                           "\n",
                                           "\\n",
                                           "é",
                                           "\xC3",
                                           "\x7F",
                                           ",\"x-a\":-1",
                                           ",\"at\":[1,2]",
                                           ",\"vars\":[2]"};
  for (size_t At = 0; At <= Items.size(); ++At)
    for (const std::string &Piece : Pieces)
      for (size_t Dropped : {0, 1}) {
        std::string Text =
            Whole(std::string(Items).replace(At, Dropped, Piece));
        ASSERT_EQ(outcomeOfReading(Text),
                  outcomeOfReading(withSpacedItems(Text)))
            << Text;
      }

  // Up to the limit on nesting, and past it.
  std::string Type = "0";
  for (int Depth = 0; Depth < 40; ++Depth, Type.insert(0, "[\"t\",") += "]")
    for (size_t Blocks = 0; Blocks < 16; ++Blocks) {
      std::string Text = Whole(std::string(Blocks, '[') + "{\"eq\":[1," + Type +
                               "]}" + std::string(Blocks, ']'));
      ASSERT_EQ(outcomeOfReading(Text), outcomeOfReading(withSpacedItems(Text)))
          << Text;
    }
}

} // namespace
