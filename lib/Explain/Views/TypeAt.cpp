//===- TypeAt.cpp - The type at a place in the source ---------------------===//

#include "Explain/Views/TypeIndex.h"
#include "Support/LineTable.h"

using namespace llvm;

namespace prenex {

Expected<TypedName> typeAt(const Document &Doc, const SolveOptions &Options,
                           uint32_t Line, uint32_t Column) {
  if (Doc.sources().empty() || !Doc.sources().front().Text)
    return inputError({"the document lacks the text of its source, so it has "
                       "no lines and columns"},
                      Doc.sources());
  std::optional<uint32_t> Offset =
      LineTable(*Doc.sources().front().Text).offsetOf(Line, Column);
  if (!Offset)
    return inputError(
        {("there is no character at " + Twine(Line) + ":" + Twine(Column))
             .str()},
        Doc.sources());
  Span Character{*Offset, *Offset + 1};
  views::TypeIndex Types(Doc, Options, Character);
  Types.run();
  if (auto Found = Types.at(Character))
    return Found->Typed;
  return inputError({"nothing here has a type", {*Offset, *Offset}},
                    Doc.sources());
}

} // namespace prenex
