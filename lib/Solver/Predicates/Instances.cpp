//===- Instances.cpp - The instances declared so far ----------------------===//

#include "Solver/Predicates/Instances.h"

#include "llvm/ADT/DenseSet.h"

using namespace llvm;

namespace prenex::solver {

/// The subject is C a1 ... an, with distinct variables of the instance's own.
/// The results and the context mention no others, and each predicate of the
/// context is on one of them. So the head alone selects the instance, the
/// subject determines the results, and each step asks about a smaller type.
bool Instances::isWellFormed(ItemId Instance) const {
  const Document &Doc = C.Doc;
  ArrayRef<TypeId> Stated = Doc.predicate(Instance).Arguments;
  if (Stated.front().isVariable())
    return false;
  DenseSet<VarId> Own, Parameters;
  for (VarId Variable : Doc.scheme(Instance).Variables)
    Own.insert(Variable);
  for (TypeId Argument : Doc.arguments(Stated.front()))
    if (!Argument.isVariable() || !Own.contains(Argument.variable()) ||
        !Parameters.insert(Argument.variable()).second)
      return false;

  SmallVector<TypeId> Unchecked(Stated.begin(), Stated.end());
  for (ItemId Item : IdRange(Instance.next(), Doc.after(Instance))) {
    ArrayRef<TypeId> Required = Doc.predicate(Item).Arguments;
    if (!Required.front().isVariable())
      return false;
    append_range(Unchecked, Required);
  }
  while (!Unchecked.empty()) {
    TypeId Type = Unchecked.pop_back_val();
    if (!Type.isVariable())
      append_range(Unchecked, Doc.arguments(Type));
    else if (!Parameters.contains(Type.variable()))
      return false;
  }
  return true;
}

bool Instances::declare(ItemId Instance) {
  if (!isWellFormed(Instance))
    return C.Failed.raise({FailureKind::IllFormedInstance});
  Predicate Stated = C.Doc.predicate(Instance);
  ConstructorId Head = C.Doc.head(Stated.Arguments.front());
  if (ItemId Earlier = find(Stated.Of, Head))
    return C.Failed.raise(
        {.Kind = FailureKind::OverlappingInstance, .Earlier = Earlier});
  Positions[{Stated.Of, Head}] = Declared.push(Instance);
  return true;
}

ItemId Instances::find(RelationId Of, ConstructorId Head) const {
  auto Found = Positions.find({Of, Head});
  if (Found == Positions.end() || Found->second >= Declared.size())
    return {};
  Predicate Stated = C.Doc.predicate(Declared[Found->second]);
  bool IsCurrent =
      Stated.Of == Of && C.Doc.head(Stated.Arguments.front()) == Head;
  return IsCurrent ? Declared[Found->second] : ItemId();
}

} // namespace prenex::solver
