//===- ML.h - The front end for OCaml's core language -----------*- C++ -*-===//

#ifndef PRENEX_FRONTEND_ML_H
#define PRENEX_FRONTEND_ML_H

#include "prenex/IR/Document.h"
#include "prenex/Support/Limits.h"

namespace prenex::ml {

struct Options {
  /// Whether Stdlib and its modules are known. The predefined types are always.
  bool StandardLibrary = true;
  /// Signatures to read first, in order.
  std::vector<Source> Preludes = {};
  Limits Limit = {};
};

/// The constraint of \p Program, which has a solution if the program is
/// well-typed. Fails, with an InputError, on a syntax error, an unsupported
/// construct or a limit.
llvm::Expected<Document> generate(const Source &Program,
                                  const Options &Given = {});

} // namespace prenex::ml

#endif // PRENEX_FRONTEND_ML_H
