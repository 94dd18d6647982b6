//===- Command.h - A front end that is another program ----------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_COMMAND_H
#define PRENEX_LIB_LSP_ANALYSIS_COMMAND_H

#include "LSP/Analysis/Language.h"

namespace prenex::lsp {

struct Command {
  /// The program and its arguments. The file's path is added to them.
  std::vector<std::string> Words;
  uint32_t TimeoutSeconds;
  uint64_t LargestOutputBytes;
};

/// Runs \p Run on a private copy of the text, and returns its standard output.
/// Neither the copy nor a process of its group is left afterwards.
llvm::Expected<std::string> runCommand(const Command &Run, const Program &Given,
                                       Byproducts &Besides);

/// For output that could not be read as a document.
llvm::Error malformedOutput(const Command &Run, llvm::Error Why);

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_COMMAND_H
