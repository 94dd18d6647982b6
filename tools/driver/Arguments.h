//===- Arguments.h - Flags, file names and response files -------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_ARGUMENTS_H
#define PRENEX_TOOLS_DRIVER_ARGUMENTS_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/Support/Error.h"

#include <string>
#include <vector>

namespace prenex::driver {

/// A command line, sorted so that no flag starts with `@`. LLVM's parser takes
/// every such argument for a response file, even after `--` or as a value.
struct SortedArguments {
  /// Each is joined to its value by `=`.
  std::vector<std::string> Flags;
  std::vector<std::string> Files;
};

/// Sorts \p Arguments by the options that are registered, and reads each
/// `@FILE` that stands where a flag could.
llvm::Expected<SortedArguments>
sortArguments(llvm::ArrayRef<const char *> Arguments);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_ARGUMENTS_H
