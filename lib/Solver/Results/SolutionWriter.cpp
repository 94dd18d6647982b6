//===- SolutionWriter.cpp - A solution as JSON ----------------------------===//

#include "Solver/Results/SolutionWriter.h"

#include "IR/Document/Paths.h"

using namespace llvm;

namespace prenex::solver {
namespace {

class SolutionWriter {
public:
  SolutionWriter(JSONEncoder &Out, const Document &Doc) : Out(Out), Doc(Doc) {}

  void write(const Solution &Full) {
    Out.beginObject();
    arrayField(Out, "types", Full.types(),
               [&](const SolvedType &Each) { type(Each); });
    table("variables", Full.variables());
    table("schemes", Full.schemes());
    table("insts", Full.insts());
    table("holds", Full.holds());
    table("predicates", Full.predicates());
    if (Doc.version() > 1) {
      table("cases", Full.cases());
      table("calls", Full.calls());
      table("defaults", Full.defaults());
    }
    Out.endObject();
  }

  void error(ItemId Item, const SolvedError &Of) {
    item("item", Item);
    Out.key("types");
    Out.beginObject();
    members(Of.Sides);
    index("subject", Of.Subject);
    table("clashes", Of.Clashes);
    Out.endObject();
  }

private:
  void type(const SolvedType &Node) {
    using enum SolvedType::Kind;
    if (Node.Is != Constructed)
      return Out.string(Node.Is == Quantified ? "quantified"
                        : Node.Is == Rigid    ? "rigid"
                                              : "open");
    if (Doc.constructor(Node.Head).isRow())
      return row(Node);
    Out.beginArray();
    Out.string(Doc.name(Node.Head));
    for (SolvedTypeId Argument : Node.Arguments)
      Out.number(Argument.index());
    Out.endArray();
  }

  void row(const SolvedType &Node) {
    ConstructorKind Kind = Doc.constructor(Node.Head).Kind;
    Out.beginObject();
    if (Kind == ConstructorKind::Every) {
      index("every", Node.Arguments[0]);
      return Out.endObject();
    }
    Out.key("row");
    Out.beginObject();
    if (Kind == ConstructorKind::Field) {
      Out.textKey(Doc.name(Node.Head));
      Out.number(Node.Arguments[0].index());
    }
    Out.endObject();
    if (Kind == ConstructorKind::Field)
      index("rest", Node.Arguments[1]);
    Out.endObject();
  }

  template <typename Range> void table(StringRef Key, const Range &Entries) {
    objectsField(Out, Key, Entries,
                 [this](const auto &Each) { this->members(Each); });
  }
  template <typename Tag> void index(StringRef Key, Id<Tag> Of) {
    if (!Of)
      return;
    Out.key(Key);
    Out.number(Of.index());
  }
  void item(StringRef Key, ItemId Of, bool NamesDocument = true) {
    if (!Of)
      return;
    auto [Earlier, Index] = Doc.number(Of);
    Out.key(Key);
    Out.number(Index);
    if (!Earlier || !NamesDocument)
      return;
    Out.key("document");
    Out.number(*Earlier);
  }
  template <typename Range> void indices(StringRef Key, const Range &Ids) {
    arrayField(Out, Key, Ids, [this](auto Each) { Out.number(Each.index()); });
  }
  void place(const Occurrence &Of) {
    item("item", Of.Item);
    index("within", Of.Within);
    spanField(Out, Doc.span(Of.Item));
  }

  template <typename IdT> void members(const Replacement<IdT> &Pair) {
    index("for", Pair.For);
    index("is", Pair.Is);
  }
  void members(const SolvedError::Pair &Of) {
    index("found", Of.Found);
    index("expected", Of.Expected);
  }
  void members(const SolvedVariable &Of) {
    Out.key("variable");
    if (auto Spelt = Doc.spelling(Of.Variable); Spelt.index() == 0)
      Out.number(std::get<uint64_t>(Spelt));
    else
      Out.string(std::get<StringRef>(Spelt));
    item("item", Of.Item);
    index("within", Of.Within);
    Out.key("type");
    Of.Type ? Out.number(Of.Type.index()) : Out.null();
  }
  void members(const SolvedScheme &Of) {
    stringField(Out, "tag", tagOf(Doc.kind(Of.Item)));
    place(Of);
    BindingId Bound = Doc.scheme(Of.Item).Bindings.front();
    objectsField(Out, "bindings", Of.Types, [&](SolvedTypeId Type) {
      stringField(Out, "name", Doc.text(Doc.binding(Bound).Name));
      index("type", Type);
      Bound = Bound.next();
    });
    indices("quantified", Of.Quantified);
    indices("predicates", Of.Predicates);
    indices("local", Of.Local);
  }
  void members(const SolvedInst &Of) {
    stringField(Out, "name", Doc.text(Doc.instantiation(Of.Item).Name));
    place(Of);
    index("scheme", Of.Scheme);
    index("type", Of.Type);
    table("substitution", Of.Substitution);
    table("predicates", Of.Predicates);
  }
  void members(const SolvedHolds &Of) {
    place(Of);
    index("predicate", Of.Predicate);
  }
  void members(const SolvedCase &Of) {
    place(Of);
    index("type", Of.Subject);
    stringField(Out, "chosen", nameOf(Of.Kind));
    if (Of.Kind == BranchKind::Of)
      stringField(Out, "is", Doc.name(Doc.branch(Of.Branch).Head));
    item("branch", Of.Branch, /*NamesDocument=*/false);
  }
  void members(const SolvedCall &Of) {
    place(Of);
    arrayField(Out, "parameters", Of.Parameters, [&](uint32_t Argument) {
      if (Argument == SolvedCall::Defaulted)
        Out.string("default");
      else if (Argument == SolvedCall::Postponed)
        Out.string("later");
      else
        Out.number(Argument);
    });
  }
  void members(const SolvedPredicate &Of) {
    const Relation &Stated = Doc.relation(Of.Of);
    stringField(Out, "domain", Doc.text(Stated.Domain));
    if (Stated.Label)
      stringField(Out, "label", Doc.text(Stated.Label));
    indices("types", Of.Arguments);
    item("instance", Of.Instance);
    if (Of.Instance)
      table("substitution", Of.Substitution);
    indices("context", Of.Context);
    index("from", Of.From);
    if (Of.From)
      arrayField(Out, "steps", Of.Steps,
                 [&](NameId Class) { Out.string(Doc.text(Class)); });
  }

  void members(const SolvedDefault &Of) {
    item("item", Of.Item);
    index("within", Of.Within);
    index("type", Of.Type);
    indices("predicates", Of.Predicates);
  }

  JSONEncoder &Out;
  const Document &Doc;
};

} // namespace

void writeSolution(JSONEncoder &Out, const Document &Doc,
                   const Solution &Full) {
  SolutionWriter(Out, Doc).write(Full);
}

void writeSolvedError(JSONEncoder &Out, const Document &Doc, ItemId Item,
                      const SolvedError &Types) {
  SolutionWriter(Out, Doc).error(Item, Types);
}

} // namespace prenex::solver
