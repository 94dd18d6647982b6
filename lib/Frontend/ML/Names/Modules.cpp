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

void ModuleTable::reserve(ModuleId Id, size_t Members) {
  (*this)[Id].Names->Keys.reserve(Members);
  (*this)[Id].Symbols.reserve(Members);
}

void ModuleTable::addMember(ModuleId Id, Key Name, SymbolId Is) {
  (*this)[Id].Names->Keys.add(Name);
  (*this)[Id].Symbols.push_back(Is);
}

void ModuleTable::shareNames(ModuleId Id, ModuleId Original,
                             std::function<SymbolId(uint32_t)> Supply) {
  Module &Sharing = (*this)[Id];
  Sharing.Names = (*this)[Original].Names;
  Sharing.Symbols.resize(memberCount(Original));
  Sharing.Supply = std::move(Supply);
}

void ModuleTable::removeMember(ModuleId Id, Key Name) {
  Module::Layout *Own = &Layouts.add();
  const Module::Layout *Old = (*this)[Id].Names;
  Own->Whole = Old->Whole ? Old->Whole : Old;

  Own->Keys.reserve(memberCount(Id));
  for (Key Each : keys(Id))
    Own->Keys.add(Each == Name ? Key{Name.In, {}} : Each);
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

ArrayRef<Key> ModuleTable::keys(ModuleId Id) {
  Module::Layout &Names = *(*this)[Id].Names;
  if (Names.Unlisted)
    Names.Keys.reserve(memberCount(Id));
  while (Names.Unlisted && Names.Keys.all().size() < memberCount(Id))
    Names.Keys.add(Names.Unlisted->keyOf(Names.Keys.all().size()));
  return Names.Keys.all();
}

Key ModuleTable::key(ModuleId Id, uint32_t Member) {
  Module::Layout &Names = *(*this)[Id].Names;
  return Member < Names.Keys.all().size() ? Names.Keys.all()[Member]
                                          : Names.Unlisted->keyOf(Member);
}

uint32_t ModuleTable::lastPosition(ModuleId Id, Key Name, uint32_t First,
                                   uint32_t End) {
  Module::Layout &Names = *(*this)[Id].Names;
  if (Names.Unlisted)
    return Names.Unlisted->lastPosition(Name, First, End);
  Names.Keys.index();
  return Names.Keys.lastUpTo(Name, End);
}

bool ModuleTable::visit(ModuleId Id, Key Name, Visitor Each, uint32_t First,
                        uint32_t End) {
  while ((End = lastPosition(Id, Name, First, End)) > First)
    if (SymbolId Is = symbol(Id, --End); Is && Each(Is))
      return true;
  return false;
}

SymbolId ModuleTable::lookup(ModuleId Id, Key Name) {
  SymbolId Last;
  visit(Id, Name, [&](SymbolId Is) { return static_cast<bool>(Last = Is); });
  return Last;
}

void ModuleTable::visitAll(ModuleId Id, function_ref<void(Key, SymbolId)> Each,
                           function_ref<bool(uint32_t)> SkipsValue) {
  for (uint32_t Member = 0; Member < keys(Id).size(); ++Member) {
    Key Name = keys(Id)[Member];
    // A shadowed constructor or field can still be chosen by its type.
    bool IsVisible = Name.Name && (Name.In == Space::Constructor ||
                                   Name.In == Space::Field ||
                                   lastPosition(Id, Name) == Member + 1);
    if (IsVisible && Name.In == Space::Value && SkipsValue &&
        SkipsValue(Member))
      continue;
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
