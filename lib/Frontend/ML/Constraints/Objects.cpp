//===- Objects.cpp - The constraints of objects ---------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

// [[e#m : T]] = ∃X R. [[e : object { m : X | R }]] ∧ X = T
Generator::Inferred Generator::send(SyntaxId E) {
  Inferred Object = infer(Nodes.children(E).front());
  TypeId Method = B.fresh();
  conclude(Object, Emit.object(B.field(Nodes.name(E), Method, B.fresh())));
  return {.Node = E, .Type = Method, .IsValue = false};
}

// [[object (s) method m = e end : T]] =
//     ∃X S. S = object { m : X } ∧ (def s : S in [[e : X]]) ∧ S = T
void Generator::object(SyntaxId E, TypeId Expected) {
  SyntaxId Self = Nodes.children(E).front();
  ArrayRef<SyntaxId> Methods = Nodes.children(E).drop_front();
  Names.checkDistinct(Methods, "method", "this object");
  TypeList Own = Emit.fresh(Methods.size());
  SmallVector<std::pair<NameId, TypeId>> Fields;
  for (auto [Method, Type] : zip(Methods, Own))
    Fields.emplace_back(Nodes.name(Method), Type);
  TypeId Whole = B.share(Emit.object(B.row(Fields, B.emptyRow())));
  {
    LocalScope Scope(*this, Place::Middle);
    if (Self)
      bindPatterns(Self, {Whole}, Scope);
    // As in `let rec`, a method may be called before its definition.
    for (auto [Method, Type] : zip(Methods, Own))
      if (ShapeId Shown = approximate(Nodes.children(Method).front());
          Types.mentions(Shown) & (MentionsLabel | MentionsDeclared)) {
        Reachable.add(Shown);
        has(Method, Emit.write({Shown}), Type);
      }
    for (auto [Method, Type] : zip(Methods, Own))
      expression(Nodes.children(Method).front(), Type);
  }
  has(E, Whole, Expected);
}

} // namespace prenex::ml
