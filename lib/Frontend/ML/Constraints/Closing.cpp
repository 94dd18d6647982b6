//===- Closing.cpp - Which matches close a variant ------------------------===//

#include "Frontend/ML/Constraints/Closing.h"

using namespace llvm;

namespace prenex::ml {

TagPlaces::TagPlaces(Resolver &Names, ArrayRef<SyntaxId> Patterns,
                     Labeller TagsOf)
    : Names(Names), Nodes(Names.Nodes), TagsOf(TagsOf),
      At(Nodes.at(Patterns.front())) {
  Cases Rows;
  for (SyntaxId P : Patterns)
    Rows.push_back({{read(P, 0)}});
  close(Rows);
}

void TagPlaces::attach(Pattern &Whole, uint32_t Slot, const Pattern *Part) {
  Whole.Parts.emplace_back(Slot, Part);
  Whole.HasTags |= Part && Part->HasTags;
}

/// A new place, whose parts have the declared types \p Parts.
uint32_t TagPlaces::placeWith(Head Tests, ArrayRef<ShapeId> Parts, DeclId Owner,
                              uint32_t Place) {
  uint32_t Whole = ++LastPlace, Slot = 0;
  for (ShapeId Part : to_vector(Parts))
    Inner[{Whole, Tests, Slot++}] = declaredPlace(Part, Owner, Place);
  return Whole;
}

/// The place of \p Type, from the declaration of \p Owner, in a value at
/// \p Place. So in `L of 'a | R of 'a` both arguments have one place.
uint32_t TagPlaces::declaredPlace(ShapeId Type, DeclId Owner, uint32_t Place) {
  TypeTable &Types = Names.Env.Types;
  Shape Own = Types[Type = Types.expand(Type)];
  if (Own.Is == Shape::Variable && Own.Index < Types[Owner].arity())
    return argumentOf(Place, Owner, Own.Index);
  if (uint32_t Known = Declared.lookup({Type, Place}))
    return Known;
  if ((Own.Is != Shape::Tuple && Own.Is != Shape::Named) ||
      !Names.Report.spend(At))
    return ++LastPlace;
  Head Tests = Own.Is == Shape::Tuple ? Head(Kind::Tuple, 0)
                                      : Head(Kind::TypePattern, Own.Index);
  uint32_t Made = Names.Env.Stack.run(
      [&] { return placeWith(Tests, Types.parts(Type), Owner, Place); });
  if (Own.Is == Shape::Named)
    TypeAt[Made] = DeclId(Own.Index);
  return Declared[{Type, Place}] = Made;
}

/// That of a field, or of the arguments of a constructor, in a value at
/// \p Place.
uint32_t TagPlaces::memberPlace(Space In, SymbolId Member, uint32_t Place) {
  TypeTable &Types = Names.Env.Types;
  DeclId Owner = Types.ownerOf(In, Member);
  SmallVector<ShapeId> Parts;
  for (Template Each : Types.typesOf(In, Member))
    Parts.push_back(Each.Body);
  return Parts.size() == 1 ? declaredPlace(Parts.front(), Owner, Place)
                           : placeWith({Kind::Tuple, 0}, Parts, Owner, Place);
}

const TagPlaces::Pattern *TagPlaces::read(SyntaxId P, uint32_t Place) {
  return P ? Names.Env.Stack.run([&] { return readHere(P, Place); }) : nullptr;
}

const TagPlaces::Pattern *TagPlaces::readHere(SyntaxId P, uint32_t Place) {
  Kind Is = Nodes.kind(P);
  ArrayRef<SyntaxId> Parts = Nodes.children(P);
  auto WithParts = [&](Pattern &Whole, ArrayRef<SyntaxId> Each) {
    for (uint32_t I = 0; I < Each.size(); ++I)
      attach(Whole, I,
             read(Each[I], Is == Kind::Array
                               ? argumentOf(Place, Names.Env.Builtin.Array, 0)
                           : Is == Kind::Lazy
                               ? argumentOf(Place, Names.Env.Builtin.Lazy, 0)
                               : placeIn(Place, Whole.Tests, I)));
    return &Whole;
  };
  switch (Is) {
  case Kind::Case:
  case Kind::Alias:
  case Kind::Annotated:
    return read(Parts.front(), Place);
  case Kind::LocalOpen:
    return read(Parts.back(), Place);
  case Kind::Alternatives:
  case Kind::ExceptionPattern: {
    // An exception is no value of the type, so it has no alternative here.
    Pattern &Any = add({Kind::Alternatives, 0}, Place, 0);
    for (SyntaxId Each : Parts)
      if (const Pattern *Read =
              read(Each, Is == Kind::Alternatives ? Place
                                                  : placeIn(Place, {Is, 0}, 0));
          Is == Kind::Alternatives)
        attach(Any, 0, Read);
    return &Any;
  }
  case Kind::Tag:
  case Kind::TypePattern: {
    Places[P] = Place;
    Pattern &Any = add({Kind::Alternatives, 0}, Place, 0);
    for (NameId Label : TagsOf(P)) {
      TagsAt[Place].insert(Label);
      Pattern &One = add({Kind::Tag, Label.index()}, Place, 0);
      One.HasTags = true;
      attach(Any, 0,
             WithParts(One, Is == Kind::Tag ? Parts : ArrayRef<SyntaxId>()));
    }
    return &Any;
  }
  case Kind::Tuple:
  case Kind::Lazy:
    return WithParts(add({Is, 0}, Place, 1), Parts);
  case Kind::Array:
    return WithParts(add({Is, Parts.size()}, Place, 0), Parts);
  case Kind::List:
    return readList(Parts, {}, Place);
  case Kind::Construct: {
    NameId Name = Nodes.name(Parts.front());
    if (Name == Names.Env.Words.Cons && Parts.size() == 2 &&
        Nodes.kind(Parts[1]) == Kind::Tuple && Nodes[Parts[1]].ChildCount == 2)
      return readList(Nodes.children(Parts[1]).front(),
                      Nodes.children(Parts[1]).back(), Place);
    TypeTable &Types = Names.Env.Types;
    SymbolId Found = Names.peek(Space::Constructor, Parts.front());
    uint32_t Heads =
        Found
            ? Types[Types.ownerOf(Space::Constructor, Found)].Constructors.Size
            : 0;
    if (std::tuple Key(Place, Head(Is, Name.index()), 0U);
        Found && Parts.size() == 2 && !Inner.contains(Key))
      Inner[Key] = memberPlace(Space::Constructor, Found, Place);
    return WithParts(add({Is, Name.index()}, Place, Heads),
                     Name == Names.Env.Words.Cons ? ArrayRef<SyntaxId>()
                                                  : Parts.drop_front());
  }
  case Kind::Record: {
    Pattern &Whole = add({Is, 0}, Place, 1);
    for (SyntaxId Field : Parts.drop_front()) {
      uint32_t Label = Nodes.name(Nodes.children(Field).front()).index();
      DeclId Owner = TypeAt.lookup(Place);
      SymbolId Found =
          Owner ? Names.Env.Types.memberOf(Owner, {Space::Field, NameId(Label)})
                : Names.peek(Space::Field, Nodes.children(Field).front());
      if (std::tuple Key(Place, Whole.Tests, Label);
          Found && !Inner.contains(Key))
        Inner[Key] = memberPlace(Space::Field, Found, Place);
      attach(Whole, Label,
             read(Nodes.children(Field).back(),
                  placeIn(Place, Whole.Tests, Label)));
    }
    return &Whole;
  }
  case Kind::Constant:
  case Kind::Range:
    return &add({Kind::Constant,
                 Names.Env.B.name(Names.Report.text(Nodes.at(P))).index()},
                Place, 0);
  default:
    return nullptr;
  }
}

/// Without a \p Tail, the list ends after \p Elements.
const TagPlaces::Pattern *TagPlaces::readList(ArrayRef<SyntaxId> Elements,
                                              SyntaxId Tail, uint32_t Place) {
  const Vocabulary &Words = Names.Env.Words;
  const Pattern *Rest =
      Tail ? read(Tail, Place)
           : &add({Kind::Construct, Words.Nil.index()}, Place, 2);
  for (SyntaxId Element : reverse(Elements)) {
    Pattern &Cell = add({Kind::Construct, Words.Cons.index()}, Place, 2);
    attach(Cell, 0,
           read(Element, argumentOf(Place, Names.Env.Builtin.List, 0)));
    attach(Cell, 1, std::exchange(Rest, &Cell));
  }
  return Rest;
}

/// Cases, by what their first column tests.
struct TagPlaces::Split {
  /// For each head, the cases that test for it, with its parts as columns.
  std::map<Head, Cases> Testing;
  std::map<Head, uint32_t> Widths;
  /// Those that take any head.
  Cases Others;
  const Pattern *Sample = nullptr;

  /// The cases that a value with that head is tried against.
  Cases of(Head Tests, bool MarksPartial) {
    Cases Tried = std::move(Testing[Tests]);
    for (Case &Each : Tried)
      Each.IsPartial |= MarksPartial;
    for (const Case &Each : Others)
      Tried.emplace_back(Each).Columns.append(Widths[Tests], nullptr);
    return Tried;
  }
};

TagPlaces::Split TagPlaces::split(const Cases &Rows) {
  Split By;
  std::vector<std::pair<const Pattern *, const Case *>> Firsts;
  std::map<Head, std::map<uint32_t, uint32_t>> Columns;
  for (const Case &Row : Rows)
    for (SmallVector<const Pattern *> Rest{Row.Columns.back()};
         !Rest.empty() && Names.Report.spend(At, Row.Columns.size());) {
      const Pattern *Next = Rest.pop_back_val();
      if (Next && Next->Tests.first == Kind::Alternatives) {
        append_range(Rest, make_second_range(Next->Parts));
        continue;
      }
      Firsts.emplace_back(Next, &Row);
      if (Next)
        for (auto [Slot, Part] : Next->Parts)
          Columns[Next->Tests].try_emplace(Slot);
    }
  for (auto &[Tests, Slots] : Columns)
    for (uint32_t &Width = By.Widths[Tests]; auto &[Slot, Column] : Slots)
      Column = Width++;

  for (auto [First, Row] : Firsts) {
    Case &Added =
        (First ? By.Testing[First->Tests] : By.Others).emplace_back(*Row);
    Added.Columns.pop_back();
    if (!First)
      continue;
    By.Sample = By.Sample && By.Sample->Heads ? By.Sample : First;
    Added.Columns.append(By.Widths[First->Tests], nullptr);
    for (auto [Slot, Part] : First->Parts)
      Added.Columns.rbegin()[Columns[First->Tests][Slot]] = Part;
  }
  return By;
}

/// Whether every head is tested for, if variants have only the tags that are
/// matched somewhere.
bool TagPlaces::isComplete(const Split &By) {
  return By.Sample &&
         By.Testing.size() == (By.Sample->Tests.first == Kind::Tag
                                   ? TagsAt[By.Sample->Place].size()
                                   : By.Sample->Heads);
}

bool TagPlaces::areExhaustive(const Cases &Rows) {
  if (Rows.empty() || Rows.front().Columns.empty() || Names.Report.hasRefused())
    return any_of(Rows, [](const Case &Each) { return !Each.IsPartial; });
  return Names.Env.Stack.run([&] {
    Split By = split(Rows);
    if (!isComplete(By))
      return areExhaustive(By.Others);
    return all_of(By.Testing, [&](const auto &Each) {
      return areExhaustive(By.of(Each.first, /*MarksPartial=*/false));
    });
  });
}

void TagPlaces::close(const Cases &Rows) {
  auto HasTags = [](const Case &Each) {
    return any_of(Each.Columns,
                  [](const Pattern *P) { return P && P->HasTags; });
  };
  if (none_of(Rows, HasTags) || Names.Report.hasRefused())
    return;
  Names.Env.Stack.run([&] {
    Split By = split(Rows);
    if (!By.Sample)
      return close(By.Others);
    bool IsComplete = isComplete(By);
    for (const auto &Each : By.Testing)
      close(By.of(Each.first, /*MarksPartial=*/!IsComplete));
    if (By.Sample->Tests.first == Kind::Tag && !areExhaustive(By.Others))
      Closed.insert(By.Sample->Place);
  });
}

} // namespace prenex::ml
