//===- Reducer.cpp - What has been solved, as items -----------------------===//

#include "Solver/Modules/Reducer.h"

#include "IR/Document/Items.h"

using namespace llvm;

namespace prenex::solver {
namespace {

/// Numbers variables as a printer meets them. It sorts rows, so that order does
/// not depend on how they were unified.
struct OrderOfMeeting final : VariableNames {
  explicit OrderOfMeeting(const TypeGraph &Graph) : Graph(Graph) {}

  StringRef of(NodeId Root) override {
    if (Meets && Graph[Root].isVariable() &&
        Numbers.try_emplace(Root, Met.size()).second)
      Met.push_back(Root);
    return Latest = Numbers.count(Root) ? utostr(Numbers[Root]) : "?";
  }

  const TypeGraph &Graph;
  bool Meets = true;
  SmallVector<NodeId> Met;
  DenseMap<NodeId, uint32_t> Numbers;
  std::string Latest;
};

} // namespace

Reducer::Reach Reducer::reachOf(NodeId Type) {
  OrderOfMeeting Names(Graph);
  TypePrinter Printer(M, Names);
  Printer.type(Type);
  Reach Found;
  DenseSet<PredicateId> Compounds;
  for (size_t Next = 0; M.predicates() && Next < Names.Met.size(); ++Next) {
    if (!Graph[Names.Met[Next]].isGeneric())
      continue;
    std::vector<std::tuple<StringRef, std::string, PredicateId>> Sorted;
    Names.Meets = false;
    for (PredicateId Id :
         M.predicates()->mentioning(Names.Met[Next], Compounds))
      Sorted.emplace_back(
          Doc.text(Doc.relation((*M.predicates())[Id].Of).Label),
          Printer.predicates(Id), Id);
    if (How == Sharing::Canonical)
      sort(Sorted);
    Names.Meets = true;
    for (const auto &Each : Sorted)
      for (NodeId Argument : argumentsOf(
               Found.Predicates.emplace_back(std::get<PredicateId>(Each))))
        Printer.type(Argument);
  }
  Found.Variables = std::move(Names.Met);
  return Found;
}

void Reducer::declarations(IdRange<ItemId> Items) {
  for (ItemId Item : Items)
    if (has(Doc, Item, Declares) && M.predicates()->hasDeclared(Item))
      Copier.copy(Item);
}

void Reducer::bindWeak(ArrayRef<NodeId> Variables) {
  for (NodeId Variable : Variables)
    if (!Graph[Variable].isGeneric() && !Weak.count(Variable))
      Weak[Variable] = B.exists();
}

SmallVector<TypeId> Reducer::write(ArrayRef<NodeId> Roots) {
  return writeTypes(M, Roots, How, B, [&](NodeId Variable) {
    return Graph[Variable].isGeneric() ? Generic[Variable] : Weak[Variable];
  });
}

SmallVector<TypeId> Reducer::types(ArrayRef<NodeId> Roots) {
  for (NodeId Root : Roots)
    bindWeak(reachOf(Root).Variables);
  return write(Roots);
}

void Reducer::holds(PredicateId Waiting) {
  B.holds({Copier.copy((*M.predicates())[Waiting].Of),
           types(argumentsOf(Waiting))});
}

void Reducer::scheme(BindingId Bound, Origin From) {
  SmallVector<NodeId> Roots{M.solved(Bound).Type};
  auto [Variables, Predicates] = reachOf(Roots.front());
  bindWeak(Variables);
  // Asking for a predicate on a constructed type might reduce it, or find no
  // instance to wait for. So a scheme that has one assumes its predicates.
  bool Assumes = any_of(Predicates, [&](PredicateId Id) {
    return !Graph[Graph.find(argumentsOf(Id).front())].isVariable();
  });
  Builder::OpenLet Let = B.beginLet(From);
  for (NodeId Variable : Variables)
    if (Graph[Variable].isGeneric())
      Generic[Variable] = Assumes ? B.rigidIn(Let) : B.fresh();
  for (PredicateId Id : Predicates)
    append_range(Roots, argumentsOf(Id));
  SmallVector<TypeId> Types = write(Roots);
  ArrayRef<TypeId> Rest = ArrayRef<TypeId>(Types).drop_front();
  for (PredicateId Id : Predicates) {
    Predicate Stated{Copier.copy((*M.predicates())[Id].Of),
                     Rest.take_front(argumentsOf(Id).size())};
    Assumes ? B.assume(Stated) : B.holds(Stated);
    Rest = Rest.drop_front(Stated.Arguments.size());
  }
  B.endLet(Binding{B.name(Doc.text(Doc.binding(Bound).Name)), Types.front()});
}

} // namespace prenex::solver
