//===- Modules.h - Modules, module types and their members ------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_MODULES_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_MODULES_H

#include "Frontend/ML/Names/KeyList.h"
#include "Support/Arena.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"

#include <deque>

namespace prenex::ml {

class Substitution;

/// Where a module is made.
struct Site {
  enum Form : uint8_t {
    /// Under its name, or out of reach if it has none.
    Member,
    /// As the module type of that name.
    Signature,
    /// Its members become those of its parent.
    Included,
  };

  ModuleId Parent = {};
  NameId Name = {};
  Form As = Member;
  /// Whether the result lists its values.
  bool IsShown = false;
};

/// What the types of a structure's values may mention; see ReachableTypes.
struct TypeSummary {
  std::vector<DeclId> Types;
  uint8_t Mentions = 0;
};

/// A module type is a module too: one whose own types, those with their home
/// in it or below it, stand for any. Using it makes a copy (see Substitution).
struct Module {
  enum Form : uint8_t {
    Structure,
    Functor,
    /// The S of `module type S`.
    AbstractSignature,
    /// A module of such a type, which is Result.
    Opaque,
    /// It may be declared, and not used. Unsupported says why.
    Unusable,
  };

  /// Knows the names of members without a list of them.
  class Directory {
  public:
    virtual ~Directory() = default;
    /// As those of ModuleTable.
    virtual Key keyOf(uint32_t Member) = 0;
    virtual uint32_t lastPosition(Key Name, uint32_t First, uint32_t End) = 0;
  };

  /// The names of members, in the order of their definition, shadowed ones too.
  /// Copies of a module share it. A member that was removed has no name.
  struct Layout {
    /// If Unlisted is set, these are only as many as keys() has asked for.
    KeyList Keys;
    Directory *Unlisted = nullptr;
    /// The members that are written `module N = M`, and where.
    llvm::DenseMap<NameId, Span> Aliases;
    /// If a member was removed: the layout that has them all, and the aliases.
    const Layout *Whole = nullptr;
  };

  Form Is = Structure;
  Site Place;
  Span At;
  /// What stands before its members' names, as in "M.N.".
  std::string Path;
  /// Whether a signature hides it, so that its types have namesakes outside.
  bool IsSealed = false;
  /// Whether it is a file of the standard library, which OCaml reaches only
  /// through the aliases in Stdlib.
  bool IsInLibrary = false;

  Layout *Names = nullptr;
  /// By member. One that is none is asked of Supply, if there is that.
  std::vector<SymbolId> Symbols;
  std::function<SymbolId(uint32_t Member)> Supply;
  /// Of a copy.
  ModuleId CopyOf;
  Substitution *CopiedBy = nullptr;

  /// Of a functor. A generative one has no parameter.
  ModuleId Parameter, Result;
  /// If it is `F(X)` for a path X, and so the same wherever that is written.
  ModuleId Applied, Argument;
  Note Unsupported;

  /// The types of the document that a substitution for this module can change.
  std::vector<DeclId> Emitted;
  TypeSummary Summary;
};

class ModuleTable {
public:
  /// Returns true to stop.
  using Visitor = llvm::function_ref<bool(SymbolId)>;

  ModuleId add(Module::Form Is, const Site &Place, std::string Path, Span At);
  Module &operator[](ModuleId Id) { return Modules[Id.index()]; }

  void reserve(ModuleId Id, size_t Members);
  void addMember(ModuleId Id, Key Name, SymbolId Is = {});
  /// Gives \p Id the names of \p Original, for members that \p Supply makes.
  void shareNames(ModuleId Id, ModuleId Original,
                  std::function<SymbolId(uint32_t)> Supply);
  void removeMember(ModuleId Id, Key Name);

  /// Valid until a member is added.
  llvm::ArrayRef<Key> keys(ModuleId Id);
  Key key(ModuleId Id, uint32_t Member);
  uint32_t memberCount(ModuleId Id) { return (*this)[Id].Symbols.size(); }
  /// Counted from 1, the last member called \p Name among those from \p First
  /// up to \p End; if there is none, at most \p First.
  uint32_t lastPosition(ModuleId Id, Key Name, uint32_t First = 0,
                        uint32_t End = UINT32_MAX);
  /// None if the member's declaration is wrong.
  SymbolId symbol(ModuleId Id, uint32_t Member);
  /// Visits the members called \p Name among those from \p First up to \p End,
  /// the last first. Returns whether \p Each stopped it.
  bool visit(ModuleId Id, Key Name, Visitor Each, uint32_t First = 0,
             uint32_t End = UINT32_MAX);
  SymbolId lookup(ModuleId Id, Key Name);
  /// Visits the members in order, but for the values, types and modules that
  /// later ones shadow, and for the values that \p SkipsValue picks by number.
  void visitAll(ModuleId Id, llvm::function_ref<void(Key, SymbolId)> Each,
                llvm::function_ref<bool(uint32_t)> SkipsValue = nullptr);

  /// Where \p Id has `module Name = M`, if that has been read.
  Span alias(ModuleId Id, NameId Name);
  /// The module that \p Id's members are members of.
  ModuleId owner(ModuleId Id);
  /// Adds \p Type to Emitted of \p Home and of all that it is made from.
  void noteEmitted(ModuleId Home, DeclId Type);

  /// By functor and argument.
  llvm::DenseMap<std::pair<ModuleId, ModuleId>, ModuleId> Applications;

private:
  Arena<Module> Modules;
  Arena<Module::Layout> Layouts;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_MODULES_H
