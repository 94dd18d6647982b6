//===- Values.h - Values, and their names in the document -------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_VALUES_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_VALUES_H

#include "Frontend/ML/Syntax/Lexer.h"
#include "Frontend/ML/Types/Types.h"

#include "llvm/ADT/BitVector.h"

namespace prenex::ml {

class Substitution;

/// The externals that OCaml's type checker treats specially.
enum class Primitive : uint8_t { None, Raise, Apply, ReverseApply };

/// A value of a module.
struct MemberValue {
  ModuleId Home;
  NameId Name;
  Span At;
  /// Its scheme, if it is declared. If not, only the solver knows that.
  Template Type = {};
  /// Of an `external`.
  NameId Implementation = {};
  /// If set, it is that value, which is not declared, under this substitution.
  SymbolId Original = {};
  Substitution *Through = nullptr;
  /// The name of the `def` that has stated a declared scheme.
  NameId Stated = {};
};

struct ValueDecl {
  /// The name of its `let` or `def`, if the program has bound it.
  NameId Written = {};
  /// As much of its type as declarations and the syntax show; may be none.
  ShapeId Known = {};
  Id<MemberValue> Member = {};
  /// If set, it has no `def`, and each use writes this type; see Atoms.cpp.
  TypeId Plain = {};
  /// Whether all uses have one type, so there is nothing to generalize.
  bool IsMonomorphic = false;
  Primitive Special = Primitive::None;
};

/// The document has one flat scope where the program has modules. So a value is
/// bound there under its path, and with a suffix if that could be ambiguous.
class ValueTable {
public:
  ValueTable(Builder &B, const Vocabulary &Words) : B(B), Words(Words) {}

  SymbolId add(const ValueDecl &Value) {
    Values.push_back(Value);
    return SymbolId(Values.size() - 1);
  }
  SymbolId add(ValueDecl Value, const MemberValue &Member);
  /// These are valid until a value is added.
  ValueDecl &operator[](SymbolId Id) { return Values[Id.index()]; }
  MemberValue &member(SymbolId Id) {
    return Members[(*this)[Id].Member.index()];
  }
  /// None unless \p Id is declared.
  Template declaredType(SymbolId Id) {
    return (*this)[Id].Member ? member(Id).Type : Template();
  }

  /// `M.x`, or `M.( + )`.
  NameId qualified(llvm::StringRef Path, NameId Name);
  /// `Stem/1`, then `Stem/2` and so on, which no program can spell.
  NameId uniqueName(llvm::StringRef Stem);
  /// Notes that the program's items bind or use \p Written for a purpose of
  /// their own, so that no declared value may go by it from here on.
  void claim(NameId Written) { insert(Claimed, Written); }
  bool isClaimed(NameId Written) const { return has(Claimed, Written); }
  bool isDefName(NameId Written) const { return has(DefNames, Written); }
  /// A name for the `def` of a declared value.
  NameId nameForDef(llvm::StringRef Path, NameId Name);

private:
  static bool has(const llvm::BitVector &Set, NameId Name) {
    return Name.index() < Set.size() && Set[Name.index()];
  }
  static void insert(llvm::BitVector &Set, NameId Name);

  Builder &B;
  const Vocabulary &Words;
  detail::Table<ValueDecl> Values;
  detail::Table<MemberValue> Members;
  llvm::BitVector Claimed, DefNames;
  llvm::StringMap<uint32_t> StemUses;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_VALUES_H
