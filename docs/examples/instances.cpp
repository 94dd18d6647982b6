//===- instances.cpp - What each use of a name puts for its variables -----===//

#include "prenex/Frontend/ML.h"
#include "prenex/Solver/Solution.h"

using namespace llvm;
using namespace prenex;

static void print(const Document &Doc, const Solution &Full, SolvedTypeId Id) {
  const SolvedType &Type = Full[Id];
  if (Type.Is != SolvedType::Kind::Constructed) {
    outs() << " t" << Id.index();
    return;
  }
  for (SolvedTypeId Argument : Type.Arguments)
    print(Doc, Full, Argument);
  outs() << " " << Doc.name(Type.Head);
}

int main() {
  ExitOnError OrExit;
  Source Program{"prog.ml", "let both x = (List.rev [x], List.rev [[1]])"};
  Document Doc = OrExit(ml::generate(Program));
  Solution Full = OrExit(Solution::of(Doc));
  for (const SolvedInst &Use : Full.insts())
    for (auto [Variable, Type] : Use.Substitution) {
      outs() << Doc.text(Doc.instantiation(Use.Item).Name) << " at";
      print(Doc, Full, Type);
      outs() << "\n";
    }
}
