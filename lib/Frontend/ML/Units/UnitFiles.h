//===- UnitFiles.h - The files of a project, parsed once --------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_UNITS_UNITFILES_H
#define PRENEX_LIB_FRONTEND_ML_UNITS_UNITFILES_H

#include "Frontend/ML/Modules/Outline.h"
#include "Frontend/ML/Prelude/Prelude.h"
#include "prenex/IR/Builder.h"
#include "prenex/Support/Limits.h"

#include <mutex>

namespace prenex::ml {

/// It never changes, and belongs to no document: its names are its own.
struct ParsedFile {
  /// A run uses few of the library's values, so they are only outlined.
  enum class Form : uint8_t { Implementation, Interface, Library };

  ParsedFile(Source Text, Form Is, const Limits &Limit);
  /// A file that could not be read.
  ParsedFile(std::string Name, Diagnostic Why)
      : File{std::move(Name), std::nullopt}, Refusal(std::move(Why)) {}

  Source File;
  bool IsInterface = false, IsInLibrary = false;
  /// Even an interface may have some, after `module type of`.
  bool HasExpressions = false;
  Tree Nodes;
  std::vector<SyntaxId> Items;
  /// For an interface: of the file, and of the signatures in it.
  Outline Whole;
  Outlines Signatures;
  /// The names that its paths start with, which include all units that it uses.
  std::vector<llvm::StringRef> Heads;
  /// If set, it has no items.
  std::optional<Diagnostic> Refusal;
};

/// Threads may share it.
class UnitFiles {
public:
  struct Folder;
  /// The files of one name in one folder. Each is a path, or "".
  struct Entry {
    /// The file that other units see, or "".
    const std::string &visible() const {
      return Interface.empty() ? Implementation : Interface;
    }

    const Folder *In = nullptr;
    std::string Interface, Implementation;
    /// A `.mll` or a `.mly`.
    std::string Grammar;
  };
  struct Folder {
    /// By the name of the module.
    llvm::StringMap<Entry> Entries;
  };

  UnitFiles(std::vector<std::string> Folders, const Limits &Limit,
            uint64_t LargestFileBytes)
      : Paths(std::move(Folders)), Limit(Limit),
        LargestFileBytes(LargestFileBytes) {}

  /// Puts \p Text, which must outlive this, in the place of the file \p Path.
  /// That need not exist. Call it first, and give every folder by its real
  /// path.
  void overlay(llvm::StringRef Path, llvm::StringRef Text) {
    Overlays[Path] = Text;
  }

  /// Two paths of one folder give the same. One that cannot be read is empty.
  const Folder &folder(llvm::StringRef Path);
  /// The unit \p Name in the folders \p First, and then in the project's. If it
  /// has only a grammar in all of them, the first such; else null.
  const Entry *find(llvm::StringRef Name, llvm::ArrayRef<const Folder *> First);

  /// The units that the visible file of \p From may use, for a program in \p
  /// Main.
  llvm::ArrayRef<const Entry *> mentionedBy(const Entry &From,
                                            const Folder *Main);

  const ParsedFile &parse(const std::string &Path);
  const ParsedFile &parse(const EmbeddedFile &File);

private:
  struct Parsing {
    std::mutex Lock;
    std::optional<ParsedFile> Result;
  };

  llvm::Expected<std::string> contentsOf(const std::string &Path) const;
  const ParsedFile &
  parseOnce(llvm::StringRef Name,
            llvm::function_ref<void(std::optional<ParsedFile> &)> Parse);

  std::vector<std::string> Paths;
  Limits Limit;
  uint64_t LargestFileBytes;
  llvm::StringMap<llvm::StringRef> Overlays;

  /// By name, its entries in the project's folders, in order.
  struct Index {
    std::once_flag Once;
    llvm::StringMap<llvm::SmallVector<const Entry *, 1>> Entries;
  };
  /// The names of the library do without listing the large folder that has it.
  Index OfLibraryNames, OfOtherNames;

  /// It guards these maps, and not what they point to.
  std::mutex Lock;
  llvm::StringMap<const Folder *> FoldersByPath;
  llvm::StringMap<Folder> FoldersByRealPath;
  llvm::StringMap<Parsing> Parsed;
  llvm::DenseMap<std::pair<const Entry *, const Folder *>,
                 std::vector<const Entry *>>
      Mentioned;
};

/// `Main` for "src/main.ml".
std::string moduleNameOf(llvm::StringRef Path);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_UNITS_UNITFILES_H
