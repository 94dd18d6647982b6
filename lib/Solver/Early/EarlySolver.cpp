//===- EarlySolver.cpp - Solving while the builder works ------------------===//

#include "prenex/Solver/EarlySolver.h"

#include "IR/Document/Notations.h"
#include "Solver/Results/ReadOff.h"
#include "Support/Stack.h"

#include "llvm/ADT/BitVector.h"
#include "llvm/ADT/Sequence.h"

#include <atomic>
#include <condition_variable>

using namespace llvm;
using namespace prenex::solver;

namespace prenex {
namespace {

/// Waking the thread takes the builder system calls, so it is done seldom. A
/// shorter document starts none.
constexpr uint32_t FewestNewItems = 8 * Follower::BatchItems;
constexpr size_t SolverStackBytes = 8 << 20;

} // namespace

/// The thread holds the lock while it solves, and gives it up between two items
/// of the outermost block when the builder asks for it.
class EarlySolver::Run {
public:
  Run(const SolveOptions &Options, const Document &SoFar) : M(Doc, Options) {
    show(SoFar);
    Worker.emplace(SolverStackBytes, [this] { work(); });
  }
  ~Run() { stop(); }

  void show(const Document &SoFar);
  void letGo() {
    interrupt([&] { MayRead = false; });
  }
  /// Whether the machine has come to the end of \p Whole.
  bool finish(const Document &Whole);

  /// Of the document, as far as it has been shown.
  uint32_t items() const { return Shown; }
  bool hasMetError() const { return HasMetError; }
  /// After finish().
  Result result();

private:
  void interrupt(function_ref<void()> Change);
  void pin(ConstructorId Head, const detail::Tables &From);
  bool meansTheSame(ConstructorId Head, const Document &Whole) const;
  bool looksTheSame(ConstructorId Head, const Document &Whole) const;
  void stop();
  void work();
  bool solveOutermostItem();
  void printFinalTypes(ItemId Let);

  detail::Tables Borrowed;
  Document Doc{Borrowed};
  Machine M;
  /// A type is printed while it is in the cache, and the builder is at work.
  ResultNames Letters{M.context().Graph};
  TypePrinter Printer{M, Letters};
  PrintedTypes Printed;
  /// The next item of the outermost block.
  ItemId Outermost{0};
  uint32_t Shown = 0;
  /// The constructors, each as it was first shown.
  detail::Table<Constructor> Met;
  /// By name. Most have no facts, and nothing in Borrowed.Facts.
  BitVector IsPinned;
  /// Names of which the same is foretold share one entry there.
  std::map<std::vector<bool>, uint32_t> Foretold;
  std::mutex Lock;
  std::condition_variable Changed;
  std::atomic<bool> IsAskedFor = false, HasMetError = false;
  bool MayRead = false, HasGivenUp = false, MustStop = false;
  std::optional<Thread> Worker;
};

void EarlySolver::Run::interrupt(function_ref<void()> Change) {
  IsAskedFor = true;
  {
    std::lock_guard Guard(Lock);
    Change();
    IsAskedFor = false;
  }
  Changed.notify_one();
}

void EarlySolver::Run::stop() {
  interrupt([&] { MustStop = true; });
  Worker.reset();
}

/// The machine goes by the facts that a name has when it first meets it.
void EarlySolver::Run::pin(ConstructorId Head, const detail::Tables &From) {
  Met.push_back(Doc.constructor(Head));
  NameId Name = Met.back().Name;
  IsPinned.resize(From.Names.size());
  if (!Name || IsPinned[Name.index()])
    return;
  IsPinned.set(Name.index());
  uint32_t Next = Borrowed.Facts.size();
  if (auto Declared = From.FactsByName.find(Name);
      Declared != From.FactsByName.end()) {
    Borrowed.FactsByName[Name] = Next;
    Borrowed.Facts.push_back(From.Facts[Declared->second]);
  } else if (auto Hinted = From.ForetoldCovariance.find(Name);
             Hinted != From.ForetoldCovariance.end()) {
    auto [Shared, IsNew] = Foretold.try_emplace(Hinted->second, Next);
    Borrowed.FactsByName[Name] = Shared->second;
    if (IsNew)
      Borrowed.Facts.emplace_back(Name, ConstructorFacts{Hinted->second});
  }
}

/// Compares all that solving reads of a constructor.
bool EarlySolver::Run::meansTheSame(ConstructorId Head,
                                    const Document &Whole) const {
  const Constructor &Was = Met[Head.index()], &Is = Whole.constructor(Head);
  return Was.Kind == Is.Kind && Was.Label == Is.Label &&
         Doc.isRecursive(Head) == Whole.isRecursive(Head) &&
         all_of(seq(0U, Is.Arity), [&](uint32_t Argument) {
           return Doc.isCovariant(Head, Argument) ==
                  Whole.isCovariant(Head, Argument);
         });
}

bool EarlySolver::Run::looksTheSame(ConstructorId Head,
                                    const Document &Whole) const {
  return (!Doc.hasNotation(Head) && !Whole.hasNotation(Head)) ||
         Doc.notation(Head) == Whole.notation(Head);
}

void EarlySolver::Run::show(const Document &SoFar) {
  // A thread that is busy is not waited for: the next batch will do.
  std::unique_lock Guard(Lock, std::try_to_lock);
  if (!Guard)
    return;
  Shown = SoFar.items().size();
  HasGivenUp |= !SoFar.relations().empty();
  Borrowed.borrow(SoFar.tables());
  while (Met.size() < Doc.constructorCount())
    pin(ConstructorId(Met.size()), SoFar.tables());
  M.extendDocument();
  MayRead = true;
  Guard.unlock();
  Changed.notify_one();
}

bool EarlySolver::Run::solveOutermostItem() {
  // The scope of a `forall` would end with the items that have been shown.
  ItemId Item = M.next();
  if (Doc.kind(Item) == ItemKind::Forall)
    return false;
  if (!M.runOutermostItems(1)) {
    HasMetError = true;
    return false;
  }
  // A plain block has no frame, so this may have been an item inside of one.
  if (Item == Outermost) {
    Outermost = Doc.after(Item);
    if (Doc.kind(Item) == ItemKind::Let && !Doc.hints(Item).IsHidden)
      printFinalTypes(Item);
  }
  return true;
}

void EarlySolver::Run::printFinalTypes(ItemId Let) {
  for (BindingId Bound : Doc.scheme(Let).Bindings) {
    Letters.beginLine();
    if (std::optional<std::string> Text =
            Printer.finalType(M.solved(Bound).Type))
      Printed.emplace_back(Bound, std::move(*Text));
  }
}

void EarlySolver::Run::work() {
  for (std::unique_lock Guard(Lock); !MustStop && !HasGivenUp;)
    if (!IsAskedFor && MayRead && M.next() != Doc.items().limit())
      HasGivenUp = !solveOutermostItem();
    else
      Changed.wait(Guard);
}

bool EarlySolver::Run::finish(const Document &Whole) {
  stop();
  if (HasGivenUp || !Whole.relations().empty())
    return false;
  // The tables may have moved. The facts stay those that were pinned.
  Borrowed.borrow(Whole.tables());
  for (ConstructorId Head :
       IdRange(ConstructorId(0), ConstructorId(Met.size()))) {
    if (!meansTheSame(Head, Whole))
      return false;
    if (!looksTheSame(Head, Whole))
      Printed.clear();
  }
  if (Whole.tables().FirstVariable)
    Printed.clear();
  Doc = Document(Whole.tables());
  M.extendDocument();
  HasMetError = !M.runTo();
  return !HasMetError;
}

Result EarlySolver::Run::result() {
  ResultNames Names(M.context().Graph);
  return cantFail(solveOwnItems(M, Names, std::move(Printed)));
}

EarlySolver::EarlySolver(SolveOptions Options) : Options(std::move(Options)) {}

EarlySolver::~EarlySolver() = default;

void EarlySolver::follow(const Document &SoFar) {
  if (SoFar.items().size() <
          (Started ? Started->items() : 0) + FewestNewItems ||
      Options.Abbreviates)
    return;
  if (Started)
    Started->show(SoFar);
  else
    Started = std::make_unique<Run>(Options, SoFar);
}

void EarlySolver::letGo() {
  if (Started)
    Started->letGo();
}

bool EarlySolver::hasMetError() const {
  return Started ? Started->hasMetError() : EndedAtError;
}

std::optional<Result> EarlySolver::finish(const Document &Whole) {
  std::unique_ptr<Run> Ended = std::move(Started);
  if (!Ended)
    return std::nullopt;
  if (!Ended->finish(Whole)) {
    EndedAtError = Ended->hasMetError();
    return std::nullopt;
  }
  EarlyItems = Ended->items();
  return Ended->result();
}

Expected<Result> EarlySolver::solve(const Document &Whole) {
  if (std::optional<Result> Solved = finish(Whole))
    return std::move(*Solved);
  return prenex::solve(Whole, Options);
}

} // namespace prenex
