//===- Scopes.cpp - What names mean, in modules and in place --------------===//

#include "Frontend/ML/Names/Scopes.h"

using namespace llvm;

namespace prenex::ml {

Scopes::Member
Scopes::memberOf(const ScopeTable<SymbolId>::Definition &Defined) {
  return {static_cast<Space>(Defined.Key % SpaceCount),
          NameId(Defined.Key / SpaceCount), Defined.Value};
}

void Scopes::leave(Mark Since) {
  Table.leave(Since.Definitions);
  closeOpens(Since);
}

void Scopes::leaveInto(ModuleId Module, Mark Since) {
  append_range(Modules[Module.index()].Members,
               map_range(Table.since(Since.Definitions), memberOf));
  leave(Since);
}

void Scopes::isolated(function_ref<void()> Body) {
  Mark OuterFloor = std::exchange(Floor, mark());
  Body();
  leave(Floor);
  Floor = OuterFloor;
}

ModuleId Scopes::addModule(std::string Path,
                           std::function<void(ModuleId)> Fill) {
  Modules.push_back({std::move(Path), std::move(Fill)});
  return ModuleId(Modules.size() - 1);
}

ArrayRef<Scopes::Member> Scopes::members(ModuleId Module) {
  ModuleRecord &Record = Modules[Module.index()];
  if (LLVM_UNLIKELY(Record.Fill))
    std::exchange(Record.Fill, nullptr)(Module);
  return Record.Members;
}

bool Scopes::visitMembers(ModuleId Module, uint32_t Key, Visitor Each) {
  ArrayRef<Member> All = members(Module);
  ModuleRecord &Record = Modules[Module.index()];
  for (const Member &New : All.drop_front(Record.Shadowed.size()))
    Record.Shadowed.push_back(std::exchange(Record.Last[key(New.In, New.Name)],
                                            Record.Shadowed.size() + 1));
  for (uint32_t At = Record.Last.lookup(Key); At; At = Record.Shadowed[At - 1])
    if (Each(All[At - 1].Is))
      return true;
  return false;
}

void Scopes::visit(ModuleId Within, Space In, NameId Name, Visitor Each) {
  uint32_t Key = key(In, Name);
  if (Within) {
    visitMembers(Within, Key, Each);
    return;
  }
  uint32_t Position = Table.position(Key);
  for (size_t Open = Opens.size();; ++Searched) {
    bool HasDefinition = Position > Floor.Definitions;
    if (Open > Floor.Opens &&
        (!HasDefinition || Opens[Open - 1].Depth >= Position)) {
      if (visitMembers(Opens[--Open].Module, Key, Each))
        return;
    } else if (!HasDefinition || Each(Table.at(Position).Value)) {
      return;
    } else {
      Position = Table.at(Position).Shadowed;
    }
  }
}

SymbolId Scopes::lookup(ModuleId Within, Space In, NameId Name) {
  SymbolId Innermost;
  visit(Within, In, Name, [&](SymbolId Is) {
    Innermost = Is;
    return true;
  });
  return Innermost;
}

void Scopes::visitNames(ModuleId Within, Space In,
                        function_ref<void(NameId)> Each) {
  auto Consider = [&](const Member &Candidate) {
    if (Candidate.In == In && Candidate.Is != Omitted)
      Each(Candidate.Name);
  };
  if (Within) {
    for_each(members(Within), Consider);
    return;
  }
  for_each(map_range(Table.since(Floor.Definitions), memberOf), Consider);
  for (size_t Open = Floor.Opens; Open < Opens.size(); ++Open)
    for_each(members(Opens[Open].Module), Consider);
}

} // namespace prenex::ml
