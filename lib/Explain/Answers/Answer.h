//===- Answer.h - One reply to one document ---------------------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_ANSWERS_ANSWER_H
#define PRENEX_LIB_EXPLAIN_ANSWERS_ANSWER_H

#include "prenex/Explain/Explain.h"

namespace prenex {

struct AnswerOptions {
  uint64_t ExplainSteps = DefaultExplainSteps;
  bool WithSolution = false;
  bool WithSlices = false;
};

/// For those who read replies, and not two streams and an exit status.
struct Answer {
  /// As the exit statuses.
  enum class Status : uint8_t { Ok, Error, Invalid };

  Status Is;
  /// One line. It has the diagnostics too.
  std::string JSON;
  /// The text result, and the errors as the tools print them, without colour.
  std::string Text, Diagnostics;
};

Answer answer(Session &Open, llvm::StringRef Bytes, llvm::StringRef Name,
              const AnswerOptions &Wanted);
/// For a document on its own, or one that Session::read has given its imports.
Answer answer(const Document &Doc, const SolveOptions &Options,
              const AnswerOptions &Wanted);
/// For what gets no verdict.
Answer answer(llvm::Error Failure);

} // namespace prenex

#endif // PRENEX_LIB_EXPLAIN_ANSWERS_ANSWER_H
