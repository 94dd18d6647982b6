//===- Signatures.cpp - Module types --------------------------------------===//

#include "Frontend/ML/Modules/Matcher.h"
#include "Frontend/ML/Modules/ModuleGenerator.h"
#include "Frontend/ML/Modules/Substitution.h"
#include "Frontend/ML/Types/Declarations.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {

ModuleId ModuleGenerator::moduleType(SyntaxId Node, const Site &Place) {
  SaveAndRestore<bool> NothingIsRun(IsExpansive),
      NothingIsMade(IsInApplicative, false);
  return Env.Report.nested(Nodes.at(Node), [&] {
    return Env.Report.hasRefused() ? ModuleId() : moduleTypeHere(Node, Place);
  });
}

ModuleId ModuleGenerator::moduleTypeHere(SyntaxId Node, const Site &Place) {
  switch (Nodes.kind(Node)) {
  case Kind::Path: {
    ModuleId Named(Names.find(Space::ModuleType, Node).index());
    return Named ? instantiate(Env, Named, Place) : Named;
  }
  case Kind::Signature: {
    ModuleId Made = Env.addModule(Module::Structure, Place, Nodes.at(Node));
    if (const Scopes::Layer *Around = Names.scopeForLater())
      fillLazily(Made, Signatures->find(Node)->second, Around);
    else
      fill(Made, Nodes.children(Node));
    return Made;
  }
  case Kind::FunctorType:
    return functor(Node, Place);
  case Kind::TypeOf:
    return typeOf(Nodes.children(Node).front(), Place);
  case Kind::With:
    return constrained(Node, Place);
  case Kind::Unsupported:
    return unusable(Node, Place);
  default:
    llvm_unreachable("not a module type");
  }
}

void ModuleGenerator::defineModuleType(SyntaxId Item, ModuleId Home) {
  auto [Type] = Nodes.parts<1>(Item);
  Site Place{Home, Nodes.name(Item), Site::Signature};
  ModuleId Made =
      Type ? moduleType(Type, Place)
           : Env.addModule(Module::AbstractSignature, Place, Nodes.at(Item));
  if (!Made)
    return;
  // Another name for an abstract module type is that one.
  const Module &Defined = Env.Modules[Made];
  Env.Scope.bind(Space::ModuleType, Place.Name,
                 Defined.Is == Module::Opaque ? Defined.Result : Made);
}

ModuleId ModuleGenerator::unusable(SyntaxId Node, const Site &Place) {
  StringRef What = Env.B.text(Nodes.name(Node));
  if (Names.Role == FileRole::Program)
    Env.Report.unsupported(Nodes.at(Node), What);
  ModuleId Made = Env.addModule(Module::Unusable, Place, Nodes.at(Node));
  Env.Modules[Made].Unsupported = {What.str(), Nodes.at(Node)};
  return Made;
}

/// The types that the module defines are new in its type. Those that it has
/// from elsewhere stay what they are, as all do that a functor gave it, and all
/// those of an alias: `module type of Buffer` has the type Buffer.t itself.
ModuleId ModuleGenerator::typeOf(SyntaxId Node, const Site &Place) {
  ModuleId Of = module(Node, {Place.Parent});
  if (Of &&
      (Env.Modules[Of].Applied || (Nodes.kind(Node) == Kind::Path &&
                                   goesThroughAlias(Node, Of, Place.Parent))))
    Of = withSameTypes(Of, {Place.Parent});
  return Of ? Env.addSubstitution().copy(Of, Place) : Of;
}

/// A module whose types are all \p Original's. For a functor F, that is
/// `functor (X : ...) -> F (X)`.
ModuleId ModuleGenerator::withSameTypes(ModuleId Original, const Site &Place) {
  ModuleId Parameter = Env.Modules[Original].Parameter;
  if (!Parameter)
    return viewOf(Env, Original, Place);
  ModuleId Made =
      Env.addModule(Module::Functor, Place, Env.Modules[Original].At);
  Module &Functor = Env.Modules[Made];
  Functor.Parameter =
      instantiate(Env, Parameter, {Made, Env.Modules[Parameter].Place.Name});
  Functor.Result = Env.Stack.run([&] {
    return withSameTypes(applicationOf(Env, Original, Functor.Parameter),
                         {Made});
  });
  return Made;
}

/// Whether a step of \p Path, which leads from \p Home to \p Found, is an
/// alias.
bool ModuleGenerator::goesThroughAlias(SyntaxId Path, ModuleId Found,
                                       ModuleId Home) {
  for (ModuleId Id = Found; Id; Id = Env.Modules[Id].Place.Parent)
    if (Env.Modules[Id].IsInLibrary)
      return true;
  ArrayRef<SyntaxId> Steps = Nodes.children(Path);
  NameId First = Nodes.name(Steps.empty() ? Path : Steps.front());
  for (; Home; Home = Env.Modules[Home].Place.Parent)
    if (Env.Modules.alias(Home, First))
      return true;
  // Any other alias shows in that the module's own path ends differently.
  std::string Written = ".";
  for (SyntaxId Step : Steps)
    Written += Env.B.text(Nodes.name(Step)).str() + ".";
  Written += Env.B.text(Nodes.name(Path)).str() + ".";
  return !("." + Env.Modules[Found].Path).ends_with(Written);
}

/// `S with ...` is a copy of S in which one member is changed or removed.
ModuleId ModuleGenerator::constrained(SyntaxId Node, const Site &Place) {
  auto [Base, Constraint] = Nodes.parts<2>(Node);
  auto [Path, Definition] = Nodes.parts<2>(Constraint);
  ModuleId Signature = moduleType(Base, {Place.Parent, Place.Name});
  if (!Names.isStructure(Signature, Nodes.at(Base)))
    return {};

  Kind Is = Nodes.kind(Definition);
  Space In = Is == Kind::TypeDecl ? Space::Type
             : Is == Kind::Module ? Space::Module
                                  : Space::ModuleType;
  ModuleId Within = Signature;
  for (SyntaxId Step : Nodes.children(Path))
    if (Within)
      Within = ModuleId(Names.lookup(Within, Space::Module, Step).index());
  SymbolId Old = Within ? Names.lookup(Within, In, Path) : SymbolId();
  if (!Old) {
    Names.illTyped(Nodes.at(Path), "the signature has no " + nounFor(In) + " " +
                                       Names.quotedName(Path));
    return instantiate(Env, Signature, Place);
  }

  Substitution &Changed = Env.addSubstitution();
  if (In != Space::Type) {
    SyntaxId Given = Nodes.children(Definition).front();
    ModuleId Declared(Old.index());
    ModuleId New = In == Space::Module
                       ? module(Given, {Place.Parent})
                       : moduleType(Given, {Place.Parent, {}, Site::Signature});
    if (New && Env.Modules[Declared].Is != Module::AbstractSignature &&
        Names.Role != FileRole::Dependency) {
      matchSignature(Names, New, Declared, Nodes.at(Constraint));
      if (In == Space::ModuleType)
        matchSignature(Names, Declared, New, Nodes.at(Constraint));
    }
    if (New)
      Changed.realize(Declared, In == Space::ModuleType &&
                                        Env.Modules[New].Is == Module::Opaque
                                    ? Env.Modules[New].Result
                                    : New);
  }
  ModuleId Made = Changed.copy(Signature, Place);
  if (In == Space::Type)
    constrainType(Definition, DeclId(Old.index()),
                  Changed.type(DeclId(Old.index())));
  if (ModuleId Owner = Changed.module(Within);
      (Nodes[Definition].Flag & IsDestructive) && Owner != Within) {
    if (In == Space::Type)
      Env.Types.visitMembers(DeclId(Old.index()), [&](Key Member, SymbolId) {
        Env.Modules.removeMember(Owner, Member);
      });
    Env.Modules.removeMember(Owner, {In, Nodes.name(Path)});
  }
  return Made;
}

/// Makes \p Copy, which nothing has used yet, what \p Definition says.
void ModuleGenerator::constrainType(SyntaxId Definition, DeclId Original,
                                    DeclId Copy) {
  TypeTable &Types = Env.Types;
  DeclId Given = defineType(Names, Definition, Types[Copy].Home),
         Declared = Types.add(Types[Copy]);
  // On a variant or a record, `private` is about its constructors or fields.
  if (Types[Declared].Is != TypeDecl::Abstract && Types[Given].PrivateManifest)
    Types[Given].Manifest = std::exchange(Types[Given].PrivateManifest, {});
  // A type that the signature has from elsewhere is already what it is.
  if (Copy == Original && !Types[Copy].Manifest)
    Types[Declared].Manifest = {Types.generic(Copy), Types[Copy].arity(),
                                Types[Copy].arity()};
  if (TypeDecl &Changed = Types[Copy];
      Copy != Original && Changed.arity() == Types[Given].arity()) {
    Changed.Manifest = Types[Given].Manifest;
    Changed.PrivateManifest = Types[Given].PrivateManifest;
    Changed.Variances = Types[Given].Variances;
    Changed.IsPrivate = Types[Given].IsPrivate ||
                        (Changed.IsPrivate && Changed.Is != TypeDecl::Abstract);
  }
  if (Names.Role == FileRole::Dependency)
    return;
  // The constructors or fields that are declared must be those of the type.
  DeclId Head =
      Types[Declared].Is == TypeDecl::Abstract ? DeclId() : Types.head(Given);
  std::string Fault = compareDeclarations(Env, Head ? Head : Given, Declared);
  if (Fault.empty() && Head && Types[Given].IsPrivate &&
      !Types[Declared].IsPrivate)
    Fault = "it is private, and is declared as public";
  if (!Fault.empty())
    Names.illTyped(Nodes.at(Definition),
                   "this constraint on " + Names.quotedName(Definition) +
                       " does not match its declaration: " + Fault,
                   {{"it is declared here", Types[Declared].At}});
}

} // namespace prenex::ml
