//===- OffsetMap.h - Between bytes and other units --------------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_OFFSETMAP_H
#define PRENEX_LIB_SUPPORT_OFFSETMAP_H

#include "prenex/Support/Source.h"

#include "llvm/ADT/ArrayRef.h"

#include <array>
#include <vector>

namespace prenex {

/// The values of a source's `offsets`, in the order of OffsetUnit.
constexpr std::array<llvm::StringLiteral, 3> OffsetUnitWords = {
    "bytes", "utf-16", "characters"};

/// Converts spans between bytes and the units of their sources. An offset
/// inside a character stays inside it, and one past the end of the text stays
/// as far past it.
class OffsetMap {
public:
  explicit OffsetMap(llvm::ArrayRef<Source> Sources);

  bool isIdentity() const { return BySource.empty(); }
  Span toBytes(Span At) const { return convert(At, &Mark::Unit, &Mark::Byte); }
  Span toUnits(Span At) const { return convert(At, &Mark::Byte, &Mark::Unit); }

private:
  /// The end of a character beyond ASCII.
  struct Mark {
    uint32_t Byte, Unit;
  };

  Span convert(Span At, uint32_t Mark::*From, uint32_t Mark::*To) const;

  std::vector<std::vector<Mark>> BySource;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_OFFSETMAP_H
