//===- ML.cpp - The ML front end ------------------------------------------===//

#include "prenex/Frontend/ML.h"

#include "Frontend/ML/Constraints/Generator.h"
#include "Frontend/ML/Prelude/Prelude.h"

using namespace llvm;

namespace prenex::ml {

Expected<Document> generate(const Source &Program, const Options &Given) {
  Environment Env(Given.Limit);
  EmbeddedPrelude Prelude(Env, Given.StandardLibrary);
  for (const Source &Signatures : Given.Preludes)
    if (Error Failure = readPrelude(Env, Signatures))
      return Failure;

  // One item at a time, so that the tree stays small.
  frontend::Reporter Report(Program, Given.Limit, Env.B, Env.Stack);
  Tree Nodes;
  Parser Items(Report, Env.Words, Nodes, Parser::FileKind::Program);
  Generator Constraints(Env, Report, Nodes);
  for (; SyntaxId Item = Items.nextItem(); Nodes.clear())
    Constraints.topLevelItem(Item);
  return Report.finish(Env.B);
}

} // namespace prenex::ml
