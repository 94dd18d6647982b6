//===- Matcher.h - Whether a module has a signature -------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_MATCHER_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_MATCHER_H

#include "Frontend/ML/Names/Resolver.h"

namespace prenex::ml {

/// Checks that \p Actual has the module type \p Signature. Types and modules
/// are compared here, and each value gets a `let` with rigid variables. A fault
/// is reported at the definition if that lies in \p At or \p At is none, and
/// else at \p At.
void matchSignature(Resolver &Names, ModuleId Actual, ModuleId Signature,
                    Span At);

/// Whether \p Functor takes \p Argument, which is none for `()`; if not, that
/// is reported. The argument is matched, but a fault in that gives true.
bool checkApplication(Resolver &Names, ModuleId Functor, ModuleId Argument,
                      Span At);

/// `F(X)` for a path X, checked; none if it is wrong, or if either is none.
ModuleId applyToPath(Resolver &Names, ModuleId Functor, ModuleId Argument,
                     const Site &Named, Span At);

/// Why the type \p Actual does not fit the declaration \p Declared, apart from
/// whether it is that very type; "" if it does.
std::string compareDeclarations(Environment &Env, DeclId Actual,
                                DeclId Declared);

/// Likewise, for their constructors or fields alone. With \p MayBeUndecided,
/// types that are not supported count as equal.
std::string compareDefinitions(Environment &Env, DeclId Actual, DeclId Declared,
                               bool MayBeUndecided);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_MATCHER_H
