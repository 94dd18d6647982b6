//===- Solver.cpp - Solving a document ------------------------------------===//

#include "IR/Document/Paths.h"
#include "Solver/Errors/Messages.h"
#include "Solver/Errors/Search.h"
#include "Solver/Results/TypePrinter.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

/// Suggesting a name looks at all that are in scope, so it is done only for
/// this many errors.
constexpr size_t MostWithSuggestions = 100;

/// Fills in the lines of \p Solved from the machine's final state.
void readOff(Machine &M, Result &Solved) {
  const Document &Doc = M.context().Doc;
  TypeGraph &Graph = M.context().Graph;
  ResultNames Names(Graph);
  TypePrinter Printer(M, Names);

  if (Solved.isSatisfiable())
    for (VarId Free : Doc.free()) {
      Names.beginLine();
      Solved.Free.push_back({std::get<StringRef>(Doc.spelling(Free)).str(),
                             Printer.type(M.nodeOf(Free))});
    }

  std::vector<BindingId> Shown = Doc.outermostBindings();
  Solved.Bindings.reserve(Shown.size());
  for (BindingId Bound : Shown) {
    auto [Type, State] = M.solved(Bound);
    // A type without variables cannot be too general.
    if (!Type || State == Health::Broken ||
        (State == Health::Doubtful && !Printer.variablesOf(Type).empty()))
      continue;
    Names.beginLine();
    Span At = Doc.binding(Bound).At;
    Solved.Bindings.push_back({Doc.text(Doc.binding(Bound).Name).str(),
                               Printer.scheme(Type),
                               At ? At : Doc.span(Doc.binder(Bound))});
  }

  if (!Solved.isSatisfiable())
    return;
  for (PredicateId Id : waitingPredicates(
           M, [&](NodeId Root) { return Names.hasNamedWeak(Root); })) {
    Names.beginLine();
    Solved.Waiting.push_back(Printer.predicates(Id));
  }
}

} // namespace

Expected<Result> solve(const Document &Doc, const SolveOptions &Options) {
  if (std::optional<Flaw> What = Options.Predicates.check(Doc))
    return inputError({describe(*What)});

  Result Solved;
  Machine M(Doc, Options);
  // An item of a `def` may fail at every use, and is still one error, unless
  // it has no place but that of the use.
  DenseSet<ItemId> Reported;
  Search::Ending Ending = Search(M).run([&] {
    auto [Item, Leaves] = M.upcoming();
    if (!Leaves && !(M.isInUse() && !placeOf(Doc, Item)) &&
        !Reported.insert(Item).second)
      return;
    if (Options.ErrorLimit != 0 && Solved.Errors.size() == Options.ErrorLimit)
      Solved.HasMoreErrors = true;
    else
      Solved.Errors.push_back(describeError(
          M, /*SuggestsNames=*/Solved.Errors.size() < MostWithSuggestions));
  });

  if (Ending == Search::Ending::OverLimit)
    return describeLimit(M);
  Solved.HasMoreErrors |= Ending == Search::Ending::GaveUp;
  readOff(M, Solved);
  if (Doc.sources().size() > 1)
    for (const Source &File : Doc.sources())
      Solved.SourceNames.push_back(File.Name);
  Solved.Counts = M.context().Graph.Counts;
  Solved.Counts.Nodes = M.context().Graph.size();
  return Solved;
}

} // namespace prenex
