//===- Hash.h - A hash of a run of integers ---------------------*- C++ -*-===//
//
// llvm::hash_combine is not an option: LLVM 14's keeps its seed in a global
// variable, and the libraries have none.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_SUPPORT_HASH_H
#define PRENEX_LIB_SUPPORT_HASH_H

#include <cstdint>

namespace prenex {

/// The top bit of the result is clear, so that it is never one of the two keys
/// that a DenseMap reserves.
constexpr uint64_t extendHash(uint64_t Hash, uint32_t Value) {
  uint64_t Mixed = (Hash + Value + 1) * 0x9E3779B97F4A7C15;
  return (Mixed ^ (Mixed >> 32)) >> 1;
}

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_HASH_H
