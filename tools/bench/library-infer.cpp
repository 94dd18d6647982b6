//===- library-infer.cpp - Inference by the public API alone --------------===//
//
// What a program that links the libraries gets, without the tools' set-up.
// It reports no errors, and so needs no hints.
// Usage: library-infer FILE, or library-infer FILE FILE... for one project.
//
//===----------------------------------------------------------------------===//

#include "prenex/Frontend/ML.h"
#include "prenex/Solver/EarlySolver.h"

#include "llvm/Support/MemoryBuffer.h"

using namespace llvm;
using namespace prenex;

int main(int Count, char **Arguments) {
  ExitOnError OrExit;
  ml::Project Units({});
  for (const char *Path : ArrayRef<char *>(Arguments, Count).drop_front()) {
    auto File = OrExit(errorOrToExpected(MemoryBuffer::getFile(Path)));
    EarlySolver Solver;
    Document Doc =
        OrExit(ml::generate(OrExit(decodeSource(Path, File->getBuffer())),
                            {.Units = Count > 2 ? &Units : nullptr,
                             .Following = &Solver,
                             .WithHints = false,
                             .ParsesAhead = Count == 2}));
    Result Solved = OrExit(Solver.solve(Doc));
    if (!Solved.isSatisfiable())
      return 1;
    printResult(Solved, outs());
  }
}
