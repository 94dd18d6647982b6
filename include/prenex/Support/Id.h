//===- Id.h - Typed indices -------------------------------------*- C++ -*-===//

#ifndef PRENEX_SUPPORT_ID_H
#define PRENEX_SUPPORT_ID_H

#include "llvm/ADT/DenseMapInfo.h"

#include <compare>
#include <cstdint>

namespace prenex {

/// An index into one kind of table. \p Tag keeps the kinds apart. A
/// default-constructed id stands for "none" and tests false.
template <typename Tag> class Id {
public:
  constexpr Id() = default;
  constexpr explicit Id(uint64_t Index) : Index(static_cast<uint32_t>(Index)) {}

  constexpr uint32_t index() const { return Index; }
  constexpr Id next() const { return Id(Index + 1); }
  constexpr explicit operator bool() const { return Index != UINT32_MAX; }
  constexpr auto operator<=>(const Id &) const = default;

private:
  uint32_t Index = UINT32_MAX;
};

/// The consecutive ids from \p First up to, and without, \p Last.
template <typename IdT> class IdRange {
public:
  struct Iterator {
    IdT Current;
    IdT operator*() const { return Current; }
    void operator++() { Current = Current.next(); }
    bool operator==(const Iterator &) const = default;
  };

  IdRange(IdT First, IdT Last) : First(First), Last(Last) {}

  Iterator begin() const { return {First}; }
  Iterator end() const { return {Last}; }
  IdT front() const { return First; }
  /// The first id that is not in it.
  IdT limit() const { return Last; }
  uint32_t size() const { return Last.index() - First.index(); }
  bool empty() const { return First == Last; }

private:
  IdT First, Last;
};

} // namespace prenex

/// Ids are keys of llvm::DenseMap and DenseSet, and so is "none".
template <typename Tag> struct llvm::DenseMapInfo<prenex::Id<Tag>> {
  using Key = prenex::Id<Tag>;

  static constexpr Key getEmptyKey() { return Key(UINT32_MAX - 2); }
  static constexpr Key getTombstoneKey() { return Key(UINT32_MAX - 3); }
  static unsigned getHashValue(Key Of) { return Of.index() * 37U; }
  static bool isEqual(Key A, Key B) { return A == B; }
};

#endif // PRENEX_SUPPORT_ID_H
