//===- DomainTest.cpp - Domains from the public interface alone -----------===//

#include "../docs/examples/EqualityTypes.h"
#include "Testing.h"

using namespace prenex;
using namespace prenex::test;
using llvm::ArrayRef;
using llvm::StringRef;

namespace {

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

/// `Flat T` holds unless T is a list of lists, and `Small T` of `int` alone.
/// Small implies Flat, and an undetermined type is the default of its `class`.
class Shapes final : public Domain {
public:
  std::string check(ItemKind, StringRef, uint32_t) const override { return ""; }
  bool looksInside() const override { return true; }
  std::optional<Refusal> declare(Workspace &, ItemId Item) override {
    Declared = Item;
    return std::nullopt;
  }
  std::optional<Refusal> admit(Workspace &Types, RelationId Stated) override {
    StringRef Label = labelOf(Types, Stated);
    if (Label == "Flat" || Label == "Small")
      return std::nullopt;
    return Refusal{"shapeless", Label.str()};
  }
  bool simplify(Goal &Woken) override {
    auto Is = [&](TypeRef Type, StringRef Name) {
      return Woken.formOf(Type) == Workspace::Form::Constructed &&
             Woken.document().name(Woken.headOf(Type)) == Name;
    };
    if (Woken.label() == "Small")
      return Is(Woken.subject(), "int");
    if (!Is(Woken.subject(), "list"))
      return true;
    TypeRef Element = Woken.argumentOf(Woken.subject(), 0);
    if (Woken.formOf(Element) == Workspace::Form::Flexible)
      Woken.wait();
    return !Is(Element, "list");
  }
  std::vector<NameId> implication(Workspace &Types, RelationId Given,
                                  RelationId Wanted) override {
    if (labelOf(Types, Given) == "Small" && labelOf(Types, Wanted) == "Flat")
      return {Types.document().relation(Wanted).Label};
    return {};
  }
  TypeRef lastWord(Workspace &Types, ArrayRef<RelationId>) override {
    if (!Declared ||
        Types.standingOf(Declared) != Workspace::Standing::Declared)
      return {};
    return Types.build(Types.document().classOf(Declared).Defaults.front(),
                       nullptr);
  }
  Refusal refusal(StringRef, StringRef Subject) const override {
    return {"shape", Subject.str()};
  }
  std::string print(StringRef Subject,
                    ArrayRef<Printed> Predicates) const override {
    std::string Text;
    for (const Printed &Each : Predicates)
      Text += Each.Label.str() + " ";
    return Text + Subject.str();
  }

private:
  static StringRef labelOf(Workspace &Types, RelationId Of) {
    return Types.document().text(Types.document().relation(Of).Label);
  }

  ItemId Declared;
};

std::string shape(const std::string &Label, const std::string &Subject) {
  return R"({"domain": "shapes", "label": ")" + Label + R"(", "holds": [)" +
         Subject + "]}";
}

/// `let f : 1`, over the variables 1 and 2.
std::string letOf(const std::string &Items) {
  return R"({"let": [{"name": "f", "type": 1}], "vars": [1, 2], "where": [)" +
         Items + "]}";
}

std::string verdictOfShapes(const std::string &Items) {
  SolveOptions Options;
  Options.Predicates.add("shapes", [] { return std::make_unique<Shapes>(); });
  return verdict(
      take(readDocument(
          R"({"format": "prenex-constraints", "version": 2, "constraint": [)" +
          Items + "]}")),
      Options);
}

TEST(Domain, APredicateWaitsOnAnInnerVariable) {
  std::string F = letOf(shape("Flat", R"(["list", 1])"));
  EXPECT_EQ(verdictOfShapes(F + R"(, {"inst": "f", "type": ["int"]})"),
            "val f : (Flat 'a list) => 'a\n");
  EXPECT_EQ(
      verdictOfShapes(F + R"(, {"inst": "f", "type": ["list", ["int"]]})"),
      "error: shape");
}

TEST(Domain, WhatIsImpliedLeavesAScheme) {
  EXPECT_EQ(
      verdictOfShapes(letOf(shape("Flat", "1") + ", " + shape("Small", "1"))),
      "val f : (Small 'a) => 'a\n");
}

TEST(Domain, ItHasTheLastWordOnAnUnreachedVariable) {
  std::string F = letOf(shape("Small", "2"));
  EXPECT_EQ(verdictOfShapes(F), "error: ambiguous");
  EXPECT_EQ(
      verdictOfShapes(
          R"({"class": "Small", "domain": "shapes", "defaults": [["int"]]}, )" +
          F),
      "val f : 'a\n");
}

TEST(Domain, ItMayRefuseALabel) {
  EXPECT_EQ(verdictOfShapes(shape("Round", R"(["int"])")), "error: shapeless");
}

TEST(Domain, AnUnknownOneIsMalformed) {
  EXPECT_THAT(
      errorOf(solve(take(
          readDocument(documentOf(R"({"holds": [["t"]], "domain": "d"})"))))),
      testing::HasSubstr(
          "/constraint/0/domain: unknown domain 'd'; the known "
          "domains are 'classes', 'overloading', 'presence', 'records'"));
}

} // namespace
