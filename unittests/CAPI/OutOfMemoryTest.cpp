//===- OutOfMemoryTest.cpp - Each allocation of the C API fails in turn ---===//

#include "CAPI/Calls.h"

#include <atomic>
#include <cerrno>

#ifndef __has_feature
#define __has_feature(Name) 0
#endif

// These tests replace glibc's malloc, as the sanitizers do.
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__) &&                    \
    !defined(__SANITIZE_THREAD__) && !__has_feature(address_sanitizer) &&      \
    !__has_feature(thread_sanitizer)

using namespace prenex::test;

namespace {

constexpr int64_t Unlimited = INT64_MAX;
/// How many more allocations succeed, and how many blocks are allocated.
std::atomic<int64_t> Allowed = Unlimited, Blocks = 0;

template <typename Function> void *counted(bool IsNew, Function Allocate) {
  if (Allowed-- <= 0) {
    errno = ENOMEM;
    return nullptr;
  }
  Blocks += IsNew;
  return Allocate();
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): glibc's names.
extern "C" {
decltype(malloc) __libc_malloc;
decltype(calloc) __libc_calloc;
decltype(realloc) __libc_realloc;
decltype(aligned_alloc) __libc_memalign;
decltype(free) __libc_free;

void *malloc(size_t Bytes) noexcept {
  return counted(true, [&] { return __libc_malloc(Bytes); });
}
void *calloc(size_t Count, size_t Bytes) noexcept {
  return counted(true, [&] { return __libc_calloc(Count, Bytes); });
}
void *realloc(void *Old, size_t Bytes) noexcept {
  return counted(!Old, [&] { return __libc_realloc(Old, Bytes); });
}
void *aligned_alloc(size_t Alignment, size_t Bytes) noexcept {
  return counted(true, [&] { return __libc_memalign(Alignment, Bytes); });
}
void free(void *Address) noexcept {
  Blocks -= Address != nullptr;
  __libc_free(Address);
}
}
// NOLINTEND(readability-identifier-naming)

namespace {

/// Runs \p Call with no allocation allowed, then with one, and so on, until it
/// has enough. It returns null if it gets no handle. No run may leak.
template <typename Function>
void failEachAllocation(PrenexStatus Expected, Function Call) {
  PrenexResultRef Whole = Call();
  ASSERT_EQ(PrenexGetStatus(Whole), Expected) << PrenexGetJSON(Whole, nullptr);
  for (int64_t Count = 0;; ++Count) {
    int64_t Before = Blocks;
    Allowed = Count;
    PrenexResultRef Result = Call();
    Allowed = Unlimited;
    bool RanOut = !Result || PrenexGetStatus(Result) == PrenexStatusOutOfMemory;
    if (!RanOut) {
      for (auto Get : {PrenexGetJSON, PrenexGetInterface})
        ASSERT_STREQ(Get(Result, nullptr), Get(Whole, nullptr)) << Count;
    }
    PrenexDisposeResult(Result);
    ASSERT_EQ(Blocks, Before) << Count;
    if (!RanOut) {
      EXPECT_GT(Count, 0);
      break;
    }
  }
  PrenexDisposeResult(Whole);
}

void failEachAllocationOfSolve(PrenexStatus Expected,
                               const std::string &Bytes) {
  PrenexInput Input = input(Bytes), Import = input(DefinesId);
  failEachAllocation(Expected, [&]() -> PrenexResultRef {
    PrenexOptionsRef Options = PrenexCreateOptions();
    if (!Options)
      return nullptr;
    for (PrenexOption Each :
         {PrenexOptionSolution, PrenexOptionSlices, PrenexOptionExport})
      PrenexSetOption(Options, Each, 1);
    PrenexResultRef Result = PrenexSolve(Options, &Input, &Import, 1);
    PrenexDisposeOptions(Options);
    return Result;
  });
}

TEST(OutOfMemory, IsAStatusOfSolve) {
  failEachAllocationOfSolve(PrenexStatusOk, UsesId);
  failEachAllocationOfSolve(PrenexStatusError, Clashes);
  failEachAllocationOfSolve(PrenexStatusInvalid, document("{}"));
}

TEST(OutOfMemory, IsAStatusOnAnotherStack) {
  // The export of this def recurses too deeply for the caller's stack.
  constexpr int Depth = 5000;
  failEachAllocationOfSolve(
      PrenexStatusOk,
      document(R"({"def": "deep", "type": )" + repeated(R"(["list", )", Depth) +
               R"(["int"])" + repeated("]", Depth) + "}"));
}

TEST(OutOfMemory, IsAStatusOfASession) {
  PrenexInput Import = input(DefinesId), Bad = input(Clashes),
              Good = input(UsesId);
  failEachAllocation(PrenexStatusOk, [&]() -> PrenexResultRef {
    PrenexSessionRef Session = PrenexCreateSession(nullptr);
    if (!Session)
      return nullptr;
    PrenexDisposeResult(PrenexSessionImport(Session, &Import));
    PrenexDisposeResult(PrenexSessionSolve(Session, &Bad));
    PrenexDisposeResult(PrenexSessionSolve(Session, &Good));
    PrenexSessionDiscard(Session);
    PrenexResultRef Result = PrenexSessionSolve(Session, &Good);
    PrenexDisposeSession(Session);
    return Result;
  });
}

TEST(OutOfMemory, EndsOnlyTheSessionThatRanOut) {
  PrenexInput Defines = input(DefinesId), Uses = input(UsesId);
  PrenexSessionRef Ended = PrenexCreateSession(nullptr),
                   Other = PrenexCreateSession(nullptr);
  PrenexDisposeResult(PrenexSessionSolve(Other, &Defines));
  PrenexResultRef Earlier = PrenexSessionSolve(Ended, &Defines);
  Allowed = 0;
  PrenexResultRef First = PrenexSessionSolve(Ended, &Uses);
  Allowed = Unlimited;
  for (PrenexResultRef Result : {First, PrenexSessionSolve(Ended, &Uses),
                                 PrenexSessionImport(Ended, &Defines)}) {
    EXPECT_EQ(PrenexGetStatus(Result), PrenexStatusOutOfMemory);
    EXPECT_STREQ(PrenexGetDiagnostics(Result, nullptr),
                 "error: out of memory\n");
    EXPECT_STREQ(PrenexGetJSON(Result, nullptr),
                 R"({"status":"invalid","message":"out of memory",)"
                 R"("diagnostics":"error: out of memory\n"})"
                 "\n");
    PrenexDisposeResult(Result);
  }
  EXPECT_STREQ(PrenexGetText(Earlier, nullptr), "val id : 'a -> 'a\n");
  PrenexResultRef Later = PrenexSessionSolve(Other, &Uses);
  EXPECT_STREQ(PrenexGetText(Later, nullptr), "val n : int\n");
  PrenexDisposeResult(Earlier);
  PrenexDisposeResult(Later);
  PrenexDisposeSession(Ended);
  PrenexDisposeSession(Other);
}

} // namespace

#endif
