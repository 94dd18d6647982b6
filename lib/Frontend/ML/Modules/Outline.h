//===- Outline.h - The names that signatures declare ------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_OUTLINE_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_OUTLINE_H

#include "Frontend/ML/Names/KeyList.h"
#include "Frontend/ML/Syntax/Syntax.h"

#include <bitset>

namespace prenex::ml {

/// Whether the members that an item brings are only in scope, and do not join
/// the module that it is in: as for `open`, and for `:=`.
bool isOnlyInScope(const Tree &Nodes, SyntaxId Item);

/// What can be told of a signature from its text. It has the names of its own
/// tree, so all programs that use the file share it.
struct Outline {
  struct Entry {
    SyntaxId Item;
    /// Among Names.
    uint32_t FirstName;
  };

  Outline() = default;
  Outline(const Tree &Nodes, const detail::NameTable &Texts,
          llvm::ArrayRef<SyntaxId> Items);

  /// Most lookups pass through modules that lack the name, and whose tables are
  /// not in the cache.
  bool mayHave(Space In, llvm::StringRef Text) const {
    return Sketch[bitFor(In, Text)];
  }

  /// In the order in which ModuleGenerator::item binds them.
  KeyList Names;
  /// The items that declare those; and the others, whose names cannot be told
  /// without reading them.
  std::vector<Entry> Declaring, Bringing;

private:
  static constexpr size_t SketchBits = 1024;
  static size_t bitFor(Space In, llvm::StringRef Text) {
    return (Text.front() * 97U + Text.back() * 29U +
            Text[Text.size() / 2] * 13U + Text.size() * 211 +
            static_cast<size_t>(In) * 401) %
           SketchBits;
  }

  std::bitset<SketchBits> Sketch;
};

/// By node, that of each Signature in a tree.
using Outlines = llvm::DenseMap<SyntaxId, Outline>;

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_OUTLINE_H
