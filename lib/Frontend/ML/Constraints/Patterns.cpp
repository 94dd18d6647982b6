//===- Patterns.cpp - The constraints of patterns -------------------------===//
//
// [[p : T]] is the constraint that p matches values of type T. It binds
// nothing: the types of p's variables are collected, and bound by whoever uses
// the pattern.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

void Generator::pattern(SyntaxId P, TypeId Expected, BoundList &Variables,
                        bool MayCatch) {
  if (OpenAliases > 0) {
    Expected = B.share(Expected);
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
    return Variables.push_back({P, B.share(Expected)});
  case Kind::Alias:
    ++OpenAliases;
    pattern(First, Expected, Variables);
    Variables.push_back({Second, B.share(rebuild(First))});
    if (--OpenAliases == 0)
      InAlias.clear();
    return;
  case Kind::Alternatives:
    return alternatives(P, B.share(Expected), Variables, MayCatch);
  case Kind::Range:
    if (Nodes[First].Flag != static_cast<uint8_t>(LiteralKind::Char) ||
        Nodes[Second].Flag != Nodes[First].Flag)
      return Names.illTyped(Nodes.at(P), "only characters can form a range");
    return has(P, builtin(&BuiltinTypes::Char), Expected);
  case Kind::Annotated: {
    TypeId Stated =
        B.share(Types.write(annotation(Second), {}, Nodes.at(Second)));
    has(P, Stated, Expected);
    return pattern(First, Stated, Variables, MayCatch);
  }
  case Kind::LocalOpen: {
    LocalScope Scope(*this, Place::Last);
    Names.open(First);
    return pattern(Second, Expected, Variables, MayCatch);
  }
  case Kind::ExceptionPattern:
    if (!MayCatch)
      Names.illTyped(Nodes.at(P),
                     "an exception pattern can only be a whole "
                     "case of a 'match', or one of its alternatives");
    return pattern(First, builtin(&BuiltinTypes::Exn), Variables);
  default:
    data(
        P, Expected,
        [&](SyntaxId Part, TypeId Type) {
          pattern(Part, Type, Variables);
          return true;
        },
        /*IsPattern=*/true);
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

Generator::Matched *Generator::remember(SyntaxId P, DeclId Owner,
                                        ArrayRef<TypeId> Parameters) {
  if (OpenAliases == 0)
    return nullptr;
  Matched &Entry = InAlias[P];
  Entry.Owner = Owner;
  Entry.Parameters.assign(Parameters.begin(), Parameters.end());
  Entry.Kept.assign(Parameters.size(), false);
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
      return Was.Owner ? rebuildData(Was) : Was.Type;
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
      B.eq(Rebuilt, Types.instantiate(Declared, Parameters));
    }
  return Types.apply(Was.Owner, Parameters);
}

void Generator::checkDistinct(ArrayRef<Bound> Variables) {
  SmallVector<SyntaxId> Binders;
  for (const Bound &Each : Variables)
    Binders.push_back(Each.Binder);
  Names.checkDistinct(Binders, "variable", "this pattern");
}

bool Generator::contains(SyntaxId P, Kind Sought) const {
  for (SmallVector<SyntaxId> Rest{P}; !Rest.empty();) {
    SyntaxId Next = Rest.pop_back_val();
    if (Next && Nodes.kind(Next) == Sought)
      return true;
    if (Next)
      append_range(Rest, Nodes.children(Next));
  }
  return false;
}

/// [[p : T]], and then p's variables for the rest of \p Scope. They are
/// monomorphic, but for what rebuilding an alias leaves open.
void Generator::bindPattern(SyntaxId P, TypeId Expected, LocalScope &Scope,
                            bool MayCatch) {
  BoundList Variables;
  if (contains(P, Kind::Alias)) {
    Expected = B.share(Expected);
    Scope.beforeBinder();
    B.beginLet(Nodes.at(P));
    pattern(P, Expected, Variables, MayCatch);
    return endLet(Variables, "", Generalize::All);
  }
  pattern(P, Expected, Variables, MayCatch);
  checkDistinct(Variables);
  if (!Variables.empty())
    Scope.beforeBinder();
  bindMonomorphic(Variables);
}

void Generator::bindMonomorphic(ArrayRef<Bound> Variables) {
  for (auto [Binder, Type] : Variables)
    B.def(define(Nodes.name(Binder), {}, Type, "",
                 {.Written = {}, .IsMonomorphic = true})
              .Name,
          Type, Nodes.at(Binder));
}

} // namespace prenex::ml
