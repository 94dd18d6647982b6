//===- CanonicalTypes.cpp - Solved types, written back --------------------===//

#include "Solver/Modules/CanonicalTypes.h"

#include "Solver/Results/TypePrinter.h"

using namespace llvm;

namespace prenex::solver {
namespace {

/// Types with more nodes than this, as trees, are written with their sharing.
constexpr uint32_t LargestTree = 300;
/// Sorting rows that share their rests, and telling long cycles apart, are
/// quadratic. Past this much of either, the rest stays as the solver has it.
constexpr size_t MostWork = 2'000'000;

class Canonicalizer {
public:
  Canonicalizer(Machine &M, ArrayRef<NodeId> Given, Sharing How)
      : Graph(M.context().Graph), Doc(Graph.document()), How(How) {
    ResultNames Unused(Graph);
    if (How == Sharing::AsSolved)
      Aliased = TypePrinter(M, Unused).aliasedClasses(Given);
    for (NodeId Root : Given)
      Roots.push_back(partFor(Root));
    while (!Unread.empty())
      read(Unread.pop_back_val());
    if (How == Sharing::Canonical)
      mergeEqualParts();
  }

  SmallVector<TypeId> write(Builder &B,
                            function_ref<TypeId(NodeId)> VariableFor);

private:
  struct Part {
    /// None for a variable.
    ConstructorId Head;
    NodeId Root;
    SmallVector<uint32_t, 2> Arguments = {};
  };
  struct Walk {
    /// Arguments first, but for those that lead back.
    std::vector<uint32_t> Order;
    /// By part.
    std::vector<uint32_t> Uses;
    std::vector<bool> IsLedBackTo;
  };

  uint32_t partFor(NodeId Node) {
    NodeId Root = Graph.find(Node);
    auto [Entry, IsNew] = ByRoot.try_emplace(Root, Parts.size());
    if (IsNew) {
      Parts.push_back(
          {Graph[Root].isVariable() ? ConstructorId() : Graph[Root].Head,
           Root});
      Unread.push_back(Entry->second);
    }
    return Entry->second;
  }
  void read(uint32_t Index);
  void readRow(uint32_t Index);
  Walk walk() const;
  void mergeEqualParts();

  TypeGraph &Graph;
  const Document &Doc;
  Sharing How;
  std::vector<Part> Parts;
  SmallVector<uint32_t> Roots, Unread;
  DenseMap<NodeId, uint32_t> ByRoot;
  /// Sorted. A row is not read past one of these.
  std::vector<NodeId> Aliased;
  size_t Work = 0;
};

void Canonicalizer::read(uint32_t Index) {
  const Descriptor &Class = Graph[Parts[Index].Root];
  if (Graph.isField(Class) && Work < MostWork)
    return readRow(Index);
  for (NodeId Argument : Graph.arguments(Class)) {
    uint32_t Read = partFor(Argument);
    Parts[Index].Arguments.push_back(Read);
  }
}

/// Sorts its fields, and leaves out those that say what its `every` does.
void Canonicalizer::readRow(uint32_t Index) {
  SmallVector<NodeId> Fields;
  NodeId End = Parts[Index].Root;
  for (;
       Graph.isField(Graph[End]) &&
       (Fields.empty() || !binary_search(Aliased.begin(), Aliased.end(), End));
       End = Graph.rest(End), ++Work)
    Fields.push_back(End);
  stable_sort(Fields, [&](NodeId A, NodeId B) {
    return Doc.name(Graph[A].Head) < Doc.name(Graph[B].Head);
  });
  auto IsFiller = [&](NodeId Type) {
    if (How == Sharing::AsSolved ||
        Graph.kind(Graph[End]) != ConstructorKind::Every)
      return false;
    NodeId Filler = Graph.find(Graph.argument(Graph[End].First));
    return Type == Filler ||
           (!Graph[Type].isVariable() && Graph.arity(Graph[Type]) == 0 &&
            Graph[Type].Head == Graph[Filler].Head);
  };
  std::optional<Part> Row;
  for (NodeId Field : reverse(Fields)) {
    ConstructorId Label = Graph[Field].Head;
    if ((!Row || Row->Head != Label) && IsFiller(Graph.fieldType(Field)))
      continue;
    uint32_t Rest = Row ? Parts.size() : partFor(End);
    if (Row)
      Parts.push_back(*Row);
    Row = {Label, Field, {partFor(Graph.fieldType(Field)), Rest}};
  }
  Parts[Index] = Row ? *Row : Part{Graph[End].Head, End};
  if (!Row)
    Unread.push_back(Index);
}

Canonicalizer::Walk Canonicalizer::walk() const {
  Walk Found{
      {}, std::vector<uint32_t>(Parts.size()), std::vector<bool>(Parts.size())};
  std::vector<bool> IsOnPath(Parts.size());
  SmallVector<std::pair<uint32_t, ArrayRef<uint32_t>>> Path{{0, Roots}};
  while (Path.size() > 1 || !Path.back().second.empty()) {
    auto &[Inner, Rest] = Path.back();
    if (Rest.empty()) {
      IsOnPath[Found.Order.emplace_back(Inner)] = false;
      Path.pop_back();
      continue;
    }
    uint32_t Next = Rest.front();
    Rest = Rest.drop_front();
    if (IsOnPath[Next])
      Found.IsLedBackTo[Next] = true;
    if (Found.Uses[Next]++ == 0) {
      IsOnPath[Next] = true;
      Path.emplace_back(Next, Parts[Next].Arguments);
    }
  }
  return Found;
}

/// Finite parts are compared once, from the leaves up. The others start as one
/// group, which is split by their arguments' groups until it splits no more.
void Canonicalizer::mergeEqualParts() {
  constexpr uint32_t Undecided = UINT32_MAX;
  // By part, the first of its group.
  std::vector<uint32_t> Groups(Parts.size(), Undecided), Infinite;
  std::map<SmallVector<uint32_t>, uint32_t> ByShape;
  auto GroupOf = [&](uint32_t Index) {
    const Part &Own = Parts[Index];
    SmallVector<uint32_t> Shape{Own.Head.index(),
                                Own.Head ? 0 : Own.Root.index()};
    for (uint32_t Argument : Own.Arguments)
      Shape.push_back(Groups[Argument]);
    return ByShape.try_emplace(std::move(Shape), Index).first->second;
  };
  for (uint32_t Index : walk().Order)
    if (any_of(Parts[Index].Arguments,
               [&](uint32_t Each) { return Groups[Each] == Undecided; }))
      Infinite.push_back(Index);
    else
      Groups[Index] = GroupOf(Index);

  for (size_t Before = 0; !Infinite.empty(); Before = ByShape.size()) {
    ByShape.clear();
    bool IsTooLong = (Work += Infinite.size()) > MostWork;
    std::vector<uint32_t> Split;
    Split.reserve(Infinite.size());
    for (uint32_t Index : Infinite)
      Split.push_back(IsTooLong ? Index : GroupOf(Index));
    for (auto [Index, Group] : zip(Infinite, Split))
      Groups[Index] = Group;
    if (IsTooLong || ByShape.size() == Before)
      break;
  }
  for (Part &Each : Parts)
    for (uint32_t &Argument : Each.Arguments)
      Argument = Groups[Argument];
  for (uint32_t &Root : Roots)
    Root = Groups[Root];
}

SmallVector<TypeId>
Canonicalizer::write(Builder &B, function_ref<TypeId(NodeId)> VariableFor) {
  Walk Found = walk();
  std::vector<uint32_t> Sizes(Parts.size(), 1);
  auto SizeOf = [&](ArrayRef<uint32_t> Together) {
    uint32_t Size = 0;
    for (uint32_t Index : Together)
      Size = std::min(Size + Sizes[Index], LargestTree + 1);
    return Size;
  };
  for (uint32_t Index : Found.Order)
    Sizes[Index] += SizeOf(Parts[Index].Arguments);
  bool IsLarge = SizeOf(Roots) > LargestTree;

  std::vector<TypeId> Written(Parts.size());
  for (uint32_t Index : Found.Order)
    if (!Parts[Index].Head)
      Written[Index] = VariableFor(Parts[Index].Root);
    else if (Found.IsLedBackTo[Index] || (IsLarge && Found.Uses[Index] > 1 &&
                                          !Parts[Index].Arguments.empty()))
      Written[Index] = B.fresh();
  auto WrittenAs = [&](ArrayRef<uint32_t> Indices) {
    return to_vector(
        map_range(Indices, [&](uint32_t Each) { return Written[Each]; }));
  };
  for (uint32_t Index : Found.Order) {
    if (!Parts[Index].Head)
      continue;
    TypeId Type = constructLike(Doc, Parts[Index].Head,
                                WrittenAs(Parts[Index].Arguments), B);
    if (Written[Index])
      B.eq(Written[Index], Type);
    else
      Written[Index] = Type;
  }
  return WrittenAs(Roots);
}

} // namespace

TypeId constructLike(const Document &From, ConstructorId Head,
                     ArrayRef<TypeId> Arguments, Builder &B) {
  switch (From.constructor(Head).Kind) {
  case ConstructorKind::Field:
    return B.field(B.name(From.name(Head)), Arguments[0], Arguments[1]);
  case ConstructorKind::EmptyRow:
    return B.emptyRow();
  case ConstructorKind::Every:
    return B.every(Arguments[0]);
  default:
    return B.type(From.name(Head), Arguments);
  }
}

SmallVector<TypeId> writeTypes(Machine &M, ArrayRef<NodeId> Roots, Sharing How,
                               Builder &B,
                               function_ref<TypeId(NodeId)> VariableFor) {
  return Canonicalizer(M, Roots, How).write(B, VariableFor);
}

} // namespace prenex::solver
