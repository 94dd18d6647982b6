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

} // namespace

Expected<Document> loadDocument(Tool &Running, StringRef Path,
                                Stopwatch &Watch) {
  auto File = readInput<detail::Table<char>>(Running, Path);
  if (!File)
    return File.takeError();
  Watch.lap("read");
  Expected<Document> Doc = readDocument(
      File->bytes(), {File->Name, Running.limits(), [](const Document &Read) {
                        return Domains::standard().check(Read);
                      }});
  Watch.lap("parse");
  if (!Doc)
    return explainForeignFile(Running, *File, Doc.takeError());
  Watch.count("items", Doc->items().size());
  return Doc;
}

} // namespace prenex::driver
