//===- EqualityTypes.h - A domain: ML's equality types ----------*- C++ -*-===//

#ifndef PRENEX_EXAMPLES_EQUALITYTYPES_H
#define PRENEX_EXAMPLES_EQUALITYTYPES_H

#include "prenex/Solver/Domain.h"

/// A type admits equality if it holds no function, except below a `ref`.
class EqualityTypes final : public prenex::Domain {
public:
  std::string check(prenex::ItemKind Kind, llvm::StringRef,
                    uint32_t Results) const override {
    return Kind == prenex::ItemKind::Instance || Results != 0
               ? "it takes one type"
               : "";
  }
  bool simplify(prenex::Goal &Woken) override {
    const prenex::Document &Doc = Woken.document();
    if (Doc.name(Woken.head()) != "ref")
      for (uint32_t I = 0; I < Doc.constructor(Woken.head()).Arity; ++I)
        Woken.require(Woken.argument(I));
    return Doc.name(Woken.head()) != "->";
  }
  Refusal refusal(llvm::StringRef, llvm::StringRef Subject) const override {
    return {"equality", Subject.str() + " does not admit equality"};
  }
  std::string print(llvm::StringRef Subject,
                    llvm::ArrayRef<Printed>) const override {
    return "Eq " + Subject.str();
  }
};

#endif // PRENEX_EXAMPLES_EQUALITYTYPES_H
