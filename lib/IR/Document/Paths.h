//===- Paths.h - How the parts of a document are named ----------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_PATHS_H
#define PRENEX_LIB_IR_DOCUMENT_PATHS_H

#include "IR/Document/Items.h"

#include <variant>

namespace prenex {

constexpr llvm::StringLiteral FormatName = "prenex-constraints";
/// The reader takes every version up to this one.
constexpr uint32_t NewestVersion = 2;

llvm::StringRef nameOf(Generalize Mode);

struct PathStep {
  ItemId Item;
  /// Its position in its block.
  uint32_t Position;
};

/// From the outermost block down to \p Target itself.
std::vector<PathStep> stepsTo(const detail::Tables &T, ItemId Target);
/// For an item of an earlier document, the path starts with `NAME#`.
std::string pathOf(const detail::Tables &T, ItemId Target);
ItemNumber numberOf(const detail::Tables &T, ItemId Item);
/// The items of the earlier document of this index.
IdRange<ItemId> itemsOf(const detail::Tables &T, uint32_t Earlier);
/// The name of an import, or else "document N".
std::string nameOfEarlier(const detail::Tables &T, uint32_t Earlier);

/// One step of a JSON pointer (RFC 6901).
std::string pathStep(llvm::StringRef Key);
/// The steps from \p Root to \p Part, which is that very object or lies in the
/// arguments below it. No type may be missing before it.
std::string pathWithin(const detail::Tables &T, const TypeId &Root,
                       const TypeId &Part);

std::variant<uint64_t, llvm::StringRef> spell(const detail::Tables &T,
                                              detail::Spelling Written);

/// "malformed document at PATH: CAUSE".
std::string describe(const Flaw &What);

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_PATHS_H
