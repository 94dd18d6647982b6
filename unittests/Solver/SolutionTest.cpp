//===- SolutionTest.cpp - A solution satisfies its document ---------------===//

#include "prenex/Solver/Solution.h"

#include "RandomDocuments.h"

#include <map>
#include <set>

using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

namespace {

/// Compares types as regular trees.
class Judge {
public:
  Judge(const Document &Doc, const Solution &Full) : Doc(Doc), Full(Full) {}

  /// Whether \p Left, with what \p Use substitutes, is \p Right.
  bool equal(SolvedTypeId Left, SolvedTypeId Right,
             const SolvedInst *Use = nullptr) {
    if (!Assumed.insert({Left, Right, Use}).second)
      return true;
    if (Use)
      for (auto [For, Is] : Use->Substitution)
        if (For == Left)
          return equal(Is, Right);
    if (!Full[Left].Head || Full[Left].Head != Full[Right].Head)
      return Left == Right;
    for (auto [L, R] : llvm::zip(Full[Left].Arguments, Full[Right].Arguments))
      if (!equal(L, R, Use))
        return false;
    return true;
  }

  bool equal(TypeId Left, SolvedTypeId Right) {
    if (Left.isVariable())
      return equal(Full.typeOf(Left.variable()), Right);
    if (Doc.head(Left) != Full[Right].Head)
      return false;
    for (auto [L, R] : llvm::zip(Doc.arguments(Left), Full[Right].Arguments))
      if (!equal(L, R))
        return false;
    return true;
  }

  bool equal(TypeId Left, TypeId Right) {
    if (Right.isVariable())
      return equal(Left, Full.typeOf(Right.variable()));
    if (Left.isVariable())
      return equal(Right, Left);
    if (Doc.head(Left) != Doc.head(Right))
      return false;
    for (auto [L, R] : llvm::zip(Doc.arguments(Left), Doc.arguments(Right)))
      if (!equal(L, R))
        return false;
    return true;
  }

private:
  const Document &Doc;
  const Solution &Full;
  std::set<std::tuple<SolvedTypeId, SolvedTypeId, const SolvedInst *>> Assumed;
};

void expectItemsHold(const Document &Doc, const Solution &Full) {
  Judge Types(Doc, Full);
  for (ItemId Item(0); Item.index() < Doc.items().size();
       Item = Doc.kind(Item) == ItemKind::Def ? Doc.after(Item) : Item.next()) {
    if (Doc.kind(Item) == ItemKind::Equation) {
      auto [Found, Expected] = Doc.equation(Item);
      EXPECT_TRUE(Types.equal(Found, Expected));
    } else if (Doc.kind(Item) == ItemKind::Instantiation) {
      TypeId Written = Doc.instantiation(Item).Type;
      EXPECT_TRUE(Types.equal(Written, Full.instOf(Item)->Type));
    }
  }
  for (const SolvedInst &Use : Full.insts()) {
    const SolvedScheme &Scheme = Full[Use.Scheme];
    EXPECT_TRUE(Types.equal(Scheme.Types.front(), Use.Type, &Use));
    EXPECT_THAT(Use.Substitution, SizeIs(Scheme.Quantified.size()));
  }
}

void expectEachVariableHasOneBinder(const Solution &Full) {
  std::map<SolvedTypeId, int> Binders;
  for (const SolvedScheme &Scheme : Full.schemes())
    for (const auto &Variables : {Scheme.Quantified, Scheme.Local})
      for (SolvedTypeId Variable : Variables)
        ++Binders[Variable];
  for (SolvedTypeId Type :
       IdRange(SolvedTypeId(0), SolvedTypeId(Full.types().size())))
    EXPECT_EQ(Binders[Type], Full[Type].Is == SolvedType::Kind::Quantified);
}

TEST(Solution, SatisfiesRandomDocuments) {
  size_t Substitutions = 0, InDefs = 0;
  for (uint32_t Seed = 0; Seed < 3000; ++Seed) {
    SCOPED_TRACE(Seed);
    Document Doc = RandomDocument::make(Seed);
    SolveOptions Options{.RecursiveTypes = Seed % 2 == 0};
    llvm::Expected<Solution> Full = Solution::of(Doc, Options);
    if (!take(solve(Doc, Options)).isSatisfiable()) {
      ASSERT_THAT(errorOf(std::move(Full)),
                  HasSubstr("the constraint has no solution"));
      continue;
    }
    Solution Solved = take(std::move(Full));
    expectItemsHold(Doc, Solved);
    expectEachVariableHasOneBinder(Solved);
    std::set<VarId> Listed;
    for (const SolvedVariable &Each : Solved.variables())
      Listed.insert(Each.Variable);
    ASSERT_THAT(Listed, SizeIs(Doc.variableCount()));
    for (const SolvedInst &Use : Solved.insts()) {
      Substitutions += Use.Substitution.size();
      InDefs += static_cast<bool>(Use.Within);
    }
  }
  EXPECT_GT(Substitutions, 300U);
  EXPECT_GT(InDefs, 3U);
}

TEST(Solution, TheBlockOfADefOccursAtEachUse) {
  Document Doc = take(readDocument(documentOf(
      R"({"def": "x", "type": 0, "vars": [0], "where": [{"exists": [1]}, {"eq": [0, 1]}]},
         {"def": "unused", "type": ["t"], "where": [{"exists": [2]}]},
         {"inst": "x", "type": ["int"]}, {"inst": "x", "type": ["bool"]})")));
  Solution Full = take(Solution::of(Doc));
  std::string Seen;
  for (const SolvedVariable &Each : Full.variables().drop_front())
    Seen += !Each.Type ? "none"
                       : Doc.name(Full[Each.Type].Head).str() + " in " +
                             std::to_string(Each.Within.index()) + ", ";
  EXPECT_EQ(Seen, "int in 0, bool in 1, none");
  EXPECT_EQ(Full.instOf(ItemId(0)), nullptr);
}

TEST(Solution, AUseNamesItsInstanceAndThoseOfItsContext) {
  Builder B;
  RelationId Show = B.relation("overloading", "show", 2);
  TypeId Int = B.type("int");
  ItemId OfInt = B.beginInstance();
  B.endInstance({Show, {Int, Int}});
  ItemId OfList = B.beginInstance();
  TypeId Element = B.fresh();
  B.holds({Show, {Element, Int}});
  B.endInstance({Show, {B.type("list", Element), Int}});
  B.beginLet();
  TypeId Own = B.fresh();
  B.holds({Show, {Own, Int}});
  ItemId Let = B.endLet(Binding{B.name("f"), Own});
  ItemId Use = B.inst(B.name("f"), B.type("list", Int));

  Solution Full = take(Solution::of(take(B.finish())));
  auto [For, Is] = Full.instOf(Use)->Predicates.at(0);
  EXPECT_EQ(Full.schemeOf(Let)->Predicates, std::vector{For});
  EXPECT_FALSE(Full[For].Instance);
  EXPECT_EQ(Full[Is].Instance, OfList);
  const SolvedPredicate &Needed = Full[Full[Is].Context.at(0)];
  EXPECT_EQ(Full[Is].Substitution.at(0).Is, Needed.Arguments[0]);
  EXPECT_EQ(Needed.Instance, OfInt);
  EXPECT_THAT(Needed.Context, IsEmpty());
}

// A type that is exponential as a tree, and a `let` of many names.
TEST(Solution, ItsSizeIsLinear) {
  auto Size = [](int Count) {
    Builder B;
    B.beginLet();
    TypeId Tower = B.fresh();
    std::vector<Binding> Names;
    for (int I = 0; I < Count; ++I) {
      Tower = B.share(B.tuple({Tower, Tower}));
      Names.push_back({B.name("x" + std::to_string(I)), B.fresh()});
    }
    Names.push_back({B.name("tower"), Tower});
    B.endLet(Names);
    for (const Binding &Each : Names)
      B.inst(Each.Name, B.exists());
    Document Doc = take(B.finish());
    return captured([&](llvm::raw_ostream &OS) {
             printResultJSON({}, Doc, take(Solution::of(Doc)), OS);
           })
        .size();
  };
  EXPECT_LT(Size(2000), 12 * Size(200));
}

} // namespace
