//===- AheadParser.cpp - Parsing on a second thread -----------------------===//

#include "Frontend/ML/Syntax/AheadParser.h"

using namespace llvm;

namespace prenex::ml {

AheadParser::AheadParser(frontend::Reporter &Report, const Vocabulary &Words,
                         Tree &Nodes, Parser::FileKind Reads,
                         const Limits &Limit)
    : Report(Report), Words(Words), Nodes(Nodes) {
  constexpr size_t StackBytes = 1 << 20;
  Worker.emplace(StackBytes, [this, Reads, Limit] { parse(Reads, Limit); });
}

AheadParser::~AheadParser() {
  {
    std::lock_guard Guard(Lock);
    MustStop = true;
  }
  Changed.notify_one();
}

void AheadParser::parse(Parser::FileKind Reads, const Limits &Limit) {
  constexpr uint32_t FewestNodes = 8'000;
  GrowingStack Stack;
  frontend::Reporter Refusing(Report.source(), Limit, Naming, Stack);
  Vocabulary OwnWords(Naming);
  Tree Parsed;
  Parser Items(Refusing, OwnWords, Parsed, Reads);
  uint32_t Names = 0;
  for (SyntaxId Root;;) {
    auto Filled = std::make_unique<Batch>();
    do {
      Root = Items.nextItem();
      Filled->Items.push_back({Root, Parsed.extent(), Naming.nameCount()});
    } while (Root && Parsed.size() < FewestNodes);
    Filled->Nodes.swap(Parsed);
    while (Names < Naming.nameCount())
      Filled->Texts.push_back(Naming.text(NameId(Names++)));
    Filled->Refusal = Refusing.refusal();
    if (!give(std::move(Filled)) || !Root)
      return;
  }
}

bool AheadParser::give(std::unique_ptr<Batch> Full) {
  // They last the user through the turn of another thread on this core.
  constexpr size_t MostReady = 4;
  std::unique_lock Guard(Lock);
  Changed.wait(Guard, [&] { return Ready.size() < MostReady || MustStop; });
  Ready.push_back(std::move(Full));
  Changed.notify_one();
  return !MustStop;
}

void AheadParser::take() {
  std::unique_lock Guard(Lock);
  Changed.wait(Guard, [&] { return !Ready.empty(); });
  Taken = std::move(Ready.front());
  Ready.pop_front();
  NextItem = NextText = 0;
  Guard.unlock();
  Changed.notify_one();
}

SyntaxId AheadParser::nextItem() {
  if (Report.hasRefused())
    return {};
  if (!Taken)
    take();
  const Batch::Item &Item = Taken->Items[NextItem];
  while (Renamed.size() <= Item.Names)
    Renamed.push_back(Words.name(Taken->Texts[NextText++]));
  if (!Item.Root) {
    if (Taken->Refusal)
      Report.refuse(*Taken->Refusal);
    return {};
  }
  Tree::Extent Begin =
      NextItem == 0 ? Tree::Extent() : Taken->Items[NextItem - 1].End;
  // Only a batch's last item can be large, and that is not copied.
  bool IsLast = ++NextItem == Taken->Items.size();
  if (IsLast)
    Nodes.swap(Taken->Nodes);
  Nodes.assign(IsLast ? Nodes : Taken->Nodes, Begin, Item.End, Renamed);
  SyntaxId Root(Item.Root.index() - Begin.Nodes);
  if (IsLast)
    Taken.reset();
  return Root;
}

} // namespace prenex::ml
