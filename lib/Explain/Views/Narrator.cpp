//===- Narrator.cpp - The solver's steps in words -------------------------===//

#include "Explain/Views/Narrator.h"

#include "IR/Document/Paths.h"
#include "Support/Encoders.h"
#include "Support/Text.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace views {

std::string Narrator::binderName(ItemId Binder) {
  std::vector<std::string> Parts;
  if (Doc.kind(Binder) == ItemKind::Forall) {
    for (VarId Variable : Doc.bound(Binder))
      Parts.push_back(Names.of(Variable));
    return "∀" + join(Parts, " ");
  }
  for (BindingId Bound : Doc.scheme(Binder).Bindings)
    Parts.push_back(Doc.text(Doc.binding(Bound).Name).str());
  return tagOf(Doc.kind(Binder)).str() + " " +
         (Parts.empty() ? "_" : join(Parts, ", "));
}

void Narrator::noteNewVariables() {
  for (NodeId Node(Eldest.size()); Node.index() < Graph.size();
       Node = Node.next()) {
    Eldest.emplace_back();
    if (Graph.isRoot(Node) && Graph[Node].isVariable() &&
        Graph[Node].variable())
      Eldest.back() = {Graph[Node].Level, Graph[Node].variable()};
  }
}

void Narrator::beforeStep() {
  Level = M.pools().rank();
  Causes.clear();
  noteNewVariables();
}

void Narrator::afterStep() {
  if (!InFocus || !Step.Item)
    return;
  ItemKind Kind = Doc.kind(Step.Item);
  if (!Step.Leaves && !M.frames().empty()) {
    const Machine::Frame &Inner = M.frames().back();
    if (Inner.Item == Step.Item || Inner.Use == Step.Item)
      tell("enter", binderName(Inner.Item));
  } else if (Step.Leaves && Kind != ItemKind::Def && Kind != ItemKind::Branch) {
    std::vector<std::string> Schemes;
    if (Kind == ItemKind::Let)
      for (BindingId Bound : Doc.scheme(Step.Item).Bindings)
        Schemes.push_back(M.solved(Bound).State == Health::Broken
                              ? "(any type, after an error)"
                              : Printer.scheme(M.solved(Bound).Type));
    Level = M.pools().rank();
    tell("leave", binderName(Step.Item) + (Schemes.empty() ? "" : " : ") +
                      join(Schemes, ", "));
  }
}

void Narrator::failed(const TypeError &Error) {
  if (InFocus)
    tell("error", Error.What.Message);
}

void Narrator::equating(NodeId Found, NodeId Expected) {
  if (!InFocus)
    return;
  std::string Instance = Printer.type(Found);
  if (Doc.kind(Subject) == ItemKind::Instantiation)
    tell("instantiate",
         Doc.text(Doc.instantiation(Subject).Name).str() + " ⪯ " + Instance);
  tell("unify", Instance + " = " + Printer.type(Expected));
}

void Narrator::merged(NodeId Kept, NodeId Other, NodeId Root) {
  if (IsAttempt)
    return;
  noteNewVariables();
  Member A = Eldest[Kept.index()], B = Eldest[Other.index()];
  Eldest[Root.index()] = A.BoundAt <= B.BoundAt ? A : B;
}

void Narrator::restricted(NodeId Node) { Causes[Node] = {}; }

void Narrator::lowered(NodeId Node, NodeId Parent) { Causes[Node] = Parent; }

std::string Narrator::reasonToKeep(NodeId Variable) {
  NodeId Top = Variable;
  for (auto Cause = Causes.find(Top); Cause != Causes.end();
       Cause = Causes.find(Top)) {
    if (!Cause->second)
      return Doc.scheme(Step.Item).Mode == Generalize::None
                 ? "this let generalizes nothing"
                 : "it is not covariant, and this let generalizes only what is";
    Top = Cause->second;
  }
  noteNewVariables();
  Member Outer = Eldest[Top.index()];
  bool IsNamed = Outer.BoundAt < Level;
  std::string Name = IsNamed ? Names.of(Outer.Variable) : Printer.type(Top);
  if (Top == Variable)
    return !IsNamed || Name == Names.of(Top)
               ? "it belongs to an outer scope"
               : "it equals " + Name + ", of an outer scope";
  if (Graph[Top].isVariable())
    return "it is tied by a predicate to " + Name + ", of an outer scope";
  return "it occurs in " + (IsNamed ? Name + " = " : "") + Printer.type(Top) +
         ", of an outer scope";
}

void Narrator::ranked(ArrayRef<NodeId> Classes) {
  if (!InFocus || IsAttempt || IsRecovery || !Step.Item)
    return;
  for (VarId Rigid : Doc.rigidOf(Step.Item))
    tell("check",
         "rigid " + Printer.type(M.nodeOf(Rigid)) + " does not escape");
  if (Doc.kind(Step.Item) != ItemKind::Let)
    return;
  std::vector<std::string> Generic;
  for (NodeId Root : Classes) {
    if (!Graph[Root].isVariable())
      continue;
    std::string Name = Names.of(Root).str();
    if (Graph[Root].Level == Level)
      Generic.push_back(Name);
    else
      tell("keep", Name + ": " + reasonToKeep(Root));
  }
  tell("generalize", Generic.empty() ? "nothing" : join(Generic, " "));
}

void Narrator::choseBranch(ItemId, NodeId Chosen, BranchKind Kind,
                           ItemId Branch) {
  if (InFocus)
    tell("choose",
         (Kind == BranchKind::Of ? outlineOf(Doc, Doc.branch(Branch).Head)
                                 : nameOf(Kind).str()) +
             " for " + Printer.type(Chosen));
}

void Narrator::putOff(ItemId, NodeId Chosen) {
  if (InFocus)
    tell("wait", "for " + Printer.type(Chosen));
}

void Narrator::matched(ArrayRef<uint32_t> ByParameter) {
  if (!InFocus)
    return;
  std::vector<std::string> Parts;
  for (uint32_t Argument : ByParameter)
    Parts.push_back(Argument == ArgumentMatch::Defaulted ? "its default"
                    : Argument == ArgumentMatch::Postponed
                        ? "nothing yet"
                        : "argument " + utostr(Argument + 1));
  tell("match", "the parameters with " + join(Parts, ", "));
}

void Narrator::waking(PredicateId Woken) {
  if (InFocus)
    tell("wake", Printer.predicates(Woken));
}

void Narrator::entailed(PredicateId Derived, PredicateId Given,
                        ArrayRef<NameId>) {
  if (!InFocus)
    return;
  std::string Text = Printer.predicates(Derived);
  tell("entail", Text + ", by " + Printer.predicates(Given));
}

void Narrator::defaulted(NodeId Variable, NodeId Type) {
  if (!InFocus)
    return;
  std::string Text = Printer.type(Variable);
  tell("default", Text + " := " + Printer.type(Type));
}

} // namespace views

namespace {

class Tracer final : public views::Narrator {
public:
  Tracer(const Document &Doc, const SolveOptions &Options, const Focus &Part,
         TraceForm Form, raw_ostream &OS)
      : Narrator(Doc, Options, Part), Form(Form), OS(OS),
        Out(OS, /*Pretty=*/false) {}

private:
  void tell(StringRef Event, const std::string &Text) override {
    constexpr Rank DeepestIndentation = 40;
    if (Form == TraceForm::Text) {
      OS.indent(2 * std::min(Level - OutermostRank, DeepestIndentation))
          << Event << ' ' << printable(Text) << '\n';
      return;
    }
    Out.beginObject();
    stringField(Out, "event", Event);
    stringField(Out, "text", Text);
    Out.key("rank");
    Out.number(Level);
    spanField(Out, Subject ? Units.toUnits(Doc.span(Subject)) : Span());
    Out.endObject();
    Out.finish();
  }

  TraceForm Form;
  raw_ostream &OS;
  JSONEncoder Out;
  OffsetMap Units{Doc.sources()};
};

} // namespace

void printTrace(const Document &Doc, const SolveOptions &Options,
                const Focus &Part, TraceForm Form, raw_ostream &OS) {
  Tracer(Doc, Options, Part, Form, OS).run();
}

} // namespace prenex
