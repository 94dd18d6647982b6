//===- Resolver.cpp - From paths and type expressions to meanings ---------===//

#include "Frontend/ML/Names/Resolver.h"

using namespace llvm;

namespace prenex::ml {

void Resolver::illTyped(Span At, const Twine &Message, ArrayRef<Note> Notes) {
  if (Reads == Parser::FileKind::Program)
    Env.B.fail(Message.str(), At, Notes);
  else
    Report.refuse({Message.str(), At, Notes});
}

std::string Resolver::quotedName(SyntaxId Node) const {
  StringRef Name = Env.B.text(Nodes.name(Node));
  return Nodes.kind(Node) == Kind::TypeVariable ? "'" + Name.str()
                                                : quoted(Name);
}

std::string Resolver::quotedPath(ModuleId Within, SyntaxId Name) const {
  StringRef Prefix = Within ? Env.Scope.path(Within) : "";
  return quoted((Prefix + Env.B.text(Nodes.name(Name))).str());
}

void Resolver::checkDistinct(ArrayRef<SyntaxId> Named, StringRef What,
                             StringRef Where) {
  if (auto Twice = Nodes.repeatedName(Named))
    illTyped(Nodes.at(Twice->second),
             "the " + What + " " + quotedName(Twice->second) +
                 " occurs twice in " + Where,
             Note{"the first is here", Nodes.at(Twice->first)});
}

std::optional<ModuleId> Resolver::qualifier(SyntaxId Path) {
  ModuleId Within;
  for (SyntaxId Step : Nodes.children(Path)) {
    Within = ModuleId(find(Within, Space::Module, Step).index());
    if (!Within)
      return std::nullopt;
  }
  return Within;
}

SymbolId Resolver::find(Space In, SyntaxId Path) {
  std::optional<ModuleId> Within = qualifier(Path);
  return Within ? find(*Within, In, Path) : SymbolId();
}

bool Resolver::isOmitted(SymbolId Is, ModuleId Within, SyntaxId Name) {
  if (Is == Omitted)
    Report.refuse({"unsupported: " + quotedPath(Within, Name) +
                       " of OCaml's library is not in the prelude",
                   Nodes.at(Name),
                   {{"--prelude FILE adds signatures of your own"}}});
  return Is == Omitted;
}

SymbolId Resolver::find(ModuleId Within, Space In, SyntaxId Name) {
  static constexpr std::array<StringLiteral, 5> Nouns = {
      "value", "constructor", "field", "type", "module"};
  SymbolId Is = lookup(Within, In, Name);
  if (Is)
    return isOmitted(Is, Within, Name) ? SymbolId() : Is;
  std::vector<Note> Notes;
  if (std::string Advice = advice(Within, In, Nodes.name(Name));
      !Advice.empty())
    Notes.push_back({Advice});
  illTyped(Nodes.at(Name),
           "unbound " + Nouns[static_cast<size_t>(In)] + " " +
               quotedPath(Within, Name),
           Notes);
  return {};
}

std::string Resolver::advice(ModuleId Within, Space In, NameId Name) {
  if (AdviceLeft == 0)
    return "";
  --AdviceLeft;
  auto Elsewhere = [&](const auto &Declarations) -> std::string {
    for (const auto &Each : reverse(Declarations))
      if (StringRef Prefix = Env.Types[Each.Owner].Prefix;
          Each.Name == Name && !Prefix.empty())
        return "OCaml can find it by the expected type, but here it needs its "
               "module: write " +
               quoted((Prefix + Env.B.text(Name)).str());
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
  if (Advice.empty() && In == Space::Module && !Within)
    return "the modules of other files and libraries need a signature, given "
           "with --prelude FILE";
  return Advice;
}

void Resolver::bindLocalType(NameId Name, ShapeId Is) {
  DeclId Local = Env.Types.add(TypeDecl{"", Name, {}});
  LocalTypes[Local] = Is;
  Env.Scope.bind(Space::Type, Name, SymbolId(Local.index()));
}

ShapeId Resolver::type(SyntaxId Type, VariableRule Variables) {
  return Report.nested(Nodes.at(Type), [&] {
    return Report.hasRefused() ? Env.Types.add(Shape::Unknown)
                               : typeHere(Type, Variables);
  });
}

ShapeId Resolver::typeHere(SyntaxId Type, VariableRule Variables) {
  TypeTable &Types = Env.Types;
  Kind Is = Nodes.kind(Type);
  ArrayRef<SyntaxId> Children = Nodes.children(Type);
  if (Is == Kind::TypeVariable || Is == Kind::AnyType)
    return Variables(Type, /*IsAlias=*/false);
  if (Is == Kind::AliasedType) {
    ShapeId Name = Variables(Children[1], /*IsAlias=*/true);
    return Types.add(Shape::Alias, 0, {type(Children[0], Variables), Name});
  }

  SmallVector<ShapeId, 4> Parts;
  for (SyntaxId Part : Children.drop_front(Is == Kind::NamedType))
    Parts.push_back(type(Part, Variables));
  if (Is != Kind::NamedType)
    return Types.add(Is == Kind::ArrowType ? Shape::Arrow : Shape::Tuple, 0,
                     Parts);

  DeclId Named(find(Space::Type, Children.front()).index());
  if (!Named)
    return Types.add(Shape::Unknown);
  uint32_t Arity = Types[Named].arity();
  // One `_` stands for any number of arguments.
  if (Parts.size() == 1 && Nodes.kind(Children[1]) == Kind::AnyType) {
    while (Parts.size() < Arity)
      Parts.push_back(Variables(Children[1], /*IsAlias=*/false));
    Parts.truncate(Arity);
  }
  if (Parts.size() != Arity) {
    illTyped(Nodes.at(Type), "the type " + quotedName(Children.front()) +
                                 " takes " + counted(Arity, "argument") +
                                 ", but is given " + Twine(Parts.size()));
    return Types.add(Shape::Unknown);
  }
  ShapeId Local = LocalTypes.lookup(Named);
  return Local ? Local : Types.add(Shape::Named, Named.index(), Parts);
}

} // namespace prenex::ml
