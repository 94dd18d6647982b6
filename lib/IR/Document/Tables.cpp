//===- Tables.cpp - How a document is stored ------------------------------===//

#include "prenex/IR/detail/Tables.h"

using namespace llvm;

namespace prenex::detail {

ConstructorId Tables::constructor(NameId Name, uint32_t Arity) {
  auto [Entry, IsNew] =
      ConstructorIds.try_emplace({Name, Arity}, Constructors.size());
  if (IsNew) {
    using enum ConstructorKind;
    StringRef Text = Name ? Names[Name.index()] : "";
    Constructors.push_back({Name, Arity,
                            Text == "*"                  ? Tuple
                            : Text == "->" && Arity == 2 ? Arrow
                                                         : Plain});
    Constants.emplace_back();
  }
  return Entry->second;
}

ConstructorId Tables::rowConstructor(ConstructorKind Kind, NameId Label) {
  bool IsField = Kind == ConstructorKind::Field,
       IsEvery = Kind == ConstructorKind::Every;
  NameId Name = IsField ? Label : intern(IsEvery ? "every" : "{ }");
  auto [Entry, IsNew] = RowConstructorIds.try_emplace(
      {Name, static_cast<uint32_t>(Kind)}, Constructors.size());
  if (IsNew) {
    Constructors.push_back({Name, IsField ? 2U : IsEvery, Kind});
    Constants.emplace_back();
    TellsCyclesApart = true;
  }
  return Entry->second;
}

RelationId Tables::relation(const Relation &Key) {
  auto [Entry, IsNew] = RelationIds.try_emplace(
      {Key.Domain, Key.Label, Key.Arity}, Relations.size());
  if (IsNew)
    Relations.push_back(Key);
  return Entry->second;
}

HintsId Tables::hints(const Hints &Key) {
  if (Key == Hints())
    return {};
  auto [Entry, IsNew] = HintsIds.try_emplace(Key, AllHints.size());
  if (IsNew)
    AllHints.push_back(Key);
  return Entry->second;
}

TypeId Tables::term(ConstructorId Head, ArrayRef<TypeId> Arguments) {
  assert(Constructors[Head.index()].Arity == Arguments.size());
  TypeId Made = TypeId::fromTermIndex(Terms.size());
  if (Arguments.empty()) {
    TypeId &Constant = Constants[Head.index()];
    if (Constant)
      return Constant;
    Constant = Made;
  }
  Terms.push_back({Head, appendRange(TypeLists, Arguments)});
  return Made;
}

TypeId Tables::row(MutableArrayRef<std::pair<NameId, TypeId>> Fields,
                   TypeId Rest) {
  auto TextOf = [&](NameId Label) { return Label ? Names[Label.index()] : ""; };
  stable_sort(Fields, [&](auto A, auto B) {
    return TextOf(A.first) < TextOf(B.first);
  });
  for (auto [Label, Type] : reverse(Fields))
    Rest = term(rowConstructor(ConstructorKind::Field, Label), {Type, Rest});
  return Rest;
}

} // namespace prenex::detail
