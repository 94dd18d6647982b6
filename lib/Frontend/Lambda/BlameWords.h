//===- BlameWords.h - The kinds and roles of lambda's nodes -----*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_LAMBDA_BLAMEWORDS_H
#define PRENEX_LIB_FRONTEND_LAMBDA_BLAMEWORDS_H

#include "Frontend/Common/SyntaxHints.h"
#include "Frontend/Lambda/Syntax.h"

namespace prenex::lambda {

struct BlameWords {
  using Kind = lambda::Kind;
  static constexpr size_t KindCount = static_cast<size_t>(Kind::List) + 1;

  static constexpr SyntaxKind kindOf(Kind Is, bool) {
    switch (Is) {
    case Kind::Variable:
      return SyntaxKind::Variable;
    case Kind::Boolean:
    case Kind::Natural:
      return SyntaxKind::Literal;
    case Kind::Apply:
      return SyntaxKind::Application;
    case Kind::Arithmetic:
    case Kind::IsZero:
    case Kind::Fix:
      return SyntaxKind::Operation;
    case Kind::Lambda:
      return SyntaxKind::Function;
    case Kind::Tuple:
    case Kind::Record:
      return SyntaxKind::Tuple;
    case Kind::Annotated:
      return SyntaxKind::Annotation;
    default:
      return SyntaxKind::Other;
    }
  }

  static constexpr SyntaxRole roleIn(Kind Parent, bool, bool IsFirst,
                                     bool IsLast) {
    using enum SyntaxRole;
    switch (Parent) {
    case Kind::Apply:
      return IsFirst ? Callee : Argument;
    case Kind::Arithmetic:
    case Kind::IsZero:
    case Kind::Fix:
      return Operand;
    case Kind::Tuple:
    case Kind::Field:
      return Component;
    case Kind::If:
      return IsFirst ? Condition : IsLast ? Else : Then;
    case Kind::Lambda:
      return Body;
    case Kind::Bind:
    case Kind::Instance:
    case Kind::Implementation:
      return Definition;
    case Kind::Let:
      return Continuation;
    default:
      return Other;
    }
  }
};

using SyntaxHints = frontend::SyntaxHints<BlameWords>;

} // namespace prenex::lambda

#endif // PRENEX_LIB_FRONTEND_LAMBDA_BLAMEWORDS_H
