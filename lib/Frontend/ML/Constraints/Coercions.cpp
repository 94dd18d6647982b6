//===- Coercions.cpp - The constraints of coercions -----------------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/Sequence.h"

using namespace llvm;

namespace prenex::ml {

class Generator::Coercer {
public:
  Coercer(Generator &G, SyntaxId E)
      : G(G), Types(G.Types), E(E), At(G.Nodes.at(E)) {}

  /// Whether all of \p Type is known, and has no variables.
  bool isGround(ShapeId Type) {
    return Type && !reaches(Type, [](Shape Part) {
             return Part.Is <= Shape::Unknown || Part.Is == Shape::Alias;
           });
  }

  /// States that \p Source is a subtype of \p Target.
  void compare(ShapeId Source, ShapeId Target) {
    for (Rest.assign(1, {Source, Target});
         !Rest.empty() && G.Report.spend(At);) {
      auto [Sub, Super] = Rest.pop_back_val();
      Sub = Types.expandCycles(Sub);
      Super = Types.expandCycles(Super);
      if (Sub != Super && Seen.insert({Sub, Super}).second &&
          !takeApart(Sub, Super))
        equate(Sub, Super);
    }
  }

  /// A type whose instances are subtypes of \p Type, or if \p IsContrary,
  /// supertypes.
  ShapeId widen(ShapeId Type) { return widen(Type, false, Reach()); }
  /// Rules that replace each private abbreviation that can be at hand, and that
  /// \p Target does not mention, by what it stands for.
  SmallVector<Rewrite> disclosures(ShapeId Target);
  /// Whether \p Target has what such an abbreviation stands for as one of
  /// several parts. The others then decide whether it may be replaced.
  bool disclosesAmongOthers(ShapeId Target);

  /// Whether widen() has had to leave out some subtypes.
  bool IsPartial = false;
  /// Whether it has met a place where a subtype will not do.
  bool HasOtherPlaces = false;

private:
  /// OCaml widens down to the second row that an abbreviation leads to.
  struct Reach {
    uint8_t RowsLeft = 2;
    bool IsInAbbreviation = false;
  };

  /// Through abbreviations, whose own variables do not count.
  bool reaches(ShapeId Type, function_ref<bool(Shape)> IsSought) {
    DenseSet<ShapeId> Visited;
    for (SmallVector<ShapeId> Next{Type};
         !Next.empty() && G.Report.spend(At);) {
      ShapeId Part = Types.expandCycles(Next.pop_back_val());
      if (IsSought(Types[Part]))
        return true;
      if (Visited.insert(Part).second)
        append_range(Next, Types.parts(Part));
    }
    return false;
  }

  uint8_t varianceOf(Shape Whole, uint32_t Part) {
    if (Whole.Is == Shape::Named)
      return Types[DeclId(Whole.Index)].Variances[Part] & Invariant;
    return Whole.isArrow() && Part == 0 ? Negative : Positive;
  }
  ShapeId disclose(ShapeId Type) {
    Template Hidden = Types[Type].Is == Shape::Named
                          ? Types[DeclId(Types[Type].Index)].PrivateManifest
                          : Template();
    SmallVector<ShapeId> Arguments(Types.parts(Type).begin(),
                                   Types.parts(Type).end());
    Arguments.resize(Hidden.Variables, Types.unknown());
    return Hidden ? Types.substitute(Hidden.Body, Arguments) : ShapeId();
  }
  void equate(ShapeId Sub, ShapeId Super) {
    TypeId Found = G.Emit.write({Sub});
    G.has(E, Found, G.Emit.write({Super}));
  }
  bool takeApart(ShapeId Sub, ShapeId Super);
  bool takeRowsApart(ShapeId Sub, ShapeId Super);
  ShapeId widen(ShapeId Type, bool IsContrary, Reach Left);
  ShapeId widenRow(ShapeId Type, bool IsContrary, Reach Left);

  Generator &G;
  TypeTable &Types;
  SyntaxId E;
  Span At;
  SmallVector<std::pair<ShapeId, ShapeId>> Rest;
  DenseSet<std::pair<ShapeId, ShapeId>> Seen;
  /// By the arguments of widen().
  std::map<std::tuple<ShapeId, bool, uint8_t, bool>, ShapeId> Widened;
  DenseSet<ShapeId> BeingWidened;
  std::deque<SmallVector<VarId, 2>> RuleVariables;
};

/// Returns false if the two can only be equal.
bool Generator::Coercer::takeApart(ShapeId Sub, ShapeId Super) {
  Shape Ours = Types[Sub], Theirs = Types[Super];
  if (Ours.Is == Shape::Alias || Theirs.Is == Shape::Alias) {
    G.Report.unsupported(At,
                         "a coercion between types that are named with 'as'");
    return true;
  }
  if (Ours.Is != Theirs.Is || Ours.Index != Theirs.Index ||
      Ours.Parts.Size != Theirs.Parts.Size) {
    ShapeId Disclosed = disclose(Sub);
    if (Disclosed)
      Rest.push_back({Disclosed, Super});
    return static_cast<bool>(Disclosed);
  }
  if (Ours.Is == Shape::Variant || Ours.Is == Shape::Object)
    return takeRowsApart(Sub, Super);
  for (uint32_t I = 0; I < Ours.Parts.Size; ++I) {
    ShapeId Left = Types.part(Sub, I), Right = Types.part(Super, I);
    if (uint8_t Varies = varianceOf(Ours, I); Varies == Invariant)
      equate(Left, Right);
    else if (Varies != Absent)
      Rest.push_back(Varies == Positive ? std::pair(Left, Right)
                                        : std::pair(Right, Left));
  }
  return true;
}

/// A variant may gain tags, and an object lose methods.
bool Generator::Coercer::takeRowsApart(ShapeId Sub, ShapeId Super) {
  bool IsVariant = Types[Sub].Is == Shape::Variant;
  TypeTable::Row Fewer = Types.rowOf(IsVariant ? Sub : Super),
                 More = Types.rowOf(IsVariant ? Super : Sub);
  G.Report.spend(At, Fewer.Fields.size() + More.Fields.size());
  if (!IsVariant && Types[Fewer.End].Is != Shape::NoMethods &&
      Types[More.End].Is == Shape::NoMethods) {
    // The rest of an open supertype takes the other methods as they are.
    for (auto &[Label, Own] : More.Fields)
      if (ShapeId Other = Fewer[Label])
        Rest.push_back({std::exchange(Own, Other), Other});
    equate(Types.add(Shape::Object, More), Super);
    return true;
  }
  if (Types[Fewer.End].Is != (IsVariant ? Shape::NoTags : Shape::NoMethods))
    return false;
  // A variant that must still gain tags, or is not sure of one, is no
  // supertype, and can only be made equal.
  auto IsUnsettled = [&](auto Field) {
    ShapeId Other = More[Field.first];
    return Other ? Types[Other].Is == Shape::Maybe
                 : Types[Field.second].Is == Shape::Maybe ||
                       Types[More.End].Is != Shape::NoTags;
  };
  if (IsVariant && any_of(Fewer.Fields, IsUnsettled))
    return false;
  // What one has and the other lacks is left to the solver, as only that can
  // tell whether the other's rest takes it.
  TypeTable::Row Lacking{{}, Types.unknown()};
  for (auto [Label, Own] : Fewer.Fields) {
    ShapeId Other = More[Label];
    Own = Types[Own].Is == Shape::Maybe ? Types.part(Own, 1) : Own;
    if (!Other)
      Lacking.Fields.emplace_back(Label, Own);
    else
      Rest.push_back(IsVariant ? std::pair(Own, Other) : std::pair(Other, Own));
  }
  if (!Lacking.Fields.empty())
    IsVariant ? equate(Types.add(Shape::Variant, Lacking), Super)
              : equate(Sub, Types.add(Shape::Object, Lacking));
  return true;
}

ShapeId Generator::Coercer::widen(ShapeId Type, bool IsContrary, Reach Left) {
  if (Left.RowsLeft == 0) {
    IsPartial |= reaches(Type, [](Shape Part) {
      return Part.Is == Shape::Variant || Part.Is == Shape::Object;
    });
    HasOtherPlaces |= reaches(Type, [&](Shape Part) {
      return any_of(seq(0U, Part.Parts.Size), [&](uint32_t I) {
        return varianceOf(Part, I) != Positive;
      });
    });
    return Type;
  }
  ShapeId Head = Types.expandCycles(Type);
  Left.IsInAbbreviation |= Head != Type;
  ShapeId &Result =
      Widened[{Head, IsContrary, Left.RowsLeft, Left.IsInAbbreviation}];
  if (Result || !G.Report.spend(At) || !BeingWidened.insert(Head).second) {
    IsPartial |= !Result;
    return Result && Result != Head ? Result : Type;
  }
  Shape Own = Types[Head];
  IsPartial |= Own.Is == Shape::Alias || (IsContrary && disclose(Head));
  Result = G.Env.Stack.run([&] {
    if (Own.Is == Shape::Variant || Own.Is == Shape::Object)
      return widenRow(Head, IsContrary, Left);
    SmallVector<ShapeId> Parts(Types.parts(Head).begin(),
                               Types.parts(Head).end());
    for (uint32_t I = 0;
         I < Parts.size() && Own.Is != Shape::Alias && Own.Is != Shape::Maybe;
         ++I) {
      uint8_t Varies = varianceOf(Own, I);
      HasOtherPlaces |= Varies != Positive;
      if (Varies != Invariant)
        Parts[I] =
            Varies == Absent
                ? Types.unknown()
                : widen(Parts[I], IsContrary != (Varies == Negative), Left);
    }
    return Types.parts(Head).equals(Parts)
               ? Head
               : Types.add(Own.Is, Own.Index, Parts);
  });
  BeingWidened.erase(Head);
  return Result == Head ? Type : Result;
}

ShapeId Generator::Coercer::widenRow(ShapeId Type, bool IsContrary,
                                     Reach Left) {
  Shape::Form Is = Types[Type].Is;
  TypeTable::Row Members = Types.rowOf(Type);
  if (Types[Members.End].Is <= Shape::Unknown ||
      any_of(Members.Fields, [&](auto Field) {
        return Types[Field.second].Is == Shape::Maybe;
      }))
    return Type;
  if (std::exchange(Left.IsInAbbreviation, false))
    --Left.RowsLeft;
  bool MayHaveMore = (Is == Shape::Object) != IsContrary;
  IsPartial |= Is == Shape::Object && IsContrary;
  for (auto &[Label, Own] : Members.Fields) {
    Own = widen(Own, IsContrary, Left);
    if (Is == Shape::Variant && !IsContrary)
      Own = Types.add(Shape::Maybe, 0, {Types.unknown(), Own});
  }
  Members.End = MayHaveMore ? Types.unknown() : Members.End;
  return Types.add(Is, Members);
}

SmallVector<Rewrite> Generator::Coercer::disclosures(ShapeId Target) {
  DenseSet<DeclId> Mentioned;
  reaches(Target, [&](Shape Part) {
    if (Part.Is == Shape::Named)
      Mentioned.insert(DeclId(Part.Index));
    return false;
  });
  auto IsHidden = [&](DeclId Id) {
    return Id && Types[Id].PrivateManifest && !Mentioned.contains(Id);
  };
  SmallVector<DeclId> Hidden;
  for (DeclId Id : G.Reachable.all())
    if (G.Report.spend(At) && IsHidden(Id))
      Hidden.push_back(Id);

  SmallVector<Rewrite> Rules;
  for (DeclId Id : Hidden) {
    ShapeId Image = disclose(Types.generic(Id));
    while (IsHidden(Types.head(Image)) && Types.head(Image) != Id &&
           G.Report.spend(At))
      Image = disclose(Types.expand(Image));
    SmallVector<VarId, 2> &Own = RuleVariables.emplace_back();
    while (Own.size() < Types[Id].arity())
      Own.push_back(G.B.rewriteVariable());
    Rules.push_back(
        {G.Emit.constructor(Id), Own,
         Own.empty()
             ? G.Emit.write({Image})
             : G.Emit.writeTree(Image, TypeList(Own.begin(), Own.end()))});
  }
  return Rules;
}

bool Generator::Coercer::disclosesAmongOthers(ShapeId Target) {
  DenseSet<std::pair<uint32_t, uint32_t>> Images;
  for (DeclId Id : G.Reachable.all())
    if (ShapeId Image = Types[Id].PrivateManifest.Body;
        G.Report.spend(At) && Image) {
      Shape Head = Types[Types.expandCycles(Image)];
      Images.insert({Head.Is, Head.Index});
    }
  auto IsImage = [&](Shape Part) {
    return Images.contains({Part.Is, Part.Index});
  };
  if (Images.empty())
    return false;
  DenseSet<ShapeId> Visited;
  ShapeId Fork = Types.expandCycles(Target);
  while (Types[Fork].Parts.Size == 1 && Visited.insert(Fork).second &&
         G.Report.spend(At))
    Fork = Types.expandCycles(Types.part(Fork, 0));
  return any_of(to_vector(Types.parts(Fork)),
                [&](ShapeId Part) { return reaches(Part, IsImage); });
}

// [[(e : S :> U) : T]] = S <: U ∧ [[e : S]] ∧ U = T
// [[(e :> U) : T]]     = [[e : U, widened]] ∧ U = T
// The solver has no subtyping, so S <: U is taken apart here. Without S, so is
// the type of e if declarations show all of it.
Generator::Inferred Generator::coercion(SyntaxId E) {
  auto [Inner, Both] = Nodes.parts<2>(E);
  auto [From, To] = Nodes.parts<2>(Both);
  ShapeId Source = From ? annotation(From) : ShapeId(), Target = annotation(To);
  Inferred Result{E, B.share(Emit.write({Target}, {}, Nodes.at(To))), Target};
  Coercer Rules(*this, E);
  if (Source) {
    TypeId Stated = B.share(Emit.write({Source}, {}, Nodes.at(From)));
    know(Stated, Source);
    Rules.compare(Source, Target);
    Result.IsValue = argument(Inner, Stated);
    return Result;
  }

  Inferred Found = infer(Inner);
  reach(Found);
  Result.IsValue = Found.IsValue;
  if (Rules.isGround(Found.Known) && Rules.isGround(Target)) {
    typeOf(Found);
    Rules.compare(Found.Known, Target);
    return Result;
  }
  ShapeId Wider = Rules.widen(Target), Known = withHead(Found.Known);
  // OCaml itself does no more than widen if the type of e has a variable.
  bool HasVariable = Nodes.kind(Inner) == Kind::Tag ||
                     (Known && Types[Known].Is == Shape::Variant &&
                      Types.part(Known, 0) == Types.unknown());
  SmallVector<Rewrite> Disclosed = HasVariable || !Rules.isGround(Target)
                                       ? SmallVector<Rewrite>()
                                       : Rules.disclosures(Target);
  if (!HasVariable && Rules.isGround(Target) &&
      (Rules.IsPartial || (Rules.HasOtherPlaces && !Disclosed.empty()) ||
       Rules.disclosesAmongOthers(Target)))
    Report.refuse({"unsupported: this coercion, as the type of its expression "
                   "is not declared",
                   Nodes.at(E),
                   {{"give that type too, as in (e : s :> t)"}}});
  if (Disclosed.empty()) {
    conclude(Found, Emit.write({Wider}));
  } else {
    TypeId Own = typeOf(Found), Widened = Emit.write({Wider});
    B.substitute(Own, Disclosed, Widened, origin(Inner));
  }
  return Result;
}

} // namespace prenex::ml
