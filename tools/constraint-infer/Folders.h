//===- Folders.h - The units below a folder ---------------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_CONSTRAINT_INFER_FOLDERS_H
#define PRENEX_TOOLS_CONSTRAINT_INFER_FOLDERS_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/Support/Error.h"

#include <string>
#include <vector>

namespace prenex::driver {

struct Workload {
  std::vector<std::string> Files;
  /// Those that were named or lie below one that was, and have units.
  std::vector<std::string> Folders;
};

/// Replaces each folder among \p Paths by the ML units below it, in the order
/// of their names: each `.ml`, and each `.mli` that has none. `_build`, hidden
/// entries and links to folders are left out.
llvm::Expected<Workload> expandFolders(llvm::ArrayRef<std::string> Paths);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_CONSTRAINT_INFER_FOLDERS_H
