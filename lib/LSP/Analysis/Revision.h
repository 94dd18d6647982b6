//===- Revision.h - Spans of an earlier text in a later one -----*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_REVISION_H
#define PRENEX_LIB_LSP_ANALYSIS_REVISION_H

#include "LSP/Protocol/TextFile.h"

namespace prenex::lsp {

/// Two versions of a text, of which only the common start and the common end
/// are taken to correspond.
class Revision {
public:
  Revision(const TextFile &Old, const TextFile &New);

  /// Nothing unless the text before \p Cursor is unchanged.
  std::optional<uint32_t> oldOffsetOf(Position Cursor) const;
  /// Nothing if an end of \p Old is in what has changed.
  std::optional<Range> newRangeOf(Span Old) const;

private:
  const TextFile &New;
  /// The part of the old text that has been replaced, and where that now ends.
  uint32_t Begin, OldEnd, NewEnd;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_REVISION_H
