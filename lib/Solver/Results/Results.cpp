//===- Results.cpp - A result as text and as JSON -------------------------===//

#include "Solver/Results/SolutionWriter.h"
#include "Support/Text.h"

using namespace llvm;

namespace prenex {
namespace {

void nameMembers(JSONEncoder &Out, const TypedName &Typed) {
  if (!Typed.Name.empty())
    stringField(Out, "name", Typed.Name);
  stringField(Out, "type", Typed.Type);
  spanField(Out, Typed.At);
}

void namesField(JSONEncoder &Out, StringRef Key, ArrayRef<TypedName> Names) {
  objectsField(Out, Key, Names,
               [&](const TypedName &Each) { nameMembers(Out, Each); });
}

/// Writes the members that only a solution gives to the error of this index.
using ErrorExtension = function_ref<void(size_t)>;

void errorMembers(JSONEncoder &Out, const TypeError &Error) {
  stringField(Out, "kind", Error.Kind);
  stringField(Out, "message", Error.What.Message);
  Out.key("at");
  Error.What.At ? spanValue(Out, Error.What.At) : Out.null();
  if (!Error.Found.empty()) {
    stringField(Out, "found", Error.Found);
    stringField(Out, "expected", Error.Expected);
  }
  notesField(Out, Error.What.Notes);
  arrayField(Out, "slice", Error.Slice, [&](Span At) { spanValue(Out, At); });
  if (!Error.Repeats.empty())
    arrayField(Out, "repeats", Error.Repeats,
               [&](Span At) { spanValue(Out, At); });
  objectsField(Out, "blame", Error.Blame, [&](const Suspect &Each) {
    spanField(Out, Each.At);
    Out.key("percent");
    Out.number(static_cast<uint64_t>(100 * Each.Share));
  });
}

void resultMembers(JSONEncoder &Out, const Result &Solved, StringRef File,
                   ErrorExtension Extend = nullptr) {
  Out.Offsets = Solved.Offsets.get();
  if (!File.empty())
    stringField(Out, "file", File);
  stringField(Out, "status", Solved.isSatisfiable() ? "ok" : "error");
  namesField(Out, "free", Solved.Free);
  namesField(Out, "bindings", Solved.Bindings);
  if (!Solved.Waiting.empty())
    arrayField(Out, "where", Solved.Waiting,
               [&](StringRef Text) { Out.string(Text); });
  if (!Solved.Holes.empty())
    namesField(Out, "holes", Solved.Holes);
  objectsField(Out, "errors", Solved.Errors, [&](const TypeError &Error) {
    errorMembers(Out, Error);
    if (Extend)
      Extend(&Error - Solved.Errors.data());
  });
  if (!Solved.SourceNames.empty())
    arrayField(Out, "sources", Solved.SourceNames,
               [&](StringRef Name) { Out.string(Name); });
  if (Solved.HasMoreErrors) {
    Out.key("truncated");
    Out.boolean(true);
  }
  if (!Solved.Diagnostics.empty())
    stringField(Out, "diagnostics", Solved.Diagnostics);
  if (Solved.TypeAt) {
    Out.key("type_at");
    Out.beginObject();
    nameMembers(Out, *Solved.TypeAt);
    Out.endObject();
  }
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
  for (const TypedName &Hole : Solved.Holes)
    OS << "hole " << (Hole.Name.empty() ? "_" : printable(Hole.Name)) << " : "
       << printable(Hole.Type) << '\n';
}

void printResultJSON(const Result &Solved, raw_ostream &OS, StringRef File) {
  JSONEncoder Out(OS, /*Pretty=*/false);
  Out.beginObject();
  resultMembers(Out, Solved, File);
  Out.endObject();
  Out.finish();
}

void printResultJSON(const Result &Solved, const Document &Doc,
                     const Solution &Full, raw_ostream &OS, StringRef File) {
  JSONEncoder Out(OS, /*Pretty=*/false);
  Out.beginObject();
  resultMembers(Out, Solved, File, [&](size_t Index) {
    solver::writeSolvedError(Out, Doc, Solved.Errors[Index].Item,
                             Full.errors()[Index]);
  });
  Out.key("solution");
  solver::writeSolution(Out, Doc, Full);
  Out.endObject();
  Out.finish();
}

} // namespace prenex
