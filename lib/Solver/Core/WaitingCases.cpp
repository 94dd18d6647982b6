//===- WaitingCases.cpp - Cases that have been put off --------------------===//

#include "Solver/Core/WaitingCases.h"

namespace prenex::solver {

void WaitingCases::add(Case PutOff, uint32_t Depth) {
  if (!std::exchange(IsHooked, true))
    Equations.onMerge(
        [this](NodeId Kept, NodeId Other, NodeId Root, bool Learns) {
          merged(Kept, Other, Root, Learns);
        });
  EntryId Added(Entries.size());
  Entries.push({PutOff, Depth, Added});
  uint32_t Root = Graph.find(PutOff.Subject).index();
  Rings.editOrAdd(Root) = join(Rings.lookup(Root), Added);
  enqueue({Depth, /*IsReady=*/false, Added});
}

WaitingCases::Case WaitingCases::take() {
  Case Taken = next();
  Entries.edit(Queue[0].Entry.index()).IsTaken = true;
  while (!Queue.empty() && Entries[Queue[0].Entry.index()].IsTaken)
    dequeue();
  return Taken;
}

WaitingCases::EntryId WaitingCases::join(EntryId A, EntryId B) {
  if (A && B)
    std::swap(Entries.edit(A.index()).NextInRing,
              Entries.edit(B.index()).NextInRing);
  return A ? A : B;
}

void WaitingCases::merged(NodeId Kept, NodeId Other, NodeId Root, bool Learns) {
  EntryId First = Rings.lookup(Other.index());
  if (Graph[Root].isFlexible()) {
    if (EntryId Both = join(Rings.lookup(Kept.index()), First))
      Rings.editOrAdd(Root.index()) = Both;
    return;
  }
  if (!Learns || !First)
    return;
  EntryId Each = First;
  do {
    const Entry &Woken = Entries[Each.index()];
    if (!Woken.IsTaken)
      enqueue({Woken.Depth, /*IsReady=*/true, Each});
    Each = Woken.NextInRing;
  } while (Each != First);
}

// The standard's heap functions would write past the journal.
void WaitingCases::enqueue(Ticket Added) {
  uint32_t Hole = Queue.push(Added);
  for (; Hole > 0 && Added.precedes(Queue[(Hole - 1) / 2]);
       Hole = (Hole - 1) / 2)
    Queue.edit(Hole) = Queue[(Hole - 1) / 2];
  Queue.edit(Hole) = Added;
}

void WaitingCases::dequeue() {
  Ticket Last = Queue.pop();
  if (Queue.empty())
    return;
  uint32_t Hole = 0;
  for (uint32_t Child = 1; Child < Queue.size(); Child = 2 * Hole + 1) {
    Child +=
        Child + 1 < Queue.size() && Queue[Child + 1].precedes(Queue[Child]);
    if (!Queue[Child].precedes(Last))
      break;
    Queue.edit(std::exchange(Hole, Child)) = Queue[Child];
  }
  Queue.edit(Hole) = Last;
}

} // namespace prenex::solver
