//===- ItemTraits.h - What the kinds of item share --------------*- C++ -*-===//
//
// Not part of the API.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_IR_DETAIL_ITEMTRAITS_H
#define PRENEX_IR_DETAIL_ITEMTRAITS_H

#include "prenex/IR/Syntax.h"

namespace prenex::detail {

enum ItemTrait : uint8_t {
  /// Other items may be inside it.
  Nests = 1 << 0,
  /// Document::scheme applies.
  HasScheme = 1 << 1,
  /// The bindings of its scheme are in scope in the rest of its block.
  BindsNames = 1 << 2,
  /// Document::bound applies, and those are in scope in the rest of its block.
  BindsVariables = 1 << 3,
  /// Document::predicate applies.
  HasPredicate = 1 << 4,
  /// It constrains types and binds nothing, so a slice may leave it out.
  Constrains = 1 << 5,
  /// It holds from its place on, for items that do not mention it.
  Declares = 1 << 6,
};

struct ItemInfo {
  llvm::StringLiteral Tag;
  uint8_t Version;
  uint8_t Traits;
};

inline constexpr ItemInfo ItemInfos[] = {
#define PRENEX_ITEM(Kind, Tag, Version, Traits, Required, Optional)            \
  {Tag, Version, Traits},
#include "prenex/IR/ItemKinds.def"
};

constexpr const ItemInfo &infoOf(ItemKind Kind) {
  return ItemInfos[static_cast<size_t>(Kind)];
}

constexpr bool hasTrait(ItemKind Kind, ItemTrait Trait) {
  return infoOf(Kind).Traits & Trait;
}

} // namespace prenex::detail

#endif // PRENEX_IR_DETAIL_ITEMTRAITS_H
