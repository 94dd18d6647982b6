//===- Prelude.h - The signatures that a program starts with ----*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_PRELUDE_PRELUDE_H
#define PRENEX_LIB_FRONTEND_ML_PRELUDE_PRELUDE_H

#include "Frontend/ML/Names/Environment.h"

namespace prenex::ml {

/// Reads the embedded signatures as late and as little as it can: a module when
/// something is first looked up in it, and a value when it is first used. That
/// relies on their layout, which Stdlib.mli describes. It must live as long as
/// names are looked up.
class EmbeddedPrelude {
public:
  /// Opens the predefined types and exceptions, and if \p WithLibrary, Stdlib.
  EmbeddedPrelude(Environment &Env, bool WithLibrary);

private:
  /// A module, with the modules around it that its names are looked up in.
  struct Section {
    Span Lines;
    std::vector<ModuleId> Outer;
    ModuleId Self = {};
  };

  ModuleId addModule(std::string Path, Section Text);
  void readModule(const Section &Text);
  void readValue(const Section &Within, Span Line, LibraryValue &Value);
  void readOmitted(llvm::StringRef Line);

  Environment &Env;
  Source File;
  frontend::Reporter Report;
  std::deque<Section> Sections;
};

/// Reads all of a user's signatures into the current scope.
llvm::Error readPrelude(Environment &Env, const Source &File);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_PRELUDE_PRELUDE_H
