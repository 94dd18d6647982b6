//===- SourceMapper.h - The source map of an ML program ---------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_UNITS_SOURCEMAPPER_H
#define PRENEX_LIB_FRONTEND_ML_UNITS_SOURCEMAPPER_H

#include "Frontend/ML/Names/Environment.h"
#include "IR/Document/SourceMap.h"

namespace prenex::ml {

/// Fills in a SourceMap while a program's document is made. It adds nothing to
/// the document, and passes over the text of other units.
class SourceMapper {
public:
  SourceMapper(Environment &Env, SourceMap &Map) : Env(Env), Map(Map) {}

  /// Returns the SourceIndex that \p File has in the map.
  uint32_t addFile(const Source &File);
  /// \p Nodes holds one item of the program.
  void addDefinitions(const Tree &Nodes);
  void addExpression(const Tree &Nodes, SyntaxId E, TypeId Type);
  void addUse(Span At, SymbolId Value, TypeId Type);
  void addMatch(Span Defined, Span Declared);

private:
  void addBinding(const Tree &Nodes, SyntaxId Binding, bool IsLocal);
  Span inMap(Span At);
  Span nameIn(Span At, NameId Name) const;

  Environment &Env;
  SourceMap &Map;
  llvm::DenseMap<const Source *, uint32_t> Indices;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_UNITS_SOURCEMAPPER_H
