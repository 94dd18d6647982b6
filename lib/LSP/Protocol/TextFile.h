//===- TextFile.h - Offsets to positions, and back --------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_PROTOCOL_TEXTFILE_H
#define PRENEX_LIB_LSP_PROTOCOL_TEXTFILE_H

#include "LSP/Protocol/Types.h"
#include "Support/OffsetMap.h"

namespace prenex::lsp {

/// One version of a text. Unlike in a LineTable, a line ends as the protocol
/// has it: with LF, CR LF or CR.
class TextFile {
public:
  TextFile(std::string Text, OffsetUnit Units);

  llvm::StringRef text() const { return *File.Text; }
  uint32_t size() const { return File.Text->size(); }
  OffsetUnit units() const { return File.Offsets; }

  /// A position past the end of its line or of the text is that end, and one
  /// inside a character is its start.
  uint32_t offsetOf(Position At) const;
  Position positionOf(uint32_t Offset) const;
  Range rangeOf(Span At) const {
    return {positionOf(At.Begin), positionOf(At.End)};
  }

private:
  uint32_t startOfCharacter(uint32_t Offset) const;

  Source File;
  OffsetMap Offsets;
  std::vector<uint32_t> LineStarts;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_PROTOCOL_TEXTFILE_H
