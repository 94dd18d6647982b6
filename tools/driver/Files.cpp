//===- Files.cpp - Reading inputs and writing outputs ---------------------===//

#include "driver/Files.h"

#include "Support/LimitReached.h"
#include "driver/OutputFile.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/FileSystem.h"

#include <fcntl.h>
#include <unistd.h>

using namespace llvm;
namespace fs = llvm::sys::fs;

namespace prenex::driver {
namespace {

constexpr size_t SmallestRead = 32 << 10, ChunkBytes = 1 << 20;

/// With the default of 64 KiB, the two ends of a pipe take turns too often.
void widenPipe([[maybe_unused]] int Descriptor) {
#ifdef F_SETPIPE_SZ
  ::fcntl(Descriptor, F_SETPIPE_SZ, ChunkBytes);
#endif
}

} // namespace

Error fileError(StringRef Name, const Twine &Message, StringRef Advice) {
  Diagnostic What{Message.str()};
  if (!Advice.empty())
    What.Notes.push_back({Advice.str()});
  return inputError(std::move(What), Source{Name.str(), std::nullopt});
}

template <typename Buffer>
Expected<Input<Buffer>> readInput(const Tool &Running, StringRef Path) {
  bool IsStandard = Path == "-";
  Input<Buffer> Read{IsStandard ? "<stdin>" : Path.str(), {}};
  auto Unreadable = [&](std::error_code Cause) {
    return fileError(Read.Name, Cause == std::errc::is_a_directory
                                    ? "this is a folder, not a file"
                                    : "cannot read it: " + Cause.message());
  };
  int Descriptor = STDIN_FILENO;
  if (!IsStandard)
    if (std::error_code Failure = fs::openFileForRead(Path, Descriptor))
      return Unreadable(Failure);
  auto Close = make_scope_exit([&] { IsStandard || ::close(Descriptor); });
  if (IsStandard && ::isatty(Descriptor))
    (Tool::diagnostics() << Running.Name
                         << ": reading standard input; end it with Ctrl-D, or "
                            "see --help\n")
        .flush();

  fs::file_status About;
  uint64_t Expected = fs::status(Descriptor, About) ? 0 : About.getSize();
  for (size_t Size = 0; std::max(Size, Expected) <= Running.largestInput();) {
    if (Size == Read.Contents.size())
      Read.Contents.resize(
          Size < Expected ? Expected + 1
                          : Size + std::clamp(Size, SmallestRead, ChunkBytes));
    auto Count = fs::readNativeFile(
        Descriptor, {Read.Contents.data() + Size, Read.Contents.size() - Size});
    if (!Count)
      return Unreadable(errorToErrorCode(Count.takeError()));
    Size += *Count;
    if (*Count == 0) {
      Read.Contents.resize(Size);
      return Read;
    }
  }
  return fileError(Read.Name, limitReached("the file is larger than",
                                           Running.largestInput() >> 20, "MiB",
                                           "--max-size"));
}

template Expected<Input<std::string>> readInput(const Tool &, StringRef);
template Expected<Input<detail::Table<char>>> readInput(const Tool &,
                                                        StringRef);

Error writeOutput(StringRef Path, ArrayRef<std::string> Inputs,
                  function_ref<void(raw_ostream &)> Write) {
  if (Path == "-") {
    widenPipe(STDOUT_FILENO);
    Write(outs());
    return Error::success();
  }
  fs::file_status Old, Source;
  if (!fs::status(Path, Old) && fs::is_regular_file(Old))
    for (const std::string &Each : Inputs)
      if (!(Each == "-" ? fs::status(STDIN_FILENO, Source)
                        : fs::status(Each, Source)) &&
          fs::equivalent(Old, Source))
        return fileError(Path, "this is an input, and will not be overwritten");
  // The path may lead to one of these streams, whose text comes first.
  outs().flush();
  Tool::diagnostics().flush();
  if (std::error_code Failure = writeFile(Path, Write))
    return fileError(Path, "cannot write it: " + Failure.message());
  return Error::success();
}

} // namespace prenex::driver
