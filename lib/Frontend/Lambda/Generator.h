//===- Generator.h - From the lambda calculus to constraints ----*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_LAMBDA_GENERATOR_H
#define PRENEX_LIB_FRONTEND_LAMBDA_GENERATOR_H

#include "Frontend/Common/LocalScope.h"
#include "Frontend/Lambda/BlameWords.h"
#include "Frontend/Lambda/Derivation.h"
#include "Frontend/Lambda/Types.h"

namespace prenex::lambda {

class Generator {
public:
  Generator(Builder &B, frontend::Reporter &Report, Derivation &Program,
            GrowingStack &Stack, bool IsOpen, bool WantsEvidence)
      : B(B), Report(Report), Nodes(Program.Nodes), Links(Program.Links),
        Types(B, Nodes, Stack), Hinter(B, Nodes), IsOpen(IsOpen),
        WantsEvidence(WantsEvidence) {}

  void readTree(SyntaxId First) { Hinter.readTree(First); }
  void declaration(SyntaxId D);
  /// Whether later declarations may need the nodes of earlier ones.
  bool needsNodes() const { return !Types.Classes.empty(); }

private:
  using Place = frontend::Place;
  using TermScope = frontend::LocalScope<ScopeTable<bool>>;

  void term(SyntaxId E, TypeId Expected, Place Where = Place::Middle);
  void termHere(SyntaxId E, TypeId Expected, Place Where);
  void variable(SyntaxId E, TypeId Expected);
  void abstraction(SyntaxId E, TypeId Expected, Place Where);
  void record(SyntaxId E, TypeId Expected, Place Where);
  void quantified(SyntaxId E, TypeId Expected, Place Where);
  void define(SyntaxId Bind, Span At);
  void check(SyntaxId Named);
  void defineRecursively(SyntaxId D);
  void instance(SyntaxId D);
  TypeId beginChecking(SyntaxId Scheme, SyntaxId E, Origin From);
  TypeId instanceOf(SyntaxId Scheme);
  TypeId typeOrFresh(SyntaxId Type);
  void assumeScheme(SyntaxId Scheme, Builder::OpenLet Let, TypeId Type);
  Origin hidden(Span At) { return {At, B.hints({.IsHidden = true})}; }
  /// Ends a hidden `let` that only checks. It binds \p Type all the same, since
  /// a class that is assumed of a variable that no type reaches is ambiguous.
  ItemId endChecking(TypeId Type) {
    return B.endLet(Binding{B.name("(checked)"), Type});
  }

  // Classes.cpp
  void classDeclaration(SyntaxId D);
  void method(SyntaxId Class, SyntaxId Method);
  void classInstance(SyntaxId D);
  void implementations(SyntaxId D, SyntaxId Class);
  void implementation(SyntaxId Written, SyntaxId Class, SyntaxId Method,
                      TypeId Subject);

  Link &link(SyntaxId Node) { return Links[Node.index()]; }
  Origin from(SyntaxId E) { return {Nodes.at(E), Hinter.of(E)}; }
  void has(SyntaxId E, TypeId Found, TypeId Expected) {
    B.eq(Found, Expected, from(E));
  }
  /// Brings the name of \p Named into the program's scope.
  Binding bound(SyntaxId Named, TypeId Type) {
    Terms.bind(Nodes.name(Named).index(), true);
    return {Nodes.name(Named), Type, Nodes.at(Named)};
  }

  Builder &B;
  frontend::Reporter &Report;
  const Tree &Nodes;
  std::vector<Link> &Links;
  Annotations Types;
  SyntaxHints Hinter;
  bool IsOpen;
  /// Whether to ask for the superclasses of each instance.
  bool WantsEvidence;
  ScopeTable<bool> Terms;
  llvm::DenseMap<NameId, VarId> FreeIdentifiers;
};

} // namespace prenex::lambda

#endif // PRENEX_LIB_FRONTEND_LAMBDA_GENERATOR_H
