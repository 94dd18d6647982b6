//===- OverloadingDomain.cpp - Overloading, HM(O) -------------------------===//
//
// o : A -> T holds if o has an instance for the head constructor of A, and
// that instance gives T.
//
//===----------------------------------------------------------------------===//

#include "Solver/Predicates/StandardDomains.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::solver {
namespace {

class OverloadingDomain final : public Domain {
public:
  std::string check(ItemKind, StringRef Label,
                    uint32_t Results) const override {
    if (Label.empty() || Results != 1)
      return "an overloading predicate has a \"label\" and two types: the "
             "first argument and the result";
    return "";
  }

  bool simplify(Goal &Woken) override { return Woken.useInstance(); }

  Refusal refusal(StringRef Label, StringRef Subject) const override {
    return {"instance", "there is no instance of " + quoted(Label) + " for " +
                            Subject.str()};
  }

  std::string print(StringRef Subject,
                    ArrayRef<Printed> Predicates) const override {
    std::vector<std::string> Each;
    for (const Printed &Use : Predicates)
      Each.push_back(
          (Use.Label + " : " + Subject + " -> " + Use.Results.front()).str());
    return join(Each, ", ");
  }
};

} // namespace

std::unique_ptr<Domain> createOverloadingDomain() {
  return std::make_unique<OverloadingDomain>();
}

} // namespace prenex::solver
