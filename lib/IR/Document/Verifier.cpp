//===- Verifier.cpp - Scopes and well-formedness --------------------------===//

#include "IR/Document/Verifier.h"
#include "IR/Document/Notations.h"

#include "Support/OffsetMap.h"
#include "Support/Text.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {

void Verifier::begin() {
  AllowedVersion = NewestVersion;
  Needs.clear();
  FurthestInFirstSource = 0;
  Furthest.clear();
  Current = {};
  // A free variable that is in scope already is that one.
  for (VarId &Free : T.Free)
    if (Uses == VariableUses::Spelt)
      if (VarId Known = Variables.lookup(T.Variables[Free.index()].Key))
        Free = Known;
  bindVariables(T.Free, OuterVariables, {"free"});
}

void Verifier::adoptHeader(uint32_t Version) {
  OffsetMap Units(T.Sources);
  FurthestInFirstSource = Units.toBytes({0, FurthestInFirstSource}).End;
  for (auto &[Index, End] : Furthest)
    End = Units.toBytes({0, End, Index}).End;

  AllowedVersion = Version;
  auto Unmet =
      find_if(Needs, [&](const Need &N) { return N.Version > Version; });
  if (Unmet == Needs.end())
    return;
  Found.reset();
  Current = Unmet->Item;
  need(Unmet->Version, Unmet->At, Unmet->What);
}

void Verifier::keep() {
  OuterVariables = Variables.depth();
  OuterNames = Names.depth();
}

void Verifier::retract() {
  Variables.leave(OuterVariables);
  Names.leave(OuterNames);
  ValidNames.resize(std::min<size_t>(ValidNames.size(), T.Own.Names));
  IsRigid.resize(std::min<size_t>(IsRigid.size(), T.Own.Variables));
  NextItem = T.Own.Items;
  Frames.clear();
  Walk.clear();
  Found.reset();
}

std::optional<Flaw> Verifier::all() {
  newItems() && header();
  return Found;
}

bool Verifier::header() {
  spans();
  Current = {};
  // A row without fields leaves no term of its own.
  if (T.HasRows)
    need(2, {"constraint"}, "a row");
  for (const auto &[Name, Facts] : T.Facts)
    facts(Name, Facts);
  if (T.FirstVariable)
    text(T.Names[T.FirstVariable.index()], {"hints"});
  for (const ClashNote &Clash : T.ClashNotes)
    for (NameId Text : {Clash.First, Clash.Second, Clash.Note})
      text(T.Names[Text.index()], {"hints"});
  for (const Advice &Given : T.Advices)
    for (NameId Text :
         {Given.Note, Given.Call, Given.Kind, Given.Role, Given.Name})
      if (Text)
        text(T.Names[Text.index()], {"hints"});
  for (const Hints &Hinted : drop_begin(T.AllHints, T.Own.AllHints))
    for (NameId Text : {Hinted.Note, Hinted.Kind, Hinted.Role, Hinted.Headline,
                        Hinted.Hole, Hinted.Cause})
      if (Text)
        text(T.Names[Text.index()], {"hints"});
  // A hint is never a flaw, so a place that cannot be is dropped.
  for (std::vector<Note> &Notes : drop_begin(T.HintedNotes, T.Own.HintedNotes))
    for (Note &Remark : Notes) {
      text(Remark.Message, {"hints"});
      if (Remark.At.End < Remark.At.Begin || isOutside(Remark.At))
        Remark.At = {};
    }
  for (uint32_t I = 0; I < T.Sources.size(); ++I) {
    text(T.Sources[I].Name, {"sources", I, "name"});
    if (T.Sources[I].Text)
      text(*T.Sources[I].Text, {"sources", I, "text"});
    if (T.Sources[I].Offsets != OffsetUnit::Bytes)
      need(2, {"sources", I, "offsets"}, "\"offsets\"");
  }
  return !Found;
}

void Verifier::facts(NameId Name, const ConstructorFacts &Facts) {
  const Field At{"constructors"};
  name(Name, At);
  if (const std::optional<Notation> &Form = Facts.Printed) {
    for (const std::string &Piece : Form->Text)
      text(Piece, At);
    if (Form->Row) {
      need(2, At, "the notation of a \"row\"");
      for (auto [Key, Piece] : RowNotationKeys)
        text((*Form->Row).*Piece, At);
    }
    if (Form->Repeat) {
      need(2, At, "\"repeat\"");
      text(Form->Separator, At);
      if (uint64_t{*Form->Repeat} + 1 >= Form->Text.size())
        fail(At,
             "\"repeat\" counts the places between the pieces of \"text\" from "
             "0, and there is no place " +
                 utostr(*Form->Repeat),
             pathStep(T.Names[Name.index()]) + "/notation/repeat");
    }
  }
  if (Facts.Noun) {
    need(2, At, "the fact \"noun\"");
    text(*Facts.Noun, At);
  }
  if (Facts.IsRecursive) {
    need(2, At, "the fact \"recursive\"");
    T.TellsCyclesApart = true;
  }
  if (Facts.IsOptional && !Facts.Label)
    fail(At, "the fact \"optional\" needs a \"label\"");
  if (!Facts.Label)
    return;
  need(2, At, "the fact \"label\"");
  name(T.intern(*Facts.Label), At);
  // It is made even if no type has it, as a later document's may.
  ConstructorId Arrow = T.constructor(Name, 2);
  T.Constructors[Arrow.index()] = T.describeConstructor(Name, 2, Facts);
}

void Verifier::otherSpan(Span Place, const Field &At) {
  if (Place.End < Place.Begin)
    return fail(At, "the span ends before it starts");
  Furthest[Place.SourceIndex] =
      std::max(Furthest[Place.SourceIndex], Place.End);
}

/// A source without text has no bound, and source 0 need not be declared.
bool Verifier::isOutside(Span Place) const {
  if (Place.SourceIndex >= T.Sources.size())
    return Place.SourceIndex != 0;
  const std::optional<std::string> &Text = T.Sources[Place.SourceIndex].Text;
  return Text && Place.End > Text->size();
}

std::string Verifier::whyOutside(Span Place) const {
  if (Place.SourceIndex >= T.Sources.size())
    return "the span is in source " + utostr(Place.SourceIndex) +
           ", but the document has " + counted(T.Sources.size(), "source");
  const Source &File = T.Sources[Place.SourceIndex];
  Span Whole{0, static_cast<uint32_t>(File.Text->size())};
  return "the span is outside its source, which has " +
         counted(OffsetMap(File).toUnits(Whole).End,
                 File.Offsets == OffsetUnit::Bytes   ? "byte"
                 : File.Offsets == OffsetUnit::UTF16 ? "UTF-16 unit"
                                                     : "character");
}

/// Looks at single spans only if the furthest of some source is outside it.
void Verifier::spans() {
  Furthest[0] = FurthestInFirstSource;
  auto Beyond = find_if(Furthest, [&](auto Entry) {
    return isOutside({0, Entry.second, Entry.first});
  });
  if (Beyond == Furthest.end())
    return;
  auto Check = [&](Span Place, const Field &At) {
    if (!Found && isOutside(Place))
      fail(At, whyOutside(Place));
  };
  for (Current = ItemId(T.Own.Items);
       !Found && Current.index() < T.Items.size(); Current = Current.next()) {
    const ItemRecord &Item = T.Items[Current.index()];
    Check(Item.At, {"at"});
    uint32_t Position = 0;
    if (Item.Kind == ItemKind::False)
      for (const Note &Remark : Item.Failure.Notes.of(T.Notes))
        Check(Remark.At, {"notes", Position++, "at"});
    if (hasTrait(Item.Kind, BindsNames))
      for (const Binding &Bound :
           T.Schemes[Item.Nest.SchemeIndex].Bindings.of(T.Bindings))
        Check(Bound.At, {"let", Position++, "at"});
  }
  // Its item may have been dropped.
  Current = {};
  Check({0, Beyond->second, Beyond->first}, {"constraint"});
}

void Verifier::need(uint32_t Version, const Field &At, const Twine &What) {
  if (Version > T.Version && !Found)
    Needs.push_back({Version, At, What.str(), Current});
  T.Version = std::max(T.Version, Version);
  if (Version > AllowedVersion)
    fail(At, (What + " needs version " + Twine(Version) +
              " of the format, but the document has version " +
              Twine(AllowedVersion))
                 .str());
}

LLVM_ATTRIBUTE_ALWAYS_INLINE void Verifier::item(ItemRecord &Item) {
  span(Item.At, {"at"});
  if (const ItemInfo &Kind = infoOf(Item.Kind); Kind.Version > T.Version)
    need(Kind.Version, {Kind.Tag}, "\"" + Kind.Tag + "\"");
  if (LLVM_UNLIKELY(Item.Flag))
    need(2, {flagOf(Item.Kind)}, "\"" + flagOf(Item.Kind) + "\"");
  ItemKind Around = Frames.empty() ? ItemKind::Block : Frames.back().Kind;
  if (Around == ItemKind::Instance && Item.Kind != ItemKind::Holds)
    fail({}, "the context of an instance consists of \"holds\" items");
  if ((Around == ItemKind::Case) != (Item.Kind == ItemKind::Branch))
    fail({}, "branches, and nothing else, stand directly in a case");

  switch (Item.Kind) {
  case ItemKind::Equation:
    type(Item.Equal.Found, {"eq", 0});
    return type(Item.Equal.Expected, {"eq", 1});
  case ItemKind::Call:
  case ItemKind::Undecided:
    type(Item.Equal.Found, {tagOf(Item.Kind), 0});
    type(Item.Equal.Expected, {tagOf(Item.Kind), 1});
    return;
  case ItemKind::Substitution:
    type(Item.Substitute.Equal.Found, {"subst", 0});
    type(Item.Substitute.Equal.Expected, {"subst", 1});
    return rewrites(Item);
  case ItemKind::Case:
    type(T.Cases[Item.Choice.Index].Subject, {"case"});
    indexBranches(Item);
    return enter(Item);
  case ItemKind::Instantiation:
    name(Item.Use.Name, {"inst"});
    type(Item.Use.Type, {"type"});
    Item.Use.Target = Names.lookup(Item.Use.Name.index());
    return;
  case ItemKind::Forall:
    Item.Binder.Reach =
        Frames.empty() ? UINT32_MAX : Frames.back().End - NextItem;
    markRigid(Item.Binder.Variables);
    [[fallthrough]];
  case ItemKind::Exists:
    return bindVariables(Item.Binder.Variables.of(T.VariableLists),
                         Variables.depth(), {tagOf(Item.Kind)});
  case ItemKind::False: {
    text(T.Names[Item.Failure.Message.index()], {"false"});
    uint32_t Position = 0;
    for (const Note &Remark : Item.Failure.Notes.of(T.Notes)) {
      text(Remark.Message, {"notes", Position, "message"});
      span(Remark.At, {"notes", Position++, "at"});
    }
    return;
  }
  case ItemKind::Holds:
  case ItemKind::Assume:
    return predicate(Item);
  case ItemKind::Class:
    return classDeclaration(Item);
  case ItemKind::Block:
  case ItemKind::Branch:
  case ItemKind::Def:
  case ItemKind::Let:
  case ItemKind::Instance:
    return enter(Item);
  }
}

inline void Verifier::outermostItem() {
  do {
    if (!Frames.empty() && Frames.back().End == NextItem) {
      leave();
    } else {
      Current = ItemId(NextItem);
      item(T.Items[NextItem++]);
    }
  } while (!Found && !Frames.empty());
}

bool Verifier::newItems() {
  T.Binders.resize(T.Bindings.size());
  while (!Found && NextItem < T.Items.size())
    outermostItem();
  return !Found;
}

void Verifier::indexBranches(const ItemRecord &Case) {
  CaseRecord &Choice = T.Cases[Case.Choice.Index];
  Choice.Entries = {static_cast<uint32_t>(T.BranchEntries.size())};
  Choice.Else = Choice.Unknown = 0;
  for (uint32_t Offset = 1; Offset <= Case.size();
       Offset += 1 + (&Case)[Offset].size()) {
    const ItemRecord &Arm = (&Case)[Offset];
    if (Arm.Kind != ItemKind::Branch)
      return;
    if (Choice.Unknown || (Choice.Else && Arm.Taken != BranchKind::Unknown))
      return fail({},
                  "the branches of a case come in the order of, else, unknown");
    if (Arm.Taken == BranchKind::Of) {
      T.BranchEntries.push_back({Arm.Arm.Head, Offset});
      ++Choice.Entries.Size;
    } else {
      (Arm.Taken == BranchKind::Else ? Choice.Else : Choice.Unknown) = Offset;
    }
  }
  BranchEntry *First = T.BranchEntries.begin() + Choice.Entries.First,
              *End = T.BranchEntries.end();
  std::sort(First, End, [](BranchEntry A, BranchEntry B) {
    return std::pair(A.Head, A.Offset) < std::pair(B.Head, B.Offset);
  });
  const BranchEntry *Twin =
      std::adjacent_find(First, End, [](BranchEntry A, BranchEntry B) {
        return A.Head == B.Head;
      });
  if (Twin == End)
    return;
  Current = ItemId(Current.index() + Twin[1].Offset);
  fail({"is"}, "an earlier branch has the same constructor");
}

void Verifier::pattern(ConstructorId Head, uint32_t FirstVariable,
                       const Field &At) {
  name(T.Constructors[Head.index()].Name, At);
  bindVariables(T.pattern(Head, FirstVariable), Variables.depth(), At);
}

void Verifier::rewrites(const ItemRecord &Item) {
  TableRange Rules = T.Substitutions[Item.Substitute.Index].Rewrites;
  SmallDenseSet<ConstructorId, 8> Replaced;
  for (uint32_t I = 0; I < Rules.Size; ++I) {
    RewriteRecord &Rule = T.Rewrites[Rules.First + I];
    uint32_t Outer = Variables.depth();
    if (!Replaced.insert(Rule.Head).second)
      fail({"with", I, "is"}, "an earlier rule has the same constructor");
    pattern(Rule.Head, Rule.FirstVariable, {"with", I, "is"});
    type(Rule.By, {"with", I, "by"});
    Variables.leave(Outer);
  }
}

void Verifier::enter(const ItemRecord &Item) {
  uint32_t Outer = Variables.depth();
  if (hasTrait(Item.Kind, HasScheme)) {
    const SchemeRecord &Head = T.Schemes[Item.Nest.SchemeIndex];
    if (Head.Variables.Size > 0)
      bindVariables(Head.Variables.of(T.VariableLists), Outer, {"vars"});
    if (Head.Rigid.Size > 0) {
      bindVariables(Head.Rigid.of(T.VariableLists), Outer, {"rigid"});
      markRigid(Head.Rigid);
    }
  }
  if (hasTrait(Item.Kind, HasPredicate))
    predicate(Item);
  if (Item.Kind == ItemKind::Branch && Item.Arm.Head)
    pattern(Item.Arm.Head, Item.Arm.FirstVariable, {.Key = "is", .Skipped = 1});
  Frames.push_back({Current, Item.Kind, Current.next().index() + Item.Nest.Size,
                    Outer, Variables.depth(), Names.depth()});
}

void Verifier::leave() {
  Frame Left = Frames.pop_back_val();
  Current = Left.Item;
  const ItemRecord &Item = T.Items[Current.index()];
  Variables.leave(Left.OwnVariables);
  Names.leave(Left.Names);
  TableRange Bound = hasTrait(Item.Kind, BindsNames)
                         ? T.Schemes[Item.Nest.SchemeIndex].Bindings
                         : TableRange();
  bool IsLet = Item.Kind == ItemKind::Let;
  for (uint32_t I = 0; I < Bound.Size; ++I) {
    Binding &Entry = T.Bindings[Bound.First + I];
    if (IsLet) {
      name(Entry.Name, {"let", I, "name"});
      type(Entry.Type, {"let", I, "type"});
    } else {
      name(Entry.Name, {"def"});
      type(Entry.Type, {"type"});
    }
    span(Entry.At, {"let", I, "at"});
    if (Found)
      return;
    if (Names.position(Entry.Name.index()) > Left.Names)
      return fail({"let", I, "name"}, "the name " +
                                          quoted(T.Names[Entry.Name.index()]) +
                                          " is bound twice by one let");
    Names.bind(Entry.Name.index(), BindingId(Bound.First + I));
    T.Binders[Bound.First + I] = Current;
    if (IsLet && Frames.empty() &&
        !(Item.Hinted && T.AllHints[Item.Hinted.index()].IsHidden))
      T.OutermostBindings.emplace_back(Bound.First + I);
  }
  Variables.leave(Left.OuterVariables);
}

void Verifier::predicate(const ItemRecord &Item) {
  const PredicateRecord &Stated = T.Predicates[Item.Nest.PredicateIndex];
  const Relation &Of = T.Relations[Stated.Of.index()];
  Field Tag{tagOf(Item.Kind)};
  name(Of.Domain, {"domain"});
  // A document of version 1 may mean a domain of its user's by this name.
  StringRef Domain =
      AllowedVersion >= 2 && Of.Domain ? T.Names[Of.Domain.index()] : "";
  if (Domain == "presence" || Domain == ClassDeclaration::DefaultDomain)
    T.Version = std::max(T.Version, 2U);
  if (Of.Label)
    name(Of.Label, {"label"});
  if (Stated.Unresolved)
    text(T.Names[Stated.Unresolved.index()], {"unresolved"});
  if (Stated.Arguments.Size == 0)
    return fail(Tag, "a predicate needs at least one type, its subject");
  for (uint32_t I = 0; I < Stated.Arguments.Size; ++I)
    type(T.TypeLists[Stated.Arguments.First + I], Tag[I]);

  TypeId Subject = T.TypeLists[Stated.Arguments.First];
  // A domain that has classes may take a constructed one; Domains::check sees
  // to it.
  if (Item.Kind == ItemKind::Assume && Subject && !Subject.isVariable() &&
      (!T.Classes.empty() || Domain == ClassDeclaration::DefaultDomain))
    return;
  if (!Found && Item.Kind == ItemKind::Assume &&
      !(Subject.isVariable() && Subject.variable().index() < IsRigid.size() &&
        IsRigid[Subject.variable().index()]))
    fail(Tag[0], "the subject of an assumption must be a rigid variable");
}

void Verifier::classDeclaration(const ItemRecord &Item) {
  const ClassRecord &Declared = T.Classes[Item.Nest.PredicateIndex];
  name(T.Relations[Declared.Of.index()].Domain, {"domain"});
  name(T.Relations[Declared.Of.index()].Label, {"class"});
  for (uint32_t I = 0; I < Declared.Supers.Size; ++I)
    name(T.NameLists[Declared.Supers.First + I], {"super", I});
  for (uint32_t I = 0; I < Declared.Defaults.Size && !Found; ++I) {
    type(T.TypeLists[Declared.Defaults.First + I], {"defaults", I});
    for (SmallVector<TypeId> Rest{T.TypeLists[Declared.Defaults.First + I]};
         !Rest.empty() && !Found;)
      if (TypeId Part = Rest.pop_back_val(); Part.isVariable())
        fail({"defaults", I}, "a default cannot have variables");
      else
        append_range(Rest, T.Terms[Part.termIndex()].Arguments.of(T.TypeLists));
  }
}

void Verifier::markRigid(TableRange Rigid) {
  for (VarId Variable : Rigid.of(T.VariableLists)) {
    IsRigid.resize(T.Variables.size());
    IsRigid.set(Variable.index());
  }
}

void Verifier::bindVariables(ArrayRef<VarId> Bound, uint32_t Since,
                             const Field &At) {
  for (uint32_t I = 0; I < Bound.size(); ++I) {
    Spelling &Written = T.Variables[Bound[I].index()];
    // The number of variables in scope is small, and shadows none of them.
    if (Written.isUnset()) {
      Written = Spelling::number(Variables.depth());
      Variables.bind(Bound[I].index(), Bound[I]);
      continue;
    }
    if (Written.isName()) {
      if (Uses == VariableUses::Resolved ||
          std::holds_alternative<StringRef>(spell(T, Written)))
        name(NameId(Written.value()), At[I]);
      if (Uses == VariableUses::Resolved) {
        Written = unshadowing(Written);
        Spellers[NameId(Written.value())].first = Bound[I];
      }
    }
    uint32_t Key = Uses == VariableUses::Spelt ? Written.Key : Bound[I].index();
    if (Variables.position(Key) > Since)
      return fail(At[I], "the variable " + describe(Written) +
                             " is bound twice by one binder");
    Variables.bind(Key, Bound[I]);
  }
}

/// A built document may still use a variable where another of the same name is
/// in scope, so the inner one becomes "name/2".
Spelling Verifier::unshadowing(Spelling Wanted) {
  auto IsInScope = [&](Spelling Written) {
    VarId Last = Spellers.lookup(NameId(Written.value())).first;
    return Last && Variables.lookup(Last.index());
  };
  Spelling Tried = Wanted;
  while (IsInScope(Tried)) {
    uint32_t Count = ++Spellers[NameId(Wanted.value())].second + 1;
    Tried = Spelling::name(
        T.intern(T.Names[Wanted.value()].str() + "/" + utostr(Count)));
  }
  return Tried;
}

void Verifier::walk(TypeId &Root, const Field &At) {
  for (TypeId *Next = &Root, *End = Next + 1; !Found;) {
    if (TypeId &Part = *Next++; Part.isVariable()) {
      if (LLVM_UNLIKELY(!resolve(Part)))
        return failInType(Root, Part, At);
    } else if (LLVM_UNLIKELY(!Part)) {
      return failInType(Root, Part, At);
    } else {
      const Term &Constructed = T.Terms[Part.termIndex()];
      const Constructor &Head = T.Constructors[Constructed.Head.index()];
      name(Head.Name, At);
      if (!T.Abbreviations.empty() && Uses == VariableUses::Spelt)
        if (TypeId Shown = T.abbreviationOf(Part))
          resolveShown(Shown);
      if (LLVM_UNLIKELY(Head.isRow()) && T.Version < 2)
        need(2, At, "a row");
      if (Constructed.Arguments.Size != 0) {
        if (Next != End)
          Walk.push_back({Next, End});
        Next = &T.TypeLists[Constructed.Arguments.First];
        End = Next + Constructed.Arguments.Size;
      }
    }
    if (Next != End)
      continue;
    if (Walk.empty())
      return;
    std::tie(Next, End) = Walk.pop_back_val();
  }
}

void Verifier::failInType(const TypeId &Root, const TypeId &Part,
                          const Field &At) {
  Spelling Written{Part.variable().index()};
  fail(At,
       !Part ? "a type is missing"
       : Uses == VariableUses::Spelt
           ? "unbound type variable " + describe(Written) + advice(Written)
           : "a type variable is used outside of its scope",
       pathWithin(T, Root, Part));
}

/// A variable that is not in scope becomes none.
void Verifier::resolveShown(TypeId Shown) {
  for (SmallVector<TypeId> Rest{Shown}; !Rest.empty();) {
    TypeId Next = Rest.pop_back_val();
    TableRange Arguments =
        Next ? T.Terms[Next.termIndex()].Arguments : TableRange();
    for (uint32_t I = 0; I < Arguments.Size; ++I)
      if (TypeId &Part = T.TypeLists[Arguments.First + I]; !Part.isVariable())
        Rest.push_back(Part);
      else if (!resolve(Part))
        Part = {};
  }
}

void Verifier::firstUseOfName(NameId Name, const Field &At) {
  StringRef Text = Name ? T.Names[Name.index()] : "";
  if (Text.empty())
    return fail(At, "a name cannot be empty");
  StringRef Rest =
      Text.substr(find_if_not(Text, [](char Byte) { return isPrint(Byte); }) -
                  Text.begin());
  if (!Rest.empty())
    text(Rest, At);
  while (!Rest.empty())
    if (isControl(takeCharacter(Rest)))
      return fail(At,
                  "the name " + quoted(Text) + " holds a control character");
  if (Name.index() >= ValidNames.size())
    ValidNames.resize(T.Names.size());
  ValidNames.set(Name.index());
}

void Verifier::text(StringRef Text, const Field &At) {
  if (!isUTF8(Text))
    fail(At, "the text is not valid UTF-8");
}

std::string Verifier::describe(Spelling Written) const {
  auto Spelt = spell(T, Written);
  if (const uint64_t *Number = std::get_if<uint64_t>(&Spelt))
    return utostr(*Number);
  // A name such as 'a needs no quotes.
  std::string Quoted = quoted(std::get<StringRef>(Spelt));
  return startsWith(Quoted, "''") ? Quoted.substr(1, Quoted.size() - 2)
                                  : Quoted;
}

/// What a front end most likely meant by \p Unbound, in the current item.
std::string Verifier::advice(Spelling Unbound) {
  const ItemRecord &Item = T.Items[Current.index()];
  for (uint32_t I = 1; I <= Item.size(); ++I)
    if (const ItemRecord &Inner = T.Items[Current.index() + I];
        Inner.Kind == ItemKind::Exists)
      for (VarId Bound : Inner.Binder.Variables.of(T.VariableLists))
        if (T.Variables[Bound.index()].Key == Unbound.Key)
          return "; what \"where\" binds is not in scope here, so put it in "
                 "\"vars\"";
  StringRef Text = Unbound.isName() ? T.Names[Unbound.value()] : "";
  uint32_t Number = Unbound.value();
  if (!Unbound.isName() || !Text.getAsInteger(10, Number)) {
    Spelling Twin = Unbound.isName() ? Spelling::number(Number)
                                     : Spelling::name(T.intern(utostr(Number)));
    if (Variables.position(Twin.Key))
      return "; a number and a string are different variables";
  }
  constexpr size_t ShortestLikelyConstructor = 3;
  if (Text.size() >= ShortestLikelyConstructor && all_of(Text, isAlpha))
    return "; a constructor is written in brackets, as in [\"int\"]";
  return "";
}

void Verifier::fail(const Field &At, const std::string &Cause,
                    StringRef Below) {
  if (Found)
    return;
  std::string Path = Current ? pathOf(T, Current) : "";
  if (!At.Key.empty())
    Path += "/" + At.Key.str();
  if (At.Index >= 0)
    Path += "/" + itostr(At.Index);
  if (!At.InnerKey.empty())
    Path += "/" + At.InnerKey.str();
  Found = Flaw{Path + Below.str(), Cause};
}

} // namespace prenex
