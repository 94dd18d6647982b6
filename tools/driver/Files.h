//===- Files.h - Reading inputs and writing outputs -------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_FILES_H
#define PRENEX_TOOLS_DRIVER_FILES_H

#include "driver/Tool.h"
#include "prenex/Support/detail/Table.h"

#include "llvm/ADT/STLExtras.h"

namespace prenex::driver {

/// \p Buffer is std::string, or detail::Table<char>, which grows without a
/// copy.
template <typename Buffer> class Input {
public:
  /// "-" is standard input.
  Input(const Tool &Running, llvm::StringRef Path);
  Input(const Input &) = delete;
  ~Input();

  /// Returns false at the end, or after a failure.
  bool readMore();
  /// Reads what is left, and says whether the whole file could be read.
  llvm::Error finish();

  llvm::StringRef bytes() const { return {Contents.data(), Contents.size()}; }

  /// For messages.
  std::string Name;
  /// What has been read, less what its user has taken out.
  Buffer Contents;

private:
  uint64_t Largest, Expected = 0, Total = 0;
  int Descriptor = -1;
  bool OwnsDescriptor = false, HasEnded = false;
  std::error_code Failure;
};

/// Calls \p Write for standard output if \p Path is "-", and otherwise does as
/// writeFile(), unless the file is one of \p Inputs.
llvm::Error writeOutput(llvm::StringRef Path,
                        llvm::ArrayRef<std::string> Inputs,
                        llvm::function_ref<void(llvm::raw_ostream &)> Write);

/// An error about the file \p Name as a whole.
llvm::Error fileError(llvm::StringRef Name, const llvm::Twine &Message,
                      llvm::StringRef Advice = "");

/// Whether standard output is a pipe, whose reader can start before the end.
/// If so, it is made ready for much.
bool prepareOutputPipe();

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_FILES_H
