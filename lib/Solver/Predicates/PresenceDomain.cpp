//===- PresenceDomain.cpp - What may or may not be there ------------------===//
//
// F ? T holds if F is the constant that the label names, or else is T. So a
// field of a row can have a type that counts only if the field turns out to be
// present.
//
//===----------------------------------------------------------------------===//

#include "Solver/Predicates/StandardDomains.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::solver {
namespace {

class PresenceDomain final : public Domain {
public:
  std::string check(ItemKind Kind, StringRef Label,
                    uint32_t Results) const override {
    if (Kind == ItemKind::Instance)
      return "the domain 'presence' has no instances";
    if (Label.empty() || Results != 1)
      return "a predicate on presence has a \"label\", the constant for what "
             "is absent, and two types: the flag, and what it is otherwise";
    return "";
  }

  bool simplify(Goal &Woken) override {
    const Constructor &Head = Woken.document().constructor(Woken.head());
    if (Head.Arity > 0 || Head.isRow() ||
        Woken.document().text(Head.Name) != Woken.label())
      Woken.unify(Woken.subject(), Woken.result(0));
    return true;
  }

  Refusal refusal(StringRef, StringRef) const override {
    llvm_unreachable("only its equation can fail");
  }

  std::string print(StringRef Subject,
                    ArrayRef<Printed> Predicates) const override {
    std::vector<std::string> Types;
    for (const Printed &Each : Predicates)
      Types.push_back(Each.Results.front());
    return Subject.str() + " ? " + join(Types, " & ");
  }

  bool determinesResults() const override { return false; }
  uint32_t version() const override { return 2; }
};

} // namespace

std::unique_ptr<Domain> createPresenceDomain() {
  return std::make_unique<PresenceDomain>();
}

} // namespace prenex::solver
