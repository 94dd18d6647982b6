//===- Environment.h - All that one document is made from -------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_NAMES_ENVIRONMENT_H
#define PRENEX_LIB_FRONTEND_ML_NAMES_ENVIRONMENT_H

#include "Frontend/ML/Names/Scopes.h"
#include "Frontend/ML/Names/Values.h"
#include "Frontend/ML/Syntax/Syntax.h"
#include "Frontend/ML/Types/Emitter.h"

namespace prenex::ml {

class SourceMapper;

/// The types that the syntax itself refers to.
struct BuiltinTypes {
  DeclId Int, Int32, Int64, Nativeint, Float, Char, String;
  DeclId Bool, Unit, Exn, Array, Lazy, List, Option;
};

/// The tables that symbols index, which a program and its dependencies share.
class Environment {
public:
  Environment(const Source &Program, const Limits &Limit);
  ~Environment();

  /// Its path is that of its parent, and its own name if it has one.
  ModuleId addModule(Module::Form Is, const Site &Place, Span At);
  /// One that lives as long as this does.
  Substitution &addSubstitution();
  /// Runs \p Body in the scope \p Layers. What it adds to the document belongs
  /// to no definition of the program.
  void readApart(const Scopes::Layer *Layers, llvm::function_ref<void()> Body);
  /// Refuses the program for using what \p Declared names and points at.
  void refuseUse(const Note &Declared);

  GrowingStack Stack;
  Builder B;
  frontend::Reporter Report;
  Vocabulary Words;
  ModuleTable Modules;
  Scopes Scope;
  TypeTable Types;
  TypeEmitter Emit;
  ValueTable Values;
  BuiltinTypes Builtin;
  /// The place of the name that was looked up last, which is where to report
  /// what its definition turns out to need.
  Span Using;
  /// Advice on a module that is unbound, or "".
  std::function<std::string(NameId)> AdviseOnModule;
  /// Null unless an editor is asking.
  SourceMapper *Mapper = nullptr;
  /// See Options.
  bool WithHints = true;

private:
  Arena<Substitution> Substitutions;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_NAMES_ENVIRONMENT_H
