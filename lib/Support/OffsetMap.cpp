//===- OffsetMap.cpp - Between bytes and other units ----------------------===//

#include "Support/OffsetMap.h"

#include "Support/Text.h"

using namespace llvm;

namespace prenex {

OffsetMap::OffsetMap(ArrayRef<Source> Sources) {
  for (size_t I = 0; I < Sources.size(); ++I) {
    const Source &File = Sources[I];
    if (File.Offsets == OffsetUnit::Bytes || !File.Text)
      continue;
    BySource.resize(I + 1);
    uint32_t Units = 0;
    for (StringRef Rest = *File.Text; !Rest.empty();) {
      char32_t Code = takeCharacter(Rest);
      Units += Code > 0xFFFF && File.Offsets == OffsetUnit::UTF16 ? 2 : 1;
      if (Code > 0x7F)
        BySource[I].push_back(
            {static_cast<uint32_t>(File.Text->size() - Rest.size()), Units});
    }
  }
}

Span OffsetMap::convert(Span At, uint32_t Mark::*From,
                        uint32_t Mark::*To) const {
  if (!At || At.SourceIndex >= BySource.size())
    return At;
  ArrayRef<Mark> Marks = BySource[At.SourceIndex];
  for (uint32_t *Offset : {&At.Begin, &At.End}) {
    const Mark *Next = partition_point(
        Marks, [&](Mark Each) { return Each.*From <= *Offset; });
    Mark Last = Next == Marks.begin() ? Mark{0, 0} : Next[-1];
    uint64_t Bound = Next == Marks.end() ? UINT32_MAX : Next->*To;
    *Offset = std::min(uint64_t{Last.*To} + *Offset - Last.*From, Bound - 1);
  }
  return At;
}

} // namespace prenex
