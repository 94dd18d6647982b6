//===- UnionFind.h - Classes of keys, each with a value ---------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_UNIONFIND_H
#define PRENEX_LIB_SOLVER_CORE_UNIONFIND_H

#include "Solver/Core/Journal.h"

namespace prenex::solver {

/// Union by size, with path compression by halving. \p Key is an Id, and there
/// are fewer than 2^31 of them.
template <typename Key, typename Value> class UnionFind {
public:
  explicit UnionFind(Journal &Undo) : Entries(Undo) {}

  uint32_t size() const { return Entries.size(); }
  size_t bytes() const { return size() * sizeof(Entry); }

  LLVM_ATTRIBUTE_ALWAYS_INLINE Key add(const Value &Own) {
    return Key(Entries.push({-1, Own}));
  }

  /// The root of the class of \p Member.
  LLVM_ATTRIBUTE_ALWAYS_INLINE Key find(Key Member) {
    uint32_t At = Member.index();
    for (int32_t Parent = Entries[At].Link; Parent >= 0;
         Parent = Entries[At].Link) {
      int32_t Grandparent = Entries[Parent].Link;
      if (Grandparent < 0)
        return Key(Parent);
      Entries.edit(At).Link = Grandparent;
      At = Grandparent;
    }
    return Key(At);
  }

  const Value &operator[](Key Root) const {
    assert(isRoot(Root));
    return Entries[Root.index()].OfClass;
  }
  Value &edit(Key Root) {
    assert(isRoot(Root));
    return Entries.edit(Root.index()).OfClass;
  }
  bool isRoot(Key Member) const { return Entries[Member.index()].Link < 0; }

  /// Makes one class, of value \p Merged, of two. Returns its root.
  Key unite(Key A, Key B, Value Merged) {
    assert(A != B && isRoot(A) && isRoot(B));
    Entry *Root = &Entries.edit(A.index()), *Child = &Entries.edit(B.index());
    if (Root->Link > Child->Link) {
      std::swap(A, B);
      std::swap(Root, Child);
    }
    *Root = {Root->Link + Child->Link, Merged};
    Child->Link = static_cast<int32_t>(A.index());
    return A;
  }

private:
  struct Entry {
    /// The parent; or for a root, minus the size of its class.
    int32_t Link;
    /// Stale unless this is a root.
    Value OfClass;
  };

  Undoable<Entry> Entries;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_UNIONFIND_H
