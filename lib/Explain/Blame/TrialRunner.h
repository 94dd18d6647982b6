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
  /// The item with which the error shows.
  ItemId Last;
};

/// What a change does to the error in focus, and to those after it.
struct Outcome {
  bool mendsAll() const { return MendsError && !HasNewError && Remaining == 0; }

  bool MendsError = false, HasNewError = false;
  /// The indices of the later errors whose items now hold.
  llvm::SmallVector<uint32_t> Mended;
  /// How many still fail.
  uint32_t Remaining = 0;
};

/// Whether \p Error fails on its own, whatever the types are.
bool isUnconditional(const TypeError &Error);

/// An atom is an item with the trait Constrains.
///
/// Runs trials on one machine, which it rolls back after each. They share one
/// budget of steps, so explanations are the same on every run.
class TrialRunner {
public:
  /// Asked just before each atom that has a span. It may look at the machine.
  using Filter = llvm::function_ref<bool(ItemId)>;
  /// Something to solve in place of each of some items.
  struct Replacement {
    llvm::ArrayRef<ItemId> Items;
    llvm::function_ref<bool()> Solve;
  };

  /// \p M stands before its document's own items, and the trials leave it
  /// there.
  TrialRunner(solver::Machine &M, llvm::ArrayRef<TypeError> Errors,
              uint64_t Budget);
  TrialRunner(const TrialRunner &) = delete;
  ~TrialRunner() { M.keepChoices(nullptr); }

  /// Trials go past the errors before this one, as the solver did.
  void focus(uint32_t Index) { Focus = Index; }
  const TypeError &error() const { return Errors[Focus]; }
  const TypeError &error(uint32_t Index) const { return Errors[Index]; }
  /// What the error needs in order to show: if possible, only the definitions
  /// that its item depends on. Nothing if the budget is spent.
  std::optional<TrialScope> scopeOfError();
  /// What the last definition of \p Part needs with just the atoms that \p
  /// Keeps accepts.
  TrialScope narrowed(const TrialScope &Part, Filter Keeps);
  /// With the definitions of later errors that depend on one of \p Suspected,
  /// which is sorted, and all that those need.
  TrialScope widened(const TrialScope &Part, llvm::ArrayRef<ItemId> Suspected);

  /// Solves the atoms of \p Part before \p Item that \p Keeps accepts, so that
  /// later trials start there. Call it within a ScopedRollback.
  void advance(const TrialScope &Part, ItemId Item, Filter Keeps);
  /// Whether the atoms that \p Keeps accepts have a solution, up to the error.
  /// \p Afterwards may look at the machine before it is rolled back. Once the
  /// budget is spent the answer means nothing.
  bool holds(const TrialScope &Part, Filter Keeps,
             llvm::function_ref<void(bool Holds)> Afterwards = nullptr);
  /// Likewise, but on to \p End, an item of the outermost block or the end of
  /// all.
  Outcome tryChange(const TrialScope &Part, ItemId End, Filter Keeps,
                    Replacement Instead = {},
                    llvm::function_ref<void()> Afterwards = nullptr);
  /// The atoms of \p Outermost that have a span.
  std::vector<ItemId> atomsOf(llvm::ArrayRef<ItemId> Outermost);

  bool isExhausted() const { return Spent > Budget; }
  solver::Machine &machine() { return M; }
  const Document &document() const { return Doc; }
  /// An earlier document's item is its own outermost.
  ItemId outermostOf(ItemId Item) const;
  /// In all of the document's own items.
  uint32_t usesOf(BindingId Bound) const { return Uses.lookup(Bound); }

private:
  struct Trial;

  bool run(Trial &Now);
  bool step(Trial &Now);
  bool attempt(const TypeError &Earlier);
  llvm::SmallVector<ItemId> mentionedBy(ItemId Root, Filter Keeps);
  std::vector<ItemId> dependenciesOf(ItemId Root, Filter Keeps = nullptr);
  ItemId useThatFails();

  const Document &Doc;
  solver::Choices RealChoices;
  solver::Machine &M;
  llvm::ArrayRef<TypeError> Errors;
  uint32_t Focus = 0;
  /// By item, its first error.
  llvm::DenseMap<ItemId, uint32_t> ErrorAt;
  std::vector<ItemId> Outermost, Declarations;
  /// The outermost `exists` or `forall` of each variable that has one.
  llvm::DenseMap<VarId, ItemId> Binders;
  /// By outermost item, those that it mentions.
  llvm::DenseMap<ItemId, llvm::SmallVector<ItemId>> Mentions;
  llvm::DenseMap<BindingId, uint32_t> Uses;
  uint64_t Spent = 0, Budget;
};

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_TRIALRUNNER_H
