//===- Generator.cpp - From the lambda calculus to constraints ------------===//

#include "Frontend/Lambda/Generator.h"

using namespace llvm;

namespace prenex::lambda {

void Generator::declaration(SyntaxId D) {
  auto [First] = Nodes.parts<1>(D);
  switch (Nodes.kind(D)) {
  case Kind::Define:
    return define(First, Nodes.at(D));
  case Kind::DefineRecursively:
    return defineRecursively(D);
  case Kind::Instance:
    return instance(D);
  case Kind::Constructor:
    return Types.declare(D);
  case Kind::Class:
    return classDeclaration(D);
  case Kind::ClassInstance:
    return classInstance(D);
  case Kind::Val:
    B.beginLet(Nodes.at(D));
    Types.check(First);
    link(D).Let = B.endLet(bound(D, instanceOf(First)));
    return;
  default: {
    // [[overload o]] = def o : ∀A R[o : A -> R]. A -> R
    Types.OverloadedNames.insert(Nodes.name(D));
    link(D).Declared = B.beginDef(Nodes.at(D));
    TypeId From = B.fresh(), To = B.fresh();
    B.holds({Types.overloading(Nodes.name(D)), {From, To}});
    return B.endDef(bound(D, {}).Name, B.arrow(From, To));
  }
  }
}

/// ∃ā. P, for the scheme ∀ā. P => U. Returns U.
TypeId Generator::instanceOf(SyntaxId Scheme) {
  uint32_t Outer = Types.Variables.mark();
  Types.bind(Nodes.children(Scheme)[0]);
  Types.predicates(Scheme);
  TypeId Type = Types.type(Nodes.children(Scheme)[1]);
  Types.Variables.leave(Outer);
  return Type;
}

/// For the scheme ∀ā. P => U: makes ā rigid in \p Let, and leaves them in
/// scope. Then assume P ∧ U = \p Type.
void Generator::assumeScheme(SyntaxId Scheme, Builder::OpenLet Let,
                             TypeId Type) {
  uint32_t Outer = Types.Variables.mark();
  Types.bind(Nodes.children(Scheme)[0], Let);
  Types.predicates(Scheme, Outer);
  has(Scheme, Types.type(Nodes.children(Scheme)[1]), Type);
}

/// Begins a `let` that gives \p E its most general type, and returns that type:
/// ∀X[[[e : X]]].X, or with the scheme ∀ā. P => U, ∀(rigid ā)[assume P ∧ [[e :
/// U]]].U
TypeId Generator::beginChecking(SyntaxId Scheme, SyntaxId E, Origin From) {
  Builder::OpenLet Let = B.beginLet(From);
  uint32_t Outer = Types.Variables.mark();
  TypeId Type = B.fresh();
  if (Scheme) {
    Types.check(Scheme);
    assumeScheme(Scheme, Let, Type);
  }
  term(E, Type, Place::Last);
  Types.Variables.leave(Outer);
  return Type;
}

void Generator::define(SyntaxId Bind, Span At) {
  auto [Scheme, Value] = Nodes.parts<2>(Bind);
  link(Bind).Let = B.endLet(bound(Bind, beginChecking(Scheme, Value, At)));
}

/// Checks the term of a Bind or an Instance against its scheme, and binds
/// no name of the program.
void Generator::check(SyntaxId Named) {
  auto [Scheme, Value] = Nodes.parts<2>(Named);
  bool HasClasses = any_of(Nodes.children(Scheme), [&](SyntaxId Part) {
    return Nodes.kind(Part) == Kind::InClass;
  });
  Span At = Nodes.at(Scheme);
  TypeId Type = beginChecking(Scheme, Value, HasClasses ? hidden(At) : At);
  link(Named).Type = Type;
  link(Named).Let = HasClasses ? endChecking(Type) : B.endLet({});
}

// [[letrec f = e and g : S = e']] =
//     let f, g : ∀X Y[def f : X in def g : S in
//                     [[e : X]] ∧ [[(e' : S)]] ∧ g ⪯ Y]. X, Y
void Generator::defineRecursively(SyntaxId D) {
  ArrayRef<SyntaxId> Binds = Nodes.children(D);
  B.beginLet(Nodes.at(D));
  bool AreDistinct = Types.checkDistinct(Binds);
  SmallVector<Binding> Bindings;
  for (SyntaxId Bind : Binds) {
    Binding Own = Bindings.emplace_back(bound(Bind, B.fresh()));
    SyntaxId Scheme = Nodes.children(Bind).front();
    link(Bind).Declared = B.beginDef(Own.At);
    B.endDef(Own.Name, Scheme ? instanceOf(Scheme) : Own.Type);
  }
  for (auto [Bind, Own] : zip(Binds, Bindings)) {
    auto [Scheme, Value] = Nodes.parts<2>(Bind);
    if (!Scheme) {
      term(Value, Own.Type);
      continue;
    }
    check(Bind);
    link(Bind).Use = B.inst(Own.Name, Own.Type);
  }
  if (!AreDistinct) {
    stable_sort(Bindings, [](const Binding &X, const Binding &Y) {
      return X.Name < Y.Name;
    });
    Bindings.erase(std::unique(Bindings.begin(), Bindings.end(),
                               [](const Binding &X, const Binding &Y) {
                                 return X.Name == Y.Name;
                               }),
                   Bindings.end());
  }
  link(D).Let = B.endLet(Bindings);
}

// The instance comes before the check of its body, which may use it.
void Generator::instance(SyntaxId D) {
  SyntaxId Scheme = Nodes.children(D).front();
  SyntaxId Type = Nodes.children(Scheme)[1];
  if (Types.checkOverloaded(D, Type)) {
    uint32_t Outer = Types.Variables.mark();
    link(D).Declared = B.beginInstance(Nodes.at(D).through(Nodes.at(Scheme)));
    Types.bind(Nodes.children(Scheme)[0]);
    Types.predicates(Scheme);
    auto [From, To] = Nodes.parts<2>(Type);
    B.endInstance(
        {Types.overloading(Nodes.name(D)), {Types.type(From), Types.type(To)}});
    Types.Variables.leave(Outer);
  }
  check(D);
}

void Generator::term(SyntaxId E, TypeId Expected, Place Where) {
  Report.descend(Nodes.at(E), [&] { termHere(E, Expected, Where); });
}

void Generator::termHere(SyntaxId E, TypeId Expected, Place Where) {
  auto [First, Second, Third] = Nodes.parts<3>(E);
  switch (Kind Is = Nodes.kind(E)) {
  case Kind::Variable:
    return variable(E, Expected);
  case Kind::Boolean:
  case Kind::Natural:
    return has(E, B.type(Is == Kind::Boolean ? "Bool" : "Nat"), Expected);
  case Kind::Lambda:
    return abstraction(E, Expected, Where);
  case Kind::Apply: {
    // [[f e : T]] = ∃A R. [[f : A -> R]] ∧ [[e : A]] ∧ R = T
    TypeId Argument = B.fresh(), Result = B.fresh();
    term(First, B.arrow(Argument, Result));
    term(Second, Argument);
    return has(E, Result, Expected);
  }
  case Kind::Let: {
    TermScope Scope(B, Terms, Where);
    Scope.beforeBinder();
    declaration(First);
    return term(Second, Expected, Place::Last);
  }
  case Kind::If:
    Expected = B.share(Expected);
    term(First, B.type("Bool"));
    term(Second, Expected);
    return term(Third, Expected, Where);
  case Kind::Arithmetic:
  case Kind::IsZero:
    term(First, B.type("Nat"));
    return has(E, B.type(Is == Kind::IsZero ? "Bool" : "Nat"), Expected);
  case Kind::Fix: {
    // [[fix e : T]] = ∃X. [[e : X -> X]] ∧ X = T
    TypeId Fixed = B.fresh();
    term(First, B.arrow(Fixed, Fixed));
    return has(E, Fixed, Expected);
  }
  case Kind::Select: {
    // [[e.l : T]] = ∃R. [[e : R]] ∧ R <: { l : T }
    TypeId Record = B.fresh();
    term(First, Record);
    link(E).Use =
        B.holds({Types.field(Nodes.name(E)), {Record, Expected}}, from(E));
    return;
  }
  case Kind::Record:
    return record(E, Expected, Where);
  case Kind::Tuple: {
    SmallVector<TypeId> Parts;
    while (Parts.size() < Nodes[E].ChildCount)
      Parts.push_back(B.fresh());
    has(E, B.tuple(Parts), Expected);
    for (auto [Part, Type] : zip(Nodes.children(E), Parts))
      term(Part, Type);
    return;
  }
  default:
    return quantified(E, Expected, Where);
  }
}

// [[x : T]] = x ⪯ T; but in an open term, a free x is a type variable.
void Generator::variable(SyntaxId E, TypeId Expected) {
  NameId Name = Nodes.name(E);
  if (!IsOpen || Terms.lookup(Name.index())) {
    link(E).Use = B.inst(Name, Expected, from(E));
    return;
  }
  VarId &Free = FreeIdentifiers[Name];
  Free = Free ? Free : B.free(B.text(Name));
  has(E, Free, Expected);
}

TypeId Generator::typeOrFresh(SyntaxId Type) {
  TypeId Named = B.fresh();
  if (Type) {
    Types.check(Type);
    has(Type, Types.type(Type), Named);
  }
  return Named;
}

// [[\x. e : T]] = ∃A R. A -> R = T ∧ def x : A in [[e : R]]
void Generator::abstraction(SyntaxId E, TypeId Expected, Place Where) {
  auto [Type, Body] = Nodes.parts<2>(E);
  TypeId Parameter = typeOrFresh(Type), Result = B.fresh();
  link(E).Type = Parameter;
  has(E, B.arrow(Parameter, Result), Expected);
  TermScope Scope(B, Terms, Where);
  Scope.beforeBinder();
  B.def(bound(E, {}).Name, Parameter, Nodes.at(E));
  term(Body, Result, Place::Last);
}

// [[{ l = e, ... } : T]] =
//     ∃X... def l : X, ... in [[e : X]] ∧ ... ∧ { l : X, ... } = T
void Generator::record(SyntaxId E, TypeId Expected, Place Where) {
  ArrayRef<SyntaxId> Fields = Nodes.children(E);
  Types.checkDistinct(Fields);
  SmallVector<TypeId> Parts;
  for (SyntaxId Field : Fields)
    Parts.push_back(link(Field).Type = typeOrFresh(Nodes.children(Field)[0]));
  TermScope Scope(B, Terms, Where);
  Scope.beforeBinder();
  for (auto [Field, Type] : zip(Fields, Parts))
    B.def(bound(Field, {}).Name, Type, Nodes.at(Field));
  for (auto [Field, Type] : zip(Fields, Parts))
    term(Nodes.children(Field)[1], Type);
  has(E, Types.record(Fields, Parts), Expected);
}

// [[exists 'a. e : T]] = ∃'a. [[e : T]]
// [[forall 'a. e : T]] = let x : ∀(rigid 'a) X[[[e : X]]].X in x ⪯ T
// and an annotation is such a `let` too, so no term is written twice.
void Generator::quantified(SyntaxId E, TypeId Expected, Place Where) {
  auto [Head, Body] = Nodes.parts<2>(E);
  frontend::LocalScope<ScopeTable<TypeId>> Scope(B, Types.Variables, Where);
  if (Nodes.kind(E) != Kind::Annotated)
    Types.checkDistinct(Nodes.children(Head));
  if (Nodes.kind(E) == Kind::Exists) {
    Types.bind(Head);
    return term(Body, Expected, Where);
  }
  TypeId Type;
  if (Nodes.kind(E) == Kind::Forall) {
    Types.bind(Head, B.beginLet(Nodes.at(Head)));
    term(Body, Type = B.fresh(), Place::Last);
  } else {
    Type = beginChecking(Head, Body, Nodes.at(Head));
  }
  NameId Name = B.name("(annotated)");
  link(E).Let = B.endLet(Binding{Name, Type});
  link(E).Use = B.inst(Name, Expected, from(E));
}

Expected<Document> generate(const Source &Program, const Options &Given,
                            Derivation *Kept) {
  Builder B;
  B.lead(Given.Open ? nullptr : Given.Following);
  GrowingStack Stack;
  frontend::Reporter Report(Program, Given.Limit, B, Stack);
  Derivation Latest;
  Derivation &Parsed = Kept ? *Kept : Latest;
  Generator Constraints(B, Report, Parsed, Stack, Given.Open, Kept != nullptr);
  SyntaxId Unread(0);
  parse(Report, B, Parsed.Nodes, [&](SyntaxId Each) {
    Constraints.readTree(Unread);
    Parsed.Links.resize(Parsed.Nodes.size());
    Constraints.declaration(Each);
    if (Kept)
      Kept->Declarations.push_back(Each);
    else if (!Constraints.needsNodes())
      Latest.Nodes.clear();
    Unread = SyntaxId(Parsed.Nodes.size());
  });
  return Report.finish(B);
}

Expected<Document> generate(const Source &Program, const Options &Given) {
  return generate(Program, Given, nullptr);
}

} // namespace prenex::lambda
