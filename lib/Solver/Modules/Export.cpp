//===- Export.cpp - The interface of a document ---------------------------===//

#include "IR/Document/Paths.h"
#include "Solver/Errors/Messages.h"
#include "Solver/Modules/Reducer.h"
#include "Support/Text.h"
#include "prenex/Solver/Session.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

class Exporter {
public:
  explicit Exporter(Machine &M)
      : M(M), Doc(M.context().Doc), Solved(M, B, Sharing::Canonical) {}

  Expected<Document> run();

private:
  enum class Need : uint8_t { None, IfPossible, ForDef, Always };

  MapVector<BindingId, Need> chooseBindings() const;
  /// The types that decide whether it is generalized.
  SmallVector<NodeId> solvedTypesOf(BindingId Bound);
  Error refuse(BindingId Bound, NodeId Type);

  Machine &M;
  const Document &Doc;
  Builder B;
  Reducer Solved;
};

/// The names in scope at the end, and those that the blocks of their `def`s
/// use. A hidden one is not missed if it cannot be exported.
MapVector<BindingId, Exporter::Need> Exporter::chooseBindings() const {
  MapVector<BindingId, Need> Chosen;
  for (ItemId Item = Doc.ownItems().front(); Item != Doc.ownItems().limit();
       Item = Doc.after(Item))
    for (BindingId Bound : bindingsOf(Doc, Item))
      Chosen[Bound] = Need::None;
  DenseSet<NameId> Later;
  for (auto &[Bound, How] : reverse(Chosen)) {
    ItemId Binder = Doc.binder(Bound);
    if (Later.insert(Doc.binding(Bound).Name).second)
      How = std::max(How, Doc.hints(Binder).IsHidden ? Need::IfPossible
                                                     : Need::Always);
    if (How == Need::None || Doc.kind(Binder) != ItemKind::Def)
      continue;
    for (ItemId Item : IdRange(Binder.next(), Doc.after(Binder)))
      if (Doc.kind(Item) == ItemKind::Instantiation)
        if (auto Used = Chosen.find(Doc.instantiation(Item).Target);
            Used != Chosen.end())
          Used->second = Need::ForDef;
  }
  return Chosen;
}

SmallVector<NodeId> Exporter::solvedTypesOf(BindingId Bound) {
  if (Doc.kind(Doc.binder(Bound)) == ItemKind::Let)
    return {M.solved(Bound).Type};
  return to_vector(
      map_range(Solved.Copier.outerVariablesOf(Doc.binder(Bound)),
                [&](VarId Variable) { return M.nodeOf(Variable); }));
}

Error Exporter::refuse(BindingId Bound, NodeId Type) {
  ResultNames Names(M.context().Graph);
  TypePrinter Printer(M, Names);
  Printer.abridge();
  const Binding &Named = Doc.binding(Bound);
  bool IsLet = Doc.kind(Doc.binder(Bound)) == ItemKind::Let;
  return inputError({"the name " + quoted(Doc.text(Named.Name)) +
                         " cannot be exported: its type has a variable that is "
                         "not generalized",
                     Named.At ? Named.At : placeOf(Doc, Doc.binder(Bound)),
                     {{"no other module could decide that variable; an "
                       "annotation, or a use in this module, can"}},
                     {{IsLet ? "type" : "part", Printer.scheme(Type)}}},
                    Doc.sources());
}

Expected<Document> Exporter::run() {
  std::map<StringRef, const ConstructorFacts *> Facts;
  for (const auto &[Name, Stated] : Doc.facts())
    Facts[Doc.text(Name)] = &Stated;
  for (auto [Name, Stated] : Facts)
    B.declare(Name, *Stated);
  Solved.declarations(Doc.ownItems());

  TypeGraph &Graph = M.context().Graph;
  for (auto [Bound, How] : chooseBindings()) {
    if (How == Need::None)
      continue;
    ItemId Binder = Doc.binder(Bound);
    SmallVector<NodeId> Types = solvedTypesOf(Bound);
    const NodeId *Open = find_if(Types, [&](NodeId Type) {
      return any_of(Solved.reachOf(Type).Variables, [&](NodeId Variable) {
        return !Graph[Variable].isGeneric();
      });
    });
    if (Open != Types.end() && How != Need::IfPossible)
      return refuse(Bound, *Open);
    if (Open != Types.end())
      continue;
    if (Doc.kind(Binder) == ItemKind::Let)
      Solved.scheme(Bound, {{}, B.hints({.IsHidden = How != Need::Always})});
    else
      Solved.Copier.copy(Binder, [&] {
        for (auto [Variable, Type] :
             zip(Solved.Copier.outerVariablesOf(Binder), Solved.types(Types)))
          Solved.Copier.bind(Variable, Type);
      });
  }
  return B.finish();
}

} // namespace

Expected<Document> exportInterface(const Document &Doc,
                                   const SolveOptions &Options) {
  if (std::optional<Flaw> What = Options.Predicates.check(Doc))
    return inputError({describe(*What)});
  Machine M(Doc, Options);
  if (!M.runTo())
    return describeMissingSolution(M);
  return Exporter(M).run();
}

} // namespace prenex
