//===- Model.cpp - From features to a score -------------------------------===//
//
// A network with one small hidden layer. tools/blame/fit.py fits it, and
// docs/errors.md says on what.
//
//===----------------------------------------------------------------------===//

#include "Explain/Blame/Candidates.h"

#include <cmath>

namespace prenex::blame {
namespace {

constexpr size_t HiddenUnits = 48;
/// The weight straight to the score, then those to the hidden units.
using Row = std::array<float, 1 + HiddenUnits>;

struct Input {
  std::string_view Feature;
  Row Weights;
};

// Defines Bias, Output, and Inputs, which is sorted by feature.
#include "Explain/Blame/Weights.inc"

} // namespace

double score(const Candidate &Suspected) {
  Row Sums = Bias;
  for (const auto &[Name, Value] : Suspected.Features) {
    const Input *Known =
        std::lower_bound(std::begin(Inputs), std::end(Inputs), Name,
                         [](const Input &Each, std::string_view Sought) {
                           return Each.Feature < Sought;
                         });
    if (Known != std::end(Inputs) && Known->Feature == Name)
      for (size_t I = 0; I < Sums.size(); ++I)
        Sums[I] += Value * Known->Weights[I];
  }
  double Score = Sums[0];
  for (size_t I = 1; I < Sums.size(); ++I)
    Score += Output[I] * std::tanh(Sums[I]);
  return Score;
}

} // namespace prenex::blame
