//===- Rows.h - When two rows are equal -------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_ROWS_H
#define PRENEX_LIB_SOLVER_CORE_ROWS_H

#include "Solver/Core/Context.h"

namespace prenex::solver {

using PendingEquations = llvm::SmallVectorImpl<std::pair<NodeId, NodeId>>;

/// mergeHeads() for two roots of which at least one is a field.
NodeId mergeRows(Context &C, Rank Youngest, NodeId Left, NodeId Right,
                 PendingEquations &Pending);

/// Adds the fields of the root \p Row to \p Fields, and returns what follows
/// them. Fails, with none, on a row that is its own rest.
NodeId gatherFields(Context &C, NodeId Row,
                    llvm::SmallVectorImpl<NodeId> &Fields);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_ROWS_H
