//===- Documents.cpp - A document as a tool's input -----------------------===//

#include "driver/Documents.h"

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

/// Gives the bytes and the name of a file to \p Read.
Error withFile(Tool &Running, StringRef Path, Stopwatch &Watch,
               function_ref<Error(StringRef, StringRef)> Read) {
  auto File = readInput<detail::Table<char>>(Running, Path);
  if (!File)
    return File.takeError();
  Watch.lap("read");
  Error Failure = Read(File->bytes(), File->Name);
  Watch.lap("parse");
  return Failure ? explainForeignFile(Running, *File, std::move(Failure))
                 : Error::success();
}

} // namespace

Expected<Document> loadDocument(Tool &Running, StringRef Path,
                                Stopwatch &Watch) {
  std::optional<Document> Doc;
  auto Check = [](const Document &Read) {
    return Domains::standard().check(Read);
  };
  if (Error Failure =
          withFile(Running, Path, Watch, [&](StringRef Bytes, StringRef Name) {
            return readDocument(Bytes, {Name.str(), Running.limits(), Check})
                .moveInto(Doc);
          }))
    return Failure;
  Watch.count("items", Doc->items().size());
  return std::move(*Doc);
}

Error loadDocument(Tool &Running, StringRef Path, Session &Imports,
                   Stopwatch &Watch) {
  Watch.lap("import");
  Error Failure =
      withFile(Running, Path, Watch, [&](StringRef Bytes, StringRef Name) {
        return Imports.read(Bytes, Name);
      });
  Watch.count("items", Imports.document().ownItems().size());
  return Failure;
}

Error importFile(Tool &Running, StringRef Path, Session &Into) {
  Stopwatch Unread;
  return withFile(Running, Path, Unread, [&](StringRef Bytes, StringRef Name) {
    return Into.import(Bytes, Name);
  });
}

} // namespace prenex::driver
