//===- Check.h - From a text to its document and errors ---------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_CHECK_H
#define PRENEX_LIB_LSP_ANALYSIS_CHECK_H

#include "LSP/Analysis/Locator.h"

namespace prenex::lsp {

/// The document of one version of a text. It never changes.
struct Generated {
  SharedDocument Doc;
  std::optional<SourceMap> Map;
  Locator Places;
};

struct Checked {
  /// Null if the text gets no verdict.
  std::shared_ptr<const Generated> Good;
  std::vector<Report> Reports;
  /// The paths of the other files that it depends on.
  std::vector<std::string> Read;
};

/// Only makes the document, and does not solve it.
Checked generate(const Language &Of, const Program &Given);
Checked check(const Language &Of, const Program &Given);

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_CHECK_H
