//===- Reporter.cpp - Why a program gets no document ----------------------===//

#include "Frontend/Common/Reporter.h"

#include "Support/LimitReached.h"

using namespace llvm;

namespace prenex::frontend {

void Reporter::refuse(Diagnostic Why) {
  if (!Refusal)
    Refusal = std::move(Why);
}

void Reporter::syntaxError(Span At, const Twine &Cause,
                           std::vector<Note> Notes) {
  if (!Refusal)
    refuse({("syntax error: " + Cause).str(), At, std::move(Notes)});
}

void Reporter::unsupported(Span At, const Twine &Construct) {
  if (!Refusal)
    refuse({("unsupported: " + Construct).str(), At});
}

void Reporter::tooMuchWork(Span At) {
  if (!Refusal)
    refuse({limitReached("making the constraint takes more than", Limit.Work,
                         "steps", "--max-work"),
            At});
}

void Reporter::tooDeep(Span At) { refuse({nestedTooDeeply(Limit.Depth), At}); }

Error Reporter::takeError() {
  return Refusal ? inputError(*std::exchange(Refusal, std::nullopt), File)
                 : Error::success();
}

Expected<Document> Reporter::finish(Builder &B) {
  if (hasRefused())
    return takeError();
  B.addSource(File);
  return B.finish();
}

} // namespace prenex::frontend
