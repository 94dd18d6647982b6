//===- Search.h - Finding the exact steps that fail -------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_ERRORS_SEARCH_H
#define PRENEX_LIB_SOLVER_ERRORS_SEARCH_H

#include "Solver/Core/Machine.h"

namespace prenex::solver {

/// Runs a machine from where it is to the end, past every error.
///
/// The machine notices a cycle or an escape only when it leaves a pool, which
/// may be long after the step that is to blame. But "the first n steps have no
/// solution" is monotonic in n, and Machine::closeAll() decides it, so that
/// step can be found by bisection. The first probe starts at a checkpoint
/// shortly before the failure, and each other where the last good one ended, so
/// few steps are replayed. An eager occurs check would be quadratic instead.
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

  /// Whether the machine gets to the end without an error. If not, it is back
  /// where it was.
  static bool succeedsAtOnce(Machine &M);

  explicit Search(Machine &M) : M(M), Undo(M.context().Undo) {}

  /// \p Found is called with the machine just before each failing step, and
  /// must leave it so.
  Ending run(llvm::function_ref<void()> Found);

private:
  /// Returns false, at a step up to which the constraint has a solution, if
  /// there is an error; or at the step that reaches a limit.
  bool runPlainly();
  /// Tries to advance to \p Steps. If the constraint has no solution by then,
  /// stays, and lowers FailingStepBound.
  bool probe(uint64_t Steps);

  Machine &M;
  Journal &Undo;
  /// The first failing step is known to be this one or an earlier one.
  std::optional<uint64_t> FailingStepBound;
  bool ProbeHitLimit = false;
};

/// What it takes to go through a document once, without probes.
struct FailingSteps {
  bool contains(uint64_t Step) const {
    return std::binary_search(Steps.begin(), Steps.end(), Step);
  }

  std::vector<uint64_t> Steps;
  /// The number of steps that the search has made.
  uint64_t End = 0;
};
/// Leaves the machine where it is.
FailingSteps findFailingSteps(Machine &M);

/// Makes the upcoming step, and the checks that it would put off. Call it
/// within a ScopedRollback.
inline bool tryStep(Machine &M) { return M.step() && M.closeAll(); }

/// Making the sides of a `call` can fail, and is then undone.
inline Machine::Sides buildSidesIfAny(Machine &M) {
  Journal &Undo = M.context().Undo;
  Undo.snapshot();
  Machine::Sides Both = M.buildSides();
  Both.Found ? Undo.commit() : Undo.rollback();
  return Both;
}

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_ERRORS_SEARCH_H
