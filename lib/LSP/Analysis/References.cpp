//===- References.cpp - The uses of a name, in all files ------------------===//

#include "LSP/Analysis/References.h"

#include "LSP/Analysis/Revision.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"

#include <deque>

using namespace llvm;

namespace prenex::lsp {
namespace {

/// That of its buffer, or else of the file. Null if there is none.
std::shared_ptr<const TextFile> currentText(const std::string &Path,
                                            const Language &Of,
                                            const Program &Asking) {
  if (auto Open = Asking.Open.find(Path); Open != Asking.Open.end())
    return Open->second;
  sys::fs::file_status About;
  if (sys::fs::status(Path, About) || !sys::fs::is_regular_file(About) ||
      About.getSize() > Of.LargestFileBytes)
    return nullptr;
  auto Bytes = MemoryBuffer::getFile(Path, /*IsText=*/false,
                                     /*RequiresNullTerminator=*/true,
                                     /*IsVolatile=*/true);
  if (!Bytes)
    return nullptr;
  Expected<Source> Decoded = decodeSource(Path, (*Bytes)->getBuffer());
  if (!Decoded) {
    consumeError(Decoded.takeError());
    return nullptr;
  }
  return std::make_shared<TextFile>(std::move(*Decoded->Text),
                                    Asking.Text->units());
}

struct Neighbour {
  explicit Neighbour(std::shared_ptr<const Generated> Made)
      : From(std::move(Made)), Names(*From) {}

  std::shared_ptr<const Generated> From;
  NameIndex Names;
};

/// Those whose text has \p Name in it.
std::deque<Neighbour> indexNeighbours(const Language &Of, const Program &Given,
                                      StringRef Name) {
  std::deque<Neighbour> Others;
  for (const std::string &Path : Of.Neighbours(Given.Path, Given.Open)) {
    if (Path == Given.Path || Given.Cancelled)
      continue;
    std::shared_ptr<const TextFile> Text = currentText(Path, Of, Given);
    if (Text && Text->text().contains(Name))
      if (auto Made =
              generate(Of, {Path, Text, Given.Open, Given.Cancelled}).Good)
        Others.emplace_back(std::move(Made));
  }
  return Others;
}

} // namespace

std::vector<Location> findReferences(const Language &Of, const Program &Given,
                                     const Index &Own, Position Cursor,
                                     bool IncludesDeclaration) {
  const NameIndex::Occurrence *Named = Own.nameAt(*Given.Text, Cursor);
  if (!Named)
    return {};
  const TextFile &Then = Own.generated().Places.buffer();
  std::deque<Neighbour> Others;
  if (Of.Neighbours && Own.generated().Map && Own.names().isShared(*Named)) {
    StringRef Defining =
        Named->DefinedIn ? StringRef(*Named->DefinedIn->Text) : Then.text();
    Others = indexNeighbours(
        Of, Given,
        Defining.slice(Named->Defined.Begin, Named->Defined.End).trim("() "));
  }

  // Only one step: two values that match one signature are not the same.
  SmallVector<DefinitionKey> Keys{Named->Of};
  auto AddMatches = [&](const NameIndex &Names) {
    for (auto [Defined, Declared] : Names.matches())
      if (Defined == Named->Of || Declared == Named->Of)
        Keys.push_back(Defined == Named->Of ? Declared : Defined);
  };
  AddMatches(Own.names());
  for (const Neighbour &Other : Others)
    AddMatches(Other.Names);

  std::vector<Location> Found;
  auto AddOccurrences = [&](const NameIndex &Names, const Locator &Places,
                            const TextFile &Now) {
    Revision Since(Places.buffer(), Now);
    for (const NameIndex::Occurrence &Each : Names.occurrences())
      if ((IncludesDeclaration || !Each.IsDefinition) &&
          is_contained(Keys, Each.Of))
        if (std::optional<Range> At = Since.newRangeOf(Each.At))
          Found.push_back({Places.path(), *At});
  };
  AddOccurrences(Own.names(), Own.generated().Places, *Given.Text);
  for (const auto &[From, Names] : Others)
    AddOccurrences(Names, From->Places, From->Places.buffer());
  if (IncludesDeclaration)
    if (std::optional<Location> Defined = Own.definition(*Given.Text, *Named))
      Found.push_back(*Defined);
  sort(Found);
  Found.erase(std::unique(Found.begin(), Found.end()), Found.end());
  return Found;
}

} // namespace prenex::lsp
