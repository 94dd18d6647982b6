//===- EarlierClasses.cpp - What earlier documents leave open -------------===//

#include "Solver/Core/EarlierClasses.h"

#include "llvm/ADT/DenseSet.h"

using namespace llvm;

namespace prenex::solver {

void EarlierClasses::beginDocument() {
  Now.FirstOwn = Graph.size();
  Unified.clear();
  if (!exist() || std::exchange(IsHooked, true))
    return;
  // The first merge of an earlier class finds it with an earlier root.
  Equations.onMerge(
      [this](NodeId Kept, NodeId Other, NodeId Root, bool Learns) {
        bool BothWereFlexible = Graph[Root].isFlexible();
        if (Other.index() < Now.FirstOwn && (Learns || BothWereFlexible))
          Unified.push(Other);
        if (Kept.index() < Now.FirstOwn && BothWereFlexible)
          Unified.push(Kept);
      });
}

void EarlierClasses::readmit(Generalizer &Pools, PredicateStore *Predicates,
                             ArrayRef<NodeId> Shown) {
  SmallVector<NodeId> Rest(unified().begin(), unified().end());
  DenseSet<PredicateId> Young, Compounds;
  if (Predicates) {
    append_range(Rest, Shown);
    for (PredicateId Id : Predicates->young())
      if (Young.insert(Id); (*Predicates)[Id].State <= PredicateState::Given)
        append_range(Rest, Predicates->arguments((*Predicates)[Id]));
  }
  for (DenseSet<NodeId> Seen; !Rest.empty(); ++Graph.Counts.Visits) {
    NodeId Root = Graph.find(Rest.pop_back_val());
    const Descriptor &Class = Graph[Root];
    if (Class.Level == GroundRank || !Seen.insert(Root).second)
      continue;
    append_range(Rest, Graph.arguments(Class));
    if (!Class.isGeneric())
      Pools.readmit(Root);
    if (!Predicates || !Class.isVariable())
      continue;
    for (PredicateId Id : Predicates->mentioning(Root, Compounds)) {
      append_range(Rest, Predicates->arguments((*Predicates)[Id]));
      if (!Class.isGeneric() && Young.insert(Id).second)
        Predicates->readmit(Id);
    }
  }
}

} // namespace prenex::solver
