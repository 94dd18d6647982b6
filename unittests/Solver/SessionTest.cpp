//===- SessionTest.cpp - Sessions and interfaces --------------------------===//

#include "prenex/Solver/Session.h"
#include "RandomDocuments.h"
#include "prenex/Solver/Solution.h"

#include "llvm/ADT/StringExtras.h"

#include <regex>

using namespace llvm;
using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

std::string version2(const std::string &Items, const std::string &Header = "") {
  return R"({"format": "prenex-constraints", "version": 2, )" + Header +
         R"("constraint": [)" + Items + "]}";
}

/// Items for the outermost block, which share variables that are not
/// generalized.
class RandomLines {
public:
  explicit RandomLines(uint32_t Seed) : Dice(Seed), Domain(Dice.below(4)) {}

  std::string library() const {
    std::string Items = R"({"exists": ["w0", "w1", "w2", "w3"]})";
    if (Domain != 3)
      return Items;
    Items +=
        R"(, {"class": "Eq"}, {"class": "Num", "super": ["Eq"], "defaults": [["int"], ["bool"]]})";
    for (const char *Class : {"Eq", "Num"})
      Items += ", " + predicate("instance", R"(["int"])", Class) + "}";
    return Items;
  }

  std::string line() {
    std::string Items = item(1);
    while (Dice.chance(40))
      Items += ", " + item(1);
    return Items;
  }

private:
  static std::string predicate(const std::string &Tag, const std::string &Types,
                               const std::string &Label,
                               const std::string &Domain = "classes") {
    return "{\"" + Tag + "\": [" + Types + R"(], "domain": ")" + Domain +
           R"(", "label": ")" + Label + "\"";
  }
  std::string name() { return "\"f" + utostr(Dice.below(3)) + "\""; }
  std::string variable() {
    return InLet && Dice.chance(60) ? utostr(Dice.below(2))
                                    : "\"w" + utostr(Dice.below(4)) + "\"";
  }
  std::string type(int Depth) {
    if (Depth == 0 || Dice.chance(50))
      return Dice.chance(88)   ? variable()
             : Dice.chance(60) ? R"(["int"])"
                               : R"(["bool"])";
    std::string First = type(Depth - 1);
    switch (Dice.below(4)) {
    case 0:
      return R"(["->", )" + First + ", " + type(Depth - 1) + "]";
    case 1:
      return Domain == 1 ? R"(["{l}", )" + First + "]"
                         : R"({"row": {"l": )" + First + R"(}, "rest": )" +
                               variable() + "}";
    default:
      return R"(["list", )" + First + "]";
    }
  }
  std::string types() {
    std::string First = type(2);
    return First + ", " + type(2);
  }

  std::string ofDomain() {
    if (Domain == 1)
      return predicate("holds", types(), "l", "records") + "}";
    std::string Class = Dice.chance(50) ? "Eq" : "Num";
    if (InLet || Dice.chance(70)) {
      std::string Types = Domain == 2 ? types() : type(1);
      return predicate("holds", Types, Class,
                       Domain == 2 ? "overloading" : "classes") +
             "}";
    }
    std::string Subject = Dice.among(
        std::array{R"(["bool"])", R"(["list", 0])", R"(["list", ["int"]])"});
    return (Domain == 2 ? predicate("instance", Subject + R"(, ["int"])", Class,
                                    "overloading")
                        : predicate("instance", Subject, Class)) +
           R"(, "vars": [0]})";
  }

  std::string item(int Depth) {
    if (Depth > 0 && Dice.chance(45)) {
      InLet = true;
      std::string Name = name(), Type = type(1), Block = item(0);
      InLet = false;
      return (Dice.chance(20)
                  ? R"({"def": )" + Name + R"(, "type": )" + Type
                  : R"({"let": [{"name": )" + Name + R"(, "type": )" + Type +
                        R"(}], "generalize": )" +
                        (Dice.chance(60) ? R"("all")" : R"("none")")) +
             R"(, "vars": [0, 1], "where": [)" + Block + "]}";
    }
    if (Depth > 0 && Dice.chance(10)) {
      std::string Subject = variable(), Known = item(0);
      return R"({"case": )" + Subject +
             R"(, "wait": true, "of": [{"is": ["int"], "then": [)" + Known +
             R"(]}], "unknown": [)" + item(0) + "]}";
    }
    if (Depth > 0 && Dice.chance(20))
      return R"({"exists": [)" + variable() + "]}";
    if (Domain != 0 && Dice.chance(40))
      return ofDomain();
    if (Dice.chance(50))
      return R"({"eq": [)" + types() + "]}";
    std::string Name = name();
    return R"({"inst": )" + Name + R"(, "type": )" + type(1) + "}";
  }

  Random Dice;
  /// None, records, overloading or classes.
  uint32_t Domain;
  bool InLet = false;
};

/// The last \p Count lines, with the variables that start with '_ renumbered.
std::string linesOf(const Result &Solved, size_t Count) {
  std::string Text, Renamed;
  for (const TypedName &Bound :
       ArrayRef<TypedName>(Solved.Bindings).take_back(Count))
    Text += Bound.Name + " : " + Bound.Type + "\n";
  std::map<std::string, size_t> Numbers;
  static const std::regex Weak(R"('_\w+)");
  for (std::smatch Found; std::regex_search(Text, Found, Weak);
       Text = Found.suffix())
    Renamed +=
        Found.prefix().str() + "'_" +
        utostr(Numbers.try_emplace(Found[0], Numbers.size()).first->second);
  return Renamed + Text;
}

std::string shown(const Result &Solved) {
  return captured([&](raw_ostream &OS) { printResult(Solved, OS); });
}

TEST(Session, AnswersAsTheWholeDocumentDoes) {
  std::array<uint32_t, 2> Verdicts = {};
  for (uint32_t Seed = 0; Seed < 600; ++Seed) {
    SolveOptions Options{.RecursiveTypes = Seed % 5 == 0};
    RandomLines Lines(Seed);
    std::string Accepted = Lines.library();
    Session Open(Options);
    ASSERT_TRUE(take(Open.solve(version2(Accepted))).isSatisfiable());
    for (int I = 0; I < 16; ++I) {
      std::string Items = Lines.line();
      SCOPED_TRACE(llvm::join_items("\nthen ", Accepted, Items));
      ASSERT_NE(errorOf(Open.solve(
                    version2(Lines.line() + R"(, {"eq": ["lost", "lost"]})"))),
                "");
      Result Own = take(Open.solve(version2(Items)));
      Result Whole = take(solve(
          take(readDocument(version2(llvm::join_items(", ", Accepted, Items)))),
          Options));
      ASSERT_EQ(Own.isSatisfiable(), Whole.isSatisfiable());
      ++Verdicts[Own.isSatisfiable()];
      EXPECT_EQ(take(Solution::of(Open, Own)).errors().size(),
                Own.Errors.size());
      // A new machine that goes through the earlier documents agrees too.
      EXPECT_EQ(take(solve(Open.document(), Options)).Errors.size(),
                Own.Errors.size());
      if (!Own.isSatisfiable()) {
        EXPECT_EQ(Own.Errors.front().Kind, Whole.Errors.front().Kind);
        continue;
      }
      ASSERT_EQ(linesOf(Own, Own.Bindings.size()),
                linesOf(Whole, Own.Bindings.size()));
      Accepted += ", " + Items;
    }
  }
  EXPECT_GT(std::min(Verdicts[0], Verdicts[1]), 2000U);
}

TEST(Session, TheWorkForADocumentDoesNotGrow) {
  Session Open;
  take(Open.solve(version2(R"({"class": "C"}, {"exists": ["t0"]})")));
  std::vector<uint64_t> Work;
  for (int I = 0; I < 300; ++I) {
    std::string Old = "\"t" + itostr(I) + "\"",
                New = "\"t" + itostr(I + 1) + "\"";
    Statistics Good =
        take(
            Open.solve(version2(llvm::join_items(
                "", R"({"exists": [)", New, R"(, "w"]}, {"eq": [)", New,
                R"(, ["list", )", Old,
                R"(]]}, {"holds": ["w"], "domain": "classes", "label": "C"})"))))
            .Counts;
    Statistics Bad =
        take(Open.solve(version2(R"({"eq": ["w", ["list", "w"]]})"))).Counts;
    Work.push_back(Good.Steps + Good.Visits + Bad.Steps + Bad.Visits);
  }
  EXPECT_EQ(Work[10], Work.back());
}

TEST(Session, ADocumentThatFailsLeavesNothingInTheTables) {
  Session Open;
  auto Sizes = [&] {
    cantFail(Open.read(version2("")));
    auto Now = Open.document().tables().extent();
    return std::string(reinterpret_cast<const char *>(&Now), sizeof(Now));
  };
  std::string Before = Sizes();
  for (uint32_t Seed : RandomDocument::seeds(100)) {
    std::string Text = written(RandomDocument::make(Seed));
    errorOf(Open.solve(Text.substr(0, Text.size() * (Seed % 10) / 10)));
    errorOf(Open.solve(Text));
    Open.discard();
    ASSERT_EQ(Sizes(), Before);
  }
}

TEST(Session, ARepeatedImportIsNothingToDiscard) {
  Session Open;
  std::string Library = version2(R"({"def": "x", "type": ["int"]})");
  cantFail(Open.import(Library, "library"));
  take(Open.solve(version2(R"({"def": "y", "type": ["int"]})")));
  cantFail(Open.import(Library, "library"));
  Open.discard();
  EXPECT_TRUE(take(Open.solve(version2(R"({"inst": "y", "type": ["int"]})")))
                  .isSatisfiable());
}

TEST(Session, TakesBuiltDocumentsAndKeepsTheNamesOfOpenVariables) {
  Session Open;
  auto Define = [&](StringRef Name, ArrayRef<StringRef> Free,
                    bool Equates = false) {
    Builder B;
    SmallVector<TypeId> Parts;
    for (StringRef Each : Free)
      Parts.push_back(B.free(Each));
    if (Equates)
      B.eq(Parts[0], Parts[1]);
    B.beginLet();
    B.endLet(Binding{B.name(Name), B.tuple(Parts)});
    return take(Open.solve(take(B.finish()))).Bindings.front().Type;
  };
  EXPECT_EQ(Define("x", {"A", "B"}), "'_a * '_b");
  EXPECT_EQ(Define("y", {"C", "B"}), "'_c * '_b");
  EXPECT_EQ(Define("z", {"C", "B"}, /*Equates=*/true), "'_b * '_b");
  EXPECT_EQ(Define("w", {"C", "A"}), "'_b * '_a");
}

TEST(Session, ALimitIsForEachDocument) {
  Session Open({.Limit = {.Steps = 12}});
  std::string Small = R"({"let": [{"name": "x", "type": ["int"]}]})",
              Large = Small;
  for (int I = 0; I < 10; ++I) {
    EXPECT_EQ(shown(take(Open.solve(version2(Small)))), "val x : int\n");
    Large += R"(, {"let": [{"name": "y", "type": ["int"]}]})";
  }
  EXPECT_THAT(errorOf(Open.solve(version2(Large))), HasSubstr("--max-steps"));
  EXPECT_EQ(take(Open.solve(version2(R"({"inst": "y", "type": ["int"]})")))
                .Errors.at(0)
                .Kind,
            "unbound");
}

/// What each of f, g and h gives at a use.
std::vector<std::string> usesAfter(Session &Open) {
  std::vector<std::string> Answers;
  for (std::string Name : {"f", "g", "h"}) {
    Result Solved = take(Open.solve(version2(
        R"({"let": [{"name": "x", "type": 0}], "vars": [0], "where": [{"inst": ")" +
        Name + R"(", "type": 0}]})")));
    Open.discard();
    std::string Text =
        Solved.isSatisfiable() ? Solved.Bindings.front().Type : "error";
    // Predicates may come in another order.
    Answers.push_back(Text.substr(std::min(Text.size(), Text.find("=>") + 1)) +
                      utostr(Text.size()));
  }
  return Answers;
}

TEST(Interface, StandsForItsDocument) {
  uint32_t Exported = 0;
  for (uint32_t Seed : RandomDocument::seeds(2500)) {
    SCOPED_TRACE(Seed);
    Document Doc = RandomDocument::make(Seed);
    Session Whole, Importing;
    Expected<Document> Interface = exportInterface(Doc);
    if (!Interface || !errorOf(Whole.solve(Doc)).empty()) {
      EXPECT_THAT(errorOf(std::move(Interface)),
                  testing::AnyOf("", HasSubstr("no solution"),
                                 HasSubstr("cannot be exported")));
      continue;
    }
    Exported += !Interface->items().empty();
    std::string Bytes = written(*Interface);
    ASSERT_EQ(toString(Importing.import(Bytes)), "");
    // A case that waits at the end of a module is decided there.
    if (RandomDocument::formsOf(Seed) != RandomDocument::Choices) {
      EXPECT_EQ(usesAfter(Importing), usesAfter(Whole));
    }
    EXPECT_EQ(written(take(exportInterface(*Interface))), Bytes);
    EXPECT_EQ(written(take(exportInterface(
                  RandomDocument::make(Seed, {.NamedVariables = true})))),
              Bytes);
  }
  EXPECT_GT(Exported, 300U);
}

std::string interfaceOf(const std::string &Type, const std::string &Block) {
  return written(take(exportInterface(
      take(readDocument(version2(
          R"({"class": "A"}, {"class": "B"}, {"let": [{"name": "x", "type": )" +
          Type + R"(}], "vars": [0, 1, 2], "where": [)" + Block + "]}"))),
      {.RecursiveTypes = true})));
}

TEST(Interface, DependsOnTheTypesAlone) {
  EXPECT_EQ(interfaceOf(R"({"row": {"a": 0, "b": 1}})", ""),
            interfaceOf(R"({"row": {"b": 2}, "rest": 0})",
                        R"({"eq": [0, {"row": {"a": 1}}]})"));
  EXPECT_EQ(interfaceOf(R"({"every": ["abs"]})", ""),
            interfaceOf(
                R"({"row": {"a": ["abs"]}, "rest": {"every": ["abs"]}})", ""));
  EXPECT_EQ(
      interfaceOf("0", R"({"eq": [0, ["list", 0]]})"),
      interfaceOf(R"(["list", 0])", R"({"eq": [0, ["list", ["list", 0]]]})"));
  EXPECT_NE(interfaceOf("0", R"({"eq": [0, ["list", 0]]})"),
            interfaceOf("0", R"({"eq": [0, ["list", ["ref", 0]]]})"));
  std::string A = R"({"holds": [0], "domain": "classes", "label": "A"})",
              B = R"({"holds": [0], "domain": "classes", "label": "B"})";
  EXPECT_EQ(interfaceOf("0", A + ", " + B),
            interfaceOf("0", B + ", " + A + ", " + A));

  std::string Half = "0";
  for (int I = 0; I < 8; ++I)
    Half = llvm::join_items("", R"(["*", )", Half, ", ", Half, "]");
  std::string Shared =
      interfaceOf(R"(["*", 1, 1])", R"({"eq": [1, )" + Half + "]}");
  EXPECT_EQ(Shared, interfaceOf(R"(["*", )" + Half + ", " + Half + "]", ""));
  EXPECT_LT(Shared.size(), 500U);
}

TEST(Solution, OfAnIllTypedDocumentHasTheTypesOfEachError) {
  uint32_t Clashes = 0;
  for (uint32_t Seed : RandomDocument::seeds(500)) {
    SCOPED_TRACE(Seed);
    Document Doc = RandomDocument::make(Seed);
    Result Solved = take(solve(Doc));
    Solution Full = take(Solution::of(Doc, {}, Solved));
    ASSERT_EQ(Full.errors().size(), Solved.Errors.size());
    for (auto [Error, Types] : zip(Solved.Errors, Full.errors())) {
      EXPECT_EQ(Error.Found.empty(), !Types.Sides.Found);
      if (Error.Kind != "clash")
        continue;
      ++Clashes;
      ASSERT_FALSE(Types.Clashes.empty());
      EXPECT_LT(
          std::max(Types.Clashes[0].Found, Types.Clashes[0].Expected).index(),
          Full.types().size());
    }
    for (ItemId Item : Doc.items())
      if (Doc.kind(Item) == ItemKind::Let && Doc.enclosing(Item).empty()) {
        EXPECT_EQ(Full.schemeOf(Item)->Types.size(), 1U);
      }
  }
  EXPECT_GT(Clashes, 200U);
}

} // namespace
