//===- Lint.cpp - What is legal, and probably a slip ----------------------===//

#include "prenex/IR/Lint.h"

#include "IR/Document/Notations.h"
#include "IR/Document/Paths.h"
#include "Support/OffsetMap.h"
#include "Support/Quoter.h"
#include "Support/ScopeTable.h"
#include "Support/Text.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringSet.h"

using namespace llvm;

namespace prenex {
namespace {

enum class Slip : uint8_t { Name, Fact, Offset, Binder, Record };

/// Why the domain `records` would not find the fields that \p Name seems to
/// list.
std::string whyUnreadable(StringRef Name, uint32_t Arity) {
  if (!Name.consume_front("{") || !Name.consume_back("}"))
    return "its name must start with '{' and end with '}'";
  SmallVector<StringRef> Labels;
  Name.split(Labels, ',', /*MaxSplit=*/-1, /*KeepEmpty=*/!Name.empty());
  if (Labels.size() != Arity)
    return "it names " + counted(Labels.size(), "label") + ", and has " +
           counted(Arity, "argument");
  StringSet<> Seen;
  for (StringRef Label : Labels) {
    if (Label.empty() || Label != Label.trim())
      return "its labels must have a comma, and no space, between them";
    if (!Seen.insert(Label).second)
      return "it names " + quoted(Label) + " twice";
  }
  return "";
}

class Linter {
public:
  explicit Linter(const Document &Doc)
      : Doc(Doc), T(Doc.tables()), Units(Doc.sources()),
        Uses(Doc.variableCount()) {}

  std::vector<Diagnostic> run();

private:
  struct VariableUse {
    /// Unless it is free, rigid or a pattern's.
    ItemId Binder;
    /// The `let`s that are open where it is bound.
    uint32_t OpenLets = 0;
    /// The next `let` in from those around its first mention, and its last
    /// mention.
    ItemId Let, Last;
  };
  struct Scope {
    ItemId Item;
    uint32_t Outer;
  };

  void enter(ItemId Item);
  void leave();
  void bind(ArrayRef<VarId> Variables, ItemId Binder = {});
  void mention(ItemId Item);
  void checkSpan(ItemId Item, Span At);
  void checkBinders();
  void checkFacts(NameId Name, const ConstructorFacts &Facts,
                  ArrayRef<uint32_t> Arities);
  void checkRecords();
  void warn(Slip Kind, ItemId Item, const Twine &Message,
            StringRef Advice = "");

  const Document &Doc;
  const detail::Tables &T;
  OffsetMap Units;
  /// By the name that spells them.
  ScopeTable<bool> InScope;
  SmallVector<Scope> Scopes;
  SmallVector<ItemId> Lets;
  std::vector<VariableUse> Uses;
  /// Each with the first item that has it.
  MapVector<ConstructorId, ItemId> Constructors;
  DenseSet<NameId> Confused;
  std::set<Span> Split;
  std::map<Slip, uint32_t> Counts;
  std::vector<Diagnostic> Warnings;
};

void Linter::warn(Slip Kind, ItemId Item, const Twine &Message,
                  StringRef Advice) {
  constexpr uint32_t MostOfAKind = 20;
  constexpr size_t LongestPath = 200;
  if (++Counts[Kind] > MostOfAKind)
    return;
  Diagnostic &Added = Warnings.emplace_back(
      Diagnostic{Message.str(), Item ? Doc.span(Item) : Span()});
  if (Item)
    Added.Notes.push_back(
        {"the item is " + Doc.path(Item).substr(0, LongestPath)});
  if (!Advice.empty())
    Added.Notes.push_back({Advice.str()});
}

void Linter::bind(ArrayRef<VarId> Variables, ItemId Binder) {
  for (VarId Variable : Variables) {
    Uses[Variable.index()] = {
        Binder, static_cast<uint32_t>(Lets.size()), {}, {}};
    if (detail::Spelling Written = T.Variables[Variable.index()];
        Written.isName())
      InScope.bind(Written.value(), true);
  }
}

void Linter::mention(ItemId Item) {
  SmallVector<TypeId> Rest;
  for (appendTypesOf(Doc, Item, Rest); !Rest.empty();) {
    TypeId Type = Rest.pop_back_val();
    if (Type.isVariable()) {
      VariableUse &Use = Uses[Type.variable().index()];
      if (!Use.Last && Use.OpenLets < Lets.size())
        Use.Let = Lets[Use.OpenLets];
      Use.Last = Use.Last ? std::max(Use.Last, Item) : Item;
      continue;
    }
    append_range(Rest, Doc.arguments(Type));
    Constructors.insert({Doc.head(Type), Item});
    const Constructor &Head = Doc.constructor(Doc.head(Type));
    if (!Head.isRow() && InScope.lookup(Head.Name.index()) &&
        Confused.insert(Head.Name).second)
      warn(Slip::Name, Item,
           "the constructor " + quoted(Doc.text(Head.Name)) +
               " is named like a variable in scope",
           "a variable is written without brackets, and cannot be applied");
  }
}

void Linter::checkSpan(ItemId Item, Span At) {
  if (!At || At.SourceIndex >= Doc.sources().size() ||
      !Doc.sources()[At.SourceIndex].Text)
    return;
  const Source &File = Doc.sources()[At.SourceIndex];
  for (uint32_t Offset : {At.Begin, At.End})
    if (Span Point{Offset, Offset, At.SourceIndex};
        isContinuationByte((*File.Text)[Offset]) && Split.insert(Point).second)
      warn(Slip::Offset, Item,
           "the offset " + Twine(Units.toUnits(Point).Begin) +
               " is inside a character",
           File.Offsets == OffsetUnit::Bytes
               ? "offsets count bytes of UTF-8, unless the source's "
                 "\"offsets\" is \"utf-16\" or \"characters\""
               : "if the front end counts characters, say so in the source's "
                 "\"offsets\"");
}

void Linter::enter(ItemId Item) {
  ItemKind Kind = Doc.kind(Item);
  checkSpan(Item, Doc.span(Item));
  for (BindingId Bound : bindingsOf(Doc, Item))
    checkSpan(Item, Doc.binding(Bound).At);
  for (ArrayRef<Note> Notes :
       {Doc.notes(Doc.hints(Item).Notes),
        Kind == ItemKind::False ? Doc.notes(Item) : ArrayRef<Note>()})
    for (const Note &Remark : Notes)
      checkSpan(Item, Remark.At);
  if (Kind == ItemKind::Branch && Doc.branch(Item).Head)
    Constructors.insert({Doc.branch(Item).Head, Item});
  if (Kind == ItemKind::Substitution)
    for (const Rewrite &Rule : Doc.rewrites(Item))
      Constructors.insert({Rule.Head, Item});

  uint32_t Outer = InScope.depth();
  if (Kind == ItemKind::Let)
    Lets.push_back(Item);
  bind(Doc.rigidOf(Item));
  bind(Doc.flexibleOf(Item), Kind == ItemKind::Branch ? ItemId() : Item);
  mention(Item);
  if (has(Doc, Item, Nests))
    Scopes.push_back({Item, Outer});
  else if (!has(Doc, Item, BindsVariables))
    InScope.leave(Outer);
}

void Linter::leave() {
  Scope Left = Scopes.pop_back_val();
  InScope.leave(Left.Outer);
  if (Doc.kind(Left.Item) == ItemKind::Let)
    Lets.pop_back();
}

void Linter::checkBinders() {
  for (uint32_t I = 0; I < Uses.size(); ++I) {
    auto [Binder, OpenLets, Let, Last] = Uses[I];
    if (!Binder || !Let || Doc.after(Let) <= Last ||
        Doc.scheme(Let).Bindings.empty() ||
        Doc.scheme(Let).Mode == Generalize::None)
      continue;
    auto Spelt = Doc.spelling(VarId(I));
    warn(Slip::Binder, Let,
         "the variable " +
             (Spelt.index() == 0 ? utostr(std::get<uint64_t>(Spelt))
                                 : quoted(std::get<StringRef>(Spelt))) +
             " is bound outside the only \"let\" that uses it, so " +
             quoted(
                 Doc.text(Doc.binding(Doc.scheme(Let).Bindings.front()).Name)) +
             " cannot generalize it",
         "to have it generalized, put it in the \"vars\" of that \"let\"");
  }
}

void Linter::checkFacts(NameId Name, const ConstructorFacts &Facts,
                        ArrayRef<uint32_t> Arities) {
  std::string Named = quoted(Doc.text(Name));
  // A front end may state all of its facts in every document.
  if (Arities.empty()) {
    SpellChecker Checker(Doc.text(Name));
    constexpr size_t MostConsidered = 1000;
    for (const auto &Used :
         make_range(Constructors.begin(),
                    Constructors.begin() +
                        std::min(Constructors.size(), MostConsidered)))
      if (!T.FactsByName.count(Doc.constructor(Used.first).Name) &&
          Doc.name(Used.first).size() > 2)
        Checker.consider(Doc.name(Used.first));
    if (std::string Suggestion = Checker.suggestion(); !Suggestion.empty())
      warn(Slip::Fact, {},
           "the facts about " + Named +
               " fit no use: no type has that constructor",
           Suggestion);
    return;
  }
  auto Check = [&](StringRef Fact, uint32_t Arity, bool OrMore = false) {
    if (none_of(Arities, [&](uint32_t Used) {
          return OrMore ? Used >= Arity : Used == Arity;
        }))
      warn(Slip::Fact, {},
           "the fact \"" + Fact + "\" of " + Named +
               " fits no use: it is for " + counted(Arity, "argument") +
               (OrMore ? " or more" : "") + ", and the constructor has " +
               Twine(Arities.front()));
  };
  if (Facts.Covariant)
    Check("covariant", Facts.Covariant->size());
  if (const std::optional<Notation> &Form = Facts.Printed;
      Form && Form->Text.empty())
    warn(Slip::Fact, {},
         "the fact \"notation\" of " + Named +
             " fits no use: its \"text\" is empty");
  else if (Form)
    Check("notation", Form->Text.size() - (Form->Repeat ? 2 : 1),
          Form->Repeat.has_value());
  if (Facts.Label)
    Check("label", 2);
}

void Linter::checkRecords() {
  if (none_of(Doc.relations(), [&](const Relation &Of) {
        return Doc.text(Of.Domain) == "records";
      }))
    return;
  for (auto [Head, Item] : Constructors)
    if (StringRef Name = Doc.name(Head);
        !Doc.constructor(Head).isRow() &&
        Name.find_first_of("{}") != StringRef::npos)
      if (std::string Why = whyUnreadable(Name, Doc.constructor(Head).Arity);
          !Why.empty())
        warn(Slip::Record, Item,
             "the domain 'records' cannot read the constructor " +
                 quoted(Name) + ": " + Why);
}

std::vector<Diagnostic> Linter::run() {
  bind(Doc.free());
  for (ItemId Item : Doc.ownItems())
    for (enter(Item);
         !Scopes.empty() && Doc.after(Scopes.back().Item) == Item.next();)
      leave();
  checkBinders();
  DenseMap<NameId, SmallVector<uint32_t, 1>> Arities;
  for (const auto &Used : Constructors)
    if (const Constructor &Head = Doc.constructor(Used.first); !Head.isRow())
      Arities[Head.Name].push_back(Head.Arity);
  for (const auto &[Name, Facts] : Doc.facts())
    checkFacts(Name, Facts, Arities[Name]);
  checkRecords();
  return std::move(Warnings);
}

} // namespace

std::vector<Diagnostic> lint(const Document &Doc) { return Linter(Doc).run(); }

void printWarnings(ArrayRef<Diagnostic> Warnings, ArrayRef<Source> Sources,
                   raw_ostream &OS) {
  Quoter Quotes(Sources);
  for (const Diagnostic &What : Warnings)
    printDiagnostic(What, Quotes, OS, /*IsWarning=*/true);
}

} // namespace prenex
