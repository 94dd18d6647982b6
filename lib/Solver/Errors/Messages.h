//===- Messages.h - Failures in words ---------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_ERRORS_MESSAGES_H
#define PRENEX_LIB_SOLVER_ERRORS_MESSAGES_H

#include "Solver/Core/Machine.h"

namespace prenex::solver {

/// The error of the upcoming step, which must be a first failing one. The
/// machine is left as it was.
TypeError describeError(Machine &M, bool SuggestsNames);

/// Whether \p Item has a headline of its own, with no place for a type in it.
bool hidesTypes(const Document &Doc, ItemId Item);

/// For a machine that has just reached a limit.
llvm::Error describeLimit(Machine &M);
/// For one that has failed in any way, where a solution is needed.
llvm::Error describeMissingSolution(Machine &M);

/// The span of \p Item, else of the nearest item around it that has one,
/// else of a `let`'s first name.
Span placeOf(const Document &Doc, ItemId Item);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_ERRORS_MESSAGES_H
