//===- PackedHints.cpp - The kinds and roles of all items at once ---------===//

#include "IR/Document/PackedHints.h"

#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace prenex {
namespace {

// The characters between these need no escape in JSON.
constexpr char NoWord = '#';
constexpr size_t CodeCount = '[' - NoWord + 1;

} // namespace

std::optional<PackedHints> PackedHints::pack(const Document &Doc) {
  PackedHints Packed;
  // By name; 0 until the word has been seen.
  std::vector<uint32_t> Codes;
  auto Encode = [&](NameId Word) {
    if (!Word)
      return NoWord;
    if (Word.index() >= Codes.size())
      Codes.resize(Word.index() + 1);
    if (Codes[Word.index()] == 0) {
      Packed.Words.push_back(Word);
      Codes[Word.index()] = Packed.Words.size();
    }
    return static_cast<char>(NoWord + Codes[Word.index()]);
  };
  for (ItemId Item : Doc.ownItems()) {
    if (!Doc.span(Item))
      continue;
    Packed.Kinds += Encode(Doc.hints(Item).Kind);
    Packed.Roles += Encode(Doc.hints(Item).Role);
  }
  if (Packed.Words.empty() || Packed.Words.size() >= CodeCount)
    return std::nullopt;
  return Packed;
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
