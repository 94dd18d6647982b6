//===- Serialization.h - Documents as JSON and CBOR -------------*- C++ -*-===//

#ifndef PRENEX_IR_SERIALIZATION_H
#define PRENEX_IR_SERIALIZATION_H

#include "prenex/IR/Document.h"
#include "prenex/Support/Limits.h"

#include <functional>

namespace prenex {

struct ReadOptions {
  /// What errors call the input.
  std::string Name = "<document>";
  Limits Limit = {};
  /// A further condition of well-formedness, such as Domains::check. Its flaw
  /// is reported like any other, with its line and column.
  std::function<std::optional<Flaw>(const Document &)> Check = {};
};

/// Reads and verifies a document: JSON in any encoding that decodeSource takes,
/// or CBOR. A failure is an InputError.
llvm::Expected<Document> readDocument(llvm::StringRef Bytes,
                                      const ReadOptions &Options = {});

enum class Serialization : uint8_t {
  /// One line for each item of the outermost block.
  JSON,
  /// One line for each item, indented.
  PrettyJSON,
  CBOR,
};

/// Reading the result and writing it again gives the same bytes.
void writeDocument(const Document &Doc, llvm::raw_ostream &OS,
                   Serialization Form = Serialization::JSON);

} // namespace prenex

#endif // PRENEX_IR_SERIALIZATION_H
