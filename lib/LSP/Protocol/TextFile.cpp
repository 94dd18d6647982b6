//===- TextFile.cpp - Offsets to positions, and back ----------------------===//

#include "LSP/Protocol/TextFile.h"

#include "Support/Text.h"

using namespace llvm;

namespace prenex::lsp {

TextFile::TextFile(std::string Text, OffsetUnit Units)
    : File{"", std::move(Text), Encoding::UTF8, Units},
      Offsets(File), LineStarts{0} {
  const char *Bytes = File.Text->c_str();
  for (uint32_t At = 0, End = size(); At < End; ++At)
    if (Bytes[At] == '\n' || (Bytes[At] == '\r' && Bytes[At + 1] != '\n'))
      LineStarts.push_back(At + 1);
}

uint32_t TextFile::startOfCharacter(uint32_t Offset) const {
  Offset = std::min(Offset, size());
  while (Offset > 0 && isContinuationByte((*File.Text)[Offset]))
    --Offset;
  return Offset;
}

uint32_t TextFile::offsetOf(Position At) const {
  if (At.Line >= LineStarts.size())
    return size();
  uint32_t Begin = LineStarts[At.Line], End = At.Line + 1 < LineStarts.size()
                                                  ? LineStarts[At.Line + 1]
                                                  : size();
  while (End > Begin && (text()[End - 1] == '\n' || text()[End - 1] == '\r'))
    --End;
  Span Line = Offsets.toUnits({Begin, End});
  Line.End = Line.Begin + std::min(At.Character, Line.size());
  return startOfCharacter(Offsets.toBytes(Line).End);
}

Position TextFile::positionOf(uint32_t Offset) const {
  Offset = startOfCharacter(Offset);
  auto Start = std::prev(upper_bound(LineStarts, Offset));
  return {static_cast<uint32_t>(Start - LineStarts.begin()),
          Offsets.toUnits({*Start, Offset}).size()};
}

} // namespace prenex::lsp
