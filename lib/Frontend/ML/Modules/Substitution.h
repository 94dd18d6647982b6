//===- Substitution.h - Modules with other types ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_SUBSTITUTION_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_SUBSTITUTION_H

#include "Frontend/ML/Names/Environment.h"

namespace prenex::ml {

/// A map of modules to modules, and with them of all that has its home in them.
/// It starts from one or two roots:
///
/// - a root that is *copied* gets new types. That instantiates a module type,
///   or the result of a functor;
/// - a root that is *realized* by a module gets that module's types of the same
///   names. That passes a functor its argument, or matches a signature.
///
/// Each image is made when it is first asked for, so applying a functor costs
/// little more than what is used of the result.
class Substitution {
public:
  explicit Substitution(Environment &Env) : Env(Env), Types(Env.Types) {}

  void realize(ModuleId Root, ModuleId By);
  ModuleId copy(ModuleId Root, const Site &Place);

  ModuleId module(ModuleId Id);
  DeclId type(DeclId Id);
  ShapeId shape(ShapeId Id) { return through(this, Id); }
  Template shape(Template Type) {
    return {shape(Type.Body), Type.Parameters, Type.Variables};
  }
  SymbolId symbol(Space In, SymbolId Id);

  bool isCopied(ModuleId Original) const { return Copied.contains(Original); }
  llvm::ArrayRef<ModuleId> roots() const { return Roots; }

private:
  ModuleId imageOf(ModuleId Id);
  ModuleId duplicate(ModuleId Id, Site Place);
  DeclId duplicate(DeclId Id, ModuleId Home);
  /// What is called in \p Image as \p Id is in \p Home; none if it has no name.
  SymbolId namesake(ModuleId Home, Key Name, uint32_t Id, ModuleId Image);
  ConstructorDecl constructor(ConstructorDecl Original, DeclId Owner);
  SymbolId member(Space In, SymbolId Id);
  SymbolId value(SymbolId Id);
  SymbolId supply(ModuleId Original, uint32_t Member);
  /// These apply each of \p Steps in turn.
  SymbolId declaredValue(llvm::ArrayRef<Substitution *> Steps, SymbolId Id);
  ShapeId through(llvm::ArrayRef<Substitution *> Steps, ShapeId Id);

  Environment &Env;
  TypeTable &Types;
  llvm::SmallVector<ModuleId, 2> Roots;
  llvm::SmallDenseMap<ModuleId, ModuleId, 8> Modules;
  llvm::SmallDenseSet<ModuleId, 2> Copied;
  llvm::SmallDenseMap<DeclId, DeclId, 8> Decls;
};

/// A module of the module type \p Signature, with types of its own.
ModuleId instantiate(Environment &Env, ModuleId Signature, const Site &Place);

/// The members of \p Original under another name. It is a module of its own,
/// which a functor tells from the original.
ModuleId viewOf(Environment &Env, ModuleId Original, const Site &Place);

/// `F(X)`, without checking the argument. The same two give the same module,
/// whose types are called after \p Named, if that has a name, the first time.
ModuleId applicationOf(Environment &Env, ModuleId Functor, ModuleId Argument,
                       const Site &Named = {});

/// A result of \p Functor that has new types each time. \p Argument is none for
/// a generative one.
ModuleId resultOf(Environment &Env, ModuleId Functor, ModuleId Argument,
                  const Site &Place);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_SUBSTITUTION_H
