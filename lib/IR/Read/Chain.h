//===- Chain.h - Documents that continue one another ------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_CHAIN_H
#define PRENEX_LIB_IR_READ_CHAIN_H

#include "IR/Read/Reader.h"

namespace prenex {

/// Reads each document into the tables, and the scope, of those that have been
/// kept. No step costs more as they grow.
class Chain {
public:
  Chain() : Chain(std::make_unique<detail::Tables>()) {}

  /// It has no items of its own until one is appended.
  const Document &document() const { return Whole; }

  /// Unless it fails, the next call must be keep() or retract().
  llvm::Error append(llvm::StringRef Bytes, const ReadOptions &Options);
  /// Makes the last document an earlier one. \p Import is its name if it is
  /// one.
  void keep(std::optional<std::string> Import);
  void retract();

private:
  explicit Chain(std::unique_ptr<detail::Tables> Empty);
  std::optional<Flaw> inheritFacts();

  detail::Tables &T;
  Document Whole;
  Verifier Scopes;
  /// What the last document has changed of the inherited facts.
  std::vector<std::pair<NameId, std::optional<ConstructorFacts>>> FactsBefore;
  bool ToldCyclesApart = false;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_CHAIN_H
