//===- TrialRunner.cpp - Solving a document with parts left out -----------===//

#include "Explain/Blame/TrialRunner.h"

#include "Solver/Errors/Search.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {

/// Copying this many nodes takes about as long as a step.
static constexpr uint64_t CopiesPerStep = 4;

TrialRunner::TrialRunner(Machine &M, uint64_t Budget)
    : Doc(M.context().Doc), M(M), Budget(Budget) {
  if (Doc.version() > 1) {
    M.keepChoices(&RealChoices);
    findFailingSteps(M);
    RealChoices.IsComplete = true;
  }
  for (ItemId Item = Doc.ownItems().front(); Item != Doc.ownItems().limit();
       Item = Doc.after(Item)) {
    Outermost.push_back(Item);
    if (has(Doc, Item, Declares))
      Declarations.push_back(Item);
    if (has(Doc, Item, BindsVariables))
      for (VarId Variable : Doc.bound(Item))
        Binders[Variable] = Item;
  }
}

ItemId TrialRunner::outermostOf(ItemId Item) const {
  return Doc.isOwn(Item) ? *std::prev(upper_bound(Outermost, Item)) : Item;
}

void TrialRunner::acknowledge(const TypeError &Error) {
  if (Error.Item)
    KnownErrors.insert(Error.Item);
  KnownSteps.push_back(Error.Step);
}

/// \p Root, and the outermost items that bind what it mentions, and so on.
std::vector<ItemId> TrialRunner::dependenciesOf(ItemId Root) {
  std::vector<ItemId> Needed;
  DenseSet<ItemId> Seen;
  auto Need = [&](ItemId Item) {
    if (Item && Doc.isOwn(Item) && Item <= Root && Seen.insert(Item).second)
      Needed.push_back(Item);
  };
  Need(Root);
  for_each(Declarations, Need);
  Spent += Declarations.size();

  SmallVector<TypeId> Types;
  for (size_t Next = 0; Next < Needed.size() && !isExhausted(); ++Next)
    for (ItemId Item : IdRange(Needed[Next], Doc.after(Needed[Next]))) {
      ++Spent;
      appendTypesOf(Doc, Item, Types);
      if (Doc.kind(Item) == ItemKind::Instantiation)
        if (BindingId Target = Doc.instantiation(Item).Target)
          Need(outermostOf(Doc.binder(Target)));
      while (!Types.empty())
        if (TypeId Type = Types.pop_back_val(); Type.isVariable())
          Need(Binders.lookup(Type.variable()));
        else
          append_range(Types, Doc.arguments(Type));
    }
  sort(Needed);
  return Needed;
}

/// For an error in the block of a `def`: the outermost `inst` that ran it.
ItemId TrialRunner::useThatFails(const TypeError &Error) {
  Spent += Error.Step;
  if (isExhausted())
    return {};
  ScopedRollback Replay(M.context().Undo);
  for (uint64_t Step : KnownSteps) {
    if (!M.runTo(Step))
      return {};
    M.recover();
  }
  if (M.runTo(Error.Step))
    for (const Machine::Frame &Open : M.frames())
      if (Open.Use)
        return Open.Use;
  return {};
}

std::optional<TrialScope> TrialRunner::scopeOf(const TypeError &Error) {
  // An earlier document's item fails in a use of its `def`, or in a case that
  // waited.
  ItemId Last = Doc.isOwn(Error.Item) ? Error.Item : useThatFails(Error);
  for (ItemId Around = outermostOf(Error.Item); Around != Error.Item; ++Spent) {
    bool Encloses = Error.Item < Doc.after(Around);
    if (Encloses && Doc.kind(Around) == ItemKind::Def) {
      Last = useThatFails(Error);
      break;
    }
    Around = Encloses ? Around.next() : Doc.after(Around);
  }
  if (!Last || !Doc.isOwn(Last))
    return std::nullopt;

  // Definitions that the item does not mention can still matter to it, through
  // variables that were not generalized.
  auto All = [](ItemId) { return true; };
  TrialScope Part{dependenciesOf(outermostOf(Last)), Last};
  if (holds(Part, All)) {
    Part.Outermost.assign(Outermost.begin(), upper_bound(Outermost, Last));
    // A case that waits can depend on what follows it, too.
    if (holds(Part, All) && holds(Part = {Outermost, Last}, All))
      return std::nullopt;
  }
  return isExhausted() ? std::nullopt : std::optional(Part);
}

std::vector<ItemId> TrialRunner::atomsOf(const TrialScope &Part) {
  std::vector<ItemId> Atoms;
  for (ItemId Root : Part.Outermost)
    for (ItemId Item : IdRange(Root, Doc.after(Root)))
      if (has(Doc, Item, Constrains) && Doc.span(Item))
        Atoms.push_back(Item);
  Spent += Atoms.size();
  return Atoms;
}

bool TrialRunner::holds(const TrialScope &Part, Filter Keeps,
                        function_ref<void(bool)> Afterwards) {
  ScopedRollback Trial(M.context().Undo);
  bool Holds = run(Part, Keeps) && M.closeAll();
  if (!Holds && M.context().Failed.isLimit())
    Spent = Budget + 1;
  if (Afterwards && !isExhausted())
    Afterwards(Holds);
  return Holds;
}

std::optional<bool> TrialRunner::step(ItemId Last, Filter Keeps) {
  if (isExhausted())
    return true;
  const Statistics &Counts = M.context().Graph.Counts;
  auto [Item, Leaves] = M.upcoming();
  bool IsLet = Doc.kind(Item) == ItemKind::Let;
  ItemId Finishes = !Leaves || IsLet ? Item : M.frames().back().Use;
  size_t OpenBefore = M.frames().size();
  uint64_t CopiedBefore = Counts.Copies;

  if (Leaves == IsLet && KnownErrors.contains(Item))
    M.recover();
  else if (!Leaves && has(Doc, Item, Constrains) && Doc.span(Item) &&
           !Keeps(Item))
    M.jumpTo(Item.next());
  else if (!M.step())
    return false;
  Spent += 1 + (Counts.Copies - CopiedBefore) / CopiesPerStep;
  if (Last && Finishes == Last && M.frames().size() <= OpenBefore)
    return true;
  return std::nullopt;
}

bool TrialRunner::run(const TrialScope &Part, Filter Keeps) {
  size_t Depth = 0;
  for (ItemId Root : Part.Outermost) {
    M.jumpTo(Root);
    // The scope of an outermost `forall` stays open until the end.
    Depth += Doc.kind(Root) == ItemKind::Forall;
    do
      if (std::optional<bool> Holds = step(Part.Last, Keeps))
        return *Holds;
    while (M.frames().size() > Depth || M.next() < Doc.after(Root));
  }
  // What is left are the cases that were put off to the end.
  M.jumpTo(ItemId(Doc.items().size()));
  while (Doc.version() > 1 && M.upcoming().Item)
    if (std::optional<bool> Holds = step(Part.Last, Keeps))
      return *Holds;
  return true;
}

} // namespace prenex::blame
