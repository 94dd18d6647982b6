//===- Heap.h - How the tools get their memory ------------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_HEAP_H
#define PRENEX_TOOLS_DRIVER_HEAP_H

namespace prenex::driver {

/// Asks for huge pages for the heap. Faulting in small ones is a third of the
/// time of a small project. The libraries leave malloc to their host, for which
/// docs/speed.md gives the equivalent setting.
void prepareHeap();

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_HEAP_H
