//===- Calls.cpp - The constraints of applications ------------------------===//

#include "Frontend/ML/Constraints/Generator.h"
#include "Frontend/ML/Modules/ValueUses.h"

#include "llvm/ADT/Sequence.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {

static std::string strayLabel(const Builder &B, Label Stray,
                              ArrayRef<Label> Taken) {
  auto Quoted = [&](Label Each) {
    return quoted((Each.IsOptional ? "?" : "~") + B.text(Each.Name).str());
  };
  std::vector<std::string> Labels;
  for (Label Each : Taken)
    if (Each.Name)
      Labels.push_back(Quoted(Each));
  return "the argument " + Quoted(Stray) +
         " goes to the function's result, as the function itself takes " +
         join(Labels, ", ");
}

/// The arrows that a call takes its callee to have.
struct Generator::CallPlan {
  struct Parameter {
    Label Of;
    /// As in ArgumentMatch.
    uint32_t Argument;
    ShapeId Known = {};
  };

  SmallVector<Parameter, 4> Parameters;
  /// The type of the call, if that is known.
  ShapeId Result;
  /// The parameters are just the arguments, and the solver is to match them.
  bool IsUnmatched = false;
  /// For errors in the arguments, if a label has gone to the result.
  NameId Note;
};

Generator::Inferred Generator::apply(SyntaxId E, TypeId Expected) {
  SyntaxId Function = Nodes.children(E).front();
  ArrayRef<SyntaxId> Arguments = Nodes.children(E).drop_front();
  auto IsPlain = [&](SyntaxId Node) {
    return Nodes.kind(Node) != Kind::Labelled;
  };
  auto Begin = [&] {
    // The parameters of a `fun` that is applied at once are plain to see.
    bool IsLambda = Nodes.kind(Function) == Kind::Function
                        ? Arguments.size() == 1
                        : Nodes.kind(Function) == Kind::Fun &&
                              Arguments.size() < Nodes[Function].ChildCount &&
                              all_of(Nodes.children(Function), IsPlain);
    return IsLambda && all_of(Arguments, IsPlain)
               ? Inferred{.Node = Function, .Known = approximate(Function)}
               : infer(Function);
  };
  Inferred Callee = Begin();

  // OCaml reads `f @@ x` and `x |> f` as `f x`.
  Primitive Special =
      Callee.Value ? Env.Values[Callee.Value].Special : Primitive::None;
  bool IsReversed = Special == Primitive::ReverseApply;
  if (Arguments.size() == 2 && all_of(Arguments, IsPlain) &&
      (IsReversed ? hasOwnType(Arguments[1]) : Special == Primitive::Apply)) {
    Function = Arguments[IsReversed];
    Arguments = Arguments.slice(!IsReversed, 1);
    Callee = Begin();
  }

  const ValueDecl *Named = Callee.Value
                               ? &Env.Values[Callee.Value]
                               : peekValue(withoutAnnotations(Function));
  bool Raises =
      Named && Named->Special == Primitive::Raise && Arguments.size() == 1;
  return call(E, Callee, Arguments, Raises, Expected);
}

/// Plans the usual call, which has no label, and meets none.
bool Generator::takesInOrder(const Inferred &Callee, ArrayRef<Label> Given,
                             CallPlan &Plan) {
  if (any_of(Given, [](Label Each) { return Each.Name; }) ||
      (Callee.Known && (Types.mentions(Callee.Known) & MentionsLabel)))
    return false;
  if (!Callee.Known)
    reach(Callee);
  Plan.Result = Callee.Known;
  for (uint32_t I = 0; I < Given.size(); ++I) {
    bool IsKnown =
        Plan.Result && Types[Plan.Result = Types.expand(Plan.Result)].isArrow();
    if (!IsKnown && (Callee.Known || Reachable.mention(MentionsLabel)))
      return false;
    Plan.Parameters.push_back(
        {{}, I, IsKnown ? Types.part(Plan.Result, 0) : ShapeId()});
    Plan.Result = IsKnown ? Types.part(Plan.Result, 1) : ShapeId();
  }
  return true;
}

/// Matches the arguments here if enough of the callee's type is known.
Generator::CallPlan Generator::plan(const Inferred &Callee,
                                    ArrayRef<Label> Given) {
  SmallVector<ShapeId> Arrows;
  SmallVector<Label> Taken;
  ShapeId End = Callee.Known;
  for (; End && Types[End = Types.expand(End)].isArrow();
       End = Types.part(End, 1)) {
    Arrows.push_back(End);
    Taken.push_back(Types[End].label());
  }
  Report.spend(Nodes.at(Callee.Node), Arrows.size());
  bool IsClosed = static_cast<bool>(withHead(End));
  // A variable of a declared scheme is new at each use, so nothing is known of
  // it.
  bool IsOpen = isDeclared(Callee) && Types[End].Is == Shape::Variable;
  auto HasName = [](Label Each) { return Each.Name; };
  bool GivesLabels = any_of(Given, HasName),
       HasLabels = GivesLabels || any_of(Taken, HasName);

  ArgumentMatch Match;
  if (HasLabels)
    Match = matchArguments(Taken, !IsClosed, Given);
  else
    for (uint32_t I = 0; I < Given.size(); ++I)
      I < Arrows.size() ? Match.ByParameter.push_back(I)
                        : Match.Unmatched.push_back(I);

  // Arguments without labels go to labelled parameters if they are all there
  // are.
  bool MayBeTotal = !IsClosed && !IsOpen && !GivesLabels &&
                    is_contained(Match.ByParameter, ArgumentMatch::Postponed);
  CallPlan Plan;
  if (MayBeTotal || (!Match.Unmatched.empty() && !IsOpen)) {
    reach(Callee);
    Plan.IsUnmatched =
        HasLabels || (!IsClosed && Reachable.mention(MentionsLabel));
    if (Plan.IsUnmatched) {
      Match = {};
      append_range(Match.Unmatched, seq<uint32_t>(0, Given.size()));
    }
  }
  for (size_t I = 0; I < Match.ByParameter.size(); ++I)
    Plan.Parameters.push_back(
        {Taken[I], Match.ByParameter[I], Types.part(Arrows[I], 0)});
  for (uint32_t Argument : Match.Unmatched) {
    Plan.Parameters.push_back({Given[Argument], Argument});
    Reachable.addLabel(Given[Argument]);
    if (Given[Argument].Name && !Plan.IsUnmatched && any_of(Taken, HasName))
      Plan.Note = B.name(strayLabel(B, Given[Argument], Taken));
  }
  if (Match.Unmatched.empty())
    Plan.Result = Types.part(Arrows[Match.ByParameter.size() - 1], 1);
  for (auto [Of, Argument, Known] : reverse(Plan.Parameters))
    if (Argument == ArgumentMatch::Postponed)
      Plan.Result =
          Types.arrow(Of, Known, Plan.Result ? Plan.Result : Types.unknown());
  return Plan;
}

/// The callee's item, at the arrows of \p Plan. Returns the type of the call.
TypeId Generator::useCallee(Inferred &Callee, const CallPlan &Plan,
                            ArrayRef<TypeId> Parameters, TypeId Result) {
  TypeId Use = Result;
  for (size_t I = Parameters.size(); I-- > 0;) {
    auto [Of, Argument, Known] = Plan.Parameters[I];
    Use = Emit.arrow(Of, Parameters[I], Use);
    if (Argument == ArgumentMatch::Postponed)
      Result = Emit.arrow(Of, Parameters[I], Result);
  }
  if (Plan.IsUnmatched) {
    Emit.needLabels();
    B.call(typeOf(Callee), Use, origin(Callee.Node));
  } else if (isDeclared(Callee)) {
    useValue(Env, Callee.Value, Use, origin(Callee.Node));
  } else if (Callee.Type || Nodes.kind(Callee.Node) == Kind::Variable) {
    conclude(Callee, Use);
  } else {
    expression(Callee.Node, Use);
  }
  return Result;
}

// [[f e1 ... en : T]] = ∃X1...Xn R. [[f : X1 -> ... -> Xn -> R]]
//                                   ∧ [[e1 : X1]] ∧ ... ∧ [[en : Xn]] ∧ R = T
// The last equation is kept apart so that a result of the wrong type is an
// error at the application, and not at f. With labels the arrows are those of
// the plan, and R keeps the parameters that get no argument yet.
Generator::Inferred Generator::call(SyntaxId E, Inferred Callee,
                                    ArrayRef<SyntaxId> Arguments, bool Raises,
                                    TypeId Expected) {
  SmallVector<Label> Given;
  bool HasList = false;
  for (SyntaxId Each : Arguments) {
    Given.push_back(labelOf(Each));
    HasList |= Nodes.kind(Each) == Kind::List;
  }
  if (HasList || Nodes.name(Callee.Node) == Env.Words.Plus)
    adviseOnCall(Callee, Arguments);
  CallPlan Plan;
  bool IsInOrder = takesInOrder(Callee, Given, Plan);
  if (!IsInOrder)
    Plan = plan(Callee, Given);
  auto ValueOf = [&](uint32_t Argument) {
    return Given[Argument].Name ? Nodes.children(Arguments[Argument]).front()
                                : Arguments[Argument];
  };

  bool IsDeclared = !Plan.IsUnmatched && isDeclared(Callee);
  if (Callee.Value)
    Env.Using = Nodes.at(Callee.Node);
  if (IsDeclared) {
    // Only the parts of its type reach the program: not the labels that are
    // matched here, or a format that gets a literal.
    for (auto [Of, Argument, Known] : Plan.Parameters)
      if (Known && Argument < Arguments.size() && !isString(ValueOf(Argument)))
        Reachable.add(Known);
    if (Plan.Result)
      Reachable.add(Plan.Result);
  } else {
    reach(Callee);
  }

  bool IsBrief = !Env.WithHints && IsInOrder && Callee.Value;
  auto KnownAt = [&](size_t I) { return Plan.Parameters[I].Known; };
  Inferred Result{E, {}, Plan.Result};
  TypeList Parameters;
  size_t Atoms = 0;
  if (IsBrief && IsDeclared && isConstant(Plan.Result) &&
      all_of(Plan.Parameters,
             [&](const auto &Each) { return isConstant(Each.Known); })) {
    for (const CallPlan::Parameter &Each : Plan.Parameters)
      Parameters.push_back(constantType(Each.Known));
    Result.Type = constantType(Plan.Result);
  } else {
    Atoms = IsBrief ? addAtoms(Arguments, KnownAt, Parameters) : 0;
    while (Parameters.size() < Plan.Parameters.size())
      Parameters.push_back(B.fresh());
    Result.Type =
        useCallee(Callee, Plan, Parameters,
                  Expected && Atoms == Arguments.size() ? Expected : B.fresh());
  }

  SaveAndRestore<NameId> Noted(Hinter.Note,
                               Plan.Note ? Plan.Note : Hinter.Note);
  bool AreValues = Callee.IsValue;
  for (size_t I = Atoms; I < Parameters.size(); ++I) {
    const CallPlan::Parameter &Parameter = Plan.Parameters[I];
    TypeId Type = Parameters[I];
    if (Parameter.Argument >= Arguments.size())
      continue;
    if (Parameter.Of.IsOptional && Given[Parameter.Argument].IsOptional)
      Type = builtin(&BuiltinTypes::Option, Type);
    else
      know(Type, Parameter.Known);
    InCall = {E, Arguments[Parameter.Argument],
              static_cast<uint32_t>(Arguments.size() - Parameter.Argument - 1)};
    AreValues &= argument(ValueOf(Parameter.Argument), Type);
  }
  // Without its first argument, the function does not run.
  Result.IsValue = AreValues && (Raises || Plan.Parameters.front().Argument ==
                                               ArgumentMatch::Postponed);
  return Result;
}

} // namespace prenex::ml
