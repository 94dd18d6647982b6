//===- OutputFile.h - Writing to a path without losing data -----*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_OUTPUTFILE_H
#define PRENEX_TOOLS_DRIVER_OUTPUTFILE_H

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/raw_ostream.h"

namespace prenex::driver {

/// Puts what \p Write writes where \p Path leads. A regular file gets all of it
/// or stays as it was, and keeps its owner, permissions and other names. An
/// open descriptor, such as /dev/stdout, is written from where it stands.
///
/// \p Write may be called twice. No other thread may be running, since only
/// this one puts off signals.
std::error_code writeFile(llvm::StringRef Path,
                          llvm::function_ref<void(llvm::raw_ostream &)> Write);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_OUTPUTFILE_H
