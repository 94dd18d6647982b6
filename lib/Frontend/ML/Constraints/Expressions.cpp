//===- Expressions.cpp - The constraints of expressions -------------------===//

#include "Frontend/ML/Constraints/Generator.h"
#include "Frontend/ML/Syntax/Formats.h"
#include "Frontend/ML/Types/Declarations.h"

using namespace llvm;

namespace prenex::ml {

using BT = BuiltinTypes;

bool Generator::expression(SyntaxId E, TypeId Expected, Place Where) {
  return Report.nested(Nodes.at(E), [&] {
    return !Report.hasRefused() && expressionHere(E, Expected, Where);
  });
}

bool Generator::expressionHere(SyntaxId E, TypeId Expected, Place Where) {
  ArrayRef<SyntaxId> Parts = Nodes.children(E);
  switch (Nodes.kind(E)) {
  case Kind::Variable:
    variable(E, Expected);
    return true;
  case Kind::Apply:
    return apply(E, Expected);
  case Kind::Fun:
  case Kind::Function:
    function(E, Expected, Where);
    return true;
  case Kind::NewType:
    return abstractOver(Parts.drop_back(), Nodes.at(E), Expected,
                        [&](ArrayRef<TypeId>, TypeId Inner) {
                          return expression(Parts.back(), Inner, Place::Last);
                        });
  case Kind::Match:
    return match(E, Expected, Where);
  case Kind::Try:
    Expected = B.share(Expected);
    expression(Parts.front(), Expected);
    cases(Parts.drop_front(), builtin(&BT::Exn), Expected, Where);
    return false;
  case Kind::Let: {
    LocalScope Scope(*this, Where);
    Scope.beforeBinder();
    bool BindsValues = let(Parts[0]);
    return expression(Parts[1], Expected, Place::Last) && BindsValues;
  }
  case Kind::LetException: {
    LocalScope Scope(*this, Where);
    declareException(Names, Parts[0]);
    expression(Parts[1], Expected, Where);
    return false;
  }
  case Kind::LocalOpen: {
    LocalScope Scope(*this, Where);
    Names.open(Parts[0]);
    return expression(Parts[1], Expected, Where);
  }
  case Kind::Annotated:
    return annotated(E, Expected);
  case Kind::GetField:
  case Kind::SetField:
    return field(E, Expected);
  case Kind::If:
    return conditional(E, Expected, Where);
  case Kind::Sequence:
    return sequence(E, Expected, Where);
  case Kind::While:
    has(E, builtin(&BT::Unit), Expected);
    expression(Parts[0], builtin(&BT::Bool));
    expression(Parts[1], B.fresh(), Where);
    return false;
  case Kind::For:
    forLoop(E, Expected, Where);
    return false;
  case Kind::Assert:
    return assertion(E, Expected);
  default:
    return data(
        E, Expected,
        [&](SyntaxId Part, TypeId Type) { return expression(Part, Type); },
        /*IsPattern=*/false);
  }
}

// [[x : T]] = x ⪯ T
void Generator::variable(SyntaxId E, TypeId Expected) {
  std::optional<ModuleId> Within = Names.qualifier(E);
  if (!Within)
    return;
  SymbolId Is = Names.lookup(*Within, Space::Value, E);
  if (!Is)
    unboundValue(E, *Within, Expected);
  else if (!Names.isOmitted(Is, *Within, E))
    B.inst(Env.nameToUse(Env.Values[Is.index()]), Expected, origin(E));
}

/// The solver reports an unbound name. But the document may have a binding
/// under the same name, from another module of the same path.
void Generator::unboundValue(SyntaxId E, ModuleId Within, TypeId Expected) {
  constexpr size_t NearestDefinitions = 16;
  NameId Written =
      Env.qualified(Within ? Env.Scope.path(Within) : "", Nodes.name(E));
  if (Within && Env.isTaken(Written)) {
    Names.find(Within, Space::Value, E);
    return;
  }
  Env.claim(Written);
  std::string Advice = Names.advice(Within, Space::Value, Nodes.name(E));
  if (!Within &&
      is_contained(ArrayRef<NameId>(BeingDefined).take_back(NearestDefinitions),
                   Nodes.name(E)))
    Advice = "a definition can refer to itself only after 'let rec'";
  B.inst(Written, Expected,
         {Nodes.at(E),
          B.hints({.Note = Advice.empty() ? NameId() : B.name(Advice)})});
}

/// What \p E names, if it is a variable that is bound. Reports nothing.
std::optional<ValueDecl> Generator::peekValue(SyntaxId E) {
  if (Nodes.kind(E) != Kind::Variable)
    return std::nullopt;
  auto IsKnown = [](SymbolId Is) { return Is && Is != Omitted; };
  ModuleId Within;
  for (SyntaxId Step : Nodes.children(E)) {
    SymbolId Module = Env.Scope.lookup(Within, Space::Module, Nodes.name(Step));
    if (!IsKnown(Module))
      return std::nullopt;
    Within = ModuleId(Module.index());
  }
  SymbolId Is = Env.Scope.lookup(Within, Space::Value, Nodes.name(E));
  if (!IsKnown(Is))
    return std::nullopt;
  ValueDecl Value = Env.Values[Is.index()];
  if (Value.Library)
    Value.Special = Env.library(Value.Library).Special;
  return Value;
}

bool Generator::apply(SyntaxId E, TypeId Expected) {
  SyntaxId Function = Nodes.children(E).front();
  ArrayRef<SyntaxId> Arguments = Nodes.children(E).drop_front();
  ValueDecl Callee = peekValue(Function).value_or(ValueDecl());

  // OCaml reads `f @@ x` and `x |> f` as `f x`, which matters when f is `raise`
  // or takes a format.
  if (Arguments.size() == 2 && (Callee.Special == Primitive::Apply ||
                                Callee.Special == Primitive::ReverseApply)) {
    bool IsReversed = Callee.Special == Primitive::ReverseApply;
    if (std::optional<ValueDecl> Direct = peekValue(Arguments[IsReversed])) {
      Callee = *Direct;
      Function = Arguments[IsReversed];
      Arguments = Arguments.slice(!IsReversed, 1);
    }
  }
  bool ArgumentsAreValues =
      call(E, Function, Arguments, Expected,
           Callee.Library ? Env.library(Callee.Library).Type.Body : ShapeId());
  return Callee.Special == Primitive::Raise && Arguments.size() == 1 &&
         ArgumentsAreValues;
}

// [[f e1 ... en : T]] = ∃X1...Xn R. [[f : X1 -> ... -> Xn -> R]]
//                                   ∧ [[e1 : X1]] ∧ ... ∧ [[en : Xn]] ∧ R = T
// The last equation is kept apart so that a result of the wrong type is an
// error at the application, and not at f.
bool Generator::call(SyntaxId E, SyntaxId Function,
                     ArrayRef<SyntaxId> Arguments, TypeId Expected,
                     ShapeId Declared) {
  TypeList Parameters = Types.freshParameters(Arguments.size());
  TypeId Result = B.fresh();
  expression(Function, B.arrows(Parameters, Result));
  bool AreValues = true;
  for (auto [Argument, Type] : zip(Arguments, Parameters)) {
    bool IsDeclared = Declared && Types[Declared].Is == Shape::Arrow;
    AreValues &= checkedAgainst(
        Argument, Type, IsDeclared ? Types.parts(Declared)[0] : ShapeId());
    Declared = IsDeclared ? Types.parts(Declared)[1] : ShapeId();
  }
  has(E, Result, Expected);
  return AreValues;
}

/// Like expression(), where the type is \p Declared, if that is not none: a
/// string literal is a format if a format is declared.
bool Generator::checkedAgainst(SyntaxId E, TypeId Expected, ShapeId Declared) {
  if (!Declared || Nodes.kind(E) != Kind::Constant ||
      Nodes[E].Flag != static_cast<uint8_t>(LiteralKind::String) ||
      Types.head(Declared) != Types.Format)
    return expression(E, Expected);
  format(E, Expected);
  return true;
}

// [["%d%a" : T]] = ∃B C D F X.
//     (int -> (B -> X -> C) -> X -> F, B, C, D, D, F) format6 = T
void Generator::format(SyntaxId E, TypeId Expected) {
  Format Read = readFormat(stringValue(Report.text(Nodes.at(E))));
  if (!Read.Unsupported.empty())
    return Report.unsupported(
        Nodes.at(E), "the conversion " + Read.Unsupported + " in a format");
  if (!Read.Invalid.empty())
    return Names.illTyped(Nodes.at(E),
                          quoted(Read.Invalid) +
                              " is not a valid conversion in a format");
  TypeId Channel = B.fresh(), Printed = B.fresh(), Reader = B.fresh();
  TypeId Result = B.fresh();
  TypeList Parameters;
  for (const FormatArgument &Argument : Read.Arguments) {
    if (const auto *Literal = std::get_if<LiteralKind>(&Argument)) {
      Parameters.push_back(literalType(*Literal));
    } else if (std::holds_alternative<Boolean>(Argument)) {
      Parameters.push_back(builtin(&BT::Bool));
    } else if (std::get<Printer>(Argument) == Printer::Alone) {
      Parameters.push_back(B.arrow(Channel, Printed));
    } else {
      TypeId Value = B.fresh();
      Parameters.append({B.arrows({Channel, Value}, Printed), Value});
    }
  }
  has(E,
      Types.apply(Types.Format, {B.arrows(Parameters, Result), Channel, Printed,
                                 Reader, Reader, Result}),
      Expected);
}

// [[fun p -> e : T]] = ∃X Y. X -> Y = T ∧ [[p : X]] ∧ def vars(p) in [[e : Y]]
void Generator::function(SyntaxId E, TypeId Expected, Place Where) {
  ArrayRef<SyntaxId> Parts = Nodes.children(E);
  bool HasCases = Nodes.kind(E) == Kind::Function;
  TypeList Parameters = Types.freshParameters(HasCases ? 1 : Parts.size() - 1);
  TypeId Result = B.fresh();
  has(E, B.arrows(Parameters, Result), Expected);
  if (HasCases) {
    cases(Parts, Parameters.front(), Result, Where);
    return;
  }
  LocalScope Scope(*this, Where);
  for (auto [Pattern, Type] : zip(Parts, Parameters))
    bindPattern(Pattern, Type, Scope);
  expression(Parts.back(), Result, Scope.last());
}

// [[if c then a else b : T]] = [[c : bool]] ∧ [[a : T]] ∧ [[b : T]]
// [[if c then a : T]]        = [[c : bool]] ∧ [[a : unit]] ∧ unit = T
bool Generator::conditional(SyntaxId E, TypeId Expected, Place Where) {
  auto [Condition, Then, Else] = Nodes.parts<3>(E);
  expression(Condition, builtin(&BT::Bool));
  if (!Else) {
    TypeId Branch = B.fresh();
    bool IsValue = expression(Then, Branch);
    NameId Reason =
        B.name("this 'if' has no 'else', so its branch must be of type unit");
    B.eq(Branch, builtin(&BT::Unit),
         {Nodes.at(Then), B.hints({.Note = Reason})});
    has(E, builtin(&BT::Unit), Expected);
    return IsValue;
  }
  Expected = B.share(Expected);
  bool IsValue = expression(Then, Expected);
  return expression(Else, Expected, Where) && IsValue;
}

// [[a; b : T]] = ∃X. [[a : X]] ∧ [[b : T]]
bool Generator::sequence(SyntaxId E, TypeId Expected, Place Where) {
  for (SyntaxId Step : Nodes.children(E).drop_back())
    expression(Step, B.fresh());
  return expression(Nodes.children(E).back(), Expected, Where);
}

// [[for i = a to b do e done : T]] =
//     unit = T ∧ [[a : int]] ∧ [[b : int]] ∧ def i : int in ∃X. [[e : X]]
void Generator::forLoop(SyntaxId E, TypeId Expected, Place Where) {
  auto [Index, First, Last, Body] = Nodes.parts<4>(E);
  has(E, builtin(&BT::Unit), Expected);
  expression(First, builtin(&BT::Int));
  expression(Last, builtin(&BT::Int));
  if (Nodes.kind(Index) != Kind::Binder && Nodes.kind(Index) != Kind::Wildcard)
    Names.illTyped(Nodes.at(Index), "the index of a loop is a variable or '_'");
  LocalScope Scope(*this, Where);
  bindPattern(Index, builtin(&BT::Int), Scope);
  expression(Body, B.fresh(), Scope.last());
}

// [[assert c : T]] = [[c : bool]] ∧ unit = T, but `assert false` has any type
bool Generator::assertion(SyntaxId E, TypeId Expected) {
  auto [Condition] = Nodes.parts<1>(E);
  bool IsValue = expression(Condition, builtin(&BT::Bool));
  bool IsFalse =
      Nodes.kind(Condition) == Kind::Construct &&
      Nodes.name(Nodes.children(Condition).front()) == Env.Words.False;
  has(E, IsFalse ? B.fresh() : builtin(&BT::Unit), Expected);
  return IsValue;
}

} // namespace prenex::ml
