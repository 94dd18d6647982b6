//===- Types.cpp - Annotations as types and predicates --------------------===//

#include "Frontend/Lambda/Types.h"

#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::lambda {

bool Annotations::isKnownType(SyntaxId Named) const {
  StringRef Name = B.text(Nodes.name(Named));
  return Nodes[Named].ChildCount > 0 || Name == "Nat" || Name == "Bool" ||
         Constructors.contains(Nodes.name(Named));
}

void Annotations::declare(SyntaxId Constructor) {
  StringRef Name = B.text(Nodes.name(Constructor));
  // Elaborated programs have a type Void.
  if (isKnownType(Constructor) || Name == "Void")
    B.fail("there is a type " + quoted(Name) + " already",
           Nodes.at(Constructor));
  Constructors.insert(Nodes.name(Constructor));
}

bool Annotations::mentionsVariableSince(SyntaxId Type, uint32_t Mark) const {
  for (SmallVector<SyntaxId> Rest{Type}; !Rest.empty();) {
    SyntaxId Part = Rest.pop_back_val();
    if (Nodes.kind(Part) == Kind::TypeVariable &&
        Variables.position(Nodes.name(Part).index()) > Mark)
      return true;
    append_range(Rest, Nodes.children(Part));
  }
  return false;
}

bool Annotations::checkDistinct(ArrayRef<SyntaxId> Named) {
  std::optional<std::pair<SyntaxId, SyntaxId>> Twice =
      Nodes.repeatedName(Named);
  if (Twice)
    B.fail(quoted(B.text(Nodes.name(Twice->first))) + " occurs twice here",
           Nodes.at(Twice->second),
           Note{"the first is here", Nodes.at(Twice->first)});
  return !Twice;
}

bool Annotations::checkOverloaded(SyntaxId Named, SyntaxId Type) {
  std::string Name = B.text(Nodes.name(Named)).str();
  if (!OverloadedNames.contains(Nodes.name(Named)))
    B.fail(quoted(Name) + " is not overloaded; declare it with 'overload " +
               Name + ";'",
           Nodes.at(Named));
  else if (Nodes.kind(Type) != Kind::ArrowType)
    B.fail("the type of the overloaded " + quoted(Name) +
               " must be a function type",
           Nodes.at(Type));
  else
    return true;
  return false;
}

void Annotations::checkClass(SyntaxId Named) {
  if (Classes.count(Nodes.name(Named)))
    return;
  StringRef Name = B.text(Nodes.name(Named));
  SpellChecker Checker(Name);
  for (NameId Known : make_first_range(Classes))
    Checker.consider(B.text(Known));
  SmallVector<Note, 1> Notes;
  if (std::string Meant = Checker.suggestion(); !Meant.empty())
    Notes.push_back({Meant});
  B.fail("the class " + quoted(Name) + " is not declared", Nodes.at(Named),
         Notes);
}

bool Annotations::check(SyntaxId Node) {
  bool IsSound = true;
  uint32_t Outer = Variables.mark();
  ArrayRef<SyntaxId> Parts = Nodes.children(Node);
  switch (Nodes.kind(Node)) {
  case Kind::Scheme:
    IsSound = checkDistinct(Nodes.children(Parts.front()));
    for (SyntaxId Variable : Nodes.children(Parts.front()))
      Variables.bind(Nodes.name(Variable).index(), {});
    break;
  case Kind::TypeVariable:
    IsSound = Variables.position(Nodes.name(Node).index()) != 0;
    if (!IsSound)
      B.fail("unbound type variable " + B.text(Nodes.name(Node)).str(),
             Nodes.at(Node), Note{"bind it with 'forall' or 'exists'"});
    break;
  case Kind::NamedType:
    IsSound = isKnownType(Node);
    if (!IsSound)
      B.fail("unknown type " + quoted(B.text(Nodes.name(Node))), Nodes.at(Node),
             Note{Constructors.empty()
                      ? "the named types are Nat, Bool and T list"
                      : "no 'type' declares it so far"});
    break;
  case Kind::RecordType:
    IsSound = checkDistinct(Parts);
    break;
  case Kind::InClass:
    checkClass(Node);
    break;
  case Kind::Overloaded:
    IsSound = checkOverloaded(Node, Parts.front());
    break;
  default:
    break;
  }
  for (SyntaxId Part : Parts)
    IsSound &= Stack.run([&] { return check(Part); });
  Variables.leave(Outer);
  return IsSound;
}

TypeId Annotations::type(SyntaxId Type) {
  SmallVector<TypeId, 2> Parts;
  for (SyntaxId Part : Nodes.children(Type))
    Parts.push_back(Stack.run([&] { return type(Part); }));
  switch (Nodes.kind(Type)) {
  case Kind::TypeVariable: {
    TypeId Bound = Variables.lookup(Nodes.name(Type).index());
    return Bound ? Bound : B.fresh();
  }
  case Kind::NamedType:
    return isKnownType(Type) ? B.type(B.text(Nodes.name(Type)), Parts)
                             : B.fresh();
  case Kind::AppliedType:
    B.declare("app", {.Printed = Notation{
                          {"", " ", ""},
                          Precedence::Application,
                          {Precedence::Application, Precedence::Atom}}});
    return B.type("app", Parts);
  case Kind::ArrowType:
    return B.arrow(Parts[0], Parts[1]);
  case Kind::TupleType:
    return B.tuple(Parts);
  case Kind::RecordType:
    return record(Nodes.children(Type), Parts);
  default:
    return Parts.front();
  }
}

// The labels are sorted, so their order in the program does not matter.
TypeId Annotations::record(ArrayRef<SyntaxId> Fields, ArrayRef<TypeId> Types) {
  std::map<StringRef, TypeId> Sorted;
  for (auto [Field, Type] : zip(Fields, Types))
    Sorted.emplace(B.text(Nodes.name(Field)), Type);
  Notation Printed;
  for (StringRef Label : make_first_range(Sorted))
    Printed.Text.push_back(
        ((Printed.Text.empty() ? "{ " : ", ") + Label + " : ").str());
  Printed.Text.emplace_back(Sorted.empty() ? "{}" : " }");
  std::string Name = "{" + join(make_first_range(Sorted), ",") + "}";
  B.declare(Name, {.Printed = std::move(Printed)});
  return B.type(Name, to_vector<4>(make_second_range(Sorted)));
}

void Annotations::bind(SyntaxId Bound, Builder::OpenLet RigidIn) {
  for (SyntaxId Variable : Nodes.children(Bound)) {
    StringRef Name = B.text(Nodes.name(Variable));
    Variables.bind(Nodes.name(Variable).index(),
                   RigidIn ? B.rigidIn(RigidIn, Name) : B.fresh(Name));
  }
}

void Annotations::predicates(SyntaxId Scheme,
                             std::optional<uint32_t> AssumedSince) {
  auto State = [&](SyntaxId Whole, RelationId Of, SyntaxId Subject,
                   SyntaxId Result) {
    std::array<TypeId, 2> Types{type(Subject), type(Result)};
    if (AssumedSince && Nodes.kind(Subject) == Kind::TypeVariable &&
        Variables.position(Nodes.name(Subject).index()) > *AssumedSince)
      B.assume({Of, Types}, Nodes.at(Whole));
    else
      B.holds({Of, Types}, Nodes.at(Whole));
  };
  for (SyntaxId Stated : Nodes.children(Scheme).drop_front(2)) {
    auto [First, Fields] = Nodes.parts<2>(Stated);
    if (Nodes.kind(Stated) == Kind::InClass) {
      if (!Classes.count(Nodes.name(Stated)))
        continue;
      RelationId Class = inClass(Nodes.name(Stated));
      if (AssumedSince && mentionsVariableSince(First, *AssumedSince))
        B.assume({Class, type(First)}, Nodes.at(Stated));
      else
        B.holds({Class, type(First)}, Nodes.at(Stated));
    } else if (Fields)
      for (SyntaxId Field : Nodes.children(Fields))
        State(Stated, field(Nodes.name(Field)), First, Field);
    else if (Nodes.kind(First) == Kind::ArrowType)
      State(Stated, overloading(Nodes.name(Stated)), Nodes.children(First)[0],
            Nodes.children(First)[1]);
  }
}

} // namespace prenex::lambda
