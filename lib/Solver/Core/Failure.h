//===- Failure.h - Why a step of the solver failed --------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_FAILURE_H
#define PRENEX_LIB_SOLVER_CORE_FAILURE_H

#include "Solver/Core/TypeGraph.h"
#include "prenex/Solver/Domain.h"

namespace prenex::solver {

using PredicateId = Id<struct PredicateTag>;

enum class FailureKind : uint8_t {
  /// Left and Right have different heads, or one of them is rigid.
  Clash,
  /// The classes of Cycle each contain the next, and the last the first.
  Cycle,
  /// The row Left has a field, of the head Argument, that Right has not.
  Field,
  /// The rows Left and Right differ, and end in the same variable.
  SharedRest,
  /// The rigid variable Left, which Earlier binds, belongs to an outer scope.
  Escape,
  Unbound,
  False,
  /// The callee Left has no parameter for the argument of the arrow Argument.
  Label,
  /// Its domain refuses Culprit.
  Refused,
  /// Culprit is asked of a rigid variable, and is not assumed of it.
  NotAssumed,
  /// Culprit may not be generalized, and still waits.
  Unresolved,
  /// Nothing determines the variable Left, which Culprit and perhaps others are
  /// asked of.
  Ambiguous,
  /// A domain does not accept a declaration or a label, and says Why.
  Objected,
  /// An instance breaks Rule, one of those that keep overloading decidable.
  IllFormedInstance,
  /// Earlier is an instance for the same constructor.
  OverlappingInstance,
  TooManySteps,
  TooMuchMemory,
};

/// The layers of the solver return false when they fail, and leave the reason
/// in one shared Failure. The state is then meaningless until it is rolled
/// back, but the nodes named here can still be printed.
struct Failure {
  FailureKind Kind = FailureKind::False;
  NodeId Left = {}, Right = {};
  /// Also set for a clash between the results of a predicate.
  PredicateId Culprit = {};
  ItemId Earlier = {};
  std::vector<NodeId> Cycle = {};
  llvm::StringRef Rule = {};
  ConstructorId Argument = {};
  /// For a Field: whether Left is on the side of the found type.
  bool IsExtra = false;
  Domain::Refusal Why = {};

  bool isLimit() const { return Kind >= FailureKind::TooManySteps; }
  bool raise(const Failure &Reason) {
    *this = Reason;
    return false;
  }
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_FAILURE_H
