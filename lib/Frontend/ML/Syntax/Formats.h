//===- Formats.h - What a format string asks for ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_FORMATS_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_FORMATS_H

#include "Frontend/ML/Syntax/Lexer.h"

#include <variant>

namespace prenex::ml {

/// `%t` takes a printer, and `%a` a printer and a value for it.
enum class Printer : uint8_t { Alone, WithValue };
struct Boolean {};

using FormatArgument = std::variant<LiteralKind, Boolean, Printer>;

struct Format {
  std::vector<FormatArgument> Arguments;
  /// The first conversion that is not valid, or else not supported.
  std::string Invalid, Unsupported;
};

/// \p Text is the value of the literal.
Format readFormat(llvm::StringRef Text);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_FORMATS_H
