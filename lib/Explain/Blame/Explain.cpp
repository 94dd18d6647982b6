//===- Explain.cpp - Slices and blame -------------------------------------===//

#include "prenex/Explain/Explain.h"

#include "Explain/Blame/Candidates.h"
#include "IR/Print/TypeWriter.h"
#include "Solver/Errors/Messages.h"
#include "Solver/Results/ReadOff.h"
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
  for (auto [Side, Origin, Other] :
       {std::tuple("found ", Minimal.Found, Minimal.Expected),
        std::tuple("expected ", Minimal.Expected, Minimal.Found)}) {
    if (!Origin.At || Origin.At == Error.What.At)
      continue;
    // A word of ours needs no side, unless it fits both.
    std::string What = outline(Doc, Origin.Head);
    bool IsClear =
        Doc.constructor(Origin.Head).Kind != ConstructorKind::Plain &&
        (!Other.Head || outline(Doc, Other.Head) != What);
    Error.What.Notes.push_back(
        {"the " + (IsClear ? What : Side + What) + " comes from here",
         Origin.At});
  }
}

/// Adds \p Words to the note that has the same place, if there is one.
void noteAt(Span At, const std::string &Words, TypeError &Error) {
  std::vector<Note> &Notes = Error.What.Notes;
  auto Same = find_if(Notes, [&](const Note &Each) { return Each.At == At; });
  if (Same != Notes.end())
    Same->Message += "; " + Words;
  else if (At != Error.What.At)
    Notes.push_back({Words, At});
  else
    // After a quoted place, "this" would seem to mean that one.
    Notes.insert(find_if(Notes, [](const Note &Each) { return Each.At; }),
                 {Words, Span()});
}

/// Sorts the candidates, and gives the error the likeliest.
void rank(std::vector<Candidate> &Candidates, TypeError &Error) {
  double Total = 0;
  for (Candidate &Each : Candidates)
    Total += Each.Likelihood = std::exp(score(Each));
  for (Candidate &Each : Candidates)
    Each.Likelihood /= Total;
  stable_sort(Candidates, [](const Candidate &A, const Candidate &B) {
    return A.Likelihood > B.Likelihood;
  });
  for (const Candidate &Each :
       ArrayRef<Candidate>(Candidates).take_front(MostSuspects))
    Error.Blame.push_back({Each.At, Each.Likelihood});
}

void noteLikeliest(ArrayRef<Candidate> Ranked, TypeError &Error) {
  if (Ranked.empty())
    return;
  ArrayRef<Candidate> Likely = Ranked.take_front(MostSuspects);
  const Candidate *Advised = find_if(
      Likely, [](const Candidate &Each) { return Each.IsAdviceTelling; });
  Advised = Advised == Likely.end() ? &Ranked.front() : Advised;
  auto [Words, At] = Advised->Advice;
  if (!Words.empty())
    noteAt(At, Words, Error);
  bool SaysWhere = !Words.empty() && (Advised == &Ranked.front() ||
                                      At.contains(Ranked.front().At));
  // A long stretch around the error points at nothing in particular.
  constexpr uint32_t LongStretch = 80;
  Span Likeliest = Ranked.front().At;
  bool IsVague =
      Likeliest.contains(Error.What.At) && Likeliest.size() > LongStretch;
  if (!SaysWhere && !IsVague && Likeliest != Error.What.At)
    noteAt(Likeliest, "the mistake is most likely here", Error);
}

/// Returns the indices of the later errors that are the same mistake.
SmallVector<uint32_t> explainError(TrialRunner &Trials, TypeError &Error) {
  if (isUnconditional(Error)) {
    Error.Slice = {Error.What.At};
    return {};
  }
  std::optional<TrialScope> Part =
      Trials.isExhausted() ? std::nullopt : Trials.scopeOfError();
  std::optional<Slice> Minimal = Part ? findSlice(Trials, *Part) : std::nullopt;
  if (!Minimal)
    return {};
  Error.Slice = Minimal->Spans;
  if (Error.Slice.empty())
    Error.Slice = {Error.What.At};
  std::vector<Candidate> Candidates =
      describeCandidates(Trials, *Part, *Minimal);
  // A headline that shows no type leaves none to trace.
  const Document &Doc = Trials.document();
  if (!solver::hidesTypes(Doc, Error.Item))
    noteOrigins(Doc, *Minimal, Error);
  rank(Candidates, Error);
  // A front end that knows the cause has said it.
  if (!Doc.hints(Error.Item).Cause)
    noteLikeliest(Candidates, Error);
  return mendedTogether(Candidates);
}

void noteRepeats(TypeError &Error) {
  std::erase(Error.Repeats, Error.What.At);
  // Those in a place that a note has quoted need no other.
  auto Unseen = to_vector(make_filter_range(Error.Repeats, [&](Span At) {
    return none_of(Error.What.Notes,
                   [&](const Note &Each) { return Each.At.contains(At); });
  }));
  if (!Unseen.empty())
    Error.What.Notes.push_back(
        {Unseen.size() == 1 ? "the same mistake shows here too"
                            : "the same mistake shows here, and in " +
                                  counted(Unseen.size() - 1, "more place"),
         Unseen.front()});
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

/// Errors past the limit may be part of one before it, and may move up.
void findErrorsPastTheLimit(solver::Machine &M, Result &Solved) {
  constexpr uint32_t MostErrors = 5000;
  uint32_t Limit = M.context().Options.ErrorLimit;
  if (!Solved.HasMoreErrors || Solved.Errors.size() != Limit ||
      Limit >= MostErrors)
    return;
  solver::ScopedRollback Run(M.context().Undo);
  Expected<Result> More = solver::findErrors(M, MostErrors);
  if (!More)
    return consumeError(More.takeError());
  Solved.Errors = std::move(More->Errors);
  Solved.HasMoreErrors = More->HasMoreErrors;
}

void explainAll(solver::Machine &M, Result &Solved, uint64_t MostSteps) {
  const Document &Doc = M.context().Doc;
  findErrorsPastTheLimit(M, Solved);
  std::vector<TypeError> Found = std::exchange(Solved.Errors, {});
  TrialRunner Trials(M, Found, MostSteps);
  std::vector<bool> IsRepeat(Found.size());
  // By cause, the error that reports it.
  DenseMap<NameId, size_t> Causes;
  for (uint32_t I = 0; I < Found.size(); ++I) {
    NameId Cause = Found[I].Item ? Doc.hints(Found[I].Item).Cause : NameId();
    if (IsRepeat[I])
      continue;
    if (auto Earlier = Causes.find(Cause); Cause && Earlier != Causes.end()) {
      if (Found[I].What.At)
        Solved.Errors[Earlier->second].Repeats.push_back(Found[I].What.At);
      continue;
    }
    if (uint32_t Limit = M.context().Options.ErrorLimit;
        Limit != 0 && Solved.Errors.size() == Limit) {
      Solved.HasMoreErrors = true;
      continue;
    }
    Causes[Cause] = Solved.Errors.size();
    TypeError &Error = Solved.Errors.emplace_back(Found[I]);
    if (!Error.Item || !Error.What.At)
      continue;
    Trials.focus(I);
    for (uint32_t Later : explainError(Trials, Error))
      if (!IsRepeat[Later]) {
        IsRepeat[Later] = true;
        if (Found[Later].What.At)
          Error.Repeats.push_back(Found[Later].What.At);
      }
    Error.IsUnexplained = Error.Slice.empty() && Trials.isExhausted();
    if (Error.Blame.empty() && !Error.Slice.empty())
      Error.Blame = {{Error.What.At, 1}};
  }
  for_each(Solved.Errors, noteRepeats);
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
