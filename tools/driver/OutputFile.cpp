//===- OutputFile.cpp - Writing to a path without losing data -------------===//

#include "driver/OutputFile.h"

#include "Support/Text.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <climits>
#include <csignal>
#include <fcntl.h>
#include <map>
#include <optional>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

using namespace llvm;
namespace fs = llvm::sys::fs;

namespace prenex::driver {
namespace {

using Writer = function_ref<void(raw_ostream &)>;

/// The error of the system call that has just returned \p Result.
std::error_code errorOf(int Result) {
  return {Result < 0 ? errno : 0, std::generic_category()};
}

/// While it lives, an interrupt waits.
class ScopedSignalBlock {
public:
  ScopedSignalBlock() {
    sigset_t All;
    sigfillset(&All);
    ::pthread_sigmask(SIG_BLOCK, &All, &Before);
  }
  ScopedSignalBlock(const ScopedSignalBlock &) = delete;
  ~ScopedSignalBlock() { ::pthread_sigmask(SIG_SETMASK, &Before, nullptr); }

private:
  sigset_t Before;
};

std::error_code writeAll(int Descriptor, Writer Write) {
  raw_fd_ostream OS(Descriptor, /*shouldClose=*/false);
  Write(OS);
  OS.flush();
  std::error_code Failure = OS.error();
  OS.clear_error();
  return Failure;
}

/// Calls \p Use on a descriptor for writing to \p Path, which exists.
std::error_code withOpenFile(const std::string &Path, int Flags,
                             function_ref<std::error_code(int)> Use) {
  int Descriptor = ::open(Path.c_str(), O_WRONLY | O_NOCTTY | Flags);
  if (Descriptor < 0)
    return errorOf(Descriptor);
  std::error_code Failure = Use(Descriptor);
  std::error_code OnClosing = errorOf(::close(Descriptor));
  return Failure ? Failure : OnClosing;
}

//===----------------------------------------------------------------------===//
// Where a path leads
//===----------------------------------------------------------------------===//

std::string folderOf(StringRef Path) {
  return sys::path::has_parent_path(Path) ? sys::path::parent_path(Path).str()
                                          : ".";
}

struct Destination {
  enum Kind : uint8_t { Name, OurDescriptor, ForeignDescriptor };

  std::string Path;
  Kind Is;
};

Destination::Kind kindOf(StringRef Path) {
  SmallString<128> Folder, Self;
  if (fs::real_path(folderOf(Path), Folder))
    return Destination::Name;
  if (Folder == "/dev/fd")
    return Destination::OurDescriptor;
  if (!startsWith(Folder, "/proc/") || sys::path::filename(Folder) != "fd")
    return Destination::Name;
  return !fs::real_path("/proc/self", Self) &&
                 startsWith(Folder, (Self + "/").str())
             ? Destination::OurDescriptor
             : Destination::ForeignDescriptor;
}

/// Follows links up to a name that is no link, and need not exist. It stops at
/// a descriptor, which looks like a link to its file but also has a position.
ErrorOr<Destination> follow(std::string Path) {
  constexpr unsigned MostLinks = 40;
  for (unsigned Followed = 0; Followed <= MostLinks; ++Followed) {
    if (Destination::Kind Is = kindOf(Path); Is != Destination::Name)
      return Destination{Path, Is};
    std::string Link(PATH_MAX, '\0');
    ssize_t Length = ::readlink(Path.c_str(), Link.data(), Link.size());
    if (Length < 0)
      return Destination{Path, Destination::Name};
    Link.resize(Length);
    if (sys::path::is_relative(Link))
      Link.insert(0, folderOf(Path) + "/");
    Path = std::move(Link);
  }
  return std::errc::too_many_symbolic_link_levels;
}

//===----------------------------------------------------------------------===//
// Regular files
//===----------------------------------------------------------------------===//

/// They include the access control list and the security label.
std::map<std::string, std::string>
extendedAttributes([[maybe_unused]] int Descriptor) {
  std::map<std::string, std::string> Attributes;
#ifdef __linux__
  auto Fetch = [](auto Call) {
    std::string Bytes(std::max<ssize_t>(Call(nullptr, 0), 0), '\0');
    Bytes.resize(std::clamp<ssize_t>(Call(Bytes.data(), Bytes.size()), 0,
                                     static_cast<ssize_t>(Bytes.size())));
    return Bytes;
  };
  std::string Names = Fetch([&](char *Into, size_t Room) {
    return ::flistxattr(Descriptor, Into, Room);
  });
  for (StringRef Name : split(Names, StringRef("\0", 1)))
    if (!Name.empty())
      Attributes[Name.str()] = Fetch([&](char *Into, size_t Room) {
        return ::fgetxattr(Descriptor, Name.str().c_str(), Into, Room);
      });
#endif
  return Attributes;
}

/// A file that takes its target's place once it is complete. Where the system
/// allows, it has no name until then, so that not even SIGKILL leaves it
/// behind. For as long as it has a name of its own, interrupts wait.
class TemporaryFile {
public:
  explicit TemporaryFile(std::string Target) : Target(std::move(Target)) {}
  ~TemporaryFile() {
    if (Descriptor >= 0)
      ::close(Descriptor);
    if (!Name.empty())
      ::unlink(Name.c_str());
  }

  std::error_code create(mode_t Mode) {
#ifdef O_TMPFILE
    if (fs::exists(OwnDescriptors))
      Descriptor = ::open(folderOf(Target).c_str(), O_WRONLY | O_TMPFILE, Mode);
    if (Descriptor >= 0)
      return {};
#endif
    return takeName([&](const char *Free) {
      return Descriptor = ::open(Free, O_WRONLY | O_CREAT | O_EXCL, Mode);
    });
  }

  /// Takes on the owner and permissions of the open file \p Old. Returns
  /// whether the two then differ in nothing but their contents.
  bool imitate(int Old, const fs::file_status &About) {
    return ::fchown(Descriptor, About.getUser(), About.getGroup()) == 0 &&
           !fs::setPermissions(Descriptor, About.permissions()) &&
           extendedAttributes(Descriptor) == extendedAttributes(Old);
  }

  std::error_code write(Writer Write) { return writeAll(Descriptor, Write); }

  std::error_code commit() {
    std::string Unnamed = OwnDescriptors + itostr(Descriptor);
    if (Name.empty())
      if (std::error_code Failure = takeName([&](const char *Free) {
            return ::linkat(AT_FDCWD, Unnamed.c_str(), AT_FDCWD, Free,
                            AT_SYMLINK_FOLLOW);
          }))
        return Failure;
    if (std::error_code Failure =
            errorOf(::close(std::exchange(Descriptor, -1))))
      return Failure;
    if (std::error_code Failure = fs::rename(Name, Target))
      return Failure;
    Name.clear();
    return {};
  }

private:
  static constexpr const char *OwnDescriptors = "/proc/self/fd/";

  /// Tries names until the system call \p Make finds one that is free. It is
  /// not fs::TempFile, which would fill in a `%` in the name of the folder.
  std::error_code takeName(function_ref<int(const char *)> Make) {
    Blocked.emplace();
    for (unsigned Attempt = 0;; ++Attempt) {
      std::string Tried = folderOf(Target) + "/.prenex-" + itostr(::getpid()) +
                          "-" + utostr(Attempt) + ".tmp";
      std::error_code Failure = errorOf(Make(Tried.c_str()));
      if (!Failure)
        Name = Tried;
      if (Failure != std::errc::file_exists)
        return Failure;
    }
  }

  std::optional<ScopedSignalBlock> Blocked;
  std::string Target, Name;
  int Descriptor = -1;
};

/// For a file that cannot be replaced by its like. The contents and the room
/// for them are secured before the first old byte is lost.
std::error_code overwrite(int Descriptor, off_t OldSize, Writer Write) {
  std::string Contents;
  raw_string_ostream Collected(Contents);
  Write(Collected);
  auto Size = static_cast<off_t>(Contents.size());

  rlimit Largest = {};
  if (::getrlimit(RLIMIT_FSIZE, &Largest) == 0 &&
      Contents.size() > Largest.rlim_cur)
    return std::make_error_code(std::errc::file_too_large);
  ScopedSignalBlock Blocked;
  // Any other failure means only that this file system reserves nothing.
  if (int Cause = ::posix_fallocate(Descriptor, 0, Size);
      Cause == ENOSPC || Cause == EDQUOT || Cause == EFBIG) {
    std::error_code Failure = errorOf(::ftruncate(Descriptor, OldSize));
    return Failure ? Failure : std::error_code(Cause, std::generic_category());
  }
  if (std::error_code Failure =
          writeAll(Descriptor, [&](raw_ostream &OS) { OS << Contents; }))
    return Failure;
  return errorOf(::ftruncate(Descriptor, Size));
}

std::error_code createFile(const std::string &Path, Writer Write) {
  TemporaryFile New(Path);
  if (std::error_code Failure = New.create(fs::all_read | fs::all_write))
    return Failure;
  if (std::error_code Failure = New.write(Write))
    return Failure;
  return New.commit();
}

std::error_code replaceFile(const std::string &Path,
                            const fs::file_status &About, Writer Write) {
  // Opening it first keeps a protected file protected.
  return withOpenFile(Path, 0, [&](int Old) -> std::error_code {
    if (TemporaryFile New(Path); About.getLinkCount() == 1 &&
                                 !New.create(fs::owner_write) &&
                                 New.imitate(Old, About)) {
      if (std::error_code Failure = New.write(Write))
        return Failure;
      // This fails for a file that is a mount point, as in a container.
      if (!New.commit())
        return {};
    }
    return overwrite(Old, static_cast<off_t>(About.getSize()), Write);
  });
}

} // namespace

std::error_code writeFile(StringRef Path, Writer Write) {
  fs::file_status About;
  std::error_code Missing = fs::status(Path, About);
  if (Missing && Missing != std::errc::no_such_file_or_directory)
    return Missing;
  ErrorOr<Destination> To = follow(Path.str());
  if (!To)
    return To.getError();

  if (int Number = 0; To->Is == Destination::OurDescriptor && !Missing &&
                      to_integer(sys::path::filename(To->Path), Number, 10))
    return writeAll(Number, Write);
  if (To->Is == Destination::Name && Missing)
    return createFile(To->Path, Write);
  if (To->Is == Destination::Name && fs::is_regular_file(About))
    return replaceFile(To->Path, About, Write);
  // A device, a pipe, or what another process has open.
  return withOpenFile(
      To->Path, fs::is_regular_file(About) ? O_APPEND : 0,
      [&](int Descriptor) { return writeAll(Descriptor, Write); });
}

} // namespace prenex::driver
