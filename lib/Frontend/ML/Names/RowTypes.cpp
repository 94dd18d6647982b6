//===- RowTypes.cpp - The types of polymorphic variants and objects -------===//

#include "Frontend/ML/Names/Resolver.h"

using namespace llvm;

namespace prenex::ml {

std::optional<TypeTable::Row> Resolver::exactRow(ShapeId Type, Shape::Form Is,
                                                 Span At) {
  TypeTable &Types = Env.Types;
  Shape Head = Types[Type = Types.expandCycles(Type)];
  if (Head.Is == Shape::Unknown)
    return std::nullopt;
  if (Head.Is == Shape::Alias || Head.Is == Shape::Unsupported) {
    Head.Is == Shape::Alias
        ? Report.unsupported(
              At, "taking the members of a type that is named with 'as'")
        : Env.Emit.refuse(Type);
    return std::nullopt;
  }
  if (Head.Is == Is) {
    TypeTable::Row Members = Types.rowOf(Type);
    Shape::Form End = Types[Members.End].Is;
    if (Report.spend(At, Members.Fields.size()) &&
        (End == Shape::NoTags || End == Shape::NoMethods) &&
        none_of(Members.Fields, [&](auto Field) {
          return Types[Field.second].Is == Shape::Maybe;
        }))
      return Members;
  }
  illTyped(
      At,
      Is == Shape::Variant
          ? "this is not known to be a polymorphic variant with exactly some "
            "tags"
          : "this is not known to be an object type with exactly some methods");
  return std::nullopt;
}

// [ `A of T | `B ]     = variant { A : of T, B : present | every absent }
// [> `A ]              = variant { A : present | R }
// [< `A of T | `B > `B ] has A : F, where F ? of T
// < m : T; .. >        = object { m : T | R }
ShapeId Resolver::rowType(SyntaxId Type, VariableRule Variables) {
  TypeTable &Types = Env.Types;
  bool IsVariant = Nodes.kind(Type) == Kind::VariantType;
  Shape::Form Is = IsVariant ? Shape::Variant : Shape::Object;
  auto Quoted = [&](NameId Label) {
    return quoted((IsVariant ? "`" : "") + Env.B.text(Label).str());
  };
  std::map<NameId, ShapeId> Members;
  SmallDenseSet<NameId> Required;
  auto Add = [&](NameId Label, ShapeId Own, SyntaxId Node) {
    if (auto [Entry, IsNew] = Members.try_emplace(Label, Own);
        !IsNew && !Types.compare(Entry->second, Own, UINT32_MAX).AreEqual)
      illTyped(Nodes.at(Node),
               "this gives " + Quoted(Label) + " a second type");
  };

  for (SyntaxId Part : Nodes.children(Type)) {
    auto [Argument] = Nodes.parts<1>(Part);
    NameId Label = Nodes.name(Part);
    switch (Nodes.kind(Part)) {
    case Kind::Tag:
      Add(Label,
          Argument ? Types.add(Shape::Payload, 0, type(Argument, Variables))
                   : Types.add(Shape::Payload),
          Part);
      break;
    case Kind::Method:
      Add(Label, type(Argument, Variables), Part);
      break;
    case Kind::Name:
      Required.insert(Label);
      if (!Members.contains(Label))
        illTyped(Nodes.at(Part),
                 "the tag " + Quoted(Label) +
                     " is required, and is not among those that are allowed");
      break;
    default:
      ShapeId Included = type(Part, Variables);
      // An interface may include what is not supported, until that is used.
      if (ShapeId Head = Types.expandCycles(Included);
          Types[Head].Is == Shape::Unsupported)
        return Head;
      if (std::optional<TypeTable::Row> Inherited =
              exactRow(Included, Is, Nodes.at(Part)))
        for (auto [Name, Own] : Inherited->Fields)
          Add(Name, Own, Part);
    }
  }

  auto Has = static_cast<Bounds>(Nodes[Type].Flag);
  TypeTable::Row Made{
      {Members.begin(), Members.end()},
      Has == Bounds::AtLeast
          ? Variables(Type, /*IsAlias=*/false)
          : Types.add(IsVariant ? Shape::NoTags : Shape::NoMethods)};
  for (auto &[Label, Own] : Made.Fields)
    if (Has == Bounds::AtMost && !Required.contains(Label))
      Own =
          Types.add(Shape::Maybe, 0, {Variables(Type, /*IsAlias=*/false), Own});
  return Types.add(Is, Made);
}

} // namespace prenex::ml
