//===- RandomDocuments.h - Seeded documents of every form -------*- C++ -*-===//

#ifndef PRENEX_UNITTESTS_RANDOMDOCUMENTS_H
#define PRENEX_UNITTESTS_RANDOMDOCUMENTS_H

#include "Testing.h"
#include "prenex/IR/Builder.h"

namespace prenex::test {

/// Item n has the span [n, n + 1]. A seed gives the same constraint in every
/// style.
class RandomDocument {
public:
  /// Each has the forms of the one before. A seed belongs to one of them.
  enum Forms : uint8_t {
    Version1,
    /// Those of version 2 that do not look at what is known, so that to leave
    /// an item out only weakens the constraint.
    Rows,
    /// `case`, `call`, `omit`, `subst` and `undecided`.
    Choices,
  };

  static Forms formsOf(uint32_t Seed) { return Forms(Seed / SeedsOfEach); }
  /// \p Count seeds for each of the Forms from \p First to \p Last.
  static std::vector<uint32_t> seeds(uint32_t Count, Forms First = Version1,
                                     Forms Last = Choices) {
    std::vector<uint32_t> All;
    for (uint32_t Each = First; Each <= Last; ++Each)
      for (uint32_t I = 0; I < Count; ++I)
        All.push_back(Each * SeedsOfEach + I);
    return All;
  }

  struct Style {
    bool NamedVariables = false;
    /// Put each item that binds nothing, but a `case`, in a block of its own.
    bool Wrapped = false;
    /// Which of those to write, by their number; null for all.
    std::function<bool(uint32_t)> Keeps = {};
    /// Write the labels of each row in the opposite order.
    bool ReversedRows = false;
  };

  static Document make(uint32_t Seed) { return make(Seed, Style()); }
  static Document make(uint32_t Seed, const Style &How) {
    RandomDocument Maker(Seed, How);
    Maker.B.declare("list", {std::vector<bool>{true}});
    if (Maker.Has >= Rows) {
      Maker.B.declare("mu", {.IsRecursive = true});
      Maker.B.declare("k:", {.Label = "k"});
      Maker.B.declare("?o:", {.Label = "o", .IsOptional = true});
    }
    Maker.Variables.push_back(Maker.B.free("X"));
    Maker.block(3);
    return take(Maker.B.finish());
  }

private:
  static constexpr uint32_t SeedsOfEach = 1'000'000;

  RandomDocument(uint32_t Seed, const Style &How)
      : Dice(Seed), How(How), Has(formsOf(Seed)),
        HasPredicates(Dice.chance(40)) {}

  llvm::StringRef spelling() const { return How.NamedVariables ? "v" : ""; }

  bool chance(Forms Needed, uint32_t Percent) {
    return Has >= Needed && Dice.chance(Percent);
  }

  TypeId row(int Depth) {
    TypeId Row = Dice.chance(70)   ? type(0)
                 : Dice.chance(50) ? B.emptyRow()
                                   : B.every(type(0));
    std::vector<std::pair<char, TypeId>> Fields;
    for (uint32_t Left = 1 + Dice.below(3); Left > 0; --Left) {
      char Label = Dice.among(std::array{'x', 'y', 'z'});
      Fields.emplace_back(Label, type(Depth));
    }
    llvm::stable_sort(Fields, [&](auto First, auto Second) {
      return How.ReversedRows ? First.first < Second.first
                              : First.first > Second.first;
    });
    for (auto [Label, Type] : Fields)
      Row = B.field(B.name({&Label, 1}), Type, Row);
    return Row;
  }

  /// Up to three arrows, with and without labels.
  TypeId function() {
    TypeId Result = type(0);
    for (uint32_t Left = Dice.below(4); Left > 0; --Left) {
      const char *Arrow = Dice.among(std::array{"->", "->", "k:", "?o:"});
      Result = B.type(Arrow, {type(0), Result});
    }
    return Result;
  }

  TypeId type(int Depth) {
    if (Depth > 0 && chance(Rows, 20))
      return Dice.chance(65)   ? row(Depth - 1)
             : Dice.chance(70) ? B.type("mu", type(Depth - 1))
                               : function();
    if (Depth == 0 || Dice.chance(65))
      return Dice.chance(90)
                 ? Variables[Variables.size() - 1 -
                             Dice.below(std::min<size_t>(Variables.size(), 6))]
                 : B.type(Dice.chance(70) ? "int" : "bool");
    TypeId First = type(Depth - 1);
    if (HasPredicates && Dice.chance(25))
      return B.type("{l}", First);
    return Dice.chance(50) ? B.type("list", First)
                           : B.arrow(First, type(Depth - 1));
  }

  RelationId overloaded() { return B.relation("overloading", "o", 2); }
  RelationId relation() {
    if (chance(Rows, 60))
      return B.relation("presence", "int", 2);
    return Dice.chance(50) ? overloaded() : B.relation("records", "l", 2);
  }

  void perhapsAssume(TypeId Rigid, Span At) {
    if (HasPredicates && Dice.chance(60))
      B.assume({relation(), {Rigid, type(1)}}, At);
  }

  /// o : int -> bool, or (o : a -> a) => a list -> a.
  void instance(Span At) {
    B.beginInstance(At);
    if (Dice.chance(50))
      return B.endInstance({overloaded(), {B.type("int"), B.type("bool")}});
    TypeId Element = B.fresh(spelling());
    B.holds({overloaded(), {Element, Element}});
    B.endInstance({overloaded(), {B.type("list", Element), Element}});
  }

  void atom(Span At) {
    TypeId First = type(2), Second = type(2);
    NameId Name =
        Names.empty() || Dice.chance(50) ? NameId() : Dice.among(Names);
    bool IsFalse = Dice.chance(2);
    RelationId Of =
        HasPredicates && Dice.chance(45) ? relation() : RelationId();
    bool Skolemizes = Name && chance(Rows, 25);
    if (chance(Rows, 15)) {
      First = row(0);
      Second = row(0);
    }
    if (chance(Choices, 35))
      return adaptation(First, Second, At);
    if (How.Keeps && !How.Keeps(At.Begin))
      return;
    if (How.Wrapped)
      B.beginBlock();
    if (IsFalse)
      B.fail("never", At);
    else if (Of)
      B.holds({Of, {First, Second}}, At);
    else if (Skolemizes)
      B.skolemize(Name, First, At);
    else if (Name)
      B.inst(Name, First, At);
    else
      B.eq(First, Second, At);
    if (How.Wrapped)
      B.endBlock();
  }

  /// An item whose found type is made from what is known.
  void adaptation(TypeId First, TypeId Second, Span At) {
    if (How.Wrapped)
      B.beginBlock();
    if (Dice.chance(25)) {
      B.undecided(Dice.chance(50) ? row(0) : First, Second, At);
    } else if (Dice.chance(33)) {
      VarId Element = B.rewriteVariable();
      TypeId By = B.arrow(Element, type(0));
      B.substitute(First,
                   {{B.constructor("list", 1), Element, By},
                    {B.constructor("int", 0), {}, B.type("bool")}},
                   Second, At);
    } else {
      TypeId Callee = function(), Use = function();
      Dice.chance(50) ? B.call(Callee, Use, At) : B.eqOmitting(Callee, Use, At);
    }
    if (How.Wrapped)
      B.endBlock();
  }

  void choice(int Depth, Span At) {
    TypeId Subject = type(1);
    B.beginCase(Subject, At, Dice.chance(50));
    for (auto [Name, Arity] : {std::pair("list", 1), {"int", 0}, {"->", 2}}) {
      if (Dice.chance(40))
        continue;
      size_t Outer = Variables.size();
      for (TypeId Argument : B.beginBranch(B.constructor(Name, Arity)))
        Variables.push_back(Argument);
      block(Depth - 1);
      B.endBranch();
      Variables.resize(Outer);
    }
    for (BranchKind Kind : {BranchKind::Else, BranchKind::Unknown}) {
      if (Dice.chance(40))
        continue;
      B.beginBranch(Kind);
      block(Depth - 1);
      B.endBranch();
    }
    B.endCase();
  }

  void binder(int Depth, Span At) {
    size_t Outer = Variables.size();
    bool IsDef = Dice.chance(20);
    Builder::OpenLet Let;
    if (IsDef)
      chance(Rows, 50) ? B.beginEarlyDef(At) : B.beginDef(At);
    else
      Let = B.beginLet(At);
    bool HasRigid = Let && Dice.chance(15);
    if (HasRigid)
      Variables.push_back(B.rigidIn(Let, spelling()));
    for (int I = 0; I < 4; ++I)
      Variables.push_back(B.fresh(spelling()));
    if (HasRigid)
      perhapsAssume(Variables[Outer], At);
    block(Depth - 1);
    Binding Bound{B.name(Dice.among(std::array{"f", "g", "h"})), type(1)};
    if (IsDef)
      B.endDef(Bound.Name, Bound.Type);
    else
      B.endLet(Bound, Dice.chance(70)
                          ? Generalize::All
                          : Dice.among(std::array{Generalize::None,
                                                  Generalize::Covariant}));
    Variables.resize(Outer);
    Names.push_back(Bound.Name);
  }

  void block(int Depth) {
    size_t OuterVariables = Variables.size(), OuterNames = Names.size();
    for (uint32_t Left = 1 + Dice.below(4); Left > 0; --Left) {
      Span At{Count, Count + 1};
      ++Count;
      if (Depth > 0 && chance(Choices, 20))
        choice(Depth, At);
      else if (Depth > 0 && Dice.chance(50))
        binder(Depth, At);
      else if (HasPredicates && Dice.chance(12))
        instance(At);
      else if (Dice.chance(20))
        Variables.push_back(Dice.chance(80) ? B.exists(spelling(), At)
                                            : B.forall(spelling(), At));
      else
        atom(At);
    }
    Variables.resize(OuterVariables);
    Names.resize(OuterNames);
  }

  Builder B;
  Random Dice;
  const Style &How;
  Forms Has;
  /// Without predicates the solver takes other paths, so both kinds are made.
  bool HasPredicates;
  std::vector<TypeId> Variables;
  std::vector<NameId> Names;
  uint32_t Count = 0;
};

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_RANDOMDOCUMENTS_H
