//===- Languages.cpp - The front ends of constraint-lsp -------------------===//

#include "constraint-lsp/Languages.h"

#include "Frontend/ML/Units/UnitFiles.h"
#include "driver/Documents.h"
#include "prenex/IR/Serialization.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <set>

using namespace llvm;

namespace prenex::driver {
namespace {

/// The server's paths are real, and units are matched with buffers by path.
std::vector<std::string> realFolders(ArrayRef<std::string> Folders) {
  std::vector<std::string> Real;
  for (const std::string &Folder : Folders)
    if (SmallString<128> Path; !sys::fs::real_path(Folder, Path))
      Real.emplace_back(Path);
  return Real;
}

Source sourceOf(const lsp::Program &Given) {
  Source Program = cantFail(decodeSource(Given.Path, ""));
  Program.Text = Given.Text->text().str();
  // Blanks in the place of a byte-order mark keep the offsets.
  if (startsWith(*Program.Text, "\xEF\xBB\xBF"))
    Program.Text->replace(0, 3, 3, ' ');
  return Program;
}

/// The ML files in \p Folders, beside \p Path and beside any open buffer.
std::vector<std::string> unitsAround(StringRef Path, const lsp::OpenTexts &Open,
                                     ArrayRef<std::string> Included) {
  std::set<std::string> Folders(Included.begin(), Included.end()), Files;
  Folders.insert(sys::path::parent_path(Path).str());
  for (const auto &Buffer : Open) {
    Folders.insert(sys::path::parent_path(Buffer.first).str());
    Files.insert(Buffer.first);
  }
  for (const std::string &Folder : Folders) {
    std::error_code Failure;
    if (sys::path::is_absolute(Folder))
      for (sys::fs::directory_iterator Next(Folder, Failure), End;
           !Failure && Next != End; Next.increment(Failure))
        Files.insert(Next->path());
  }
  std::vector<std::string> Units;
  copy_if(Files, std::back_inserter(Units), [](StringRef File) {
    return sys::path::extension(File) == ".ml" ||
           sys::path::extension(File) == ".mli";
  });
  return Units;
}

void printTime(const Tool &Running, const Stopwatch &Watch) {
  Running.printTime(Watch, Tool::diagnostics());
  Tool::diagnostics().flush();
}

} // namespace

lsp::Language builtInLanguages(Tool &Running, const Generating &Generator) {
  std::vector<std::string> Included = realFolders(Generator.includedFolders());
  auto Generate =
      [&Running, &Generator,
       Included](const lsp::Program &Given,
                 lsp::Byproducts &Besides) -> Expected<lsp::SharedDocument> {
    Stopwatch Watch;
    Source Program = sourceOf(Given);
    Besides.SourceName = Program.Name;
    // A project does not see changes, so each version has its own.
    ml::Project Units(Included, Running.limits(), Running.largestInput());
    for (const auto &[Path, Text] : Given.Open)
      Units.files().overlay(Path, Text->text());
    bool IsML = Generator.languageOf(Given.Path) == Language::ML;
    Expected<Document> Doc = Generator.generateAny(
        Program, sys::path::is_absolute(Given.Path) ? &Units : nullptr,
        IsML ? &Besides.Map.emplace() : nullptr);
    Watch.lap("generate");
    printTime(Running, Watch);
    if (!Doc)
      return Doc.takeError();
    return std::make_shared<const Document>(std::move(*Doc));
  };
  return {Generate, [Included](StringRef Path, const lsp::OpenTexts &Open) {
            return unitsAround(Path, Open, Included);
          }};
}

lsp::Language commandLanguage(Tool &Running, lsp::Command Run,
                              std::vector<std::string> Imports,
                              SolveOptions Solving) {
  return {[&Running, Run = std::move(Run), Imports = std::move(Imports),
           Solving = std::move(Solving)](
              const lsp::Program &Given,
              lsp::Byproducts &Besides) -> Expected<lsp::SharedDocument> {
    Stopwatch Watch;
    Expected<std::string> Bytes = lsp::runCommand(Run, Given, Besides);
    Watch.lap("generate");
    printTime(Running, Watch);
    if (!Bytes)
      return Bytes.takeError();
    if (Imports.empty()) {
      Expected<Document> Doc =
          readDocument(*Bytes, {.Limit = Running.limits()});
      if (!Doc)
        return lsp::malformedOutput(Run, Doc.takeError());
      return std::make_shared<const Document>(std::move(*Doc));
    }
    // The session owns the document, and its next one would change that.
    auto Earlier = std::make_shared<Session>(Solving);
    for (const std::string &Interface : Imports)
      if (Error Failure = importFile(Running, Interface, *Earlier))
        return Failure;
    if (Error Failure = Earlier->read(*Bytes))
      return lsp::malformedOutput(Run, std::move(Failure));
    return lsp::SharedDocument(Earlier, &Earlier->document());
  }};
}

} // namespace prenex::driver
