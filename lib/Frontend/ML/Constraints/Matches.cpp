//===- Matches.cpp - The constraints of cases -----------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {

// [[p when g -> e]] = [[p : M]] ∧ def vars(p) in [[g : bool]] ∧ [[e : T]]
// All patterns come first, so that each body knows what any of them shows.
bool Generator::cases(ArrayRef<SyntaxId> Cases, TypeId Matched, TypeId Expected,
                      Place Where, bool MayCatch) {
  auto PatternOf = [&](SyntaxId Case) { return Nodes.children(Case).front(); };
  if (Cases.size() == 1) {
    LocalScope Scope(*this, Where);
    bindPatterns(PatternOf(Cases.front()), {Matched}, Scope, MayCatch);
    return guardAndBody(Cases, Cases.front(), Expected, Scope.last());
  }
  if (any_of(Cases,
             [&](SyntaxId Case) { return mayGeneralize(PatternOf(Case)); })) {
    LocalScope Scope(*this, Where);
    Scope.beforeBinder();
    return generalizedCases(
        Cases, [&] { return Matched; }, /*IsMonomorphic=*/true, Expected,
        MayCatch);
  }

  SmallVector<BoundList, 4> Variables(Cases.size());
  for (auto [Case, OfCase] : zip(Cases, Variables)) {
    if (Cases.data() == Nested.Inner.data())
      remarkOnCase(PatternOf(Case));
    pattern(PatternOf(Case), Matched, OfCase, MayCatch);
    checkDistinct(OfCase);
  }
  finishTags(Cases);
  bool AreValues = true;
  for (auto [Case, OfCase] : zip(Cases, Variables)) {
    LocalScope Scope(*this, Case == Cases.back() ? Where : Place::Middle);
    bindMonomorphic(OfCase, Scope);
    AreValues &= guardAndBody(Cases, Case, Expected, Scope.last());
  }
  return AreValues;
}

bool Generator::guardAndBody(ArrayRef<SyntaxId> Cases, SyntaxId Case,
                             TypeId Expected, Place Where) {
  auto [Pattern, Guard, Body] = Nodes.parts<3>(Case);
  bool IsValue = !Guard || expression(Guard, builtin(&BuiltinTypes::Bool));
  if (Case == Cases.back() && Nodes.kind(Body) == Kind::Match &&
      !Nodes[Body].Parenthesized)
    Nested = {Cases, Nodes.children(Body).drop_front()};
  return expression(Body, Expected, Where) && IsValue &&
         !contains(Pattern, Kind::ExceptionPattern);
}

/// Whether \p E has only one type, however it is bound.
bool Generator::isMonomorphic(SyntaxId E) {
  auto IsAtom = [&](SyntaxId Part) {
    const ValueDecl *Value = peekValue(Part);
    return Value ? Value->IsMonomorphic : Nodes.kind(Part) == Kind::Constant;
  };
  return Nodes.kind(E) == Kind::Tuple ? all_of(Nodes.children(E), IsAtom)
                                      : IsAtom(E);
}

void Generator::checkCatches(SyntaxId E) {
  bool MatchesValues = false;
  for (SyntaxId Case : Nodes.children(E).drop_front()) {
    auto [Pattern, Guard] = Nodes.parts<2>(Case);
    bool HasValue = false, HasException = false;
    for (SmallVector<SyntaxId> Rest{Pattern}; !Rest.empty();) {
      SyntaxId Next = withoutAnnotations(Rest.pop_back_val());
      if (Nodes.kind(Next) == Kind::Alternatives)
        append_range(Rest, Nodes.children(Next));
      else if (Nodes.kind(Next) == Kind::LocalOpen)
        Rest.push_back(Nodes.children(Next).back());
      else
        (Nodes.kind(Next) == Kind::ExceptionPattern ? HasException : HasValue) =
            true;
    }
    MatchesValues |= HasValue;
    if (Guard && HasValue && HasException)
      Names.illTyped(
          Nodes.at(Pattern),
          "a case with a guard cannot match both values and exceptions");
  }
  if (!MatchesValues)
    Names.illTyped(Nodes.at(E), "this 'match' has no case for a value; for "
                                "exceptions alone, use 'try'");
}

// `match` generalizes what it matches, as `let` does:
//     let m : ∀X[[[e : X]]].X in [[cases]], where each pattern has m ⪯ M
// Mostly that changes nothing, and then it is ∃M. [[e : M]] ∧ [[cases]].
bool Generator::match(SyntaxId E, TypeId Expected, Place Where) {
  SyntaxId Scrutinee = Nodes.children(E).front();
  ArrayRef<SyntaxId> Cases = Nodes.children(E).drop_front();
  checkCatches(E);
  Expected = branching(E, Expected);
  if (isMonomorphic(Scrutinee) || none_of(Cases, [&](SyntaxId Case) {
        return contains(Nodes.children(Case).front(), Kind::Binder);
      })) {
    TypeId Matched = B.fresh();
    bool IsValue = expression(Scrutinee, Matched);
    return cases(Cases, Matched, Expected, Where, /*MayCatch=*/true) && IsValue;
  }

  LocalScope Scope(*this, Where);
  Scope.beforeBinder();
  NameId Subject = B.name("(matched)");
  B.beginLet();
  TypeId Own = B.fresh();
  bool IsValue = expression(Scrutinee, Own, Place::Last);
  B.endLet(Binding{Subject, Own},
           IsValue ? Generalize::All : Generalize::Covariant);
  auto Instance = [&] {
    TypeId Matched = copyOf(Own);
    B.inst(Subject, Matched);
    return Matched;
  };
  return generalizedCases(Cases, Instance, /*IsMonomorphic=*/false, Expected,
                          /*MayCatch=*/true) &&
         IsValue;
}

// let vars(p1) ... vars(pn) : ∀[[[p1 : M]] ∧ ... ∧ [[pn : M]]] in the guards
// and the bodies. One `let` binds the variables of all cases, so they are
// numbered: x#1. It is the last thing in its block.
bool Generator::generalizedCases(ArrayRef<SyntaxId> Cases,
                                 function_ref<TypeId()> Matched,
                                 bool IsMonomorphic, TypeId Expected,
                                 bool MayCatch) {
  B.beginLet();
  TypeId Type = Matched();
  std::vector<BoundList> Variables(Cases.size());
  SmallVector<Binding> Bindings;
  for (auto [Case, OfCase] : zip(Cases, Variables)) {
    if (Cases.data() == Nested.Inner.data())
      remarkOnCase(Nodes.children(Case).front());
    pattern(Nodes.children(Case).front(), Type, OfCase, MayCatch);
    checkDistinct(OfCase);
    for (auto [Binder, Own] : OfCase)
      Bindings.push_back(
          {B.name((B.text(Env.Values.qualified("", Nodes.name(Binder))) + "#" +
                   Twine(++RenamedVariables))
                      .str()),
           Own, Nodes.at(Binder)});
  }
  finishTags(Cases);
  B.endLet(Bindings);

  bool AreValues = true;
  const Binding *Next = Bindings.begin();
  for (auto [Case, OfCase] : zip(Cases, Variables)) {
    LocalScope OfThisCase(*this, Place::Last);
    bool AreMonomorphic =
        IsMonomorphic && !mayGeneralize(Nodes.children(Case).front());
    for (const Bound &Each : OfCase)
      Env.Scope.bind(Space::Value, Nodes.name(Each.Binder),
                     Env.Values.add({.Written = Next++->Name,
                                     .Known = known(Each.Type),
                                     .IsMonomorphic = AreMonomorphic}));
    AreValues &=
        guardAndBody(Cases, Case, Expected,
                     Case == Cases.back() ? Place::Last : Place::Middle);
  }
  return AreValues;
}

} // namespace prenex::ml
