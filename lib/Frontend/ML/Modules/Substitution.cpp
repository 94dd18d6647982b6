//===- Substitution.cpp - Modules with other types ------------------------===//

#include "Frontend/ML/Modules/Substitution.h"

using namespace llvm;

namespace prenex::ml {

void Substitution::realize(ModuleId Root, ModuleId By) {
  Roots.push_back(Root);
  Modules[Root] = By;
}

ModuleId Substitution::copy(ModuleId Root, const Site &Place) {
  Roots.push_back(Root);
  return duplicate(Root, Place);
}

ModuleId Substitution::module(ModuleId Id) {
  if (auto Known = Modules.find(Id); !Id || Known != Modules.end())
    return Id ? Known->second : Id;
  ModuleId Image = Env.Stack.run([&] { return imageOf(Id); });
  return Modules[Id] = Image;
}

SymbolId Substitution::namesake(ModuleId Home, Key Name, uint32_t Id,
                                ModuleId Image) {
  if (isCopied(Home) || !Name.Name)
    return {};
  // What includes Home may shadow the name. That does not count above a root,
  // such as the S of `include (M : S)`, which is matched on its own.
  while (Env.Modules[Home].Place.As == Site::Included &&
         !is_contained(Roots, Home))
    Home = Env.Modules[Home].Place.Parent;
  return Env.Modules.lookup(Home, Name).index() == Id
             ? Env.Modules.lookup(Image, Name)
             : SymbolId();
}

ModuleId Substitution::imageOf(ModuleId Id) {
  const Module &Original = Env.Modules[Id];
  if (Original.Applied) {
    ModuleId Functor = module(Original.Applied),
             Argument = module(Original.Argument);
    bool IsSame = Functor == Original.Applied && Argument == Original.Argument;
    // A functor that did not match may have been realized by anything.
    return IsSame || !Env.Modules[Functor].Parameter
               ? Id
               : applicationOf(Env, Functor, Argument);
  }

  Site Place = Original.Place;
  ModuleId Home = std::exchange(Place.Parent, module(Place.Parent));
  if (Place.Parent == Home)
    return Id;
  // Making the parent's image may have made this one.
  if (ModuleId Made = Modules.lookup(Id))
    return Made;
  if (Place.As == Site::Included && !isCopied(Home))
    return Place.Parent;
  // A module type that is defined is that definition, whatever its name.
  if (Place.As == Site::Member || Original.Is == Module::AbstractSignature) {
    Key Name{Place.As == Site::Member ? Space::Module : Space::ModuleType,
             Place.Name};
    if (SymbolId Found = namesake(Home, Name, Id.index(), Place.Parent))
      return ModuleId(Found.index());
  }
  return duplicate(Id, Place);
}

ModuleId Substitution::duplicate(ModuleId Id, Site Place) {
  const Module &Original = Env.Modules[Id];
  Place.IsShown = false;
  if (Original.Is == Module::Opaque)
    return Modules[Id] = instantiate(Env, module(Original.Result), Place);

  ModuleId Made = Env.addModule(Original.Is, Place, Original.At);
  Modules[Id] = Made;
  Copied.insert(Id);
  Module &Copy = Env.Modules[Made];
  Copy.Unsupported = Original.Unsupported;
  if (Original.Is == Module::Functor) {
    Copy.Parameter = module(Original.Parameter);
    if (Copy.Parameter)
      Env.Modules[Copy.Parameter].Path = Env.Modules[Original.Parameter].Path;
    Copy.Result = module(Original.Result);
  }
  Env.Report.spend(Env.Using, Env.Modules.memberCount(Id));
  Copy.CopyOf = Id;
  Copy.CopiedBy = this;
  Env.Modules.shareNames(Made, Id, [this, Id](uint32_t Member) {
    return Env.Stack.run([&] { return supply(Id, Member); });
  });
  return Made;
}

/// Each `with` and each use of a module type makes a copy, so copies of copies
/// are usual. A declared value passes through them all at once.
SymbolId Substitution::supply(ModuleId Original, uint32_t Member) {
  Space In = Env.Modules.key(Original, Member).In;
  SmallVector<ModuleId> Chain{Original};
  while (In == Space::Value && Env.Modules[Chain.back()].CopyOf &&
         !Env.Modules[Chain.back()].Symbols[Member])
    Chain.push_back(Env.Modules[Chain.back()].CopyOf);
  SymbolId Is = Env.Modules.symbol(Chain.pop_back_val(), Member);
  if (Is && In == Space::Value && Env.Values.declaredType(Is)) {
    SmallVector<Substitution *> Steps;
    for (ModuleId Copy : reverse(Chain))
      Steps.push_back(Env.Modules[Copy].CopiedBy);
    Steps.push_back(this);
    return declaredValue(Steps, Is);
  }
  while (Is && !Chain.empty())
    Is = Env.Modules.symbol(Chain.pop_back_val(), Member);
  return Is ? symbol(In, Is) : Is;
}

DeclId Substitution::type(DeclId Id) {
  const TypeDecl &Original = Types[Id];
  if (Original.Home == Types.Predefined)
    return Id;
  if (DeclId Known = Decls.lookup(Id))
    return Known;
  ModuleId Home = module(Original.Home);
  if (Home == Original.Home)
    return Id;
  // An abbreviation is its definition, whatever its name.
  DeclId Found(Original.Manifest
                   ? UINT32_MAX
                   : namesake(Original.Home, {Space::Type, Original.Name},
                              Id.index(), Home)
                         .index());
  if (Found && Types[Found].arity() == Original.arity())
    return Decls[Id] = Found;
  return Env.Stack.run([&] { return duplicate(Id, Home); });
}

DeclId Substitution::duplicate(DeclId Id, ModuleId Home) {
  const TypeDecl &Original = Types[Id];
  DeclId Made = Decls[Id] = Types.add(Original);
  TypeDecl &Copy = Types[Made];
  Copy.Home = Home;
  Copy.Emitted = Copy.Shown = {};
  Copy.Manifest = shape(Original.Manifest);
  Copy.PrivateManifest = shape(Original.PrivateManifest);

  // Copying one member may copy other types, so they are gathered first.
  SmallVector<ConstructorDecl> Constructors;
  SmallVector<FieldDecl> Fields;
  Types.visitMembers(Id, [&](Key Name, SymbolId Member) {
    if (Name.In == Space::Constructor)
      return Constructors.push_back(
          constructor(Types.Constructors[Member.index()], Made));
    FieldDecl Field = Types.field(Member);
    Field.Owner = Made;
    Field.Type = shape(Field.Type);
    Fields.push_back(Field);
    ++Types.FieldCounts[Field.Name];
  });
  Copy.Constructors = detail::appendRange(Types.Constructors, Constructors);
  Copy.Fields = detail::appendRange(Types.Fields, Fields);
  return Made;
}

ConstructorDecl Substitution::constructor(ConstructorDecl Original,
                                          DeclId Owner) {
  SmallVector<Template> Arguments;
  while (Arguments.size() < Original.Arguments.Size)
    Arguments.push_back(shape(Types.argument(Original, Arguments.size())));
  Original.Owner = Owner;
  Original.Arguments = Types.addArguments(Arguments);
  return Original;
}

ShapeId Substitution::through(ArrayRef<Substitution *> Steps, ShapeId Id) {
  if (!Id || !Env.Report.spend(Env.Using, Steps.size()))
    return Id;
  Shape Original = Types[Id];
  uint32_t Index = Original.Index;
  if (Original.Is == Shape::Named)
    for (Substitution *Step : Steps)
      Index = Step->type(DeclId(Index)).index();
  bool IsSame = Index == Original.Index;
  if (Original.Parts.Size == 0)
    return IsSame ? Id : Types.add(Original.Is, Index);
  SmallVector<ShapeId, 4> Parts;
  Env.Stack.run([&] {
    for (uint32_t I = 0; I < Original.Parts.Size; ++I) {
      ShapeId Part = Types.part(Id, I);
      IsSame &= Parts.emplace_back(through(Steps, Part)) == Part;
    }
  });
  return IsSame ? Id : Types.add(Original.Is, Index, Parts);
}

SymbolId Substitution::symbol(Space In, SymbolId Id) {
  switch (In) {
  case Space::Value:
    return value(Id);
  case Space::Constructor:
  case Space::Field:
    return member(In, Id);
  case Space::Type:
    return SymbolId(type(DeclId(Id.index())).index());
  case Space::Module:
  case Space::ModuleType:
    return SymbolId(module(ModuleId(Id.index())).index());
  }
  llvm_unreachable("unknown name space");
}

SymbolId Substitution::member(Space In, SymbolId Id) {
  DeclId Owner = type(Types.ownerOf(In, Id));
  if (In == Space::Constructor && Types.Constructors[Id.index()].IsExtension) {
    Types.Constructors.push_back(
        constructor(Types.Constructors[Id.index()], Owner));
    return SymbolId(Types.Constructors.size() - 1);
  }
  auto Members =
      In == Space::Field ? &TypeDecl::Fields : &TypeDecl::Constructors;
  detail::TableRange Before = Types[Types.ownerOf(In, Id)].*Members,
                     After = Types[Owner].*Members;
  // They differ only if the type did not match, which has been reported.
  return Before.Size == After.Size
             ? SymbolId(After.First + Id.index() - Before.First)
             : Id;
}

SymbolId Substitution::declaredValue(ArrayRef<Substitution *> Steps,
                                     SymbolId Id) {
  ValueDecl Value = Env.Values[Id];
  MemberValue Member = Env.Values.member(Id);
  Env.Report.spend(Env.Using, Steps.size());
  SmallVector<Substitution *> Moving;
  for (Substitution *Step : Steps)
    if (ModuleId Home = Step->module(Member.Home);
        std::exchange(Member.Home, Home) != Home)
      Moving.push_back(Step);
  if (Moving.empty())
    return Id;
  Value.Written = Member.Stated = {};
  Member.Type.Body = Value.Known = through(Moving, Value.Known);
  return Env.Values.add(Value, Member);
}

SymbolId Substitution::value(SymbolId Id) {
  if (Env.Values.declaredType(Id))
    return declaredValue(this, Id);
  ValueDecl Value = Env.Values[Id];
  MemberValue Member = Env.Values.member(Id);
  ModuleId Home = module(Member.Home);
  if (Home == Member.Home)
    return Id;
  Value.Written = {};
  Value.Known = shape(Value.Known);
  Member.Home = Home;
  Member.Original = Id;
  Member.Through = this;
  return Env.Values.add(Value, Member);
}

ModuleId instantiate(Environment &Env, ModuleId Signature, const Site &Place) {
  const Module &Type = Env.Modules[Signature];
  if (Type.Is != Module::AbstractSignature)
    return Env.addSubstitution().copy(Signature, Place);
  ModuleId Made = Env.addModule(Module::Opaque, Place, Type.At);
  Env.Modules[Made].Result = Signature;
  return Made;
}

ModuleId viewOf(Environment &Env, ModuleId Original, const Site &Place) {
  if (Env.Modules[Original].Is != Module::Structure)
    return Original;
  ModuleId View =
      Env.addModule(Module::Structure, Place, Env.Modules[Original].At);
  Env.Report.spend(Env.Using, Env.Modules.memberCount(Original));
  Env.Modules.shareNames(View, Original, [&Env, Original](uint32_t Member) {
    return Env.Stack.run([&] { return Env.Modules.symbol(Original, Member); });
  });
  return View;
}

ModuleId resultOf(Environment &Env, ModuleId Functor, ModuleId Argument,
                  const Site &Place) {
  Substitution &Passing = Env.addSubstitution();
  const Module &Applied = Env.Modules[Functor];
  if (Applied.Parameter)
    Passing.realize(Applied.Parameter, Argument);
  // A functor may give back a functor from elsewhere, which has no view.
  bool IsOwn = Env.Modules[Applied.Result].Place.Parent == Functor;
  return IsOwn ? Passing.copy(Applied.Result, Place)
               : Passing.module(Applied.Result);
}

ModuleId applicationOf(Environment &Env, ModuleId Functor, ModuleId Argument,
                       const Site &Named) {
  if (ModuleId Known = Env.Modules.Applications.lookup({Functor, Argument}))
    return Known;
  auto PathOf = [&](ModuleId Id) {
    return StringRef(Env.Modules[Id].Path).rtrim('.');
  };
  // The parent is there only to lend its path.
  ModuleId Parent =
      Env.addModule(Module::Structure,
                    {Named.Name ? Named.Parent : ModuleId(), Named.Name}, {});
  Module &Lender = Env.Modules[Parent];
  if (!Named.Name)
    Lender.Path = (PathOf(Functor) + "(" + PathOf(Argument) + ").").str();
  Lender.Place = {};
  ModuleId Result = resultOf(Env, Functor, Argument, {Parent});
  if (Module &Made = Env.Modules[Result]; Made.Place.Parent == Parent) {
    Made.Applied = Functor;
    Made.Argument = Argument;
  }
  return Env.Modules.Applications[{Functor, Argument}] = Result;
}

} // namespace prenex::ml
