//===- Stack.h - Recursion that cannot overflow -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_STACK_H
#define PRENEX_LIB_SUPPORT_STACK_H

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/Compiler.h"

#include <cstdint>
#include <functional>
#include <pthread.h>
#include <type_traits>

namespace prenex {

/// A thread that may fail to start, where std::thread and llvm::thread would
/// abort. Destroying it waits for it.
class Thread {
public:
  /// Only the pages of the stack that \p Body touches cost memory.
  Thread(size_t StackBytes, std::function<void()> Body);
  Thread(const Thread &) = delete;
  Thread &operator=(const Thread &) = delete;
  ~Thread();

  bool hasStarted() const { return HasStarted; }

private:
  std::function<void()> Body;
  pthread_t Handle = {};
  bool HasStarted;
};

/// Lets parsers and generators recurse as deeply as their input is nested:
/// when the stack runs low, the recursion goes on on a new one. Every cycle of
/// calls must pass through run().
class GrowingStack {
public:
  GrowingStack();

  template <typename Function> auto run(Function &&Body) {
    if (LLVM_LIKELY(here() > Floor))
      return Body();
    return runOnNewSegment(Body);
  }

private:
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
