//===- TrialRunner.h - Solving a document with parts left out ---*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_TRIALRUNNER_H
#define PRENEX_LIB_EXPLAIN_BLAME_TRIALRUNNER_H

#include "IR/Document/Items.h"
#include "Solver/Core/Machine.h"

#include "llvm/ADT/DenseSet.h"

namespace prenex::blame {

/// What a trial runs.
struct TrialScope {
  /// Items of the outermost block, in order.
  std::vector<ItemId> Outermost;
  /// The trial ends once this item has been run; if it is none, at the end.
  ItemId Last;
};

/// An atom is an item with the trait Constrains.
///
/// Runs trials on one machine, which it rolls back after each. They share one
/// budget of steps, so explanations are the same on every run.
class TrialRunner {
public:
  /// Asked just before each atom that has a span. It may look at the machine.
  using Filter = llvm::function_ref<bool(ItemId)>;

  /// \p M stands before its document's own items, and the trials leave it
  /// there.
  TrialRunner(solver::Machine &M, uint64_t Budget);
  TrialRunner(const TrialRunner &) = delete;
  ~TrialRunner() { M.keepChoices(nullptr); }

  /// Later trials go past this error as the solver did.
  void acknowledge(const TypeError &Error);
  /// What \p Error needs in order to show: if possible, only the definitions
  /// that its item depends on. Nothing if the budget is spent.
  std::optional<TrialScope> scopeOf(const TypeError &Error);
  /// \p Part to the end of its last definition.
  static TrialScope completed(const TrialScope &Part) {
    return {Part.Outermost, {}};
  }
  TrialScope whole() const { return {Outermost, {}}; }

  /// Whether the atoms that \p Keeps accepts have a solution. \p Afterwards may
  /// look at the machine before it is rolled back. Once the budget is spent
  /// the answer means nothing.
  bool holds(const TrialScope &Part, Filter Keeps,
             llvm::function_ref<void(bool Holds)> Afterwards = nullptr);
  /// The atoms of \p Part that have a span.
  std::vector<ItemId> atomsOf(const TrialScope &Part);

  bool isExhausted() const { return Spent > Budget; }
  solver::Machine &machine() { return M; }
  const Document &document() const { return Doc; }
  /// An earlier document's item is its own outermost.
  ItemId outermostOf(ItemId Item) const;

private:
  bool run(const TrialScope &Part, Filter Keeps);
  /// Nothing unless the trial ends with this step.
  std::optional<bool> step(ItemId Last, Filter Keeps);
  std::vector<ItemId> dependenciesOf(ItemId Root);
  ItemId useThatFails(const TypeError &Error);

  const Document &Doc;
  solver::Choices RealChoices;
  solver::Machine &M;
  std::vector<ItemId> Outermost, Declarations;
  /// The outermost `exists` or `forall` of each variable that has one.
  llvm::DenseMap<VarId, ItemId> Binders;
  llvm::DenseSet<ItemId> KnownErrors;
  std::vector<uint64_t> KnownSteps;
  uint64_t Spent = 0, Budget;
};

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_TRIALRUNNER_H
