//===- SyntaxHints.h - What blame is told of each node ----------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_SYNTAXHINTS_H
#define PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_SYNTAXHINTS_H

#include "Frontend/ML/Syntax/Syntax.h"
#include "IR/Document/HintWords.h"
#include "prenex/IR/Builder.h"

namespace prenex::ml {

class SyntaxHints {
public:
  SyntaxHints(Builder &B, const Tree &Nodes) : B(B), Nodes(Nodes) {}

  /// Call it whenever the tree has changed.
  void readTree();
  HintsId of(SyntaxId Node, bool InPattern);

  /// While it is set, each hint has this note too.
  NameId Note;

private:
  Builder &B;
  const Tree &Nodes;
  /// By node.
  detail::Table<SyntaxRole> Roles;
  std::array<std::array<HintsId, RoleWords.size()>, KindWords.size()> Known;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_SYNTAXHINTS_H
