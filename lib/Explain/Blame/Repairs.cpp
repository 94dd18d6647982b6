//===- Repairs.cpp - Small changes that may mend an error -----------------===//

#include "Explain/Blame/Repairs.h"

#include "IR/Document/HintWords.h"
#include "Solver/Results/TypePrinter.h"
#include "Support/Text.h"

using namespace llvm;
using namespace prenex::solver;

namespace prenex::blame {
namespace {

/// Longer calls are tried only for an argument that is missing or extra.
constexpr size_t MostRearranged = 6;
constexpr size_t MostArguments = 16, MostRules = 100;

using Kind = Repair::Kind;

class Repairer {
public:
  Repairer(Machine &M, const Piece &P, Judge Mends)
      : M(M), Doc(M.context().Doc), Graph(M.context().Graph), P(P),
        Mends(Mends) {}

  std::vector<Repair> run();

private:
  struct Argument {
    ConstructorId Arrow;
    NodeId Type;
  };
  /// A call, while it is changed.
  struct Call {
    NodeId Callee;
    SmallVector<Argument> Arguments;
    NodeId Result;
  };

  bool applies(const Advice &Given) const;
  NodeId build(TypeId Pattern, SmallDenseMap<VarId, NodeId> &Variables,
               unsigned Depth = 0);
  bool showsIn(TypeId Pattern, NodeId Type);
  void tryAdvice();
  void readCall();
  bool mendsCall(function_ref<bool(Call &)> Change);
  void add(Kind Is, std::string Words, ArrayRef<size_t> Positions);
  const Advice *adviceOn(Kind Is) const;
  void trySwaps();
  void tryTuples();
  void trySequences();
  void tryTouching();
  SmallVector<ConstructorId> unusedLabels();
  void tryLabels();
  void tryMissing();
  void tryExtra();

  NodeId fresh() { return Graph.addVariable(M.pools().rank()); }
  NodeId make(ConstructorId Head, ArrayRef<NodeId> Parts) {
    return Graph.addType(Head, Parts, M.pools().rank());
  }
  NodeId arrows(ArrayRef<Argument> Arguments, NodeId Result) {
    for (auto [Arrow, Type] : reverse(Arguments))
      Result = make(Arrow, {Type, Result});
    return Result;
  }
  ConstructorId constructor(StringRef Name, uint32_t Arity) const {
    return Doc.tables().findConstructor(Doc.tables().Names.lookup(Name), Arity);
  }
  bool isCallee(NameId Role) const {
    return Doc.text(Role) == RoleWords[static_cast<size_t>(SyntaxRole::Callee)];
  }
  bool isPlain(size_t Position) const {
    return Doc.constructor(Arrows[Position]).Kind == ConstructorKind::Arrow;
  }

  Machine &M;
  const Document &Doc;
  TypeGraph &Graph;
  const Piece &P;
  Judge Mends;
  /// If the piece is a callee, those of its use; and the piece of each
  /// argument, or null.
  SmallVector<ConstructorId, 8> Arrows;
  SmallVector<const Piece *> Given;
  std::vector<Repair> Found;
};

bool Repairer::applies(const Advice &Rule) const {
  Hints Own = Doc.hints(P.Item);
  NameId Used = Doc.kind(P.Item) == ItemKind::Instantiation
                    ? Doc.instantiation(P.Item).Name
                    : NameId();
  return (!Rule.Kind || Rule.Kind == Own.Kind) &&
         (!Rule.Role || Rule.Role == Own.Role) &&
         (!Rule.Name || Rule.Name == Used);
}

NodeId Repairer::build(TypeId Pattern, SmallDenseMap<VarId, NodeId> &Variables,
                       unsigned Depth) {
  constexpr unsigned DeepestPattern = 50;
  if (!Pattern || Depth > DeepestPattern)
    return fresh();
  if (Pattern.isVariable()) {
    NodeId &Known = Variables[Pattern.variable()];
    return Known ? Known : Known = fresh();
  }
  SmallVector<NodeId> Parts;
  for (TypeId Part : Doc.arguments(Pattern))
    Parts.push_back(build(Part, Variables, Depth + 1));
  return make(Doc.head(Pattern), Parts);
}

/// Whether \p Type already has each constructor of \p Pattern.
bool Repairer::showsIn(TypeId Pattern, NodeId Type) {
  for (SmallVector<std::pair<TypeId, NodeId>> Rest{{Pattern, Type}};
       !Rest.empty();) {
    auto [Wanted, Node] = Rest.pop_back_val();
    if (!Wanted || Wanted.isVariable())
      continue;
    const Descriptor &Class = Graph[Graph.find(Node)];
    if (Class.isVariable() || Class.Head != Doc.head(Wanted))
      return false;
    for (auto [Part, Argument] :
         zip(Doc.arguments(Wanted), Graph.arguments(Class)))
      Rest.emplace_back(Part, Argument);
  }
  return true;
}

void Repairer::tryAdvice() {

  for (const Advice &Rule : Doc.advice().take_front(MostRules))
    if (!Rule.Call && applies(Rule) &&
        Mends(Rule.Name ? chainOf(Doc, P) : SmallVector<ItemId>{P.Use}, [&] {
          Machine::Sides Both = M.buildSides();
          SmallDenseMap<VarId, NodeId> Variables;
          return Both.Found && M.equate({Both.Found, Both.Found}) &&
                 showsIn(Rule.Found, Both.Found) &&
                 M.equate({Both.Found, build(Rule.Found, Variables)}) &&
                 M.equate({build(Rule.Expected, Variables), Both.Expected});
        }))
      Found.push_back({Kind::Advised, Doc.text(Rule.Note).str()});
}

/// The second of the two types of \p Item, or none.
TypeId expectedBy(const Document &Doc, ItemId Item) {
  ItemKind Is = Doc.kind(Item);
  return Is == ItemKind::Instantiation ? Doc.instantiation(Item).Type
         : Is == ItemKind::Equation || Is == ItemKind::Call
             ? Doc.equation(Item).Expected
             : TypeId();
}

void Repairer::readCall() {
  NameId Role = Doc.hints(P.Use).Role;
  bool IsCallee = Role ? isCallee(Role) : Doc.kind(P.Use) != ItemKind::Equation;
  TypeId Use = expectedBy(Doc, P.Use);
  if (!IsCallee || !Use)
    return;
  Arrows = M.adapter().arrowsOf(Use);
  if (Arrows.size() > MostArguments)
    Arrows.clear();
  ArrayRef<const Piece *> Siblings =
      P.Parent ? P.Parent->Children : ArrayRef<const Piece *>();
  bool AreAllPieces = Siblings.size() == Arrows.size() + 1 && P.Position == 0;
  for (size_t I = 0; I < Arrows.size(); ++I, Use = Doc.arguments(Use)[1]) {
    const auto *Own = find_if(Siblings, [&](const Piece *Each) {
      return expectedBy(Doc, Each->Item) == Doc.arguments(Use)[0];
    });
    Given.push_back(Own != Siblings.end() ? *Own
                    : AreAllPieces        ? Siblings[I + 1]
                                          : nullptr);
  }
}

bool Repairer::mendsCall(function_ref<bool(Call &)> Change) {
  return Mends(P.Use, [&] {
    Machine::Sides Both = M.buildWrittenSides();
    if (!Both.Found)
      return false;
    Call Changed{Both.Found, {}, Both.Expected};
    for (ConstructorId Arrow : Arrows) {
      ArrayRef<NodeId> Parts =
          Graph.arguments(Graph[Graph.find(Changed.Result)]);
      Changed.Arguments.push_back({Arrow, Parts[0]});
      Changed.Result = Parts[1];
    }
    // Making the sides may have left work, which must not outlive a failure.
    if (!M.equate({Both.Found, Both.Found}) || !Change(Changed))
      return false;
    if (Choice Unused; Doc.kind(P.Use) == ItemKind::Call)
      Changed.Callee = M.adapter().reorder(
          Changed.Callee,
          to_vector(map_range(Changed.Arguments,
                              [](Argument Each) { return Each.Arrow; })),
          nullptr, Unused);
    return M.equate(
        {Changed.Callee, arrows(Changed.Arguments, Changed.Result)});
  });
}

const Advice *Repairer::adviceOn(Kind Is) const {
  const Advice *Own = find_if(Doc.advice(), [&](const Advice &Rule) {
    return Doc.text(Rule.Call) == nameOf(Is) && applies(Rule);
  });
  return Own == Doc.advice().end() ? nullptr : Own;
}

void Repairer::add(Kind Is, std::string Words, ArrayRef<size_t> Positions) {
  const Advice *Own = adviceOn(Is);
  Found.push_back({Is, Own ? Doc.text(Own->Note).str() : std::move(Words)});
  for (size_t Position : Positions)
    if (Given[Position])
      Found.back().Arguments.push_back(Given[Position]);
}

void Repairer::trySwaps() {
  // Parameters that get no argument here do not count.
  auto NumberOf = [&](size_t Position) {
    return utostr(Given[Position] ? Given[Position]->Position : Position + 1);
  };
  for (size_t Second = Arrows.size(); Second-- > 1;)
    for (size_t First = Second; First-- > 0 && Second - First < MostRearranged;)
      if (isPlain(First) && isPlain(Second) && mendsCall([&](Call &Changed) {
            std::swap(Changed.Arguments[First], Changed.Arguments[Second]);
            return true;
          }))
        add(Kind::Swap,
            Arrows.size() == 2
                ? "the two arguments are in the wrong order; swap them"
                : "arguments " + NumberOf(First) + " and " + NumberOf(Second) +
                      " are in the wrong order; swap them",
            {First, Second});
}

void Repairer::tryTuples() {
  for (size_t At = 0; At < Arrows.size(); ++At)
    for (uint32_t Count = 2; Count <= MostRearranged && isPlain(At); ++Count) {
      ConstructorId Tuple = constructor("*", Count);
      if (!Tuple)
        continue;
      // Only a tuple that is written in place can be taken apart there.
      if (Given[At] && Given[At]->Children.size() == Count &&
          mendsCall([&](Call &Changed) {
            NodeId Whole = Changed.Arguments[At].Type;
            SmallVector<NodeId> Parts;
            Changed.Arguments.erase(&Changed.Arguments[At]);
            while (Parts.size() < Count) {
              Parts.push_back(fresh());
              Changed.Arguments.insert(Changed.Arguments.begin() + At +
                                           Parts.size() - 1,
                                       {Arrows[At], Parts.back()});
            }
            return M.equate({make(Tuple, Parts), Whole});
          }))
        add(Kind::Tuple,
            "the function takes these arguments one by one, and not as a tuple",
            At);
      if (At + Count <= Arrows.size() && mendsCall([&](Call &Changed) {
            SmallVector<NodeId> Parts;
            for (Argument Each :
                 ArrayRef<Argument>(Changed.Arguments).slice(At, Count))
              Parts.push_back(Each.Type);
            Changed.Arguments.erase(&Changed.Arguments[At + 1],
                                    Changed.Arguments.begin() + At + Count);
            Changed.Arguments[At].Type = make(Tuple, Parts);
            return true;
          }))
        add(Kind::Untuple,
            "the function takes one tuple in place of " +
                counted(Count, "separate argument"),
            {});
    }
}

// f a g b  becomes  f a; g b. And x := f a g b  becomes  x := f a; g b, where
// it is the second call whose type is that of a statement.
void Repairer::trySequences() {
  const Advice *Rule = adviceOn(Kind::Sequence);
  auto MendsBefore = [&](size_t At, bool EndsOperand) {
    return mendsCall([&](Call &Changed) {
      SmallDenseMap<VarId, NodeId> Variables;
      NodeId Second = Changed.Arguments[At].Type,
             Result = build(Rule->Found, Variables);
      if (!EndsOperand)
        std::swap(Result, Changed.Result);
      NodeId Use = arrows(
          ArrayRef<Argument>(Changed.Arguments).drop_front(At + 1), Result);
      Changed.Arguments.truncate(At);
      return M.equate({Second, Use});
    });
  };
  bool IsOperand =
      P.Parent && Doc.text(Doc.hints(P.Parent->Item).Role) ==
                      RoleWords[static_cast<size_t>(SyntaxRole::Operand)];
  for (size_t At = 0; Rule && At + 1 < Arrows.size(); ++At)
    if ((At > 0 && MendsBefore(At, false)) ||
        (IsOperand && MendsBefore(At, true)))
      add(Kind::Sequence, "", At);
}

// Advice for a callee also fits an argument that touches the next: f a[0] was
// meant as f (a[0]).
void Repairer::tryTouching() {
  for (size_t At = 0; At + 1 < Arrows.size(); ++At) {
    if (!Given[At] || !Given[At + 1] ||
        Given[At]->At.End != Given[At + 1]->At.Begin)
      continue;
    for (const Advice &Rule : Doc.advice().take_front(MostRules))
      if (!Rule.Call && !Rule.Kind && !Rule.Name && isCallee(Rule.Role) &&
          mendsCall([&](Call &Changed) {
            SmallDenseMap<VarId, NodeId> Variables;
            NodeId Inner = std::exchange(Changed.Arguments[At].Type, fresh());
            NodeId Use =
                arrows(Changed.Arguments[At + 1], Changed.Arguments[At].Type);
            Changed.Arguments.erase(&Changed.Arguments[At + 1]);
            return M.equate({Inner, build(Rule.Found, Variables)}) &&
                   M.equate({build(Rule.Expected, Variables), Use});
          }))
        Found.push_back(
            {Kind::Advised, Doc.text(Rule.Note).str(), {Given[At]}});
  }
}

/// The labelled parameters of the callee that get no argument.
SmallVector<ConstructorId> Repairer::unusedLabels() {
  SmallVector<ConstructorId> Unused;
  // A front end that has matched the arguments has written these too.
  for (auto [Arrow, Argument] : zip(Arrows, Given))
    if (!Argument && Doc.constructor(Arrow).Kind == ConstructorKind::Optional)
      Unused.push_back(Arrow);
  if (Doc.kind(P.Use) == ItemKind::Call)
    mendsCall([&](Call &Unchanged) {
      for (const Descriptor &Arrow :
           M.adapter().spineOf(Unchanged.Callee).Arrows)
        if (Doc.constructor(Arrow.Head).Label &&
            !is_contained(Arrows, Arrow.Head))
          Unused.push_back(Arrow.Head);
      return false;
    });
  Unused.truncate(std::min(Unused.size(), MostRearranged));
  return Unused;
}

void Repairer::tryLabels() {
  for (ConstructorId Labelled : unusedLabels())
    for (size_t At = Arrows.size(); At-- > 0;) {
      size_t Written = find(Arrows, Labelled) - Arrows.begin();
      if (!isPlain(At) || !mendsCall([&](Call &Changed) {
            Changed.Arguments[At].Arrow = Labelled;
            if (Written < Arrows.size()) {
              Changed.Arguments[Written] = Changed.Arguments[At];
              Changed.Arguments.erase(&Changed.Arguments[At]);
            }
            return true;
          }))
        continue;
      add(Kind::Label,
          "this argument needs the label " +
              quoted("~" + Doc.text(Doc.constructor(Labelled).Label).str()),
          At);
      if (const Piece *Own = Given[At]; Own && Own->Position > 0)
        Found.back().Gap = {Own->Parent->Children[Own->Position - 1]->At.End,
                            Own->At.Begin, Own->At.SourceIndex};
    }
}

void Repairer::tryMissing() {
  ConstructorId Arrow = constructor("->", 2);
  for (size_t At = Arrows.size() + 1; Arrow && At-- > 0;) {
    if (!mendsCall([&](Call &Changed) {
          Changed.Arguments.insert(Changed.Arguments.begin() + At,
                                   {Arrow, fresh()});
          // A result of any type may well be a function, so that says nothing.
          return At > 0 || M.adapter().spineOf(Changed.Callee).Arrows.size() >
                               Arrows.size();
        }))
      continue;
    add(Kind::Missing, "an argument is missing", {});
    // A piece may lack its brackets, so the call is the better guide to its
    // end.
    const Piece *Before = At == 0               ? &P
                          : At == Arrows.size() ? P.Parent
                                                : Given[At - 1];
    if (Before)
      Found.back().Gap = {Before->At.End, Before->At.End,
                          Before->At.SourceIndex};
  }
}

// Leaving out a wrong argument mends the error too, if the result may be a
// function.
void Repairer::tryExtra() {
  auto MendsWithout = [&](size_t At, bool IsPartial) {
    return mendsCall([&](Call &Changed) {
      Changed.Arguments.erase(&Changed.Arguments[At]);
      return !IsPartial ||
             M.equate({Changed.Result, make(Arrows[At], {fresh(), fresh()})});
    });
  };
  for (size_t At = Arrows.size(); At-- > 0;)
    if (Given[At] && isPlain(At) && MendsWithout(At, false) &&
        !MendsWithout(At, true))
      add(Kind::Extra, "this argument is one too many", At);
}

std::vector<Repair> Repairer::run() {
  if (!expectedBy(Doc, P.Use))
    return {};
  tryAdvice();
  readCall();
  trySwaps();
  tryTuples();
  trySequences();
  tryTouching();
  tryLabels();
  // A name that is not applied at all may lack an argument too.
  if (!Arrows.empty() || (Doc.kind(P.Item) == ItemKind::Instantiation &&
                          M.adapter().arrowsOf(expectedBy(Doc, P.Use)).empty()))
    tryMissing();
  tryExtra();
  return std::move(Found);
}

} // namespace

StringRef nameOf(Kind Is) {
  constexpr StringLiteral Names[] = {"advised",  "swap",  "tuple",   "untuple",
                                     "sequence", "label", "missing", "extra"};
  return Names[static_cast<size_t>(Is)];
}

std::vector<Repair> findRepairs(Machine &M, const Piece &P, Judge Mends) {
  return Repairer(M, P, Mends).run();
}

} // namespace prenex::blame
