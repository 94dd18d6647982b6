//===- blame-features.cpp - What fit.py learns from -----------------------===//
//
// Reads ML programs, one JSON string to a line. For each it writes a line with
// the candidates of its first error: [{"at": [start, end], "features": {...}}].
//
//===----------------------------------------------------------------------===//

#include "Explain/Blame/Features.h"
#include "Support/JSONOutput.h"
#include "prenex/Explain/Explain.h"
#include "prenex/Frontend/ML.h"

#include <iostream>

using namespace llvm;
using namespace prenex;
using namespace prenex::blame;

static Expected<std::vector<Candidate>> candidatesOf(StringRef Line) {
  Expected<std::string> Program = json::parse<std::string>(Line);
  if (!Program)
    return Program.takeError();
  Expected<Document> Doc = ml::generate({"program", *Program});
  if (!Doc)
    return Doc.takeError();
  SolveOptions Options;
  Expected<Result> Solved = solve(*Doc, Options);
  if (!Solved)
    return Solved.takeError();
  if (Solved->isSatisfiable())
    return std::vector<Candidate>();

  const TypeError &First = Solved->Errors.front();
  Laboratory Lab(*Doc, Options, DefaultExplainSteps);
  if (std::optional<Scope> Part = Lab.scopeOf(First))
    if (std::optional<Slice> Minimal = findSlice(Lab, *Part))
      return describeCandidates(Lab, First, *Part, *Minimal);
  return std::vector<Candidate>();
}

int main() {
  for (std::string Line; std::getline(std::cin, Line); outs() << '\n') {
    std::vector<Candidate> Candidates;
    logAllUnhandledErrors(candidatesOf(Line).moveInto(Candidates), errs());
    json::OStream J(outs());
    J.array([&] {
      for (const Candidate &Each : Candidates)
        J.object([&] {
          spanAttribute(J, Each.At);
          J.attributeObject("features", [&] {
            for (const auto &Feature : Each.Features)
              J.attribute(Feature.first, Feature.second);
          });
        });
    });
  }
}
