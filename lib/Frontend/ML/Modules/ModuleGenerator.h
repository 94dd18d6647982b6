//===- ModuleGenerator.h - OCaml's module language --------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_MODULEGENERATOR_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_MODULEGENERATOR_H

#include "Frontend/ML/Constraints/Generator.h"
#include "Frontend/ML/Modules/LazyInterface.h"

#include <list>

namespace prenex::ml {

/// The modules of one file. They exist only here: a document has their values,
/// in one flat block, and a constructor for each of their types.
///
/// Functions that return a module give none after a fault, which they report.
class ModuleGenerator final : LocalModules {
public:
  ModuleGenerator(Environment &Env, const Tree &Nodes, FileRole Role)
      : Names(Env, Nodes, Role), Env(Env), Nodes(Nodes) {}

  /// Call it whenever the tree has changed, before any expression in it is met.
  void readTree() {
    if (!Core)
      Core = std::make_unique<Generator>(Names,
                                         static_cast<LocalModules &>(*this));
    Core->readTree();
  }
  /// Binds what an item of a structure or of a signature defines.
  void item(SyntaxId Item, ModuleId Home);
  /// Makes \p Home of the items of a Structure, a Signature or a file.
  void fill(ModuleId Home, llvm::ArrayRef<SyntaxId> Items);
  /// Likewise for a signature that starts in the scope \p Layers. Each item is
  /// read when it is first needed.
  LazyInterface &fillLazily(ModuleId Home, const Outline &Declared,
                            const Scopes::Layer *Layers) {
    return Lazy.emplace_back(*this, Declared, Home, Layers);
  }
  /// From here on, signatures in the tree are read likewise, and so are the
  /// types of members.
  void beLazy(const Outlines &OfTree) {
    Signatures = &OfTree;
    Names.IsLazy = true;
  }
  /// Reads all that has not been needed.
  void readAll() {
    Names.IsLazy = false;
    Env.Types.readAllMembers();
    for (LazyInterface &Each : Lazy)
      Each.readAll();
  }
  /// For an `open`, an `include` or a `:=`: the structure whose members come
  /// into scope.
  ModuleId brought(SyntaxId Item, ModuleId Home);

  Resolver Names;

private:
  // Structures.cpp
  void ownItem(SyntaxId Item, ModuleId Home);
  void declareOutlined(SyntaxId Item, ModuleId Home);
  void include(SyntaxId Item, ModuleId Home);
  void bindModule(SyntaxId Item, ModuleId Home);
  ModuleId module(SyntaxId Node, const Site &Place);
  ModuleId moduleHere(SyntaxId Node, const Site &Place);
  /// A module that is not just another name for what it was made from.
  ModuleId ownModule(SyntaxId Node, const Site &Place);
  ModuleId functor(SyntaxId Node, const Site &Place);
  ModuleId application(SyntaxId Node, const Site &Place);
  ModuleId sealed(SyntaxId Node, const Site &Place);
  bool isPath(SyntaxId Node) const;
  bool isFromParameter(ModuleId Id);
  bool definesTypes(ModuleId Id);

  bool defineLocally(SyntaxId Item, ModuleId Home) override;
  bool openLocally(SyntaxId Node, ModuleId Home) override;

  // Signatures.cpp
  /// A new module of that type.
  ModuleId moduleType(SyntaxId Node, const Site &Place);
  ModuleId moduleTypeHere(SyntaxId Node, const Site &Place);
  void defineModuleType(SyntaxId Item, ModuleId Home);
  ModuleId unusable(SyntaxId Node, const Site &Place);
  ModuleId typeOf(SyntaxId Node, const Site &Place);
  ModuleId withSameTypes(ModuleId Original, const Site &Place);
  bool goesThroughAlias(SyntaxId Path, ModuleId Found, ModuleId Home);
  ModuleId constrained(SyntaxId Node, const Site &Place);
  void constrainType(SyntaxId Definition, DeclId Original, DeclId Copy);

  Environment &Env;
  const Tree &Nodes;
  /// Null for a file without expressions.
  std::unique_ptr<Generator> Core;
  /// Whether a module met so far is not a value, in the sense of the value
  /// restriction.
  bool IsExpansive = false;
  /// Whether what is met is part of the result of an applicative functor.
  bool IsInApplicative = false;
  /// By path, the modules whose values the result lists.
  llvm::StringMap<ModuleId> ShownModules;
  std::list<LazyInterface> Lazy;
  const Outlines *Signatures = nullptr;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_MODULEGENERATOR_H
