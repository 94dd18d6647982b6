//===- Session.cpp - Documents that continue one another ------------------===//

#include "prenex/Solver/Session.h"

#include "IR/Read/Chain.h"
#include "Solver/Results/ReadOff.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {

/// The last document stays in the tables, and the machine before its items,
/// until the next one comes: so it can be solved again, for blame or for a
/// solution. Only then is it kept or dropped.
class Session::State {
public:
  explicit State(SolveOptions Given)
      : Options(std::move(Given)), M(Documents.document(), Options) {
    M.passOver();
  }

  Error read(StringRef Bytes, StringRef Name, bool MustEnd);
  Expected<Result> solve(StringRef Bytes, StringRef Name);
  Error import(StringRef Bytes, StringRef Name);
  void discard() {
    if (Last == Stage::Accepted && !ImportName)
      Last = Stage::Refused;
  }

  SolveOptions Options;
  Chain Documents;
  Machine M;

private:
  enum class Stage : uint8_t { Absent, Read, Refused, Accepted };

  void endLastDocument();

  Stage Last = Stage::Absent;
  /// Of the last document: its name if it is an import, and the names that its
  /// result has given.
  std::optional<std::string> ImportName;
  WeakNames LastNames;
  WeakNames Names;
  StringSet<> Imported;
};

void Session::State::endLastDocument() {
  Stage Ended = std::exchange(Last, Stage::Absent);
  Context &C = M.context();
  if (Ended == Stage::Accepted) {
    C.Undo.commit();
    M.passOver();
    Documents.keep(std::exchange(ImportName, std::nullopt));
    // What only the end of the document made is gone.
    for (auto [Node, Number] : LastNames.Numbers)
      if (Node.index() < C.Graph.size())
        Names.Numbers[C.Graph.find(Node)] = Number;
    Names.Count = LastNames.Count;
  } else if (Ended != Stage::Absent) {
    if (Ended == Stage::Refused)
      C.Undo.rollback();
    Documents.retract();
  }
  if (Ended >= Stage::Refused && M.predicates())
    M.predicates()->endDocument(Ended == Stage::Accepted);
}

static std::optional<Flaw> findEndlessForall(const Document &Doc) {
  for (ItemId Item = Doc.ownItems().front(); Item != Doc.ownItems().limit();
       Item = Doc.after(Item))
    if (Doc.kind(Item) == ItemKind::Forall)
      return Flaw{Doc.path(Item) + "/forall",
                  "later documents continue this block, so the scope of this "
                  "\"forall\" would never end; put it in a block of its own"};
  return std::nullopt;
}

Error Session::State::read(StringRef Bytes, StringRef Name, bool MustEnd) {
  endLastDocument();
  Error Failure = Documents.append(
      Bytes, {Name.str(), Options.Limit, [&](const Document &Doc) {
                std::optional<Flaw> What = Options.Predicates.check(Doc);
                return What || !MustEnd ? What : findEndlessForall(Doc);
              }});
  Last = Failure ? Stage::Absent : Stage::Read;
  return Failure;
}

Expected<Result> Session::State::solve(StringRef Bytes, StringRef Name) {
  if (Error Failure = read(Bytes, Name, /*MustEnd=*/true))
    return Failure;
  Context &C = M.context();
  M.prepareForOwnItems();
  // A later document may have an error that shows them.
  C.Named.keep();
  C.Undo.snapshot();
  M.beginOwnItems();
  ScopedRollback Run(C.Undo);
  ResultNames Given(C.Graph, &Names);
  Expected<Result> Solved = solveOwnItems(M, Given);
  Last = Solved && Solved->isSatisfiable() ? Stage::Accepted : Stage::Refused;
  LastNames = std::move(Given.weak());
  return Solved;
}

Error Session::State::import(StringRef Bytes, StringRef Name) {
  if (Imported.contains(Bytes)) {
    endLastDocument();
    return Error::success();
  }
  Expected<Result> Solved = solve(Bytes, Name);
  if (!Solved)
    return Solved.takeError();
  if (Solved->isSatisfiable()) {
    Imported.insert(Bytes);
    ImportName = Name.str();
    // Nothing of it is shown, so it names no variable.
    LastNames = {WeakNames().Numbers, Names.Count};
    return Error::success();
  }
  Diagnostic Why = Solved->Errors.front().What;
  Why.Message = "this cannot be imported: " + Why.Message;
  std::vector<Source> Sources = Documents.document().sources();
  if (Sources.empty() || !Why.At)
    Sources = {Source{Name.str(), std::nullopt}};
  return inputError(std::move(Why), Sources);
}

Session::Session(SolveOptions Options)
    : Own(std::make_unique<State>(std::move(Options))) {}
Session::Session(Session &&) noexcept = default;
Session &Session::operator=(Session &&) noexcept = default;
Session::~Session() = default;

Error Session::import(StringRef Bytes, StringRef Name) {
  return Own->import(Bytes, Name);
}

Expected<Result> Session::solve(StringRef Bytes, StringRef Name) {
  return Own->solve(Bytes, Name);
}

Expected<Result> Session::solve(const Document &Doc) {
  std::string Bytes;
  raw_string_ostream OS(Bytes);
  writeDocument(Doc, OS, Serialization::CBOR);
  return solve(Bytes);
}

void Session::discard() { Own->discard(); }

Error Session::read(StringRef Bytes, StringRef Name) {
  return Own->read(Bytes, Name, /*MustEnd=*/false);
}

const Document &Session::document() const { return Own->Documents.document(); }
const SolveOptions &Session::options() const { return Own->Options; }
Machine &Session::machine() { return Own->M; }

} // namespace prenex
