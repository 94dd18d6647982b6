//===- Outline.h - The names that signatures declare ------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_OUTLINE_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_OUTLINE_H

#include "Frontend/ML/Names/Symbols.h"
#include "Frontend/ML/Syntax/Syntax.h"

#include <map>

namespace prenex::ml {

/// Whether the members that an item brings are only in scope, and do not join
/// the module that it is in: as for `open`, and for `:=`.
bool isOnlyInScope(const Tree &Nodes, SyntaxId Item);

/// What can be told of a signature from its text. It belongs to no
/// document, so all programs that use the file share it.
struct Outline {
  struct Entry {
    SyntaxId Item;
    /// Among Names.
    uint32_t FirstName;
  };

  Outline() = default;
  /// \p Nodes is detached.
  Outline(const Tree &Nodes, llvm::ArrayRef<SyntaxId> Items);

  /// Counted from 1, the last position of a name that is not past \p End; 0 if
  /// there is none.
  uint32_t lastUpTo(Space In, llvm::StringRef Text, uint32_t End) const {
    uint32_t At = Last[slotOf(In, Text, tagOf(In, Text))].Position;
    // A search for all positions goes on from the one that it has found.
    if (At > End && Names[End].In == In && Names[End].Text == Text)
      At = End + 1;
    while (At > End)
      At = Names[At - 1].Shadowed;
    return At;
  }

  struct Name {
    llvm::StringRef Text;
    Space In;
    /// The position before this one that has the same name.
    uint32_t Shadowed = 0;
  };
  /// In the order in which ModuleGenerator::item binds them.
  std::vector<Name> Names;
  /// The items that declare those; and the others, whose names cannot be told
  /// without reading them.
  std::vector<Entry> Declaring, Bringing;

private:
  /// Most lookups pass through modules that lack the name, and whose tables are
  /// not in the cache. The tag spares them all but one slot.
  struct Slot {
    uint32_t Tag = 0, Position = 0;
  };

  static uint32_t tagOf(Space In, llvm::StringRef Text) {
    return detail::NameTable::hashOf(Text) + static_cast<uint32_t>(In);
  }
  size_t slotOf(Space In, llvm::StringRef Text, uint32_t Tag) const {
    for (size_t At = Tag;; ++At)
      if (Slot Each = Last[At &= Last.size() - 1];
          Each.Position == 0 ||
          (Each.Tag == Tag && Names[Each.Position - 1].In == In &&
           Names[Each.Position - 1].Text == Text))
        return At;
  }

  /// Linear probing, at most half full.
  std::vector<Slot> Last{1};
};

/// By node, that of each Signature in a tree.
using Outlines = std::map<SyntaxId, Outline>;

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_OUTLINE_H
