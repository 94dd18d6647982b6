//===- Builder.h - Making a document in C++ ---------------------*- C++ -*-===//

#ifndef PRENEX_IR_BUILDER_H
#define PRENEX_IR_BUILDER_H

#include "prenex/IR/Follower.h"

#include "llvm/ADT/STLExtras.h"

namespace prenex {

class Verifier;

/// Where an item comes from. A Span converts to it.
struct Origin {
  Origin(Span At = {}, HintsId Hinted = {}) : At(At), Hinted(Hinted) {}

  Span At;
  HintsId Hinted;
};

/// Writes a constraint from left to right: each call adds an item to the block
/// that is open. As in JSON, a binder's scope is the rest of its block, and
/// `inst` finds its binding by name.
///
/// \code
///   Builder B;                        // let id = fun x -> x
///   B.beginLet();
///   TypeId A = B.fresh(), R = B.fresh();
///   B.def(B.name("x"), A);
///   B.inst(B.name("x"), R);
///   B.endLet(Binding{B.name("id"), B.arrow(A, R)});
///   llvm::Expected<Document> Doc = B.finish();
/// \endcode
class Builder {
public:
  /// A `let` that has been begun and not ended.
  using OpenLet = Id<struct OpenLetTag>;

  Builder();
  Builder(Builder &&) noexcept;
  Builder &operator=(Builder &&) noexcept;
  ~Builder();

  /// Verifies what was built, and leaves the builder empty.
  llvm::Expected<Document> finish();

  /// Hands the items of the outermost block to \p Next, some thousands at a
  /// time. Once it has, free() and hoist() make finish() fail. \p Next may be
  /// null.
  void lead(Follower *Next);

  /// Roughly the memory that the constraint so far takes.
  size_t bytes() const {
    return (T->Items.size() + T->DroppedItems + Interrupted) *
               sizeof(detail::ItemRecord) +
           T->Terms.size() * sizeof(detail::Term) +
           (T->TypeLists.size() + 2 * T->Variables.size()) * sizeof(TypeId);
  }

  /// \name The document's header
  /// @{
  /// Returns the SourceIndex for spans in \p File.
  uint32_t addSource(Source File);
  void declare(llvm::StringRef Constructor, ConstructorFacts Facts);
  void addClashNote(llvm::StringRef First, llvm::StringRef Second,
                    llvm::StringRef Note);
  void advise(const Advice &Given) { T->Advices.push_back(Given); }
  /// For the types of an Advice.
  static TypeId patternVariable(uint32_t Number) {
    return VarId(detail::Spelling::number(Number).Key);
  }
  /// How the first variable of a type prints, such as "a" or "T".
  void nameVariablesFrom(llvm::StringRef First);
  /// A variable bound around everything, whose solution is printed.
  VarId free(llvm::StringRef Name);
  /// @}

  /// \name Names and types
  /// @{
  NameId name(llvm::StringRef Text) { return T->intern(Text); }
  /// Names are numbered from 0, in the order of their first use.
  uint32_t nameCount() const { return T->Names.size(); }
  llvm::StringRef text(NameId Name) const { return T->Names[Name.index()]; }
  llvm::StringRef text(ConstructorId Head) const {
    return text(T->Constructors[Head.index()].Name);
  }
  HintsId hints(const Hints &Hinted) { return T->hints(Hinted); }
  NotesId notes(std::vector<Note> Notes) {
    T->HintedNotes.push_back(std::move(Notes));
    return NotesId(T->HintedNotes.size() - 1);
  }

  ConstructorId constructor(llvm::StringRef Name, uint32_t Arity) {
    return T->constructor(name(Name), Arity);
  }
  /// \p Head must have been made for this number of arguments.
  TypeId type(ConstructorId Head, llvm::ArrayRef<TypeId> Arguments = {}) {
    return T->term(Head, Arguments);
  }
  TypeId type(llvm::StringRef Name, llvm::ArrayRef<TypeId> Arguments = {}) {
    return type(constructor(Name, Arguments.size()), Arguments);
  }
  TypeId arrow(TypeId From, TypeId To) { return type(Arrow, {From, To}); }
  /// From1 -> ... -> Fromn -> To
  TypeId arrows(llvm::ArrayRef<TypeId> From, TypeId To) {
    for (TypeId Each : llvm::reverse(From))
      To = arrow(Each, To);
    return To;
  }
  TypeId tuple(llvm::ArrayRef<TypeId> Parts) {
    return type(T->constructor(Star, Parts.size()), Parts);
  }
  /// `{ Label : Type | Rest }`. Rows make a document version 2.
  TypeId field(NameId Label, TypeId Type, TypeId Rest) {
    return type(T->rowConstructor(ConstructorKind::Field, Label), {Type, Rest});
  }
  /// Several fields, in the order of their labels, as the reader has them. That
  /// order is also the one that is written as a single object.
  TypeId row(llvm::SmallVector<std::pair<NameId, TypeId>> Fields, TypeId Rest) {
    return T->row(Fields, Rest);
  }
  TypeId emptyRow() {
    return type(T->rowConstructor(ConstructorKind::EmptyRow));
  }
  TypeId every(TypeId Type) {
    return type(T->rowConstructor(ConstructorKind::Every), Type);
  }
  /// \p Expansion, which messages show as \p Head applied to \p Arguments. That
  /// has no effect on a variable, inside a row, or if an argument has a row.
  TypeId abbreviate(TypeId Expansion, ConstructorId Head,
                    llvm::ArrayRef<TypeId> Arguments = {});
  /// A type equal to \p Type that is cheap to repeat. Types are written as
  /// trees, so one that is used twice should pass through here first.
  TypeId share(TypeId Type);
  /// @}

  /// \name Variables
  /// A variable without a name is written as a number. One that would shadow
  /// another gets a suffix, so the two are never confused.
  /// @{
  /// ∃V. rest
  VarId exists(llvm::StringRef Name = {}, Origin From = {});
  /// ∀V. rest
  VarId forall(llvm::StringRef Name = {}, Origin From = {});
  /// Means what exists() does, but where it can, it joins the `vars` of the
  /// innermost open `let`, `def` or `instance`. That takes less room, and lets
  /// the types of the bindings mention it.
  LLVM_ATTRIBUTE_ALWAYS_INLINE VarId fresh(llvm::StringRef Name = {}) {
    OpenLet Host = Open[Depth - 1].Host;
    return Host ? freshIn(Host, Name) : exists(Name);
  }
  /// A new one of the `vars` of \p Let.
  VarId freshIn(OpenLet Let, llvm::StringRef Name = {}) {
    assert(Let.index() < Depth && "the let has ended");
    VarId Made = Name.empty() ? T->variable({}) : variable(Name);
    Open[Let.index()].Variables.push_back(Made);
    return Made;
  }
  /// A new one of the `rigid` variables of \p Let.
  VarId rigidIn(OpenLet Let, llvm::StringRef Name = {});
  /// @}

  /// \name Items
  /// @{
  ItemId eq(TypeId Found, TypeId Expected, Origin From = {}) {
    add(ItemKind::Equation, From).Equal = {Found, Expected};
    return last();
  }
  ItemId inst(NameId Name, TypeId Type, Origin From = {}) {
    add(ItemKind::Instantiation, From).Use = {Name, Type, {}};
    return last();
  }
  /// `false`.
  ItemId fail(llvm::StringRef Message, Origin From = {},
              llvm::ArrayRef<Note> Notes = {});

  void beginBlock();
  void endBlock();

  /// A `def` without variables or a block.
  void def(NameId Name, TypeId Type, Origin From = {});
  ItemId beginDef(Origin From = {});
  void endDef(NameId Name, TypeId Type);

  OpenLet beginLet(Origin From = {});
  ItemId endLet(llvm::ArrayRef<Binding> Bindings,
                Generalize Mode = Generalize::All);

  /// Puts the items that \p Emit adds just before the item of the outermost
  /// block that is open, or last if there is none. So what many items need can
  /// be stated once, when the first of them turns out to. The ids of the open
  /// item and of those inside it grow by the number of items added.
  void prepend(llvm::function_ref<void()> Emit);
  /// Puts the items that \p Emit adds in front of all others but those hoisted
  /// before. They can mention only hoisted and free variables. In the finished
  /// document, every other ItemId is larger by the number of hoisted items.
  void hoist(llvm::function_ref<void()> Emit);
  /// @}

  /// \name Items that look at what is known of a type
  /// docs/known-types.md describes them. They make a document version 2.
  /// @{
  /// Only branches may follow, in the order of BranchKind.
  ItemId beginCase(TypeId Subject, Origin From = {}, bool Waits = false);
  void endCase();
  /// A branch of `of`. Returns the arguments of \p Head.
  llvm::SmallVector<TypeId, 4> beginBranch(ConstructorId Head);
  /// The branch `else` or `unknown`.
  void beginBranch(BranchKind Kind);
  void endBranch();
  /// A `def` with `early`. It is ended by endDef().
  ItemId beginEarlyDef(Origin From = {});

  /// The arrows that \p Use is written with are the arguments.
  ItemId call(TypeId Callee, TypeId Use, Origin From = {});
  /// An `eq` with `omit`.
  ItemId eqOmitting(TypeId Found, TypeId Expected, Origin From = {});
  /// An `inst` with `skolemize`.
  ItemId skolemize(NameId Name, TypeId Type, Origin From = {});
  /// \p Part is the part of \p Row that is still flexible.
  ItemId undecided(TypeId Row, TypeId Part, Origin From = {});
  /// A variable for one Rewrite, which binds it.
  VarId rewriteVariable() { return variable({}); }
  ItemId substitute(TypeId Found, llvm::ArrayRef<Rewrite> Rules,
                    TypeId Expected, Origin From = {});
  /// @}

  /// \name Predicates
  /// @{
  RelationId relation(llvm::StringRef Domain, llvm::StringRef Label,
                      uint32_t Arity);
  ItemId holds(const Predicate &Required, Origin From = {});
  ItemId assume(const Predicate &Given, Origin From = {});
  /// The block of an instance is its context.
  ItemId beginInstance(Origin From = {});
  void endInstance(const Predicate &Declared);
  /// A `class`, which makes a document version 2.
  ItemId declareClass(const ClassDeclaration &Declared, Origin From = {});
  /// @}

private:
  struct OpenItem {
    uint32_t Index = 0;
    /// The open item whose variables fresh() joins, if there is one that no
    /// `forall` comes after.
    OpenLet Host;
    llvm::SmallVector<VarId, 0> Variables, Rigid;
  };

  detail::ItemRecord &add(ItemKind Kind, Origin From) {
    Extensible = {};
    detail::ItemRecord &Item = T->Items.emplace_back();
    Item.Kind = Kind;
    Item.At = From.At;
    Item.Hinted = From.Hinted;
    return Item;
  }
  ItemId last() const { return ItemId(T->Items.size() - 1); }
  void emitApart(detail::Table<detail::ItemRecord> &Into,
                 llvm::function_ref<void()> Emit);
  void verifyBatch();
  void handOver();
  VarId variable(llvm::StringRef Name);
  VarId bind(ItemKind Kind, llvm::StringRef Name, Origin From);
  OpenLet begin(ItemKind Kind, Origin From);
  ItemId end(ItemKind Kind, llvm::ArrayRef<Binding> Bindings = {},
             Generalize Mode = Generalize::All);
  ItemId flag(ItemId Item) {
    T->Items[Item.index()].Flag = true;
    return Item;
  }
  uint32_t record(const Predicate &Stated);

  std::unique_ptr<detail::Tables> T;
  NameId Star;
  ConstructorId Arrow;
  /// What goes before the open item of the outermost block, and before all.
  detail::Table<detail::ItemRecord> Prepended, Hoisted;
  /// The number of items that emitApart() has set aside.
  size_t Interrupted = 0;
  /// It passes the items of the outermost block that have been ended, while
  /// they are fresh in the cache. Null once the whole must be verified anew.
  std::unique_ptr<Verifier> Passed;
  /// The first Depth entries are open, and the first stands for the outermost
  /// block. Those past Depth are kept for their capacity.
  llvm::SmallVector<OpenItem, 0> Open;
  uint32_t Depth = 1;
  /// The depth of the outermost block; within emitApart(), of what stands for
  /// it.
  uint32_t BaseDepth = 1;
  /// The last item, if it is an `exists` that the next one can be added to.
  ItemId Extensible;
  bool Unbalanced = false;
  Follower *Following = nullptr;
  bool HasHandedOver = false, PutsInFront = false;
};

} // namespace prenex

#endif // PRENEX_IR_BUILDER_H
