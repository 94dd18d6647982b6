//===- Grammar.h - The shape of a document, as tables -----------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_GRAMMAR_H
#define PRENEX_LIB_IR_READ_GRAMMAR_H

#include "prenex/IR/detail/ItemTraits.h"

#include <array>

namespace prenex::grammar {

/// A place in a document where a value stands.
// clang-format off
enum class Slot : uint8_t {
  // The members of an item: first its tags, in the order of ItemKind.
#define PRENEX_ITEM(Kind, Tag, Version, Traits, Required, Optional) Kind,
#include "prenex/IR/ItemKinds.def"
  ItemType, Vars, Rigid, Where, Mode, Notes, Domain, Label, Unresolved, At,
  ItemHints, Of, Else, Unknown, With, Wait, Omit, Early, Skolemize,
  Super, Defaults,
  // The members of other objects.
  BindingName, BindingType, NoteMessage, HintNote, HintKind, HintRole,
  HintHidden, HintNotes, HintHeadline, HintHole, HintCause, HintShown, HintCovariant,
  HintedMessage, HintedAt, Pattern, Then, By, ArrowLabel, IsOptional,
  IsRecursive, Noun, Fields, Rest, Every, RowNotation,
  // In the order of RowNotationKeys.
  RowOpen, RowClose, RowPrefix, RowColon, RowComma, RowBar, RowAbsent, RowBare, RowNoun,
  Format, Version, Constraint, Free, Constructors, Sources, DocumentHints,
  Covariant, Notation, Pieces, OwnPrecedence, Operands, Repeat, Separator,
  SourceName, SourceText, SourceOffsets,
  Clashes, ClashFirst, ClashSecond, ClashNote, Words, PackedKinds, PackedRoles,
  FirstVariable, AllAdvice, AdviceNote, AdviceFound, AdviceExpected, AdviceCall,
  AdviceKind, AdviceRole, AdviceName,
  // What no key of the format leads to.
  Document, Item, Type, Head, Variable, Offset, Binding, Note, FreeVariable,
  Facts, IsCovariant, Piece, Operand, Source, Clash, Word, Alternative, Rewrite,
  PatternHead, HintedNote, HintedOffset, Superclass, Advice, HintedType, HintedHead,
  HintedCovariance, HintedIsCovariant,
  // Anything, unread.
  Skipped,
};
// clang-format on

constexpr size_t SlotCount = static_cast<size_t>(Slot::Skipped) + 1;

/// Of the members of one object. Their slots are less than 64 apart, so each
/// has a bit of its own.
using SlotSet = uint64_t;

template <typename... Slots> constexpr SlotSet setOf(Slots... Members) {
  return (SlotSet{0} | ... |
          (SlotSet{1} << static_cast<unsigned>(Members) % 64));
}

constexpr SlotSet Tags = setOf(Slot::ItemType) - 1;

/// Kinds of JSON value, as bits.
enum Shape : uint8_t {
  String = 1,
  Number = 2,
  Boolean = 4,
  Array = 8,
  Object = 16,
  Other = 32,
  /// Not a kind of value: what has the wrong shape here is skipped, as all of
  /// `hints` must be that a reader does not understand.
  Lenient = 64,
};

struct Member {
  llvm::StringLiteral Key;
  Slot Value;
};

struct Rule {
  uint8_t Shapes = 0;
  /// For "expected ...".
  llvm::StringRef Description = {};
  /// For an array, its elements.
  Slot Element = Slot::Skipped;
  /// For an object, its keys, the frequent ones first.
  llvm::ArrayRef<Member> Members = {};
  SlotSet Required = 0;
};

extern const std::array<Rule, SlotCount> Rules;

inline const Rule &ruleOf(Slot Place) {
  return Rules[static_cast<size_t>(Place)];
}

/// The key of the first of \p Slots among the members of \p Object.
llvm::StringRef keyOf(Slot Object, SlotSet Slots);

/// The members that an item of one kind may have, and those that it must.
struct ItemRule {
  SlotSet Allowed, Required;
};
ItemRule itemRule(ItemKind Kind);

} // namespace prenex::grammar

#endif // PRENEX_LIB_IR_READ_GRAMMAR_H
