//===- Search.h - Finding the exact steps that fail -------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_ERRORS_SEARCH_H
#define PRENEX_LIB_SOLVER_ERRORS_SEARCH_H

#include "Solver/Core/Machine.h"

namespace prenex::solver {

/// Runs a document to its end, past every error.
///
/// The machine notices a cycle or an escape only when it leaves a pool, which
/// may be long after the step that is to blame. But "the first n steps have no
/// solution" is monotonic in n, and Machine::closeAll() decides it, so that
/// step can be found by bisection. Each probe starts where the last good one
/// ended, so the steps that are replayed add up to a few times the document.
/// An eager occurs check would be quadratic instead.
class Search {
public:
  enum class Ending : uint8_t {
    /// The machine is done.
    Finished,
    /// It stopped after an error, as going on would take too much work.
    GaveUp,
    /// A limit came before any error; the machine's failure says which.
    OverLimit,
  };

  Search(const Document &Doc, const SolveOptions &Options)
      : Doc(Doc), Options(Options) {}

  /// \p Found is called with the machine just before each failing step, and
  /// must leave it so.
  Ending run(llvm::function_ref<void(Machine &)> Found);

  Machine &machine() { return *Current; }

private:
  /// Tries to advance to \p Steps. If the constraint has no solution by then,
  /// stays, and lowers FailingStepBound.
  bool probe(uint64_t Steps);

  const Document &Doc;
  const SolveOptions &Options;
  std::optional<Machine> Current;
  /// The first failing step is known to be this one or an earlier one.
  std::optional<uint64_t> FailingStepBound;
  bool ProbeHitLimit = false;
};

/// Makes the upcoming step, and the checks that it would put off. Call it
/// within a ScopedRollback.
inline bool tryStep(Machine &M) { return M.step() && M.closeAll(); }

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_ERRORS_SEARCH_H
