//===- CAPITest.cpp - The C API, through the shared library ---------------===//

#include "CAPI/Calls.h"

using namespace prenex::test;
using testing::HasSubstr;
using testing::Not;

namespace {

/// A copy of a result, which it disposes of.
struct Reply {
  explicit Reply(PrenexResultRef Result) : Status(PrenexGetStatus(Result)) {
    auto Read = [&](auto Get) {
      size_t Size = 1;
      std::string Part = Get(Result, &Size);
      EXPECT_EQ(Part.size(), Size);
      return Part;
    };
    JSON = Read(PrenexGetJSON);
    Text = Read(PrenexGetText);
    Diagnostics = Read(PrenexGetDiagnostics);
    Interface = Read(PrenexGetInterface);
    PrenexDisposeResult(Result);
  }

  PrenexStatus Status;
  std::string JSON, Text, Diagnostics, Interface;
};

Reply solve(const std::string &Bytes,
            const std::vector<PrenexInput> &Imports = {}) {
  PrenexInput Input = input(Bytes);
  return Reply(PrenexSolve(nullptr, &Input, Imports.data(), Imports.size()));
}

Reply solveWith(PrenexOption Option, uint64_t Value, const std::string &Bytes) {
  PrenexOptionsRef Options = PrenexCreateOptions();
  EXPECT_EQ(PrenexSetOption(Options, Option, Value), PrenexStatusOk);
  PrenexInput Input = input(Bytes);
  PrenexResultRef Result = PrenexSolve(Options, &Input, nullptr, 0);
  PrenexDisposeOptions(Options);
  return Reply(Result);
}

void expectInvalid(const Reply &Given, const std::string &Why) {
  EXPECT_EQ(Given.Status, PrenexStatusInvalid);
  EXPECT_THAT(Given.Diagnostics, HasSubstr(Why));
  EXPECT_THAT(Given.JSON, HasSubstr(R"({"status":"invalid")"));
  EXPECT_EQ(Given.Text + Given.Interface, "");
}

TEST(CAPI, HasAVersion) {
  EXPECT_THAT(PrenexGetVersion(), testing::MatchesRegex("1\\.[0-9]+\\.[0-9]+"));
}

TEST(CAPI, Solves) {
  Reply Good = solve(DefinesId);
  EXPECT_EQ(Good.Status, PrenexStatusOk);
  EXPECT_EQ(Good.Text, "val id : 'a -> 'a\n");
  EXPECT_THAT(Good.JSON, HasSubstr(R"({"name":"id","type":"'a -> 'a"})"));
  EXPECT_EQ(Good.Diagnostics + Good.Interface, "");

  Reply Bad = solve(Clashes);
  EXPECT_EQ(Bad.Status, PrenexStatusError);
  EXPECT_THAT(Bad.Diagnostics, HasSubstr("p:1:5: error: type mismatch"));
  EXPECT_THAT(Bad.JSON, HasSubstr(R"("kind":"clash")"));
}

TEST(CAPI, ReadsOnlyTheGivenBytes) {
  std::string Longer = DefinesId + "}";
  for (size_t Size = 0; Size <= Longer.size(); ++Size) {
    PrenexInput Input = {Longer.data(), Size, "cut.json"};
    Reply Given(PrenexSolve(nullptr, &Input, nullptr, 0));
    if (Size == DefinesId.size())
      EXPECT_EQ(Given.Status, PrenexStatusOk);
    else
      expectInvalid(Given, "cut.json:");
  }
}

TEST(CAPI, TakesEachOption) {
  std::string Cyclic = document(R"({"exists": [0]}, {"eq": [0, ["list", 0]]})");
  EXPECT_EQ(solve(Cyclic).Status, PrenexStatusError);
  EXPECT_EQ(solveWith(PrenexOptionRecursiveTypes, 1, Cyclic).Status,
            PrenexStatusOk);

  Reply Plain = solve(Clashes);
  EXPECT_THAT(Plain.JSON, Not(HasSubstr("truncated")));
  EXPECT_THAT(solveWith(PrenexOptionErrorLimit, 1, Clashes).JSON,
              HasSubstr("truncated"));
  EXPECT_THAT(Plain.JSON, Not(HasSubstr(R"("solution")")));
  EXPECT_THAT(solveWith(PrenexOptionSolution, 1, Clashes).JSON,
              HasSubstr(R"("solution")"));
  EXPECT_THAT(Plain.JSON, HasSubstr(R"("slice":[[0,3],[4,7]])"));
  EXPECT_THAT(solveWith(PrenexOptionMaxExplainSteps, 0, Clashes).JSON,
              Not(HasSubstr(R"("slice":[[)")));
  EXPECT_GT(solveWith(PrenexOptionSlices, 1, Clashes).Diagnostics.size(),
            Plain.Diagnostics.size());

  const char *Named =
      R"({"format": "prenex-constraints", "version": 1, "constraint": [
    {"let": [{"name": "n", "type": ["int"]}], "hints": {"shown": [["age"]]}}]})";
  EXPECT_EQ(solve(Named).Text, "val n : int\n");
  EXPECT_EQ(solveWith(PrenexOptionAbbreviations, 1, Named).Text,
            "val n : age\n");
}

TEST(CAPI, StopsAtEachLimit) {
  // Each f is twice as large as the one before.
  std::string Doubling = document(
      R"({"let": [{"name": "f", "type": "a"}], "vars": ["a"]})" +
      repeated(R"(, {"let": [{"name": "f", "type": ["*", "a", "b"]}],)"
               R"( "vars": ["a", "b"], "where": [{"inst": "f", "type": "a"},)"
               R"( {"inst": "f", "type": "b"}]})",
               40));
  expectInvalid(solveWith(PrenexOptionMaxDepth, 2, Doubling), "--max-depth");
  expectInvalid(solveWith(PrenexOptionMaxSteps, 9, Doubling), "--max-steps");
  expectInvalid(solveWith(PrenexOptionMaxMemory, 1, Doubling), "--max-memory");
}

TEST(CAPI, RefusesABadOption) {
  PrenexOptionsRef Options = PrenexCreateOptions();
  EXPECT_EQ(PrenexSetOption(Options, 1000, 0), PrenexStatusInvalid);
  EXPECT_EQ(PrenexSetOption(Options, PrenexOptionSolution, 2),
            PrenexStatusInvalid);
  EXPECT_EQ(PrenexSetOption(Options, PrenexOptionMaxDepth, uint64_t{1} << 32),
            PrenexStatusInvalid);
  PrenexInput Input = input(DefinesId);
  EXPECT_EQ(Reply(PrenexSolve(Options, &Input, nullptr, 0)).JSON,
            solve(DefinesId).JSON);
  PrenexDisposeOptions(Options);
}

TEST(CAPI, ExportsAndImports) {
  Reply Library = solveWith(PrenexOptionExport, 1, DefinesId);
  EXPECT_EQ(Library.Text, "val id : 'a -> 'a\n");
  EXPECT_EQ(solve(UsesId).Status, PrenexStatusError);
  EXPECT_EQ(solve(UsesId, {input(Library.Interface)}).Text, "val n : int\n");
  expectInvalid(solve(UsesId, {input(Library.Interface), input("{", "second")}),
                "second:");
  expectInvalid(solve(UsesId, {input(Clashes)}), "cannot be imported");

  Reply Bad = solveWith(PrenexOptionExport, 1, Clashes);
  EXPECT_EQ(Bad.Status, PrenexStatusError);
  EXPECT_EQ(Bad.Interface, "");
  expectInvalid(solveWith(PrenexOptionExport, 1,
                          document(R"({"exists": ["a"]}, {"let":)"
                                   R"( [{"name": "cell", "type": "a"}]})")),
                "cell");
}

TEST(CAPI, TakesNullForEveryPointer) {
  const char *NoDocument = "the document is a null pointer";
  PrenexInput Good = input(DefinesId), NoBytes = {nullptr, 1, nullptr},
              Empty = {nullptr, 0, nullptr};
  expectInvalid(Reply(PrenexSolve(nullptr, nullptr, nullptr, 0)), NoDocument);
  expectInvalid(Reply(PrenexSolve(nullptr, &NoBytes, nullptr, 0)), NoDocument);
  expectInvalid(Reply(PrenexSolve(nullptr, &Empty, nullptr, 0)), "<document>");
  expectInvalid(Reply(PrenexSolve(nullptr, &Good, nullptr, 2)),
                "the interface is a null pointer");
  for (auto Call : {PrenexSessionSolve, PrenexSessionImport})
    expectInvalid(Reply(Call(nullptr, &Good)), "the session is a null pointer");
  EXPECT_EQ(PrenexSetOption(nullptr, PrenexOptionSolution, 1),
            PrenexStatusInvalid);
  Reply None(nullptr);
  EXPECT_EQ(None.Status, PrenexStatusInvalid);
  EXPECT_EQ(None.JSON + None.Text + None.Diagnostics + None.Interface, "");
  PrenexSessionDiscard(nullptr);
  PrenexDisposeSession(nullptr);
  PrenexDisposeOptions(nullptr);
}

class CAPISession : public testing::Test {
protected:
  ~CAPISession() override { PrenexDisposeSession(Session); }

  Reply send(const std::string &Bytes) {
    PrenexInput Input = input(Bytes);
    return Reply(PrenexSessionSolve(Session, &Input));
  }
  Reply import(const std::string &Bytes) {
    PrenexInput Input = input(Bytes);
    return Reply(PrenexSessionImport(Session, &Input));
  }

  PrenexSessionRef Session = PrenexCreateSession(nullptr);
};

TEST_F(CAPISession, KeepsWhatItAccepts) {
  EXPECT_EQ(send(UsesId).Status, PrenexStatusError);
  EXPECT_EQ(send(DefinesId).Status, PrenexStatusOk);
  expectInvalid(send("{"), "malformed document");
  EXPECT_EQ(send(Clashes).Status, PrenexStatusError);
  EXPECT_EQ(send(UsesId).Text, "val n : int\n");
}

TEST_F(CAPISession, Imports) {
  expectInvalid(import(Clashes), "cannot be imported");
  expectInvalid(Reply(PrenexSessionImport(Session, nullptr)), "null pointer");
  Reply Imported = import(DefinesId);
  EXPECT_EQ(Imported.Status, PrenexStatusOk);
  EXPECT_EQ(Imported.JSON, solve(document("")).JSON);
  PrenexSessionDiscard(Session);
  EXPECT_EQ(send(UsesId).Text, "val n : int\n");
}

TEST_F(CAPISession, DiscardsOnlyTheDocumentOfTheLastCall) {
  send(DefinesId);
  PrenexSessionDiscard(Session);
  EXPECT_EQ(send(UsesId).Status, PrenexStatusError);
  send(DefinesId);
  expectInvalid(Reply(PrenexSessionSolve(Session, nullptr)), "null pointer");
  PrenexSessionDiscard(Session);
  EXPECT_EQ(send(UsesId).Status, PrenexStatusOk);
}

TEST(CAPI, LetsAResultOutliveItsSessionAndOptions) {
  PrenexOptionsRef Options = PrenexCreateOptions();
  PrenexSetOption(Options, PrenexOptionSolution, 1);
  PrenexSessionRef Session = PrenexCreateSession(Options);
  PrenexDisposeOptions(Options);
  PrenexInput Input = input(DefinesId);
  PrenexResultRef Result = PrenexSessionSolve(Session, &Input);
  PrenexDisposeSession(Session);
  EXPECT_THAT(Reply(Result).JSON, HasSubstr(R"("solution")"));
}

} // namespace
