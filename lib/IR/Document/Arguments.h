//===- Arguments.h - Which argument goes to which parameter -----*- C++ -*-===//
//
// The rule of `call`, in docs/known-types.md. The solver applies it to solved
// types, and a front end may apply it to declared ones.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_IR_DOCUMENT_ARGUMENTS_H
#define PRENEX_LIB_IR_DOCUMENT_ARGUMENTS_H

#include "prenex/IR/Syntax.h"

#include "llvm/ADT/SmallVector.h"

namespace prenex {

/// Of a parameter, or of an argument.
struct Label {
  bool operator==(const Label &) const = default;

  /// None if it goes by position.
  NameId Name = {};
  bool IsOptional = false;
};

struct ArgumentMatch {
  /// The parameter is optional, and takes its default.
  static constexpr uint32_t Defaulted = UINT32_MAX;
  /// The parameter is one of the result's.
  static constexpr uint32_t Postponed = UINT32_MAX - 1;

  /// For each parameter up to the last that gets an argument: the number of
  /// that argument, or one of the above.
  llvm::SmallVector<uint32_t, 8> ByParameter;
  /// The arguments that no parameter takes. If there are any, ByParameter has
  /// all parameters.
  llvm::SmallVector<uint32_t, 2> Unmatched;
};

/// \p MayHaveMore says that the type after \p Parameters is a variable.
ArgumentMatch matchArguments(llvm::ArrayRef<Label> Parameters, bool MayHaveMore,
                             llvm::ArrayRef<Label> Arguments);

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_ARGUMENTS_H
