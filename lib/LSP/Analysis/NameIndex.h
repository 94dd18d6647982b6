//===- NameIndex.h - Where names are defined and used -----------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_NAMEINDEX_H
#define PRENEX_LIB_LSP_ANALYSIS_NAMEINDEX_H

#include "LSP/Analysis/Check.h"

#include "llvm/ADT/DenseMap.h"

namespace prenex::lsp {

/// Identifies a definition, also from one document to another.
struct DefinitionKey {
  /// Empty for a `def` without a place; Begin is then its BindingId.
  llvm::StringRef File;
  uint32_t Begin = 0, End = 0;

  bool operator==(const DefinitionKey &) const = default;
};

/// The spans of a document's names, in bytes of its buffer. It needs no
/// solving, and refers to the Generated that it was made from.
class NameIndex {
public:
  struct Occurrence {
    Span At;
    DefinitionKey Of;
    bool IsDefinition = false;
    /// None if the document does not bind it.
    BindingId Bound = {};
    /// The name at the definition, if it has a place: in this source, or if
    /// that is null, in the buffer.
    Span Defined = {};
    const Source *DefinedIn = nullptr;
  };
  struct Definition : SourceMap::Definition {
    BindingId Bound;
  };
  struct Match {
    DefinitionKey Defined, Declared;
  };

  explicit NameIndex(const Generated &From);

  /// The narrowest one around \p Offset, or null.
  const Occurrence *at(uint32_t Offset) const;
  /// The name where \p Bound is defined; none unless that is in the buffer.
  Span nameOf(BindingId Bound) const { return Bindings[Bound.index()].Name; }
  /// Whether another file could use the definition.
  bool isShared(const Occurrence &Named) const;

  /// These two are in the order of the text.
  llvm::ArrayRef<Occurrence> occurrences() const { return Occurrences; }
  llvm::ArrayRef<Definition> definitions() const { return Definitions; }
  llvm::ArrayRef<Match> matches() const { return Matches; }

private:
  struct BindingPlace {
    /// As the document has it.
    Span At;
    Span Name;
  };

  void placeBindings();
  void addDocumentDefinitions();
  void addMapped(const SourceMap &Map);
  void addDocumentUses();
  Occurrence occurrenceOf(BindingId Bound, Span At) const;

  const Document &Doc;
  const Locator &Places;
  llvm::StringRef Text;
  std::vector<BindingPlace> Bindings;
  std::vector<Occurrence> Occurrences;
  std::vector<Definition> Definitions;
  std::vector<Match> Matches;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_NAMEINDEX_H
