//===- Files.h - Reading inputs and writing outputs -------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_FILES_H
#define PRENEX_TOOLS_DRIVER_FILES_H

#include "driver/Tool.h"
#include "prenex/Support/detail/Table.h"

#include "llvm/ADT/STLExtras.h"

namespace prenex::driver {

/// \p Buffer is std::string, or detail::Table<char>, which grows without a
/// copy.
template <typename Buffer> struct Input {
  llvm::StringRef bytes() const { return {Contents.data(), Contents.size()}; }

  /// For messages.
  std::string Name;
  Buffer Contents;
};

/// "-" is standard input.
template <typename Buffer>
llvm::Expected<Input<Buffer>> readInput(const Tool &Running,
                                        llvm::StringRef Path);

/// Calls \p Write for standard output if \p Path is "-", and otherwise does as
/// writeFile(), unless the file is one of \p Inputs.
llvm::Error writeOutput(llvm::StringRef Path,
                        llvm::ArrayRef<std::string> Inputs,
                        llvm::function_ref<void(llvm::raw_ostream &)> Write);

/// An error about the file \p Name as a whole.
llvm::Error fileError(llvm::StringRef Name, const llvm::Twine &Message,
                      llvm::StringRef Advice = "");

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_FILES_H
