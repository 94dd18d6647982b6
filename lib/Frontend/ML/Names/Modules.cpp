//===- Modules.cpp - Modules, module types and their members --------------===//

#include "Frontend/ML/Names/Modules.h"

using namespace llvm;

namespace prenex::ml {

ModuleId ModuleTable::add(Module::Form Is, const Site &Place, std::string Path,
                          Span At) {
  Module &Added = Modules.add();
  Added.Is = Is;
  Added.Place = Place;
  Added.At = At;
  Added.Path = std::move(Path);
  Added.Names = &Layouts.add();
  return ModuleId(Modules.size() - 1);
}

void ModuleTable::reserveMembers(ModuleId Id, size_t Count) {
  (*this)[Id].Names->Keys.reserve(Count);
  (*this)[Id].Symbols.reserve(Count);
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
  Module::Layout *Own = &Layouts.add();
  const Module::Layout *Old = (*this)[Id].Names;
  Own->Whole = Old->Whole ? Old->Whole : Old;
  Own->Keys.reserve(Old->Keys.size());
  for (Key Each : keys(Id))
    Own->Keys.push_back(Each == Name ? Key{Name.In, {}} : Each);
  (*this)[Id].Names = Own;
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
  // With llvm::DenseMap, indexing interfaces was a twentieth of a project's
  // time.
  auto SlotOf = [&](Key Sought) -> uint32_t & {
    for (uint32_t At = Sought.index() * 0x9E3779B1 >> 8;; ++At)
      if (uint32_t &Slot = Names.Last[At & (Names.Last.size() - 1)];
          Slot == 0 || Names.Keys[Slot - 1] == Sought)
        return Slot;
  };
  if (2 * Names.Keys.size() >= Names.Last.size()) {
    Names.Last.assign(NextPowerOf2(2 * Names.Keys.size()), 0);
    Names.Shadowed.clear();
  }
  uint32_t Indexed = Names.Shadowed.size();
  for (Names.Shadowed.resize(Names.Keys.size()); Indexed < Names.Keys.size();
       ++Indexed)
    if (Key New = Names.Keys[Indexed]; New.Name)
      Names.Shadowed[Indexed] = std::exchange(SlotOf(New), Indexed + 1);
  return SlotOf(Name);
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

Span ModuleTable::alias(ModuleId Id, NameId Name) {
  const Module::Layout &Names = *(*this)[Id].Names;
  return (Names.Whole ? *Names.Whole : Names).Aliases.lookup(Name);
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
