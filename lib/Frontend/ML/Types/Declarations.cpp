//===- Declarations.cpp - Types, exceptions and modules -------------------===//

#include "Frontend/ML/Types/Declarations.h"

#include "llvm/ADT/StringSwitch.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// Turns type expressions into templates over a list of parameters.
class TemplateMaker {
public:
  TemplateMaker(Resolver &Names, ArrayRef<SyntaxId> Parameters = {})
      : Names(Names), Count(Parameters.size()), Parameters(Count) {
    for (const auto &Parameter : enumerate(Parameters))
      if (NameId Name = Names.Nodes.name(Parameter.value()))
        Numbers[Name] = Parameter.index();
  }

  /// With \p BindsAll, any variable may occur; else only the parameters, and
  /// those that `as` binds.
  Template make(SyntaxId Type, bool BindsAll = false) {
    ShapeId Body = Names.type(Type, [&](SyntaxId Variable, bool IsAlias) {
      TypeTable &Types = Names.Env.Types;
      NameId Name = Names.Nodes.name(Variable);
      if (Name && Numbers.count(Name))
        return Types.add(Shape::Variable, Numbers[Name]);
      if (!BindsAll && !IsAlias) {
        Names.illTyped(Names.Nodes.at(Variable),
                       "the type variable " +
                           (Name ? Names.quotedName(Variable) : "_") +
                           " is not a parameter of this declaration");
        return Types.add(Shape::Unknown);
      }
      if (Name)
        Numbers[Name] = Count;
      return Types.add(Shape::Variable, Count++);
    });
    return {Body, Parameters, Count};
  }

  ConstructorDecl constructor(SyntaxId Declared, DeclId Owner) {
    SmallVector<Template> Arguments;
    for (SyntaxId Argument : Names.Nodes.children(Declared))
      Arguments.push_back(make(Argument));
    return {Names.Nodes.name(Declared), Owner,
            detail::appendRange(Names.Env.Types.Arguments, Arguments)};
  }

private:
  Resolver &Names;
  uint32_t Count;
  const uint32_t Parameters;
  SmallDenseMap<NameId, uint32_t> Numbers;
};

class TypeGroup {
public:
  TypeGroup(Resolver &Names, SyntaxId Item)
      : Names(Names), Env(Names.Env), Types(Env.Types), Nodes(Names.Nodes),
        Written(Nodes.children(Item)), IsRecursive(Nodes[Item].Flag) {}

  void declare(StringRef Prefix);

private:
  void introduce(SyntaxId Node, StringRef Prefix);
  void define(SyntaxId Node, DeclId Id);
  void findCycles(DeclId Id);
  void checkCycle(DeclId Id);
  void checkSigns(SyntaxId Node, DeclId Id);
  void checkReexport(SyntaxId Node, DeclId Id);
  void bindMembers(DeclId Id);

  DeclId idAt(size_t Position) const {
    return DeclId(First.index() + Position);
  }
  void bindTypes() {
    for (const auto &Node : enumerate(Written))
      Env.Scope.bind(Space::Type, Nodes.name(Node.value()),
                     SymbolId(idAt(Node.index()).index()));
  }

  Resolver &Names;
  Environment &Env;
  TypeTable &Types;
  const Tree &Nodes;
  ArrayRef<SyntaxId> Written;
  bool IsRecursive;
  DeclId First;

  enum class Visit : uint8_t { NotYet, OnPath, Done };
  SmallVector<Visit> Visits;
};

void TypeGroup::declare(StringRef Prefix) {
  Names.checkDistinct(Written, "type", "this definition");
  for (SyntaxId Node : Written)
    introduce(Node, Prefix);
  if (IsRecursive)
    bindTypes();
  for (const auto &Node : enumerate(Written))
    define(Node.value(), idAt(Node.index()));
  if (!IsRecursive)
    bindTypes();

  IdRange Group(First, idAt(Written.size()));
  Visits.resize(Written.size());
  for (DeclId Id : Group)
    findCycles(Id);
  inferVariances(Types, Group);
  for (DeclId Id : Group)
    checkCycle(Id);
  for (const auto &Node : enumerate(Written)) {
    checkSigns(Node.value(), idAt(Node.index()));
    checkReexport(Node.value(), idAt(Node.index()));
  }
  // Of two constructors of one name in one group, OCaml takes the first.
  for (size_t Position = Written.size(); Position-- > 0;)
    bindMembers(idAt(Position));
}

void TypeGroup::introduce(SyntaxId Node, StringRef Prefix) {
  auto [Parameters, Manifest, Representation] = Nodes.parts<3>(Node);
  Names.checkDistinct(Nodes.children(Parameters), "parameter",
                      "this declaration");
  TypeDecl Declared{Prefix, Nodes.name(Node), {}, Nodes.at(Node)};
  for (SyntaxId Parameter : Nodes.children(Parameters)) {
    uint8_t Start = Manifest ? Absent : Present;
    // Of an abstract type we know only what it says.
    if (auto Said = static_cast<Sign>(Nodes[Parameter].Flag);
        !Manifest && !Representation)
      Start |= Said == Sign::Plus    ? Positive
               : Said == Sign::Minus ? Negative
                                     : Invariant;
    Declared.Variances.push_back(Start);
  }
  DeclId Id = Types.add(std::move(Declared));
  First = First ? First : Id;
}

void TypeGroup::define(SyntaxId Node, DeclId Id) {
  auto [Parameters, Manifest, Representation] = Nodes.parts<3>(Node);
  TemplateMaker Maker(Names, Nodes.children(Parameters));
  TypeDecl &Declared = Types[Id];
  if (Manifest)
    Declared.Manifest = Maker.make(Manifest);
  if (!Representation)
    return;
  // Resolving a name may read a module of the prelude, which adds to the
  // tables, so the members are gathered first.
  ArrayRef<SyntaxId> Members = Nodes.children(Representation);
  if (Nodes.kind(Representation) == Kind::Variant) {
    Names.checkDistinct(Members, "constructor", "this type");
    SmallVector<ConstructorDecl> Constructors;
    for (SyntaxId Member : Members)
      Constructors.push_back(Maker.constructor(Member, Id));
    Declared.Constructors =
        detail::appendRange(Types.Constructors, Constructors);
  } else {
    Names.checkDistinct(Members, "field", "this type");
    SmallVector<FieldDecl> Fields;
    for (SyntaxId Member : Members)
      Fields.push_back({Nodes.name(Member), Id,
                        Maker.make(Nodes.children(Member).front()),
                        Nodes[Member].Flag != 0});
    Declared.Fields = detail::appendRange(Types.Fields, Fields);
  }
}

/// Marks an abbreviation on every cycle, which is enough to end each expansion.
void TypeGroup::findCycles(DeclId Id) {
  if (Id < First || idAt(Written.size()) <= Id || !Types[Id].Manifest)
    return;
  Visit &State = Visits[Id.index() - First.index()];
  Types[Id].IsCyclic |= State == Visit::OnPath;
  if (State != Visit::NotYet)
    return;
  State = Visit::OnPath;
  for (SmallVector<ShapeId> Rest{Types[Id].Manifest.Body}; !Rest.empty();) {
    ShapeId Next = Rest.pop_back_val();
    append_range(Rest, Types.parts(Next));
    if (Types[Next].Is == Shape::Named)
      Env.Stack.run([&] { findCycles(DeclId(Types[Next].Index)); });
  }
  State = Visit::Done;
}

/// States the equation of a cyclic abbreviation once, so that it is an error
/// here without --rectypes even if the type is never used.
void TypeGroup::checkCycle(DeclId Id) {
  TypeDecl &Declared = Types[Id];
  if (!Declared.IsCyclic)
    return;
  if (Names.Reads == Parser::FileKind::Signature)
    return Names.illTyped(Declared.At, "the abbreviation " + Types.nameOf(Id) +
                                           " is cyclic");
  Env.B.beginLet(Declared.At);
  Types.apply(Id, Types.freshParameters(Declared.arity()));
  Env.B.endLet({});
}

void TypeGroup::checkSigns(SyntaxId Node, DeclId Id) {
  ArrayRef<SyntaxId> Parameters = Nodes.children(Nodes.children(Node).front());
  for (auto [Parameter, Occurs] : zip(Parameters, Types[Id].Variances)) {
    auto Said = static_cast<Sign>(Nodes[Parameter].Flag);
    if (Said != Sign::None &&
        (Occurs & (Said == Sign::Plus ? Negative : Positive)))
      Names.illTyped(Nodes.at(Parameter),
                     Twine("this parameter is declared ") +
                         (Said == Sign::Plus ? "covariant" : "contravariant") +
                         ", but the definition does not use it so");
  }
}

/// `type t = u = A | B` must repeat the members of u.
void TypeGroup::checkReexport(SyntaxId Node, DeclId Id) {
  auto [Parameters, Manifest, Representation] = Nodes.parts<3>(Node);
  const TypeDecl &Copy = Types[Id];
  if (!Manifest || !Representation ||
      Types[Copy.Manifest.Body].Is == Shape::Unknown)
    return;
  DeclId Original = Types.head(Id);
  auto SameConstructor = [](const ConstructorDecl &A,
                            const ConstructorDecl &B) {
    return A.Name == B.Name && A.Arguments.Size == B.Arguments.Size;
  };
  auto SameField = [](const FieldDecl &A, const FieldDecl &B) {
    return A.Name == B.Name && A.IsMutable == B.IsMutable;
  };
  auto Same = [](auto A, auto B, auto Equal) {
    return std::equal(A.begin(), A.end(), B.begin(), B.end(), Equal);
  };
  if (!Original || Types[Original].arity() != Copy.arity() ||
      !Same(Copy.Constructors.of(Types.Constructors),
            Types[Original].Constructors.of(Types.Constructors),
            SameConstructor) ||
      !Same(Copy.Fields.of(Types.Fields),
            Types[Original].Fields.of(Types.Fields), SameField))
    return Names.illTyped(Nodes.at(Representation),
                          "this is not the definition of the type that " +
                              Names.quotedName(Node) + " is said to equal");
  if (Names.Reads == Parser::FileKind::Signature)
    return;

  // ∀a1...an. each member's type equals the original's
  Builder::OpenLet Check = Env.B.beginLet(Nodes.at(Representation));
  SmallVector<TypeId> Rigid;
  while (Rigid.size() < Copy.arity())
    Rigid.push_back(Env.B.rigidIn(Check));
  auto Equate = [&](Template Mine, Template Theirs) {
    TypeId Found = Types.instantiate(Mine, Rigid);
    Env.B.eq(Found, Types.instantiate(Theirs, Rigid));
  };
  for (auto [Mine, Theirs] :
       zip(Copy.Constructors.of(Types.Constructors),
           Types[Original].Constructors.of(Types.Constructors)))
    for (auto [A, B] : zip(Mine.Arguments.of(Types.Arguments),
                           Theirs.Arguments.of(Types.Arguments)))
      Equate(A, B);
  for (auto [Mine, Theirs] : zip(Copy.Fields.of(Types.Fields),
                                 Types[Original].Fields.of(Types.Fields)))
    Equate(Mine.Type, Theirs.Type);
  Env.B.endLet({});
}

void TypeGroup::bindMembers(DeclId Id) {
  TypeDecl &Declared = Types[Id];
  for (uint32_t I = 0; I < Declared.Constructors.Size; ++I) {
    uint32_t Index = Declared.Constructors.First + I;
    Env.Scope.bind(Space::Constructor, Types.Constructors[Index].Name,
                   SymbolId(Index));
  }
  Declared.FieldUses.resize(Declared.arity());
  for (uint32_t I = 0; I < Declared.Fields.Size; ++I) {
    uint32_t Index = Declared.Fields.First + I;
    Env.Scope.bind(Space::Field, Types.Fields[Index].Name, SymbolId(Index));
    for (uint32_t Parameter : Types.parametersIn(Types.Fields[Index].Type))
      ++Declared.FieldUses[Parameter];
  }
}

} // namespace

void declareTypes(Resolver &Names, SyntaxId Item, StringRef Prefix) {
  TypeGroup(Names, Item).declare(Prefix);
}

void declareException(Resolver &Names, SyntaxId Item) {
  Environment &Env = Names.Env;
  const Tree &Nodes = Names.Nodes;
  SymbolId Is;
  if (Nodes.kind(Item) == Kind::Exception) {
    ConstructorDecl Declared =
        TemplateMaker(Names).constructor(Item, Env.Builtin.Exn);
    Is = SymbolId(Env.Types.Constructors.size());
    Env.Types.Constructors.push_back(Declared);
  } else {
    SyntaxId Path = Nodes.children(Item).front();
    Is = Names.find(Space::Constructor, Path);
    if (Is && Env.Types.Constructors[Is.index()].Owner != Env.Builtin.Exn)
      Names.illTyped(Nodes.at(Path),
                     Names.quotedName(Path) + " is not an exception");
  }
  if (Is)
    Env.Scope.bind(Space::Constructor, Nodes.name(Item), Is);
}

void declareModule(Resolver &Names, SyntaxId Item, StringRef Prefix,
                   function_ref<void(SyntaxId, StringRef)> Declare) {
  Environment &Env = Names.Env;
  NameId Name = Names.Nodes.name(Item);
  SyntaxId Body = Names.Nodes.children(Item).front();
  ModuleId Module;
  if (Names.Nodes.kind(Body) == Kind::Path) {
    Module = Names.module(Body);
  } else {
    std::string Path = (Prefix + (Name ? Env.B.text(Name) : "_") + ".").str();
    // Every member's name repeats the path, so deep modules are quadratic.
    if (!Names.Report.spend(Names.Nodes.at(Item),
                            Path.size() * (1 + Names.Nodes[Body].ChildCount)))
      return;
    Module = Env.Scope.addModule(Path);
    Scopes::Mark Start = Env.Scope.mark();
    for (SyntaxId Inner : Names.Nodes.children(Body))
      Env.Stack.run([&] { Declare(Inner, Env.Scope.path(Module)); });
    Env.Scope.leaveInto(Module, Start);
  }
  if (Name && Module)
    Env.Scope.bind(Space::Module, Name, SymbolId(Module.index()));
}

std::pair<Template, Primitive> externalType(Resolver &Names, SyntaxId Item) {
  auto [Type, Implementation] = Names.Nodes.parts<2>(Item);
  StringRef Name =
      Implementation ? Names.Report.text(Names.Nodes.at(Implementation)) : "";
  return {TemplateMaker(Names).make(Type, /*BindsAll=*/true),
          StringSwitch<Primitive>(Name.trim('"'))
              .Cases("%raise", "%reraise", "%raise_notrace", Primitive::Raise)
              .Case("%apply", Primitive::Apply)
              .Case("%revapply", Primitive::ReverseApply)
              .Default(Primitive::None)};
}

} // namespace prenex::ml
