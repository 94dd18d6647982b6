//===- Candidates.cpp - What a constructor or a field may mean ------------===//

#include "Frontend/ML/Choices/Members.h"

using namespace llvm;

namespace prenex::ml {

/// None unless \p Owner has all of \p Members.
Meaning MemberChooser::meaningIn(DeclId Owner, Space In,
                                 ArrayRef<NameId> Members) {
  SymbolId Is;
  for (NameId Name : Members)
    if (Is = Types.memberOf(Owner, {In, Name}); !Is)
      return {};
  return {Owner, In == Space::Constructor ? Is : SymbolId()};
}

void MemberChooser::addRival(Candidates &To, Meaning Other) {
  DeclId Head = Other ? Types.head(Other.Owner) : DeclId();
  auto HasHead = [&](Meaning Each) {
    return Each && Types.head(Each.Owner) == Head;
  };
  if (Head && !HasHead(To.Default) &&
      Env.Report.spend(Env.Using, To.Listed.size()) &&
      none_of(To.Listed, HasHead))
    To.Listed.push_back(Other);
}

void MemberChooser::addRivals(Candidates &To, const Rival *List, Space In,
                              ArrayRef<NameId> Members) {
  constexpr uint32_t MostListed = 4;
  if (List && List->Count > MostListed && !List->HasLocal &&
      !any_of(Members, [&](NameId Name) {
        return In == Space::Field && Types.PolymorphicFields.count(Name);
      }))
    To.Many = List;
  else
    for (; List; List = List->Earlier)
      addRival(To, meaningIn(List->Owner, In, Members));
}

Diagnostic MemberChooser::outOfScope(Key Name, Span At) {
  StringRef Text = B.text(Name.Name);
  Diagnostic Why{("unbound " + nounFor(Name.In) + " " + quoted(Text)).str(),
                 At};
  if (const Rival *Some = Reachable.owners(Name))
    Why.Notes.push_back({"the type " + Env.Emit.nameOf(Some->Owner) +
                         " has one, but is not known to be meant here; "
                         "annotate that, or name the " +
                         nounFor(Name.In).str() + "'s module"});
  return Why;
}

Candidates MemberChooser::constructor(ModuleId Within, NameId Name,
                                      ShapeId Known) {
  // An extension belongs to no definition, so only the scope has it. Those of
  // interfaces are not among Types.Extensions until they have been looked at.
  constexpr unsigned MostLookedAt = 8;
  Candidates Among;
  DeclId Expected = Types.head(Known);
  Meaning OfExpected;
  unsigned LookedAt = 0;
  bool HasExtension = false,
       MayBeExtension = Reachable.mention(MentionsExtensible);
  auto Consider = [&](SymbolId Is) {
    ConstructorDecl Declared = Types.Constructors[Is.index()];
    Meaning Each{Declared.Owner, Is};
    HasExtension |= Declared.IsExtension;
    if (Expected && Types.head(Each.Owner) == Expected)
      OfExpected = Each;
    else if (!Among.Default)
      Among.Default = Each;
    else if ((Declared.IsExtension && MayBeExtension) ||
             (Within && Reachable.contains(Each.Owner)))
      addRival(Among, Each);
    ++LookedAt;
    if (OfExpected || Within)
      return static_cast<bool>(OfExpected);
    return LookedAt >= MostLookedAt &&
           (HasExtension || !Types.Extensions.contains(Name));
  };
  if (Within || MayBeExtension || Expected)
    Env.Scope.visit(Within, {Space::Constructor, Name}, Consider);
  else if (SymbolId Innermost = Env.Scope.lookup({}, Space::Constructor, Name))
    Consider(Innermost);
  Env.Report.spend(Env.Using, LookedAt + Env.Scope.takeWork());
  if (Expected && !OfExpected && !Within)
    OfExpected = meaningIn(Expected, Space::Constructor, Name);
  if (Expected)
    Among = {OfExpected ? OfExpected : Among.Default};
  if (Among.Default)
    Reachable.add(Among.Default.Owner);
  if (!Expected && !Within)
    addRivals(Among, Reachable.owners({Space::Constructor, Name}),
              Space::Constructor, Name);
  return Among;
}

Candidates MemberChooser::constructor(NameId Name, ShapeId Known) {
  return constructor({}, Name, Known);
}

Candidates MemberChooser::constructor(SyntaxId Path, ShapeId Known) {
  std::optional<ModuleId> Within = Names.qualifier(Path);
  if (!Within)
    return {};
  Env.Using = Nodes.at(Path);
  Candidates Among = constructor(*Within, Nodes.name(Path), Known);
  if (!Among.Default && Among.areSettled())
    Names.reportUnbound(*Within, Space::Constructor, Path);
  else if (!Among.Default)
    Among.Missing =
        outOfScope({Space::Constructor, Nodes.name(Path)}, Nodes.at(Path));
  return Among;
}

/// Of the types in scope that have all the fields, the last; if \p IsComplete,
/// the last that has no others, if there is one. All of \p Labels are in scope.
DeclId MemberChooser::defaultRecord(ArrayRef<SyntaxId> Labels,
                                    ArrayRef<ModuleId> Within,
                                    ArrayRef<NameId> Members, bool IsComplete,
                                    Diagnostic &Missing) {
  // Any field leads to all of those types, and the rarest to the fewest others.
  size_t Rarest = std::min_element(Members.begin(), Members.end(),
                                   [&](NameId A, NameId B) {
                                     return Types.FieldCounts.lookup(A) <
                                            Types.FieldCounts.lookup(B);
                                   }) -
                  Members.begin();
  DeclId Best;
  Env.Scope.visit(
      Within[Rarest], {Space::Field, Members[Rarest]}, [&](SymbolId Is) {
        DeclId Owner = Types.ownerOf(Space::Field, Is);
        if (!meaningIn(Owner, Space::Field, Members))
          return !Env.Report.spend(Env.Using);
        bool Fits = !IsComplete || Types[Owner].Fields.Size == Members.size();
        Best = Best && !Fits ? Best : Owner;
        return Fits;
      });
  if (Best)
    return Best;
  DeclId Last = Types.ownerOf(Space::Field,
                              Names.lookup(Within[0], Space::Field, Labels[0]));
  SyntaxId Stranger = *find_if(Labels, [&](SyntaxId Label) {
    return Label == Labels.back() ||
           !meaningIn(Last, Space::Field, Nodes.name(Label));
  });
  Missing = {"the field " + Names.quotedName(Stranger) +
                 " does not belong to the type " + Env.Emit.nameOf(Last) +
                 ", as " + Names.quotedName(Labels[0]) + " does",
             Nodes.at(Stranger)};
  return {};
}

Candidates MemberChooser::record(ArrayRef<SyntaxId> Labels, bool IsComplete,
                                 ShapeId Known) {
  // One qualified field qualifies the others.
  const SyntaxId *Qualified =
      find_if(Labels, [&](SyntaxId Label) { return Nodes[Label].ChildCount; });
  bool IsQualified = Qualified != Labels.end();
  SmallVector<ModuleId> Within;
  SmallVector<NameId> Members;
  SyntaxId Unbound;
  for (SyntaxId Label : Labels) {
    std::optional<ModuleId> Module = Names.qualifier(
        Nodes[Label].ChildCount || !IsQualified ? Label : *Qualified);
    if (!Module || (IsQualified && !Names.find(*Module, Space::Field, Label)))
      return {};
    if (!Unbound && !Names.lookup(*Module, Space::Field, Label))
      Unbound = Label;
    Within.push_back(*Module);
    Members.push_back(Nodes.name(Label));
  }

  Candidates Among;
  if (!Unbound)
    Among.Default = {
        defaultRecord(Labels, Within, Members, IsComplete, Among.Missing)};
  DeclId Expected = Types.head(Known);
  if (IsQualified)
    Env.Scope.visit(Within[0], {Space::Field, Members[0]}, [&](SymbolId Is) {
      if (DeclId Head = Types.head(Types.ownerOf(Space::Field, Is));
          Head && Reachable.contains(Head))
        addRival(Among, meaningIn(Head, Space::Field, Members));
      return !Env.Report.spend(Env.Using);
    });
  else if (Meaning OfExpected = Expected
                                    ? meaningIn(Expected, Space::Field, Members)
                                    : Meaning();
           OfExpected &&
           (!Among.Default || Types.head(Among.Default.Owner) != Expected))
    Among.Default = OfExpected;
  if (Among.Default)
    Reachable.add(Among.Default.Owner);

  if (!IsQualified && !Expected) {
    const Rival *Fewest = Reachable.owners({Space::Field, Members[0]});
    for (NameId Name : Members)
      if (const Rival *List = Reachable.owners({Space::Field, Name});
          Fewest && (!List || List->Count < Fewest->Count))
        Fewest = List;
    addRivals(Among, Fewest, Space::Field, Members);
  }

  if (Among.Default)
    return Among;
  if (!Among.areSettled() && Unbound)
    Among.Missing =
        outOfScope({Space::Field, Nodes.name(Unbound)}, Nodes.at(Unbound));
  else if (Unbound)
    Names.reportUnbound({}, Space::Field, Unbound);
  else if (Among.areSettled())
    Names.illTyped(Among.Missing.At, Among.Missing.Message);
  return Among;
}

} // namespace prenex::ml
