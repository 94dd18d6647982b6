//===- Graph.cpp - The type graph for Graphviz ----------------------------===//

#include "Explain/Views/Replay.h"
#include "Support/Text.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

/// A DOT string that shows \p Text as it is, or its start if it is long:
/// Graphviz refuses a string of 16 KB, and cannot lay out a very wide node.
std::string label(StringRef Text) {
  constexpr size_t MostBytes = 1000;
  std::string Shown, Escaped;
  while (!Text.empty() && Shown.size() < MostBytes)
    appendUTF8(Shown, takeCharacter(Text));
  for (char C : printable(Shown))
    Escaped += C == '&'                ? "&amp;"
               : C == '"' || C == '\\' ? std::string{'\\', C}
                                       : std::string{C};
  return Text.empty() ? Escaped : Escaped + "...";
}

class GraphWriter final : public views::Replay {
public:
  GraphWriter(const Document &Doc, const SolveOptions &Options,
              const Focus &Part, raw_ostream &OS)
      : Replay(Doc, Options, Part), OS(OS) {}

  void write() {
    OS << "digraph types {\n  node [fontname=\"sans-serif\", style=filled, "
          "fillcolor=white];\n"
          "  edge [fontname=\"sans-serif\", fontsize=10];\n";
    run();
    if (!Stop)
      drawState();
    OS << "}\n";
  }

private:
  void beforeStep() override { Sides = {}; }
  void equating(NodeId Found, NodeId Expected) override {
    Sides = {Found, Expected};
    bool IsUse = Doc.kind(Subject) == ItemKind::Instantiation;
    if (!IsAttempt && !Part.isWhole() &&
        (InFocus ||
         (IsUse && Part.has(Doc.binder(Doc.instantiation(Subject).Target)))))
      Met.emplace_back(IsUse ? Doc.text(Doc.instantiation(Subject).Name) : "=",
                       Found);
  }

  void failed(const TypeError &Error) override {
    if (!InFocus)
      return;
    OS << "  label=\"error: " << label(Error.What.Message) << "\";\n";
    const Failure &Why = M.context().Failed;
    Culprits = Why.Cycle;
    Culprits.insert(Culprits.end(), {Why.Left, Why.Right});
    drawName("found", Sides.Found);
    drawName("expected", Sides.Expected);
    drawState();
    Stop = true;
  }

  void drawState() {
    for (VarId Free : Part.isWhole() ? Doc.free() : ArrayRef<VarId>())
      drawName(Names.of(Free), M.nodeOf(Free));
    std::vector<BindingId> Shown = Doc.outermostBindings();
    if (!Part.isWhole())
      for (Shown.clear(); BindingId Bound :
                          IdRange(BindingId(0), BindingId(Doc.bindingCount())))
        Shown.push_back(Bound);
    for (BindingId Bound : Shown)
      if (Part.has(Doc.binder(Bound)))
        drawName(Doc.text(Doc.binding(Bound).Name), M.solved(Bound).Type);
    // A line or a `def` has no scheme, so its items stand for it.
    if (NameCount == 0)
      for (auto [Name, Type] : Met)
        drawName(Name, Type);
    for (size_t Next = 0; Next < Reached.size(); ++Next)
      drawClass(Reached[Next]);
  }

  void drawName(StringRef Name, NodeId Type) {
    if (!Type)
      return;
    ++NameCount;
    OS << "  name" << NameCount << " [shape=plaintext, label=\"" << label(Name)
       << "\"];\n  name" << NameCount << " -> n" << reach(Type) << ";\n";
  }

  uint32_t reach(NodeId Node) {
    auto [Entry, IsNew] = Numbers.try_emplace(Graph.find(Node), Reached.size());
    if (IsNew)
      Reached.push_back(Graph.find(Node));
    return Entry->second;
  }

  void drawClass(NodeId Root) {
    const Descriptor &Class = Graph[Root];
    uint32_t Self = reach(Root);
    OS << "  n" << Self << " [label=\""
       << label(Class.isVariable() ? Names.of(Root).str()
                                   : captionOf(Doc, Class.Head))
       << "\\n"
       << (Class.isRigid() ? "rigid, " : "");
    if (Class.isGeneric())
      OS << "generic\", fillcolor=lightblue";
    else if (Class.Level == GroundRank)
      OS << "ground\", fillcolor=gray92";
    else
      OS << "rank " << Class.Level << '"';
    OS << ", shape="
       << (Class.isRigid()      ? "hexagon"
           : Class.isVariable() ? "ellipse"
                                : "box")
       << (is_contained(Culprits, Root) ? ", color=red, penwidth=2" : "")
       << "];\n";

    for (const auto &Argument : enumerate(Graph.arguments(Class))) {
      OS << "  n" << Self << " -> n" << reach(Argument.value());
      if (Graph.arity(Class) > 1)
        OS << " [label=" << Argument.index() + 1 << ']';
      OS << ";\n";
    }
    if (const PredicateStore *Store = M.predicates())
      for (PredicateId Id : Store->openOn(Root))
        for (NodeId Result : Store->arguments((*Store)[Id]).drop_front())
          OS << "  n" << Self << " -> n" << reach(Result)
             << " [style=dashed, label=\""
             << label(Doc.text(Doc.relation((*Store)[Id].Of).Label))
             << "\"];\n";
  }

  raw_ostream &OS;
  Machine::Sides Sides;
  /// The types of the items in focus, and of the uses of the names in focus.
  std::vector<std::pair<StringRef, NodeId>> Met;
  std::vector<NodeId> Culprits, Reached;
  DenseMap<NodeId, uint32_t> Numbers;
  uint32_t NameCount = 0;
};

} // namespace

void printGraph(const Document &Doc, const SolveOptions &Options,
                const Focus &Part, raw_ostream &OS) {
  GraphWriter(Doc, Options, Part, OS).write();
}

} // namespace prenex
