//===- Resolver.h - From paths and type expressions to meanings -*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_RESOLVER_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_RESOLVER_H

#include "Frontend/ML/Names/Environment.h"
#include "Frontend/ML/Syntax/Parser.h"

namespace prenex::ml {

/// Looks up the names of one file, and reports those that it cannot find.
class Resolver {
public:
  Resolver(Environment &Env, frontend::Reporter &Report, const Tree &Nodes,
           Parser::FileKind Reads)
      : Env(Env), Report(Report), Nodes(Nodes), Reads(Reads) {}

  /// In a program this is a `false` item. A signature has no items, and is
  /// refused.
  void illTyped(Span At, const llvm::Twine &Message,
                llvm::ArrayRef<Note> Notes = {});
  std::string quotedName(SyntaxId Node) const;
  /// Reports the first of \p Named that has the name of an earlier one.
  void checkDistinct(llvm::ArrayRef<SyntaxId> Named, llvm::StringRef What,
                     llvm::StringRef Where);

  /// The module that qualifies \p Path, or none if it is not qualified. Fails,
  /// with nothing, if that module is unknown.
  std::optional<ModuleId> qualifier(SyntaxId Path);
  /// None, after a report, if there is no meaning.
  SymbolId find(Space In, SyntaxId Path);
  SymbolId find(ModuleId Within, Space In, SyntaxId Name);
  /// As find(), but without a report.
  SymbolId lookup(ModuleId Within, Space In, SyntaxId Name) {
    SymbolId Is = Env.Scope.lookup(Within, In, Nodes.name(Name));
    Report.spend(Nodes.at(Name), Env.Scope.takeWork());
    return Is;
  }
  ModuleId module(SyntaxId Path) {
    return ModuleId(find(Space::Module, Path).index());
  }
  void open(SyntaxId Path) {
    if (ModuleId Opened = module(Path))
      Env.Scope.open(Opened);
  }
  /// Advice on a name that is unbound; "" if there is none.
  std::string advice(ModuleId Within, Space In, NameId Name);
  /// Refuses the file if \p Is stands for a name that the prelude leaves out.
  bool isOmitted(SymbolId Is, ModuleId Within, SyntaxId Name);

  /// Gives the shape of a TypeVariable or an AnyType. The flag says whether it
  /// is the name of an `as`.
  using VariableRule = llvm::function_ref<ShapeId(SyntaxId, bool IsAlias)>;
  ShapeId type(SyntaxId Type, VariableRule Variables);
  /// Until the scope is left, the type name \p Name stands for \p Is.
  void bindLocalType(NameId Name, ShapeId Is);

  Environment &Env;
  frontend::Reporter &Report;
  const Tree &Nodes;
  const Parser::FileKind Reads;

private:
  std::string quotedPath(ModuleId Within, SyntaxId Name) const;
  ShapeId typeHere(SyntaxId Type, VariableRule Variables);

  /// Advice searches all names in scope, so it is given only this many times.
  unsigned AdviceLeft = 50;
  /// By DeclId, what the types bound by bindLocalType stand for.
  llvm::DenseMap<DeclId, ShapeId> LocalTypes;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_RESOLVER_H
