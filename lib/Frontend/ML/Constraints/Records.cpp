//===- Records.cpp - The constraints of records ---------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/Sequence.h"

using namespace llvm;

namespace prenex::ml {

/// The parts of a Record.
struct Generator::FieldList {
  MemberUse Use;
  SmallVector<SyntaxId> Values = {};
  Candidates Among = {};
  /// The record before `with`.
  std::optional<Inferred> Base = {};

  /// The fields in the order of their declaration in \p Owner, which is the one
  /// that OCaml types them in.
  SmallVector<uint32_t> order(TypeTable &Types, DeclId Owner) const {
    SmallVector<uint32_t> Order;
    append_range(Order, seq<uint32_t>(0, Values.size()));
    if (!Owner)
      return Order;
    SmallVector<SymbolId> Declared;
    for (uint32_t I : Order)
      Declared.push_back(Types.memberOf(Owner, {Space::Field, Use.Names[I]}));
    sort(Order,
         [&](uint32_t A, uint32_t B) { return Declared[A] < Declared[B]; });
    return Order;
  }
};

bool Generator::isInlineRecord(ShapeId Known) {
  return Known && Types[Known].Is == Shape::Named &&
         Types[DeclId(Types[Known].Index)].Is == TypeDecl::InlineRecord;
}

void Generator::checkStaysInside(const Inferred &E, bool IsInside) {
  if (E.Value && !IsInside && isInlineRecord(E.Known))
    Names.illTyped(
        Nodes.at(E.Node),
        Names.quotedName(E.Node) +
            " is the record of a constructor, which is not a value of its own: "
            "use its fields, or give it to that constructor");
}

bool Generator::record(SyntaxId Node, TypeId Expected, BoundList *Variables) {
  SyntaxId Base = Nodes.children(Node).front();
  FieldList Fields{{Space::Field,
                    Variables ? MemberUse::Matches
                    : Base    ? MemberUse::Updates
                              : MemberUse::Builds,
                    {}}};
  SmallVector<SyntaxId> Labels;
  for (SyntaxId Field : Nodes.children(Node).drop_front()) {
    Labels.push_back(Nodes.children(Field)[0]);
    Fields.Use.Names.push_back(Nodes.name(Labels.back()));
    Fields.Values.push_back(Nodes.children(Field)[1]);
  }
  ShapeId Known = known(Expected);
  if (Base) {
    bool IsInside = Node == SoleArgument;
    const Inferred &Old = Fields.Base.emplace(infer(Base));
    checkStaysInside(Old, IsInside);
    reach(Old);
    Known = Known ? Known : withHead(Old.Known);
  }
  if (Nodes.repeatedName(Labels))
    Names.checkDistinct(Labels, "field", "this record");
  else
    Fields.Among =
        Members.record(Labels, Fields.Use.Does == MemberUse::Builds, Known);

  if (!Fields.Among.areSettled())
    return chosenRecord(Node, share(Expected), Fields, Variables);
  if (Fields.Among.Default)
    return settledRecord(Node, Expected, Fields, Variables);
  if (Fields.Base)
    typeOf(*Fields.Base);
  return untyped(Fields.Values, Variables);
}

// For the type a t = { l : U; ... }:
// [[{ l = e; ... } : T]] = ∃a. a t = T ∧ [[e : U]] ∧ ...
// [[{ r with l = e } : T]] adds [[r : b t]], where b is a if another field
// mentions it, and else is new.
bool Generator::settledRecord(SyntaxId Node, TypeId Expected, FieldList &Fields,
                              BoundList *Variables) {
  DeclId Owner = Fields.Among.Default.Owner;
  Members.check(Fields.Use, Fields.Among.Default, Nodes.at(Node));
  Instance Whole = instance(Owner, Expected, Node);
  Matched *Remembered =
      Types[Owner].IsPrivate ? nullptr : remember(Node, Whole);
  SmallVector<NameId> Rebuilt;
  bool IsValue = true;
  for (uint32_t I : Fields.order(Types, Owner)) {
    FieldDecl Field = Members.field(Owner, Fields.Use.Names[I]);
    if (!Variables) {
      IsValue &= fieldValue(Fields.Values[I], Whole, Field) && !Field.IsMutable;
      continue;
    }
    pattern(Fields.Values[I], partOf(Whole, Field.Type), *Variables);
    if (Remembered && !Field.IsMutable && Field.Universals == 0) {
      Remembered->Parts.push_back({Fields.Values[I], Field.Type});
      Rebuilt.push_back(Field.Name);
    }
  }
  if (Remembered)
    Remembered->Kept = Members.keptParameters(Owner, Rebuilt);
  if (!Fields.Base)
    return IsValue;
  for (auto [Type, IsKept] :
       zip(Whole.Parameters, Members.keptParameters(Owner, Fields.Use.Names)))
    Type = IsKept ? Type : B.fresh();
  return conclude(*Fields.Base, Emit.apply(Owner, Whole.Parameters)) && IsValue;
}

bool Generator::chosenRecord(SyntaxId Node, TypeId Expected, FieldList &Fields,
                             BoundList *Variables) {
  TypeId Subject = Expected;
  if (Fields.Base) {
    // The type that is expected decides, and failing that, the old record's.
    TypeId Old = typeOf(*Fields.Base);
    Subject = B.fresh();
    B.beginCase(Expected, Nodes.at(Node));
    for (BranchKind Branch : {BranchKind::Else, BranchKind::Unknown}) {
      B.beginBranch(Branch);
      B.eq(Subject, Branch == BranchKind::Else ? Expected : Old);
      B.endBranch();
    }
    B.endCase();
  }
  TypeList Parts =
      Members.choose(Fields.Among, Fields.Use, Subject, origin(Node));
  if (Fields.Base)
    has(Node, Parts[Fields.Values.size()], Expected);

  // Which fields are mutable must be said now, so one meaning stands for all.
  DeclId Likely = Fields.Among.Default ? Fields.Among.Default.Owner
                  : Fields.Among.Listed.empty()
                      ? DeclId()
                      : Fields.Among.Listed.front().Owner;
  bool IsValue = true;
  for (uint32_t I : Fields.order(Types, Likely)) {
    NameId Name = Fields.Use.Names[I];
    if (Variables)
      pattern(Fields.Values[I], Parts[I], *Variables);
    else
      IsValue &= chosenFieldValue(Fields.Values[I], Fields.Among, Name,
                                  Expected, Parts[I]) &&
                 !(Likely && Members.field(Likely, Name).IsMutable);
  }
  return (!Fields.Base || conclude(*Fields.Base, Parts.back())) && IsValue;
}

bool Generator::fieldValue(SyntaxId Value, const Instance &Whole,
                           const FieldDecl &Field) {
  if (Field.Universals == 0)
    return argument(Value, partOf(Whole, Field.Type));
  return polymorphicValue(Value, Field.Universals, [&](ArrayRef<TypeId> Rigid) {
    TypeList Variables = Whole.Parameters;
    append_range(Variables, Rigid);
    Reachable.add(Field.Type.Body);
    TypeId Type = Emit.write(Field.Type, Variables);
    know(Type, Field.Type.Body);
    return Type;
  });
}

/// \p Type is the field's, unless that is polymorphic.
bool Generator::chosenFieldValue(SyntaxId Value, const Candidates &Among,
                                 NameId Name, TypeId Whole, TypeId Type) {
  uint32_t Universals = Types.PolymorphicFields.lookup(Name);
  if (Universals == 0)
    return argument(Value, Type);
  return polymorphicValue(Value, Universals, [&](ArrayRef<TypeId> Rigid) {
    return Members
        .choose(Among, {Space::Field, MemberUse::Reads, {Name}}, Whole, {},
                Rigid)
        .front();
  });
}

// For l : 'a. U, [[l = e]] = let ∀(rigid 'a)[[[e : U]]]
bool Generator::polymorphicValue(
    SyntaxId Value, uint32_t Universals,
    function_ref<TypeId(ArrayRef<TypeId>)> TypeFor) {
  Builder::OpenLet Check = B.beginLet(Nodes.at(Value));
  TypeList Rigid;
  while (Rigid.size() < Universals)
    Rigid.push_back(B.rigidIn(Check));
  TypeId Type = share(TypeFor(Rigid));
  bool IsValue = argument(Value, Type);
  B.endLet(Binding{B.name("(field)"), Type},
           IsValue ? Generalize::All : Generalize::Covariant);
  return IsValue;
}

// [[r.l : T]]      = ∃a. [[r : a t]] ∧ U = T
// [[r.l <- e : T]] = ∃a. [[r : a t]] ∧ [[e : U]] ∧ unit = T
Generator::Inferred Generator::field(SyntaxId E) {
  auto [Operand, Label, Value] = Nodes.parts<3>(E);
  Inferred Record = infer(Operand),
           Result{.Node = E, .IsValue = Record.IsValue && !Value};
  reach(Record);
  MemberUse Use{Space::Field,
                Value ? MemberUse::Assigns : MemberUse::Reads,
                {Nodes.name(Label)}};
  ShapeId Known = withHead(Record.Known);
  Candidates Among = Members.record(Label, /*IsComplete=*/false, Known);

  if (!Among.areSettled()) {
    TypeId Whole = typeOf(Record);
    Result.Type = Members.choose(Among, Use, Whole, origin(Operand)).front();
    if (Value)
      chosenFieldValue(Value, Among, Nodes.name(Label), Whole, Result.Type);
  } else if (DeclId Owner = Among.Default.Owner) {
    Instance Whole{Owner, Emit.fresh(Types[Owner].arity()),
                   Types.head(Known) == Types.head(Owner) ? Known : ShapeId()};
    conclude(Record, Emit.apply(Owner, Whole.Parameters));
    Members.check(Use, Among.Default, Nodes.at(E));
    FieldDecl Field = Members.field(Owner, Nodes.name(Label));
    if (Value) {
      fieldValue(Value, Whole, Field);
    } else {
      Result.Type = partOf(Whole, Field.Type);
      Result.Known = knownPart(Whole, Field.Type);
    }
  } else {
    typeOf(Record);
    Result.Type = B.fresh();
    if (Value)
      untyped(Value, nullptr);
  }
  if (Value)
    Result.Type = builtin(&BuiltinTypes::Unit);
  return Result;
}

} // namespace prenex::ml
