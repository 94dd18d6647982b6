//===- blame-features.cpp - What fit.py learns from -----------------------===//
//
// Without arguments, it reads ML programs, one to a line in hexadecimal. With
// `FOLDERS FILE...`, where FOLDERS is a list as in $PATH, it makes edits of
// each unit that is well-typed, and keeps those that are not.
//
// For each program it writes one line, with the candidates of its first error:
//   {"candidates": [{"at": [start, end], "features": {...}}]}
// An edit also has its "kind", and the span that it has "written".
//
//===----------------------------------------------------------------------===//

#include "Edits.h"
#include "Explain/Blame/Candidates.h"
#include "prenex/Explain/Explain.h"
#include "prenex/Frontend/ML.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MemoryBuffer.h"

#include <iostream>
#include <nlohmann/json.hpp>

using namespace llvm;
using namespace prenex;
using namespace prenex::blame;

/// Null if \p Program is well-typed, and a string if it gets no verdict.
static nlohmann::json candidatesOf(const Source &Program,
                                   const ml::Options &Given) {
  SolveOptions Options{.ErrorLimit = 0};
  Expected<Document> Doc = ml::generate(Program, Given);
  Expected<Result> Solved = Doc ? solve(*Doc, Options) : Doc.takeError();
  if (!Solved)
    return toString(Solved.takeError());
  if (Solved->isSatisfiable())
    return nullptr;

  nlohmann::json Described = nlohmann::json::array();
  auto Add = [&](const Candidate &Each) {
    Span At = Each.At.SourceIndex == 0 ? Each.At : Span();
    Described.push_back(
        {{"at", {At.Begin, At.End}},
         {"features", std::map(Each.Features.begin(), Each.Features.end())}});
  };
  const TypeError &First = Solved->Errors.front();
  solver::Machine M(*Doc, Options);
  TrialRunner Trials(M, Solved->Errors, DefaultExplainSteps);
  if (isUnconditional(First) || !First.Item)
    Add({First.What.At});
  else if (std::optional<TrialScope> Part = Trials.scopeOfError())
    if (std::optional<Slice> Minimal = findSlice(Trials, *Part))
      for_each(describeCandidates(Trials, *Part, *Minimal), Add);
  return Described;
}

static void describeEdits(const Source &Unit, const ml::Options &Given,
                          std::mt19937 &Dice) {
  constexpr size_t BytesForEachEdit = 120, MostEdits = 80;
  if (!candidatesOf(Unit, Given).is_null())
    return;
  for (const Edit &Slip : chooseEdits(
           Unit, std::min(Unit.Text->size() / BytesForEachEdit, MostEdits),
           Dice)) {
    Source Edited = Unit;
    Edited.Text->replace(Slip.Replaced.Begin, Slip.Replaced.size(), Slip.By);
    if (nlohmann::json Candidates = candidatesOf(Edited, Given);
        Candidates.is_array())
      std::cout << nlohmann::json{{"kind", Slip.Kind.str()},
                                  {"written",
                                   {Slip.Replaced.Begin,
                                    Slip.Replaced.Begin + Slip.By.size()}},
                                  {"candidates", Candidates}}
                << '\n';
  }
}

int main(int Count, char **Arguments) {
  if (Count == 1) {
    for (std::string Line; std::getline(std::cin, Line);) {
      nlohmann::json Candidates = candidatesOf({"program", fromHex(Line)}, {});
      std::cout << nlohmann::json{{"candidates", Candidates.is_array()
                                                     ? Candidates
                                                     : nlohmann::json::array()}}
                << '\n';
    }
    return 0;
  }
  std::vector<std::string> Folders;
  for (StringRef Folder : split(Arguments[1], ':'))
    Folders.push_back(Folder.str());
  ml::Project Units(Folders);
  // A fixed seed makes the fit repeatable.
  std::mt19937 Dice(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
  ExitOnError OrExit;
  for (StringRef Path : ArrayRef<char *>(Arguments, Count).drop_front(2)) {
    auto Bytes = OrExit(errorOrToExpected(MemoryBuffer::getFile(Path)));
    describeEdits(OrExit(decodeSource(Path, Bytes->getBuffer())),
                  {.Units = &Units}, Dice);
  }
}
