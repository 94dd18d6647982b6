//===- Notations.h - OCaml's way to write types -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_NOTATIONS_H
#define PRENEX_LIB_IR_DOCUMENT_NOTATIONS_H

#include "prenex/IR/Syntax.h"

namespace prenex {

/// The keys of a notation's `row`.
constexpr std::pair<llvm::StringLiteral, std::string RowNotation::*>
    RowNotationKeys[] = {
        {"open", &RowNotation::Open},     {"close", &RowNotation::Close},
        {"prefix", &RowNotation::Prefix}, {"colon", &RowNotation::Colon},
        {"comma", &RowNotation::Comma},   {"bar", &RowNotation::Bar},
        {"absent", &RowNotation::Absent}, {"bare", &RowNotation::Bare},
        {"noun", &RowNotation::Noun}};

/// `A -> B`, `label:A -> B` or `?label:A -> B`.
inline Notation arrowNotation(llvm::StringRef Label, bool IsOptional) {
  std::string Before =
      Label.empty() ? "" : (IsOptional ? "?" : "") + Label.str() + ":";
  return {{Before, " -> ", ""}, Precedence::Arrow, {Precedence::Product}};
}

/// `name`, `A name` or `(A, B) name`; but `A * B`.
inline Notation postfixNotation(const std::string &Name, uint32_t Arity) {
  if (Arity == 0)
    return {{Name}};
  if (Arity == 1)
    return {
        {"", " " + Name}, Precedence::Application, {Precedence::Application}};

  bool IsTuple = Name == "*";
  Notation Listed{std::vector<std::string>(Arity + 1, IsTuple ? " * " : ", "),
                  IsTuple ? Precedence::Product : Precedence::Application};
  Listed.Text.front() = IsTuple ? "" : "(";
  Listed.Text.back() = IsTuple ? "" : ") " + Name;
  if (IsTuple)
    Listed.Operands.assign(Arity, Precedence::Application);
  return Listed;
}

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_NOTATIONS_H
