//===- Stack.h - Recursion that cannot overflow -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_STACK_H
#define PRENEX_LIB_SUPPORT_STACK_H

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/Compiler.h"

#include <cstdint>
#include <type_traits>

namespace prenex {

/// Calls \p Body on a new stack of \p Bytes, and waits for it. Only the pages
/// that it touches cost memory.
void runOnNewStack(size_t Bytes, llvm::function_ref<void()> Body);

/// Lets parsers and generators recurse as deeply as their input is nested:
/// when the stack runs low, the recursion goes on on a new one. Every cycle of
/// calls must pass through run().
class GrowingStack {
public:
  GrowingStack() : Floor(here() - BorrowedBytes) {}

  template <typename Function> auto run(Function &&Body) {
    if (LLVM_LIKELY(here() > Floor))
      return Body();
    return runOnNewSegment(Body);
  }

private:
  /// What we take the caller's stack to have left.
  static constexpr size_t BorrowedBytes = 256 << 10;
  static constexpr size_t SegmentBytes = 64 << 20;
  /// Left free in a segment, for the calls that do not pass through run().
  static constexpr size_t ReserveBytes = 1 << 20;

  static uintptr_t here() {
    return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  }

  void grow(llvm::function_ref<void()> Body);

  template <typename Function>
  LLVM_ATTRIBUTE_NOINLINE auto runOnNewSegment(Function &Body) {
    if constexpr (std::is_void_v<decltype(Body())>) {
      grow(Body);
    } else {
      decltype(Body()) Result{};
      grow([&] { Result = Body(); });
      return Result;
    }
  }

  uintptr_t Floor;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_STACK_H
