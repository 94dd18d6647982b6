//===- Known.cpp - What the text shows of a type --------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

static uint32_t keyOf(TypeId Type) {
  return Type.isVariable() ? 2 * Type.variable().index()
                           : 2 * Type.termIndex() + 1;
}

void Generator::addKnown(TypeId Type, ShapeId Is) {
  // That a type is none of these matters only once it could be one.
  constexpr uint8_t Special = MentionsLabel | MentionsFormat;
  if (Reachable.mention(Special) ||
      (Types.mentions(Is) & (Special | MentionsDeclared)))
    KnownTypes.try_emplace(keyOf(Type), Is);
}

ShapeId Generator::lookUpKnown(TypeId Type) {
  return withHead(KnownTypes.lookup(keyOf(Type)));
}

ShapeId Generator::withHead(ShapeId Id) {
  if (!Id)
    return {};
  Shape Head = Types[Id = Types.expandCycles(Id)];
  return Head.isArrow() || Head.Is == Shape::Tuple ||
                 Head.Is == Shape::Variant || Head.Is == Shape::Object ||
                 Types.head(Id)
             ? Id
             : ShapeId();
}

TypeId Generator::share(TypeId Type) {
  TypeId Shared = B.share(Type);
  if (Shared != Type)
    know(Shared, known(Type));
  return Shared;
}

TypeId Generator::copyOf(TypeId Type) {
  TypeId Copy = B.fresh();
  know(Copy, known(Type));
  return Copy;
}

TypeId Generator::exception() {
  Reachable.add(Env.Builtin.Exn);
  TypeId Type = builtin(&BuiltinTypes::Exn);
  if (!known(Type))
    know(Type, Types.generic(Env.Builtin.Exn));
  return Type;
}

/// What OCaml knows of a recursive definition before it has looked inside: its
/// parameters' labels, and the annotation that its first result has.
ShapeId Generator::approximate(SyntaxId E) {
  return Env.Stack.run([&] {
    ArrayRef<SyntaxId> Parts = Nodes.children(E);
    switch (Nodes.kind(E)) {
    case Kind::Let:
    case Kind::Sequence:
    case Kind::Case:
      return approximate(Parts.back());
    case Kind::Try:
      return approximate(Parts.front());
    case Kind::Match:
    case Kind::If:
      return approximate(Parts[1]);
    case Kind::Function:
      return Types.arrow({}, Types.unknown(), approximate(Parts.front()));
    case Kind::Fun: {
      ShapeId Result = approximate(Parts.back());
      for (SyntaxId Parameter : reverse(Parts.drop_back()))
        Result = Types.arrow(labelOf(Parameter), Types.unknown(), Result);
      return Result;
    }
    case Kind::Tuple: {
      SmallVector<ShapeId> Components;
      for (SyntaxId Part : Parts)
        Components.push_back(approximate(Part));
      return Types.add(Shape::Tuple, 0, Components);
    }
    case Kind::Annotated: {
      if (Nodes.kind(Parts.back()) == Kind::Coercion)
        return approximateType(Nodes.children(Parts.back()).back());
      ShapeId Stated = approximateType(Parts.back());
      return Stated == Types.unknown() ? approximate(Parts.front()) : Stated;
    }
    default:
      return Types.unknown();
    }
  });
}

/// Reports nothing: the type is read again in its turn.
ShapeId Generator::approximateType(SyntaxId Type) {
  return Env.Stack.run([&] {
    Kind Is = Nodes.kind(Type);
    ArrayRef<SyntaxId> Children = Nodes.children(Type);
    if (Is == Kind::ArrowType)
      return Types.arrow({Nodes.name(Type), Nodes[Type].Flag != 0},
                         Types.unknown(), approximateType(Children.back()));
    if (Is != Kind::TupleType && Is != Kind::NamedType)
      return Types.unknown();
    SmallVector<ShapeId> Parts;
    for (SyntaxId Part : Children.drop_front(Is == Kind::NamedType))
      Parts.push_back(approximateType(Part));
    if (Is == Kind::TupleType)
      return Types.add(Shape::Tuple, 0, Parts);
    DeclId Named(Names.peek(Space::Type, Children.front()).index());
    return Named && Types[Named].arity() == Parts.size() &&
                   !Names.localType(Named)
               ? Types.add(Shape::Named, Named.index(), Parts)
               : Types.unknown();
  });
}

} // namespace prenex::ml
