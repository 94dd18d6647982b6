//===- ErrorTypes.cpp - The types of a step that fails --------------------===//

#include "Solver/Results/ErrorTypes.h"

#include "Solver/Errors/Comparison.h"
#include "Solver/Errors/Search.h"

using namespace llvm;

namespace prenex::solver {

SolvedTypeId ErrorTypes::copy(TypeGraph &Graph, NodeId Type) {
  SmallVector<NodeId> Unfinished;
  auto IdOf = [&](NodeId Node) {
    NodeId Root = Graph.find(Node);
    const Descriptor &Class = Graph[Root];
    if (Class.isVariable() && Root.index() < OlderNodes)
      return provisional(Root);
    auto [Entry, IsNew] = Copied.try_emplace(Root, FirstId + Copies.size());
    if (IsNew) {
      using enum SolvedType::Kind;
      Copies.push_back(Class.isVariable()
                           ? SolvedType{Class.isRigid() ? Rigid : Open}
                           : SolvedType{Constructed, Class.Head});
      Unfinished.push_back(Root);
    }
    return Entry->second;
  };
  SolvedTypeId Whole = IdOf(Type);
  while (!Unfinished.empty()) {
    NodeId Root = Unfinished.pop_back_val();
    uint32_t Index = Copied[Root].index() - FirstId;
    for (NodeId Argument : Graph.arguments(Graph[Root])) {
      SolvedTypeId Part = IdOf(Argument);
      Copies[Index].Arguments.push_back(Part);
    }
  }
  return Whole;
}

SolvedError ErrorTypes::record(Machine &M) {
  Context &C = M.context();
  TypeGraph &Graph = C.Graph;
  OlderNodes = Graph.size();
  Copied.clear();
  ScopedRollback Whole(C.Undo);
  SolvedError Error;
  Machine::Sides Both = buildSidesIfAny(M);
  if (!Both.Found) {
    tryStep(M);
  } else {
    Error.Sides = {copy(Graph, Both.Found), copy(Graph, Both.Expected)};
    Comparison Compared(Graph, Both);
    M.equate(Both) && M.closeAll();
    if (C.Failed.Kind == FailureKind::Clash ||
        C.Failed.Kind == FailureKind::Field)
      Compared.findConflicts();
    auto Before = [&](NodeId Root) {
      return Copied.count(Root) ? Copied[Root] : provisional(Root);
    };
    for (auto [Found, Expected] : Compared.conflicts())
      Error.Clashes.push_back({Before(Found), Before(Expected)});
  }

  Copied.clear();
  if (C.Failed.Kind == FailureKind::Clash && Error.Clashes.empty())
    Error.Clashes.push_back(
        {copy(Graph, C.Failed.Left), copy(Graph, C.Failed.Right)});
  if (PredicateId Culprit = C.Failed.Culprit)
    Error.Subject = copy(
        Graph, M.predicates()->arguments((*M.predicates())[Culprit]).front());
  return Error;
}

} // namespace prenex::solver
