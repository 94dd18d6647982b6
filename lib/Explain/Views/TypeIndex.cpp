//===- TypeIndex.cpp - The type of every place in the source --------------===//

#include "Explain/Views/TypeIndex.h"

#include "IR/Document/Items.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::views {
namespace {

/// As the result names them. A rigid variable that it does not show is spelt as
/// in the document, and primed if another of \p Shown has that name.
class PlaceNames final : public VariableNames {
public:
  PlaceNames(const TypeGraph &Graph, ResultNames &Letters,
             ArrayRef<NodeId> Shown)
      : Letters(Letters) {
    StringSet<> Taken;
    for (NodeId Root : Shown)
      if (Graph[Root].isRigid() && Graph[Root].variable() &&
          !Letters.hasNamedLocal(Root) && !Letters.hasNamedWeak(Root))
        if (auto Spelt = Graph.document().spelling(Graph[Root].variable());
            const auto *Name = std::get_if<StringRef>(&Spelt))
          Spellings[Root] = *Name;
    for (NodeId Root : Shown)
      if (!Spellings.count(Root))
        Taken.insert(Letters.of(Root));
    for (NodeId Root : Shown)
      if (auto Spelt = Spellings.find(Root); Spelt != Spellings.end())
        while (!Taken.insert(Spelt->second).second)
          Spelt->second += "'";
  }

  StringRef of(NodeId Root) override {
    auto Spelt = Spellings.find(Root);
    return Spelt == Spellings.end() ? Letters.of(Root) : Spelt->second;
  }

private:
  ResultNames &Letters;
  DenseMap<NodeId, std::string> Spellings;
};

} // namespace

TypeIndex::TypeIndex(const Document &Doc, const SolveOptions &Options,
                     Span Only)
    : Replay(Doc, Options, static_cast<const Focus &>(*this)), Only(Only),
      BindingTypes(Doc.bindingCount()) {
  M.context().Named.keep();
  for (ItemId Item = Doc.ownItems().front(); Item != Doc.ownItems().limit();
       Item = Doc.after(Item))
    Outermost.push_back(Item);
}

//===----------------------------------------------------------------------===//
// Recording
//===----------------------------------------------------------------------===//

void TypeIndex::run(const std::atomic<bool> *Flag) {
  Cancelled = Flag;
  Replay::run();
  if (!Cancelled || !*Cancelled)
    nameWeakVariables();
}

void TypeIndex::add(Span At, TypeId Type) {
  Places.push_back({At, {}, {}, {}, Type, /*WinsTies=*/true});
}

void TypeIndex::offer(Span At, NodeId Type) {
  if (!IsAttempt && wants(At))
    Places.push_back({At, Type, Subject});
}

void TypeIndex::equating(NodeId Found, NodeId) {
  offer(Doc.span(Subject), Found);
}

void TypeIndex::choseBranch(ItemId Case, NodeId Chosen, BranchKind, ItemId) {
  offer(Doc.span(Case), Chosen);
}

void TypeIndex::asked(const Obligation &New) {
  if (Subject && !New.Parent && New.Stated == Subject)
    offer(Doc.span(Subject), M.predicates()->arguments(New).back());
}

/// The nodes of a failing step are undone, but the error has their text.
void TypeIndex::failed(const TypeError &Error) {
  if (Error.Found.empty() || !Subject || !wants(Doc.span(Subject)))
    return;
  Failures[Places.size()] = Error.Found;
  Places.push_back({Doc.span(Subject), {}, Subject});
}

void TypeIndex::afterStep() {
  Stop |= Cancelled && Cancelled->load(std::memory_order_relaxed);
  if (Stop || !Step.Item ||
      Doc.kind(Step.Item) != (Step.Leaves ? ItemKind::Let : ItemKind::Def))
    return;
  // What a `def` with a block comes to is known only at its uses.
  if (!Step.Leaves && Doc.after(Step.Item) != Step.Item.next())
    return;
  IdRange<BindingId> Bindings = Doc.scheme(Step.Item).Bindings;
  Span Whole = Bindings.size() == 1 ? Doc.span(Step.Item) : Span();
  for (BindingId Bound : Bindings) {
    Span Named = Doc.binding(Bound).At;
    if (M.solved(Bound).State == Health::Broken ||
        (Only && !wants(Named) && !wants(Whole)))
      continue;
    NodeId Type =
        Step.Leaves ? M.solved(Bound).Type : M.generalizeAsWritten(Step.Item);
    BindingTypes[Bound.index()] = Type;
    for (Span At : {Whole, Named})
      if (wants(At))
        Places.push_back({At, Type, Subject, Bound, {}, Step.Leaves});
  }
}

void TypeIndex::nameWeakVariables() {
  ResultNames Letters(Graph);
  TypePrinter Text(M, Letters);
  for (VarId Free : Doc.free())
    Text.type(M.nodeOf(Free));
  for (BindingId Bound : Doc.outermostBindings()) {
    Letters.beginLine();
    if (M.solved(Bound).Type && M.solved(Bound).State != Health::Broken)
      Text.scheme(M.solved(Bound).Type);
    WeakCounts[Bound] = Letters.weak().Count;
  }
  Weak = std::move(Letters.weak());
}

//===----------------------------------------------------------------------===//
// Answering
//===----------------------------------------------------------------------===//

/// None if a variable of \p Written is in a block that was not solved.
NodeId TypeIndex::build(TypeId Written) {
  SmallVector<TypeId> Order;
  for (SmallVector<TypeId> Rest{Written}; !Rest.empty();)
    if (Order.push_back(Rest.pop_back_val()); !Order.back().isVariable())
      append_range(Rest, Doc.arguments(Order.back()));
  // Backwards, each type directly follows its arguments.
  SmallVector<NodeId> Built;
  for (TypeId Type : reverse(Order)) {
    size_t Arity = Type.isVariable() ? 0 : Doc.arguments(Type).size();
    NodeId Node = Type.isVariable()
                      ? M.nodeOf(Type.variable())
                      : Graph.addType(Doc.head(Type),
                                      ArrayRef<NodeId>(Built).take_back(Arity),
                                      OutermostRank);
    if (!Node)
      return {};
    Built.pop_back_n(Arity);
    Built.push_back(Node);
  }
  return Built.back();
}

/// The name of the outermost definition around \p Found, if there is one.
BindingId TypeIndex::lineOf(const Place &Found) const {
  ItemId Around;
  if (Found.Owner && Doc.isOwn(Found.Owner))
    Around = *std::prev(upper_bound(Outermost, Found.Owner));
  else if (!Found.Owner)
    for (ItemId Item : Outermost)
      if (!Around && Doc.span(Item).contains(Found.At))
        Around = Item;
  if (!Around || Doc.kind(Around) != ItemKind::Let ||
      bindingsOf(Doc, Around).empty())
    return {};
  return Found.Bound && Doc.binder(Found.Bound) == Around
             ? Found.Bound
             : bindingsOf(Doc, Around).front();
}

std::string TypeIndex::print(const Place &Found, bool Abridges) {
  ResultNames Letters(Graph);
  TypePrinter Text(M, Letters);
  if (Abridges)
    Text.abridge();
  BindingId Line = lineOf(Found);
  if (Line && M.solved(Line).Type && M.solved(Line).State != Health::Broken)
    Text.scheme(M.solved(Line).Type);
  SmallVector<NodeId> Shown = Text.variablesOf(Found.Type);
  append_range(Shown, Text.aliasedClasses(Found.Type));

  // The weak variables keep the numbers that the result has given by that line.
  auto Counted = WeakCounts.find(Line);
  WeakNames &Own = Letters.weak() = {
      .Numbers = DenseMap<NodeId, uint32_t>(),
      .Count = Counted == WeakCounts.end() ? Weak.Count : Counted->second};
  for (NodeId Root : Shown)
    if (auto Named = Weak.Numbers.find(Root);
        Named != Weak.Numbers.end() && Named->second < Own.Count)
      Own.Numbers.insert(*Named);

  PlaceNames Named(Graph, Letters, Shown);
  TypePrinter Final(M, Named);
  Final.abbreviate();
  if (Abridges)
    Final.abridge();
  return Found.Bound && Doc.kind(Doc.binder(Found.Bound)) == ItemKind::Let
             ? Final.scheme(Found.Type)
             : Final.type(Found.Type);
}

std::optional<TypeIndex::Answer> TypeIndex::at(Span Character) {
  Place *Best = nullptr;
  for (Place &Each : Places)
    if (Each.At.contains(Character) &&
        (!Best || Each.At.size() < Best->At.size() + Each.WinsTies))
      Best = &Each;
  if (!Best)
    return std::nullopt;
  if (Best->Written && !Best->Type && !(Best->Type = build(Best->Written)))
    return std::nullopt;

  NameId Name;
  if (Best->Bound)
    Name = Doc.binding(Best->Bound).Name;
  else if (Best->Owner && Doc.kind(Best->Owner) == ItemKind::Instantiation)
    Name = Doc.instantiation(Best->Owner).Name;
  return Answer{{Doc.text(Name).str(),
                 Best->Type ? print(*Best, /*Abridges=*/false)
                            : Failures.lookup(Best - Places.data()),
                 Best->At},
                Best->Bound};
}

std::optional<std::string> TypeIndex::schemeOf(BindingId Bound, bool Abridges) {
  NodeId Type = BindingTypes[Bound.index()];
  // What an earlier document binds was solved before the run began.
  if (!Type && M.solved(Bound).State != Health::Broken)
    Type = M.solved(Bound).Type;
  if (!Type)
    return std::nullopt;
  return print({{}, Type, Doc.binder(Bound), Bound}, Abridges);
}

bool TypeIndex::isFunction(BindingId Bound) {
  NodeId Type = BindingTypes[Bound.index()];
  return Type && Graph.isArrow(Graph[Graph.find(Type)]);
}

} // namespace prenex::views
