//===- Annotations.cpp - Flexible and rigid type variables ----------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

/// `_` is a new variable where it stands. `'a` is one variable throughout the
/// top-level definition, and is bound by that definition's `let`.
ShapeId Generator::flexible(SyntaxId Variable) {
  NameId Name = Nodes.name(Variable);
  if (!Name)
    return Types.add(Shape::Fixed, B.fresh().index());
  if (!Phrase.NamedVariables.position(Name.index())) {
    VarId Made = B.freshIn(Phrase.Let, Names.quotedName(Variable));
    Phrase.NamedVariables.bind(Name.index(),
                               Types.add(Shape::Fixed, Made.index()));
  }
  return Phrase.NamedVariables.lookup(Name.index());
}

/// The new names that `as` gives to types with a rigid variable. Those cannot
/// belong to the whole definition, so each ends with its annotation.
SmallVector<NameId, 0>
Generator::ownAliases(SyntaxId Type, function_ref<bool(NameId)> IsUniversal) {
  auto IsRigid = [&](SyntaxId Part) {
    if (!Report.spend(Nodes.at(Part)) || Nodes.kind(Part) == Kind::TypeVariable)
      return Report.hasRefused() || IsUniversal(Nodes.name(Part));
    SymbolId Named = Nodes.kind(Part) == Kind::NamedType
                         ? Names.peek(Space::Type, Nodes.children(Part).front())
                         : SymbolId();
    return Named && Names.localType(DeclId(Named.index()));
  };
  SmallVector<NameId, 0> Own;
  Nodes.any(Type, [&](SyntaxId Part) {
    if (Nodes.kind(Part) != Kind::AliasedType)
      return false;
    auto [Aliased, Name] = Nodes.parts<2>(Part);
    if (!Phrase.NamedVariables.position(Nodes.name(Name).index()) &&
        Nodes.any(Aliased, IsRigid))
      Own.push_back(Nodes.name(Name));
    return false;
  });
  return Own;
}

ShapeId Generator::annotation(SyntaxId Type) {
  SmallDenseMap<NameId, ShapeId> Own;
  for (NameId Name : ownAliases(Type, [](NameId) { return false; }))
    Own[Name] = Types.add(Shape::Fixed, B.fresh().index());
  ShapeId Declared = Names.type(Type, [&](SyntaxId Variable, bool) {
    ShapeId Alias = Own.lookup(Nodes.name(Variable));
    return Alias ? Alias : flexible(Variable);
  });
  Reachable.add(Declared);
  return Declared;
}

/// The variables of `'a. U` or `type a. U` are the template's parameters.
Template Generator::scheme(SyntaxId Poly) {
  SyntaxId Type = Nodes.children(Poly).back();
  bool IsAbstract = Nodes.kind(Poly) == Kind::AbstractType;
  LocalScope Scope(*this, Place::Last);
  Template Made;
  SmallDenseMap<NameId, ShapeId> Own;
  for (SyntaxId Each : Nodes.children(Poly).drop_back()) {
    Own[Nodes.name(Each)] = Types.add(Shape::Variable, Made.Parameters++);
    if (IsAbstract)
      Names.bindLocalType(Nodes.name(Each), Own[Nodes.name(Each)]);
  }
  Made.Variables = Made.Parameters;
  Nodes.any(Type, [&](SyntaxId Part) {
    if (Nodes.kind(Part) == Kind::AliasedType && !IsAbstract &&
        Own.count(Nodes.name(Nodes.children(Part).back())))
      Report.unsupported(Nodes.at(Part),
                         "quantifying over a variable that 'as' binds");
    return Report.hasRefused();
  });
  for (NameId Name :
       ownAliases(Type, [&](NameId Name) { return Own.count(Name); }))
    Own.try_emplace(Name, Types.add(Shape::Variable, Made.Variables++));

  Made.Body = Names.type(Type, [&](SyntaxId Variable, bool) {
    ShapeId Bound = Own.lookup(Nodes.name(Variable));
    if (Bound && IsAbstract && Types[Bound].Index < Made.Parameters)
      Names.illTyped(Nodes.at(Variable),
                     "the variable " + Names.quotedName(Variable) +
                         " is reserved here for the type " +
                         quoted(B.text(Nodes.name(Variable))));
    return Bound ? Bound : flexible(Variable);
  });
  Reachable.add(Made.Body);
  return Made;
}

// [[(e : U) : T]] = [[e : U]] ∧ U = T
Generator::Inferred Generator::annotated(SyntaxId E) {
  auto [Inner, Type] = Nodes.parts<2>(E);
  ShapeId Declared = annotation(Type);
  TypeId Stated = B.fresh();
  B.eq(Emit.write({Declared}, {}, Nodes.at(Type)), Stated, origin(Type));
  know(Stated, Declared);
  return {E, Stated, Declared, argument(Inner, Stated)};
}

// [[fun (type a) -> e : T]] = let x : ∀(rigid a) X[[[e : X]]].X in x ⪯ T
// So e is checked for every a, and used at some a, without being repeated.
bool Generator::abstractOver(
    ArrayRef<SyntaxId> TypeNames, Span At, TypeId Expected,
    function_ref<bool(ArrayRef<TypeId>, TypeId)> Body) {
  LocalScope Scope(*this, Place::Last);
  Builder::OpenLet Abstraction = B.beginLet(At);
  TypeList Rigid;
  for (SyntaxId Name : TypeNames) {
    VarId Made = B.rigidIn(Abstraction, B.text(Nodes.name(Name)));
    Names.bindLocalType(Nodes.name(Name),
                        Types.add(Shape::Fixed, Made.index()));
    Rigid.push_back(Made);
  }
  TypeId Inner = B.fresh();
  bool IsValue = Body(Rigid, Inner);
  NameId Name = B.name("(abstracted)");
  B.endLet(Binding{Name, Inner});
  B.inst(Name, Expected, At);
  return IsValue;
}

} // namespace prenex::ml
