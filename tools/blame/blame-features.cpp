//===- blame-features.cpp - What fit.py learns from -----------------------===//
//
// Reads ML programs, one to a line in hexadecimal. For each it writes a line
// with the candidates of its first error: [{"at": [start, end], "features":
// {...}}].
//
//===----------------------------------------------------------------------===//

#include "Explain/Blame/Features.h"
#include "prenex/Explain/Explain.h"
#include "prenex/Frontend/ML.h"

#include "llvm/ADT/StringExtras.h"

#include <iostream>
#include <nlohmann/json.hpp>

using namespace llvm;
using namespace prenex;
using namespace prenex::blame;

static Expected<std::vector<Candidate>>
candidatesOf(const std::string &Program) {
  Expected<Document> Doc = ml::generate({"program", Program});
  if (!Doc)
    return Doc.takeError();
  SolveOptions Options;
  Expected<Result> Solved = solve(*Doc, Options);
  if (!Solved)
    return Solved.takeError();
  if (Solved->isSatisfiable())
    return std::vector<Candidate>();

  const TypeError &First = Solved->Errors.front();
  solver::Machine M(*Doc, Options);
  TrialRunner Trials(M, DefaultExplainSteps);
  if (std::optional<TrialScope> Part = Trials.scopeOf(First))
    if (std::optional<Slice> Minimal = findSlice(Trials, *Part))
      return describeCandidates(Trials, First, *Part, *Minimal);
  return std::vector<Candidate>();
}

int main() {
  for (std::string Line; std::getline(std::cin, Line);) {
    std::vector<Candidate> Candidates;
    logAllUnhandledErrors(candidatesOf(fromHex(Line)).moveInto(Candidates),
                          errs());
    nlohmann::json Described = nlohmann::json::array();
    for (const Candidate &Each : Candidates)
      Described.push_back(
          {{"at", {Each.At.Begin, Each.At.End}},
           {"features", std::map(Each.Features.begin(), Each.Features.end())}});
    std::cout << Described << '\n';
  }
}
