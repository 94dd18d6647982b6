//===- PackedHints.h - The kinds and roles of all items at once -*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_PACKEDHINTS_H
#define PRENEX_LIB_IR_DOCUMENT_PACKEDHINTS_H

#include "prenex/IR/Document.h"

namespace prenex {

/// A `hints` object on every item would make a document half as large again.
/// These two strings have one character for each item that has a span: '#' for
/// no word, '$' for the first of Words, and so on up to '['.
struct PackedHints {
  /// Nothing if there are no such hints, or too many different words.
  static std::optional<PackedHints> pack(const Document &Doc);
  /// Does nothing unless the strings fit the items. An item's own hints win.
  void unpackInto(detail::Tables &T) const;

  std::vector<NameId> Words;
  std::string Kinds, Roles;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_PACKEDHINTS_H
