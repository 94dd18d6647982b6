//===- Locator.h - A second look at a malformed document --------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_LOCATOR_H
#define PRENEX_LIB_IR_READ_LOCATOR_H

#include "prenex/Support/Source.h"

#include <vector>

namespace prenex {

/// The handler (see Decoders.h) that finds where a JSON path is in the text,
/// and which version the document claims. Well-formed documents never need it,
/// so reading them keeps no positions.
class Locator {
public:
  /// \p Text is empty for CBOR, which has no lines to point at.
  Locator(llvm::StringRef Text, llvm::StringRef Path);

  bool string(llvm::StringRef) { return value(); }
  bool number(uint64_t Value);
  bool boolean(bool) { return value(); }
  bool other(llvm::StringRef) { return value(); }
  bool key(llvm::StringRef Key);
  bool otherKey() { return key(""); }
  bool tag(uint64_t) { return true; }
  bool beginArray() { return open(true); }
  bool beginObject() { return open(false); }
  bool end();

  /// The value at the path if it is a scalar, else its key or its bracket.
  Span found() const { return Found; }
  uint64_t version() const { return Version; }

private:
  struct Container {
    bool IsArray;
    uint64_t Count = 0;
  };

  Span nextToken();
  bool value(std::optional<Container> Opens = std::nullopt);
  bool open(bool IsArray) { return value(Container{IsArray}); }

  llvm::StringRef Text;
  uint32_t Position = 0;
  std::vector<std::string> Steps;
  /// The open containers that lie on the path, outermost first.
  std::vector<Container> OnPath;
  size_t Depth = 0;
  std::string LastKey;
  Span LastKeyAt, Found;
  uint64_t Version = 0;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_LOCATOR_H
