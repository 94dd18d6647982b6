//===- Items.h - Questions about items of any kind --------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_ITEMS_H
#define PRENEX_LIB_IR_DOCUMENT_ITEMS_H

#include "prenex/IR/Document.h"

#include "llvm/ADT/STLExtras.h"

namespace prenex {

using enum detail::ItemTrait;

inline bool has(const Document &Doc, ItemId Item, detail::ItemTrait Trait) {
  return detail::hasTrait(Doc.kind(Item), Trait);
}

/// The key that marks an item of this kind; a block or a branch has none.
inline llvm::StringRef tagOf(ItemKind Kind) { return detail::infoOf(Kind).Tag; }

/// The key of the flag of this kind (see Document::isFlagged), if it has one.
llvm::StringRef flagOf(ItemKind Kind);
llvm::StringRef nameOf(BranchKind Kind);

/// In the hint `shown`, the head of an abbreviation with others in its
/// expansion.
constexpr llvm::StringLiteral NameAndExpansion = "=";

/// Whether the hint `shown` applies. It then lists what appendTypesOf does.
inline bool takesShown(ItemKind Kind) {
  return Kind == ItemKind::Equation || Kind == ItemKind::Call ||
         Kind == ItemKind::Instantiation || Kind == ItemKind::Def ||
         Kind == ItemKind::Let;
}

/// Empty unless \p Item is a `def` or a `let`.
inline IdRange<BindingId> bindingsOf(const Document &Doc, ItemId Item) {
  return has(Doc, Item, BindsNames) ? Doc.scheme(Item).Bindings
                                    : IdRange(BindingId(0), BindingId(0));
}

/// None unless \p Item is an `inst` of a name that is bound.
inline BindingId bindingUsedBy(const Document &Doc, ItemId Item) {
  return Doc.kind(Item) == ItemKind::Instantiation
             ? Doc.instantiation(Item).Target
             : BindingId();
}

/// Adds the types that \p Item itself mentions, and not those inside it.
void appendTypesOf(const Document &Doc, ItemId Item,
                   llvm::SmallVectorImpl<TypeId> &Types);

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_ITEMS_H
