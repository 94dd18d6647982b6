//===- NameTableTest.cpp - Interning, and forgetting ----------------------===//

#include "prenex/IR/detail/NameTable.h"

#include <gtest/gtest.h>
#include <map>
#include <random>

using namespace prenex;

namespace {

TEST(NameTable, AgreesWithAMapThroughGrowthAndTruncation) {
  std::mt19937 Random(1);
  prenex::detail::NameTable Table;
  std::vector<std::string> Texts;
  std::map<std::string, uint32_t> Indices;
  for (int Round = 0; Round < 30'000; ++Round) {
    // Few letters, so that texts differ in one place, at every length.
    std::string Text(Round % 997 == 0 ? 5000 : Random() % 20, 'a');
    for (char &Letter : Text)
      Letter = Random() % 4 == 0 ? '\0' : Letter;
    auto [Known, IsNew] = Indices.try_emplace(Text, Texts.size());
    if (IsNew)
      Texts.push_back(Text);
    ASSERT_EQ(Table.intern(Text).index(), Known->second);
    if (Random() % 1000 != 0)
      continue;
    for (size_t Kept = Random() % Texts.size(); Texts.size() > Kept;
         Texts.pop_back())
      Indices.erase(Texts.back());
    Table.truncate(Texts.size());
  }
  ASSERT_EQ(Table.size(), Texts.size());
  for (uint32_t I = 0; I < Table.size(); ++I)
    EXPECT_EQ(Table[I], Texts[I]);
}

TEST(NameTable, KeepsItsNamesWhenItIsLarge) {
  prenex::detail::NameTable Table;
  for (int Pass = 0; Pass < 2; ++Pass)
    for (uint32_t I = 0; I < 140'000; ++I)
      ASSERT_EQ(Table.intern(std::to_string(I)).index(), I);
}

} // namespace
