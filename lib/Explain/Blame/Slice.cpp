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

/// Each span is one unit, numbered in the order of the items.
class Slicer {
public:
  Slicer(TrialRunner &Trials, const TrialScope &Part)
      : Trials(Trials), Doc(Trials.document()) {
    std::map<Span, uint32_t> Numbers;
    for (ItemId Atom : Trials.atomsOf(Part.Outermost)) {
      auto [Entry, IsNew] = Numbers.try_emplace(Doc.span(Atom), Firsts.size());
      if (IsNew)
        Firsts.push_back(Atom);
      UnitOf[Atom] = Entry->second;
    }
    Kept.resize(Firsts.size(), true);
  }

  /// Leaves \p Part with the definitions that the slice needs.
  Slice run(TrialScope &Part);

private:
  bool isKept(ItemId Atom) { return Kept.test(UnitOf[Atom]); }
  bool drop(const TrialScope &Part, uint32_t First, uint32_t Last);
  void minimize(const TrialScope &Part, uint32_t First, uint32_t Last);

  TrialRunner &Trials;
  const Document &Doc;
  /// By unit, its first item.
  std::vector<ItemId> Firsts;
  DenseMap<ItemId, uint32_t> UnitOf;
  BitVector Kept;
};

/// Leaves out a range of units, if the error remains without it.
bool Slicer::drop(const TrialScope &Part, uint32_t First, uint32_t Last) {
  if (Kept.find_first_in(First, Last) < 0)
    return true;
  BitVector Before = Kept;
  Kept.reset(First, Last);
  bool IsNeeded = Trials.holds(Part, [&](ItemId Atom) { return isKept(Atom); });
  if (IsNeeded)
    Kept = std::move(Before);
  return !IsNeeded;
}

/// Tries the halves of a range that is needed. Early units go first, so of
/// several slices this finds the one nearest the error, and what is decided is
/// solved once.
void Slicer::minimize(const TrialScope &Part, uint32_t First, uint32_t Last) {
  ScopedRollback Decided(Trials.machine().context().Undo);
  SmallVector<std::pair<uint32_t, uint32_t>> Ranges{{First, Last}};
  // After this many needed units in a row, the next is probably needed too.
  constexpr uint32_t LongChain = 4;
  uint32_t Chain = 0;
  while (!Ranges.empty() && First < Last && !Trials.isExhausted()) {
    std::tie(First, Last) = Ranges.pop_back_val();
    Trials.advance(Part, Firsts[First],
                   [&](ItemId Atom) { return isKept(Atom); });
    uint32_t Middle = (First + Last) / 2;
    if ((Middle == First || Chain < LongChain) && drop(Part, First, Last))
      Chain = 0;
    else if (Middle == First)
      ++Chain;
    else
      Ranges.append({{Middle, Last}, {First, Middle}});
  }
}

// The definition that fails goes first: most of what it depends on is then no
// longer mentioned.
Slice Slicer::run(TrialScope &Part) {
  uint32_t FirstOwn =
      lower_bound(Firsts, Trials.outermostOf(Part.Last)) - Firsts.begin();
  drop(Part, 0, FirstOwn);
  minimize(Part, FirstOwn, Firsts.size());
  auto Keeps = [&](ItemId Atom) { return UnitOf.count(Atom) && isKept(Atom); };
  TrialScope Narrow = Trials.narrowed(Part, Keeps);
  if (!Trials.holds(Narrow, Keeps)) {
    Part = std::move(Narrow);
    BitVector Within(Kept.size());
    for (ItemId Atom : Trials.atomsOf(Part.Outermost))
      Within.set(UnitOf[Atom]);
    Kept &= Within;
  }
  minimize(Part, 0, FirstOwn);

  Slice Minimal;
  for (uint32_t Unit : Kept.set_bits())
    Minimal.Spans.push_back(Doc.span(Firsts[Unit]));
  sort(Minimal.Spans);
  return Minimal;
}

} // namespace

std::optional<Slice> findSlice(TrialRunner &Trials, const TrialScope &Part) {
  TrialScope Needed = Part;
  Slice Minimal = Slicer(Trials, Part).run(Needed);
  traceOrigins(Trials, Needed, Minimal);
  return Trials.isExhausted() ? std::nullopt : std::optional(Minimal);
}

} // namespace prenex::blame
