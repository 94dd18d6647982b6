//===- Files.cpp - Reading inputs and writing outputs ---------------------===//

#include "driver/Files.h"

#include "Support/LimitReached.h"
#include "driver/OutputFile.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/Support/FileSystem.h"

#include <fcntl.h>
#include <unistd.h>

using namespace llvm;
namespace fs = llvm::sys::fs;

namespace prenex::driver {
namespace {

constexpr size_t SmallestRead = 32 << 10, LargestRead = 256 << 10;

/// What is added need not be cleared.
void extend(std::string &Bytes, size_t Size) { Bytes.resize(Size); }
void extend(detail::Table<char> &Bytes, size_t Size) {
  Bytes.reserve(Size);
  Bytes.set_size(Size);
}

} // namespace

Error fileError(StringRef Name, const Twine &Message, StringRef Advice) {
  Diagnostic What{Message.str()};
  if (!Advice.empty())
    What.Notes.push_back({Advice.str()});
  return inputError(std::move(What), Source{Name.str(), std::nullopt});
}

template <typename Buffer>
Input<Buffer>::Input(const Tool &Running, StringRef Path)
    : Name(Path == "-" ? "<stdin>" : Path.str()),
      Largest(Running.largestInput()) {
  if (Path != "-") {
    Failure = fs::openFileForRead(Path, Descriptor);
    OwnsDescriptor = !Failure;
  } else if (::isatty(Descriptor = STDIN_FILENO)) {
    (Tool::diagnostics() << Running.Name
                         << ": reading standard input; end it with Ctrl-D, or "
                            "see --help\n")
        .flush();
  }
  if (fs::file_status About; !Failure && !fs::status(Descriptor, About))
    Expected = About.getSize();
}

template <typename Buffer> Input<Buffer>::~Input() {
  if (OwnsDescriptor)
    ::close(Descriptor);
}

template <typename Buffer> bool Input<Buffer>::readMore() {
  if (HasEnded || Failure || std::max(Total, Expected) > Largest)
    return false;
  // The byte after those of a file shows that it has ended.
  size_t Had = Contents.size(),
         Room = Expected > 0 && Total <= Expected
                    ? Expected - Total + 1
                    : std::clamp<uint64_t>(Total, SmallestRead, LargestRead);
  extend(Contents, Had + Room);
  auto Count = fs::readNativeFile(Descriptor, {Contents.data() + Had, Room});
  Contents.resize(Had + (Count ? *Count : 0));
  if (!Count) {
    Failure = errorToErrorCode(Count.takeError());
    return false;
  }
  Total += *Count;
  HasEnded = *Count == 0;
  return !HasEnded;
}

template <typename Buffer> Error Input<Buffer>::finish() {
  while (readMore())
    ;
  if (Failure)
    return fileError(Name, Failure == std::errc::is_a_directory
                               ? "this is a folder, not a file"
                               : "cannot read it: " + Failure.message());
  return HasEnded ? Error::success()
                  : fileError(Name,
                              limitReached("the file is larger than",
                                           Largest >> 20, "MiB", "--max-size"));
}

template class Input<std::string>;
template class Input<detail::Table<char>>;

bool prepareOutputPipe() {
  fs::file_status About;
  if (fs::status(STDOUT_FILENO, About) ||
      (About.type() != fs::file_type::fifo_file &&
       About.type() != fs::file_type::socket_file))
    return false;
#ifdef F_SETPIPE_SZ
  // With the default of 64 KiB, the two ends take turns too often.
  ::fcntl(STDOUT_FILENO, F_SETPIPE_SZ, 1 << 20);
#endif
  return true;
}

Error writeOutput(StringRef Path, ArrayRef<std::string> Inputs,
                  function_ref<void(raw_ostream &)> Write) {
  if (Path == "-") {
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
