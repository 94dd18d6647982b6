//===- PackedHints.cpp - The kinds and roles of all items at once ---------===//

#include "IR/Document/PackedHints.h"

#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace prenex {

PackedHints::Packing PackedHints::pack(Hints Hinted) {
  auto Take = [&](NameId &Word) {
    size_t Position = find(Words, Word) - Words.begin();
    if (!Word || Position + 1 == CodeCount)
      return NoWord;
    if (Position == Words.size())
      Words.push_back(Word);
    Word = {};
    return static_cast<char>(NoWord + 1 + Position);
  };
  Packing Made{Take(Hinted.Kind), Take(Hinted.Role)};
  if (Hinted != Hints())
    Made.Left = Hinted;
  return Made;
}

void PackedHints::add(const Document &Doc, IdRange<ItemId> Items) {
  static constexpr Packing Unhinted{NoWord, NoWord};
  const detail::Tables &T = Doc.tables();
  Packings.resize(T.AllHints.size());
  size_t Count = Kinds.size();
  Kinds.resize(Count + Items.size());
  Roles.resize(Kinds.size());
  for (const detail::ItemRecord &Item :
       detail::TableRange{Items.front().index(), Items.size()}.of(T.Items)) {
    if (!Item.At)
      continue;
    HintsId Hinted = Item.Hinted;
    if (Hinted && Packings[Hinted.index()].Kind == 0)
      Packings[Hinted.index()] = pack(T.AllHints[Hinted.index()]);
    const Packing &Known = Hinted ? Packings[Hinted.index()] : Unhinted;
    Kinds[Count] = Known.Kind;
    Roles[Count++] = Known.Role;
  }
  Kinds.resize(Count);
  Roles.resize(Count);
}

void PackedHints::unpackInto(detail::Tables &T) const {
  auto HasSpan = [](const detail::ItemRecord &Item) { return bool(Item.At); };
  auto Items = drop_begin(T.Items, T.Own.Items);
  if (Kinds.empty() || Kinds.size() != Roles.size() ||
      Kinds.size() != static_cast<size_t>(count_if(Items, HasSpan)))
    return;
  size_t Codes = std::min(CodeCount, Words.size() + 1);
  auto CodeOf = [Codes](char Letter) -> size_t {
    size_t Code = static_cast<uint8_t>(Letter - NoWord);
    return Code < Codes ? Code : 0;
  };
  auto WordOf = [&](size_t Code) { return Code ? Words[Code - 1] : NameId(); };

  std::vector<HintsId> Known(CodeCount * CodeCount);
  const char *NextKind = Kinds.data(), *NextRole = Roles.data();
  for (detail::ItemRecord &Item : Items) {
    if (!Item.At)
      continue;
    size_t Kind = CodeOf(*NextKind++), Role = CodeOf(*NextRole++);
    if (Item.Hinted) {
      Hints Own = T.AllHints[Item.Hinted.index()];
      Own.Kind = Own.Kind ? Own.Kind : WordOf(Kind);
      Own.Role = Own.Role ? Own.Role : WordOf(Role);
      Item.Hinted = T.hints(Own);
    } else if (Kind || Role) {
      HintsId &Both = Known[Kind * CodeCount + Role];
      if (!Both)
        Both = T.hints({.Kind = WordOf(Kind), .Role = WordOf(Role)});
      Item.Hinted = Both;
    }
  }
}

} // namespace prenex
