//===- CommonOriginal.h - Two copies of one module --------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_COMMONORIGINAL_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_COMMONORIGINAL_H

#include "Frontend/ML/Modules/Substitution.h"

namespace prenex::ml {

/// An application of a functor and its declaration are mostly copies of one
/// signature, with many values over a few types. So it pays to compare what
/// became of each type, and to copy no value.
class CommonOriginal {
public:
  /// \p Declared is read under \p Realized.
  CommonOriginal(Environment &Env, ModuleId Actual, ModuleId Declared,
                 Substitution &Realized);

  /// True only if the two are such copies, and give the value of this number
  /// the same type.
  bool hasSameValue(uint32_t Member);

private:
  /// The last comes first.
  using Steps = llvm::SmallVector<Substitution *>;

  ModuleId originalOf(ModuleId Copy, Steps &Taken);
  ShapeId imageOf(DeclId Type, const Steps &Taken);
  bool hasSameImages(DeclId Type);

  Environment &Env;
  Steps ToActual, ToDeclared;
  /// None if the two have different ones.
  ModuleId Original;
  llvm::SmallDenseMap<DeclId, bool, 16> AreSame;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_COMMONORIGINAL_H
