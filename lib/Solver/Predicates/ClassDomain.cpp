//===- ClassDomain.cpp - Type classes -------------------------------------===//
//
// C T holds if T matches the subject of an instance of C whose context holds.
// It uses nothing but the public interface of domains.
//
//===----------------------------------------------------------------------===//

#include "Solver/Predicates/InstanceTree.h"
#include "Solver/Predicates/StandardDomains.h"
#include "Support/Text.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"

#include <set>

using namespace llvm;

namespace prenex::solver {
namespace {

using Standing = Workspace::Standing;
using Fit = InstanceTree::Fit;

/// Calls \p Each for all parts of \p Types, and returns whether it accepts
/// them.
bool allParts(const Document &Doc, ArrayRef<TypeId> Types,
              function_ref<bool(TypeId)> Each) {
  for (SmallVector<TypeId> Rest(Types.begin(), Types.end()); !Rest.empty();) {
    TypeId Next = Rest.pop_back_val();
    if (!Each(Next))
      return false;
    if (!Next.isVariable())
      append_range(Rest, Doc.arguments(Next));
  }
  return true;
}

/// Each predicate of a context is on a part of the subject, and no new variable
/// is ever made. That is why reduction ends. Returns the rule that is broken.
StringRef brokenRule(const Document &Doc, ItemId Instance) {
  ArrayRef<TypeId> Stated = Doc.predicate(Instance).Arguments;
  ArrayRef<VarId> Variables = Doc.scheme(Instance).Variables;
  DenseSet<VarId> Own(Variables.begin(), Variables.end()), InSubject, PassedOn;
  if (Stated.front().isVariable())
    return "its subject must be a constructed type, and not a variable";
  if (!allParts(Doc, Stated.front(), [&](TypeId Part) {
        return Part.isVariable() || !Doc.constructor(Doc.head(Part)).isRow();
      }))
    return "its subject may have a variable for a row, but no row";
  if (!allParts(Doc, Stated.front(), [&](TypeId Part) {
        return !Part.isVariable() || Own.contains(Part.variable());
      }))
    return "each variable of its subject must be one of its own";
  if (!allParts(Doc, Stated.front(), [&](TypeId Part) {
        return !Part.isVariable() || InSubject.insert(Part.variable()).second;
      }))
    return "no variable may occur twice in its subject";

  auto IsOfSubject = [&](TypeId Part) {
    return !Part.isVariable() || InSubject.contains(Part.variable());
  };
  for (ItemId Item : IdRange(Instance.next(), Doc.after(Instance))) {
    ArrayRef<TypeId> Required = Doc.predicate(Item).Arguments;
    if (!Required.front().isVariable() || !IsOfSubject(Required.front()))
      return "each predicate of its context must be on a variable of its "
             "subject";
    for (TypeId Result : Required.drop_front())
      if (Result.isVariable() && Own.contains(Result.variable()) &&
          is_contained(Stated.drop_front(), Result))
        PassedOn.insert(Result.variable());
      else if (!allParts(Doc, Result, IsOfSubject))
        return "a result in its context must be one of its own results, or "
               "mention only the variables of its subject";
  }
  for (TypeId Result : Stated.drop_front())
    if (!(Result.isVariable() && PassedOn.contains(Result.variable())) &&
        !allParts(Doc, Result, IsOfSubject))
      return "its result must be one that its context determines, or mention "
             "only the variables of its subject";
  return "";
}

/// A type that is a variable without a binding gives none.
SmallVector<TypeRef, 2>
buildAll(Workspace &Types, ArrayRef<TypeId> Written,
         const SmallDenseMap<VarId, TypeRef> &Bindings) {
  SmallVector<TypeRef, 2> Built;
  for (TypeId Each : Written)
    Built.push_back(Each.isVariable() ? Bindings.lookup(Each.variable())
                                      : Types.build(Each, [&](VarId Variable) {
                                          return Bindings.lookup(Variable);
                                        }));
  return Built;
}

/// Whether finite types are the same, in the places where both lists have one.
bool agree(Workspace &Types, ArrayRef<TypeRef> A, ArrayRef<TypeRef> B) {
  SmallVector<std::pair<TypeRef, TypeRef>> Rest;
  for (auto [Left, Right] : zip(A, B))
    Rest.emplace_back(Left, Right);
  while (!Rest.empty()) {
    auto [Left, Right] = Rest.pop_back_val();
    if (!Left || !Right || Left == Right)
      continue;
    if (Types.formOf(Left) != Workspace::Form::Constructed ||
        Types.formOf(Right) != Workspace::Form::Constructed ||
        Types.headOf(Left) != Types.headOf(Right))
      return false;
    for (uint32_t I = 0;
         I < Types.document().constructor(Types.headOf(Left)).Arity; ++I)
      Rest.emplace_back(Types.argumentOf(Left, I), Types.argumentOf(Right, I));
  }
  return true;
}

class ClassDomain final : public Domain {
public:
  std::string check(ItemKind, StringRef Label, uint32_t) const override {
    return Label.empty() ? "a predicate on classes has a \"label\", its class"
                         : "";
  }
  uint32_t version() const override { return 2; }
  bool looksInside() const override { return true; }

  std::optional<Refusal> declare(Workspace &Types, ItemId Item) override {
    return Types.document().kind(Item) == ItemKind::Class
               ? declareClass(Types, Item)
               : declareInstance(Types, Item);
  }
  std::optional<Refusal> admit(Workspace &Types, RelationId Stated) override;
  void endDocument(bool IsKept) override;
  bool simplify(Goal &Woken) override;
  std::vector<NameId> implication(Workspace &Types, RelationId Given,
                                  RelationId Wanted) override;
  TypeRef lastWord(Workspace &Types, ArrayRef<RelationId> Asked) override;

  Refusal refusal(StringRef Label, StringRef Subject) const override {
    return {"instance", "there is no instance of " + quoted(Label) + " for " +
                            Subject.str()};
  }
  std::string print(StringRef Subject,
                    ArrayRef<Printed> Predicates) const override;

private:
  /// A class, of a subject and some of its results. One that is none may be
  /// any.
  struct Claim {
    NameId Class;
    SmallVector<TypeRef, 2> Types;
  };

  std::optional<Refusal> declareClass(Workspace &Types, ItemId Item);
  std::optional<Refusal> declareInstance(Workspace &Types, ItemId Item);
  std::optional<Refusal> undeclared(Workspace &Types, NameId Class);
  ItemId classNamed(Workspace &Types, NameId Class);
  const MapVector<NameId, NameId> &ancestorsOf(Workspace &Types, NameId Class);
  ItemId instanceFor(Workspace &Types, NameId Class, TypeRef Type, Fit How,
                     Standing Is = Standing::Declared) {
    return Instances.find(Types, Class, Type, How, [&](ItemId Each) {
      return Types.standingOf(Each) == Is;
    });
  }
  bool follows(Workspace &Types, const Claim &Goal, ArrayRef<Claim> Given);

  /// By name, all that the solver has come to.
  DenseMap<NameId, SmallVector<ItemId, 1>> Classes;
  /// By class, it and its superclasses, nearest first, each with the one
  /// before.
  std::map<ItemId, MapVector<NameId, NameId>> Ancestors;
  InstanceTree Instances;
  /// By class, the instances that have held. All have as many types as the
  /// first.
  DenseMap<NameId, SmallVector<ItemId, 1>> ByClass;
  /// What the present document has added to those two, by name.
  SmallVector<NameId> NewClasses, NewInstances;
};

void ClassDomain::endDocument(bool IsKept) {
  Instances.endDocument(IsKept);
  for (; !IsKept && !NewClasses.empty(); NewClasses.pop_back())
    Ancestors.erase(Classes[NewClasses.back()].pop_back_val());
  for (; !IsKept && !NewInstances.empty(); NewInstances.pop_back())
    ByClass[NewInstances.back()].pop_back();
  NewClasses.clear();
  NewInstances.clear();
}

ItemId ClassDomain::classNamed(Workspace &Types, NameId Class) {
  for (ItemId Item : Classes[Class])
    if (Types.standingOf(Item) != Standing::Ahead)
      return Item;
  return {};
}

const MapVector<NameId, NameId> &ClassDomain::ancestorsOf(Workspace &Types,
                                                          NameId Class) {
  ItemId Own = classNamed(Types, Class);
  MapVector<NameId, NameId> &Found = Ancestors[Own];
  if (!Found.empty() || !Own)
    return Found;
  Found[Class] = {};
  for (size_t Next = 0; Next < Found.size(); ++Next) {
    NameId Lower = Found.begin()[Next].first;
    ItemId Declared = classNamed(Types, Lower);
    // A class that was refused may name a superclass that came only later.
    for (NameId Super : Types.document().classOf(Declared).Supers)
      if (ItemId Upper = classNamed(Types, Super);
          Upper && (Upper < Declared ||
                    Types.standingOf(Declared) == Standing::Declared))
        Found.insert({Super, Lower});
  }
  return Found;
}

std::optional<Domain::Refusal> ClassDomain::undeclared(Workspace &Types,
                                                       NameId Class) {
  if (classNamed(Types, Class))
    return std::nullopt;
  const Document &Doc = Types.document();
  SpellChecker Checker(Doc.text(Class));
  // The first only, or the cost of an error would grow with a session.
  constexpr size_t MostConsidered = 1000;
  std::vector<StringRef> Known;
  for (auto Each = Classes.begin();
       Each != Classes.end() && Known.size() < MostConsidered; ++Each)
    if (any_of(Each->second, [&](ItemId Item) {
          return Types.standingOf(Item) != Standing::Ahead;
        }))
      Known.push_back(Doc.text(Each->first));
  sort(Known);
  for (StringRef Name : Known)
    Checker.consider(Name);
  return Refusal{"unbound",
                 "the class " + quoted(Doc.text(Class)) + " is not declared",
                 Checker.suggestion()};
}

std::optional<Domain::Refusal> ClassDomain::declareClass(Workspace &Types,
                                                         ItemId Item) {
  const Document &Doc = Types.document();
  NameId Name = Doc.relation(Doc.classOf(Item).Of).Label;
  if (ItemId Earlier = classNamed(Types, Name))
    return Refusal{
        "class", "a second declaration of the class " + quoted(Doc.text(Name)),
        "the first is here", Earlier};
  if (!is_contained(Classes[Name], Item)) {
    Classes[Name].push_back(Item);
    NewClasses.push_back(Name);
  }
  for (NameId Super : Doc.classOf(Item).Supers)
    if (std::optional<Refusal> Why = undeclared(Types, Super))
      return Super == Name
                 ? Refusal{"class", "a class cannot be its own superclass"}
                 : Why;
  return std::nullopt;
}

std::optional<Domain::Refusal> ClassDomain::admit(Workspace &Types,
                                                  RelationId Stated) {
  const Document &Doc = Types.document();
  const Relation &Of = Doc.relation(Stated);
  if (std::optional<Refusal> Why = undeclared(Types, Of.Label))
    return Why;
  ArrayRef<ItemId> Earlier = ByClass[Of.Label];
  const ItemId *First = find_if(Earlier, [&](ItemId Each) {
    return Types.standingOf(Each) == Standing::Declared;
  });
  if (First == Earlier.end() || Doc.predicate(*First).Of == Stated)
    return std::nullopt;
  return Refusal{"class",
                 "the class " + quoted(Doc.text(Of.Label)) + " is given " +
                     counted(Of.Arity, "type") + ", but its instances have " +
                     utostr(Doc.predicate(*First).Arguments.size()),
                 "the first instance is here", *First};
}

std::optional<Domain::Refusal> ClassDomain::declareInstance(Workspace &Types,
                                                            ItemId Item) {
  const Document &Doc = Types.document();
  Predicate Stated = Doc.predicate(Item);
  NameId Class = Doc.relation(Stated.Of).Label;
  Instances.insert(Doc, Class, Item);
  if (std::optional<Refusal> Why = admit(Types, Stated.Of))
    return Why;
  if (StringRef Rule = brokenRule(Doc, Item); !Rule.empty())
    return Refusal{"instance", "this instance is ill-formed: " + Rule.str()};

  SmallDenseMap<VarId, TypeRef> Own;
  for (VarId Variable : Doc.scheme(Item).Variables)
    Own[Variable] = Types.newVariable();
  SmallVector<TypeRef, 2> Head = buildAll(Types, Stated.Arguments, Own);
  TypeRef Subject = Head.front();
  SmallVector<Claim> Given;
  for (ItemId Required : IdRange(Item.next(), Doc.after(Item))) {
    Predicate Each = Doc.predicate(Required);
    if (Doc.relation(Each.Of).Domain != Doc.relation(Stated.Of).Domain)
      continue;
    if (std::optional<Refusal> Why = admit(Types, Each.Of))
      return Why;
    Given.push_back(
        {Doc.relation(Each.Of).Label, buildAll(Types, Each.Arguments, Own)});
  }

  std::string Named = quoted(Doc.text(Class));
  if (ItemId Earlier = instanceFor(Types, Class, Subject, Fit::Unifies))
    return Refusal{
        "instance",
        "this instance of " + Named +
            " overlaps an earlier one: some type is the subject of both",
        "the earlier one is here", Earlier};
  ItemId Declared = classNamed(Types, Class);
  for (NameId Super : Doc.classOf(Declared).Supers)
    if (ancestorsOf(Types, Class).count(Super) &&
        !follows(Types, {Super, Head}, Given))
      return Refusal{
          "instance",
          "this instance of " + Named + " needs its superclass " +
              quoted(Doc.text(Super)) +
              (follows(Types, {Super, {Subject}}, Given)
                   ? ", whose results are not its own"
               : instanceFor(Types, Super, Subject, Fit::Matches)
                   ? ", which does not follow from its context"
                   : ", which has no instance for its subject so far"),
          "the class " + Named + " is declared here", Declared};
  if (SmallVector<ItemId, 1> &Held = ByClass[Class];
      Held.empty() || Held.back() < Item) {
    Held.push_back(Item);
    NewInstances.push_back(Class);
  }
  return std::nullopt;
}

/// Whether \p Goal holds, whatever its variables are, if \p Given does.
bool ClassDomain::follows(Workspace &Types, const Claim &Goal,
                          ArrayRef<Claim> Given) {
  const Document &Doc = Types.document();
  std::set<std::pair<NameId, SmallVector<TypeRef, 2>>> Seen;
  for (SmallVector<Claim> Rest{Goal}; !Rest.empty();) {
    Claim Wanted = Rest.pop_back_val();
    auto Implies = [&](const Claim &Each) {
      return ancestorsOf(Types, Each.Class).count(Wanted.Class) &&
             agree(Types, Each.Types, Wanted.Types);
    };
    if (!Seen.emplace(Wanted.Class, Wanted.Types).second ||
        any_of(Given, Implies))
      continue;
    ItemId Instance =
        instanceFor(Types, Wanted.Class, Wanted.Types[0], Fit::Matches);
    if (!Instance && !instanceFor(Types, Wanted.Class, Wanted.Types[0],
                                  Fit::Matches, Standing::Refused))
      return false;
    if (!Instance)
      continue;
    Predicate Stated = Doc.predicate(Instance);
    SmallDenseMap<VarId, TypeRef> Bindings =
        bindingsOf(Types, Stated.Arguments.front(), Wanted.Types[0]);
    for (auto [Written, Result] :
         drop_begin(zip(Stated.Arguments, Wanted.Types)))
      if (Written.isVariable())
        Bindings.try_emplace(Written.variable(), Result);
    if (!agree(Types, buildAll(Types, Stated.Arguments, Bindings),
               Wanted.Types))
      return false;
    for (ItemId Item : IdRange(Instance.next(), Doc.after(Instance)))
      if (const Relation &Of = Doc.relation(Doc.predicate(Item).Of);
          Of.Domain == Doc.relation(Stated.Of).Domain)
        Rest.push_back({Of.Label, buildAll(Types, Doc.predicate(Item).Arguments,
                                           Bindings)});
  }
  return true;
}

bool ClassDomain::simplify(Goal &Woken) {
  const Document &Doc = Woken.document();
  NameId Class = Doc.relation(Woken.relation()).Label;
  if (ItemId Instance =
          instanceFor(Woken, Class, Woken.subject(), Fit::Matches)) {
    Predicate Stated = Doc.predicate(Instance);
    if (Stated.Of != Woken.relation())
      return false;
    SmallDenseMap<VarId, TypeRef> Bindings =
        bindingsOf(Woken, Stated.Arguments.front(), Woken.subject());
    for (const auto &Result : enumerate(Stated.Arguments.drop_front()))
      if (Result.value().isVariable())
        Bindings.try_emplace(Result.value().variable(),
                             Woken.result(Result.index()));
    // A variable that the instance never mentions may be anything.
    Woken.useInstance(Instance, [&](VarId Variable) {
      return Bindings.count(Variable) ? Bindings[Variable] : Woken.subject();
    });
    return true;
  }
  if (instanceFor(Woken, Class, Woken.subject(), Fit::Unifies,
                  Standing::Refused))
    return true;
  if (!instanceFor(Woken, Class, Woken.subject(), Fit::Unifies))
    return false;
  Woken.wait();
  return true;
}

std::vector<NameId> ClassDomain::implication(Workspace &Types, RelationId Given,
                                             RelationId Wanted) {
  const Relation &From = Types.document().relation(Given),
                 &To = Types.document().relation(Wanted);
  const MapVector<NameId, NameId> &Above = ancestorsOf(Types, From.Label);
  std::vector<NameId> Steps;
  if (To.Arity <= From.Arity && Above.count(To.Label))
    for (NameId Step = To.Label; Step != From.Label; Step = Above.lookup(Step))
      Steps.push_back(Step);
  std::reverse(Steps.begin(), Steps.end());
  return Steps;
}

TypeRef ClassDomain::lastWord(Workspace &Types, ArrayRef<RelationId> Asked) {
  const Document &Doc = Types.document();
  std::set<ItemId> InOrder;
  for (RelationId Each : Asked)
    for (auto [Class, Before] : ancestorsOf(Types, Doc.relation(Each).Label))
      InOrder.insert(classNamed(Types, Class));
  for (ItemId Class : InOrder)
    for (TypeId Written : Doc.classOf(Class).Defaults) {
      TypeRef Default = Types.build(Written, nullptr);
      if (all_of(Asked, [&](RelationId Each) {
            return follows(Types, {Doc.relation(Each).Label, {Default}}, {});
          }))
        return Default;
    }
  return {};
}

std::string ClassDomain::print(StringRef Subject,
                               ArrayRef<Printed> Predicates) const {
  auto AsAtom = [](StringRef Type) {
    int Depth = 0;
    bool HasParts = any_of(Type, [&](char Next) {
      Depth +=
          StringRef("([{").contains(Next) - StringRef(")]}").contains(Next);
      return Depth == 0 && Next == ' ';
    });
    return HasParts ? " (" + Type.str() + ")" : " " + Type.str();
  };
  std::vector<std::string> Each;
  for (const Printed &Use : Predicates) {
    Each.push_back(Use.Label.str() + AsAtom(Subject));
    for (const std::string &Result : Use.Results)
      Each.back() += AsAtom(Result);
  }
  return join(Each, ", ");
}

} // namespace

std::unique_ptr<Domain> createClassDomain() {
  return std::make_unique<ClassDomain>();
}

} // namespace prenex::solver
