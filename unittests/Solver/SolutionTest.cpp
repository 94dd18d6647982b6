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

/// Compares types as regular trees, and rows label by label.
class Judge {
public:
  Judge(const Document &Doc, const Solution &Full)
      : Doc(Doc), Full(Full), Nodes(Full.types()) {}

  /// Whether \p Left, with what \p Use substitutes, is \p Right.
  bool equal(SolvedTypeId Left, SolvedTypeId Right,
             const SolvedInst *Use = nullptr) {
    return equal(Type{Left, Use}, Type{Right, nullptr});
  }

  SolvedTypeId solved(TypeId Written) {
    if (Written.isVariable())
      return Full.typeOf(Written.variable());
    SolvedType Node{SolvedType::Kind::Constructed, Doc.head(Written)};
    for (TypeId Argument : Doc.arguments(Written))
      Node.Arguments.push_back(solved(Argument));
    Nodes.push_back(Node);
    return SolvedTypeId(Nodes.size() - 1);
  }

private:
  using Type = std::pair<SolvedTypeId, const SolvedInst *>;
  using Fields = std::map<ConstructorId, std::vector<Type>>;

  static Type substituted(Type Of) {
    if (Of.second)
      for (auto [For, Is] : Of.second->Substitution)
        if (For == Of.first)
          return {Is, nullptr};
    return Of;
  }
  const SolvedType &node(Type Of) const { return Nodes[Of.first.index()]; }
  Type argument(Type Of, size_t Index) const {
    return substituted({node(Of).Arguments[Index], Of.second});
  }
  bool is(Type Of, ConstructorKind Kind) const {
    return node(Of).Head && Doc.constructor(node(Of).Head).Kind == Kind;
  }

  /// Leaves \p Row at its end.
  Fields takeFields(Type &Row) const {
    Fields Taken;
    for (; is(Row, ConstructorKind::Field); Row = argument(Row, 1))
      Taken[node(Row).Head].push_back(argument(Row, 0));
    return Taken;
  }
  /// Takes from \p End, if that is an `every`, what \p Other has more.
  void pad(Fields &Own, Type End, const Fields &Other) const {
    if (is(End, ConstructorKind::Every))
      for (const auto &[Label, Types] : Other)
        while (Own[Label].size() < Types.size())
          Own[Label].push_back(argument(End, 0));
  }

  bool equal(Type Left, Type Right) {
    Left = substituted(Left);
    if (!Assumed.insert({Left, Right}).second)
      return true;
    Fields OfLeft = takeFields(Left), OfRight = takeFields(Right);
    pad(OfLeft, Left, OfRight);
    pad(OfRight, Right, OfLeft);
    auto AreEqual = [&](const auto &Ours, const auto &Theirs) {
      return Ours.first == Theirs.first &&
             std::ranges::equal(Ours.second, Theirs.second,
                                [&](Type L, Type R) { return equal(L, R); });
    };
    if (!std::ranges::equal(OfLeft, OfRight, AreEqual))
      return false;
    if (!node(Left).Head || node(Left).Head != node(Right).Head)
      return Left.first == Right.first;
    for (size_t I = 0; I < node(Left).Arguments.size(); ++I)
      if (!equal(argument(Left, I), argument(Right, I)))
        return false;
    return true;
  }

  const Document &Doc;
  const Solution &Full;
  /// The solution's, and then those of the types that are written.
  std::vector<SolvedType> Nodes;
  std::set<std::pair<Type, Type>> Assumed;
};

void expectItemsHold(const Document &Doc, const Solution &Full) {
  Judge Types(Doc, Full);
  std::set<ItemId> Taken;
  for (const SolvedCase &Each : Full.cases())
    Taken.insert(Each.Branch);
  auto IsSkipped = [&](ItemId Item) {
    return Doc.kind(Item) == ItemKind::Def ||
           (Doc.kind(Item) == ItemKind::Branch && !Taken.contains(Item));
  };
  for (ItemId Item(0); Item.index() < Doc.items().size();
       Item = IsSkipped(Item) ? Doc.after(Item) : Item.next()) {
    ItemKind Kind = Doc.kind(Item);
    // The solution lists those whose sides differ in their parameters.
    if ((Kind == ItemKind::Equation || Kind == ItemKind::Call) &&
        !Full.callOf(Item)) {
      auto [Found, Expected] = Doc.equation(Item);
      EXPECT_TRUE(Types.equal(Types.solved(Found), Types.solved(Expected)));
    } else if (Kind == ItemKind::Instantiation) {
      TypeId Written = Doc.instantiation(Item).Type;
      EXPECT_TRUE(Types.equal(Types.solved(Written), Full.instOf(Item)->Type));
    } else if (Kind == ItemKind::Case) {
      const SolvedCase &Made = *Full.caseOf(Item);
      EXPECT_TRUE(Types.equal(Types.solved(Doc.subject(Item)), Made.Subject));
      if (Made.Kind == BranchKind::Of) {
        EXPECT_EQ(Full[Made.Subject].Head, Doc.branch(Made.Branch).Head);
      }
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
  for (uint32_t Seed : RandomDocument::seeds(3000)) {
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
