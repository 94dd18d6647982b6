//===- Candidates.cpp - Trying the pieces of a slice ----------------------===//

#include "Explain/Blame/Describer.h"
#include "Solver/Errors/Search.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {

constexpr size_t MostCandidates = 60;

Describer::Describer(TrialRunner &Trials, const TrialScope &Needed,
                     const Slice &Minimal)
    : Trials(Trials), Doc(Trials.document()),
      Graph(Trials.machine().context().Graph), Error(Trials.error()),
      Minimal(Minimal), FailingRoot(Trials.outermostOf(Needed.Last)) {
  for (ItemId Atom : Trials.atomsOf(Needed.Outermost)) {
    if (!Minimal.contains(Doc.span(Atom)))
      continue;
    if (Suspected.empty() || Doc.after(Suspected.back()) <= Atom)
      Suspected.push_back(Trials.outermostOf(Atom));
    if (Doc.kind(Atom) == ItemKind::Instantiation)
      ++SlicedUses[Doc.instantiation(Atom).Target];
  }
  Part = Trials.widened(Needed, Suspected);
  Pieces = findPieces(Doc, Trials.atomsOf(Suspected), Minimal);
  for (const Piece &P : Pieces)
    Failing = P.At == Error.What.At ? &P : Failing;
  for (ItemId Root : Suspected)
    for (ItemId Item : IdRange(Root, Doc.after(Root))) {
      if (Doc.kind(Item) == ItemKind::Let && !Doc.scheme(Item).Bindings.empty())
        Lets.push_back(Item);
      for (BindingId Bound : bindingsOf(Doc, Item))
        if (Item != Root && Trials.usesOf(Bound) == 0)
          Unused.push_back(Bound);
    }
}

/// The pieces of the slice and those around them. Of too many, those nearest
/// the error.
std::vector<const Piece *> Describer::choose() const {
  std::vector<const Piece *> Chosen;
  for (const Piece &P : Pieces)
    if (P.IsInSlice || P.TypesASlicedName ||
        any_of(P.Children, [](const Piece *Child) { return Child->IsInSlice; }))
      Chosen.push_back(&P);
  auto Distance = [&](const Piece *P) {
    return std::abs(P - (Failing ? Failing : P));
  };
  stable_sort(Chosen, [&](const Piece *A, const Piece *B) {
    return Distance(A) < Distance(B);
  });
  Chosen.resize(std::min(Chosen.size(), MostCandidates));
  return Chosen;
}

std::vector<Candidate> Describer::run() {
  std::vector<const Piece *> Chosen = choose(), InOrder = Chosen;
  DenseMap<const Piece *, ItemId> Start;
  for (const Piece *P : Chosen)
    Start[P] = std::min(P->FirstInside, chainOf(Doc, *P).front());
  stable_sort(InOrder, [&](const Piece *A, const Piece *B) {
    return Start[A] < Start[B];
  });
  ScopedRollback Shared(Trials.machine().context().Undo);
  for (const Piece *P : InOrder) {
    Trials.advance(Part, Start[P], [](ItemId) { return true; });
    tryPiece(*P, Tried[P]);
  }
  if (Trials.isExhausted())
    return {};

  for (const Piece *P : InOrder)
    for (const Repair &Change : Tried[P].Repairs)
      for (const Piece *Argument : Change.Arguments)
        if (!is_contained(Chosen, Argument))
          Chosen.push_back(Argument);
  for (const Piece *P : Chosen) {
    describe(*P);
    describeGaps(*P);
  }
  markOutvoted();
  return std::move(Described);
}

/// What becomes of the errors if the piece is a hole, if only its own
/// constraint goes and those of its parts stay, and if it is repaired.
void Describer::tryPiece(const Piece &P, Findings &Found) {
  Features = &Found.Features;
  // The names of a definition that fails break no other.
  ItemId End = Trials.outermostOf(P.Item) == FailingRoot &&
                       Part.Outermost.back() != FailingRoot
                   ? Doc.after(FailingRoot)
                   : ItemId();
  auto AddOutcome = [&](StringRef Change, const Outcome &Result) {
    add(Change + "-mends-error", Result.MendsError);
    add(Change + "-mends-all", Result.mendsAll());
    add(Change + "-brings-an-error", Result.HasNewError);
    addCount(Change + "-mends-later", Result.Mended.size());
    addCount(Change + "-leaves-later", Result.Remaining);
  };
  auto IsTypedHere = [&](ItemId Item) {
    return P.At.contains(placeThatTypes(Doc, Item));
  };
  Machine &M = Trials.machine();
  Machine::Sides Both;
  Found.Alone = Trials.tryChange(
      Part, End,
      [&](ItemId Item) {
        if (Item == P.Item && Doc.kind(Item) != ItemKind::Holds) {
          Both = buildSidesIfAny(M);
          // Making them may post equations and wake predicates, which must not
          // outlive this trial.
          M.equate({Both.Found, Both.Found});
        }
        return Doc.span(Item) != P.At &&
               !(P.TypesASlicedName && IsTypedHere(Item));
      },
      {}, [&] { types(P, Both); });
  AddOutcome("alone", Found.Alone);
  Outcome Hole =
      P.Children.empty()
          ? Found.Alone
          : Trials.tryChange(Part, End, [&](ItemId Item) {
              return !P.At.contains(Doc.span(Item)) && !IsTypedHere(Item);
            });
  AddOutcome("hole", Hole);
  if (Found.Alone.MendsError)
    Found.Mended = Found.Alone.Mended;
  else if (Hole.MendsError)
    copy_if(Hole.Mended, std::back_inserter(Found.Mended), [&](uint32_t Later) {
      Span At = Trials.error(Later).What.At;
      return At == P.At || !P.At.contains(At);
    });
  // A hole in another definition mends any misuse of it, so the uses must
  // agree.
  if (Trials.outermostOf(P.Item) != FailingRoot)
    erase_if(Found.Mended, [&](uint32_t Later) { return !isAlike(Later); });
  if (!Found.Alone.MendsError || Found.Alone.HasNewError)
    return;
  Found.Repairs = findRepairs(
      M, P, [&](ArrayRef<ItemId> Items, function_ref<bool()> Solve) {
        Outcome Result = Trials.tryChange(
            Part, End, [](ItemId) { return true; }, {Items, Solve});
        bool Mends = Result.MendsError && !Result.HasNewError &&
                     Result.Remaining <= Found.Alone.Remaining;
        if (Mends && Items.size() > 1)
          Found.Mended = Result.Mended;
        return Mends;
      });
}

std::vector<Candidate> describeCandidates(TrialRunner &Trials,
                                          const TrialScope &Part,
                                          const Slice &Minimal) {
  return Describer(Trials, Part, Minimal).run();
}

SmallVector<uint32_t> mendedTogether(ArrayRef<Candidate> Ranked) {
  constexpr double Plausible = 0.1;
  SmallVector<uint32_t> Most;
  for (const Candidate &Each : Ranked)
    if ((&Each == &Ranked.front() ||
         (Each.IsNearAndEnough && (Each.Likelihood >= Plausible ||
                                   Each.IsAdviceTelling || Each.AreAlike))) &&
        Each.Mended.size() > Most.size())
      Most = Each.Mended;
  return Most;
}

} // namespace prenex::blame
