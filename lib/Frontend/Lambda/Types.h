//===- Types.h - Annotations as types and predicates ------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_LAMBDA_TYPES_H
#define PRENEX_LIB_FRONTEND_LAMBDA_TYPES_H

#include "Frontend/Lambda/Syntax.h"
#include "Support/ScopeTable.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/MapVector.h"

namespace prenex::lambda {

/// An annotation is checked once, and may then be written several times.
/// Writing adds no `false`: what is wrong becomes a new variable, or nothing.
class Annotations {
public:
  Annotations(Builder &B, const Tree &Nodes, GrowingStack &Stack)
      : B(B), Nodes(Nodes), Stack(Stack) {}

  /// Adds a `false` for each mistake in a type or a Scheme, and says whether
  /// its types are as written.
  bool check(SyntaxId Node);
  /// Adds a `false` unless the names of \p Named differ, and says if they do.
  bool checkDistinct(llvm::ArrayRef<SyntaxId> Named);
  bool checkOverloaded(SyntaxId Named, SyntaxId Type);

  TypeId type(SyntaxId Type);
  /// The record type whose fields, named by \p Fields, have \p Types.
  TypeId record(llvm::ArrayRef<SyntaxId> Fields, llvm::ArrayRef<TypeId> Types);
  /// Brings the variables of a Variables into scope: as rigid variables of
  /// \p RigidIn if that is given, and else as flexible ones.
  void bind(SyntaxId Bound, Builder::OpenLet RigidIn = {});
  /// States the predicates of \p Scheme. Those on a type variable that was
  /// bound after \p AssumedSince, if that is given, are assumed; the others
  /// must hold.
  void predicates(SyntaxId Scheme, std::optional<uint32_t> AssumedSince = {});

  RelationId field(NameId Label) {
    return B.relation("records", B.text(Label), 2);
  }
  RelationId overloading(NameId Name) {
    return B.relation("overloading", B.text(Name), 2);
  }
  RelationId inClass(NameId Class) {
    return B.relation(ClassDeclaration::DefaultDomain, B.text(Class), 1);
  }
  /// Adds the type of a Constructor to those that are known.
  void declare(SyntaxId Constructor);

  /// By name.
  ScopeTable<TypeId> Variables;
  llvm::DenseSet<NameId> OverloadedNames;
  /// The first Class of each name.
  llvm::MapVector<NameId, SyntaxId> Classes;

private:
  bool isKnownType(SyntaxId Named) const;
  void checkClass(SyntaxId Named);
  bool mentionsVariableSince(SyntaxId Type, uint32_t Mark) const;

  Builder &B;
  const Tree &Nodes;
  GrowingStack &Stack;
  llvm::DenseSet<NameId> Constructors;
};

} // namespace prenex::lambda

#endif // PRENEX_LIB_FRONTEND_LAMBDA_TYPES_H
