//===- Syntax.h - The parts of a constraint document ------------*- C++ -*-===//
//
// docs/format.md gives the meaning of each.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_IR_SYNTAX_H
#define PRENEX_IR_SYNTAX_H

#include "prenex/Support/Id.h"
#include "prenex/Support/Source.h"

#include "llvm/ADT/ArrayRef.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace prenex {

/// An interned string: a name, a label or a message.
using NameId = Id<struct NameTag>;
/// A type variable. Each binder makes new ones, however they are spelt.
using VarId = Id<struct VarTag>;
using ConstructorId = Id<struct ConstructorTag>;
/// Items are numbered in the order in which they are written, so the items
/// inside an item directly follow it.
using ItemId = Id<struct ItemTag>;
/// One name bound by a `def` or a `let`.
using BindingId = Id<struct BindingTag>;
using RelationId = Id<struct RelationTag>;
using HintsId = Id<struct HintsTag>;
/// A list of notes, from Builder::notes.
using NotesId = Id<struct NotesTag>;

/// A type as written: a variable, or a constructor applied to types.
class TypeId {
public:
  constexpr TypeId() = default;
  constexpr TypeId(VarId Variable) : Bits(Variable.index() * 2) {}
  static constexpr TypeId fromTermIndex(uint32_t Index) {
    TypeId Type;
    Type.Bits = Index * 2 + 1;
    return Type;
  }

  constexpr bool isVariable() const { return Bits % 2 == 0; }
  constexpr VarId variable() const { return VarId(Bits / 2); }
  constexpr uint32_t termIndex() const { return Bits / 2; }
  constexpr explicit operator bool() const { return Bits != UINT32_MAX; }
  constexpr auto operator<=>(const TypeId &) const = default;

private:
  uint32_t Bits = UINT32_MAX;
};

/// How tightly a printed type holds together. A type is put in parentheses
/// where it stands in a place that asks for a higher precedence than its own.
enum class Precedence : uint8_t { Arrow, Product, Application, Atom };

/// How to print a row, as in `{ x : T, y : U | R }`.
struct RowNotation {
  std::string Open = "{ ", Close = " }";
  /// What stands before a label, after it, between fields, and before the rest.
  std::string Prefix = "", Colon = " : ", Comma = ", ", Bar = " | ";
  /// The names of two constants, or "". A field of the first is not shown, and
  /// neither is `every` of it. Of a field of the second, only the label is.
  std::string Absent = "", Bare = "";
  /// What messages call a field.
  std::string Noun = "field";

  bool operator==(const RowNotation &) const = default;
};

/// How to print a constructor of n arguments: n + 1 pieces of text, with the
/// arguments between them.
struct Notation {
  std::vector<std::string> Text;
  Precedence Own = Precedence::Atom;
  /// What each argument's place asks for; Arrow where this is too short.
  std::vector<Precedence> Operands = {};
  /// For the arguments that are rows.
  std::shared_ptr<RowNotation> Row = {};
  /// If set, this one of the places between the pieces stands for any number of
  /// arguments, with Separator between them. So it fits many arities.
  std::optional<uint32_t> Repeat = {};
  std::string Separator = ", ";
};

/// What a document says of the constructors of one name. Each fact applies
/// where the number of arguments fits it.
struct ConstructorFacts {
  std::optional<std::vector<bool>> Covariant = {};
  std::optional<Notation> Printed = {};
  /// With two arguments, it is an arrow whose parameter has this label.
  std::optional<std::string> Label = {};
  /// Whether a `call` may leave that parameter out.
  bool IsOptional = false;
  /// Whether a type may contain itself through it, without RecursiveTypes.
  bool IsRecursive = false;
  /// What messages call its arguments, or those that its notation repeats.
  std::optional<std::string> Noun = {};
};

enum class ConstructorKind : uint8_t {
  /// It means nothing to the solver.
  Plain,
  /// `->` with two arguments.
  Arrow,
  /// `*`, with any number.
  Tuple,
  /// Arrows whose parameter has a label.
  Labelled,
  Optional,
  /// The forms of rows. A row is a chain of fields: each is named after its
  /// label, and has two arguments, its type and the rest.
  Field,
  EmptyRow,
  Every,
};

struct Constructor {
  NameId Name;
  uint32_t Arity;
  ConstructorKind Kind = ConstructorKind::Plain;
  /// Of a Labelled or an Optional.
  NameId Label = {};

  bool isArrow() const { return Kind == ConstructorKind::Arrow || Label; }
  bool isRow() const { return Kind >= ConstructorKind::Field; }
};

/// Two predicates are the same property if all three of these are equal.
struct Relation {
  NameId Domain;
  /// None if the predicate has no label.
  NameId Label;
  uint32_t Arity;
};

enum class ItemKind : uint8_t {
#define PRENEX_ITEM(Kind, Tag, Version, Traits, Required, Optional) Kind,
#include "prenex/IR/ItemKinds.def"
};

/// Which variables of a `let`'s types may be generalized.
enum class Generalize : uint8_t { All, None, Covariant };

struct Equation {
  TypeId Found, Expected;
};

struct Instantiation {
  NameId Name;
  TypeId Type;
  /// None if the name is unbound.
  BindingId Target;
};

struct Binding {
  NameId Name;
  TypeId Type;
  Span At = {};
};

/// The head of a `def`, a `let` or an `instance`. Its block is the items
/// inside it.
struct Scheme {
  llvm::ArrayRef<VarId> Variables, Rigid;
  IdRange<BindingId> Bindings;
  Generalize Mode;
};

/// When a block of a `case` is taken. Its blocks come in this order.
enum class BranchKind : uint8_t { Of, Else, Unknown };

/// One block of a `case`, which is the items inside it.
struct Branch {
  BranchKind Kind;
  /// For BranchKind::Of, its pattern.
  ConstructorId Head;
  llvm::ArrayRef<VarId> Variables;
};

/// One rule of a `subst`: Head applied to Variables becomes By.
struct Rewrite {
  ConstructorId Head;
  llvm::ArrayRef<VarId> Variables;
  TypeId By;
};

/// What a `holds`, an `assume` or an `instance` states.
struct Predicate {
  RelationId Of;
  /// The subject, then the results.
  llvm::ArrayRef<TypeId> Arguments;
  /// If set, the predicate may not be generalized, and this is the error.
  NameId Unresolved = {};
};

/// What a `class` states. It declares a label of a domain.
struct ClassDeclaration {
  static constexpr llvm::StringLiteral DefaultDomain = "classes";

  /// With one argument, whatever its predicates have.
  RelationId Of;
  llvm::ArrayRef<NameId> Supers = {};
  llvm::ArrayRef<TypeId> Defaults = {};
};

/// What a front end knows about an item beyond its meaning.
struct Hints {
  /// Shown when the item fails.
  NameId Note = {};
  /// What sort of construct the item stands for, and what part that is of the
  /// construct around it. Blame knows the words that docs/format.md lists.
  NameId Kind = {}, Role = {};
  /// For a `let` of the outermost block: results do not list its names.
  bool IsHidden = false;
  /// Shown when the item fails, like Note, but each may have a place.
  NotesId Notes = {};
  /// Replaces the message of an error at the item. In it, `{found}` and
  /// `{expected}` stand for the two types, and `{subject}` for that of a
  /// predicate or a case.
  NameId Headline = {};
  /// The result reports the item's final type under this name, which may be "".
  NameId Hole = {};
  /// The errors of items that have the same cause are one.
  NameId Cause = {};

  auto operator<=>(const Hints &) const = default;
};

/// Shown when constructors of these two names clash, in either order.
struct ClashNote {
  NameId First, Second;
  NameId Note;
};

/// A change to the program, and what to say if it would mend an error. The
/// types are made of Builder::patternVariable, and constructors that are no
/// rows.
struct Advice {
  NameId Note;
  /// The change is that an item which has the type Found counts as having the
  /// type Expected.
  TypeId Found = {}, Expected = {};
  /// Or it is the change to a call that docs/errors.md lists under this word.
  NameId Call = {};
  /// Each that is set must be the item's: its hints, and the name that it uses.
  NameId Kind = {}, Role = {}, Name = {};
};

/// An item as results and paths count it.
struct ItemNumber {
  /// Which of the earlier documents of a Session has it, if one does.
  std::optional<uint32_t> Document;
  /// Within its document.
  uint32_t Index;
};

/// A reason why a document is malformed, at a JSON path.
struct Flaw {
  std::string Path;
  std::string Cause;
};

} // namespace prenex

#endif // PRENEX_IR_SYNTAX_H
