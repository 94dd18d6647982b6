//===- Arena.h - Numbered objects that never move ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_ARENA_H
#define PRENEX_LIB_SUPPORT_ARENA_H

#include "llvm/ADT/SmallVector.h"
#include "llvm/Support/Allocator.h"

namespace prenex {

/// Like a std::deque, but with far fewer allocations if T is large.
template <typename T> class Arena {
public:
  template <typename... Arguments> T &add(Arguments &&...Given) {
    All.push_back(new (Memory.Allocate()) T(std::forward<Arguments>(Given)...));
    return *All.back();
  }
  size_t size() const { return All.size(); }
  T &operator[](size_t Index) { return *All[Index]; }

private:
  llvm::SpecificBumpPtrAllocator<T> Memory;
  llvm::SmallVector<T *, 64> All;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_ARENA_H
