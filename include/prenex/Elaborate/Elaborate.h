//===- Elaborate.h - From the lambda calculus to System F -------*- C++ -*-===//

#ifndef PRENEX_ELABORATE_ELABORATE_H
#define PRENEX_ELABORATE_ELABORATE_H

#include "prenex/Support/Limits.h"
#include "prenex/Support/Source.h"

namespace prenex::lambda {

/// \p Program with all of its types, type abstractions and instances written
/// out, as docs/lambda.md describes. Fails, with an InputError, unless it is
/// well-typed, and if the text would be larger than Limits::MemoryMiB.
llvm::Expected<std::string> elaborate(const Source &Program,
                                      const Limits &Limit = {});

} // namespace prenex::lambda

#endif // PRENEX_ELABORATE_ELABORATE_H
