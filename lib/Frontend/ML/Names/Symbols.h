//===- Symbols.h - The ids of what names stand for --------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_SYMBOLS_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_SYMBOLS_H

#include "prenex/IR/Syntax.h"

namespace prenex::ml {

enum class Space : uint8_t {
  Value,
  Constructor,
  Field,
  Type,
  Module,
  ModuleType
};

/// An index into the table of one name space.
using SymbolId = Id<struct SymbolTag>;
/// A module or a module type.
using ModuleId = Id<struct ModuleTag>;
/// A declared type.
using DeclId = Id<struct DeclTag>;
using ShapeId = Id<struct ShapeTag>;

/// A name in its space.
struct Key {
  static constexpr uint32_t SpaceCount = 6;

  static Key fromIndex(uint32_t Index) {
    return {static_cast<Space>(Index % SpaceCount), NameId(Index / SpaceCount)};
  }
  /// Dense, as names are.
  uint32_t index() const {
    return Name.index() * SpaceCount + static_cast<uint32_t>(In);
  }
  bool operator==(const Key &) const = default;

  Space In;
  NameId Name;
};

inline llvm::StringRef nounFor(Space In) {
  constexpr llvm::StringLiteral Nouns[Key::SpaceCount] = {
      "value", "constructor", "field", "type", "module", "module type"};
  return Nouns[static_cast<size_t>(In)];
}

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_SYMBOLS_H
