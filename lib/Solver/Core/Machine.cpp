//===- Machine.cpp - The solver proper, one step at a time ----------------===//

#include "Solver/Core/Machine.h"
#include "IR/Document/Paths.h"

using namespace llvm;

namespace prenex::solver {

/// Whether a use of what \p Binder binds takes more than one step.
static bool hasBlockToRun(const Document &Doc, ItemId Binder) {
  return Doc.kind(Binder) == ItemKind::Def &&
         Doc.after(Binder) != Binder.next();
}

static bool hasPool(const Machine::Frame &Open) { return !Open.Resume; }

Machine::Machine(const Document &Doc, const SolveOptions &Options)
    : Doc(Doc), C(Doc, Options), Pools(C), Equations(C, Pools), Terms(C, Pools),
      Adapt(C, Equations, Pools, Terms), Waiting(C, Equations),
      Inherited(C, Equations), Now(C.Undo), Frames(C.Undo), Bindings(C.Undo),
      Skolems(C.Undo), Holes(C.Undo) {
  prepareForOwnItems();
  const detail::Tables &T = Doc.tables();
  for (uint32_t I = 0; T.Earlier && I < T.Earlier->Documents.size(); ++I) {
    beginDocument(itemsOf(T, I),
                  T.Earlier->Documents[I].Free.of(T.VariableLists));
    passOver();
  }
  beginOwnItems();
}

//===----------------------------------------------------------------------===//
// One case for each form of constraint
//===----------------------------------------------------------------------===//

LLVM_ATTRIBUTE_ALWAYS_INLINE bool Machine::run(ItemId Item) {
  if (LLVM_UNLIKELY(Doc.tables().HasHoles))
    noteHole(Item);
  Now.Next = Item.next();
  switch (Doc.kind(Item)) {
  case ItemKind::Block:
    // Scopes were resolved when the document was verified.
    return true;
  case ItemKind::Equation:
    if (LLVM_LIKELY(!Doc.isFlagged(Item)))
      return equate({Terms.build(Doc.equation(Item).Found),
                     Terms.build(Doc.equation(Item).Expected)});
    [[fallthrough]];
  case ItemKind::Call:
  case ItemKind::Substitution:
  case ItemKind::Undecided:
    return equate(sidesOfEquation(Item));
  case ItemKind::Exists:
    Terms.introduce(Doc.bound(Item));
    return true;
  case ItemKind::Forall:
    push({Item, Doc.scopeEnd(Item)});
    Pools.enter();
    Terms.introduce(Doc.bound(Item), Descriptor::RigidHead);
    return true;
  case ItemKind::Def:
    // def x : S in C  ==  C with S put for x: all of the work is at the uses.
    Now.Next = Doc.after(Item);
    return true;
  case ItemKind::Let:
    push({Item, Doc.after(Item)});
    Pools.enter();
    Terms.introduce(Doc.scheme(Item).Rigid, Descriptor::RigidHead);
    Terms.introduce(Doc.scheme(Item).Variables);
    return true;
  case ItemKind::Instantiation:
    return use(Item);
  case ItemKind::False:
    return C.Failed.raise({FailureKind::False});
  case ItemKind::Holds:
  case ItemKind::Assume:
    return Predicates->state(Item, asker(Item));
  case ItemKind::Class:
  case ItemKind::Instance:
    Now.Next = Doc.after(Item);
    return Predicates->declare(Item);
  case ItemKind::Case:
    return beginCase(Item);
  case ItemKind::Branch:
    llvm_unreachable("a branch is entered by its case");
  }
  llvm_unreachable("unknown kind of item");
}

inline Machine::Sides Machine::sidesOfEquation(ItemId Item) {
  Sides Both{Terms.build(Doc.equation(Item).Found),
             Terms.build(Doc.equation(Item).Expected)};
  if (Doc.kind(Item) != ItemKind::Equation || Doc.isFlagged(Item))
    Both.Found = adapt(Item, Both);
  return Both;
}

NodeId Machine::adapt(ItemId Item, Sides Written) {
  if (Doc.kind(Item) == ItemKind::Substitution)
    return Adapt.substitute(Written.Found, Doc.rewrites(Item),
                            Predicates.get());
  const Choice *Earlier = earlierChoice(Item);
  bool IsCall = Doc.kind(Item) == ItemKind::Call;
  TypeId Use = Doc.equation(Item).Expected;
  if (IsCall && !Earlier && Adapt.takesInOrder(Written.Found, Use))
    return Written.Found;
  Choice Made;
  bool IsOfRow = Doc.kind(Item) == ItemKind::Undecided;
  NodeId Found =
      IsCall ? Adapt.reorder(Written.Found, Adapt.arrowsOf(Use), Earlier, Made)
      : IsOfRow
          ? Adapt.undecided(Written.Found, Earlier, Made)
          : Adapt.omitOptional(Written.Found, Written.Expected, Earlier, Made);
  if (Kept && Found && (IsOfRow || !Made.Parameters.empty()))
    Kept->record(keyOf(Item), std::move(Made));
  return Found;
}

bool Machine::beginCase(ItemId Case) {
  NodeId Subject = C.Graph.find(Terms.build(Doc.subject(Case)));
  const Choice *Earlier = earlierChoice(Case);
  if (!Doc.isFlagged(Case) || !C.Graph[Subject].isFlexible() ||
      (Earlier && !Earlier->WasPutOff))
    return choose({Case, Subject}, Doc.after(Case), /*WasPutOff=*/false);
  if (C.Watcher)
    C.Watcher->putOff(Case, Subject);
  Waiting.add({Case, Subject}, caseDepth());
  Now.Next = Doc.after(Case);
  return true;
}

// case C(T) of ... C(a) => B ...  ==  B with T put for a
bool Machine::choose(WaitingCases::Case Chosen, ItemId Resume, bool WasPutOff) {
  auto [Case, Subject] = Chosen;
  Descriptor Known = C.Graph[Subject = C.Graph.find(Subject)];
  const Choice *Earlier = earlierChoice(Case);
  Now.Next = Resume;
  // After an error, a type may be unknown only because of that error.
  if (!Earlier && Known.isFlexible() &&
      (Frames.empty() ? Now.State : Frames[0].State) != Health::Sound)
    return true;

  BranchKind Kind = Known.isFlexible() ? BranchKind::Unknown : BranchKind::Of;
  ItemId Branch = Doc.findBranch(Case, Kind, Known.Head);
  if (!Branch) {
    Kind = Known.isFlexible() ? Kind : BranchKind::Else;
    Branch = Doc.findBranch(Case, BranchKind::Else);
  }
  if (Earlier)
    Branch = Earlier->Branch;
  else if (Kept)
    Kept->record(keyOf(Case), {Branch, WasPutOff});

  if (Branch) {
    ArrayRef<VarId> Variables = Doc.branch(Branch).Variables;
    if (Doc.branch(Branch).Head != Known.Head)
      Terms.introduce(Variables);
    else
      for (auto [Variable, Argument] : zip(Variables, C.Graph.arguments(Known)))
        Terms.bind(Variable, Argument);
    push({.Item = Branch, .End = Doc.after(Branch), .Resume = Resume});
    Now.Next = Branch.next();
  }
  if (C.Watcher)
    C.Watcher->choseBranch(Case, Subject, Kind, Branch);
  return true;
}

/// Has the effect of equate(sidesOfUse(Item)). Most uses are calls, and an
/// arrow that is written only to be merged with another need not be made.
inline bool Machine::useWithoutArrows(ItemId Item) {
  auto [Name, Use, Target] = Doc.instantiation(Item);
  auto HasHead = [&](TypeId Type, ConstructorId Head) {
    return !Type.isVariable() && Doc.head(Type) == Head &&
           Doc.constructor(Head).Kind == ConstructorKind::Arrow;
  };
  SmallVector<Sides, 8> Parameters;
  NodeId Instance;
  if (ItemId Binder = Doc.binder(Target); Doc.kind(Binder) == ItemKind::Def) {
    Terms.instantiate(Doc.scheme(Binder).Variables);
    TypeId Own = Doc.binding(Target).Type;
    for (; !Own.isVariable() && HasHead(Use, Doc.head(Own));
         Own = Doc.arguments(Own)[1], Use = Doc.arguments(Use)[1])
      Parameters.push_back({Terms.build(Doc.arguments(Own)[0]),
                            Terms.build(Doc.arguments(Use)[0])});
    Instance = Terms.build(Own);
  } else if (Instance = Pools.instantiate(solved(Target).Type, nullptr);
             !Instance) {
    return false;
  }
  for (; !Use.isVariable(); Use = Doc.arguments(Use)[1]) {
    Descriptor Arrow = C.Graph[C.Graph.find(Instance)];
    if (!HasHead(Use, Arrow.Head))
      break;
    Parameters.push_back(
        {C.Graph.argument(Arrow.First), Terms.build(Doc.arguments(Use)[0])});
    Instance = C.Graph.argument(Arrow.First + 1);
  }
  if (Parameters.empty())
    return Equations.solve(Instance, Terms.build(Use));
  Equations.post(Instance, Terms.build(Use));
  for (auto [Found, Expected] : reverse(Parameters))
    Equations.post(Found, Expected);
  return Equations.run();
}

// (∀V[C].T) ⪯ U  ==  ∃V. (C ∧ T = U)
inline bool Machine::use(ItemId Item) {
  BindingId Target = Doc.instantiation(Item).Target;
  if (!Target)
    return C.Failed.raise({FailureKind::Unbound});
  ItemId Binder = Doc.binder(Target);
  if (hasBlockToRun(Doc, Binder)) {
    uint32_t FirstNode = C.Graph.size();
    Terms.instantiate(Doc.scheme(Binder).Variables);
    if (Doc.isFlagged(Item))
      skolemize(FirstNode);
    push({Binder, Doc.after(Binder), Item, Item.next()});
    Now.OutermostUse = asker(Item);
    Now.Next = Binder.next();
    return !Doc.isFlagged(Binder) || equate(sidesOfUse(Item));
  }
  if (LLVM_UNLIKELY(solved(Target).State != Health::Sound))
    spoil(Health::Doubtful);
  return C.tellsNodesApart() || Predicates || Doc.isFlagged(Item)
             ? equate(sidesOfUse(Item))
             : useWithoutArrows(Item);
}

/// For a `def` with a block, its variables have been made.
inline Machine::Sides Machine::sidesOfUse(ItemId Item) {
  const Instantiation &Use = Doc.instantiation(Item);
  ItemId Binder = Doc.binder(Use.Target);
  bool IsDef = Doc.kind(Binder) == ItemKind::Def;
  uint32_t FirstNode = C.Graph.size();
  NodeId Instance;
  if (IsDef) {
    if (!hasBlockToRun(Doc, Binder))
      Terms.instantiate(Doc.scheme(Binder).Variables);
    Instance = Terms.build(Doc.binding(Use.Target).Type);
  } else if (!Predicates) {
    Instance = Pools.instantiate(solved(Use.Target).Type, nullptr);
  } else {
    Instance = Pools.instantiate(solved(Use.Target).Type, [&](NodeId Generic) {
      Predicates->copyFrom(Generic);
    });
  }
  if (LLVM_UNLIKELY(Doc.isFlagged(Item)) &&
      solved(Use.Target).State == Health::Sound)
    skolemize(FirstNode);
  if (Predicates && !IsDef && Instance)
    Predicates->attachCopies(asker(Item), Doc.isFlagged(Item)
                                              ? PredicateState::Given
                                              : PredicateState::Waiting);
  return {Instance, Terms.build(Use.Type)};
}

/// Makes rigid the variables that instantiation has just made.
void Machine::skolemize(uint32_t FirstNode) {
  for (NodeId Node : IdRange(NodeId(FirstNode), NodeId(C.Graph.size())))
    if (C.Graph[Node].isFlexible()) {
      C.Graph.edit(Node).Head = Descriptor::RigidHead;
      Skolems.push({Node, Pools.rank()});
    }
}

bool Machine::equate(Sides Both) {
  if (!Both.Found)
    return false;
  if (LLVM_UNLIKELY(C.Watcher))
    C.Watcher->equating(C.Graph.find(Both.Found), C.Graph.find(Both.Expected));
  if (!Predicates)
    return Equations.solve(Both.Found, Both.Expected);
  Equations.post(Both.Found, Both.Expected);
  return Predicates->run();
}

bool Machine::leave() {
  if (LLVM_UNLIKELY(hasCaseToResume()))
    return choose(Waiting.take(), Now.End, /*WasPutOff=*/true);
  if (Frames.empty())
    return leaveOutermostPool(/*IsComplete=*/true);
  Frame Left = pop();
  if (Left.Use)
    return Doc.isFlagged(Left.Item) || equate(sidesOfUse(Left.Use));
  if (Doc.kind(Left.Item) == ItemKind::Let)
    return leaveLet(Left);
  return !hasPool(Left) || leavePool(Left.Item, /*IsComplete=*/true);
}

bool Machine::leaveLet(const Frame &Left) {
  Scheme Head = Doc.scheme(Left.Item);
  bool IsBroken = Left.State == Health::Broken;
  SmallVector<NodeId> Types;
  for (BindingId Bound : Head.Bindings) {
    Types.push_back(IsBroken ? C.Graph.addVariable(Pools.rank())
                             : Terms.build(Doc.binding(Bound).Type));
    Bindings.editOrAdd(Bound.index()) = {Types.back(), Left.State};
  }
  if (!IsBroken)
    Pools.restrict(Types, Head.Mode);
  return leavePool(Left.Item, /*IsComplete=*/!IsBroken, Types, Left.State);
}

bool Machine::leaveOutermostPool(bool IsComplete) {
  Now.Done = true;
  if (Inherited.exist()) {
    // A default may be due to a variable that is only shown.
    SmallVector<NodeId> Shown;
    if (IsComplete && Predicates) {
      for (BindingId Bound : Doc.tables().OutermostBindings)
        Shown.push_back(solved(Bound).Type);
      for (VarId Free : Doc.free())
        Shown.push_back(nodeOf(Free));
      erase_if(Shown, [](NodeId Type) { return !Type; });
    }
    Inherited.readmit(Pools, Predicates.get(), Shown);
  }
  return leavePool({}, IsComplete);
}

/// \p Binder is none for the outermost pool.
bool Machine::leavePool(ItemId Binder, bool IsComplete, ArrayRef<NodeId> Types,
                        Health State) {
  bool IsLet = Binder && Doc.kind(Binder) == ItemKind::Let;
  // After an error, or in a trial, what would determine a type may be missing.
  using enum PredicateStore::Closure;
  auto How = !IsComplete || (Kept && Kept->IsComplete) ? None
             : IsLet && State == Health::Sound         ? DefaultsOrError
                                                       : Defaults;
  if (Predicates ? !Predicates->settle(Types, How)
                 : !Pools.settle(DependentsMap()))
    return false;
  Now.Settled += Pools.young().size();
  if (LLVM_UNLIKELY(C.Watcher))
    C.Watcher->ranked(Pools.young());
  auto Stays = [&](NodeId Rigid) {
    Rigid = C.Graph.find(Rigid);
    return C.Graph[Rigid].Level == Pools.rank() ||
           C.Failed.raise(
               {.Kind = FailureKind::Escape, .Left = Rigid, .Earlier = Binder});
  };
  if (Binder)
    for (VarId Variable : Doc.rigidOf(Binder))
      if (!Stays(nodeOf(Variable)))
        return false;
  while (!Skolems.empty() && Skolems.back().MadeAt == Pools.rank())
    if (!Stays(Skolems.pop().Node))
      return false;
  if (Predicates && !Predicates->leave(IsComplete))
    return false;
  Pools.leave(/*Generalizes=*/IsLet);
  return true;
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

void Machine::prepareForOwnItems() {
  if (!Predicates && !Doc.relations().empty()) {
    Predicates = std::make_unique<PredicateStore>(C, Equations, Pools, Terms);
    Predicates->growTables();
  }
  if (Predicates)
    Predicates->addRelations();
}

void Machine::beginOwnItems() { beginDocument(Doc.ownItems(), Doc.free()); }

void Machine::beginDocument(IdRange<ItemId> Items, ArrayRef<VarId> Free) {
  if (Now.Done)
    Pools.enter();
  static_cast<Registers &>(Now) = {
      .Next = Items.front(),
      .End = Items.limit(),
      .DocumentEnd = Items.limit(),
      .FirstOwnPredicate = PredicateId(Predicates ? Predicates->size() : 0),
      .Started = Items.front()};
  C.Graph.Counts = {};
  Holes.clear();
  Inherited.beginDocument();
  for (VarId Variable : Free)
    if (!nodeOf(Variable))
      Terms.introduce(Variable);
}

void Machine::passOver() {
  [[maybe_unused]] bool Holds = true;
  while (Holds && (!Frames.empty() || Now.Next != Now.End))
    Holds = step();
  Holds = Holds && closeAll();
  assert(Holds && "the document had a solution");
  // A table by id grows when a later id is met. Were that left to a document
  // that is dropped, each would pay for the same gap.
  Terms.growTables();
  Bindings.growTo(Doc.bindingCount());
  Waiting.growTables();
  C.Named.growTables();
  if (Predicates)
    Predicates->growTables();
}

void Machine::noteHole(ItemId Item) {
  if (!Doc.hints(Item).Hole || !Doc.isOwn(Item) ||
      (!has(Doc, Item, Constrains) && Doc.kind(Item) != ItemKind::Case))
    return;
  SmallVector<TypeId> Types;
  appendTypesOf(Doc, Item, Types);
  if (!Types.empty())
    Holes.push({Item, Terms.build(Types.back())});
}

void Machine::push(Frame Entered) {
  Entered.CaseDepth = Doc.kind(Entered.Item) == ItemKind::Branch
                          ? caseDepth()
                          : Frames.size() + 1;
  if (LLVM_UNLIKELY(Kept)) {
    Entered.Uses = keyOf({}).first;
    if (Entered.Use)
      Entered.Uses = Kept->extend(Entered.Uses, Entered.Use);
  }
  Frames.push(Entered);
  Now.End = Entered.End;
}

Machine::Frame Machine::pop() {
  Frame Left = Frames.pop();
  Now.End = Frames.empty() ? Now.DocumentEnd : Frames.back().End;
  if (Left.Resume)
    Now.Next = Left.Resume;
  if (Left.Use && Now.OutermostUse == Left.Use)
    Now.OutermostUse = {};
  return Left;
}

Machine::Upcoming Machine::upcoming() const {
  if (Now.Next != Now.End)
    return {Now.Next, false};
  if (hasCaseToResume())
    return {Waiting.next().Item, false};
  return {Frames.empty() ? ItemId() : Frames.back().Item, true};
}

ItemId Machine::whereStopped() const {
  if (Doc.ownItems().empty())
    return {};
  return asker(std::min(Now.Started, ItemId(Doc.items().size() - 1)));
}

LLVM_ATTRIBUTE_ALWAYS_INLINE bool Machine::advance() {
  Now.Started = Now.Next;
  if (LLVM_UNLIKELY(Now.Steps + Now.Settled >= C.Options.Limit.Steps))
    return C.Failed.raise({FailureKind::TooManySteps});
  ++C.Graph.Counts.Steps;
  return (Now.Next == Now.End ? leave() : run(Now.Next)) && C.fitsMemory();
}

bool Machine::runTo(uint64_t Steps) {
  for (; Now.Steps < Steps && !Now.Done; ++Now.Steps)
    if (!advance())
      return false;
  return true;
}

bool Machine::runOutermostItems(uint64_t Count) {
  for (uint64_t Enough = Now.Steps + Count;
       !Frames.empty() ||
       (Now.Steps < Enough && (Now.Next != Now.End || hasCaseToResume()));
       ++Now.Steps)
    if (!advance())
      return false;
  return true;
}

bool Machine::step() { return runTo(Now.Steps + 1); }

Machine::Sides Machine::buildSides() {
  auto [Item, Leaves] = upcoming();
  if (Leaves)
    return Item && Frames.back().Use && !Doc.isFlagged(Item)
               ? sidesOfUse(pop().Use)
               : Sides();
  ItemKind Kind = Doc.kind(Item);
  if (Kind == ItemKind::Equation || Kind == ItemKind::Call ||
      Kind == ItemKind::Substitution || Kind == ItemKind::Undecided)
    return sidesOfEquation(Item);
  if (Kind != ItemKind::Instantiation)
    return {};
  BindingId Target = Doc.instantiation(Item).Target;
  return Target && !hasBlockToRun(Doc, Doc.binder(Target)) ? sidesOfUse(Item)
                                                           : Sides();
}

Machine::Sides Machine::buildWrittenSides() {
  auto [Item, Leaves] = upcoming();
  if (Leaves || Doc.kind(Item) != ItemKind::Call)
    return buildSides();
  return {Terms.build(Doc.equation(Item).Found),
          Terms.build(Doc.equation(Item).Expected)};
}

NodeId Machine::generalizeAsWritten(ItemId Binder) {
  Scheme Head = Doc.scheme(Binder);
  Pools.enter();
  Terms.introduce(Head.Variables);
  NodeId Type = Head.Bindings.empty()
                    ? NodeId()
                    : Terms.build(Doc.binding(Head.Bindings.front()).Type);
  // A type that has only been built has no cycle among its new nodes.
  Pools.settle(DependentsMap());
  Pools.leave(/*Generalizes=*/true);
  return Type;
}

bool Machine::closeAll() {
  if (Now.Done)
    return true;
  while (!Frames.empty())
    if (Frame Left = pop();
        hasPool(Left) && !leavePool(Left.Item, /*IsComplete=*/false))
      return false;
  return leaveOutermostPool(/*IsComplete=*/false);
}

void Machine::spoil(Health State) {
  Now.State = std::max(Now.State, State);
  // The frames around a spoilt one are spoilt already. A `forall` or a `def`
  // is marked only so that this loop can stop at it.
  for (uint32_t I = Frames.size(); I-- > 0 && Frames[I].State < State;)
    Frames.edit(I).State = State;
}

void Machine::recover() {
  spoil(Health::Broken);
  ++Now.Steps;
  if (Now.Next != Now.End) {
    noteHole(Now.Next);
    if (has(Doc, Now.Next, Declares))
      Predicates->refuse(Now.Next);
    Now.Next = Doc.after(Now.Next);
    return;
  }
  // What remains of leaving a scope is no more than closeAll() has checked.
  [[maybe_unused]] bool Holds = true;
  if (Frames.empty())
    Holds = closeAll();
  else if (Frame Left = pop(); hasPool(Left))
    Holds = Doc.kind(Left.Item) == ItemKind::Let
                ? leaveLet(Left)
                : leavePool(Left.Item, /*IsComplete=*/false);
  assert(Holds && "the constraint before a failing step has a solution");
}

} // namespace prenex::solver
