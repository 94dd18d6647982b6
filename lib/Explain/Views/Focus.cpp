//===- Focus.cpp - The part of a document that a view shows ---------------===//

#include "IR/Document/Items.h"
#include "Support/Quoter.h"
#include "Support/Text.h"
#include "prenex/Explain/Views.h"

using namespace llvm;

namespace prenex {

Expected<Focus> Focus::on(const Document &Doc, StringRef Name, uint32_t Line) {
  Focus Part;
  if (Name.empty() && Line == 0)
    return Part;
  auto Refuse = [](const Twine &Why) {
    return createStringError(inconvertibleErrorCode(), Why);
  };
  Part.Chosen.assign(Doc.items().size(), Name.empty());

  SpellChecker Checker(Name);
  ItemId ChosenUpTo(0);
  for (ItemId Item : Doc.ownItems()) {
    for (BindingId Bound : bindingsOf(Doc, Item)) {
      Checker.consider(Doc.text(Doc.binding(Bound).Name));
      if (Doc.text(Doc.binding(Bound).Name) == Name)
        ChosenUpTo = std::max(ChosenUpTo, Doc.after(Item));
    }
    if (Item < ChosenUpTo)
      Part.Chosen[Item.index()] = true;
  }
  if (!Name.empty() && ChosenUpTo == ItemId(0)) {
    std::string Suggestion = Checker.suggestion();
    return Refuse("nothing is named " + quoted(Name) +
                  (Suggestion.empty() ? "" : "; ") + Suggestion);
  }

  Quoter Quotes(Doc.sources());
  if (Line != 0) {
    for (ItemId Item : Doc.items()) {
      const LineTable *Lines = Quotes.lines(Doc.span(Item));
      if (!Lines || Lines->lineOf(Doc.span(Item).Begin) != Line)
        Part.Chosen[Item.index()] = false;
    }
    if (!is_contained(Part.Chosen, true))
      return Refuse("no such item starts on line " + Twine(Line));
  }

  Part.Shown.resize(Part.Chosen.size());
  for (size_t Index = Part.Chosen.size(), NextChosen = Index; Index-- > 0;) {
    NextChosen = Part.Chosen[Index] ? Index : NextChosen;
    Part.Shown[Index] = NextChosen < Doc.after(ItemId(Index)).index();
  }
  return Part;
}

} // namespace prenex
