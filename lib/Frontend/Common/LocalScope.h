//===- LocalScope.h - A scope of a program and of its document --*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_LOCALSCOPE_H
#define PRENEX_LIB_FRONTEND_COMMON_LOCALSCOPE_H

#include "prenex/IR/Builder.h"

namespace prenex::frontend {

/// Whether a construct ends the open block. If it does, its binders need no
/// block of their own, which keeps long programs flat.
enum class Place : bool { Middle, Last };

/// A scope in \p Names, and from its first binder on, in the document.
template <typename NameTable> class LocalScope {
public:
  LocalScope(Builder &B, NameTable &Names, Place Where)
      : B(B), Names(Names), Start(Names.mark()),
        NeedsBlock(Where == Place::Middle) {}
  LocalScope(const LocalScope &) = delete;
  ~LocalScope() {
    if (HasBlock)
      B.endBlock();
    Names.leave(Start);
  }

  void beforeBinder() {
    if (!std::exchange(NeedsBlock, false))
      return;
    HasBlock = true;
    B.beginBlock();
  }
  /// The place of what ends the scope.
  Place last() const { return NeedsBlock ? Place::Middle : Place::Last; }

private:
  Builder &B;
  NameTable &Names;
  decltype(std::declval<NameTable>().mark()) Start;
  bool NeedsBlock, HasBlock = false;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_LOCALSCOPE_H
