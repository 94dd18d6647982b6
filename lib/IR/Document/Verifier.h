//===- Verifier.h - Scopes and well-formedness ------------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_VERIFIER_H
#define PRENEX_LIB_IR_DOCUMENT_VERIFIER_H

#include "IR/Document/Paths.h"
#include "Support/ScopeTable.h"

#include "llvm/ADT/BitVector.h"

namespace prenex {

/// What a variable inside a type holds before verification.
enum class VariableUses : uint8_t {
  /// The key of its spelling, as a reader finds it.
  Spelt,
  /// Its VarId, as a builder knows it. The binder may lack a spelling.
  Resolved,
};

/// Checks tables and completes them: every variable and every name is tied to
/// its binder, and every variable gets a spelling under which a reader would
/// tie it to the same one.
///
/// It takes one item of the outermost block at a time, and keeps that block's
/// scope, so the tables may grow between calls.
class Verifier {
public:
  Verifier(detail::Tables &T, VariableUses Uses) : T(T), Uses(Uses) {}

  /// Starts on the last document of the tables, in the scope that the earlier
  /// ones leave, and binds its free variables.
  void begin();
  /// For a reader, once it knows the version and the sources, and has turned
  /// all spans into bytes. Forms newer than \p Version are flaws, also in the
  /// items that have been verified already.
  void adoptHeader(uint32_t Version);
  /// One of these two ends it, if another is to follow.
  void keep();
  void retract();

  /// Verifies the items that have been added since the last call, which must
  /// be whole. Their spans are checked by header(), as sources may come later.
  /// Returns whether there has been no flaw.
  bool newItems();
  uint32_t unverifiedItems() const { return T.Items.size() - NextItem; }
  /// After Tables::dropItems().
  void rewind() { NextItem = 0; }
  /// Verifies all that is not an item. Returns likewise.
  bool header();
  /// Both, for tables that are complete: the first flaw, if any.
  std::optional<Flaw> all();

private:
  /// Where in an item something stands. It becomes text only for an error.
  struct Field {
    llvm::StringRef Key;
    /// Negative if there is none.
    int64_t Index = -1;
    llvm::StringRef InnerKey = {};

    /// Where the elements of a list start in it.
    uint32_t Skipped = 0;

    Field operator[](uint32_t Position) const {
      return Index < 0 ? Field{Key, Position + Skipped} : *this;
    }
  };

  /// An item whose block is being checked, and the scopes to return to.
  struct Frame {
    ItemId Item;
    ItemKind Kind;
    uint32_t End;
    uint32_t OuterVariables, OwnVariables, Names;
  };

  /// The arguments of need(), and the current item.
  struct Need {
    uint32_t Version;
    Field At;
    std::string What;
    ItemId Item;
  };

  void outermostItem();
  void spans();
  void item(detail::ItemRecord &Item);
  void enter(const detail::ItemRecord &Item);
  void leave();
  void facts(NameId Name, const ConstructorFacts &Facts);
  void indexBranches(const detail::ItemRecord &Case);
  void rewrites(const detail::ItemRecord &Item);
  void pattern(ConstructorId Head, uint32_t FirstVariable, const Field &At);
  void predicate(const detail::ItemRecord &Item);
  void classDeclaration(const detail::ItemRecord &Item);

  void bindVariables(llvm::ArrayRef<VarId> Variables, uint32_t Since,
                     const Field &At);
  void markRigid(detail::TableRange Variables);
  detail::Spelling unshadowing(detail::Spelling Wanted);
  // What is usual is settled inline. The Field is taken by value and copied, so
  // that it is only made if it is needed.
  LLVM_ATTRIBUTE_ALWAYS_INLINE void type(TypeId &Root, Field At) {
    if (!Root.isVariable() || !resolve(Root))
      walk(Root, Field(At));
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE bool resolve(TypeId &Variable) {
    VarId Bound = Variables.lookup(Variable.variable().index());
    // A term that is used again may be being read by a Follower.
    if (Bound && Uses == VariableUses::Spelt)
      Variable = Bound;
    return static_cast<bool>(Bound);
  }
  void walk(TypeId &Root, const Field &At);
  void failInType(const TypeId &Root, const TypeId &Part, const Field &At);
  void resolveShown(TypeId Shown);
  LLVM_ATTRIBUTE_ALWAYS_INLINE void span(Span Place, Field At) {
    if (!Place)
      return;
    if (LLVM_UNLIKELY(Place.SourceIndex != 0 || Place.End < Place.Begin))
      return otherSpan(Place, Field(At));
    FurthestInFirstSource = std::max(FurthestInFirstSource, Place.End);
  }
  void otherSpan(Span Place, const Field &At);
  bool isOutside(Span Place) const;
  std::string whyOutside(Span Place) const;
  /// \p What is a form of that version.
  void need(uint32_t Version, const Field &At, const llvm::Twine &What);
  LLVM_ATTRIBUTE_ALWAYS_INLINE void name(NameId Name, Field At) {
    if (LLVM_UNLIKELY(Name.index() >= ValidNames.size() ||
                      !ValidNames[Name.index()]))
      firstUseOfName(Name, Field(At));
  }
  void firstUseOfName(NameId Name, const Field &At);
  void text(llvm::StringRef Text, const Field &At);

  std::string describe(detail::Spelling Written) const;
  std::string advice(detail::Spelling Unbound);
  void fail(const Field &At, const std::string &Cause,
            llvm::StringRef Below = "");

  detail::Tables &T;
  VariableUses Uses;
  uint32_t AllowedVersion = NewestVersion;
  /// Those that have raised the version of the document before any flaw.
  std::vector<Need> Needs;
  /// The depths of the two scopes before the last document.
  uint32_t OuterVariables = 0, OuterNames = 0;
  /// The first item that has not been verified.
  uint32_t NextItem = 0;
  /// Keyed by what the uses hold: a spelling's key or a VarId.
  ScopeTable<VarId> Variables;
  ScopeTable<BindingId> Names;
  llvm::BitVector ValidNames, IsRigid;
  /// By source, the furthest end of a span.
  uint32_t FurthestInFirstSource = 0;
  std::map<uint32_t, uint32_t> Furthest;
  /// For built documents, by name: the last variable to get that spelling,
  /// and how many others had to be renamed.
  llvm::DenseMap<NameId, std::pair<VarId, uint32_t>> Spellers;
  detail::Table<Frame> Frames;
  /// Of the types around the one that is walked, the arguments that are to
  /// come.
  detail::Table<std::pair<TypeId *, TypeId *>> Walk;
  /// None while the header is checked.
  ItemId Current;
  std::optional<Flaw> Found;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_VERIFIER_H
