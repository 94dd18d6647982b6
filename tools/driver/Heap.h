//===- Heap.h - How the tools get their memory ------------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_HEAP_H
#define PRENEX_TOOLS_DRIVER_HEAP_H

#include <array>
#include <cstddef>

namespace prenex::driver {

/// Under a limit on memory, threads can be started until their stacks and heaps
/// leave nothing for the work. This many leave enough; it may be 0.
size_t affordableThreads();

/// Asks for huge pages for the heap, past a start that holds the work on a
/// small file. The libraries leave malloc to their host, for which
/// docs/speed.md gives the equivalent setting.
void prepareHeap();
/// Leaves the rest of that start unused. Faulting in its small pages is a third
/// of the time of a small project.
void skipToHugePages();

/// Each unit of a project frees a thousand small blocks that the next one asks
/// for again. glibc keeps seven of each size, and merges the others only to
/// split them anew; no call can raise that number. While one of these exists,
/// its thread's `new` and `delete` keep more.
class SpareBlocks {
public:
  SpareBlocks();
  SpareBlocks(const SpareBlocks &) = delete;
  ~SpareBlocks();

  /// Null if there is none that large.
  void *take(size_t Bytes);
  /// Returns false if there is no room for \p Block, which holds \p Bytes.
  bool keep(void *Block, size_t Bytes);

private:
  struct List {
    /// Each block starts with the address of the next.
    void *First = nullptr;
    size_t Count = 0;
  };

  /// The blocks of the list N hold at least N * SizeStep + Slack bytes, which
  /// are the sizes that glibc has.
  static constexpr size_t SizeStep = 16, Slack = 8, MostKept = 512;
  std::array<List, 33> Lists;
};

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_HEAP_H
