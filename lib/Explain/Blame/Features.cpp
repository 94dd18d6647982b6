//===- Features.cpp - What blame knows about a suspect --------------------===//

#include "Explain/Blame/Features.h"

#include <cmath>

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {
namespace {

constexpr size_t MostCandidates = 60;
/// A larger document is not solved again for each candidate.
constexpr size_t LargestWholeTrial = 2000;

/// An expression, as far as spans show it: they nest as the syntax does.
struct Piece {
  Span At;
  ItemId Item;
  Piece *Parent = nullptr;
  uint32_t Position = 0, Children = 0, Size = 1;
  /// How many pieces of the slice it is or holds.
  uint32_t Sliced = 0;
  bool IsInSlice = false;
};

class Describer {
public:
  Describer(TrialRunner &Trials, const TypeError &Error, const TrialScope &Part,
            const Slice &Minimal)
      : Trials(Trials), Doc(Trials.document()),
        Graph(Trials.machine().context().Graph), Error(Error), Part(Part),
        Definition(TrialRunner::completed(Part)), Minimal(Minimal) {}

  std::vector<Candidate> run();

private:
  void findPieces();
  void syntax(const Piece &P);
  void place(const Piece &P);
  void binding(const Piece &P);
  void repairs(const Piece &P);
  void types(Machine::Sides Both);
  StringRef formOf(NodeId Type);

  void add(const Twine &Name, double Value = 1) {
    if (Value != 0)
      Described.back().Features.emplace_back(Name.str(), Value);
  }
  void addCount(StringRef Name, double Count) {
    add(Name, std::log1p(Count) / 2);
  }

  TrialRunner &Trials;
  const Document &Doc;
  TypeGraph &Graph;
  const TypeError &Error;
  const TrialScope &Part;
  TrialScope Definition;
  const Slice &Minimal;
  std::vector<Piece> Pieces;
  const Piece *Failing = nullptr;
  /// By binding, its uses outside the slice and inside it.
  DenseMap<BindingId, std::array<uint32_t, 2>> Uses;
  /// The `let`s of the scope that bind a name.
  std::vector<ItemId> Lets;
  std::vector<Candidate> Described;
};

void Describer::findPieces() {
  for (ItemId Atom : Trials.atomsOf(Part)) {
    Pieces.push_back({Doc.span(Atom), Atom});
    if (Doc.kind(Atom) == ItemKind::Instantiation &&
        Doc.instantiation(Atom).Target)
      ++Uses[Doc.instantiation(Atom).Target][Minimal.contains(Doc.span(Atom))];
  }
  for (ItemId Root : Part.Outermost)
    for (ItemId Item : IdRange(Root, Doc.after(Root)))
      if (Doc.kind(Item) == ItemKind::Let && !Doc.scheme(Item).Bindings.empty())
        Lets.push_back(Item);
  auto Order = [](const Piece &P) {
    return std::tuple(P.At.SourceIndex, P.At.Begin, ~P.At.End);
  };
  stable_sort(Pieces, [&](const Piece &A, const Piece &B) {
    return Order(A) < Order(B);
  });
  Pieces.erase(
      std::unique(Pieces.begin(), Pieces.end(),
                  [](const Piece &A, const Piece &B) { return A.At == B.At; }),
      Pieces.end());

  Piece *Open = nullptr;
  for (Piece &P : Pieces) {
    while (Open && !Open->At.contains(P.At))
      Open = Open->Parent;
    P.Parent = std::exchange(Open, &P);
    P.Position = P.Parent ? P.Parent->Children++ : 0;
    P.Sliced = P.IsInSlice = Minimal.contains(P.At);
    Failing = P.At == Error.What.At ? &P : Failing;
  }
  for (Piece &P : reverse(Pieces))
    if (P.Parent) {
      P.Parent->Size += P.Size;
      P.Parent->Sliced += P.Sliced;
    }
}

std::vector<Candidate> Describer::run() {
  findPieces();
  DenseSet<const Piece *> Around;
  for (const Piece &P : Pieces)
    if (P.IsInSlice && P.Parent)
      Around.insert(P.Parent);
  std::vector<const Piece *> Chosen;
  for (const Piece &P : Pieces)
    if (P.IsInSlice || Around.contains(&P))
      Chosen.push_back(&P);
  // Of too many, those nearest the error.
  auto Distance = [&](const Piece *P) {
    return std::abs(P - (Failing ? Failing : P));
  };
  stable_sort(Chosen, [&](const Piece *A, const Piece *B) {
    return Distance(A) < Distance(B);
  });
  Chosen.resize(std::min(Chosen.size(), MostCandidates));

  for (const Piece *P : Chosen) {
    Described.push_back({P->At, {}});
    syntax(*P);
    place(*P);
    binding(*P);
    repairs(*P);
    if (Trials.isExhausted())
      return {};
  }
  return std::move(Described);
}

void Describer::syntax(const Piece &P) {
  auto Hint = [&](StringRef Name, NameId Word) {
    if (Word)
      add("hint:" + Name + "=" + Doc.text(Word));
  };
  Hint("kind", Doc.hints(P.Item).Kind);
  Hint("role", Doc.hints(P.Item).Role);
  if (P.Parent) {
    Hint("parent-kind", Doc.hints(P.Parent->Item).Kind);
    Hint("parent-role", Doc.hints(P.Parent->Item).Role);
    add("first-child", P.Position == 0);
    add("last-child", P.Position + 1 == P.Parent->Children);
    addCount("siblings", P.Parent->Children - 1);
    addCount("parent-size", P.Parent->Size);
  }
  add("leaf", P.Children == 0);
  addCount("size", P.Size - 1);
}

void Describer::place(const Piece &P) {
  add("error=" + Error.Kind);
  add("in-slice", P.IsInSlice);
  add("parent-in-slice", P.Parent && P.Parent->IsInSlice);
  addCount("slice-size", Minimal.Spans.size());
  add("share-of-slice", double(P.Sliced) / Minimal.Spans.size());
  add("share-in-slice", double(P.Sliced) / P.Size);
  add("order-in-slice",
      double(lower_bound(Minimal.Spans, P.At) - Minimal.Spans.begin()) /
          Minimal.Spans.size());
  add("origin-of-found", P.At == Minimal.Found.At);
  add("origin-of-expected", P.At == Minimal.Expected.At);
  add("holds-an-origin", P.Children && (P.At.contains(Minimal.Found.At) ||
                                        P.At.contains(Minimal.Expected.At)));
  add("in-failing-definition",
      Trials.outermostOf(P.Item) == Part.Outermost.back());
  if (!Failing)
    return;
  add("fails", &P == Failing);
  add("parent-of-failing", &P == Failing->Parent);
  add("sibling-of-failing", &P != Failing && P.Parent == Failing->Parent);
  add("inside-failing", &P != Failing && Failing->At.contains(P.At));
  add("around-failing", &P != Failing && P.At.contains(Failing->At));
  addCount("distance-to-failing", std::abs(&P - Failing));
}

void Describer::binding(const Piece &P) {
  // The innermost definition around it, and how its other uses fare.
  for (ItemId Let : reverse(Lets)) {
    if (P.Item < Let || Doc.after(Let) <= P.Item)
      continue;
    std::array<uint32_t, 2> Count =
        Uses.lookup(Doc.scheme(Let).Bindings.front());
    addCount("agreeing-uses-of-definition", Count[false]);
    add("definition-is-local", Trials.outermostOf(Let) != Let);
    add("definition-fails", Let < Part.Last && Part.Last < Doc.after(Let));
    addCount("definition-size", Doc.after(Let).index() - Let.index());
    break;
  }
  if (Doc.kind(P.Item) != ItemKind::Instantiation ||
      !Doc.instantiation(P.Item).Target)
    return;
  BindingId Target = Doc.instantiation(P.Item).Target;
  ItemId Binder = Doc.binder(Target);
  bool IsOutermost = Trials.outermostOf(Binder) == Binder;
  add(Twine(IsOutermost ? "uses-outermost-" : "uses-local-") +
      (Doc.kind(Binder) == ItemKind::Let ? "let" : "def"));
  add("uses-polymorphic-def", Doc.kind(Binder) == ItemKind::Def &&
                                  !Doc.scheme(Binder).Variables.empty());
  addCount("agreeing-uses-of-name", Uses.lookup(Target)[false]);
  addCount("conflicting-uses-of-name", Uses.lookup(Target)[true]);
}

/// What becomes of the errors if the piece is a hole, or if only its own
/// constraint goes and those of its parts stay.
void Describer::repairs(const Piece &P) {
  auto Hole = [&](ItemId Item) { return !P.At.contains(Doc.span(Item)); };
  bool MendsError = Trials.holds(Part, Hole);
  bool MendsDefinition = MendsError && Trials.holds(Definition, Hole);
  add("hole-mends-error", MendsError);
  add("hole-mends-definition", MendsDefinition);
  add("hole-mends-program",
      MendsDefinition && (Doc.ownItems().size() > LargestWholeTrial ||
                          Trials.holds(Trials.whole(), Hole)));

  Machine::Sides Both;
  Trials.holds(
      Definition,
      [&](ItemId Item) {
        if (Item == P.Item && Doc.kind(Item) != ItemKind::Holds) {
          Both = Trials.machine().buildSides();
          // Making them may post equations and wake predicates, which must not
          // outlive this trial.
          Trials.machine().equate({Both.Found, Both.Found});
        }
        return Doc.span(Item) != P.At;
      },
      [&](bool Holds) {
        add("alone-mends-definition", Holds);
        if (Both.Found)
          types(Both);
      });
}

StringRef Describer::formOf(NodeId Type) {
  const Descriptor &Class = Graph[Graph.find(Type)];
  if (Class.isVariable())
    return "variable";
  if (Graph.isArrow(Class))
    return "function";
  uint32_t Arity = Graph.arity(Class);
  return Arity == 0 ? "constant" : Arity == 1 ? "container" : "tuple";
}

/// The type that the piece has, and the one that the rest asks of it.
void Describer::types(Machine::Sides Both) {
  add("has=" + formOf(Both.Found));
  add("needs=" + formOf(Both.Expected));
  auto Class = [&](NodeId Type) { return Graph[Graph.find(Type)]; };
  auto Agree = [&](NodeId A, NodeId B) {
    return Graph.find(A) == Graph.find(B) ||
           (!Class(A).isVariable() && Class(A).Head == Class(B).Head);
  };
  auto Wraps = [&](NodeId Outer, NodeId Inner) {
    return any_of(Graph.arguments(Class(Outer)),
                  [&](NodeId Argument) { return Agree(Argument, Inner); });
  };
  add("heads-agree", Agree(Both.Found, Both.Expected));
  add("has-wraps-needs", Wraps(Both.Found, Both.Expected));
  add("needs-wraps-has", Wraps(Both.Expected, Both.Found));

  constexpr int MostArguments = 8;
  auto Arguments = [&](NodeId Type) {
    int Count = 0;
    for (; Count < MostArguments && Graph.isArrow(Class(Type)); ++Count)
      Type = Graph.arguments(Class(Type))[1];
    return Count;
  };
  add("takes-too-many", Arguments(Both.Found) > Arguments(Both.Expected));
  add("takes-too-few", Arguments(Both.Found) < Arguments(Both.Expected));
}

} // namespace

std::vector<Candidate> describeCandidates(TrialRunner &Trials,
                                          const TypeError &Error,
                                          const TrialScope &Part,
                                          const Slice &Minimal) {
  return Describer(Trials, Error, Part, Minimal).run();
}

} // namespace prenex::blame
