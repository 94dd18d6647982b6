//===- Types.cpp - Declared types, and their form in a document -----------===//

#include "Frontend/ML/Types/Types.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// A template of more nodes than this is not repeated at each use.
constexpr uint32_t LargestInlineTemplate = 24;

} // namespace

ShapeId TypeTable::add(Shape::Form Is, uint32_t Index,
                       ArrayRef<ShapeId> Parts) {
  Shapes.push_back({Is, Index, detail::appendRange(ShapeLists, Parts)});
  Weights.emplace_back();
  return ShapeId(Shapes.size() - 1);
}

DeclId TypeTable::add(TypeDecl Declared) {
  Decls.push_back(std::move(Declared));
  return DeclId(Decls.size() - 1);
}

std::string TypeTable::nameOf(DeclId Id) {
  return ((*this)[Id].Prefix + B.text((*this)[Id].Name)).str();
}

DeclId TypeTable::head(ShapeId Id) {
  return (*this)[Id].Is == Shape::Named ? head(DeclId((*this)[Id].Index))
                                        : DeclId();
}

DeclId TypeTable::head(DeclId Id) {
  while (Template Manifest = (*this)[Id].Manifest) {
    if ((*this)[Manifest.Body].Is != Shape::Named || (*this)[Id].IsCyclic)
      return {};
    Id = DeclId((*this)[Manifest.Body].Index);
  }
  return Id;
}

SmallVector<uint32_t> TypeTable::parametersIn(Template Type) {
  SmallVector<uint32_t> Found;
  for (SmallVector<ShapeId> Rest{Type.Body}; !Rest.empty();) {
    ShapeId Id = Rest.pop_back_val();
    const Shape &Next = (*this)[Id];
    if (Next.Is == Shape::Variable && Next.Index < Type.Parameters)
      Found.push_back(Next.Index);
    for (const auto &Part : enumerate(parts(Id)))
      if (Next.Is != Shape::Named ||
          ((*this)[DeclId(Next.Index)].Variances[Part.index()] & Present))
        Rest.push_back(Part.value());
  }
  sort(Found);
  Found.erase(std::unique(Found.begin(), Found.end()), Found.end());
  return Found;
}

/// A type is named when it is first used. If another has that name by then,
/// it becomes `t/2`.
ConstructorId TypeTable::constructor(DeclId Id) {
  TypeDecl &Declared = (*this)[Id];
  if (Declared.Emitted)
    return Declared.Emitted;
  std::string Name = nameOf(Id);
  if (uint32_t Uses = ++NameUses[Name]; Uses > 1)
    Name += "/" + utostr(Uses);
  std::vector<bool> Covariant;
  for (uint8_t Occurs : Declared.Variances)
    Covariant.push_back(!(Occurs & Negative));
  if (is_contained(Covariant, true))
    B.declare(Name, {std::move(Covariant)});
  if (Id == Format)
    B.addClashNote("string", Name,
                   "a string literal is a format only where it is the direct "
                   "argument of a Printf or Format function; elsewhere, write "
                   "(format_of_string \"...\")");
  if (Id == Float)
    B.addClashNote("int", Name,
                   "integers and floats have different operators, such as '+' "
                   "and '+.'; float_of_int and int_of_float convert");
  return Declared.Emitted = B.constructor(Name, Declared.arity());
}

SmallVector<TypeId, 4> TypeTable::freshParameters(uint32_t Count) {
  SmallVector<TypeId, 4> Fresh;
  while (Fresh.size() < Count)
    Fresh.push_back(B.fresh());
  return Fresh;
}

TypeId TypeTable::apply(DeclId Id, ArrayRef<TypeId> Arguments) {
  const TypeDecl &Declared = (*this)[Id];
  if (!Declared.Manifest)
    return B.type(constructor(Id), Arguments);
  SmallVector<TypeId, 4> Shared;
  for (TypeId Argument : Arguments)
    Shared.push_back(B.share(Argument));
  return Declared.IsCyclic ? unfoldCycle(Id, Shared)
                           : instantiate(Declared.Manifest, Shared);
}

/// A cyclic abbreviation is a cyclic equation, so the solver decides whether
/// to allow it.
TypeId TypeTable::unfoldCycle(DeclId Id, ArrayRef<TypeId> Arguments) {
  TypeDecl &Declared = (*this)[Id];
  bool IsOutermost = Unfolded.empty();
  auto [Entry, IsNew] = Unfolded.try_emplace(Id);
  if (!IsNew) {
    if (!Arguments.equals(Entry->second.Arguments))
      B.fail("the abbreviation " + nameOf(Id) +
                 " is cyclic, and is used with other arguments in its cycle",
             Declared.At);
    return Entry->second.Result;
  }
  TypeId Result = B.fresh();
  Entry->second = {{Arguments.begin(), Arguments.end()}, Result};
  TypeId Expansion = writeTemplate(Declared.Manifest, Arguments);
  if (Expansion == Result)
    B.fail("the abbreviation " + nameOf(Id) + " stands for nothing but itself",
           Declared.At);
  B.eq(Result, Expansion,
       {Declared.At,
        B.hints({.Note = B.name("the abbreviation " + nameOf(Id) +
                                " is cyclic, which needs --rectypes; a variant "
                                "or a record may refer to itself")})});
  if (IsOutermost)
    Unfolded.clear();
  return Result;
}

TypeTable::Weight TypeTable::weigh(ShapeId Id) {
  if (Weights[Id.index()].Nodes != 0)
    return Weights[Id.index()];
  Weight Total{1, (*this)[Id].Is == Shape::Fixed};
  auto Add = [&](ShapeId Part, uint32_t Most) {
    Weight Each = Stack.run([&] { return weigh(Part); });
    Total.Nodes += Each.Nodes > Most && !Each.IsLocal ? 1 : Each.Nodes;
    Total.IsLocal |= Each.IsLocal;
  };
  for (ShapeId Part : parts(Id))
    Add(Part, UINT32_MAX);
  if ((*this)[Id].Is == Shape::Named) {
    const TypeDecl &Declared = (*this)[DeclId((*this)[Id].Index)];
    // A cycle is unfolded in place, as its errors belong to the program.
    Total.IsLocal |= Declared.IsCyclic;
    if (Declared.Manifest && !Declared.IsCyclic)
      Add(Declared.Manifest.Body, LargestInlineTemplate);
  }
  return Weights[Id.index()] = Total;
}

// Without parameters:  ∃X. X = T
// With them:           def t : ∀a1...an. a1 * ... * an * T
TypeTable::Hoisted TypeTable::hoist(Template Type) {
  if (auto Known = HoistedShapes.find(Type.Body); Known != HoistedShapes.end())
    return Known->second;
  Hoisted Made;
  B.prepend([&] {
    if (Type.Variables == 0) {
      Made.Shared = B.share(write(Type.Body));
      return;
    }
    Made.Def = B.name("(type " + utostr(Type.Body.index()) + ")");
    B.beginDef();
    SmallVector<TypeId, 4> Parts = freshParameters(Type.Parameters);
    Parts.push_back(writeTemplate(Type, Parts));
    B.endDef(Made.Def, B.tuple(Parts));
  });
  return HoistedShapes[Type.Body] = Made;
}

TypeId TypeTable::instantiate(Template Type, ArrayRef<TypeId> Arguments) {
  Weight Size = weigh(Type.Body);
  if (Size.Nodes <= LargestInlineTemplate || Size.IsLocal)
    return writeTemplate(Type, Arguments);
  Hoisted Stated = hoist(Type);
  if (Stated.Shared)
    return Stated.Shared;
  SmallVector<TypeId, 4> Parts(Arguments.begin(), Arguments.end());
  Parts.push_back(B.fresh());
  B.inst(Stated.Def, B.tuple(Parts));
  return Parts.back();
}

TypeId TypeTable::writeTemplate(Template Type, ArrayRef<TypeId> Arguments) {
  if (Type.Variables == Type.Parameters)
    return write(Type.Body, Arguments);
  SmallVector<TypeId, 4> Variables(Arguments.begin(), Arguments.end());
  Variables.append(freshParameters(Type.Variables - Type.Parameters));
  return write(Type.Body, Variables);
}

TypeId TypeTable::write(ShapeId Id, ArrayRef<TypeId> Variables, Span At) {
  return Stack.run([&] { return writeHere(Id, Variables, At); });
}

TypeId TypeTable::writeHere(ShapeId Id, ArrayRef<TypeId> Variables, Span At) {
  SmallVector<TypeId, 4> Parts;
  for (ShapeId Part : parts(Id))
    Parts.push_back(write(Part, Variables, At));
  switch (const Shape &Written = (*this)[Id]; Written.Is) {
  case Shape::Variable:
    return Variables[Written.Index];
  case Shape::Fixed:
    return VarId(Written.Index);
  case Shape::Unknown:
    return B.fresh();
  case Shape::Arrow:
    return B.arrow(Parts[0], Parts[1]);
  case Shape::Tuple:
    return B.tuple(Parts);
  case Shape::Named:
    return apply(DeclId(Written.Index), Parts);
  case Shape::Alias:
    B.eq(Parts[0], Parts[1], At);
    return Parts[1];
  }
  llvm_unreachable("unknown form of type");
}

} // namespace prenex::ml
