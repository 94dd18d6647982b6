//===- Index.cpp - The answers about one document -------------------------===//

#include "LSP/Analysis/Index.h"

#include "Explain/Views/TypeIndex.h"
#include "LSP/Analysis/Revision.h"
#include "Support/Text.h"

using namespace llvm;

namespace prenex::lsp {
namespace {

/// For where a type has to share a line.
std::string shortened(StringRef Type) {
  constexpr size_t MostCharacters = 80;
  StringRef Rest = Type;
  for (size_t Count = 0; Count < MostCharacters && !Rest.empty(); ++Count)
    takeCharacter(Rest);
  return printable(Type.drop_back(Rest.size())) + (Rest.empty() ? "" : "...");
}

SymbolKind symbolKindOf(SourceMap::Definition::Form Is) {
  switch (Is) {
  case SourceMap::Definition::Value:
    return SymbolKind::Variable;
  case SourceMap::Definition::Module:
    return SymbolKind::Module;
  case SourceMap::Definition::Signature:
    return SymbolKind::Interface;
  case SourceMap::Definition::Type:
    return SymbolKind::Enum;
  case SourceMap::Definition::Constructor:
    return SymbolKind::EnumMember;
  case SourceMap::Definition::Field:
    return SymbolKind::Field;
  }
  llvm_unreachable("unknown form of definition");
}

} // namespace

Index::Index(std::shared_ptr<const Generated> Made, const SolveOptions &Options,
             const std::atomic<bool> &Cancelled)
    : From(std::move(Made)), Then(From->Places.buffer()), Names(*From),
      Types(std::make_unique<views::TypeIndex>(*From->Doc, Options)) {
  if (Cancelled)
    return;
  Types->run(&Cancelled);
  if (From->Map)
    for (auto [At, Type] : From->Map->Expressions)
      Types->add(At, Type);
}

Index::~Index() = default;

/// A name as the user has written it. The document's may have been made unique.
std::string Index::spelling(Span At, BindingId Bound) const {
  StringRef Written = Then.text().slice(At.Begin, At.End);
  if (Bound && (Written.trim().empty() || Written.contains('\n')))
    Written = From->Doc->text(From->Doc->binding(Bound).Name);
  return shortened(Written);
}

std::optional<Hover> Index::hover(const TextFile &Now, Position Cursor) {
  Revision Since(Then, Now);
  std::optional<uint32_t> Offset = Since.oldOffsetOf(Cursor);
  if (!Offset)
    return std::nullopt;
  auto Found = Types->at(From->Places.fromBuffer(*Offset));
  Span At = Found ? From->Places.toBuffer(Found->Typed.At) : Span();
  std::string Type = Found ? printable(Found->Typed.Type) : "";

  const NameIndex::Occurrence *Named = Names.at(*Offset);
  if (Named && !(At && At != Named->At && Named->At.contains(At))) {
    // Of a `let rec`, it is the `let` that has the scheme, and not the `def`.
    bool IsOwn = At == Named->At;
    BindingId Bound = IsOwn && Found->Bound ? Found->Bound : Named->Bound;
    std::optional<std::string> Scheme =
        Bound ? Types->schemeOf(Bound) : std::nullopt;
    if (!Scheme && !IsOwn)
      return std::nullopt;
    std::string Shown = Scheme ? printable(*Scheme) : Type;
    return Hover{spelling(Named->At, Bound) + " : " + Shown,
                 IsOwn && !Named->IsDefinition && Type != Shown ? Type : "",
                 Since.newRangeOf(Named->At)};
  }
  if (!At)
    return std::nullopt;
  if (Span Name = Found->Bound ? Names.nameOf(Found->Bound) : Span())
    Type.insert(0, spelling(Name, Found->Bound) + " : ");
  return Hover{Type, "", Since.newRangeOf(At)};
}

std::vector<Symbol> Index::symbols(const TextFile &Now) {
  // Clients parse JSON by recursion.
  constexpr size_t DeepestNesting = 32;
  Revision Since(Then, Now);
  std::vector<Symbol> Symbols;
  SmallVector<Span> Around;
  for (const NameIndex::Definition &Each : Names.definitions()) {
    std::optional<Range> Name =
        Each.IsLocal ? std::nullopt : Since.newRangeOf(Each.Name);
    if (!Name)
      continue;
    while (!Around.empty() &&
           (!Around.back().contains(Each.Whole) || Around.back() == Each.Whole))
      Around.pop_back();
    std::optional<Range> Whole = Since.newRangeOf(Each.Whole);
    std::optional<std::string> Type =
        Each.Bound ? Types->schemeOf(Each.Bound, /*Abridges=*/true)
                   : std::nullopt;
    Symbols.push_back(
        {spelling(Each.Name, Each.Bound), shortened(Type.value_or("")),
         Each.Bound && Types->isFunction(Each.Bound) ? SymbolKind::Function
                                                     : symbolKindOf(Each.Is),
         Whole.value_or(*Name), *Name, static_cast<uint32_t>(Around.size())});
    if (Whole && Around.size() < DeepestNesting)
      Around.push_back(Each.Whole);
  }
  return Symbols;
}

std::vector<Hint> Index::hints(const TextFile &Now, Range Within) {
  Revision Since(Then, Now);
  std::vector<Hint> Hints;
  for (const NameIndex::Definition &Each : Names.definitions()) {
    if (Each.IsAnnotated || !Each.Bound)
      continue;
    std::optional<Range> Name = Since.newRangeOf(Each.Name);
    if (!Name || Name->End < Within.Start || Within.End < Name->End)
      continue;
    if (auto Type = Types->schemeOf(Each.Bound, /*Abridges=*/true))
      Hints.push_back({Name->End, ": " + shortened(*Type)});
  }
  return Hints;
}

const NameIndex::Occurrence *Index::nameAt(const TextFile &Now,
                                           Position Cursor) const {
  std::optional<uint32_t> Offset = Revision(Then, Now).oldOffsetOf(Cursor);
  if (!Offset)
    return nullptr;
  const NameIndex::Occurrence *Named = Names.at(*Offset);
  return Named || *Offset == 0 ? Named : Names.at(*Offset - 1);
}

std::optional<Location>
Index::definition(const TextFile &Now,
                  const NameIndex::Occurrence &Named) const {
  if (Named.DefinedIn)
    return From->Places.locate(*Named.DefinedIn, Named.Defined);
  if (Named.Defined)
    if (std::optional<Range> At = Revision(Then, Now).newRangeOf(Named.Defined))
      return Location{From->Places.path(), *At};
  return std::nullopt;
}

} // namespace prenex::lsp
