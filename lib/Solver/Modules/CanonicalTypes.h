//===- CanonicalTypes.h - Solved types, written back ------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_MODULES_CANONICALTYPES_H
#define PRENEX_LIB_SOLVER_MODULES_CANONICALTYPES_H

#include "Solver/Core/Machine.h"
#include "prenex/IR/Builder.h"

namespace prenex::solver {

/// The constructor \p Head of \p From, applied in \p B.
TypeId constructLike(const Document &From, ConstructorId Head,
                     llvm::ArrayRef<TypeId> Arguments, Builder &B);

enum class Sharing : bool {
  /// So that a result prints the same text for the copy.
  AsSolved,
  /// So that equal types come out the same, however the solver has shared and
  /// ordered their parts.
  Canonical,
};

/// A cycle, and what is repeated in a large type, becomes a fresh variable with
/// an equation. \p VariableFor is asked by root.
llvm::SmallVector<TypeId>
writeTypes(Machine &M, llvm::ArrayRef<NodeId> Roots, Sharing How, Builder &B,
           llvm::function_ref<TypeId(NodeId)> VariableFor);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_MODULES_CANONICALTYPES_H
