//===- Members.cpp - Choosing a member by a known type --------------------===//

#include "Frontend/ML/Choices/Members.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {

std::string MemberChooser::missingFields(DeclId Owner, ArrayRef<NameId> Given) {
  constexpr size_t MostNamed = 5;
  ArrayRef<FieldDecl> All = Types[Owner].Fields.of(Types.Fields);
  DenseSet<NameId> Present(Given.begin(), Given.end());
  std::vector<std::string> Missing;
  for (size_t I = 0; I < All.size() && Missing.size() <= MostNamed; ++I)
    if (!Present.contains(All[I].Name))
      Missing.push_back(Missing.size() < MostNamed ? quoted(B.text(All[I].Name))
                                                   : "...");
  return (Missing.size() == 1 ? "field " : "fields ") + join(Missing, ", ");
}

bool MemberChooser::check(const MemberUse &Use, Meaning Is, Span At) {
  bool IsPrivate = Types[Is.Owner].IsPrivate;
  auto Name = [&] { return quoted(B.text(Use.Names.front())); };
  if (Is.Constructor) {
    const ConstructorDecl &Declared =
        Types.Constructors[Is.Constructor.index()];
    uint32_t Arity = Declared.Arguments.Size;
    if (Declared.IsGeneralized) {
      Env.Emit.refuse(Types.argument(Declared, 0).Body);
      return false;
    }
    if (Use.Given != Arity && Use.Given != MemberUse::AnyNumber &&
        (Arity != 1 || Use.Given == 0)) {
      Names.illTyped(At, "the constructor " + Name() + " takes " +
                             counted(Arity, "argument") + ", but is given " +
                             Twine(Arity == 0 ? 1 : Use.Given));
      return false;
    }
    IsPrivate = Declared.IsPrivate;
  } else if (Use.Does == MemberUse::Builds &&
             Use.Names.size() < Types[Is.Owner].Fields.Size) {
    Names.illTyped(At, "this record lacks the " +
                           missingFields(Is.Owner, Use.Names));
  } else if (Use.Does == MemberUse::Assigns &&
             !field(Is.Owner, Use.Names.front()).IsMutable) {
    Names.illTyped(At, "the field " + Name() + " is not mutable");
    return true;
  }
  if (IsPrivate && Use.Does != MemberUse::Matches &&
      Use.Does != MemberUse::Reads)
    Names.illTyped(At, "the type " + Env.Emit.nameOf(Is.Owner) +
                           " is private: its values can be read here, but not "
                           "made or changed");
  return true;
}

SmallVector<bool> MemberChooser::keptParameters(DeclId Owner,
                                                ArrayRef<NameId> Replaced) {
  SmallVector<uint32_t, 2> Uses = Types[Owner].FieldUses;
  if (!Uses.empty())
    for (NameId Name : Replaced)
      for (uint32_t Parameter : Types.parametersIn(field(Owner, Name).Type))
        --Uses[Parameter];
  return SmallVector<bool>(Uses.begin(), Uses.end());
}

SmallVector<Template, 4> MemberChooser::templatesOf(const MemberUse &Use,
                                                    Meaning Is) {
  if (Is.Constructor)
    return Types.typesOf(Space::Constructor, Is.Constructor);
  SmallVector<Template, 4> Each;
  for (NameId Name : Use.Names)
    Each.push_back(field(Is.Owner, Name).Type);
  return Each;
}

/// The body of one branch.
void MemberChooser::give(const Request &Asked, Meaning Is,
                         ArrayRef<TypeId> Parameters) {
  const MemberUse &Use = Asked.Use;
  // An alias is renewed after its pattern has been checked.
  if (Use.Does != MemberUse::Renews && !check(Use, Is, Asked.At))
    return;
  TypeList Own(Parameters.begin(), Parameters.end()), Found;
  bool IsKept =
      Is.Constructor && Types.Constructors[Is.Constructor.index()].IsPrivate;
  if (Use.changesType() && !IsKept)
    Own = Env.Emit.fresh(Own.size());
  for (Template Type : templatesOf(Use, Is)) {
    Reachable.add(Type.Body);
    if (Is.Constructor || Asked.Universals.empty()) {
      Found.push_back(Env.Emit.instantiate(Type, Own));
      continue;
    }
    TypeList Variables = Own;
    append_range(Variables,
                 Asked.Universals.take_front(
                     field(Is.Owner, Use.Names[Found.size()]).Universals));
    Found.push_back(Env.Emit.write(Type, Variables));
  }
  if (Is.Constructor && Found.size() != 1)
    Found = {B.tuple(Found)};

  if (Use.changesType()) {
    Found.push_back(Env.Emit.apply(Is.Owner, Own));
    if (!Is.Constructor)
      for (auto [Type, Stays] : zip(Own, keptParameters(Is.Owner, Use.Names)))
        Type = Stays ? Type : B.fresh();
    Found.push_back(Env.Emit.apply(Is.Owner, Own));
  }
  for (auto [Type, Result] : zip(Found, Asked.Results))
    B.eq(Type, Result);
}

void MemberChooser::fallBack(const Request &Asked, const Candidates &Among,
                             TypeId Subject, Origin From) {
  if (!Among.Default) {
    if (Asked.Use.Does != MemberUse::Renews)
      Names.illTyped(Among.Missing.At, Among.Missing.Message,
                     Among.Missing.Notes);
    return;
  }
  TypeList Parameters = Env.Emit.fresh(Types[Among.Default.Owner].arity());
  TypeId Whole = Env.Emit.apply(Among.Default.Owner, Parameters);
  if (Asked.Use.Does == MemberUse::Reads ||
      Asked.Use.Does == MemberUse::Assigns)
    B.eq(Subject, Whole, From);
  else if (Asked.Use.Does != MemberUse::Updates)
    B.eq(Whole, Subject, From);
  give(Asked, Among.Default, Parameters);
}

// def table : ∀S H R. [case S of each rival: H = () ∧ R = its types
//                      else: earlier table ⪯ S * H * R]. S * H * R
//
// A table has the rivals that the last digit of their number counts, in
// base 16. So each is stated a few times at most as the list grows, and a use
// passes through a few tables.
MemberChooser::Table MemberChooser::table(const Rival *List,
                                          const MemberUse &Use,
                                          size_t ResultCount) {
  constexpr uint32_t Base = 16;
  auto [Entry, IsNew] =
      Tables.try_emplace({List, Use.Does, Use.Given, Use.Names});
  if (!IsNew)
    return Entry->second;
  uint32_t Unit = Base;
  while (List->Count % Unit == 0)
    Unit *= Base;
  SmallVector<Meaning> Own;
  SmallVector<ShapeId> Reached;
  for (uint32_t Left = List->Count % Unit; Left > 0;
       --Left, List = List->Earlier)
    if (Meaning Each = meaningIn(List->Owner, Use.In, Use.Names)) {
      Own.push_back(Each);
      for (Template Type : templatesOf(Use, Each))
        Reached.push_back(Type.Body);
    }
  Table Earlier = List ? table(List, Use, ResultCount) : Table();
  if (List)
    Reached.push_back(Earlier.Reaches);

  NameId Def =
      Env.Values.uniqueName(("(" + B.text(Use.Names.front()) + ")").str());
  B.prepend([&] {
    B.beginEarlyDef();
    TypeList All = Env.Emit.fresh(2 + ResultCount);
    B.beginCase(All[0]);
    for (Meaning Each : Own) {
      TypeList Parameters = B.beginBranch(Env.Emit.constructor(Each.Owner));
      B.eq(All[1], B.tuple({}));
      give({Use, {}, ArrayRef<TypeId>(All).drop_front(2), {}}, Each,
           Parameters);
      B.endBranch();
    }
    if (List) {
      B.beginBranch(BranchKind::Else);
      B.inst(Earlier.Def, B.tuple(All));
      B.endBranch();
      B.beginBranch(BranchKind::Unknown);
      B.endBranch();
    }
    B.endCase();
    B.endDef(Def, B.tuple(All));
  });
  return Entry->second = {Def, Types.add(Shape::Tuple, 0, Reached)};
}

MemberChooser::TypeList MemberChooser::choose(const Candidates &Among,
                                              const MemberUse &Use,
                                              TypeId Subject, Origin From,
                                              ArrayRef<TypeId> Universals) {
  TypeList Results =
      Env.Emit.fresh(Use.Names.size() + (Use.changesType() ? 2 : 0));
  Request Asked{Use, From.At, Results, Universals};
  Subject = B.share(Subject);
  if (!Among.Listed.empty()) {
    B.beginCase(Subject, From.At);
    for (Meaning Each : Among.Listed) {
      give(Asked, Each,
           B.beginBranch(Env.Emit.constructor(Types.head(Each.Owner))));
      B.endBranch();
    }
    B.beginBranch(BranchKind::Else);
  }
  if (Among.Many) {
    Table Rivals = table(Among.Many, Use, Results.size());
    Reachable.add(Rivals.Reaches);
    TypeList All{Subject, B.fresh()};
    append_range(All, Results);
    B.inst(Rivals.Def, B.tuple(All), From);
    B.beginCase(All[1], From.At);
    B.beginBranch(BranchKind::Unknown);
  }
  fallBack(Asked, Among, Subject, From);
  for (int Open = !Among.Listed.empty() + (Among.Many != nullptr); Open > 0;
       --Open) {
    B.endBranch();
    B.endCase();
  }
  return Results;
}

} // namespace prenex::ml
