//===- Types.cpp - Declared types -----------------------------------------===//

#include "Frontend/ML/Types/Types.h"

using namespace llvm;

namespace prenex::ml {

ShapeId TypeTable::add(Shape::Form Is, uint32_t Index,
                       ArrayRef<ShapeId> Parts) {
  Shapes.push_back({Is, Index, detail::appendRange(ShapeLists, Parts)});
  Weights.emplace_back();
  return ShapeId(Shapes.size() - 1);
}

DeclId TypeTable::add(TypeDecl Declared) {
  Decls.add(std::move(Declared));
  return DeclId(Decls.size() - 1);
}

ShapeId TypeTable::generic(DeclId Type) {
  SmallVector<ShapeId> Variables;
  while (Variables.size() < (*this)[Type].arity())
    Variables.push_back(add(Shape::Variable, Variables.size()));
  return add(Shape::Named, Type.index(), Variables);
}

DeclId TypeTable::head(ShapeId Id) {
  if (!Id)
    return {};
  Shape Expanded = (*this)[expand(Id)];
  return Expanded.Is == Shape::Named &&
                 !(*this)[DeclId(Expanded.Index)].Manifest
             ? DeclId(Expanded.Index)
             : DeclId();
}

DeclId TypeTable::head(DeclId Id) {
  const TypeDecl &Declared = (*this)[Id];
  return !Declared.Manifest  ? Id
         : Declared.IsCyclic ? DeclId()
                             : head(Declared.Manifest.Body);
}

SmallVector<uint32_t> TypeTable::parametersIn(Template Type) {
  SmallVector<uint32_t> Found;
  for (SmallVector<ShapeId> Rest{Type.Body}; !Rest.empty();) {
    ShapeId Id = Rest.pop_back_val();
    Shape Next = (*this)[Id];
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

/// Without its parts, and without what it abbreviates.
uint8_t TypeTable::ownMentions(Shape Own) {
  switch (Own.Is) {
  case Shape::Arrow:
    return Own.label().Name ? MentionsLabel : 0;
  case Shape::OptionalArrow:
    return MentionsLabel | MentionsOptional;
  case Shape::Fixed:
    return MentionsLocal;
  case Shape::Unsupported:
    return MentionsUnsupported;
  case Shape::Unknown:
    return MentionsUnknown;
  case Shape::Variant:
  case Shape::Object:
    return MentionsDeclared;
  case Shape::Named: {
    const TypeDecl &Declared = (*this)[DeclId(Own.Index)];
    if (DeclId(Own.Index) == Format)
      return MentionsFormat;
    if (Declared.Is == TypeDecl::Extensible)
      return MentionsExtensible | MentionsDeclared;
    return !Declared.Manifest && Declared.Home != Predefined ? MentionsDeclared
                                                             : 0;
  }
  default:
    return 0;
  }
}

uint8_t TypeTable::mentionsOfCycle(DeclId Id) {
  if (uint8_t Known = CycleMentions.lookup(Id))
    return Known;
  uint8_t Mentions =
      MentionsDeclared |
      ((*this)[Id].arity() > 0 || (*this)[Id].IsUnguarded ? MentionsLocal : 0);
  DenseSet<ShapeId> Seen;
  for (SmallVector<ShapeId> Rest{(*this)[Id].Manifest.Body}; !Rest.empty();) {
    ShapeId Next = Rest.pop_back_val();
    if (!Next || !Seen.insert(Next).second)
      continue;
    Shape Own = (*this)[Next];
    Mentions |= ownMentions(Own);
    append_range(Rest, parts(Next));
    if (Own.Is == Shape::Named)
      Rest.push_back((*this)[DeclId(Own.Index)].Manifest.Body);
  }
  return CycleMentions[Id] = Mentions;
}

TypeTable::Weight TypeTable::weighAnew(ShapeId Id) {
  Shape Own = (*this)[Id];
  Weight Total{1, ownMentions(Own)};
  auto Add = [&](uint32_t Nodes, uint8_t Mentions, uint8_t LargeParts) {
    Total.Nodes = std::min(Total.Nodes + Nodes, LargestInlineTemplate + 1);
    Total.Mentions |= Mentions;
    Total.LargeParts = std::min(Total.LargeParts + LargeParts, 2);
  };
  for (ShapeId Part : parts(Id)) {
    Weight Each = Stack.run([&] { return weigh(Part); });
    Add(Each.Nodes, Each.Mentions, Each.LargeParts);
  }
  if (Own.Is != Shape::Named)
    return Weights[Id.index()] = Total;

  const TypeDecl &Declared = (*this)[DeclId(Own.Index)];
  if (Declared.IsCyclic) {
    Add(0, mentionsOfCycle(DeclId(Own.Index)), 0);
  } else if (Declared.Manifest) {
    Weight Each = Stack.run([&] { return weigh(Declared.Manifest.Body); });
    bool IsStatedOnce =
        Each.Nodes > LargestInlineTemplate && !(Each.Mentions & MentionsLocal);
    Add(IsStatedOnce ? 1 : Each.Nodes, Each.Mentions,
        IsStatedOnce ? Declared.arity() > 0 : Each.LargeParts);
  }
  return Weights[Id.index()] = Total;
}

ShapeId TypeTable::Row::operator[](NameId Label) const {
  const auto *Found = partition_point(
      Fields, [&](const auto &Each) { return Each.first < Label; });
  return Found != Fields.end() && Found->first == Label ? Found->second
                                                        : ShapeId();
}

TypeTable::Row TypeTable::rowOf(ShapeId Id) const {
  Row Parts{{}, part(Id, 0)};
  for (; (*this)[Parts.End].Is == Shape::Field; Parts.End = part(Parts.End, 1))
    Parts.Fields.emplace_back(NameId((*this)[Parts.End].Index),
                              part(Parts.End, 0));
  return Parts;
}

ShapeId TypeTable::add(Shape::Form Is, const Row &Parts) {
  ShapeId Whole = Parts.End;
  for (auto [Label, Type] : reverse(Parts.Fields))
    Whole = add(Shape::Field, Label.index(), {Type, Whole});
  return add(Is, 0, Whole);
}

void TypeTable::visitMembers(DeclId Owner,
                             function_ref<void(Key, SymbolId)> Each) {
  const TypeDecl &Declared = (*this)[Owner];
  for (uint32_t I = 0, Index = Declared.Constructors.First;
       I < Declared.Constructors.Size; ++I, ++Index)
    Each({Space::Constructor, Constructors[Index].Name}, SymbolId(Index));
  for (uint32_t I = 0, Index = Declared.Fields.First; I < Declared.Fields.Size;
       ++I, ++Index)
    Each({Space::Field, Fields[Index].Name}, SymbolId(Index));
}

SymbolId TypeTable::memberOf(DeclId Owner, Key Name) {
  if (Indexed.insert(Owner).second)
    visitMembers(Owner, [&](Key Each, SymbolId Is) {
      Members.try_emplace({Owner, Each.index()}, Is);
    });
  return Members.lookup({Owner, Name.index()});
}

SmallVector<Template, 4> TypeTable::typesOf(Space In, SymbolId Member) {
  if (In == Space::Field)
    return {field(Member).Type};
  ConstructorDecl Of = Constructors[Member.index()];
  SmallVector<Template, 4> All;
  while (All.size() < Of.Arguments.Size)
    All.push_back(argument(Of, All.size()));
  return All;
}

void TypeTable::readAllMembers() {
  while (ConstructorsRead < Constructors.size() || FieldsRead < Fields.size())
    if (FieldsRead < Fields.size())
      field(SymbolId(FieldsRead++));
    else
      typesOf(Space::Constructor, SymbolId(ConstructorsRead++));
}

bool TypeTable::hasLocalMember(DeclId Owner) {
  const TypeDecl &Declared = (*this)[Owner];
  auto IsLocal = [&](Template Type) {
    return Type && (mentions(Type.Body) & MentionsLocal);
  };
  return any_of(Declared.Fields.of(Fields),
                [&](const FieldDecl &Field) { return IsLocal(Field.Type); }) ||
         any_of(Declared.Constructors.of(Constructors),
                [&](const ConstructorDecl &Each) {
                  return any_of(Each.Arguments.of(Arguments), IsLocal);
                });
}

/// Such a record is never left unread.
DeclId TypeTable::inlineRecordOf(const ConstructorDecl &Of) {
  if (Of.Arguments.Size != 1 || !Arguments[Of.Arguments.First])
    return {};
  Shape Argument = (*this)[Arguments[Of.Arguments.First].Body];
  return Argument.Is == Shape::Named &&
                 (*this)[DeclId(Argument.Index)].Is == TypeDecl::InlineRecord
             ? DeclId(Argument.Index)
             : DeclId();
}

} // namespace prenex::ml
