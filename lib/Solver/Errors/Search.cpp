//===- Search.cpp - Finding the exact steps that fail ---------------------===//

#include "Solver/Errors/Search.h"

using namespace llvm;

namespace prenex::solver {
namespace {

/// After an error, probes go this many steps, and twice as far each time.
constexpr uint64_t FirstStride = 256;

/// Closing all pools costs as much as they hold, so a huge definition with
/// many errors would be quadratic. This bounds the work after the first error.
uint64_t workBudget(const Document &Doc) {
  return 20'000'000 + 16 * uint64_t{Doc.items().size()};
}

uint64_t workOf(Machine &M) {
  const Statistics &Counts = M.context().Graph.Counts;
  return Counts.Steps + Counts.Visits + Counts.Copies;
}

} // namespace

bool Search::probe(uint64_t Steps) {
  Machine &M = *Current;
  Journal &Undo = M.context().Undo;
  Undo.snapshot();
  bool Holds = M.runTo(Steps);
  // If all steps ran, one of them may still be to blame; else the next is.
  uint64_t LastSuspect = M.steps() - Holds;
  if (Holds) {
    ScopedRollback Closing(Undo);
    Holds = M.closeAll();
  }
  if (Holds) {
    Undo.commit();
    return true;
  }
  Undo.rollback();
  FailingStepBound = LastSuspect;
  ProbeHitLimit = M.context().Failed.isLimit();
  return false;
}

Search::Ending Search::run(function_ref<void(Machine &)> Found) {
  // The plain run: no snapshot, so nothing is recorded.
  if (Current.emplace(Doc, Options).runTo())
    return Ending::Finished;
  if (Current->context().Failed.isLimit())
    return Ending::OverLimit;
  FailingStepBound = Current->steps();
  Statistics Spent = Current->context().Graph.Counts;
  Machine &M = Current.emplace(Doc, Options);
  M.context().Graph.Counts = Spent;

  for (uint64_t Budget = 0;;) {
    // Most errors are noticed at once, so the horizon itself is tried first.
    if (M.steps() < *FailingStepBound && !probe(*FailingStepBound))
      while (M.steps() < *FailingStepBound)
        probe((M.steps() + *FailingStepBound + 1) / 2);
    Found(M);
    M.recover();
    if (Budget == 0)
      Budget = workOf(M) + workBudget(Doc);

    FailingStepBound.reset();
    for (uint64_t Stride = FirstStride; !FailingStepBound; Stride *= 2) {
      if (M.isDone())
        return Ending::Finished;
      probe(M.steps() + Stride);
    }
    if (ProbeHitLimit || workOf(M) > Budget)
      return Ending::GaveUp;
  }
}

} // namespace prenex::solver
