//===- Paths.cpp - How the parts of a document are named ------------------===//

#include "IR/Document/Paths.h"

#include "llvm/ADT/StringExtras.h"

#include <array>

using namespace llvm;

namespace prenex {

StringRef nameOf(Generalize Mode) {
  static constexpr std::array<StringLiteral, 3> Names = {"all", "none",
                                                         "covariant"};
  return Names[static_cast<size_t>(Mode)];
}

/// Extends T.Ancestries to \p Target.
static void findAncestries(const detail::Tables &T, ItemId Target) {
  std::vector<detail::Ancestry> &Known = T.Ancestries;
  while (Known.size() <= Target.index()) {
    // The next item is inside the last, or follows that or one around it.
    detail::Ancestry Next{Known.empty() ? ItemId() : ItemId(Known.size() - 1),
                          0};
    while (Next.Parent &&
           Next.Parent.index() + T.Items[Next.Parent.index()].size() <
               Known.size()) {
      Next = Known[Next.Parent.index()];
      ++Next.Position;
    }
    Known.push_back(Next);
  }
}

std::vector<PathStep> stepsTo(const detail::Tables &T, ItemId Target) {
  std::lock_guard Guard(T.AncestriesLock);
  findAncestries(T, Target);
  std::vector<PathStep> Steps;
  for (ItemId Item = Target; Item; Item = T.Ancestries[Item.index()].Parent)
    Steps.push_back({Item, T.Ancestries[Item.index()].Position});
  std::reverse(Steps.begin(), Steps.end());
  return Steps;
}

IdRange<ItemId> itemsOf(const detail::Tables &T, uint32_t Earlier) {
  ArrayRef<detail::EarlierDocument> All = T.Earlier->Documents;
  return {Earlier == 0 ? ItemId(0) : All[Earlier - 1].End, All[Earlier].End};
}

ItemNumber numberOf(const detail::Tables &T, ItemId Item) {
  if (Item.index() >= T.Own.Items)
    return {std::nullopt, Item.index() - T.Own.Items};
  ArrayRef<detail::EarlierDocument> All = T.Earlier->Documents;
  uint32_t Earlier =
      partition_point(All, [&](const auto &Each) { return Each.End <= Item; }) -
      All.begin();
  return {Earlier, Item.index() - itemsOf(T, Earlier).front().index()};
}

std::string nameOfEarlier(const detail::Tables &T, uint32_t Earlier) {
  auto Import = T.Earlier->Imports.find(Earlier);
  return Import == T.Earlier->Imports.end() ? "document " + utostr(Earlier)
                                            : Import->second;
}

std::string pathOf(const detail::Tables &T, ItemId Target) {
  auto [Earlier, Index] = numberOf(T, Target);
  std::string Path =
      (Earlier ? nameOfEarlier(T, *Earlier) + "#" : "") + "/constraint";
  std::vector<PathStep> Steps = stepsTo(T, Target);
  Steps.front().Position -=
      stepsTo(T, ItemId(Target.index() - Index)).front().Position;
  Steps.front().Position += T.DroppedOutermostItems;
  for (PathStep Step : Steps) {
    const detail::ItemRecord &Item = T.Items[Step.Item.index()];
    bool IsBranch = Item.Kind == ItemKind::Branch;
    if (IsBranch)
      Path += "/" + nameOf(Item.Taken).str();
    if (IsBranch && Item.Taken != BranchKind::Of)
      continue;
    Path += "/" + utostr(Step.Position);
    if (Step.Item != Target)
      Path += IsBranch                         ? "/then"
              : hasTrait(Item.Kind, HasScheme) ? "/where"
                                               : "";
  }
  return Path;
}

std::string pathStep(StringRef Key) {
  std::string Step = "/";
  for (char C : Key)
    Step += C == '~' ? "~0" : C == '/' ? "~1" : std::string(1, C);
  return Step;
}

static std::string stepInto(const detail::Tables &T, const detail::Term &Outer,
                            uint32_t Argument) {
  const Constructor &Head = T.Constructors[Outer.Head.index()];
  if (Head.Kind != ConstructorKind::Field)
    return Head.isRow() ? "/every" : "/" + utostr(Argument + 1);
  if (Argument == 0)
    return "/row" + pathStep(T.Names[Head.Name.index()]);
  TypeId Rest = T.TypeLists[Outer.Arguments.First + 1];
  bool GoesOn = Rest && !Rest.isVariable() &&
                !T.NestedRows.contains(Rest.termIndex()) &&
                T.Constructors[T.Terms[Rest.termIndex()].Head.index()].Kind ==
                    ConstructorKind::Field;
  return GoesOn ? "" : "/rest";
}

std::string pathWithin(const detail::Tables &T, const TypeId &Root,
                       const TypeId &Part) {
  // The types around Next, and how many arguments of each have been reached.
  SmallVector<std::pair<const detail::Term *, uint32_t>> Around;
  for (const TypeId *Next = &Root; Next != &Part;) {
    if (!Next->isVariable())
      Around.emplace_back(&T.Terms[Next->termIndex()], 0);
    while (Around.back().second == Around.back().first->Arguments.Size)
      Around.pop_back();
    auto &[Outer, Reached] = Around.back();
    Next = &T.TypeLists[Outer->Arguments.First + Reached++];
  }
  std::string Path;
  for (auto [Outer, Reached] : Around)
    Path += stepInto(T, *Outer, Reached - 1);
  return Path;
}

std::variant<uint64_t, StringRef> spell(const detail::Tables &T,
                                        detail::Spelling Written) {
  if (!Written.isName())
    return uint64_t{Written.value()};
  StringRef Text = T.Names[Written.value()];
  uint64_t Number = 0;
  if (!Text.empty() && Text.front() == detail::Spelling::LargeNumberMark &&
      !Text.drop_front().getAsInteger(10, Number))
    return Number;
  return Text;
}

std::string describe(const Flaw &What) {
  constexpr size_t Kept = 100;
  std::string Path = What.Path;
  if (Path.size() > 3 * Kept)
    Path.replace(Kept, Path.size() - 2 * Kept, "...");
  return "malformed document" + (Path.empty() ? "" : " at " + Path) + ": " +
         What.Cause;
}

} // namespace prenex
