//===- LineTable.cpp - Offsets to lines and columns, and back -------------===//

#include "Support/LineTable.h"

#include "Support/Text.h"

#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace prenex {

LineTable::LineTable(StringRef Text) : Text(Text), Starts{0} {
  for (size_t At = Text.find('\n'); At != StringRef::npos;
       At = Text.find('\n', At + 1))
    Starts.push_back(At + 1);
}

uint32_t LineTable::lineOf(uint32_t Offset) const {
  return upper_bound(Starts, Offset) - Starts.begin();
}

uint32_t LineTable::columnOf(uint32_t Offset) const {
  StringRef Before = Text.slice(Starts[lineOf(Offset) - 1], Offset);
  return 1 + Before.size() - count_if(Before, isContinuationByte);
}

std::optional<uint32_t> LineTable::offsetOf(uint32_t Line,
                                            uint32_t Column) const {
  if (Line == 0 || Line > Starts.size())
    return std::nullopt;
  Span Whole = line(Line);
  for (uint32_t At = Whole.Begin, Seen = 0; At < Whole.End; ++At)
    if (!isContinuationByte(Text[At]) && ++Seen == Column)
      return At;
  return std::nullopt;
}

Span LineTable::line(uint32_t Number) const {
  uint32_t Begin = Starts[Number - 1];
  uint32_t End = Number < Starts.size() ? Starts[Number] - 1 : Text.size();
  if (End > Begin && Text[End - 1] == '\r')
    --End;
  return {Begin, End};
}

} // namespace prenex
