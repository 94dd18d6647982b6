//===- Documents.cpp - A document as a tool's input -----------------------===//

#include "driver/Documents.h"

#include "IR/Read/Reader.h"
#include "IR/Read/Sniff.h"
#include "driver/Files.h"
#include "prenex/IR/Serialization.h"
#include "prenex/Solver/Domain.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::driver {
namespace {

/// For a file that does not even start as a document, that is the better thing
/// to say than what is wrong with its first character; but not for a document
/// that its front end has printed something else in front of.
Error explainForeignFile(const Tool &Running,
                         const Input<detail::Table<char>> &File,
                         Error Failure) {
  if (startsAsCBOR(File.bytes()) || namesOurFormat(File.bytes()))
    return Failure;
  Expected<Source> Decoded =
      decodeSource(File.Name, File.bytes().take_front(4096));
  if (!Decoded) {
    consumeError(Decoded.takeError());
    return Failure;
  }
  StringRef Text = StringRef(*Decoded->Text).ltrim();
  StringRef Inside = Text.ltrim("{[ \t\r\n");
  bool MayBeJSON = Inside.empty() || Text.front() == '[' ||
                   (Text.front() == '{' && !isAlpha(Inside.front()));
  if (MayBeJSON)
    return Failure;
  consumeError(std::move(Failure));
  if (isBinary(Text))
    return fileError(File.Name,
                     "this is a binary file, not a constraint document");
  std::string Program = File.Name == "<stdin>" ? "FILE" : File.Name;
  return fileError(File.Name,
                   "this is not a constraint document, which is a JSON object",
                   "if it is a program, run: constraint-gen " + Program +
                       " | " + Running.Name);
}

using DocumentFile = Input<detail::Table<char>>;

/// Gives the bytes and the name of a file to \p Read.
Error withFile(Tool &Running, StringRef Path,
               function_ref<Error(StringRef, StringRef)> Read) {
  DocumentFile File(Running, Path);
  if (Error Unread = File.finish())
    return Unread;
  Error Failure = Read(File.bytes(), File.Name);
  return Failure ? explainForeignFile(Running, File, std::move(Failure))
                 : Error::success();
}

} // namespace

Expected<Document> loadDocument(Tool &Running, StringRef Path, Stopwatch &Watch,
                                Follower *Following) {
  std::optional<Document> Doc;
  auto Check = [](const Document &Read) {
    return Domains::standard().check(Read);
  };
  DocumentFile File(Running, Path);
  Error Failure = readArriving(
                      File.Contents, [&] { return File.readMore(); },
                      {File.Name, Running.limits(), Check}, Following)
                      .moveInto(Doc);
  if (Error Unread = File.finish()) {
    consumeError(std::move(Failure));
    return Unread;
  }
  if (Failure)
    return explainForeignFile(Running, File, std::move(Failure));
  Watch.lap("read");
  Watch.count("items", Doc->items().size());
  return std::move(*Doc);
}

Error loadDocument(Tool &Running, StringRef Path, Session &Imports,
                   Stopwatch &Watch) {
  Watch.lap("import");
  Error Failure = withFile(Running, Path, [&](StringRef Bytes, StringRef Name) {
    return Imports.read(Bytes, Name);
  });
  Watch.lap("read");
  Watch.count("items", Imports.document().ownItems().size());
  return Failure;
}

Error importFile(Tool &Running, StringRef Path, Session &Into) {
  return withFile(Running, Path, [&](StringRef Bytes, StringRef Name) {
    return Into.import(Bytes, Name);
  });
}

} // namespace prenex::driver
