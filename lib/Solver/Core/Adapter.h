//===- Adapter.h - Types adapted before they are equated --------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_ADAPTER_H
#define PRENEX_LIB_SOLVER_CORE_ADAPTER_H

#include "IR/Document/Arguments.h"
#include "Solver/Core/Choices.h"
#include "Solver/Core/TermBuilder.h"
#include "Solver/Core/Unifier.h"

namespace prenex::solver {

class PredicateStore;

/// `call`, `subst`, `undecided` and `omit` are equations whose found type is
/// first made from what is known of another. Each function here returns that
/// type, or fails and returns none.
class Adapter {
public:
  Adapter(Context &C, Unifier &Equations, const Generalizer &Pools,
          TermBuilder &Terms)
      : C(C), Graph(C.Graph), Equations(Equations), Pools(Pools), Terms(Terms) {
  }

  /// Whether \p Callee takes the arguments of \p Use as they come, so that it
  /// needs no adapting. Nearly every call does.
  bool takesInOrder(NodeId Callee, TypeId Use) {
    for (; isArrow(Use); Use = C.Doc.arguments(Use)[1]) {
      const Descriptor &Rest = Graph[Graph.find(Callee)];
      if (Rest.Head != C.Doc.head(Use))
        return Rest.isFlexible();
      Callee = Graph.argument(Rest.First + 1);
    }
    return true;
  }
  llvm::SmallVector<ConstructorId, 8> arrowsOf(TypeId Use) const;
  /// \p Callee with its parameters in the order, and under the labels, of the
  /// arrows \p Written. It repeats \p Earlier, if there is one, and sets
  /// \p Made.
  NodeId reorder(NodeId Callee, llvm::ArrayRef<ConstructorId> Written,
                 const Choice *Earlier, Choice &Made);
  /// \p Found without the optional parameters that it starts with, if
  /// \p Expected is known to be a function without them.
  NodeId omitOptional(NodeId Found, NodeId Expected, const Choice *Earlier,
                      Choice &Made);
  /// A copy of \p Type that shares its variables. Those that are young have the
  /// results of their \p Predicates rewritten in place.
  NodeId substitute(NodeId Type, llvm::ArrayRef<Rewrite> Rules,
                    const PredicateStore *Predicates);
  /// The fields of \p Row whose types are flexible, and its end if that is.
  NodeId undecided(NodeId Row, const Choice *Earlier, Choice &Made);

  /// The arrows that a type starts with, and what follows them.
  struct Spine {
    llvm::SmallVector<Descriptor, 8> Arrows;
    NodeId Result;
  };
  Spine spineOf(NodeId Type);

private:
  bool isArrow(TypeId Type) const {
    return !Type.isVariable() && C.Doc.constructor(C.Doc.head(Type)).isArrow();
  }
  Label labelOf(ConstructorId Arrow) const {
    const Constructor &Is = C.Doc.constructor(Arrow);
    return {Is.Label, Is.Kind == ConstructorKind::Optional};
  }
  bool endsWithoutLabels(NodeId Type);
  void extend(Spine &Known, llvm::ArrayRef<ConstructorId> More);
  Spine spineAsBefore(NodeId Type, const Choice *Earlier);
  NodeId fresh() { return Graph.addVariable(Pools.rank()); }
  NodeId construct(ConstructorId Head, llvm::ArrayRef<NodeId> Arguments) {
    return Graph.addType(Head, Arguments, Pools.rank());
  }
  void define(NodeId Variable, NodeId Type);

  Context &C;
  TypeGraph &Graph;
  Unifier &Equations;
  const Generalizer &Pools;
  TermBuilder &Terms;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_ADAPTER_H
