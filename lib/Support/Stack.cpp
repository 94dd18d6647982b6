//===- Stack.cpp - Recursion that cannot overflow -------------------------===//

#include "Support/Stack.h"

#include "llvm/Support/ErrorHandling.h"

#include <pthread.h>

using namespace llvm;

namespace prenex {

void runOnNewStack(size_t Bytes, function_ref<void()> Body) {
  auto Enter = [](void *Argument) -> void * {
    (*static_cast<function_ref<void()> *>(Argument))();
    return nullptr;
  };
  // llvm::thread would abort where there is no memory for the stack.
  pthread_attr_t Attributes;
  pthread_attr_init(&Attributes);
  pthread_attr_setstacksize(&Attributes, Bytes);
  pthread_t Thread;
  int Failure = pthread_create(&Thread, &Attributes, Enter, &Body);
  pthread_attr_destroy(&Attributes);
  if (Failure)
    report_bad_alloc_error("no memory for a deeper stack");
  pthread_join(Thread, nullptr);
}

void GrowingStack::grow(function_ref<void()> Body) {
  uintptr_t OuterFloor = Floor;
  runOnNewStack(SegmentBytes, [&] {
    Floor = here() - (SegmentBytes - ReserveBytes);
    Body();
  });
  Floor = OuterFloor;
}

} // namespace prenex
