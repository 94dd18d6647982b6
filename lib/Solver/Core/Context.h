//===- Context.h - What the layers of one solver share ----------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_CONTEXT_H
#define PRENEX_LIB_SOLVER_CORE_CONTEXT_H

#include "Solver/Core/Abbreviations.h"
#include "Solver/Core/Observer.h"

namespace prenex::solver {

struct Context {
  Context(const Document &Doc, const SolveOptions &Options)
      : Doc(Doc), Options(Options), Graph(Doc, Undo), Named(Graph, Undo),
        MostBytes(size_t{mostMiB()} << 20) {}

  /// Never so much that ids would need more than 32 bits.
  uint32_t mostMiB() const { return std::min(Options.Limit.MemoryMiB, 16000U); }

  /// Whether equal types that were written apart must be nodes of their own.
  bool tellsNodesApart() const { return Watcher || Named.areKept(); }

  /// Fails if the graph, with \p MoreBytes held elsewhere, is past its limit.
  bool fitsMemory(size_t MoreBytes = 0) {
    return Graph.bytes() + MoreBytes <= MostBytes ||
           Failed.raise({FailureKind::TooMuchMemory});
  }

  const Document &Doc;
  const SolveOptions &Options;
  Journal Undo;
  TypeGraph Graph;
  Abbreviations Named;
  Failure Failed;

  Observer *Watcher = nullptr;

private:
  size_t MostBytes;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_CONTEXT_H
