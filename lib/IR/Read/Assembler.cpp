//===- Assembler.cpp - From a stream of events to tables ------------------===//

#include "IR/Read/Assembler.h"
#include "IR/Document/Notations.h"

#include "IR/Document/Paths.h"
#include "Support/LimitReached.h"
#include "Support/OffsetMap.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

#include <bit>

using namespace llvm;
using namespace prenex::detail;
using namespace prenex::grammar;

namespace prenex {
namespace {

constexpr uint64_t VariableNumberLimit = uint64_t{1} << 53;
/// A number must have one key in all the documents that may mention it.
constexpr uint64_t DenseInSessions = 1 << 20;

std::string keyInQuotes(Slot Object, SlotSet Slots) {
  return "\"" + keyOf(Object, Slots).str() + "\"";
}

std::string allTags() {
  SmallVector<std::string> Quoted;
  for (const ItemInfo &Kind : ItemInfos)
    if (!Kind.Tag.empty())
      Quoted.push_back("\"" + Kind.Tag.str() + "\"");
  std::string Last = Quoted.pop_back_val();
  return join(Quoted, ", ") + " and " + Last;
}

bool isType(Slot Place) { return ruleOf(Place).Element == Slot::Head; }

bool isInHints(Slot Object) {
  return Object == Slot::ItemHints || Object == Slot::DocumentHints ||
         Object == Slot::Clash || Object == Slot::HintedNote ||
         Object == Slot::Advice || Object == Slot::HintCovariant;
}

} // namespace

Assembler::Assembler(Tables &T, size_t InputSize, uint32_t MaxDepth,
                     function_ref<void()> TakeItems)
    : T(T),
      DenseNumbers(T.Earlier ? DenseInSessions
                             : std::min<uint64_t>(InputSize / 2, 1U << 29)),
      MaxDepth(MaxDepth), TakeItems(TakeItems) {
  Frames.push_back({Slot::Skipped, Slot::Document, false});
}

std::optional<Assembler::Place> Assembler::place() const {
  constexpr size_t Block = 2, Deepest = 64;
  if (SkippedDepth > 0 || Frames.size() <= Block || Frames.size() > Deepest ||
      Frames[Block].Self != Slot::Constraint || !Frames.back().IsArray)
    return std::nullopt;
  Place Next{Frames[Block].Count, ""};
  for (const Frame &Inner : drop_begin(Frames, Block + 1))
    Next.Open += Inner.IsArray ? '[' : '{';
  return Next;
}

//===----------------------------------------------------------------------===//
// Scalars
//===----------------------------------------------------------------------===//

bool Assembler::string(StringRef Text) {
  if (!takes(String))
    return reject("a string");
  switch (Frames.back().Next) {
  case Slot::Head:
    Frames.back().Mark = T.intern(Text).index();
    Frames.back().Next = Slot::Type;
    break;
  case Slot::PatternHead:
    Frames.back().Mark = T.intern(Text).index();
    Frames.back().Next = Slot::Variable;
    break;
  case Slot::Type:
  case Slot::ItemType:
  case Slot::BindingType:
  case Slot::Case:
  case Slot::By:
  case Slot::Rest:
  case Slot::Every:
  case Slot::Variable:
    return variable(Spelling::name(T.intern(Text)));
  case Slot::Instantiation:
  case Slot::Def:
  case Slot::False:
    Items.back().Name = T.intern(Text);
    break;
  case Slot::BindingName:
    T.Bindings.back().Name = T.intern(Text);
    break;
  case Slot::Mode:
    for (Generalize Mode :
         {Generalize::All, Generalize::None, Generalize::Covariant})
      if (Text == nameOf(Mode)) {
        Items.back().Head.Mode = Mode;
        return advance();
      }
    return failExpecting(quoted(Text));
  case Slot::Domain:
    Items.back().Domain = T.intern(Text);
    break;
  case Slot::Superclass:
    T.NameLists.push_back(T.intern(Text));
    break;
  case Slot::Class:
  case Slot::Label:
    Items.back().Label = T.intern(Text);
    break;
  case Slot::Unresolved:
    Items.back().Unresolved = T.intern(Text);
    break;
  case Slot::NoteMessage:
    T.Notes.back().Message = Text.str();
    break;
  default:
    return takes(Lenient) ? hintString(Text) : headerString(Text);
  }
  return advance();
}

bool Assembler::ownString(std::string Text) {
  if (!takes(String) || Frames.back().Next != Slot::SourceText)
    return string(Text);
  T.Sources.back().Text = std::move(Text);
  return advance();
}

bool Assembler::headerString(StringRef Text) {
  switch (Frames.back().Next) {
  case Slot::Format:
    if (Text != FormatName)
      return failExpecting(quoted(Text));
    break;
  case Slot::FreeVariable:
    T.Free.push_back(T.variable(Spelling::name(T.intern(Text))));
    break;
  case Slot::ArrowLabel:
    facts().Label = Text.str();
    break;
  case Slot::Piece:
    facts().Printed->Text.push_back(Text.str());
    break;
  case Slot::SourceName:
    T.Sources.back().Name = Text.str();
    break;
  case Slot::SourceText:
    T.Sources.back().Text = Text.str();
    break;
  case Slot::SourceOffsets: {
    const auto *Word = find(OffsetUnitWords, Text);
    if (Word == OffsetUnitWords.end())
      return failExpecting(quoted(Text));
    T.Sources.back().Offsets =
        static_cast<OffsetUnit>(Word - OffsetUnitWords.begin());
    needVersion2();
    break;
  }
  case Slot::Noun:
    facts().Noun = Text.str();
    break;
  case Slot::Separator:
    facts().Printed->Separator = Text.str();
    needVersion2();
    break;
  default:
    assert(Frames.back().Self == Slot::RowNotation &&
           "the grammar takes no string here");
    size_t Piece = static_cast<size_t>(Frames.back().Next) -
                   static_cast<size_t>(Slot::RowOpen);
    (*facts().Printed->Row).*RowNotationKeys[Piece].second = Text.str();
  }
  return advance();
}

bool Assembler::otherNumber(uint64_t Value) {
  if (!takes(Number))
    return reject("a number");
  switch (Slot Place = Frames.back().Next) {
  case Slot::Offset:
    return fail("the span is outside its source: no source is that large");
  case Slot::HintedOffset:
    if (Frames.back().Count < Offsets.size())
      Offsets[Frames.back().Count] = std::min<uint64_t>(Value, UINT32_MAX);
    return advance();
  case Slot::Version:
    if (Value == 0 || Value > NewestVersion)
      return fail("there is no version " + utostr(Value));
    Version = Value;
    return advance();
  case Slot::AdviceFound:
  case Slot::AdviceExpected:
  case Slot::HintedType:
    return hintedType(Value < DenseNumbers
                          ? TypeId(VarId(Spelling::number(Value).Key))
                          : TypeId());
  case Slot::Repeat:
    facts().Printed->Repeat = std::min<uint64_t>(Value, UINT32_MAX);
    return advance();
  case Slot::OwnPrecedence:
  case Slot::Operand: {
    if (Value > static_cast<uint64_t>(Precedence::Atom))
      return failExpecting(utostr(Value));
    Notation &Printed = *facts().Printed;
    (Place == Slot::Operand ? Printed.Operands.emplace_back() : Printed.Own) =
        static_cast<Precedence>(Value);
    return advance();
  }
  default:
    if (Value < DenseNumbers)
      return variable(Spelling::number(Value));
    if (Value >= VariableNumberLimit)
      return fail("the number of a variable must be below 2^53");
    return variable(
        Spelling::name(T.intern(Spelling::LargeNumberMark + utostr(Value))));
  }
}

/// For the key that is being read.
void Assembler::needVersion2() {
  if (InVersion1)
    return;
  fail(keyInQuotes(Frames.back().Self, setOf(Frames.back().Next)) +
       " needs version 2 of the format, but the document has version 1");
  std::swap(Found, InVersion1);
}

bool Assembler::boolean(bool Value) {
  if (!takes(Boolean))
    return reject(Value ? "true" : "false");
  if (takes(Lenient))
    return hintBoolean(Value);
  Slot Place = Frames.back().Next;
  if (!Value && Place != Slot::IsCovariant)
    needVersion2();
  if (Place == Slot::IsCovariant)
    facts().Covariant->push_back(Value);
  else if (Place == Slot::IsOptional)
    facts().IsOptional = Value;
  else if (Place == Slot::IsRecursive)
    facts().IsRecursive = Value;
  else
    T.Items[Items.back().Index].Flag = Value;
  return advance();
}

bool Assembler::other(StringRef What) { return reject(What); }

bool Assembler::tag(uint64_t Number) {
  return SkippedDepth > 0 || takes(Lenient) ||
         fail("the value has the CBOR tag " + utostr(Number) +
              ", and a document takes no tags");
}

bool Assembler::variable(Spelling Written) {
  if (Frames.back().Next != Slot::Variable)
    return type(VarId(Written.Key));
  T.VariableLists.push_back(T.variable(Written));
  return advance();
}

bool Assembler::type(TypeId Type) {
  if (Frames.back().Next == Slot::Type)
    Types.push_back(Type);
  else if (Frames.back().Next == Slot::BindingType)
    T.Bindings.back().Type = Type;
  else if (Frames.back().Next == Slot::Rest ||
           Frames.back().Next == Slot::Every)
    Rows.back().Tail = Type;
  else if (Frames.back().Next == Slot::By)
    T.Rewrites.back().By = Type;
  else
    Items.back().Type = Type;
  return advance();
}

//===----------------------------------------------------------------------===//
// Keys
//===----------------------------------------------------------------------===//

bool Assembler::key(StringRef Key) {
  if (SkippedDepth > 0)
    return true;
  Frame &Object = Frames.back();
  for (const Member &Known : ruleOf(Object.Self).Members) {
    // Keys are too short for a call of memcmp to pay.
    if (Known.Key.size() != Key.size() || Key.empty() ||
        std::mismatch(Key.begin(), Key.end(), Known.Key.begin()).first !=
            Key.end())
      continue;
    Object.Next = Known.Value;
    if ((Object.Seen & setOf(Known.Value)) && !isInHints(Object.Self))
      return fail("the key " + quoted(Key) + " is repeated");
    Object.Seen |= setOf(Known.Value);
    return true;
  }
  return unknownKey(Key);
}

bool Assembler::otherKey() {
  if (SkippedDepth > 0)
    return true;
  if (isInHints(Frames.back().Self)) {
    skipMember("");
    return true;
  }
  Frames.pop_back();
  return fail("a key is not a plain string");
}

void Assembler::skipMember(StringRef Key) {
  ForeignKey = Key.str();
  Frames.back().Next = Slot::Skipped;
}

bool Assembler::label(StringRef Key) {
  Labels.push_back(T.intern(Key));
  Frames.back().Next = Slot::Type;
  Frames.back().Mark = Labels.back().index();
  return LabelsByRow.insert({Rows.size(), Labels.back()}).second ||
         fail("the key " + quoted(Key) +
              " is repeated; a label can come again in the \"rest\"");
}

bool Assembler::unknownKey(StringRef Key) {
  Frame &Object = Frames.back();
  if (Object.Self == Slot::Fields)
    return label(Key);
  skipMember(Key);
  if (Object.Self == Slot::HintCovariant)
    Object.Next = Slot::HintedCovariance;
  if (isInHints(Object.Self))
    return true;

  bool IsNew = false;
  if (Object.Self == Slot::Constructors) {
    NameId Name = T.intern(Key);
    IsNew = T.FactsByName.try_emplace(Name, T.Facts.size()).second;
    T.Facts.push_back({Name, {}});
    Object.Next = Slot::Facts;
  } else if (startsWith(Key, "x-")) {
    IsNew = ForeignKeys.emplace(Object.Mark, Key).second;
  } else {
    SpellChecker Checker(Key);
    for (const Member &Known : ruleOf(Object.Self).Members)
      Checker.consider(Known.Key);
    std::string Suggestion = Checker.suggestion();
    return fail("unknown key " + quoted(Key) +
                (Suggestion.empty() ? "" : "; " + Suggestion));
  }
  return IsNew || fail("the key " + quoted(Key) + " is repeated");
}

//===----------------------------------------------------------------------===//
// Arrays and objects
//===----------------------------------------------------------------------===//

bool Assembler::open(bool IsArray, uint32_t Mark) {
  if (Frames.size() > MaxDepth)
    return failTooDeep();
  Slot Place = Frames.back().Next;
  Frames.push_back({Place, ruleOf(Place).Element, IsArray, 0, Mark});
  return true;
}

bool Assembler::beginArray() {
  if (!takes(Array))
    return reject("an array", /*Opens=*/true);
  Slot Place = Frames.back().Next;
  switch (ruleOf(Place).Element) {
  case Slot::Item:
    if (Place == Slot::Item)
      T.Items.emplace_back();
    else if (Place == Slot::Else || Place == Slot::Unknown)
      beginBranch(Place == Slot::Else ? BranchKind::Else : BranchKind::Unknown);
    else if (Place == Slot::Constraint)
      HasFreeFirst = Frames.back().Seen & setOf(Slot::Free);
    return open(true, T.Items.size());
  case Slot::Rewrite:
    Items.back().Rules.Variables.First = T.VariableLists.size();
    return open(true, T.Rewrites.size());
  case Slot::Variable:
    return open(true, T.VariableLists.size());
  case Slot::Binding:
    return open(true, T.Bindings.size());
  case Slot::Superclass:
    return open(true, T.NameLists.size());
  case Slot::Note:
    return open(true, T.Notes.size());
  case Slot::HintedHead:
    return open(true, NameId().index());
  case Slot::HintedIsCovariant: {
    NameId Name = T.intern(ForeignKey);
    T.ForetoldCovariance[Name].clear();
    return open(true, Name.index());
  }
  case Slot::HintedOffset:
    Offsets.fill(UINT32_MAX);
    return open(true, 0);
  case Slot::IsCovariant:
    facts().Covariant.emplace();
    return open(true, 0);
  default:
    return open(true, 0);
  }
}

bool Assembler::beginObject() {
  // We know no hints for bindings.
  bool IsBindingHints = Frames.back().Self == Slot::Binding &&
                        Frames.back().Next == Slot::ItemHints;
  if (IsBindingHints && SkippedDepth == 0)
    skipMember("hints");
  if (!takes(Object))
    return reject("an object", /*Opens=*/true);
  switch (Frames.back().Next) {
  case Slot::Item:
    Items.emplace_back().Index = T.Items.size();
    T.Items.emplace_back();
    break;
  case Slot::Alternative:
    beginBranch(BranchKind::Of);
    break;
  case Slot::Rewrite:
    T.Rewrites.emplace_back();
    break;
  case Slot::Binding:
    T.Bindings.emplace_back();
    break;
  case Slot::Note:
    T.Notes.emplace_back();
    break;
  case Slot::Source:
    T.Sources.emplace_back();
    break;
  case Slot::Notation:
    facts().Printed.emplace();
    break;
  case Slot::RowNotation:
    facts().Printed->Row = std::make_shared<RowNotation>();
    break;
  case Slot::Clash:
    Clash = {};
    break;
  case Slot::Advice:
    Advised = {};
    break;
  default:
    if (isType(Frames.back().Next))
      Rows.push_back({static_cast<uint32_t>(Labels.size()), {}});
  }
  return open(false, ++Objects);
}

bool Assembler::endArray(const Frame &Ended) {
  TableRange Elements{Ended.Mark, Ended.Count};
  switch (Ended.Self) {
  case Slot::Type:
  case Slot::ItemType:
  case Slot::BindingType:
  case Slot::Case:
  case Slot::By:
  case Slot::Rest:
  case Slot::Every:
  case Slot::Pattern: {
    if (Ended.Count == 0)
      return fail("a constructed type starts with the name of its constructor");
    if (Ended.Self == Slot::Pattern)
      return endPattern(Ended);
    uint32_t Arity = Ended.Count - 1;
    TypeId Made = T.term(T.constructor(NameId(Ended.Mark), Arity),
                         ArrayRef<TypeId>(Types).take_back(Arity));
    Types.set_size(Types.size() - Arity);
    return type(Made);
  }
  case Slot::AdviceFound:
  case Slot::AdviceExpected:
  case Slot::HintedType:
    return endHintedType(Ended);
  case Slot::HintShown:
    Items.back().Shown = appendRange(T.TypeLists, HintedTypes);
    HintedTypes.clear();
    break;
  case Slot::HintedAt:
    if (Ended.Count == 2 || Ended.Count == 3)
      HintedNote.At = {Offsets[0], Offsets[1],
                       Ended.Count == 3 ? Offsets[2] : 0};
    break;

  case Slot::Else:
  case Slot::Unknown:
    endBranch();
    break;
  case Slot::With: {
    SubstitutionRecord &Rules = Items.back().Rules;
    Rules.Rewrites = Elements;
    Rules.Variables.Size = T.VariableLists.size() - Rules.Variables.First;
    break;
  }
  case Slot::Equation:
  case Slot::Call:
  case Slot::Undecided:
  case Slot::Substitution:
    if (Ended.Count != 2)
      return failExpecting(counted(Ended.Count, "type"));
    Items.back().SecondType = Types.pop_back_val();
    Items.back().Type = Types.pop_back_val();
    break;
  case Slot::Holds:
  case Slot::Assume:
  case Slot::Instance:
  case Slot::Defaults:
    Items.back().Types = appendRange(T.TypeLists, Types);
    Types.clear();
    break;
  case Slot::Item:
    T.Items[Ended.Mark - 1].Nest.Size = T.Items.size() - Ended.Mark;
    return endOfItem();
  case Slot::Exists:
  case Slot::Forall:
  case Slot::Vars:
    Items.back().Head.Variables = Elements;
    break;
  case Slot::Super:
    Items.back().Supers = Elements;
    break;
  case Slot::Rigid:
    Items.back().Head.Rigid = Elements;
    break;
  case Slot::Let:
    Items.back().Head.Bindings = Elements;
    break;
  case Slot::Notes:
    Items.back().Notes = Elements;
    break;
  default:
    break;
  }
  return advance();
}

bool Assembler::endSpan(uint32_t Count) {
  if (Count != 2 && Count != 3)
    return failExpecting(counted(Count, "number"));
  Span At{Offsets[0], Offsets[1], Count == 3 ? Offsets[2] : 0};
  if (Frames.back().Self == Slot::Item)
    T.Items[Items.back().Index].At = At;
  else if (Frames.back().Self == Slot::Binding)
    T.Bindings.back().At = At;
  else
    T.Notes.back().At = At;
  return advance();
}

bool Assembler::endPattern(const Frame &Ended) {
  uint32_t Arity = Ended.Count - 1, First = T.VariableLists.size() - Arity;
  ConstructorId Head = T.constructor(NameId(Ended.Mark), Arity);
  if (Frames.back().Self == Slot::Rewrite)
    T.Rewrites.back() = {Head, First, T.Rewrites.back().By};
  else
    T.Items[Branches.back()].Arm = {0, Head, First};
  return advance();
}

bool Assembler::endRow(SlotSet Seen) {
  using enum ConstructorKind;
  PendingRow Row = Rows.back();
  bool IsEvery = Seen & setOf(Slot::Every);
  if (IsEvery ? Seen != setOf(Slot::Every) : !(Seen & setOf(Slot::Fields)))
    return fail("an object that is a type has \"row\" and perhaps \"rest\", or "
                "else only \"every\"");
  TypeId Made = IsEvery    ? T.term(T.rowConstructor(Every), Row.Tail)
                : Row.Tail ? Row.Tail
                           : T.term(T.rowConstructor(EmptyRow), {});
  if (Row.Tail && !IsEvery && !Made.isVariable())
    T.NestedRows.insert(Made.termIndex());
  // Even a row that is only its rest is a form of version 2.
  T.rowConstructor(EmptyRow);
  SmallVector<std::pair<NameId, TypeId>> Fields;
  for (; Labels.size() > Row.FirstLabel; Labels.pop_back()) {
    LabelsByRow.erase({Rows.size(), Labels.back()});
    Fields.emplace_back(Labels.back(), Types.pop_back_val());
  }
  Rows.pop_back();
  return type(T.row(Fields, Made));
}

void Assembler::endHintedNote() {
  Note Read = std::exchange(HintedNote, {});
  if (Read.Message.empty())
    return;
  NotesId &Notes = Items.back().Hinted.Notes;
  if (!Notes) {
    Notes = NotesId(T.HintedNotes.size());
    T.HintedNotes.emplace_back();
  }
  T.HintedNotes[Notes.index()].push_back(std::move(Read));
}

void Assembler::beginBranch(BranchKind Kind) {
  HasDisorder |= Kind < std::exchange(Items.back().LatestBranch, Kind);
  Branches.push_back(T.Items.size());
  ItemRecord &Arm = T.Items.emplace_back();
  Arm.Kind = ItemKind::Branch;
  Arm.Taken = Kind;
  Arm.Arm = {};
}

void Assembler::endBranch() {
  uint32_t Index = Branches.pop_back_val();
  T.Items[Index].Arm.Size = T.Items.size() - Index - 1;
}

/// Puts the branches of each `case` in the order of BranchKind, so that the
/// order of keys changes no item's number.
void Assembler::orderBranches() {
  std::vector<ItemRecord> Written(T.Items.begin() + T.Own.Items, T.Items.end());
  T.Items.resize(T.Own.Items);
  using Range = std::pair<uint32_t, uint32_t>;
  for (SmallVector<Range> Rest{{0, Written.size()}}; !Rest.empty();) {
    auto [Next, End] = Rest.pop_back_val();
    while (Next < End && Written[Next].Kind != ItemKind::Case)
      T.Items.push_back(Written[Next++]);
    if (Next == End)
      continue;
    T.Items.push_back(Written[Next]);
    uint32_t After = Next + 1 + Written[Next].size();
    SmallVector<Range> Arms;
    for (uint32_t Arm = Next + 1; Arm < After; Arm = Arms.back().second)
      Arms.push_back({Arm, Arm + 1 + Written[Arm].size()});
    stable_sort(Arms, [&](Range A, Range B) {
      return Written[A.first].Taken < Written[B.first].Taken;
    });
    Rest.push_back({After, End});
    append_range(Rest, reverse(Arms));
  }
}

bool Assembler::endObject(const Frame &Ended) {
  if (Ended.Self == Slot::Item)
    return endItem(Ended.Seen);
  if (isType(Ended.Self))
    return endRow(Ended.Seen);
  if (SlotSet Missing = ruleOf(Ended.Self).Required & ~Ended.Seen)
    return fail("the key " + keyInQuotes(Ended.Self, Missing) + " is missing");
  if (Ended.Self == Slot::Clash && Clash.First && Clash.Second && Clash.Note)
    T.ClashNotes.push_back(Clash);
  if (Ended.Self == Slot::Advice && Advised.Note &&
      (Advised.Call || (Advised.Found && Advised.Expected)))
    T.Advices.push_back(Advised);
  if (Ended.Self == Slot::HintedNote)
    endHintedNote();
  if (Ended.Self == Slot::Alternative)
    endBranch();
  return Ended.Self == Slot::Document ? endDocument() : advance();
}

bool Assembler::endDocument() {
  if (Version == 1 && InVersion1) {
    Found = InVersion1;
    return false;
  }
  return advance();
}

void Assembler::complete() {
  if (HasDisorder)
    orderBranches();
  Packed.unpackInto(T);
  if (OffsetMap Units(T.Sources); !Units.isIdentity())
    T.visitSpans([&](Span &At) { At = Units.toBytes(At); });
}

bool Assembler::endItem(SlotSet Seen) {
  auto Key = [](SlotSet Slots) { return keyInQuotes(Slot::Item, Slots); };
  SlotSet Tag = Seen & Tags;
  if (Tag == 0)
    return fail("the item has no tag: one of " + allTags());
  if (SlotSet Others = Tag & (Tag - 1))
    return fail("the item has two tags, " + Key(Tag - Others) + " and " +
                Key(Others));
  auto Kind = static_cast<ItemKind>(std::countr_zero(Tag));
  ItemRule Members = itemRule(Kind);
  if (SlotSet Extra = Seen & ~Members.Allowed)
    return fail("the key " + Key(Extra) + " does not go with " + Key(Tag),
                pathStep(keyOf(Slot::Item, Extra)));
  if (SlotSet Missing = Members.Required & ~Seen)
    return fail("the key " + Key(Missing) + " is missing beside " + Key(Tag));

  PendingItem &Read = Items.back();
  ItemRecord &Item = T.Items[Read.Index];
  Item.Kind = Kind;
  Item.Hinted = T.hints(Read.Hinted);
  if (Read.Shown.Size > 0)
    applyShown(Kind, Read);
  if (hasTrait(Kind, HasPredicate)) {
    Item.Nest.PredicateIndex = T.Predicates.size();
    T.Predicates.push_back(
        {T.relation({Read.Domain, Read.Label, Read.Types.Size}), Read.Types,
         Read.Unresolved});
  }
  switch (Kind) {
  case ItemKind::Equation:
  case ItemKind::Call:
  case ItemKind::Undecided:
    Item.Equal = {Read.Type, Read.SecondType};
    break;
  case ItemKind::Substitution:
    Item.Substitute = {{Read.Type, Read.SecondType},
                       static_cast<uint32_t>(T.Substitutions.size())};
    T.Substitutions.push_back(Read.Rules);
    break;
  case ItemKind::Case:
    Item.Choice = {static_cast<uint32_t>(T.Items.size() - Read.Index - 1),
                   static_cast<uint32_t>(T.Cases.size())};
    T.Cases.push_back({Read.Type});
    break;
  case ItemKind::Class:
    Item.Nest.PredicateIndex = T.Classes.size();
    T.Classes.push_back(
        {T.relation({Read.Domain ? Read.Domain
                                 : T.intern(ClassDeclaration::DefaultDomain),
                     Read.Label, 1}),
         Read.Supers, Read.Types});
    break;
  case ItemKind::Instantiation:
    Item.Use = {Read.Name, Read.Type, {}};
    break;
  case ItemKind::Exists:
  case ItemKind::Forall:
    Item.Binder = {Read.Head.Variables};
    break;
  case ItemKind::False:
    Item.Failure = {Read.Name, Read.Notes};
    break;
  case ItemKind::Def:
    Read.Head.Bindings = {static_cast<uint32_t>(T.Bindings.size()), 1};
    T.Bindings.push_back({Read.Name, Read.Type});
    [[fallthrough]];
  case ItemKind::Let:
  case ItemKind::Instance:
    Item.Nest.Size = T.Items.size() - Read.Index - 1;
    Item.Nest.SchemeIndex = T.Schemes.size();
    T.Schemes.push_back(Read.Head);
    break;
  case ItemKind::Block:
  case ItemKind::Branch:
  case ItemKind::Holds:
  case ItemKind::Assume:
    break;
  }
  Items.pop_back();
  return endOfItem();
}

//===----------------------------------------------------------------------===//
// Flaws
//===----------------------------------------------------------------------===//

bool Assembler::reject(StringRef What, bool Opens) {
  if (SkippedDepth == 0 && !takes(Lenient))
    return failExpecting(What);
  if (SkippedDepth == 0 && Frames.back().Next == Slot::HintedType)
    HintedTypes.push_back({});
  if (Opens && Frames.size() + SkippedDepth++ > MaxDepth)
    return failTooDeep();
  return SkippedDepth > 0 || advance();
}

bool Assembler::failTooDeep() {
  TooDeep = true;
  return fail(nestedTooDeeply(MaxDepth));
}

bool Assembler::failExpecting(StringRef What) {
  return fail(
      ("expected " + ruleOf(Frames.back().Next).Description + ", found " + What)
          .str());
}

bool Assembler::fail(std::string Cause, StringRef Below) {
  std::string Path;
  for (const Frame &Open : drop_begin(Frames)) {
    if (Open.IsArray)
      Path += "/" + utostr(Open.Count);
    else if (Open.Self == Slot::Fields)
      Path += pathStep(T.Names[Open.Mark]);
    else if (Open.Next == Slot::Facts)
      Path += pathStep(T.Names[T.Facts.back().first.index()]);
    else if (Open.Next == Slot::Skipped || Open.Self == Slot::HintCovariant)
      Path += pathStep(ForeignKey);
    else
      Path += pathStep(keyOf(Open.Self, setOf(Open.Next)));
  }
  Found = Flaw{Path + Below.str(), std::move(Cause)};
  return false;
}

} // namespace prenex
