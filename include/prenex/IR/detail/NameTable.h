//===- NameTable.h - Interned strings ---------------------------*- C++ -*-===//
//
// Not part of the API.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_IR_DETAIL_NAMETABLE_H
#define PRENEX_IR_DETAIL_NAMETABLE_H

#include "prenex/IR/Syntax.h"
#include "prenex/Support/detail/Table.h"

#include <cstring>

namespace prenex::detail {

/// Lexers and the reader come here with every word, and most words are short.
/// One of up to eight bytes is its own key, so finding it reads no other text.
/// That takes a third of the time of llvm::StringMap, which also could not give
/// back the memory of names that are forgotten.
class NameTable {
public:
  NameTable() : Slots(size_t{1} << FirstBits) {}

  uint32_t size() const { return Texts.size(); }
  /// The text stays where it is for as long as the name exists.
  llvm::StringRef operator[](uint32_t Index) const { return Texts[Index]; }

  NameId intern(llvm::StringRef Text) {
    uint64_t Key = keyOf(Text);
    Slot &Found = Slots[slotOf(Text, Key)];
    return LLVM_LIKELY(Found.Name) ? Found.Name : add(Text, Key, Found);
  }
  /// None unless \p Text has been interned.
  NameId lookup(llvm::StringRef Text) const {
    return Slots[slotOf(Text, keyOf(Text))].Name;
  }
  /// Forgets all but the first \p Count names.
  void truncate(uint32_t Count);
  static uint32_t hashOf(llvm::StringRef Text) {
    return keyOf(Text) * Multiplier >> 32;
  }
  /// As for a Table. A borrower has the texts, but cannot look any up.
  void lend(Borrower *To) { Texts.lend(To); }
  void borrow(const NameTable &From) { Texts.borrow(From.Texts); }

private:
  static constexpr unsigned FirstBits = 9;
  static constexpr uint64_t Multiplier = 0x9E3779B97F4A7C15;

  struct Slot {
    uint64_t Key = 0;
    uint32_t Size = 0;
    NameId Name;
  };
  struct Chunk {
    Storage Bytes;
    uint32_t FirstName;
  };

  template <typename Word> static uint64_t load(const char *Bytes) {
    Word Loaded;
    std::memcpy(&Loaded, Bytes, sizeof(Word));
    return Loaded;
  }
  /// The loads overlap, and between them cover the text.
  static uint64_t keyOf(llvm::StringRef Text) {
    const char *First = Text.data();
    size_t Size = Text.size();
    if (Size > sizeof(uint64_t))
      return hashOfLong(Text);
    if (Size >= 4)
      return load<uint32_t>(First) | load<uint32_t>(First + Size - 4) << 32;
    return Size == 0
               ? 0
               : load<uint8_t>(First) | load<uint8_t>(First + Size / 2) << 8 |
                     load<uint8_t>(First + Size - 1) << 16;
  }
  static uint64_t hashOfLong(llvm::StringRef Text);

  /// The slot that has \p Text, or else the free one where it belongs.
  size_t slotOf(llvm::StringRef Text, uint64_t Key) const {
    for (size_t At = (Key * Multiplier) >> Shift;;
         At = (At + 1) & (Slots.size() - 1))
      if (const Slot &Each = Slots[At];
          !Each.Name || (Each.Key == Key && Each.Size == Text.size() &&
                         (Text.size() <= sizeof(uint64_t) ||
                          Texts[Each.Name.index()] == Text)))
        return At;
  }
  NameId add(llvm::StringRef Text, uint64_t Key, Slot &Free);

  /// Linear probing, at most half full. The slots are as if the names had been
  /// added in order, so the last one can be removed by freeing its slot.
  Table<Slot> Slots;
  unsigned Shift = 64 - FirstBits;
  std::vector<Chunk> Chunks;
  /// It goes before what it points to.
  Table<llvm::StringRef> Texts;
};

} // namespace prenex::detail

#endif // PRENEX_IR_DETAIL_NAMETABLE_H
