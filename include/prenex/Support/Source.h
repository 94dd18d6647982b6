//===- Source.h - Source texts and places in them ---------------*- C++ -*-===//

#ifndef PRENEX_SUPPORT_SOURCE_H
#define PRENEX_SUPPORT_SOURCE_H

#include "llvm/ADT/StringRef.h"
#include "llvm/Support/Error.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <string>

namespace prenex {

/// The bytes from Begin up to End of one source's UTF-8 text. A
/// default-constructed span is no place at all, and tests false.
struct Span {
  uint32_t Begin = UINT32_MAX;
  uint32_t End = 0;
  uint32_t SourceIndex = 0;

  explicit operator bool() const { return Begin != UINT32_MAX; }
  auto operator<=>(const Span &) const = default;

  uint32_t size() const { return End - Begin; }
  bool contains(Span Inner) const {
    return *this && Inner && SourceIndex == Inner.SourceIndex &&
           Begin <= Inner.Begin && Inner.End <= End;
  }
  /// From the start of this span to the end of \p Last.
  Span through(Span Last) const { return {Begin, Last.End, SourceIndex}; }
};

enum class Encoding : uint8_t { UTF8, UTF16, Windows1252 };

/// What the offsets of a source count in a written document or a JSON result.
/// A Span counts bytes all the same, unless the source has no text.
enum class OffsetUnit : uint8_t { Bytes, UTF16, Characters };

/// A file that spans point into. Without its text, diagnostics give byte
/// offsets and quote nothing.
struct Source {
  std::string Name;
  /// In UTF-8, without a byte-order mark.
  std::optional<std::string> Text;
  /// What Text was transcoded from.
  Encoding SavedAs = Encoding::UTF8;
  OffsetUnit Offsets = OffsetUnit::Bytes;
};

/// Decodes the contents of a file as an editor would: UTF-8, with or without a
/// byte-order mark, UTF-16 in either byte order, and else Windows-1252, which
/// includes Latin-1.
llvm::Expected<Source> decodeSource(llvm::StringRef Name,
                                    llvm::StringRef Bytes);
/// Likewise, without a copy if \p Bytes is UTF-8.
llvm::Expected<Source> adoptSource(llvm::StringRef Name, std::string Bytes);

} // namespace prenex

#endif // PRENEX_SUPPORT_SOURCE_H
