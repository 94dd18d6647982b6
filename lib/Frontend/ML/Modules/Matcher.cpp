//===- Matcher.cpp - Whether a module has a signature ---------------------===//

#include "Frontend/ML/Modules/Matcher.h"

#include "Frontend/ML/Modules/CommonOriginal.h"
#include "Frontend/ML/Modules/ValueUses.h"
#include "Frontend/ML/Units/SourceMapper.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// Compares what is defined with what is declared. Each function returns why
/// they differ, or "".
class TypeMatcher {
public:
  /// Declared types are read under \p Realized, if that is given.
  explicit TypeMatcher(Environment &Env, Substitution *Realized = nullptr,
                       bool MayBeUndecided = false)
      : Env(Env), Types(Env.Types), Realized(Realized),
        MayBeUndecided(MayBeUndecided) {}

  bool equal(ShapeId Actual, Template Declared) {
    auto [AreEqual, Undecided] = Types.compare(
        Actual, Realized ? Realized->shape(Declared.Body) : Declared.Body,
        Declared.Parameters);
    if (Undecided && !MayBeUndecided)
      Env.Emit.refuse(Undecided);
    return AreEqual || Undecided;
  }

  std::string declarations(DeclId Actual, DeclId Declared);
  std::string definitions(DeclId Actual, DeclId Declared);
  std::string constructors(ConstructorDecl Actual, ConstructorDecl Declared);

private:
  bool isPrivatelyEqual(DeclId Actual, Template Declared);
  std::string fields(SymbolId Mine, SymbolId Theirs);
  std::string nameOf(NameId Name) const { return quoted(Env.B.text(Name)); }

  Environment &Env;
  TypeTable &Types;
  Substitution *Realized;
  bool MayBeUndecided;
};

std::string TypeMatcher::declarations(DeclId Actual, DeclId Declared) {
  const TypeDecl &Is = Types[Actual], &Said = Types[Declared];
  if (Is.arity() != Said.arity())
    return "it has " + counted(Is.arity(), "parameter") +
           ", and is declared with " + std::to_string(Said.arity());
  if ((Said.Manifest && !equal(Types.generic(Actual), Said.Manifest)) ||
      (Said.PrivateManifest && !isPrivatelyEqual(Actual, Said.PrivateManifest)))
    return "it is not the type that it is declared to equal";
  if (std::string Fault = definitions(Actual, Declared);
      !Fault.empty() || Said.Manifest)
    return Fault;
  // A public definition has been compared, and its variance follows from it.
  if (Said.Is == TypeDecl::Abstract || Said.Is == TypeDecl::Extensible ||
      Said.IsPrivate)
    for (auto [Occurs, Allowed] : zip(Is.Variances, Said.Variances))
      if (Occurs & Invariant & ~Allowed)
        return "a parameter does not have the variance that is declared";
  return "";
}

bool TypeMatcher::isPrivatelyEqual(DeclId Actual, Template Declared) {
  SmallDenseSet<DeclId> Seen;
  for (ShapeId Type = Types.generic(Actual); !equal(Type, Declared);) {
    DeclId Head = Types.head(Type);
    if (!Head || !Types[Head].PrivateManifest || !Seen.insert(Head).second)
      return false;
    ArrayRef<ShapeId> Arguments = Types.parts(Types.expand(Type));
    Type = Types.substitute(
        Types[Head].PrivateManifest.Body,
        SmallVector<ShapeId>(Arguments.begin(), Arguments.end()));
  }
  return true;
}

std::string TypeMatcher::definitions(DeclId Actual, DeclId Declared) {
  const TypeDecl &Is = Types[Actual], &Said = Types[Declared];
  if (Said.Is == TypeDecl::Abstract || Actual == Declared)
    return "";
  if (Is.Is != Said.Is)
    return Said.Is == TypeDecl::Variant      ? "it is not defined as a variant"
           : Said.Is == TypeDecl::Extensible ? "it is not defined as extensible"
                                             : "it is not defined as a record";
  if (Is.IsPrivate && !Said.IsPrivate)
    return "it is private, and is declared as public";

  auto Members =
      Is.Is == TypeDecl::Variant ? &TypeDecl::Constructors : &TypeDecl::Fields;
  StringRef Noun = Is.Is == TypeDecl::Variant ? "constructor" : "field";
  auto NameAt = [&](uint32_t Index) {
    return Is.Is == TypeDecl::Variant ? Types.Constructors[Index].Name
                                      : Types.Fields[Index].Name;
  };
  detail::TableRange Has = Is.*Members, Needs = Said.*Members;
  for (uint32_t I = 0; I < std::max(Has.Size, Needs.Size); ++I) {
    uint32_t Mine = Has.First + I, Theirs = Needs.First + I;
    if (I == Has.Size || I == Needs.Size)
      return "only one of the two has the " + Noun.str() + " " +
             nameOf(NameAt(I == Has.Size ? Theirs : Mine));
    if (NameAt(Mine) != NameAt(Theirs))
      return "one has the " + Noun.str() + " " + nameOf(NameAt(Mine)) +
             " where the other has " + nameOf(NameAt(Theirs));
    std::string Fault =
        Is.Is == TypeDecl::Variant
            ? constructors(Types.Constructors[Mine], Types.Constructors[Theirs])
            : fields(SymbolId(Mine), SymbolId(Theirs));
    if (!Fault.empty())
      return Fault;
  }
  return "";
}

std::string TypeMatcher::constructors(ConstructorDecl Actual,
                                      ConstructorDecl Declared) {
  DeclId Record = Types.inlineRecordOf(Actual),
         DeclaredRecord = Types.inlineRecordOf(Declared);
  if (Record && DeclaredRecord)
    return definitions(Record, DeclaredRecord);
  bool AreEqual = Actual.Arguments.Size == Declared.Arguments.Size;
  for (uint32_t I = 0; AreEqual && I < Actual.Arguments.Size; ++I) {
    ShapeId Mine = Types.argument(Actual, I).Body;
    AreEqual = equal(Mine, Types.argument(Declared, I));
  }
  return AreEqual ? "" : "the arguments of " + nameOf(Actual.Name) + " differ";
}

std::string TypeMatcher::fields(SymbolId Mine, SymbolId Theirs) {
  FieldDecl Actual = Types.field(Mine), Declared = Types.field(Theirs);
  if (Actual.IsMutable != Declared.IsMutable)
    return "the field " + nameOf(Actual.Name) +
           " is mutable in only one of the two";
  return equal(Actual.Type.Body, Declared.Type)
             ? ""
             : "the types of the field " + nameOf(Actual.Name) + " differ";
}

/// Matches one module with one signature, whose own types it realizes.
class Matcher {
public:
  Matcher(Resolver &Names, Span At)
      : Names(Names), Env(Names.Env), Types(Env.Types),
        Realized(Env.addSubstitution()), Compare(Env, &Realized), At(At) {}

  /// \p What names the module in messages, unless it is the one at hand.
  void run(ModuleId Actual, ModuleId Signature, const std::string &What = "") {
    // Otherwise the signature is `module type of` the very module.
    if (Actual == Signature)
      return;
    Realized.realize(Signature, Actual);
    Within = What.empty() ? "" : " in " + What;
    modules(Actual, Signature, What.empty() ? "this module" : What, "");
  }

private:
  /// A member, as messages name it, and where it is declared.
  struct Subject {
    /// Most members match, and need no name.
    function_ref<std::string()> What;
    Span Declared;
  };

  /// \p Path leads to the members from the module that run() was given.
  void modules(ModuleId Actual, ModuleId Declared, const std::string &What,
               const std::string &Path);
  void functors(ModuleId Actual, ModuleId Declared, const Subject &Of);
  void member(ModuleId Actual, ModuleId Signature, Key Name, SymbolId Declared,
              const std::string &Path);
  void value(SymbolId Actual, SymbolId Declared, const Subject &Of);
  void type(DeclId Actual, DeclId Declared, const Subject &Of);
  void extension(ConstructorDecl Actual, ConstructorDecl Declared,
                 const Subject &Of);
  void moduleTypes(ModuleId Actual, ModuleId Declared, const Subject &Of);

  Span placeOf(Space In, SymbolId Is);
  /// Where to report a fault of what is defined at \p Defined, and the notes
  /// that give the other places.
  std::pair<Span, std::vector<Note>>
  placesFor(const Subject &Of, Span Defined,
            const char *AtDeclaration = " is declared here");
  void report(const Subject &Of, Span Defined, const std::string &Fault) {
    if (Fault.empty())
      return;
    auto [Place, Notes] = placesFor(Of, Defined);
    Names.illTyped(
        Place, Of.What() + " does not match its declaration: " + Fault, Notes);
  }

  Resolver &Names;
  Environment &Env;
  TypeTable &Types;
  Substitution &Realized;
  TypeMatcher Compare;
  Span At;
  /// What follows the name of a member in messages.
  std::string Within;
};

std::pair<Span, std::vector<Note>>
Matcher::placesFor(const Subject &Of, Span Defined, const char *AtDeclaration) {
  std::vector<Note> Notes;
  Notes.push_back({Of.What() + AtDeclaration, Of.Declared});
  if (Defined && (!At || At.contains(Defined)))
    return {Defined, std::move(Notes)};
  if (Defined)
    Notes.push_back({"it is defined here", Defined});
  return {At ? At : Of.Declared, std::move(Notes)};
}

Span Matcher::placeOf(Space In, SymbolId Is) {
  return In == Space::Value         ? Env.Values.member(Is).At
         : In == Space::Constructor ? Types.Constructors[Is.index()].At
         : In == Space::Type        ? Types[DeclId(Is.index())].At
                                    : Env.Modules[ModuleId(Is.index())].At;
}

void Matcher::modules(ModuleId Actual, ModuleId Declared,
                      const std::string &What, const std::string &Path) {
  const Module &Is = Env.Modules[Actual], &Said = Env.Modules[Declared];
  auto Named = [&] { return What; };
  Subject Of{Named, Said.At};
  if (Is.Is == Module::Unusable || Said.Is == Module::Unusable)
    return Env.refuseUse((Is.Is == Module::Unusable ? Is : Said).Unsupported);
  if (Said.Is == Module::Opaque) {
    ModuleId Type = Realized.module(Said.Result);
    if (Env.Modules[Type].Is != Module::AbstractSignature)
      return Matcher(Names, At).run(Actual, Type, What);
    return report(Of, Is.At,
                  Is.Is == Module::Opaque && Is.Result == Type
                      ? ""
                      : "it does not have that abstract module type");
  }
  if (Is.Is != Said.Is)
    return report(Of, Is.At,
                  Said.Is == Module::Functor ? "it is not a functor"
                                             : "it is not a structure");
  if (Is.Is == Module::Functor)
    return functors(Actual, Declared, Of);
  CommonOriginal Both(Env, Actual, Declared, Realized);
  auto Match = [&](Key Name, SymbolId Member) {
    if (Env.Report.spend(Said.At))
      Env.Stack.run([&] { member(Actual, Declared, Name, Member, Path); });
  };
  // An editor is told of every match.
  Env.Modules.visitAll(Declared, Match, [&](uint32_t Value) {
    return !Env.Mapper && Both.hasSameValue(Value);
  });
}

// A functor may ask less of its argument than is declared, and give more.
void Matcher::functors(ModuleId Actual, ModuleId Declared, const Subject &Of) {
  const Module &Is = Env.Modules[Actual], &Said = Env.Modules[Declared];
  if (bool(Is.Parameter) != bool(Said.Parameter))
    return report(Of, Is.At, "only one of the two is generative");
  ModuleId Argument = Realized.module(Said.Parameter);
  if (Argument)
    Matcher(Names, At).run(Argument, Is.Parameter,
                           "the parameter of " + Of.What());
  Site Named = Is.Place;
  ModuleId Result = Argument ? applicationOf(Env, Actual, Argument, Named)
                             : resultOf(Env, Actual, {}, Named);
  Matcher(Names, At).run(Result, Realized.module(Said.Result),
                         "the result of " + Of.What());
}

void Matcher::member(ModuleId Actual, ModuleId Signature, Key Name,
                     SymbolId Declared, const std::string &Path) {
  // The constructors and fields of a definition are compared with their type.
  auto IsExtension = [&](SymbolId Is) {
    return Types.Constructors[Is.index()].IsExtension;
  };
  if (Name.In == Space::Field ||
      (Name.In == Space::Constructor && !IsExtension(Declared)))
    return;
  SymbolId Found;
  Env.Modules.visit(Actual, Name, [&](SymbolId Is) {
    Found = Name.In != Space::Constructor || IsExtension(Is) ? Is : SymbolId();
    return static_cast<bool>(Found);
  });
  auto AliasIn = [&](ModuleId Home) {
    return Name.In == Space::Module ? Env.Modules.alias(Home, Name.Name)
                                    : Span();
  };
  Span Alias = AliasIn(Signature);
  auto Qualified = [&] { return Path + Env.B.text(Name.Name).str(); };
  auto Named = [&] {
    return "the " + nounFor(Name.In).str() + " " + quoted(Qualified()) + Within;
  };
  Subject Of{Named, Alias ? Alias : placeOf(Name.In, Declared)};
  Env.Using = At ? At : Of.Declared;
  if (!Found)
    return Names.illTyped(Env.Using,
                          Of.What() + " is declared, but is not defined",
                          At ? placesFor(Of, {}).second : std::vector<Note>());
  switch (Name.In) {
  case Space::Value:
    return value(Found, Realized.symbol(Space::Value, Declared), Of);
  case Space::Constructor:
    return extension(Types.Constructors[Found.index()],
                     Types.Constructors[Declared.index()], Of);
  case Space::Type:
    return type(DeclId(Found.index()), DeclId(Declared.index()), Of);
  case Space::Module:
    if (Found == Declared)
      return;
    if (!Alias)
      return modules(ModuleId(Found.index()), ModuleId(Declared.index()),
                     Of.What(), Qualified() + ".");
    // Only the module itself will do for an alias, and no copy of it.
    if (Realized.module(ModuleId(Declared.index())) != ModuleId(Found.index()))
      report(Of, AliasIn(Actual) ? AliasIn(Actual) : placeOf(Name.In, Found),
             "it is not an alias of the same module");
    return;
  case Space::ModuleType:
    return moduleTypes(ModuleId(Found.index()),
                       Realized.module(ModuleId(Declared.index())), Of);
  case Space::Field:
    return;
  }
}

// val x : ∀a. U is matched by  let _ : ∀(rigid a)[x ⪯ U]
void Matcher::value(SymbolId Actual, SymbolId Declared, const Subject &Of) {
  MemberValue Is = Env.Values.member(Actual),
              Said = Env.Values.member(Declared);
  if (Env.Mapper)
    Env.Mapper->addMatch(Is.At, Said.At);
  if (Said.Implementation && Said.Implementation != Is.Implementation)
    return report(Of, Is.At,
                  "it is not the external " +
                      quoted(Env.B.text(Said.Implementation)));
  if (Actual == Declared ||
      (Is.Type && Said.Type &&
       Types.compare(Is.Type.Body, Said.Type.Body, 0).AreEqual))
    return;
  Origin From;
  if (Env.WithHints) {
    auto [Place, Notes] = placesFor(Of, Is.At, " must match this declaration");
    Diagnostic Cited = Env.Report.cite({"", Place, std::move(Notes)});
    From = {Cited.At,
            Env.B.hints({.Notes = Env.B.notes(std::move(Cited.Notes))})};
  }
  Builder::OpenLet Check = Env.B.beginLet();
  useValue(Env, Actual, rigidTypeOf(Env, Declared, Check), From);
  Env.B.endLet({});
}

void Matcher::type(DeclId Actual, DeclId Declared, const Subject &Of) {
  if (Actual == Declared)
    return;
  std::string Fault = Compare.declarations(Actual, Declared);
  // A type that the signature has from elsewhere is not realized.
  uint32_t Arity = Types[Declared].arity();
  if (Fault.empty() && !Types[Declared].Manifest &&
      !Compare.equal(Types.generic(Actual),
                     {Types.generic(Declared), Arity, Arity}))
    Fault = "it is not the type that it is declared to equal";
  report(Of, Types[Actual].At, Fault);
}

void Matcher::extension(ConstructorDecl Actual, ConstructorDecl Declared,
                        const Subject &Of) {
  report(Of, Actual.At,
         Types.head(Actual.Owner) != Types.head(Realized.type(Declared.Owner))
             ? "it extends another type"
         : Actual.IsPrivate && !Declared.IsPrivate
             ? "it is private, and is declared as public"
             : Compare.constructors(Actual, Declared));
}

/// Two module types are equal if a module of each has the other.
void Matcher::moduleTypes(ModuleId Actual, ModuleId Declared,
                          const Subject &Of) {
  if (Actual == Declared)
    return;
  for (auto [Given, Needed] :
       {std::pair(Actual, Declared), std::pair(Declared, Actual)}) {
    Site Place = Env.Modules[Given].Place;
    ModuleId Instance = instantiate(Env, Given, {Place.Parent, Place.Name});
    Matcher(Names, At).run(Instance,
                           Env.Modules[Needed].Is == Module::AbstractSignature
                               ? instantiate(Env, Needed, {})
                               : Needed,
                           Of.What());
  }
}

} // namespace

void matchSignature(Resolver &Names, ModuleId Actual, ModuleId Signature,
                    Span At) {
  Span Using = Names.Env.Using;
  Matcher(Names, At).run(Actual, Signature);
  Names.Env.Using = Using;
}

bool checkApplication(Resolver &Names, ModuleId Functor, ModuleId Argument,
                      Span At) {
  const Module &Applied = Names.Env.Modules[Functor];
  if (Applied.Is == Module::Unusable)
    Names.Env.refuseUse(Applied.Unsupported);
  else if (Applied.Is != Module::Functor)
    Names.illTyped(At, "this module is not a functor, so it cannot be applied");
  else if (!Applied.Parameter && Argument)
    Names.illTyped(
        At, "this functor is generative, so it can only be applied to '()'");
  else if (Argument && Names.Role != FileRole::Dependency)
    matchSignature(Names, Argument, Applied.Parameter, At);
  return Applied.Is == Module::Functor &&
         bool(Applied.Parameter) == bool(Argument);
}

ModuleId applyToPath(Resolver &Names, ModuleId Functor, ModuleId Argument,
                     const Site &Named, Span At) {
  return Functor && Argument && checkApplication(Names, Functor, Argument, At)
             ? applicationOf(Names.Env, Functor, Argument, Named)
             : ModuleId();
}

std::string compareDeclarations(Environment &Env, DeclId Actual,
                                DeclId Declared) {
  return TypeMatcher(Env).declarations(Actual, Declared);
}

std::string compareDefinitions(Environment &Env, DeclId Actual, DeclId Declared,
                               bool MayBeUndecided) {
  return TypeMatcher(Env, nullptr, MayBeUndecided)
      .definitions(Actual, Declared);
}

} // namespace prenex::ml
