//===- Locator.cpp - A second look at a malformed document ----------------===//

#include "IR/Read/Locator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {

Locator::Locator(StringRef Text, StringRef Path) : Text(Text) {
  while (!Path.empty()) {
    if (Path.consume_front("/") || Steps.empty())
      Steps.emplace_back();
    else if (Path.consume_front("~1"))
      Steps.back() += '/';
    else if (Path.consume_front("~0"))
      Steps.back() += '~';
    else
      Steps.back() += std::exchange(Path, Path.drop_front()).front();
  }
}

/// The decoder has accepted the token already, so this only finds its ends.
Span Locator::nextToken() {
  size_t Begin = Text.find_first_not_of(" \t\r\n,:", Position);
  if (Begin == StringRef::npos)
    return {};
  size_t End = Begin + 1;
  if (Text[Begin] == '"') {
    while (Text[End] != '"')
      End += Text[End] == '\\' ? 2 : 1;
    ++End;
  } else if (!StringRef("[]{}").contains(Text[Begin])) {
    End = std::min(Text.find_first_of(" \t\r\n,:[]{}\"", Begin), Text.size());
  }
  Position = End;
  return {static_cast<uint32_t>(Begin), Position};
}

bool Locator::number(uint64_t Value) {
  if (Depth == 1 && LastKey == "version")
    Version = std::max(Version, Value);
  return value();
}

bool Locator::key(StringRef Key) {
  LastKey = Key.str();
  LastKeyAt = nextToken();
  return true;
}

bool Locator::value(std::optional<Container> Opens) {
  Span At = nextToken();
  bool IsOnPath = Depth == OnPath.size() && Depth <= Steps.size();
  if (IsOnPath && Depth > 0) {
    Container &Parent = OnPath.back();
    IsOnPath =
        Steps[Depth - 1] == (Parent.IsArray ? utostr(Parent.Count++) : LastKey);
    if (!Parent.IsArray)
      At = Opens ? LastKeyAt : LastKeyAt.through(At);
  }
  // A later match wins, which for a repeated key is the repetition.
  if (IsOnPath && Depth == Steps.size())
    Found = At;
  if (Opens && IsOnPath)
    OnPath.push_back(*Opens);
  Depth += Opens.has_value();
  return true;
}

bool Locator::end() {
  nextToken();
  if (Depth-- == OnPath.size())
    OnPath.pop_back();
  return true;
}

} // namespace prenex
