//===- Languages.h - The front ends of constraint-lsp -----------*- C++ -*-===//

#ifndef PRENEX_TOOLS_CONSTRAINT_LSP_LANGUAGES_H
#define PRENEX_TOOLS_CONSTRAINT_LSP_LANGUAGES_H

#include "LSP/Analysis/Command.h"
#include "driver/Generating.h"

namespace prenex::driver {

/// ML, lambda and affine, in this process. An ML file is a unit of the project
/// of its own folder and those of -I.
lsp::Language builtInLanguages(Tool &Running, const Generating &Generator);

/// The documents that \p Run writes, each after the interfaces \p Imports.
lsp::Language commandLanguage(Tool &Running, lsp::Command Run,
                              std::vector<std::string> Imports,
                              SolveOptions Solving);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_CONSTRAINT_LSP_LANGUAGES_H
