//===- Environment.cpp - All that one document is made from ---------------===//

#include "Frontend/ML/Names/Environment.h"

#include "Frontend/ML/Modules/Substitution.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {

Environment::Environment(const Source &Program, const Limits &Limit)
    : Report(Program, Limit, B, Stack), Words(B), Scope(Modules), Types(Stack),
      Emit(*this, B, Types), Values(B, Words) {}

Environment::~Environment() = default;

ModuleId Environment::addModule(Module::Form Is, const Site &Place, Span At) {
  SmallString<128> Path(Place.Parent ? StringRef(Modules[Place.Parent].Path)
                                     : "");
  if (Place.Name)
    Path.append({B.text(Place.Name), "."});
  // Every path repeats its parent's, so deep modules are quadratic.
  if (!Report.spend(At, 1 + Path.size()))
    Path.clear();
  ModuleId Added = Modules.add(Is, Place, std::string(Path), At);
  Modules[Added].IsSealed = Place.Parent && Modules[Place.Parent].IsSealed;
  return Added;
}

Substitution &Environment::addSubstitution() {
  return Substitutions.add(*this);
}

void Environment::readApart(const Scopes::Layer *Layers,
                            function_ref<void()> Body) {
  SaveAndRestore<Span> Asking(Using);
  Stack.run([&] { B.prepend([&] { Scope.isolated(Layers, Body); }); });
}

void Environment::refuseUse(const Note &Declared) {
  Report.refuse({"unsupported: " + Declared.Message,
                 Using ? Using : Declared.At,
                 Using ? std::vector<Note>{{"this needs what is declared here",
                                            Declared.At}}
                       : std::vector<Note>()});
}

} // namespace prenex::ml
