//===- Slice.cpp - A minimal set of items without a solution --------------===//

#include "Explain/Blame/Slice.h"

#include "llvm/ADT/BitVector.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {
namespace {

/// Follows each constructor from the item that made it, through copies and
/// merges.
class Origins final : public Observer {
public:
  explicit Origins(const TypeGraph &Graph) : Graph(Graph) {}

  /// The nodes made from here on belong to the item at \p At.
  void reach(Span At) {
    catchUp();
    Current = At;
  }
  Provenance of(NodeId Root) {
    catchUp();
    return Graph[Root].isVariable()
               ? Provenance()
               : Provenance{Graph[Root].Head, Spans[Root.index()]};
  }

  void merged(NodeId Kept, NodeId, NodeId Root) override {
    inherit(Root, Kept);
  }
  void copied(NodeId Generic, NodeId Copy) override { inherit(Copy, Generic); }

private:
  void catchUp() { Spans.resize(Graph.size(), Current); }
  void inherit(NodeId Heir, NodeId From) {
    catchUp();
    Spans[Heir.index()] = Spans[From.index()];
  }

  const TypeGraph &Graph;
  std::vector<Span> Spans;
  Span Current;
};

/// Within the slice, a constructor has only one way to reach the clash.
void traceOrigins(TrialRunner &Trials, const TrialScope &Part, Slice &Minimal) {
  Context &C = Trials.machine().context();
  Origins Traced(C.Graph);
  C.Watcher = &Traced;
  Trials.holds(
      Part,
      [&](ItemId Item) {
        bool IsIn = Minimal.contains(C.Doc.span(Item));
        Traced.reach(IsIn ? C.Doc.span(Item) : Span());
        return IsIn;
      },
      [&](bool Holds) {
        if (Holds || C.Failed.Kind != FailureKind::Clash)
          return;
        Minimal.Found = Traced.of(C.Failed.Left);
        Minimal.Expected = Traced.of(C.Failed.Right);
      });
  C.Watcher = nullptr;
}

} // namespace

std::optional<Slice> findSlice(TrialRunner &Trials, const TrialScope &Part) {
  const Document &Doc = Trials.document();
  // Each span is one unit, numbered in the order of the items.
  std::vector<Span> Units;
  std::map<Span, uint32_t> Numbers;
  DenseMap<ItemId, uint32_t> UnitOf;
  for (ItemId Atom : Trials.atomsOf(Part)) {
    auto [Entry, IsNew] = Numbers.try_emplace(Doc.span(Atom), Units.size());
    if (IsNew)
      Units.push_back(Doc.span(Atom));
    UnitOf[Atom] = Entry->second;
  }

  // Leave out a range if the error remains, and else try its halves. Early
  // units go first, so of several slices this finds the one nearest the error.
  BitVector Kept(Units.size(), true);
  SmallVector<std::pair<uint32_t, uint32_t>> Ranges{{0, Units.size()}};
  while (!Ranges.empty()) {
    auto [First, Last] = Ranges.pop_back_val();
    Kept.reset(First, Last);
    bool IsNeeded = Trials.holds(
        Part, [&](ItemId Item) { return Kept.test(UnitOf[Item]); });
    if (Trials.isExhausted())
      return std::nullopt;
    if (!IsNeeded)
      continue;
    Kept.set(First, Last);
    if (uint32_t Middle = (First + Last) / 2; Middle > First)
      Ranges.append({{Middle, Last}, {First, Middle}});
  }

  Slice Minimal;
  for (uint32_t Unit : Kept.set_bits())
    Minimal.Spans.push_back(Units[Unit]);
  sort(Minimal.Spans);
  traceOrigins(Trials, Part, Minimal);
  return Minimal;
}

} // namespace prenex::blame
