//===- HintWords.h - The words that front ends and blame share --*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_HINTWORDS_H
#define PRENEX_LIB_IR_DOCUMENT_HINTWORDS_H

#include "llvm/ADT/StringRef.h"

#include <array>

namespace prenex {

// clang-format off
/// Values of Hints::Kind, in the order of KindWords.
enum class SyntaxKind : uint8_t {
  Variable, Literal, Application, Operation, Function, Tuple, Constructor,
  Cons, List, Pattern, Annotation, Other,
};
constexpr std::array<llvm::StringLiteral, 12> KindWords = {
  "variable", "literal", "application", "operation", "function", "tuple",
  "constructor", "cons", "list", "pattern", "annotation", "other",
};

/// Values of Hints::Role, in the order of RoleWords.
enum class SyntaxRole : uint8_t {
  Callee, Argument, Operator, Operand, Component, Head, Tail, Element,
  Condition, Then, Else, Scrutinee, Case, Body, Definition, Continuation,
  Statement, Other,
};
constexpr std::array<llvm::StringLiteral, 18> RoleWords = {
  "callee", "argument", "operator", "operand", "component", "head", "tail",
  "element", "condition", "then", "else", "scrutinee", "case", "body",
  "definition", "continuation", "statement", "other",
};
// clang-format on

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_HINTWORDS_H
