//===- Scopes.h - What names mean, in modules and in place ------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_SCOPES_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_SCOPES_H

#include "Support/ScopeTable.h"
#include "prenex/IR/Syntax.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"

#include <deque>

namespace prenex::ml {

enum class Space : uint8_t { Value, Constructor, Field, Type, Module };

using ModuleId = Id<struct ModuleTag>;

/// An index into the table of one name space.
using SymbolId = Id<struct SymbolTag>;
/// A name of OCaml's library that the prelude leaves out.
constexpr SymbolId Omitted(UINT32_MAX - 1);

class Scopes {
public:
  struct Member {
    Space In;
    NameId Name;
    SymbolId Is;
  };
  struct Mark {
    uint32_t Definitions = 0, Opens = 0;
  };
  /// Returns true to stop.
  using Visitor = llvm::function_ref<bool(SymbolId)>;

  void bind(Space In, NameId Name, SymbolId Is) {
    Table.bind(key(In, Name), Is);
  }
  /// Takes constant time: a lookup searches the open modules instead.
  void open(ModuleId Module) { Opens.push_back({Module, Table.depth()}); }

  Mark mark() const {
    return {Table.depth(), static_cast<uint32_t>(Opens.size())};
  }
  void leave(Mark Since);
  /// Closes the modules opened since a mark, and keeps what was bound.
  void closeOpens(Mark Since) { Opens.truncate(Since.Opens); }
  /// Leaves a scope, and gives what was bound in it to \p Module.
  void leaveInto(ModuleId Module, Mark Since);
  /// Runs \p Body in a scope that sees nothing of the current one.
  void isolated(llvm::function_ref<void()> Body);

  /// \p Path is what stands before its members' names, as in "M.N.". \p Fill,
  /// if given, supplies the members when one is first asked for.
  ModuleId addModule(std::string Path, std::function<void(ModuleId)> Fill = {});
  llvm::StringRef path(ModuleId Module) const {
    return Modules[Module.index()].Path;
  }
  /// In the order of their definition, shadowed ones too.
  llvm::ArrayRef<Member> members(ModuleId Module);

  /// Visits the meanings of a name, innermost first: those in \p Within, or
  /// if that is none, those in scope.
  void visit(ModuleId Within, Space In, NameId Name, Visitor Each);
  /// The innermost meaning, or none.
  SymbolId lookup(ModuleId Within, Space In, NameId Name);
  /// Visits every name of a space, likewise.
  void visitNames(ModuleId Within, Space In,
                  llvm::function_ref<void(NameId)> Each);

  /// How many open modules and shadowed definitions have been searched in vain
  /// since the last call.
  uint64_t takeWork() { return std::exchange(Searched, 0); }

private:
  static constexpr uint32_t SpaceCount = 5;
  static uint32_t key(Space In, NameId Name) {
    return Name.index() * SpaceCount + static_cast<uint32_t>(In);
  }
  static Member memberOf(const ScopeTable<SymbolId>::Definition &Defined);

  struct ModuleRecord {
    std::string Path;
    std::function<void(ModuleId)> Fill;
    std::vector<Member> Members = {};
    /// Made at the first lookup. By key, the last member, counted from 1; and
    /// for each member, the one that it shadows.
    llvm::DenseMap<uint32_t, uint32_t> Last =
        llvm::DenseMap<uint32_t, uint32_t>();
    std::vector<uint32_t> Shadowed = {};
  };
  struct OpenModule {
    ModuleId Module;
    /// It shadows the definitions up to this position.
    uint32_t Depth;
  };

  bool visitMembers(ModuleId Module, uint32_t Key, Visitor Each);

  ScopeTable<SymbolId> Table;
  llvm::SmallVector<OpenModule> Opens;
  /// What lies below this is hidden by isolated().
  Mark Floor;
  uint64_t Searched = 0;
  std::deque<ModuleRecord> Modules;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_SCOPES_H
