//===- equality.cpp - Solving with a domain of one's own ------------------===//

#include "EqualityTypes.h"
#include "prenex/IR/Builder.h"
#include "prenex/Solver/Solver.h"

using namespace llvm;
using namespace prenex;

int main() {
  Builder B;
  // same : (Eq 'a) => 'a, for an 'a of the form 'b list * 'c ref.
  B.beginLet();
  TypeId Pair =
      B.tuple({B.type("list", {B.fresh()}), B.type("ref", {B.fresh()})});
  RelationId Eq = B.relation("equality", "", 1);
  B.holds({Eq, Pair});
  B.endLet(Binding{B.name("same"), Pair});
  B.holds({Eq, B.type("list", B.arrow(B.type("int"), B.type("int")))});

  SolveOptions Options;
  Options.Predicates.add("equality",
                         [] { return std::make_unique<EqualityTypes>(); });
  ExitOnError OrExit;
  Document Doc = OrExit(B.finish());
  Result Solved = OrExit(solve(Doc, Options));
  printResult(Solved, outs());
  for (const auto &Each : Solved.Errors)
    outs() << Each.Kind << ": " << Each.What.Message << "\n";
}
