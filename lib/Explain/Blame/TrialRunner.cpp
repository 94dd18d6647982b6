//===- TrialRunner.cpp - Solving a document with parts left out -----------===//

#include "Explain/Blame/TrialRunner.h"

#include "Solver/Errors/Search.h"

#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {

/// Copying this many nodes takes about as long as a step, and a snapshot as
/// long as this many steps.
static constexpr uint64_t CopiesPerStep = 4, StepsPerSnapshot = 8;

bool isUnconditional(const TypeError &Error) {
  return Error.Kind == "false" || Error.Kind == "unbound" ||
         Error.Kind == "unresolved" || Error.Kind == "ambiguous" ||
         Error.Kind == "class";
}

/// Whether the solver sees it only when it leaves a pool.
static bool showsLate(const TypeError &Error) {
  return Error.Kind == "cycle" || Error.Kind == "escape";
}

struct TrialRunner::Trial {
  const TrialScope &Part;
  Filter Keeps;
  /// It ends before this item, if it has not ended with the error's.
  ItemId End;
  /// Null if it ends with the error's item.
  Outcome *Result = nullptr;
  Replacement Instead = {};
  bool HasPassedError = false;
};

TrialRunner::TrialRunner(Machine &M, ArrayRef<TypeError> Errors,
                         uint64_t Budget)
    : Doc(M.context().Doc), M(M), Errors(Errors), Budget(Budget) {
  if (Doc.version() > 1) {
    M.keepChoices(&RealChoices);
    findFailingSteps(M);
    RealChoices.IsComplete = true;
  }
  for (uint32_t I = 0; I < Errors.size(); ++I)
    if (Errors[I].Item)
      ErrorAt.try_emplace(Errors[I].Item, I);
  for (ItemId Item = Doc.ownItems().front(); Item != Doc.ownItems().limit();
       Item = Doc.after(Item)) {
    Outermost.push_back(Item);
    if (has(Doc, Item, Declares))
      Declarations.push_back(Item);
    if (has(Doc, Item, BindsVariables))
      for (VarId Variable : Doc.bound(Item))
        Binders[Variable] = Item;
  }
  for (ItemId Item : Doc.ownItems())
    if (Doc.kind(Item) == ItemKind::Instantiation)
      ++Uses[Doc.instantiation(Item).Target];
}

ItemId TrialRunner::outermostOf(ItemId Item) const {
  return Doc.isOwn(Item) ? *std::prev(upper_bound(Outermost, Item)) : Item;
}

//===----------------------------------------------------------------------===//
// Scopes
//===----------------------------------------------------------------------===//

/// The outermost items that bind what \p Root mentions.
SmallVector<ItemId> TrialRunner::mentionedBy(ItemId Root, Filter Keeps) {
  SetVector<ItemId, SmallVector<ItemId>> Found;
  SmallVector<TypeId> Types;
  for (ItemId Item : IdRange(Root, Doc.after(Root))) {
    ++Spent;
    if (Keeps && has(Doc, Item, Constrains) && Doc.span(Item) && !Keeps(Item))
      continue;
    if (Doc.kind(Item) == ItemKind::Instantiation)
      if (BindingId Target = Doc.instantiation(Item).Target;
          Target && Doc.binder(Target) < Root)
        Found.insert(outermostOf(Doc.binder(Target)));
    if (!Binders.empty())
      appendTypesOf(Doc, Item, Types);
    while (!Types.empty())
      if (TypeId Type = Types.pop_back_val(); Type.isVariable())
        Found.insert(Binders.lookup(Type.variable()));
      else
        append_range(Types, Doc.arguments(Type));
  }
  return Found.takeVector();
}

/// \p Root, what it mentions, and so on. \p Keeps is for \p Root alone.
std::vector<ItemId> TrialRunner::dependenciesOf(ItemId Root, Filter Keeps) {
  SetVector<ItemId, std::vector<ItemId>> Needed;
  auto Need = [&](ArrayRef<ItemId> Items) {
    Spent += Items.size();
    for (ItemId Item : Items)
      if (Item && Doc.isOwn(Item) && Item <= Root)
        Needed.insert(Item);
  };
  Need(Root);
  Need(Declarations);
  if (Keeps)
    Need(mentionedBy(Root, Keeps));
  for (size_t Next = Keeps ? 1 : 0; Next < Needed.size() && !isExhausted();
       ++Next) {
    auto [Known, IsNew] = Mentions.try_emplace(Needed[Next]);
    if (IsNew)
      Known->second = mentionedBy(Needed[Next], nullptr);
    Need(Known->second);
  }
  std::vector<ItemId> Sorted = Needed.takeVector();
  sort(Sorted);
  return Sorted;
}

/// For an error in the block of a `def`: the outermost `inst` that ran it.
ItemId TrialRunner::useThatFails() {
  Spent += error().Step;
  if (isExhausted())
    return {};
  ScopedRollback Replay(M.context().Undo);
  for (const TypeError &Earlier : Errors.take_front(Focus)) {
    if (!M.runTo(Earlier.Step))
      return {};
    M.recover();
  }
  if (M.runTo(error().Step))
    for (const Machine::Frame &Open : M.frames())
      if (Open.Use)
        return Open.Use;
  return {};
}

std::optional<TrialScope> TrialRunner::scopeOfError() {
  ItemId Failing = error().Item;
  // An earlier document's item fails in a use of its `def`, or in a case that
  // waited.
  bool IsInDef =
      !Doc.isOwn(Failing) || any_of(Doc.enclosing(Failing), [&](ItemId Around) {
        return Doc.kind(Around) == ItemKind::Def;
      });
  ItemId Last = IsInDef ? useThatFails() : Failing;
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

TrialScope TrialRunner::narrowed(const TrialScope &Part, Filter Keeps) {
  return {dependenciesOf(outermostOf(Part.Last), Keeps), Part.Last};
}

TrialScope TrialRunner::widened(const TrialScope &Part,
                                ArrayRef<ItemId> Suspected) {
  constexpr size_t MostDefinitions = 30;
  std::set<ItemId> Wide(Part.Outermost.begin(), Part.Outermost.end());
  DenseSet<ItemId> Seen;
  for (const TypeError &Later : Errors.drop_front(Focus + 1)) {
    if (!Later.Item || !Doc.isOwn(Later.Item) || isUnconditional(Later) ||
        Seen.size() == MostDefinitions ||
        !Seen.insert(outermostOf(Later.Item)).second)
      continue;
    std::vector<ItemId> Needed = dependenciesOf(outermostOf(Later.Item));
    if (any_of(Suspected, [&](ItemId Each) {
          return std::binary_search(Needed.begin(), Needed.end(), Each);
        }))
      Wide.insert(Needed.begin(), Needed.end());
  }
  return {{Wide.begin(), Wide.end()}, Part.Last};
}

std::vector<ItemId> TrialRunner::atomsOf(ArrayRef<ItemId> Roots) {
  std::vector<ItemId> Atoms;
  for (ItemId Root : Roots)
    for (ItemId Item : IdRange(Root, Doc.after(Root)))
      if (has(Doc, Item, Constrains) && Doc.span(Item))
        Atoms.push_back(Item);
  Spent += Atoms.size();
  return Atoms;
}

//===----------------------------------------------------------------------===//
// Trials
//===----------------------------------------------------------------------===//

void TrialRunner::advance(const TrialScope &Part, ItemId Item, Filter Keeps) {
  Journal &Undo = M.context().Undo;
  Undo.snapshot();
  Trial Now{Part, Keeps, std::min(Item, Part.Last)};
  run(Now) ? Undo.commit() : Undo.rollback();
}

bool TrialRunner::holds(const TrialScope &Part, Filter Keeps,
                        function_ref<void(bool)> Afterwards) {
  ScopedRollback Undone(M.context().Undo);
  Trial Now{Part, Keeps, {}};
  uint64_t Visited = M.context().Graph.Counts.Visits;
  bool Holds = run(Now) && M.closeAll();
  Spent += (M.context().Graph.Counts.Visits - Visited) / CopiesPerStep;
  if (!Holds && M.context().Failed.isLimit())
    Spent = Budget + 1;
  if (Afterwards && !isExhausted())
    Afterwards(Holds);
  return Holds;
}

Outcome TrialRunner::tryChange(const TrialScope &Part, ItemId End, Filter Keeps,
                               Replacement Instead,
                               function_ref<void()> Afterwards) {
  ScopedRollback Undone(M.context().Undo);
  Outcome Result;
  Trial Now{Part, Keeps, End, &Result, Instead};
  bool Holds = run(Now) && M.closeAll();
  Result.MendsError = Holds || Now.HasPassedError;
  Result.HasNewError = !Holds && Now.HasPassedError;
  if (!Holds && M.context().Failed.isLimit())
    Spent = Budget + 1;
  if (Afterwards && !isExhausted())
    Afterwards();
  return Result;
}

/// Makes the upcoming step, which failed in the real run, unless it fails
/// again.
bool TrialRunner::attempt(const TypeError &Earlier) {
  Journal &Undo = M.context().Undo;
  uint64_t Visited = M.context().Graph.Counts.Visits;
  Undo.snapshot();
  bool Holds = M.step();
  if (Holds && showsLate(Earlier)) {
    ScopedRollback Closing(Undo);
    Holds = M.closeAll();
  }
  Holds ? Undo.commit() : Undo.rollback();
  Spent += StepsPerSnapshot +
           (M.context().Graph.Counts.Visits - Visited) / CopiesPerStep;
  return Holds;
}

bool TrialRunner::step(Trial &Now) {
  const Statistics &Counts = M.context().Graph.Counts;
  auto [Item, Leaves] = M.upcoming();
  bool IsLet = Doc.kind(Item) == ItemKind::Let;
  ItemId Finishes = !Leaves || IsLet ? Item : M.frames().back().Use;
  size_t OpenBefore = M.frames().size();
  uint64_t CopiedBefore = Counts.Copies;
  auto Failed = Leaves == IsLet ? ErrorAt.find(Item) : ErrorAt.end();
  uint32_t Index = Failed == ErrorAt.end() ? UINT32_MAX : Failed->second;
  bool IsLater = Now.Result && Index != UINT32_MAX && Index > Focus;

  if (Index < Focus || (IsLater && isUnconditional(Errors[Index]))) {
    M.recover();
  } else if (!Leaves && is_contained(Now.Instead.Items, Item)) {
    if (!Now.Instead.Solve())
      return false;
    M.jumpTo(Item.next());
    if (IsLater)
      Now.Result->Mended.push_back(Index);
  } else if (!Leaves && has(Doc, Item, Constrains) && Doc.span(Item) &&
             !Now.Keeps(Item)) {
    M.jumpTo(Item.next());
    if (IsLater)
      Now.Result->Mended.push_back(Index);
  } else if (IsLater) {
    if (attempt(Errors[Index])) {
      Now.Result->Mended.push_back(Index);
    } else {
      M.recover();
      ++Now.Result->Remaining;
    }
  } else if (Now.Result && Index == Focus && showsLate(error())
                 ? !attempt(error())
                 : !M.step()) {
    return false;
  }
  Spent += 1 + (Counts.Copies - CopiedBefore) / CopiesPerStep;
  Now.HasPassedError |=
      Finishes == Now.Part.Last && M.frames().size() <= OpenBefore;
  return true;
}

bool TrialRunner::run(Trial &Now) {
  ArrayRef<ItemId> Roots = Now.Part.Outermost;
  ItemId DocumentEnd = Doc.ownItems().limit();
  // The scope of an outermost `forall` stays open until the end.
  auto IsBetweenRoots = [&] {
    return M.frames().empty() ||
           (Doc.kind(M.frames().back().Item) == ItemKind::Forall &&
            outermostOf(M.frames().back().Item) == M.frames().back().Item);
  };
  while (!isExhausted() && (Now.Result || !Now.HasPassedError)) {
    if (IsBetweenRoots() && M.next() != DocumentEnd) {
      Roots = Roots.drop_front(
          partition_point(
              Roots, [&](ItemId Root) { return Doc.after(Root) <= M.next(); }) -
          Roots.begin());
      M.jumpTo(Roots.empty() ? DocumentEnd : std::max(Roots.front(), M.next()));
    }
    // At the end there are only the cases that were put off until then.
    auto [Item, Leaves] = M.upcoming();
    if (!Item || (!Leaves && !M.isInUse() && Now.End <= Item))
      break;
    if (!step(Now))
      return false;
  }
  return true;
}

} // namespace prenex::blame
