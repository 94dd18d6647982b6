//===- Lint.h - What is legal, and probably a slip --------------*- C++ -*-===//

#ifndef PRENEX_IR_LINT_H
#define PRENEX_IR_LINT_H

#include "prenex/IR/Document.h"

namespace prenex {

/// The warnings that docs/inspecting.md lists, for the author of a front end.
/// Of each kind it gives the first twenty.
std::vector<Diagnostic> lint(const Document &Doc);

/// As printDiagnostics, but as warnings.
void printWarnings(llvm::ArrayRef<Diagnostic> Warnings,
                   llvm::ArrayRef<Source> Sources, llvm::raw_ostream &OS);

} // namespace prenex

#endif // PRENEX_IR_LINT_H
