//===- Tables.h - How a document is stored ----------------------*- C++ -*-===//
//
// Not part of the API: it is here so that Document's accessors can be inline.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_IR_DETAIL_TABLES_H
#define PRENEX_IR_DETAIL_TABLES_H

#include "prenex/IR/detail/ItemTraits.h"
#include "prenex/IR/detail/NameTable.h"
#include "prenex/Support/Diagnostic.h"
#include "prenex/Support/detail/Table.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Allocator.h"

#include <array>
#include <map>
#include <mutex>
#include <set>
#include <tuple>

namespace prenex::detail {

/// How a variable is written: 2n for the number n, 2i + 1 for the name with
/// id i. The keys are dense, so a table can be indexed by them; a number too
/// large for that is stored as a name, behind a byte that no text holds.
struct Spelling {
  static constexpr char LargeNumberMark = '\xFF';

  static Spelling number(uint32_t Value) { return {Value * 2}; }
  static Spelling name(NameId Name) { return {Name.index() * 2 + 1}; }

  bool isUnset() const { return Key == UINT32_MAX; }
  bool isName() const { return Key % 2 == 1; }
  uint32_t value() const { return Key / 2; }

  uint32_t Key = UINT32_MAX;
};

struct Term {
  ConstructorId Head;
  TableRange Arguments;
};

/// A term that came from an abbreviation, and that abbreviation, applied. An
/// argument may be none.
struct AbbreviationRecord {
  TypeId Expansion, Shown;
};

struct SchemeRecord {
  TableRange Variables, Rigid, Bindings;
  Generalize Mode = Generalize::All;
};

struct PredicateRecord {
  RelationId Of;
  TableRange Arguments;
  NameId Unresolved = {};
};

struct ClassRecord {
  RelationId Of;
  TableRange Supers, Defaults;
};

/// Where a branch is, counted from its `case`.
struct BranchEntry {
  ConstructorId Head;
  uint32_t Offset;
};

struct CaseRecord {
  TypeId Subject;
  /// The verifier's: the branches of `of`, sorted by head, and the offsets of
  /// the other two, which are 0 if they are not written.
  TableRange Entries = {};
  uint32_t Else = 0, Unknown = 0;
};

struct RewriteRecord {
  ConstructorId Head;
  uint32_t FirstVariable = 0;
  TypeId By;
};

struct SubstitutionRecord {
  TableRange Rewrites;
  /// Those of all of its rules.
  TableRange Variables;
};

/// Extents are relative, so that items can be moved.
struct ItemRecord {
  struct BinderPart {
    TableRange Variables;
    /// For a `forall`, the number of items in its scope. In the outermost
    /// block, which may grow, it is larger than any.
    uint32_t Reach = 0;
  };
  struct NestPart {
    /// The number of items inside, at any depth.
    uint32_t Size = 0;
    uint32_t SchemeIndex = 0;
    uint32_t PredicateIndex = 0;
  };
  /// These two start as NestPart does.
  struct CasePart {
    uint32_t Size = 0;
    uint32_t Index = 0;
  };
  struct BranchPart {
    uint32_t Size = 0;
    ConstructorId Head = {};
    uint32_t FirstVariable = 0;
  };
  struct SubstitutionPart {
    Equation Equal;
    uint32_t Index;
  };
  struct FalsePart {
    NameId Message;
    TableRange Notes;
  };

  ItemRecord() : Nest() {}

  ItemKind Kind = ItemKind::Block;
  /// Its kind's one boolean key: `omit`, `early`, `skolemize` or `wait`.
  bool Flag = false;
  BranchKind Taken = BranchKind::Of;
  HintsId Hinted = {};
  Span At = {};
  union {
    /// Block, Def, Let, Holds, Assume, Instance and Class.
    NestPart Nest;
    Equation Equal;
    Instantiation Use;
    BinderPart Binder;
    FalsePart Failure;
    CasePart Choice;
    BranchPart Arm;
    SubstitutionPart Substitute;
  };

  uint32_t size() const { return hasTrait(Kind, Nests) ? Nest.Size : 0; }
};

/// The item around an item, and its position among those directly inside that.
struct Ancestry {
  ItemId Parent;
  uint32_t Position;
};

/// The sizes of the tables that grow with a document.
struct Extent {
  uint32_t Items = 0, Terms = 0, TypeLists = 0, Variables = 0,
           VariableLists = 0, Schemes = 0, Bindings = 0, Predicates = 0,
           Classes = 0, NameLists = 0, Cases = 0, BranchEntries = 0,
           Substitutions = 0, Rewrites = 0, Notes = 0, Names = 0,
           Constructors = 0, Relations = 0, AllHints = 0, HintedNotes = 0,
           Abbreviations = 0;
};

/// A document that the last one in the tables continues.
struct EarlierDocument {
  ItemId End;
  /// Among the lists of variables.
  TableRange Free;
};

/// Of the document that is being read or built, or was last. A session's
/// earlier documents share the other tables with it.
struct Header {
  /// The lowest version of the format that can hold what has been verified.
  uint32_t Version = 1;
  bool HasRows = false;
  bool HasHoles = false;
  /// For paths: the terms of rows that were read as the `rest` of another.
  llvm::DenseSet<uint32_t> NestedRows;
  std::vector<VarId> Free;
  std::vector<BindingId> OutermostBindings;
  std::vector<Source> Sources;
  std::vector<ClashNote> ClashNotes;
  /// A variable in its types holds the key of its spelling.
  std::vector<Advice> Advices;
  /// In the order of their declaration.
  std::vector<std::pair<NameId, ConstructorFacts>> Facts;
  llvm::DenseMap<NameId, uint32_t> FactsByName;
  /// While it is read: what the hints of items say that Facts will have.
  llvm::DenseMap<NameId, std::vector<bool>> ForetoldCovariance;
  /// How the first variable of a type prints, if the document says.
  NameId FirstVariable;
};

/// What the headers of a session's documents add up to.
struct Inherited {
  std::vector<EarlierDocument> Documents;
  /// The names of those that are imports, by their index.
  std::map<uint32_t, std::string> Imports;
  uint32_t Version = 1;
  /// These include the last document's.
  std::map<NameId, ConstructorFacts> Facts;
  std::set<std::tuple<NameId, NameId, NameId>> ClashNotes;
  NameId FirstVariable;
};

struct Tables : Header {
  Extent extent() const;
  /// Drops all that has been added to the tables since they had that extent.
  void truncate(const Extent &To);
  /// Drops all items, which must be whole, and what only they refer to.
  void dropItems();
  /// Of the tables that solving reads, if there are no predicates; see Table.
  void lend(Borrower *To);
  void borrow(const Tables &From);
  /// None if no type has had it.
  ConstructorId findConstructor(NameId Name, uint32_t Arity) const;
  /// Calls \p Each for all spans of the last document.
  void visitSpans(llvm::function_ref<void(Span &)> Each);
  NameId intern(llvm::StringRef Text) { return Names.intern(Text); }
  ConstructorId constructor(NameId Name, uint32_t Arity);
  Constructor describeConstructor(NameId Name, uint32_t Arity,
                                  const ConstructorFacts &Facts = {});
  /// \p Label is for a Field.
  ConstructorId rowConstructor(ConstructorKind Kind, NameId Label = {});
  RelationId relation(const Relation &Key);
  HintsId hints(const Hints &Key);
  TypeId term(ConstructorId Head, llvm::ArrayRef<TypeId> Arguments);
  /// A new term that equals the constructed type \p Expansion.
  TypeId abbreviate(TypeId Expansion, TypeId Shown);
  /// None unless \p Type came from abbreviate().
  TypeId abbreviationOf(TypeId Type) const;
  /// Sorts \p Fields by the text of their labels.
  TypeId row(llvm::MutableArrayRef<std::pair<NameId, TypeId>> Fields,
             TypeId Rest);
  VarId variable(Spelling Written) {
    Variables.push_back(Written);
    return VarId(Variables.size() - 1);
  }
  /// The variables of a pattern for \p Head, which may be none.
  llvm::ArrayRef<VarId> pattern(ConstructorId Head, uint32_t First) const {
    return TableRange{First, Head ? Constructors[Head.index()].Arity : 0}.of(
        VariableLists);
  }

  /// Where the last document starts.
  Extent Own;
  /// What dropItems() has dropped: all items, and those of the outermost block.
  size_t DroppedItems = 0, DroppedOutermostItems = 0;
  /// Null outside of sessions.
  std::unique_ptr<Inherited> Earlier;
  /// Whether there are rows or recursive constructors, so that whether a cycle
  /// is an error depends on what it passes through.
  bool TellsCyclesApart = false;
  Table<ItemRecord> Items;
  Table<Term> Terms;
  Table<TypeId> TypeLists;
  /// In the order of their expansions.
  Table<AbbreviationRecord> Abbreviations;
  Table<Spelling> Variables;
  Table<VarId> VariableLists;
  Table<SchemeRecord> Schemes;
  Table<Binding> Bindings;
  /// The `def` or `let` of each binding.
  Table<ItemId> Binders;
  Table<PredicateRecord> Predicates;
  Table<ClassRecord> Classes;
  Table<NameId> NameLists;
  Table<CaseRecord> Cases;
  Table<BranchEntry> BranchEntries;
  Table<SubstitutionRecord> Substitutions;
  Table<RewriteRecord> Rewrites;
  llvm::SmallVector<Note, 0> Notes;
  NameTable Names;
  Table<Constructor> Constructors;
  Table<Relation> Relations;
  Table<Hints> AllHints;
  std::vector<std::vector<Note>> HintedNotes;

  /// By item. Only messages need it, so it is made when one first does.
  mutable std::vector<Ancestry> Ancestries;
  mutable std::mutex AncestriesLock;

private:
  /// Hints that say nothing have no id.
  struct HintsAsKeys {
    static Hints getEmptyKey() { return {}; }
    static Hints getTombstoneKey() { return {.Note = NameId(UINT32_MAX - 1)}; }
    static unsigned getHashValue(const Hints &Key);
    static bool isEqual(const Hints &A, const Hints &B) { return A == B; }
  };

  ConstructorId &knownRowConstructor(ConstructorKind Kind, NameId Label);

  /// By name, its first constructor; and by name and arity, the others. Few
  /// names have two, and names are numbered in about the order of their use,
  /// so a large document finds its constructors in the cache.
  Table<ConstructorId> FirstConstructors;
  llvm::DenseMap<std::pair<NameId, uint32_t>, ConstructorId> OtherConstructors;
  /// The empty row, `every`, and then the fields by their labels.
  Table<ConstructorId> RowConstructors;
  std::map<std::tuple<NameId, NameId, uint32_t>, RelationId> RelationIds;
  llvm::DenseMap<Hints, HintsId, HintsAsKeys> HintsIds;
  /// By constructor: the one term of a constructor without arguments.
  Table<TypeId> Constants;
};

} // namespace prenex::detail

#endif // PRENEX_IR_DETAIL_TABLES_H
