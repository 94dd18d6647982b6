//===- Inspector.cpp - The data of the inspector page ---------------------===//
//
// inspector.js declares the shape of what is written here.
//
//===----------------------------------------------------------------------===//

#include "Explain/Views/Narrator.h"
#include "Support/Encoders.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

constexpr std::string_view Page =
#include "inspector.html.inc"
    ;
constexpr std::string_view Style =
#include "inspector.css.inc"
    ;
constexpr std::string_view Script =
#include "inspector.js.inc"
    ;

constexpr size_t MostRecords = 400'000;

/// Writes each step as the classes that it changes.
class Recorder final : public views::Narrator {
public:
  Recorder(const Document &Doc, const SolveOptions &Options, const Focus &Part,
           JSONEncoder &Out)
      : Narrator(Doc, Options, Part), Out(Out) {
    M.context().Named.keep();
    Printer.abbreviate();
  }

  /// False if there is too much.
  bool write() {
    Out.key("steps");
    Out.beginArray();
    run();
    Out.endArray();
    if (Records > MostRecords)
      return false;
    PrintOptions Notation{
        .Shows = [&](ItemId Item) { return Part.shows(Item); },
        .Predicates = M.context().Options.Predicates.printer()};
    Out.key("lines");
    Out.beginArray();
    ItemPrinter(Doc, Notation).lines([&](const ItemPrinter::Line &Each) {
      line(Each);
    });
    Out.endArray();
    return true;
  }

private:
  void number(StringRef Key, uint64_t Value) {
    Out.key(Key);
    Out.number(Value);
  }

  void line(const ItemPrinter::Line &Each) {
    Out.beginObject();
    Names.beginLine();
    stringField(Out, "text", Each.Words.Text);
    number("depth", Each.Depth);
    if (Each.Item)
      number("item", Each.Item.index());
    if (Each.Item && !Each.Closes) {
      spanField(Out, Doc.span(Each.Item));
      NodeId Type = TypeOf.lookup(Each.Item);
      if (Doc.kind(Each.Item) == ItemKind::Let &&
          !Doc.scheme(Each.Item).Bindings.empty())
        if (auto Solved = M.solved(Doc.scheme(Each.Item).Bindings.front());
            Solved.State == Health::Sound)
          Type = Solved.Type;
      if (Type)
        stringField(Out, "type", Printer.scheme(Type));
    }
    Out.endObject();
  }

  void tell(StringRef Event, const std::string &Text) override {
    Told.push_back((Event + " " + Text).str());
    Records += 1 + Text.size() / 64;
  }
  void beforeStep() override {
    Narrator::beforeStep();
    FirstNew = Graph.size();
    Told.clear();
    Touched.clear();
  }
  void equating(NodeId Found, NodeId Expected) override {
    Narrator::equating(Found, Expected);
    if (InFocus && !IsAttempt)
      TypeOf[Subject] = Found;
    // Of a failing step, what outlives it is drawn.
    for (NodeId Side : {Found, Expected})
      if (IsAttempt && Side.index() < FirstNew)
        Touched.push_back(Side);
  }
  void choseBranch(ItemId Case, NodeId Chosen, BranchKind Kind,
                   ItemId Branch) override {
    Narrator::choseBranch(Case, Chosen, Kind, Branch);
    if (InFocus && !IsAttempt)
      Touched.push_back(TypeOf[Case] = Chosen);
  }
  void merged(NodeId Kept, NodeId Other, NodeId Root) override {
    Narrator::merged(Kept, Other, Root);
    if (!IsAttempt)
      Touched.append({Kept, Other});
  }
  void ranked(ArrayRef<NodeId> Classes) override {
    Narrator::ranked(Classes);
    if (!IsAttempt)
      append_range(Touched, Classes);
  }

  void afterStep() override {
    Narrator::afterStep();
    if (!InFocus || !Step.Item)
      return;
    Out.beginObject();
    number("item", Subject.index());
    number("rank", M.pools().rank());
    Out.key("leaves");
    Out.boolean(Step.Leaves && Subject == Step.Item);
    arrayField(Out, "events", Told, [&](StringRef Text) { Out.string(Text); });
    for (NodeId New : IdRange(NodeId(FirstNew), NodeId(Graph.size())))
      Touched.push_back(New);
    sort(Touched);
    Touched.erase(std::unique(Touched.begin(), Touched.end()), Touched.end());
    for (NodeId Node : Touched)
      Written.insert(Node);
    Out.key("changes");
    Out.beginArray();
    // Writing a class may add the older ones that the page has not seen yet.
    for (size_t Next = 0; Next < Touched.size(); ++Next)
      change(Touched[Next]);
    Out.endArray();
    Out.endObject();
    Records += 1 + Touched.size();
    Stop |= Records > MostRecords;
  }

  void change(NodeId Node) {
    auto Mention = [&](NodeId Other) {
      NodeId Root = Graph.find(Other);
      if (Written.insert(Root).second)
        Touched.push_back(Root);
      Out.number(Root.index());
    };
    Out.beginObject();
    number("id", Node.index());
    if (!Graph.isRoot(Node)) {
      Out.key("into");
      Mention(Node);
    } else {
      const Descriptor &Class = Graph[Node];
      stringField(Out, "label",
                  Class.isVariable() ? Names.of(Node).str()
                                     : captionOf(Doc, Class.Head));
      if (Class.isVariable())
        stringField(Out, "kind", Class.isRigid() ? "rigid" : "flexible");
      if (!Class.isGeneric())
        number("rank", Class.Level);
      arrayField(Out, "args", Graph.arguments(Class), Mention);
    }
    Out.endObject();
  }

  JSONEncoder &Out;
  uint32_t FirstNew = 0;
  size_t Records = 0;
  std::vector<std::string> Told;
  SmallVector<NodeId> Touched;
  DenseSet<NodeId> Written;
  /// By item, the type that it was found to have.
  DenseMap<ItemId, NodeId> TypeOf;
};

} // namespace

Expected<std::string> inspectorPage(const Document &Doc,
                                    const SolveOptions &Options,
                                    const Result &Solved, const Focus &Part) {
  std::string Data;
  raw_string_ostream OS(Data);
  OS << "{\"result\":";
  // The page counts bytes.
  Result InBytes = Solved;
  InBytes.Offsets = nullptr;
  printResultJSON(InBytes, OS);
  OS << ",\"run\":";
  {
    JSONEncoder Out(OS, /*Pretty=*/false);
    Out.beginObject();
    objectsField(Out, "sources", Doc.sources(), [&](const Source &File) {
      stringField(Out, "name", File.Name);
      stringField(Out, "text", File.Text ? StringRef(*File.Text) : "");
    });
    if (!Recorder(Doc, Options, Part, Out).write())
      return createStringError(
          inconvertibleErrorCode(),
          "the page would pass the limit of " + Twine(MostRecords) +
              " steps and changes; choose a part with --only NAME or --line N");
    Out.endObject();
  }
  OS << '}';

  // Without a `<`, nothing in the data can end its script element.
  auto [Head, AfterStyle] = StringRef(Page).split("/* inspector.css */");
  auto [Body, AfterData] = AfterStyle.split("{}");
  auto [Between, Tail] = AfterData.split("/* inspector.js */");
  std::string Whole = (Head + StringRef(Style) + Body).str();
  for (char C : Data)
    C == '<' ? Whole += "\\u003c" : Whole += C;
  return Whole += (Between + StringRef(Script) + Tail).str();
}

} // namespace prenex
