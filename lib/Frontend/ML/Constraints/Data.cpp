//===- Data.cpp - Forms that are both expressions and patterns ------------===//
//
// A tuple or a constructor gives the same constraint whether it builds a value
// or takes one apart. Only the rule for its parts differs.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

bool Generator::data(SyntaxId Node, TypeId Expected, BoundList *Variables) {
  switch (Nodes.kind(Node)) {
  case Kind::Constant:
    constant(Node, Expected, Variables);
    return true;
  case Kind::Tuple:
    return tuple(Node, Expected, Variables);
  case Kind::Construct:
    return construct(Node, Expected, Variables);
  case Kind::Tag:
    return tag(Node, Expected, Variables);
  case Kind::List:
    return list(Node, Expected, Variables);
  case Kind::Array:
    // An array with elements is mutable state.
    uniform(Node, Env.Builtin.Array, Expected, Variables);
    return Nodes.children(Node).empty();
  case Kind::Lazy:
    return uniform(Node, Env.Builtin.Lazy, Expected, Variables);
  case Kind::Record:
    return record(Node, Expected, Variables);
  default:
    llvm_unreachable("neither an expression nor a pattern");
  }
}

bool Generator::part(SyntaxId Node, TypeId Expected, BoundList *Variables,
                     bool IsArgument) {
  if (!Variables)
    return IsArgument ? argument(Node, Expected) : expression(Node, Expected);
  pattern(Node, Expected, *Variables);
  return true;
}

/// The parts of something that is wrong still have constraints of their own.
bool Generator::untyped(ArrayRef<SyntaxId> Parts, BoundList *Variables) {
  for (SyntaxId Each : Parts)
    part(Each, B.fresh(), Variables, /*IsArgument=*/false);
  return true;
}

// [[(a, b) : T]] = ∃X Y. X * Y = T ∧ [[a : X]] ∧ [[b : Y]]
bool Generator::tuple(SyntaxId Node, TypeId Expected, BoundList *Variables) {
  ArrayRef<SyntaxId> Parts = Nodes.children(Node);
  ShapeId Known = known(Expected);
  bool IsKnown = Known && Types[Known].Is == Shape::Tuple &&
                 Types[Known].Parts.Size == Parts.size();
  auto KnownPart = [&](size_t I) {
    return IsKnown ? Types.part(Known, I) : ShapeId();
  };
  TypeList Components;
  size_t Atoms =
      Env.WithHints || Variables ? 0 : addAtoms(Parts, KnownPart, Components);
  for (size_t I = Atoms; I < Parts.size(); ++I)
    know(Components.emplace_back(B.fresh()), KnownPart(I));
  has(Node, B.tuple(Components), Expected);
  bool AreValues = true, AreArguments = Node == SoleArgument;
  for (size_t I = Atoms; I < Parts.size(); ++I)
    AreValues &= part(Parts[I], Components[I], Variables, AreArguments);
  return AreValues;
}

// [[ [|a; b|] : T]] = ∃X. X array = T ∧ [[a : X]] ∧ [[b : X]]
bool Generator::uniform(SyntaxId Node, DeclId Container, TypeId Expected,
                        BoundList *Variables) {
  Instance Whole = instance(Container, Expected, Node);
  if (Whole.Known)
    know(Whole.Parameters.front(), Types.part(Whole.Known, 0));
  bool AreValues = true;
  for (SyntaxId Each : Nodes.children(Node))
    AreValues &=
        part(Each, Whole.Parameters.front(), Variables, /*IsArgument=*/false);
  return AreValues;
}

/// ∃X1...Xn. (X1, ..., Xn) Owner = T
Generator::Instance Generator::instance(DeclId Owner, TypeId Expected,
                                        SyntaxId Node) {
  Instance Made{Owner, Emit.fresh(Types[Owner].arity())};
  if (ShapeId Known = known(Expected);
      Known && Types.head(Known) == Types.head(Owner))
    Made.Known = Known;
  has(Node, Emit.apply(Owner, Made.Parameters), Expected);
  return Made;
}

/// The type of an argument or a field.
TypeId Generator::partOf(const Instance &Whole, Template Declared) {
  Reachable.add(Declared.Body);
  TypeId Type = Emit.instantiate(Declared, Whole.Parameters);
  know(Type, knownPart(Whole, Declared));
  return Type;
}

ShapeId Generator::knownPart(const Instance &Whole, Template Declared) {
  if (!Whole.Known || Whole.Parameters.empty() ||
      Types.weigh(Declared.Body).Nodes > TypeTable::LargestInlineTemplate)
    return Declared.Body;
  SmallVector<ShapeId, 4> Arguments(Types.parts(Whole.Known).begin(),
                                    Types.parts(Whole.Known).end());
  return Types.substitute(Declared.Body, Arguments);
}

MemberUse Generator::constructorUse(SyntaxId Node, bool IsPattern) const {
  auto [Path, Argument] = Nodes.parts<2>(Node);
  MemberUse Use{Space::Constructor,
                IsPattern ? MemberUse::Matches : MemberUse::Builds,
                {Nodes.name(Path)}};
  if (!Argument)
    return Use;
  // A pattern may annotate all the arguments at once.
  if (IsPattern && Nodes.kind(Argument) == Kind::Annotated)
    Argument = Nodes.children(Argument).front();
  Use.Given = Nodes.kind(Argument) == Kind::Wildcard ? MemberUse::AnyNumber
              : Nodes.kind(Argument) == Kind::Tuple ? Nodes[Argument].ChildCount
                                                    : 1;
  return Use;
}

// For C of U1 * ... * Un in the type (a1, ..., ak) t:
// [[C (e1, ..., en) : T]] = ∃a1...ak. (a1, ..., ak) t = T ∧ each [[ei : Ui]]
bool Generator::construct(SyntaxId Node, TypeId Expected,
                          BoundList *Variables) {
  auto [Path, Argument] = Nodes.parts<2>(Node);
  ArrayRef<SyntaxId> Given = Nodes.children(Node).drop_front();
  Candidates Among = Members.constructor(Path, known(Expected));
  MemberUse Use = constructorUse(Node, Variables);
  if (!Among.areSettled()) {
    TypeId Taken = Members.choose(Among, Use, Expected, origin(Node)).front();
    if (OpenAliases > 0)
      InAlias[Node].Among = std::move(Among);
    ChosenPatterns += Variables != nullptr;
    SoleArgument = Argument;
    return !Argument || part(Argument, Taken, Variables);
  }
  if (!Among.Default || !Members.check(Use, Among.Default, Nodes.at(Node)))
    return untyped(Argument && Nodes.kind(Argument) == Kind::Tuple
                       ? Nodes.children(Argument)
                       : Given,
                   Variables);

  ConstructorDecl Chosen =
      Types.Constructors[Among.Default.Constructor.index()];
  uint32_t Arity = Chosen.Arguments.Size;
  auto Declared = [&](uint32_t I) { return Types.argument(Chosen, I); };
  Instance Whole = instance(Chosen.Owner, Expected, Node);
  Matched *Remembered = Chosen.IsPrivate ? nullptr : remember(Node, Whole);
  if (Arity > 1 && Nodes.kind(Argument) == Kind::Tuple)
    Given = Nodes.children(Argument);
  if (Given.size() != Arity) {
    // `C _`, or all the arguments under one annotation.
    TypeList All;
    for (uint32_t I = 0; I < Arity; ++I) {
      if (Nodes.kind(Argument) != Kind::Wildcard)
        All.push_back(partOf(Whole, Declared(I)));
      if (Remembered)
        for (uint32_t Parameter : Types.parametersIn(Declared(I)))
          Remembered->Kept[Parameter] = true;
    }
    return Nodes.kind(Argument) == Kind::Wildcard ||
           part(Argument, B.tuple(All), Variables);
  }

  if (Types.inlineRecordOf(Chosen) && !Variables) {
    SoleArgument = Argument;
    // A variable that a `case` has typed may be such a record without showing
    // it.
    const ValueDecl *Named = peekValue(Argument);
    bool MayBeOwn = Named ? isInlineRecord(Named->Known) ||
                                (Named->Written && ChosenPatterns > 0)
                          : Nodes.kind(Argument) == Kind::Variable;
    if (Nodes.kind(Argument) != Kind::Record && !MayBeOwn)
      Names.illTyped(Nodes.at(Argument),
                     "the constructor " + Names.quotedName(Path) +
                         " has a record of its own, which must be written "
                         "here, or be a variable of its pattern");
  }
  bool AreValues = true;
  for (uint32_t I = 0; I < Arity; ++I) {
    if (Remembered)
      Remembered->Parts.push_back({Given[I], Declared(I)});
    else if (Nodes.kind(Given[I]) == Kind::Wildcard)
      continue;
    AreValues &= part(Given[I], partOf(Whole, Declared(I)), Variables);
  }
  return AreValues;
}

// [[ [a; b] : T]] = [[a :: b :: [] : T]], with whatever `::` and `[]` are
// meant. For the usual ones that is ∃X. X list = T ∧ [[a : X]] ∧ [[b : X]].
bool Generator::list(SyntaxId Node, TypeId Expected, BoundList *Variables) {
  Env.Using = Nodes.at(Node);
  if (!Variables)
    adviseOnList(Node);
  bool AreValues = true;
  Candidates Cons = Members.constructor(Env.Words.Cons, known(Expected));
  if (Cons.areSettled() && Types.head(Cons.Default.Owner) == Env.Builtin.List) {
    SymbolId Own =
        Types.memberOf(Env.Builtin.List, {Space::Constructor, Env.Words.Cons});
    Template Head = Types.argument(Types.Constructors[Own.index()], 0);
    Instance Whole = instance(Env.Builtin.List, Expected, Node);
    Matched *Remembered = remember(Node, Whole);
    TypeId Element = partOf(Whole, Head);
    for (SyntaxId Each : Nodes.children(Node)) {
      if (Remembered)
        Remembered->Parts.push_back({Each, Head});
      AreValues &= part(Each, Element, Variables);
    }
    return AreValues;
  }

  if (Cons.areSettled() &&
      Types.Constructors[Cons.Default.Constructor.index()].Arguments.Size !=
          2) {
    Names.illTyped(
        Nodes.at(Node),
        "the constructor '::' in scope does not take a head and a tail");
    return untyped(Nodes.children(Node), Variables);
  }
  auto Take = [&](NameId Name, uint32_t Given) {
    MemberUse Use{Space::Constructor,
                  Variables ? MemberUse::Matches : MemberUse::Builds,
                  {Name},
                  Given};
    return Members
        .choose(Members.constructor(Name, known(Expected)), Use, Expected,
                origin(Node))
        .front();
  };
  for (SyntaxId Each : Nodes.children(Node)) {
    TypeId Taken = Take(Env.Words.Cons, 2), Element = B.fresh();
    Expected = B.fresh();
    has(Node, B.tuple({Element, Expected}), Taken);
    AreValues &= part(Each, Element, Variables);
  }
  Take(Env.Words.Nil, 0);
  return AreValues;
}

} // namespace prenex::ml
