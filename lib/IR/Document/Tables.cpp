//===- Tables.cpp - How a document is stored ------------------------------===//

#include "prenex/IR/detail/Tables.h"

#include "Support/Hash.h"

using namespace llvm;

namespace prenex::detail {

Constructor Tables::describeConstructor(NameId Name, uint32_t Arity,
                                        const ConstructorFacts &Facts) {
  using enum ConstructorKind;
  if (Facts.Label && Arity == 2)
    return {Name, Arity, Facts.IsOptional ? Optional : Labelled,
            intern(*Facts.Label)};
  StringRef Text = Name ? Names[Name.index()] : "";
  return {Name, Arity,
          Text == "*"                  ? Tuple
          : Text == "->" && Arity == 2 ? Arrow
                                       : Plain};
}

ConstructorId Tables::findConstructor(NameId Name, uint32_t Arity) const {
  if (Name.index() < FirstConstructors.size())
    if (ConstructorId First = FirstConstructors[Name.index()];
        !First || Constructors[First.index()].Arity == Arity)
      return First;
  return OtherConstructors.lookup({Name, Arity});
}

ConstructorId Tables::constructor(NameId Name, uint32_t Arity) {
  if (ConstructorId Known = findConstructor(Name, Arity))
    return Known;
  ConstructorId Added(Constructors.size());
  Constructors.push_back(describeConstructor(Name, Arity));
  Constants.emplace_back();
  FirstConstructors.resize(Names.size());
  if (Name && !FirstConstructors[Name.index()])
    return FirstConstructors[Name.index()] = Added;
  return OtherConstructors[{Name, Arity}] = Added;
}

ConstructorId &Tables::knownRowConstructor(ConstructorKind Kind, NameId Label) {
  // A label that is none wraps around to the first of the fields.
  size_t Index = Kind == ConstructorKind::Field
                     ? 2 + Label.next().index()
                     : Kind == ConstructorKind::Every;
  if (Index >= RowConstructors.size())
    RowConstructors.resize(Index + 1);
  return RowConstructors[Index];
}

ConstructorId Tables::rowConstructor(ConstructorKind Kind, NameId Label) {
  HasRows = TellsCyclesApart = true;
  ConstructorId &Known = knownRowConstructor(Kind, Label);
  if (Known)
    return Known;
  bool IsField = Kind == ConstructorKind::Field,
       IsEvery = Kind == ConstructorKind::Every;
  NameId Name = IsField ? Label : intern(IsEvery ? "every" : "{ }");
  Constructors.push_back({Name, IsField ? 2U : IsEvery, Kind});
  Constants.emplace_back();
  return Known = ConstructorId(Constructors.size() - 1);
}

RelationId Tables::relation(const Relation &Key) {
  auto [Entry, IsNew] = RelationIds.try_emplace(
      {Key.Domain, Key.Label, Key.Arity}, Relations.size());
  if (IsNew)
    Relations.push_back(Key);
  return Entry->second;
}

unsigned Tables::HintsAsKeys::getHashValue(const Hints &Key) {
  uint64_t Hash = extendHash(Key.IsHidden, Key.Notes.index());
  for (NameId Text :
       {Key.Note, Key.Kind, Key.Role, Key.Headline, Key.Hole, Key.Cause})
    Hash = extendHash(Hash, Text.index());
  return Hash;
}

HintsId Tables::hints(const Hints &Key) {
  if (Key == Hints())
    return {};
  auto [Entry, IsNew] = HintsIds.try_emplace(Key, AllHints.size());
  if (IsNew)
    AllHints.push_back(Key);
  HasHoles |= static_cast<bool>(Key.Hole);
  return Entry->second;
}

TypeId Tables::term(ConstructorId Head, ArrayRef<TypeId> Arguments) {
  assert(Constructors[Head.index()].Arity == Arguments.size());
  TypeId Made = TypeId::fromTermIndex(Terms.size());
  if (Arguments.empty()) {
    TypeId &Constant = Constants[Head.index()];
    if (Constant)
      return Constant;
    Constant = Made;
  }
  Terms.push_back({Head, appendRange(TypeLists, Arguments)});
  return Made;
}

TypeId Tables::abbreviate(TypeId Expansion, TypeId Shown) {
  Terms.push_back(Terms[Expansion.termIndex()]);
  Abbreviations.push_back({TypeId::fromTermIndex(Terms.size() - 1), Shown});
  return Abbreviations.back().Expansion;
}

TypeId Tables::abbreviationOf(TypeId Type) const {
  const AbbreviationRecord *Found =
      partition_point(Abbreviations, [&](AbbreviationRecord Each) {
        return Each.Expansion < Type;
      });
  return Found != Abbreviations.end() && Found->Expansion == Type ? Found->Shown
                                                                  : TypeId();
}

TypeId Tables::row(MutableArrayRef<std::pair<NameId, TypeId>> Fields,
                   TypeId Rest) {
  auto TextOf = [&](NameId Label) { return Label ? Names[Label.index()] : ""; };
  stable_sort(Fields, [&](auto A, auto B) {
    return TextOf(A.first) < TextOf(B.first);
  });
  for (auto [Label, Type] : reverse(Fields))
    Rest = term(rowConstructor(ConstructorKind::Field, Label), {Type, Rest});
  return Rest;
}

/// Calls \p Each for every table that is only a list, with its size in \p
/// Sizes.
template <typename TablesT, typename ExtentT, typename Function>
static void visitLists(TablesT &T, ExtentT &Sizes, Function Each) {
  Each(T.Items, Sizes.Items);
  Each(T.Terms, Sizes.Terms);
  Each(T.TypeLists, Sizes.TypeLists);
  Each(T.Abbreviations, Sizes.Abbreviations);
  Each(T.Variables, Sizes.Variables);
  Each(T.VariableLists, Sizes.VariableLists);
  Each(T.Schemes, Sizes.Schemes);
  Each(T.Bindings, Sizes.Bindings);
  Each(T.Predicates, Sizes.Predicates);
  Each(T.Classes, Sizes.Classes);
  Each(T.NameLists, Sizes.NameLists);
  Each(T.Cases, Sizes.Cases);
  Each(T.BranchEntries, Sizes.BranchEntries);
  Each(T.Substitutions, Sizes.Substitutions);
  Each(T.Rewrites, Sizes.Rewrites);
  Each(T.Notes, Sizes.Notes);
  Each(T.Constructors, Sizes.Constructors);
  Each(T.Relations, Sizes.Relations);
  Each(T.AllHints, Sizes.AllHints);
  Each(T.HintedNotes, Sizes.HintedNotes);
}

Extent Tables::extent() const {
  Extent Sizes{.Names = Names.size()};
  visitLists(*this, Sizes,
             [](const auto &List, uint32_t &Size) { Size = List.size(); });
  return Sizes;
}

void Tables::truncate(const Extent &To) {
  for (const Term &Dropped : drop_begin(Terms, To.Terms))
    if (TypeId &Constant = Constants[Dropped.Head.index()];
        Constant.termIndex() >= To.Terms)
      Constant = {};
  for (const Constructor &Dropped : drop_begin(Constructors, To.Constructors))
    if (Dropped.isRow())
      knownRowConstructor(Dropped.Kind, Dropped.Name) = {};
    else if (!OtherConstructors.erase({Dropped.Name, Dropped.Arity}))
      FirstConstructors[Dropped.Name.index()] = {};
  for (const Relation &Dropped : drop_begin(Relations, To.Relations))
    RelationIds.erase({Dropped.Domain, Dropped.Label, Dropped.Arity});
  for (const Hints &Dropped : drop_begin(AllHints, To.AllHints))
    HintsIds.erase(Dropped);
  visitLists(*this, To, [](auto &List, uint32_t Size) { List.resize(Size); });
  Names.truncate(To.Names);
  Constants.resize(To.Constructors);
  Binders.resize(To.Bindings);
  Ancestries.resize(std::min<size_t>(Ancestries.size(), To.Items));
}

void Tables::dropItems() {
  for (size_t I = 0; I < Items.size(); I += 1 + Items[I].size())
    ++DroppedOutermostItems;
  DroppedItems += Items.size();
  // The room that a huge item took is of more use to its reader.
  Items.recycle();
  Schemes.recycle();
  VariableLists.recycle();
  Bindings.recycle();
  Binders.recycle();
  OutermostBindings.clear();
}

template <typename Function> static void visitLent(Function Each) {
  std::apply([&](auto... Members) { (Each(Members), ...); },
             std::tuple(&Tables::Items, &Tables::Terms, &Tables::TypeLists,
                        &Tables::VariableLists, &Tables::Schemes,
                        &Tables::Bindings, &Tables::Binders, &Tables::Cases,
                        &Tables::BranchEntries, &Tables::Substitutions,
                        &Tables::Rewrites, &Tables::Names,
                        &Tables::Constructors, &Tables::AllHints));
}

void Tables::lend(Borrower *To) {
  visitLent([&](auto Member) { (this->*Member).lend(To); });
}

void Tables::borrow(const Tables &From) {
  visitLent([&](auto Member) { (this->*Member).borrow(From.*Member); });
  HasHoles = From.HasHoles;
  TellsCyclesApart = From.TellsCyclesApart;
}

void Tables::visitSpans(function_ref<void(Span &)> Each) {
  for (ItemRecord &Item : drop_begin(Items, Own.Items))
    Each(Item.At);
  for (Binding &Bound : drop_begin(Bindings, Own.Bindings))
    Each(Bound.At);
  for (Note &Remark : drop_begin(Notes, Own.Notes))
    Each(Remark.At);
  for (std::vector<Note> &Hinted : drop_begin(HintedNotes, Own.HintedNotes))
    for (Note &Remark : Hinted)
      Each(Remark.At);
}

} // namespace prenex::detail
