//===- Views.h - Ways to look inside a document and its solving -*- C++ -*-===//

#ifndef PRENEX_EXPLAIN_VIEWS_H
#define PRENEX_EXPLAIN_VIEWS_H

#include "prenex/Solver/Solver.h"

namespace prenex {

/// The part of a document that a view shows. By default, all of it.
class Focus {
public:
  /// The items of each `let` and `def` that binds \p Name, unless that is
  /// empty, and of those, the ones that start on \p Line, unless that is 0.
  /// Fails if there are none.
  static llvm::Expected<Focus> on(const Document &Doc, llvm::StringRef Name,
                                  uint32_t Line);

  bool isWhole() const { return Chosen.empty(); }
  bool has(ItemId Item) const {
    return isWhole() || (Item && Chosen[Item.index()]);
  }
  /// Also true for the items around those that it has.
  bool shows(ItemId Item) const { return isWhole() || Shown[Item.index()]; }

private:
  std::vector<bool> Chosen, Shown;
};

// The views below solve the document again. Call them only if solve() has
// given it a verdict under the same options.

enum class TraceForm : uint8_t { Text, JSONLines };

/// One line for each thing that the solver does.
void printTrace(const Document &Doc, const SolveOptions &Options,
                const Focus &Part, TraceForm Form, llvm::raw_ostream &OS);

/// The type graph for Graphviz: at the first error in \p Part, else at the end.
void printGraph(const Document &Doc, const SolveOptions &Options,
                const Focus &Part, llvm::raw_ostream &OS);

/// The type of the innermost item or binding at a character of source 0, with
/// its span, and its name if it has one. Lines and columns count from 1. Fails
/// if nothing there has a type.
llvm::Expected<TypedName> typeAt(const Document &Doc,
                                 const SolveOptions &Options, uint32_t Line,
                                 uint32_t Column);

/// What \p Doc reduces to: a document with the same result, and nothing left to
/// solve. If \p Solved has errors, it is a `false` for each.
Document solvedForm(const Document &Doc, const SolveOptions &Options,
                    const Result &Solved);

/// The inspector: one HTML page that needs nothing else. Fails if \p Part is
/// too large for that.
llvm::Expected<std::string> inspectorPage(const Document &Doc,
                                          const SolveOptions &Options,
                                          const Result &Solved,
                                          const Focus &Part);

} // namespace prenex

#endif // PRENEX_EXPLAIN_VIEWS_H
