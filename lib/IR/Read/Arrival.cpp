//===- Arrival.cpp - A long document, as it comes in ----------------------===//

#include "IR/Read/Arrival.h"

#include "IR/Read/Assembler.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {

/// After a comma in an array: JSON that closes the brackets \p Open.
static std::string closing(StringRef Open) {
  std::string Text;
  for (char Bracket : reverse(Open))
    Text += Bracket == '[' ? ']' : '}';
  return Open.empty() ? "" : "0" + Text + ",";
}

/// JSON that opens them again, and ends after a comma too.
static std::string opening(StringRef Open) {
  std::string Text;
  for (char Bracket : Open)
    Text += Bracket == '[' ? "[" : R"({"":)";
  return Open.empty() ? "" : Text + "0,";
}

size_t Arrival::dropItems(size_t Read, const Assembler &Events) {
  constexpr size_t MostBlanks = 64;
  std::optional<Assembler::Place> At = Events.place();
  bool AreVerified = At && At->Open.empty() && Events.areItemsSettled();
  if (!At || Read < (AreVerified ? ShortText : AlwaysKept) ||
      bytes().take_front(Read).take_back(MostBlanks).rtrim().take_back() != ",")
    return Read;
  if (std::exchange(Latest, At->Items) != At->Items)
    LatestSince = DroppedBytes + Read;
  // A short item is left whole, so that a flaw in its rest can be quoted.
  bool IsInItem = !At->Open.empty();
  if (IsInItem && DroppedBytes + Read - LatestSince < ShortText)
    return Read;
  if (Gap == 0) {
    FirstDropped = EndOfDropped = At->Items;
    StumpEnd = closing(At->Open);
    StartsInItem = IsInItem;
    return FirstGap = Gap = Read;
  }

  size_t Left = emptyLines(Read, At->Open);
  if (Left < Read) {
    EndsInItem = IsInItem;
    EndOfDropped = At->Items + IsInItem;
  }
  return Left;
}

/// Those from Gap up to \p Read, where the brackets \p Open are open, if that
/// makes them shorter. Returns where they then end.
size_t Arrival::emptyLines(size_t Read, StringRef Open) {
  StringRef Lines = bytes().take_front(Read);
  size_t Breaks = 0;
  for (size_t Line = Gap; Line < Read; Line = Lines.find('\n', Line) + 1)
    ++Breaks;
  if (Breaks < 2)
    return Read;
  std::string Emptied = StumpEnd + std::string(Breaks - 1, '\n'),
              Left = Emptied + opening(Open) + '\n';
  if (Gap + Left.size() >= Read)
    return Read;
  size_t End = Gap + Left.size();
  copy(Left, Bytes.begin() + Gap);
  std::memmove(Bytes.data() + End, Bytes.data() + Read, Bytes.size() - Read);
  Bytes.set_size(Bytes.size() - (Read - End));
  DroppedBytes += Read - End;
  Gap += Emptied.size();
  StumpEnd.clear();
  return End;
}

std::optional<Span> Arrival::place(StringRef Path,
                                   function_ref<Span(StringRef)> Locate) const {
  constexpr StringLiteral Block = "/constraint/";
  StringRef Below = Path;
  uint32_t Item = 0;
  if (!Below.consume_front(Block) || Below.consumeInteger(10, Item) ||
      Item < FirstDropped || EndOfDropped == FirstDropped)
    return Locate(Path);
  if (Item == FirstDropped && StartsInItem)
    if (Span At = Locate(Path); At && At.Begin < FirstGap)
      return At;
  if (Item < EndOfDropped)
    return std::nullopt;
  Item = Item - (EndOfDropped - FirstDropped) + StartsInItem + EndsInItem;
  return Locate((Block + Twine(Item) + Below).str());
}

} // namespace prenex
