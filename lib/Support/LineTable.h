//===- LineTable.h - Offsets to lines and columns, and back -----*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_LINETABLE_H
#define PRENEX_LIB_SUPPORT_LINETABLE_H

#include "prenex/Support/Source.h"

#include <vector>

namespace prenex {

/// Lines and columns count from 1. A column is a character, whatever its
/// width or its number of bytes.
class LineTable {
public:
  explicit LineTable(llvm::StringRef Text);

  uint32_t lineOf(uint32_t Offset) const;
  uint32_t columnOf(uint32_t Offset) const;
  /// Nothing unless there is a character there, other than a line end.
  std::optional<uint32_t> offsetOf(uint32_t Line, uint32_t Column) const;
  /// The line without its line end.
  Span line(uint32_t Number) const;

private:
  /// The most text that a query scans, however long the line is.
  static constexpr uint32_t BlockBytes = 128;

  uint32_t charactersBefore(uint32_t Offset) const;

  llvm::StringRef Text;
  std::vector<uint32_t> Starts;
  /// The characters that start before each multiple of BlockBytes.
  std::vector<uint32_t> BeforeBlock;
};

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_LINETABLE_H
