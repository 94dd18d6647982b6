//===- Matches.cpp - The constraints of cases -----------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {

// [[p when g -> e]] = [[p : M]] ∧ def vars(p) in [[g : bool]] ∧ [[e : T]]
bool Generator::cases(ArrayRef<SyntaxId> Cases, TypeId Matched, TypeId Expected,
                      Place Where, bool MayCatch) {
  bool AreValues = true;
  for (SyntaxId Case : Cases) {
    LocalScope Scope(*this, Case == Cases.back() ? Where : Place::Middle);
    bindPattern(Nodes.children(Case).front(), Matched, Scope, MayCatch);
    AreValues &= guardAndBody(Case, Expected, Scope.last());
  }
  return AreValues;
}

bool Generator::guardAndBody(SyntaxId Case, TypeId Expected, Place Where) {
  auto [Pattern, Guard, Body] = Nodes.parts<3>(Case);
  bool IsValue = !Guard || expression(Guard, builtin(&BuiltinTypes::Bool));
  return expression(Body, Expected, Where) && IsValue &&
         !contains(Pattern, Kind::ExceptionPattern);
}

/// Whether \p E has only one type, however it is bound.
bool Generator::isMonomorphic(SyntaxId E) {
  auto IsAtom = [&](SyntaxId Part) {
    std::optional<ValueDecl> Value = peekValue(Part);
    return Value ? Value->IsMonomorphic : Nodes.kind(Part) == Kind::Constant;
  };
  return Nodes.kind(E) == Kind::Tuple ? all_of(Nodes.children(E), IsAtom)
                                      : IsAtom(E);
}

// `match` generalizes what it matches, as `let` does. Mostly that changes
// nothing, and then: [[match e with cases : T]] = ∃M. [[e : M]] ∧ [[cases]]
bool Generator::match(SyntaxId E, TypeId Expected, Place Where) {
  SyntaxId Scrutinee = Nodes.children(E).front();
  ArrayRef<SyntaxId> Cases = Nodes.children(E).drop_front();
  Expected = B.share(Expected);
  if (!isMonomorphic(Scrutinee) && any_of(Cases, [&](SyntaxId Case) {
        return contains(Nodes.children(Case).front(), Kind::Binder);
      }))
    return polymorphicMatch(E, Expected, Where);
  TypeId Matched = B.fresh();
  bool IsValue = expression(Scrutinee, Matched);
  return cases(Cases, Matched, Expected, Where, /*MayCatch=*/true) && IsValue;
}

// let m : ∀X[[[e : X]]].X in
// let vars(p1) ... vars(pn) : ∀M[m ⪯ M ∧ [[p1 : M]] ∧ ... ∧ [[pn : M]]] in
// the guards and the bodies
//
// One `let` binds the variables of all cases, so they are numbered: x#1.
bool Generator::polymorphicMatch(SyntaxId E, TypeId Expected, Place Where) {
  SyntaxId Scrutinee = Nodes.children(E).front();
  ArrayRef<SyntaxId> Cases = Nodes.children(E).drop_front();
  LocalScope Scope(*this, Where);
  Scope.beforeBinder();

  NameId Subject = B.name("(matched)");
  B.beginLet();
  TypeId Own = B.fresh();
  bool IsValue = expression(Scrutinee, Own, Place::Last);
  B.endLet(Binding{Subject, Own},
           IsValue ? Generalize::All : Generalize::Covariant);

  B.beginLet();
  TypeId Matched = B.fresh();
  B.inst(Subject, Matched);
  std::vector<BoundList> Variables(Cases.size());
  SmallVector<Binding> Bindings;
  for (auto [Case, OfCase] : zip(Cases, Variables)) {
    pattern(Nodes.children(Case).front(), Matched, OfCase, /*MayCatch=*/true);
    checkDistinct(OfCase);
    for (auto [Binder, Type] : OfCase)
      Bindings.push_back(
          {B.name((B.text(Env.qualified("", Nodes.name(Binder))) + "#" +
                   Twine(++RenamedVariables))
                      .str()),
           Type, Nodes.at(Binder)});
  }
  B.endLet(Bindings);

  const Binding *Next = Bindings.begin();
  for (auto [Case, OfCase] : zip(Cases, Variables)) {
    LocalScope OfThisCase(*this, Place::Last);
    for (const Bound &Each : OfCase)
      Env.Scope.bind(Space::Value, Nodes.name(Each.Binder),
                     Env.addValue({Next++->Name}));
    IsValue &= guardAndBody(Case, Expected,
                            Case == Cases.back() ? Place::Last : Place::Middle);
  }
  return IsValue;
}

} // namespace prenex::ml
