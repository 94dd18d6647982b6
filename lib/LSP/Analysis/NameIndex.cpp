//===- NameIndex.cpp - Where names are defined and used -------------------===//

#include "LSP/Analysis/NameIndex.h"

#include "IR/Document/Items.h"

#include "llvm/ADT/BitVector.h"

using namespace llvm;

namespace prenex::lsp {

NameIndex::NameIndex(const Generated &From)
    : Doc(*From.Doc), Places(From.Places), Text(Places.buffer().text()),
      Bindings(Doc.bindingCount()) {
  placeBindings();
  if (From.Map)
    addMapped(*From.Map);
  else
    addDocumentDefinitions();
  for (BindingId Bound : IdRange(BindingId(0), BindingId(Bindings.size())))
    if (Span Name = nameOf(Bound))
      Occurrences.emplace_back(occurrenceOf(Bound, Name)).IsDefinition = true;
  addDocumentUses();

  // Of those with one span, the first says what it names. One of the others may
  // know its binding.
  stable_sort(Occurrences, [](const Occurrence &A, const Occurrence &B) {
    return A.At < B.At;
  });
  size_t Kept = 0;
  for (const Occurrence &Each : Occurrences)
    if (Kept == 0 || Occurrences[Kept - 1].At != Each.At)
      Occurrences[Kept++] = Each;
    else if (!Occurrences[Kept - 1].Bound)
      Occurrences[Kept - 1].Bound = Each.Bound;
  Occurrences.resize(Kept);

  stable_sort(Definitions, [](const Definition &A, const Definition &B) {
    return std::tuple(A.Whole.Begin, B.Whole.End, A.Name) <
           std::tuple(B.Whole.Begin, A.Whole.End, B.Name);
  });
}

/// A front end may give a binding the span of its whole definition, and may
/// bind names of its own making, which are nowhere in the text.
void NameIndex::placeBindings() {
  for (BindingId Bound : IdRange(BindingId(0), BindingId(Bindings.size()))) {
    const Binding &Named = Doc.binding(Bound);
    ItemId Binder = Doc.binder(Bound);
    auto &[At, Name] = Bindings[Bound.index()];
    At = Named.At ? Named.At : Doc.span(Binder);
    Span InBuffer = Places.toBuffer(At);
    if (!InBuffer)
      continue;
    Name = findName(Text, InBuffer, Doc.text(Named.Name));
    if (!Name && (Named.At || Doc.kind(Binder) == ItemKind::Def))
      Name = InBuffer;
    // The names of one `let` may have only its span.
    if (!Named.At && bindingsOf(Doc, Binder).size() > 1)
      At = {};
  }
}

NameIndex::Occurrence NameIndex::occurrenceOf(BindingId Bound, Span At) const {
  auto [Whole, Name] = Bindings[Bound.index()];
  if (const Source *Other = Places.otherSourceOf(Whole))
    return {At,   {Other->Name, Whole.Begin, Whole.End}, false, Bound, Whole,
            Other};
  if (!Name)
    return {At, {"", Bound.index()}, false, Bound};
  Span Key = Whole ? Places.toBuffer(Whole) : Name;
  return {At, {Places.path(), Key.Begin, Key.End}, false, Bound, Name};
}

/// A name that is followed by a colon is taken to be annotated.
void NameIndex::addDocumentDefinitions() {
  BitVector IsListed(Bindings.size());
  for (BindingId Bound : Doc.outermostBindings())
    IsListed.set(Bound.index());
  for (BindingId Bound : IdRange(BindingId(0), BindingId(Bindings.size()))) {
    Span Name = nameOf(Bound);
    ItemId Binder = Doc.binder(Bound);
    if (!Name || Name.size() == 0 || Doc.kind(Binder) != ItemKind::Let)
      continue;
    Span At = Places.toBuffer(Bindings[Bound.index()].At),
         Whole = Places.toBuffer(Doc.span(Binder));
    if (!Whole.contains(Name))
      Whole = At ? At : Name;
    Definitions.push_back(
        {{Definition::Value, At, Name, Whole, !IsListed[Bound.index()],
          Text.drop_front(Name.End).ltrim().take_front() == ":"},
         Bound});
  }
}

void NameIndex::addMapped(const SourceMap &Map) {
  auto SourceOf = [&](Span At) {
    return At.SourceIndex == 0 ? nullptr : &Map.Files[At.SourceIndex - 1];
  };
  auto KeyOf = [&](Span At) {
    return DefinitionKey{SourceOf(At) ? SourceOf(At)->Name : Places.path(),
                         At.Begin, At.End};
  };
  // A recursive name has a `def` too, but its scheme is that of the `let`.
  DenseMap<std::pair<uint32_t, uint32_t>, BindingId> LetsByPlace;
  for (BindingId Bound : IdRange(BindingId(0), BindingId(Bindings.size())))
    if (Span At = Places.toBuffer(Doc.binding(Bound).At);
        At && Doc.kind(Doc.binder(Bound)) == ItemKind::Let)
      LetsByPlace.try_emplace({At.Begin, At.End}, Bound);

  for (const SourceMap::Definition &Each : Map.Definitions) {
    BindingId Bound;
    if (Each.Is == Definition::Value) {
      Bound = LetsByPlace.lookup({Each.At.Begin, Each.At.End});
      Occurrences.push_back(
          {Each.Name, KeyOf(Each.At), true, Bound, Each.Name});
    }
    if (Bound)
      Bindings[Bound.index()].Name = Each.Name;
    Definitions.push_back({Each, Bound});
  }
  for (auto [At, Defined, Name] : Map.Uses)
    Occurrences.push_back(
        {At, KeyOf(Defined), false, {}, Name, SourceOf(Name)});
  for (auto [Defined, Declared] : Map.Matches)
    Matches.push_back({KeyOf(Defined), KeyOf(Declared)});
}

void NameIndex::addDocumentUses() {
  for (ItemId Item : Doc.ownItems()) {
    if (Doc.kind(Item) != ItemKind::Instantiation)
      continue;
    BindingId Target = Doc.instantiation(Item).Target;
    Span At = Places.toBuffer(Doc.span(Item));
    if (!Target || !At)
      continue;
    // An `inst` may stand for more than a name, as for a whole annotated term.
    StringRef Written = Text.slice(At.Begin, At.End).trim("() ");
    bool IsMadeUp =
        !nameOf(Target) && Places.toBuffer(Bindings[Target.index()].At);
    if (!IsMadeUp && (Written == Doc.text(Doc.binding(Target).Name) ||
                      Written.find_first_of(" \t\r\n") == StringRef::npos))
      Occurrences.push_back(occurrenceOf(Target, At));
  }
}

const NameIndex::Occurrence *NameIndex::at(uint32_t Offset) const {
  const Occurrence *Best = nullptr;
  for (const Occurrence &Each : Occurrences) {
    if (Each.At.Begin > Offset)
      break;
    if (Offset < Each.At.End && (!Best || Each.At.size() < Best->At.size()))
      Best = &Each;
  }
  return Best;
}

bool NameIndex::isShared(const Occurrence &Named) const {
  return Named.DefinedIn || any_of(Definitions, [&](const Definition &Each) {
           return !Each.IsLocal && Each.Name == Named.Defined;
         });
}

} // namespace prenex::lsp
