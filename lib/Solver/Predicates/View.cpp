//===- View.cpp - The solver, as a domain sees it -------------------------===//

#include "Solver/Predicates/View.h"

using namespace llvm;

namespace prenex::solver {

Workspace::Form PredicateStore::View::formOf(TypeRef Type) const {
  const Descriptor &Class = Graph[node(Type)];
  return Class.isFlexible() ? Form::Flexible
         : Class.isRigid()  ? Form::Rigid
                            : Form::Constructed;
}

TypeRef PredicateStore::View::build(TypeId Written,
                                    function_ref<TypeRef(VarId)> For) {
  // In prefix order; so reversed, arguments come first.
  SmallVector<TypeId> Order;
  for (SmallVector<TypeId> Rest{Written}; !Rest.empty();)
    if (TypeId Next = Order.emplace_back(Rest.pop_back_val());
        !Next.isVariable())
      append_range(Rest, reverse(document().arguments(Next)));
  SmallVector<NodeId> Built;
  for (TypeId Next : reverse(Order)) {
    SmallVector<NodeId> Arguments;
    while (!Next.isVariable() &&
           Arguments.size() < document().arguments(Next).size())
      Arguments.push_back(Built.pop_back_val());
    Built.push_back(Next.isVariable() ? node(For(Next.variable()))
                    : Arguments.empty()
                        ? Store.Terms.build(Next)
                        : Graph.addType(document().head(Next), Arguments,
                                        Store.Pools.rank()));
  }
  return ref(Built.front());
}

void PredicateStore::View::require(ArrayRef<TypeRef> Types) {
  assert(Types.size() == Store.arguments(Is).size());
  uint32_t First = Graph.argumentCount();
  for (TypeRef Type : Types)
    Graph.addArgument(node(Type));
  Store.ask({Is.Of, First, Is.Stated, Is.Asked, Id});
}

bool PredicateStore::View::useInstance() {
  ItemId Instance = Store.Declared.find(Is.Of, head());
  if (!Instance)
    return false;
  for (auto [Parameter, Argument] :
       zip(document().arguments(
               document().predicate(Instance).Arguments.front()),
           Graph.arguments(Graph[node(subject())])))
    Store.Terms.bind(Parameter.variable(), Argument);
  applyInstance(Instance);
  return true;
}

void PredicateStore::View::useInstance(ItemId Instance,
                                       function_ref<TypeRef(VarId)> For) {
  for (VarId Variable : document().scheme(Instance).Variables)
    Store.Terms.bind(Variable, node(For(Variable)));
  applyInstance(Instance);
}

/// Its variables have been bound.
void PredicateStore::View::applyInstance(ItemId Instance) {
  const Document &Doc = document();
  if (Store.C.Watcher)
    Store.C.Watcher->choseInstance(Instance);
  ArrayRef<TypeId> Stated = Doc.predicate(Instance).Arguments;
  for (uint32_t I = 1; I < Stated.size(); ++I)
    Store.Equations.post(Store.Terms.build(Stated[I]),
                         Graph.argument(Is.First + I));
  for (ItemId Item : IdRange(Instance.next(), Doc.after(Instance))) {
    Predicate Required = Doc.predicate(Item);
    Store.ask({Required.Of, Store.Terms.buildList(Required.Arguments), Item,
               Is.Asked, Id, Instance});
  }
}

} // namespace prenex::solver
