//===- Types.h - Declared types, and their form in a document ---*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_TYPES_TYPES_H
#define PRENEX_LIB_FRONTEND_ML_TYPES_TYPES_H

#include "Support/Stack.h"
#include "prenex/IR/Builder.h"

#include <deque>

namespace prenex::ml {

using ShapeId = Id<struct ShapeTag>;
using DeclId = Id<struct DeclTag>;

/// A type expression whose names have been resolved.
struct Shape {
  enum Form : uint8_t {
    /// Index is the number of a variable of the template.
    Variable,
    /// Index is a variable of the document, from an annotation.
    Fixed,
    /// Stands for a type that was wrong, and matches anything.
    Unknown,
    Arrow,
    Tuple,
    /// Index is a DeclId.
    Named,
    /// `t as 'a`: its two parts are equal.
    Alias,
  };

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

struct TypeDecl {
  uint32_t arity() const { return Variances.size(); }

  /// The path of its module, and its name.
  llvm::StringRef Prefix;
  NameId Name;
  llvm::SmallVector<uint8_t, 2> Variances;
  Span At = {};
  /// What it abbreviates, if anything.
  Template Manifest = {};
  /// Whether the manifest mentions the type itself, which only --rectypes
  /// allows.
  bool IsCyclic = false;
  detail::TableRange Constructors = {}, Fields = {};
  /// For each parameter of a record, how many fields it is present in.
  llvm::SmallVector<uint32_t, 2> FieldUses = {};
  ConstructorId Emitted = {};
};

struct ConstructorDecl {
  NameId Name;
  DeclId Owner;
  /// Among TypeTable::Arguments.
  detail::TableRange Arguments;
};

struct FieldDecl {
  NameId Name;
  DeclId Owner;
  Template Type;
  bool IsMutable;
};

/// Abbreviations do not exist in a document: they are expanded where they are
/// used. What would be too large to repeat is stated once, in front of the
/// program, so that a document stays linear in its program.
class TypeTable {
public:
  TypeTable(Builder &B, GrowingStack &Stack) : B(B), Stack(Stack) {}

  ShapeId add(Shape::Form Is, uint32_t Index = 0,
              llvm::ArrayRef<ShapeId> Parts = {});
  const Shape &operator[](ShapeId Id) const { return Shapes[Id.index()]; }
  llvm::ArrayRef<ShapeId> parts(ShapeId Id) const {
    return (*this)[Id].Parts.of(ShapeLists);
  }

  DeclId add(TypeDecl Declared);
  TypeDecl &operator[](DeclId Id) { return Decls[Id.index()]; }
  std::string nameOf(DeclId Id);
  /// The type that \p Id is, or starts with once abbreviations are expanded;
  /// none if that is an arrow, a tuple or a variable.
  DeclId head(ShapeId Id);
  DeclId head(DeclId Id);
  /// The parameters that are present in \p Type, each once.
  llvm::SmallVector<uint32_t> parametersIn(Template Type);

  llvm::SmallVector<TypeId, 4> freshParameters(uint32_t Count);
  /// \p Type with \p Arguments for its parameters. They must be cheap to
  /// repeat (see Builder::share).
  TypeId instantiate(Template Type, llvm::ArrayRef<TypeId> Arguments);
  /// Likewise, written out in place however large it is.
  TypeId write(ShapeId Id, llvm::ArrayRef<TypeId> Variables = {}, Span At = {});
  TypeId apply(DeclId Id, llvm::ArrayRef<TypeId> Arguments = {});
  /// For a type that is not an abbreviation.
  ConstructorId constructor(DeclId Id);
  /// The name of that constructor.
  std::string writtenName(DeclId Id) { return B.text(constructor(Id)).str(); }

  detail::Table<ConstructorDecl> Constructors;
  detail::Table<Template> Arguments;
  detail::Table<FieldDecl> Fields;
  /// Using one of these earns the document a hint.
  DeclId Format, Float;

private:
  struct Weight {
    /// About how many nodes writing it takes; 0 until that is known.
    uint32_t Nodes = 0;
    /// Whether it mentions a variable of the document, and so has a scope.
    bool IsLocal = false;
  };
  struct Hoisted {
    NameId Def;
    TypeId Shared;
  };
  struct Unfolding {
    llvm::SmallVector<TypeId, 2> Arguments;
    TypeId Result;
  };

  Weight weigh(ShapeId Id);
  TypeId writeTemplate(Template Type, llvm::ArrayRef<TypeId> Arguments);
  TypeId writeHere(ShapeId Id, llvm::ArrayRef<TypeId> Variables, Span At);
  Hoisted hoist(Template Type);
  TypeId unfoldCycle(DeclId Id, llvm::ArrayRef<TypeId> Arguments);

  Builder &B;
  GrowingStack &Stack;
  detail::Table<Shape> Shapes;
  detail::Table<ShapeId> ShapeLists;
  detail::Table<Weight> Weights;
  std::deque<TypeDecl> Decls;
  llvm::DenseMap<ShapeId, Hoisted> HoistedShapes;
  /// The cyclic abbreviations that one use has unfolded so far.
  llvm::DenseMap<DeclId, Unfolding> Unfolded;
  /// By name, how many different types have had it.
  llvm::StringMap<uint32_t> NameUses;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_TYPES_TYPES_H
