//===- Table.cpp - A vector for millions of plain records -----------------===//

#include "prenex/Support/detail/Table.h"

#include "llvm/Support/MathExtras.h"
#include "llvm/Support/MemAlloc.h"

#include <cstring>
#include <sys/mman.h>

namespace prenex::detail {
namespace {

#if defined(MREMAP_MAYMOVE) && defined(MADV_HUGEPAGE) &&                       \
    !LLVM_ADDRESS_SANITIZER_BUILD

constexpr size_t HugePageBytes = 2 << 20;

/// Clearing a huge page costs about as much as faulting in this many bytes of
/// small ones.
bool isMapped(size_t Bytes) { return Bytes > (512 << 10); }

void *reallocate(void *Data, size_t Had, size_t &Bytes) {
  if (!isMapped(Bytes))
    return llvm::safe_realloc(Data, Bytes);
  Bytes = llvm::alignTo(Bytes, HugePageBytes);
  void *Mapped = isMapped(Had) ? ::mremap(Data, Had, Bytes, MREMAP_MAYMOVE)
                               : ::mmap(nullptr, Bytes, PROT_READ | PROT_WRITE,
                                        MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (Mapped == MAP_FAILED)
    llvm::report_bad_alloc_error("no memory for a table");
  if (!isMapped(Had)) {
    ::madvise(Mapped, Bytes, MADV_HUGEPAGE);
    if (Data)
      std::memcpy(Mapped, Data, Had);
    std::free(Data);
  }
  return Mapped;
}

void release(void *Data, size_t Bytes) {
  if (isMapped(Bytes))
    ::munmap(Data, Bytes);
  else
    std::free(Data);
}

#else

void *reallocate(void *Data, size_t, size_t &Bytes) {
  return llvm::safe_realloc(Data, Bytes);
}

bool isMapped(size_t) { return false; }

void release(void *Data, size_t) { std::free(Data); }

#endif

} // namespace

Storage::~Storage() {
  if (Lent)
    Lent->letGo();
  if (Bytes > 0)
    release(Data, Bytes);
}

void Storage::grow(size_t Needed) {
  if (Lent)
    Lent->letGo();
  // Copying is what a table of middle size costs, and room that is never
  // touched is free.
  size_t Factor = Bytes <= (64 << 10) ? 4 : 2;
  size_t Wanted = std::max({Needed, Factor * Bytes, size_t{1024}});
  Data = reallocate(Data, Bytes, Wanted);
  Bytes = Wanted;
}

void Storage::shrink(size_t Needed) {
  if (Needed > 0 && !isMapped(Bytes))
    Data = llvm::safe_realloc(Data, Bytes = Needed);
}

} // namespace prenex::detail
