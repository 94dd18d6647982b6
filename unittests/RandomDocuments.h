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
  struct Style {
    bool NamedVariables = false;
    /// Put each `eq`, `inst`, `holds` and `false` in a block of its own.
    bool Wrapped = false;
    /// Which of those to write, by their number; null for all.
    std::function<bool(uint32_t)> Keeps = {};
  };

  static Document make(uint32_t Seed) { return make(Seed, Style()); }
  static Document make(uint32_t Seed, const Style &How) {
    RandomDocument Maker(Seed, How);
    Maker.B.declare("list", {std::vector<bool>{true}});
    Maker.Variables.push_back(Maker.B.free("X"));
    Maker.block(3);
    return take(Maker.B.finish());
  }

private:
  RandomDocument(uint32_t Seed, const Style &How)
      : Dice(Seed), How(How), HasPredicates(Dice.chance(40)) {}

  llvm::StringRef spelling() const { return How.NamedVariables ? "v" : ""; }

  TypeId type(int Depth) {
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
    if (How.Keeps && !How.Keeps(At.Begin))
      return;
    if (How.Wrapped)
      B.beginBlock();
    if (IsFalse)
      B.fail("never", At);
    else if (Of)
      B.holds({Of, {First, Second}}, At);
    else if (Name)
      B.inst(Name, First, At);
    else
      B.eq(First, Second, At);
    if (How.Wrapped)
      B.endBlock();
  }

  void binder(int Depth, Span At) {
    size_t Outer = Variables.size();
    bool IsDef = Dice.chance(20);
    Builder::OpenLet Let;
    if (IsDef)
      B.beginDef(At);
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
      if (Depth > 0 && Dice.chance(50))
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
  /// Without predicates the solver takes other paths, so both kinds are made.
  bool HasPredicates;
  std::vector<TypeId> Variables;
  std::vector<NameId> Names;
  uint32_t Count = 0;
};

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_RANDOMDOCUMENTS_H
