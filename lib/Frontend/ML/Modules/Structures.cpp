//===- Structures.cpp - Items, and the modules made of them ---------------===//

#include "Frontend/ML/Modules/Matcher.h"
#include "Frontend/ML/Modules/ModuleGenerator.h"
#include "Frontend/ML/Modules/Substitution.h"
#include "Frontend/ML/Modules/ValueUses.h"
#include "Frontend/ML/Syntax/Parser.h"
#include "Frontend/ML/Types/Declarations.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {

ModuleId ModuleGenerator::brought(SyntaxId Item, ModuleId Home) {
  Kind Is = Nodes.kind(Item);
  if (Is != Kind::Open && isOnlyInScope(Nodes, Item)) {
    ModuleId Hidden = Env.addModule(Module::Structure, {Home}, Nodes.at(Item));
    Scopes::Mark Start = Env.Scope.mark();
    ownItem(Item, Hidden);
    Env.Scope.leaveInto(Hidden, Start);
    return Hidden;
  }
  auto [Inner] = Nodes.parts<1>(Item);
  Site Place{.Parent = Home,
             .As = Is == Kind::Open ? Site::Member : Site::Included};
  ModuleId Made =
      Is == Kind::IncludeType ? moduleType(Inner, Place) : module(Inner, Place);
  return Names.isStructure(Made, Nodes.at(Inner)) ? Made : ModuleId();
}

void ModuleGenerator::item(SyntaxId Item, ModuleId Home) {
  if (!isOnlyInScope(Nodes, Item))
    ownItem(Item, Home);
  else if (ModuleId Opened = brought(Item, Home))
    Env.Scope.open(Opened);
}

void ModuleGenerator::ownItem(SyntaxId Item, ModuleId Home) {
  auto [First] = Nodes.parts<1>(Item);
  Site Member{Home, Nodes.name(Item)};
  switch (Nodes.kind(Item)) {
  case Kind::Evaluate:
    Env.Using = Nodes.at(Item);
    return Core->evaluate(Item, Home);
  case Kind::Values:
    Env.Using = Nodes.at(Item);
    IsExpansive |= !Core->define(Item, Home);
    return;
  case Kind::Types:
    return declareTypes(Names, Item, Home);
  case Kind::Exception:
  case Kind::Rebind:
  case Kind::Extension:
    IsExpansive |= declareExtension(Names, Item, Home);
    return;
  case Kind::External:
    if (!First)
      return declareOutlined(Item, Home);
    if (SymbolId Is = declareValue(Names, Item, Home);
        Env.Modules[Home].Place.IsShown)
      showValue(Env, Is, Member.Name, Home, Nodes.at(Item));
    return;
  case Kind::Module:
    return bindModule(Item, Home);
  case Kind::ModuleDecl:
    if (ModuleId Made = moduleType(First, Member); Made && Member.Name) {
      Env.Scope.bind(Space::Module, Member.Name, Made);
      if (Env.Modules[Home].Place.IsShown)
        showValues(Env, Made, Nodes.at(Item));
    }
    return;
  case Kind::ModuleType:
    return defineModuleType(Item, Home);
  case Kind::Include:
  case Kind::IncludeType:
    return include(Item, Home);
  case Kind::Unsupported:
    unusable(Item, {Home});
    for (SyntaxId Declared : Nodes.children(Item))
      if (NameId Name = Nodes.name(Declared))
        Env.Scope.bind(Space::Module, Name, unusable(Item, {Home, Name}));
    return;
  default:
    llvm_unreachable("not an item");
  }
}

/// See Parser::nextItemInOutline.
void ModuleGenerator::declareOutlined(SyntaxId Item, ModuleId Home) {
  Span At = Nodes.at(Item);
  frontend::Reporter Report(Env.Report.sourceOf(At), {.Work = UINT64_MAX},
                            Env.B, Env.Stack);
  Tree Whole;
  Whole.SourceIndex = At.SourceIndex;
  Item = Parser(Report, Env.Words, Whole, Parser::FileKind::Signature, At.Begin)
             .nextItem();
  cantFail(Report.takeError());
  Resolver InWhole(Env, Whole, Names.Role);
  declareValue(InWhole, Item, Home);
}

void ModuleGenerator::fill(ModuleId Home, ArrayRef<SyntaxId> Items) {
  Scopes::Mark Start = Env.Scope.mark();
  auto Reached = Core ? Core->Reachable.mark() : ReachableTypes::Mark();
  for (SyntaxId Item : Items)
    if (Env.Report.spend(Nodes.at(Item), Env.Modules[Home].Path.size()))
      item(Item, Home);
  if (Core)
    Env.Modules[Home].Summary = Core->Reachable.leave(Reached);
  Env.Scope.leaveInto(Home, Start);
}

// [[include M]] = let x : ∀X[M.x ⪯ X].X for each value x of M, if it is shown
void ModuleGenerator::include(SyntaxId Item, ModuleId Home) {
  SyntaxId Inner = Nodes.children(Item).front();
  if (Nodes.kind(Inner) == Kind::Structure) {
    // Its items are ours, but for what they open.
    Scopes::Mark Start = Env.Scope.mark();
    for (SyntaxId Each : Nodes.children(Inner))
      Env.Stack.run([&] { item(Each, Home); });
    return Env.Scope.closeOpens(Start);
  }
  ModuleId Included = brought(Item, Home);
  if (!Included)
    return;
  Env.Modules.visitAll(Included, [&](Key Name, SymbolId Is) {
    if (!Env.Report.spend(Nodes.at(Inner)))
      return;
    Env.Scope.bind(Name.In, Name.Name, Is);
    if (Name.In == Space::Value && Env.Modules[Home].Place.IsShown)
      showValue(Env, Is, Name.Name, Home, Nodes.at(Inner));
  });
}

void ModuleGenerator::bindModule(SyntaxId Item, ModuleId Home) {
  SyntaxId Body = Nodes.children(Item).front();
  NameId Name = Nodes.name(Item);
  Kind Is = Nodes.kind(Body);
  Site Place{Home, Name, Site::Member,
             Name && Env.Modules[Home].Place.IsShown &&
                 (Is == Kind::Structure || Is == Kind::Sealed)};
  // The names of two modules of one path are the same in the document.
  ModuleId *Namesake =
      Place.IsShown
          ? &ShownModules[Env.Modules[Home].Path + Env.B.text(Name).str()]
          : nullptr;
  if (Namesake && *Namesake)
    rescueValues(Env, *Namesake);

  ModuleId Made =
      Is == Kind::Path ? module(Body, Place) : ownModule(Body, Place);
  // A parameter has no aliases: each stands for its signature, not its
  // argument.
  if (Is == Kind::Path && Made && isFromParameter(Made))
    Made = viewOf(Env, Made, Place);
  else if (Is == Kind::Path && Name)
    Env.Modules[Home].Names->Aliases[Name] = Nodes.at(Item);
  if (Namesake)
    *Namesake = Made;
  if (Name && Made)
    Env.Scope.bind(Space::Module, Name, Made);
}

bool ModuleGenerator::isFromParameter(ModuleId Id) {
  for (ModuleId Parent; (Parent = Env.Modules[Id].Place.Parent); Id = Parent)
    if (Env.Modules[Parent].Parameter == Id)
      return true;
  return false;
}

ModuleId ModuleGenerator::module(SyntaxId Node, const Site &Place) {
  return Env.Report.nested(Nodes.at(Node), [&] {
    return Env.Report.hasRefused() ? ModuleId() : moduleHere(Node, Place);
  });
}

ModuleId ModuleGenerator::ownModule(SyntaxId Node, const Site &Place) {
  ModuleId Made = module(Node, Place);
  return Made && isPath(Node) ? viewOf(Env, Made, Place) : Made;
}

ModuleId ModuleGenerator::moduleHere(SyntaxId Node, const Site &Place) {
  switch (Nodes.kind(Node)) {
  case Kind::Path:
    return ModuleId(Names.find(Space::Module, Node).index());
  case Kind::Structure: {
    ModuleId Made = Env.addModule(Module::Structure, Place, Nodes.at(Node));
    fill(Made, Nodes.children(Node));
    return Made;
  }
  case Kind::Functor:
    return functor(Node, Place);
  case Kind::Application:
    return application(Node, Place);
  case Kind::Sealed:
    return sealed(Node, Place);
  default:
    llvm_unreachable("not a module");
  }
}

/// For a Functor or a FunctorType.
ModuleId ModuleGenerator::functor(SyntaxId Node, const Site &Place) {
  auto [Parameter, Body] = Nodes.parts<2>(Node);
  ModuleId Made = Env.addModule(Module::Functor, Place, Nodes.at(Node));
  Module &Functor = Env.Modules[Made];
  SaveAndRestore<bool> BodyIsNotRun(IsExpansive);
  SaveAndRestore<bool> Outer(IsInApplicative,
                             static_cast<bool>(Nodes.parts<1>(Parameter)[0]));
  Scopes::Mark Start = Env.Scope.mark();
  if (auto [Type] = Nodes.parts<1>(Parameter); Type) {
    // Its types are called X.t, and not F.X.t.
    std::string Path = std::exchange(Functor.Path, "");
    Functor.Parameter = moduleType(Type, {Made, Nodes.name(Parameter)});
    Functor.Path = std::move(Path);
    if (!Functor.Parameter)
      return {};
    if (Nodes.name(Parameter))
      Env.Scope.bind(Space::Module, Nodes.name(Parameter), Functor.Parameter);
  }
  Functor.Result = Nodes.kind(Node) == Kind::Functor ? ownModule(Body, {Made})
                                                     : moduleType(Body, {Made});
  Env.Scope.leave(Start);
  return Functor.Result ? Made : ModuleId();
}

bool ModuleGenerator::isPath(SyntaxId Node) const {
  for (SmallVector<SyntaxId> Rest{Node}; !Rest.empty();) {
    SyntaxId Next = Rest.pop_back_val();
    if (!Next ||
        (Nodes.kind(Next) != Kind::Path &&
         Nodes.kind(Next) != Kind::Application) ||
        !Env.Report.spend(Nodes.at(Next)))
      return false;
    if (Nodes.kind(Next) == Kind::Application)
      append_range(Rest, Nodes.children(Next));
  }
  return true;
}

ModuleId ModuleGenerator::application(SyntaxId Node, const Site &Place) {
  auto [Applied, Given] = Nodes.parts<2>(Node);
  Span At = Nodes.at(Node);
  IsExpansive = true;
  // What has no name of its own is called after the result.
  ModuleId Around =
      Env.addModule(Module::Structure, {Place.Parent, Place.Name}, At);
  Env.Modules[Around].Place.Name = {};
  ModuleId Functor = module(Applied, {Around});
  ModuleId Argument = Given ? module(Given, {Around}) : ModuleId();
  if (!Functor || (Given && !Argument))
    return {};
  if (isPath(Node))
    return applyToPath(Names, Functor, Argument, Place, At);

  // `()` is the empty structure too.
  bool IsEmpty = !Given || (Nodes.kind(Given) == Kind::Structure &&
                            Nodes[Given].ChildCount == 0);
  if (IsEmpty)
    Argument = !Env.Modules[Functor].Parameter
                   ? ModuleId()
                   : Env.addModule(Module::Structure, {Around}, At);
  if (!checkApplication(Names, Functor, Argument, At))
    return {};
  if (!Argument && IsInApplicative && definesTypes(Functor))
    Names.illTyped(At,
                   "this makes new types each time, so it cannot be part of a "
                   "functor that gives the same types for the same argument",
                   {{"give that functor a last parameter '()'"}});
  return resultOf(Env, Functor, Argument, Place);
}

/// Whether \p Id, or its result, has a type that is no abbreviation.
bool ModuleGenerator::definesTypes(ModuleId Id) {
  while (Env.Modules[Id].Is == Module::Functor)
    Id = Env.Modules[Id].Result;
  bool Defines = Env.Modules[Id].Is == Module::Opaque;
  Env.Modules.visitAll(Id, [&](Key Name, SymbolId Is) {
    if (Defines || !Env.Report.spend(Env.Modules[Id].At))
      return;
    if (Name.In == Space::Type) {
      const TypeDecl &Type = Env.Types[DeclId(Is.index())];
      Defines = !Type.Manifest && Env.Modules.owner(Type.Home) == Id;
    } else if (Name.In == Space::Module) {
      ModuleId Inner(Is.index()), Parent = Env.Modules[Inner].Place.Parent;
      Defines = Parent && Env.Modules.owner(Parent) == Id &&
                Env.Stack.run([&] { return definesTypes(Inner); });
    }
  });
  return Defines;
}

// (M : S) is a new module of type S, once M has been matched with S.
ModuleId ModuleGenerator::sealed(SyntaxId Node, const Site &Place) {
  auto [Body, Type] = Nodes.parts<2>(Node);
  ModuleId Around = Env.addModule(Module::Structure, {Place.Parent, Place.Name},
                                  Nodes.at(Node));
  Env.Modules[Around].Place.Name = {};
  Env.Modules[Around].IsSealed = true;
  ModuleId Actual = module(Body, {Around});
  ModuleId Declared = moduleType(Type, {Place.Parent, Place.Name, Place.As});
  if (!Declared)
    return Actual;
  if (Actual)
    matchSignature(Names, Actual, Declared, Nodes.at(Body));
  if (Place.IsShown)
    showValues(Env, Declared, Nodes.at(Type));
  return Declared;
}

bool ModuleGenerator::defineLocally(SyntaxId Item, ModuleId Home) {
  SaveAndRestore<bool> Own(IsExpansive, false), Local(IsInApplicative, false);
  bindModule(Item, Env.addModule(Module::Structure, {Home}, Nodes.at(Item)));
  return !IsExpansive;
}

bool ModuleGenerator::openLocally(SyntaxId Node, ModuleId Home) {
  SaveAndRestore<bool> Own(IsExpansive, false), Local(IsInApplicative, false);
  if (ModuleId Opened = module(Node, {Home});
      Names.isStructure(Opened, Nodes.at(Node)))
    Env.Scope.open(Opened);
  return !IsExpansive;
}

} // namespace prenex::ml
