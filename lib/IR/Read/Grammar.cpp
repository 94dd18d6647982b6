//===- Grammar.cpp - The shape of a document, as tables -------------------===//

#include "IR/Read/Grammar.h"
#include "IR/Document/Notations.h"

using namespace llvm;

namespace prenex::grammar {
namespace {

using S = Slot;

constexpr Member ItemMembers[] = {{"at", S::At},
                                  {"type", S::ItemType},
#define PRENEX_ITEM(Kind, Tag, Version, Traits, Required, Optional)            \
  {Tag, S::Kind},
#include "prenex/IR/ItemKinds.def"
                                  {"vars", S::Vars},
                                  {"where", S::Where},
                                  {"hints", S::ItemHints},
                                  {"generalize", S::Mode},
                                  {"rigid", S::Rigid},
                                  {"notes", S::Notes},
                                  {"domain", S::Domain},
                                  {"label", S::Label},
                                  {"unresolved", S::Unresolved},
                                  {"of", S::Of},
                                  {"else", S::Else},
                                  {"unknown", S::Unknown},
                                  {"wait", S::Wait},
                                  {"omit", S::Omit},
                                  {"early", S::Early},
                                  {"skolemize", S::Skolemize},
                                  {"with", S::With},
                                  {"super", S::Super},
                                  {"defaults", S::Defaults}};
constexpr Member AlternativeMembers[] = {{"is", S::Pattern}, {"then", S::Then}};
constexpr Member RewriteMembers[] = {{"is", S::Pattern}, {"by", S::By}};
constexpr Member BindingMembers[] = {{"name", S::BindingName},
                                     {"type", S::BindingType},
                                     {"at", S::At},
                                     {"hints", S::ItemHints}};
constexpr Member NoteMembers[] = {{"message", S::NoteMessage}, {"at", S::At}};
constexpr Member ItemHintsMembers[] = {
    {"kind", S::HintKind},   {"role", S::HintRole},
    {"note", S::HintNote},   {"hidden", S::HintHidden},
    {"notes", S::HintNotes}, {"headline", S::HintHeadline},
    {"hole", S::HintHole},   {"cause", S::HintCause},
    {"shown", S::HintShown}, {"covariant", S::HintCovariant}};
constexpr Member HintedNoteMembers[] = {{"message", S::HintedMessage},
                                        {"at", S::HintedAt}};
constexpr Member DocumentMembers[] = {
    {"format", S::Format},         {"version", S::Version},
    {"constraint", S::Constraint}, {"free", S::Free},
    {"sources", S::Sources},       {"constructors", S::Constructors},
    {"hints", S::DocumentHints}};
constexpr Member FactsMembers[] = {
    {"covariant", S::Covariant},   {"notation", S::Notation},
    {"label", S::ArrowLabel},      {"optional", S::IsOptional},
    {"recursive", S::IsRecursive}, {"noun", S::Noun}};
constexpr Member NotationMembers[] = {
    {"text", S::Pieces},       {"precedence", S::OwnPrecedence},
    {"operands", S::Operands}, {"row", S::RowNotation},
    {"repeat", S::Repeat},     {"separator", S::Separator}};
constexpr Member RowMembers[] = {
    {"row", S::Fields}, {"rest", S::Rest}, {"every", S::Every}};
constexpr auto RowNotationMembers = []<size_t... I>(std::index_sequence<I...>) {
  return std::array{
      Member{RowNotationKeys[I].first,
             static_cast<Slot>(static_cast<size_t>(S::RowOpen) + I)}...};
}
(std::make_index_sequence<std::size(RowNotationKeys)>());
constexpr Member SourceMembers[] = {{"name", S::SourceName},
                                    {"text", S::SourceText},
                                    {"offsets", S::SourceOffsets}};
constexpr Member DocumentHintsMembers[] = {
    {"clashes", S::Clashes},         {"words", S::Words},
    {"kinds", S::PackedKinds},       {"roles", S::PackedRoles},
    {"variables", S::FirstVariable}, {"advice", S::AllAdvice}};
constexpr Member AdviceMembers[] = {
    {"note", S::AdviceNote},         {"found", S::AdviceFound},
    {"expected", S::AdviceExpected}, {"call", S::AdviceCall},
    {"kind", S::AdviceKind},         {"role", S::AdviceRole},
    {"name", S::AdviceName}};
constexpr Member ClashMembers[] = {{"between", S::ClashFirst},
                                   {"and", S::ClashSecond},
                                   {"note", S::ClashNote}};

constexpr Rule object(StringLiteral Description, ArrayRef<Member> Members,
                      SlotSet Required = 0, uint8_t Shapes = Object) {
  return {Shapes, Description, S::Skipped, Members, Required};
}

constexpr Rule ruleFor(Slot Place) {
  using L = StringLiteral;
  switch (Place) {
  case S::Block:
  case S::Branch:
    return {};
  case S::Of:
    return {Array, L("an array of branches"), S::Alternative};
  case S::Alternative:
    return object("a branch (an object)", AlternativeMembers,
                  setOf(S::Pattern));
  case S::With:
    return {Array, L("an array of rules"), S::Rewrite};
  case S::Rewrite:
    return object("a rule (an object)", RewriteMembers,
                  setOf(S::Pattern, S::By));
  case S::Pattern:
    return {Array,
            L("a constructor applied to variables, such as [\"list\", \"a\"]"),
            S::PatternHead};
  case S::HintHidden:
  case S::HintedIsCovariant:
    return {Boolean | Lenient};
  case S::HintCovariant:
    return {Object | Lenient};
  case S::HintedCovariance:
    return {Array | Lenient, {}, S::HintedIsCovariant};
  case S::AllAdvice:
    return {Array | Lenient, {}, S::Advice};
  case S::Advice:
    return object("", AdviceMembers, 0, Object | Lenient);
  case S::HintShown:
    return {Array | Lenient, {}, S::HintedType};
  case S::AdviceFound:
  case S::AdviceExpected:
  case S::HintedType:
    return {String | Number | Array | Lenient, {}, S::HintedHead};
  case S::HintHole:
    return {String | Boolean | Lenient};
  case S::SourceOffsets:
    return {String, L("\"bytes\", \"utf-16\" or \"characters\"")};
  case S::Call:
  case S::Undecided:
  case S::Substitution:
  case S::Equation:
    return {Array, L("an array of two types"), S::Type};
  case S::Holds:
  case S::Assume:
  case S::Instance:
  case S::Defaults:
    return {Array, L("an array of types"), S::Type};
  case S::Exists:
  case S::Forall:
  case S::Vars:
  case S::Rigid:
    return {Array, L("an array of variables"), S::Variable};
  case S::Super:
    return {Array, L("an array of names"), S::Superclass};
  case S::Class:
  case S::Superclass:
  case S::Def:
  case S::Instantiation:
  case S::Domain:
  case S::Label:
  case S::BindingName:
  case S::FreeVariable:
  case S::SourceName:
  case S::ArrowLabel:
    return {String, L("a name (a string)")};
  case S::Head:
  case S::PatternHead:
    return {String, L("the name of a constructor (a string)")};
  case S::False:
  case S::Unresolved:
  case S::NoteMessage:
  case S::Piece:
  case S::SourceText:
  case S::RowOpen:
  case S::RowClose:
  case S::RowPrefix:
  case S::RowColon:
  case S::RowComma:
  case S::RowBar:
  case S::RowAbsent:
  case S::RowBare:
  case S::RowNoun:
  case S::Noun:
  case S::Separator:
    return {String, L("a string")};
  case S::Let:
    return {Array, L("an array of bindings"), S::Binding};
  case S::ItemType:
  case S::BindingType:
  case S::Case:
  case S::By:
  case S::Rest:
  case S::Every:
  case S::Type:
    return {String | Number | Array | Object,
            L("a type (a variable, or an array such as [\"list\", \"a\"])"),
            S::Head, RowMembers};
  case S::Fields:
    return object("the fields of a row (an object)", {});
  case S::RowNotation:
    return object("an object", RowNotationMembers);
  case S::Variable:
    return {String | Number,
            L("a variable (a string or a non-negative integer)")};
  case S::Where:
  case S::Constraint:
  case S::Then:
  case S::Else:
  case S::Unknown:
    return {Array, L("a block (an array of items)"), S::Item};
  case S::Item:
    return {Array | Object, L("an item (an object or an array)"), S::Item,
            ItemMembers};
  case S::Mode:
    return {String, L("\"all\", \"none\" or \"covariant\"")};
  case S::Notes:
    return {Array, L("an array of notes"), S::Note};
  case S::Note:
    return object("a note (an object)", NoteMembers, setOf(S::NoteMessage));
  case S::At:
    return {Array, L("a span, [start, end] or [start, end, source]"),
            S::Offset};
  case S::Offset:
  case S::Version:
  case S::Repeat:
    return {Number, L("a non-negative integer")};
  case S::Binding:
    return object("a binding (an object)", BindingMembers,
                  setOf(S::BindingName, S::BindingType));
  case S::Document:
    return object("a constraint document (an object)", DocumentMembers,
                  setOf(S::Format, S::Version, S::Constraint));
  case S::Format:
    return {String, L("\"prenex-constraints\"")};
  case S::Free:
    return {Array, L("an array of strings"), S::FreeVariable};
  case S::Constructors:
    return object("an object", {});
  case S::Facts:
    return object("an object", FactsMembers);
  case S::Covariant:
    return {Array, L("an array of booleans"), S::IsCovariant};
  case S::IsCovariant:
  case S::IsOptional:
  case S::IsRecursive:
  case S::Wait:
  case S::Omit:
  case S::Early:
  case S::Skolemize:
    return {Boolean, L("true or false")};
  case S::Notation:
    return object("an object", NotationMembers, setOf(S::Pieces));
  case S::Pieces:
    return {Array, L("an array of strings"), S::Piece};
  case S::Operands:
    return {Array, L("an array of precedences"), S::Operand};
  case S::OwnPrecedence:
  case S::Operand:
    return {Number, L("a precedence (0, 1, 2 or 3)")};
  case S::Sources:
    return {Array, L("an array of sources"), S::Source};
  case S::Source:
    return object("a source (an object)", SourceMembers, setOf(S::SourceName));
  case S::ItemHints:
    return object("an object", ItemHintsMembers);
  case S::DocumentHints:
    return object("an object", DocumentHintsMembers);
  case S::Clashes:
    return {Array | Lenient, {}, S::Clash};
  case S::Clash:
    return object("", ClashMembers, 0, Object | Lenient);
  case S::Words:
    return {Array | Lenient, {}, S::Word};
  case S::HintNotes:
    return {Array | Lenient, {}, S::HintedNote};
  case S::HintedNote:
    return object("", HintedNoteMembers, 0, Object | Lenient);
  case S::HintedAt:
    return {Array | Lenient, {}, S::HintedOffset};
  case S::HintedOffset:
    return {Number | Lenient};
  case S::HintedMessage:
  case S::Word:
  case S::PackedKinds:
  case S::PackedRoles:
  case S::HintKind:
  case S::HintRole:
  case S::HintNote:
  case S::HintHeadline:
  case S::HintCause:
  case S::HintedHead:
  case S::AdviceNote:
  case S::AdviceCall:
  case S::AdviceKind:
  case S::AdviceRole:
  case S::AdviceName:
  case S::FirstVariable:
  case S::ClashFirst:
  case S::ClashSecond:
  case S::ClashNote:
    return {String | Lenient};
  case S::Skipped:
    return {Lenient};
  }
  return {};
}

} // namespace

constinit const std::array<Rule, SlotCount> Rules = [] {
  std::array<Rule, SlotCount> All;
  for (size_t I = 0; I < SlotCount; ++I)
    All[I] = ruleFor(static_cast<Slot>(I));
  return All;
}();

StringRef keyOf(Slot Object, SlotSet Slots) {
  for (const Member &Each : ruleOf(Object).Members)
    if (Slots & setOf(Each.Value))
      return Each.Key;
  return "";
}

ItemRule itemRule(ItemKind Kind) {
  using enum Slot;
  static constexpr ItemRule ByKind[] = {
#define PRENEX_ITEM(Kind, Tag, Version, Traits, Required, Optional)            \
  {Tags | setOf(At, ItemHints) | setOf Required | setOf Optional,              \
   setOf Required},
#include "prenex/IR/ItemKinds.def"
  };
  return ByKind[static_cast<size_t>(Kind)];
}

} // namespace prenex::grammar
