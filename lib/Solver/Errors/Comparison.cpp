//===- Comparison.cpp - Two types side by side ----------------------------===//

#include "Solver/Errors/Comparison.h"

using namespace llvm;

namespace prenex::solver {

Comparison::Comparison(TypeGraph &Graph, Machine::Sides Both) : Graph(Graph) {
  // Two graphs can have quadratically many pairs, and nobody reads that far.
  constexpr size_t MostPairs = 10'000;
  DenseMap<std::pair<NodeId, NodeId>, uint32_t> Known;
  auto PairUp = [&](NodeId Found, NodeId Expected) {
    Machine::Sides Roots{Graph.find(Found), Graph.find(Expected)};
    auto [Entry, IsNew] =
        Known.try_emplace({Roots.Found, Roots.Expected}, Pairs.size());
    if (IsNew)
      Pairs.push_back({Roots});
    return Entry->second;
  };
  PairUp(Both.Found, Both.Expected);
  for (uint32_t I = 0; I < Pairs.size() && Pairs.size() < MostPairs; ++I) {
    const Descriptor &Found = Graph[Pairs[I].Both.Found];
    const Descriptor &Expected = Graph[Pairs[I].Both.Expected];
    if (Found.Head != Expected.Head || Graph.arity(Found) == 0)
      continue;
    Pairs[I].FirstChild = Children.size();
    Pairs[I].IsArrow = Graph.isArrow(Found);
    for (auto [A, B] : zip(Graph.arguments(Found), Graph.arguments(Expected))) {
      Children.push_back(PairUp(A, B));
      Pairs[Children.back()].Parents.push_back(I);
    }
  }
}

void Comparison::findConflicts() {
  SmallVector<uint32_t> Worklist;
  for (uint32_t I = 0; I < Pairs.size(); ++I) {
    NodeId Left = Graph.find(Pairs[I].Both.Found);
    NodeId Right = Graph.find(Pairs[I].Both.Expected);
    const Descriptor &L = Graph[Left], &R = Graph[Right];
    Pairs[I].Conflicts = Left != Right && !L.isFlexible() && !R.isFlexible() &&
                         (L.Head != R.Head || L.isRigid());
    if (Pairs[I].Conflicts)
      Worklist.push_back(I);
  }
  while (!Worklist.empty())
    if (Pair &Reached = Pairs[Worklist.pop_back_val()];
        !std::exchange(Reached.LeadsToConflict, true))
      append_range(Worklist, Reached.Parents);
}

std::optional<std::pair<uint32_t, Machine::Sides>>
Comparison::conflictInResult() const {
  uint32_t Place = 0, Arguments = 0;
  for (; Pairs[Place].IsArrow && Arguments < Pairs.size(); ++Arguments) {
    if (Pairs[below(Place, 0)].LeadsToConflict)
      return std::nullopt;
    Place = below(Place, 1);
  }
  if (!Pairs[Place].Conflicts)
    return std::nullopt;
  return std::pair(Arguments, Pairs[Place].Both);
}

uint32_t Comparison::below(uint32_t Place, uint32_t Argument) const {
  if (Place == Unpaired || Pairs[Place].FirstChild == Unpaired)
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
