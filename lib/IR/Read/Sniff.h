//===- Sniff.h - Telling documents from other files -------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_SNIFF_H
#define PRENEX_LIB_IR_READ_SNIFF_H

#include "llvm/ADT/StringRef.h"

namespace prenex {

/// Whether \p Bytes starts with a CBOR map, which no text does; or with a tag,
/// as some texts seem to, and has the CBOR string that marks a document.
inline bool startsAsCBOR(llvm::StringRef Bytes) {
  Bytes.consume_front("\xD9\xD9\xF7");
  uint8_t Major = Bytes.empty() ? 0 : *Bytes.bytes_begin() & 0xE0;
  return Major == 0xA0 ||
         (Major == 0xC0 && Bytes.contains("\x72prenex-constraints"));
}

/// Whether UTF-8 \p Text starts with a JSON object's first key.
inline bool startsAsJSONObject(llvm::StringRef Text) {
  Text = Text.ltrim();
  return Text.consume_front("{") && Text.ltrim().take_front() == "\"";
}

/// Whether \p Text has, anywhere, the JSON string that marks a document.
inline bool namesOurFormat(llvm::StringRef Text) {
  return Text.contains("\"prenex-constraints\"");
}

/// Whether decoded \p Text is no text after all.
inline bool isBinary(llvm::StringRef Text) {
  return Text.take_front(4096).contains('\0');
}

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_SNIFF_H
