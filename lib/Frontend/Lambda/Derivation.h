//===- Derivation.h - What ties a program to its document -------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_LAMBDA_DERIVATION_H
#define PRENEX_LIB_FRONTEND_LAMBDA_DERIVATION_H

#include "Frontend/Lambda/Syntax.h"
#include "prenex/Frontend/Lambda.h"

namespace prenex::lambda {

/// What the generator wrote for one node.
struct Link {
  /// The `let` that generalizes it, or that checks it against its scheme. Such
  /// a check begins with one `assume` or `holds` for each of the scheme's
  /// predicates.
  ItemId Let = {};
  /// The `def` of an Overload or of a recursive Bind; the item of an Instance
  /// or a ClassInstance.
  ItemId Declared = {};
  /// Its `inst`, or the `holds` of a Select. Of a ClassInstance, the first
  /// of the `holds` that ask for its superclasses, if it has any.
  ItemId Use = {};
  /// Of a Lambda's parameter, of a Field, or of what Let checks.
  TypeId Type = {};
};

/// The names in Nodes are the document's.
struct Derivation {
  Tree Nodes;
  std::vector<SyntaxId> Declarations;
  /// By node.
  std::vector<Link> Links;
};

/// As the public generate(), and fills in \p Kept unless that is null.
llvm::Expected<Document> generate(const Source &Program, const Options &Given,
                                  Derivation *Kept);

} // namespace prenex::lambda

#endif // PRENEX_LIB_FRONTEND_LAMBDA_DERIVATION_H
