//===- TypePrinter.cpp - Nodes as text ------------------------------------===//

#include "Solver/Results/TypePrinter.h"

#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

#include <forward_list>

using namespace llvm;

namespace prenex::solver {
namespace {

/// A type with more nodes than this, as a tree, is printed with its sharing.
constexpr uint32_t LargestExpandedTree = 300;
/// An abridged type shows this many arguments, if its graph has more than
/// LargestExpandedTree.
constexpr uint32_t AbridgedArguments = 40;
/// Aliases are chosen for the expanded type, and do not bound what the
/// arguments of an abbreviation add. This does.
constexpr uint32_t NamedArguments = 2000;

} // namespace

StringRef Alphabet::operator[](uint32_t Index) {
  for (; Letters.size() <= Index; ++Tried) {
    std::string Next = letterName(Tried, First);
    NameId Name = Prefix.empty() ? Doc.tables().Names.lookup(Next) : NameId();
    if (!Name || !Doc.tables().findConstructor(Name, 0))
      Letters.push_back(std::move(Next));
  }
  return Letters[Index];
}

StringRef ResultNames::of(NodeId Root) {
  Latest = Letters.prefix();
  if (!Graph[Root].isVariable() || Graph[Root].isGeneric())
    return Latest +=
           Letters[Local.try_emplace(Root, Local.size()).first->second];
  auto [Entry, IsNew] = Weak.Numbers.try_emplace(Root);
  if (IsNew)
    Entry->second = Earlier && Earlier->Numbers.count(Root)
                        ? Earlier->Numbers.lookup(Root)
                        : Weak.Count++;
  return (Latest += '_') +=
         letterName(Entry->second, Graph.document().firstVariable().back());
}

void ResultNames::followMerges(ArrayRef<NodeId> Unified) {
  for (NodeId Member : Earlier ? Unified : ArrayRef<NodeId>())
    if (auto Named = Earlier->Numbers.find(Member);
        Named != Earlier->Numbers.end()) {
      uint32_t &Number =
          Weak.Numbers.try_emplace(Graph.find(Member), Named->second)
              .first->second;
      Number = std::min(Number, Named->second);
    }
}

MessageNames::MessageNames(Machine &M)
    : Graph(M.context().Graph), Letters(Graph.document()) {
  // Only the rigid variables of open scopes can show in a type.
  const Document &Doc = Graph.document();
  for (const Machine::Frame &Open : M.frames())
    for (VarId Rigid : Doc.rigidOf(Open.Item))
      if (auto Spelt = Doc.spelling(Rigid);
          const auto *Name = std::get_if<StringRef>(&Spelt))
        Reserved.insert(Name->ltrim('\'').ltrim(Letters.prefix()));
}

StringRef MessageNames::of(NodeId Root) {
  auto [Entry, IsNew] = Names.try_emplace(Root, Given.size());
  if (!IsNew)
    return Given[Entry->second].Text;
  auto Give = [&](std::string Text) -> StringRef {
    Given.push_back({Root, std::move(Text), Graph[Root].isRigid()});
    return Given.back().Text;
  };
  if (Graph[Root].isRigid() && Graph[Root].variable())
    if (auto Spelt = Graph.document().spelling(Graph[Root].variable());
        const auto *Name = std::get_if<StringRef>(&Spelt))
      return Give(Name->str());
  while (Reserved.contains(Letters[NextLetter]))
    ++NextLetter;
  return Give((Letters.prefix() + Letters[NextLetter++]).str());
}

std::vector<std::string> MessageNames::flexibleNames() const {
  std::vector<std::string> Flexible;
  for (const Name &Each : Given)
    if (Graph[Graph.find(Each.Member)].isFlexible())
      Flexible.push_back(Each.Text);
  return Flexible;
}

void MessageNames::followMerges() {
  Names.clear();
  for (uint32_t I = 0; I < Given.size(); ++I) {
    // A class that has become rigid goes by the rigid variable's name.
    NodeId Root = Graph.find(Given[I].Member);
    if (!Graph[Root].isRigid() || Given[I].IsRigid)
      Names.try_emplace(Root, I);
  }
}

template <typename Predicate>
bool TypePrinter::isSmallTreeOf(ArrayRef<NodeId> Roots, Predicate IsAllowed) {
  Worklist.assign(Roots.begin(), Roots.end());
  for (uint32_t Size = 0; !Worklist.empty(); ++Size) {
    const Descriptor &Class = Graph[Graph.find(Worklist.pop_back_val())];
    ArrayRef<NodeId> Arguments = Graph.arguments(Class);
    if (Size + 1 + Worklist.size() + Arguments.size() > LargestExpandedTree ||
        !IsAllowed(Class))
      return false;
    for (NodeId Argument : Arguments)
      Worklist.push_back(Argument);
  }
  return true;
}

bool TypePrinter::isSmallGraph(ArrayRef<NodeId> Roots) {
  SmallDenseSet<NodeId, 64> Seen;
  size_t Edges = 0;
  for (Worklist.assign(Roots.begin(), Roots.end()); !Worklist.empty();) {
    NodeId Root = Graph.find(Worklist.pop_back_val());
    if (!Seen.insert(Root).second)
      continue;
    if ((Edges += Graph.arity(Graph[Root])) > LargestExpandedTree)
      return false;
    append_range(Worklist, Graph.arguments(Graph[Root]));
  }
  return true;
}

void TypePrinter::chooseAliases(ArrayRef<NodeId> Roots) {
  Aliases.clear();
  Allowance.reset();
  if (isSmallTreeOf(Roots, [](const Descriptor &) { return true; }))
    return;
  if (Abridges && !isSmallGraph(Roots)) {
    Allowance = AbridgedArguments;
    return;
  }

  // The size of each class as a tree, or 0 while the walk is below it. The
  // sizes stop growing once they are known to be too large.
  DenseMap<NodeId, uint32_t> Sizes;
  SmallVector<NodeId> Shared;
  struct Visit {
    NodeId Node;
    ArrayRef<NodeId> Rest;
    uint32_t Size;
  };
  SmallVector<Visit> Path{{{}, Roots, 0}};
  auto Grow = [&](uint32_t Size) {
    Path.back().Size =
        std::min(Path.back().Size + Size, LargestExpandedTree + 1);
  };
  while (Path.size() > 1 || !Path.back().Rest.empty()) {
    if (Path.back().Rest.empty()) {
      Visit Done = Path.pop_back_val();
      Grow(Sizes[Done.Node] = Done.Size);
      continue;
    }
    NodeId Root = Graph.find(Path.back().Rest.front());
    Path.back().Rest = Path.back().Rest.drop_front();
    ArrayRef<NodeId> Arguments = Graph.arguments(Graph[Root]);
    auto [Entry, IsNew] = Sizes.try_emplace(Root, 0);
    if (IsNew) {
      Path.push_back({Root, Arguments, 1});
      continue;
    }
    if (Entry->second == 0)
      Aliases[Root] = false;
    else if (!Arguments.empty())
      Shared.push_back(Root);
    Grow(std::max(Entry->second, 1U));
  }
  if (Path.back().Size > LargestExpandedTree)
    for (NodeId Root : Shared)
      Aliases[Root] = false;
}

std::vector<NodeId> TypePrinter::aliasedClasses(ArrayRef<NodeId> Roots) {
  chooseAliases(Roots);
  std::vector<NodeId> Classes;
  for (const auto &Alias : Aliases)
    Classes.emplace_back(Alias.first);
  sort(Classes);
  return Classes;
}

/// The abbreviation that stands for \p At, or else its class.
NodeId TypePrinter::shownFor(Part At, const Guide *Along) {
  // An argument of an abbreviation may lead back to it.
  constexpr uint32_t MostNested = 4;
  NodeId Shown = At.NamesAround < MostNested ? Named.of(At.Root) : NodeId();
  return Shown && !(Along && At.NamesAround == 0 && Along->marksBelow(At.Place))
             ? Shown
             : At.Root;
}

MarkedText TypePrinter::write(NodeId Type, Precedence Place, const Guide *Along,
                              bool UnfoldRoot) {
  // These must stay where they are until their `as` has been written.
  std::forward_list<std::string> AliasNames;
  auto EmphasisOf = [&](Part At) {
    return Along && At.NamesAround == 0 ? Along->at(At.Place) : Emphasis::Plain;
  };

  NodeId Unfolded = UnfoldRoot ? Graph.find(Type) : NodeId();
  auto ShownFor = [&](Part At) {
    return !Abbreviates || At.Root == Unfolded ? At.Root : shownFor(At, Along);
  };
  auto Look = [&](Part At) -> TypeWriter<Part>::View {
    NodeId Root = ShownFor(At);
    const Descriptor &Class = Graph[Root];
    Emphasis Shown = EmphasisOf(At);
    if (Root != At.Root && Graph.arity(Class) > 0 && !Allowance)
      Allowance = NamedArguments;
    bool Marked = Shown == Emphasis::Marked;
    if (Class.isVariable())
      return {{}, Names.of(Root), Marked};
    if (Graph.arity(Class) >
        (Shown == Emphasis::Elided ? 0 : Allowance.value_or(UINT32_MAX)))
      return {{}, "..."};
    if (Allowance)
      *Allowance -= Graph.arity(Class);
    auto Alias = Aliases.find(Root);
    if (std::exchange(UnfoldRoot, false) || Alias == Aliases.end())
      return {Class.Head, {}, Marked};
    if (std::exchange(Alias->second, true))
      return {{}, Names.of(Root), Marked};
    return {Class.Head, AliasNames.emplace_front(Names.of(Root)), Marked};
  };
  auto Argument = [&](Part At, uint32_t Index) {
    NodeId Root = ShownFor(At);
    const Descriptor &Class = Graph[Root];
    uint32_t NamesAround = At.NamesAround + (Root != At.Root);
    return Part{Graph.find(Graph.argument(Class.First + Index)),
                Along && NamesAround == 0
                    ? Along->below(At.Place, Class.Head, Index)
                    : 0,
                NamesAround};
  };
  auto Peek = [&](Part At, bool IsRest) -> TypeWriter<Part>::Glance {
    const Descriptor &Class = Graph[At.Root];
    bool IsElided = EmphasisOf(At) == Emphasis::Elided;
    if (Class.isVariable() ||
        (Graph.arity(Class) > 0 && Aliases.count(At.Root)))
      return {{}, IsElided};
    if (IsRest && Allowance) {
      if (Graph.arity(Class) > *Allowance)
        return {};
      *Allowance -= Graph.arity(Class);
    }
    return {Class.Head, IsElided};
  };

  MarkedText Written;
  Writer.write({Graph.find(Type), 0}, Place, Look, Argument, Peek, Written);
  return Written;
}

std::string TypePrinter::type(NodeId Type, Precedence Place) {
  chooseAliases(Type);
  return write(Type, Place).Text;
}

std::optional<std::string> TypePrinter::finalType(NodeId Type) {
  if (!isSmallTreeOf(Type, [&](const Descriptor &Class) {
        return Class.isVariable()
                   ? Class.isGeneric()
                   : !Graph.document().constructor(Class.Head).isRow();
      }))
    return std::nullopt;
  Aliases.clear();
  Allowance.reset();
  return write(Type, Precedence::Arrow).Text;
}

MarkedText TypePrinter::type(NodeId Type, const Guide &Along) {
  chooseAliases(Type);
  return write(Type, Precedence::Arrow, &Along);
}

std::string TypePrinter::expansion(NodeId Type) {
  chooseAliases(Type);
  return write(Type, Precedence::Arrow, nullptr, /*UnfoldRoot=*/true).Text;
}

std::string TypePrinter::equation(NodeId Cyclic) {
  chooseAliases(Cyclic);
  Aliases[Cyclic] = true;
  std::string Name = Names.of(Cyclic).str();
  return Name + " = " +
         write(Cyclic, Precedence::Arrow, nullptr, /*UnfoldRoot=*/true).Text;
}

void TypePrinter::addTypesOf(ArrayRef<PredicateId> Ids,
                             SmallVectorImpl<NodeId> &Types) const {
  for (PredicateId Id : Ids)
    append_range(Types, Predicates->arguments((*Predicates)[Id]));
}

SmallVector<NodeId> TypePrinter::variablesOf(NodeId Type) {
  SmallVector<NodeId> Variables;
  DenseSet<NodeId> Seen;
  DenseSet<PredicateId> Compounds;
  // Each round is in printing order: the type, then what its predicates add.
  for (SmallVector<NodeId> Round{Type}; !Round.empty();) {
    Worklist.assign(Round.rbegin(), Round.rend());
    Round.clear();
    while (!Worklist.empty() &&
           !(Abridges && Seen.size() > LargestExpandedTree)) {
      NodeId Root = Graph.find(Worklist.pop_back_val());
      if (!Seen.insert(Root).second)
        continue;
      append_range(Worklist, reverse(Graph.arguments(Graph[Root])));
      if (!Graph[Root].isVariable())
        continue;
      Variables.push_back(Root);
      if (Predicates && Graph[Root].isGeneric())
        addTypesOf(Predicates->mentioning(Root, Compounds), Round);
    }
  }
  return Variables;
}

std::string TypePrinter::scheme(NodeId Type) {
  if (!Predicates)
    return type(Type);
  std::vector<SmallVector<PredicateId>> Groups;
  SmallVector<NodeId> Types;
  DenseSet<PredicateId> Seen;
  SmallVector<PredicateId> Compounds;
  for (NodeId Variable : variablesOf(Type)) {
    if (!Graph[Variable].isGeneric())
      continue;
    SmallVector<PredicateId> Own = Predicates->openOn(Variable);
    SmallVector<PredicateId> All = Predicates->mentioning(Variable, Seen);
    append_range(Compounds, drop_begin(All, Own.size()));
    if (!Own.empty())
      addTypesOf(Groups.emplace_back(std::move(Own)), Types);
  }
  for (PredicateId Id : Compounds)
    addTypesOf(Groups.emplace_back(1, Id), Types);
  Types.push_back(Type);
  chooseAliases(Types);

  std::string Text;
  for (const SmallVector<PredicateId> &Group : Groups) {
    Text += Text.empty() ? "(" : ", ";
    Text += writePredicates(Group);
  }
  Text += Groups.empty() ? "" : ") => ";
  return Text + write(Type, Precedence::Arrow).Text;
}

std::string TypePrinter::predicates(ArrayRef<PredicateId> OnOneSubject) {
  SmallVector<NodeId> Types;
  addTypesOf(OnOneSubject, Types);
  chooseAliases(Types);
  return writePredicates(OnOneSubject);
}

std::string TypePrinter::writePredicates(ArrayRef<PredicateId> OnOneSubject) {
  const Document &Doc = Graph.document();
  const PredicateStore &Store = *Predicates;
  auto Key = [&](PredicateId Id) {
    const Relation &Of = Doc.relation(Store[Id].Of);
    return std::pair(Doc.text(Of.Domain), Doc.text(Of.Label));
  };
  SmallVector<PredicateId> Sorted(OnOneSubject.begin(), OnOneSubject.end());
  stable_sort(Sorted,
              [&](PredicateId A, PredicateId B) { return Key(A) < Key(B); });

  std::string Subject =
      write(Store.arguments(Store[Sorted[0]])[0], Precedence::Product).Text;
  std::vector<std::string> Parts;
  std::vector<Domain::Printed> Run;
  for (size_t I = 0; I < Sorted.size(); ++I) {
    Run.push_back({Key(Sorted[I]).second, {}});
    for (NodeId Result : Store.arguments(Store[Sorted[I]]).drop_front())
      Run.back().Results.push_back(write(Result, Precedence::Arrow).Text);
    if (I + 1 == Sorted.size() ||
        Key(Sorted[I + 1]).first != Key(Sorted[I]).first)
      Parts.push_back(Store.domainOf(Store[Sorted[I]].Of)
                          .print(Subject, std::exchange(Run, {})));
  }
  return join(Parts, ", ");
}

std::vector<PredicateId> waitingPredicates(Machine &M, ArrayRef<NodeId> Shown) {
  const PredicateStore *Store = M.predicates();
  if (!Store)
    return {};
  TypeGraph &Graph = M.context().Graph;
  std::vector<PredicateId> Waiting;
  DenseSet<PredicateId> Compounds;
  for (ArrayRef<NodeId> Variables : {Shown, M.unifiedEarlier()})
    for (NodeId Variable : Variables)
      append_range(Waiting, Store->mentioning(Graph.find(Variable), Compounds));
  for (PredicateId Id :
       IdRange(M.firstOwnPredicate(), PredicateId(Store->size())))
    Waiting.push_back(Id);
  sort(Waiting);
  Waiting.erase(std::unique(Waiting.begin(), Waiting.end()), Waiting.end());
  DenseSet<NodeId> IsShown(Shown.begin(), Shown.end());
  erase_if(Waiting, [&](PredicateId Id) {
    NodeId Subject = Graph.find(Store->arguments((*Store)[Id]).front());
    return (*Store)[Id].State != PredicateState::Waiting ||
           (Graph[Subject].Level != OutermostRank &&
            !IsShown.contains(Subject));
  });
  return Waiting;
}

} // namespace prenex::solver
