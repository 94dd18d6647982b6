//===- ValueUses.h - The constraint of a use of a value ---------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_VALUEUSES_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_VALUEUSES_H

#include "Frontend/ML/Names/Environment.h"

namespace prenex::ml {

/// \p Type is an instance of the scheme of \p Value.
void useValue(Environment &Env, SymbolId Value, TypeId Type, Origin From = {});

/// The type of \p Value, with new rigid variables of \p Check for those that it
/// quantifies.
TypeId rigidTypeOf(Environment &Env, SymbolId Value, Builder::OpenLet Check);

/// Lists \p Value in the result, as a member of \p Home.
void showValue(Environment &Env, SymbolId Value, NameId Name, ModuleId Home,
               Span At);
/// Likewise each value of \p Shown, and of the modules that it defines.
void showValues(Environment &Env, ModuleId Shown, Span At);
/// Binds the values of \p Shadowed again, under names that nothing will shadow.
void rescueValues(Environment &Env, ModuleId Shadowed);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_VALUEUSES_H
