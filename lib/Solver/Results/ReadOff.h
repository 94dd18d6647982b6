//===- ReadOff.h - From a run to its result ---------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_RESULTS_READOFF_H
#define PRENEX_LIB_SOLVER_RESULTS_READOFF_H

#include "Solver/Results/TypePrinter.h"

namespace prenex::solver {

/// Types of outermost bindings that need not be printed again, in order.
using PrintedTypes = std::vector<std::pair<BindingId, std::string>>;

/// Runs \p M, which stands before its document's own items, to the end.
/// \p Names names the variables of the result.
llvm::Expected<Result> solveOwnItems(Machine &M, ResultNames &Names,
                                     PrintedTypes Printed = {});

/// Likewise, with only the errors, and at most \p Limit of them unless that is
/// 0.
llvm::Expected<Result> findErrors(Machine &M, uint32_t Limit);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_RESULTS_READOFF_H
