//===- SolvedForm.cpp - What a document reduces to ------------------------===//

#include "Solver/Results/TypePrinter.h"
#include "prenex/Explain/Views.h"
#include "prenex/IR/Builder.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

/// ∃W. X = T ∧ ... ∧ let x : ∀V[P].T in ... ∧ P, where W is what is left open.
class Reducer {
public:
  Reducer(Machine &M, Builder &B)
      : M(M), Doc(M.context().Doc), Graph(M.context().Graph), B(B),
        Names(Graph), Printer(M, Names) {}

  void run() {
    for (VarId Free : Doc.free()) {
      TypeId Own = B.free(std::get<StringRef>(Doc.spelling(Free)));
      NodeId Root = Graph.find(M.nodeOf(Free));
      if (Graph[Root].isVariable() && Weak.try_emplace(Root, Own).second)
        continue;
      B.eq(Own, outermost(Root).front());
    }
    for (BindingId Bound : Doc.outermostBindings())
      scheme(Bound);
    for (PredicateId Id :
         waitingPredicates(M, [&](NodeId Root) { return Weak.count(Root); }))
      B.holds({relationOf(Id),
               outermost(M.predicates()->arguments((*M.predicates())[Id]))});
  }

private:
  void scheme(BindingId Bound) {
    NodeId Type = M.solved(Bound).Type;
    SmallVector<NodeId> Variables = Printer.variablesOf(Type), Roots{Type};
    SmallVector<PredicateId> Predicates;
    declareWeak(Type);
    B.beginLet();
    for (NodeId Variable : Variables) {
      if (!Graph[Variable].isGeneric())
        continue;
      Generic[Variable] = B.fresh();
      if (M.predicates())
        append_range(Predicates, M.predicates()->openOn(Variable));
    }
    for (PredicateId Id : Predicates)
      append_range(Roots, M.predicates()->arguments((*M.predicates())[Id]));
    SmallVector<TypeId> Types = translate(Roots);
    ArrayRef<TypeId> Rest = ArrayRef<TypeId>(Types).drop_front();
    for (PredicateId Id : Predicates) {
      uint32_t Arity = Doc.relation((*M.predicates())[Id].Of).Arity;
      B.holds({relationOf(Id), Rest.take_front(Arity)});
      Rest = Rest.drop_front(Arity);
    }
    B.endLet(Binding{B.name(Doc.text(Doc.binding(Bound).Name)), Types.front()});
  }

  RelationId relationOf(PredicateId Id) {
    const Relation &Of = Doc.relation((*M.predicates())[Id].Of);
    return B.relation(Doc.text(Of.Domain), Doc.text(Of.Label), Of.Arity);
  }

  void declareWeak(NodeId Type) {
    for (NodeId Variable : Printer.variablesOf(Type))
      if (!Graph[Variable].isGeneric() && !Weak.count(Variable))
        Weak[Variable] = B.exists();
  }

  /// For types of the outermost block.
  SmallVector<TypeId> outermost(ArrayRef<NodeId> Roots) {
    for (NodeId Root : Roots)
      declareWeak(Root);
    return translate(Roots);
  }

  /// What the text result writes with `as` becomes a variable and an equation.
  SmallVector<TypeId> translate(ArrayRef<NodeId> Roots) {
    std::vector<NodeId> Shared = Printer.aliasedClasses(Roots);
    Aliases.clear();
    for (NodeId Root : Shared)
      Aliases[Root] = B.fresh();
    for (NodeId Root : Shared)
      B.eq(Aliases[Root], tree(Root, /*Unfolds=*/true));
    SmallVector<TypeId> Types;
    for (NodeId Root : Roots)
      Types.push_back(tree(Root, /*Unfolds=*/false));
    return Types;
  }

  TypeId tree(NodeId Type, bool Unfolds) {
    // In prefix order, each leaf with its type; so reversed, arguments come
    // first.
    SmallVector<std::pair<NodeId, TypeId>> Order;
    for (SmallVector<NodeId> Rest{Type}; !Rest.empty(); Unfolds = false) {
      NodeId Root = Graph.find(Rest.pop_back_val());
      const Descriptor &Class = Graph[Root];
      auto &Known = !Class.isVariable() ? Aliases
                    : Class.isGeneric() ? Generic
                                        : Weak;
      Order.push_back({Root, Unfolds ? TypeId() : Known.lookup(Root)});
      if (!Order.back().second)
        append_range(Rest, reverse(Graph.arguments(Class)));
    }
    SmallVector<TypeId> Built;
    for (auto [Root, Leaf] : reverse(Order)) {
      SmallVector<TypeId> Arguments;
      while (!Leaf && Arguments.size() < Graph.arity(Graph[Root]))
        Arguments.push_back(Built.pop_back_val());
      Built.push_back(Leaf ? Leaf : construct(Graph[Root].Head, Arguments));
    }
    return Built.front();
  }

  TypeId construct(ConstructorId Head, ArrayRef<TypeId> Arguments) {
    switch (Doc.constructor(Head).Kind) {
    case ConstructorKind::Field:
      return B.field(B.name(Doc.name(Head)), Arguments[0], Arguments[1]);
    case ConstructorKind::EmptyRow:
      return B.emptyRow();
    case ConstructorKind::Every:
      return B.every(Arguments[0]);
    default:
      return B.type(Doc.name(Head), Arguments);
    }
  }

  Machine &M;
  const Document &Doc;
  TypeGraph &Graph;
  Builder &B;
  ResultNames Names;
  TypePrinter Printer;
  /// By root.
  DenseMap<NodeId, TypeId> Weak, Generic, Aliases;
};

} // namespace

Document solvedForm(const Document &Doc, const SolveOptions &Options,
                    const Result &Solved) {
  Builder B;
  for (const auto &[Name, Facts] : Doc.facts())
    B.declare(Doc.text(Name), Facts);
  for (const TypeError &Error : Solved.Errors)
    B.fail(Error.What.Message);
  if (Machine M(Doc, Options); Solved.isSatisfiable() && M.runTo())
    Reducer(M, B).run();
  return cantFail(B.finish());
}

} // namespace prenex
