//===- Heap.cpp - How the tools get their memory --------------------------===//

#include "driver/Heap.h"

#include "llvm/Support/Alignment.h"
#include "llvm/Support/Compiler.h"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#include <utility>

using prenex::driver::SpareBlocks;

static thread_local SpareBlocks *Spares = nullptr;

SpareBlocks::SpareBlocks() { Spares = this; }

SpareBlocks::~SpareBlocks() {
  Spares = nullptr;
  for (List &Each : Lists)
    while (Each.First)
      std::free(std::exchange(Each.First, *static_cast<void **>(Each.First)));
}

void *SpareBlocks::take(size_t Bytes) {
  size_t Index =
      std::max<size_t>(Bytes / SizeStep + (Bytes % SizeStep > Slack), 1);
  void *Block = Index < Lists.size() ? Lists[Index].First : nullptr;
  if (Block)
    Lists[Index] = {*static_cast<void **>(Block), Lists[Index].Count - 1};
  return Block;
}

bool SpareBlocks::keep(void *Block, size_t Bytes) {
  size_t Index = (Bytes - Slack) / SizeStep;
  if (Bytes < Slack || Index >= Lists.size() || Lists[Index].Count == MostKept)
    return false;
  *static_cast<void **>(Block) = Lists[Index].First;
  Lists[Index] = {Block, Lists[Index].Count + 1};
  return true;
}

/// In bytes, what the process may map.
static size_t memoryLimit() {
  rlim_t Bytes = RLIM_INFINITY;
  for (auto Resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit Limit = {}; ::getrlimit(Resource, &Limit) == 0)
      Bytes = std::min(Bytes, Limit.rlim_cur);
  return Bytes;
}

size_t prenex::driver::affordableThreads() {
  constexpr size_t BytesEach = 256 << 20;
  return memoryLimit() / BytesEach;
}

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) &&                            \
    !LLVM_ADDRESS_SANITIZER_BUILD && !LLVM_THREAD_SANITIZER_BUILD

#include <malloc.h>

static constexpr int HugePage = 2 << 20, UsualPad = 128 << 10;
/// A block of this size comes from the top of a young heap.
static constexpr size_t TopBlock = 2 * UsualPad;
static uintptr_t FirstHugePage = 0;

void prenex::driver::prepareHeap() {
  constexpr int LargestBlock = 32 << 20, SmallPages = 1 << 20;
  // What is reserved here is lost to tables, if address space is limited.
  auto HeapBytes = static_cast<int>(
      std::clamp<size_t>(memoryLimit() / 16, 4 * HugePage, 512 << 20));
  ::mallopt(M_MMAP_THRESHOLD, LargestBlock);
  ::mallopt(M_TRIM_THRESHOLD, HeapBytes + 4 * LargestBlock);
  // Each new stack is a thread, and an arena for each would exhaust the address
  // space before the limit on nesting is reached.
  ::mallopt(M_ARENA_MAX, static_cast<int>(::sysconf(_SC_NPROCESSORS_ONLN)) + 1);
  // Growing the heap once makes the range exist.
  ::mallopt(M_TOP_PAD, HeapBytes);
  auto *Block = static_cast<char *>(std::malloc(TopBlock));
  ::mallopt(M_TOP_PAD, UsualPad);
  if (!Block)
    return;
  char *First = Block + SmallPages;
  First += offsetToAlignedAddr(First, llvm::Align(HugePage));
  ::madvise(First, HeapBytes - 2 * HugePage, MADV_HUGEPAGE);
  FirstHugePage = reinterpret_cast<uintptr_t>(First);
  std::free(Block);
}

void prenex::driver::skipToHugePages() {
  [[maybe_unused]] static void *volatile Kept;
  void *Block = std::malloc(TopBlock);
  auto Top = reinterpret_cast<uintptr_t>(Block);
  if (Block && Top < FirstHugePage)
    Kept = std::realloc(Block, FirstHugePage - Top);
  else
    std::free(Block);
}

void *operator new(size_t Bytes) {
  if (void *Block = Spares ? Spares->take(Bytes) : nullptr)
    return Block;
  for (;;) {
    if (void *Block = std::malloc(Bytes))
      return Block;
    if (!std::get_new_handler())
      throw std::bad_alloc();
    std::get_new_handler()();
  }
}

void operator delete(void *Block) noexcept {
  if (!Spares || !Spares->keep(Block, ::malloc_usable_size(Block)))
    std::free(Block);
}

void operator delete(void *Block, size_t) noexcept { operator delete(Block); }

#else

void prenex::driver::prepareHeap() {}

void prenex::driver::skipToHugePages() {}

#endif
