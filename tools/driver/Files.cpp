//===- Files.cpp - Reading inputs and writing outputs ---------------------===//

#include "driver/Files.h"

#include "Support/LimitReached.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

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

std::error_code writeAll(int Descriptor,
                         function_ref<void(raw_ostream &)> Write) {
  raw_fd_ostream OS(Descriptor, /*shouldClose=*/false);
  Write(OS);
  OS.flush();
  std::error_code Failure = OS.error();
  OS.clear_error();
  return Failure;
}

/// For a device or a pipe, which cannot be replaced.
std::error_code writeInPlace(StringRef Path,
                             function_ref<void(raw_ostream &)> Write) {
  int Descriptor = -1;
  if (std::error_code Failure =
          fs::openFileForWrite(Path, Descriptor, fs::CD_OpenExisting))
    return Failure;
  auto Close = make_scope_exit([&] { ::close(Descriptor); });
  return writeAll(Descriptor, Write);
}

std::error_code replaceFile(StringRef Path, const fs::file_status &Old,
                            function_ref<void(raw_ostream &)> Write) {
  // A link stays a link, and a protected file stays protected.
  SmallString<128> Target(Path);
  if (fs::exists(Old)) {
    if (std::error_code Failure = fs::access(Path, fs::AccessMode::Write))
      return Failure;
    if (std::error_code Failure = fs::real_path(Path, Target))
      return Failure;
  }
  // Not fs::TempFile, which would also fill in a `%` in the name of the folder.
  std::string Temporary = (Twine(sys::path::parent_path(Target)) +
                           (sys::path::has_parent_path(Target) ? "/" : "") +
                           ".prenex-" + Twine(::getpid()) + ".tmp")
                              .str();
  int Descriptor = -1;
  if (std::error_code Failure =
          fs::openFileForWrite(Temporary, Descriptor, fs::CD_CreateNew))
    return Failure;
  std::error_code Failure = writeAll(Descriptor, Write);
  if (!Failure && fs::exists(Old))
    Failure = fs::setPermissions(Descriptor, Old.permissions());
  if (::close(Descriptor) != 0 && !Failure)
    Failure = std::error_code(errno, std::generic_category());
  if (!Failure)
    Failure = fs::rename(Temporary, Target);
  if (Failure)
    ::unlink(Temporary.c_str());
  return Failure;
}

} // namespace

Error fileError(StringRef Name, const Twine &Message, StringRef Advice) {
  Diagnostic What{Message.str()};
  if (!Advice.empty())
    What.Notes.push_back({Advice.str()});
  return inputError(std::move(What), Source{Name.str(), std::nullopt});
}

Expected<Input> readInput(const Tool &Running, StringRef Path) {
  bool IsStandard = Path == "-";
  Input Read{IsStandard ? "<stdin>" : Path.str(), {}};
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
    size_t Room = Size < Expected ? Expected - Size + SmallestRead
                                  : std::clamp(Size, SmallestRead, ChunkBytes);
    Read.Contents.reserve(Size + Room);
    auto Count = fs::readNativeFile(Descriptor, {Read.Contents.end(), Room});
    if (!Count)
      return Unreadable(errorToErrorCode(Count.takeError()));
    if (*Count == 0)
      return Read;
    Read.Contents.set_size(Size += *Count);
  }
  return fileError(Read.Name, limitReached("the file is larger than",
                                           Running.largestInput() >> 20, "MiB",
                                           "--max-size"));
}

Error writeOutput(StringRef Path, ArrayRef<std::string> Inputs,
                  function_ref<void(raw_ostream &)> Write) {
  if (Path == "-") {
    widenPipe(STDOUT_FILENO);
    Write(outs());
    return Error::success();
  }
  fs::file_status Old, Source;
  bool Exists = !fs::status(Path, Old);
  if (fs::is_regular_file(Old))
    for (const std::string &Each : Inputs)
      if (!(Each == "-" ? fs::status(STDIN_FILENO, Source)
                        : fs::status(Each, Source)) &&
          fs::equivalent(Old, Source))
        return fileError(Path, "this is an input, and will not be overwritten");
  if (std::error_code Failure = Exists && !fs::is_regular_file(Old)
                                    ? writeInPlace(Path, Write)
                                    : replaceFile(Path, Old, Write))
    return fileError(Path, "cannot write it: " + Failure.message());
  return Error::success();
}

} // namespace prenex::driver
