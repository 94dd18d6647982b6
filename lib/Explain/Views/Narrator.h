//===- Narrator.h - The solver's steps in words -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_EXPLAIN_VIEWS_NARRATOR_H
#define PRENEX_LIB_EXPLAIN_VIEWS_NARRATOR_H

#include "Explain/Views/Replay.h"

namespace prenex::views {

class Narrator : public Replay {
public:
  using Replay::Replay;

protected:
  /// \p Event is the first word of a line of the trace, and \p Text the rest.
  virtual void tell(llvm::StringRef Event, const std::string &Text) = 0;

  void beforeStep() override;
  void afterStep() override;
  void failed(const TypeError &Error) override;
  void equating(NodeId Found, NodeId Expected) override;
  void merged(NodeId Kept, NodeId Other, NodeId Root) override;
  void restricted(NodeId Node) override;
  void lowered(NodeId Node, NodeId Parent) override;
  void ranked(llvm::ArrayRef<NodeId> Classes) override;
  void choseBranch(ItemId Case, NodeId Chosen, BranchKind Kind,
                   ItemId Branch) override;
  void putOff(ItemId Case, NodeId Chosen) override;
  void matched(llvm::ArrayRef<uint32_t> ByParameter) override;
  void waking(solver::PredicateId Woken) override;
  void entailed(solver::PredicateId Derived, solver::PredicateId Given,
                llvm::ArrayRef<NameId> Steps) override;
  void defaulted(NodeId Variable, NodeId Type) override;

  /// The rank at which the step began.
  solver::Rank Level = 0;

private:
  std::string binderName(ItemId Binder);
  std::string reasonToKeep(NodeId Variable);
  void noteNewVariables();

  /// By root: the named variable of the class that was bound furthest out.
  struct Member {
    solver::Rank BoundAt = solver::GenericRank;
    VarId Variable = {};
  };
  std::vector<Member> Eldest;
  /// Within one step: why a class lost rank. None stands for a `let`'s mode.
  llvm::DenseMap<NodeId, NodeId> Causes;
};

} // namespace prenex::views

#endif // PRENEX_LIB_EXPLAIN_VIEWS_NARRATOR_H
