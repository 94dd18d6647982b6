//===- Resolver.h - From paths and type expressions to symbols --*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_RESOLVER_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_RESOLVER_H

#include "Frontend/ML/Names/Environment.h"

namespace prenex::ml {

/// How closely a file is checked.
enum class FileRole : uint8_t {
  /// An implementation, or the program's own interface: all of it is checked,
  /// so all of it must be supported.
  Program,
  /// An interface that is checked on its own. It may declare what is not
  /// supported, and so may the next two.
  Interface,
  /// Another unit's interface, of which only what is used is looked at.
  Dependency,
  /// A user's prelude. It is not the program, so a fault in it is a refusal.
  Prelude,
};

/// Looks up the names of one file, and reports those that it cannot find.
class Resolver {
public:
  Resolver(Environment &Env, const Tree &Nodes, FileRole Role)
      : Env(Env), Report(Env.Report), Nodes(Nodes), Role(Role) {}

  /// A `false` item.
  void illTyped(Span At, const llvm::Twine &Message,
                std::vector<Note> Notes = {});
  std::string quotedName(SyntaxId Node) const;
  /// Reports the first of \p Named that has the name of an earlier one.
  void checkDistinct(llvm::ArrayRef<SyntaxId> Named, llvm::StringRef What,
                     llvm::StringRef Where);

  /// The structure that qualifies \p Path, or none if it is not qualified.
  /// Fails, with nothing, if there is no such structure.
  std::optional<ModuleId> qualifier(SyntaxId Path) {
    return Nodes[Path].ChildCount == 0 ? ModuleId() : followSteps(Path);
  }
  /// None, after a report, if there is no symbol.
  SymbolId find(Space In, SyntaxId Path);
  SymbolId find(ModuleId Within, Space In, SyntaxId Name);
  void reportUnbound(ModuleId Within, Space In, SyntaxId Name);
  /// As find(), but without a report.
  SymbolId lookup(ModuleId Within, Space In, SyntaxId Name) {
    Env.Using = Nodes.at(Name);
    SymbolId Is = Env.Scope.lookup(Within, In, Nodes.name(Name));
    Report.spend(Nodes.at(Name), Env.Scope.takeWork());
    return Is;
  }
  /// Likewise for a whole path, which gives none if it applies a functor.
  SymbolId peek(Space In, SyntaxId Path);
  /// Whether \p Id has members. If it is a module without, that is reported.
  bool isStructure(ModuleId Id, Span At);
  /// Advice on a name that is unbound; "" if there is none.
  std::string advice(ModuleId Within, Space In, NameId Name);

  /// The scope in which to go on later from here; null if that must be now.
  const Scopes::Layer *scopeForLater() {
    return IsLazy ? Env.Scope.freeze() : nullptr;
  }

  /// Gives the shape of a TypeVariable, of an AnyType, or of one of the hidden
  /// variables of a VariantType or an ObjectType. The flag says whether it is
  /// the name of an `as`.
  using VariableRule = llvm::function_ref<ShapeId(SyntaxId, bool IsAlias)>;
  ShapeId type(SyntaxId Type, VariableRule Variables);
  /// The members of \p Type, for a variant or an object that \p At includes
  /// them in. Fails, after a report, unless it is one of that form with exactly
  /// those.
  std::optional<TypeTable::Row> exactRow(ShapeId Type, Shape::Form Is, Span At);
  /// For what is not supported at \p At.
  ShapeId unsupportedType(llvm::StringRef What, Span At);
  /// Until the scope is left, the type name \p Name stands for \p Is.
  void bindLocalType(NameId Name, ShapeId Is);
  /// What it stands for; none for any other type.
  ShapeId localType(DeclId Id) const { return LocalTypes.lookup(Id); }

  Environment &Env;
  frontend::Reporter &Report;
  const Tree &Nodes;
  const FileRole Role;
  /// Whether signatures and the types of members may be read only when they are
  /// needed.
  bool IsLazy = false;

private:
  ShapeId typeHere(SyntaxId Type, VariableRule Variables);
  ShapeId namedType(SyntaxId Type, llvm::SmallVectorImpl<ShapeId> &Parts,
                    VariableRule Variables);
  std::optional<ModuleId> followSteps(SyntaxId Path);
  ShapeId rowType(SyntaxId Type, VariableRule Variables);
  ModuleId argument(SyntaxId Module);

  /// Advice searches all names in scope, so it is given only this many times.
  unsigned AdviceLeft = 50;
  llvm::DenseMap<DeclId, ShapeId> LocalTypes;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_RESOLVER_H
