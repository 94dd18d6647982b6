//===- Lambda.h - The front end for the lambda calculus ---------*- C++ -*-===//

#ifndef PRENEX_FRONTEND_LAMBDA_H
#define PRENEX_FRONTEND_LAMBDA_H

#include "prenex/IR/Follower.h"
#include "prenex/Support/Limits.h"

namespace prenex::lambda {

struct Options {
  /// Make each free identifier a free variable of the document.
  bool Open = false;
  Limits Limit = {};
  /// If set, it is handed the items as they are made, unless the program is
  /// Open.
  Follower *Following = nullptr;
};

/// The constraint of \p Program, in the language of docs/lambda.md. Fails, with
/// an InputError, on a syntax error or a limit.
llvm::Expected<Document> generate(const Source &Program,
                                  const Options &Given = {});

} // namespace prenex::lambda

#endif // PRENEX_FRONTEND_LAMBDA_H
