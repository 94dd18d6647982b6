//===- Declarations.h - Types, exceptions and modules -----------*- C++ -*-===//
//
// The items that programs and signatures have in common.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_FRONTEND_ML_TYPES_DECLARATIONS_H
#define PRENEX_LIB_FRONTEND_ML_TYPES_DECLARATIONS_H

#include "Frontend/ML/Names/Resolver.h"

namespace prenex::ml {

/// Binds the types of a Types item, with their constructors and fields.
/// \p Prefix is the path of their module, and must outlive them.
void declareTypes(Resolver &Names, SyntaxId Item, llvm::StringRef Prefix);

/// For an Exception or a Rebind.
void declareException(Resolver &Names, SyntaxId Item);

/// Binds a Module. \p Declare is given each item of its structure, with the
/// module's path.
void declareModule(Resolver &Names, SyntaxId Item, llvm::StringRef Prefix,
                   llvm::function_ref<void(SyntaxId, llvm::StringRef)> Declare);

/// The type of an External, all of whose variables are quantified, and which
/// primitive it is.
std::pair<Template, Primitive> externalType(Resolver &Names, SyntaxId Item);

/// Computes the variances of \p Group, whose types may mention each other.
void inferVariances(TypeTable &Types, IdRange<DeclId> Group);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_TYPES_DECLARATIONS_H
