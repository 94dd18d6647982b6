//===- NameTable.cpp - Interned strings -----------------------------------===//

#include "prenex/IR/detail/NameTable.h"

using namespace llvm;

namespace prenex::detail {

uint64_t NameTable::hashOfLong(StringRef Text) {
  uint64_t Hash = load<uint64_t>(Text.end() - sizeof(uint64_t));
  for (; Text.size() > sizeof(uint64_t);
       Text = Text.drop_front(sizeof(uint64_t))) {
    Hash *= Multiplier;
    Hash ^= (Hash >> 32) ^ load<uint64_t>(Text.data());
  }
  return Hash;
}

NameId NameTable::add(StringRef Text, uint64_t Key, Slot &Free) {
  constexpr size_t ChunkBytes = 2048;
  // Each text follows the last one's terminating zero, if it fits there.
  size_t Used = Chunks.empty()
                    ? 0
                    : Texts.back().end() + 1 -
                          static_cast<char *>(Chunks.back().Bytes.data());
  if (Chunks.empty() || Used + Text.size() >= Chunks.back().Bytes.bytes()) {
    Chunks.push_back({{}, size()});
    Chunks.back().Bytes.grow(std::max(ChunkBytes, Text.size() + 1));
    Used = 0;
  }
  char *Copy = static_cast<char *>(Chunks.back().Bytes.data()) + Used;
  *std::copy(Text.begin(), Text.end(), Copy) = '\0';
  NameId Added(size());
  Free = {Key, static_cast<uint32_t>(Text.size()), Added};
  Texts.push_back({Copy, Text.size()});

  if (2 * Texts.size() > Slots.size()) {
    // What a small table costs is rehashing, and a large one, memory.
    constexpr size_t LargeTable = 1 << 17;
    unsigned Bits = Slots.size() < LargeTable ? 2 : 1;
    size_t Count = Slots.size() << Bits;
    Slots.clear();
    Slots.resize(Count);
    Shift -= Bits;
    for (uint32_t I = 0; I < size(); ++I) {
      Key = keyOf(Texts[I]);
      Slots[slotOf(Texts[I], Key)] = {
          Key, static_cast<uint32_t>(Texts[I].size()), NameId(I)};
    }
  }
  return Added;
}

void NameTable::truncate(uint32_t Count) {
  for (; size() > Count; Texts.pop_back())
    Slots[slotOf(Texts.back(), keyOf(Texts.back()))] = {};
  while (!Chunks.empty() && Chunks.back().FirstName >= Count)
    Chunks.pop_back();
}

} // namespace prenex::detail
