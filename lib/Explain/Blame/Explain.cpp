//===- Explain.cpp - Slices and blame -------------------------------------===//

#include "prenex/Explain/Explain.h"

#include "Explain/Blame/Features.h"
#include "IR/Print/TypeWriter.h"
#include "Support/Quoter.h"
#include "Support/Text.h"

#include <cmath>

using namespace llvm;
using namespace prenex::blame;

namespace prenex {
namespace {

constexpr size_t MostSuspects = 5;

/// What a person calls a type of this constructor.
std::string outline(const Document &Doc, ConstructorId Head) {
  switch (Doc.constructor(Head).Kind) {
  case ConstructorKind::Arrow:
  case ConstructorKind::Labelled:
  case ConstructorKind::Optional:
    return "function";
  case ConstructorKind::Tuple:
    return "tuple";
  case ConstructorKind::Field:
  case ConstructorKind::EmptyRow:
  case ConstructorKind::Every:
    return "row";
  case ConstructorKind::Plain:
    return outlineOf(Doc, Head);
  }
  llvm_unreachable("unknown kind of constructor");
}

void noteOrigins(const Document &Doc, const Slice &Minimal, TypeError &Error) {
  for (auto [Side, Origin] : {std::pair("found", Minimal.Found),
                              std::pair("expected", Minimal.Expected)})
    if (Origin.At && Origin.At != Error.What.At)
      Error.What.Notes.push_back({"the " + std::string(Side) + " " +
                                      outline(Doc, Origin.Head) +
                                      " comes from here",
                                  Origin.At});
}

void rank(ArrayRef<Candidate> Candidates, TypeError &Error) {
  double Total = 0;
  for (const Candidate &Each : Candidates) {
    Error.Blame.push_back({Each.At, std::exp(score(Each))});
    Total += Error.Blame.back().Share;
  }
  for (Suspect &Each : Error.Blame)
    Each.Share /= Total;
  stable_sort(Error.Blame, [](const Suspect &A, const Suspect &B) {
    return A.Share > B.Share;
  });
  Error.Blame.resize(std::min(Error.Blame.size(), MostSuspects));
  if (Error.Blame.empty() || Error.Blame.front().At == Error.What.At)
    return;

  Span Likeliest = Error.Blame.front().At;
  std::vector<Note> &Notes = Error.What.Notes;
  auto Same = find_if(Notes, [&](const Note &N) { return N.At == Likeliest; });
  if (Same == Notes.end())
    Notes.push_back({"the mistake is most likely here", Likeliest});
  else
    Same->Message += "; the mistake is most likely here";
}

void explainError(TrialRunner &Trials, TypeError &Error) {
  // These fail on their own, whatever the types are.
  if (Error.Kind == "false" || Error.Kind == "unbound" ||
      Error.Kind == "unresolved" || Error.Kind == "ambiguous" ||
      Error.Kind == "class") {
    Error.Slice = {Error.What.At};
    return;
  }
  std::optional<TrialScope> Part =
      Trials.isExhausted() ? std::nullopt : Trials.scopeOf(Error);
  std::optional<Slice> Minimal = Part ? findSlice(Trials, *Part) : std::nullopt;
  if (!Minimal)
    return;
  Error.Slice = Minimal->Spans;
  if (Error.Slice.empty())
    Error.Slice = {Error.What.At};
  noteOrigins(Trials.document(), *Minimal, Error);
  rank(describeCandidates(Trials, Error, *Part, *Minimal), Error);
}

void printSlice(const Document &Doc, const TypeError &Error, Quoter &Quotes,
                raw_ostream &OS) {
  if (Error.Slice.size() < 2)
    return;
  Coloured(OS, raw_ostream::CYAN) << "note: ";
  OS << "these " << Error.Slice.size()
     << " parts cannot all hold, and any fewer of them can\n";
  std::map<uint32_t, std::vector<Span>> BySource;
  for (Span At : Error.Slice)
    BySource[At.SourceIndex].push_back(At);
  for (const auto &[Index, Spans] : BySource) {
    if (BySource.size() > 1 && Quotes.lines(Spans.front()))
      OS << printable(Doc.sources()[Index].Name) << ":\n";
    Quotes.quote(Spans, OS);
    if (!Quotes.lines(Spans.front()))
      for (Span At : Spans)
        OS << "  " << Quotes.place(At) << '\n';
  }
}

void explainAll(solver::Machine &M, Result &Solved, uint64_t MostSteps) {
  TrialRunner Trials(M, MostSteps);
  for (TypeError &Error : Solved.Errors) {
    if (Error.Item && Error.What.At) {
      explainError(Trials, Error);
      Error.IsUnexplained = Error.Slice.empty() && Trials.isExhausted();
    }
    if (Error.Blame.empty() && !Error.Slice.empty())
      Error.Blame = {{Error.What.At, 1}};
    Trials.acknowledge(Error);
  }
}

} // namespace

void explain(const Document &Doc, const SolveOptions &Options, Result &Solved,
             uint64_t MostSteps) {
  if (Solved.isSatisfiable())
    return;
  solver::Machine M(Doc, Options);
  explainAll(M, Solved, MostSteps);
}

void explain(Session &Open, Result &Solved, uint64_t MostSteps) {
  if (!Solved.isSatisfiable())
    explainAll(Open.machine(), Solved, MostSteps);
}

void printErrorsOf(const Document &Doc, const Result &Solved, raw_ostream &OS,
                   bool WithSlices) {
  Quoter Quotes(Doc.sources());
  for (const TypeError &Error : Solved.Errors) {
    printDiagnostic(Error.What, Quotes, OS);
    if (WithSlices)
      printSlice(Doc, Error, Quotes, OS);
  }
  size_t Unexplained = count_if(Solved.Errors, [](const TypeError &Error) {
    return Error.IsUnexplained;
  });
  if (WithSlices && Unexplained > 0) {
    Coloured(OS, raw_ostream::CYAN) << "note: ";
    OS << "the limit on explaining left " << counted(Unexplained, "error")
       << " without a slice; raise it with --max-explain-steps\n";
  }
}

} // namespace prenex
