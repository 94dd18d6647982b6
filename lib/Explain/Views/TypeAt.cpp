//===- TypeAt.cpp - The type at a place in the source ---------------------===//

#include "Explain/Views/Replay.h"
#include "Support/LineTable.h"
#include "Support/Text.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

/// As the result names them. A rigid variable that it does not show is spelt as
/// in the document, and primed if another of \p Shown has that name.
class PlaceNames final : public VariableNames {
public:
  PlaceNames(const TypeGraph &Graph, ResultNames &Letters,
             ArrayRef<NodeId> Shown)
      : Letters(Letters) {
    StringSet<> Taken;
    for (NodeId Root : Shown)
      if (Graph[Root].isRigid() && Graph[Root].variable() &&
          !Letters.hasNamedLocal(Root) && !Letters.hasNamedWeak(Root))
        if (auto Spelt = Graph.document().spelling(Graph[Root].variable());
            const auto *Name = std::get_if<StringRef>(&Spelt))
          Spellings[Root] = *Name;
    for (NodeId Root : Shown)
      if (!Spellings.count(Root))
        Taken.insert(Letters.of(Root));
    for (NodeId Root : Shown)
      if (auto Spelt = Spellings.find(Root); Spelt != Spellings.end())
        while (!Taken.insert(Spelt->second).second)
          Spelt->second += "'";
  }

  StringRef of(NodeId Root) override {
    auto Spelt = Spellings.find(Root);
    return Spelt == Spellings.end() ? Letters.of(Root) : Spelt->second;
  }

private:
  ResultNames &Letters;
  DenseMap<NodeId, std::string> Spellings;
};

/// Keeps the narrowest item or binding around an offset that has a type.
class TypeFinder final : public views::Replay {
public:
  TypeFinder(const Document &Doc, const SolveOptions &Options,
             const Focus &Whole, uint32_t Offset)
      : Replay(Doc, Options, Whole), Character{Offset, Offset + 1} {
    M.context().Named.keep();
  }

  std::optional<TypedName> answer() {
    if (!Best.At || !Type)
      return Best.At ? std::optional(Best) : std::nullopt;
    ResultNames Letters(Graph);
    TypePrinter Text(M, Letters);
    for (VarId Free : Doc.free())
      Text.type(M.nodeOf(Free));
    for (BindingId Bound : Doc.outermostBindings()) {
      Letters.beginLine();
      if (M.solved(Bound).Type && M.solved(Bound).State != Health::Broken)
        Text.scheme(M.solved(Bound).Type);
      if (Doc.binder(Bound) <= Owner && Owner < Doc.after(Doc.binder(Bound)))
        break;
    }
    SmallVector<NodeId> Shown = Text.variablesOf(Type);
    append_range(Shown, Text.aliasedClasses(Type));
    PlaceNames Named(Graph, Letters, Shown);
    TypePrinter Answer(M, Named);
    Answer.abbreviate();
    Best.Type = IsScheme ? Answer.scheme(Type) : Answer.type(Type);
    return Best;
  }

private:
  /// Of equal spans the first is kept, unless \p WinsTies.
  bool offer(Span At, NodeId Offered, NameId Name = {}, bool WinsTies = false) {
    if (!At.contains(Character) ||
        (Best.At && Best.At.size() + WinsTies <= At.size()))
      return false;
    Best = {Doc.text(Name).str(), "", At};
    Type = Offered;
    Owner = Subject;
    IsScheme = false;
    return true;
  }

  NameId nameUsed() const {
    return Doc.kind(Subject) == ItemKind::Instantiation
               ? Doc.instantiation(Subject).Name
               : NameId();
  }

  void equating(NodeId Found, NodeId) override {
    if (!IsAttempt)
      offer(Doc.span(Subject), Found, nameUsed());
  }

  void choseBranch(ItemId Case, NodeId Chosen, BranchKind, ItemId) override {
    if (!IsAttempt)
      offer(Doc.span(Case), Chosen);
  }

  void asked(const Obligation &New) override {
    if (!IsAttempt && !New.Parent && New.Stated == Subject)
      offer(Doc.span(Subject), M.predicates()->arguments(New).back());
  }

  /// The nodes of a failing step are undone, but the error has their text.
  void failed(const TypeError &Error) override {
    if (!Error.Found.empty() && offer(Doc.span(Subject), {}, nameUsed()))
      Best.Type = Error.Found;
  }

  void afterStep() override {
    if (!Step.Item ||
        Doc.kind(Step.Item) != (Step.Leaves ? ItemKind::Let : ItemKind::Def))
      return;
    // What a `def` with a block comes to is known only at its uses.
    if (!Step.Leaves && Doc.after(Step.Item) != Step.Item.next())
      return;
    IdRange<BindingId> Bindings = Doc.scheme(Step.Item).Bindings;
    for (BindingId Bound : Bindings) {
      const Binding &Named = Doc.binding(Bound);
      Span At = Named.At.contains(Character) || Bindings.size() > 1
                    ? Named.At
                    : Doc.span(Step.Item);
      if (M.solved(Bound).State == Health::Broken ||
          !offer(At, {}, Named.Name, Step.Leaves))
        continue;
      Type =
          Step.Leaves ? M.solved(Bound).Type : M.generalizeAsWritten(Step.Item);
      IsScheme = Step.Leaves;
    }
  }

  Span Character;
  TypedName Best;
  NodeId Type;
  ItemId Owner;
  bool IsScheme = false;
};

} // namespace

Expected<TypedName> typeAt(const Document &Doc, const SolveOptions &Options,
                           uint32_t Line, uint32_t Column) {
  if (Doc.sources().empty() || !Doc.sources().front().Text)
    return inputError({"the document lacks the text of its source, so it has "
                       "no lines and columns"},
                      Doc.sources());
  std::optional<uint32_t> Offset =
      LineTable(*Doc.sources().front().Text).offsetOf(Line, Column);
  if (!Offset)
    return inputError(
        {("there is no character at " + Twine(Line) + ":" + Twine(Column))
             .str()},
        Doc.sources());
  Focus Whole;
  TypeFinder Finder(Doc, Options, Whole, *Offset);
  Finder.run();
  if (std::optional<TypedName> Found = Finder.answer())
    return *Found;
  return inputError({"nothing here has a type", {*Offset, *Offset}},
                    Doc.sources());
}

} // namespace prenex
