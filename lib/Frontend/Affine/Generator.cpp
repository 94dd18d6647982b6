//===- Generator.cpp - From the affine calculus to constraints ------------===//
//
// The solver sees ordinary equations. That a variable is used at most once is
// counted here, and a second use becomes a `false`.
//
//===----------------------------------------------------------------------===//

#include "Frontend/Affine/BlameWords.h"
#include "Frontend/Affine/Types.h"
#include "Frontend/Common/LocalScope.h"
#include "Support/Text.h"
#include "prenex/Frontend/Affine.h"

using namespace llvm;
using prenex::frontend::Place;

namespace prenex::affine {
namespace {

/// The two sides of `&` and of `case` may use the same variable. So while the
/// second is read, the uses in the first are excused; afterwards all count.
class UseCounter {
public:
  uint32_t addVariable() {
    LatestUse.push_back(0);
    return LatestUse.size() - 1;
  }

  /// Returns the earlier use that this one conflicts with, if there is one.
  /// Only the latest can: an excuse for it covers those that it was excused
  /// from.
  Span use(uint32_t Variable, Span At) {
    Uses.push_back(At);
    uint32_t Earlier = std::exchange(LatestUse[Variable], Uses.size() - 1);
    auto *Around = partition_point(
        Excused, [&](auto Range) { return Range.second <= Earlier; });
    return Around != Excused.end() && Around->first <= Earlier ? Span()
                                                               : Uses[Earlier];
  }

  void alternatives(function_ref<void()> First, function_ref<void()> Second) {
    uint32_t Start = Uses.size();
    First();
    Excused.push_back({Start, Uses.size()});
    Second();
    Excused.pop_back();
  }

private:
  /// In order. The first stands for no use.
  std::vector<Span> Uses{Span()};
  std::vector<uint32_t> LatestUse;
  /// Ranges of Uses, in order.
  SmallVector<std::pair<uint32_t, uint32_t>> Excused;
};

class Generator {
public:
  Generator(Builder &B, frontend::Reporter &Report, const Tree &Nodes,
            TypeMaker &Types)
      : B(B), Report(Report), Nodes(Nodes), Types(Types), Hinter(B, Nodes) {}

  void declaration(SyntaxId D);

private:
  struct Hypothesis {
    SyntaxId Binder;
    TypeId Type;
  };

  void term(SyntaxId E, TypeId Expected, Place Where = Place::Middle) {
    Report.descend(Nodes.at(E), [&] { termHere(E, Expected, Where); });
  }
  void termHere(SyntaxId E, TypeId Expected, Place Where);
  void termUnder(ArrayRef<Hypothesis> Bound, SyntaxId E, TypeId Expected,
                 Place Where);
  void variable(SyntaxId E, TypeId Expected);
  void promotion(SyntaxId E, TypeId Expected);
  void fix(SyntaxId E, TypeId Expected, Place Where);
  void unfold(SyntaxId E, TypeId Expected);

  Origin from(SyntaxId E) { return {Nodes.at(E), Hinter.of(E)}; }
  void has(SyntaxId E, TypeId Found, TypeId Expected) {
    B.eq(Found, Expected, from(E));
  }
  void annotate(SyntaxId Type, TypeId Annotated) {
    if (Type)
      has(Type, Types.type(Type), Annotated);
  }

  Builder &B;
  frontend::Reporter &Report;
  const Tree &Nodes;
  TypeMaker &Types;
  SyntaxHints Hinter;

  /// By name, a variable of the counter. Definitions are not here.
  ScopeTable<uint32_t> Locals;
  /// The locals up to this position are outside the innermost `fix`.
  uint32_t Hidden = 0;
  UseCounter Counter;
};

// [[def x = e]] = let x : ∀X[[[e : X]]].X
void Generator::declaration(SyntaxId D) {
  Hinter.readTree();
  auto [Name, Type, Value] = Nodes.parts<3>(D);
  if (Nodes.kind(D) == Kind::Abbreviation)
    return Types.abbreviate(Nodes.name(Name), Type);
  Types.beginDefinition(B.beginLet(Nodes.at(D)));
  TypeId Own = B.fresh();
  annotate(Type, Own);
  term(Value, Own, Place::Last);
  Types.declareUnfoldings();
  B.endLet(Binding{Nodes.name(Name), Own, Nodes.at(Name)});
}

void Generator::termUnder(ArrayRef<Hypothesis> Bound, SyntaxId E,
                          TypeId Expected, Place Where) {
  frontend::LocalScope<ScopeTable<uint32_t>> Scope(B, Locals, Where);
  Scope.beforeBinder();
  for (auto [Binder, Type] : Bound) {
    Locals.bind(Nodes.name(Binder).index(), Counter.addVariable());
    B.def(Nodes.name(Binder), Type, Nodes.at(Binder));
  }
  term(E, Expected, Place::Last);
}

void Generator::termHere(SyntaxId E, TypeId Expected, Place Where) {
  std::array<SyntaxId, 5> Part = Nodes.parts<5>(E);
  // The two sides of the connective that the term makes or takes apart.
  TypeId X, Y;
  auto Connective = [&](StringRef Name) {
    return B.type(Name, {X = B.fresh(), Y = B.fresh()});
  };
  switch (Kind Is = Nodes.kind(E)) {
  case Kind::Variable:
    return variable(E, Expected);
  case Kind::Promotion:
    return promotion(E, Expected);
  case Kind::Unit:
    return has(E, B.type("1"), Expected);
  case Kind::Lambda: // X -o Y = T ∧ def x : X in [[e : Y]]
    has(E, Connective("-o"), Expected);
    annotate(Part[1], X);
    return termUnder(Hypothesis{Part[0], X}, Part[2], Y, Where);
  case Kind::Apply: // [[f : X -o Y]] ∧ [[e : X]] ∧ Y = T
    term(Part[0], Connective("-o"));
    term(Part[1], X);
    return has(E, Y, Expected);
  case Kind::Tensor: // X * Y = T ∧ [[a : X]] ∧ [[b : Y]]
    has(E, Connective("*"), Expected);
    term(Part[0], X);
    return term(Part[1], Y, Where);
  case Kind::Split: // [[p : X * Y]] ∧ def x : X, y : Y in [[e : T]]
    term(Part[2], Connective("*"));
    return termUnder({{Part[0], X}, {Part[1], Y}}, Part[3], Expected, Where);
  case Kind::With: // X & Y = T ∧ [[a : X]] ∧ [[b : Y]]
    has(E, Connective("&"), Expected);
    return Counter.alternatives([&] { term(Part[0], X); },
                                [&] { term(Part[1], Y, Where); });
  case Kind::First:
  case Kind::Second: // [[e : X & Y]] ∧ X = T
    term(Part[0], Connective("&"));
    return has(E, Is == Kind::First ? X : Y, Expected);
  case Kind::Left:
  case Kind::Right: // X + Y = T ∧ [[e : X]]
    has(E, Connective("+"), Expected);
    return term(Part[0], Is == Kind::Left ? X : Y, Where);
  case Kind::Case: // [[s : X + Y]] ∧ (def x : X in [[a : T]]) ∧ def y : Y in
                   // [[b : T]]
    Expected = B.share(Expected);
    term(Part[0], Connective("+"));
    return Counter.alternatives(
        [&] {
          termUnder(Hypothesis{Part[1], X}, Part[2], Expected, Place::Middle);
        },
        [&] {
          termUnder(Hypothesis{Part[3], Y}, Part[4], Expected, Where);
        });
  case Kind::Absurd: // [[e : 0]]
    term(Part[0], B.type("0"));
    return has(E, B.fresh(), Expected);
  case Kind::Fold: // U = T ∧ [[e : the unfolding of U]]
    std::tie(X, Y) = Types.withUnfolding(Part[1]);
    has(E, X, Expected);
    return term(Part[0], Y, Where);
  case Kind::Unfold:
    return unfold(E, Expected);
  case Kind::Fix:
    return fix(E, Expected, Where);
  default:
    llvm_unreachable("not a term");
  }
}

void Generator::variable(SyntaxId E, TypeId Expected) {
  NameId Name = Nodes.name(E);
  if (uint32_t Position = Locals.position(Name.index()); Position > Hidden) {
    if (Span Earlier = Counter.use(Locals.at(Position).Value, Nodes.at(E)))
      B.fail("the affine variable " + quoted(B.text(Name)) + " is used twice",
             Nodes.at(E), Note{"the first use is here", Earlier});
  } else if (Position > 0) {
    B.fail(
        "the affine variable " + quoted(B.text(Name)) +
            " cannot be used inside this 'fix', whose body may run many times",
        Nodes.at(E));
  }
  B.inst(Name, Expected, from(E));
}

// [[!x : T]] = ∃X. x ⪯ X ∧ !X = T
void Generator::promotion(SyntaxId E, TypeId Expected) {
  if (Locals.position(Nodes.name(E).index()))
    B.fail("'!' takes only a definition, and " + quoted(B.text(Nodes.name(E))) +
               " is an affine variable",
           Nodes.at(E));
  TypeId Element = B.fresh();
  B.inst(Nodes.name(E), Element, from(E));
  has(E, Types.bang(Element), Expected);
}

// [[fix p. e : T]] = ∃X. X = T ∧ def p : !X in [[e : X]], where p is the only
// affine variable that e may use.
void Generator::fix(SyntaxId E, TypeId Expected, Place Where) {
  auto [Binder, Type, Body] = Nodes.parts<3>(E);
  TypeId Own = B.fresh();
  annotate(Type, Types.bang(Own));
  has(E, Own, Expected);
  uint32_t OuterHidden = std::exchange(Hidden, Locals.depth());
  termUnder(Hypothesis{Binder, Types.bang(Own)}, Body, Own, Where);
  Hidden = OuterHidden;
}

// [[unfold[U] e : T]] = [[e : U]] ∧ the unfolding of U = T
// [[unfold e : T]]    = ∃X. [[e : X]] ∧ unfold : X -> T
void Generator::unfold(SyntaxId E, TypeId Expected) {
  auto [Operand, Type] = Nodes.parts<2>(E);
  if (Type) {
    auto [Folded, Unfolded] = Types.withUnfolding(Type);
    term(Operand, Folded);
    return has(E, Unfolded, Expected);
  }
  TypeId Folded = B.fresh();
  term(Operand, Folded);
  B.holds({Types.unfolding(),
           {Folded, Expected},
           B.name("the type that this unfolds is not known; write unfold[T]")},
          from(E));
}

} // namespace

Expected<Document> generate(const Source &Program, const Options &Given) {
  Builder B;
  B.lead(Given.Following);
  GrowingStack Stack;
  frontend::Reporter Report(Program, Given.Limit, B, Stack);
  Tree Nodes;
  TypeMaker Types(B, Report, Nodes, Stack);
  Generator Constraints(B, Report, Nodes, Types);
  parse(Report, B, Nodes,
        [&](SyntaxId Each) { Constraints.declaration(Each); });

  return Report.finish(B);
}

} // namespace prenex::affine
