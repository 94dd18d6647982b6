//===- ClassTest.cpp - Instances are found as a scan would find them ------===//

#include "Testing.h"
#include "prenex/IR/Builder.h"
#include "prenex/Solver/Session.h"

using namespace prenex;
using namespace prenex::test;

namespace {

/// No variable occurs twice, so one needs no name: it has no head.
struct Tree {
  std::string Head;
  std::vector<Tree> Parts = {};
};

Tree randomTree(Random &Dice, int Depth, bool MayBeVariable) {
  if (MayBeVariable && Dice.chance(25))
    return {};
  uint32_t Arity = Depth == 0 ? 0 : (Dice.below(5) + 1) / 2;
  Tree Made{Dice.chance(70) ? "a" : "b"};
  while (Made.Parts.size() < Arity)
    Made.Parts.push_back(randomTree(Dice, Depth - 1, true));
  return Made;
}

/// Whether \p Type matches \p Pattern, or with \p MayBind, unifies with it.
bool fits(const Tree &Pattern, const Tree &Type, bool MayBind) {
  if (Pattern.Head.empty() || Type.Head.empty())
    return Pattern.Head.empty() || MayBind;
  return Pattern.Head == Type.Head &&
         std::equal(
             Pattern.Parts.begin(), Pattern.Parts.end(), Type.Parts.begin(),
             Type.Parts.end(),
             [&](const Tree &X, const Tree &Y) { return fits(X, Y, MayBind); });
}

TypeId typeOf(Builder &B, const Tree &Of) {
  llvm::SmallVector<TypeId> Parts;
  for (const Tree &Part : Of.Parts)
    Parts.push_back(typeOf(B, Part));
  return Of.Head.empty() ? TypeId(B.fresh()) : B.type(Of.Head, Parts);
}

Document withInstances(bool DeclaresClass, llvm::ArrayRef<Tree> Instances,
                       const Tree *Wanted = nullptr) {
  Builder B;
  RelationId Class = B.relation("classes", "C", 1);
  if (DeclaresClass)
    B.declareClass({Class});
  for (const Tree &Each : Instances) {
    B.beginInstance();
    B.endInstance({Class, typeOf(B, Each)});
  }
  if (Wanted)
    B.holds({Class, typeOf(B, *Wanted)});
  return take(B.finish());
}

/// "holds", "waits" or the error, for \p Instances and then \p Wanted.
std::string outcome(const std::vector<Tree> &Instances, const Tree *Wanted) {
  std::string Text = verdict(withInstances(true, Instances, Wanted));
  return Text.empty() ? "holds" : Text.starts_with("where C") ? "waits" : Text;
}

TEST(Classes, OverlapAndChoiceAgreeWithAScan) {
  std::map<std::string, int> Seen;
  for (uint32_t Seed = 0; Seed < 100; ++Seed) {
    Random Dice(Seed);
    std::vector<Tree> Instances;
    auto AnyFits = [&](const Tree &Type, bool MayBind) {
      return llvm::any_of(Instances, [&](const Tree &Each) {
        return fits(Each, Type, MayBind);
      });
    };
    for (int Round = 0; Round < 20; ++Round) {
      Tree Subject = randomTree(Dice, 3, false);
      bool Overlaps = AnyFits(Subject, true);
      std::string Expected = AnyFits(Subject, false) ? "holds"
                             : Overlaps              ? "waits"
                                                     : "error: instance";
      ASSERT_EQ(outcome(Instances, &Subject), Expected) << Seed;
      ++Seen[Expected];
      Instances.push_back(Subject);
      ASSERT_EQ(outcome(Instances, nullptr),
                Overlaps ? "error: instance" : "holds")
          << Seed;
      if (Overlaps)
        Instances.pop_back();
    }
  }
  for (const char *Each : {"holds", "waits", "error: instance"})
    EXPECT_GT(Seen[Each], 50) << Each;
}

/// The names have several arities each, which are forgotten too.
TEST(Classes, ASessionForgetsTheInstancesThatItDiscards) {
  std::array<int, 2> Verdicts = {};
  for (uint32_t Seed = 0; Seed < 100; ++Seed) {
    Random Dice(Seed);
    Session Open;
    ASSERT_TRUE(take(Open.solve(withInstances(true, {}))).isSatisfiable());
    std::vector<Tree> Kept;
    for (int Round = 0; Round < 30; ++Round) {
      Tree Subject = randomTree(Dice, 3, false);
      bool IsNew = llvm::none_of(
          Kept, [&](const Tree &Each) { return fits(Each, Subject, true); });
      ASSERT_EQ(take(Open.solve(withInstances(false, Subject))).isSatisfiable(),
                IsNew)
          << Seed;
      ++Verdicts[IsNew];
      if (IsNew && Dice.chance(40))
        Kept.push_back(Subject);
      else
        Open.discard();
    }
  }
  EXPECT_GT(std::min(Verdicts[0], Verdicts[1]), 500);
}

} // namespace
