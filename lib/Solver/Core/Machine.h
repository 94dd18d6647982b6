//===- Machine.h - The solver proper, one step at a time --------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_MACHINE_H
#define PRENEX_LIB_SOLVER_CORE_MACHINE_H

#include "Solver/Core/Adapter.h"
#include "Solver/Core/EarlierClasses.h"
#include "Solver/Core/WaitingCases.h"

namespace prenex::solver {

/// How far an error has spoilt a `let` and its names. It only gets worse.
enum class Health : uint8_t {
  Sound,
  /// It uses a name that is not sound, so its types may be too general.
  Doubtful,
  /// It holds an error. Its names have the scheme ∀a.a, which fails no use.
  Broken,
};

/// Runs the items of a document in order. A step is one item, or the end of a
/// scope; the same steps always give the same state, so a step's number names
/// it across runs. All of the state can be rolled back through context().Undo.
class Machine {
public:
  /// A scope that is open: of a `let`, of a `forall`, of a `def` in use, or of
  /// a branch.
  struct Frame {
    ItemId Item;
    /// The item at which it ends.
    ItemId End;
    /// For a `def`, the `inst` that is using it.
    ItemId Use = {};
    /// Where to go on afterwards, unless that is at End.
    ItemId Resume = {};
    Health State = Health::Sound;
    /// The depth of the scope that cases are put off to: its own, but for a
    /// branch.
    uint32_t CaseDepth = 0;
    Choices::UseChain Uses = {};
  };
  /// The next step.
  struct Upcoming {
    /// None for the last step, which leaves the outermost pool.
    ItemId Item;
    /// Whether it leaves a frame. A case that was put off is an item like any.
    bool Leaves;
  };
  struct SolvedBinding {
    NodeId Type;
    Health State = Health::Sound;
  };
  /// What an item unifies. Found is none if making it has failed.
  struct Sides {
    NodeId Found, Expected;
  };

  /// An item with the hint `hole`, and its type.
  struct Hole {
    ItemId Item;
    NodeId Type;
  };

  /// It stands before the document's own items: in a session, it has passed
  /// over the earlier documents.
  Machine(const Document &Doc, const SolveOptions &Options);

  /// \name From one document of a session to the next
  /// @{
  /// Solves the items that are left, which must have a solution, and leaves
  /// open what the end of a document would decide: cases that wait, and
  /// defaults.
  void passOver();
  /// Follows passOver(). Call it while there is no snapshot.
  void prepareForOwnItems();
  /// Follows that.
  void beginOwnItems();
  /// The earlier variables that they have unified.
  llvm::ArrayRef<NodeId> unifiedEarlier() const { return Inherited.unified(); }
  /// Predicates before this one are those of earlier documents.
  PredicateId firstOwnPredicate() const { return Now.FirstOwnPredicate; }
  /// @}

  /// Between two items of the outermost block: the document has grown.
  void extendDocument() { Now.End = Now.DocumentEnd = Doc.items().limit(); }

  uint64_t steps() const { return Now.Steps; }
  bool isDone() const { return Now.Done; }
  Upcoming upcoming() const;
  /// Whether the block of a `def` is being solved.
  bool isInUse() const { return static_cast<bool>(Now.OutermostUse); }
  /// After a step has reached a limit: an item near where it was.
  ItemId whereStopped() const;

  /// A step that fails is not counted, and leaves context().Failed.
  bool step();
  /// Steps until \p Steps are done, or all.
  bool runTo(uint64_t Steps = UINT64_MAX);
  /// Makes at least \p Count steps, and more until no scope is open; but never
  /// the last step.
  bool runOutermostItems(uint64_t Count);
  /// Goes past a step that would fail, and marks the `let`s around it broken.
  void recover();
  /// The item that follows those done so far in the innermost scope.
  ItemId next() const { return Now.Next; }
  /// Leaves out the items from the upcoming one up to \p Item, which must not
  /// be past the end of its block.
  void jumpTo(ItemId Item) { Now.Next = Item; }
  /// Leaves every open scope, as if the document ended here. This makes the
  /// checks that have been put off, so it tells whether the constraint so far
  /// has a solution.
  bool closeAll();

  /// The upcoming step in two halves, for those who describe it. If it unifies
  /// nothing, the sides are none.
  Sides buildSides();
  /// Likewise, but with the callee of a `call` as it is.
  Sides buildWrittenSides();
  bool equate(Sides Both);

  /// Right after the step of a `def` or an `instance`: makes its variables
  /// generic nodes, and returns a `def`'s type over them. Its block is not
  /// solved, and nothing that follows is affected.
  NodeId generalizeAsWritten(ItemId Binder);

  /// Records the choices of this run in \p Log, or repeats those that it has;
  /// or neither, if it is null.
  void keepChoices(Choices *Log) { Kept = Log; }

  Context &context() { return C; }
  NodeId build(TypeId Written) { return Terms.build(Written); }
  Adapter &adapter() { return Adapt; }
  Generalizer &pools() { return Pools; }
  /// Null if the document has none.
  PredicateStore *predicates() const { return Predicates.get(); }
  llvm::ArrayRef<Hole> holes() const { return Holes.all(); }
  llvm::ArrayRef<Frame> frames() const { return Frames.all(); }
  NodeId nodeOf(VarId Variable) const { return Terms.nodeOf(Variable); }
  /// For the binding of a `let` that has been left.
  SolvedBinding solved(BindingId Bound) const {
    return Bindings.lookup(Bound.index());
  }

private:
  struct Registers {
    ItemId Next{0};
    /// The end of the innermost frame, or of the document.
    ItemId End;
    ItemId DocumentEnd;
    PredicateId FirstOwnPredicate{0};
    uint64_t Steps = 0;
    /// Classes looked at in pools. One that moves out a rank at a time is in
    /// many, so these count against the limit on steps too.
    uint64_t Settled = 0;
    bool Done = false;
    /// The `inst` that started the outermost `def` in use.
    ItemId OutermostUse = {};
    /// The value of Next when the latest step began.
    ItemId Started;
    /// Of the outermost block.
    Health State = Health::Sound;
  };

  void beginDocument(IdRange<ItemId> Items, llvm::ArrayRef<VarId> Free);
  void noteHole(ItemId Item);
  bool leaveOutermostPool(bool IsComplete);
  bool advance();
  bool run(ItemId Item);
  bool use(ItemId Item);
  bool useWithoutArrows(ItemId Item);
  bool beginCase(ItemId Case);
  bool choose(WaitingCases::Case Chosen, ItemId Resume, bool WasPutOff);
  bool leave();
  bool leaveLet(const Frame &Left);
  bool leavePool(ItemId Binder, bool IsComplete,
                 llvm::ArrayRef<NodeId> Types = {},
                 Health State = Health::Sound);
  Sides sidesOfUse(ItemId Item);
  Sides sidesOfEquation(ItemId Item);
  NodeId adapt(ItemId Item, Sides Written);
  void skolemize(uint32_t FirstNode);
  void push(Frame Entered);
  Frame pop();
  void spoil(Health State);
  uint32_t caseDepth() const {
    return Frames.empty() ? 0 : Frames.back().CaseDepth;
  }
  /// Whether the innermost scope ends here, but has cases to solve first.
  bool hasCaseToResume() const {
    return Waiting.hasAny(Frames.size()) && caseDepth() == Frames.size();
  }
  Choices::Key keyOf(ItemId Item) const {
    return {Frames.empty() ? Choices::UseChain() : Frames.back().Uses, Item};
  }
  const Choice *earlierChoice(ItemId Item) const {
    return Kept ? Kept->find(keyOf(Item)) : nullptr;
  }
  ItemId asker(ItemId Item) const {
    return Now.OutermostUse ? Now.OutermostUse : Item;
  }

  const Document &Doc;
  Context C;
  Generalizer Pools;
  Unifier Equations;
  TermBuilder Terms;
  Adapter Adapt;
  WaitingCases Waiting;
  EarlierClasses Inherited;
  std::unique_ptr<PredicateStore> Predicates;
  Restorable<Registers> Now;
  Undoable<Frame> Frames;
  Undoable<SolvedBinding> Bindings;
  /// The rigid variables that `skolemize` has made in the open pools.
  struct Skolem {
    NodeId Node;
    Rank MadeAt;
  };
  Undoable<Skolem> Skolems;
  Undoable<Hole> Holes;
  Choices *Kept = nullptr;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_MACHINE_H
