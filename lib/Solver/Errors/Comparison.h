//===- Comparison.h - Two types side by side --------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_ERRORS_COMPARISON_H
#define PRENEX_LIB_SOLVER_ERRORS_COMPARISON_H

#include "Solver/Results/TypePrinter.h"

namespace prenex::solver {

/// Pairs the places that two types have in common, so that either can be
/// printed with the places marked at which they conflict.
class Comparison final : public TypePrinter::Guide {
public:
  /// Call this before the two are unified.
  Comparison(TypeGraph &Graph, Machine::Sides Both);

  /// Call this after their unification has failed: a variable may have become
  /// something in one place that conflicts in another.
  void findConflicts();

  bool hasConflict() const { return Pairs.front().LeadsToConflict; }
  bool conflictsAtRoot() const { return Pairs.front().Conflicts; }
  /// The parts that conflict; for a field that one row lacks, the rows.
  std::vector<Machine::Sides> conflicts() const;
  /// If the types are functions that agree until one of them runs out of
  /// arguments: the number of arguments before that, and the two remainders.
  std::optional<std::pair<uint32_t, Machine::Sides>> conflictInResult() const;

  /// The innermost field in which the two differ, for the first conflict.
  struct FieldConflict {
    ConstructorId Label;
    Machine::Sides Rows, Types;
    /// The constructor that has the rows as its argument, if any.
    ConstructorId Around;
  };
  std::optional<FieldConflict> conflictInField() const;

  /// Whether to elide the parts without a conflict.
  bool Elides = false;

  uint32_t below(uint32_t Place, ConstructorId Head,
                 uint32_t Argument) const override;
  TypePrinter::Emphasis at(uint32_t Place) const override;
  bool marksBelow(uint32_t Place) const override {
    return Place != Unpaired && Pairs[Place].LeadsToConflict &&
           !Pairs[Place].Conflicts;
  }

private:
  static constexpr uint32_t Unpaired = UINT32_MAX;

  struct Pair {
    Machine::Sides Both;
    /// Where its arguments' pairs start in Children, if it has any.
    uint32_t FirstChild = Unpaired;
    /// The pairs below two rows are in Fields. A field that one row has, and
    /// the other cannot have, is paired with itself.
    bool IsRow = false, IsMissing = false;
    bool IsArrow = false, Conflicts = false, LeadsToConflict = false;
    llvm::SmallVector<uint32_t, 1> Parents = {};
  };

  uint32_t pairUp(NodeId Found, NodeId Expected, uint32_t Parent);
  void pairFields(uint32_t Place);

  TypeGraph &Graph;
  llvm::DenseMap<std::pair<NodeId, NodeId>, uint32_t> Known;
  /// By the place of two rows and a label, that of their first such fields.
  llvm::DenseMap<std::pair<uint32_t, ConstructorId>, uint32_t> Fields;
  std::vector<Pair> Pairs;
  std::vector<uint32_t> Children;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_ERRORS_COMPARISON_H
