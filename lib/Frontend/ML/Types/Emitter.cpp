//===- Emitter.cpp - Declared types as types of the document --------------===//

#include "Frontend/ML/Types/Emitter.h"

#include "Frontend/ML/Names/Environment.h"
#include "IR/Document/Notations.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SaveAndRestore.h"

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
  if (Name == "ref" && Declared.arity() == 1 &&
      Env.Modules[Declared.Home].IsInLibrary)
    Reference = B.constructor(Name, 1);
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

ConstructorId TypeEmitter::rowConstructor(RowPart Is) {
  ConstructorId &Known = RowConstructors[static_cast<size_t>(Is)];
  if (Known)
    return Known;
  constexpr StringLiteral Names[] = {"[variant]", "[object]", "[of]",
                                     "[present]", "[absent]"};
  StringRef Name = Names[static_cast<size_t>(Is)];
  ConstructorFacts Facts{{{true}}, Notation{{"", ""}}};
  Facts.IsRecursive = Is <= RowPart::Object;
  if (Is == RowPart::Variant)
    Facts.Printed->Row = std::make_shared<RowNotation>(RowNotation{
        "[ ", " ]", "`", " ", " | ", " | ..", "[absent]", "[present]", "tag"});
  else if (Is == RowPart::Object)
    Facts.Printed->Row = std::make_shared<RowNotation>(RowNotation{
        .Open = "< ", .Close = " >", .Comma = "; ", .Noun = "method"});
  else if (Is == RowPart::Of)
    Facts.Printed = {{"of ", ""}, Precedence::Arrow};
  else
    Facts = {{}, Notation{{Name.drop_front().drop_back().str()}}};
  B.declare(Name, std::move(Facts));
  return Known = B.constructor(Name, Is <= RowPart::Of);
}

void TypeEmitter::maybe(TypeId Flag, TypeId Payload, Origin From) {
  RelationId Of = B.relation("presence", B.text(absent()), 2);
  AssumesFlags ? B.assume({Of, {Flag, Payload}}, From)
               : B.holds({Of, {Flag, Payload}}, From);
}

void TypeEmitter::finish() {
  if (Env.WithHints)
    writeAdvice();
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

TypeId TypeEmitter::apply(DeclId Id, ArrayRef<TypeId> Arguments) {
  const TypeDecl &Declared = Types[Id];
  if (!Declared.Manifest)
    return B.type(constructor(Id), Arguments);
  TypeList Shared;
  for (TypeId Argument : Arguments)
    Shared.push_back(B.share(Argument));
  return Declared.IsCyclic ? unfoldCycle(Id, Shared)
                           : instantiate(Declared.Manifest, Shared, Id);
}

/// \p Abbreviation may be none. One that only states a type again, with its
/// constructors or under its own name, is not shown.
TypeId TypeEmitter::named(TypeId Expansion, DeclId Abbreviation,
                          ArrayRef<TypeId> Arguments) {
  if (!Abbreviation || Expansion.isVariable() || !Env.WithHints)
    return Expansion;
  TypeDecl &Declared = Types[Abbreviation];
  DeclId Head = Types.head(Abbreviation);
  if (Declared.Constructors.Size + Declared.Fields.Size > 0 ||
      Arguments.size() != Declared.arity() ||
      (Head && Head != Abbreviation && Types[Head].Name == Declared.Name))
    return Expansion;
  if (!Declared.Shown)
    Declared.Shown = B.constructor(nameOf(Abbreviation), Declared.arity());
  return B.abbreviate(Expansion, Declared.Shown, Arguments);
}

/// A cyclic abbreviation is a cyclic equation, so the solver decides whether
/// to allow it.
TypeId TypeEmitter::unfoldCycle(DeclId Id, ArrayRef<TypeId> Arguments) {
  if (TypeId Stated = StatedCycles.lookup(Id))
    return Stated;
  if (Arguments.empty() &&
      !(Types.mentions(Types.generic(Id)) & MentionsLocal)) {
    SaveAndRestore<Unfolding> Apart(Unfolded, {});
    TypeId Result;
    B.prepend(
        [&] { equateCycle(Id, {}, StatedCycles[Id] = Result = B.fresh()); });
    return Result;
  }

  auto [Entry, IsNew] = Unfolded.Results.try_emplace(
      {Id, TypeList(Arguments.begin(), Arguments.end())});
  if (!IsNew)
    return Entry->second;
  TypeId Result = Entry->second = B.fresh();
  if (!Unfolded.Open.insert(Id).second) {
    B.fail("the abbreviation " + nameOf(Id) +
               " is cyclic, and is used with other arguments in its cycle",
           Env.Report.cite(Types[Id].At));
    return Result;
  }
  equateCycle(Id, Arguments, Result);
  Unfolded.Open.erase(Id);
  if (Unfolded.Open.empty())
    Unfolded.Results.clear();
  return Result;
}

void TypeEmitter::equateCycle(DeclId Id, ArrayRef<TypeId> Arguments,
                              TypeId Result) {
  const TypeDecl &Declared = Types[Id];
  TypeId Expansion = named(write(Declared.Manifest, Arguments), Id, Arguments);
  if (!Declared.IsUnguarded && Expansion != Result) {
    B.eq(Result, Expansion);
    return;
  }
  if (Expansion == Result)
    B.fail("the abbreviation " + nameOf(Id) + " stands for nothing but itself",
           Env.Report.cite(Declared.At));
  B.eq(Result, Expansion,
       {Env.Report.cite(Declared.At),
        B.hints({.Note = B.name("the abbreviation " + nameOf(Id) +
                                " is cyclic, which needs --rectypes; a variant "
                                "or a record may refer to itself")})});
}

// Without parameters:  ∃X. X = T
// With them:           def t : ∀a1...an. a1 * ... * an * T
TypeEmitter::Stated TypeEmitter::stateOnce(Template Type, DeclId Abbreviation) {
  if (auto Known = StatedShapes.find(Type.Body); Known != StatedShapes.end())
    return Known->second;
  Stated Made;
  SaveAndRestore<Unfolding> Apart(Unfolded, {});
  B.prepend([&] {
    if (Type.Variables == 0) {
      Made.Shared = B.share(named(write(Type), Abbreviation, {}));
      return;
    }
    Made.Def = Env.Values.uniqueName("(type)");
    B.beginDef();
    TypeList Parts = fresh(Type.Parameters);
    Parts.push_back(named(write(Type, Parts), Abbreviation, Parts));
    B.endDef(Made.Def, B.tuple(Parts));
  });
  return StatedShapes[Type.Body] = Made;
}

TypeId TypeEmitter::instantiate(Template Type, ArrayRef<TypeId> Arguments,
                                DeclId Abbreviation) {
  TypeTable::Weight Size = Types.weigh(Type.Body);
  if (Size.Nodes <= TypeTable::LargestInlineTemplate ||
      (Size.Mentions & MentionsLocal))
    return named(write(Type, Arguments), Abbreviation, Arguments);
  Stated Once = stateOnce(Type, Abbreviation);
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
    if (Written.Is == Shape::Field) {
      SmallVector<std::pair<NameId, TypeId>> Fields;
      ShapeId Rest = Id;
      for (; Types[Rest].Is == Shape::Field; Rest = Types.part(Rest, 1))
        Fields.emplace_back(
            NameId(Types[Rest].Index),
            writeShape(Types.part(Rest, 0), Variables, At, Shared));
      return B.row(Fields, writeShape(Rest, Variables, At, Shared));
    }
    TypeList Parts;
    while (Parts.size() < Written.Parts.Size)
      Parts.push_back(
          writeShape(Types.part(Id, Parts.size()), Variables, At, Shared));
    return combine(Id, Parts, Variables, At);
  });
  // Each Unknown is a type of its own.
  if (Shared && Written.Is != Shape::Field &&
      !(Types.mentions(Id) & MentionsUnknown))
    (*Shared)[Id] = Result = B.share(Result);
  return Result;
}

TypeId TypeEmitter::writeTree(ShapeId Id, ArrayRef<TypeId> Variables) {
  Shape Written = Types[Id = Types.expand(Id)];
  bool IsCyclic = Types.unfold(Id) && (Types.mentions(Id) & MentionsLocal);
  if (Written.Is == Shape::Alias || IsCyclic)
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
  case Shape::Variant:
    return variant(Parts[0]);
  case Shape::Object:
    return object(Parts[0]);
  case Shape::Field:
    return B.field(NameId(Written.Index), Parts[0], Parts[1]);
  case Shape::NoTags:
    return noTags();
  case Shape::NoMethods:
    return B.emptyRow();
  case Shape::Payload:
    return payload(Parts.empty() ? TypeId() : Parts[0]);
  case Shape::Maybe:
    maybe(Parts[0], Parts[1], At);
    return Parts[0];
  }
  llvm_unreachable("unknown form of type");
}

} // namespace prenex::ml
