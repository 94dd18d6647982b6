//===- Observer.h - Watching the inside of a step ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_OBSERVER_H
#define PRENEX_LIB_SOLVER_CORE_OBSERVER_H

#include "Solver/Core/Failure.h"

namespace prenex::solver {

struct Obligation;

/// Whoever drives a Machine sees its steps; this shows what happens within
/// one. All nodes are roots. An observer changes nothing.
class Observer {
public:
  virtual ~Observer() = default;

  /// The two sides of an equation or an instantiation are about to be unified.
  virtual void equating(NodeId /*Found*/, NodeId /*Expected*/) {}
  /// Two classes have become \p Root, which is one of them. It has the head
  /// and the arguments that \p Kept had.
  virtual void merged(NodeId /*Kept*/, NodeId /*Other*/, NodeId /*Root*/) {}
  virtual void copied(NodeId /*Generic*/, NodeId /*Copy*/) {}

  /// \p Branch is none if the block of that kind is not written.
  virtual void choseBranch(ItemId /*Case*/, NodeId /*Subject*/,
                           BranchKind /*Kind*/, ItemId /*Branch*/) {}
  virtual void putOff(ItemId /*Case*/, NodeId /*Subject*/) {}
  /// A `call` does not take its arguments as they come, or an `eq` omits
  /// parameters. See ArgumentMatch::ByParameter.
  virtual void matched(llvm::ArrayRef<uint32_t> /*ByParameter*/) {}

  /// A `let`'s mode keeps \p Node, and all below it, from being generalized.
  virtual void restricted(NodeId /*Node*/) {}
  /// \p Node takes the lower rank of \p Parent: the type that it is an
  /// argument of, or the variable whose predicate it is a result of.
  virtual void lowered(NodeId /*Node*/, NodeId /*Parent*/) {}
  /// A pool is being left. The ranks of its classes are now exact, and none of
  /// them is generic yet.
  virtual void ranked(llvm::ArrayRef<NodeId> /*Classes*/) {}

  /// An item, a copy of a scheme or a woken predicate asks for \p New, or
  /// assumes it. Copies come in the order in which their subjects were made.
  virtual void asked(const Obligation & /*New*/) {}
  virtual void waking(PredicateId /*Woken*/) {}
  /// For the predicate that was woken last. The instance's variables are bound.
  virtual void choseInstance(ItemId /*Instance*/) {}
  /// \p Derived follows from \p Given, through the superclasses \p Steps.
  virtual void entailed(PredicateId /*Derived*/, PredicateId /*Given*/,
                        llvm::ArrayRef<NameId> /*Steps*/) {}
  /// The two are about to be unified.
  virtual void defaulted(NodeId /*Variable*/, NodeId /*Type*/) {}
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_OBSERVER_H
