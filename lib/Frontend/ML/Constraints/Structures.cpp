//===- Structures.cpp - The items of a program ----------------------------===//
//
// Modules are only name spaces. Their definitions all go to the outermost
// block, under their full paths.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"
#include "Frontend/ML/Types/Declarations.h"

using namespace llvm;

namespace prenex::ml {

void Generator::item(SyntaxId Item, StringRef Prefix) {
  auto [First] = Nodes.parts<1>(Item);
  switch (Nodes.kind(Item)) {
  case Kind::Evaluate:
    beginLet(Nodes.at(Item), /*IsPhrase=*/true);
    expression(First, B.fresh(), Place::Last);
    B.endLet({});
    return;
  case Kind::Values:
    let(Item, Prefix);
    return;
  case Kind::Types:
    return declareTypes(Names, Item, Prefix);
  case Kind::External:
    return external(Item, Prefix);
  case Kind::Open:
    return Names.open(First);
  case Kind::Include:
    return include(First, Prefix);
  case Kind::Module:
    // What a nested block binds is not printed.
    if (!Nodes.name(Item))
      B.beginBlock();
    declareModule(Names, Item, Prefix,
                  [&](SyntaxId Inner, StringRef Path) { item(Inner, Path); });
    if (!Nodes.name(Item))
      B.endBlock();
    return;
  default:
    return declareException(Names, Item);
  }
}

/// Brings a value into the program's scope, and returns its binding for the
/// document.
Binding Generator::define(NameId Name, Span At, TypeId Type, StringRef Prefix,
                          ValueDecl Value) {
  Value.Written = Env.qualified(Prefix, Name);
  Env.claim(Value.Written);
  Env.Scope.bind(Space::Value, Name, Env.addValue(Value));
  return {Value.Written, Type, At};
}

// [[external x : T]] = let x : ∀ftv(T). T
void Generator::external(SyntaxId Item, StringRef Prefix) {
  B.beginLet(Nodes.at(Item));
  auto [Declared, Special] = externalType(Names, Item);
  TypeId Type = Types.write(
      Declared.Body, Types.freshParameters(Declared.Variables), Nodes.at(Item));
  B.endLet(define(Nodes.name(Item), Nodes.at(Item), Type, Prefix,
                  {.Written = {}, .Special = Special}));
}

// [[include M]] = let x : ∀X[M.x ⪯ X].X, for each value x of M
void Generator::include(SyntaxId Module, StringRef Prefix) {
  if (Nodes.kind(Module) == Kind::Structure) {
    // Its items are ours, but for what they open.
    Scopes::Mark Start = Env.Scope.mark();
    for (SyntaxId Item : Nodes.children(Module))
      Env.Stack.run([&] { item(Item, Prefix); });
    return Env.Scope.closeOpens(Start);
  }
  ModuleId Included = Names.module(Module);
  if (!Included)
    return;
  for (auto [In, Name, Is] : Env.Scope.members(Included)) {
    if (!Report.spend(Nodes.at(Module)))
      return;
    if (In != Space::Value || Is == Omitted) {
      Env.Scope.bind(In, Name, Is);
    } else if (Env.Scope.lookup(Included, In, Name) == Is) {
      ValueDecl Value = Env.Values[Is.index()];
      B.beginLet(Nodes.at(Module));
      TypeId Type = B.fresh();
      B.inst(Env.nameToUse(Value), Type);
      B.endLet(define(Name, Nodes.at(Module), Type, Prefix, Value));
    }
  }
}

} // namespace prenex::ml
