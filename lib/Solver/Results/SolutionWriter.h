//===- SolutionWriter.h - A solution as JSON --------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_RESULTS_SOLUTIONWRITER_H
#define PRENEX_LIB_SOLVER_RESULTS_SOLUTIONWRITER_H

#include "Support/Encoders.h"
#include "prenex/Solver/Solution.h"

namespace prenex::solver {

/// The object that docs/solution.md describes.
void writeSolution(JSONEncoder &Out, const Document &Doc, const Solution &Full);
/// The members that an error gains.
void writeSolvedError(JSONEncoder &Out, const Document &Doc, ItemId Item,
                      const SolvedError &Types);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_RESULTS_SOLUTIONWRITER_H
