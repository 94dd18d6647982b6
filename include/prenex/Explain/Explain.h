//===- Explain.h - Slices and blame -----------------------------*- C++ -*-===//

#ifndef PRENEX_EXPLAIN_EXPLAIN_H
#define PRENEX_EXPLAIN_EXPLAIN_H

#include "prenex/Solver/Session.h"

namespace prenex {

/// The work that explain() may do by default, in steps of the solver.
constexpr uint64_t DefaultExplainSteps = 10'000'000;

/// Gives the errors of \p Solved, which is solve(Doc, Options), their slices,
/// their blame, advice, and notes on where their types came from. Errors that
/// one change would mend become one, and more are sought if the limit then
/// allows. Those that \p MostSteps is not enough for are left as they are.
void explain(const Document &Doc, const SolveOptions &Options, Result &Solved,
             uint64_t MostSteps = DefaultExplainSteps);
/// Likewise for the document that \p Open has just solved.
void explain(Session &Open, Result &Solved,
             uint64_t MostSteps = DefaultExplainSteps);

/// Writes the errors as diagnostics. \p WithSlices adds to each the lines that
/// its slice lies on, underlined.
void printErrorsOf(const Document &Doc, const Result &Solved,
                   llvm::raw_ostream &OS, bool WithSlices = false);

} // namespace prenex

#endif // PRENEX_EXPLAIN_EXPLAIN_H
