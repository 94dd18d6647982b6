//===- Document.cpp - A constraint document -------------------------------===//

#include "prenex/IR/Document.h"

#include "IR/Document/Notations.h"
#include "IR/Document/Paths.h"

using namespace llvm;

namespace prenex {

std::vector<ItemId> Document::enclosing(ItemId Item) const {
  std::vector<ItemId> Around;
  for (PathStep Step : stepsTo(*T, Item))
    Around.push_back(Step.Item);
  Around.pop_back();
  return Around;
}

std::string Document::path(ItemId Item) const { return pathOf(*T, Item); }

ArrayRef<VarId> Document::flexibleOf(ItemId Item) const {
  switch (kind(Item)) {
  case ItemKind::Def:
  case ItemKind::Let:
  case ItemKind::Instance:
    return scheme(Item).Variables;
  case ItemKind::Exists:
    return bound(Item);
  case ItemKind::Branch:
    return branch(Item).Variables;
  case ItemKind::Substitution:
    return T->Substitutions[record(Item).Substitute.Index].Variables.of(
        T->VariableLists);
  case ItemKind::Block:
  case ItemKind::Equation:
  case ItemKind::Forall:
  case ItemKind::Instantiation:
  case ItemKind::False:
  case ItemKind::Holds:
  case ItemKind::Assume:
  case ItemKind::Case:
  case ItemKind::Call:
  case ItemKind::Undecided:
  case ItemKind::Class:
    return {};
  }
  llvm_unreachable("unknown kind of item");
}

ItemId Document::findBranch(ItemId Case, BranchKind Kind,
                            ConstructorId Head) const {
  const detail::CaseRecord &Choice = T->Cases[record(Case).Choice.Index];
  uint32_t Offset = Kind == BranchKind::Else ? Choice.Else : Choice.Unknown;
  if (Kind == BranchKind::Of) {
    ArrayRef<detail::BranchEntry> Entries = Choice.Entries.of(T->BranchEntries);
    const detail::BranchEntry *Found = partition_point(
        Entries, [&](detail::BranchEntry Each) { return Each.Head < Head; });
    Offset = Found != Entries.end() && Found->Head == Head ? Found->Offset : 0;
  }
  return Offset ? ItemId(Case.index() + Offset) : ItemId();
}

SmallVector<Rewrite> Document::rewrites(ItemId Item) const {
  SmallVector<Rewrite> Rules;
  for (auto [Head, FirstVariable, By] :
       T->Substitutions[record(Item).Substitute.Index].Rewrites.of(T->Rewrites))
    Rules.push_back({Head, T->pattern(Head, FirstVariable), By});
  return Rules;
}

std::vector<BindingId> Document::outermostBindings() const {
  return T->OutermostBindings;
}

std::variant<uint64_t, StringRef> Document::spelling(VarId Variable) const {
  return spell(*T, T->Variables[Variable.index()]);
}

const ConstructorFacts *Document::factsOf(ConstructorId Head) const {
  auto Found = T->FactsByName.find(constructor(Head).Name);
  return Found == T->FactsByName.end() || constructor(Head).isRow()
             ? nullptr
             : &T->Facts[Found->second].second;
}

bool Document::isCovariant(ConstructorId Head, uint32_t Argument) const {
  const ConstructorFacts *Facts = factsOf(Head);
  if (Facts && Facts->Covariant &&
      Facts->Covariant->size() == constructor(Head).Arity)
    return (*Facts->Covariant)[Argument];
  return constructor(Head).Kind == ConstructorKind::Tuple ||
         constructor(Head).isRow() ||
         ((name(Head) == "->" || constructor(Head).Label) && Argument == 1);
}

bool Document::isRecursive(ConstructorId Head) const {
  const ConstructorFacts *Facts = factsOf(Head);
  return Facts && Facts->IsRecursive;
}

bool Document::hasNotation(ConstructorId Head) const {
  const ConstructorFacts *Facts = factsOf(Head);
  return Facts && Facts->Printed &&
         Facts->Printed->Text.size() == constructor(Head).Arity + 1;
}

Notation Document::notation(ConstructorId Head) const {
  if (hasNotation(Head))
    return *factsOf(Head)->Printed;

  const Constructor &Is = constructor(Head);
  if (Is.isRow())
    return Is.Kind == ConstructorKind::Field
               ? Notation{{"{ " + name(Head).str() + " : ", " | ", " }"}}
           : Is.Kind == ConstructorKind::Every ? Notation{{"{ | every ", " }"}}
                                               : Notation{{"{ }"}};
  return Is.isArrow() ? arrowNotation(text(Is.Label),
                                      Is.Kind == ConstructorKind::Optional)
                      : postfixNotation(name(Head).str(), Is.Arity);
}

} // namespace prenex
