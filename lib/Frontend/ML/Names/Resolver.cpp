//===- Resolver.cpp - From paths and type expressions to symbols ----------===//

#include "Frontend/ML/Names/Resolver.h"

#include "Frontend/ML/Modules/Matcher.h"

using namespace llvm;

namespace prenex::ml {

void Resolver::illTyped(Span At, const Twine &Message,
                        std::vector<Note> Notes) {
  Diagnostic What = Report.cite({Message.str(), At, std::move(Notes)});
  if (Role == FileRole::Prelude)
    Report.refuse(std::move(What));
  else
    Env.B.fail(What.Message, What.At, What.Notes);
}

std::string Resolver::quotedName(SyntaxId Node) const {
  StringRef Name = Env.B.text(Nodes.name(Node));
  return Nodes.kind(Node) == Kind::TypeVariable ? "'" + Name.str()
                                                : quoted(Name);
}

void Resolver::checkDistinct(ArrayRef<SyntaxId> Named, StringRef What,
                             StringRef Where) {
  if (Role == FileRole::Dependency)
    return;
  if (auto Twice = Nodes.repeatedName(Named))
    illTyped(Nodes.at(Twice->second),
             "the " + What + " " + quotedName(Twice->second) +
                 " occurs twice in " + Where,
             {{"the first is here", Nodes.at(Twice->first)}});
}

bool Resolver::isStructure(ModuleId Id, Span At) {
  if (!Id)
    return false;
  switch (const Module &Found = Env.Modules[Id]; Found.Is) {
  case Module::Structure:
    return true;
  case Module::Functor:
    illTyped(At, "this is a functor, which has no members until it is applied");
    break;
  case Module::AbstractSignature:
  case Module::Opaque:
    illTyped(
        At,
        "this has an abstract module type, so none of its members is known");
    break;
  case Module::Unusable:
    Env.refuseUse(Found.Unsupported);
    break;
  }
  return false;
}

/// The X of `F(X).t`: a Path, or an Application of such.
ModuleId Resolver::argument(SyntaxId Module) {
  if (Nodes.kind(Module) == Kind::Path)
    return ModuleId(find(Space::Module, Module).index());
  return Env.Stack.run([&] {
    auto [Functor, Argument] = Nodes.parts<2>(Module);
    ModuleId Applied = argument(Functor);
    return applyToPath(*this, Applied, argument(Argument), {},
                       Nodes.at(Module));
  });
}

std::optional<ModuleId> Resolver::followSteps(SyntaxId Path) {
  ModuleId Within;
  for (SyntaxId Step : Nodes.children(Path)) {
    Within = ModuleId(find(Within, Space::Module, Step).index());
    for (SyntaxId Argument : Nodes.children(Step))
      Within = applyToPath(*this, Within,
                           Env.Stack.run([&] { return argument(Argument); }),
                           {}, Nodes.at(Step));
    if (!isStructure(Within, Nodes.at(Step)))
      return std::nullopt;
  }
  return Within;
}

SymbolId Resolver::peek(Space In, SyntaxId Path) {
  ModuleId Within;
  for (SyntaxId Step : Nodes.children(Path)) {
    Within = ModuleId(lookup(Within, Space::Module, Step).index());
    if (!Within || Nodes[Step].ChildCount > 0)
      return {};
  }
  return lookup(Within, In, Path);
}

SymbolId Resolver::find(Space In, SyntaxId Path) {
  std::optional<ModuleId> Within = qualifier(Path);
  return Within ? find(*Within, In, Path) : SymbolId();
}

SymbolId Resolver::find(ModuleId Within, Space In, SyntaxId Name) {
  SymbolId Is = lookup(Within, In, Name);
  if (!Is)
    reportUnbound(Within, In, Name);
  return Is;
}

void Resolver::reportUnbound(ModuleId Within, Space In, SyntaxId Name) {
  std::vector<Note> Notes;
  if (std::string Advice = advice(Within, In, Nodes.name(Name));
      !Advice.empty())
    Notes.push_back({Advice});
  std::string Path = Within ? Env.Modules[Within].Path : "";
  illTyped(Nodes.at(Name),
           "unbound " + nounFor(In) + " " +
               quoted(Path + Env.B.text(Nodes.name(Name)).str()),
           Notes);
}

std::string Resolver::advice(ModuleId Within, Space In, NameId Name) {
  if (AdviceLeft == 0)
    return "";
  --AdviceLeft;
  auto Elsewhere = [&](const auto &Declarations) -> std::string {
    for (const auto &Each : reverse(Declarations))
      if (const Module &Home = Env.Modules[Env.Types[Each.Owner].Home];
          Each.Name == Name && !Home.Path.empty() && !Home.IsSealed &&
          !Within && Env.Types[Each.Owner].Is != TypeDecl::InlineRecord)
        return "it is found without its module only where its type is known; "
               "write " +
               quoted(Home.Path + Env.B.text(Name).str());
    return "";
  };
  std::string Advice = In == Space::Constructor
                           ? Elsewhere(Env.Types.Constructors)
                       : In == Space::Field ? Elsewhere(Env.Types.Fields)
                                            : "";
  if (!Advice.empty())
    return Advice;
  SpellChecker Checker(Env.B.text(Name));
  Env.Scope.visitNames(Within, In, [&](NameId Candidate) {
    Checker.consider(Env.B.text(Candidate));
  });
  Advice = Checker.suggestion();
  return Advice.empty() && In == Space::Module && !Within
             ? Env.AdviseOnModule(Name)
             : Advice;
}

void Resolver::bindLocalType(NameId Name, ShapeId Is) {
  DeclId Local = Env.Types.add(TypeDecl{Env.Types.Predefined, Name});
  LocalTypes[Local] = Is;
  Env.Scope.bind(Space::Type, Name, Local);
}

ShapeId Resolver::unsupportedType(StringRef What, Span At) {
  if (Role == FileRole::Program)
    Report.unsupported(At, What);
  Env.Types.Unsupported.push_back({What.str(), At});
  return Env.Types.add(Shape::Unsupported, Env.Types.Unsupported.size() - 1);
}

ShapeId Resolver::type(SyntaxId Type, VariableRule Variables) {
  return Report.nested(Nodes.at(Type), [&] {
    return Report.hasRefused() ? Env.Types.unknown()
                               : typeHere(Type, Variables);
  });
}

ShapeId Resolver::typeHere(SyntaxId Type, VariableRule Variables) {
  TypeTable &Types = Env.Types;
  Kind Is = Nodes.kind(Type);
  ArrayRef<SyntaxId> Children = Nodes.children(Type);
  if (Is == Kind::TypeVariable && Env.B.text(Nodes.name(Type)).front() == '_') {
    illTyped(Nodes.at(Type), "the name of a type variable cannot start with "
                             "'_': that marks a weak one");
    return Types.unknown();
  }
  if (Is == Kind::TypeVariable || Is == Kind::AnyType)
    return Variables(Type, /*IsAlias=*/false);
  if (Is == Kind::AliasedType) {
    ShapeId Name = Variables(Children[1], /*IsAlias=*/true);
    return Types.add(Shape::Alias, 0, {type(Children[0], Variables), Name});
  }
  if (Is == Kind::VariantType || Is == Kind::ObjectType)
    return rowType(Type, Variables);
  if (Is == Kind::Unsupported) {
    if (Role == FileRole::Interface)
      for (SyntaxId Part : Children)
        type(Part, [&](SyntaxId, bool) { return Types.unknown(); });
    return unsupportedType(Env.B.text(Nodes.name(Type)), Nodes.at(Type));
  }

  SmallVector<ShapeId, 4> Parts;
  for (SyntaxId Part : Children.drop_front(Is == Kind::NamedType))
    Parts.push_back(type(Part, Variables));
  if (Is == Kind::ArrowType)
    return Types.arrow({Nodes.name(Type), Nodes[Type].Flag != 0}, Parts[0],
                       Parts[1]);
  return Is == Kind::TupleType ? Types.add(Shape::Tuple, 0, Parts)
                               : namedType(Type, Parts, Variables);
}

ShapeId Resolver::namedType(SyntaxId Type, SmallVectorImpl<ShapeId> &Parts,
                            VariableRule Variables) {
  TypeTable &Types = Env.Types;
  ArrayRef<SyntaxId> Children = Nodes.children(Type);
  DeclId Named(find(Space::Type, Children.front()).index());
  if (!Named)
    return Types.unknown();
  uint32_t Arity = Types[Named].arity();
  // One `_` stands for any number of arguments but none.
  if (Parts.size() == 1 && Nodes.kind(Children[1]) == Kind::AnyType)
    while (Parts.size() < Arity)
      Parts.push_back(Variables(Children[1], /*IsAlias=*/false));
  if (Parts.size() != Arity) {
    illTyped(Nodes.at(Type), "the type " + quotedName(Children.front()) +
                                 " takes " + counted(Arity, "argument") +
                                 ", but is given " + Twine(Parts.size()));
    return Types.unknown();
  }
  ShapeId Local = localType(Named);
  return Local ? Local : Types.add(Shape::Named, Named.index(), Parts);
}

} // namespace prenex::ml
