//===- InstanceTree.cpp - Finding the instances that fit a type -----------===//

#include "Solver/Predicates/InstanceTree.h"

using namespace llvm;

namespace prenex::solver {

using Form = Workspace::Form;

/// Calls \p Each for the places where \p Subject is a variable or \p Type has
/// no head. They have the same heads elsewhere.
static void visitLeaves(Workspace &Types, TypeId Subject, TypeRef Type,
                        function_ref<void(TypeId, TypeRef)> Each) {
  for (SmallVector<std::pair<TypeId, TypeRef>> Rest{{Subject, Type}};
       !Rest.empty();) {
    auto [Written, Solved] = Rest.pop_back_val();
    if (Written.isVariable() || Types.formOf(Solved) != Form::Constructed) {
      Each(Written, Solved);
      continue;
    }
    for (const auto &Argument : enumerate(Types.document().arguments(Written)))
      Rest.emplace_back(Argument.value(),
                        Types.argumentOf(Solved, Argument.index()));
  }
}

SmallDenseMap<VarId, TypeRef> bindingsOf(Workspace &Types, TypeId Subject,
                                         TypeRef Type) {
  SmallDenseMap<VarId, TypeRef> Bindings;
  visitLeaves(Types, Subject, Type, [&](TypeId Written, TypeRef Solved) {
    Bindings[Written.variable()] = Solved;
  });
  return Bindings;
}

/// Whether each variable of \p Type can be all that \p Subject has in its
/// places. As no variable repeats there, it is enough that each two of those
/// agree.
static bool areConsistent(Workspace &Types, TypeId Subject, TypeRef Type) {
  const Document &Doc = Types.document();
  SmallDenseMap<TypeRef, SmallVector<TypeId, 1>> Demands;
  SmallVector<std::pair<TypeId, TypeId>> Pairs;
  visitLeaves(Types, Subject, Type, [&](TypeId Written, TypeRef Variable) {
    if (Written.isVariable())
      return;
    for (TypeId Earlier : Demands[Variable])
      Pairs.emplace_back(Earlier, Written);
    Demands[Variable].push_back(Written);
  });
  while (!Pairs.empty()) {
    auto [Left, Right] = Pairs.pop_back_val();
    if (Left.isVariable() || Right.isVariable())
      continue;
    if (Doc.head(Left) != Doc.head(Right))
      return false;
    for (auto [Ours, Theirs] : zip(Doc.arguments(Left), Doc.arguments(Right)))
      Pairs.emplace_back(Ours, Theirs);
  }
  return true;
}

uint32_t InstanceTree::follow(uint32_t From, ConstructorId Head) const {
  ArrayRef<Edge> Edges = Nodes[From].Edges;
  if (!Edges.empty() && Edges.front().Head == Head)
    return Edges.front().To;
  return Edges.size() > 1 ? LaterEdges.lookup({From, Head}) : 0;
}

void InstanceTree::insert(const Document &Doc, NameId Class, ItemId Instance) {
  auto NodesBefore = static_cast<uint32_t>(Nodes.size());
  auto [Root, IsFirst] = Roots.try_emplace(Class, Nodes.size());
  uint32_t At = Root->second;
  if (IsFirst)
    Nodes.emplace_back().Class = Class;
  for (SmallVector<TypeId> Rest{Doc.predicate(Instance).Arguments.front()};
       !Rest.empty();) {
    TypeId Next = Rest.pop_back_val();
    ConstructorId Head = Next.isVariable() ? ConstructorId() : Doc.head(Next);
    uint32_t To = follow(At, Head);
    if (!To) {
      To = Nodes.size();
      if (!Nodes[At].Edges.empty())
        LaterEdges[{At, Head}] = To;
      Nodes[At].Edges.push_back({Head, To});
      Nodes.emplace_back().Parent = At;
    }
    At = To;
    if (Head)
      append_range(Rest, reverse(Doc.arguments(Next)));
  }
  if (is_contained(Nodes[At].Instances, Instance))
    return;
  Nodes[At].Instances.push_back(Instance);
  Insertions.push_back({At, NodesBefore});
}

void InstanceTree::endDocument(bool IsKept) {
  for (; !IsKept && !Insertions.empty(); Insertions.pop_back()) {
    Nodes[Insertions.back().At].Instances.pop_back();
    for (; Nodes.size() > Insertions.back().NodesBefore; Nodes.pop_back())
      if (const Node &Last = Nodes.back(); Last.Class)
        Roots.erase(Last.Class);
      else
        LaterEdges.erase(
            {Last.Parent, Nodes[Last.Parent].Edges.pop_back_val().Head});
  }
  Insertions.clear();
}

ItemId InstanceTree::find(Workspace &Types, NameId Class, TypeRef Type, Fit How,
                          function_ref<bool(ItemId)> Counts) const {
  auto Root = Roots.find(Class);
  if (Root == Roots.end())
    return {};
  const Document &Doc = Types.document();
  // Lists of the parts that are still to be read, which share their tails. A
  // part that is none lies below a flexible variable, and may be anything.
  constexpr uint32_t Empty = UINT32_MAX;
  SmallVector<std::pair<TypeRef, uint32_t>, 16> Cells{{Type, Empty}};
  struct Attempt {
    uint32_t At, Unread;
    /// How many edges it has tried.
    uint32_t Tried = 0;
  };
  for (SmallVector<Attempt, 16> Path{{Root->second, 0}}; !Path.empty();) {
    auto [At, Unread, Tried] = Path.back();
    ++Path.back().Tried;
    if (Unread == Empty) {
      for (ItemId Instance : Nodes[At].Instances)
        if (Counts(Instance) &&
            (How == Fit::Matches ||
             areConsistent(Types, Doc.predicate(Instance).Arguments.front(),
                           Type)))
          return Instance;
      Path.pop_back();
      continue;
    }

    auto [Part, Rest] = Cells[Unread];
    Form Is = Part ? Types.formOf(Part) : Form::Flexible;
    bool IsAny = Is == Form::Flexible && How == Fit::Unifies;
    if (Tried == (IsAny                     ? Nodes[At].Edges.size()
                  : Is == Form::Constructed ? 2
                                            : 1)) {
      Path.pop_back();
      continue;
    }
    ConstructorId Head = IsAny        ? Nodes[At].Edges[Tried].Head
                         : Tried == 0 ? ConstructorId()
                                      : Types.headOf(Part);
    uint32_t To = follow(At, Head);
    if (!To)
      continue;
    for (uint32_t I = Head ? Doc.constructor(Head).Arity : 0; I-- > 0;)
      Cells.emplace_back(IsAny ? TypeRef() : Types.argumentOf(Part, I),
                         std::exchange(Rest, Cells.size()));
    Path.push_back({To, Rest});
  }
  return {};
}

} // namespace prenex::solver
