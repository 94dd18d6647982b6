//===- PackedHints.cpp - The kinds and roles of all items at once ---------===//

#include "IR/Document/PackedHints.h"

#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace prenex {

char PackedHints::codeOf(NameId Word) const {
  size_t Position = find(Words, Word) - Words.begin();
  return static_cast<char>(NoWord +
                           (Position < Words.size() ? Position + 1 : 0));
}

void PackedHints::add(const Document &Doc, IdRange<ItemId> Items) {
  auto Encode = [&](NameId Word) {
    if (Word && codeOf(Word) == NoWord && Words.size() + 1 < CodeCount)
      Words.push_back(Word);
    return codeOf(Word);
  };
  Codes.resize(Doc.tables().AllHints.size());
  for (ItemId Item : Items) {
    if (!Doc.span(Item))
      continue;
    std::array Both{NoWord, NoWord};
    if (HintsId Hinted = Doc.tables().Items[Item.index()].Hinted) {
      std::array<char, 2> &Known = Codes[Hinted.index()];
      if (Known[0] == 0)
        Known = {Encode(Doc.hints(Item).Kind), Encode(Doc.hints(Item).Role)};
      Both = Known;
    }
    Kinds += Both[0];
    Roles += Both[1];
  }
}

void PackedHints::unpackInto(detail::Tables &T) const {
  auto HasSpan = [](const detail::ItemRecord &Item) { return bool(Item.At); };
  auto Items = drop_begin(T.Items, T.Own.Items);
  if (Kinds.empty() || Kinds.size() != Roles.size() ||
      Kinds.size() != static_cast<size_t>(count_if(Items, HasSpan)))
    return;
  auto CodeOf = [&](char Letter) -> size_t {
    size_t Code = static_cast<uint8_t>(Letter - NoWord);
    return Code < CodeCount && Code <= Words.size() ? Code : 0;
  };
  auto WordOf = [&](size_t Code) { return Code ? Words[Code - 1] : NameId(); };

  std::vector<HintsId> Known(CodeCount * CodeCount);
  size_t Position = 0;
  for (detail::ItemRecord &Item : make_filter_range(Items, HasSpan)) {
    size_t Kind = CodeOf(Kinds[Position]), Role = CodeOf(Roles[Position++]);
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
