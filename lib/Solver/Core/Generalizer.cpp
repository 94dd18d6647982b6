//===- Generalizer.cpp - Ranks, pools and schemes -------------------------===//

#include "Solver/Core/Generalizer.h"

using namespace llvm;

namespace prenex::solver {
namespace {

/// The marks of young classes while their pool is left. A generic class has
/// another use for its mark: the index of its latest copy.
enum Mark : uint32_t { Unmarked, Unvisited, OnPath, Visited, Checked };

} // namespace

Generalizer::Generalizer(Context &C)
    : C(C), Graph(C.Graph), Pools(C.Undo, OutermostRank + 1), Runs(C.Undo),
      Spare(C.Undo), Newest(C.Undo) {}

void Generalizer::addRun(Rank Level, uint32_t First, uint32_t Last) {
  if (First == Last)
    return;
  RunId Added = Spare.Runs ? Spare.Runs : RunId(Runs.push({}));
  Spare.Runs = Runs[Added.index()].Next;
  Runs.edit(Added.index()) = {First, Last,
                              std::exchange(Pools.edit(Level).Runs, Added)};
}

void Generalizer::enter() {
  addRun(rank(), Newest.First, Graph.size());
  Newest.First = Graph.size();
  Pools.push({Graph.size(), {}});
}

void Generalizer::restrict(ArrayRef<NodeId> Types, Generalize Mode) {
  // Lowering a class is enough: settle() takes its rank to all below it.
  auto Keep = [&](NodeId Root) {
    if (Graph[Root].Level != rank())
      return;
    Graph.edit(Root).Level = rank() - 1;
    if (C.Watcher)
      C.Watcher->restricted(Root);
  };
  if (Mode == Generalize::All)
    return;
  Young.clear();
  for (Worklist.assign(Types.begin(), Types.end()); !Worklist.empty();) {
    NodeId Root = Graph.find(Worklist.pop_back_val());
    if (Mode == Generalize::None)
      Keep(Root);
    if (Graph[Root].Level != rank() || Graph[Root].Mark != Unmarked)
      continue;
    Graph.edit(Root).Mark = Visited;
    Young.push_back(Root);
    for (const auto &Argument : enumerate(Graph.arguments(Graph[Root]))) {
      if (C.Doc.isCovariant(Graph[Root].Head, Argument.index()))
        Worklist.push_back(Argument.value());
      else
        Keep(Graph.find(Argument.value()));
    }
  }
  for (NodeId Root : Young)
    Graph.edit(Root).Mark = Unmarked;
}

inline void Generalizer::enlist(NodeId Root) {
  const Descriptor &Class = Graph[Root];
  if (Class.Level == GroundRank || Class.Mark != Unmarked)
    return;
  Graph.edit(Root).Mark = Unvisited;
  Young.push_back(Root);
  if (Class.Level < rank())
    Lowered.push_back({Class.Level, Root});
}

bool Generalizer::settle(const DependentsMap &Tied) {
  Young.clear();
  Lowered.clear();
  for (Run Members{Newest.First, Graph.size(), Pools.back().Runs};;
       Members = Runs[Members.Next.index()]) {
    for (uint32_t I = Members.First; I < Members.Last; ++I)
      enlist(Graph.find(NodeId(I)));
    Graph.Counts.Visits += Members.Last - Members.First;
    if (!Members.Next)
      break;
  }
  for (const auto &Entry : Tied)
    enlist(Entry.first);

  // Lowest rank first, so that the first visit to a class gives it its final
  // rank. Buckets by rank would cost as much as the nesting is deep.
  sort(Lowered);
  for (auto [Level, Root] : Lowered)
    if (!propagate(Root, Level, Tied))
      return false;
  for (NodeId Root : Young)
    if (Graph[Root].Mark == Unvisited && !propagate(Root, rank(), Tied))
      return false;
  return !std::exchange(HasCycle, false) || checkCycles(Tied);
}

inline void Generalizer::lower(NodeId Root, Rank Level, NodeId Parent) {
  if (Graph[Root].Level <= Level)
    return;
  Graph.edit(Root).Level = Level;
  if (C.Watcher)
    C.Watcher->lowered(Root, Parent);
}

inline void Generalizer::open(NodeId Root, Rank Level,
                              const DependentsMap &Tied) {
  Descriptor &Class = Graph.edit(Root);
  Class.Mark = OnPath;
  ArrayRef<NodeId> Children = Graph.arguments(Class);
  if (auto Found = Tied.empty() ? Tied.end() : Tied.find(Root);
      Found != Tied.end()) {
    Children = Found->second.Contained;
    for (NodeId Other : Found->second.Others) {
      Worklist.push_back(Graph.find(Other));
      lower(Worklist.back(), Level, Root);
    }
  }
  Path.push_back({Root, Class.isVariable() ? Class.Level : GroundRank,
                  Children.begin(), Children.end()});
}

bool Generalizer::failOnCycle(NodeId Reached) {
  C.Failed.raise({FailureKind::Cycle});
  for (const Visit &Step : Path)
    if (Step.Node == Reached || !C.Failed.Cycle.empty())
      C.Failed.Cycle.push_back(Step.Node);
  Path.clear();
  return false;
}

/// Walks the young classes below \p Root. On the way down none keeps a rank
/// above \p Level. On the way up a constructed type takes the highest rank of
/// its arguments, so that what holds nothing young is not copied.
bool Generalizer::propagate(NodeId Root, Rank Level,
                            const DependentsMap &Tied) {
  for (Worklist.assign(1, Root); !Worklist.empty();) {
    NodeId Start = Worklist.pop_back_val();
    if (Graph[Start].Mark == Unvisited)
      open(Start, Level, Tied);
    while (!Path.empty()) {
      Visit &Inner = Path.back();
      if (Inner.Next == Inner.End) {
        Descriptor &Class = Graph.edit(Inner.Node);
        Class.Mark = Visited;
        Class.Level = std::min(Class.Level, Inner.Highest);
        Path.pop_back();
        if (!Path.empty())
          Path.back().Highest = std::max(Path.back().Highest, Class.Level);
        continue;
      }
      NodeId Child = Graph.find(*Inner.Next++);
      lower(Child, Level, Inner.Node);
      if (Graph[Child].Mark == Unvisited) {
        open(Child, Level, Tied);
        continue;
      }
      if (Graph[Child].Mark == OnPath) {
        HasCycle = C.Doc.tellsCyclesApart();
        if (!HasCycle && !C.Options.RecursiveTypes)
          return failOnCycle(Child);
      }
      Inner.Highest = std::max(Inner.Highest, Graph[Child].Level);
    }
  }
  return true;
}

/// The children of \p Root that count towards a cycle that is an error.
ArrayRef<NodeId> Generalizer::mayNotLeadBack(NodeId Root,
                                             const DependentsMap &Tied) const {
  const Descriptor &Class = Graph[Root];
  if (C.Options.RecursiveTypes)
    return Graph.arguments(Class).take_back(Graph.isField(Class));
  if (auto Found = Tied.find(Root); Found != Tied.end())
    return Found->second.Contained;
  return Class.isVariable() || C.Doc.isRecursive(Class.Head)
             ? ArrayRef<NodeId>()
             : Graph.arguments(Class);
}

/// A second walk over the young classes, without the edges that allow a cycle.
bool Generalizer::checkCycles(const DependentsMap &Tied) {
  auto Open = [&](NodeId Root) {
    Graph.edit(Root).Mark = OnPath;
    ArrayRef<NodeId> Children = mayNotLeadBack(Root, Tied);
    Path.push_back({Root, GroundRank, Children.begin(), Children.end()});
  };
  for (NodeId Root : Young) {
    if (Graph[Root].Mark == Visited)
      Open(Root);
    while (!Path.empty()) {
      if (Path.back().Next == Path.back().End) {
        Graph.edit(Path.pop_back_val().Node).Mark = Checked;
        continue;
      }
      NodeId Child = Graph.find(*Path.back().Next++);
      if (Graph[Child].Mark == OnPath)
        return failOnCycle(Child);
      if (Graph[Child].Mark == Visited)
        Open(Child);
    }
  }
  return true;
}

void Generalizer::reopen() {
  for (NodeId Root : Young)
    Graph.edit(Root).Mark = Unmarked;
}

void Generalizer::leave(bool Generalizes) {
  Rank Left = rank();
  uint32_t FirstNode = Pools.back().FirstNode;
  for (RunId Freed = Pools.pop().Runs; Freed;)
    Freed = std::exchange(Runs.edit(Freed.index()).Next,
                          std::exchange(Spare.Runs, Freed));
  Newest.First = Graph.size();
  for (NodeId Root : Young) {
    Descriptor &Class = Graph.edit(Root);
    Class.Mark = Unmarked;
    if (Class.Level == Left) {
      if (Generalizes)
        Class.Level = GenericRank;
    } else if (Class.Level != GroundRank && Root.index() >= FirstNode) {
      // An older root is in an older pool already.
      addRun(Class.Level, Root.index(), Root.index() + 1);
    }
  }
  Graph.Counts.Generalizations += Generalizes;
}

/// See Abbreviations. Past a few nodes, the rest is shared as usual.
NodeId Generalizer::copyIfGround(NodeId Root, uint32_t FirstCopy) {
  constexpr uint32_t MostCopied = 64;
  Descriptor Class = Graph[Root];
  if (Class.Level != GroundRank ||
      Graph.size() - FirstCopy + Graph.arity(Class) > MostCopied)
    return Root;
  NodeId Made = Graph.add({Class.Head, Graph.argumentCount(), GroundRank});
  for (uint32_t I = 0, Arity = Graph.arity(Class); I < Arity; ++I)
    Graph.addArgument(Graph.argument(Class.First + I));
  if (NodeId Shown = C.Named.of(Root))
    C.Named.name(Made, Shown);
  return Made;
}

NodeId Generalizer::instantiate(NodeId Scheme,
                                function_ref<void(NodeId)> CopiedVariable) {
  uint32_t FirstCopy = Graph.size();
  auto Copy = [&](NodeId Node) {
    NodeId Root = Graph.find(Node);
    Descriptor Class = Graph[Root];
    if (!Class.isGeneric())
      return LLVM_UNLIKELY(C.Named.areKept()) ? copyIfGround(Root, FirstCopy)
                                              : Root;
    if (Class.Mark >= FirstCopy)
      return NodeId(Class.Mark);
    NodeId Made = Graph.add(
        Class.isVariable()
            ? Descriptor{Descriptor::FlexibleHead, VarId().index(), rank()}
            : Descriptor{Class.Head, Graph.argumentCount(), rank()});
    Graph.edit(Root).Mark = Made.index();
    for (uint32_t I = 0, Arity = Graph.arity(Class); I < Arity; ++I)
      Graph.addArgument(Graph.argument(Class.First + I));
    if (NodeId Shown =
            LLVM_UNLIKELY(C.Named.areKept()) ? C.Named.of(Root) : NodeId())
      C.Named.name(Made, Shown);
    if (LLVM_UNLIKELY(C.Watcher))
      C.Watcher->copied(Root, Made);
    if (CopiedVariable && Class.isVariable())
      CopiedVariable(Root);
    return Made;
  };

  // A copy starts with the original's arguments, and the table of arguments
  // is the queue of what remains to be copied.
  uint32_t Next = Graph.argumentCount();
  NodeId Instance = Copy(Scheme);
  for (; Next < Graph.argumentCount(); ++Next) {
    if (!C.fitsMemory())
      return {};
    Graph.setArgument(Next, Copy(Graph.argument(Next)));
  }
  Graph.Counts.Copies += Graph.size() - FirstCopy;
  return Instance;
}

} // namespace prenex::solver
