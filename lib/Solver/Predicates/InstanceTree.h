//===- InstanceTree.h - Finding the instances that fit a type ---*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_PREDICATES_INSTANCETREE_H
#define PRENEX_LIB_SOLVER_PREDICATES_INSTANCETREE_H

#include "prenex/Solver/Domain.h"

#include <deque>

namespace prenex::solver {

/// A discrimination tree: a trie of subjects in prefix order, in which all
/// variables are one edge. No variable of a subject occurs twice in it.
class InstanceTree {
public:
  /// Does nothing if it has \p Instance already.
  void insert(const Document &Doc, NameId Class, ItemId Instance);

  /// Keeps or removes those that have been inserted since the last call.
  void endDocument(bool IsKept);

  enum class Fit : bool {
    /// The type is an instance of the subject.
    Matches,
    /// It is, or may become one as its flexible variables are solved.
    Unifies,
  };
  /// The first one that is found, of those that \p Counts accepts; or none.
  ItemId find(Workspace &Types, NameId Class, TypeRef Type, Fit How,
              llvm::function_ref<bool(ItemId)> Counts) const;

private:
  struct Edge {
    /// None for the edge of variables.
    ConstructorId Head;
    uint32_t To;
  };
  struct Node {
    llvm::SmallVector<Edge, 1> Edges;
    llvm::SmallVector<ItemId, 1> Instances;
    /// The edge that leads to it; for a root, the class.
    uint32_t Parent = 0;
    NameId Class;
  };
  struct Insertion {
    uint32_t At, NodesBefore;
  };

  /// The node that an edge leads to; or 0, which is a root, if there is none.
  uint32_t follow(uint32_t From, ConstructorId Head) const;

  std::deque<Node> Nodes;
  std::vector<Insertion> Insertions;
  llvm::DenseMap<NameId, uint32_t> Roots;
  /// By node and head, all edges but the first of each node. Most have no more.
  llvm::DenseMap<std::pair<uint32_t, ConstructorId>, uint32_t> LaterEdges;
};

/// What the variables of \p Subject stand for in \p Type, which matches it.
llvm::SmallDenseMap<VarId, TypeRef> bindingsOf(Workspace &Types, TypeId Subject,
                                               TypeRef Type);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_PREDICATES_INSTANCETREE_H
