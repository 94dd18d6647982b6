//===- Verifier.cpp - Scopes and well-formedness --------------------------===//

#include "IR/Document/Verifier.h"

#include "IR/Document/Paths.h"
#include "Support/ScopeTable.h"
#include "Support/Text.h"

#include "llvm/ADT/BitVector.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {
namespace {

/// Where in an item something stands. It becomes text only for an error.
struct Field {
  StringRef Key;
  /// Negative if there is none.
  int64_t Index = -1;
  StringRef InnerKey = {};

  Field operator[](uint32_t Position) const { return {Key, Position}; }
};

class Verifier {
public:
  Verifier(Tables &T, VariableUses Uses)
      : T(T), Uses(Uses), ValidNames(T.Names.size()),
        IsRigid(T.Variables.size()) {
    for (const Source &File : T.Sources)
      SourceSizes.push_back(File.Text ? File.Text->size() : SIZE_MAX);
    if (SourceSizes.empty())
      SourceSizes.push_back(SIZE_MAX);
  }

  std::optional<Flaw> run();

private:
  /// An item whose block is being checked, and the scopes to return to.
  struct Frame {
    ItemId Item;
    uint32_t End;
    uint32_t OuterVariables, OwnVariables, Names;
  };

  void header();
  void item(ItemRecord &Item);
  void enter(const ItemRecord &Item);
  void leave();
  void predicate(const ItemRecord &Item);

  void bindVariables(ArrayRef<VarId> Variables, uint32_t Since,
                     const Field &At);
  void markRigid(TableRange Variables);
  Spelling unshadowing(Spelling Wanted);
  // What is usual is settled inline, before a Field has to be made.
  void type(TypeId &Root, const Field &At) {
    if (!Root.isVariable() || !resolve(Root))
      walk(Root, At);
  }
  bool resolve(TypeId &Variable) {
    VarId Bound = Variables.lookup(Variable.variable().index());
    if (Bound)
      Variable = Bound;
    return static_cast<bool>(Bound);
  }
  void walk(TypeId &Root, const Field &At);
  void span(Span Place, const Field &At) {
    if (Place &&
        (Place.End < Place.Begin || Place.SourceIndex >= SourceSizes.size() ||
         Place.End > SourceSizes[Place.SourceIndex]))
      failOnSpan(Place, At);
  }
  void failOnSpan(Span Place, const Field &At);
  void name(NameId Name, const Field &At) {
    if (!Name || Name.index() >= ValidNames.size() || !ValidNames[Name.index()])
      firstUseOfName(Name, At);
  }
  void firstUseOfName(NameId Name, const Field &At);
  void text(StringRef Text, const Field &At);

  std::string describe(Spelling Written) const;
  std::string advice(Spelling Unbound);
  void fail(const Field &At, const std::string &Cause, StringRef Below = "");

  Tables &T;
  VariableUses Uses;
  /// Keyed by what the uses hold: a spelling's key or a VarId.
  ScopeTable<VarId> Variables;
  ScopeTable<BindingId> Names;
  BitVector ValidNames, IsRigid;
  /// A source without text has no bound. Source 0 need not be declared.
  SmallVector<size_t, 1> SourceSizes;
  /// For built documents, by name: the last variable to get that spelling,
  /// and how many others had to be renamed.
  DenseMap<NameId, std::pair<VarId, uint32_t>> Spellers;
  Table<Frame> Frames;
  /// The constructed types that the walk is in, and how far it is in each.
  Table<std::pair<TableRange, uint32_t>> Walk;
  /// None while the header is checked.
  ItemId Current;
  std::optional<Flaw> Found;
};

std::optional<Flaw> Verifier::run() {
  header();
  T.Binders.resize(T.Bindings.size());
  for (uint32_t Next = 0; !Found;) {
    if (!Frames.empty() && Frames.back().End == Next) {
      leave();
    } else if (Next < T.Items.size()) {
      Current = ItemId(Next);
      item(T.Items[Next++]);
    } else {
      break;
    }
  }
  return std::move(Found);
}

void Verifier::header() {
  bindVariables(T.Free, 0, {"free"});
  for (const auto &[Name, Facts] : T.Facts) {
    name(Name, {"constructors"});
    if (Facts.Printed)
      for (const std::string &Piece : Facts.Printed->Text)
        text(Piece, {"constructors"});
  }
  for (const ClashNote &Clash : T.ClashNotes)
    for (NameId Text : {Clash.First, Clash.Second, Clash.Note})
      text(T.Names[Text.index()], {"hints"});
  for (const Hints &Hinted : T.AllHints)
    for (NameId Text : {Hinted.Note, Hinted.Kind, Hinted.Role})
      if (Text)
        text(T.Names[Text.index()], {"hints"});
  for (uint32_t I = 0; I < T.Sources.size(); ++I) {
    text(T.Sources[I].Name, {"sources", I, "name"});
    if (T.Sources[I].Text)
      text(*T.Sources[I].Text, {"sources", I, "text"});
  }
}

void Verifier::item(ItemRecord &Item) {
  span(Item.At, {"at"});
  if (!Frames.empty() && Item.Kind != ItemKind::Holds &&
      T.Items[Frames.back().Item.index()].Kind == ItemKind::Instance)
    fail({}, "the context of an instance consists of \"holds\" items");

  switch (Item.Kind) {
  case ItemKind::Equation:
    type(Item.Equal.Found, {"eq", 0});
    type(Item.Equal.Expected, {"eq", 1});
    return;
  case ItemKind::Instantiation:
    name(Item.Use.Name, {"inst"});
    type(Item.Use.Type, {"type"});
    Item.Use.Target = Names.lookup(Item.Use.Name.index());
    return;
  case ItemKind::Forall:
    Item.Binder.Reach = (Frames.empty() ? T.Items.size() : Frames.back().End) -
                        Current.next().index();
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
  case ItemKind::Block:
  case ItemKind::Def:
  case ItemKind::Let:
  case ItemKind::Instance:
    return enter(Item);
  }
}

void Verifier::enter(const ItemRecord &Item) {
  uint32_t Outer = Variables.depth();
  if (Item.Kind != ItemKind::Block) {
    const SchemeRecord &Head = T.Schemes[Item.Nest.SchemeIndex];
    bindVariables(Head.Variables.of(T.VariableLists), Outer, {"vars"});
    bindVariables(Head.Rigid.of(T.VariableLists), Outer, {"rigid"});
    markRigid(Head.Rigid);
  }
  if (Item.Kind == ItemKind::Instance)
    predicate(Item);
  Frames.push_back({Current, Current.next().index() + Item.Nest.Size, Outer,
                    Variables.depth(), Names.depth()});
}

void Verifier::leave() {
  Frame Left = Frames.pop_back_val();
  Current = Left.Item;
  const ItemRecord &Item = T.Items[Current.index()];
  Variables.leave(Left.OwnVariables);
  Names.leave(Left.Names);
  TableRange Bound = Item.Kind == ItemKind::Block
                         ? TableRange()
                         : T.Schemes[Item.Nest.SchemeIndex].Bindings;
  bool IsLet = Item.Kind == ItemKind::Let;
  for (uint32_t I = 0; I < Bound.Size; ++I) {
    Binding &Entry = T.Bindings[Bound.First + I];
    Field NameField = IsLet ? Field{"let", I, "name"} : Field{"def"};
    name(Entry.Name, NameField);
    type(Entry.Type, IsLet ? Field{"let", I, "type"} : Field{"type"});
    span(Entry.At, {"let", I, "at"});
    if (Found)
      return;
    if (Names.position(Entry.Name.index()) > Left.Names)
      return fail(NameField, "the name " + quoted(T.Names[Entry.Name.index()]) +
                                 " is bound twice by one let");
    Names.bind(Entry.Name.index(), BindingId(Bound.First + I));
    T.Binders[Bound.First + I] = Current;
    if (IsLet && Frames.empty())
      T.OutermostBindings.emplace_back(Bound.First + I);
  }
  Variables.leave(Left.OuterVariables);
}

void Verifier::predicate(const ItemRecord &Item) {
  const PredicateRecord &Stated = T.Predicates[Item.Nest.PredicateIndex];
  const Relation &Of = T.Relations[Stated.Of.index()];
  Field Tag{tagOf(Item.Kind)};
  name(Of.Domain, {"domain"});
  if (Of.Label)
    name(Of.Label, {"label"});
  if (Stated.Unresolved)
    text(T.Names[Stated.Unresolved.index()], {"unresolved"});
  if (Stated.Arguments.Size == 0)
    return fail(Tag, "a predicate needs at least one type, its subject");
  for (uint32_t I = 0; I < Stated.Arguments.Size; ++I)
    type(T.TypeLists[Stated.Arguments.First + I], Tag[I]);

  TypeId Subject = T.TypeLists[Stated.Arguments.First];
  if (!Found && Item.Kind == ItemKind::Assume &&
      !(Subject.isVariable() && IsRigid[Subject.variable().index()]))
    fail(Tag[0], "the subject of an assumption must be a rigid variable");
}

void Verifier::markRigid(TableRange Rigid) {
  for (VarId Variable : Rigid.of(T.VariableLists))
    IsRigid.set(Variable.index());
}

void Verifier::bindVariables(ArrayRef<VarId> Bound, uint32_t Since,
                             const Field &At) {
  for (uint32_t I = 0; I < Bound.size(); ++I) {
    Spelling &Written = T.Variables[Bound[I].index()];
    // The number of variables in scope is small, and shadows none of them.
    if (Written.isUnset()) {
      Written = Spelling::number(Variables.depth());
    } else if (Written.isName()) {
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
  auto Position = [&] {
    std::string Below;
    for (auto [Arguments, Taken] : Walk)
      Below += "/" + utostr(Taken);
    return Below;
  };
  for (TypeId *Next = &Root; !Found;) {
    if (!*Next)
      return fail(At, "a type is missing", Position());
    if (Next->isVariable()) {
      if (Spelling Written{Next->variable().index()}; !resolve(*Next))
        return fail(At,
                    Uses == VariableUses::Spelt
                        ? "unbound type variable " + describe(Written) +
                              advice(Written)
                        : "a type variable is used outside of its scope",
                    Position());
    } else {
      const Term &Constructed = T.Terms[Next->termIndex()];
      name(T.Constructors[Constructed.Head.index()].Name, At);
      if (Constructed.Arguments.Size != 0)
        Walk.push_back({Constructed.Arguments, 0});
    }
    while (!Walk.empty() && Walk.back().second == Walk.back().first.Size)
      Walk.pop_back();
    if (Walk.empty())
      return;
    Next = &T.TypeLists[Walk.back().first.First + Walk.back().second++];
  }
}

void Verifier::failOnSpan(Span Place, const Field &At) {
  if (Place.End < Place.Begin)
    return fail(At, "the span ends before it starts");
  if (Place.SourceIndex >= SourceSizes.size())
    return fail(At, "the span is in source " + utostr(Place.SourceIndex) +
                        ", but the document has " +
                        counted(T.Sources.size(), "source"));
  fail(At, "the span is outside its source, which has " +
               counted(SourceSizes[Place.SourceIndex], "byte"));
}

void Verifier::firstUseOfName(NameId Name, const Field &At) {
  StringRef Text = Name ? T.Names[Name.index()] : "";
  if (Text.empty())
    return fail(At, "a name cannot be empty");
  text(Text, At);
  for (StringRef Rest = Text; !Rest.empty();)
    if (isControl(takeCharacter(Rest)))
      return fail(At,
                  "the name " + quoted(Text) + " holds a control character");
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

} // namespace

std::optional<Flaw> verify(Tables &T, VariableUses Uses) {
  return Verifier(T, Uses).run();
}

} // namespace prenex
