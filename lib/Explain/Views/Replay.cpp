//===- Replay.cpp - Solving once more, under observation ------------------===//

#include "Explain/Views/Replay.h"

#include "Solver/Errors/Messages.h"
#include "Solver/Errors/Search.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::views {

StringRef DocumentNames::of(NodeId Root) {
  bool IsNamed = Graph[Root].isVariable() && Graph[Root].variable();
  Latest =
      IsNamed ? of(Graph[Root].variable()) : "_" + std::to_string(Root.index());
  if (!IsNamed)
    return Latest;
  SmallVector<VarId, 1> &Spelt = Owners[Latest];
  size_t Position = find(Spelt, Graph[Root].variable()) - Spelt.begin();
  if (Position == Spelt.size())
    Spelt.push_back(Graph[Root].variable());
  return Position == 0 ? Latest : Latest += "/" + std::to_string(Position + 1);
}

void Replay::run() {
  Context &C = M.context();
  FailingSteps Failing = findFailingSteps(M);

  ItemId OutermostUse;
  while (M.steps() < Failing.End && !Stop) {
    Step = M.upcoming();
    ItemId EndingUse =
        Step.Leaves && Step.Item ? M.frames().back().Use : ItemId();
    Subject = EndingUse ? EndingUse : Step.Item;
    InFocus = Part.has(Subject) || (OutermostUse && Part.has(OutermostUse));

    std::optional<TypeError> Error;
    if (Failing.contains(M.steps()))
      Error = describeError(M, /*SuggestsNames=*/false);
    Names.beginLine();
    beforeStep();
    C.Watcher = this;
    if (Error) {
      ScopedRollback Attempt(C.Undo);
      IsAttempt = true;
      tryStep(M);
      failed(*Error);
      IsAttempt = false;
    }
    IsRecovery = Error.has_value();
    if (Error)
      M.recover();
    else
      Stop |= !M.step();
    C.Watcher = nullptr;
    afterStep();

    if (EndingUse && EndingUse == OutermostUse)
      OutermostUse = {};
    else if (!OutermostUse && !M.frames().empty())
      OutermostUse = M.frames().back().Use;
  }
}

} // namespace prenex::views
