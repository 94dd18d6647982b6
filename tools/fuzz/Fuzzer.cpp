//===- Fuzzer.cpp - Entry points for libFuzzer ----------------------------===//
//
// Built once for each value of PRENEX_FUZZ_INPUT. Besides crashes and what the
// sanitizers see, it looks for parts of the product that disagree.
//
//===----------------------------------------------------------------------===//

#include "EventLog.h"
#include "Explain/Answers/Answer.h"
#include "Support/Text.h"
#include "prenex/Elaborate/Elaborate.h"
#include "prenex/Explain/Explain.h"
#include "prenex/Explain/Views.h"
#include "prenex/Frontend/Affine.h"
#include "prenex/Frontend/Lambda.h"
#include "prenex/Frontend/ML.h"
#include "prenex/IR/Lint.h"
#include "prenex/IR/Serialization.h"
#include "prenex/Solver/Solution.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prenex;

namespace {

enum class Input : uint8_t { JSON, Document, Session, ML, Lambda, Affine };

/// Low enough that reaching one is quick.
constexpr Limits Small{.Depth = 2000, .Steps = 20'000, .MemoryMiB = 1};

void require(bool Holds, const Twine &Property) {
  if (!Holds)
    report_fatal_error("violated: " + Property);
}

std::string written(const Document &Doc, Serialization Form) {
  std::string Bytes;
  raw_string_ostream OS(Bytes);
  writeDocument(Doc, OS, Form);
  return Bytes;
}

void checkRoundTrip(const Document &Doc, Serialization Form) {
  std::string Bytes = written(Doc, Form);
  Expected<Document> Again = readDocument(Bytes);
  if (!Again)
    require(false, "what is written is read: " + toString(Again.takeError()));
  // The two forms are written by different code, where there is a short cut.
  for (Serialization Each : {Serialization::JSON, Serialization::CBOR})
    require(written(*Again, Each) == written(Doc, Each),
            "writing and reading lose nothing");
}

void checkSolvedForm(const Document &Doc, const SolveOptions &Options,
                     const Result &Solved) {
  Result Again = cantFail(
      solve(solvedForm(Doc, Options, Solved), {Options.RecursiveTypes}));
  require(Again.isSatisfiable() == Solved.isSatisfiable(),
          "the solved form has the same verdict");
}

void checkSolution(const Document &Doc, const SolveOptions &Options,
                   const Result &Solved) {
  Expected<Solution> Full = Solution::of(Doc, Options, Solved);
  raw_null_ostream Nowhere;
  if (Full)
    printResultJSON(Solved, Doc, *Full, Nowhere);
  std::string Why = toString(Full.takeError());
  require(Why.empty() || StringRef(Why).contains("limit"),
          "the observed run agrees with the plain one");
}

void checkInterface(const Document &Doc, const SolveOptions &Options) {
  Expected<Document> Interface = exportInterface(Doc, Options);
  std::string Why = toString(Interface.takeError());
  require(!StringRef(Why).contains("error: malformed document"),
          "an interface is well-formed: " + Why);
  if (Why.empty())
    Why = toString(Session({Options.RecursiveTypes})
                       .import(written(*Interface, Serialization::JSON)));
  require(!StringRef(Why).contains("error: this cannot be imported"),
          "an interface has a solution: " + Why);
}

/// A second session is given only the lines that the first accepts.
void checkSession(StringRef Bytes) {
  SolveOptions Options{.RecursiveTypes = Bytes.size() % 7 == 0, .Limit = Small};
  AnswerOptions Wanted{Small.Steps, Bytes.size() % 2 == 0, /*WithSlices=*/true};
  Session Open(Options), Undisturbed(Options);
  for (StringRef Line : split(Bytes, '\n')) {
    Answer Reply = answer(Open, Line, "fuzz", Wanted);
    require(isUTF8(Reply.JSON) && count(Reply.JSON, '\n') == 1,
            "an answer is one line of text");
    if (Reply.Is == Answer::Status::Ok)
      require(answer(Undisturbed, Line, "fuzz", Wanted).Text == Reply.Text,
              "a line that fails leaves no trace");
  }
}

/// \p Choice picks the options, and one of the views: all would be slow.
void exercise(const Document &Doc, size_t Choice) {
  SolveOptions Options{.RecursiveTypes = Choice % 7 == 0, .Limit = Small};
  Expected<Result> Solved = solve(Doc, Options);
  if (!Solved)
    return (void)toString(Solved.takeError());
  raw_null_ostream Nowhere;
  printResult(*Solved, Nowhere);
  switch (Choice % 12) {
  case 0:
    return checkRoundTrip(Doc, Serialization::JSON);
  case 1:
    return checkRoundTrip(Doc, Serialization::CBOR);
  case 2:
    return printDocument(Doc, Nowhere,
                         {.Width = 40,
                          .WithSource = true,
                          .Predicates = Options.Predicates.printer()});
  case 3:
    explain(Doc, Options, *Solved, Small.Steps);
    printErrorsOf(Doc, *Solved, Nowhere, /*WithSlices=*/true);
    return printResultJSON(*Solved, Nowhere);
  case 4:
    return printTrace(Doc, Options, {}, TraceForm::Text, Nowhere);
  case 5:
    return printGraph(Doc, Options, {}, Nowhere);
  case 6:
    return checkSolvedForm(Doc, Options, *Solved);
  case 7:
    return consumeError(
        typeAt(Doc, Options, 1 + Choice % 3, 1 + Choice % 29).takeError());
  case 8:
    return checkSolution(Doc, Options, *Solved);
  case 9:
    return checkInterface(Doc, Options);
  case 10:
    return printWarnings(lint(Doc), Doc.sources(), Nowhere);
  default:
    return consumeError(inspectorPage(Doc, Options, *Solved, {}).takeError());
  }
}

/// What the text result shows if there is a solution; nothing at a limit.
std::optional<std::string> typesIn(const Document &Doc) {
  std::optional<Result> Solved;
  consumeError(solve(Doc, {.Limit = Small}).moveInto(Solved));
  if (!Solved)
    return std::nullopt;
  std::string Text;
  raw_string_ostream OS(Text);
  printResult(*Solved, OS);
  return Solved->isSatisfiable() ? Text : "ill-typed";
}

void checkWithoutHints(const Document &Hinted) {
  Expected<Document> Bare = ml::generate(Hinted.sources().front(),
                                         {.Limit = Small, .WithHints = false});
  std::string Why = toString(Bare.takeError());
  require(!StringRef(Why).contains("error: malformed document"),
          "a document without hints is well-formed: " + Why);
  if (!Why.empty())
    return;
  std::optional<std::string> Brief = typesIn(*Bare), Full = typesIn(Hinted);
  require(!Brief || !Full || Brief == Full,
          "hints change no verdict and no type");
}

Expected<Document> documentOf(Input Kind, StringRef Bytes) {
  if (Kind == Input::Document)
    return readDocument(Bytes, {.Limit = Small});
  Expected<Source> Program = decodeSource("fuzz", Bytes);
  if (!Program)
    return Program.takeError();
  if (Kind == Input::ML)
    return ml::generate(*Program,
                        {.Limit = Small, .ParsesAhead = Bytes.size() % 5 == 0});
  if (Kind == Input::Lambda)
    return lambda::generate(*Program, {Bytes.size() % 3 == 0, Small});
  return affine::generate(*Program, {Small});
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *Data, size_t Size) {
  constexpr Input Kind = Input::PRENEX_FUZZ_INPUT;
  StringRef Bytes(reinterpret_cast<const char *>(Data), Size);
  if (Kind == Input::JSON) {
    require(eventsOfFastPath(Bytes, Size % 5) == eventsOfParser(Bytes),
            "the fast path reads what nlohmann does");
    // Other bytes may be CBOR or UTF-16, where a space is no blank.
    if (!startsWith(Bytes, "{\""))
      return 0;
    std::string Outcome = outcomeOfReading(Bytes);
    require(Outcome == outcomeOfReading(withSpacedItems(Bytes)),
            "the short cut for usual items reads what the events do");
    require(Outcome == outcomeOfReading(Bytes, 1 + Size % 23),
            "dropping the text of items changes nothing");
    // That key may be there already, perhaps with an escape in it.
    if (!Bytes.contains("free") && !Bytes.contains("\\u"))
      require(Outcome ==
                  outcomeOfReading(R"({"free":[],)" + Bytes.drop_front().str(),
                                   Size % 29),
              "verifying items as they come changes nothing");
    return 0;
  }
  if (Kind == Input::Session) {
    checkSession(Bytes);
    return 0;
  }
  Expected<Document> Doc = documentOf(Kind, Bytes);
  if (Doc) {
    exercise(*Doc, Size);
    if (Kind == Input::ML)
      checkWithoutHints(*Doc);
    if (Kind == Input::Lambda)
      consumeError(
          lambda::elaborate(Doc->sources().front(), Small).takeError());
    return 0;
  }
  handleAllErrors(Doc.takeError(), [](const InputError &Refusal) {
    std::string Message = Refusal.message();
    require(Kind == Input::Document || !Refusal.sources().empty(),
            "a generator makes well-formed documents: " + Message);
  });
  return 0;
}
