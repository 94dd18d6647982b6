//===- Variance.cpp - Where type parameters occur -------------------------===//

#include "Frontend/ML/Types/Declarations.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// The variance of an argument, in a place of variance \p Outer, of a
/// constructor whose parameter has variance \p Inner.
uint8_t compose(uint8_t Outer, uint8_t Inner) {
  uint8_t Result = Outer & Inner & Present;
  // An invariant place fixes whatever is there, even an unused parameter.
  if ((Outer & Invariant) == Invariant && (Inner & Present))
    return Result | Invariant;
  if (Outer & Positive)
    Result |= Inner & Invariant;
  if (Outer & Negative)
    Result |=
        (Inner & Positive ? Negative : 0) | (Inner & Negative ? Positive : 0);
  return Result;
}

/// Adds to \p Variances the occurrences in \p Type, and says if any was new.
bool addOccurrences(TypeTable &Types, Template Type, uint8_t Place,
                    MutableArrayRef<uint8_t> Variances) {
  bool Changed = false;
  for (SmallVector<std::pair<ShapeId, uint8_t>> Rest{{Type.Body, Place}};
       !Rest.empty();) {
    auto [Id, Outer] = Rest.pop_back_val();
    Shape Next = Types[Id];
    if (Next.Is == Shape::Unsupported)
      for (uint8_t &Occurs : Variances)
        Changed |=
            std::exchange(Occurs, Present | Invariant) != (Present | Invariant);
    if (Next.Is == Shape::Variable && Next.Index < Variances.size()) {
      Changed |= (Outer & ~Variances[Next.Index]) != 0;
      Variances[Next.Index] |= Outer;
    }
    for (const auto &Part : enumerate(Types.parts(Id))) {
      uint8_t Inner = Present | Positive;
      if (Next.Is == Shape::Named)
        Inner = Types[DeclId(Next.Index)].Variances[Part.index()];
      else if (Next.isArrow() && Part.index() == 0)
        Inner = Present | Negative;
      else if (Next.Is == Shape::Alias)
        Inner = Present | Invariant;
      Rest.push_back({Part.value(), compose(Outer, Inner)});
    }
  }
  return Changed;
}

bool updateVariances(TypeTable &Types, DeclId Id) {
  TypeDecl &Declared = Types[Id];
  bool Changed = false;
  auto Add = [&](Template Type, uint8_t Place) {
    Changed |= addOccurrences(Types, Type, Present | Place, Declared.Variances);
  };
  if (Declared.Manifest)
    Add(Declared.Manifest, Positive);
  if (Declared.PrivateManifest)
    Add(Declared.PrivateManifest, Positive);
  Types.visitMembers(Id, [&](Key Name, SymbolId Member) {
    bool IsMutable = Name.In == Space::Field && Types.field(Member).IsMutable;
    for (Template Type : Types.typesOf(Name.In, Member))
      Add(Type, IsMutable ? Invariant : Positive);
  });
  return Changed;
}

} // namespace

void inferVariances(TypeTable &Types, ArrayRef<DeclId> Group) {
  // The least fixed point. Going both ways settles a chain in either order.
  uint32_t Count = Group.size();
  for (bool Changed = true; Changed;) {
    Changed = false;
    for (uint32_t I = 0; I < 2 * Count; ++I)
      if (DeclId Id = Group[I < Count ? I : 2 * Count - 1 - I];
          Types[Id].arity() > 0)
        Changed |= updateVariances(Types, Id);
  }
}

} // namespace prenex::ml
