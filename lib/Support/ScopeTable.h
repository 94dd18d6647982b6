//===- ScopeTable.h - Nested scopes over dense keys -------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_SCOPETABLE_H
#define PRENEX_LIB_SUPPORT_SCOPETABLE_H

#include "prenex/Support/detail/Table.h"

#include <cstdint>

namespace prenex {

/// What each key stands for. Definitions form a stack, and a scope is left by
/// returning to the depth at which it began.
template <typename T> class ScopeTable {
public:
  struct Definition {
    uint32_t Key;
    /// The position of the definition that this one shadows.
    uint32_t Shadowed;
    T Value;
  };

  uint32_t depth() const { return Stack.size(); }
  /// What leave() takes to return here.
  uint32_t mark() const { return depth(); }
  llvm::ArrayRef<Definition> since(uint32_t Depth) const {
    return llvm::ArrayRef<Definition>(Stack).drop_front(Depth);
  }

  /// Positions count from 1, and 0 is none. So a definition was made since
  /// some depth if its position is greater than that depth.
  uint32_t position(uint32_t Key) const {
    return Key < Innermost.size() ? Innermost[Key] : 0;
  }
  const Definition &at(uint32_t Position) const { return Stack[Position - 1]; }
  /// A default-constructed T if \p Key is unbound.
  T lookup(uint32_t Key) const {
    uint32_t Position = position(Key);
    return Position ? at(Position).Value : T();
  }

  void bind(uint32_t Key, T Value) {
    if (LLVM_UNLIKELY(Key >= Innermost.size()))
      Innermost.resize(Key + GrowthStep);
    Stack.push_back({Key, Innermost[Key], Value});
    Innermost[Key] = depth();
  }
  void leave(uint32_t Depth) {
    for (; depth() > Depth; Stack.pop_back())
      Innermost[Stack.back().Key] = Stack.back().Shadowed;
  }

private:
  static constexpr uint32_t GrowthStep = 64;

  detail::Table<uint32_t> Innermost;
  detail::Table<Definition> Stack;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_SCOPETABLE_H
