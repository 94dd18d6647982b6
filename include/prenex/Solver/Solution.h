//===- Solution.h - All that a compiler needs to elaborate ------*- C++ -*-===//
//
// docs/solution.md describes it, with its JSON form.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_SOLVER_SOLUTION_H
#define PRENEX_SOLVER_SOLUTION_H

#include "prenex/Solver/Solver.h"

namespace prenex {

class Session;
namespace solver {
class Machine;
} // namespace solver

using SolvedTypeId = Id<struct SolvedTypeTag>;
using SolvedPredicateId = Id<struct SolvedPredicateTag>;
using SolvedSchemeId = Id<struct SolvedSchemeTag>;
using SolvedInstId = Id<struct SolvedInstTag>;

/// A node of the solved graph, which has cycles only where they are allowed.
/// Equal variables are one node. Equal constructed types may be several.
struct SolvedType {
  enum class Kind : uint8_t {
    Constructed,
    /// A variable of exactly one SolvedScheme.
    Quantified,
    /// The variable of a `forall`.
    Rigid,
    /// A variable that nothing has determined or generalized.
    Open,
  };

  Kind Is;
  ConstructorId Head = {};
  llvm::SmallVector<SolvedTypeId, 2> Arguments = {};
};

/// What one use puts for something that a scheme abstracts over.
template <typename IdT> struct Replacement { IdT For, Is; };

/// There is one for each relation and subject, and for each list of results
/// where the subject does not determine them. If the subject is a variable, the
/// predicate is abstracted, assumed or left waiting along with it.
struct SolvedPredicate {
  RelationId Of;
  /// The subject, then the results.
  llvm::SmallVector<SolvedTypeId, 2> Arguments;
  /// The `instance` that was chosen, if any, and the types for its variables.
  ItemId Instance = {};
  std::vector<Replacement<SolvedTypeId>> Substitution = {};
  /// What it was reduced to: for an instance, its context, in order.
  std::vector<SolvedPredicateId> Context = {};
  /// If it has no instance: a predicate on the same type that it follows from,
  /// and the superclasses that lead from that one's class to its own.
  SolvedPredicateId From = {};
  std::vector<NameId> Steps = {};
};

/// The solving of an item. The block of a `def` is solved at each use, so the
/// items in it occur once for each, and not at all if there is none.
struct Occurrence {
  ItemId Item;
  /// The use of the innermost `def` around the item.
  SolvedInstId Within = {};
};

/// Item is its binder, and is none for a free variable.
struct SolvedVariable : Occurrence {
  VarId Variable;
  /// None if it is bound in a block that is never solved, or by a `subst`.
  SolvedTypeId Type;
};

/// Of a `let`; or as it is written, of a `def` or an `instance`.
struct SolvedScheme : Occurrence {
  /// The type of each binding.
  llvm::SmallVector<SolvedTypeId, 1> Types = {};
  /// For a `let`, the generalized variables that Types reach, directly or
  /// through Predicates. Otherwise, the item's `vars`.
  std::vector<SolvedTypeId> Quantified = {};
  /// Those of a `let` on Quantified.
  std::vector<SolvedPredicateId> Predicates = {};
  /// The other variables that a `let` generalized, which only its block
  /// mentions. Any type will do for one that has no predicates.
  std::vector<SolvedTypeId> Local = {};
};

struct SolvedInst : Occurrence {
  SolvedSchemeId Scheme;
  SolvedTypeId Type = {};
  /// Of a `let` with several names, only the variables of the name in use.
  std::vector<Replacement<SolvedTypeId>> Substitution = {};
  /// For a `def`, what the `holds` of its block ask, in order, without a For.
  std::vector<Replacement<SolvedPredicateId>> Predicates = {};
};

/// Of a `holds` or an `assume`.
struct SolvedHolds : Occurrence {
  SolvedPredicateId Predicate;
};

struct SolvedCase : Occurrence {
  SolvedTypeId Subject;
  /// What the subject was known to be when the choice was made.
  BranchKind Kind;
  /// The block that was solved; none if it is not written. For
  /// BranchKind::Unknown it may be that of `else`.
  ItemId Branch;
};

/// Of a `call` that does not take its arguments as they come, or of an `eq`
/// that omits parameters.
struct SolvedCall : Occurrence {
  /// The parameter is optional, and takes its default.
  static constexpr uint32_t Defaulted = UINT32_MAX;
  /// The parameter is one of the result's.
  static constexpr uint32_t Postponed = UINT32_MAX - 1;

  /// For each parameter that is passed: the number of its argument, counted
  /// from 0, or one of the above.
  std::vector<uint32_t> Parameters;
};

/// A variable that nothing determined. Item is the `let` or `forall` whose
/// scope ended, and none at the end of the document.
struct SolvedDefault : Occurrence {
  SolvedTypeId Type;
  /// What was asked of it.
  std::vector<SolvedPredicateId> Predicates = {};
};

/// The types of one TypeError, as they stood just before it. Their variables
/// are the solution's, and so may have been solved since.
struct SolvedError {
  struct Pair {
    SolvedTypeId Found = {}, Expected = {};
  };

  /// None unless the item unifies two types.
  Pair Sides;
  /// The parts of those that clash; or if a predicate's results clash, these.
  std::vector<Pair> Clashes;
  /// Of the predicate that fails, if one does.
  SolvedTypeId Subject;
};

/// Its ids of items, variables, constructors and relations are the document's.
class Solution {
public:
  /// Solves \p Doc and keeps everything. Fails if solve() would, or if there is
  /// no solution; solve() then says why.
  static llvm::Expected<Solution> of(const Document &Doc,
                                     const SolveOptions &Options = {});
  /// All that can be solved of \p Doc, whose result is \p Solved. An item that
  /// fails has no entry, and the names of a `let` around it have any type.
  /// Fails only at a limit.
  static llvm::Expected<Solution>
  of(const Document &Doc, const SolveOptions &Options, const Result &Solved);
  /// Likewise for the document that \p Open has just solved. Of earlier
  /// documents it has the schemes that this one uses, and the blocks that it
  /// runs.
  static llvm::Expected<Solution> of(Session &Open, const Result &Solved);

  /// \name The tables, of which all but the first two are in solving order
  /// @{
  llvm::ArrayRef<SolvedType> types() const { return Types; }
  llvm::ArrayRef<SolvedPredicate> predicates() const { return Predicates; }
  llvm::ArrayRef<SolvedVariable> variables() const { return Variables; }
  llvm::ArrayRef<SolvedScheme> schemes() const { return Schemes; }
  llvm::ArrayRef<SolvedInst> insts() const { return Insts; }
  llvm::ArrayRef<SolvedHolds> holds() const { return Holds; }
  llvm::ArrayRef<SolvedCase> cases() const { return Cases; }
  llvm::ArrayRef<SolvedCall> calls() const { return Calls; }
  llvm::ArrayRef<SolvedDefault> defaults() const { return Defaults; }
  /// One for each of Result::Errors.
  llvm::ArrayRef<SolvedError> errors() const { return Errors; }

  const SolvedType &operator[](SolvedTypeId Type) const {
    return Types[Type.index()];
  }
  const SolvedPredicate &operator[](SolvedPredicateId Predicate) const {
    return Predicates[Predicate.index()];
  }
  const SolvedScheme &operator[](SolvedSchemeId Scheme) const {
    return Schemes[Scheme.index()];
  }
  const SolvedInst &operator[](SolvedInstId Inst) const {
    return Insts[Inst.index()];
  }
  /// @}

  /// \name First occurrences
  /// Null, or none, for an item of another kind, one that was never solved, or
  /// one of an earlier document.
  /// @{
  SolvedTypeId typeOf(VarId Variable) const {
    uint32_t Index =
        firstOf(FirstOfVariable, Variable.index() - FirstOwnVariable);
    return Index < Variables.size() ? Variables[Index].Type : SolvedTypeId();
  }
  const SolvedScheme *schemeOf(ItemId Item) const {
    return first(Schemes, Item);
  }
  const SolvedInst *instOf(ItemId Item) const { return first(Insts, Item); }
  const SolvedHolds *holdsOf(ItemId Item) const { return first(Holds, Item); }
  const SolvedCase *caseOf(ItemId Item) const { return first(Cases, Item); }
  const SolvedCall *callOf(ItemId Item) const { return first(Calls, Item); }
  /// @}

private:
  class Recorder;
  class Numbering;

  Solution() = default;

  static llvm::Expected<Solution> record(solver::Machine &M,
                                         const Result &Solved);
  static uint32_t firstOf(const std::vector<uint32_t> &Firsts, uint32_t Index) {
    return Index < Firsts.size() ? Firsts[Index] : UINT32_MAX;
  }

  template <typename Entry>
  const Entry *first(const std::vector<Entry> &Table, ItemId Item) const {
    uint32_t Index = firstOf(FirstOfItem, Item.index() - FirstOwnItem);
    return Index < Table.size() && Table[Index].Item == Item ? &Table[Index]
                                                             : nullptr;
  }

  std::vector<SolvedType> Types;
  std::vector<SolvedPredicate> Predicates;
  std::vector<SolvedVariable> Variables;
  std::vector<SolvedScheme> Schemes;
  std::vector<SolvedInst> Insts;
  std::vector<SolvedHolds> Holds;
  std::vector<SolvedCase> Cases;
  std::vector<SolvedCall> Calls;
  std::vector<SolvedDefault> Defaults;
  std::vector<SolvedError> Errors;
  /// Indices into the table for the item's kind, and into Variables.
  std::vector<uint32_t> FirstOfItem, FirstOfVariable;
  /// The ids that those start at.
  uint32_t FirstOwnItem = 0, FirstOwnVariable = 0;
};

/// The JSON result of \p Doc, with the member "solution".
void printResultJSON(const Result &Solved, const Document &Doc,
                     const Solution &Full, llvm::raw_ostream &OS,
                     llvm::StringRef File = "");

} // namespace prenex

#endif // PRENEX_SOLVER_SOLUTION_H
