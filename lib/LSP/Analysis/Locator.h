//===- Locator.h - From a front end's spans to an editor's ------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_LOCATOR_H
#define PRENEX_LIB_LSP_ANALYSIS_LOCATOR_H

#include "LSP/Analysis/Language.h"

namespace prenex::lsp {

/// One of the sources of a document or an error stands for the buffer. It may
/// lack its text and count other units than bytes, or have other line ends.
class Locator {
public:
  /// \p Own is the index of that source, and is past \p Sources if none is.
  Locator(std::string Path, std::shared_ptr<const TextFile> Buffer,
          llvm::ArrayRef<Source> Sources, uint32_t Own);

  const std::string &path() const { return Path; }
  const TextFile &buffer() const { return *Buffer; }

  /// In bytes of the buffer. None unless \p At is in its source.
  Span toBuffer(Span At) const;
  /// The character at an offset of the buffer.
  Span fromBuffer(uint32_t Offset) const;
  /// Null for the buffer's, and for a span that is in none.
  const Source *otherSourceOf(Span At) const;

  /// Nothing for a place that an editor cannot go to.
  std::optional<Location> locate(Span At) const;
  /// Likewise, for a span of \p Other.
  std::optional<Location> locate(const Source &Other, Span At) const;

private:
  std::string Path;
  std::shared_ptr<const TextFile> Buffer;
  llvm::ArrayRef<Source> Sources;
  uint32_t Own;
  /// The source's text, if that is not the buffer's. Its lines and columns are.
  std::optional<TextFile> Rewritten;
  /// If the source has no text, and its spans do not count bytes.
  std::optional<OffsetMap> Units;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_LOCATOR_H
