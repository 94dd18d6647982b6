//===- Pieces.h - Expressions, as far as spans show them --------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_PIECES_H
#define PRENEX_LIB_EXPLAIN_BLAME_PIECES_H

#include "Explain/Blame/Slice.h"

namespace prenex::blame {

/// A span, with the items that have it. Spans nest as the syntax does.
struct Piece {
  Span At;
  /// The first item with its span, and the first with one inside it.
  ItemId Item, FirstInside;
  /// Its last `call` or equation that expects an arrow; or else Item.
  ItemId Use;
  Piece *Parent = nullptr;
  llvm::SmallVector<const Piece *, 0> Children = {};
  uint32_t Position = 0, Size = 1;
  /// How many pieces of the slice it is or holds.
  uint32_t Sliced = 0;
  bool IsInSlice = false;
  /// Whether the slice uses a name that has its type from here.
  bool TypesASlicedName = false;
};

Span placeOf(const Document &Doc, BindingId Bound);

/// If \p Item uses a name whose type is written in its binding, as for the
/// argument of a constructor in a pattern: where that name is bound.
Span placeThatTypes(const Document &Doc, ItemId Item);

/// The item of \p P, and if that uses a name, the other uses in its chain, as
/// in `a + b + c`. In order.
llvm::SmallVector<ItemId> chainOf(const Document &Doc, const Piece &P);

/// Those of \p Atoms, in the order of the source, outer ones first. They point
/// at each other, so the vector may be moved but not copied.
std::vector<Piece> findPieces(const Document &Doc, llvm::ArrayRef<ItemId> Atoms,
                              const Slice &Minimal);

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_PIECES_H
