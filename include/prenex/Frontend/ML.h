//===- ML.h - The front end for OCaml ---------------------------*- C++ -*-===//

#ifndef PRENEX_FRONTEND_ML_H
#define PRENEX_FRONTEND_ML_H

#include "prenex/IR/Follower.h"
#include "prenex/Support/Limits.h"

#include <functional>

namespace prenex {
struct SourceMap;
} // namespace prenex

namespace prenex::ml {

class UnitFiles;

/// Where the compilation units of a project are found; docs/projects.md has the
/// rules. Each file is read and parsed once, when a program first needs it, and
/// later changes to it are not seen. Threads may share a project.
class Project {
public:
  /// \p Folders are searched in order, after the folder of the unit that asks.
  explicit Project(std::vector<std::string> Folders, const Limits &Limit = {},
                   uint64_t LargestFileBytes = uint64_t{512} << 20);
  ~Project();

  /// Not part of the API.
  UnitFiles &files() const { return *Files; }

private:
  std::unique_ptr<UnitFiles> Files;
};

struct Options {
  /// Whether Stdlib and its modules are known. The predefined types are always.
  bool StandardLibrary = true;
  /// Signatures to read first, in order.
  std::vector<Source> Preludes = {};
  Limits Limit = {};
  /// If set, the program is one of its units, and the name of the program's
  /// Source is the path of its file. If not, no file is read.
  const Project *Units = nullptr;
  /// Without Units: whether the error for an unbound module looks if a file of
  /// that name lies beside the program, in order to say so.
  bool LooksBeside = false;
  /// Not part of the API.
  SourceMap *Map = nullptr;
  /// If set, it is handed the items as they are made.
  Follower *Following = nullptr;
  /// If not, the document has a third fewer items, and is made and solved
  /// faster. It has the same verdict and types, but its errors are badly
  /// placed, and it shows no abbreviations.
  bool WithHints = true;
  /// Whether a second thread parses the program. The outcome is the same, and
  /// for some thousands of lines or more it comes sooner, if a core is free.
  bool ParsesAhead = false;
  /// If set, it is asked before each top-level item. Once it says so,
  /// generate() fails.
  std::function<bool()> IsCancelled = {};
};

/// The constraint of \p Program, which has a solution if the program is
/// well-typed. It is an interface if its name ends in `.mli`. Fails, with an
/// InputError, on a syntax error, an unsupported construct or a limit, and if a
/// unit that it needs cannot be read.
llvm::Expected<Document> generate(const Source &Program,
                                  const Options &Given = {});

} // namespace prenex::ml

#endif // PRENEX_FRONTEND_ML_H
