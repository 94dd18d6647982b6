//===- Declarations.h - Types, exceptions and declared values ---*- C++ -*-===//
//
// The items that structures and signatures have in common.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_FRONTEND_ML_TYPES_DECLARATIONS_H
#define PRENEX_LIB_FRONTEND_ML_TYPES_DECLARATIONS_H

#include "Frontend/ML/Names/Resolver.h"

namespace prenex::ml {

/// Binds the types of a Types item in order, and then their constructors and
/// fields.
void declareTypes(Resolver &Names, SyntaxId Item, ModuleId Home);

/// The type that a TypeDecl defines, which is not in scope in it or after it.
DeclId defineType(Resolver &Names, SyntaxId Declared, ModuleId Home);

/// Binds the constructors of an Exception, a Rebind or an Extension. Returns
/// whether any of them is new.
bool declareExtension(Resolver &Names, SyntaxId Item, ModuleId Home);

/// Binds the value of an External, all of whose variables are quantified.
SymbolId declareValue(Resolver &Names, SyntaxId Item, ModuleId Home);

/// Computes the variances of \p Group, whose types may mention each other.
void inferVariances(TypeTable &Types, llvm::ArrayRef<DeclId> Group);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_TYPES_DECLARATIONS_H
