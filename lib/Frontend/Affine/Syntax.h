//===- Syntax.h - The nodes of an affine program ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_AFFINE_SYNTAX_H
#define PRENEX_LIB_FRONTEND_AFFINE_SYNTAX_H

#include "Frontend/Common/Reporter.h"
#include "Frontend/Common/SyntaxTree.h"

namespace prenex::affine {

using frontend::SyntaxId;

/// Each kind is shown with its name, if it has one, and its children. A child
/// with `?` may be none.
enum class Kind : uint8_t {
  Invalid,
  Binder, // name

  TypeVariable, // name
  NamedType,    // name: an abbreviation, or the variable of a mu
  Connective,   // name [type...]: -o, *, +, &, 1 or 0
  BangType,     // [type]
  Mu,           // name [type]

  Variable,  // name
  Promotion, // name
  Unit,      //
  Lambda,    // [Binder, type?, body]
  Fix,       // [Binder, type?, body]
  Apply,     // [function, argument]
  Tensor,    // [left, right]
  Split,     // [Binder, Binder, pair, body]
  With,      // [left, right]
  First,     // [term]
  Second,    // [term]
  Left,      // [term]
  Right,     // [term]
  Case,      // [sum, Binder, term, Binder, term]
  Absurd,    // [term]
  Fold,      // [term, type]
  Unfold,    // [term, type?]

  Abbreviation, // [Binder, type]
  Definition,   // [Binder, type?, term]
};

using Tree = frontend::SyntaxTree<Kind>;

/// Hands over each Abbreviation and Definition.
void parse(frontend::Reporter &Report, Builder &B, Tree &Nodes,
           llvm::function_ref<void(SyntaxId)> Each);

} // namespace prenex::affine

#endif // PRENEX_LIB_FRONTEND_AFFINE_SYNTAX_H
