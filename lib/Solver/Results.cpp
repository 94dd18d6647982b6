//===- Results.cpp - A result as text and as JSON -------------------------===//

#include "Support/JSONOutput.h"
#include "Support/Text.h"
#include "prenex/Solver/Solver.h"

#include <cmath>

using namespace llvm;

namespace prenex {
namespace {

void writeNames(json::OStream &J, StringRef Key, ArrayRef<TypedName> Names) {
  arrayOfObjects(J, Key, Names, [&](const TypedName &Each) {
    J.attribute("name", StringRef(Each.Name));
    J.attribute("type", StringRef(Each.Type));
    spanAttribute(J, Each.At);
  });
}

void writeError(json::OStream &J, const TypeError &Error) {
  J.attribute("kind", Error.Kind);
  J.attribute("message", Error.What.Message);
  if (Error.What.At)
    spanAttribute(J, Error.What.At);
  else
    J.attribute("at", nullptr);
  if (!Error.Found.empty()) {
    J.attribute("found", Error.Found);
    J.attribute("expected", Error.Expected);
  }
  arrayOfObjects(J, "notes", Error.What.Notes, [&](const Note &Remark) {
    J.attribute("message", Remark.Message);
    spanAttribute(J, Remark.At);
  });
  J.attributeArray("slice", [&] {
    for (Span At : Error.Slice)
      spanValue(J, At);
  });
  arrayOfObjects(J, "blame", Error.Blame, [&](const Suspect &Each) {
    spanAttribute(J, Each.At);
    J.attribute("percent", static_cast<int64_t>(std::floor(100 * Each.Share)));
  });
}

} // namespace

void printResult(const Result &Solved, raw_ostream &OS) {
  for (const TypedName &Free : Solved.Free)
    OS << printable(Free.Name) << " = " << printable(Free.Type) << '\n';
  for (const TypedName &Bound : Solved.Bindings)
    OS << "val " << printable(Bound.Name) << " : " << printable(Bound.Type)
       << '\n';
  for (const std::string &Predicate : Solved.Waiting)
    OS << "where " << printable(Predicate) << '\n';
}

void printResultJSON(const Result &Solved, raw_ostream &OS,
                     function_ref<void(json::OStream &)> MoreMembers) {
  json::OStream J(OS);
  J.object([&] {
    J.attribute("status", Solved.isSatisfiable() ? "ok" : "error");
    writeNames(J, "free", Solved.Free);
    writeNames(J, "bindings", Solved.Bindings);
    if (!Solved.Waiting.empty())
      J.attribute("where", json::Array(Solved.Waiting));
    arrayOfObjects(J, "errors", Solved.Errors,
                   [&](const TypeError &Error) { writeError(J, Error); });
    if (Solved.HasMoreErrors)
      J.attribute("truncated", true);
    if (MoreMembers)
      MoreMembers(J);
  });
  OS << '\n';
}

} // namespace prenex
