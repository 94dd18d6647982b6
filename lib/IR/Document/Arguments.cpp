//===- Arguments.cpp - Which argument goes to which parameter -------------===//

#include "IR/Document/Arguments.h"

#include "prenex/Support/Id.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace prenex {

ArgumentMatch matchArguments(ArrayRef<Label> Parameters, bool MayHaveMore,
                             ArrayRef<Label> Arguments) {
  // A call without labels that gives all that is required goes by position.
  bool IsTotal = !MayHaveMore &&
                 none_of(Arguments, [](Label Each) { return Each.Name; }) &&
                 Arguments.size() ==
                     static_cast<size_t>(count_if(Parameters, [](Label Each) {
                       return !Each.IsOptional;
                     }));

  // By label, the arguments that are left, with the first at the back.
  SmallDenseMap<NameId, SmallVector<uint32_t, 4>, 4> Left;
  for (size_t I = Arguments.size(); I-- > 0;)
    Left[Arguments[I].Name].push_back(I);
  auto Has = [&](NameId Name) {
    auto Found = Left.find(Name);
    return Found != Left.end() && !Found->second.empty();
  };

  ArgumentMatch Match;
  size_t Given = 0;
  for (Label Parameter : Parameters) {
    if (Given == Arguments.size())
      break;
    NameId Sought =
        IsTotal && !Parameter.IsOptional ? NameId() : Parameter.Name;
    Given += Has(Sought);
    Match.ByParameter.push_back(Has(Sought) ? Left[Sought].pop_back_val()
                                : Parameter.IsOptional && Has({})
                                    ? ArgumentMatch::Defaulted
                                    : ArgumentMatch::Postponed);
  }
  for (const auto &Entry : Left)
    append_range(Match.Unmatched, Entry.second);
  sort(Match.Unmatched);
  return Match;
}

} // namespace prenex
