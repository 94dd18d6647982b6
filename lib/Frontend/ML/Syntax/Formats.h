//===- Formats.h - What a format string asks for ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_FORMATS_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_FORMATS_H

#include "Frontend/ML/Syntax/Lexer.h"

namespace prenex::ml {

/// One argument that a format takes, or for some conversions, several.
struct Conversion {
  enum Form : uint8_t {
    Literal,
    Boolean,
    /// `%t` takes a printer, and `%a` a printer and a value for it.
    Printer,
    PrinterAndValue,
    /// `%r` takes a reader, and gives what it reads; `%_r` gives nothing.
    Reader,
    IgnoredReader,
    /// `%{...%}` takes a format like Inner; `%(...%)` also takes its arguments.
    FormatLike,
    FormatAndArguments,
  };

  Form Is;
  LiteralKind Of = LiteralKind::Int;
  std::vector<Conversion> Inner = {};
};

/// Formats inside formats are written out at each level, so their depth is kept
/// far below what could exhaust the stack or the memory. A deeper one is
/// Invalid.
constexpr unsigned DeepestFormat = 12;

struct Format {
  std::vector<Conversion> Conversions;
  /// The first conversion that is not valid, if any.
  std::string Invalid;
};

/// \p Text is the value of the literal.
Format readFormat(llvm::StringRef Text);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_FORMATS_H
