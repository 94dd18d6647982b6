//===- Generating.cpp - From a file to its document -----------------------===//

#include "driver/Generating.h"

#include "IR/Read/Sniff.h"
#include "driver/Files.h"
#include "prenex/Frontend/Affine.h"
#include "prenex/Frontend/Lambda.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace prenex::driver {

Generating::Generating(Tool &Running)
    : Running(Running),
      Chosen("lang", ours(),
             cl::desc("The language (by default, that of the suffix, else ml)"),
             cl::values(clEnumValN(Language::ML, "ml", "OCaml (.ml, .mli)"),
                        clEnumValN(Language::Lambda, "lambda",
                                   "The lambda calculus of the papers (.lam)"),
                        clEnumValN(Language::Affine, "affine",
                                   "The affine calculus (.aff)"))),
      Open("open", ours(),
           cl::desc("Give types to the free identifiers of a lambda program")),
      PreludePaths("prelude", ours(), cl::value_desc("FILE"),
                   cl::desc("Add the ML signatures in this file (repeatable)")),
      NoPrelude(
          "no-prelude", ours(),
          cl::desc("Leave out the signatures of OCaml's standard library")),
      Included("I", cl::Prefix, ours(), cl::value_desc("DIR"),
               cl::desc("Find the modules of other files here (repeatable)")),
      MaxWork("max-work", ours(), cl::init(Limits().Work), cl::value_desc("N"),
              cl::desc("Give up making the constraint after this many steps "
                       "(100000000)")) {}

Error Generating::prepare(std::vector<std::string> Folders) {
  Running.limits().Work = MaxWork;
  for (const std::string &Folder : Included) {
    if (!sys::fs::is_directory(Folder))
      return fileError(Folder, "-I takes a folder, and this is none");
    Folders.push_back(Folder);
  }
  if (!Folders.empty())
    Units.emplace(std::move(Folders), Running.limits(), Running.largestInput());
  ForML = {!NoPrelude,
           {},
           Running.limits(),
           Units ? &*Units : nullptr,
           /*LooksBeside=*/true};
  Stopwatch Unused;
  for (const std::string &Path : PreludePaths)
    if (Error Failure =
            read(Path, Unused).moveInto(ForML.Preludes.emplace_back()))
      return Failure;
  return Error::success();
}

Language Generating::languageOf(StringRef Path) const {
  if (Chosen.getNumOccurrences() > 0)
    return Chosen;
  StringRef Suffix = sys::path::extension(Path);
  return Suffix.equals_insensitive(".lam")   ? Language::Lambda
         : Suffix.equals_insensitive(".aff") ? Language::Affine
                                             : Language::ML;
}

Expected<Source> Generating::read(StringRef Path, Stopwatch &Watch) const {
  Input<std::string> File(Running, Path);
  if (Error Unread = File.finish())
    return Unread;
  bool IsCBOR =
      startsAsCBOR(File.bytes()) && File.bytes().contains("prenex-constraints");
  Expected<Source> Decoded = adoptSource(File.Name, std::move(File.Contents));
  Watch.lap("read");
  if (Decoded && (IsCBOR || (startsAsJSONObject(*Decoded->Text) &&
                             namesOurFormat(*Decoded->Text))))
    return fileError(File.Name, "this is a constraint document, not a program",
                     "to solve it, run: constraint-solve " +
                         (Path == "-" ? "FILE" : Path.str()));
  return Decoded;
}

bool Generating::isConfigured() const {
  return Chosen.getNumOccurrences() || MaxWork.getNumOccurrences() || Open ||
         NoPrelude || !PreludePaths.empty() || !Included.empty();
}

Expected<Document> Generating::generate(const Source &Program,
                                        const ml::Options &Given) const {
  Language Of = languageOf(Program.Name);
  if (Of == Language::Lambda)
    return lambda::generate(Program, {Open, Running.limits(), Given.Following});
  if (Of == Language::Affine)
    return affine::generate(Program, {Running.limits(), Given.Following});
  return ml::generate(Program, Given);
}

Expected<Document> Generating::generateAny(const Source &Program,
                                           const ml::Project *Within,
                                           SourceMap *Map) const {
  ml::Options Given = ForML;
  Given.Units = Within;
  Given.Map = Map;
  return generate(Program, Given);
}

Expected<Document>
Generating::run(const Source &Program, Stopwatch &Watch, Follower *Following,
                function_ref<void(ml::Options &)> Adjust) const {
  Language Of = languageOf(Program.Name);
  if (Open && Of != Language::Lambda)
    return fileError(Program.Name, "--open applies only to lambda programs");
  if ((NoPrelude || !PreludePaths.empty()) && Of != Language::ML)
    return fileError(Program.Name,
                     "--prelude and --no-prelude apply only to ML programs");
  if (!Included.empty() && Of != Language::ML)
    return fileError(Program.Name, "-I applies only to ML programs");
  ml::Options Given = ForML;
  Given.Following = Following;
  Given.ParsesAhead = HasSpareCore && isLong(Program);
  if (Adjust)
    Adjust(Given);
  Expected<Document> Doc = generate(Program, Given);
  Watch.lap("generate");
  if (Doc) {
    Watch.count("items", Doc->items().size() + Doc->tables().DroppedItems);
  } else if (isBinary(*Program.Text)) {
    consumeError(Doc.takeError());
    return fileError(Program.Name, "this is a binary file, not a program");
  }
  return Doc;
}

} // namespace prenex::driver
