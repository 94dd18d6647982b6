//===- Heap.cpp - How the tools get their memory --------------------------===//

#include "driver/Heap.h"

#include "llvm/Support/Alignment.h"
#include "llvm/Support/Compiler.h"

#include <array>
#include <cstdlib>
#include <new>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) &&                            \
    !LLVM_ADDRESS_SANITIZER_BUILD && !LLVM_THREAD_SANITIZER_BUILD

#include <malloc.h>

void prenex::driver::prepareHeap() {
  constexpr int HugePage = 2 << 20, HeapBytes = 32 << 20;
  ::mallopt(M_MMAP_THRESHOLD, HeapBytes);
  ::mallopt(M_TRIM_THRESHOLD, 4 * HeapBytes);
  // Each new stack is a thread, and an arena for each would exhaust the address
  // space before the limit on nesting is reached.
  ::mallopt(M_ARENA_MAX, static_cast<int>(::sysconf(_SC_NPROCESSORS_ONLN)) + 1);
  // Growing the heap once makes the range exist. The block that stays is never
  // touched, and ends where the first huge page starts.
  auto *Block = static_cast<char *>(std::malloc(HeapBytes - HugePage));
  if (!Block)
    return;
  size_t Skipped = offsetToAlignedAddr(Block + 1, llvm::Align(HugePage)) + 1;
  ::madvise(Block + Skipped, HeapBytes - 2 * HugePage, MADV_HUGEPAGE);
  [[maybe_unused]] static void *volatile Kept = std::realloc(Block, Skipped);
}

// Each unit of a project frees a thousand small blocks that the next one asks
// for again. glibc keeps seven of each size, and merges the others only to
// split them anew; no call can raise that number. So these lists keep more.
namespace {

struct SpareBlocks {
  static constexpr size_t MostKept = 512;
  /// Each starts with the address of the next.
  void *First = nullptr;
  size_t Count = 0;
};

/// The blocks of the list N hold at least N * SizeStep + Slack bytes, which are
/// the sizes that glibc has.
constexpr size_t SizeStep = 16, Slack = 8;
thread_local std::array<SpareBlocks, 33> Spares;

} // namespace

void *operator new(size_t Bytes) {
  size_t List =
      std::max<size_t>(Bytes / SizeStep + (Bytes % SizeStep > Slack), 1);
  if (void *Block = List < Spares.size() ? Spares[List].First : nullptr) {
    Spares[List] = {*static_cast<void **>(Block), Spares[List].Count - 1};
    return Block;
  }
  for (;;) {
    if (void *Block = std::malloc(Bytes))
      return Block;
    if (!std::get_new_handler())
      throw std::bad_alloc();
    std::get_new_handler()();
  }
}

void operator delete(void *Block) noexcept {
  size_t List = (::malloc_usable_size(Block) - Slack) / SizeStep;
  if (List >= Spares.size() || Spares[List].Count == SpareBlocks::MostKept)
    return std::free(Block);
  *static_cast<void **>(Block) = Spares[List].First;
  Spares[List] = {Block, Spares[List].Count + 1};
}

void operator delete(void *Block, size_t) noexcept { operator delete(Block); }

#else

void prenex::driver::prepareHeap() {}

#endif
