//===- ItemCopier.h - Items, into another document --------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_MODULES_ITEMCOPIER_H
#define PRENEX_LIB_SOLVER_MODULES_ITEMCOPIER_H

#include "Support/Stack.h"
#include "prenex/IR/Builder.h"

namespace prenex::solver {

/// Copies items without their places or the spellings of their variables. Of
/// their hints it keeps the words that errors show.
class ItemCopier {
public:
  ItemCopier(const Document &Doc, Builder &B) : Doc(Doc), B(B) {}

  /// The variables that \p Item mentions, and that are bound outside of it.
  llvm::SmallVector<VarId> outerVariablesOf(ItemId Item) const;
  /// For an item that has none of those, or a `def`. There, \p BindOuter is
  /// called at the start of the block, and must bind() them.
  void copy(ItemId Item, llvm::function_ref<void()> BindOuter = nullptr);
  void bind(VarId Variable, TypeId Copy) { Variables[Variable] = Copy; }
  RelationId copy(RelationId Of);

private:
  void copyBlock(ItemId Around);
  void copyDef(ItemId Item, Origin From, llvm::function_ref<void()> BindOuter);
  void copyLet(ItemId Item, Origin From);
  void copyBranch(ItemId Item);
  void copySubstitution(ItemId Item, Origin From);
  void copyPredicate(ItemId Item, Origin From);
  TypeId copy(TypeId Type);
  llvm::SmallVector<TypeId> copy(llvm::ArrayRef<TypeId> Types);
  NameId copy(NameId Name) { return Name ? B.name(Doc.text(Name)) : Name; }
  ConstructorId copy(ConstructorId Head) {
    return B.constructor(Doc.name(Head), Doc.constructor(Head).Arity);
  }

  const Document &Doc;
  Builder &B;
  GrowingStack Stack;
  llvm::DenseMap<VarId, TypeId> Variables;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_MODULES_ITEMCOPIER_H
