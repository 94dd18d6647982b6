//===- Solver.h - Solving a document ----------------------------*- C++ -*-===//

#ifndef PRENEX_SOLVER_SOLVER_H
#define PRENEX_SOLVER_SOLVER_H

#include "prenex/Solver/Domain.h"
#include "prenex/Support/Limits.h"

namespace prenex {

class OffsetMap;

struct SolveOptions {
  /// Solve over regular trees, that is, without the occurs check.
  bool RecursiveTypes = false;
  /// How many errors to describe; 0 is all of them.
  uint32_t ErrorLimit = 20;
  Limits Limit = {};
  Domains Predicates = Domains::standard();
  /// Whether the lines of the result have abbreviations, as errors do.
  bool Abbreviates = false;
};

/// A name with its solved type, in the notation of the text result.
struct TypedName {
  std::string Name;
  std::string Type;
  Span At = {};
};

/// A piece of source that may be the mistake behind an error.
struct Suspect {
  Span At;
  /// Between 0 and 1. The shares of one error's suspects add up to at most 1.
  double Share;
};

struct TypeError {
  /// "clash", "cycle", "rigid", "escape", "unbound", "false", or one of the
  /// kinds that predicates add.
  std::string Kind;
  Diagnostic What;
  /// The two types that the item tried to unify, if it did.
  std::string Found = {}, Expected = {};
  /// The item at which the constraint stops having a solution. None if that
  /// only shows at the end of the document.
  ItemId Item;
  /// The number of steps that the solver had made by then.
  uint64_t Step = 0;
  /// These two are filled in by explain(), of prenex/Explain/Explain.h.
  std::vector<Span> Slice = {};
  std::vector<Suspect> Blame = {};
  /// Whether explain() ran out of steps before it had the slice.
  bool IsUnexplained = false;
  /// The places of later errors that explain() has found to be the same
  /// mistake.
  std::vector<Span> Repeats = {};
};

/// The work that a solver did, including what it undid.
struct Statistics {
  uint64_t Steps = 0;
  uint64_t Nodes = 0;
  uint64_t Unions = 0;
  uint64_t Generalizations = 0;
  /// Nodes made by instantiation.
  uint64_t Copies = 0;
  /// Nodes looked at while leaving pools.
  uint64_t Visits = 0;
};

struct Result {
  bool isSatisfiable() const { return Errors.empty(); }

  /// Empty if there are errors.
  std::vector<TypedName> Free;
  /// The names that the `let`s of the outermost block bind, but for those
  /// whose types an error has spoilt.
  std::vector<TypedName> Bindings;
  /// Predicates that still wait on variables that were not generalized.
  std::vector<std::string> Waiting;
  /// In solving order.
  std::vector<TypeError> Errors;
  /// Whether there are, or may be, more errors than those.
  bool HasMoreErrors = false;
  Statistics Counts;
  /// For the caller to set, from typeAt() of prenex/Explain/Views.h.
  std::optional<TypedName> TypeAt;
  /// The names of the document's sources, if it has several.
  std::vector<std::string> SourceNames;
  /// The items with the hint `hole`, in solving order.
  std::vector<TypedName> Holes;
  /// For the caller to set: the errors as text, which the JSON result then has.
  std::string Diagnostics;
  /// Not part of the API. Null unless a source counts other units than bytes.
  std::shared_ptr<const OffsetMap> Offsets;
};

/// An unsatisfiable constraint is a Result with errors. The call fails, with an
/// InputError, only if there is no verdict: a limit was reached, or the
/// document's predicates do not pass Domains::check.
llvm::Expected<Result> solve(const Document &Doc,
                             const SolveOptions &Options = {});

/// The text result: `X = TYPE`, `val NAME : TYPE`, `where PREDICATE` and `hole
/// NAME : TYPE` lines.
void printResult(const Result &Solved, llvm::raw_ostream &OS);

/// The JSON result, on one line, with a member "file" unless that is empty.
void printResultJSON(const Result &Solved, llvm::raw_ostream &OS,
                     llvm::StringRef File = "");

} // namespace prenex

#endif // PRENEX_SOLVER_SOLVER_H
