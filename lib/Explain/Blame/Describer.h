//===- Describer.h - From a slice to its candidates -------------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_DESCRIBER_H
#define PRENEX_LIB_EXPLAIN_BLAME_DESCRIBER_H

#include "Explain/Blame/Candidates.h"
#include "Explain/Blame/Repairs.h"

#include <cmath>

namespace prenex::blame {

class Describer {
public:
  Describer(TrialRunner &Trials, const TrialScope &Needed,
            const Slice &Minimal);

  std::vector<Candidate> run();

private:
  /// What the trials of one piece have shown.
  struct Findings {
    std::vector<std::pair<std::string, float>> Features;
    Outcome Alone;
    llvm::SmallVector<uint32_t> Mended;
    std::vector<Repair> Repairs;
  };

  // Candidates.cpp
  std::vector<const Piece *> choose() const;
  void tryPiece(const Piece &P, Findings &Found);

  // Features.cpp
  void types(const Piece &P, solver::Machine::Sides Both);
  void describe(const Piece &P);
  void describeGaps(const Piece &Callee);
  void markOutvoted();
  void syntax(const Piece &P);
  void place(const Piece &P);
  void binding(const Piece &P);
  void repairs(const Piece &P);
  void neighbours(const Piece &P);
  llvm::StringRef sortOfName(const Piece &P) const;
  void advise(const Repair &Change, const Piece &Callee);
  llvm::SmallVector<BindingId> unusedNamesAt(ItemId Item) const;
  llvm::StringRef formOf(solver::NodeId Type);

  bool isAlike(uint32_t Later) const {
    return Trials.error(Later).Found == Error.Found &&
           Trials.error(Later).Expected == Error.Expected;
  }

  void add(const llvm::Twine &Name, double Value = 1) {
    if (Value != 0)
      Features->emplace_back(Name.str(), Value);
  }
  void addCount(const llvm::Twine &Name, double Count) {
    add(Name, std::log1p(Count) / 2);
  }

  TrialRunner &Trials;
  const Document &Doc;
  solver::TypeGraph &Graph;
  const TypeError &Error;
  const Slice &Minimal;
  ItemId FailingRoot;
  TrialScope Part;
  /// Of the definitions that the slice is in.
  std::vector<ItemId> Suspected;
  std::vector<Piece> Pieces;
  const Piece *Failing = nullptr;
  /// By binding, its uses inside the slice.
  llvm::DenseMap<BindingId, uint32_t> SlicedUses;
  /// The `let`s of those definitions that bind a name, and their local names
  /// that nothing uses.
  std::vector<ItemId> Lets;
  std::vector<BindingId> Unused;
  std::map<const Piece *, Findings> Tried;
  std::vector<Candidate> Described;
  /// Where add() adds.
  std::vector<std::pair<std::string, float>> *Features = nullptr;
};

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_DESCRIBER_H
