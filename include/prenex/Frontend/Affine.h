//===- Affine.h - The front end for the affine calculus ---------*- C++ -*-===//

#ifndef PRENEX_FRONTEND_AFFINE_H
#define PRENEX_FRONTEND_AFFINE_H

#include "prenex/IR/Follower.h"
#include "prenex/Support/Limits.h"

namespace prenex::affine {

struct Options {
  Limits Limit = {};
  /// If set, it is handed the items as they are made.
  Follower *Following = nullptr;
};

/// The constraint of \p Program, in the language of docs/affine.md. Fails, with
/// an InputError, on a syntax error or a limit.
llvm::Expected<Document> generate(const Source &Program,
                                  const Options &Given = {});

} // namespace prenex::affine

#endif // PRENEX_FRONTEND_AFFINE_H
