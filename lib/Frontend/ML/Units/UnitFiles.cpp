//===- UnitFiles.cpp - The files of a project, parsed once ----------------===//

#include "Frontend/ML/Units/UnitFiles.h"

#include "Frontend/ML/Syntax/Parser.h"
#include "Support/LimitReached.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

using namespace llvm;

namespace prenex::ml {

namespace fs = sys::fs;

/// What \p Failure, an InputError, says.
static Diagnostic diagnosticOf(Error Failure) {
  Diagnostic What;
  handleAllErrors(std::move(Failure),
                  [&](const InputError &Input) { What = Input.diagnostic(); });
  return What;
}

ParsedFile::ParsedFile(Source Text, Form Is, const Limits &Limit)
    : File(std::move(Text)), IsInterface(Is != Form::Implementation),
      IsInLibrary(Is == Form::Library) {
  GrowingStack Stack;
  Builder Naming;
  frontend::Reporter Report(File, Limit, Naming, Stack);
  Vocabulary Words(Naming);
  Parser Reader(Report, Words, Nodes,
                IsInterface ? Parser::FileKind::Signature
                            : Parser::FileKind::Program);
  while (SyntaxId Item =
             IsInLibrary ? Reader.nextItemInOutline() : Reader.nextItem())
    Items.push_back(Item);
  if (Error Failure = Report.takeError()) {
    Refusal = diagnosticOf(std::move(Failure));
    Items.clear();
  }

  Nodes.detach(Naming);
  if (IsInterface)
    Whole = Outline(Nodes, Items);
  DenseSet<NameId> Seen;
  for (SyntaxId Node : IdRange(SyntaxId(0), SyntaxId(Nodes.size()))) {
    HasExpressions |=
        Nodes.kind(Node) == Kind::Values || Nodes.kind(Node) == Kind::Evaluate;
    if (Nodes.kind(Node) == Kind::Signature && IsInterface && !Refusal)
      Signatures.try_emplace(Node, Nodes, Nodes.children(Node));
    if (IsInLibrary ||
        (Nodes.kind(Node) != Kind::Path && Nodes.kind(Node) != Kind::Variable))
      continue;
    SyntaxId Head =
        Nodes[Node].ChildCount ? Nodes.children(Node).front() : Node;
    if (StringRef Text = Nodes.text(Head); !Text.empty() && Text[0] >= 'A' &&
                                           Text[0] <= 'Z' &&
                                           Seen.insert(Nodes.name(Head)).second)
      Heads.push_back(Text);
  }
}

static std::string capitalized(StringRef Stem) {
  std::string Name = Stem.str();
  if (!Name.empty())
    Name[0] = toUpper(Name[0]);
  return Name;
}

std::string moduleNameOf(StringRef Path) {
  return capitalized(sys::path::stem(Path));
}

const UnitFiles::Folder &UnitFiles::folder(StringRef Path) {
  std::lock_guard Guard(Lock);
  const Folder *&Known = FoldersByPath[Path];
  if (Known)
    return *Known;
  SmallString<128> Real;
  if (fs::real_path(Path.empty() ? "." : Path, Real))
    Real = Path;
  auto [Position, IsNew] = FoldersByRealPath.try_emplace(Real);
  Folder &Listed = Position->second;
  Known = &Listed;
  if (!IsNew)
    return Listed;

  std::string Prefix = Path.empty() || Path == "." ? ""
                       : Path.back() == '/'        ? Path.str()
                                                   : Path.str() + "/";
  auto Add = [&](StringRef Name) {
    StringRef Suffix = Name.substr(Name.rfind('.'));
    auto Field = Suffix == ".mli"                       ? &Entry::Interface
                 : Suffix == ".ml"                      ? &Entry::Implementation
                 : Suffix == ".mll" || Suffix == ".mly" ? &Entry::Grammar
                                                        : nullptr;
    if (!Field)
      return;
    Entry &Files = Listed.Entries[capitalized(Name.drop_back(Suffix.size()))];
    Files.In = &Listed;
    // Of `list.ml` and `List.ml`, the first counts, in whatever order they
    // come.
    if (std::string Shown = (Prefix + Name).str(); Shown > Files.*Field)
      Files.*Field = std::move(Shown);
  };
  // LLVM's iterator makes a path of each entry, and most are no sources.
  if (DIR *Listing = ::opendir(Real.c_str())) {
    while (const dirent *Next = ::readdir(Listing))
      Add(Next->d_name);
    ::closedir(Listing);
  }
  for (StringRef File : Overlays.keys())
    if (sys::path::parent_path(File) == Real)
      Add(sys::path::filename(File));
  if (auto Stdlib = Listed.Entries.find("Stdlib");
      Stdlib != Listed.Entries.end() && !Stdlib->second.Interface.empty())
    for (const EmbeddedFile &Each : libraryFiles())
      Listed.Entries.erase(Each.Name);
  return Listed;
}

const UnitFiles::Entry *UnitFiles::find(StringRef Name,
                                        ArrayRef<const Folder *> First) {
  const Entry *Grammar = nullptr;
  auto IsVisible = [&](const Entry &Found) {
    Grammar = Grammar ? Grammar : &Found;
    return !Found.visible().empty();
  };
  for (const Folder *Own : First)
    if (auto Found = Own->Entries.find(Name);
        Found != Own->Entries.end() && IsVisible(Found->second))
      return &Found->second;

  bool IsOfLibrary = findLibraryFile(Name);
  Index &Others = IsOfLibrary ? OfLibraryNames : OfOtherNames;
  std::call_once(Others.Once, [&] {
    for (const std::string &Path : Paths)
      if (!IsOfLibrary || !fs::exists(Path + "/stdlib.mli"))
        for (const auto &Each : folder(Path).Entries)
          Others.Entries[Each.getKey()].push_back(&Each.getValue());
  });
  if (auto Found = Others.Entries.find(Name); Found != Others.Entries.end())
    for (const Entry *Each : Found->second)
      if (IsVisible(*Each))
        return Each;
  return Grammar;
}

ArrayRef<const UnitFiles::Entry *> UnitFiles::mentionedBy(const Entry &From,
                                                          const Folder *Main) {
  std::unique_lock Guard(Lock);
  if (auto Known = Mentioned.find({&From, Main}); Known != Mentioned.end())
    return Known->second;
  Guard.unlock();
  std::vector<const Entry *> Units;
  for (StringRef Name : parse(From.visible()).Heads)
    if (const Entry *Named = find(Name, {From.In, Main});
        Named && !Named->visible().empty())
      Units.push_back(Named);
  Guard.lock();
  return Mentioned.try_emplace({&From, Main}, std::move(Units)).first->second;
}

const ParsedFile &
UnitFiles::parseOnce(StringRef Name,
                     function_ref<void(std::optional<ParsedFile> &)> Parse) {
  std::unique_lock Guard(Lock);
  Parsing &Slot = Parsed[Name];
  Guard.unlock();
  std::lock_guard Waiting(Slot.Lock);
  if (!Slot.Result)
    Parse(Slot.Result);
  return *Slot.Result;
}

Expected<std::string> UnitFiles::contentsOf(const std::string &Path) const {
  auto Fail = [](const Twine &Why) {
    return createStringError(inconvertibleErrorCode(), Why);
  };
  auto TooLarge = [&] {
    return Fail(limitReached("the file is larger than", LargestFileBytes >> 20,
                             "MiB", "--max-size"));
  };
  if (auto Overlaid = Overlays.find(Path); Overlaid != Overlays.end()) {
    if (Overlaid->second.size() > LargestFileBytes)
      return TooLarge();
    return Overlaid->second.str();
  }
  // Opening or reading a pipe or a device might never end.
  int Descriptor =
      ::open(Path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
  if (Descriptor < 0)
    return Fail("cannot read it: " + std::generic_category().message(errno));
  auto Closing = make_scope_exit([&] { ::close(Descriptor); });
  fs::file_status About;
  if (fs::status(Descriptor, About) || !fs::is_regular_file(About))
    return Fail("cannot read it: it is not a regular file");
  if (About.getSize() > LargestFileBytes)
    return TooLarge();
  // A volatile file is read, where a mapped one that shrinks would be a crash.
  auto Read = MemoryBuffer::getOpenFile(Descriptor, Path, About.getSize(),
                                        /*RequiresNullTerminator=*/true,
                                        /*IsVolatile=*/true);
  if (!Read)
    return Fail("cannot read it: " + Read.getError().message());
  return (*Read)->getBuffer().str();
}

const ParsedFile &UnitFiles::parse(const std::string &Path) {
  return parseOnce(Path, [&](std::optional<ParsedFile> &Result) {
    Source Decoded = cantFail(decodeSource(Path, ""));
    auto Refuse = [&](std::string Why) {
      Result.emplace(Decoded.Name, Diagnostic{std::move(Why)});
    };
    Expected<std::string> Bytes = contentsOf(Path);
    if (!Bytes)
      return Refuse(toString(Bytes.takeError()));
    if (Error Failure = adoptSource(Path, std::move(*Bytes)).moveInto(Decoded))
      return Refuse(diagnosticOf(std::move(Failure)).Message);
    Result.emplace(std::move(Decoded),
                   sys::path::extension(Path) == ".mli"
                       ? ParsedFile::Form::Interface
                       : ParsedFile::Form::Implementation,
                   Limit);
  });
}

const ParsedFile &UnitFiles::parse(const EmbeddedFile &File) {
  std::string Name = ("<prelude>/" + File.Name + ".mli").str();
  return parseOnce(Name, [&](std::optional<ParsedFile> &Result) {
    Result.emplace(Source{Name, std::string(File.Text)},
                   ParsedFile::Form::Library, Limits{.Work = UINT64_MAX});
  });
}

} // namespace prenex::ml
