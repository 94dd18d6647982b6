//===- LineTable.cpp - Offsets to lines and columns, and back -------------===//

#include "Support/LineTable.h"

#include "Support/Text.h"

#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace prenex {

static uint32_t countCharacters(StringRef Text) {
  return Text.size() -
         count_if(Text, [](char Byte) { return isContinuationByte(Byte); });
}

LineTable::LineTable(StringRef Text) : Text(Text), Starts{0}, BeforeBlock{0} {
  for (size_t At = Text.find('\n'); At != StringRef::npos;
       At = Text.find('\n', At + 1))
    Starts.push_back(At + 1);
  for (size_t At = 0; At + BlockBytes <= Text.size(); At += BlockBytes)
    BeforeBlock.push_back(BeforeBlock.back() +
                          countCharacters(Text.substr(At, BlockBytes)));
}

uint32_t LineTable::charactersBefore(uint32_t Offset) const {
  size_t Block = std::min<size_t>(Offset, Text.size()) / BlockBytes;
  return BeforeBlock[Block] +
         countCharacters(Text.slice(Block * BlockBytes, Offset));
}

uint32_t LineTable::lineOf(uint32_t Offset) const {
  return upper_bound(Starts, Offset) - Starts.begin();
}

uint32_t LineTable::columnOf(uint32_t Offset) const {
  return 1 + charactersBefore(Offset) -
         charactersBefore(Starts[lineOf(Offset) - 1]);
}

std::optional<uint32_t> LineTable::offsetOf(uint32_t Line,
                                            uint32_t Column) const {
  if (Line == 0 || Line > Starts.size() || Column == 0)
    return std::nullopt;
  Span Whole = line(Line);
  uint64_t Wanted = uint64_t{charactersBefore(Whole.Begin)} + Column;
  size_t Block = lower_bound(BeforeBlock, Wanted) - BeforeBlock.begin() - 1;
  uint32_t Seen = BeforeBlock[Block];
  for (uint32_t At = Block * BlockBytes; At < Whole.End; ++At)
    if (!isContinuationByte(Text[At]) && ++Seen == Wanted)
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
