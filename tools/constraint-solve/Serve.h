//===- Serve.h - A session over standard input and output -------*- C++ -*-===//

#ifndef PRENEX_TOOLS_CONSTRAINT_SOLVE_SERVE_H
#define PRENEX_TOOLS_CONSTRAINT_SOLVE_SERVE_H

#include "Explain/Answers/Answer.h"
#include "driver/Tool.h"

namespace prenex::driver {

/// Answers each line, until the input ends or an answer cannot be written.
Status serve(const Tool &Running, Session &Open, const AnswerOptions &Wanted);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_CONSTRAINT_SOLVE_SERVE_H
