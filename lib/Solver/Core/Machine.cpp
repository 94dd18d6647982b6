//===- Machine.cpp - The solver proper, one step at a time ----------------===//

#include "Solver/Core/Machine.h"

using namespace llvm;

namespace prenex::solver {

/// Whether a use of what \p Binder binds takes more than one step.
static bool hasBlockToRun(const Document &Doc, ItemId Binder) {
  return Doc.kind(Binder) == ItemKind::Def &&
         Doc.after(Binder) != Binder.next();
}

Machine::Machine(const Document &Doc, const SolveOptions &Options,
                 Observer *Watcher)
    : Doc(Doc), C(Doc, Options), Equations(C), Pools(C), Terms(C, Pools),
      Now(C.Undo), Frames(C.Undo), Bindings(C.Undo) {
  C.Watcher = Watcher;
  if (!Doc.relations().empty())
    Predicates = std::make_unique<PredicateStore>(C, Equations, Pools, Terms);
  Now.End = ItemId(Doc.items().size());
  Terms.introduce(Doc.free());
}

//===----------------------------------------------------------------------===//
// One case for each form of constraint
//===----------------------------------------------------------------------===//

inline bool Machine::run(ItemId Item) {
  Now.Next = Item.next();
  switch (Doc.kind(Item)) {
  case ItemKind::Block:
    // Scopes were resolved when the document was verified.
    return true;
  case ItemKind::Equation:
    return equate({Terms.build(Doc.equation(Item).Found),
                   Terms.build(Doc.equation(Item).Expected)});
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
    Predicates->state(Item, asker(Item));
    return Predicates->run();
  case ItemKind::Instance:
    Now.Next = Doc.after(Item);
    return Predicates->declare(Item);
  }
  llvm_unreachable("unknown kind of item");
}

// (∀V[C].T) ⪯ U  ==  ∃V. (C ∧ T = U)
inline bool Machine::use(ItemId Item) {
  BindingId Target = Doc.instantiation(Item).Target;
  if (!Target)
    return C.Failed.raise({FailureKind::Unbound});
  ItemId Binder = Doc.binder(Target);
  if (hasBlockToRun(Doc, Binder)) {
    Terms.instantiate(Doc.scheme(Binder).Variables);
    push({Binder, Doc.after(Binder), Item});
    Now.OutermostUse = asker(Item);
    Now.Next = Binder.next();
    return true;
  }
  if (LLVM_UNLIKELY(solved(Target).State != Health::Sound))
    spoil(Health::Doubtful);
  return equate(sidesOfUse(Item));
}

/// For a `def` with a block, that block has been run.
inline Machine::Sides Machine::sidesOfUse(ItemId Item) {
  const Instantiation &Use = Doc.instantiation(Item);
  ItemId Binder = Doc.binder(Use.Target);
  NodeId Instance;
  if (Doc.kind(Binder) == ItemKind::Def) {
    if (!hasBlockToRun(Doc, Binder))
      Terms.instantiate(Doc.scheme(Binder).Variables);
    Instance = Terms.build(Doc.binding(Use.Target).Type);
  } else if (!Predicates) {
    Instance = Pools.instantiate(solved(Use.Target).Type, nullptr);
  } else {
    Instance = Pools.instantiate(solved(Use.Target).Type, [&](NodeId Generic) {
      Predicates->copyFrom(Generic);
    });
    if (Instance)
      Predicates->attachCopies(asker(Item));
  }
  return {Instance, Terms.build(Use.Type)};
}

bool Machine::equate(Sides Both) {
  if (!Both.Found)
    return C.Failed.raise({FailureKind::TooMuchMemory});
  if (LLVM_UNLIKELY(C.Watcher))
    C.Watcher->equating(C.Graph.find(Both.Found), C.Graph.find(Both.Expected));
  Equations.post(Both.Found, Both.Expected);
  return Predicates ? Predicates->run() : Equations.run();
}

bool Machine::leave() {
  if (Frames.empty()) {
    Now.Done = true;
    return leavePool({}, /*IsComplete=*/true);
  }
  Frame Left = pop();
  if (Left.Use)
    return equate(sidesOfUse(Left.Use));
  return Doc.kind(Left.Item) == ItemKind::Let
             ? leaveLet(Left)
             : leavePool(Left.Item, /*IsComplete=*/true);
}

bool Machine::leaveLet(const Frame &Left) {
  Scheme Head = Doc.scheme(Left.Item);
  bool IsBroken = Left.State == Health::Broken;
  SmallVector<NodeId> Types;
  for (BindingId Bound : Head.Bindings) {
    Types.push_back(IsBroken ? C.Graph.add({Descriptor::FlexibleHead,
                                            VarId().index(), Pools.rank()})
                             : Terms.build(Doc.binding(Bound).Type));
    Bindings.editOrAdd(Bound.index()) = {Types.back(), Left.State};
  }
  if (!IsBroken)
    Pools.restrict(Types, Head.Mode);
  return leavePool(Left.Item, /*IsComplete=*/!IsBroken);
}

/// \p Binder is none for the outermost pool.
bool Machine::leavePool(ItemId Binder, bool IsComplete) {
  if (!Pools.settle(Predicates ? Predicates->youngDependents()
                               : DependentsMap()))
    return false;
  Now.Settled += Pools.youngCount();
  if (Binder)
    for (VarId Variable : Doc.rigidOf(Binder))
      if (NodeId Rigid = C.Graph.find(nodeOf(Variable));
          C.Graph[Rigid].Level != Pools.rank())
        return C.Failed.raise(
            {.Kind = FailureKind::Escape, .Left = Rigid, .Earlier = Binder});
  if (Predicates && !Predicates->leave(IsComplete))
    return false;
  Pools.leave(/*Generalizes=*/Binder && Doc.kind(Binder) == ItemKind::Let);
  return true;
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

void Machine::push(const Frame &Entered) {
  Frames.push(Entered);
  Now.End = Entered.End;
}

Machine::Frame Machine::pop() {
  Frame Left = Frames.pop();
  Now.End = Frames.empty() ? ItemId(Doc.items().size()) : Frames.back().End;
  if (Left.Use) {
    Now.Next = Left.Use.next();
    if (Now.OutermostUse == Left.Use)
      Now.OutermostUse = {};
  }
  return Left;
}

Machine::Upcoming Machine::upcoming() const {
  if (Now.Next != Now.End)
    return {Now.Next, false};
  return {Frames.empty() ? ItemId() : Frames.back().Item, true};
}

ItemId Machine::whereStopped() const {
  if (Doc.items().empty())
    return {};
  return asker(std::min(Now.Started, ItemId(Doc.items().size() - 1)));
}

inline bool Machine::advance() {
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
  if (Frames.empty())
    Now.End = ItemId(Doc.items().size());
  for (uint64_t Enough = Now.Steps + Count;
       !Frames.empty() || (Now.Steps < Enough && Now.Next != Now.End);
       ++Now.Steps)
    if (!advance())
      return false;
  return true;
}

bool Machine::step() { return runTo(Now.Steps + 1); }

Machine::Sides Machine::buildSides() {
  auto [Item, Leaves] = upcoming();
  if (Leaves)
    return Item && Frames.back().Use ? sidesOfUse(pop().Use) : Sides();
  if (Doc.kind(Item) == ItemKind::Equation)
    return {Terms.build(Doc.equation(Item).Found),
            Terms.build(Doc.equation(Item).Expected)};
  if (Doc.kind(Item) != ItemKind::Instantiation)
    return {};
  BindingId Target = Doc.instantiation(Item).Target;
  return Target && !hasBlockToRun(Doc, Doc.binder(Target)) ? sidesOfUse(Item)
                                                           : Sides();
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
        !Left.Use && !leavePool(Left.Item, /*IsComplete=*/false))
      return false;
  Now.Done = true;
  return leavePool({}, /*IsComplete=*/false);
}

void Machine::spoil(Health State) {
  // The frames around a spoilt one are spoilt already. A `forall` or a `def`
  // is marked only so that this loop can stop at it.
  for (uint32_t I = Frames.size(); I-- > 0 && Frames[I].State < State;)
    Frames.edit(I).State = State;
}

void Machine::recover() {
  spoil(Health::Broken);
  ++Now.Steps;
  if (Now.Next != Now.End) {
    Now.Next = Doc.after(Now.Next);
    return;
  }
  // What remains of leaving a scope is no more than closeAll() has checked.
  [[maybe_unused]] bool Holds = true;
  if (Frames.empty())
    Holds = closeAll();
  else if (Frame Left = pop(); !Left.Use)
    Holds = Doc.kind(Left.Item) == ItemKind::Let
                ? leaveLet(Left)
                : leavePool(Left.Item, /*IsComplete=*/false);
  assert(Holds && "the constraint before a failing step has a solution");
}

} // namespace prenex::solver
