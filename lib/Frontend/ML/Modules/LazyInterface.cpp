//===- LazyInterface.cpp - A signature that is read as it is used ---------===//

#include "Frontend/ML/Modules/LazyInterface.h"

#include "Frontend/ML/Modules/ModuleGenerator.h"

using namespace llvm;

namespace prenex::ml {

LazyInterface::LazyInterface(ModuleGenerator &Reader, const Outline &Declared,
                             ModuleId Self, const Scopes::Layer *Layers)
    : Reader(Reader), Env(Reader.Names.Env), Nodes(Reader.Names.Nodes),
      Declared(Declared), Self(Self), IsRead(Declared.Declaring.size()) {
  Env.Modules[Self].Names->Unlisted = this;
  Env.Modules[Self].Supply = [this](uint32_t Member) { return supply(Member); };
  Section Latest{Layers, 0};
  uint32_t Named = 0;
  for (auto [Item, FirstName] : Declared.Bringing) {
    addRun(FirstName - Named, {}, Named, Latest);
    Named = FirstName;
    uint32_t Members = memberCount();
    const Scopes::Layer *Here = scopeAt(Latest, Members);
    ModuleId Brought;
    Env.readApart(Here,
                  [&, Item = Item] { Brought = Reader.brought(Item, Self); });
    if (Brought && isOnlyInScope(Nodes, Item))
      Latest = {Env.Scope.keep({Here, Brought}), Members};
    else if (Brought)
      addRun(Env.Modules.memberCount(Brought), Brought, Named, Latest);
  }
  addRun(Declared.Names.size() - Named, {}, Named, Latest);
}

void LazyInterface::addRun(uint32_t Size, ModuleId Included, uint32_t FirstName,
                           Section Within) {
  Includes |= static_cast<bool>(Included);
  Runs.push_back({memberCount(), Size, Included, FirstName, Within});
  Env.Modules[Self].Symbols.resize(memberCount());
}

const LazyInterface::Run &LazyInterface::runOf(uint32_t Member) const {
  return *std::prev(partition_point(
      Runs, [&](const Run &Each) { return Each.FirstMember <= Member; }));
}

const Scopes::Layer *LazyInterface::scopeAt(Section Within, uint32_t Member) {
  return Member == Within.FirstMember
             ? Within.Outer
             : Env.Scope.keep({Within.Outer, Self, Within.FirstMember, Member});
}

Key LazyInterface::keyOf(uint32_t Member) {
  const Run &In = runOf(Member);
  Member -= In.FirstMember;
  if (In.Included)
    return Env.Stack.run([&] { return Env.Modules.key(In.Included, Member); });
  const Outline::Name &Written = Declared.Names[In.FirstName + Member];
  return {Written.In, Env.B.name(Written.Text)};
}

uint32_t LazyInterface::lastPosition(Key Name, uint32_t First, uint32_t End) {
  if (!Name.Name)
    return 0;
  StringRef Text = Env.B.text(Name.Name);
  // The members are then those of the outline.
  if (!Includes)
    return Declared.lastUpTo(Name.In, Text, std::min(End, memberCount()));
  for (End = std::min(End, memberCount()); End > First;) {
    const Run &In = runOf(End - 1);
    uint32_t Count = End - In.FirstMember, Found = 0;
    if (In.Included && Env.Report.spend(Env.Using))
      Found = Env.Stack.run([&] {
        return Env.Modules.lastPosition(In.Included, Name, 0, Count);
      });
    else if (!In.Included)
      Found = std::max(Declared.lastUpTo(Name.In, Text, In.FirstName + Count),
                       In.FirstName) -
              In.FirstName;
    if (Found)
      return In.FirstMember + Found;
    End = In.FirstMember;
  }
  return 0;
}

SymbolId LazyInterface::supply(uint32_t Member) {
  Run In = runOf(Member);
  if (In.Included)
    return Env.Stack.run([&] {
      return Env.Modules.symbol(In.Included, Member - In.FirstMember);
    });
  uint32_t Name = In.FirstName + Member - In.FirstMember;
  read(*std::prev(partition_point(
           Declared.Declaring,
           [&](Outline::Entry Each) { return Each.FirstName <= Name; })),
       In);
  return Env.Modules[Self].Symbols[Member];
}

void LazyInterface::read(const Outline::Entry &Declaring, Run In) {
  size_t Index = &Declaring - Declared.Declaring.data();
  if (IsRead[Index])
    return;
  IsRead.set(Index);
  uint32_t Member = In.FirstMember + Declaring.FirstName - In.FirstName;
  Env.readApart(scopeAt(In.Within, Member), [&] {
    Scopes::Mark Start = Env.Scope.mark();
    Reader.item(Declaring.Item, Self);
    // An item that is wrong may bind nothing.
    for (SymbolId Is : Env.Scope.boundSince(Start))
      Env.Modules[Self].Symbols[Member++] = Is;
  });
}

void LazyInterface::readAll() {
  // Items follow each other in the tree, and a run of the outline follows each
  // that brings.
  auto OwnRuns =
      make_filter_range(Runs, [](const Run &Each) { return !Each.Included; });
  auto In = OwnRuns.begin();
  ArrayRef<Outline::Entry> Bringing = Declared.Bringing;
  for (const Outline::Entry &Each : Declared.Declaring) {
    for (; !Bringing.empty() && Bringing.front().Item < Each.Item; ++In)
      Bringing = Bringing.drop_front();
    read(Each, *In);
  }
}

} // namespace prenex::ml
