//===- Environment.h - All that a program and its preludes define -*- C++ -*-=//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_ENVIRONMENT_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_ENVIRONMENT_H

#include "Frontend/ML/Names/Scopes.h"
#include "Frontend/ML/Syntax/Lexer.h"
#include "Frontend/ML/Syntax/Syntax.h"
#include "Frontend/ML/Types/Types.h"

#include "llvm/ADT/BitVector.h"

namespace prenex::ml {

/// The externals that OCaml's type checker treats specially.
enum class Primitive : uint8_t { None, Raise, Apply, ReverseApply };

using LibraryId = Id<struct LibraryTag>;

struct ValueDecl {
  /// Its name in the document; none for a library value not used so far.
  NameId Written;
  /// Whether all uses have one type, so there is nothing to generalize.
  bool IsMonomorphic = false;
  Primitive Special = Primitive::None;
  /// The value of a prelude that this is, or is another name for.
  LibraryId Library = {};
};

struct LibraryValue {
  llvm::StringRef Prefix;
  NameId Name;
  /// None until it has been read.
  Template Type = {};
  Primitive Special = Primitive::None;
  /// Reads the two above, for a value that is only a line of text so far.
  std::function<void(LibraryValue &)> Read = {};
  /// The name of its `def`.
  NameId Written = {};
};

/// The types that the syntax itself refers to.
struct BuiltinTypes {
  DeclId Int, Int32, Int64, Nativeint, Float, Char, String;
  DeclId Bool, Unit, Exn, Array, Lazy, List;
};

/// The tables that meanings index. A ConstructorDecl, a FieldDecl and a
/// TypeDecl are in Types; a module is in Scope.
class Environment {
public:
  explicit Environment(const Limits &Limit)
      : Limit(Limit), Words(B), Types(B, Stack) {}

  SymbolId addValue(const ValueDecl &Value) {
    Values.push_back(Value);
    return SymbolId(Values.size() - 1);
  }
  SymbolId addLibraryValue(LibraryValue Value);
  /// With its type read.
  const LibraryValue &library(LibraryId Id);

  /// The name in the document of the value \p Name of the module \p Prefix:
  /// `M.x`, or `M.( + )`.
  NameId qualified(llvm::StringRef Prefix, NameId Name);
  /// Notes that the program's items bind or use \p Written for a purpose of
  /// their own, so that no library value may go by it from here on.
  void claim(NameId Written);
  bool isTaken(NameId Written) const {
    return has(Claimed, Written) || has(LibraryNames, Written);
  }
  /// The name to instantiate for a value. The first use of a library value puts
  /// its `def` in front of the program.
  NameId nameToUse(const ValueDecl &Value);

  const Limits &Limit;
  GrowingStack Stack;
  Builder B;
  Vocabulary Words;
  Scopes Scope;
  TypeTable Types;
  BuiltinTypes Builtin;
  detail::Table<ValueDecl> Values;

private:
  static bool has(const llvm::BitVector &Set, NameId Name) {
    return Name.index() < Set.size() && Set[Name.index()];
  }
  static void insert(llvm::BitVector &Set, NameId Name);

  std::deque<LibraryValue> Library;
  llvm::BitVector Claimed, LibraryNames;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_ENVIRONMENT_H
