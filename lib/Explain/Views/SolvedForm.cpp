//===- SolvedForm.cpp - What a document reduces to ------------------------===//

#include "IR/Document/Items.h"
#include "Solver/Results/TypePrinter.h"
#include "Support/Stack.h"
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
    declareClasses();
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
  /// With their instances, as a predicate on a constructed type waits only
  /// where
  /// one of those may yet fit.
  void declareClasses() {
    for (ItemId Item : Doc.items()) {
      if (!has(Doc, Item, Declares) || !M.predicates()->hasDeclared(Item))
        continue;
      if (Doc.kind(Item) == ItemKind::Class) {
        SmallVector<NameId> Supers;
        for (NameId Super : Doc.classOf(Item).Supers)
          Supers.push_back(B.name(Doc.text(Super)));
        DenseMap<VarId, TypeId> None;
        B.declareClass({copy(Doc.classOf(Item).Of), Supers,
                        copy(Doc.classOf(Item).Defaults, None)});
        continue;
      }
      B.beginInstance();
      DenseMap<VarId, TypeId> Own;
      for (ItemId Required : IdRange(Item.next(), Doc.after(Item)))
        B.holds({copy(Doc.predicate(Required).Of),
                 copy(Doc.predicate(Required).Arguments, Own)});
      B.endInstance({copy(Doc.predicate(Item).Of),
                     copy(Doc.predicate(Item).Arguments, Own)});
    }
  }

  RelationId copy(RelationId Id) {
    const Relation &Of = Doc.relation(Id);
    return B.relation(Doc.text(Of.Domain), Doc.text(Of.Label), Of.Arity);
  }

  SmallVector<TypeId> copy(ArrayRef<TypeId> Types,
                           DenseMap<VarId, TypeId> &Variables) {
    SmallVector<TypeId> Copies;
    for (TypeId Type : Types) {
      if (Type.isVariable() && !Variables.count(Type.variable()))
        Variables[Type.variable()] = B.fresh();
      Copies.push_back(
          Type.isVariable() ? Variables[Type.variable()] : Stack.run([&] {
            return construct(Doc.head(Type),
                             copy(Doc.arguments(Type), Variables));
          }));
    }
    return Copies;
  }

  void scheme(BindingId Bound) {
    NodeId Type = M.solved(Bound).Type;
    SmallVector<NodeId> Variables = Printer.variablesOf(Type), Roots{Type};
    SmallVector<PredicateId> Predicates;
    DenseSet<PredicateId> Seen;
    declareWeak(Type);
    erase_if(Variables,
             [&](NodeId Variable) { return !Graph[Variable].isGeneric(); });
    if (M.predicates())
      for (NodeId Variable : Variables)
        append_range(Predicates, M.predicates()->mentioning(Variable, Seen));
    // What is assumed of a constructed type may have no instance to wait for.
    auto IsGiven = [&](PredicateId Id) {
      return (*M.predicates())[Id].State == PredicateState::Given;
    };
    bool Assumes = any_of(Predicates, [&](PredicateId Id) {
      return IsGiven(Id) && !Graph[Graph.find(M.predicates()->arguments(
                                       (*M.predicates())[Id])[0])]
                                 .isVariable();
    });
    if (Assumes)
      std::stable_partition(Predicates.begin(), Predicates.end(), IsGiven);
    Builder::OpenLet Let = B.beginLet();
    for (NodeId Variable : Variables)
      Generic[Variable] =
          Assumes && Graph[Variable].isRigid() ? B.rigidIn(Let) : B.fresh();
    for (PredicateId Id : Predicates)
      append_range(Roots, M.predicates()->arguments((*M.predicates())[Id]));
    SmallVector<TypeId> Types = translate(Roots);
    ArrayRef<TypeId> Rest = ArrayRef<TypeId>(Types).drop_front();
    for (PredicateId Id : Predicates) {
      uint32_t Arity = Doc.relation((*M.predicates())[Id].Of).Arity;
      Predicate Stated{relationOf(Id), Rest.take_front(Arity)};
      Assumes &&IsGiven(Id) ? B.assume(Stated) : B.holds(Stated);
      Rest = Rest.drop_front(Arity);
    }
    B.endLet(Binding{B.name(Doc.text(Doc.binding(Bound).Name)), Types.front()});
  }

  RelationId relationOf(PredicateId Id) {
    return copy((*M.predicates())[Id].Of);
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
    // The fields of a row are gathered until it is used, to be sorted as one.
    struct Part {
      TypeId Type;
      SmallVector<std::pair<NameId, TypeId>> Fields = {};
    };
    SmallVector<Part, 0> Built;
    auto Take = [&] {
      Part Last = Built.pop_back_val();
      std::reverse(Last.Fields.begin(), Last.Fields.end());
      return B.row(Last.Fields, Last.Type);
    };
    for (auto [Root, Leaf] : reverse(Order)) {
      if (!Leaf && Graph.isField(Graph[Root])) {
        TypeId Own = Take();
        Built.back().Fields.emplace_back(B.name(Doc.name(Graph[Root].Head)),
                                         Own);
        continue;
      }
      SmallVector<TypeId> Arguments;
      while (!Leaf && Arguments.size() < Graph.arity(Graph[Root]))
        Arguments.push_back(Take());
      Built.push_back({Leaf ? Leaf : construct(Graph[Root].Head, Arguments)});
    }
    return Take();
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
  GrowingStack Stack;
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
