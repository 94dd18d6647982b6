//===- Types.h - Declared types ---------------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_TYPES_TYPES_H
#define PRENEX_LIB_FRONTEND_ML_TYPES_TYPES_H

#include "Frontend/ML/Names/Symbols.h"
#include "IR/Document/Arguments.h"
#include "Support/Arena.h"
#include "Support/Stack.h"
#include "prenex/Support/Diagnostic.h"
#include "prenex/Support/detail/Table.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"

#include <deque>

namespace prenex::ml {

/// A type expression whose names have been resolved.
struct Shape {
  enum Form : uint8_t {
    /// Index is the number of a variable of the template.
    Variable,
    /// Index is a variable of the document, from an annotation.
    Fixed,
    /// Matches anything: a type that was wrong, or that the syntax does not
    /// show.
    Unknown,
    /// Index is the label, which may be none.
    Arrow,
    OptionalArrow,
    Tuple,
    /// Index is a DeclId.
    Named,
    /// `t as 'a`: its two parts are equal.
    Alias,
    /// Polymorphic variants and objects, whose one part is a row: fields in the
    /// order of their labels, and then NoTags, NoMethods or a variable.
    Variant,
    Object,
    /// Index is the label. Its parts are its type, and the rest of the row.
    Field,
    NoTags,
    NoMethods,
    /// The type of a tag that is present. It has the argument, if there is one.
    Payload,
    /// That of one that may be: a variable, and what that is if it is present.
    Maybe,
    /// It may be declared, and not used. Index is among TypeTable::Unsupported.
    Unsupported,
  };

  bool isArrow() const { return Is == Arrow || Is == OptionalArrow; }
  Label label() const { return {NameId(Index), Is == OptionalArrow}; }

  Form Is;
  uint32_t Index = 0;
  detail::TableRange Parts = {};
};

/// A shape over numbered variables. The first are parameters, which each use
/// supplies; the others are new at each use.
struct Template {
  explicit operator bool() const { return static_cast<bool>(Body); }

  ShapeId Body = {};
  uint32_t Parameters = 0, Variables = 0;
};

/// Where a type parameter occurs, as bits.
enum Variance : uint8_t {
  Absent = 0,
  Positive = 1,
  Negative = 2,
  Invariant = Positive | Negative,
  /// It is still there when all abbreviations are expanded.
  Present = 4,
};

/// What a type holds, with its abbreviations expanded, as bits.
enum Mention : uint8_t {
  MentionsLabel = 1,
  MentionsOptional = 2,
  MentionsFormat = 4,
  /// A type that is not predefined, a variant or an object.
  MentionsDeclared = 8,
  /// A variable of the document, or a cycle that cannot be stated once. Such a
  /// type must be written where it is used.
  MentionsLocal = 16,
  MentionsUnsupported = 32,
  MentionsUnknown = 64,
  /// `exn`, or another type that constructors can be added to.
  MentionsExtensible = 128,
};

struct TypeDecl {
  enum Form : uint8_t { Abstract, Variant, Record, InlineRecord, Extensible };

  uint32_t arity() const { return Variances.size(); }

  ModuleId Home;
  NameId Name;
  llvm::SmallVector<uint8_t, 2> Variances = {};
  Span At = {};
  Form Is = Abstract;
  /// What it abbreviates, if anything.
  Template Manifest = {};
  /// The u of `type t = private u`, which t does not equal.
  Template PrivateManifest = {};
  bool IsPrivate = false;
  /// Whether the manifest mentions the type itself, and whether it does so
  /// outside of any variant or object, which only --rectypes allows.
  bool IsCyclic = false, IsUnguarded = false;
  /// Its group is being read, so it cannot be expanded yet.
  bool IsPending = false;
  detail::TableRange Constructors = {}, Fields = {};
  /// For each parameter of a record, how many fields it is present in.
  llvm::SmallVector<uint32_t, 2> FieldUses = {};
  ConstructorId Emitted = {};
  /// For an abbreviation, what messages show.
  ConstructorId Shown = {};
};

struct ConstructorDecl {
  NameId Name;
  DeclId Owner;
  /// Among TypeTable::Arguments.
  detail::TableRange Arguments;
  Span At;
  /// An exception, or another constructor added to its type.
  bool IsExtension = false;
  bool IsPrivate = false;
  /// It is a GADT's, and its one argument is Shape::Unsupported.
  bool IsGeneralized = false;
};

struct FieldDecl {
  NameId Name;
  DeclId Owner;
  Template Type;
  bool IsMutable;
  /// The variables of `'a 'b. t`, which follow the parameters.
  uint32_t Universals = 0;
};

/// Shapes and declarations, and what can be told of them without a solver.
class TypeTable {
public:
  struct Weight {
    /// About how many nodes writing it takes; 0 until that is known.
    uint32_t Nodes = 0;
    uint8_t Mentions = 0;
    /// How many abbreviations in it are large and have parameters, up to 2.
    uint8_t LargeParts = 0;
  };
  /// A template of more nodes than this is not repeated at each use.
  static constexpr uint32_t LargestInlineTemplate = 24;

  explicit TypeTable(GrowingStack &Stack)
      : Stack(Stack), Anything(add(Shape::Unknown)) {}

  ShapeId add(Shape::Form Is, uint32_t Index = 0,
              llvm::ArrayRef<ShapeId> Parts = {});
  ShapeId arrow(Label Of, ShapeId From, ShapeId To) {
    return add(Of.IsOptional ? Shape::OptionalArrow : Shape::Arrow,
               Of.Name.index(), {From, To});
  }
  /// \p Type applied to the variables 0, 1, ...
  ShapeId generic(DeclId Type);
  ShapeId unknown() const { return Anything; }
  /// By value, as looking up a name may add shapes.
  Shape operator[](ShapeId Id) const { return Shapes[Id.index()]; }
  /// Valid until a shape is added.
  llvm::ArrayRef<ShapeId> parts(ShapeId Id) const {
    return (*this)[Id].Parts.of(ShapeLists);
  }
  ShapeId part(ShapeId Id, uint32_t Index) const {
    return ShapeLists[(*this)[Id].Parts.First + Index];
  }

  DeclId add(TypeDecl Declared);
  TypeDecl &operator[](DeclId Id) { return Decls[Id.index()]; }
  /// The type that \p Id is, or starts with once abbreviations are expanded;
  /// none if that is an arrow, a tuple or a variable, or if \p Id is none.
  DeclId head(ShapeId Id);
  DeclId head(DeclId Id);
  /// The parameters that are present in \p Type, each once.
  llvm::SmallVector<uint32_t> parametersIn(Template Type);
  Weight weigh(ShapeId Id) {
    return Weights[Id.index()].Nodes ? Weights[Id.index()] : weighAnew(Id);
  }
  uint8_t mentions(ShapeId Id) { return weigh(Id).Mentions; }

  /// \p In is Space::Constructor or Space::Field.
  DeclId ownerOf(Space In, SymbolId Member) const {
    return In == Space::Field ? Fields[Member.index()].Owner
                              : Constructors[Member.index()].Owner;
  }
  /// Among those in the definition of \p Owner; none if there is none.
  SymbolId memberOf(DeclId Owner, Key Name);
  void visitMembers(DeclId Owner, llvm::function_ref<void(Key, SymbolId)> Each);
  /// \name The types of members
  /// Those of other units are read when they are first asked for, as each may
  /// lead to further units. That adds to all tables.
  /// @{
  using MemberReader = std::function<Template(uint32_t Place)>;
  uint32_t addReader(MemberReader Reader) {
    Readers.add(std::move(Reader));
    return Readers.size() - 1;
  }
  /// What the tables hold until then.
  static Template unread(uint32_t Reader, uint32_t Place) {
    return {{}, Reader, Place};
  }
  detail::TableRange addArguments(llvm::ArrayRef<Template> Types) {
    return detail::appendRange(Arguments, Types);
  }
  Template argument(ConstructorDecl Of, uint32_t Index) {
    Template Stored = Arguments[Index += Of.Arguments.First];
    return Stored ? Stored : Arguments[Index] = read(Stored);
  }
  FieldDecl field(SymbolId Id) {
    if (Template Stored = Fields[Id.index()].Type; !Stored)
      Fields[Id.index()].Type = read(Stored);
    return Fields[Id.index()];
  }
  llvm::SmallVector<Template, 4> typesOf(Space In, SymbolId Member);
  void readAllMembers();
  /// Whether the type of a member has MentionsLocal. None that is unread does.
  bool hasLocalMember(DeclId Owner);
  /// @}
  /// The record of a constructor `C of { ... }`; none for any other.
  DeclId inlineRecordOf(const ConstructorDecl &Of);

  // Expansion.cpp
  /// \p Body with \p Arguments for its first variables. Equal results are one
  /// shape.
  ShapeId substitute(ShapeId Body, llvm::ArrayRef<ShapeId> Arguments);
  /// One step for an abbreviation that is applied; none for any other shape.
  ShapeId unfold(ShapeId Id);
  /// \p Id, unfolded until it does not start with an acyclic abbreviation.
  ShapeId expand(ShapeId Id) {
    return (*this)[Id].Is == Shape::Named ? expandNamed(Id) : Id;
  }
  /// Likewise for cyclic ones, where that ends.
  ShapeId expandCycles(ShapeId Id);
  struct Row {
    /// None if there is no such field.
    ShapeId operator[](NameId Label) const;

    llvm::SmallVector<std::pair<NameId, ShapeId>> Fields;
    ShapeId End;
  };
  /// Of a Variant or an Object.
  Row rowOf(ShapeId Id) const;
  ShapeId add(Shape::Form Is, const Row &Parts);

  struct Comparison {
    bool AreEqual = false;
    /// If they differ at a type that is not supported, that one.
    ShapeId Undecided = {};
  };
  /// As trees, with abbreviations expanded. The first \p Parameters variables
  /// equal only themselves, and the others may be renamed.
  Comparison compare(ShapeId A, ShapeId B, uint32_t Parameters);

  detail::Table<ConstructorDecl> Constructors;
  /// The Type of one may be unread: ask field() for it.
  detail::Table<FieldDecl> Fields;
  /// What each is, and where.
  std::vector<Note> Unsupported;
  /// By name, the most universal variables that a field of it has, if any has.
  llvm::DenseMap<NameId, uint32_t> PolymorphicFields;
  /// The names that some exception or other extension has.
  llvm::DenseSet<NameId> Extensions;
  /// By name, how many records have a field of it.
  llvm::DenseMap<NameId, uint32_t> FieldCounts;
  DeclId Format;
  /// The home of the types that the syntax refers to.
  ModuleId Predefined;

private:
  Template read(Template Unread) {
    return Readers[Unread.Parameters](Unread.Variables);
  }
  Weight weighAnew(ShapeId Id);
  uint8_t ownMentions(Shape Own);
  uint8_t mentionsOfCycle(DeclId Id);
  ShapeId expandNamed(ShapeId Id);
  ShapeId intern(Shape::Form Is, uint32_t Index, llvm::ArrayRef<ShapeId> Parts);

  GrowingStack &Stack;
  detail::Table<Template> Arguments;
  detail::Table<Shape> Shapes;
  detail::Table<ShapeId> ShapeLists;
  detail::Table<Weight> Weights;
  Arena<TypeDecl> Decls;
  Arena<MemberReader> Readers;
  /// How far readAllMembers() has come.
  uint32_t ConstructorsRead = 0, FieldsRead = 0;
  ShapeId Anything;
  /// By owner and key, for the types that memberOf() has been asked about.
  llvm::DenseMap<std::pair<DeclId, uint32_t>, SymbolId> Members;
  llvm::DenseSet<DeclId> Indexed;
  /// By a hash of their contents, the shapes that substitute() has made.
  llvm::DenseMap<uint64_t, llvm::SmallVector<ShapeId, 1>> Interned;
  llvm::DenseMap<ShapeId, ShapeId> Unfolded;
  llvm::DenseMap<DeclId, uint8_t> CycleMentions;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_TYPES_TYPES_H
