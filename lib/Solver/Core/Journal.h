//===- Journal.h - Undo for everything that the solver changes --*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_CORE_JOURNAL_H
#define PRENEX_LIB_SOLVER_CORE_JOURNAL_H

#include "prenex/Support/detail/Table.h"

#include "llvm/ADT/SmallVector.h"

#include <cstdint>

namespace prenex::solver {

/// Takes snapshots of a set of tables at once. Snapshots nest: each is ended,
/// innermost first, by rollback() or by commit().
class Journal {
public:
  class Member {
  public:
    explicit Member(Journal &Owner) { Owner.Members.push_back(this); }
    Member(const Member &) = delete;
    virtual ~Member() = default;

    virtual void snapshot() = 0;
    virtual void rollback() = 0;
    virtual void commit() = 0;
  };

  void snapshot() { each(&Member::snapshot); }
  void rollback() { each(&Member::rollback); }
  void commit() { each(&Member::commit); }

private:
  void each(void (Member::*Action)()) {
    for (Member *Table : Members)
      (Table->*Action)();
  }

  llvm::SmallVector<Member *> Members;
};

/// A snapshot that is rolled back at the end of its scope.
class ScopedRollback {
public:
  explicit ScopedRollback(Journal &Undo) : Undo(Undo) { Undo.snapshot(); }
  ScopedRollback(const ScopedRollback &) = delete;
  ~ScopedRollback() { Undo.rollback(); }

private:
  Journal &Undo;
};

/// A vector that a Journal can take back. Only changes to elements older than
/// a snapshot are logged; younger elements are simply cut off. So without a
/// snapshot nothing is recorded, and a change costs one comparison.
template <typename T> class Undoable final : public Journal::Member {
public:
  explicit Undoable(Journal &Owner, size_t Size = 0)
      : Member(Owner), Elements(Size) {}

  uint32_t size() const { return Elements.size(); }
  bool empty() const { return Elements.empty(); }
  llvm::ArrayRef<T> all() const { return Elements; }
  const T &operator[](uint32_t Index) const { return Elements[Index]; }
  const T &back() const { return Elements.back(); }

  LLVM_ATTRIBUTE_ALWAYS_INLINE T &edit(uint32_t Index) {
    if (LLVM_UNLIKELY(Index < Frozen))
      log(Index);
    return Elements[Index];
  }
  /// For a table by id, which grows as ids are met: a default-constructed
  /// element stands for those past its end.
  T lookup(uint32_t Index) const {
    return Index < size() ? Elements[Index] : T();
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE T &editOrAdd(uint32_t Index) {
    if (LLVM_UNLIKELY(Index >= size()))
      growTo(Index + GrowthStep);
    return edit(Index);
  }
  T &editBack() { return edit(size() - 1); }
  /// Returns the index of the new element.
  LLVM_ATTRIBUTE_ALWAYS_INLINE uint32_t push(T Element) {
    Elements.push_back(Element);
    return size() - 1;
  }
  T pop() {
    T Popped = editBack();
    Elements.pop_back();
    return Popped;
  }
  void growTo(uint32_t Size) {
    if (Size > size())
      Elements.resize(Size);
  }

  void clear() {
    while (!empty())
      pop();
  }

  void snapshot() override {
    Snapshots.push_back({size(), Frozen, Log.size()});
    Frozen = std::max(Frozen, size());
  }
  void rollback() override {
    Snapshot Taken = Snapshots.pop_back_val();
    Elements.resize(Taken.Size);
    for (; Log.size() > Taken.LogSize; Log.pop_back())
      if (Log.back().Index < Taken.Size)
        Elements[Log.back().Index] = Log.back().Before;
    Frozen = Taken.OuterFrozen;
  }
  void commit() override {
    Snapshot Taken = Snapshots.pop_back_val();
    Frozen = Taken.OuterFrozen;
    // Only changes to what an outer snapshot holds still matter.
    Log.set_size(std::remove_if(
                     Log.begin() + Taken.LogSize, Log.end(),
                     [&](const Change &Each) { return Each.Index >= Frozen; }) -
                 Log.begin());
  }

private:
  static constexpr uint32_t GrowthStep = 64;

  struct Change {
    uint32_t Index;
    T Before;
  };
  struct Snapshot {
    uint32_t Size, OuterFrozen;
    size_t LogSize;
  };

  LLVM_ATTRIBUTE_NOINLINE void log(uint32_t Index) {
    // A class such as `int` is merged into again and again.
    if (Log.size() == Snapshots.back().LogSize || Log.back().Index != Index)
      Log.push_back({Index, Elements[Index]});
  }

  detail::Table<T> Elements;
  /// Some snapshot holds the elements below this index.
  uint32_t Frozen = 0;
  detail::Table<Change> Log;
  llvm::SmallVector<Snapshot, 2> Snapshots;
};

/// One small value that a Journal can take back.
template <typename T>
class Restorable final : public Journal::Member, public T {
public:
  using Member::Member;

  void snapshot() override { Saved.push_back(*this); }
  void rollback() override { static_cast<T &>(*this) = Saved.pop_back_val(); }
  void commit() override { Saved.pop_back(); }

private:
  llvm::SmallVector<T, 2> Saved;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_CORE_JOURNAL_H
