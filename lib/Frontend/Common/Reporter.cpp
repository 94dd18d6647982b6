//===- Reporter.cpp - Why a program gets no document ----------------------===//

#include "Frontend/Common/Reporter.h"

#include "Support/LimitReached.h"

using namespace llvm;

namespace prenex::frontend {

uint32_t Reporter::addFile(const Source &Other) {
  Others.emplace_back(&Other, 0);
  return FirstUncited + Others.size() - 1;
}

Span Reporter::cite(Span At) {
  if (At.SourceIndex < FirstUncited)
    return At;
  auto &[Other, Index] = Others[At.SourceIndex - FirstUncited];
  if (Index == 0) {
    Cited.push_back(Other);
    Index = Cited.size();
  }
  return {At.Begin, At.End, Index};
}

Diagnostic Reporter::cite(Diagnostic What) {
  What.At = cite(What.At);
  for (Note &Remark : What.Notes)
    Remark.At = cite(Remark.At);
  return What;
}

void Reporter::refuse(Diagnostic Why) {
  if (!Refusal)
    Refusal = cite(std::move(Why));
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

/// What has been built counts too. It is measured more often as the limit
/// nears.
void Reporter::audit(Span At) {
  constexpr uint64_t BytesPerStep = 8, LongestPause = 64;
  uint64_t Spent = Work + Built.bytes() / BytesPerStep;
  if (Spent <= Limit.Work)
    NextAudit = Work + std::min(LongestPause, (Limit.Work - Spent) / 1024);
  else if (!Refusal)
    refuse({limitReached("making the constraint takes more than", Limit.Work,
                         "steps", "--max-work"),
            At});
}

void Reporter::tooDeep(Span At) { refuse({nestedTooDeeply(Limit.Depth), At}); }

Error Reporter::takeError() {
  if (!Refusal)
    return Error::success();
  std::vector<Source> Sources{File};
  for (const Source *Other : Cited)
    Sources.push_back(*Other);
  return make_error<InputError>(*std::exchange(Refusal, std::nullopt),
                                std::move(Sources));
}

Expected<Document> Reporter::finish(Builder &B) {
  if (hasRefused())
    return takeError();
  B.addSource(File);
  for (const Source *Other : Cited)
    B.addSource(*Other);
  return B.finish();
}

} // namespace prenex::frontend
