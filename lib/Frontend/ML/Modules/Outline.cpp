//===- Outline.cpp - The names that signatures declare --------------------===//

#include "Frontend/ML/Modules/Outline.h"

#include <bit>

using namespace llvm;

namespace prenex::ml {

bool isOnlyInScope(const Tree &Nodes, SyntaxId Item) {
  Kind Is = Nodes.kind(Item);
  return Is == Kind::Open ||
         ((Is == Kind::Types || Is == Kind::Module || Is == Kind::ModuleType) &&
          (Nodes[Item].Flag & IsDestructive));
}

static void addNames(const Tree &Nodes, SyntaxId Item,
                     std::vector<Outline::Name> &Names) {
  auto Add = [&](Space In, ArrayRef<SyntaxId> Named) {
    for (SyntaxId Each : Named)
      if (Nodes.name(Each))
        Names.push_back({Nodes.text(Each), In});
  };
  switch (ArrayRef<SyntaxId> Parts = Nodes.children(Item); Nodes.kind(Item)) {
  case Kind::Types:
    Add(Space::Type, Parts);
    for (SyntaxId Declared : Parts)
      if (SyntaxId Members = Nodes.parts<3>(Declared)[2])
        Add(Nodes.kind(Members) == Kind::Fields ? Space::Field
                                                : Space::Constructor,
            Nodes.children(Members));
    return;
  case Kind::Exception:
    return Add(Space::Constructor, Item);
  case Kind::Extension:
    return Add(Space::Constructor, Parts.drop_front(2));
  case Kind::External:
    return Add(Space::Value, Item);
  case Kind::Module:
  case Kind::ModuleDecl:
    return Add(Space::Module, Item);
  case Kind::ModuleType:
    return Add(Space::ModuleType, Item);
  case Kind::Unsupported:
    return Add(Space::Module, Parts);
  default:
    llvm_unreachable("not an item of a signature");
  }
}

Outline::Outline(const Tree &Nodes, ArrayRef<SyntaxId> Items) {
  for (SyntaxId Item : Items) {
    bool Brings =
        isOnlyInScope(Nodes, Item) || Nodes.kind(Item) == Kind::IncludeType;
    (Brings ? Bringing : Declaring)
        .push_back({Item, static_cast<uint32_t>(Names.size())});
    if (!Brings)
      addNames(Nodes, Item, Names);
  }
  Names.shrink_to_fit();
  Last.resize(std::bit_ceil(2 * Names.size() + 1));
  for (uint32_t Position = 0; Name & Each : Names) {
    uint32_t Tag = tagOf(Each.In, Each.Text);
    Each.Shadowed =
        std::exchange(Last[slotOf(Each.In, Each.Text, Tag)], {Tag, ++Position})
            .Position;
  }
}

} // namespace prenex::ml
