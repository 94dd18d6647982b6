//===- Document.cpp - A constraint document -------------------------------===//

#include "prenex/IR/Document.h"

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

std::vector<BindingId> Document::outermostBindings() const {
  return T->OutermostBindings;
}

std::variant<uint64_t, StringRef> Document::spelling(VarId Variable) const {
  return spell(*T, T->Variables[Variable.index()]);
}

const ConstructorFacts *Document::factsOf(ConstructorId Head) const {
  auto Found = T->FactsByName.find(constructor(Head).Name);
  return Found == T->FactsByName.end() ? nullptr
                                       : &T->Facts[Found->second].second;
}

bool Document::isCovariant(ConstructorId Head, uint32_t Argument) const {
  const ConstructorFacts *Facts = factsOf(Head);
  if (Facts && Facts->Covariant &&
      Facts->Covariant->size() == constructor(Head).Arity)
    return (*Facts->Covariant)[Argument];
  return constructor(Head).Kind == ConstructorKind::Tuple ||
         (name(Head) == "->" && Argument == 1);
}

bool Document::hasNotation(ConstructorId Head) const {
  const ConstructorFacts *Facts = factsOf(Head);
  return Facts && Facts->Printed &&
         Facts->Printed->Text.size() == constructor(Head).Arity + 1;
}

Notation Document::notation(ConstructorId Head) const {
  if (hasNotation(Head))
    return *factsOf(Head)->Printed;

  uint32_t Arity = constructor(Head).Arity;
  std::string Name = name(Head).str();
  if (Arity == 0)
    return {{Name}};
  if (Arity == 1)
    return {
        {"", " " + Name}, Precedence::Application, {Precedence::Application}};
  if (constructor(Head).Kind == ConstructorKind::Arrow)
    return {{"", " -> ", ""}, Precedence::Arrow, {Precedence::Product}};

  bool IsTuple = constructor(Head).Kind == ConstructorKind::Tuple;
  Notation Listed{std::vector<std::string>(Arity + 1, IsTuple ? " * " : ", "),
                  IsTuple ? Precedence::Product : Precedence::Application};
  Listed.Text.front() = IsTuple ? "" : "(";
  Listed.Text.back() = IsTuple ? "" : ") " + Name;
  if (IsTuple)
    Listed.Operands.assign(Arity, Precedence::Application);
  return Listed;
}

} // namespace prenex
