//===- Items.cpp - Questions about items of any kind ----------------------===//

#include "IR/Document/Items.h"

using namespace llvm;

namespace prenex {

StringRef flagOf(ItemKind Kind) {
  return Kind == ItemKind::Equation        ? "omit"
         : Kind == ItemKind::Def           ? "early"
         : Kind == ItemKind::Instantiation ? "skolemize"
         : Kind == ItemKind::Case          ? "wait"
                                           : "";
}

StringRef nameOf(BranchKind Kind) {
  return Kind == BranchKind::Of     ? "of"
         : Kind == BranchKind::Else ? "else"
                                    : "unknown";
}

void appendTypesOf(const Document &Doc, ItemId Item,
                   SmallVectorImpl<TypeId> &Types) {
  switch (Doc.kind(Item)) {
  case ItemKind::Block:
  case ItemKind::Exists:
  case ItemKind::Forall:
  case ItemKind::False:
  case ItemKind::Branch:
    return;
  case ItemKind::Case:
    return Types.push_back(Doc.subject(Item));

  case ItemKind::Substitution:
    for (const Rewrite &Rule : Doc.rewrites(Item))
      Types.push_back(Rule.By);
    [[fallthrough]];
  case ItemKind::Call:
  case ItemKind::Undecided:
  case ItemKind::Equation:
    return Types.append(
        {Doc.equation(Item).Found, Doc.equation(Item).Expected});
  case ItemKind::Instantiation:
    return Types.push_back(Doc.instantiation(Item).Type);
  case ItemKind::Def:
  case ItemKind::Let:
    for (BindingId Bound : Doc.scheme(Item).Bindings)
      Types.push_back(Doc.binding(Bound).Type);
    return;
  case ItemKind::Class:
    return append_range(Types, Doc.classOf(Item).Defaults);
  case ItemKind::Holds:
  case ItemKind::Assume:
  case ItemKind::Instance:
    return append_range(Types, Doc.predicate(Item).Arguments);
  }
}

} // namespace prenex
