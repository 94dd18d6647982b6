//===- Printer.h - A document in the papers' notation -----------*- C++ -*-===//

#ifndef PRENEX_IR_PRINTER_H
#define PRENEX_IR_PRINTER_H

#include "prenex/IR/Document.h"

#include <functional>

namespace prenex {

/// The text of a predicate, given that of its subject and its results.
using PredicatePrinter = std::function<std::string(
    const Document &, RelationId, llvm::ArrayRef<std::string> Arguments)>;

struct PrintOptions {
  /// Write `forall`, `exists`, `<=`, `/\` and `->`, and escape the rest.
  bool ASCII = false;
  /// Longer lines are folded; 0 is no limit.
  unsigned Width = 0;
  /// Put the source text of each item beside it.
  bool WithSource = false;
  /// If set, the items that it refuses are left out, with all inside them.
  std::function<bool(ItemId)> Shows = {};
  /// Without it, a predicate is written `domain.label(T, U)`.
  PredicatePrinter Predicates = {};
};

/// Writes one item to a line, indented by depth; in colour if \p OS has
/// colours enabled and is no file or pipe.
void printDocument(const Document &Doc, llvm::raw_ostream &OS,
                   const PrintOptions &Options = {});

} // namespace prenex

#endif // PRENEX_IR_PRINTER_H
