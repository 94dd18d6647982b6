//===- ReadOff.cpp - From a run to its result -----------------------------===//

#include "Solver/Results/ReadOff.h"

#include "IR/Document/Paths.h"
#include "Solver/Errors/Messages.h"
#include "Solver/Errors/Search.h"
#include "Support/OffsetMap.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

/// Suggesting a name looks at all that are in scope, so it is done only for
/// this many errors.
constexpr size_t MostWithSuggestions = 100;

/// Fills in the lines of \p Solved from the machine's final state.
void readOff(Machine &M, ResultNames &Names, PrintedTypes Printed,
             Result &Solved) {
  const Document &Doc = M.context().Doc;

  TypePrinter Printer(M, Names);
  if (M.context().Options.Abbreviates)
    Printer.abbreviate();
  Names.followMerges(M.unifiedEarlier());

  if (Solved.isSatisfiable())
    for (VarId Free : Doc.free()) {
      Names.beginLine();
      Solved.Free.push_back({std::get<StringRef>(Doc.spelling(Free)).str(),
                             Printer.type(M.nodeOf(Free))});
    }

  std::vector<BindingId> Shown = Doc.outermostBindings();
  Solved.Bindings.reserve(Shown.size());
  auto Next = Printed.begin();
  for (BindingId Bound : Shown) {
    auto [Type, State] = M.solved(Bound);
    // A type without variables cannot be too general.
    if (!Type || State == Health::Broken ||
        (State == Health::Doubtful && !Printer.variablesOf(Type).empty()))
      continue;
    Names.beginLine();
    bool IsPrinted = Next != Printed.end() && Next->first == Bound;
    Span At = Doc.binding(Bound).At;
    Solved.Bindings.push_back(
        {Doc.text(Doc.binding(Bound).Name).str(),
         IsPrinted ? std::move(Next++->second) : Printer.scheme(Type),
         At ? At : Doc.span(Doc.binder(Bound))});
  }

  if (!Solved.isSatisfiable())
    return;
  SmallVector<NodeId> Weak;
  for (const auto &Named : Names.weak().Numbers)
    Weak.push_back(Named.first);
  for (PredicateId Id : waitingPredicates(M, Weak)) {
    Names.beginLine();
    Solved.Waiting.push_back(Printer.predicates(Id));
  }
}

/// A hole's variables are named as in the line of the definition around it.
void readHoles(Machine &M, ResultNames &Names, Result &Solved) {
  const Document &Doc = M.context().Doc;
  TypePrinter Printer(M, Names);
  if (M.context().Options.Abbreviates)
    Printer.abbreviate();
  ItemId Named;
  for (auto [Item, Type] : M.holes()) {
    std::vector<ItemId> Around = Doc.enclosing(Item);
    if (ItemId Outermost = Around.empty() ? Item : Around.front();
        std::exchange(Named, Outermost) != Outermost) {
      Names.beginLine();
      for (BindingId Bound : bindingsOf(Doc, Outermost))
        if (M.solved(Bound).Type && M.solved(Bound).State != Health::Broken)
          Printer.scheme(M.solved(Bound).Type);
    }
    Solved.Holes.push_back({Doc.text(Doc.hints(Item).Hole).str(),
                            Printer.type(Type), Doc.span(Item)});
  }
}

} // namespace

Expected<Result> solver::findErrors(Machine &M, uint32_t Limit) {
  const Document &Doc = M.context().Doc;
  Abbreviations &Named = M.context().Named;
  Result Solved;
  // Only errors pay for abbreviations.
  if (Doc.hasAbbreviations() && !Named.areKept() && Search::succeedsAtOnce(M))
    return Solved;
  Named.keep();
  // An item of a `def` may fail at every use, and is still one error, unless
  // it has no place but that of the use.
  DenseSet<ItemId> Reported;
  Search::Ending Ending = Search(M).run([&] {
    auto [Item, Leaves] = M.upcoming();
    if (!Leaves && !(M.isInUse() && !placeOf(Doc, Item)) &&
        !Reported.insert(Item).second)
      return;
    if (Limit != 0 && Solved.Errors.size() == Limit)
      Solved.HasMoreErrors = true;
    else
      Solved.Errors.push_back(describeError(
          M, /*SuggestsNames=*/Solved.Errors.size() < MostWithSuggestions));
  });

  if (Ending == Search::Ending::OverLimit)
    return describeLimit(M);
  Solved.HasMoreErrors |= Ending == Search::Ending::GaveUp;
  return Solved;
}

Expected<Result> solver::solveOwnItems(Machine &M, ResultNames &Names,
                                       PrintedTypes Printed) {
  const Document &Doc = M.context().Doc;
  const SolveOptions &Options = M.context().Options;
  if (Options.Abbreviates)
    M.context().Named.keep();
  Result Solved;
  if (Error Failure = findErrors(M, Options.ErrorLimit).moveInto(Solved))
    return Failure;
  readOff(M, Names, std::move(Printed), Solved);
  readHoles(M, Names, Solved);
  if (OffsetMap Units(Doc.sources()); !Units.isIdentity())
    Solved.Offsets = std::make_shared<OffsetMap>(std::move(Units));
  if (Doc.sources().size() > 1)
    for (const Source &File : Doc.sources())
      Solved.SourceNames.push_back(File.Name);
  Solved.Counts = M.context().Graph.Counts;
  Solved.Counts.Nodes = M.context().Graph.size();
  return Solved;
}

Expected<Result> solve(const Document &Doc, const SolveOptions &Options) {
  if (std::optional<Flaw> What = Options.Predicates.check(Doc))
    return inputError({describe(*What)});
  Machine M(Doc, Options);
  ResultNames Names(M.context().Graph);
  return solveOwnItems(M, Names);
}

} // namespace prenex
