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

TEST(Builder, PrependedItemsComeBeforeTheOpenItem) {
  Builder B;
  auto Define = [&](const char *Name) {
    B.prepend([&] { B.def(B.name(Name), B.type("int")); });
  };
  ItemId Ended = B.fail("first");
  B.beginLet();
  B.beginBlock();
  Define("j");
  Define("k");
  B.inst(B.name("j"), B.type("int"));
  B.endBlock();
  B.endLet({});
  Define("last");
  Document Doc = take(B.finish());
  std::vector<ItemKind> Kinds;
  for (ItemId Item : Doc.items())
    Kinds.push_back(Doc.kind(Item));
  using enum ItemKind;
  EXPECT_THAT(Kinds, testing::ElementsAre(False, Def, Def, Let, Block,
                                          Instantiation, Def));
  EXPECT_EQ(Doc.message(Ended), "first");
  EXPECT_EQ(Doc.binder(Doc.instantiation(ItemId(5)).Target), ItemId(1));
}

TEST(Builder, WhatIsPrependedCannotSeeIntoTheOpenItem) {
  Builder B;
  B.beginLet();
  TypeId Inner = B.fresh();
  B.prepend([&] { B.eq(Inner, Inner); });
  B.endLet({});
  EXPECT_THAT(errorOf(B.finish()),
              HasSubstr("/constraint/0/eq/0: a type variable is used outside"));
}

// Each outermost item is verified as it ends, unless hoist() or free() comes
// later and starts that anew.
TEST(Builder, VerifyingAsItGoesChangesNothing) {
  for (bool StartsAnew : {false, true}) {
    auto Build = [&](bool HasFlaw) {
      Builder B;
      TypeId Outer = B.exists("a");
      B.def(B.name("x"), Outer);
      B.beginLet();
      TypeId Inner = B.fresh("a");
      B.endLet(Binding{B.name("x"), Inner});
      B.inst(B.name("x"), HasFlaw ? Inner : Outer);
      B.beginLet();
      B.endLet({});
      if (StartsAnew)
        B.free("X");
      return B.finish();
    };
    Document Doc = take(Build(false));
    EXPECT_EQ(Doc.binder(Doc.instantiation(ItemId(3)).Target), ItemId(2));
    EXPECT_THAT(written(Doc), HasSubstr("\"a/2\""));
    EXPECT_THAT(
        errorOf(Build(true)),
        HasSubstr("/constraint/3/type: a type variable is used outside"));
  }
}

TEST(Builder, AHoistedNameBindsAUseThatWasAlreadyVerified) {
  Builder B;
  B.inst(B.name("x"), B.type("int"));
  B.beginLet();
  B.endLet({});
  B.hoist([&] { B.def(B.name("x"), B.type("int")); });
  Document Doc = take(B.finish());
  ASSERT_TRUE(Doc.instantiation(ItemId(1)).Target);
  EXPECT_EQ(Doc.binder(Doc.instantiation(ItemId(1)).Target), ItemId(0));
}

TEST(Builder, BranchesStandOnlyInACaseAndInOrder) {
  Builder B;
  auto Branch = [&](auto Of) {
    B.beginBranch(Of);
    B.endBranch();
  };
  auto Case = [&](llvm::function_ref<void()> Inside) {
    B.beginCase(B.type("int"));
    Inside();
    B.endCase();
    return errorOf(B.finish());
  };
  auto Misplaced =
      HasSubstr("branches, and nothing else, stand directly in a case");
  auto Disordered =
      HasSubstr("the branches of a case come in the order of, else, unknown");
  Branch(BranchKind::Else);
  EXPECT_THAT(errorOf(B.finish()), Misplaced);
  EXPECT_THAT(Case([&] { B.fail("no"); }), Misplaced);
  using enum BranchKind;
  EXPECT_THAT(Case([&] {
                Branch(Unknown);
                Branch(Else);
              }),
              Disordered);
  EXPECT_THAT(Case([&] {
                Branch(Else);
                Branch(Else);
              }),
              Disordered);
  EXPECT_THAT(Case([&] {
                Branch(Else);
                Branch(B.constructor("int", 0));
              }),
              Disordered);
  EXPECT_EQ(Case([&] {
              Branch(B.constructor("int", 0));
              Branch(Else);
              Branch(Unknown);
            }),
            "");
}

TEST(Builder, EachFormIsWrittenWithTheLowestVersionThatHasIt) {
  Builder B;
  auto Int = [&] { return B.type("int"); };
  auto ExpectVersion = [&](uint32_t Version) {
    Document Doc = take(B.finish());
    std::string Text = written(Doc, Serialization::PrettyJSON);
    EXPECT_THAT(Text, HasSubstr("\"version\": " + std::to_string(Version)));
    EXPECT_EQ(take(readDocument(Text)).version(), Version) << Text;
  };
  const std::function<void()> Forms[] = {
      [&] {
        B.beginCase(Int());
        B.endCase();
      },
      [&] { B.call(Int(), Int()); },
      [&] { B.eqOmitting(Int(), Int()); },
      [&] {
        B.beginEarlyDef();
        B.endDef(B.name("x"), Int());
      },
      [&] { B.skolemize(B.name("x"), Int()); },
      [&] { B.substitute(Int(), {}, Int()); },
      [&] { B.undecided(Int(), Int()); },
      [&] {
        B.holds({B.relation("presence", "no", 2), {Int(), Int()}});
      },
      [&] { B.eq(B.field(B.name("x"), Int(), Int()), Int()); },
      [&] { B.eq(B.emptyRow(), Int()); },
      [&] { B.def(B.name("x"), B.every(Int())); },
      [&] { B.declare("t", {.Label = "l"}); },
      [&] { B.declare("t", {.IsRecursive = true}); },
      [&] {
        B.declare(
            "t", {.Printed = Notation{.Text = {"", ""},
                                      .Row = std::make_shared<RowNotation>()}});
      }};
  for (const auto &Write : Forms) {
    Write();
    ExpectVersion(2);
    B.declare("t", {.Printed = Notation{{"", ""}}});
    B.holds({B.relation("records", "l", 2), {Int(), Int()}});
    ExpectVersion(1);
  }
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
