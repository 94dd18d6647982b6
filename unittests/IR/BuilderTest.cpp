//===- BuilderTest.cpp - Making documents in C++ --------------------------===//

#include "prenex/IR/Builder.h"

#include "Testing.h"

using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

std::string notationOf(Builder &B) {
  Document Doc = take(B.finish());
  return captured([&](llvm::raw_ostream &OS) { printDocument(Doc, OS); });
}

TEST(Builder, FreshJoinsTheLetUnlessAForallIsInTheWay) {
  Builder B;
  B.beginLet();
  TypeId Outer = B.fresh();
  B.forall("r");
  B.eq(B.fresh(), Outer);
  B.endLet(Binding{B.name("x"), Outer});
  EXPECT_EQ(notationOf(B),
            "let x : ∀X0[\n  ∀r.\n  ∃X2.\n  X2 = X0\n]. X0 in true\n");
}

TEST(Builder, AShadowedVariableStaysReachable) {
  Builder B;
  TypeId Outer = B.exists("a");
  B.eq(Outer, B.forall("a"));
  EXPECT_EQ(notationOf(B), "∃a.\n∀a/2.\na = a/2\n");
}

TEST(Builder, HoistedItemsComeFirst) {
  Builder B;
  B.beginLet();
  B.hoist([&] { B.def(B.name("k"), B.type("int")); });
  B.inst(B.name("k"), B.fresh());
  B.endLet({});
  EXPECT_EQ(notationOf(B),
            "def k : int in\nlet _ : ∀X0[\n  k ⪯ X0\n] in true\n");
}

TEST(Builder, NamesThatLookAlikeStayApart) {
  Builder B;
  NameId Cat = B.name("cat"), Cut = B.name("cut");
  EXPECT_NE(Cat, Cut);
  EXPECT_EQ(B.name("cat"), Cat);
  EXPECT_EQ(B.text(B.name("")), "");
}

TEST(Builder, ASpanMustLieInItsOwnSource) {
  auto Build = [](Span At) {
    Builder B;
    B.addSource({"long", "12345"});
    B.addSource({"short", "12"});
    B.fail("no", At);
    return B.finish();
  };
  EXPECT_EQ(take(Build({0, 5})).items().size(), 1U);
  EXPECT_EQ(take(Build({0, 2, 1})).items().size(), 1U);
  EXPECT_THAT(errorOf(Build({0, 6})), HasSubstr("which has 5 bytes"));
  EXPECT_THAT(errorOf(Build({0, 3, 1})), HasSubstr("which has 2 bytes"));
  EXPECT_THAT(errorOf(Build({0, 1, 2})), HasSubstr("has 2 sources"));
}

TEST(Builder, MistakesAreErrors) {
  Builder B;
  B.beginLet();
  TypeId Inner = B.fresh();
  B.endLet({});
  B.eq(Inner, Inner);
  EXPECT_THAT(
      errorOf(B.finish()),
      HasSubstr(
          "/constraint/1/eq/0: a type variable is used outside of its scope"));
  B.beginLet();
  B.endBlock();
  EXPECT_THAT(errorOf(B.finish()),
              HasSubstr("the builder's begin and end calls do not pair up"));
  B.eq(B.type("int"), TypeId());
  EXPECT_THAT(errorOf(B.finish()), HasSubstr("/eq/1: a type is missing"));
}

} // namespace
