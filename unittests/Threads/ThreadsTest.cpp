//===- ThreadsTest.cpp - What threads may share ---------------------------===//
//
// An executable of its own, so that ThreadSanitizer needs a small build.
//
//===----------------------------------------------------------------------===//

#include "RandomDocuments.h"
#include "prenex-c/Prenex.h"

#include <thread>

using namespace prenex;
using namespace prenex::test;

namespace {

TEST(Threads, ShareADocument) {
  for (uint32_t Seed = 0; Seed < 200; ++Seed) {
    Document Doc = RandomDocument::make(Seed);
    auto Use = [&] { return verdict(Doc) + written(Doc); };
    std::string Theirs;
    std::thread Other([&] { Theirs = Use(); });
    std::string Ours = Use();
    Other.join();
    ASSERT_EQ(Ours, Theirs) << Seed;
  }
}

/// All that the C API says of \p Documents, alone and in a session.
std::string answersInC(PrenexOptionsRef Options,
                       const std::vector<std::string> &Documents) {
  std::string All;
  PrenexSessionRef Session = PrenexCreateSession(Options);
  for (const std::string &Bytes : Documents) {
    PrenexInput Input = {Bytes.data(), Bytes.size(), nullptr};
    for (PrenexResultRef Result : {PrenexSolve(Options, &Input, nullptr, 0),
                                   PrenexSessionSolve(Session, &Input)}) {
      All += PrenexGetJSON(Result, nullptr);
      All += PrenexGetInterface(Result, nullptr);
      PrenexDisposeResult(Result);
    }
  }
  PrenexDisposeSession(Session);
  return All;
}

TEST(Threads, HaveIndependentHandlesOfTheCAPI) {
  std::vector<std::string> Documents = {"{"};
  for (uint32_t Seed = 0; Seed < 100; ++Seed)
    Documents.push_back(written(RandomDocument::make(Seed)));
  PrenexOptionsRef Shared = PrenexCreateOptions();
  PrenexSetOption(Shared, PrenexOptionSolution, 1);
  PrenexSetOption(Shared, PrenexOptionExport, 1);
  std::string Theirs;
  std::thread Other([&] { Theirs = answersInC(Shared, Documents); });
  std::string Ours = answersInC(Shared, Documents);
  Other.join();
  PrenexDisposeOptions(Shared);
  EXPECT_EQ(Ours, Theirs);
  for (const char *Status : {"ok", "error", "invalid"})
    EXPECT_THAT(Ours,
                testing::HasSubstr(std::string(R"({"status":")") + Status));
}

} // namespace
