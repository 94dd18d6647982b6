//===- SupportTest.cpp - Sources, diagnostics, tables and stacks ----------===//

#include "Support/Decimal.h"
#include "Support/LineTable.h"
#include "Support/Stack.h"
#include "Support/Text.h"
#include "Testing.h"

using namespace prenex;
using namespace prenex::test;
using namespace std::string_literals;
using testing::HasSubstr;

namespace {

std::string decoded(const std::string &Bytes) {
  return *take(decodeSource("f", Bytes)).Text;
}

std::string shown(const std::string &Text, Span At,
                  const std::string &Message = "m") {
  return captured([&](llvm::raw_ostream &OS) {
    printDiagnostics(Diagnostic{Message, At}, Source{"f", Text}, OS);
  });
}

TEST(Source, SizeIsLimited) {
  EXPECT_THAT(errorOf(decodeSource("f", Zeros(size_t{1366} << 20).bytes())),
              HasSubstr("the file is larger than the limit of 1365 MiB"));
}

TEST(Source, EveryEncodingGivesTheSameText) {
  EXPECT_EQ(decoded("a\xC3\xA9"), "aé");
  EXPECT_EQ(decoded("\xEF\xBB\xBFx\xC3\xA9"), "xé");
  EXPECT_EQ(decoded("a\xE9"), "aé");
  EXPECT_EQ(decoded("\x80"), "€");
  EXPECT_EQ(decoded("\xFF\xFEx\0\xE9\0"s), "xé");
  EXPECT_EQ(decoded("\xFE\xFF\0x\xD8\x3D\xDE\x00"s), "x😀");
  EXPECT_EQ(decoded("a\0b\0"s), "ab");
}

TEST(Source, BrokenUTF16IsRefusedWhereItBreaks) {
  EXPECT_THAT(errorOf(decodeSource("f", "\xFF\xFEx\0\x00\xD8"s)),
              HasSubstr("f:1:2: error"));
}

TEST(Diagnostic, UnderlinesAfterTabsAccentsAndWideCharacters) {
  EXPECT_EQ(shown("\té日本 xy\r\n", {10, 12}), "f:1:6: error: m\n"
                                               "    1 |         é日本 xy\n"
                                               "      |               ^~\n");
}

TEST(Diagnostic, PointsPastTheEndOfALine) {
  EXPECT_EQ(shown("a\nbc", {4, 4}),
            "f:2:3: error: m\n    2 | bc\n      |   ^\n");
}

TEST(Diagnostic, EscapeSequencesStayText) {
  std::string Text = shown("\x1B[2J x", {5, 6}, "\x1B]0;t\a");
  EXPECT_EQ(Text.find('\x1B'), std::string::npos);
  EXPECT_THAT(Text, HasSubstr("\\u{1B}[2J x\n      |           ^"));
}

TEST(Diagnostic, QuotesOnlyPartOfALongLine) {
  std::string Text = shown(
      std::string(5000, 'a') + "X" + std::string(5000, 'b'), {5000, 5001});
  EXPECT_LT(Text.size(), 300U);
  EXPECT_THAT(Text, HasSubstr("aXb"));
}

TEST(LineTable, AgreesWithCountingFromTheStart) {
  std::string Text;
  struct Place {
    uint32_t Offset, Line, Column;
  };
  std::vector<Place> Characters, Ends;
  for (uint32_t Line = 1; Line <= 40; ++Line) {
    uint32_t Column = 1;
    for (; Column <= Line * Line % 301; ++Column) {
      Characters.push_back({static_cast<uint32_t>(Text.size()), Line, Column});
      appendUTF8(Text, U"aé日😀"[Column * Line / 3 % 4]);
    }
    Ends.push_back({static_cast<uint32_t>(Text.size()), Line, Column});
    Text += Line == 40 ? "" : Line % 2 ? "\n" : "\r\n";
  }
  LineTable Lines(Text);
  for (auto [Offset, Line, Column] : Characters) {
    ASSERT_EQ(Lines.columnOf(Offset), Column);
    ASSERT_EQ(Lines.offsetOf(Line, Column), Offset);
  }
  for (auto [Offset, Line, Column] : Ends) {
    EXPECT_EQ(Lines.columnOf(Offset), Column);
    for (uint32_t Outside : {0U, Column, UINT32_MAX})
      EXPECT_FALSE(Lines.offsetOf(Line, Outside));
  }
}

TEST(SpellChecker, SuggestsOnlyWhatIsClose) {
  auto Suggested = [](llvm::StringRef Name) {
    SpellChecker Checker(Name);
    for (llvm::StringRef Candidate : {"length", "map", "x"})
      Checker.consider(Candidate);
    return Checker.suggestion();
  };
  EXPECT_EQ(Suggested("lenght"), "did you mean 'length'?");
  EXPECT_EQ(Suggested("mpa"), "did you mean 'map'?");
  EXPECT_EQ(Suggested("y"), "");
}

TEST(Table, KeepsItsElementsWhileItGrowsIntoMappedMemory) {
  detail::Table<uint32_t> Numbers;
  for (uint32_t I = 0; I < 2'000'000; ++I)
    Numbers.push_back(I);
  for (uint32_t I = 0; I < Numbers.size(); I += 997)
    ASSERT_EQ(Numbers[I], I);
}

int depthOf(GrowingStack &Stack, int Levels) {
  return Levels == 0
             ? 0
             : 1 + Stack.run([&] { return depthOf(Stack, Levels - 1); });
}

TEST(GrowingStack, RecursesPastSeveralSegments) {
  GrowingStack Stack;
  EXPECT_EQ(depthOf(Stack, 1'000'000), 1'000'000);
}

TEST(GrowingStack, StartsOnASmallThread) {
  for (size_t KiB : {48, 128, 256}) {
    int Depth = 0;
    auto Recurse = [&] {
      GrowingStack Stack;
      Depth = depthOf(Stack, 100'000);
    };
    ASSERT_TRUE(Thread(KiB << 10, Recurse).hasStarted());
    EXPECT_EQ(Depth, 100'000);
  }
}

TEST(Decimal, WritesNumbersOfEveryLength) {
  for (uint64_t Power = 1, Digits = 1; Digits <= 20; Power *= 10, ++Digits)
    for (uint64_t Number :
         {Power - 1, Power, Power + 7, Power / 81 * 100, UINT64_MAX / Power}) {
      std::array<char, 20> Text = {};
      EXPECT_EQ(std::string(Text.data(), writeDecimal(Number, Text.data())),
                std::to_string(Number));
    }
}

TEST(Decimal, WritesEveryValueOfEachHalf) {
  for (uint64_t Half = 0; Half < 10'000; ++Half)
    for (uint64_t Number : {Half, Half * 10'000 + (9'999 - Half)}) {
      std::array<char, 20> Text = {};
      ASSERT_EQ(std::string(Text.data(), writeDecimal(Number, Text.data())),
                std::to_string(Number));
    }
}

TEST(Decimal, ReadsUpToAnyOtherByte) {
  for (size_t Digits = 0; Digits <= EightBytes::Size; ++Digits)
    for (int Byte = 0; Byte < 256; ++Byte) {
      if (Byte >= '0' && Byte <= '9')
        continue;
      std::string Text = "909182736";
      Text[Digits] = static_cast<char>(Byte);
      auto [Count, Value] = readDecimal(EightBytes::at(Text.data()));
      ASSERT_EQ(Count, Digits) << Byte;
      ASSERT_TRUE(Digits == 0 || Value == std::stoul(Text)) << Text;
    }
}

TEST(EightBytes, FindsTheFirstByteThatNeedsAnEscape) {
  for (size_t At = 0; At < EightBytes::Size; ++At)
    for (int Byte = 0; Byte < 256; ++Byte) {
      std::string Text = " !#[]\x7F\x80\xFF";
      Text[At] = static_cast<char>(Byte);
      ASSERT_EQ(EightBytes::before(EightBytes::at(Text.data()).needingEscape()),
                Byte < ' ' || Byte == '"' || Byte == '\\' ? At
                                                          : EightBytes::Size);
    }
}

TEST(Text, ChecksUTF8AtAnyOffset) {
  for (size_t Before = 0; Before < 20; ++Before)
    for (size_t After : {0, 3, 20}) {
      auto Holds = [&](const char *Piece) {
        return isUTF8(std::string(Before, 'a') + Piece +
                      std::string(After, 'z'));
      };
      for (const char *Valid : {"", "é", "€é", "\xF0\x9F\x98\x80"})
        EXPECT_TRUE(Holds(Valid)) << Before << Valid;
      for (const char *Invalid :
           {"\x80", "\xC3", "\xC0\x80", "\xE2\x82", "\xED\xA0\x80", "\xFF"})
        EXPECT_FALSE(Holds(Invalid)) << Before;
    }
}

} // namespace
