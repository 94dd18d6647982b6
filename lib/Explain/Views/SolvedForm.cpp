//===- SolvedForm.cpp - What a document reduces to ------------------------===//

#include "Solver/Modules/Reducer.h"
#include "prenex/Explain/Views.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {

/// ∃W. X = T ∧ ... ∧ let x : ∀V[P].T in ... ∧ P, where W is what is left open.
static void reduce(Machine &M, Builder &B) {
  const Document &Doc = M.context().Doc;
  TypeGraph &Graph = M.context().Graph;
  Reducer Solved(M, B, Sharing::AsSolved);
  // A predicate on a constructed type waits only where an instance may yet fit.
  Solved.declarations(Doc.items());
  for (VarId Free : Doc.free()) {
    TypeId Own = B.free(std::get<StringRef>(Doc.spelling(Free)));
    NodeId Root = Graph.find(M.nodeOf(Free));
    if (!Graph[Root].isVariable() || !Solved.Weak.insert({Root, Own}).second)
      B.eq(Own, Solved.types(Root).front());
  }
  for (BindingId Bound : Doc.outermostBindings())
    Solved.scheme(Bound);
  for (PredicateId Id :
       waitingPredicates(M, to_vector(make_first_range(Solved.Weak))))
    Solved.holds(Id);
}

Document solvedForm(const Document &Doc, const SolveOptions &Options,
                    const Result &Solved) {
  Builder B;
  for (const auto &[Name, Facts] : Doc.facts())
    B.declare(Doc.text(Name), Facts);
  if (Doc.tables().Earlier)
    for (const auto &[Name, Facts] : Doc.tables().Earlier->Facts)
      B.declare(Doc.text(Name), Facts);
  if (Doc.firstVariable() != "'a")
    B.nameVariablesFrom(Doc.firstVariable());
  for (const TypeError &Error : Solved.Errors)
    B.fail(Error.What.Message);
  if (Machine M(Doc, Options); Solved.isSatisfiable() && M.runTo())
    reduce(M, B);
  return cantFail(B.finish());
}

} // namespace prenex
