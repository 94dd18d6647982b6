//===- Patterns.cpp - The constraints of patterns -------------------------===//
//
// [[p : T]] is the constraint that p matches values of type T. It binds
// nothing: the types of p's variables are collected, and bound by whoever uses
// the pattern.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {

void Generator::pattern(SyntaxId P, TypeId Expected, BoundList &Variables,
                        bool MayCatch) {
  if (OpenAliases > 0) {
    Expected = share(Expected);
    InAlias[P] = {Expected};
  }
  ++OpenPatterns;
  Report.descend(Nodes.at(P),
                 [&] { patternHere(P, Expected, Variables, MayCatch); });
  --OpenPatterns;
}

void Generator::patternHere(SyntaxId P, TypeId Expected, BoundList &Variables,
                            bool MayCatch) {
  auto [First, Second] = Nodes.parts<2>(P);
  switch (Nodes.kind(P)) {
  case Kind::Wildcard:
    return;
  case Kind::Binder:
    if (StringRef Name = B.text(Nodes.name(P));
        Name[0] == '#' && Name.count('#') > 1)
      Names.illTyped(Nodes.at(P),
                     "an operator that starts with '#' cannot have another");
    return Variables.push_back({P, share(Expected)});
  case Kind::Alias:
    ++OpenAliases;
    pattern(First, Expected, Variables);
    Variables.push_back({Second, B.share(rebuild(First))});
    // Rebuilding keeps the head, and may change the rest.
    if (Kind Is = Nodes.kind(Nodes.kind(First) == Kind::Alternatives
                                 ? Nodes.children(First).front()
                                 : First);
        Is == Kind::Tag || Is == Kind::TypePattern)
      know(Variables.back().Type,
           Types.add(Shape::Variant, 0, Types.unknown()));
    else if (DeclId Head = Types.head(known(Expected)))
      know(Variables.back().Type,
           Types[Head].arity() == 0 ? known(Expected) : Types.generic(Head));
    if (--OpenAliases == 0)
      InAlias.clear();
    return;
  case Kind::Alternatives:
    return alternatives(P, share(Expected), Variables, MayCatch);
  case Kind::Range:
    if (Nodes[First].Flag != static_cast<uint8_t>(LiteralKind::Char) ||
        Nodes[Second].Flag != Nodes[First].Flag)
      return Names.illTyped(Nodes.at(P), "only characters can form a range");
    return has(P, builtin(&BuiltinTypes::Char), Expected);
  case Kind::Annotated: {
    ShapeId Declared = annotation(Second);
    TypeId Stated = B.share(Emit.write({Declared}, {}, Nodes.at(Second)));
    know(Stated, Declared);
    if (Expected.isVariable())
      know(Expected, Declared);
    has(P, Stated, Expected);
    SaveAndRestore<uint32_t> Inside(OpenAnnotations, OpenAnnotations + 1);
    return pattern(First, Stated, Variables, MayCatch);
  }
  case Kind::LocalOpen: {
    LocalScope Scope(*this, Place::Last);
    Modules.openLocally(First, Phrase.Home);
    return pattern(Second, Expected, Variables, MayCatch);
  }
  case Kind::TypePattern:
    return typePattern(P, Expected);
  case Kind::ExceptionPattern:
    if (!MayCatch)
      Names.illTyped(Nodes.at(P),
                     "an exception pattern can only be a whole "
                     "case of a 'match', or one of its alternatives");
    return pattern(First, exception(), Variables);
  default:
    data(P, Expected, &Variables);
  }
}

// [[p | q : T]] = [[p : T]] ∧ [[q : T]] ∧ each variable has one type in both
void Generator::alternatives(SyntaxId P, TypeId Expected, BoundList &Variables,
                             bool MayCatch) {
  size_t Start = Variables.size();
  pattern(Nodes.children(P).front(), Expected, Variables, MayCatch);
  auto ByName = [&](const Bound &A, const Bound &B) {
    return Nodes.name(A.Binder) < Nodes.name(B.Binder);
  };
  BoundList First(Variables.begin() + Start, Variables.end());
  stable_sort(First, ByName);

  for (SyntaxId Other : Nodes.children(P).drop_front()) {
    BoundList Again, Unmatched;
    pattern(Other, Expected, Again, MayCatch);
    checkDistinct(Again);
    stable_sort(Again, ByName);
    std::set_symmetric_difference(First.begin(), First.end(), Again.begin(),
                                  Again.end(), std::back_inserter(Unmatched),
                                  ByName);
    if (Unmatched.empty()) {
      for (auto [Now, Before] : zip(Again, First))
        has(Now.Binder, Now.Type, Before.Type);
      continue;
    }
    Names.illTyped(Nodes.at(P), "the variable " +
                                    Names.quotedName(Unmatched.front().Binder) +
                                    " must occur on both sides of this '|'");
    return;
  }
}

Generator::Matched *Generator::remember(SyntaxId P, const Instance &Whole) {
  if (OpenAliases == 0)
    return nullptr;
  Matched &Entry = InAlias[P];
  Entry.Owner = Whole.Owner;
  Entry.Parameters = Whole.Parameters;
  Entry.Kept.assign(Whole.Parameters.size(), false);
  return &Entry;
}

/// The type of x in `p as x`: that of p read as an expression. It can be more
/// general than what p matches, as in `Error _ as e`.
TypeId Generator::rebuild(SyntaxId P) {
  return Env.Stack.run([&]() -> TypeId {
    auto Found = InAlias.find(P);
    if (Found == InAlias.end() || !Report.spend(Nodes.at(P)))
      return B.fresh();
    const Matched &Was = Found->second;
    ArrayRef<SyntaxId> Parts = Nodes.children(P);
    switch (Nodes.kind(P)) {
    case Kind::Alias:
      return rebuild(Parts.front());
    case Kind::Tag:
    case Kind::TypePattern:
      return rebuildTags(P);
    case Kind::LocalOpen:
      return rebuild(Parts.back());
    case Kind::Tuple: {
      TypeList Components;
      for (SyntaxId Part : Parts)
        Components.push_back(rebuild(Part));
      return B.tuple(Components);
    }
    case Kind::Alternatives: {
      TypeId Common = B.fresh();
      for (SyntaxId Part : Parts)
        B.eq(rebuild(Part), Common);
      return Common;
    }
    default:
      if (Was.Among.areSettled())
        return Was.Owner ? rebuildData(Was) : Was.Type;
      MemberUse Use = constructorUse(P, /*IsPattern=*/true);
      Use.Does = MemberUse::Renews;
      TypeList Renewed = Members.choose(Was.Among, Use, Was.Type, {});
      if (Parts.size() > 1)
        B.eq(rebuild(Parts.back()), Renewed[0]);
      return Renewed[1];
    }
  });
}

TypeId Generator::rebuildData(const Matched &Was) {
  TypeList Parameters;
  for (auto [Type, IsKept] : zip(Was.Parameters, Was.Kept))
    Parameters.push_back(IsKept ? Type : B.fresh());
  // Without parameters, the parts have nothing to decide.
  if (!Parameters.empty())
    for (auto [Part, Declared] : Was.Parts) {
      TypeId Rebuilt = rebuild(Part);
      B.eq(Rebuilt, Emit.instantiate(Declared, Parameters));
    }
  return Emit.apply(Was.Owner, Parameters);
}

void Generator::checkDistinct(ArrayRef<Bound> Variables, StringRef Where) {
  if (Variables.size() < 2)
    return;
  SmallVector<SyntaxId> Binders;
  for (const Bound &Each : Variables)
    Binders.push_back(Each.Binder);
  Names.checkDistinct(Binders, "variable", Where);
}

/// Whether a variable of \p P may be polymorphic though what it matches is not:
/// through what rebuilding an alias leaves open, or as a polymorphic field.
bool Generator::mayGeneralize(SyntaxId P) {
  return Nodes.any(P, [&](SyntaxId Part) {
    if (Nodes.kind(Part) != Kind::Field)
      return Nodes.kind(Part) == Kind::Alias;
    // An interface is read when its names are looked up. A field that is not in
    // scope may be of a type that has not been.
    SyntaxId Label = Nodes.children(Part).front();
    return !Names.peek(Space::Field, Label) ||
           Types.PolymorphicFields.count(Nodes.name(Label)) > 0;
  });
}

/// [[p : T]] for each pattern, and then their variables for the rest of
/// \p Scope. \p Default is an expression of the first type, outside that scope.
void Generator::bindPatterns(ArrayRef<SyntaxId> Patterns, TypeList Expected,
                             LocalScope &Scope, bool MayCatch,
                             SyntaxId Default) {
  bool Generalizes =
      any_of(Patterns, [&](SyntaxId P) { return mayGeneralize(P); });
  if (Generalizes) {
    for (TypeId &Type : Expected)
      Type = share(Type);
    Scope.beforeBinder();
    B.beginLet(Nodes.at(Patterns.front()));
  }
  BoundList Variables;
  for (auto [P, Type] : zip(Patterns, Expected)) {
    pattern(P, Type, Variables, MayCatch);
    finishTags(P);
  }
  if (Default)
    expression(Default, Expected.front());
  checkDistinct(Variables);
  if (Generalizes)
    return endLet(Variables, {}, Generalize::All);
  bindMonomorphic(Variables, Scope);
}

void Generator::bindMonomorphic(ArrayRef<Bound> Variables, LocalScope &Scope) {
  for (const Bound &Each : Variables) {
    TypeId Plain = Env.WithHints ? TypeId() : Each.Type;
    Binding Made = bind(Each, {}, {.Plain = Plain, .IsMonomorphic = true});
    if (Plain)
      continue;
    Scope.beforeBinder();
    B.def(Made.Name, Made.Type, Made.At);
  }
}

} // namespace prenex::ml
