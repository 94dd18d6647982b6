//===- Edits.h - Slips, made on purpose -------------------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_BLAME_EDITS_H
#define PRENEX_TOOLS_BLAME_EDITS_H

#include "prenex/Support/Source.h"

#include <random>
#include <vector>

namespace prenex::blame {

/// The text of Replaced becomes By.
struct Edit {
  llvm::StringRef Kind;
  Span Replaced;
  std::string By;
};

/// Up to \p Count edits of the ML program \p File, which still parses after
/// most of them. Each kind of slip is as likely as the others, however few
/// places it has.
std::vector<Edit> chooseEdits(const Source &File, size_t Count,
                              std::mt19937 &Dice);

} // namespace prenex::blame

#endif // PRENEX_TOOLS_BLAME_EDITS_H
