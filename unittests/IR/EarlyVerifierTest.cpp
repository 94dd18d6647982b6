//===- EarlyVerifierTest.cpp - Verifying while reading --------------------===//

#include "EventLog.h"
#include "Testing.h"

using namespace llvm;
using namespace prenex;
using testing::HasSubstr;

namespace {

/// What reading gives, which must not depend on whether `free` comes first.
std::string outcome(const std::string &Items, const std::string &LateKeys) {
  std::string Rest = R"("format": "prenex-constraints", "constraint": [)" +
                     Items + "], " + LateKeys;
  std::string Early = outcomeOfReading(R"({"free": ["f"], )" + Rest + "}");
  EXPECT_EQ(Early, outcomeOfReading("{" + Rest + R"(, "free": ["f"]})"));
  return Early;
}

const std::string First = R"("version": 1)", Second = R"("version": 2)",
                  Call = R"({"call": ["f", "f"]})", Unbound = R"({"eq":[7,7]})";

TEST(EarlyVerifier, HeedsAVersionThatComesLast) {
  EXPECT_THAT(outcome("[], " + Call, Second), HasSubstr(R"("version":2)"));
  EXPECT_THAT(outcome("[], " + Call + "," + Call, First),
              HasSubstr(R"(/constraint/1/call: "call" needs version 2)"));
}

TEST(EarlyVerifier, ReportsTheFirstFlaw) {
  EXPECT_THAT(outcome(Call + "," + Unbound, First), HasSubstr("needs version"));
  EXPECT_THAT(outcome(Unbound + "," + Call, First), HasSubstr("unbound"));
}

TEST(EarlyVerifier, LetsAFlawOfShapeComeFirst) {
  EXPECT_THAT(outcome(Unbound + ", 5", First), HasSubstr("expected an item"));
}

TEST(EarlyVerifier, ChecksSpansInTheUnitsOfALaterSource) {
  std::string Sources = Second + R"(, "sources": [
      {"name": "a", "text": "ééé", "offsets": "characters"},
      {"name": "b", "text": "ééé", "offsets": "characters"}])";
  auto At = [&](const std::string &Span) {
    return outcome(R"({"exists": [], "at": [)" + Span + "]}", Sources);
  };
  EXPECT_THAT(At("1, 3"), HasSubstr(R"("at":[1,3])"));
  EXPECT_THAT(At("1, 4"), HasSubstr("outside its source"));
  EXPECT_THAT(At("1, 4, 1"), HasSubstr("outside its source"));
}

TEST(EarlyVerifier, WaitsForBranchesToBeOrdered) {
  EXPECT_THAT(outcome(R"([], {"case": "f", "else": [], "of": [{"is": ["t"]}]})",
                      Second),
              HasSubstr(R"("of":[{"is":["t"],"then":[]}],"else":[])"));
}

TEST(EarlyVerifier, LeavesPredicatesUntilTheVersionIsKnown) {
  std::string Assume = R"({"assume": [["t"]], "domain": "classes"})";
  EXPECT_THAT(outcome(Assume, First), HasSubstr("must be a rigid variable"));
  EXPECT_THAT(outcome(Assume, Second), HasSubstr(R"("version":2)"));
}

} // namespace
