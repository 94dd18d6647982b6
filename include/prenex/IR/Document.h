//===- Document.h - A constraint document -----------------------*- C++ -*-===//

#ifndef PRENEX_IR_DOCUMENT_H
#define PRENEX_IR_DOCUMENT_H

#include "prenex/IR/Syntax.h"
#include "prenex/IR/detail/Tables.h"

#include <memory>
#include <variant>

namespace prenex {

/// A well-formed constraint, with every name resolved. It comes from a Builder
/// or from readDocument, and never changes, so threads may share it.
class Document {
public:
  /// For the builder and the reader, which verify the tables first.
  explicit Document(std::unique_ptr<detail::Tables> Verified)
      : T(Verified.get()), Owned(std::move(Verified)) {}
  /// Not part of the API.
  explicit Document(const detail::Tables &Borrowed) : T(&Borrowed) {}

  /// The lowest version of the format that can hold it.
  uint32_t version() const {
    return T->Earlier ? std::max(T->Version, T->Earlier->Version) : T->Version;
  }

  /// \name In a Session
  /// There, a document also holds the items of those that it continues, before
  /// its own and without their spans. Its header is its own.
  /// @{
  IdRange<ItemId> ownItems() const {
    return {ItemId(T->Own.Items), ItemId(T->Items.size())};
  }
  bool isOwn(ItemId Item) const { return Item.index() >= T->Own.Items; }
  ItemNumber number(ItemId Item) const;
  /// Not part of the API.
  const detail::Tables &tables() const { return *T; }
  /// @}

  /// \name Items
  /// @{
  /// Every item, at any depth.
  IdRange<ItemId> items() const { return {ItemId(0), ItemId(T->Items.size())}; }
  ItemKind kind(ItemId Item) const { return record(Item).Kind; }
  Span span(ItemId Item) const { return record(Item).At; }
  Hints hints(ItemId Item) const {
    HintsId Hinted = record(Item).Hinted;
    return Hinted ? T->AllHints[Hinted.index()] : Hints();
  }
  /// The first item that is not inside \p Item: the next one of its block,
  /// unless that block ends there.
  ItemId after(ItemId Item) const {
    return ItemId(Item.index() + 1 + record(Item).size());
  }
  /// The items around \p Item, outermost first.
  std::vector<ItemId> enclosing(ItemId Item) const;
  /// The JSON path of \p Item, as in "/constraint/3/where/0".
  std::string path(ItemId Item) const;

  /// The two types of an `eq`, a `call`, a `subst` or an `undecided`.
  const Equation &equation(ItemId Item) const {
    const detail::ItemRecord &Stored = record(Item);
    return Stored.Kind == ItemKind::Substitution ? Stored.Substitute.Equal
                                                 : Stored.Equal;
  }
  /// Whether the item has `omit`, `early`, `skolemize` or `wait`: the one of
  /// these that goes with its kind.
  bool isFlagged(ItemId Item) const { return record(Item).Flag; }
  const Instantiation &instantiation(ItemId Item) const {
    return record(Item).Use;
  }
  /// The variables of an `exists` or a `forall`.
  llvm::ArrayRef<VarId> bound(ItemId Item) const {
    return record(Item).Binder.Variables.of(T->VariableLists);
  }
  /// The first item past the scope of a `forall`.
  ItemId scopeEnd(ItemId Forall) const {
    return ItemId(
        std::min(size_t{Forall.index()} + 1 + record(Forall).Binder.Reach,
                 T->Items.size()));
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE Scheme scheme(ItemId Item) const {
    const detail::SchemeRecord &S = T->Schemes[record(Item).Nest.SchemeIndex];
    return {S.Variables.of(T->VariableLists),
            S.Rigid.of(T->VariableLists),
            {BindingId(S.Bindings.First),
             BindingId(S.Bindings.First + S.Bindings.Size)},
            S.Mode};
  }
  /// The rigid variables that any item binds.
  llvm::ArrayRef<VarId> rigidOf(ItemId Item) const {
    if (kind(Item) == ItemKind::Let)
      return scheme(Item).Rigid;
    return kind(Item) == ItemKind::Forall ? bound(Item)
                                          : llvm::ArrayRef<VarId>();
  }
  /// The flexible variables that any item binds.
  llvm::ArrayRef<VarId> flexibleOf(ItemId Item) const;
  Predicate predicate(ItemId Item) const {
    const detail::PredicateRecord &P =
        T->Predicates[record(Item).Nest.PredicateIndex];
    return {P.Of, P.Arguments.of(T->TypeLists), P.Unresolved};
  }
  ClassDeclaration classOf(ItemId Item) const {
    const detail::ClassRecord &Stored =
        T->Classes[record(Item).Nest.PredicateIndex];
    return {Stored.Of, Stored.Supers.of(T->NameLists),
            Stored.Defaults.of(T->TypeLists)};
  }
  TypeId subject(ItemId Case) const {
    return T->Cases[record(Case).Choice.Index].Subject;
  }
  Branch branch(ItemId Item) const {
    const detail::ItemRecord::BranchPart &Arm = record(Item).Arm;
    return {record(Item).Taken, Arm.Head,
            T->pattern(Arm.Head, Arm.FirstVariable)};
  }
  /// The branch of \p Case that is of this kind, and for BranchKind::Of has
  /// this head. None if none is written.
  ItemId findBranch(ItemId Case, BranchKind Kind,
                    ConstructorId Head = {}) const;
  /// The rules of a `subst`.
  llvm::SmallVector<Rewrite> rewrites(ItemId Item) const;
  /// The message of a `false`.
  llvm::StringRef message(ItemId Item) const {
    return text(record(Item).Failure.Message);
  }
  llvm::ArrayRef<Note> notes(ItemId Item) const {
    return record(Item).Failure.Notes.of(T->Notes);
  }
  /// Empty for "none".
  llvm::ArrayRef<Note> notes(NotesId Hinted) const {
    return Hinted ? llvm::ArrayRef<Note>(T->HintedNotes[Hinted.index()])
                  : llvm::ArrayRef<Note>();
  }
  /// @}

  /// \name Bindings
  /// @{
  uint32_t bindingCount() const { return T->Bindings.size(); }
  const Binding &binding(BindingId Bound) const {
    return T->Bindings[Bound.index()];
  }
  ItemId binder(BindingId Bound) const { return T->Binders[Bound.index()]; }
  /// Those of the `let`s of the outermost block that are not hidden, in order:
  /// what a result shows.
  std::vector<BindingId> outermostBindings() const;
  /// @}

  /// \name Types
  /// @{
  ConstructorId head(TypeId Constructed) const {
    return T->Terms[Constructed.termIndex()].Head;
  }
  llvm::ArrayRef<TypeId> arguments(TypeId Constructed) const {
    return T->Terms[Constructed.termIndex()].Arguments.of(T->TypeLists);
  }

  bool hasAbbreviations() const { return !T->Abbreviations.empty(); }
  /// What messages show for \p Type, or none. Its arguments may be none too.
  TypeId abbreviationOf(TypeId Type) const { return T->abbreviationOf(Type); }

  uint32_t variableCount() const { return T->Variables.size(); }
  llvm::ArrayRef<VarId> free() const { return T->Free; }
  /// The number or the string that stands for \p Variable in JSON.
  std::variant<uint64_t, llvm::StringRef> spelling(VarId Variable) const;

  uint32_t constructorCount() const { return T->Constructors.size(); }
  const Constructor &constructor(ConstructorId Head) const {
    return T->Constructors[Head.index()];
  }
  llvm::StringRef name(ConstructorId Head) const {
    return text(constructor(Head).Name);
  }
  bool isCovariant(ConstructorId Head, uint32_t Argument) const;
  /// Whether a fact allows cycles through it.
  bool isRecursive(ConstructorId Head) const;
  /// Whether there are rows or such constructors.
  bool tellsCyclesApart() const { return T->TellsCyclesApart; }
  /// Whether a fact gives its notation.
  bool hasNotation(ConstructorId Head) const;
  /// The declared notation, else OCaml's.
  Notation notation(ConstructorId Head) const;
  llvm::ArrayRef<std::pair<NameId, ConstructorFacts>> facts() const {
    return T->Facts;
  }
  /// What a fact calls its arguments, and how many of those it has.
  std::optional<std::pair<llvm::StringRef, uint32_t>>
  noun(ConstructorId Head) const;
  /// How the first variable of a type prints: `'a`, unless a hint says
  /// otherwise.
  llvm::StringRef firstVariable() const;
  /// @}

  /// Empty if the document has no predicates.
  llvm::ArrayRef<Relation> relations() const { return T->Relations; }
  const Relation &relation(RelationId Of) const {
    return T->Relations[Of.index()];
  }

  llvm::ArrayRef<Source> sources() const { return T->Sources; }
  llvm::ArrayRef<ClashNote> clashNotes() const { return T->ClashNotes; }
  llvm::ArrayRef<Advice> advice() const { return T->Advices; }
  /// Those for two constructors of these names, also from earlier documents.
  llvm::SmallVector<NameId> clashNotes(NameId A, NameId B) const;
  /// Empty for "none".
  llvm::StringRef text(NameId Name) const {
    return Name ? T->Names[Name.index()] : "";
  }

private:
  const detail::ItemRecord &record(ItemId Item) const {
    return T->Items[Item.index()];
  }
  const ConstructorFacts *factsOf(ConstructorId Head) const;

  const detail::Tables *T;
  std::unique_ptr<detail::Tables> Owned;
};

} // namespace prenex

#endif // PRENEX_IR_DOCUMENT_H
