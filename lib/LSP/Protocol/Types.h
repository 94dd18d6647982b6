//===- Types.h - What the server tells its client ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_PROTOCOL_TYPES_H
#define PRENEX_LIB_LSP_PROTOCOL_TYPES_H

#include "prenex/Support/Source.h"

#include <vector>

namespace prenex::lsp {

/// Both count from 0, and Character in the units that were agreed.
struct Position {
  uint32_t Line = 0, Character = 0;

  auto operator<=>(const Position &) const = default;
};

struct Range {
  Position Start, End;

  auto operator<=>(const Range &) const = default;
};

struct Location {
  std::string Path;
  Range At;

  auto operator<=>(const Location &) const = default;
};

/// What the protocol calls a diagnostic.
struct Report {
  struct Remark {
    std::string Message;
    std::optional<Location> At;
  };

  Range At;
  std::string Message;
  std::vector<Remark> Remarks = {};
  /// The kind of a type error.
  std::string Code = {};
  bool IsError = true;
};

struct Hover {
  std::string Text;
  /// The type of this use of a name, unless Text says the same.
  std::string Instance = {};
  std::optional<Range> At = {};
};

/// With the protocol's numbers.
enum class SymbolKind : uint8_t {
  Module = 2,
  Field = 8,
  Enum = 10,
  Interface = 11,
  Function = 12,
  Variable = 13,
  EnumMember = 22,
};

/// In a list of them, each is followed by those inside it.
struct Symbol {
  std::string Name, Type;
  SymbolKind Is;
  Range Whole, Selection;
  uint32_t Depth;
};

struct Hint {
  Position At;
  std::string Label;
};

/// What a client has said that it can do.
struct Capabilities {
  OffsetUnit Units = OffsetUnit::UTF16;
  bool HasMarkdown = false;
  bool HasRelatedInformation = false;
  bool HasNestedSymbols = false;
  bool RefreshesHints = false;
};

enum class ErrorCode : int32_t {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  ServerNotInitialized = -32002,
  RequestCancelled = -32800,
  ContentModified = -32801,
};

struct Fault {
  ErrorCode Code;
  std::string Message;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_PROTOCOL_TYPES_H
