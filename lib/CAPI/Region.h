//===- Region.h - Recovery from running out of memory -----------*- C++ -*-===//

#ifndef PRENEX_LIB_CAPI_REGION_H
#define PRENEX_LIB_CAPI_REGION_H

#include "llvm/ADT/STLExtras.h"

#include <cstddef>

namespace prenex::capi {

/// Records the memory that code takes, so that the code can be abandoned when
/// an allocation fails, and its memory freed.
///
/// Throwing std::bad_alloc would not do: a llvm::DenseMap that fails to grow
/// cannot be destroyed, some destructors allocate, and a GrowingStack goes on
/// in another thread. So a failure jumps out of run(), past all destructors.
///
/// The linker routes the allocations of this library, and of its private copies
/// of LLVM and the C++ runtime, through Region.cpp (see CMakeLists.txt). Code
/// in a region must hold no lock and no resource but memory, leave no memory in
/// a static variable, and wait for each thread that it starts. What it
/// allocates must be freed in the same region, or be forgotten first.
class Region {
public:
  Region() = default;
  Region(const Region &) = delete;
  Region &operator=(const Region &) = delete;
  ~Region();

  /// False if memory runs out, or has in an earlier call. All that was
  /// allocated in the region is then gone, and must not be destroyed.
  [[nodiscard]] bool run(llvm::function_ref<void()> Body);
  bool isExhausted() const { return IsExhausted; }

  /// Lets the block at \p Address outlive the region. Ignores one that is not
  /// in it.
  void forget(void *Address);

  // The rest is for the allocation functions.

  /// Must precede each record(), which then cannot fail.
  void reserve();
  /// \p MappedBytes is 0 for a block from malloc.
  void record(void *Address, size_t MappedBytes);
  /// Runs \p Body in the region on this thread, and frees nothing.
  void enter(llvm::function_ref<void()> Body);

private:
  /// A null address marks a slot that was never used.
  struct Slot {
    void *Address;
    size_t MappedBytes;
    bool IsLive;
  };

  Slot &slotOf(void *Address);

  /// A hash table with linear probing. It cannot be a container, which would
  /// allocate in the region.
  Slot *Slots = nullptr;
  size_t Capacity = 0, Used = 0, Live = 0;
  bool IsExhausted = false;
};

} // namespace prenex::capi

#endif // PRENEX_LIB_CAPI_REGION_H
