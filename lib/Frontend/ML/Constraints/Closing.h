//===- Closing.h - Which matches close a variant ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_CLOSING_H
#define PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_CLOSING_H

#include "Frontend/ML/Names/Resolver.h"

namespace prenex::ml {

/// A match closes a polymorphic variant if it would otherwise let a value
/// through: `A | `B allows those two, and `A | _ allows any. In nested patterns
/// that is decided for each place in the value, from the shapes of all cases.
class TagPlaces {
public:
  /// \p TagsOf gives the labels that a Tag or a TypePattern matches.
  using Labeller = llvm::function_ref<llvm::SmallVector<NameId>(SyntaxId)>;

  /// \p Patterns may also be cases.
  TagPlaces(Resolver &Names, llvm::ArrayRef<SyntaxId> Patterns,
            Labeller TagsOf);

  /// Patterns have the same place if they look at parts that have one type.
  uint32_t placeOf(SyntaxId Tag) const { return Places.lookup(Tag); }
  bool isClosed(uint32_t Place) const { return Closed.contains(Place); }

private:
  /// What a pattern tests first: its kind, and a name or a length.
  using Head = std::pair<Kind, uint32_t>;

  /// Null stands for a pattern that matches anything.
  struct Pattern {
    Head Tests;
    uint32_t Place;
    /// How many heads its type has; 0 if they cannot be listed.
    uint32_t Heads = 0;
    bool HasTags = false;
    /// By position or label; for Kind::Alternatives, those.
    llvm::SmallVector<std::pair<uint32_t, const Pattern *>, 2> Parts = {};
  };

  struct Case {
    /// The last is looked at first.
    llvm::SmallVector<const Pattern *, 4> Columns;
    /// It stands for only some of the values that it is to be searched with.
    bool IsPartial = false;
  };
  using Cases = std::vector<Case>;

  const Pattern *read(SyntaxId P, uint32_t Place);
  const Pattern *readHere(SyntaxId P, uint32_t Place);
  const Pattern *readList(llvm::ArrayRef<SyntaxId> Elements, SyntaxId Tail,
                          uint32_t Place);
  Pattern &add(Head Tests, uint32_t Place, uint32_t Heads) {
    return All.emplace_back(Pattern{Tests, Place, Heads});
  }
  static void attach(Pattern &Whole, uint32_t Slot, const Pattern *Part);
  uint32_t placeIn(uint32_t Place, Head Tests, uint32_t Slot) {
    return Inner.try_emplace({Place, Tests, Slot}, ++LastPlace).first->second;
  }

  /// The place of an argument of the type \p Of, which is that of \p Place.
  uint32_t argumentOf(uint32_t Place, DeclId Of, uint32_t Index) {
    return placeIn(Place, {Kind::TypePattern, Of.index()}, Index);
  }
  uint32_t declaredPlace(ShapeId Type, DeclId Owner, uint32_t Place);
  uint32_t memberPlace(Space In, SymbolId Member, uint32_t Place);
  uint32_t placeWith(Head Tests, llvm::ArrayRef<ShapeId> Parts, DeclId Owner,
                     uint32_t Place);

  struct Split;
  Split split(const Cases &Rows);
  bool isComplete(const Split &By);
  bool areExhaustive(const Cases &Rows);
  void close(const Cases &Rows);

  Resolver &Names;
  const Tree &Nodes;
  Labeller TagsOf;
  Span At;
  std::deque<Pattern> All;
  std::map<std::tuple<uint32_t, Head, uint32_t>, uint32_t> Inner;
  uint32_t LastPlace = 0;
  /// By a declared type, and the place whose declaration has it.
  llvm::DenseMap<std::pair<ShapeId, uint32_t>, uint32_t> Declared;
  /// The type at a place, where a declaration gives it.
  llvm::DenseMap<uint32_t, DeclId> TypeAt;
  llvm::DenseMap<SyntaxId, uint32_t> Places;
  llvm::DenseMap<uint32_t, llvm::DenseSet<NameId>> TagsAt;
  llvm::DenseSet<uint32_t> Closed;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_CLOSING_H
