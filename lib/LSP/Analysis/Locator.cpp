//===- Locator.cpp - From a front end's spans to an editor's --------------===//

#include "LSP/Analysis/Locator.h"

#include "LSP/Protocol/Uri.h"
#include "Support/Text.h"

using namespace llvm;

namespace prenex::lsp {

Locator::Locator(std::string OwnPath, std::shared_ptr<const TextFile> Text,
                 ArrayRef<Source> Sources, uint32_t Own)
    : Path(std::move(OwnPath)), Buffer(std::move(Text)), Sources(Sources),
      Own(Own) {
  if (Own >= Sources.size())
    return;
  const Source &File = Sources[Own];
  if (File.Text && File.Text->size() != Buffer->size())
    Rewritten.emplace(*File.Text, Buffer->units());
  else if (!File.Text && File.Offsets != OffsetUnit::Bytes)
    Units.emplace(
        Source{"", Buffer->text().str(), Encoding::UTF8, File.Offsets});
}

Span Locator::toBuffer(Span At) const {
  if (!At || At.SourceIndex != Own)
    return {};
  At.SourceIndex = 0;
  if (Rewritten)
    return {Buffer->offsetOf(Rewritten->positionOf(At.Begin)),
            Buffer->offsetOf(Rewritten->positionOf(At.End))};
  if (Units)
    At = Units->toBytes(At);
  return {std::min(At.Begin, Buffer->size()), std::min(At.End, Buffer->size())};
}

Span Locator::fromBuffer(uint32_t Offset) const {
  if (Rewritten)
    Offset = Rewritten->offsetOf(Buffer->positionOf(Offset));
  else if (Units)
    Offset = Units->toUnits({Offset, Offset}).Begin;
  return {Offset, Offset + 1, Own};
}

const Source *Locator::otherSourceOf(Span At) const {
  return At && At.SourceIndex != Own && At.SourceIndex < Sources.size()
             ? &Sources[At.SourceIndex]
             : nullptr;
}

std::optional<Location> Locator::locate(Span At) const {
  if (Span InBuffer = toBuffer(At))
    return Location{Path, Buffer->rangeOf(InBuffer)};
  const Source *Other = otherSourceOf(At);
  return Other ? locate(*Other, At) : std::nullopt;
}

std::optional<Location> Locator::locate(const Source &Other, Span At) const {
  // A name such as <prelude>/List.mli is that of no file.
  if (!Other.Text || Other.Name.empty() || startsWith(Other.Name, "<"))
    return std::nullopt;
  return Location{canonicalPath(Other.Name),
                  TextFile(*Other.Text, Buffer->units()).rangeOf(At)};
}

} // namespace prenex::lsp
