//===- Variants.cpp - The constraints of polymorphic variants -------------===//
//
// A variant is a row with a field for every tag, which is `absent`, `present`,
// `of` a type, or a variable while that is undecided.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Closing.h"
#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/MapVector.h"

using namespace llvm;

namespace prenex::ml {

// [[`A e : T]] = ∃X R. variant { A : of X | R } = T ∧ [[e : X]]
bool Generator::tag(SyntaxId Node, TypeId Expected, BoundList *Variables) {
  auto [Argument] = Nodes.parts<1>(Node);
  NameId Label = Nodes.name(Node);
  TypeId Type = Argument ? B.fresh() : TypeId(), Payload = Emit.payload(Type);
  ShapeId Known = known(Expected);
  if (Known && Types[Known].Is == Shape::Variant) {
    TypeTable::Row Tags = Types.rowOf(Known);
    Report.spend(Nodes.at(Node), Tags.Fields.size());
    ShapeId Declared = Tags[Label];
    // An annotation in the pattern gives the tag its type even if it may be
    // absent.
    if (Declared && Types[Declared].Is == Shape::Maybe && OpenAnnotations > 0)
      has(Node, Payload, Emit.write({Declared = Types.part(Declared, 1)}));
    if (Declared && Argument && Types[Declared].Is == Shape::Payload &&
        Types[Declared].Parts.Size == 1)
      know(Type, Types.part(Declared, 0));
  }
  if (Variables)
    matchTags(Node, {{Label, Payload}}, Expected);
  else
    has(Node, Emit.variant(B.field(Label, Payload, B.fresh())), Expected);
  return !Argument || part(Argument, Type, Variables);
}

// [[`A p : T]] = ∃F X R. variant { A : F | R } = T ∧ [[p : X]], and F ? of X if
// F is known. What else holds of F is left to finishTags().
void Generator::matchTags(SyntaxId P,
                          ArrayRef<std::pair<NameId, TypeId>> Payloads,
                          TypeId Expected) {
  Expected = share(Expected);
  size_t First = MatchedTags.size();
  SmallVector<std::pair<NameId, TypeId>> Flags;
  for (auto [Label, Payload] : Payloads) {
    MatchedTags.push_back({P, Label, Expected, B.fresh(), Payload});
    Flags.emplace_back(Label, MatchedTags.back().Flag);
  }
  has(P, Emit.variant(B.row(Flags, B.fresh())), Expected);
  for (const MatchedTag &Each : drop_begin(MatchedTags, First)) {
    B.beginCase(Each.Flag, Nodes.at(P));
    B.beginBranch(BranchKind::Else);
    Emit.maybe(Each.Flag, Each.Payload, origin(P));
    B.endBranch();
    B.beginBranch(BranchKind::Unknown);
    B.endBranch();
    B.endCase();
  }
}

// #t is as `A _ | `B | ..., for the tags of t.
void Generator::typePattern(SyntaxId P, TypeId Expected) {
  DeclId Named(Names.find(Space::Type, Nodes.children(P).front()).index());
  std::optional<TypeTable::Row> Tags =
      Named ? Names.exactRow(Types.generic(Named), Shape::Variant, Nodes.at(P))
            : std::nullopt;
  if (!Tags)
    return;
  Reachable.add(Named);
  TypeList Parameters = Emit.fresh(Types[Named].arity());
  SmallVector<std::pair<NameId, TypeId>> Payloads;
  for (auto [Label, Declared] : Tags->Fields)
    Payloads.emplace_back(Label, B.share(Emit.write({Declared}, Parameters)));
  matchTags(P, Payloads, Expected);
  if (OpenAliases > 0)
    InAlias[P].Tags = std::move(Payloads);
}

/// The x of `#t as x` has those tags, and may be used with any others.
TypeId Generator::rebuildTags(SyntaxId P) {
  TypeId Row = B.fresh();
  if (auto [Argument] = Nodes.parts<1>(P); Nodes.kind(P) == Kind::Tag)
    Row = B.field(Nodes.name(P),
                  Emit.payload(Argument ? rebuild(Argument) : TypeId()), Row);
  return Emit.variant(B.row(InAlias[P].Tags, Row));
}

// Where the match is open, its tags are present. Where it is closed, they may
// be, and all others that are still undecided are absent:
//
//     variant { A : F, B : G | R } = T ∧ F ? of X ∧ G ? present
//     ∧ undecided R = every absent
void Generator::boundTags(ArrayRef<SyntaxId> Patterns) {
  SmallVector<MatchedTag, 0> All = std::exchange(MatchedTags, {});
  DenseMap<SyntaxId, SmallVector<NameId>> Labels;
  for (const MatchedTag &Each : All)
    Labels[Each.Node].push_back(Each.Label);
  auto TagsOf = [&](SyntaxId P) { return Labels.lookup(P); };
  TagPlaces Places(Names, Patterns, TagsOf);

  ++OpenPatterns;
  std::map<uint32_t, MapVector<NameId, const MatchedTag *>> ByPlace;
  for (const MatchedTag &Each : All)
    if (const MatchedTag *&First =
            ByPlace[Places.placeOf(Each.Node)][Each.Label];
        First)
      has(Each.Node, Each.Payload, First->Payload);
    else
      First = &Each;
  for (const auto &[Place, Tags] : ByPlace) {
    bool IsClosed = Places.isClosed(Place);
    for (auto [Label, Each] : Tags)
      requireTag(*Each, IsClosed);
    if (!IsClosed)
      continue;
    SmallVector<std::pair<NameId, TypeId>> Flags;
    for (auto [Label, Each] : Tags)
      Flags.emplace_back(Label, Each->Flag);
    TypeId Others = B.fresh(), Row = B.row(Flags, Others);
    const MatchedTag &Last = *Tags.back().second;
    has(Last.Node, Emit.variant(Row), Last.Whole);
    B.undecided(Others, Emit.noTags(), origin(Last.Node));
  }
  --OpenPatterns;
}

void Generator::requireTag(const MatchedTag &Each, bool IsClosed) {
  Span At = Nodes.at(Each.Node);
  auto IsPresent = [&] {
    has(Each.Node, Emit.variant(B.field(Each.Label, Each.Payload, B.fresh())),
        Each.Whole);
  };
  B.beginCase(Each.Flag, At);
  B.beginBranch(Emit.absent());
  if (IsClosed) {
    // A case for an absent tag is an error only if the type has no choice left.
    TypeId Row = B.fresh(), Choices = B.fresh();
    B.eq(Emit.variant(Row), Each.Whole);
    B.undecided(Row, Choices, At);
    B.beginCase(Choices, At);
    B.beginBranch(BranchKind::Unknown);
    IsPresent();
    B.endBranch();
    B.endCase();
  } else {
    IsPresent();
  }
  B.endBranch();
  B.beginBranch(BranchKind::Unknown);
  IsClosed ? Emit.maybe(Each.Flag, Each.Payload, origin(Each.Node))
           : IsPresent();
  B.endBranch();
  B.endCase();
}

} // namespace prenex::ml
