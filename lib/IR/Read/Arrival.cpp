//===- Arrival.cpp - A long document, as it comes in ----------------------===//

#include "IR/Read/Arrival.h"

#include "IR/Read/Assembler.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {

size_t Arrival::dropItems(size_t Read, const Assembler &Events) {
  constexpr size_t MostBlanks = 64;
  StringRef Lines = bytes().take_front(Read);
  std::optional<uint32_t> Items = Events.outermostItems();
  if (!Items || Read < AlwaysKept ||
      Lines.take_back(MostBlanks).rtrim().take_back() != ",")
    return Read;
  EndOfDropped = *Items;
  if (Gap == 0) {
    FirstDropped = *Items;
    return Gap = Read;
  }
  size_t Left = Gap;
  for (size_t At = Gap; At < Read; At = Lines.find('\n', At) + 1)
    ++Left;
  std::fill(Bytes.begin() + Gap, Bytes.begin() + Left, '\n');
  std::memmove(Bytes.data() + Left, Bytes.data() + Read, Bytes.size() - Read);
  Bytes.set_size(Bytes.size() - (Read - Left));
  DroppedBytes += Read - Left;
  return Gap = Left;
}

std::optional<std::string> Arrival::pathInRest(StringRef Path) const {
  constexpr StringLiteral Block = "/constraint/";
  StringRef Below = Path;
  uint32_t Item = 0;
  if (!Below.consume_front(Block) || Below.consumeInteger(10, Item) ||
      Item < FirstDropped)
    return Path.str();
  if (Item < EndOfDropped)
    return std::nullopt;
  return (Block + Twine(Item - (EndOfDropped - FirstDropped)) + Below).str();
}

} // namespace prenex
