//===- EarlySolverTest.cpp - Solving beside the builder -------------------===//

#include "prenex/Solver/EarlySolver.h"
#include "Arriving.h"
#include "Testing.h"
#include "prenex/IR/Builder.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::test;

namespace {

using Items = std::function<void(Builder &)>;

/// Enough for several turns of the solver, and for every table to move.
void addDefinitions(Builder &B) {
  TypeId Shared = B.type("list", B.type("int"));
  for (int I = 0; I < 15'000; ++I) {
    NameId Name = B.name("f" + std::to_string(I));
    B.beginLet();
    TypeId A = B.fresh(), R = B.fresh();
    B.eq(R, B.tuple({A, Shared}));
    B.inst(B.name("id"), B.arrow(A, A));
    B.endLet(Binding{Name, B.arrow(A, R)});
  }
}

/// Returns whether the early work was kept.
bool agrees(EarlySolver &Early, const Document &Doc, StringRef Expected) {
  auto Text = [](const Result &Solved) {
    return captured([&](raw_ostream &OS) { printResultJSON(Solved, OS); });
  };
  std::string Plain = Text(take(solve(Doc)));
  EXPECT_TRUE(Text(take(Early.solve(Doc))) == Plain);
  EXPECT_NE(Plain.find(Expected.str()), std::string::npos)
      << Plain.substr(0, 300);
  return Early.earlyItems() > 0;
}

Document build(const Items &First, const Items &Last,
               Follower *Following = nullptr) {
  Builder B;
  B.lead(Following);
  B.beginLet();
  TypeId A = B.fresh();
  B.endLet(Binding{B.name("id"), B.arrow(A, A)});
  First(B);
  addDefinitions(B);
  Last(B);
  return take(B.finish());
}

bool agrees(const Items &First, const Items &Last, StringRef Expected) {
  EarlySolver Early;
  return agrees(Early, build(First, Last, &Early), Expected);
}

Expected<Document> readBeside(EarlySolver &Early, StringRef Bytes) {
  return readInPieces(Bytes, 50'000, nullptr, {}, /*AlwaysKept=*/300'000,
                      &Early);
}

bool agreesOnReading(StringRef Bytes, StringRef Expected) {
  EarlySolver Early;
  return agrees(Early, take(readBeside(Early, Bytes)), Expected);
}

void nothing(Builder &) {}

void clash(Builder &B) { B.eq(B.type("int"), B.type("bool")); }

void bindBox(Builder &B) {
  B.beginLet();
  B.endLet(Binding{B.name("b"), B.type("box", TypeId(B.fresh()))},
           Generalize::Covariant);
}

void declareAndBindBox(Builder &B) {
  B.declare("box", {.Covariant = {{true}}});
  bindBox(B);
}

TEST(EarlySolver, KeepsItsWorkOnAPlainDocument) {
  EXPECT_TRUE(agrees(nothing, nothing, "'a -> 'a * int list"));
}

TEST(EarlySolver, StartsOverForAnError) {
  EXPECT_FALSE(agrees(clash, nothing, "clash"));
  EXPECT_FALSE(agrees(nothing, clash, "clash"));
}

TEST(EarlySolver, FinishesOnlyWithoutStartingOver) {
  auto Ending = [](const Items &First, const Items &Last) {
    EarlySolver Early;
    Document Doc = build(First, Last, &Early);
    std::optional<Result> Solved = Early.finish(Doc);
    return Solved                ? std::to_string(Solved->Bindings.size())
           : Early.hasMetError() ? "error"
                                 : "nothing";
  };
  EXPECT_EQ(Ending(nothing, nothing), "15001");
  EXPECT_EQ(Ending(clash, nothing), "error");
  EXPECT_EQ(Ending(nothing, clash), "error");
  EXPECT_EQ(
      Ending(bindBox,
             [](Builder &B) { B.declare("box", {.Covariant = {{true}}}); }),
      "nothing");
}

TEST(EarlySolver, TellsOfAnErrorWhileTheBuilderWorks) {
  EarlySolver Early;
  Builder B;
  B.lead(&Early);
  EXPECT_FALSE(Early.hasMetError());
  clash(B);
  while (!Early.hasMetError() && B.bytes() < (1 << 30))
    B.def(B.name("x"), B.type("int"));
  EXPECT_TRUE(Early.hasMetError());
}

TEST(EarlySolver, FindsACycleThatShowsOnlyAtTheEnd) {
  auto Cycle = [](Builder &B) {
    TypeId X = B.exists();
    B.eq(X, B.type("list", X));
  };
  EXPECT_FALSE(agrees(Cycle, nothing, "cycle"));
}

TEST(EarlySolver, HeedsAFactWheneverItComes) {
  auto Declare = [](Builder &B) { B.declare("box", {.Covariant = {{true}}}); };
  EXPECT_TRUE(agrees(declareAndBindBox, nothing, R"("'a box")"));
  EXPECT_FALSE(agrees(bindBox, Declare, R"("'a box")"));
  EXPECT_FALSE(agrees(
      declareAndBindBox, [](Builder &B) { B.declare("box", {}); }, "'_a box"));
}

TEST(EarlySolver, NoticesAFactBetweenTwoAritiesOfAName) {
  auto DeclareAndUse = [](Builder &B) {
    B.declare("box", {.Covariant = {{true}}});
    B.eq(B.type("box"), B.type("box"));
    addDefinitions(B);
  };
  EXPECT_FALSE(agrees(bindBox, DeclareAndUse, R"("'a box")"));
}

Items binding(std::function<TypeId(Builder &)> MakeType) {
  return [MakeType = std::move(MakeType)](Builder &B) {
    TypeId Type = MakeType(B);
    B.beginLet();
    B.endLet(Binding{B.name("b"), Type});
  };
}

TEST(EarlySolver, PrintsATypeAsItIsAtTheEnd) {
  TypeId Open;
  EXPECT_TRUE(agrees(
      binding([&](Builder &B) { return B.type("box", Open = B.exists()); }),
      [&](Builder &B) { B.eq(Open, B.type("int")); }, R"("int box")"));

  // The halves of a large type come to be shared.
  TypeId Halves[2];
  auto Large = [&](Builder &B) {
    for (TypeId &Half : Halves)
      Half = B.share(B.tuple(std::vector<TypeId>(200, B.type("int"))));
    return B.tuple(Halves);
  };
  EXPECT_TRUE(agrees(
      binding(Large), [&](Builder &B) { B.eq(Halves[0], Halves[1]); },
      " as 'a) * 'a"));
}

TEST(EarlySolver, PrintsInTheStyleOfTheWholeDocument) {
  auto Brackets = [](Builder &B) {
    B.declare("list", {.Printed = Notation{{"[", "]"}}});
  };
  EXPECT_TRUE(agrees(Brackets, nothing, "'a * [int]"));
  EXPECT_TRUE(agrees(nothing, Brackets, "'a * [int]"));
  EXPECT_TRUE(agrees(
      nothing,
      [](Builder &B) { B.declare("int", {.Printed = Notation{{"Z"}}}); },
      "'a * Z list"));
  EXPECT_TRUE(agreesOnReading(written(build(Brackets, nothing)), "'a * [int]"));
  EXPECT_TRUE(agrees(
      nothing, [](Builder &B) { B.nameVariablesFrom("T"); }, "T -> T"));
}

TEST(EarlySolver, ShowsOnlyTheOutermostBindings) {
  auto Inner = [](Builder &B) {
    B.beginBlock();
    bindBox(B);
    B.endBlock();
    B.beginLet({{}, B.hints({.IsHidden = true})});
    B.endLet(Binding{B.name("h"), B.type("int")});
  };
  EXPECT_TRUE(agrees(Inner, nothing, R"("'a -> 'a"},{"name":"f0")"));
}

TEST(EarlySolver, LetsACaseWaitForLaterItems) {
  TypeId Subject;
  auto Wait = [&](Builder &B) {
    B.beginCase(Subject = B.exists(), {}, /*Waits=*/true);
    B.beginBranch(BranchKind::Unknown);
    B.fail("too soon");
    B.endBranch();
    B.endCase();
  };
  EXPECT_TRUE(agrees(
      Wait, [&](Builder &B) { B.eq(Subject, B.type("int")); }, R"("ok")"));
}

TEST(EarlySolver, KeepsTheScopeOfAForallOpen) {
  TypeId Outer, Rigid;
  auto Bind = [&](Builder &B) {
    Outer = B.exists();
    Rigid = B.forall();
  };
  EXPECT_FALSE(agrees(
      Bind, [&](Builder &B) { B.eq(Outer, Rigid); }, "escape"));
}

TEST(EarlySolver, LeavesPredicatesToThePlainSolver) {
  auto Select = [](Builder &B) {
    B.holds({B.relation("presence", "absent", 2), {B.exists(), B.type("int")}});
  };
  EXPECT_FALSE(agrees(Select, nothing, R"("ok")"));
  EXPECT_FALSE(agrees(nothing, Select, R"("ok")"));
}

TEST(EarlySolver, OutlivesABuilderThatIsAbandoned) {
  EarlySolver Early;
  {
    Builder B;
    B.lead(&Early);
    B.def(B.name("id"), B.arrow(B.type("int"), B.type("int")));
    addDefinitions(B);
  }
  EXPECT_EQ(Early.earlyItems(), 0U);
}

TEST(EarlySolver, FollowsAReader) {
  Document Doc = build(declareAndBindBox, nothing);
  for (Serialization Form :
       {Serialization::JSON, Serialization::PrettyJSON, Serialization::CBOR})
    EXPECT_TRUE(agreesOnReading(written(Doc, Form), R"("'a box")"));
  EXPECT_FALSE(agreesOnReading(written(build(nothing, clash)), "clash"));
}

TEST(EarlySolver, TakesWhatIsForetoldOnlyAsAHint) {
  std::string Text = written(build(declareAndBindBox, nothing));
  auto With = [&](StringRef Old, StringRef New) {
    return std::string(Text).replace(Text.find(Old), Old.size(), New);
  };
  for (const char *Hint : {R"({"box":[false]})", R"({"box":[true,true]})",
                           R"({"box":[1],"":{}})", R"({"box":true})", "[[]]"})
    EXPECT_FALSE(
        agreesOnReading(With(R"({"box":[true]})", Hint), R"("'a box")"))
        << Hint;
  EXPECT_FALSE(
      agreesOnReading(With(R"({"covariant":[true]})", "{}"), "'_a box"));
}

TEST(EarlySolver, KeepsApartWhatIsForetoldOfEachName) {
  auto Bind = [](Builder &B) {
    std::vector<TypeId> Parts;
    B.beginLet();
    for (StringRef Name : {"box", "cell", "bag"}) {
      B.declare(Name, {.Covariant = {{Name != "cell"}}});
      Parts.push_back(B.type(Name, TypeId(B.fresh())));
    }
    B.endLet(Binding{B.name("b"), B.tuple(Parts)}, Generalize::Covariant);
  };
  EXPECT_TRUE(agreesOnReading(written(build(Bind, nothing)),
                              "'a box * '_a cell * 'b bag"));
}

TEST(EarlySolver, OutlivesAReaderThatFails) {
  std::string Text = written(build(nothing, nothing));
  EarlySolver Early;
  EXPECT_THAT(errorOf(readBeside(Early, StringRef(Text).drop_back(100))),
              testing::HasSubstr("cut off"));
}

} // namespace
