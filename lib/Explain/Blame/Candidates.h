//===- Candidates.h - What blame knows about a suspect ----------*- C++ -*-===//
//
// No feature depends on the spelling of a name or the value of a literal.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_CANDIDATES_H
#define PRENEX_LIB_EXPLAIN_BLAME_CANDIDATES_H

#include "Explain/Blame/Slice.h"

namespace prenex::blame {

/// A piece of source, and those of its features that are not zero.
struct Candidate {
  Span At;
  std::vector<std::pair<std::string, float>> Features = {};
  /// The later errors that go too if it is a hole, by index. Those inside it
  /// are mistakes of their own.
  llvm::SmallVector<uint32_t> Mended = {};
  /// Whether its own constraint is at fault, and it is in the definition that
  /// fails.
  bool IsNearAndEnough = false;
  /// Whether all of Mended have the same two types as this error.
  bool AreAlike = false;
  /// What would mend the error here, if anything is known to, and where to say
  /// so.
  Note Advice = {};
  /// Whether that is seldom true by chance.
  bool IsAdviceTelling = false;
  /// Once it is ranked, its share of the blame.
  double Likelihood = 0;
};

/// The pieces of the slice, those just around them, and the arguments that a
/// repair changes. Empty if the budget runs out.
std::vector<Candidate> describeCandidates(TrialRunner &Trials,
                                          const TrialScope &Part,
                                          const Slice &Minimal);

/// The most later errors that one plausible hole mends along with this one. A
/// hole in another definition would mend any misuse of it, and a large hole
/// much else, so those count only for the likeliest.
llvm::SmallVector<uint32_t> mendedTogether(llvm::ArrayRef<Candidate> Ranked);

/// The fitted model: the higher, the likelier.
double score(const Candidate &Suspected);

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_CANDIDATES_H
