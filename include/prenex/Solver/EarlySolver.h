//===- EarlySolver.h - Solving while the builder works ----------*- C++ -*-===//

#ifndef PRENEX_SOLVER_EARLYSOLVER_H
#define PRENEX_SOLVER_EARLYSOLVER_H

#include "prenex/IR/Follower.h"
#include "prenex/Solver/Solver.h"

namespace prenex {

/// Solves a long document on a second core while it is being built.
///
/// \code
///   EarlySolver Solver;
///   Builder B;
///   B.lead(&Solver);
///   ...
///   Expected<Result> Solved = Solver.solve(cantFail(B.finish()));
/// \endcode
///
/// It starts over, and so gains nothing, if the document has an error, a
/// predicate or an outermost `forall`, or if a fact changes the meaning of a
/// constructor that was in use.
class EarlySolver final : public Follower {
public:
  explicit EarlySolver(SolveOptions Options = {});
  ~EarlySolver() override;

  void follow(const Document &SoFar) override;
  void letGo() override;
  /// Gives what prenex::solve() does, for the document that was followed.
  llvm::Expected<Result> solve(const Document &Whole);
  /// Likewise if the early work is of use, which shows that there is a
  /// solution. Where solve() would start over, this gives nothing.
  std::optional<Result> finish(const Document &Whole);
  /// Whether the items so far have failed. A fact that is declared later can
  /// still give them a solution, so this is no verdict.
  bool hasMetError() const;
  /// After solving: how many items were taken up early, if that work was kept.
  uint32_t earlyItems() const { return EarlyItems; }

private:
  class Run;

  SolveOptions Options;
  std::unique_ptr<Run> Started;
  uint32_t EarlyItems = 0;
  bool EndedAtError = false;
};

} // namespace prenex

#endif // PRENEX_SOLVER_EARLYSOLVER_H
