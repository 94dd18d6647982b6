//===- Arrival.h - A long document, as it comes in --------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_ARRIVAL_H
#define PRENEX_LIB_IR_READ_ARRIVAL_H

#include "IR/Read/Reader.h"

namespace prenex {

class Assembler;

/// Bytes are kept so that a flaw can be quoted, and so that nlohmann's parser
/// can take over. But the text of a long document is larger than its tables, so
/// the lines of its items are emptied once they have been read. What is left is
/// JSON whose lines have the same numbers, and that lacks only those items. A
/// long item need not have ended: it leaves a stump with the same brackets.
class Arrival {
public:
  /// No offset could name a later byte.
  static constexpr size_t MostBytes = INT32_MAX;

  Arrival(detail::Table<char> &Bytes, llvm::function_ref<bool()> Append,
          size_t AlwaysKept)
      : Bytes(Bytes), Append(Append), AlwaysKept(AlwaysKept),
        ShortText(AlwaysKept / 16) {}

  llvm::StringRef bytes() const { return {Bytes.data(), Bytes.size()}; }
  bool isTooLarge() const { return Bytes.size() + DroppedBytes >= MostBytes; }
  /// Waits for more bytes. Returns false if there are none.
  bool await() { return IsOpen = IsOpen && Append() && !isTooLarge(); }
  /// Of JSON, once its first \p Read bytes have been given to \p Events.
  /// Returns how many bytes now stand for those.
  size_t dropItems(size_t Read, const Assembler &Events);
  /// Where \p Path leads in what is left, given how to \p Locate a path there;
  /// nothing if that has been dropped.
  std::optional<Span>
  place(llvm::StringRef Path,
        llvm::function_ref<Span(llvm::StringRef)> Locate) const;

private:
  size_t emptyLines(size_t Read, llvm::StringRef Open);

  detail::Table<char> &Bytes;
  llvm::function_ref<bool()> Append;
  /// How much of the start is kept; but if the items have been verified, which
  /// finds nearly all flaws, only a ShortText. No item that short is cut up.
  size_t AlwaysKept, ShortText;
  bool IsOpen = true;
  /// The item that was being read at the last call, and how many bytes had been
  /// read when it first was.
  uint32_t Latest = UINT32_MAX;
  size_t LatestSince = 0;
  /// Where the first lines to empty start, and the next; 0 before any is
  /// chosen.
  size_t FirstGap = 0, Gap = 0;
  /// What ends the stump before Gap, if it is still open.
  std::string StumpEnd;
  uint32_t FirstDropped = 0, EndOfDropped = 0;
  bool StartsInItem = false, EndsInItem = false;
  size_t DroppedBytes = 0;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_ARRIVAL_H
