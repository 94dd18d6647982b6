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
  if (!NamedVariables.position(Name.index())) {
    VarId Made = B.freshIn(Phrase, Names.quotedName(Variable));
    NamedVariables.bind(Name.index(), Types.add(Shape::Fixed, Made.index()));
  }
  return NamedVariables.lookup(Name.index());
}

ShapeId Generator::annotation(SyntaxId Type) {
  return Names.type(
      Type, [&](SyntaxId Variable, bool) { return flexible(Variable); });
}

/// The variables of `'a. U` or `type a. U` are the template's parameters.
Template Generator::scheme(SyntaxId Poly) {
  ArrayRef<SyntaxId> Quantified = Nodes.children(Poly).drop_back();
  LocalScope Scope(*this, Place::Last);
  SmallDenseMap<NameId, ShapeId> Universal;
  for (const auto &Each : enumerate(Quantified)) {
    ShapeId Parameter = Types.add(Shape::Variable, Each.index());
    if (Nodes.kind(Poly) == Kind::AbstractType)
      Names.bindLocalType(Nodes.name(Each.value()), Parameter);
    else
      Universal[Nodes.name(Each.value())] = Parameter;
  }
  ShapeId Body =
      Names.type(Nodes.children(Poly).back(), [&](SyntaxId Variable, bool) {
        NameId Name = Nodes.name(Variable);
        ShapeId Parameter = Name ? Universal.lookup(Name) : ShapeId();
        return Parameter ? Parameter : flexible(Variable);
      });
  auto Count = static_cast<uint32_t>(Quantified.size());
  return {Body, Count, Count};
}

// [[(e : U) : T]] = [[e : U]] ∧ U = T
bool Generator::annotated(SyntaxId E, TypeId Expected) {
  auto [Inner, Type] = Nodes.parts<2>(E);
  ShapeId Declared = annotation(Type);
  TypeId Stated = B.fresh();
  B.eq(Types.write(Declared, {}, Nodes.at(Type)), Stated, origin(Type));
  bool IsValue = checkedAgainst(Inner, Stated, Declared);
  has(E, Stated, Expected);
  return IsValue;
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
