//===- Data.cpp - Forms that are both expressions and patterns ------------===//
//
// A tuple or a constructor gives the same constraint whether it builds a value
// or takes one apart. Only the rule for its parts differs.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// OCaml reads the magnitude, so the smallest integer can be written; and in
/// other bases than ten, a literal may also use the sign bit.
bool fitsItsType(StringRef Text, LiteralKind Literal) {
  Text = Text.drop_until(isDigit).take_while(
      [](char C) { return isAlnum(C) || C == '_'; });
  if (Literal != LiteralKind::Int)
    Text = Text.drop_back();
  std::string Digits = Text.lower();
  std::erase(Digits, '_');
  bool IsDecimal = all_of(Digits, isDigit);
  unsigned Bits = Literal == LiteralKind::Int     ? 63
                  : Literal == LiteralKind::Int32 ? 32
                                                  : 64;
  uint64_t Value = 0;
  return !StringRef(Digits).getAsInteger(IsDecimal ? 10 : 0, Value) &&
         (IsDecimal ? Value <= uint64_t{1} << (Bits - 1)
                    : Value >> (Bits - 1) <= 1);
}

} // namespace

bool Generator::data(SyntaxId Node, TypeId Expected, PartRule Part,
                     bool IsPattern) {
  switch (Nodes.kind(Node)) {
  case Kind::Constant:
    constant(Node, Expected);
    return true;
  case Kind::Tuple:
    return tuple(Node, Expected, Part);
  case Kind::Construct:
    return construct(Node, Expected, Part, IsPattern);
  case Kind::List:
    return list(Node, Expected, Part);
  case Kind::Array:
    // An array with elements is mutable state.
    uniform(Node, Env.Builtin.Array, Expected, Part);
    return Nodes.children(Node).empty();
  case Kind::Lazy:
    return uniform(Node, Env.Builtin.Lazy, Expected, Part);
  case Kind::Record:
    return record(Node, Expected, Part, IsPattern);
  default:
    llvm_unreachable("neither an expression nor a pattern");
  }
}

TypeId Generator::literalType(LiteralKind Literal) {
  using BT = BuiltinTypes;
  static constexpr std::array Builtins = {
      &BT::Int,   &BT::Int32, &BT::Int64, &BT::Nativeint,
      &BT::Float, &BT::Char,  &BT::String};
  return builtin(Builtins[static_cast<size_t>(Literal)]);
}

// [[1 : T]] = int = T
void Generator::constant(SyntaxId Node, TypeId Expected) {
  constexpr uint32_t LongestThatAlwaysFits = 9;
  auto Literal = static_cast<LiteralKind>(Nodes[Node].Flag);
  Span At = Nodes.at(Node);
  if (Literal == LiteralKind::UnknownSuffix)
    return Names.illTyped(At, "this number has an unknown suffix");
  if (Literal < LiteralKind::Float && At.size() > LongestThatAlwaysFits &&
      !fitsItsType(Report.text(At), Literal))
    Names.illTyped(At, "this integer is too large for its type");
  has(Node, literalType(Literal), Expected);
}

// [[(a, b) : T]] = ∃X Y. X * Y = T ∧ [[a : X]] ∧ [[b : Y]]
bool Generator::tuple(SyntaxId Node, TypeId Expected, PartRule Part) {
  TypeList Components = Types.freshParameters(Nodes.children(Node).size());
  has(Node, B.tuple(Components), Expected);
  bool AreValues = true;
  for (auto [Each, Type] : zip(Nodes.children(Node), Components))
    AreValues &= Part(Each, Type);
  return AreValues;
}

// [[ [|a; b|] : T]] = ∃X. X array = T ∧ [[a : X]] ∧ [[b : X]]
bool Generator::uniform(SyntaxId Node, DeclId Container, TypeId Expected,
                        PartRule Part) {
  TypeId Element = instance(Container, Expected, Node).front();
  bool AreValues = true;
  for (SyntaxId Each : Nodes.children(Node))
    AreValues &= Part(Each, Element);
  return AreValues;
}

/// The parts of something that is wrong still have constraints of their own.
bool Generator::untyped(ArrayRef<SyntaxId> Parts, PartRule Part) {
  for (SyntaxId Each : Parts)
    Part(Each, B.fresh());
  return true;
}

/// ∃X1...Xn. (X1, ..., Xn) Owner = T
Generator::TypeList Generator::instance(DeclId Owner, TypeId Expected,
                                        SyntaxId Node) {
  TypeList Parameters = Types.freshParameters(Types[Owner].arity());
  has(Node, Types.apply(Owner, Parameters), Expected);
  return Parameters;
}

// For C of U1 * ... * Un in the type (a1, ..., ak) t:
// [[C (e1, ..., en) : T]] = ∃a1...ak. (a1, ..., ak) t = T ∧ each [[ei : Ui]]
bool Generator::construct(SyntaxId Node, TypeId Expected, PartRule Part,
                          bool IsPattern) {
  auto [Path, Argument] = Nodes.parts<2>(Node);
  ArrayRef<SyntaxId> Given = Nodes.children(Node).drop_front();
  std::optional<ModuleId> Within = Names.qualifier(Path);
  SymbolId Is =
      Within ? Names.find(*Within, Space::Constructor, Path) : SymbolId();
  if (!Is)
    return untyped(Given, Part);
  ConstructorDecl Chosen = Types.Constructors[Is.index()];
  std::vector<Note> Rivals =
      noteRivals(*Within, Space::Constructor, Nodes.name(Path), Chosen.Owner);

  uint32_t Arity = Chosen.Arguments.Size;
  if (Argument && Arity > 1 && Nodes.kind(Argument) == Kind::Tuple)
    Given = Nodes.children(Argument);
  // `C _` matches whatever arguments there are.
  bool IgnoresAll =
      IsPattern && Argument && Nodes.kind(Argument) == Kind::Wildcard;
  if (!IgnoresAll && Given.size() != Arity) {
    Names.illTyped(Nodes.at(Node),
                   "the constructor " + Names.quotedName(Path) + " takes " +
                       counted(Arity, "argument") + ", but is given " +
                       Twine(Given.size()),
                   Rivals);
    return untyped(Given, Part);
  }

  TypeList Parameters = instance(Chosen.Owner, Expected, Node);
  Matched *Remembered = remember(Node, Chosen.Owner, Parameters);
  bool AreValues = true;
  for (uint32_t I = 0; I < Arity && (!IgnoresAll || Remembered); ++I) {
    Template Declared = Types.Arguments[Chosen.Arguments.First + I];
    if (IgnoresAll) {
      for (uint32_t Parameter : Types.parametersIn(Declared))
        Remembered->Kept[Parameter] = true;
      continue;
    }
    if (Remembered)
      Remembered->Parts.push_back({Given[I], Declared});
    AreValues &= Part(Given[I], Types.instantiate(Declared, Parameters));
  }
  return AreValues;
}

// [[ [a; b] : T]] = [[a :: b :: [] : T]], with whatever `::` and `[]` are in
// scope. For the usual ones that is ∃X. X list = T ∧ [[a : X]] ∧ [[b : X]].
bool Generator::list(SyntaxId Node, TypeId Expected, PartRule Part) {
  auto Find = [&](NameId Name) {
    return Types
        .Constructors[Env.Scope.lookup({}, Space::Constructor, Name).index()];
  };
  ConstructorDecl Cons = Find(Env.Words.Cons), Nil = Find(Env.Words.Nil);
  ArrayRef<SyntaxId> Elements = Nodes.children(Node);
  if (Cons.Arguments.Size != 2 || Nil.Arguments.Size != 0) {
    Names.illTyped(Nodes.at(Node), "the constructors '::' and '[]' in scope do "
                                   "not take the arguments of a list");
    return untyped(Elements, Part);
  }
  noteRivals({}, Space::Constructor, Env.Words.Cons, Cons.Owner);
  Template Head = Types.Arguments[Cons.Arguments.First];
  Template Tail = Types.Arguments[Cons.Arguments.First + 1];
  bool IsUsual = Types.head(Cons.Owner) == Env.Builtin.List &&
                 Types.head(Nil.Owner) == Env.Builtin.List;

  TypeList Parameters = instance(Cons.Owner, Expected, Node);
  Matched *Remembered =
      IsUsual ? remember(Node, Cons.Owner, Parameters) : nullptr;
  bool AreValues = true;
  for (SyntaxId Each : Elements) {
    if (Remembered)
      Remembered->Parts.push_back({Each, Head});
    AreValues &= Part(Each, Types.instantiate(Head, Parameters));
    if (!IsUsual)
      Parameters = instance(Each == Elements.back() ? Nil.Owner : Cons.Owner,
                            Types.instantiate(Tail, Parameters), Node);
  }
  return AreValues;
}

DeclId Generator::ownerOf(Space In, SymbolId Member) {
  return In == Space::Field ? Types.Fields[Member.index()].Owner
                            : Types.Constructors[Member.index()].Owner;
}

/// Where other types have a member of this name too, OCaml may choose one of
/// them by the expected type. A clash between those types gets a note that
/// says so. The notes are also returned, for errors that we find ourselves.
std::vector<Note> Generator::noteRivals(ModuleId Within, Space In, NameId Name,
                                        DeclId Chosen) {
  constexpr unsigned MostLookedAt = 8;
  std::vector<Note> Notes;
  unsigned LookedAt = 0;
  Env.Scope.visit(Within, In, Name, [&](SymbolId Other) {
    DeclId Owner = ownerOf(In, Other);
    DeclId Mine = Owner == Chosen ? DeclId() : Types.head(Chosen);
    DeclId Rival = Mine ? Types.head(Owner) : DeclId();
    if (Rival && Rival != Mine) {
      // The rival is named first, as it was declared first.
      std::string Theirs = Types.writtenName(Rival),
                  Ours = Types.writtenName(Mine);
      Notes.push_back(
          {"both " + Theirs + " and " + Ours + " have a " +
           (In == Space::Field ? "field " : "constructor ") +
           quoted(B.text(Name)) +
           "; OCaml may choose by the expected type, but here it is that of " +
           Ours + ": rename one of them, or qualify it with its module"});
      if (NotedRivals.insert({Name, Mine, Rival}).second)
        B.addClashNote(Theirs, Ours, Notes.back().Message);
    }
    return ++LookedAt == MostLookedAt;
  });
  return Notes;
}

} // namespace prenex::ml
