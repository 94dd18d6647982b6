//===- TypeIndex.h - The type of every place in the source ------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_VIEWS_TYPEINDEX_H
#define PRENEX_LIB_EXPLAIN_VIEWS_TYPEINDEX_H

#include "Explain/Views/Replay.h"

#include <atomic>

namespace prenex::views {

/// Solves a document once, and then gives the types of its items and bindings.
/// Call run() before asking.
class TypeIndex final : private Focus, private Replay {
public:
  struct Answer {
    TypedName Typed;
    /// If the place is that of a binding, or of its `let` or `def`.
    BindingId Bound;
  };

  /// If \p Only is given, nothing else may be asked about. \p Options must
  /// outlive it.
  TypeIndex(const Document &Doc, const SolveOptions &Options, Span Only = {});

  /// Stops early once \p Cancelled is set, if that is given.
  void run(const std::atomic<bool> *Cancelled = nullptr);
  /// Gives a type to a place, whatever the items with that span have.
  void add(Span At, TypeId Type);

  /// The narrowest place around \p Character that has a type.
  std::optional<Answer> at(Span Character);
  /// Nothing if it has an error, or is a `def` with a block. \p Abridges is as
  /// for a TypePrinter.
  std::optional<std::string> schemeOf(BindingId Bound, bool Abridges = false);
  bool isFunction(BindingId Bound);

private:
  struct Place {
    Span At;
    /// None if the item has failed, or if Written has not been built yet.
    NodeId Type;
    ItemId Owner;
    BindingId Bound = {};
    TypeId Written = {};
    /// Of equal spans the first is taken, unless a later one has this.
    bool WinsTies = false;
  };

  bool wants(Span At) const { return Only ? At.contains(Only) : bool(At); }
  void offer(Span At, NodeId Type);

  void equating(NodeId Found, NodeId) override;
  void choseBranch(ItemId Case, NodeId Chosen, BranchKind, ItemId) override;
  void asked(const solver::Obligation &New) override;
  void failed(const TypeError &Error) override;
  void afterStep() override;

  void nameWeakVariables();
  NodeId build(TypeId Written);
  BindingId lineOf(const Place &Found) const;
  std::string print(const Place &Found, bool Abridges);

  Span Only;
  const std::atomic<bool> *Cancelled = nullptr;
  /// In solving order.
  std::vector<Place> Places;
  /// By index into Places: the found type of an item that fails.
  llvm::DenseMap<size_t, std::string> Failures;
  std::vector<NodeId> BindingTypes;
  std::vector<ItemId> Outermost;
  /// As the result numbers them, and their count at the end of each line.
  solver::WeakNames Weak;
  llvm::DenseMap<BindingId, uint32_t> WeakCounts;
};

} // namespace prenex::views

#endif // PRENEX_LIB_EXPLAIN_VIEWS_TYPEINDEX_H
