//===- Scopes.cpp - What names mean in place ------------------------------===//

#include "Frontend/ML/Names/Scopes.h"

using namespace llvm;

namespace prenex::ml {

void Scopes::leave(Mark Since) {
  Table.leave(Since.Definitions);
  closeOpens(Since);
}

void Scopes::copyInto(ModuleId Module, Mark Since) {
  Modules.reserve(Module, Table.since(Since.Definitions).size());
  for (const auto &Defined : Table.since(Since.Definitions))
    Modules.addMember(Module, Key::fromIndex(Defined.Key), Defined.Value);
}

void Scopes::leaveInto(ModuleId Module, Mark Since) {
  copyInto(Module, Since);
  leave(Since);
}

void Scopes::isolated(const Layer *Layers, function_ref<void()> Body) {
  Mark OuterFloor = std::exchange(Floor, mark());
  const Layer *OuterBase = std::exchange(Base, Layers);
  if (OpenIsolations++ == 0)
    Found.clear();
  Body();
  --OpenIsolations;
  leave(Floor);
  Floor = OuterFloor;
  Base = OuterBase;
}

const Scopes::Layer *Scopes::freeze() {
  auto Locals = Table.since(Floor.Definitions);
  constexpr size_t MostLocals = 256;
  if (Opens.size() > Floor.Opens || Locals.size() > MostLocals)
    return nullptr;
  if (Locals.empty())
    return Base;
  ModuleId Holder = Modules.add(Module::Structure, {}, "", {});
  copyInto(Holder, Floor);
  return keep({Base, Holder});
}

void Scopes::visit(ModuleId Within, Key Name, Visitor Each) {
  if (Within) {
    Modules.visit(Within, Name, Each);
    return;
  }
  uint32_t Position = Table.position(Name.index());
  for (size_t Open = Opens.size();; ++Searched) {
    bool HasDefinition = Position > Floor.Definitions;
    if (Open > Floor.Opens &&
        (!HasDefinition || Opens[Open - 1].Depth >= Position)) {
      if (Modules.visit(Opens[--Open].Module, Name, Each))
        return;
    } else if (!HasDefinition) {
      break;
    } else if (Each(Table.at(Position).Value)) {
      return;
    } else {
      Position = Table.at(Position).Shadowed;
    }
  }
  for (const Layer *Next = Base; Next; Next = Next->Outer, ++Searched) {
    if (Next->Module) {
      if (Modules.visit(Next->Module, Name, Each, Next->First, Next->End))
        return;
    } else if (Name.In == Space::Module) {
      if (ModuleId Unit = Next->FindUnit(Name.Name);
          Unit && Each(SymbolId(Unit.index())))
        return;
    }
  }
}

SymbolId Scopes::lookup(ModuleId Within, Space In, NameId Name) {
  uint32_t Index = Key{In, Name}.index(),
           Position = Within ? 0 : Table.position(Index);
  if (Position > Floor.Definitions &&
      (Opens.empty() || Opens.back().Depth < Position))
    return Table.at(Position).Value;
  bool IsKept = !Within && Position == 0 && OpenIsolations == 1;
  uint32_t Serial = Opens.empty() ? 0 : Opens.back().Serial;
  if (IsKept && Index < Found.size() && Found[Index].Is &&
      Found[Index].Serial == Serial)
    return Found[Index].Is;
  SymbolId Innermost;
  visit(Within, {In, Name},
        [&](SymbolId Is) { return static_cast<bool>(Innermost = Is); });
  if (IsKept && Innermost) {
    Found.resize(std::max<size_t>(Found.size(), Index + 1));
    Found[Index] = {Innermost, Serial};
  }
  return Innermost;
}

void Scopes::visitNames(ModuleId Within, Space In,
                        function_ref<void(NameId)> Each) {
  auto Consider = [&](Key Candidate) {
    if (Candidate.In == In && Candidate.Name)
      Each(Candidate.Name);
  };
  if (Within) {
    for_each(Modules.keys(Within), Consider);
    return;
  }
  for (const auto &Defined : Table.since(Floor.Definitions))
    Consider(Key::fromIndex(Defined.Key));
  for (const OpenModule &Open : drop_begin(Opens, Floor.Opens))
    for_each(Modules.keys(Open.Module), Consider);
  for (const Layer *Next = Base; Next; Next = Next->Outer)
    if (Next->Module)
      for_each(Modules.keys(Next->Module).take_front(Next->End), Consider);
}

} // namespace prenex::ml
