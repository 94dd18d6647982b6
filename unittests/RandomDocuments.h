//===- RandomDocuments.h - Seeded documents of every core form --*- C++ -*-===//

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
    /// Put each equation and instantiation in a block of its own.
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
  RandomDocument(uint32_t Seed, const Style &How) : Dice(Seed), How(How) {}

  llvm::StringRef spelling() const { return How.NamedVariables ? "v" : ""; }

  TypeId type(int Depth) {
    if (Depth == 0 || Dice.chance(65))
      return Dice.chance(90)
                 ? Variables[Variables.size() - 1 -
                             Dice.below(std::min<size_t>(Variables.size(), 6))]
                 : B.type(Dice.chance(70) ? "int" : "bool");
    TypeId First = type(Depth - 1);
    return Dice.chance(50) ? B.type("list", First)
                           : B.arrow(First, type(Depth - 1));
  }

  void atom(Span At) {
    TypeId First = type(2), Second = type(2);
    NameId Name =
        Names.empty() || Dice.chance(50) ? NameId() : Dice.among(Names);
    if (How.Keeps && !How.Keeps(At.Begin))
      return;
    if (How.Wrapped)
      B.beginBlock();
    Name ? B.inst(Name, First, At) : B.eq(First, Second, At);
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
    if (Let && Dice.chance(15))
      Variables.push_back(B.rigidIn(Let, spelling()));
    for (int I = 0; I < 4; ++I)
      Variables.push_back(B.fresh(spelling()));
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
  std::vector<TypeId> Variables;
  std::vector<NameId> Names;
  uint32_t Count = 0;
};

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_RANDOMDOCUMENTS_H
