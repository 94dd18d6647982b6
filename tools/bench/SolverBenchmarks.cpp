//===- SolverBenchmarks.cpp - The solver alone, as its input grows --------===//

#include "prenex/IR/Builder.h"
#include "prenex/Solver/Solver.h"

#include <benchmark/benchmark.h>

using namespace prenex;

namespace {

/// let f = fun x -> f x, again and again: instantiation and generalization.
void letChain(Builder &B, int64_t Size) {
  NameId F = B.name("f");
  for (int64_t I = 0; I < Size; ++I) {
    B.beginLet();
    TypeId From = B.fresh(),
           Type = B.arrow(From, I == 0 ? From : TypeId(B.fresh()));
    if (I > 0)
      B.inst(F, Type);
    B.endLet(Binding{F, Type});
  }
}

/// Lets inside lets, each of which reaches the outermost variable: ranks.
void nestedLets(Builder &B, int64_t Size) {
  TypeId Outer = B.exists();
  for (int64_t I = 0; I < Size; ++I) {
    B.beginLet();
    B.eq(Outer, B.type("list", TypeId(B.fresh())));
  }
  for (int64_t I = 0; I < Size; ++I)
    B.endLet({});
}

/// Two types that are exponential as trees: unification on shared graphs.
void pairTowers(Builder &B, int64_t Size) {
  TypeId Left = B.exists(), Right = B.type("int");
  for (int64_t I = 0; I < Size; ++I) {
    Left = B.share(B.tuple({Left, Left}));
    Right = B.share(B.tuple({Right, Right}));
  }
  B.eq(Left, Right);
}

/// The same, closed into a cycle half-way: the search for the failing item.
void lateCycle(Builder &B, int64_t Size) {
  pairTowers(B, Size / 2);
  TypeId Cyclic = B.exists();
  B.eq(Cyclic, B.type("list", Cyclic));
  pairTowers(B, Size / 2);
}

/// Many fields of one record, each asked for in a let of its own: predicates.
void manyFields(Builder &B, int64_t Size) {
  B.beginLet();
  TypeId Record = B.fresh();
  for (int64_t I = 0; I < Size; ++I) {
    B.beginLet();
    B.holds({B.relation("records", std::to_string(I), 2), {Record, B.fresh()}});
    B.endLet({});
  }
  B.endLet({});
}

void solving(benchmark::State &State, void (*Shape)(Builder &, int64_t)) {
  Builder B;
  B.beginBlock();
  Shape(B, State.range(0));
  B.endBlock();
  Document Doc = llvm::cantFail(B.finish());
  while (State.KeepRunning())
    benchmark::DoNotOptimize(llvm::cantFail(solve(Doc)));
  State.SetItemsProcessed(static_cast<int64_t>(State.iterations()) *
                          Doc.items().size());
}

#define SHAPE(Name)                                                            \
  BENCHMARK_CAPTURE(solving, Name, Name)                                       \
      ->Arg(20'000)                                                            \
      ->Arg(200'000)                                                           \
      ->Unit(benchmark::kMillisecond)

SHAPE(letChain);
SHAPE(nestedLets);
SHAPE(pairTowers);
SHAPE(lateCycle);
SHAPE(manyFields);

} // namespace
