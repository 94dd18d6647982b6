//===- SolvedFormTest.cpp - What a document reduces to --------------------===//

#include "RandomDocuments.h"
#include "prenex/Explain/Views.h"

using namespace prenex;
using namespace prenex::test;

namespace {

TEST(SolvedForm, SolvesToTheSameResult) {
  uint32_t Checked = 0;
  for (uint32_t Seed = 0; Seed < 800; ++Seed) {
    Document Doc = RandomDocument::make(Seed);
    SolveOptions Options{.RecursiveTypes = Seed % 2 == 0};
    Result Solved = take(solve(Doc, Options));
    Document Reduced =
        take(readDocument(written(solvedForm(Doc, Options, Solved))));
    ASSERT_EQ(verdict(Reduced, Options),
              Solved.isSatisfiable() ? verdict(Doc, Options) : "error: false")
        << Seed;
    Checked += Solved.isSatisfiable();
  }
  EXPECT_GT(Checked, 200U);
}

TEST(Views, TakeAnyDocumentAndShowEachError) {
  for (uint32_t Seed = 0; Seed < 300; ++Seed) {
    Document Doc = RandomDocument::make(Seed);
    Result Solved = take(solve(Doc));
    std::string Trace = captured([&](llvm::raw_ostream &OS) {
      printTrace(Doc, {}, {}, TraceForm::Text, OS);
      printGraph(Doc, {}, {}, OS);
    });
    EXPECT_THAT(take(inspectorPage(Doc, {}, Solved, {})),
                testing::EndsWith("</html>\n"));
    for (const TypeError &Error : Solved.Errors)
      ASSERT_THAT(Trace, testing::HasSubstr("error " + Error.What.Message))
          << Seed;
  }
}

} // namespace
