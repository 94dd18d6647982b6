//===- Search.cpp - Finding the exact steps that fail ---------------------===//

#include "Solver/Errors/Search.h"

using namespace llvm;

namespace prenex::solver {
namespace {

/// The steps between two checkpoints, or more within one outermost item.
/// Changes to what is older than the checkpoint are logged, so they are not
/// frequent.
constexpr uint64_t CheckpointStride = 4096;

/// After an error, probes go this many steps, and twice as far each time.
constexpr uint64_t FirstStride = 256;

/// Closing all pools costs as much as they hold, so a huge definition with
/// many errors would be quadratic. This bounds the work after the first error.
uint64_t workBudget(const Document &Doc) {
  return 20'000'000 + 16 * uint64_t{Doc.ownItems().size()};
}

uint64_t workOf(Machine &M) {
  const Statistics &Counts = M.context().Graph.Counts;
  return Counts.Steps + Counts.Visits + Counts.Copies;
}

} // namespace

bool Search::probe(uint64_t Steps) {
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

bool Search::succeedsAtOnce(Machine &M) {
  Journal &Undo = M.context().Undo;
  Undo.snapshot();
  bool Holds = M.runTo();
  Holds ? Undo.commit() : Undo.rollback();
  return Holds;
}

bool Search::runPlainly() {
  // Two snapshots are open: the start, and within it the latest checkpoint.
  Undo.snapshot();
  bool Holds = true;
  for (Undo.snapshot(); Holds && !M.isDone();) {
    Undo.commit();
    Undo.snapshot();
    Holds =
        M.upcoming().Item ? M.runOutermostItems(CheckpointStride) : M.step();
  }
  if (Holds || M.context().Failed.isLimit()) {
    Undo.commit();
    Undo.commit();
    return Holds;
  }
  FailingStepBound = M.steps();
  Undo.rollback();
  // A cycle among variables that are not generalized shows only at the end.
  if (probe(M.steps()))
    Undo.commit();
  else
    Undo.rollback();
  return false;
}

Search::Ending Search::run(function_ref<void()> Found) {
  if (runPlainly())
    return Ending::Finished;
  if (!FailingStepBound)
    return Ending::OverLimit;

  for (uint64_t Budget = 0;;) {
    // Most errors are noticed at once, so the bound itself is tried first.
    if (M.steps() < *FailingStepBound && !probe(*FailingStepBound))
      while (M.steps() < *FailingStepBound)
        probe((M.steps() + *FailingStepBound + 1) / 2);
    Found();
    M.recover();
    if (Budget == 0)
      Budget = workOf(M) + workBudget(M.context().Doc);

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

FailingSteps findFailingSteps(Machine &M) {
  ScopedRollback Run(M.context().Undo);
  FailingSteps Found;
  Search(M).run([&] { Found.Steps.push_back(M.steps()); });
  Found.End = M.steps();
  return Found;
}

} // namespace prenex::solver
