//===- Index.h - The answers about one document -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_ANALYSIS_INDEX_H
#define PRENEX_LIB_LSP_ANALYSIS_INDEX_H

#include "LSP/Analysis/NameIndex.h"

namespace prenex::views {
class TypeIndex;
} // namespace prenex::views

namespace prenex::lsp {

/// Making it solves the document, and no question does so again. Each is asked
/// about \p Now, the buffer's text, which may be later than the document.
class Index {
public:
  /// It must be dropped if \p Cancelled was set.
  Index(std::shared_ptr<const Generated> From, const SolveOptions &Options,
        const std::atomic<bool> &Cancelled);
  ~Index();

  /// One thread may call these, while others call those that are const.
  std::optional<Hover> hover(const TextFile &Now, Position Cursor);
  std::vector<Symbol> symbols(const TextFile &Now);
  std::vector<Hint> hints(const TextFile &Now, Range Within);

  /// The name under the cursor or just before it, or null.
  const NameIndex::Occurrence *nameAt(const TextFile &Now,
                                      Position Cursor) const;
  std::optional<Location> definition(const TextFile &Now,
                                     const NameIndex::Occurrence &Named) const;

  const Generated &generated() const { return *From; }
  const NameIndex &names() const { return Names; }

private:
  std::string spelling(Span At, BindingId Bound) const;

  std::shared_ptr<const Generated> From;
  const TextFile &Then;
  NameIndex Names;
  std::unique_ptr<views::TypeIndex> Types;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_ANALYSIS_INDEX_H
