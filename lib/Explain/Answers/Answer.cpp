//===- Answer.cpp - One reply to one document -----------------------------===//

#include "Explain/Answers/Answer.h"

#include "Support/Encoders.h"
#include "Support/Text.h"
#include "prenex/Solver/Solution.h"

using namespace llvm;

namespace prenex {

/// \p Where is a session, or a document and its options.
template <typename... Context>
static Answer answerWith(Expected<Result> Solved, const Document &Doc,
                         const AnswerOptions &Wanted, Context &...Where) {
  if (!Solved)
    return answer(Solved.takeError());
  explain(Where..., *Solved, Wanted.ExplainSteps);
  std::optional<Solution> Full;
  if (Wanted.WithSolution)
    if (Error Failure = Solution::of(Where..., *Solved).moveInto(Full))
      return answer(std::move(Failure));

  Answer Reply{Solved->isSatisfiable() ? Answer::Status::Ok
                                       : Answer::Status::Error,
               "", "", ""};
  raw_string_ostream JSON(Reply.JSON), Text(Reply.Text),
      Errors(Reply.Diagnostics);
  printResult(*Solved, Text);
  printErrorsOf(Doc, *Solved, Errors, Wanted.WithSlices);
  Solved->Diagnostics = Reply.Diagnostics;
  if (Full)
    printResultJSON(*Solved, Doc, *Full, JSON);
  else
    printResultJSON(*Solved, JSON);
  return Reply;
}

Answer answer(Session &Open, StringRef Bytes, StringRef Name,
              const AnswerOptions &Wanted) {
  Answer Reply =
      answerWith(Open.solve(Bytes, Name), Open.document(), Wanted, Open);
  if (Reply.Is == Answer::Status::Invalid)
    Open.discard();
  return Reply;
}

Answer answer(const Document &Doc, const SolveOptions &Options,
              const AnswerOptions &Wanted) {
  return answerWith(solve(Doc, Options), Doc, Wanted, Doc, Options);
}

Answer answer(Error Failure) {
  Answer Reply{Answer::Status::Invalid, "", "", ""};
  std::string Message;
  handleAllErrors(
      std::move(Failure),
      [&](const InputError &Input) {
        Message = Input.diagnostic().Message;
        Reply.Diagnostics = Input.message();
      },
      [&](const ErrorInfoBase &Other) {
        Message = Other.message();
        raw_string_ostream OS(Reply.Diagnostics);
        printDiagnostics(Diagnostic{Message}, {}, OS);
      });
  {
    raw_string_ostream OS(Reply.JSON);
    JSONEncoder Out(OS, /*Pretty=*/false);
    Out.beginObject();
    stringField(Out, "status", "invalid");
    // It may quote bytes that are no text.
    stringField(Out, "message", printable(Message));
    stringField(Out, "diagnostics", Reply.Diagnostics);
    Out.endObject();
    Out.finish();
  }
  return Reply;
}

} // namespace prenex
