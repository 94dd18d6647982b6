//===- Assembler.h - From a stream of events to tables ----------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_ASSEMBLER_H
#define PRENEX_LIB_IR_READ_ASSEMBLER_H

#include "IR/Document/PackedHints.h"
#include "IR/Read/Grammar.h"
#include "prenex/IR/detail/Tables.h"

#include <set>

namespace prenex {

/// The handler (see Decoders.h) that checks a document's shape and fills its
/// tables. Keys come in any order, so it resolves nothing: variables in types
/// are left as VariableUses::Spelt.
class Assembler {
public:
  /// \p TakeItems is called between the items of the outermost block
  /// for as long as areItemsSettled().
  Assembler(detail::Tables &T, size_t InputSize, uint32_t MaxDepth,
            llvm::function_ref<void()> TakeItems);

  bool string(llvm::StringRef Text);
  /// Likewise, but spares the text of a source a copy.
  bool ownString(std::string Text);
  bool number(uint64_t Value) {
    // Most are offsets or types.
    Frame &Open = Frames.back();
    if (SkippedDepth == 0 && Open.Next == Slot::Offset && Value < UINT32_MAX) {
      if (Open.Count < Offsets.size())
        Offsets[Open.Count] = Value;
    } else if (SkippedDepth == 0 && Open.Next == Slot::Type &&
               Value < DenseNumbers) {
      Types.push_back(VarId(detail::Spelling::number(Value).Key));
    } else {
      return otherNumber(Value);
    }
    return advance();
  }
  bool boolean(bool Value);
  bool other(llvm::StringRef What);
  bool key(llvm::StringRef Key);
  bool otherKey();
  bool tag(uint64_t Number);
  bool beginArray();
  bool beginObject();
  bool end() {
    if (SkippedDepth > 0)
      return --SkippedDepth > 0 || advance();
    Frame Ended = Frames.pop_back_val();
    return Ended.Self == Slot::At ? endSpan(Ended.Count)
           : Ended.IsArray        ? endArray(Ended)
                                  : endObject(Ended);
  }

  /// Takes the items or bindings that \p Text starts with, as far as they are
  /// among the usual ones of AssembleUsualItems.cpp. Returns their length,
  /// which may be 0.
  size_t usualItems(llvm::StringRef Text);
  /// Likewise for the numbers that a binder's array of variables starts with.
  size_t usualVariables(llvm::StringRef Text);

  /// A place within the outermost block.
  struct Place {
    /// How many items of that block have ended.
    uint32_t Items;
    /// The brackets that are open in the next one, outermost first.
    std::string Open;
  };
  /// That of the next value, if it is in an array, and not deep.
  std::optional<Place> place() const;
  /// Whether nothing that is yet to be read can change what the items so far
  /// mean to a verifier. Free variables would; and what a predicate means
  /// depends on the version and on later classes.
  bool areItemsSettled() const {
    return HasFreeFirst && !HasDisorder && T.Relations.empty();
  }
  /// After a document without a flaw: applies its other keys to its items.
  void complete();
  /// The version that the document claims.
  uint32_t version() const { return Version; }
  const std::optional<Flaw> &flaw() const { return Found; }
  /// Whether the flaw is only that a limit was reached.
  bool isTooDeep() const { return TooDeep; }

private:
  using Slot = grammar::Slot;

  /// An open array or object.
  struct Frame {
    Slot Self;
    /// The slot of the value that is being read in it.
    Slot Next;
    bool IsArray;
    /// The number of values read in it.
    uint32_t Count = 0;
    /// For a block, its first item; for a type, its name; for an object, a
    /// serial number; for a list, the first of its elements in their table.
    uint32_t Mark = 0;
    grammar::SlotSet Seen = 0;
  };

  /// The members of an open item.
  struct PendingItem {
    uint32_t Index = 0;
    NameId Name, Domain, Label, Unresolved;
    TypeId Type, SecondType;
    detail::TableRange Types, Notes, Supers, Shown;
    detail::SubstitutionRecord Rules;
    detail::SchemeRecord Head;
    Hints Hinted;
    BranchKind LatestBranch = BranchKind::Of;
  };

  /// The members of an open row.
  struct PendingRow {
    /// Where its fields start among Labels.
    uint32_t FirstLabel;
    /// What `rest` or `every` has.
    TypeId Tail;
  };

  /// Whether the next value has one of the shapes that its slot takes.
  bool takes(grammar::Shape Kind) const {
    return SkippedDepth == 0 &&
           (grammar::ruleOf(Frames.back().Next).Shapes & Kind);
  }
  /// Skips a value that its slot does not take, or fails.
  bool reject(llvm::StringRef What, bool Opens = false);
  bool open(bool IsArray, uint32_t Mark);
  bool advance() {
    ++Frames.back().Count;
    return true;
  }

  bool endOfItem() {
    advance();
    if (Frames.back().Self == Slot::Constraint && areItemsSettled())
      TakeItems();
    return true;
  }

  bool otherNumber(uint64_t Value);
  bool headerString(llvm::StringRef Text);
  bool variable(detail::Spelling Written);
  bool type(TypeId Type);
  void skipMember(llvm::StringRef Key);
  bool unknownKey(llvm::StringRef Key);
  bool endArray(const Frame &Ended);
  bool endObject(const Frame &Ended);
  bool hintString(llvm::StringRef Text);
  bool hintBoolean(bool Value);
  bool hintedType(TypeId Type);
  bool endHintedType(const Frame &Ended);
  void abbreviate(TypeId &Written, TypeId Shown);
  void applyShown(ItemKind Kind, PendingItem &Read);
  bool endDocument();
  void needVersion2();
  bool endItem(grammar::SlotSet Seen);
  bool endSpan(uint32_t Count);
  bool endPattern(const Frame &Ended);
  bool endRow(grammar::SlotSet Seen);
  bool label(llvm::StringRef Key);
  void beginBranch(BranchKind Kind);
  void endBranch();
  void endHintedNote();
  void orderBranches();
  ConstructorFacts &facts() { return T.Facts.back().second; }

  /// Fails at the value that is being read.
  bool fail(std::string Cause, llvm::StringRef Below = "");
  bool failExpecting(llvm::StringRef What);
  bool failTooDeep();

  detail::Tables &T;
  /// Variable numbers below this index tables directly.
  uint64_t DenseNumbers;
  uint32_t MaxDepth;
  llvm::function_ref<void()> TakeItems;

  detail::Table<Frame> Frames;
  uint32_t SkippedDepth = 0;
  uint32_t Objects = 0;
  uint32_t Version = 0;
  /// Whether `free` came before `constraint`.
  bool HasFreeFirst = false;
  /// The key being read, when it is not one of the format's.
  std::string ForeignKey;
  std::set<std::pair<uint32_t, std::string>> ForeignKeys;

  detail::Table<PendingItem> Items;
  /// The items of the open branches.
  detail::Table<uint32_t> Branches;
  /// Whether the keys of some `case` have put its branches out of order.
  bool HasDisorder = false;
  detail::Table<TypeId> Types;
  detail::Table<PendingRow> Rows;
  /// Those of the open rows, and each again with the depth of its row.
  detail::Table<NameId> Labels;
  llvm::DenseSet<std::pair<uint32_t, NameId>> LabelsByRow;
  std::array<uint32_t, 3> Offsets = {};
  ClashNote Clash;
  Advice Advised;
  /// The parts of the open types in hints. What is no type there is none.
  detail::Table<TypeId> HintedTypes;
  Note HintedNote;
  PackedHints Packed;
  std::optional<Flaw> Found;
  /// The first key of version 2 that the tables may not show, as its value may
  /// be the default.
  std::optional<Flaw> InVersion1;
  bool TooDeep = false;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_ASSEMBLER_H
