//===- References.h - The uses of a name, in all files ----------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_REFERENCES_H
#define PRENEX_LIB_LSP_ANALYSIS_REFERENCES_H

#include "LSP/Analysis/Index.h"

namespace prenex::lsp {

/// The occurrences of the name at \p Cursor, and of the declarations and
/// definitions that it is matched with. \p Own indexes the last good version of
/// \p Given. Other files are generated anew, and left out if that fails.
std::vector<Location> findReferences(const Language &Of, const Program &Given,
                                     const Index &Own, Position Cursor,
                                     bool IncludesDeclaration);

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_REFERENCES_H
