//===- LimitReached.h - The message for a limit -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_LIMITREACHED_H
#define PRENEX_LIB_SUPPORT_LIMITREACHED_H

#include "llvm/ADT/Twine.h"

#include <string>

namespace prenex {

inline std::string limitReached(llvm::StringRef What, uint64_t Limit,
                                llvm::StringRef Unit, llvm::StringRef Flag) {
  return (What + " the limit of " + llvm::Twine(Limit) + " " + Unit +
          "; raise it with " + Flag)
      .str();
}

inline std::string nestedTooDeeply(uint32_t Limit) {
  return limitReached("nesting is deeper than", Limit, "levels", "--max-depth");
}

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_LIMITREACHED_H
