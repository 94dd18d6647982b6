//===- Instances.cpp - The instances declared so far ----------------------===//

#include "Solver/Predicates/Instances.h"

#include "llvm/ADT/DenseSet.h"

using namespace llvm;

namespace prenex::solver {

/// The subject is C a1 ... an, with distinct variables of the instance's own.
/// The results and the context mention no others, and each predicate of the
/// context is on one of them. So the head alone selects the instance, the
/// subject determines the results, and each step asks about a smaller type.
/// Returns the rule that the instance breaks, if any.
StringRef Instances::brokenRule(ItemId Instance) const {
  const Document &Doc = C.Doc;
  ArrayRef<TypeId> Stated = Doc.predicate(Instance).Arguments;
  if (Stated.front().isVariable())
    return "its subject must be a constructed type, and not a variable";
  if (Doc.constructor(Doc.head(Stated.front())).isRow())
    return "its subject must be a constructed type, and not a row";
  ArrayRef<VarId> Variables = Doc.scheme(Instance).Variables;
  DenseSet<VarId> Own(Variables.begin(), Variables.end()), Parameters;
  for (TypeId Argument : Doc.arguments(Stated.front())) {
    if (!Argument.isVariable() || !Own.contains(Argument.variable()))
      return "each argument of its subject must be a variable of its own";
    if (!Parameters.insert(Argument.variable()).second)
      return "no variable may occur twice in its subject";
  }

  auto AreDetermined = [&](ArrayRef<TypeId> Types) {
    for (SmallVector<TypeId> Rest(Types.begin(), Types.end()); !Rest.empty();) {
      TypeId Type = Rest.pop_back_val();
      if (!Type.isVariable())
        append_range(Rest, Doc.arguments(Type));
      else if (!Parameters.contains(Type.variable()))
        return false;
    }
    return true;
  };
  if (!AreDetermined(Stated))
    return "its result may mention only the variables of its subject";
  for (ItemId Item : IdRange(Instance.next(), Doc.after(Instance))) {
    ArrayRef<TypeId> Required = Doc.predicate(Item).Arguments;
    if (!Required.front().isVariable())
      return "each predicate of its context must be on a variable";
    if (!AreDetermined(Required))
      return "its context may mention only the variables of its subject";
  }
  return "";
}

bool Instances::declare(ItemId Instance) {
  if (StringRef Rule = brokenRule(Instance); !Rule.empty())
    return C.Failed.raise(
        {.Kind = FailureKind::IllFormedInstance, .Rule = Rule});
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
