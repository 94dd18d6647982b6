//===- BlameWords.h - The kinds and roles of ML's nodes ---------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_BLAMEWORDS_H
#define PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_BLAMEWORDS_H

#include "Frontend/Common/SyntaxHints.h"
#include "Frontend/ML/Syntax/Syntax.h"

namespace prenex::ml {

struct BlameWords {
  using Kind = ml::Kind;
  static constexpr size_t KindCount = static_cast<size_t>(Kind::Constraint) + 1;

  static constexpr SyntaxKind kindOf(Kind Is, bool Flag) {
    switch (Is) {
    case Kind::Variable:
      return SyntaxKind::Variable;
    case Kind::Constant:
      return SyntaxKind::Literal;
    case Kind::Apply:
      return Flag ? SyntaxKind::Operation : SyntaxKind::Application;
    case Kind::Fun:
    case Kind::Function:
      return SyntaxKind::Function;
    case Kind::Tuple:
      return SyntaxKind::Tuple;
    case Kind::Construct:
      return Flag ? SyntaxKind::Cons : SyntaxKind::Constructor;
    case Kind::Tag:
      return SyntaxKind::Constructor;
    case Kind::List:
    case Kind::Array:
      return SyntaxKind::List;
    default:
      return Is < Kind::Constant ? SyntaxKind::Annotation : SyntaxKind::Other;
    }
  }

  static constexpr SyntaxRole roleIn(Kind Parent, bool Flag, bool IsFirst,
                                     bool IsLast) {
    using enum SyntaxRole;
    switch (Parent) {
    case Kind::Apply:
      if (Flag)
        return IsFirst ? Operator : Operand;
      return IsFirst ? Callee : Argument;
    case Kind::Labelled:
      return Argument;
    case Kind::Tuple:
      return !Flag ? Component : IsFirst ? Head : Tail;
    case Kind::Construct:
    case Kind::Tag:
    case Kind::Field:
      return Component;
    case Kind::List:
    case Kind::Array:
      return Element;
    case Kind::If:
      return IsFirst ? Condition : IsLast ? Else : Then;
    case Kind::Match:
      return Scrutinee;
    case Kind::Case:
      return IsLast ? Case : IsFirst ? Other : Condition;
    case Kind::Fun:
      return IsLast ? Body : Other;
    case Kind::Binding:
      return Definition;
    case Kind::Let:
      return Continuation;
    case Kind::Sequence:
      return IsLast ? Continuation : Statement;
    default:
      return Other;
    }
  }
};

using SyntaxHints = frontend::SyntaxHints<BlameWords>;

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_BLAMEWORDS_H
