//===- ThreadsTest.cpp - What threads may share ---------------------------===//
//
// An executable of its own, so that ThreadSanitizer needs a small build.
//
//===----------------------------------------------------------------------===//

#include "RandomDocuments.h"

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

} // namespace
