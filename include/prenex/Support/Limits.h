//===- Limits.h - Bounds on nesting, work and memory ------------*- C++ -*-===//

#ifndef PRENEX_SUPPORT_LIMITS_H
#define PRENEX_SUPPORT_LIMITS_H

#include <cstdint>

namespace prenex {

/// An input that goes past one of these gets an InputError, which names the
/// command-line flag that raises it.
struct Limits {
  /// Levels of nesting in a program or a document (--max-depth).
  uint32_t Depth = 1'000'000;
  /// Items that the solver runs, and classes that it ranks (--max-steps).
  uint64_t Steps = 100'000'000;
  /// Size of the solver's type graph (--max-memory).
  uint32_t MemoryMiB = 512;
  /// What a front end does (--max-work): parts of the program and scopes that
  /// it visits, bytes of names that it puts together, and each 8 bytes of its
  /// document. Only a few constructs make this more than linear.
  uint64_t Work = 100'000'000;
};

} // namespace prenex

#endif // PRENEX_SUPPORT_LIMITS_H
