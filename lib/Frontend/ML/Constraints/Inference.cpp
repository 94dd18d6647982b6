//===- Inference.cpp - Expressions that have a type of their own ----------===//
//
// Most rules pass the expected type inward. A variable, a call, a field and an
// annotation find their type first, and one last item compares it. Who uses
// such an expression may want another item there: a `call`, an `eq` that omits,
// or a `case` before it.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"
#include "Frontend/ML/Modules/ValueUses.h"

using namespace llvm;

namespace prenex::ml {

Generator::Inferred Generator::infer(SyntaxId E, TypeId Expected) {
  if (Nodes.kind(E) == Kind::Variable)
    return variable(E);
  return Report.nested(Nodes.at(E), [&] {
    return Report.hasRefused() ? Inferred{E, B.fresh()}
                               : inferHere(E, Expected);
  });
}

Generator::Inferred Generator::inferHere(SyntaxId E, TypeId Expected) {
  switch (Nodes.kind(E)) {
  case Kind::Variable:
    return variable(E);
  case Kind::Apply:
    return apply(E, Expected);
  case Kind::GetField:
  case Kind::SetField:
    return field(E);
  case Kind::Send:
    return send(E);
  case Kind::Annotated:
    return Nodes.kind(Nodes.children(E).back()) == Kind::Coercion
               ? coercion(E)
               : annotated(E);
  case Kind::LocalOpen:
    if (auto [Opened, Inner] = Nodes.parts<2>(E);
        Nodes.kind(Opened) == Kind::Path) {
      LocalScope Scope(*this, Place::Last);
      Modules.openLocally(Opened, Phrase.Home);
      Inferred Found = infer(Inner);
      // Advice on an unbound name needs the scope.
      if (!Found.Value)
        typeOf(Found);
      return Found;
    }
    [[fallthrough]];
  default:
    TypeId Type = B.fresh();
    bool IsValue = expressionHere(E, Type, Place::Middle);
    return {E, Type, known(Type), IsValue};
  }
}

Generator::Inferred Generator::variable(SyntaxId E) {
  std::optional<ModuleId> Within = Names.qualifier(E);
  if (!Within)
    return {E, B.fresh()};
  SymbolId Is = Names.lookup(*Within, Space::Value, E);
  return {.Node = E,
          .Known = Is ? Env.Values[Is].Known : ShapeId(),
          .Value = Is,
          .Within = *Within};
}

// [[x : T]] = x ⪯ T
bool Generator::conclude(const Inferred &E, TypeId Expected) {
  if (E.Type) {
    has(E.Node, E.Type, Expected);
  } else if (E.Value) {
    Env.Using = Nodes.at(E.Node);
    reach(E);
    useValue(Env, E.Value, Expected, origin(E.Node));
  } else {
    unboundValue(E.Node, E.Within, Expected);
  }
  if (Expected.isVariable())
    know(Expected, E.Known);
  return E.IsValue;
}

TypeId Generator::typeOf(Inferred &E) {
  if (E.Type)
    return E.Type = B.share(E.Type);
  TypeId Type = B.fresh();
  conclude(E, Type);
  return E.Type = Type;
}

/// The solver reports an unbound name, unless the document may have it for
/// something else: a value of another module of that path, or of another unit.
void Generator::unboundValue(SyntaxId E, ModuleId Within, TypeId Expected) {
  constexpr size_t NearestDefinitions = 16;
  NameId Written = Env.Values.qualified(Within ? Env.Modules[Within].Path : "",
                                        Nodes.name(E));
  if (Env.Values.isDefName(Written) ||
      (Env.Values.isClaimed(Written) && (Within || Nodes.SourceIndex != 0)))
    return Names.reportUnbound(Within, Space::Value, E);
  Env.Values.claim(Written);
  std::string Advice = Names.advice(Within, Space::Value, Nodes.name(E));
  NameId Cause;
  for (SyntaxId Values :
       ArrayRef<SyntaxId>(BeingDefined).take_back(NearestDefinitions)) {
    if (!Values || Within)
      continue;
    for (SyntaxId Binding :
         Nodes.children(Values).take_front(NearestDefinitions))
      if (SyntaxId Defined =
              withoutAnnotations(Nodes.children(Binding).front());
          Nodes.kind(Defined) == Kind::Binder &&
          Nodes.name(Defined) == Nodes.name(E)) {
        Advice =
            Nodes[Values].ChildCount == 1
                ? "a definition can refer to itself only after 'let rec'"
                : "definitions can refer to each other only after 'let rec'";
        Cause = causeAt(Values);
      }
  }
  B.inst(
      Written, Expected,
      {Nodes.at(E), B.hints({.Note = Advice.empty() ? NameId() : B.name(Advice),
                             .Cause = Cause})});
}

/// Whether OCaml finds the type of \p E without looking at what is expected.
bool Generator::hasOwnType(SyntaxId E) const {
  auto IsSimple = [](Kind Is) {
    return Is == Kind::Variable || Is == Kind::Apply || Is == Kind::GetField ||
           Is == Kind::Send || Is == Kind::Annotated;
  };
  if (Kind Is = Nodes.kind(E);
      Is != Kind::Sequence && Is != Kind::LocalOpen && Is != Kind::If)
    return IsSimple(Is);
  for (SmallVector<SyntaxId> Rest{E}; !Rest.empty();) {
    SyntaxId Next = Rest.pop_back_val();
    Kind Is = Next ? Nodes.kind(Next) : Kind::Invalid;
    if (Is == Kind::Sequence || Is == Kind::LocalOpen)
      Rest.push_back(Nodes.children(Next).back());
    else if (Is == Kind::If)
      Rest.append({Nodes.parts<3>(Next)[1], Nodes.parts<3>(Next)[2]});
    else if (!IsSimple(Is))
      return false;
  }
  return true;
}

/// Whether a type with optional parameters is at hand, or comes with a name
/// that a result of \p E starts from. \p E has its own type.
bool Generator::mayHaveOptional(SyntaxId E) {
  for (SmallVector<SyntaxId> Rest{E};
       !Rest.empty() && !Reachable.mention(MentionsOptional);) {
    SyntaxId Next = Rest.pop_back_val();
    ArrayRef<SyntaxId> Parts = Nodes.children(Next);
    if (Kind Is = Nodes.kind(Next); Is == Kind::Variable)
      reach({.Node = Next, .Value = Names.peek(Space::Value, Next)});
    else if (Is == Kind::If)
      append_range(Rest, make_filter_range(Parts.drop_front(),
                                           [](SyntaxId Part) { return Part; }));
    else if (Is == Kind::Sequence || Is == Kind::Apply || Is == Kind::GetField)
      Rest.push_back(Is == Kind::Sequence ? Parts.back() : Parts.front());
    else if (Is == Kind::LocalOpen || Is == Kind::Annotated)
      return true;
  }
  return Reachable.mention(MentionsOptional);
}

/// As expression(), for where a function may drop its optional parameters to
/// become what is expected.
bool Generator::argument(SyntaxId E, TypeId Expected) {
  auto MayBe = [&](ShapeId Known, Shape::Form Arrow) {
    return !Known || Types[Known].Is == Arrow;
  };
  if (!MayBe(known(Expected), Shape::Arrow) || !hasOwnType(E))
    return expression(E, Expected);
  if (Kind Is = Nodes.kind(E);
      (Is == Kind::Sequence || Is == Kind::If) && !mayHaveOptional(E))
    return expression(E, Expected);
  Inferred Found = infer(E, Expected);
  checkStaysInside(Found, E == SoleArgument);
  reach(Found);
  if (!Reachable.mention(MentionsOptional) ||
      !MayBe(withHead(Found.Known), Shape::OptionalArrow))
    return conclude(Found, Expected);
  Emit.needLabels();
  B.eqOmitting(typeOf(Found), Expected, origin(Found.Node));
  return Found.IsValue;
}

SyntaxId Generator::withoutAnnotations(SyntaxId Node) const {
  while (Nodes.kind(Node) == Kind::Annotated)
    Node = Nodes.children(Node).front();
  return Node;
}

const ValueDecl *Generator::peekValue(SyntaxId E) {
  SymbolId Is = Nodes.kind(E) == Kind::Variable ? Names.peek(Space::Value, E)
                                                : SymbolId();
  return Is ? &Env.Values[Is] : nullptr;
}

} // namespace prenex::ml
