//===- CommonOriginal.cpp - Two copies of one module ----------------------===//

#include "Frontend/ML/Modules/CommonOriginal.h"

using namespace llvm;

namespace prenex::ml {

CommonOriginal::CommonOriginal(Environment &Env, ModuleId Actual,
                               ModuleId Declared, Substitution &Realized)
    : Env(Env), ToDeclared{&Realized} {
  if (Env.Modules[Actual].Names != Env.Modules[Declared].Names)
    return;
  if (ModuleId Ours = originalOf(Actual, ToActual);
      Ours == originalOf(Declared, ToDeclared))
    Original = Ours;
}

ModuleId CommonOriginal::originalOf(ModuleId Copy, Steps &Taken) {
  for (; Env.Modules[Copy].CopyOf; Copy = Env.Modules[Copy].CopyOf)
    Taken.push_back(Env.Modules[Copy].CopiedBy);
  Env.Report.spend(Env.Using, Taken.size());
  return Copy;
}

ShapeId CommonOriginal::imageOf(DeclId Type, const Steps &Taken) {
  Env.Report.spend(Env.Using, Taken.size());
  for (Substitution *Step : reverse(Taken))
    Type = Step->type(Type);
  return Env.Types.generic(Type);
}

bool CommonOriginal::hasSameImages(DeclId Type) {
  auto [Known, IsNew] = AreSame.try_emplace(Type);
  if (!IsNew)
    return Known->second;
  ShapeId Actual = imageOf(Type, ToActual),
          Declared = imageOf(Type, ToDeclared);
  return Known->second =
             Env.Types.compare(Actual, Declared, Env.Types[Type].arity())
                 .AreEqual;
}

bool CommonOriginal::hasSameValue(uint32_t Member) {
  SymbolId Value = Original ? Env.Modules.symbol(Original, Member) : SymbolId();
  Template Declared = Value ? Env.Values.declaredType(Value) : Template();
  if (!Declared)
    return false;
  for (SmallVector<ShapeId, 16> Rest{Declared.Body}; !Rest.empty();) {
    ShapeId Next = Rest.pop_back_val();
    append_range(Rest, Env.Types.parts(Next));
    if (!Env.Report.spend(Env.Using) ||
        (Env.Types[Next].Is == Shape::Named &&
         !hasSameImages(DeclId(Env.Types[Next].Index))))
      return false;
  }
  return true;
}

} // namespace prenex::ml
