//===- Builder.cpp - Making a document in C++ -----------------------------===//

#include "prenex/IR/Builder.h"

#include "IR/Document/Notations.h"
#include "IR/Document/Paths.h"
#include "IR/Document/Verifier.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {

Builder::Builder()
    : T(std::make_unique<Tables>()), Star(name("*")),
      Arrow(constructor("->", 2)),
      Passed(std::make_unique<Verifier>(*T, VariableUses::Resolved)), Open(1) {}

Builder::Builder(Builder &&) noexcept = default;
Builder &Builder::operator=(Builder &&) noexcept = default;
Builder::~Builder() = default;

static void insertAt(Table<ItemRecord> &Items, size_t Position,
                     ArrayRef<ItemRecord> Added) {
  Items.resize(Items.size() + Added.size());
  std::move_backward(Items.begin() + Position, Items.end() - Added.size(),
                     Items.end());
  copy(Added, Items.begin() + Position);
}

/// Undoes what a verifier adds to a builder's tables.
static void forgetVerification(Tables &T) {
  for (Spelling &Written : T.Variables)
    if (!Written.isName())
      Written = {};
  T.OutermostBindings.clear();
  T.Ancestries.clear();
}

Expected<Document> Builder::finish() {
  Builder Built = std::exchange(*this, Builder());
  if (Built.Following)
    Built.Following->letGo();
  Built.T->lend(nullptr);
  if (Built.Depth != 1 || Built.Unbalanced)
    return inputError(
        {describe({"", "the builder's begin and end calls do not pair up"})});
  if (Built.HasHandedOver && Built.PutsInFront)
    return inputError({describe({"", "the builder's free() or hoist() came "
                                     "after a follower had taken items"})});
  if (!Built.Passed) {
    forgetVerification(*Built.T);
    insertAt(Built.T->Items, 0, Built.Hoisted);
    Built.Passed = std::make_unique<Verifier>(*Built.T, VariableUses::Resolved);
    Built.Passed->begin();
  }
  if (std::optional<Flaw> Found = Built.Passed->all())
    return inputError({describe(*Found)});
  if (Built.T->DroppedItems > 0)
    Built.handOver();
  return Document(std::move(Built.T));
}

void Builder::lead(Follower *Next) {
  Following = Next;
  T->lend(Next);
}

uint32_t Builder::addSource(Source File) {
  T->Sources.push_back(std::move(File));
  return T->Sources.size() - 1;
}

void Builder::declare(StringRef Constructor, ConstructorFacts Facts) {
  NameId Name = name(Constructor);
  auto [Entry, IsNew] = T->FactsByName.try_emplace(Name, T->Facts.size());
  if (IsNew)
    T->Facts.emplace_back();
  T->Facts[Entry->second] = {Name, std::move(Facts)};
}

void Builder::addClashNote(StringRef First, StringRef Second, StringRef Note) {
  T->ClashNotes.push_back({name(First), name(Second), name(Note)});
}

void Builder::nameVariablesFrom(StringRef First) {
  T->FirstVariable = isFirstVariable(First) ? name(First) : NameId();
}

VarId Builder::free(StringRef Name) {
  Passed.reset();
  PutsInFront = true;
  return T->Free.emplace_back(T->variable(Spelling::name(name(Name))));
}

TypeId Builder::abbreviate(TypeId Expansion, ConstructorId Head,
                           ArrayRef<TypeId> Arguments) {
  SmallVector<TypeId> Rest(Arguments.begin(), Arguments.end());
  while (!Rest.empty())
    if (TypeId Next = Rest.pop_back_val(); !Next.isVariable()) {
      const Term &Part = T->Terms[Next.termIndex()];
      if (T->Constructors[Part.Head.index()].isRow())
        return Expansion;
      append_range(Rest, Part.Arguments.of(T->TypeLists));
    }
  if (Expansion.isVariable() || T->Terms[Expansion.termIndex()].Head == Head ||
      T->Constructors[T->Terms[Expansion.termIndex()].Head.index()].isRow())
    return Expansion;
  return T->abbreviate(Expansion, type(Head, Arguments));
}

TypeId Builder::share(TypeId Type) {
  auto IsLeaf = [&](TypeId Part) {
    return Part.isVariable() || T->Terms[Part.termIndex()].Arguments.Size == 0;
  };
  if (IsLeaf(Type))
    return Type;
  ArrayRef<TypeId> Parts =
      T->Terms[Type.termIndex()].Arguments.of(T->TypeLists);
  if (Parts.size() == 1 && IsLeaf(Parts.front()))
    return Type;
  VarId Shared = fresh();
  eq(Shared, Type);
  return Shared;
}

VarId Builder::variable(StringRef Name) {
  return T->variable(Name.empty() ? Spelling() : Spelling::name(name(Name)));
}

VarId Builder::bind(ItemKind Kind, StringRef Name, Origin From) {
  VarId Bound = variable(Name);
  bool IsBare = Kind == ItemKind::Exists && !From.At && !From.Hinted;
  if (!IsBare || !Extensible)
    add(Kind, From).Binder = {{static_cast<uint32_t>(T->VariableLists.size())}};
  ++T->Items.back().Binder.Variables.Size;
  T->VariableLists.push_back(Bound);
  Extensible = IsBare ? last() : ItemId();
  return Bound;
}

VarId Builder::exists(StringRef Name, Origin From) {
  return bind(ItemKind::Exists, Name, From);
}

VarId Builder::forall(StringRef Name, Origin From) {
  Open[Depth - 1].Host = {};
  return bind(ItemKind::Forall, Name, From);
}

VarId Builder::rigidIn(OpenLet Let, StringRef Name) {
  assert(Let.index() < Depth && "the let has ended");
  return Open[Let.index()].Rigid.emplace_back(variable(Name));
}

ItemId Builder::fail(StringRef Message, Origin From, ArrayRef<Note> Notes) {
  add(ItemKind::False, From).Failure = {name(Message),
                                        appendRange(T->Notes, Notes)};
  return last();
}

Builder::OpenLet Builder::begin(ItemKind Kind, Origin From) {
  // The front end and the verifier evict each other's code, so they take turns
  // only as often as the items still fit in the cache. Not at the end of an
  // item, as the front end then still holds all that it made that one from.
  if (Depth == 1 && Passed && Passed->unverifiedItems() >= Follower::BatchItems)
    verifyBatch();
  add(Kind, From);
  if (Depth == Open.size())
    Open.emplace_back();
  Open[Depth].Index = last().index();
  // A branch makes its own variables, which cost nothing unless it is taken.
  Open[Depth].Host = hasTrait(Kind, HasScheme) ? OpenLet(Depth)
                     : Kind == ItemKind::Block ? Open[Depth - 1].Host
                                               : OpenLet();
  return OpenLet(Depth++);
}

void Builder::verifyBatch() {
  if (Passed->newItems())
    handOver();
  else if (!HasHandedOver) // A later hoist() may still mend it.
    Passed.reset();
}

void Builder::handOver() {
  if (!Following)
    return;
  HasHandedOver = true;
  Following->follow(Document(*T));
  if (Following->isOnlyReader()) {
    T->dropItems();
    Passed->rewind();
  }
}

ItemId Builder::end(ItemKind Kind, ArrayRef<Binding> Bindings,
                    Generalize Mode) {
  OpenItem &Ended = Open[Depth - 1];
  if (Depth == BaseDepth || T->Items[Ended.Index].Kind != Kind) {
    Unbalanced = true;
    return {};
  }
  --Depth;
  Extensible = {};
  ItemRecord::NestPart &Nest = T->Items[Ended.Index].Nest;
  Nest.Size = last().index() - Ended.Index;
  if (hasTrait(Kind, HasScheme)) {
    Nest.SchemeIndex = T->Schemes.size();
    T->Schemes.push_back({appendRange(T->VariableLists, Ended.Variables),
                          appendRange(T->VariableLists, Ended.Rigid),
                          appendRange(T->Bindings, Bindings), Mode});
    Ended.Variables.clear();
    Ended.Rigid.clear();
  }
  if (Depth != BaseDepth || Prepended.empty())
    return ItemId(Ended.Index);
  insertAt(T->Items, Ended.Index, Prepended);
  ItemId Moved(Ended.Index + Prepended.size());
  Prepended.clear();
  return Moved;
}

void Builder::beginBlock() { begin(ItemKind::Block, {}); }

void Builder::endBlock() { end(ItemKind::Block); }

void Builder::def(NameId Name, TypeId Type, Origin From) {
  beginDef(From);
  endDef(Name, Type);
}

ItemId Builder::beginDef(Origin From) {
  begin(ItemKind::Def, From);
  return last();
}

void Builder::endDef(NameId Name, TypeId Type) {
  end(ItemKind::Def, Binding{Name, Type});
}

Builder::OpenLet Builder::beginLet(Origin From) {
  return begin(ItemKind::Let, From);
}

ItemId Builder::endLet(ArrayRef<Binding> Bindings, Generalize Mode) {
  return end(ItemKind::Let, Bindings, Mode);
}

/// Runs \p Emit as if the outermost block were open and empty. Its items go to
/// a table of their own, so that it may prepend and hoist in turn.
void Builder::emitApart(Table<ItemRecord> &Into, function_ref<void()> Emit) {
  Table<ItemRecord> Outer = std::move(T->Items),
                    OuterPrepended = std::move(Prepended);
  Interrupted += Outer.size();
  if (Depth == Open.size())
    Open.emplace_back();
  Open[Depth++].Host = {};
  uint32_t OuterBase = std::exchange(BaseDepth, Depth);
  Extensible = {};
  Emit();
  Unbalanced |= Depth != BaseDepth;
  Depth = std::exchange(BaseDepth, OuterBase) - 1;
  Extensible = {};
  Interrupted -= Outer.size();
  std::swap(T->Items, Outer);
  Prepended = std::move(OuterPrepended);
  Into.append(Outer.begin(), Outer.end());
}

void Builder::prepend(function_ref<void()> Emit) {
  if (Depth == BaseDepth)
    Emit();
  else
    emitApart(Prepended, Emit);
}

void Builder::hoist(function_ref<void()> Emit) {
  Passed.reset();
  PutsInFront = true;
  emitApart(Hoisted, Emit);
}

ItemId Builder::beginCase(TypeId Subject, Origin From, bool Waits) {
  begin(ItemKind::Case, From);
  T->Items.back().Flag = Waits;
  T->Items.back().Choice = {0, static_cast<uint32_t>(T->Cases.size())};
  T->Cases.push_back({Subject});
  return last();
}

void Builder::endCase() { end(ItemKind::Case); }

SmallVector<TypeId, 4> Builder::beginBranch(ConstructorId Head) {
  begin(ItemKind::Branch, {});
  T->Items.back().Arm = {0, Head,
                         static_cast<uint32_t>(T->VariableLists.size())};
  SmallVector<TypeId, 4> Arguments;
  while (Arguments.size() < T->Constructors[Head.index()].Arity) {
    T->VariableLists.push_back(variable({}));
    Arguments.push_back(T->VariableLists.back());
  }
  return Arguments;
}

void Builder::beginBranch(BranchKind Kind) {
  assert(Kind != BranchKind::Of && "that branch needs a constructor");
  begin(ItemKind::Branch, {});
  T->Items.back().Taken = Kind;
  T->Items.back().Arm = {};
}

void Builder::endBranch() { end(ItemKind::Branch); }

ItemId Builder::beginEarlyDef(Origin From) { return flag(beginDef(From)); }

ItemId Builder::call(TypeId Callee, TypeId Use, Origin From) {
  add(ItemKind::Call, From).Equal = {Callee, Use};
  return last();
}

ItemId Builder::undecided(TypeId Row, TypeId Part, Origin From) {
  add(ItemKind::Undecided, From).Equal = {Row, Part};
  return last();
}

ItemId Builder::eqOmitting(TypeId Found, TypeId Expected, Origin From) {
  return flag(eq(Found, Expected, From));
}

ItemId Builder::skolemize(NameId Name, TypeId Type, Origin From) {
  return flag(inst(Name, Type, From));
}

ItemId Builder::substitute(TypeId Found, ArrayRef<Rewrite> Rules,
                           TypeId Expected, Origin From) {
  add(ItemKind::Substitution, From).Substitute = {
      {Found, Expected}, static_cast<uint32_t>(T->Substitutions.size())};
  SubstitutionRecord Added{{static_cast<uint32_t>(T->Rewrites.size()),
                            static_cast<uint32_t>(Rules.size())},
                           {static_cast<uint32_t>(T->VariableLists.size())}};
  for (const Rewrite &Rule : Rules) {
    assert(Rule.Variables.size() == T->Constructors[Rule.Head.index()].Arity);
    T->Rewrites.push_back({Rule.Head,
                           appendRange(T->VariableLists, Rule.Variables).First,
                           Rule.By});
    Added.Variables.Size += Rule.Variables.size();
  }
  T->Substitutions.push_back(Added);
  return last();
}

RelationId Builder::relation(StringRef Domain, StringRef Label,
                             uint32_t Arity) {
  return T->relation(
      {name(Domain), Label.empty() ? NameId() : name(Label), Arity});
}

uint32_t Builder::record(const Predicate &Stated) {
  assert(T->Relations[Stated.Of.index()].Arity == Stated.Arguments.size());
  T->Predicates.push_back({Stated.Of,
                           appendRange(T->TypeLists, Stated.Arguments),
                           Stated.Unresolved});
  return T->Predicates.size() - 1;
}

ItemId Builder::holds(const Predicate &Required, Origin From) {
  add(ItemKind::Holds, From).Nest.PredicateIndex = record(Required);
  return last();
}

ItemId Builder::assume(const Predicate &Given, Origin From) {
  add(ItemKind::Assume, From).Nest.PredicateIndex =
      record({Given.Of, Given.Arguments});
  return last();
}

ItemId Builder::declareClass(const ClassDeclaration &Declared, Origin From) {
  add(ItemKind::Class, From).Nest.PredicateIndex = T->Classes.size();
  T->Classes.push_back({Declared.Of, appendRange(T->NameLists, Declared.Supers),
                        appendRange(T->TypeLists, Declared.Defaults)});
  return last();
}

ItemId Builder::beginInstance(Origin From) {
  begin(ItemKind::Instance, From);
  return last();
}

void Builder::endInstance(const Predicate &Declared) {
  if (uint32_t Index = Open[Depth - 1].Index;
      Depth != BaseDepth && T->Items[Index].Kind == ItemKind::Instance)
    T->Items[Index].Nest.PredicateIndex =
        record({Declared.Of, Declared.Arguments});
  end(ItemKind::Instance);
}

} // namespace prenex
