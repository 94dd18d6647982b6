//===- LazyInterface.cpp - A signature that is read as it is used ---------===//

#include "Frontend/ML/Modules/LazyInterface.h"

#include "Frontend/ML/Modules/ModuleGenerator.h"

using namespace llvm;

namespace prenex::ml {

LazyInterface::LazyInterface(ModuleGenerator &Reader, ArrayRef<SyntaxId> Items,
                             ModuleId Self, const Scopes::Layer *Layers)
    : Reader(Reader), Env(Reader.Names.Env), Nodes(Reader.Names.Nodes),
      Self(Self), Latest{Layers, 0} {
  Env.Modules[Self].Supply = [this](uint32_t Member) { return supply(Member); };
  // They must not move while one is being read.
  Suppliers.reserve(Items.size());
  Env.Modules.reserveMembers(Self, Items.size());
  for (SyntaxId Item : Items)
    layOut(Item);
}

const Scopes::Layer *LazyInterface::scopeAt(Section Within, uint32_t Member) {
  return Member == Within.FirstMember
             ? Within.Outer
             : Env.Scope.keep({Within.Outer, Self, Within.FirstMember, Member});
}

void LazyInterface::layOut(SyntaxId Item) {
  auto First = static_cast<uint32_t>(Env.Modules.keys(Self).size());
  bool IsOnlyInScope = Reader.isOnlyInScope(Item);
  if (!IsOnlyInScope && Nodes.kind(Item) != Kind::IncludeType) {
    Suppliers.push_back({Item, {}, First, Latest});
    return addNames(Item);
  }
  // Which names these bring cannot be told without reading them.
  const Scopes::Layer *Here = scopeAt(Latest, First);
  ModuleId Brought;
  Env.readApart(Here, [&] { Brought = Reader.brought(Item, Self); });
  if (!Brought)
    return;
  if (IsOnlyInScope) {
    Latest = {Env.Scope.keep({Here, Brought}), First};
    return;
  }
  Suppliers.push_back({{}, Brought, First, Latest});
  for (Key Name : Env.Modules.keys(Brought))
    Env.Modules.addMember(Self, Name);
}

/// In the order in which ModuleGenerator::item binds them.
void LazyInterface::addNames(SyntaxId Item) {
  auto Add = [&](Space In, ArrayRef<SyntaxId> Named) {
    for (SyntaxId Each : Named)
      if (Nodes.name(Each))
        Env.Modules.addMember(Self, {In, Nodes.name(Each)});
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

SymbolId LazyInterface::supply(uint32_t Member) {
  Supplier &Of =
      *std::prev(partition_point(Suppliers, [&](const Supplier &Each) {
        return Each.FirstMember <= Member;
      }));
  if (Of.Included)
    return Env.Stack.run([&] {
      return Env.Modules.symbol(Of.Included, Member - Of.FirstMember);
    });
  read(Of);
  return Env.Modules[Self].Symbols[Member];
}

void LazyInterface::read(Supplier &Of) {
  SyntaxId Item = std::exchange(Of.Item, {});
  if (!Item)
    return;
  Env.readApart(scopeAt(Of.Within, Of.FirstMember), [&] {
    Scopes::Mark Start = Env.Scope.mark();
    Reader.item(Item, Self);
    // An item that is wrong may bind nothing.
    uint32_t Member = Of.FirstMember;
    for (SymbolId Is : Env.Scope.boundSince(Start))
      Env.Modules[Self].Symbols[Member++] = Is;
  });
}

void LazyInterface::readAll() {
  for (Supplier &Each : Suppliers)
    read(Each);
}

} // namespace prenex::ml
