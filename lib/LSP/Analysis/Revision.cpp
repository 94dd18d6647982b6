//===- Revision.cpp - Spans of an earlier text in a later one -------------===//

#include "LSP/Analysis/Revision.h"

#include <algorithm>

using namespace llvm;

namespace prenex::lsp {

Revision::Revision(const TextFile &Old, const TextFile &New)
    : New(New), Begin(Old.size()), OldEnd(Old.size()), NewEnd(New.size()) {
  if (&Old == &New)
    return;
  StringRef Was = Old.text(), Is = New.text();
  Begin = std::mismatch(Was.begin(), Was.end(), Is.begin(), Is.end()).first -
          Was.begin();
  while (std::min(OldEnd, NewEnd) > Begin &&
         Was[OldEnd - 1] == Is[NewEnd - 1]) {
    --OldEnd;
    --NewEnd;
  }
}

std::optional<uint32_t> Revision::oldOffsetOf(Position Cursor) const {
  uint32_t Offset = New.offsetOf(Cursor);
  return Offset <= Begin ? std::optional(Offset) : std::nullopt;
}

std::optional<Range> Revision::newRangeOf(Span Old) const {
  if (Old.End <= Begin)
    return New.rangeOf(Old);
  if (Old.End <= OldEnd || (Begin <= Old.Begin && Old.Begin < OldEnd))
    return std::nullopt;
  return New.rangeOf(
      {Old.Begin < Begin ? Old.Begin : Old.Begin - OldEnd + NewEnd,
       Old.End - OldEnd + NewEnd});
}

} // namespace prenex::lsp
