//===- Solution.cpp - Recording a run as a solution -----------------------===//
//
// What an item's types come to is known only at the end. So the Recorder fills
// the tables with nodes of the machine, and with a predicate for each time that
// one is asked; then the Numbering puts classes for both.
//
//===----------------------------------------------------------------------===//

#include "prenex/Solver/Solution.h"

#include "IR/Document/Paths.h"
#include "Solver/Errors/Messages.h"
#include "Solver/Errors/Search.h"
#include "Solver/Results/ErrorTypes.h"
#include "prenex/Solver/Session.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {

static constexpr uint32_t Never = UINT32_MAX;

class Solution::Recorder final : Observer {
public:
  Recorder(Machine &M, Solution &S)
      : Doc(M.context().Doc), S(S), M(M), Graph(M.context().Graph) {
    S.FirstOwnItem = Doc.tables().Own.Items;
    S.FirstOwnVariable = Doc.tables().Own.Variables;
    S.FirstOfItem.assign(Doc.ownItems().size(), Never);
    S.FirstOfVariable.assign(Doc.variableCount() - S.FirstOwnVariable, Never);
  }

  bool run(ArrayRef<TypeError> Errors) {
    if (!Errors.empty())
      Failing = findFailingSteps(M);
    SaveAndRestore<Observer *> Watching(M.context().Watcher, this);
    addVariables({}, Doc.free());
    while (!M.isDone() && M.steps() < Failing.End) {
      auto [Item, Leaves] = M.upcoming();
      Current = {};
      Stepping = Item;
      if (S.Errors.size() < Errors.size() &&
          Errors[S.Errors.size()].Step == M.steps())
        recordError();
      if (!Leaves && Failing.contains(M.steps()))
        M.recover();
      else if (!(Leaves ? leave(Item) : enter(Item)))
        return false;
      if (!M.context().fitsMemory(Bytes +
                                  Undone.Copies.size() * sizeof(SolvedType)))
        return false;
    }
    S.Errors.resize(Errors.size());
    M.context().Watcher = nullptr;
    addWrittenSchemes();
    for (ItemId Item : Doc.ownItems())
      for (ArrayRef<VarId> Bound : {Doc.rigidOf(Item), Doc.flexibleOf(Item)})
        for (VarId Variable : Bound)
          if (firstOf(Variable) == Never)
            addVariable({{Item}, Variable, {}});
    return true;
  }

  ErrorTypes Undone;

private:
  /// What is not the document's own has no index of first occurrences.
  uint32_t &firstOf(ItemId Item) {
    return Doc.isOwn(Item) ? S.FirstOfItem[Item.index() - S.FirstOwnItem]
                           : Unindexed;
  }
  uint32_t &firstOf(VarId Variable) {
    return Variable.index() >= S.FirstOwnVariable
               ? S.FirstOfVariable[Variable.index() - S.FirstOwnVariable]
               : Unindexed;
  }

  void recordError() {
    // With an observer, each constant that is written is a node of its own.
    Observer Idle;
    SaveAndRestore<Observer *> Watching(M.context().Watcher, &Idle);
    S.Errors.push_back(Undone.record(M));
  }

  Occurrence here(ItemId Item) const {
    return {Item, OpenUses.empty() ? SolvedInstId() : OpenUses.back()};
  }

  template <typename Entry>
  uint32_t add(std::vector<Entry> &Table, Entry Added, uint32_t &First) {
    First = std::min<uint32_t>(First, Table.size());
    Bytes += sizeof(Entry);
    Table.push_back(std::move(Added));
    return Table.size() - 1;
  }
  void addVariable(const SolvedVariable &Added) {
    add(S.Variables, Added, firstOf(Added.Variable));
  }
  void addVariables(ItemId Binder, ArrayRef<VarId> Variables) {
    for (VarId Variable : Variables)
      addVariable({here(Binder), Variable, provisional(M.nodeOf(Variable))});
  }
  SolvedScheme &addScheme(ItemId Binder) {
    LatestScheme[Binder] =
        SolvedSchemeId(add(S.Schemes, {here(Binder)}, firstOf(Binder)));
    return S.Schemes.back();
  }
  /// One of an earlier document is added when it is first used. If it is as
  /// written, it stays empty until the run is over: making its nodes binds its
  /// variables, which the present step needs.
  SolvedSchemeId schemeOf(ItemId Binder) {
    if (!LatestScheme.count(Binder)) {
      addScheme(Binder).Within = {};
      YoungVariables.clear();
      if (Doc.kind(Binder) == ItemKind::Let)
        readScheme(S.Schemes.back());
      else
        Unwritten.push_back(LatestScheme[Binder]);
    }
    return LatestScheme[Binder];
  }
  void writeScheme(SolvedScheme &Written) {
    if (NodeId Type = M.generalizeAsWritten(Written.Item))
      Written.Types.push_back(provisional(Type));
    for (VarId Variable : Doc.flexibleOf(Written.Item))
      Written.Quantified.push_back(provisional(M.nodeOf(Variable)));
  }
  /// Until now, what is replaced in a scheme as written has been its position.
  void addWrittenSchemes() {
    for (SolvedSchemeId Scheme : Unwritten)
      writeScheme(S.Schemes[Scheme.index()]);
    auto Name = [&](auto &Substitution, SolvedSchemeId Scheme) {
      for (Replacement<SolvedTypeId> &Each : Substitution)
        Each.For = S[Scheme].Quantified[Each.For.index()];
    };
    for (SolvedInst &Use : S.Insts)
      if (Doc.kind(S[Use.Scheme].Item) == ItemKind::Def)
        Name(Use.Substitution, Use.Scheme);
    for (SolvedPredicate &Each : S.Predicates)
      if (Each.Instance)
        Name(Each.Substitution, LatestScheme[Each.Instance]);
  }
  SolvedPredicateId addPredicate(const Obligation &Of) {
    SolvedPredicate Added{Of.Of, {}};
    for (NodeId Argument : M.predicates()->arguments(Of))
      Added.Arguments.push_back(provisional(Argument));
    Bytes += sizeof(Added);
    S.Predicates.push_back(std::move(Added));
    return SolvedPredicateId(S.Predicates.size() - 1);
  }

  bool enter(ItemId Item) {
    ItemKind Kind = Doc.kind(Item);
    if (Kind == ItemKind::Instantiation)
      return use(Item);
    if (!M.step())
      return false;
    if (Kind == ItemKind::Let) {
      addScheme(Item);
    } else if (has(Doc, Item, HasScheme)) {
      writeScheme(addScheme(Item));
    }
    addVariables(Item, Doc.rigidOf(Item));
    if (Kind != ItemKind::Substitution)
      addVariables(Item, Doc.flexibleOf(Item));
    return true;
  }

  bool use(ItemId Item) {
    BindingId Target = Doc.instantiation(Item).Target;
    if (!Target)
      return M.step();
    ItemId Binder = Doc.binder(Target);
    SolvedSchemeId Scheme = schemeOf(Binder);
    Compounds.clear();
    Current = SolvedInstId(add(S.Insts, {here(Item), Scheme}, firstOf(Item)));
    size_t Depth = M.frames().size();
    if (!M.step())
      return false;
    if (Doc.kind(Binder) == ItemKind::Def)
      for (const auto &Variable : enumerate(Doc.flexibleOf(Binder)))
        S.Insts.back().Substitution.push_back(
            {SolvedTypeId(Variable.index()),
             provisional(M.nodeOf(Variable.value()))});
    if (M.frames().size() > Depth)
      OpenUses.push_back(Current);
    return true;
  }

  bool leave(ItemId Binder) {
    if (Binder && Doc.kind(Binder) == ItemKind::Def)
      Current = OpenUses.pop_back_val();
    if (Failing.contains(M.steps()))
      M.recover();
    else if (!M.step())
      return false;
    if (Binder && Doc.kind(Binder) == ItemKind::Let)
      readScheme(S.Schemes[LatestScheme[Binder].index()]);
    return true;
  }

  /// Right after a `let` is left, all that is generic in its types is its own.
  void readScheme(SolvedScheme &Let) {
    SmallVector<NodeId> Round;
    for (BindingId Bound : Doc.scheme(Let.Item).Bindings)
      Let.Types.push_back(
          provisional(Round.emplace_back(M.solved(Bound).Type)));
    DenseSet<NodeId> Seen;
    Compounds.clear();
    while (!Round.empty()) {
      SmallVector<NodeId> Rest(Round.rbegin(), Round.rend());
      for (Round.clear(); !Rest.empty();) {
        NodeId Root = Graph.find(Rest.pop_back_val());
        if (!Graph[Root].isGeneric() || !Seen.insert(Root).second)
          continue;
        append_range(Rest, reverse(Graph.arguments(Graph[Root])));
        if (!Graph[Root].isVariable())
          continue;
        Let.Quantified.push_back(provisional(Root));
        for (const Obligation &Open : openOn(Root)) {
          Let.Predicates.push_back(addPredicate(Open));
          append_range(Round, M.predicates()->arguments(Open));
        }
      }
    }
    for (NodeId Root : YoungVariables)
      if (Graph[Root].isGeneric() && !Seen.contains(Root))
        Let.Local.push_back(provisional(Root));
  }

  SmallVector<Obligation> openOn(NodeId Root) {
    SmallVector<Obligation> Open;
    if (const PredicateStore *Store = M.predicates())
      for (PredicateId Id : Store->mentioning(Root, Compounds))
        Open.push_back((*Store)[Id]);
    return Open;
  }

  void ranked(ArrayRef<NodeId> Classes) override {
    YoungVariables.clear();
    copy_if(Classes, std::back_inserter(YoungVariables),
            [&](NodeId Root) { return Graph[Root].isVariable(); });
  }

  void choseBranch(ItemId Case, NodeId Subject, BranchKind Kind,
                   ItemId Branch) override {
    add(S.Cases, {here(Case), provisional(Subject), Kind, Branch},
        firstOf(Case));
    if (Branch)
      addVariables(Branch, Doc.flexibleOf(Branch));
  }

  void matched(ArrayRef<uint32_t> ByParameter) override {
    static_assert(SolvedCall::Defaulted == ArgumentMatch::Defaulted &&
                  SolvedCall::Postponed == ArgumentMatch::Postponed);
    add(S.Calls, {here(Stepping), ByParameter}, firstOf(Stepping));
  }

  void equating(NodeId Found, NodeId) override {
    if (Current)
      S.Insts[Current.index()].Type = provisional(Found);
  }

  void copied(NodeId Generic, NodeId Copy) override {
    if (!Graph[Generic].isVariable())
      return;
    SolvedInst &Use = S.Insts[Current.index()];
    Use.Substitution.push_back({provisional(Generic), provisional(Copy)});
    for (const Obligation &Open : openOn(Generic))
      Use.Predicates.push_back({addPredicate(Open), {}});
    CopiesAsked = 0;
  }

  void asked(const Obligation &New) override {
    SolvedPredicateId Added = addPredicate(New);
    if (New.Parent) {
      S.Predicates[Woken.index()].Context.push_back(Added);
    } else if (Current) {
      S.Insts[Current.index()].Predicates[CopiesAsked++].Is = Added;
    } else {
      add(S.Holds, {here(New.Stated), Added}, firstOf(New.Stated));
      if (!OpenUses.empty() && Doc.kind(New.Stated) == ItemKind::Holds)
        S.Insts[OpenUses.back().index()].Predicates.push_back({{}, Added});
    }
  }

  void waking(PredicateId Id) override {
    Woken = addPredicate((*M.predicates())[Id]);
  }

  void choseInstance(ItemId Instance) override {
    schemeOf(Instance);
    SolvedPredicate &Chosen = S.Predicates[Woken.index()];
    ArrayRef<VarId> Variables = Doc.flexibleOf(Instance);
    Chosen.Instance = Instance;
    for (SmallVector<TypeId> Rest(Doc.predicate(Instance).Arguments.rbegin(),
                                  Doc.predicate(Instance).Arguments.rend());
         !Rest.empty();) {
      TypeId Next = Rest.pop_back_val();
      if (!Next.isVariable())
        append_range(Rest, reverse(Doc.arguments(Next)));
      else if (SolvedTypeId Own(find(Variables, Next.variable()) -
                                Variables.begin());
               none_of(Chosen.Substitution,
                       [&](auto Each) { return Each.For == Own; }))
        Chosen.Substitution.push_back(
            {Own, provisional(M.nodeOf(Next.variable()))});
    }
  }

  void entailed(PredicateId Derived, PredicateId Given,
                ArrayRef<NameId> Steps) override {
    SolvedPredicateId From = addPredicate((*M.predicates())[Given]),
                      Added = addPredicate((*M.predicates())[Derived]);
    S.Predicates[Added.index()].From = From;
    S.Predicates[Added.index()].Steps = Steps;
  }

  void defaulted(NodeId Variable, NodeId Type) override {
    SolvedDefault Taken{here(Stepping), provisional(Type)};
    for (PredicateId Id : M.predicates()->openOn(Variable))
      Taken.Predicates.push_back(addPredicate((*M.predicates())[Id]));
    Bytes += sizeof(Taken);
    S.Defaults.push_back(std::move(Taken));
  }

  const Document &Doc;
  Solution &S;
  Machine &M;
  TypeGraph &Graph;
  FailingSteps Failing{.Steps = {}, .End = UINT64_MAX};
  uint32_t Unindexed = 0;
  /// What the tables take, which counts against the limit on memory.
  size_t Bytes = 0;
  DenseMap<ItemId, SolvedSchemeId> LatestScheme;
  SmallVector<SolvedSchemeId> Unwritten;
  /// The uses whose `def`'s block is being solved.
  SmallVector<SolvedInstId> OpenUses;
  /// The use that the present step belongs to, if any, and how many of its
  /// predicates have been asked.
  SolvedInstId Current;
  uint32_t CopiesAsked = 0;
  ItemId Stepping;
  SolvedPredicateId Woken;
  SmallVector<NodeId> YoungVariables;
  /// Those of the scheme that is being read or copied that have been met.
  DenseSet<PredicateId> Compounds;
};

/// Numbers the classes in the order in which the tables mention them.
class Solution::Numbering {
public:
  Numbering(Machine &M, ArrayRef<SolvedType> Undone, Solution &S)
      : Graph(M.context().Graph), Store(M.predicates()), Undone(Undone), S(S) {}

  void run() {
    for (SolvedVariable &Each : S.Variables)
      renumber(Each.Type);
    mergePredicates();
    for (SolvedScheme &Each : S.Schemes)
      renumberAll(Each.Types, Each.Quantified, Each.Predicates, Each.Local);
    for (SolvedInst &Each : S.Insts) {
      renumber(Each.Type);
      renumberAll(Each.Substitution, Each.Predicates);
    }
    for (SolvedCase &Each : S.Cases)
      renumber(Each.Subject);
    for (SolvedHolds &Each : S.Holds)
      renumber(Each.Predicate);
    for (SolvedDefault &Each : S.Defaults) {
      renumber(Each.Type);
      renumberAll(Each.Predicates);
    }
    for (SolvedError &Each : S.Errors) {
      renumber(Each.Sides);
      renumberAll(Each.Clashes);
      renumber(Each.Subject);
    }
    // The table of types is the queue of those whose arguments are to do.
    for (size_t Next = 0; Next < S.Types.size(); ++Next) {
      auto Arguments = std::move(S.Types[Next].Arguments);
      renumberAll(Arguments);
      S.Types[Next].Arguments = std::move(Arguments);
    }
  }

private:
  void mergePredicates() {
    std::map<std::pair<RelationId, SmallVector<SolvedTypeId, 2>>,
             SolvedPredicateId>
        BySubject;
    for (SolvedPredicate &Asked : std::exchange(S.Predicates, {})) {
      renumberAll(Asked.Arguments, Asked.Substitution);
      SmallVector<SolvedTypeId, 2> Key = Asked.Arguments;
      if (Store->domainOf(Asked.Of).determinesResults())
        Key.resize(1);
      auto [Entry, IsNew] =
          BySubject.try_emplace({Asked.Of, Key}, S.Predicates.size());
      OfAsked.push_back(Entry->second);
      // What it follows from came just before it.
      renumber(Asked.From);
      if (Asked.From == Entry->second)
        Asked.From = {};
      if (IsNew)
        S.Predicates.push_back(std::move(Asked));
      else if (Asked.Instance || !Asked.Context.empty() ||
               (Asked.From && !S.Predicates[Entry->second.index()].Instance))
        S.Predicates[Entry->second.index()] = std::move(Asked);
    }
    for (SolvedPredicate &Each : S.Predicates)
      renumberAll(Each.Context);
  }

  void renumber(SolvedTypeId &Type) {
    if (!Type)
      return;
    bool IsUndone = Type.index() >= ErrorTypes::FirstId;
    NodeId Root =
        IsUndone ? NodeId(Type.index()) : Graph.find(NodeId(Type.index()));
    bool IsConstant =
        !IsUndone && !Graph[Root].isVariable() && Graph.arity(Graph[Root]) == 0;
    SolvedTypeId &Number =
        IsConstant ? OfConstant[Graph[Root].Head] : OfRoot[Root];
    if (!Number) {
      Number = SolvedTypeId(S.Types.size());
      S.Types.push_back(IsUndone ? Undone[Type.index() - ErrorTypes::FirstId]
                                 : typeOf(Graph[Root]));
    }
    Type = Number;
  }
  void renumber(SolvedError::Pair &Both) {
    renumber(Both.Found);
    renumber(Both.Expected);
  }
  void renumber(SolvedPredicateId &Predicate) {
    if (Predicate)
      Predicate = OfAsked[Predicate.index()];
  }
  template <typename IdT> void renumber(Replacement<IdT> &Pair) {
    renumber(Pair.For);
    renumber(Pair.Is);
  }
  template <typename... Lists> void renumberAll(Lists &...All) {
    (for_each(All, [this](auto &Each) { this->renumber(Each); }), ...);
  }

  SolvedType typeOf(const Descriptor &Class) const {
    using enum SolvedType::Kind;
    if (Class.isVariable())
      return {Class.isGeneric() ? Quantified : Class.isRigid() ? Rigid : Open};
    SolvedType Type{Constructed, Class.Head};
    for (NodeId Argument : Graph.arguments(Class))
      Type.Arguments.push_back(provisional(Argument));
    return Type;
  }

  TypeGraph &Graph;
  const PredicateStore *Store;
  ArrayRef<SolvedType> Undone;
  Solution &S;
  DenseMap<NodeId, SolvedTypeId> OfRoot;
  DenseMap<ConstructorId, SolvedTypeId> OfConstant;
  std::vector<SolvedPredicateId> OfAsked;
};

Expected<Solution> Solution::record(Machine &M, const Result &Solved) {
  ScopedRollback Run(M.context().Undo);
  Solution S;
  Recorder Recording(M, S);
  if (!Recording.run(Solved.Errors))
    return describeMissingSolution(M);
  Numbering(M, Recording.Undone.Copies, S).run();
  return S;
}

Expected<Solution> Solution::of(const Document &Doc,
                                const SolveOptions &Options) {
  return of(Doc, Options, Result());
}

Expected<Solution> Solution::of(const Document &Doc,
                                const SolveOptions &Options,
                                const Result &Solved) {
  if (std::optional<Flaw> What = Options.Predicates.check(Doc))
    return inputError({describe(*What)});
  Machine M(Doc, Options);
  return record(M, Solved);
}

Expected<Solution> Solution::of(Session &Open, const Result &Solved) {
  return record(Open.machine(), Solved);
}

} // namespace prenex
