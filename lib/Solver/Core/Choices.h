//===- Choices.h - What one run chose, for others to repeat -----*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_CHOICES_H
#define PRENEX_LIB_SOLVER_CORE_CHOICES_H

#include "prenex/IR/Syntax.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/SmallVector.h"

namespace prenex::solver {

/// What an item made of a type, from what was known of it by then.
struct Choice {
  /// Of a `case`: the branch, if it took one, and whether it was put off.
  ItemId Branch = {};
  bool WasPutOff = false;
  /// Of a `call`, the callee's parameters, and whether it may have more. Of an
  /// `eq` with `omit`, the parameters that were omitted. Of an `undecided`,
  /// some fields, and whether the row ended in a flexible variable.
  llvm::SmallVector<ConstructorId, 0> Parameters = {};
  bool MayHaveMore = false;
};

/// A run with items left out knows less, and would choose otherwise. Given the
/// choices of the real run, it fails only for reasons that the real one has.
class Choices {
public:
  /// A chain of uses of `def`s, whose items are solved once for each.
  using UseChain = Id<struct UseChainTag>;
  using Key = std::pair<UseChain, ItemId>;

  UseChain extend(UseChain Outer, ItemId Use) {
    return Chains.try_emplace({Outer, Use}, Chains.size()).first->second;
  }
  void record(Key Where, Choice Made) {
    if (!IsComplete)
      Known[Where] = std::move(Made);
  }
  /// Null until the real run is complete, and for what that did not reach.
  const Choice *find(Key Where) const {
    auto Found = IsComplete ? Known.find(Where) : Known.end();
    return Found == Known.end() ? nullptr : &Found->second;
  }

  bool IsComplete = false;

private:
  llvm::DenseMap<Key, UseChain> Chains;
  llvm::DenseMap<Key, Choice> Known;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_CHOICES_H
