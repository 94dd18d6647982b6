//===- Comparison.cpp - Two types side by side ----------------------------===//

#include "Solver/Errors/Comparison.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;

namespace prenex::solver {

Comparison::Comparison(TypeGraph &Graph, Machine::Sides Both) : Graph(Graph) {
  // Two graphs can have quadratically many pairs, and nobody reads that far.
  constexpr size_t MostPairs = 10'000;
  pairUp(Both.Found, Both.Expected, Unpaired);
  for (uint32_t I = 0; I < Pairs.size() && Pairs.size() < MostPairs; ++I) {
    const Descriptor &Found = Graph[Pairs[I].Both.Found];
    const Descriptor &Expected = Graph[Pairs[I].Both.Expected];
    if (Pairs[I].IsMissing)
      continue;
    if (Graph.isField(Found) || Graph.isField(Expected)) {
      pairFields(I);
    } else if (Found.Head == Expected.Head && Graph.arity(Found) > 0) {
      Pairs[I].FirstChild = Children.size();
      Pairs[I].IsArrow = Graph.isArrow(Found);
      for (auto [A, B] : zip(Graph.arguments(Found), Graph.arguments(Expected)))
        Children.push_back(pairUp(A, B, I));
    }
  }
}

uint32_t Comparison::pairUp(NodeId Found, NodeId Expected, uint32_t Parent) {
  Machine::Sides Roots{Graph.find(Found), Graph.find(Expected)};
  auto [Entry, IsNew] =
      Known.try_emplace({Roots.Found, Roots.Expected}, Pairs.size());
  if (IsNew)
    Pairs.push_back({Roots});
  if (Parent != Unpaired)
    Pairs[Entry->second].Parents.push_back(Parent);
  return Entry->second;
}

void Comparison::pairFields(uint32_t Place) {
  Pairs[Place].IsRow = true;
  std::array Ends{Pairs[Place].Both.Found, Pairs[Place].Both.Expected};
  MapVector<ConstructorId, std::array<NodeId, 2>> Types;
  for (size_t Side : {0, 1})
    for (SmallDenseSet<NodeId> Seen;
         Graph.isField(Graph[Ends[Side]]) && Seen.insert(Ends[Side]).second;
         Ends[Side] = Graph.rest(Ends[Side]))
      if (NodeId &Type = Types[Graph[Ends[Side]].Head][Side]; !Type)
        Type = Graph.fieldType(Ends[Side]);

  for (auto &[Label, Both] : Types) {
    size_t Lacking = Both[0] ? 1 : 0;
    const Descriptor &End = Graph[Ends[Lacking]];
    if (!Both[Lacking] && Graph.kind(End) == ConstructorKind::Every)
      Both[Lacking] = Graph.argument(End.First);
    if (Both[Lacking] || End.isFlexible()) {
      Fields[{Place, Label}] = pairUp(Both[0] ? Both[0] : Both[1],
                                      Both[1] ? Both[1] : Both[0], Place);
      continue;
    }
    Fields[{Place, Label}] = Pairs.size();
    Pairs.push_back({.Both = {Both[1 - Lacking], Both[1 - Lacking]},
                     .IsMissing = true,
                     .Parents = {Place}});
  }
}

void Comparison::findConflicts() {
  SmallVector<uint32_t> Worklist;
  for (uint32_t I = 0; I < Pairs.size(); ++I) {
    NodeId Left = Graph.find(Pairs[I].Both.Found);
    NodeId Right = Graph.find(Pairs[I].Both.Expected);
    const Descriptor &L = Graph[Left], &R = Graph[Right];
    Pairs[I].Conflicts =
        Pairs[I].IsMissing ||
        (Left != Right && !Pairs[I].IsRow && !L.isFlexible() &&
         !R.isFlexible() && !(Graph.isField(L) || Graph.isField(R)) &&
         (L.Head != R.Head || L.isRigid()));
    if (Pairs[I].Conflicts)
      Worklist.push_back(I);
  }
  while (!Worklist.empty())
    if (Pair &Reached = Pairs[Worklist.pop_back_val()];
        !std::exchange(Reached.LeadsToConflict, true))
      append_range(Worklist, Reached.Parents);
}

std::vector<Machine::Sides> Comparison::conflicts() const {
  SetVector<uint32_t> Places;
  for (uint32_t I = 0; I < Pairs.size(); ++I)
    if (Pairs[I].Conflicts)
      Places.insert(Pairs[I].IsMissing ? Pairs[I].Parents.front() : I);
  std::vector<Machine::Sides> Parts;
  for (uint32_t Place : Places)
    Parts.push_back(Pairs[Place].Both);
  return Parts;
}

std::optional<std::pair<uint32_t, Machine::Sides>>
Comparison::conflictInResult() const {
  uint32_t Place = 0, Arguments = 0;
  for (; Pairs[Place].IsArrow && Arguments < Pairs.size(); ++Arguments) {
    if (Pairs[below(Place, {}, 0)].LeadsToConflict)
      return std::nullopt;
    Place = below(Place, {}, 1);
  }
  if (!Pairs[Place].Conflicts)
    return std::nullopt;
  return std::pair(Arguments, Pairs[Place].Both);
}

std::optional<Comparison::FieldConflict> Comparison::conflictInField() const {
  std::optional<FieldConflict> Innermost;
  const Pair *Inner = find_if(ArrayRef<Pair>(Pairs),
                              [](const Pair &Each) { return Each.Conflicts; });
  // A pair's first parent was made before it.
  for (uint32_t Place = Inner - Pairs.data(); Place > 0 && Place < Pairs.size();
       Place = Pairs[Place].Parents.front()) {
    uint32_t Parent = Pairs[Place].Parents.front();
    if (!Pairs[Parent].IsRow)
      continue;
    for (const auto &[Key, Field] : Fields)
      if (Key.first == Parent && Field == Place &&
          (!Innermost || Key.second < Innermost->Label))
        Innermost = {
            Key.second, Pairs[Parent].Both, Pairs[Place].Both,
            Parent == 0
                ? ConstructorId()
                : Graph[Graph.find(
                            Pairs[Pairs[Parent].Parents.front()].Both.Found)]
                      .Head};
    break;
  }
  return Innermost;
}

uint32_t Comparison::below(uint32_t Place, ConstructorId Head,
                           uint32_t Argument) const {
  if (Place != Unpaired && Pairs[Place].IsRow) {
    bool IsField =
        Graph.document().constructor(Head).Kind == ConstructorKind::Field;
    auto Field = Fields.find({Place, Head});
    return !IsField                ? Unpaired
           : Argument == 1         ? Place
           : Field == Fields.end() ? Unpaired
                                   : Field->second;
  }
  // The later fields of a label come here with the pair of the first.
  if (Place == Unpaired || Pairs[Place].FirstChild == Unpaired ||
      (Head && Head != Graph[Graph.find(Pairs[Place].Both.Found)].Head))
    return Unpaired;
  return Children[Pairs[Place].FirstChild + Argument];
}

TypePrinter::Emphasis Comparison::at(uint32_t Place) const {
  using enum TypePrinter::Emphasis;
  if (Place == Unpaired)
    return Plain;
  if (Pairs[Place].Conflicts)
    return Marked;
  return Elides && !Pairs[Place].LeadsToConflict ? Elided : Plain;
}

} // namespace prenex::solver
