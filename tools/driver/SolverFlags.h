//===- SolverFlags.h - The flags that steer and bound solving ---*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_SOLVERFLAGS_H
#define PRENEX_TOOLS_DRIVER_SOLVERFLAGS_H

#include "driver/Tool.h"
#include "prenex/Explain/Explain.h"

namespace prenex::driver {

class SolverFlags {
public:
  SolveOptions options(Tool &Running) const {
    return {
        RecursiveTypes,
        ErrorLimit,
        {Running.limits().Depth, MaxSteps, MaxMemory, Running.limits().Work}};
  }
  uint64_t explainSteps() const { return ExplainSteps; }

private:
  cl::opt<bool> RecursiveTypes{"rectypes", ours(),
                               cl::desc("Allow recursive types")};
  NumberFlag<unsigned long long> ExplainSteps{
      "max-explain-steps", ours(), cl::init(DefaultExplainSteps),
      cl::value_desc("N"),
      cl::desc("Spend at most this on slices and blame (10000000)")};
  NumberFlag<unsigned> ErrorLimit{
      "error-limit", ours(), cl::init(SolveOptions().ErrorLimit),
      cl::value_desc("N"),
      cl::desc("List at most this many errors; 0 is all (20)")};
  NumberFlag<unsigned long long> MaxSteps{
      "max-steps", ours(), cl::init(Limits().Steps), cl::value_desc("N"),
      cl::desc("Give up after this many steps (100000000)")};
  NumberFlag<unsigned> MaxMemory{
      "max-memory", ours(), cl::init(Limits().MemoryMiB), cl::value_desc("MiB"),
      cl::desc("Give up when the types take more than this (512)")};
};

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_SOLVERFLAGS_H
