//===- Stack.cpp - Recursion that cannot overflow -------------------------===//

#include "Support/Stack.h"

#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/MathExtras.h"

#include <algorithm>
#include <climits>
#include <optional>
#ifdef __linux__
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

using namespace llvm;

namespace prenex {
namespace {

constexpr size_t SegmentBytes = 64 << 20;
/// Left free in a segment, and in the caller's stack, for the calls that do not
/// pass through run().
constexpr size_t SegmentReserve = 1 << 20, CallerReserve = 64 << 10;
/// The most that is used of the caller's stack. The main one grows on demand,
/// and if memory has run out by then, that is a crash and not an error.
constexpr size_t MostBorrowed = 256 << 10;
/// What is used of a stack whose size is unknown, such as a coroutine's.
constexpr size_t BlindlyBorrowed = 16 << 10;

#ifdef __linux__

/// Nothing unless \p Here is in the main thread's stack. For that one,
/// pthread_getattr_np() would read /proc, which is slow and may be missing.
std::optional<size_t> roomInMainStack(uintptr_t Here) {
  // The kernel maps nothing else this close to the top, whatever the limit.
  constexpr rlim_t SmallestGap = 128 << 20;
  // The program's path is at the top, followed only by a null pointer.
  uintptr_t Path = ::getauxval(AT_EXECFN);
  rlimit Limit = {};
  if (Path < Here || ::getrlimit(RLIMIT_STACK, &Limit) != 0)
    return std::nullopt;
  size_t Used = Path + PATH_MAX + sizeof(void *) - Here;
  if (Used > SmallestGap)
    return std::nullopt;
  size_t Size = std::min(Limit.rlim_cur, SmallestGap);
  return Size - std::min(Size, Used);
}

std::optional<size_t> roomInThreadStack(uintptr_t Here) {
  pthread_attr_t Attributes;
  if (pthread_getattr_np(pthread_self(), &Attributes) != 0)
    return std::nullopt;
  void *Bottom = nullptr;
  size_t Size = 0;
  pthread_attr_getstack(&Attributes, &Bottom, &Size);
  pthread_attr_destroy(&Attributes);
  size_t Room = Here - reinterpret_cast<uintptr_t>(Bottom);
  return Room < Size ? std::optional(Room) : std::nullopt;
}

/// The bytes of stack that are left below \p Here.
std::optional<size_t> roomBelow(uintptr_t Here) {
  std::optional<size_t> Room = roomInMainStack(Here);
  return Room ? Room : roomInThreadStack(Here);
}

/// For the \p Bytes of stack below \p Top. Its start stays in small pages, as
/// most recursions end there.
void askForHugePages(char *Top, size_t Bytes) {
  constexpr size_t HugePage = 2 << 20, SmallPages = 1 << 20;
  Top -= SmallPages + reinterpret_cast<uintptr_t>(Top - SmallPages) % HugePage;
  Bytes = alignDown(Bytes - SmallPages - HugePage, HugePage);
  ::madvise(Top - Bytes, Bytes, MADV_HUGEPAGE);
}

#else

std::optional<size_t> roomBelow(uintptr_t) { return std::nullopt; }

void askForHugePages(char *, size_t) {}

#endif

} // namespace

Thread::Thread(size_t StackBytes, std::function<void()> Body)
    : Body(std::move(Body)) {
  auto Enter = [](void *Self) -> void * {
    static_cast<Thread *>(Self)->Body();
    return nullptr;
  };
  pthread_attr_t Attributes;
  pthread_attr_init(&Attributes);
  pthread_attr_setstacksize(&Attributes, StackBytes);
  HasStarted = pthread_create(&Handle, &Attributes, Enter, this) == 0;
  pthread_attr_destroy(&Attributes);
}

Thread::~Thread() {
  if (HasStarted)
    pthread_join(Handle, nullptr);
}

GrowingStack::GrowingStack() : Floor(here()) {
  if (std::optional<size_t> Room = roomBelow(Floor))
    Floor -= std::min(*Room - std::min(*Room, CallerReserve), MostBorrowed);
  else
    Floor -= BlindlyBorrowed;
}

void GrowingStack::grow(function_ref<void()> Body) {
  uintptr_t OuterFloor = Floor;
  auto OnSegment = [&] {
    Floor = here() - (SegmentBytes - SegmentReserve);
    askForHugePages(static_cast<char *>(__builtin_frame_address(0)),
                    SegmentBytes - SegmentReserve);
    Body();
  };
  if (!Thread(SegmentBytes, OnSegment).hasStarted())
    report_bad_alloc_error("no memory for a deeper stack");
  Floor = OuterFloor;
}

} // namespace prenex
