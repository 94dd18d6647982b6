//===- Serialization.h - Documents as JSON and CBOR -------------*- C++ -*-===//

#ifndef PRENEX_IR_SERIALIZATION_H
#define PRENEX_IR_SERIALIZATION_H

#include "prenex/IR/Follower.h"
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

/// Writes a long document while it is being built, so that its reader can
/// start. The bytes are those of writeDocument(), if constructors are declared
/// before they are used. A source whose offsets are not bytes must be added
/// before the first item.
class DocumentWriter final : public Follower {
public:
  explicit DocumentWriter(llvm::raw_ostream &OS,
                          Serialization Form = Serialization::JSON,
                          bool IsOnlyReader = false);
  /// Without finish(), what has been written is no whole document.
  ~DocumentWriter() override;

  void follow(const Document &SoFar) override;
  bool isOnlyReader() const override { return IsOnlyReader; }
  /// Writes the rest of the document that was followed.
  void finish(const Document &Whole);

  /// Not part of the API.
  class Encoding;

private:
  std::unique_ptr<Encoding> Own;
  /// None if that is the first item.
  ItemId Unwritten;
  bool IsOnlyReader;
};

} // namespace prenex

#endif // PRENEX_IR_SERIALIZATION_H
