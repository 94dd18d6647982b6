//===- Expressions.cpp - The constraints of expressions -------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "Frontend/ML/Types/Declarations.h"
#include "Frontend/ML/Units/SourceMapper.h"

using namespace llvm;

namespace prenex::ml {

using BT = BuiltinTypes;

bool Generator::expression(SyntaxId E, TypeId Expected, Place Where) {
  return Report.nested(Nodes.at(E), [&] {
    return !Report.hasRefused() && expressionHere(E, Expected, Where);
  });
}

bool Generator::expressionHere(SyntaxId E, TypeId Expected, Place Where) {
  if (LLVM_UNLIKELY(Env.Mapper))
    Env.Mapper->addExpression(Nodes, E, Expected);
  ArrayRef<SyntaxId> Parts = Nodes.children(E);
  switch (Nodes.kind(E)) {
  case Kind::Variable:
  case Kind::Apply:
  case Kind::GetField:
  case Kind::SetField:
  case Kind::Send:
  case Kind::Annotated: {
    Inferred Found = inferHere(E, Expected);
    checkStaysInside(Found, E == SoleArgument);
    return conclude(Found, Expected);
  }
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
    Expected = share(Expected);
    expression(Parts.front(), Expected);
    cases(Parts.drop_front(), exception(), Expected, Where);
    return false;
  case Kind::Let: {
    LocalScope Scope(*this, Where);
    Scope.beforeBinder();
    bool BindsValues = let(Parts[0]);
    return expression(Parts[1], Expected, Place::Last) && BindsValues;
  }
  case Kind::LetException:
  case Kind::LetModule:
  case Kind::LocalOpen:
    return localItem(E, Expected, Where);
  case Kind::Object:
    object(E, Expected);
    return true;
  case Kind::LetOperators:
    letOperators(E, Expected);
    return false;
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
    return data(E, Expected, nullptr);
  }
}

// [[fun p -> e : T]] = ∃X Y. X -> Y = T ∧ [[p : X]] ∧ def vars(p) in [[e : Y]]
void Generator::function(SyntaxId E, TypeId Expected, Place Where) {
  ArrayRef<SyntaxId> Parts = Nodes.children(E);
  bool HasCases = Nodes.kind(E) == Kind::Function;
  TypeList Parameters = Emit.fresh(HasCases ? 1 : Parts.size() - 1);
  TypeId Result = B.fresh(), Whole = Result;
  for (size_t I = Parameters.size(); I-- > 0;) {
    Reachable.addLabel(labelOf(Parts[I]));
    Whole = Emit.arrow(labelOf(Parts[I]), Parameters[I], Whole);
  }
  has(E, Whole, Expected);

  ShapeId Known = known(Expected);
  for (TypeId Parameter : Parameters) {
    bool IsArrow = Known && Types[Known].isArrow();
    know(Parameter, IsArrow ? Types.part(Known, 0) : ShapeId());
    Known = IsArrow ? withHead(Types.part(Known, 1)) : ShapeId();
  }
  know(Result, Known);

  if (HasCases) {
    cases(Parts, Parameters.front(), Result, Where);
    return;
  }
  LocalScope Scope(*this, Where);
  for (auto [Pattern, Type] : zip(Parts, Parameters))
    parameter(Pattern, Type, Scope);
  expression(Parts.back(), Result, Scope.last());
}

// [[?l:p : X]] = [[p : X option]]
// [[?l:(p = e) : X]] = [[p : X]] ∧ [[e : X]], where e does not see p
void Generator::parameter(SyntaxId P, TypeId Type, LocalScope &Scope) {
  if (Nodes.kind(P) != Kind::Labelled)
    return bindPatterns(P, {Type}, Scope);
  auto [Pattern, Default] = Nodes.parts<2>(P);
  if (!Default)
    return bindPatterns(
        Pattern, {labelOf(P).IsOptional ? builtin(&BT::Option, Type) : Type},
        Scope);
  bindPatterns(Pattern, {Type}, Scope, /*MayCatch=*/false, Default);
}

/// The type of all the branches of \p E. The equation T = T gives \p E a place
/// in the document, for blame and for the type at that place.
TypeId Generator::branching(SyntaxId E, TypeId Expected) {
  Expected = share(Expected);
  has(E, Expected, Expected);
  return Expected;
}

// [[if c then a else b : T]] = [[c : bool]] ∧ [[a : T]] ∧ [[b : T]]
// [[if c then a : T]]        = [[c : bool]] ∧ ∃X. [[a : X]] ∧ X = unit ∧ X = T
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
    has(E, Branch, Expected);
    return IsValue;
  }
  Expected = branching(E, Expected);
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
  bool IsName =
      Nodes.kind(Index) == Kind::Binder || Nodes.kind(Index) == Kind::Wildcard;
  if (!IsName)
    Names.illTyped(Nodes.at(Index), "the index of a loop is a variable or '_'");
  LocalScope Scope(*this, Where);
  bindPatterns(Index, {IsName ? builtin(&BT::Int) : B.fresh()}, Scope);
  expression(Body, B.fresh(), Scope.last());
}

// [[assert c : T]] = [[c : bool]] ∧ unit = T, but `assert false` has any type
bool Generator::assertion(SyntaxId E, TypeId Expected) {
  auto [Condition] = Nodes.parts<1>(E);
  bool IsValue = expression(Condition, builtin(&BT::Bool));
  Condition = withoutAnnotations(Condition);
  bool IsFalse =
      Nodes.kind(Condition) == Kind::Construct &&
      Nodes.name(Nodes.children(Condition).front()) == Env.Words.False;
  has(E, IsFalse ? B.fresh() : builtin(&BT::Unit), Expected);
  return IsValue;
}

// [[let* p = a and* q = b in e]] is as ( let* ) (( and* ) a b) (fun (p, q) ->
// e)
void Generator::letOperators(SyntaxId E, TypeId Expected) {
  ArrayRef<SyntaxId> Bindings = Nodes.children(E).drop_back();
  auto Part = [&](size_t Binding, size_t Which) {
    return Nodes.children(Bindings[Binding])[Which];
  };
  TypeList Values = Emit.fresh(Bindings.size()),
           Matched = Emit.fresh(Bindings.size());
  TypeId Body = B.fresh(), Result = B.fresh();
  // The first of each list stands for all bindings up to the current one.
  expression(Part(0, 0),
             B.arrows({Values[0], B.arrow(Matched[0], Body)}, Result));
  for (size_t I = Bindings.size(); I-- > 1;) {
    TypeId Both = std::exchange(Values[0], B.fresh()),
           Pair = std::exchange(Matched[0], B.fresh());
    expression(Part(I, 0), B.arrows({Values[0], Values[I]}, Both));
    has(Bindings[I], B.tuple({Matched[0], Matched[I]}), Pair);
  }
  SmallVector<SyntaxId> Patterns;
  for (size_t I = 0; I < Bindings.size(); ++I) {
    Patterns.push_back(Part(I, 1));
    expression(Part(I, 2), Values[I]);
  }
  {
    LocalScope Scope(*this, Place::Middle);
    bindPatterns(Patterns, Matched, Scope);
    expression(Nodes.children(E).back(), Body, Scope.last());
  }
  has(E, Result, Expected);
}

/// For `let exception`, `let module` and `let open`.
bool Generator::localItem(SyntaxId E, TypeId Expected, Place Where) {
  SyntaxId Item = Nodes.children(E).front(), Body = Nodes.children(E).back();
  LocalScope Scope(*this, Where);
  if (Nodes.kind(Item) == Kind::Path) {
    Modules.openLocally(Item, Phrase.Home);
    return expression(Body, Expected, Where);
  }
  bool IsValue = false;
  Reachable.inExpression([&] {
    if (Nodes.kind(E) == Kind::LetException) {
      declareExtension(Names, Item, Phrase.Home);
    } else {
      Scope.beforeBinder();
      Definition Outer = std::exchange(Phrase, {});
      ++OpenLocalItems;
      IsValue = Nodes.kind(E) == Kind::LetModule
                    ? Modules.defineLocally(Item, Outer.Home)
                    : Modules.openLocally(Item, Outer.Home);
      --OpenLocalItems;
      Phrase = std::move(Outer);
    }
    IsValue &= expression(Body, Expected, Scope.last());
  });
  return IsValue;
}

} // namespace prenex::ml
