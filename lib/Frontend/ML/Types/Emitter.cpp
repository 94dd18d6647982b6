//===- Emitter.cpp - Declared types as types of the document --------------===//

#include "Frontend/ML/Types/Emitter.h"

#include "Frontend/ML/Names/Environment.h"
#include "IR/Document/Notations.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {

std::string TypeEmitter::nameOf(DeclId Id) {
  return Env.Modules[Types[Id].Home].Path + B.text(Types[Id].Name).str();
}

/// A type is named when it is first used. If another has that name by then, it
/// becomes `t/2`.
ConstructorId TypeEmitter::declare(DeclId Id) {
  TypeDecl &Declared = Types[Id];
  std::string Name = nameOf(Id);
  ConstructorFacts Facts;
  // What its signature makes of it goes by the same name, and is seen
  // elsewhere.
  if (Env.Modules[Declared.Home].IsSealed) {
    Facts.Printed = postfixNotation(Name, Declared.arity());
    Name += "/sealed";
  }
  if (uint32_t Uses = ++NameUses[Name]; Uses > 1)
    Name += "/" + utostr(Uses);
  std::vector<bool> Covariant;
  for (uint8_t Occurs : Declared.Variances)
    Covariant.push_back(!(Occurs & Negative));
  if (is_contained(Covariant, true))
    Facts.Covariant = std::move(Covariant);
  if (Facts.Covariant || Facts.Printed)
    B.declare(Name, std::move(Facts));
  if (Id == Types.Format)
    B.addClashNote(
        "string", Name,
        "a string literal is a format only where a format is known to be "
        "expected; elsewhere, write (format_of_string \"...\")");
  if (Id == Env.Builtin.Float)
    B.addClashNote("int", Name,
                   "integers and floats have different operators, such as '+' "
                   "and '+.'; float_of_int and int_of_float convert");
  Env.Modules.noteEmitted(Declared.Home, Id);
  return Declared.Emitted = B.constructor(Name, Declared.arity());
}

ConstructorId TypeEmitter::labelledArrow(Label Of) {
  ConstructorId &Known = LabelledArrows[{Of.Name, Of.IsOptional}];
  if (!Known)
    Known =
        B.constructor(((Of.IsOptional ? "?" : "~") + B.text(Of.Name)).str(), 2);
  return Known;
}

void TypeEmitter::finish() {
  for (auto [Of, Arrow] : LabelledArrows) {
    std::string Name = B.text(Of.first).str();
    B.declare(B.text(Arrow),
              NeedsLabels
                  ? ConstructorFacts{.Label = Name, .IsOptional = Of.second}
                  : ConstructorFacts{{{false, true}},
                                     arrowNotation(Name, Of.second)});
  }
}

void TypeEmitter::refuse(ShapeId Unsupported) {
  Env.refuseUse(Types.Unsupported[Types[Unsupported].Index]);
}

TypeEmitter::TypeList TypeEmitter::fresh(uint32_t Count) {
  TypeList Fresh;
  while (Fresh.size() < Count)
    Fresh.push_back(B.fresh());
  return Fresh;
}

TypeId TypeEmitter::apply(DeclId Id, ArrayRef<TypeId> Arguments) {
  const TypeDecl &Declared = Types[Id];
  if (!Declared.Manifest)
    return B.type(constructor(Id), Arguments);
  TypeList Shared;
  for (TypeId Argument : Arguments)
    Shared.push_back(B.share(Argument));
  return Declared.IsCyclic ? unfoldCycle(Id, Shared)
                           : instantiate(Declared.Manifest, Shared);
}

/// A cyclic abbreviation is a cyclic equation, so the solver decides whether
/// to allow it.
TypeId TypeEmitter::unfoldCycle(DeclId Id, ArrayRef<TypeId> Arguments) {
  TypeDecl &Declared = Types[Id];
  bool IsOutermost = Unfolded.empty();
  auto [Entry, IsNew] = Unfolded.try_emplace(Id);
  if (!IsNew) {
    if (!Arguments.equals(Entry->second.Arguments))
      B.fail("the abbreviation " + nameOf(Id) +
                 " is cyclic, and is used with other arguments in its cycle",
             Env.Report.cite(Declared.At));
    return Entry->second.Result;
  }
  TypeId Result = B.fresh();
  Entry->second = {{Arguments.begin(), Arguments.end()}, Result};
  TypeId Expansion = write(Declared.Manifest, Arguments);
  if (Expansion == Result)
    B.fail("the abbreviation " + nameOf(Id) + " stands for nothing but itself",
           Env.Report.cite(Declared.At));
  B.eq(Result, Expansion,
       {Env.Report.cite(Declared.At),
        B.hints({.Note = B.name("the abbreviation " + nameOf(Id) +
                                " is cyclic, which needs --rectypes; a variant "
                                "or a record may refer to itself")})});
  if (IsOutermost)
    Unfolded.clear();
  return Result;
}

// Without parameters:  ∃X. X = T
// With them:           def t : ∀a1...an. a1 * ... * an * T
TypeEmitter::Stated TypeEmitter::stateOnce(Template Type) {
  if (auto Known = StatedShapes.find(Type.Body); Known != StatedShapes.end())
    return Known->second;
  Stated Made;
  B.prepend([&] {
    if (Type.Variables == 0) {
      Made.Shared = B.share(write(Type));
      return;
    }
    Made.Def = Env.Values.uniqueName("(type)");
    B.beginDef();
    TypeList Parts = fresh(Type.Parameters);
    Parts.push_back(write(Type, Parts));
    B.endDef(Made.Def, B.tuple(Parts));
  });
  return StatedShapes[Type.Body] = Made;
}

TypeId TypeEmitter::instantiate(Template Type, ArrayRef<TypeId> Arguments) {
  TypeTable::Weight Size = Types.weigh(Type.Body);
  if (Size.Nodes <= TypeTable::LargestInlineTemplate ||
      (Size.Mentions & MentionsLocal))
    return write(Type, Arguments);
  Stated Once = stateOnce(Type);
  if (Once.Shared)
    return Once.Shared;
  TypeList Parts(Arguments.begin(), Arguments.end());
  Parts.push_back(B.fresh());
  B.inst(Once.Def, B.tuple(Parts));
  return Parts.back();
}

TypeId TypeEmitter::write(Template Type, ArrayRef<TypeId> Arguments, Span At) {
  TypeList Variables;
  if (Arguments.size() < Type.Variables) {
    Variables.assign(Arguments.begin(), Arguments.end());
    Variables.append(fresh(Type.Variables - Arguments.size()));
    Arguments = Variables;
  }
  // Two instances of `def`s share nothing, so a type that branches into large
  // abbreviations is written as a graph. So is one that no `def` can hold.
  TypeTable::Weight Size = Types.weigh(Type.Body);
  if (Size.LargeParts < 2 && !(Size.Nodes > TypeTable::LargestInlineTemplate &&
                               (Size.Mentions & MentionsLocal)))
    return writeShape(Type.Body, Arguments, At, nullptr);
  SharedParts Shared;
  return writeShape(Types.substitute(Type.Body, {}), Arguments, At, &Shared);
}

TypeId TypeEmitter::writeShape(ShapeId Id, ArrayRef<TypeId> Variables, Span At,
                               SharedParts *Shared) {
  Shape Written = Types[Id];
  if (Written.Is == Shape::Variable)
    return Variables[Written.Index];
  if (TypeId Known = Shared ? Shared->lookup(Id) : TypeId())
    return Known;
  if (!Env.Report.spend(Env.Using))
    return B.fresh();
  TypeId Result = Env.Stack.run([&] {
    if (Shared && Written.Is == Shape::Named) {
      const TypeDecl &Declared = Types[DeclId(Written.Index)];
      bool HasParametersOnly =
          Declared.Manifest && Declared.Manifest.Variables == Declared.arity();
      if (HasParametersOnly && !Declared.IsCyclic &&
          (Declared.arity() > 0 || (Types.mentions(Id) & MentionsLocal)))
        return writeShape(Types.unfold(Id), Variables, At, Shared);
    }
    TypeList Parts;
    while (Parts.size() < Written.Parts.Size)
      Parts.push_back(
          writeShape(Types.part(Id, Parts.size()), Variables, At, Shared));
    return combine(Id, Parts, Variables, At);
  });
  // Each Unknown is a type of its own.
  if (Shared && !(Types.mentions(Id) & MentionsUnknown))
    (*Shared)[Id] = Result = B.share(Result);
  return Result;
}

TypeId TypeEmitter::writeTree(ShapeId Id, ArrayRef<TypeId> Variables) {
  Shape Written = Types[Id = Types.expand(Id)];
  if (Written.Is == Shape::Alias || Types.unfold(Id))
    Env.Report.unsupported(Env.Using,
                           "a cyclic or aliased type with parameters, as the "
                           "argument of a functor");
  if (Written.Is == Shape::Unknown || !Env.Report.spend(Env.Using))
    return B.tuple({});
  TypeList Parts;
  while (Parts.size() < Written.Parts.Size)
    Parts.push_back(Env.Stack.run(
        [&] { return writeTree(Types.part(Id, Parts.size()), Variables); }));
  return combine(Id, Parts, Variables, {});
}

TypeId TypeEmitter::combine(ShapeId Id, ArrayRef<TypeId> Parts,
                            ArrayRef<TypeId> Variables, Span At) {
  switch (Shape Written = Types[Id]; Written.Is) {
  case Shape::Variable:
    return Variables[Written.Index];
  case Shape::Fixed:
    return VarId(Written.Index);
  case Shape::Unsupported:
    refuse(Id);
    [[fallthrough]];
  case Shape::Unknown:
    return B.fresh();
  case Shape::Arrow:
  case Shape::OptionalArrow:
    return arrow(Written.label(), Parts[0], Parts[1]);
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
