//===- DomainTest.cpp - A third domain, from the public interface alone ---===//

#include "Testing.h"

using namespace prenex;
using namespace prenex::test;
using llvm::ArrayRef;
using llvm::StringRef;

namespace {

/// A type admits equality if it holds no function, except below a `ref`.
class EqualityTypes final : public Domain {
public:
  std::string check(ItemKind Kind, StringRef, uint32_t Results) const override {
    return Kind == ItemKind::Instance || Results != 0 ? "it takes one type"
                                                      : "";
  }
  bool simplify(Goal &Woken) override {
    const Document &Doc = Woken.document();
    if (Doc.name(Woken.head()) != "ref")
      for (uint32_t I = 0; I < Doc.constructor(Woken.head()).Arity; ++I)
        Woken.require(Woken.argument(I));
    return Doc.name(Woken.head()) != "->";
  }
  Refusal refusal(StringRef, StringRef Subject) const override {
    return {"equality", Subject.str() + " does not admit equality"};
  }
  std::string print(StringRef Subject, ArrayRef<Printed>) const override {
    return "Eq " + Subject.str();
  }
};

/// \p Items come after `same : (Eq 'a) => 'a`.
std::string verdictAfterSame(const std::string &Items,
                             bool RecursiveTypes = false) {
  SolveOptions Options{RecursiveTypes};
  Options.Predicates.add("equality",
                         [] { return std::make_unique<EqualityTypes>(); });
  std::string Same = R"({"def": "same", "vars": [1], "type": 1,
                         "where": [{"holds": [1], "domain": "equality"}]}, )";
  return verdict(take(readDocument(documentOf(Same + Items))), Options);
}

TEST(Domain, PredicatesAreSimplifiedIntoSchemesAndCopiedOut) {
  std::string F =
      R"({"let": [{"name": "f", "type": ["*", 1, 2]}], "vars": [1, 2, 3], "where": [
      {"inst": "same", "type": ["*", ["list", 1], ["ref", 2], 3]}]})";
  EXPECT_EQ(verdictAfterSame(F), "val f : (Eq 'a) => 'a * 'b\n");
  EXPECT_EQ(
      verdictAfterSame(
          F +
          R"(, {"exists": [1]}, {"inst": "f", "type": ["*", 1, ["->", 1, 1]]})"),
      "val f : (Eq 'a) => 'a * 'b\nwhere Eq '_a\n");
  EXPECT_EQ(
      verdictAfterSame(
          F +
          R"(, {"exists": [1]}, {"inst": "f", "type": ["*", ["->", 1, 1], 1]})"),
      "error: equality");
}

TEST(Domain, ARigidVariableHasOnlyWhatIsAssumed) {
  std::string Use = R"({"inst": "same", "type": ["list", 1]})";
  EXPECT_EQ(verdictAfterSame(R"({"forall": [1]}, )" + Use),
            "error: assumption");
  EXPECT_EQ(
      verdictAfterSame(
          R"({"forall": [1]}, {"assume": [1], "domain": "equality"}, )" + Use),
      "");
}

TEST(Domain, SimplificationEndsOnACycle) {
  std::string Items =
      R"({"exists": [1]}, {"eq": [1, ["list", 1]]}, {"inst": "same", "type": 1})";
  EXPECT_EQ(verdictAfterSame(Items), "error: cycle");
  EXPECT_EQ(verdictAfterSame(Items, true), "");
}

TEST(Domain, AnUnknownOneIsMalformed) {
  EXPECT_THAT(
      errorOf(solve(take(
          readDocument(documentOf(R"({"holds": [["t"]], "domain": "d"})"))))),
      testing::HasSubstr("/constraint/0/domain: unknown domain 'd'; the known "
                         "domains are 'overloading', 'records'"));
}

} // namespace
