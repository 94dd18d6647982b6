//===- ItemCopier.cpp - Items, into another document ----------------------===//

#include "Solver/Modules/ItemCopier.h"

#include "IR/Document/Items.h"
#include "Solver/Modules/CanonicalTypes.h"

#include "llvm/ADT/SetVector.h"

using namespace llvm;

namespace prenex::solver {

/// In the order in which \p Item and those inside it first mention them.
static SetVector<VarId> mentionedIn(const Document &Doc, ItemId Item) {
  SetVector<VarId> Mentioned;
  for (ItemId Inner : IdRange(Item, Doc.after(Item))) {
    SmallVector<TypeId> Rest;
    appendTypesOf(Doc, Inner, Rest);
    for (std::reverse(Rest.begin(), Rest.end()); !Rest.empty();)
      if (TypeId Next = Rest.pop_back_val(); Next.isVariable())
        Mentioned.insert(Next.variable());
      else
        append_range(Rest, reverse(Doc.arguments(Next)));
  }
  return Mentioned;
}

SmallVector<VarId> ItemCopier::outerVariablesOf(ItemId Item) const {
  DenseSet<VarId> Own;
  for (ItemId Inner : IdRange(Item, Doc.after(Item)))
    for (ArrayRef<VarId> Bound : {Doc.rigidOf(Inner), Doc.flexibleOf(Inner)})
      Own.insert(Bound.begin(), Bound.end());
  SmallVector<VarId> Outer;
  copy_if(mentionedIn(Doc, Item), std::back_inserter(Outer),
          [&](VarId Variable) { return !Own.contains(Variable); });
  return Outer;
}

/// The variables of an `instance`, and of a `def` without a block, are bound as
/// they are met, so that neither their order nor those that are not used show.
TypeId ItemCopier::copy(TypeId Type) {
  if (!Type.isVariable())
    return Stack.run([&] {
      return constructLike(Doc, Doc.head(Type), copy(Doc.arguments(Type)), B);
    });
  TypeId &Known = Variables[Type.variable()];
  return Known ? Known : Known = B.fresh();
}

SmallVector<TypeId> ItemCopier::copy(ArrayRef<TypeId> Types) {
  return to_vector(map_range(Types, [&](TypeId Each) { return copy(Each); }));
}

RelationId ItemCopier::copy(RelationId Of) {
  const Relation &Stated = Doc.relation(Of);
  return B.relation(Doc.text(Stated.Domain), Doc.text(Stated.Label),
                    Stated.Arity);
}

void ItemCopier::copyBlock(ItemId Around) {
  for (ItemId Item = Around.next(); Item < Doc.after(Around);
       Item = Doc.after(Item))
    Stack.run([&] { copy(Item); });
}

void ItemCopier::copy(ItemId Item, function_ref<void()> BindOuter) {
  Hints Hinted = Doc.hints(Item);
  Origin From{
      {},
      B.hints({.Note = copy(Hinted.Note), .Headline = copy(Hinted.Headline)})};
  switch (ItemKind Kind = Doc.kind(Item)) {
  case ItemKind::Block:
    B.beginBlock();
    copyBlock(Item);
    return B.endBlock();
  case ItemKind::Equation:
  case ItemKind::Call:
  case ItemKind::Undecided: {
    TypeId Found = copy(Doc.equation(Item).Found),
           Expected = copy(Doc.equation(Item).Expected);
    auto Add = Kind == ItemKind::Call        ? &Builder::call
               : Kind == ItemKind::Undecided ? &Builder::undecided
               : Doc.isFlagged(Item)         ? &Builder::eqOmitting
                                             : &Builder::eq;
    (B.*Add)(Found, Expected, From);
    return;
  }
  case ItemKind::Exists:
  case ItemKind::Forall:
    for (VarId Variable : Doc.bound(Item))
      bind(Variable, Kind == ItemKind::Exists ? B.exists() : B.forall());
    return;
  case ItemKind::Def:
    return copyDef(Item, From, BindOuter);
  case ItemKind::Let:
    return copyLet(Item, From);
  case ItemKind::Instantiation: {
    NameId Name = copy(Doc.instantiation(Item).Name);
    TypeId Type = copy(Doc.instantiation(Item).Type);
    Doc.isFlagged(Item) ? B.skolemize(Name, Type, From)
                        : B.inst(Name, Type, From);
    return;
  }
  case ItemKind::False: {
    std::vector<Note> Notes;
    for (const Note &Remark : Doc.notes(Item))
      Notes.push_back({Remark.Message});
    B.fail(Doc.message(Item), From, Notes);
    return;
  }
  case ItemKind::Holds:
  case ItemKind::Assume:
  case ItemKind::Instance:
    return copyPredicate(Item, From);
  case ItemKind::Case:
    B.beginCase(copy(Doc.subject(Item)), From, Doc.isFlagged(Item));
    copyBlock(Item);
    return B.endCase();
  case ItemKind::Branch:
    return copyBranch(Item);
  case ItemKind::Substitution:
    return copySubstitution(Item, From);
  case ItemKind::Class: {
    ClassDeclaration Declared = Doc.classOf(Item);
    auto Supers = to_vector(
        map_range(Declared.Supers, [&](NameId Each) { return copy(Each); }));
    B.declareClass({copy(Declared.Of), Supers, copy(Declared.Defaults)}, From);
    return;
  }
  }
}

void ItemCopier::copyDef(ItemId Item, Origin From,
                         function_ref<void()> BindOuter) {
  Doc.isFlagged(Item) ? B.beginEarlyDef(From) : B.beginDef(From);
  // Its block may have binders, which would take a variable that is met late.
  if (Doc.after(Item) != Item.next())
    for (VarId Variable : Doc.scheme(Item).Variables)
      copy(TypeId(Variable));
  if (BindOuter)
    BindOuter();
  const Binding &Bound = Doc.binding(Doc.scheme(Item).Bindings.front());
  TypeId Type = copy(Bound.Type);
  copyBlock(Item);
  B.endDef(copy(Bound.Name), Type);
}

void ItemCopier::copyLet(ItemId Item, Origin From) {
  Scheme Head = Doc.scheme(Item);
  Builder::OpenLet Let = B.beginLet(From);
  for (VarId Variable : Head.Rigid)
    bind(Variable, B.rigidIn(Let));
  for (VarId Variable : Head.Variables)
    bind(Variable, B.freshIn(Let));
  copyBlock(Item);
  SmallVector<Binding> Bindings;
  for (BindingId Bound : Head.Bindings)
    Bindings.push_back(
        {copy(Doc.binding(Bound).Name), copy(Doc.binding(Bound).Type)});
  B.endLet(Bindings, Head.Mode);
}

void ItemCopier::copyBranch(ItemId Item) {
  if (Branch Arm = Doc.branch(Item); Arm.Kind != BranchKind::Of)
    B.beginBranch(Arm.Kind);
  else
    for (auto [Variable, Copy] :
         zip(Arm.Variables, B.beginBranch(copy(Arm.Head))))
      bind(Variable, Copy);
  copyBlock(Item);
  B.endBranch();
}

void ItemCopier::copySubstitution(ItemId Item, Origin From) {
  SmallVector<Rewrite> Rules = Doc.rewrites(Item);
  std::vector<SmallVector<VarId>> Patterns(Rules.size());
  for (auto [Rule, Pattern] : zip(Rules, Patterns)) {
    for (VarId Variable : Rule.Variables)
      bind(Variable, Pattern.emplace_back(B.rewriteVariable()));
    Rule = {copy(Rule.Head), Pattern, copy(Rule.By)};
  }
  TypeId Found = copy(Doc.equation(Item).Found);
  B.substitute(Found, Rules, copy(Doc.equation(Item).Expected), From);
}

void ItemCopier::copyPredicate(ItemId Item, Origin From) {
  Predicate Stated = Doc.predicate(Item);
  if (Doc.kind(Item) == ItemKind::Instance)
    B.beginInstance(From);
  SmallVector<TypeId> Arguments = copy(Stated.Arguments);
  Predicate Copy{copy(Stated.Of), Arguments, copy(Stated.Unresolved)};
  if (Doc.kind(Item) != ItemKind::Instance) {
    Doc.kind(Item) == ItemKind::Holds ? B.holds(Copy, From)
                                      : B.assume(Copy, From);
    return;
  }
  copyBlock(Item);
  B.endInstance(Copy);
}

} // namespace prenex::solver
