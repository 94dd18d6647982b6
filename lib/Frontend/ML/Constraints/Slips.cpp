//===- Slips.cpp - Hints for the slips that the syntax shows --------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {

NameId Generator::causeAt(SyntaxId Node) {
  return B.name(utostr(Nodes.SourceIndex) + ":" + utostr(Nodes.at(Node).Begin));
}

void Generator::adviseOnCall(const Inferred &Callee,
                             ArrayRef<SyntaxId> Arguments) {
  if (Nodes.name(Callee.Node) == Env.Words.Plus)
    return Emit.advise(TypeEmitter::Slip::PlusOnStrings);
  SyntaxId Before = Callee.Node;
  for (SyntaxId Each : Arguments) {
    if (Nodes.kind(Each) == Kind::List && Nodes[Each].ChildCount == 1 &&
        Nodes.at(Before).End == Nodes.at(Each).Begin)
      Emit.advise(TypeEmitter::Slip::Brackets);
    Before = Each;
  }
}

void Generator::adviseOnList(SyntaxId List) {
  const Tree::Node &First = Nodes[Nodes.children(List).front()];
  if (First.Is == Kind::Tuple && !First.Parenthesized)
    Emit.adviseOnCommas(First.ChildCount);
}

/// Equal for two patterns that the syntax shows to be of one type; or else 0.
uint64_t Generator::familyOf(SyntaxId Pattern) {
  auto Family = [](Kind Is, uint64_t Which) {
    return Which << 8 | static_cast<uint64_t>(Is);
  };
  switch (Kind Is = Nodes.kind(Pattern)) {
  case Kind::Constant:
    return Family(Is, Nodes[Pattern].Flag);
  case Kind::Tuple:
    return Family(Is, Nodes[Pattern].ChildCount);
  case Kind::List:
    return Family(Kind::Construct, Env.Builtin.List.index());
  case Kind::Construct:
    if (SymbolId Named =
            Names.peek(Space::Constructor, Nodes.children(Pattern).front()))
      return Family(
          Is, Types.head(Types.Constructors[Named.index()].Owner).index());
    return 0;
  default:
    return 0;
  }
}

/// For a pattern of Nested.Inner, which may have been meant for Nested.Outer.
void Generator::remarkOnCase(SyntaxId Pattern) {
  auto OfFirst = [&](ArrayRef<SyntaxId> Cases) {
    return familyOf(Nodes.children(Cases.front()).front());
  };
  uint64_t Own = familyOf(Pattern);
  if (Own == 0 || Own != OfFirst(Nested.Outer) || Own == OfFirst(Nested.Inner))
    return;
  Hinter.Remarked = Pattern;
  Hinter.Remarks = {.Note = B.name("this case continues the inner 'match'; to "
                                   "end that one, put it in parentheses"),
                    .Cause = causeAt(Nested.Inner.front())};
}

} // namespace prenex::ml
