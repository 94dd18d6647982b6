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

ItemNumber Document::number(ItemId Item) const { return numberOf(*T, Item); }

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
  NameId Name = constructor(Head).Name;
  if (constructor(Head).isRow())
    return nullptr;
  if (T->Earlier) {
    auto Found = T->Earlier->Facts.find(Name);
    return Found == T->Earlier->Facts.end() ? nullptr : &Found->second;
  }
  auto Found = T->FactsByName.find(Name);
  return Found == T->FactsByName.end() ? nullptr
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
         fits(*Facts->Printed, constructor(Head).Arity);
}

Notation Document::notation(ConstructorId Head) const {
  if (hasNotation(Head))
    return expanded(*factsOf(Head)->Printed, constructor(Head).Arity);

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

std::optional<std::pair<StringRef, uint32_t>>
Document::noun(ConstructorId Head) const {
  const ConstructorFacts *Facts = factsOf(Head);
  if (!Facts || !Facts->Noun)
    return std::nullopt;
  uint32_t Arity = constructor(Head).Arity;
  bool Repeats = hasNotation(Head) && Facts->Printed->Repeat;
  return std::pair(StringRef(*Facts->Noun),
                   Repeats ? repetitions(*Facts->Printed, Arity) : Arity);
}

StringRef Document::firstVariable() const {
  NameId Hinted = T->FirstVariable || !T->Earlier ? T->FirstVariable
                                                  : T->Earlier->FirstVariable;
  return Hinted ? text(Hinted) : "'a";
}

SmallVector<NameId> Document::clashNotes(NameId A, NameId B) const {
  SmallVector<NameId> Notes;
  auto [Lower, Upper] = std::minmax(A, B);
  for (const ClashNote &Own : T->ClashNotes)
    if (std::minmax(Own.First, Own.Second) == std::minmax(A, B))
      Notes.push_back(Own.Note);
  if (!T->Earlier)
    return Notes;
  const auto &Inherited = T->Earlier->ClashNotes;
  for (NameId Next(0);;) {
    auto Found = Inherited.lower_bound({Lower, Upper, Next});
    if (Found == Inherited.end() || std::get<0>(*Found) != Lower ||
        std::get<1>(*Found) != Upper)
      return Notes;
    if (!is_contained(Notes, std::get<2>(*Found)))
      Notes.push_back(std::get<2>(*Found));
    Next = std::get<2>(*Found).next();
  }
}

} // namespace prenex
