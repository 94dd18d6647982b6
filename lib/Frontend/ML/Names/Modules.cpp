//===- Modules.cpp - Modules, module types and their members --------------===//

#include "Frontend/ML/Names/Modules.h"

using namespace llvm;

namespace prenex::ml {

ModuleId ModuleTable::add(Module::Form Is, const Site &Place, std::string Path,
                          Span At) {
  Module &Added = *Modules.emplace_back(std::make_unique<Module>());
  Added.Is = Is;
  Added.Place = Place;
  Added.At = At;
  Added.Path = std::move(Path);
  Added.Names = std::make_shared<Module::Layout>();
  return ModuleId(Modules.size() - 1);
}

void ModuleTable::addMember(ModuleId Id, Key Name, SymbolId Is) {
  (*this)[Id].Names->Keys.push_back(Name);
  (*this)[Id].Symbols.push_back(Is);
}

void ModuleTable::shareNames(ModuleId Id, ModuleId Original,
                             std::function<SymbolId(uint32_t)> Supply) {
  Module &Sharing = (*this)[Id];
  Sharing.Names = (*this)[Original].Names;
  Sharing.Symbols.resize(keys(Id).size());
  Sharing.Supply = std::move(Supply);
}

void ModuleTable::removeMember(ModuleId Id, Key Name) {
  auto Own = std::make_shared<Module::Layout>();
  Own->Aliases = (*this)[Id].Names->Aliases;
  for (Key Each : keys(Id))
    Own->Keys.push_back(Each == Name ? Key{Name.In, {}} : Each);
  (*this)[Id].Names = std::move(Own);
}

SymbolId ModuleTable::symbol(ModuleId Id, uint32_t Member) {
  Module &Record = (*this)[Id];
  if (LLVM_UNLIKELY(!Record.Symbols[Member] && Record.Supply)) {
    SymbolId Supplied = Record.Supply(Member);
    Record.Symbols[Member] = Supplied;
  }
  return Record.Symbols[Member];
}

uint32_t ModuleTable::lastPosition(ModuleId Id, Key Name) {
  Module::Layout &Names = *(*this)[Id].Names;
  if (Names.Shadowed.empty())
    Names.Last.reserve(Names.Keys.size());
  while (Names.Shadowed.size() < Names.Keys.size()) {
    uint32_t Position = Names.Shadowed.size() + 1;
    Key New = Names.Keys[Position - 1];
    Names.Shadowed.push_back(
        New.Name ? std::exchange(Names.Last[New.index()], Position) : 0);
  }
  return Names.Last.lookup(Name.index());
}

bool ModuleTable::visit(ModuleId Id, Key Name, Visitor Each, uint32_t First,
                        uint32_t End) {
  for (uint32_t At = lastPosition(Id, Name); At > First;
       At = (*this)[Id].Names->Shadowed[At - 1])
    if (SymbolId Is = At <= End ? symbol(Id, At - 1) : SymbolId();
        Is && Each(Is))
      return true;
  return false;
}

SymbolId ModuleTable::lookup(ModuleId Id, Key Name) {
  SymbolId Last;
  visit(Id, Name, [&](SymbolId Is) { return static_cast<bool>(Last = Is); });
  return Last;
}

void ModuleTable::visitAll(ModuleId Id,
                           function_ref<void(Key, SymbolId)> Each) {
  for (uint32_t Member = 0; Member < keys(Id).size(); ++Member) {
    Key Name = keys(Id)[Member];
    // A shadowed constructor or field can still be chosen by its type.
    bool IsVisible = Name.Name && (Name.In == Space::Constructor ||
                                   Name.In == Space::Field ||
                                   lastPosition(Id, Name) == Member + 1);
    if (SymbolId Is = IsVisible ? symbol(Id, Member) : SymbolId())
      Each(Name, Is);
  }
}

ModuleId ModuleTable::owner(ModuleId Id) {
  while ((*this)[Id].Place.As == Site::Included)
    Id = (*this)[Id].Place.Parent;
  return Id;
}

void ModuleTable::noteEmitted(ModuleId Home, DeclId Type) {
  for (SmallVector<ModuleId> Rest{Home}; !Rest.empty();) {
    ModuleId Id = Rest.pop_back_val();
    if (!Id)
      continue;
    Module &Around = (*this)[Id];
    if (!Around.Emitted.empty() && Around.Emitted.back() == Type)
      continue;
    Around.Emitted.push_back(Type);
    Rest.append({Around.Place.Parent, Around.Applied, Around.Argument});
  }
}

} // namespace prenex::ml
