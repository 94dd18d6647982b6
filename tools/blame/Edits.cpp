//===- Edits.cpp - Slips, made on purpose ---------------------------------===//

#include "Edits.h"

#include "Frontend/ML/Units/UnitFiles.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prenex::ml;

namespace prenex::blame {
namespace {

class EditFinder {
public:
  EditFinder(const Source &File, std::mt19937 &Dice)
      : Parsed(File, ml::ParsedFile::Form::Implementation, {}),
        Nodes(Parsed.Nodes), Text(*File.Text), Dice(Dice) {
    for (SyntaxId Node :
         IdRange(SyntaxId(0), SyntaxId(Parsed.Refusal ? 0 : Nodes.size())))
      visit(Node);
  }

  std::map<StringRef, std::vector<Edit>> ByKind;

private:
  StringRef textOf(Span At) const { return Text.slice(At.Begin, At.End); }
  template <typename Range> auto among(const Range &Choices) {
    return *std::next(std::begin(Choices), Dice() % std::size(Choices));
  }
  void add(StringRef Kind, Span Replaced, const Twine &By) {
    if (By.str() != textOf(Replaced))
      ByKind[Kind].push_back({Kind, Replaced, By.str()});
  }

  /// With its parentheses.
  Span whole(SyntaxId Node) const {
    Span At = Nodes.at(Node);
    StringRef Before = Text.take_front(At.Begin).rtrim(),
              After = Text.drop_front(At.End).ltrim();
    if (Nodes[Node].Parenthesized && Before.take_back() == "(" &&
        After.take_front() == ")")
      return {static_cast<uint32_t>(Before.size() - 1),
              static_cast<uint32_t>(Text.size() - After.size() + 1)};
    return At;
  }

  /// By one of the last few of its kind.
  void confuse(StringRef Kind, SyntaxId Name) {
    constexpr size_t Recent = 10;
    StringRef Own = textOf(Nodes.at(Name));
    if (Own.empty() || !isAlpha(Own.front()) ||
        !(isAlnum(Own.back()) || Own.back() == '\''))
      return;
    std::vector<StringRef> &Earlier = Names[Kind];
    if (!Earlier.empty())
      add(Kind, Nodes.at(Name),
          among(ArrayRef<StringRef>(Earlier).take_back(Recent)));
    Earlier.push_back(Own);
  }

  void visitCall(ArrayRef<SyntaxId> Parts) {
    auto IsPlain = [&](size_t At) {
      return At > 0 && Nodes.kind(Parts[At]) != Kind::Labelled;
    };
    // The last argument is the one that people forget most.
    size_t At =
        Dice() % 3 > 0 ? Parts.size() - 1 : 1 + Dice() % (Parts.size() - 1);
    Span Own = whole(Parts[At]), Before = whole(Parts[At - 1]);
    add("extra-argument", {Own.End, Own.End},
        among(std::array{" ()", " ()", " 0", " []"}));
    if (Parts.size() > 2)
      add("missing-argument", {Before.End, Own.End}, "");
    if (IsPlain(At) && IsPlain(At - 1))
      add("swapped-arguments", Before.through(Own),
          textOf(Own) + " " + textOf(Before));
    for (SyntaxId Part : Parts)
      if (Nodes.kind(Part) == Kind::Labelled)
        add("label",
            {Nodes.at(Part).Begin, whole(Nodes.children(Part).front()).Begin},
            "");
  }

  void visitOperation(ArrayRef<SyntaxId> Parts) {
    static constexpr std::pair<StringLiteral, StringLiteral> Confused[] = {
        {"+", "+."}, {"-", "-."}, {"+.", "+"}, {"*.", "*"}, {"^", "+"},
        {"^", "@"},  {"@", "::"}, {"!", ""},   {":=", "="}};
    for (auto [Right, Wrong] : Confused)
      if (textOf(Nodes.at(Parts.front())) == Right)
        add("operator", Nodes.at(Parts.front()), Wrong);
  }

  void visit(SyntaxId Node) {
    ArrayRef<SyntaxId> Parts = Nodes.children(Node);
    switch (Nodes.kind(Node)) {
    case Kind::Variable:
      return confuse("name", Node);
    case Kind::Construct:
      return confuse("constructor", Parts.front());
    case Kind::GetField:
      return confuse("field", Parts.back());
    case Kind::Constant:
      return add(
          "literal", Nodes.at(Node),
          among(std::array{"0", "2.5", "'x'", "\"x\"", "\"%s\"", "true"}));
    case Kind::Apply:
      if (!Nodes[Node].Flag && isAlpha(Text[Nodes.at(Parts.front()).Begin]) &&
          Nodes.at(Parts[0]).End < Nodes.at(Parts[1]).Begin)
        return visitCall(Parts);
      return visitOperation(Parts);
    default:
      return;
    }
  }

  ParsedFile Parsed;
  const Tree &Nodes;
  StringRef Text;
  std::mt19937 &Dice;
  std::map<StringRef, std::vector<StringRef>> Names;
};

} // namespace

std::vector<Edit> chooseEdits(const Source &File, size_t Count,
                              std::mt19937 &Dice) {
  std::map<StringRef, std::vector<Edit>> ByKind = EditFinder(File, Dice).ByKind;
  std::vector<Edit> Chosen;
  while (Chosen.size() < Count && !ByKind.empty()) {
    auto Kind = std::next(ByKind.begin(), Dice() % ByKind.size());
    std::vector<Edit> &Left = Kind->second;
    std::swap(Left[Dice() % Left.size()], Left.back());
    Chosen.push_back(std::move(Left.back()));
    Left.pop_back();
    if (Left.empty())
      ByKind.erase(Kind);
  }
  return Chosen;
}

} // namespace prenex::blame
