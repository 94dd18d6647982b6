//===- Reducer.h - What has been solved, as items ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_MODULES_REDUCER_H
#define PRENEX_LIB_SOLVER_MODULES_REDUCER_H

#include "Solver/Modules/CanonicalTypes.h"
#include "Solver/Modules/ItemCopier.h"
#include "Solver/Results/TypePrinter.h"

#include "llvm/ADT/MapVector.h"

namespace prenex::solver {

/// Writes the state of a machine that is done into a builder: for the solved
/// form, and for interfaces.
class Reducer {
public:
  /// With Sharing::Canonical, predicates are sorted too.
  Reducer(Machine &M, Builder &B, Sharing How)
      : Copier(M.context().Doc, B), M(M), Doc(M.context().Doc),
        Graph(M.context().Graph), B(B), How(How) {}

  /// The classes and instances among \p Items that are in force.
  void declarations(IdRange<ItemId> Items);
  /// let x : ∀V[P].T in
  void scheme(BindingId Bound, Origin From = {});
  /// Variables that are not generic are bound first, by an `exists` if they are
  /// not in Weak yet.
  llvm::SmallVector<TypeId> types(llvm::ArrayRef<NodeId> Roots);
  void holds(PredicateId Waiting);

  /// The variables that \p Type reaches, also through the predicates of generic
  /// ones, and those predicates.
  struct Reach {
    llvm::SmallVector<NodeId> Variables;
    llvm::SmallVector<PredicateId> Predicates;
  };
  Reach reachOf(NodeId Type);

  ItemCopier Copier;
  /// By root.
  llvm::MapVector<NodeId, TypeId> Weak;

private:
  void bindWeak(llvm::ArrayRef<NodeId> Variables);
  llvm::SmallVector<TypeId> write(llvm::ArrayRef<NodeId> Roots);
  llvm::ArrayRef<NodeId> argumentsOf(PredicateId Id) const {
    return M.predicates()->arguments((*M.predicates())[Id]);
  }

  Machine &M;
  const Document &Doc;
  TypeGraph &Graph;
  Builder &B;
  Sharing How;
  llvm::DenseMap<NodeId, TypeId> Generic;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_MODULES_REDUCER_H
