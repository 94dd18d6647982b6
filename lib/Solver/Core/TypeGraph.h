//===- TypeGraph.h - Types as classes of nodes ------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_TYPEGRAPH_H
#define PRENEX_LIB_SOLVER_CORE_TYPEGRAPH_H

#include "Solver/Core/UnionFind.h"
#include "prenex/IR/Document.h"
#include "prenex/Solver/Solver.h"

namespace prenex::solver {

using NodeId = Id<struct NodeTag>;

/// How many `let`s and `forall`s are open around the binder of a variable.
using Rank = uint32_t;
/// A finite type without variables. It is in no pool, since nothing can
/// generalize it, make it cyclic, or let a variable escape into it.
constexpr Rank GroundRank = 0;
constexpr Rank OutermostRank = 1;
/// Part of a scheme: copied by instantiation, and never unified again.
constexpr Rank GenericRank = UINT32_MAX;

/// What is known of a class.
struct Descriptor {
  static constexpr ConstructorId FlexibleHead{UINT32_MAX};
  static constexpr ConstructorId RigidHead{UINT32_MAX - 1};

  bool isFlexible() const { return Head == FlexibleHead; }
  bool isRigid() const { return Head == RigidHead; }
  bool isVariable() const { return Head >= RigidHead; }
  bool isGeneric() const { return Level == GenericRank; }
  /// For a variable: the one in the document that it was made for, if any.
  VarId variable() const { return VarId(First); }

  ConstructorId Head;
  /// Where the arguments of a constructed type start.
  uint32_t First;
  /// An upper bound. Unification lowers it for the two classes that it merges
  /// and not for what lies below them, so it is exact only for the classes of
  /// a pool that has just been left.
  Rank Level;
  /// The generalizer's. 0 between its calls, unless the class is generic.
  uint32_t Mark = 0;
};

class TypeGraph {
public:
  TypeGraph(const Document &Doc, Journal &Undo)
      : Doc(Doc), Classes(Undo), Arguments(Undo) {}

  const Document &document() const { return Doc; }
  uint32_t size() const { return Classes.size(); }
  size_t bytes() const {
    return Classes.bytes() + Arguments.size() * sizeof(NodeId);
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE NodeId add(const Descriptor &Own) {
    return Classes.add(Own);
  }
  NodeId addVariable(Rank Level) {
    return add({Descriptor::FlexibleHead, VarId().index(), Level});
  }
  NodeId addType(ConstructorId Head, llvm::ArrayRef<NodeId> Parts, Rank Level) {
    NodeId Made = add({Head, argumentCount(), Level});
    for (NodeId Part : Parts)
      addArgument(Part);
    return Made;
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE NodeId find(NodeId Node) {
    return Classes.find(Node);
  }
  bool isRoot(NodeId Node) const { return Classes.isRoot(Node); }
  const Descriptor &operator[](NodeId Root) const { return Classes[Root]; }
  Descriptor &edit(NodeId Root) { return Classes.edit(Root); }
  NodeId unite(NodeId A, NodeId B, const Descriptor &Merged) {
    return Classes.unite(A, B, Merged);
  }

  uint32_t arity(const Descriptor &Of) const {
    return Of.isVariable() ? 0 : Doc.constructor(Of.Head).Arity;
  }
  /// Plain for a variable.
  ConstructorKind kind(const Descriptor &Of) const {
    return Of.isVariable() ? ConstructorKind::Plain
                           : Doc.constructor(Of.Head).Kind;
  }
  bool isArrow(const Descriptor &Of) const {
    return !Of.isVariable() && Doc.constructor(Of.Head).isArrow();
  }
  bool isField(const Descriptor &Of) const {
    return kind(Of) == ConstructorKind::Field;
  }
  /// Of a field, by its root.
  NodeId fieldType(NodeId Field) {
    return find(argument((*this)[Field].First));
  }
  NodeId rest(NodeId Field) { return find(argument((*this)[Field].First + 1)); }
  /// Valid until an argument is added.
  llvm::ArrayRef<NodeId> arguments(const Descriptor &Of) const {
    return Of.isVariable() ? llvm::ArrayRef<NodeId>()
                           : arguments(Of.First, arity(Of));
  }
  llvm::ArrayRef<NodeId> arguments(uint32_t First, uint32_t Count) const {
    return Arguments.all().slice(First, Count);
  }

  /// The arguments of all types and predicates lie in one table.
  uint32_t argumentCount() const { return Arguments.size(); }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void addArgument(NodeId Node) {
    Arguments.push(Node);
  }
  NodeId argument(uint32_t Index) const { return Arguments[Index]; }
  void setArgument(uint32_t Index, NodeId Node) {
    Arguments.edit(Index) = Node;
  }

  /// Not undone by a rollback: it counts the work that was done.
  Statistics Counts;

private:
  const Document &Doc;
  UnionFind<NodeId, Descriptor> Classes;
  Undoable<NodeId> Arguments;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_TYPEGRAPH_H
