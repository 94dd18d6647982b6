//===- Message.cpp - What a client tells the server -----------------------===//

#include "LSP/Protocol/Message.h"

#include "LSP/Protocol/Channel.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

#include <nlohmann/json.hpp>

using namespace llvm;
using nlohmann::json;

namespace prenex::lsp {
namespace {

/// Follows keys that are joined by dots. Null if one is missing.
const json *member(const json *From, StringRef Path) {
  for (StringRef Key : split(Path, '.')) {
    if (!From || !From->is_object())
      return nullptr;
    auto Found = From->find(Key.str());
    From = Found == From->end() ? nullptr : &*Found;
  }
  return From;
}

bool isId(const json *Value) {
  return Value && (Value->is_string() || Value->is_number_integer());
}

std::optional<int32_t> integerOf(const json *Value) {
  if (!Value || !Value->is_number_integer() ||
      (Value->is_number_unsigned() ? Value->get<uint64_t>() > INT32_MAX
                                   : Value->get<int64_t>() < INT32_MIN))
    return std::nullopt;
  return Value->get<int32_t>();
}

/// Reads the members of one object, and notes the first that is wrong.
class Parameters {
public:
  Parameters(const json *Object, std::optional<Fault> &Failure)
      : Object(Object), Failure(Failure) {}

  const json *operator[](StringRef Path) const { return member(Object, Path); }

  bool require(bool Holds, StringRef Path) {
    if (!Holds && !Failure)
      Failure = {ErrorCode::InvalidParams,
                 "the parameter " + quoted(Path) + " is missing or not valid"};
    return Holds;
  }
  std::string text(StringRef Path) {
    const json *Value = (*this)[Path];
    return require(Value && Value->is_string(), Path)
               ? Value->get<std::string>()
               : "";
  }
  int32_t integer(StringRef Path) {
    std::optional<int32_t> Value = integerOf((*this)[Path]);
    return require(Value.has_value(), Path) ? *Value : 0;
  }
  /// Clients write very large numbers for the end of a line or of a text.
  uint32_t count(StringRef Path) {
    const json *Value = (*this)[Path];
    return require(Value && Value->is_number_unsigned(), Path)
               ? std::min<uint64_t>(Value->get<uint64_t>(), UINT32_MAX)
               : 0;
  }
  Position position(const std::string &Path) {
    return {count(Path + ".line"), count(Path + ".character")};
  }
  Range range() {
    Range Read{position("range.start"), position("range.end")};
    require(Read.Start <= Read.End, "range");
    return Read;
  }
  bool flag(StringRef Path) const {
    const json *Value = (*this)[Path];
    return Value && Value->is_boolean() && Value->get<bool>();
  }
  /// The first of the strings of a list that is among \p Known, or "".
  StringRef choose(StringRef Path, ArrayRef<StringRef> Known) const {
    if (const json *List = (*this)[Path]; List && List->is_array())
      for (const json &Each : *List)
        for (StringRef Word : Known)
          if (Each.is_string() && Each.get_ref<const std::string &>() == Word)
            return Word;
    return "";
  }

private:
  const json *Object;
  std::optional<Fault> &Failure;
};

Capabilities capabilitiesOf(const Parameters &Can) {
  StringRef Units =
      Can.choose("general.positionEncodings", {"utf-8", "utf-16", "utf-32"});
  return {
      Units == "utf-8"    ? OffsetUnit::Bytes
      : Units == "utf-32" ? OffsetUnit::Characters
                          : OffsetUnit::UTF16,
      Can.choose("textDocument.hover.contentFormat",
                 {"markdown", "plaintext"}) == "markdown",
      Can.flag("textDocument.publishDiagnostics.relatedInformation"),
      Can.flag("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
      Can.flag("workspace.inlayHint.refreshSupport")};
}

void readEdits(Parameters &Given, Message &Read) {
  const json *Changes = Given["contentChanges"];
  if (!Given.require(Changes && Changes->is_array(), "contentChanges"))
    return;
  for (const json &Each : *Changes) {
    Parameters Change(&Each, Read.Failure);
    Read.Edits.push_back({std::nullopt, Change.text("text")});
    if (Change["range"] && !Change["range"]->is_null())
      Read.Edits.back().At = Change.range();
  }
}

void readParameters(Parameters Given, Message &Read) {
  switch (Read.Is) {
  case Method::Initialize:
    Given.require(Given["capabilities"] && Given["capabilities"]->is_object(),
                  "capabilities");
    Read.Client = capabilitiesOf({Given["capabilities"], Read.Failure});
    Read.ClientProcess = integerOf(Given["processId"]);
    return;
  case Method::CancelRequest:
    if (Given.require(isId(Given["id"]), "id"))
      Read.CancelledId = Given["id"]->dump();
    return;
  case Method::Shutdown:
  case Method::Exit:
  case Method::DidChangeFiles:
  case Method::None:
    return;
  case Method::Hover:
  case Method::Definition:
  case Method::References:
    Read.At = Given.position("position");
    Read.IncludesDeclaration = Given.flag("context.includeDeclaration");
    break;
  case Method::InlayHint:
    Read.Within = Given.range();
    break;
  case Method::DidOpen:
    Read.Version = Given.integer("textDocument.version");
    Read.Edits.push_back({std::nullopt, Given.text("textDocument.text")});
    break;
  case Method::DidChange:
    Read.Version = Given.integer("textDocument.version");
    readEdits(Given, Read);
    break;
  case Method::DocumentSymbol:
  case Method::DidClose:
    break;
  }
  Read.Uri = Given.text("textDocument.uri");
}

Method requestNamed(StringRef Name) {
  return StringSwitch<Method>(Name)
      .Case("initialize", Method::Initialize)
      .Case("shutdown", Method::Shutdown)
      .Case("textDocument/hover", Method::Hover)
      .Case("textDocument/definition", Method::Definition)
      .Case("textDocument/references", Method::References)
      .Case("textDocument/documentSymbol", Method::DocumentSymbol)
      .Case("textDocument/inlayHint", Method::InlayHint)
      .Default(Method::None);
}

Method notificationNamed(StringRef Name) {
  return StringSwitch<Method>(Name)
      .Case("exit", Method::Exit)
      .Case("$/cancelRequest", Method::CancelRequest)
      .Case("textDocument/didOpen", Method::DidOpen)
      .Case("textDocument/didChange", Method::DidChange)
      .Case("textDocument/didClose", Method::DidClose)
      .Case("textDocument/didSave", Method::DidChangeFiles)
      .Case("workspace/didChangeWatchedFiles", Method::DidChangeFiles)
      .Default(Method::None);
}

/// An editor's buffer may hold half of a surrogate pair, which the parser
/// refuses. To drop that edit would leave our text wrong from then on.
void replaceLoneSurrogates(std::string &Body) {
  constexpr StringLiteral Replacement = "\\uFFFD";
  constexpr size_t Size = Replacement.size();
  // 0xD800 for the escape of a first half, and 0xDC00 for that of a second.
  auto HalfAt = [&](size_t At) {
    StringRef Escape = StringRef(Body).substr(At, Size);
    uint32_t Unit = 0;
    return Escape.consume_front("\\u") && !Escape.getAsInteger(16, Unit)
               ? Unit & 0xFC00
               : 0;
  };
  for (size_t At = 0; (At = Body.find('\\', At)) != std::string::npos; At += 2)
    if (HalfAt(At) == 0xD800 && HalfAt(At + Size) == 0xDC00)
      At += Size;
    else if (HalfAt(At) == 0xD800 || HalfAt(At) == 0xDC00)
      Body.replace(At, Size, Replacement.data());
}

} // namespace

Message decodeMessage(std::string Body) {
  replaceInvalidBytes(Body);
  replaceLoneSurrogates(Body);
  const json Whole = json::parse(Body, nullptr, /*allow_exceptions=*/false);
  Message Read;
  const json *Id = member(&Whole, "id"), *Name = member(&Whole, "method"),
             *Version = member(&Whole, "jsonrpc");
  if (!Name && Id && (member(&Whole, "result") || member(&Whole, "error")))
    return Read;
  if (!Name || !Name->is_string() || !Version || *Version != "2.0" ||
      (Id && !isId(Id))) {
    Read.Id = isId(Id) ? Id->dump() : "null";
    Read.Failure = Whole.is_discarded()
                       ? Fault{ErrorCode::ParseError, "the message is not JSON"}
                       : Fault{ErrorCode::InvalidRequest,
                               "this is not a JSON-RPC 2.0 message"};
    return Read;
  }

  StringRef Called = Name->get_ref<const std::string &>();
  Read.Id = Id ? Id->dump() : "";
  Read.Is = Id ? requestNamed(Called) : notificationNamed(Called);
  if (Id && Read.Is == Method::None)
    Read.Failure = {ErrorCode::MethodNotFound,
                    "there is no request " + quoted(Called)};
  readParameters({member(&Whole, "params"), Read.Failure}, Read);
  return Read;
}

} // namespace prenex::lsp
