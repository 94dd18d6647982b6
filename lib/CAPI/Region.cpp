//===- Region.cpp - Recovery from running out of memory -------------------===//

#include "CAPI/Region.h"

#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/MathExtras.h"

#include <csetjmp>
#include <cstdlib>
#include <pthread.h>
#include <sys/mman.h>

// NOLINTBEGIN(readability-identifier-naming): the names of the linker's --wrap.
extern "C" {
decltype(malloc) __real_malloc;
decltype(calloc) __real_calloc;
decltype(realloc) __real_realloc;
decltype(aligned_alloc) __real_aligned_alloc;
decltype(free) __real_free;
decltype(mmap) __real_mmap;
decltype(mremap) __real_mremap;
decltype(munmap) __real_munmap;
decltype(pthread_create) __real_pthread_create;
decltype(pthread_join) __real_pthread_join;
}
// NOLINTEND(readability-identifier-naming)

namespace prenex::capi {
namespace {

/// A call of Region::enter.
struct Entry {
  Region &In;
  std::jmp_buf Exit;
};

/// With the default model, a thread's first access allocates, and aborts if it
/// cannot.
[[gnu::tls_model("initial-exec")]] thread_local Entry *Current = nullptr;

[[noreturn]] void abandon() { std::longjmp(Current->Exit, 1); }

/// Tables and growing stacks report their failures to this handler. The host's
/// LLVM, if it has one, is another copy.
[[gnu::constructor]] void installHandler() {
  llvm::install_bad_alloc_error_handler(
      [](void *, const char *, bool) { abandon(); });
}

/// \p Allocate gives a block from malloc in place of \p Old, which may be null.
template <typename Function> void *allocate(void *Old, Function Allocate) {
  if (!Current)
    return Allocate();
  Current->In.reserve();
  void *New = Allocate();
  if (!New)
    abandon();
  Current->In.forget(Old);
  Current->In.record(New, 0);
  return New;
}

/// Likewise for a mapping, but its caller sees a failure.
template <typename Function> void *map(void *Old, size_t Bytes, Function Map) {
  if (!Current)
    return Map();
  Current->In.reserve();
  void *New = Map();
  if (New != MAP_FAILED) {
    Current->In.forget(Old);
    Current->In.record(New, Bytes);
  }
  return New;
}

struct ThreadStart {
  Region &In;
  void *(*Body)(void *);
  void *Argument;
};

void *startInRegion(void *Opaque) {
  auto *Start = static_cast<ThreadStart *>(Opaque);
  void *Returned = nullptr;
  Start->In.enter([&] {
    Returned = Start->Body(Start->Argument);
    delete Start;
  });
  return Returned;
}

} // namespace

Region::~Region() { __real_free(Slots); }

void Region::enter(llvm::function_ref<void()> Body) {
  assert(!Current && "regions do not nest");
  Entry Here{*this, {}};
  Current = &Here;
  if (setjmp(Here.Exit) == 0)
    Body();
  else
    IsExhausted = true;
  Current = nullptr;
}

bool Region::run(llvm::function_ref<void()> Body) {
  if (!IsExhausted)
    enter(Body);
  if (!IsExhausted)
    return true;
  for (const Slot &Each : llvm::make_range(Slots, Slots + Capacity))
    if (Each.IsLive && Each.MappedBytes)
      __real_munmap(Each.Address, Each.MappedBytes);
    else if (Each.IsLive)
      __real_free(Each.Address);
  __real_free(std::exchange(Slots, nullptr));
  Capacity = Used = Live = 0;
  return false;
}

Region::Slot &Region::slotOf(void *Address) {
  constexpr uint64_t GoldenRatio = 0x9e3779b97f4a7c15;
  size_t Index = reinterpret_cast<uintptr_t>(Address) * GoldenRatio >> 32;
  for (;; ++Index)
    if (Slot &At = Slots[Index & (Capacity - 1)];
        !At.Address || At.Address == Address)
      return At;
}

void Region::reserve() {
  if (2 * Used < Capacity)
    return;
  size_t Wanted = llvm::NextPowerOf2(4 * Live + 255);
  auto *Fresh = static_cast<Slot *>(__real_calloc(Wanted, sizeof(Slot)));
  if (!Fresh)
    abandon();
  auto Old = llvm::make_range(Slots, Slots + Capacity);
  Slots = Fresh;
  Capacity = Wanted;
  Used = Live = 0;
  for (const Slot &Each : Old)
    if (Each.IsLive)
      record(Each.Address, Each.MappedBytes);
  __real_free(Old.begin());
}

void Region::record(void *Address, size_t MappedBytes) {
  Slot &At = slotOf(Address);
  Used += !At.Address;
  ++Live;
  At = {Address, MappedBytes, true};
}

void Region::forget(void *Address) {
  if (Address && Live)
    Live -= std::exchange(slotOf(Address).IsLive, false);
}

// NOLINTBEGIN(readability-identifier-naming): the names of the linker's --wrap.
extern "C" {

void *__wrap_malloc(size_t Bytes) {
  return allocate(nullptr, [&] { return __real_malloc(Bytes); });
}

void *__wrap_calloc(size_t Count, size_t Bytes) {
  return allocate(nullptr, [&] { return __real_calloc(Count, Bytes); });
}

void *__wrap_aligned_alloc(size_t Alignment, size_t Bytes) {
  return allocate(nullptr,
                  [&] { return __real_aligned_alloc(Alignment, Bytes); });
}

void *__wrap_realloc(void *Old, size_t Bytes) {
  // For 0 bytes it would free the block, and return what looks like a failure.
  return allocate(Old, [&] { return __real_realloc(Old, Bytes ? Bytes : 1); });
}

void __wrap_free(void *Address) {
  if (Current)
    Current->In.forget(Address);
  __real_free(Address);
}

void *__wrap_mmap(void *Hint, size_t Bytes, int Protection, int Flags, int File,
                  off_t Offset) {
  return map(nullptr, Bytes, [&] {
    return __real_mmap(Hint, Bytes, Protection, Flags, File, Offset);
  });
}

void *__wrap_mremap(void *Old, size_t Had, size_t Bytes, int Flags, ...) {
  assert(!(Flags & MREMAP_FIXED) && "its address is not passed on");
  return map(Old, Bytes, [&] { return __real_mremap(Old, Had, Bytes, Flags); });
}

int __wrap_munmap(void *Address, size_t Bytes) {
  if (Current)
    Current->In.forget(Address);
  return __real_munmap(Address, Bytes);
}

int __wrap_pthread_create(pthread_t *Handle, const pthread_attr_t *Attributes,
                          void *(*Body)(void *), void *Argument) {
  if (!Current)
    return __real_pthread_create(Handle, Attributes, Body, Argument);
  return __real_pthread_create(Handle, Attributes, startInRegion,
                               new ThreadStart{Current->In, Body, Argument});
}

/// A failure in a thread goes on in the one that waits for it.
int __wrap_pthread_join(pthread_t Handle, void **Returned) {
  int Failure = __real_pthread_join(Handle, Returned);
  if (Current && Current->In.isExhausted())
    abandon();
  return Failure;
}

} // extern "C"
// NOLINTEND(readability-identifier-naming)

} // namespace prenex::capi
