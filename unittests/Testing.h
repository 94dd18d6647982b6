//===- Testing.h - What the tests of several libraries share ----*- C++ -*-===//

#ifndef PRENEX_UNITTESTS_TESTING_H
#define PRENEX_UNITTESTS_TESTING_H

#include "prenex/IR/Serialization.h"
#include "prenex/Solver/Solver.h"

#include "llvm/Support/Memory.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

namespace prenex::test {

/// The value, or else the test ends with the error's message.
template <typename T> T take(llvm::Expected<T> Value) {
  if (!Value)
    throw std::runtime_error(llvm::toString(Value.takeError()));
  return std::move(*Value);
}

/// The message of the error; "" if there is a value.
template <typename T> std::string errorOf(llvm::Expected<T> Value) {
  return Value ? "" : llvm::toString(Value.takeError());
}

/// Zero bytes that take no memory until they are read.
class Zeros {
public:
  explicit Zeros(size_t Size)
      : Size(Size), Block(llvm::sys::Memory::allocateMappedMemory(
                        Size, nullptr, llvm::sys::Memory::MF_READ, Failure)) {
    if (Failure)
      throw std::system_error(Failure);
  }

  llvm::StringRef bytes() const {
    return {static_cast<const char *>(Block.base()), Size};
  }

private:
  size_t Size;
  std::error_code Failure;
  llvm::sys::OwningMemoryBlock Block;
};

/// What \p Write writes to a stream.
template <typename Function> std::string captured(Function Write) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  Write(OS);
  return Text;
}

constexpr Serialization AllForms[] = {
    Serialization::JSON, Serialization::PrettyJSON, Serialization::CBOR};

inline std::string written(const Document &Doc,
                           Serialization Form = Serialization::JSON) {
  return captured([&](llvm::raw_ostream &OS) { writeDocument(Doc, OS, Form); });
}

/// The text of a document with these items, and \p Header among its keys.
inline std::string documentOf(const std::string &Items,
                              const std::string &Header = "") {
  return R"({"format": "prenex-constraints", "version": 1, )" +
         (Header.empty() ? "" : Header + ", ") + R"("constraint": [)" + Items +
         "]}";
}

/// The text result, or "error: KIND" for the first error.
inline std::string verdict(const Document &Doc,
                           const SolveOptions &Options = {}) {
  Result Solved = take(solve(Doc, Options));
  if (!Solved.isSatisfiable())
    return "error: " + Solved.Errors.front().Kind;
  return captured([&](llvm::raw_ostream &OS) { printResult(Solved, OS); });
}

/// Gives the same numbers for a seed on every platform.
class Random {
public:
  explicit Random(uint32_t Seed) : Engine(Seed) {}

  uint32_t below(size_t Bound) { return Engine() % Bound; }
  bool chance(uint32_t Percent) { return below(100) < Percent; }
  template <typename Range> auto among(const Range &Choices) {
    return *std::next(std::begin(Choices), below(std::size(Choices)));
  }

private:
  std::mt19937 Engine;
};

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_TESTING_H
