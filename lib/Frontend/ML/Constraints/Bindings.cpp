//===- Bindings.cpp - The constraints of let and let rec ------------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

void Generator::beginItem(ModuleId Home) {
  Phrase.Home = Home;
  if (OpenLocalItems == 0) {
    KnownTypes.clear();
    RenamedVariables = ChosenPatterns = 0;
    SoleArgument = {};
  }
  // The syntax itself has these types.
  for (DeclId Builtin : {Env.Builtin.Bool, Env.Builtin.Unit, Env.Builtin.List,
                         Env.Builtin.Option})
    Reachable.add(Builtin);
}

void Generator::evaluate(SyntaxId Item, ModuleId Home) {
  beginItem(Home);
  beginPhrase(B.beginLet(Nodes.at(Item)));
  expression(Nodes.children(Item).front(), B.fresh(), Place::Last);
  B.endLet({});
}

bool Generator::define(SyntaxId Item, ModuleId Home) {
  beginItem(Home);
  return let(Item, Home);
}

// [[let p = e]] = let vars(p) : ∀X[[[p : X]] ∧ [[e : X]]]
// and if e is not a value, only covariant variables are generalized.
bool Generator::let(SyntaxId Values, ModuleId Home) {
  bool IsPrinted = Home && Env.Modules[Home].Place.IsShown;
  Origin From{Nodes.at(Values),
              Home && !IsPrinted ? B.hints({.IsHidden = true}) : HintsId()};
  if (!hasOneMode(Values, IsPrinted))
    return selectiveLet(Values, Home, From);
  if (Builder::OpenLet Begun = B.beginLet(From); Home)
    beginPhrase(Begun);
  Group Solved = group(Values, static_cast<bool>(Home));
  bool AreValues = Solved.Expansive.empty();
  if (AreValues || Solved.Variables.empty()) {
    endLet(Solved.Variables, Home, Generalize::All);
  } else {
    // The restriction is on the whole type, also where `_` matches it.
    SyntaxId Pattern = Nodes.children(Nodes.children(Values).front()).front();
    endLet(Solved.Variables, Home, Generalize::Covariant,
           contains(Pattern, Kind::Wildcard) ? Solved.Expansive.front()
                                             : TypeId());
  }
  return AreValues;
}

/// OCaml restricts the whole type of each binding that is not a value, while
/// `generalize` restricts the types of all of a `let`'s names. This says
/// whether the syntax shows that the two come to the same.
bool Generator::hasOneMode(SyntaxId Values, bool IsPrinted) const {
  ArrayRef<SyntaxId> Bindings = Nodes.children(Values);
  auto IsFunction = [&](SyntaxId Binding) {
    SyntaxId Value = withoutAnnotations(Nodes.children(Binding)[1]);
    return Nodes.kind(Value) == Kind::Fun ||
           Nodes.kind(Value) == Kind::Function;
  };
  if (Bindings.size() > 1)
    return all_of(Bindings, IsFunction);
  SyntaxId Pattern = Nodes.children(Bindings.front()).front();
  return !contains(Pattern, Kind::Binder) ||
         (isTransparent(Pattern) &&
          !(IsPrinted && contains(Pattern, Kind::Wildcard)));
}

/// Whether the type of \p P is just a tuple of the types of its leaves.
bool Generator::isTransparent(SyntaxId P) const {
  for (SmallVector<SyntaxId> Rest{P}; !Rest.empty();) {
    SyntaxId Next = Rest.pop_back_val();
    if (Nodes.kind(Next) == Kind::Tuple)
      append_range(Rest, Nodes.children(Next));
    else if (Nodes.kind(Next) == Kind::Annotated)
      Rest.push_back(Nodes.children(Next).front());
    else if (Nodes.kind(Next) != Kind::Binder &&
             Nodes.kind(Next) != Kind::Wildcard)
      return false;
  }
  return true;
}

void Generator::beginPhrase(Builder::OpenLet Let) {
  Phrase.Let = Let;
  Phrase.NamedVariables.leave(0);
}

/// Brings a variable into scope, and gives its binding in the document.
Binding Generator::bind(const Bound &Variable, ModuleId Home, ValueDecl Value) {
  NameId Name = Nodes.name(Variable.Binder);
  Span At = Nodes.at(Variable.Binder);
  Value.Written =
      Env.Values.qualified(Home ? StringRef(Env.Modules[Home].Path) : "", Name);
  Value.Known = known(Variable.Type);
  if (Home && !Env.Modules[Home].Place.IsShown)
    Value.Written = Env.Values.uniqueName(B.text(Value.Written));
  Env.Values.claim(Value.Written);
  Env.Scope.bind(Space::Value, Name,
                 Home ? Env.Values.add(Value, {Home, Name, At})
                      : Env.Values.add(Value));
  return {Value.Written, Variable.Type, At};
}

/// Ends a `let` that binds \p Variables, and `_` to \p Hidden if that is given.
void Generator::endLet(ArrayRef<Bound> Variables, ModuleId Home,
                       Generalize Mode, TypeId Hidden) {
  SmallVector<Binding> Bindings;
  SmallDenseSet<NameId> Seen;
  for (const Bound &Each : Variables)
    if (Seen.insert(Nodes.name(Each.Binder)).second)
      Bindings.push_back(bind(Each, Home));
  if (Hidden)
    Bindings.push_back({B.name("_"), Hidden});
  B.endLet(Bindings, Mode);
}

// Restricts exactly the types W of the bindings that are not values, whatever
// the types T of the names are:
//
//   ∃Z. let names : ∀Y[
//     let group : ∀[the bindings].(W * T) in
//     let weak : ∀X[group ⪯ X * _].X, where covariant, in
//     weak ⪯ Z ∧ weak ⪯ X' ∧ group ⪯ X' * Y ].Y
//
// What `weak` may not generalize becomes part of Z, and so belongs outside.
bool Generator::selectiveLet(SyntaxId Values, ModuleId Home, Origin From) {
  TypeId Outside = B.fresh();
  B.beginLet(From);
  if (Builder::OpenLet Begun = B.beginLet(); Home)
    beginPhrase(Begun);
  Group Solved = group(Values, static_cast<bool>(Home));
  TypeList Own, Copies;
  for (const Bound &Each : Solved.Variables)
    Own.push_back(Each.Type);
  NameId GroupName = B.name("(group)"), WeakName = B.name("(weak)");
  B.endLet(
      Binding{GroupName, B.tuple({B.tuple(Solved.Expansive), B.tuple(Own)})});

  TypeId Restricted = B.fresh();
  if (!Solved.Expansive.empty()) {
    B.beginLet();
    TypeId Whole = B.fresh();
    B.inst(GroupName, B.tuple({Whole, B.fresh()}));
    B.endLet(Binding{WeakName, Whole}, Generalize::Covariant);
    B.inst(WeakName, Outside);
    B.inst(WeakName, Restricted);
  }
  for (Bound &Each : Solved.Variables)
    Each.Type = Copies.emplace_back(copyOf(Each.Type));
  B.inst(GroupName, B.tuple({Restricted, B.tuple(Copies)}));
  endLet(Solved.Variables, Home, Generalize::All);
  return Solved.Expansive.empty();
}

Generator::Group Generator::group(SyntaxId Values, bool IsPhrase) {
  ArrayRef<SyntaxId> Bindings = Nodes.children(Values);
  auto HasScheme = [&](SyntaxId Binding) { return Nodes.parts<3>(Binding)[2]; };
  bool IsRecursive = Nodes[Values].Flag;
  Group Solved;
  SyntaxId Pattern = Nodes.children(Bindings.front())[0],
           Value = Nodes.children(Bindings.front())[1];
  // A local `let` that takes a constructor apart starts with the value, as a
  // `match` does.
  if (!IsPhrase && !IsRecursive && Bindings.size() == 1 &&
      Nodes.any(Pattern, [&](SyntaxId Part) {
        return Nodes.kind(Part) == Kind::List ||
               (Nodes.kind(Part) == Kind::Construct &&
                Nodes.name(Nodes.children(Part).front()) != Env.Words.Unit);
      })) {
    TypeId Type = B.fresh();
    if (!expression(Value, Type))
      Solved.Expansive.push_back(Type);
    pattern(Pattern, Type, Solved.Variables);
    finishTags(Pattern);
    Bindings = {};
  }
  BeingDefined.push_back(IsRecursive ? SyntaxId() : Values);
  // Bindings that are not recursive have nothing to do with each other.
  for (size_t Count = IsRecursive ? Bindings.size() : 1; !Bindings.empty();
       Bindings = Bindings.drop_front(Count)) {
    ArrayRef<SyntaxId> Together = Bindings.take_front(Count);
    if (any_of(Together, HasScheme))
      rigidBindings(Together, IsRecursive, IsPhrase, Solved);
    else
      bindings(Together, IsRecursive, {},
               Count == Bindings.size() ? Place::Last : Place::Middle, Solved);
  }
  BeingDefined.pop_back();
  checkDistinct(Solved.Variables, Nodes[Values].ChildCount > 1
                                      ? "this definition"
                                      : "this pattern");
  return Solved;
}

// [[rec f = e]] = ∃X. def f : X in [[e : X]]
// With a scheme, f has that scheme inside, and e has its rigid instance.
void Generator::bindings(ArrayRef<SyntaxId> Bindings, bool IsRecursive,
                         ArrayRef<Stated> Schemes, Place Where, Group &Into) {
  LocalScope Scope(*this, Where);
  TypeList BindingTypes;
  for (size_t I = 0; I < Bindings.size(); ++I) {
    SyntaxId Pattern = Nodes.children(Bindings[I]).front();
    bool HasScheme = !Schemes.empty() && Schemes[I].Scheme;
    BindingTypes.push_back(HasScheme ? Schemes[I].Rigid : B.fresh());
    size_t Before = Into.Variables.size();
    pattern(Pattern, BindingTypes.back(), Into.Variables);
    finishTags(Pattern);
    if (!IsRecursive)
      continue;
    bindRecursive(Bindings[I], BindingTypes.back(),
                  HasScheme ? Schemes[I].Scheme : Template(),
                  Bindings.size() == 1,
                  ArrayRef<Bound>(Into.Variables).drop_front(Before), Scope);
  }

  for (size_t I = 0; I < Bindings.size(); ++I)
    if (!rightHandSide(Bindings[I], BindingTypes[I],
                       Schemes.empty() ? Template() : Schemes[I].Scheme,
                       I + 1 == Bindings.size() ? Scope.last()
                                                : Place::Middle)) {
      Into.Expansive.push_back(BindingTypes[I]);
      Into.RestrictsScheme |= !Schemes.empty() && Schemes[I].Scheme;
    }

  if (Reachable.mention(MentionsLabel)) {
    Emit.needLabels();
    for (auto [Binding, Type] : zip(Bindings, BindingTypes))
      know(Type, approximate(Nodes.children(Binding)[1]));
  }
}

void Generator::bindRecursive(SyntaxId Binding, TypeId Type, Template Scheme,
                              bool IsAlone, ArrayRef<Bound> Variables,
                              LocalScope &Scope) {
  auto [Pattern, Value] = Nodes.parts<2>(Binding);
  SyntaxId Bare = withoutAnnotations(Pattern);
  if (Nodes.kind(Bare) != Kind::Binder &&
      !(Nodes.kind(Bare) == Kind::Alias &&
        Nodes.kind(Nodes.children(Bare).front()) == Kind::Wildcard))
    Names.illTyped(Nodes.at(Pattern), "'let rec' can only define variables");
  // After a refusal no pattern is entered, so none has variables.
  if (Scheme && !Variables.empty()) {
    Scope.beforeBinder();
    B.beginDef(Nodes.at(Pattern));
    TypeId Stated = Emit.write(Scheme);
    return B.endDef(bind(Variables.front(), {}).Name, Stated);
  }
  // A use may come before the definition, and need what that plainly shows.
  ShapeId Shown = approximate(Value);
  Reachable.add(Shown);
  know(Type, Shown);
  if (Types.mentions(Shown) &
      (MentionsLabel | (IsAlone ? 0 : MentionsDeclared | MentionsFormat)))
    has(Value, Emit.write({Shown}), Type);
  bindMonomorphic(Variables, Scope);
}

// `f : type a. U = e` is short for `f : 'a. U = fun (type a) -> (e : U)`.
bool Generator::rightHandSide(SyntaxId Binding, TypeId Expected,
                              Template Scheme, Place Where) {
  SyntaxId Value = Nodes.parts<3>(Binding)[1],
           Poly = Nodes.parts<3>(Binding)[2];
  if (!Poly || Nodes.kind(Poly) == Kind::PolyType)
    return expression(Value, Expected, Where);
  return abstractOver(Nodes.children(Poly).drop_back(), Nodes.at(Poly),
                      Expected, [&](ArrayRef<TypeId> Rigid, TypeId Inner) {
                        B.eq(Emit.write(Scheme, Rigid), Inner);
                        know(Inner, Scheme.Body);
                        return expression(Value, Inner, Place::Last);
                      });
}

// [[f : 'a. U = e]] = ∃X. (let f : ∀(rigid 'a)[[[e : U]]].U in f ⪯ X)
// The flexible variables of U are bound outside, so they cannot become 'a.
void Generator::rigidBindings(ArrayRef<SyntaxId> Bindings, bool IsRecursive,
                              bool IsPhrase, Group &Into) {
  SmallVector<Stated> Schemes;
  Span Binder;
  for (SyntaxId Binding : Bindings) {
    SyntaxId Poly = Nodes.parts<3>(Binding)[2];
    Schemes.push_back({Poly ? scheme(Poly) : Template()});
    Binder = Binder || !Poly ? Binder : Nodes.at(Poly);
  }

  Builder::OpenLet Inner = B.beginLet(Binder);
  for (auto [Binding, Each] : zip(Bindings, Schemes)) {
    if (!Each.Scheme)
      continue;
    SyntaxId Poly = Nodes.parts<3>(Binding)[2];
    TypeList Rigid;
    for (SyntaxId Variable : Nodes.children(Poly).drop_back())
      Rigid.push_back(
          B.rigidIn(Inner, ("'" + B.text(Nodes.name(Variable))).str()));
    Each.Rigid = B.share(Emit.write(Each.Scheme, Rigid, Nodes.at(Poly)));
    know(Each.Rigid, Each.Scheme.Body);
  }

  // The type variables that only the bodies name may become rigid ones.
  Builder::OpenLet OuterPhrase =
      std::exchange(Phrase.Let, IsPhrase ? Inner : Phrase.Let);
  uint32_t NamedBefore = Phrase.NamedVariables.depth();
  Group Solved;
  bindings(Bindings, IsRecursive, Schemes, Place::Last, Solved);
  Phrase.Let = OuterPhrase;
  if (IsPhrase)
    Phrase.NamedVariables.leave(NamedBefore);

  TypeList Own = Solved.Expansive, Copies;
  for (const Bound &Each : Solved.Variables)
    Own.push_back(Each.Type);
  NameId Name = B.name("(annotated)");
  B.endLet(Binding{Name, B.tuple(Own)},
           Solved.RestrictsScheme ? Generalize::Covariant : Generalize::All);
  while (Copies.size() < Solved.Expansive.size())
    Into.Expansive.push_back(Copies.emplace_back(B.fresh()));
  for (const Bound &Each : Solved.Variables)
    Into.Variables.push_back(
        {Each.Binder, Copies.emplace_back(copyOf(Each.Type))});
  B.inst(Name, B.tuple(Copies));
}

} // namespace prenex::ml
