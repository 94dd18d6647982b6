//===- Pieces.cpp - Expressions, as far as spans show them ----------------===//

#include "Explain/Blame/Pieces.h"

#include "IR/Document/Items.h"

using namespace llvm;

namespace prenex::blame {

Span placeOf(const Document &Doc, BindingId Bound) {
  Span Own = Doc.binding(Bound).At;
  return Own ? Own : Doc.span(Doc.binder(Bound));
}

Span placeThatTypes(const Document &Doc, ItemId Item) {
  BindingId Target = bindingUsedBy(Doc, Item);
  return Target && !Doc.binding(Target).Type.isVariable() ? placeOf(Doc, Target)
                                                          : Span();
}

SmallVector<ItemId> chainOf(const Document &Doc, const Piece &P) {
  constexpr size_t LongestChain = 50;
  SmallVector<ItemId> Uses{P.Item};
  if (!P.Parent || Doc.kind(P.Item) != ItemKind::Instantiation)
    return Uses;
  SmallVector<const Piece *> Links{P.Parent};
  auto Link = [&](const Piece *Near) {
    if (!Near || Near->Children.size() != P.Parent->Children.size() ||
        Links.size() == LongestChain || is_contained(Links, Near))
      return;
    ItemId Same = Near->Children[P.Position]->Item;
    if (Doc.kind(Same) == ItemKind::Instantiation &&
        Doc.instantiation(Same).Target == Doc.instantiation(P.Item).Target) {
      Links.push_back(Near);
      Uses.push_back(Same);
    }
  };
  for (size_t Next = 0; Next < Links.size(); ++Next) {
    Link(Links[Next]->Parent);
    for_each(Links[Next]->Children, Link);
  }
  sort(Uses);
  return Uses;
}

static bool asksForAFunction(const Document &Doc, ItemId Item) {
  if (Doc.kind(Item) != ItemKind::Equation)
    return Doc.kind(Item) == ItemKind::Call;
  TypeId Expected = Doc.equation(Item).Expected;
  return !Expected.isVariable() &&
         Doc.constructor(Doc.head(Expected)).isArrow();
}

std::vector<Piece> findPieces(const Document &Doc, ArrayRef<ItemId> Atoms,
                              const Slice &Minimal) {
  std::vector<Piece> Pieces;
  for (ItemId Atom : Atoms)
    Pieces.push_back({Doc.span(Atom), Atom, Atom, Atom});
  auto Order = [](Span At) {
    return std::tuple(At.SourceIndex, At.Begin, ~At.End);
  };
  stable_sort(Pieces, [&](const Piece &A, const Piece &B) {
    return Order(A.At) < Order(B.At);
  });
  Pieces.erase(
      std::unique(Pieces.begin(), Pieces.end(),
                  [](const Piece &A, const Piece &B) { return A.At == B.At; }),
      Pieces.end());

  Piece *Open = nullptr;
  for (Piece &P : Pieces) {
    while (Open && !Open->At.contains(P.At))
      Open = Open->Parent;
    P.Parent = std::exchange(Open, &P);
    if (P.Parent) {
      P.Position = P.Parent->Children.size();
      P.Parent->Children.push_back(&P);
    }
    P.Sliced = P.IsInSlice = Minimal.contains(P.At);
  }
  for (Piece &P : reverse(Pieces))
    if (P.Parent) {
      P.Parent->Size += P.Size;
      P.Parent->Sliced += P.Sliced;
      P.Parent->FirstInside = std::min(P.Parent->FirstInside, P.FirstInside);
    }

  auto Around = [&](Span At) {
    auto After = partition_point(
        Pieces, [&](const Piece &P) { return Order(P.At) <= Order(At); });
    Piece *Found = After == Pieces.begin() ? nullptr : &*std::prev(After);
    while (Found && !Found->At.contains(At))
      Found = Found->Parent;
    return Found;
  };
  for (ItemId Atom : Atoms)
    if (asksForAFunction(Doc, Atom))
      Around(Doc.span(Atom))->Use = Atom;
    else if (Span At = placeThatTypes(Doc, Atom);
             At && Minimal.contains(Doc.span(Atom)))
      if (Piece *Typing = Around(At);
          Typing && !Typing->At.contains(Doc.span(Atom)))
        Typing->TypesASlicedName = true;
  return Pieces;
}

} // namespace prenex::blame
