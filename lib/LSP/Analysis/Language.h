//===- Language.h - All that the server knows of a language -----*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_LANGUAGE_H
#define PRENEX_LIB_LSP_ANALYSIS_LANGUAGE_H

#include "IR/Document/SourceMap.h"
#include "LSP/Protocol/TextFile.h"
#include "prenex/Explain/Explain.h"

#include <atomic>
#include <functional>
#include <map>

namespace prenex::lsp {

/// The text of each open buffer, by its path (see pathOfUri).
using OpenTexts = std::map<std::string, std::shared_ptr<const TextFile>>;

/// A text that needs its document.
struct Program {
  const std::string &Path;
  const std::shared_ptr<const TextFile> &Text;
  const OpenTexts &Open;
  /// Once it is set, the result will be dropped.
  const std::atomic<bool> &Cancelled;
};

/// What a front end may tell besides the document or its failure.
struct Byproducts {
  /// The name of the program's Source, if that is not its path.
  std::string SourceName;
  /// Without it, names are resolved by the document alone.
  std::optional<SourceMap> Map;
};

using SharedDocument = std::shared_ptr<const Document>;

/// Its functions are called one at a time, on the server's second thread.
struct Language {
  /// A failure is shown to the user, at its place if it is an InputError.
  std::function<llvm::Expected<SharedDocument>(const Program &, Byproducts &)>
      Generate;
  /// The paths of the files that may use what a file defines, or define what it
  /// uses. Null if no program sees another buffer.
  std::function<std::vector<std::string>(llvm::StringRef, const OpenTexts &)>
      Neighbours = {};
  SolveOptions Solving = {};
  uint64_t ExplainSteps = DefaultExplainSteps;
  uint64_t LargestFileBytes = uint64_t{512} << 20;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_LANGUAGE_H
