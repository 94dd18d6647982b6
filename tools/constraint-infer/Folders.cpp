//===- Folders.cpp - The units below a folder -----------------------------===//

#include "Folders.h"
#include "driver/Files.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <set>

using namespace llvm;

namespace prenex::driver {

/// Paths have no "./", as when one unit finds another: an error is known to be
/// a repeat by the name of its file.
static Error addFolder(StringRef Folder, Workload &To) {
  std::set<std::string> Files, Below;
  std::error_code Failure;
  for (sys::fs::directory_iterator
           Entry(Folder, Failure, /*follow_symlinks=*/false),
       End;
       !Failure && Entry != End; Entry.increment(Failure))
    if (StringRef Name = sys::path::filename(Entry->path());
        Name.front() != '.' && Name != "_build")
      (Entry->type() == sys::fs::file_type::directory_file ? Below : Files)
          .insert(sys::path::remove_leading_dotslash(Entry->path()).str());
  if (Failure)
    return fileError(Folder, "cannot read this folder: " + Failure.message());

  bool HasModules = false;
  for (const std::string &Path : Files) {
    StringRef Suffix = sys::path::extension(Path);
    HasModules |= Suffix == ".ml" || Suffix == ".mli" || Suffix == ".mll" ||
                  Suffix == ".mly";
    if (Suffix == ".ml" ||
        (Suffix == ".mli" && !Files.contains(Path.substr(0, Path.size() - 1))))
      To.Files.push_back(Path);
  }
  if (HasModules)
    To.Folders.push_back(Folder.str());
  for (const std::string &Path : Below)
    if (Error Unread = addFolder(Path, To))
      return Unread;
  return Error::success();
}

Expected<Workload> expandFolders(ArrayRef<std::string> Paths) {
  Workload Found;
  for (const std::string &Path : Paths) {
    size_t Before = Found.Files.size();
    if (Path == "-" || !sys::fs::is_directory(Path))
      Found.Files.push_back(Path);
    else if (Error Unread = addFolder(Path, Found))
      return Unread;
    if (Found.Files.size() == Before)
      return fileError(
          Path, "this folder has no .ml or .mli file, nor has any below it");
  }
  return Found;
}

} // namespace prenex::driver
