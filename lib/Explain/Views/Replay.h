//===- Replay.h - Solving once more, under observation ----------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_VIEWS_REPLAY_H
#define PRENEX_LIB_EXPLAIN_VIEWS_REPLAY_H

#include "IR/Print/ItemPrinter.h"
#include "Solver/Results/TypePrinter.h"
#include "prenex/Explain/Views.h"

namespace prenex::views {

using solver::NodeId;

/// Names a variable as constraint-dump does. One that instantiation made, of
/// which there can be many at once, is `_` and the number of its node.
class DocumentNames final : public solver::VariableNames {
public:
  explicit DocumentNames(const solver::TypeGraph &Graph)
      : Graph(Graph), Items(Graph.document(), Plain) {}

  llvm::StringRef of(NodeId Root) override;
  /// Until the next call, variables of one spelling are told apart: X1, X1/2.
  void beginLine() { Owners.clear(); }
  std::string of(VarId Variable) const { return Items.variable(Variable); }

private:
  const solver::TypeGraph &Graph;
  PrintOptions Plain;
  ItemPrinter Items;
  std::string Latest;
  llvm::StringMap<llvm::SmallVector<VarId, 1>> Owners;
};

/// The base of the views. It sees each step once, without the probes that
/// finding the errors takes.
class Replay : public solver::Observer {
public:
  Replay(const Document &Doc, const SolveOptions &Options, const Focus &Part)
      : Doc(Doc), Part(Part), M(Doc, Options), Graph(M.context().Graph),
        Names(Graph), Printer(M, Names) {
    Printer.abridge();
  }

  void run();

protected:
  virtual void beforeStep() {}
  virtual void afterStep() {}
  /// The machine has tried a step that fails, which will be undone.
  virtual void failed(const TypeError &) {}

  const Document &Doc;
  const Focus &Part;
  solver::Machine M;
  solver::TypeGraph &Graph;
  DocumentNames Names;
  solver::TypePrinter Printer;

  solver::Machine::Upcoming Step = {};
  /// The `inst` that the step belongs to, if it ends a `def`'s block; else the
  /// step's own item.
  ItemId Subject;
  bool InFocus = false;
  /// Whether what is observed now will be undone.
  bool IsAttempt = false;
  /// Whether the step has failed, and the machine is getting past it.
  bool IsRecovery = false;
  bool Stop = false;
};

} // namespace prenex::views

#endif // PRENEX_LIB_EXPLAIN_VIEWS_REPLAY_H
