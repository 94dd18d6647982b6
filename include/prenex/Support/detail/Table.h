//===- Table.h - A vector for millions of plain records ---------*- C++ -*-===//
//
// Not part of the API.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_SUPPORT_DETAIL_TABLE_H
#define PRENEX_SUPPORT_DETAIL_TABLE_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/Support/Compiler.h"

#include <memory>
#include <utility>

namespace prenex::detail {

/// Reads, on another thread, memory that it does not own.
class Borrower {
public:
  virtual ~Borrower() = default;
  /// That memory is about to move or change. Returns once it is not being read.
  virtual void letGo() = 0;
};

/// Memory that grows without being copied.
class Storage {
public:
  Storage() = default;
  Storage(Storage &&Other) noexcept { swap(Other); }
  Storage &operator=(Storage &&Other) noexcept {
    swap(Other);
    return *this;
  }
  ~Storage();

  void *data() const { return Data; }
  size_t bytes() const { return Bytes; }
  /// To at least \p Needed bytes, and at least twice the present size.
  void grow(size_t Needed);
  /// May give back what lies past \p Needed bytes. It must not be lent.
  void shrink(size_t Needed);
  /// \p To may be null.
  void lend(Borrower *To) { Lent = To; }
  /// For storage that has no memory of its own, and never will.
  void borrow(const Storage &From) {
    assert(Bytes == 0);
    Data = From.Data;
  }

private:
  void swap(Storage &Other) {
    std::swap(Data, Other.Data);
    std::swap(Bytes, Other.Bytes);
    std::swap(Lent, Other.Lent);
  }

  void *Data = nullptr;
  /// 0 if Data is borrowed.
  size_t Bytes = 0;
  Borrower *Lent = nullptr;
};

/// Like llvm::SmallVector<T, 0>, but a large one lies in huge pages and grows
/// by remapping them. With SmallVector, page faults and copying took more than
/// half of a run.
template <typename T> class Table {
  static_assert(std::is_trivially_copy_constructible_v<T> &&
                std::is_trivially_destructible_v<T>);

public:
  // NOLINTBEGIN(readability-identifier-naming): the standard's interface.
  Table() = default;
  explicit Table(size_t Count) { resize(Count); }
  Table(Table &&Other) noexcept { *this = std::move(Other); }
  Table &operator=(Table &&Other) noexcept {
    Memory = std::move(Other.Memory);
    std::swap(Size, Other.Size);
    std::swap(Capacity, Other.Capacity);
    return *this;
  }

  size_t size() const { return Size; }
  bool empty() const { return Size == 0; }
  T *data() { return static_cast<T *>(Memory.data()); }
  const T *data() const { return static_cast<const T *>(Memory.data()); }
  T *begin() { return data(); }
  T *end() { return data() + Size; }
  const T *begin() const { return data(); }
  const T *end() const { return data() + Size; }
  operator llvm::ArrayRef<T>() const { return {data(), Size}; }

  T &operator[](size_t Index) {
    assert(Index < Size);
    return data()[Index];
  }
  const T &operator[](size_t Index) const {
    assert(Index < Size);
    return data()[Index];
  }
  T &back() { return (*this)[Size - 1]; }
  const T &back() const { return (*this)[Size - 1]; }

  void reserve(size_t Count) {
    if (LLVM_UNLIKELY(Count > Capacity))
      grow(Count);
  }
  /// By value, as \p Element may be in this table.
  LLVM_ATTRIBUTE_ALWAYS_INLINE void push_back(T Element) {
    new (extend(1)) T(Element);
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE T &emplace_back() {
    return *new (extend(1)) T();
  }
  /// The elements must not be in this table.
  template <typename Iterator>
  LLVM_ATTRIBUTE_ALWAYS_INLINE void append(Iterator First, Iterator Last) {
    // A call of memmove would cost more than the few that there usually are.
    for (T *Into = extend(std::distance(First, Last)); First != Last; ++First)
      new (Into++) T(*First);
  }
  void resize(size_t Count) {
    reserve(Count);
    if (Count > Size)
      std::uninitialized_value_construct(end(), data() + Count);
    Size = Count;
  }
  /// Takes in elements that were written to reserved space, or drops some.
  void set_size(size_t Count) { Size = Count; }
  void pop_back() { --Size; }
  T pop_back_val() { return data()[--Size]; }
  void clear() { Size = 0; }
  void shrink_to_fit() {
    Memory.shrink(Size * sizeof(T));
    Capacity = Memory.bytes() / sizeof(T);
  }
  // NOLINTEND(readability-identifier-naming)

  /// Adds \p Count elements for the caller to write, and returns the first.
  LLVM_ATTRIBUTE_ALWAYS_INLINE T *extend(size_t Count) {
    size_t First = Size;
    reserve(First + Count);
    Size = First + Count;
    return data() + First;
  }

  /// Like clear(), but gives back the room of a large table, which must not be
  /// in use by a borrower.
  void recycle() {
    constexpr size_t MostKept = 1 << 16;
    if (Size > MostKept)
      *this = {};
    clear();
  }

  void lend(Borrower *To) { Memory.lend(To); }
  /// Shows the present elements of \p From, until its borrower is told to let
  /// go.
  void borrow(const Table &From) {
    Memory.borrow(From.Memory);
    Size = From.Size;
  }

private:
  LLVM_ATTRIBUTE_NOINLINE void grow(size_t Count) {
    Memory.grow(Count * sizeof(T));
    Capacity = Memory.bytes() / sizeof(T);
  }

  Storage Memory;
  size_t Size = 0, Capacity = 0;
};

/// Consecutive elements of a table.
struct TableRange {
  uint32_t First = 0, Size = 0;

  template <typename Elements> auto of(const Elements &All) const {
    return llvm::ArrayRef(All.data() + First, size_t{Size});
  }
};

template <typename Elements, typename Range>
LLVM_ATTRIBUTE_ALWAYS_INLINE TableRange appendRange(Elements &All,
                                                    const Range &Added) {
  TableRange Result{static_cast<uint32_t>(All.size()),
                    static_cast<uint32_t>(Added.size())};
  All.append(Added.begin(), Added.end());
  return Result;
}

} // namespace prenex::detail

#endif // PRENEX_SUPPORT_DETAIL_TABLE_H
