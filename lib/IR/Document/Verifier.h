//===- Verifier.h - Scopes and well-formedness ------------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_VERIFIER_H
#define PRENEX_LIB_IR_DOCUMENT_VERIFIER_H

#include "prenex/IR/detail/Tables.h"

namespace prenex {

/// What a variable inside a type holds before verification.
enum class VariableUses : uint8_t {
  /// The key of its spelling, as a reader finds it.
  Spelt,
  /// Its VarId, as a builder knows it. The binder may lack a spelling.
  Resolved,
};

/// Checks \p T and completes it in one walk: every variable and every name is
/// tied to its binder, and every variable gets a spelling under which a reader
/// would tie it to the same one.
std::optional<Flaw> verify(detail::Tables &T, VariableUses Uses);

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_VERIFIER_H
