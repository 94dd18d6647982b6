//===- Notations.h - How constructors are written ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_NOTATIONS_H
#define PRENEX_LIB_IR_DOCUMENT_NOTATIONS_H

#include "prenex/IR/Syntax.h"

#include "llvm/ADT/StringExtras.h"

namespace prenex {

/// The keys of a notation's `row`.
constexpr std::pair<llvm::StringLiteral, std::string RowNotation::*>
    RowNotationKeys[] = {
        {"open", &RowNotation::Open},     {"close", &RowNotation::Close},
        {"prefix", &RowNotation::Prefix}, {"colon", &RowNotation::Colon},
        {"comma", &RowNotation::Comma},   {"bar", &RowNotation::Bar},
        {"absent", &RowNotation::Absent}, {"bare", &RowNotation::Bare},
        {"noun", &RowNotation::Noun}};

/// Whether they print alike.
inline bool operator==(const Notation &A, const Notation &B) {
  auto Plain = [](const Notation &Of) {
    std::vector<Precedence> Operands = Of.Operands;
    Operands.resize(Of.Text.size());
    return std::tuple(Of.Text, Of.Own, Operands,
                      Of.Row ? *Of.Row : RowNotation(), Of.Repeat,
                      Of.Separator);
  };
  return Plain(A) == Plain(B);
}

inline bool fits(const Notation &Form, uint32_t Arity) {
  return Form.Repeat ? Arity + 2 >= Form.Text.size()
                     : Arity + 1 == Form.Text.size();
}

/// How many arguments the place that \p Form repeats stands for.
inline uint32_t repetitions(const Notation &Form, uint32_t Arity) {
  return Arity + 2 - Form.Text.size();
}

/// \p Form, which fits \p Arity, with one place for each argument.
inline Notation expanded(Notation Form, uint32_t Arity) {
  if (!Form.Repeat)
    return Form;
  uint32_t Count = repetitions(Form, Arity),
           Place = *std::exchange(Form.Repeat, std::nullopt);
  Form.Operands.resize(Form.Text.size() - 1);
  auto Operand = Form.Operands.begin() + Place;
  auto After = Form.Text.begin() + Place + 1;
  if (Count == 0) {
    Form.Text[Place] += *After;
    Form.Text.erase(After);
    Form.Operands.erase(Operand);
  } else {
    Form.Text.insert(After, Count - 1, Form.Separator);
    Form.Operands.insert(Operand, Count - 1, Precedence(*Operand));
  }
  return Form;
}

/// Whether the hint `variables` can be followed: a letter after any prefix.
inline bool isFirstVariable(llvm::StringRef Text) {
  return !Text.empty() && llvm::isAlpha(Text.back());
}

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
