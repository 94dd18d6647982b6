//===- Scopes.h - What names mean in place ----------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_SCOPES_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_SCOPES_H

#include "Frontend/ML/Names/Modules.h"
#include "Support/ScopeTable.h"

namespace prenex::ml {

/// The local definitions and `open`s, which come and go as a stack, over a
/// chain of layers, which never changes.
class Scopes {
public:
  struct Mark {
    uint32_t Definitions = 0, Opens = 0;
  };
  /// Some members of a module, or else the modules that files define.
  struct Layer {
    const Layer *Outer = nullptr;
    ModuleId Module = {};
    uint32_t First = 0, End = UINT32_MAX;
    std::function<ModuleId(NameId)> FindUnit = {};
  };
  using Visitor = ModuleTable::Visitor;

  explicit Scopes(ModuleTable &Modules) : Modules(Modules) {}

  void bind(Space In, NameId Name, SymbolId Is) {
    Table.bind(Key{In, Name}.index(), Is);
  }
  template <typename Tag> void bind(Space In, NameId Name, Id<Tag> Is) {
    bind(In, Name, SymbolId(Is.index()));
  }
  /// Takes constant time: a lookup searches the open modules instead.
  void open(ModuleId Module) {
    Opens.push_back({Module, Table.depth(), ++Openings});
  }

  Mark mark() const {
    return {Table.depth(), static_cast<uint32_t>(Opens.size())};
  }
  void leave(Mark Since);
  /// Closes the modules opened since a mark, and keeps what was bound.
  void closeOpens(Mark Since) { Opens.truncate(Since.Opens); }
  auto boundSince(Mark Since) const {
    return llvm::map_range(Table.since(Since.Definitions),
                           [](const auto &Defined) { return Defined.Value; });
  }
  /// Leaves a scope, and gives what was bound in it to \p Module.
  void leaveInto(ModuleId Module, Mark Since);
  /// Runs \p Body in a scope that sees \p Layers, and nothing of the current
  /// one.
  void isolated(const Layer *Layers, llvm::function_ref<void()> Body);
  /// The current scope as layers, to return to. Null if that would be costly.
  const Layer *freeze();
  /// A copy that lives as long as this does.
  const Layer *keep(Layer Made) { return &Kept.add(std::move(Made)); }

  /// Visits the symbols of a name, innermost first: those in \p Within, or if
  /// that is none, those in scope.
  void visit(ModuleId Within, Key Name, Visitor Each);
  /// The innermost symbol, or none.
  SymbolId lookup(ModuleId Within, Space In, NameId Name);
  /// Visits every name of a space, likewise.
  void visitNames(ModuleId Within, Space In,
                  llvm::function_ref<void(NameId)> Each);

  /// How many open modules and shadowed definitions have been searched in vain
  /// since the last call.
  uint64_t takeWork() { return std::exchange(Searched, 0); }

private:
  struct OpenModule {
    ModuleId Module;
    /// It shadows the definitions up to this position.
    uint32_t Depth;
    /// No other has it.
    uint32_t Serial;
  };

  void copyInto(ModuleId Module, Mark Since);

  ModuleTable &Modules;
  ScopeTable<SymbolId> Table;
  llvm::SmallVector<OpenModule> Opens;
  /// What lies below this is hidden by isolated().
  Mark Floor;
  const Layer *Base = nullptr;
  Arena<Layer> Kept;
  /// By key, what the outermost isolated() has found in its layers and open
  /// modules, and the innermost of those. A program uses the library's
  /// operators on every line.
  struct Memo {
    SymbolId Is;
    uint32_t Serial = 0;
  };
  detail::Table<Memo> Found;
  uint32_t Openings = 0;
  uint32_t OpenIsolations = 0;
  uint64_t Searched = 0;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_SCOPES_H
