//===- Paths.cpp - How the parts of a document are named ------------------===//

#include "IR/Document/Paths.h"

#include "llvm/ADT/StringExtras.h"

#include <array>

using namespace llvm;

namespace prenex {

StringRef tagOf(ItemKind Kind) {
  static constexpr std::array<StringLiteral, 11> Tags = {
      "",     "eq",    "exists", "forall", "def",     "let",
      "inst", "false", "holds",  "assume", "instance"};
  return Tags[static_cast<size_t>(Kind)];
}

StringRef nameOf(Generalize Mode) {
  static constexpr std::array<StringLiteral, 3> Names = {"all", "none",
                                                         "covariant"};
  return Names[static_cast<size_t>(Mode)];
}

std::vector<PathStep> stepsTo(const detail::Tables &T, ItemId Target) {
  std::vector<PathStep> Steps;
  for (PathStep Step{ItemId(0), 0};;) {
    ItemId Last(Step.Item.index() + T.Items[Step.Item.index()].size());
    if (Last < Target) {
      Step = {Last.next(), Step.Position + 1};
      continue;
    }
    Steps.push_back(Step);
    if (Step.Item == Target)
      return Steps;
    Step = {Step.Item.next(), 0};
  }
}

std::string pathOf(const detail::Tables &T, ItemId Target) {
  std::string Path = "/constraint";
  for (PathStep Step : stepsTo(T, Target)) {
    Path += "/" + utostr(Step.Position);
    if (Step.Item != Target &&
        T.Items[Step.Item.index()].Kind != ItemKind::Block)
      Path += "/where";
  }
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
