//===- Slice.h - A minimal set of items without a solution ------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_SLICE_H
#define PRENEX_LIB_EXPLAIN_BLAME_SLICE_H

#include "Explain/Blame/TrialRunner.h"

namespace prenex::blame {

/// A constructor that takes part in a clash, and the item that brought it in.
struct Provenance {
  ConstructorId Head;
  Span At;
};

struct Slice {
  bool contains(Span At) const {
    return std::binary_search(Spans.begin(), Spans.end(), At);
  }

  /// Sorted. Atoms with one span go in or out together, and those without a
  /// span are always in.
  std::vector<Span> Spans;
  /// Only for a clash.
  Provenance Found = {}, Expected = {};
};

/// Nothing if the budget runs out.
std::optional<Slice> findSlice(TrialRunner &Trials, const TrialScope &Part);

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_SLICE_H
