//===- Command.cpp - A front end that is another program ------------------===//

#include "LSP/Analysis/Command.h"

#include "LSP/Analysis/Process.h"
#include "Support/LimitReached.h"
#include "Support/Text.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <cstdlib>
#include <cstring>

using namespace llvm;

namespace prenex::lsp {
namespace {

/// What is shown of standard error. The cause of a crash is at its end.
constexpr size_t MostShownLines = 20, LongestShownLine = 500;

Error commandError(const Command &Run, const Twine &What,
                   std::vector<Note> Notes = {}) {
  return inputError(
      {(quoted(Run.Words.front()) + " " + What).str(), {}, std::move(Notes)});
}

/// Makes \p Folder, which only this user can enter, and \p Copy in it.
std::error_code writeCopy(const Program &Given, SmallString<128> &Folder,
                          SmallString<128> &Copy) {
  SmallString<128> Model;
  sys::path::system_temp_directory(/*erasedOnReboot=*/true, Model);
  sys::path::append(Model, "constraint-lsp-XXXXXX");
  if (std::error_code Failure = sys::fs::make_absolute(Model))
    return Failure;
  std::string Made(Model);
  if (!::mkdtemp(Made.data()))
    return {errno, std::generic_category()};
  Folder = Copy = Made;
  StringRef Name = sys::path::filename(Given.Path);
  sys::path::append(Copy, Name.ltrim("./").empty() ? "buffer" : Name);
  std::error_code Failure;
  raw_fd_ostream OS(Copy, Failure, sys::fs::CD_CreateNew);
  if (Failure)
    return Failure;
  OS << Given.Text->text();
  OS.close();
  Failure = OS.error();
  OS.clear_error();
  return Failure;
}

/// Reads `FILE:LINE:COLUMN:` or `FILE:LINE:`, where FILE ends in \p Name, and
/// leaves the rest in \p Line. Without a column, the place is the whole line.
Span takePlace(StringRef &Line, StringRef Name, const TextFile &Characters) {
  size_t Start = Line.find((Name + ":").str());
  if (Start == StringRef::npos || (Start > 0 && Line[Start - 1] != '/'))
    return {};
  StringRef Rest = Line.drop_front(Start + Name.size() + 1);
  auto TakeNumber = [&](uint32_t &Number) {
    StringRef After = Rest;
    if (After.consumeInteger(10, Number) || !After.consume_front(":"))
      return false;
    Rest = After;
    Number -= Number > 0;
    return true;
  };
  uint32_t Row = 0, Column = 0;
  if (!TakeNumber(Row))
    return {};
  bool HasColumn = TakeNumber(Column);
  Line = Rest.ltrim();
  if (!Line.consume_front("error: "))
    Line.consume_front("note: ");
  return {
      Characters.offsetOf({Row, HasColumn ? Column : 0}),
      Characters.offsetOf(
          {Row, HasColumn && Column < UINT32_MAX ? Column + 1 : UINT32_MAX})};
}

/// Each line with a place, or if there is none, the last lines. In all of them
/// the user's file takes the place of \p Copy.
std::vector<Note> readComplaints(StringRef Errors, StringRef Copy,
                                 const Program &Given) {
  TextFile Characters(Given.Text->text().str(), OffsetUnit::Characters);
  std::vector<Note> Placed, Unplaced;
  for (StringRef Line : split(Errors, '\n')) {
    Span At = takePlace(Line, sys::path::filename(Copy), Characters);
    SmallVector<StringRef> Pieces;
    Line.rtrim().split(Pieces, Copy);
    std::string Text = join(Pieces, Given.Path).substr(0, LongestShownLine);
    if (At ? Placed.size() < MostShownLines : !Text.empty())
      (At ? Placed : Unplaced).push_back({std::move(Text), At});
  }
  return Placed.empty()
             ? ArrayRef<Note>(Unplaced).take_back(MostShownLines).vec()
             : Placed;
}

} // namespace

Expected<std::string> runCommand(const Command &Run, const Program &Given,
                                 Byproducts &Besides) {
  SmallString<128> Folder, Copy;
  auto Remove = make_scope_exit([&] {
    if (!Folder.empty())
      sys::fs::remove_directories(Folder);
  });
  if (std::error_code Failure = writeCopy(Given, Folder, Copy))
    return inputError(
        {"cannot write a temporary copy of this buffer: " + Failure.message()});
  Besides.SourceName = std::string(Copy);
  std::vector<std::string> Words = Run.Words;
  Words.push_back(Besides.SourceName);
  Finished Done =
      runProcess(std::move(Words), std::chrono::seconds(Run.TimeoutSeconds),
                 Run.LargestOutputBytes, Given.Cancelled);

  switch (Done.How) {
  case Finished::NotStarted:
    return commandError(Run, "cannot be started: " +
                                 std::generic_category().message(Done.Number));
  case Finished::Stopped:
    return commandError(Run,
                        limitReached("takes longer than", Run.TimeoutSeconds,
                                     "s", "--timeout"));
  case Finished::WroteTooMuch:
    return commandError(Run, limitReached("writes more than",
                                          Run.LargestOutputBytes >> 20, "MiB",
                                          "--max-size"));
  case Finished::Signalled:
    return commandError(Run, "was ended by signal " + Twine(Done.Number),
                        readComplaints(Done.Errors, Copy, Given));
  case Finished::Exited:
    break;
  }
  if (Done.Number == 0 && !Done.Output.empty())
    return std::move(Done.Output);
  std::vector<Note> Notes = readComplaints(Done.Errors, Copy, Given);
  if (Notes.empty() || !Notes.front().At || Notes.front().Message.empty())
    return commandError(
        Run, "gave no document, and exited with status " + Twine(Done.Number),
        std::move(Notes));
  return inputError({Notes.front().Message,
                     Notes.front().At,
                     {Notes.begin() + 1, Notes.end()}},
                    Source{Besides.SourceName, std::nullopt});
}

Error malformedOutput(const Command &Run, Error Why) {
  std::vector<Note> Notes;
  handleAllErrors(std::move(Why), [&](const InputError &Input) {
    Notes.push_back({Input.diagnostic().Message});
    for (const Note &Remark : Input.diagnostic().Notes)
      Notes.push_back({Remark.Message});
  });
  return commandError(Run, "wrote something that is not a constraint document",
                      std::move(Notes));
}

} // namespace prenex::lsp
