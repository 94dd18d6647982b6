//===- SolvedFormTest.cpp - What a document reduces to --------------------===//

#include "RandomDocuments.h"
#include "prenex/Explain/Views.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Regex.h"

#include <map>

using namespace prenex;
using namespace prenex::test;

namespace {

/// What printGraph writes, read back.
struct Drawing {
  struct Node {
    bool isRow() const { return llvm::StringRef(Label).startswith("{ "); }

    std::string Label;
    bool IsVariable = false, IsGeneric = false, IsRed = false;
    std::vector<std::string> Arguments;
  };

  explicit Drawing(const Document &Doc) {
    static const llvm::Regex Edge("^  ([a-z0-9]+) -> (n[0-9]+)"),
        Vertex(R"re(^  (n[a-z]*[0-9]+) \[.*label="([^"\]*))re"),
        Caption("^  label=\"(.*)\";$");
    std::string Text =
        captured([&](llvm::raw_ostream &OS) { printGraph(Doc, {}, {}, OS); });
    for (llvm::StringRef Line : llvm::split(Text, '\n')) {
      llvm::SmallVector<llvm::StringRef> Parts;
      if (Edge.match(Line, &Parts) && !Line.contains("dashed"))
        Nodes.at(Parts[1].str()).Arguments.push_back(Parts[2].str());
      else if (Vertex.match(Line, &Parts))
        Nodes[Parts[1].str()] = {Parts[2].str(),
                                 !Line.contains("shape=box"),
                                 Line.contains("generic"),
                                 Line.contains("color=red"),
                                 {}};
      else if (Caption.match(Line, &Parts))
        Title = Parts[1].str();
    }
  }

  /// The type of a node, which is in no cycle, as the text result writes it.
  std::string type(const std::string &Name, bool IsOperand = false) const {
    const Node &At = Nodes.at(Name);
    if (At.IsVariable)
      return (At.IsGeneric ? "'" : "'_") + Name;
    if (At.isRow())
      return row(Name);
    if (At.Arguments.size() < 2)
      return At.Arguments.empty()
                 ? At.Label
                 : type(At.Arguments[0], true) + " " + At.Label;
    std::string Arrow = (At.Label == "->" ? "" : At.Label) +
                        type(At.Arguments[0], true) + " -> " +
                        type(At.Arguments[1]);
    return IsOperand ? "(" + Arrow + ")" : Arrow;
  }

  /// The labels of rows have one letter.
  std::string row(std::string Name) const {
    std::map<char, std::vector<std::string>> ByLabel;
    for (; Nodes.at(Name).isRow() && Nodes.at(Name).Arguments.size() == 2;
         Name = Nodes.at(Name).Arguments[1])
      ByLabel[Nodes.at(Name).Label[2]].push_back(
          type(Nodes.at(Name).Arguments[0]));
    const Node &End = Nodes.at(Name);
    std::string Filler =
        End.isRow() && !End.Arguments.empty() ? type(End.Arguments[0]) : "";
    std::vector<std::string> Fields;
    for (auto &[Label, Types] : ByLabel) {
      while (!Types.empty() && Types.back() == Filler &&
             (Filler == "int" || Filler == "bool" || Filler == "{ }"))
        Types.pop_back();
      for (const std::string &Type : Types)
        Fields.push_back(std::string{' ', Label} + " : " + Type);
    }
    return "{" + llvm::join(Fields, ",") +
           (!End.isRow()     ? " | " + type(Name)
            : Filler.empty() ? ""
                             : " | every " + Filler) +
           " }";
  }

  std::map<std::string, Node> Nodes;
  std::string Title;
};

/// \p Type without its predicates, and with its variables numbered in order.
std::string canonical(llvm::StringRef Type) {
  if (Type.contains(" => "))
    Type = Type.split(" => ").second;
  std::map<llvm::StringRef, size_t> Numbers;
  std::string Text;
  while (Type.contains('\'')) {
    auto [Before, After] = Type.split('\'');
    llvm::StringRef Name = After.substr(0, After.find_first_of(" ),"));
    Text += Before.str() + (Name.front() == '_' ? "weak" : "any") +
            llvm::utostr(Numbers.emplace(Name, Numbers.size()).first->second);
    Type = After.drop_front(Name.size());
  }
  return Text + Type.str();
}

TEST(SolvedForm, SolvesToTheSameResult) {
  uint32_t Checked = 0;
  for (uint32_t Seed : RandomDocument::seeds(800)) {
    Document Doc = RandomDocument::make(Seed);
    SolveOptions Options{.RecursiveTypes = Seed % 2 == 0};
    Result Solved = take(solve(Doc, Options));
    Document Reduced =
        take(readDocument(written(solvedForm(Doc, Options, Solved))));
    ASSERT_EQ(verdict(Reduced, Options),
              Solved.isSatisfiable() ? verdict(Doc, Options) : "error: false")
        << Seed;
    Checked += Solved.isSatisfiable();
  }
  EXPECT_GT(Checked, 200U);
}

TEST(Graph, DrawsTheTypesOfTheResult) {
  uint32_t Compound = 0;
  for (uint32_t Seed : RandomDocument::seeds(3000)) {
    SCOPED_TRACE(Seed);
    Document Doc = RandomDocument::make(Seed);
    Result Solved = take(solve(Doc));
    if (!Solved.isSatisfiable())
      continue;
    Drawing Drawn(Doc);
    EXPECT_EQ(Drawn.Title, "");
    uint32_t Count = 0;
    for (const TypedName &Line :
         llvm::concat<TypedName>(Solved.Free, Solved.Bindings)) {
      const Drawing::Node &Name =
          Drawn.Nodes.at("name" + llvm::utostr(++Count));
      EXPECT_EQ(Name.Label, Line.Name);
      if (llvm::StringRef(Line.Type).contains(" as "))
        continue;
      EXPECT_EQ(canonical(Drawn.type(Name.Arguments.at(0))),
                canonical(Line.Type));
      Compound += llvm::StringRef(Line.Type).contains(' ');
    }
    EXPECT_EQ(Drawn.Nodes.count("name" + llvm::utostr(Count + 1)), 0U);
  }
  EXPECT_GT(Compound, 100U);
}

TEST(Graph, MarksTheFirstError) {
  uint32_t Clashes = 0;
  for (uint32_t Seed : RandomDocument::seeds(800)) {
    SCOPED_TRACE(Seed);
    Document Doc = RandomDocument::make(Seed);
    Result Solved = take(solve(Doc));
    if (Solved.isSatisfiable())
      continue;
    Drawing Drawn(Doc);
    EXPECT_EQ(Drawn.Title, "error: " + Solved.Errors[0].What.Message);
    std::vector<std::string> Red;
    for (const auto &[Name, Node] : Drawn.Nodes) {
      if (Node.IsRed)
        Red.push_back(Node.Label);
      for (const std::string &Argument : Node.Arguments)
        EXPECT_EQ(Drawn.Nodes.count(Argument), 1U);
    }
    if (Solved.Errors[0].Kind != "clash")
      continue;
    ASSERT_LE(Red.size(), 2U);
    Clashes += Red.size() == 2;
    EXPECT_TRUE(Red.size() < 2 || Red[0] != Red[1]);
  }
  EXPECT_GT(Clashes, 30U);
}

TEST(Views, TakeAnyDocumentAndShowEachError) {
  for (uint32_t Seed : RandomDocument::seeds(300)) {
    Document Doc = RandomDocument::make(Seed);
    Result Solved = take(solve(Doc));
    std::string Trace = captured([&](llvm::raw_ostream &OS) {
      printTrace(Doc, {}, {}, TraceForm::Text, OS);
    });
    EXPECT_THAT(take(inspectorPage(Doc, {}, Solved, {})),
                testing::EndsWith("</html>\n"));
    for (const TypeError &Error : Solved.Errors)
      ASSERT_THAT(Trace, testing::HasSubstr("error " + Error.What.Message))
          << Seed;
  }
}

} // namespace
