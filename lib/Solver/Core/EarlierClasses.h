//===- EarlierClasses.h - What earlier documents leave open -----*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_EARLIERCLASSES_H
#define PRENEX_LIB_SOLVER_CORE_EARLIERCLASSES_H

#include "Solver/Predicates/PredicateStore.h"

namespace prenex::solver {

/// Each document of a session has an outermost pool of its own, so that leaving
/// it does not cost more as the session grows. What earlier documents have not
/// generalized is then in no pool. It had no cycle, and can come to be on one
/// only below one of its variables that has been unified since. So those are
/// noted, and what they reach is put into the pool just before it is left.
class EarlierClasses {
public:
  EarlierClasses(Context &C, Unifier &Equations)
      : Graph(C.Graph), Equations(Equations), Now(C.Undo), Unified(C.Undo) {}

  /// Makes all nodes so far earlier ones.
  void beginDocument();
  bool exist() const { return Now.FirstOwn > 0; }
  /// The earlier variables that this document has unified, by their old roots.
  llvm::ArrayRef<NodeId> unified() const { return Unified.all(); }

  /// Also takes in what the young predicates and \p Shown reach, and the
  /// predicates on all of that, since a default depends on all that is asked of
  /// a variable.
  void readmit(Generalizer &Pools, PredicateStore *Predicates,
               llvm::ArrayRef<NodeId> Shown);

private:
  struct Registers {
    uint32_t FirstOwn = 0;
  };

  TypeGraph &Graph;
  Unifier &Equations;
  bool IsHooked = false;
  Restorable<Registers> Now;
  Undoable<NodeId> Unified;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_EARLIERCLASSES_H
