//===- Declarations.cpp - Types, exceptions and declared values -----------===//

#include "Frontend/ML/Types/Declarations.h"

#include "Frontend/ML/Modules/Matcher.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// Turns type expressions into templates over a list of parameters.
class TemplateMaker {
public:
  TemplateMaker(Resolver &Names, ModuleId Home,
                ArrayRef<SyntaxId> Parameters = {})
      : Names(Names), Nodes(Names.Nodes), Types(Names.Env.Types), Home(Home),
        Parameters(Parameters.size()) {
    for (const auto &Parameter : enumerate(Parameters))
      if (NameId Name = Nodes.name(Parameter.value()))
        Numbers[Name] = Parameter.index();
  }

  /// With \p BindsAll, any variable may occur; else only the parameters, and
  /// those that `as` or a PolyType binds.
  Template make(SyntaxId Type, bool BindsAll = false) {
    uint32_t Count = Parameters;
    SmallDenseMap<NameId, uint32_t> Own;
    if (Nodes.kind(Type) == Kind::PolyType) {
      for (SyntaxId Universal : Nodes.children(Type).drop_back())
        Own[Nodes.name(Universal)] = Count++;
      Type = Nodes.children(Type).back();
    }
    ShapeId Body = Names.type(Type, [&](SyntaxId Variable, bool IsAlias) {
      NameId Name = Nodes.name(Variable);
      for (auto *Known : {&Own, &Numbers})
        if (auto Found = Known->find(Name); Found != Known->end())
          return Types.add(Shape::Variable, Found->second);
      if (Kind Is = Nodes.kind(Variable);
          !BindsAll && (Is == Kind::VariantType || Is == Kind::ObjectType))
        return openRow(Variable, Type);
      if (!BindsAll && !IsAlias) {
        Names.illTyped(Nodes.at(Variable),
                       "the type variable " +
                           (Name ? Names.quotedName(Variable) : "_") +
                           " is not a parameter of this declaration");
        return Types.unknown();
      }
      if (Name)
        Own[Name] = Count;
      return Types.add(Shape::Variable, Count++);
    });
    return {Body, Parameters, Count};
  }

  ConstructorDecl constructor(SyntaxId Declared, DeclId Owner) {
    SmallVector<Template, 8> Arguments;
    for (SyntaxId Argument : Nodes.children(Declared))
      Arguments.push_back(Nodes.kind(Argument) == Kind::Fields
                              ? inlineRecord(Declared, Owner)
                              : member(Argument));
    return {.Name = Nodes.name(Declared),
            .Owner = Owner,
            .Arguments = Types.addArguments(Arguments),
            .At = Nodes.at(Declared),
            .IsGeneralized = Nodes[Declared].Flag != 0};
  }

  void fields(SyntaxId Written, DeclId Owner) {
    Names.checkDistinct(Nodes.children(Written), "field", "this type");
    // Resolving a name may read an interface, which adds to the tables, so the
    // members are gathered first.
    SmallVector<FieldDecl, 16> Fields;
    for (SyntaxId Field : Nodes.children(Written)) {
      SyntaxId Type = Nodes.children(Field).front();
      uint32_t Universals =
          Nodes.kind(Type) == Kind::PolyType ? Nodes[Type].ChildCount - 1 : 0;
      NameId Name = Nodes.name(Field);
      Fields.push_back(
          {Name, Owner, member(Type), Nodes[Field].Flag != 0, Universals});
      ++Types.FieldCounts[Name];
      if (Universals > Types.PolymorphicFields.lookup(Name))
        Types.PolymorphicFields[Name] = Universals;
    }
    Types[Owner].Fields = detail::appendRange(Types.Fields, Fields);
  }

  /// If set, the TypeTable::MemberReader that is to read the types of members.
  std::optional<uint32_t> Later;
  /// The types that constructors have been given for their records.
  SmallVector<DeclId, 0> InlineRecords;
  /// A `constraint` may bind any variable.
  bool IsLenient = false;
  /// Whether the declaration is private, and whether it has had an open row.
  bool IsPrivate = false, HasOpenRow = false;

private:
  Template member(SyntaxId Type) {
    return Later ? TypeTable::unread(*Later, Type.index())
                 : make(Type, IsLenient);
  }

  /// For a variant or an object, in \p Whole, that has a variable without a
  /// name.
  ShapeId openRow(SyntaxId Row, SyntaxId Whole) {
    bool MayBeBound = IsPrivate || Nodes.any(Whole, [&](SyntaxId Part) {
      return Nodes.kind(Part) == Kind::AliasedType;
    });
    if (MayBeBound) {
      HasOpenRow = true;
      return Names.unsupportedType(IsPrivate ? "private row types"
                                             : "constraints on type parameters",
                                   Nodes.at(Row));
    }
    if (std::exchange(Reported, Row) != Row)
      Names.illTyped(Nodes.at(Row), "this type has a hidden variable, which is "
                                    "not a parameter of this declaration");
    return Types.unknown();
  }

  SyntaxId Reported;
  Template inlineRecord(SyntaxId Constructor, DeclId Owner) {
    Builder &B = Names.Env.B;
    TypeDecl Record{Home, B.name((B.text(Types[Owner].Name) + "." +
                                  B.text(Nodes.name(Constructor)))
                                     .str())};
    Record.Variances.assign(Parameters, Present);
    Record.At = Nodes.at(Constructor);
    Record.Is = TypeDecl::InlineRecord;
    Record.IsPrivate = Types[Owner].IsPrivate;
    DeclId Id = InlineRecords.emplace_back(Types.add(std::move(Record)));
    fields(Nodes.children(Constructor).front(), Id);
    return {Types.generic(Id), Parameters, Parameters};
  }

  Resolver &Names;
  const Tree &Nodes;
  TypeTable &Types;
  ModuleId Home;
  const uint32_t Parameters;
  SmallDenseMap<NameId, uint32_t> Numbers;
};

/// Completes \p Group once all of its definitions have been read.
void settle(TypeTable &Types, ArrayRef<DeclId> Group) {
  inferVariances(Types, Group);
  for (DeclId Id : Group) {
    TypeDecl &Declared = Types[Id];
    if (Declared.arity() == 0)
      continue;
    Declared.FieldUses.resize(Declared.arity());
    for (uint32_t I = 0; I < Declared.Fields.Size; ++I)
      for (uint32_t Parameter : Types.parametersIn(
               Types.field(SymbolId(Declared.Fields.First + I)).Type))
        ++Declared.FieldUses[Parameter];
  }
}

class TypeGroup {
public:
  TypeGroup(Resolver &Names, ArrayRef<SyntaxId> Written, ModuleId Home)
      : Names(Names), Env(Names.Env), Types(Env.Types), Nodes(Names.Nodes),
        Written(Written), Home(Home) {
    Names.checkDistinct(Written, "type", "this definition");
    for (SyntaxId Node : Written)
      introduce(Node);
  }

  void bindTypes() {
    for (DeclId Id : ArrayRef<DeclId>(Group).take_front(Written.size()))
      Env.Scope.bind(Space::Type, Types[Id].Name, Id);
  }
  void define();
  void bindMembers();

  /// One type for each of Written, with consecutive ids; then inline records.
  SmallVector<DeclId> Group;

private:
  void introduce(SyntaxId Node);
  void define(SyntaxId Node, DeclId Id);
  std::optional<uint32_t> readerForLater();
  void findCycles(DeclId Id, bool TypeDecl::*Mark);
  void checkCycle(DeclId Id);
  void checkSigns(SyntaxId Node, DeclId Id);
  void reexport(SyntaxId Node, DeclId Id);

  Resolver &Names;
  Environment &Env;
  TypeTable &Types;
  const Tree &Nodes;
  ArrayRef<SyntaxId> Written;
  ModuleId Home;

  enum class Visit : uint8_t { NotYet, OnPath, Done };
  SmallVector<Visit> Visits;
  /// For the whole group, once a type has asked for it.
  std::optional<uint32_t> Later;
};

void TypeGroup::define() {
  for (size_t I = 0; I < Written.size(); ++I)
    define(Written[I], Group[I]);
  for (bool TypeDecl::*Mark : {&TypeDecl::IsCyclic, &TypeDecl::IsUnguarded}) {
    Visits.assign(Written.size(), Visit::NotYet);
    for (DeclId Id : Group)
      findCycles(Id, Mark);
  }
  for (DeclId Id : Group) {
    Types[Id].IsCyclic |= Types[Id].IsUnguarded;
    Types[Id].IsPending = false;
  }
  settle(Types, Group);
  for (auto [Node, Id] : zip(Written, Group)) {
    checkCycle(Id);
    checkSigns(Node, Id);
    reexport(Node, Id);
  }
}

/// Of two members of one name in one group, OCaml takes the first in the rest
/// of the structure, and the last from outside.
void TypeGroup::bindMembers() {
  SmallDenseMap<uint32_t, SymbolId, 8> First;
  ModuleId Preferred;
  for (DeclId Id : ArrayRef<DeclId>(Group).take_front(Written.size()))
    Types.visitMembers(Id, [&](Key Name, SymbolId Is) {
      Env.Scope.bind(Name.In, Name.Name, Is);
      if (Written.size() == 1 || First.try_emplace(Name.index(), Is).second)
        return;
      if (!Preferred)
        Preferred = Env.addModule(Module::Structure, {}, {});
      Env.Modules.addMember(Preferred, Name, First[Name.index()]);
    });
  if (Preferred)
    Env.Scope.open(Preferred);
}

void TypeGroup::introduce(SyntaxId Node) {
  auto [Parameters, Manifest, Representation] = Nodes.parts<3>(Node);
  Names.checkDistinct(Nodes.children(Parameters), "parameter",
                      "this declaration");
  TypeDecl Declared{Home, Nodes.name(Node), {}, Nodes.at(Node)};
  Declared.IsPrivate = Nodes[Node].Flag & IsPrivate;
  Declared.IsPending = true;
  if (Representation)
    Declared.Is =
        Nodes.kind(Representation) == Kind::Variant  ? TypeDecl::Variant
        : Nodes.kind(Representation) == Kind::Fields ? TypeDecl::Record
                                                     : TypeDecl::Extensible;
  // Where the definition is missing, private or open, only the signs count.
  bool IsAbbreviation = Manifest && (Representation || !Declared.IsPrivate);
  bool IsOpaque = !IsAbbreviation && (Declared.IsPrivate || !Representation ||
                                      Declared.Is == TypeDecl::Extensible);
  for (SyntaxId Parameter : Nodes.children(Parameters)) {
    auto Said = static_cast<Sign>(Nodes[Parameter].Flag);
    uint8_t Signed = Said == Sign::Plus    ? Positive
                     : Said == Sign::Minus ? Negative
                                           : Invariant;
    Declared.Variances.push_back((IsAbbreviation ? Absent : Present) |
                                 (IsOpaque ? Signed : 0));
  }
  Group.push_back(Types.add(std::move(Declared)));
}

std::optional<uint32_t> TypeGroup::readerForLater() {
  if (const Scopes::Layer *Scope = Later ? nullptr : Names.scopeForLater())
    Later =
        Types.addReader([&Names = Names, Home = Home, Scope](uint32_t Type) {
          Template Read;
          Names.Env.readApart(Scope, [&] {
            Read = TemplateMaker(Names, Home).make(SyntaxId(Type));
          });
          return Read;
        });
  return Later;
}

void TypeGroup::define(SyntaxId Node, DeclId Id) {
  auto [Parameters, Manifest, Representation] = Nodes.parts<3>(Node);
  TemplateMaker Maker(Names, Home, Nodes.children(Parameters));
  TypeDecl &Declared = Types[Id];
  Maker.IsLenient = Nodes[Node].Flag & IsConstrained;
  Maker.IsPrivate = Declared.IsPrivate && !Representation;
  if (Maker.IsLenient)
    Declared.Manifest = {
        Names.unsupportedType("constraints on type parameters", Nodes.at(Node)),
        Declared.arity(), Declared.arity()};
  else if (Manifest)
    (Declared.IsPrivate && !Representation ? Declared.PrivateManifest
                                           : Declared.Manifest) =
        Maker.make(Manifest);
  if (Maker.HasOpenRow && Declared.PrivateManifest)
    Declared.Manifest = std::exchange(Declared.PrivateManifest, {});

  // The variance of a parameter follows from the members, so those are read
  // now.
  if (Representation && Declared.arity() == 0 && !Maker.IsLenient)
    Maker.Later = readerForLater();
  if (Declared.Is == TypeDecl::Record) {
    Maker.fields(Representation, Id);
  } else if (Declared.Is == TypeDecl::Variant) {
    Names.checkDistinct(Nodes.children(Representation), "constructor",
                        "this type");
    SmallVector<ConstructorDecl, 16> Constructors;
    for (SyntaxId Member : Nodes.children(Representation)) {
      Constructors.push_back(Maker.constructor(Member, Id));
      Constructors.back().IsPrivate = Declared.IsPrivate;
    }
    Declared.Constructors =
        detail::appendRange(Types.Constructors, Constructors);
    append_range(Group, Maker.InlineRecords);
  }
}

/// Marks an abbreviation on every cycle, which is enough to end each expansion.
void TypeGroup::findCycles(DeclId Id, bool TypeDecl::*Mark) {
  size_t Position = Id.index() - Group.front().index();
  if (Position >= Written.size() || !Types[Id].Manifest)
    return;
  Visit &State = Visits[Position];
  Types[Id].*Mark |= State == Visit::OnPath;
  if (State != Visit::NotYet)
    return;
  State = Visit::OnPath;
  for (SmallVector<ShapeId> Rest{Types[Id].Manifest.Body}; !Rest.empty();) {
    ShapeId Next = Rest.pop_back_val();
    if (Mark == &TypeDecl::IsCyclic ||
        (Types[Next].Is != Shape::Variant && Types[Next].Is != Shape::Object))
      append_range(Rest, Types.parts(Next));
    if (Types[Next].Is == Shape::Named)
      Env.Stack.run([&] { findCycles(DeclId(Types[Next].Index), Mark); });
  }
  State = Visit::Done;
}

/// States the equation of a cyclic abbreviation once, so that it is an error
/// here without --rectypes even if the type is never used.
void TypeGroup::checkCycle(DeclId Id) {
  TypeDecl &Declared = Types[Id];
  if (!Declared.IsCyclic ||
      (!Declared.IsUnguarded &&
       (Declared.arity() == 0 || Names.Role != FileRole::Program)))
    return;
  if (Names.Role == FileRole::Prelude)
    return Names.illTyped(Declared.At, "the abbreviation " +
                                           Env.Emit.nameOf(Id) + " is cyclic");
  Env.B.beginLet(Env.Report.cite(Declared.At));
  Env.Emit.apply(Id, Env.Emit.fresh(Declared.arity()));
  Env.B.endLet({});
}

void TypeGroup::checkSigns(SyntaxId Node, DeclId Id) {
  const TypeDecl &Declared = Types[Id];
  auto IsUnsupported = [&](Template Type) {
    return Type && (Types.mentions(Type.Body) & MentionsUnsupported);
  };
  if (Declared.arity() == 0 || Names.Role == FileRole::Dependency)
    return;
  // What is not supported counts as invariant, which may be too strict.
  bool IsExact = !IsUnsupported(Declared.Manifest) &&
                 !IsUnsupported(Declared.PrivateManifest);
  Types.visitMembers(Id, [&](Key Name, SymbolId Member) {
    IsExact &= none_of(Types.typesOf(Name.In, Member), IsUnsupported);
  });
  ArrayRef<SyntaxId> Parameters = Nodes.children(Nodes.children(Node).front());
  for (auto [Parameter, Occurs] : zip(Parameters, Declared.Variances)) {
    auto Said = static_cast<Sign>(Nodes[Parameter].Flag);
    if (IsExact && Said != Sign::None &&
        (Occurs & (Said == Sign::Plus ? Negative : Positive)))
      Names.illTyped(Nodes.at(Parameter),
                     Twine("this parameter is declared ") +
                         (Said == Sign::Plus ? "covariant" : "contravariant") +
                         ", but the definition does not use it so");
  }
}

/// `type t = u = A | B` must repeat the members of u.
void TypeGroup::reexport(SyntaxId Node, DeclId Id) {
  const TypeDecl &Copy = Types[Id];
  if (!Copy.Manifest || Copy.Is == TypeDecl::Abstract ||
      (Types.mentions(Copy.Manifest.Body) &
       (MentionsUnknown | MentionsUnsupported)))
    return;
  DeclId Original = Types.head(Id);
  bool IsRenaming =
      Original && Types[Original].arity() == Copy.arity() &&
      Types.compare(Copy.Manifest.Body, Types.generic(Original), Copy.arity())
          .AreEqual;
  std::string Fault =
      IsRenaming
          ? ""
          : "that type is not a variant or a record with the same parameters";
  Shape Named = Types[Copy.Manifest.Body];
  if (IsRenaming && Named.Is == Shape::Named &&
      Types[DeclId(Named.Index)].Is == TypeDecl::Abstract &&
      Types[Original].Is != TypeDecl::Abstract &&
      Names.Role != FileRole::Dependency)
    Fault = "that type is only an abbreviation, which does not repeat the "
            "definition";
  else if (IsRenaming && Names.Role != FileRole::Dependency)
    Fault = compareDefinitions(
        Env, Original, Id, /*MayBeUndecided=*/Names.Role != FileRole::Program);
  if (!Fault.empty())
    return Names.illTyped(Nodes.at(Nodes.children(Node).back()),
                          "this is not the definition of the type that " +
                              Names.quotedName(Node) + " is said to equal",
                          {{Fault}});
  for (auto [Mine, Theirs] :
       zip(Copy.Constructors.of(Types.Constructors),
           Types[Original].Constructors.of(Types.Constructors)))
    if (DeclId Record = Types.inlineRecordOf(Mine);
        Record && Types.inlineRecordOf(Theirs))
      Types[Record].Manifest = Types.argument(Theirs, 0);
}

/// `C = D`. The result is none if that is wrong.
std::optional<ConstructorDecl> rebind(Resolver &Names, SyntaxId Item,
                                      DeclId Owner) {
  TypeTable &Types = Names.Env.Types;
  SyntaxId Path = Names.Nodes.children(Item).front();
  SymbolId Is = Names.find(Space::Constructor, Path);
  if (!Is)
    return std::nullopt;
  ConstructorDecl Same = Types.Constructors[Is.index()];
  if (!Same.IsExtension || Types.head(Same.Owner) != Types.head(Owner))
    Names.illTyped(Names.Nodes.at(Path),
                   Names.quotedName(Path) +
                       (Owner == Names.Env.Builtin.Exn
                            ? " is not an exception"
                            : " is not a constructor of this type"));
  Same.Name = Names.Nodes.name(Item);
  Same.At = Names.Nodes.at(Item);
  return Same;
}

/// The type that an Extension adds to; none, after a report, if there is none.
DeclId extendedType(Resolver &Names, SyntaxId Item) {
  TypeTable &Types = Names.Env.Types;
  auto [Parameters, Path] = Names.Nodes.parts<2>(Item);
  DeclId Extended(Names.find(Space::Type, Path).index());
  if (!Extended)
    return {};
  Span At = Names.Nodes.at(Path);
  uint32_t Given = Names.Nodes[Parameters].ChildCount;
  if (Types[Extended].Is != TypeDecl::Extensible)
    Names.illTyped(At,
                   "the type " + Names.quotedName(Path) + " is not extensible");
  else if (Types[Extended].arity() != Given)
    Names.illTyped(At, "the type " + Names.quotedName(Path) + " has " +
                           counted(Types[Extended].arity(), "parameter") +
                           ", but is extended with " + Twine(Given));
  else
    return Extended;
  return {};
}

/// An application is special only with its usual type, `('a -> 'b) -> 'a -> 'b`
/// or the reverse.
Primitive primitiveOf(TypeTable &Types, StringRef Symbol, ShapeId Type) {
  if (Symbol == "%raise" || Symbol == "%reraise" || Symbol == "%raise_notrace")
    return Primitive::Raise;
  bool IsReversed = Symbol == "%revapply";
  if (!IsReversed && Symbol != "%apply")
    return Primitive::None;
  ShapeId From = Types.add(Shape::Variable, 0),
          To = Types.add(Shape::Variable, 1),
          Function = Types.arrow({}, From, To);
  ShapeId Usual =
      Types.arrow({}, IsReversed ? From : Function,
                  Types.arrow({}, IsReversed ? Function : From, To));
  return !Types.compare(Type, Usual, 0).AreEqual ? Primitive::None
         : IsReversed                            ? Primitive::ReverseApply
                                                 : Primitive::Apply;
}

} // namespace

void declareTypes(Resolver &Names, SyntaxId Item, ModuleId Home) {
  TypeGroup Declared(Names, Names.Nodes.children(Item), Home);
  bool SeeThemselves = Names.Nodes[Item].Flag & IsRecursive;
  if (SeeThemselves)
    Declared.bindTypes();
  Declared.define();
  if (!SeeThemselves)
    Declared.bindTypes();
  Declared.bindMembers();
}

DeclId defineType(Resolver &Names, SyntaxId Declared, ModuleId Home) {
  TypeGroup Alone(Names, Declared, Home);
  Alone.define();
  return Alone.Group.front();
}

bool declareExtension(Resolver &Names, SyntaxId Item, ModuleId Home) {
  Environment &Env = Names.Env;
  const Tree &Nodes = Names.Nodes;
  bool IsException = Nodes.kind(Item) != Kind::Extension;
  DeclId Owner = IsException ? Env.Builtin.Exn : extendedType(Names, Item);
  if (!Owner)
    return false;
  TemplateMaker Maker(Names, Home,
                      IsException
                          ? ArrayRef<SyntaxId>()
                          : Nodes.children(Nodes.children(Item).front()));
  bool HasNew = false;
  for (SyntaxId Member : IsException ? ArrayRef<SyntaxId>(Item)
                                     : Nodes.children(Item).drop_front(2)) {
    bool IsNew = Nodes.kind(Member) != Kind::Rebind;
    std::optional<ConstructorDecl> Declared =
        IsNew ? Maker.constructor(Member, Owner) : rebind(Names, Member, Owner);
    if (!Declared)
      continue;
    HasNew |= IsNew;
    Declared->IsExtension = true;
    Declared->IsPrivate |= !IsException && (Nodes[Item].Flag & IsPrivate);
    Env.Types.Extensions.insert(Declared->Name);
    Env.Scope.bind(Space::Constructor, Declared->Name,
                   SymbolId(Env.Types.Constructors.size()));
    Env.Types.Constructors.push_back(*Declared);
  }
  settle(Env.Types, Maker.InlineRecords);
  return HasNew;
}

SymbolId declareValue(Resolver &Names, SyntaxId Item, ModuleId Home) {
  Environment &Env = Names.Env;
  const Tree &Nodes = Names.Nodes;
  auto [Written, Implementation] = Nodes.parts<2>(Item);
  MemberValue Declared{
      Home, Nodes.name(Item), Nodes.at(Item),
      TemplateMaker(Names, Home).make(Written, /*BindsAll=*/true)};
  StringRef Symbol;
  if (Implementation) {
    Symbol = Env.B.text(Declared.Implementation = Nodes.name(Implementation));
    if (Nodes.kind(Written) != Kind::ArrowType && !startsWith(Symbol, "%"))
      Names.illTyped(Nodes.at(Written),
                     "the type of an external must be written as a function");
  }
  SymbolId Is = Env.Values.add(
      {.Known = Declared.Type.Body,
       .Special = primitiveOf(Env.Types, Symbol, Declared.Type.Body)},
      Declared);
  Env.Scope.bind(Space::Value, Declared.Name, Is);
  return Is;
}

} // namespace prenex::ml
