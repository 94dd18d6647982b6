//===- Records.cpp - The constraints of records ---------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {

/// Of the types that have the first of the fields, this takes the last that
/// has them all, and if \p IsComplete, no others; failing that, just the last.
Generator::FieldSet Generator::chooseFields(ArrayRef<SyntaxId> Labels,
                                            bool IsComplete) {
  Names.checkDistinct(Labels, "field", "this record");
  // One qualified field qualifies the others.
  const SyntaxId *Qualified =
      find_if(Labels, [&](SyntaxId Label) { return Nodes[Label].ChildCount; });
  SmallVector<ModuleId> Within;
  for (SyntaxId Label : Labels) {
    std::optional<ModuleId> Module = Names.qualifier(
        Nodes[Label].ChildCount || Qualified == Labels.end() ? Label
                                                             : *Qualified);
    if (!Module || !Names.find(*Module, Space::Field, Label))
      return {};
    Within.push_back(*Module);
  }

  FieldSet Chosen;
  auto FindAllIn = [&](DeclId Owner) {
    Chosen.Fields.clear();
    for (size_t I = 0; I < Labels.size() && Chosen.Fields.size() == I; ++I)
      Env.Scope.visit(
          Within[I], Space::Field, Nodes.name(Labels[I]), [&](SymbolId Is) {
            if (Types.head(ownerOf(Space::Field, Is)) == Types.head(Owner))
              Chosen.Fields.push_back(Is.index());
            return Chosen.Fields.size() > I;
          });
    return Chosen.Fields.size() == Labels.size();
  };
  DeclId Last, WithAll;
  Env.Scope.visit(
      Within[0], Space::Field, Nodes.name(Labels[0]), [&](SymbolId Is) {
        DeclId Owner = ownerOf(Space::Field, Is);
        Last = Last ? Last : Owner;
        if (!FindAllIn(Owner))
          return false;
        WithAll = WithAll ? WithAll : Owner;
        if (!IsComplete || Types[Owner].Fields.Size == Labels.size())
          Chosen.Owner = Owner;
        return static_cast<bool>(Chosen.Owner);
      });
  if (!Chosen.Owner && FindAllIn(WithAll ? WithAll : Last))
    Chosen.Owner = WithAll;
  if (!Chosen.Owner) {
    SyntaxId Stranger = Labels[Chosen.Fields.size()];
    Names.illTyped(Nodes.at(Stranger),
                   "the field " + Names.quotedName(Stranger) +
                       " does not belong to the type " + Types.nameOf(Last) +
                       ", as " + Names.quotedName(Labels[0]) + " does");
    return {};
  }
  Chosen.Rivals =
      noteRivals(Within[0], Space::Field, Nodes.name(Labels[0]), Chosen.Owner);
  return Chosen;
}

void Generator::checkComplete(SyntaxId Node, const FieldSet &Chosen) {
  constexpr size_t MostNamed = 5;
  ArrayRef<FieldDecl> All = Types[Chosen.Owner].Fields.of(Types.Fields);
  if (Chosen.Fields.size() >= All.size())
    return;
  DenseSet<NameId> Given;
  for (uint32_t Field : Chosen.Fields)
    Given.insert(Types.Fields[Field].Name);
  std::vector<std::string> Missing;
  for (size_t I = 0; I < All.size() && Missing.size() <= MostNamed; ++I)
    if (!Given.contains(All[I].Name))
      Missing.push_back(Missing.size() < MostNamed ? quoted(B.text(All[I].Name))
                                                   : "...");
  Names.illTyped(Nodes.at(Node),
                 "this record lacks the field" +
                     Twine(Missing.size() == 1 ? " " : "s ") +
                     join(Missing, ", "),
                 Chosen.Rivals);
}

/// Which parameters of a record are present in a field that is not replaced.
SmallVector<bool> Generator::keptParameters(DeclId Owner,
                                            ArrayRef<uint32_t> Replaced) {
  SmallVector<uint32_t, 2> Uses = Types[Owner].FieldUses;
  for (uint32_t Field : Replaced)
    for (uint32_t Parameter : Types.parametersIn(Types.Fields[Field].Type))
      --Uses[Parameter];
  return SmallVector<bool>(Uses.begin(), Uses.end());
}

// For the type a t = { l : U; ... }:
// [[{ l = e; ... } : T]] = ∃a. a t = T ∧ [[e : U]] ∧ ...
// [[{ r with l = e } : T]] adds [[r : b t]], where b is a if another field
// mentions it, and else is new.
bool Generator::record(SyntaxId Node, TypeId Expected, PartRule Part,
                       bool IsPattern) {
  SyntaxId Base = Nodes.children(Node).front();
  SmallVector<SyntaxId> Labels, Values;
  for (SyntaxId Field : Nodes.children(Node).drop_front()) {
    Labels.push_back(Nodes.children(Field)[0]);
    Values.push_back(Nodes.children(Field)[1]);
  }
  bool IsComplete = !IsPattern && !Base;
  FieldSet Chosen = chooseFields(Labels, IsComplete);
  if (!Chosen.Owner) {
    if (Base)
      Values.insert(Values.begin(), Base);
    return untyped(Values, Part);
  }
  if (IsComplete)
    checkComplete(Node, Chosen);

  TypeList Parameters = instance(Chosen.Owner, Expected, Node);
  bool IsValue = true;
  if (Base) {
    TypeList Before;
    for (auto [Type, IsKept] :
         zip(Parameters, keptParameters(Chosen.Owner, Chosen.Fields)))
      Before.push_back(IsKept ? Type : B.fresh());
    IsValue = Part(Base, Types.apply(Chosen.Owner, Before));
  }

  Matched *Remembered = remember(Node, Chosen.Owner, Parameters);
  SmallVector<uint32_t> Immutable;
  for (auto [Value, Index] : zip(Values, Chosen.Fields)) {
    FieldDecl Field = Types.Fields[Index];
    IsValue &= Part(Value, Types.instantiate(Field.Type, Parameters)) &&
               !Field.IsMutable;
    if (Remembered && !Field.IsMutable) {
      Remembered->Parts.push_back({Value, Field.Type});
      Immutable.push_back(Index);
    }
  }
  if (Remembered)
    Remembered->Kept = keptParameters(Chosen.Owner, Immutable);
  return IsValue;
}

// [[r.l : T]]      = ∃a. [[r : a t]] ∧ U = T
// [[r.l <- e : T]] = ∃a. [[r : a t]] ∧ [[e : U]] ∧ unit = T
bool Generator::field(SyntaxId E, TypeId Expected) {
  auto [Record, Label, Value] = Nodes.parts<3>(E);
  FieldSet Chosen = chooseFields(Label, /*IsComplete=*/false);
  if (!Chosen.Owner) {
    expression(Record, B.fresh());
    return !Value || expression(Value, B.fresh());
  }
  FieldDecl Field = Types.Fields[Chosen.Fields.front()];
  TypeList Parameters = Types.freshParameters(Types[Field.Owner].arity());
  bool IsValue = expression(Record, Types.apply(Field.Owner, Parameters));
  TypeId Type = Types.instantiate(Field.Type, Parameters);
  if (!Value) {
    has(E, Type, Expected);
    return IsValue;
  }
  if (!Field.IsMutable)
    Names.illTyped(Nodes.at(E),
                   "the field " + Names.quotedName(Label) + " is not mutable",
                   Chosen.Rivals);
  expression(Value, Type);
  has(E, builtin(&BuiltinTypes::Unit), Expected);
  return false;
}

} // namespace prenex::ml
