//===- Arena.h - Numbered objects that never move ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_ARENA_H
#define PRENEX_LIB_SUPPORT_ARENA_H

#include "prenex/Support/detail/Table.h"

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
  detail::Table<T *> All;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_ARENA_H
