//===- Expansion.cpp - Declared types without their abbreviations ---------===//

#include "Frontend/ML/Types/Types.h"
#include "Support/Hash.h"

using namespace llvm;

namespace prenex::ml {

ShapeId TypeTable::intern(Shape::Form Is, uint32_t Index,
                          ArrayRef<ShapeId> Parts) {
  uint64_t Hash = extendHash(extendHash(0, Is), Index);
  for (ShapeId Part : Parts)
    Hash = extendHash(Hash, Part.index());
  SmallVector<ShapeId, 1> &Alike = Interned[Hash];
  for (ShapeId Known : Alike)
    if ((*this)[Known].Is == Is && (*this)[Known].Index == Index &&
        parts(Known) == Parts)
      return Known;
  return Alike.emplace_back(add(Is, Index, Parts));
}

ShapeId TypeTable::substitute(ShapeId Body, ArrayRef<ShapeId> Given) {
  Shape Own = (*this)[Body];
  if (Own.Is == Shape::Variable && Own.Index < Given.size())
    return Given[Own.Index];
  SmallVector<ShapeId, 4> Parts;
  while (Parts.size() < Own.Parts.Size)
    Parts.push_back(
        Stack.run([&] { return substitute(part(Body, Parts.size()), Given); }));
  return intern(Own.Is, Own.Index, Parts);
}

ShapeId TypeTable::unfold(ShapeId Id) {
  Shape Own = (*this)[Id];
  Template Manifest =
      Own.Is == Shape::Named ? (*this)[DeclId(Own.Index)].Manifest : Template();
  if (!Manifest || Manifest.Variables == 0)
    return Manifest.Body;
  if (ShapeId Known = Unfolded.lookup(Id))
    return Known;
  SmallVector<ShapeId, 4> Given(parts(Id).begin(), parts(Id).end());
  // The variables that `as` binds are not those of the shape around.
  Given.resize(Manifest.Variables, unknown());
  ShapeId Result = substitute(Manifest.Body, Given);
  return Unfolded[Id] = Result;
}

ShapeId TypeTable::expandNamed(ShapeId Id) {
  while ((*this)[Id].Is == Shape::Named) {
    const TypeDecl &Declared = (*this)[DeclId((*this)[Id].Index)];
    if (!Declared.Manifest || Declared.IsCyclic || Declared.IsPending)
      break;
    Id = unfold(Id);
  }
  return Id;
}

ShapeId TypeTable::expandCycles(ShapeId Id) {
  // A cycle that is guarded only in an argument may still have no head.
  constexpr unsigned MostSteps = 1000;
  for (unsigned Steps = 0;
       (*this)[Id = expand(Id)].Is == Shape::Named && Steps < MostSteps;
       ++Steps) {
    const TypeDecl &Declared = (*this)[DeclId((*this)[Id].Index)];
    if (!Declared.IsCyclic || Declared.IsPending)
      break;
    Id = unfold(Id);
  }
  return Id;
}

TypeTable::Comparison TypeTable::compare(ShapeId A, ShapeId B,
                                         uint32_t Parameters) {
  // A cyclic abbreviation that changes its arguments has endless pairs. It is
  // an error of its own, so nothing is lost by giving up on it.
  constexpr unsigned MostCyclicSteps = 100'000;
  // Pairs are remembered so that sharing and cycles cost nothing twice. Most
  // comparisons end before that would pay.
  constexpr unsigned ForgottenPairs = 64;
  unsigned CyclicSteps = 0, Pairs = 0;
  DenseSet<std::pair<ShapeId, ShapeId>> Assumed;
  SmallDenseMap<uint32_t, uint32_t, 4> Renamed, RenamedBack;
  for (SmallVector<std::pair<ShapeId, ShapeId>, 16> Rest{{A, B}};
       !Rest.empty() && CyclicSteps < MostCyclicSteps;) {
    ShapeId Left = expand(Rest.back().first),
            Right = expand(Rest.back().second);
    Rest.pop_back();
    Shape L = (*this)[Left], R = (*this)[Right];
    if (L.Is == Shape::Unknown || R.Is == Shape::Unknown ||
        (++Pairs > ForgottenPairs && !Assumed.insert({Left, Right}).second))
      continue;
    if (L.Is == Shape::Variable && R.Is == Shape::Variable &&
        std::min(L.Index, R.Index) >= Parameters) {
      if (Renamed.try_emplace(L.Index, R.Index).first->second != R.Index ||
          RenamedBack.try_emplace(R.Index, L.Index).first->second != L.Index)
        return {};
    } else if (L.Is == R.Is && L.Index == R.Index &&
               L.Parts.Size == R.Parts.Size) {
      for (uint32_t I = 0; I < L.Parts.Size; ++I)
        Rest.push_back({part(Left, I), part(Right, I)});
    } else if (ShapeId Next =
                   L.Is == Shape::Alias ? part(Left, 0) : unfold(Left)) {
      ++CyclicSteps;
      Rest.push_back({Next, Right});
    } else if (ShapeId Other =
                   R.Is == Shape::Alias ? part(Right, 0) : unfold(Right)) {
      ++CyclicSteps;
      Rest.push_back({Left, Other});
    } else {
      return {false, L.Is == Shape::Unsupported   ? Left
                     : R.Is == Shape::Unsupported ? Right
                                                  : ShapeId()};
    }
  }
  return {true};
}

} // namespace prenex::ml
