//===- PackedHints.h - The kinds and roles of all items at once -*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_PACKEDHINTS_H
#define PRENEX_LIB_IR_DOCUMENT_PACKEDHINTS_H

#include "prenex/IR/Document.h"

namespace prenex {

/// A `hints` object on every item would make a document half as large again.
/// These two strings have one character for each item that has a span: '#' for
/// no word, '$' for the first of Words, and so on up to '['.
struct PackedHints {
  /// For items that follow those added before.
  void add(const Document &Doc, IdRange<ItemId> Items);
  /// What the strings lack of the hints of an item with a span that has been
  /// added, or null. There is room for only so many words.
  const Hints *leftOf(HintsId Hinted) const {
    const std::optional<Hints> &Left = Packings[Hinted.index()].Left;
    return Left ? &*Left : nullptr;
  }
  /// Does nothing unless the strings fit the items. An item's own hints win.
  void unpackInto(detail::Tables &T) const;

  std::vector<NameId> Words;
  std::string Kinds, Roles;

private:
  // The characters between these need no escape in JSON.
  static constexpr char NoWord = '#';
  static constexpr size_t CodeCount = '[' - NoWord + 1;

  struct Packing {
    /// 0 until the hints have been met.
    char Kind = 0, Role = 0;
    std::optional<Hints> Left = {};
  };

  Packing pack(Hints Hinted);

  /// By HintsId.
  std::vector<Packing> Packings;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_PACKEDHINTS_H
