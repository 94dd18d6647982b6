//===- BlameWords.h - The kinds and roles of affine's nodes -----*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_AFFINE_BLAMEWORDS_H
#define PRENEX_LIB_FRONTEND_AFFINE_BLAMEWORDS_H

#include "Frontend/Affine/Syntax.h"
#include "Frontend/Common/SyntaxHints.h"

namespace prenex::affine {

struct BlameWords {
  using Kind = affine::Kind;
  static constexpr size_t KindCount = static_cast<size_t>(Kind::Definition) + 1;

  static constexpr SyntaxKind kindOf(Kind Is, bool) {
    switch (Is) {
    case Kind::Variable:
    case Kind::Promotion:
      return SyntaxKind::Variable;
    case Kind::Unit:
      return SyntaxKind::Literal;
    case Kind::Apply:
      return SyntaxKind::Application;
    case Kind::First:
    case Kind::Second:
    case Kind::Absurd:
    case Kind::Unfold:
      return SyntaxKind::Operation;
    case Kind::Lambda:
    case Kind::Fix:
      return SyntaxKind::Function;
    case Kind::Tensor:
    case Kind::With:
      return SyntaxKind::Tuple;
    case Kind::Left:
    case Kind::Right:
    case Kind::Fold:
      return SyntaxKind::Constructor;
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
    case Kind::First:
    case Kind::Second:
    case Kind::Absurd:
    case Kind::Unfold:
      return Operand;
    case Kind::Tensor:
    case Kind::With:
    case Kind::Left:
    case Kind::Right:
    case Kind::Fold:
      return Component;
    case Kind::Case:
      return IsFirst ? Scrutinee : Case;
    case Kind::Split:
      return IsLast ? Continuation : Scrutinee;
    case Kind::Lambda:
    case Kind::Fix:
      return Body;
    case Kind::Definition:
      return Definition;
    default:
      return Other;
    }
  }
};

using SyntaxHints = frontend::SyntaxHints<BlameWords>;

} // namespace prenex::affine

#endif // PRENEX_LIB_FRONTEND_AFFINE_BLAMEWORDS_H
