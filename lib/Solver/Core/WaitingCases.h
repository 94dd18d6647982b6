//===- WaitingCases.h - Cases that have been put off ------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_WAITINGCASES_H
#define PRENEX_LIB_SOLVER_CORE_WAITINGCASES_H

#include "Solver/Core/Unifier.h"

namespace prenex::solver {

/// The cases with `wait` whose subject was a flexible variable. Each belongs to
/// a scope, named by its depth, and is solved when that scope ends.
class WaitingCases {
public:
  struct Case {
    ItemId Item;
    NodeId Subject;
  };

  WaitingCases(Context &C, Unifier &Equations)
      : Graph(C.Graph), Equations(Equations), Entries(C.Undo), Queue(C.Undo),
        Rings(C.Undo) {}

  void add(Case PutOff, uint32_t Depth);
  /// For the innermost scope.
  bool hasAny(uint32_t Depth) const {
    return !Queue.empty() && Queue[0].Depth == Depth;
  }
  /// Of that scope, the oldest case whose subject is no longer a flexible
  /// variable, or else the oldest.
  Case next() const { return Entries[Queue[0].Entry.index()].Is; }
  /// Removes that one.
  Case take();
  void growTables() {
    if (IsHooked)
      Rings.growTo(Graph.size());
  }

private:
  using EntryId = Id<struct EntryTag>;
  struct Entry {
    Case Is;
    uint32_t Depth;
    /// The entries that wait on one class form a ring.
    EntryId NextInRing;
    bool IsTaken = false;
  };
  /// An entry has one when it is added, and a better one when its subject
  /// becomes known.
  struct Ticket {
    bool precedes(const Ticket &Other) const {
      return std::tuple(Other.Depth, !IsReady, Entry) <
             std::tuple(Depth, !Other.IsReady, Other.Entry);
    }

    uint32_t Depth;
    bool IsReady;
    EntryId Entry;
  };

  void merged(NodeId Kept, NodeId Other, NodeId Root, bool Learns);
  EntryId join(EntryId A, EntryId B);
  void enqueue(Ticket Added);
  void dequeue();

  TypeGraph &Graph;
  Unifier &Equations;
  /// Unification pays for the hook only once a case has been put off.
  bool IsHooked = false;
  Undoable<Entry> Entries;
  /// A binary heap, whose first ticket is never of an entry that is taken.
  Undoable<Ticket> Queue;
  /// By flexible root, one entry of its ring.
  Undoable<EntryId> Rings;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_WAITINGCASES_H
