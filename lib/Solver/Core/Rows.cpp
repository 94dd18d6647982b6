//===- Rows.cpp - When two rows are equal ---------------------------------===//
//
// A row is a chain of fields. Two chains are matched by label as wholes, and
// what only one has goes to the end of the other:
//
//   { x : T, y : U | r } = { y : V, z : W | s }
//       ==  U = V  ∧  ∃t. r = { z : W | t } ∧ s = { x : T | t }
//
// Each step that makes nodes leaves one flexible variable fewer, and each other
// one class fewer, so unification still ends on cyclic types.
//
//===----------------------------------------------------------------------===//

#include "Solver/Core/Rows.h"

using namespace llvm;

namespace prenex::solver {
namespace {

/// Walks down a chain. The occurs check is put off, so it may have no end.
class Cursor {
public:
  Cursor(Context &C, NodeId Start) : C(C), At(Start), Landmark(Start) {}

  NodeId operator*() const { return At; }
  ConstructorId head() const { return C.Graph[At].Head; }
  bool atField() const { return C.Graph.isField(C.Graph[At]); }

  /// Fails if that comes back to an earlier field (Brent's method).
  bool advance() {
    At = C.Graph.rest(At);
    ++C.Graph.Counts.Visits;
    if (At == Landmark)
      return failOnCycle();
    if (std::has_single_bit(++Steps))
      Landmark = At;
    return true;
  }

private:
  bool failOnCycle() {
    C.Failed.raise({FailureKind::Cycle});
    do
      C.Failed.Cycle.push_back(At);
    while ((At = C.Graph.rest(At)) != Landmark);
    return false;
  }

  Context &C;
  NodeId At, Landmark;
  uint32_t Steps = 0;
};

class RowMerger {
public:
  RowMerger(Context &C, Rank Youngest, PendingEquations &Pending)
      : C(C), Graph(C.Graph), Youngest(Youngest), Pending(Pending) {}

  NodeId run(NodeId Left, NodeId Right);

private:
  /// What one row has and the other has not shown.
  struct Side {
    NodeId Whole, End = {};
    SmallVector<NodeId> Unmatched = {};
  };

  bool isEvery(NodeId Root) const {
    return Graph.kind(Graph[Root]) == ConstructorKind::Every;
  }
  void equate(NodeId OfShort, NodeId OfLong) {
    Pending.push_back(LeftIsShort ? std::pair(OfShort, OfLong)
                                  : std::pair(OfLong, OfShort));
  }
  bool match(Cursor InShort, Cursor InLong);
  bool canTake(const Side &Taker, const Side &Giver);
  NodeId extend(const Side &Taker, const Side &Giver, NodeId Common);

  Context &C;
  TypeGraph &Graph;
  Rank Youngest;
  PendingEquations &Pending;
  Side Short, Long;
  bool LeftIsShort = true;
};

NodeId RowMerger::run(NodeId Left, NodeId Right) {
  size_t First = Pending.size();
  Cursor L(C, Left), R(C, Right);
  // Rows that were written alike need no search.
  while (*L != *R && L.atField() && L.head() == R.head()) {
    Pending.push_back({Graph.fieldType(*L), Graph.fieldType(*R)});
    if (!L.advance() || !R.advance())
      return {};
  }
  if (*L != *R) {
    Cursor AheadL = L, AheadR = R;
    while (AheadL.atField() && AheadR.atField())
      if (!AheadL.advance() || !AheadR.advance())
        return {};
    LeftIsShort = !AheadL.atField();
  }
  Short.Whole = LeftIsShort ? Left : Right;
  Long.Whole = LeftIsShort ? Right : Left;
  if (!match(LeftIsShort ? L : R, LeftIsShort ? R : L) ||
      !canTake(Long, Short) || !canTake(Short, Long))
    return {};

  NodeId Common = Short.Unmatched.empty()                        ? Long.End
                  : Long.Unmatched.empty() || isEvery(Short.End) ? Short.End
                  : isEvery(Long.End)                            ? Long.End
                                      : Graph.addVariable(Youngest);
  NodeId ForShort = extend(Short, Long, Common),
         ForLong = extend(Long, Short, Common);
  // The last equation is solved first: the ends, and then the fields in order.
  std::reverse(Pending.begin() + First, Pending.end());
  equate(Short.End, ForShort);
  equate(ForLong, Long.End);
  // The longer row may end in the shorter, which must not become its own rest.
  return Short.Whole;
}

/// Pairs the fields of one label in their order. If the shorter row ends in a
/// variable, the longer is read only as far as needed, and the rest is shared.
bool RowMerger::match(Cursor InShort, Cursor InLong) {
  if (*InShort == *InLong) {
    Short.End = Long.End = *InLong;
    return true;
  }
  SmallVector<NodeId> Fields;
  Short.End = gatherFields(C, *InShort, Fields);
  // By label and position. A field that has been taken has no position.
  constexpr uint32_t Taken = 0;
  SmallVector<std::pair<ConstructorId, uint32_t>> ByLabel;
  for (NodeId Field : Fields)
    ByLabel.push_back({Graph[Field].Head, ByLabel.size() + 1});
  sort(ByLabel);

  bool TakesAny = Graph[Short.End].isFlexible();
  for (size_t Missing = Fields.size();
       InLong.atField() && (Missing > 0 || !TakesAny);) {
    auto *Found = upper_bound(ByLabel, std::pair(InLong.head(), Taken));
    if (Found == ByLabel.end() || Found->first != InLong.head()) {
      Long.Unmatched.push_back(*InLong);
    } else {
      NodeId Field =
          std::exchange(Fields[std::exchange(Found->second, Taken) - 1], {});
      equate(Graph.fieldType(Field), Graph.fieldType(*InLong));
      --Missing;
    }
    if (!InLong.advance())
      return false;
  }
  Long.End = *InLong;
  copy_if(Fields, std::back_inserter(Short.Unmatched),
          [](NodeId Field) { return Field; });
  return true;
}

bool RowMerger::canTake(const Side &Taker, const Side &Giver) {
  if (Giver.Unmatched.empty() || isEvery(Taker.End))
    return true;
  if (!Graph[Taker.End].isFlexible())
    return C.Failed.raise({.Kind = FailureKind::Field,
                           .Left = Giver.Whole,
                           .Right = Taker.Whole,
                           .Argument = Graph[Giver.Unmatched.front()].Head,
                           .IsExtra = (&Giver == &Short) == LeftIsShort});
  return Taker.End != Giver.End ||
         C.Failed.raise({FailureKind::SharedRest,
                         LeftIsShort ? Short.Whole : Long.Whole,
                         LeftIsShort ? Long.Whole : Short.Whole});
}

/// What the end of \p Taker must be to have the fields that \p Giver has more.
NodeId RowMerger::extend(const Side &Taker, const Side &Giver, NodeId Common) {
  if (!isEvery(Taker.End)) {
    for (NodeId Field : reverse(Giver.Unmatched))
      Common = Graph.addType(Graph[Field].Head,
                             {Graph.fieldType(Field), Common}, Youngest);
    return Common;
  }
  NodeId Filler = Graph.argument(Graph[Taker.End].First);
  for (NodeId Field : Giver.Unmatched)
    &Taker == &Short ? equate(Filler, Graph.fieldType(Field))
                     : equate(Graph.fieldType(Field), Filler);
  return Common;
}

} // namespace

NodeId gatherFields(Context &C, NodeId Row, SmallVectorImpl<NodeId> &Fields) {
  Cursor Next(C, Row);
  while (Next.atField())
    if (Fields.push_back(*Next); !Next.advance())
      return {};
  return *Next;
}

NodeId mergeRows(Context &C, Rank Youngest, NodeId Left, NodeId Right,
                 PendingEquations &Pending) {
  return C.fitsMemory() ? RowMerger(C, Youngest, Pending).run(Left, Right)
                        : NodeId();
}

} // namespace prenex::solver
