//===- Features.h - What blame knows about a suspect ------------*- C++ -*-===//
//
// No feature depends on the spelling of a name or the value of a literal.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_FEATURES_H
#define PRENEX_LIB_EXPLAIN_BLAME_FEATURES_H

#include "Explain/Blame/Slice.h"

namespace prenex::blame {

/// A piece of source, and those of its features that are not zero.
struct Candidate {
  Span At;
  std::vector<std::pair<std::string, float>> Features;
};

/// The pieces of the slice, and those just around and inside them. Empty if
/// the budget runs out.
std::vector<Candidate> describeCandidates(TrialRunner &Trials,
                                          const TypeError &Error,
                                          const TrialScope &Part,
                                          const Slice &Minimal);

/// The fitted model: the higher, the likelier.
double score(const Candidate &Suspected);

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_FEATURES_H
