//===- KeyList.h - Names in order, with an index ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_KEYLIST_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_KEYLIST_H

#include "Frontend/ML/Names/Symbols.h"

#include <bit>
#include <utility>
#include <vector>

namespace prenex::ml {

/// A key may come twice, or have no name. Positions count from 1, and 0 is
/// none.
class KeyList {
public:
  llvm::ArrayRef<Key> all() const { return Keys; }
  void add(Key Name) { Keys.push_back(Name); }
  void reserve(size_t Count) { Keys.reserve(Count); }
  /// Call it between add() and lastUpTo().
  void index() {
    if (LLVM_UNLIKELY(Shadowed.size() < Keys.size()))
      indexNewKeys();
  }
  /// The last position of \p Name that is not past \p End.
  uint32_t lastUpTo(Key Name, uint32_t End) const {
    // A search for all positions goes on from the one that it has found.
    uint32_t At = End < Keys.size() && Keys[End] == Name ? End + 1
                  : Last.empty()                         ? 0
                                                         : Last[slotOf(Name)];
    while (At > End)
      At = Shadowed[At - 1];
    return At;
  }

private:
  uint32_t slotOf(Key Name) const {
    for (uint32_t At = Name.index() * 0x9E3779B1 >> 8;; ++At) {
      At &= Last.size() - 1;
      if (Last[At] == 0 || Keys[Last[At] - 1] == Name)
        return At;
    }
  }
  LLVM_ATTRIBUTE_NOINLINE void indexNewKeys() {
    if (2 * Keys.size() >= Last.size()) {
      Last.assign(std::bit_ceil(2 * Keys.size() + 1), 0);
      Shadowed.clear();
    }
    uint32_t Indexed = Shadowed.size();
    for (Shadowed.resize(Keys.size()); Indexed < Keys.size(); ++Indexed)
      if (Keys[Indexed].Name)
        Shadowed[Indexed] =
            std::exchange(Last[slotOf(Keys[Indexed])], Indexed + 1);
  }

  std::vector<Key> Keys;
  /// The last position of each key, in a hash table at most half full; and for
  /// each position, the one before it that has the same key.
  std::vector<uint32_t> Last, Shadowed;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_KEYLIST_H
