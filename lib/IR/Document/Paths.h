//===- Paths.h - How the parts of a document are named ----------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_PATHS_H
#define PRENEX_LIB_IR_DOCUMENT_PATHS_H

#include "prenex/IR/detail/Tables.h"

#include <variant>

namespace prenex {

constexpr llvm::StringLiteral FormatName = "prenex-constraints";
constexpr uint64_t FormatVersion = 1;

/// The key that marks an item of this kind; a block has none.
llvm::StringRef tagOf(ItemKind Kind);
llvm::StringRef nameOf(Generalize Mode);

struct PathStep {
  ItemId Item;
  /// Its position in its block.
  uint32_t Position;
};

/// From the outermost block down to \p Target itself.
std::vector<PathStep> stepsTo(const detail::Tables &T, ItemId Target);
std::string pathOf(const detail::Tables &T, ItemId Target);

std::variant<uint64_t, llvm::StringRef> spell(const detail::Tables &T,
                                              detail::Spelling Written);

/// "malformed document at PATH: CAUSE".
std::string describe(const Flaw &What);

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_PATHS_H
