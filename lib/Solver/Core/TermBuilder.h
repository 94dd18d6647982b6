//===- TermBuilder.h - From a document's types to nodes ---------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_TERMBUILDER_H
#define PRENEX_LIB_SOLVER_CORE_TERMBUILDER_H

#include "Solver/Core/Generalizer.h"

namespace prenex::solver {

/// Holds the node that each variable of the document now stands for. One slot
/// for each is enough: a `def`'s block runs many times, but as a `def` cannot
/// mention itself, never twice at once.
class TermBuilder {
public:
  TermBuilder(Context &C, const Generalizer &Pools)
      : C(C), Graph(C.Graph), Pools(Pools), Nodes(C.Undo), Constants(C.Undo) {}

  /// None if its binder has not been reached.
  NodeId nodeOf(VarId Variable) const { return Nodes.lookup(Variable.index()); }
  void bind(VarId Variable, NodeId Node) {
    Nodes.editOrAdd(Variable.index()) = Node;
  }

  void growTables() {
    Nodes.growTo(C.Doc.variableCount());
    Constants.growTo(C.Doc.constructorCount());
  }

  void introduce(llvm::ArrayRef<VarId> Variables,
                 ConstructorId Kind = Descriptor::FlexibleHead) {
    for (Rank Level = Pools.rank(); VarId Variable : Variables)
      bind(Variable, Graph.add({Kind, Variable.index(), Level}));
  }

  /// For the variables of a `def`, whose nodes are many and so have no name.
  void instantiate(llvm::ArrayRef<VarId> Variables) {
    for (VarId Variable : Variables)
      bind(Variable, Graph.add({Descriptor::FlexibleHead, VarId().index(),
                                Pools.rank()}));
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE NodeId build(TypeId Type) {
    return Type.isVariable() ? nodeOf(Type.variable()) : buildConstructed(Type);
  }

  /// Builds \p Types as consecutive arguments, and returns the first's index.
  uint32_t buildList(llvm::ArrayRef<TypeId> Types) {
    uint32_t First = Graph.argumentCount();
    addArguments(Types);
    buildPending();
    return First;
  }

private:
  NodeId buildConstructed(TypeId Type) {
    NodeId Root = construct(Type);
    buildPending();
    return Root;
  }

  NodeId construct(TypeId Type) {
    return LLVM_UNLIKELY(C.Named.areKept()) ? constructNamed(Type)
                                            : constructPlain(Type);
  }

  /// An argument of an abbreviation may be none.
  LLVM_ATTRIBUTE_NOINLINE NodeId constructNamed(TypeId Type) {
    if (!Type)
      return Graph.addVariable(Pools.rank());
    NodeId Made = constructPlain(Type);
    if (TypeId Shown = C.Doc.abbreviationOf(Type))
      C.Named.name(Made, constructPlain(Shown));
    return Made;
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE NodeId constructPlain(TypeId Type) {
    ConstructorId Head = C.Doc.head(Type);
    llvm::ArrayRef<TypeId> Arguments = C.Doc.arguments(Type);
    if (!Arguments.empty()) {
      NodeId Made = Graph.add({Head, Graph.argumentCount(), Pools.rank()});
      addArguments(Arguments);
      return Made;
    }
    // All `int`s are one node, unless they are to be told apart.
    if (!Constants.lookup(Head.index()) || C.tellsNodesApart())
      Constants.editOrAdd(Head.index()) =
          Graph.add({Head, Graph.argumentCount(), GroundRank});
    return Constants[Head.index()];
  }

  void addArguments(llvm::ArrayRef<TypeId> Types) {
    for (TypeId Type : Types) {
      if (!Type.isVariable())
        Pending.push_back({Type, Graph.argumentCount()});
      Graph.addArgument(Type.isVariable() ? nodeOf(Type.variable()) : NodeId());
    }
  }

  void buildPending() {
    while (!Pending.empty()) {
      auto [Type, Slot] = Pending.pop_back_val();
      Graph.setArgument(Slot, construct(Type));
    }
  }

  Context &C;
  TypeGraph &Graph;
  const Generalizer &Pools;
  Undoable<NodeId> Nodes, Constants;
  /// Constructed types, each with the argument that waits for its node.
  llvm::SmallVector<std::pair<TypeId, uint32_t>, 16> Pending;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_TERMBUILDER_H
