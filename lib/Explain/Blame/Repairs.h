//===- Repairs.h - Small changes that may mend an error ---------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_BLAME_REPAIRS_H
#define PRENEX_LIB_EXPLAIN_BLAME_REPAIRS_H

#include "Explain/Blame/Pieces.h"

namespace prenex::blame {

/// A change to one piece that has been tried, and mends as much as leaving the
/// piece's own constraint out does.
struct Repair {
  /// From the most telling to the least. All but the first are changes to a
  /// call.
  enum class Kind : uint8_t {
    Advised,
    Swap,
    Tuple,
    Untuple,
    Sequence,
    Label,
    Missing,
    Extra
  };

  Kind Is;
  std::string Note;
  /// The arguments that it moves, changes or removes, as far as they are
  /// pieces.
  llvm::SmallVector<const Piece *, 2> Arguments = {};
  /// For Missing and Label: where the argument or the label belongs.
  Span Gap = {};
};

/// The value of an advice's `call`, and the name of a feature.
llvm::StringRef nameOf(Repair::Kind Is);

/// Whether the error goes if a function is solved in place of each of some
/// items.
using Judge = llvm::function_ref<bool(llvm::ArrayRef<ItemId>,
                                      llvm::function_ref<bool()>)>;

std::vector<Repair> findRepairs(solver::Machine &M, const Piece &P,
                                Judge Mends);

} // namespace prenex::blame

#endif // PRENEX_LIB_EXPLAIN_BLAME_REPAIRS_H
