//===- Abbreviations.h - The names that types came with ---------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_ABBREVIATIONS_H
#define PRENEX_LIB_SOLVER_CORE_ABBREVIATIONS_H

#include "Solver/Core/TypeGraph.h"

namespace prenex::solver {

/// A class shows as an abbreviation if one of its members was written as one.
/// So that a name reaches only the types that meet it, each use of a definition
/// then gets its own copy of the small ground types too.
///
/// The abbreviation is a node like any other, which is never unified. It is
/// kept among the graph's arguments, where instantiation finds what it has to
/// copy.
class Abbreviations {
public:
  Abbreviations(TypeGraph &Graph, Journal &Undo) : Graph(Graph), Slots(Undo) {}

  /// They cost time, so they are off unless there is something to show.
  bool areKept() const { return AreKept; }
  void keep() { AreKept = Graph.document().hasAbbreviations(); }

  /// None if the class has no name.
  NodeId of(NodeId Root) const {
    SlotId Slot = Slots.lookup(Root.index());
    return Slot ? Graph.argument(Slot.index()) : NodeId();
  }
  void name(NodeId Root, NodeId Shown) {
    Slots.editOrAdd(Root.index()) = SlotId(Graph.argumentCount());
    Graph.addArgument(Shown);
  }
  void merged(NodeId Kept, NodeId Other, NodeId Root) {
    if (SlotId Slot =
            std::min(Slots.lookup(Kept.index()), Slots.lookup(Other.index())))
      Slots.editOrAdd(Root.index()) = Slot;
  }
  void growTables() { Slots.growTo(AreKept ? Graph.size() : 0); }

private:
  using SlotId = Id<struct SlotTag>;

  TypeGraph &Graph;
  /// By root.
  Undoable<SlotId> Slots;
  bool AreKept = false;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_ABBREVIATIONS_H
