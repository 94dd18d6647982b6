//===- Replies.cpp - The server's messages as JSON ------------------------===//

#include "LSP/Protocol/Replies.h"

#include "Support/Encoders.h"

using namespace llvm;

namespace prenex::lsp {
namespace {

std::string encoded(function_ref<void(JSONEncoder &)> Write) {
  std::string Text;
  {
    raw_string_ostream OS(Text);
    JSONEncoder Out(OS, /*Pretty=*/false);
    Write(Out);
  }
  return Text;
}

std::string encodedString(StringRef Text) {
  return encoded([&](JSONEncoder &Out) { Out.string(Text); });
}

void numberField(JSONEncoder &Out, StringRef Key, uint64_t Number) {
  Out.key(Key);
  Out.number(Number);
}

void objectField(JSONEncoder &Out, StringRef Key,
                 function_ref<void()> Members) {
  Out.key(Key);
  Out.beginObject();
  Members();
  Out.endObject();
}

void positionField(JSONEncoder &Out, StringRef Key, Position At) {
  objectField(Out, Key, [&] {
    numberField(Out, "line", At.Line);
    numberField(Out, "character", At.Character);
  });
}

void rangeField(JSONEncoder &Out, StringRef Key, Range At) {
  objectField(Out, Key, [&] {
    positionField(Out, "start", At.Start);
    positionField(Out, "end", At.End);
  });
}

void locationMembers(JSONEncoder &Out, StringRef Uri, Range At) {
  stringField(Out, "uri", Uri);
  rangeField(Out, "range", At);
}

template <typename Element, typename Function>
std::string encodedObjects(ArrayRef<Element> Elements, Function Members) {
  return encoded([&](JSONEncoder &Out) {
    Out.beginArray();
    for (const Element &Each : Elements) {
      Out.beginObject();
      Members(Out, Each);
      Out.endObject();
    }
    Out.endArray();
  });
}

/// Nothing inside a block of code is markup, and its fence is longer than any
/// run of backticks in it.
std::string fenced(StringRef Code) {
  size_t Longest = 2, Run = 0;
  for (char Byte : Code)
    Longest = std::max(Longest, Run = Byte == '`' ? Run + 1 : 0);
  std::string Fence(Longest + 1, '`');
  return Fence + "\n" + Code.str() + "\n" + Fence;
}

void reportMembers(JSONEncoder &Out, const Report &Told,
                   const Capabilities &Client, UriFinder UriOf) {
  constexpr unsigned ErrorSeverity = 1, InformationSeverity = 3;
  std::string Text = Told.Message;
  SmallVector<const Report::Remark *> Related;
  for (const Report::Remark &Each : Told.Remarks)
    if (!Each.At)
      Text += "\n" + Each.Message;
    else if (Client.HasRelatedInformation)
      Related.push_back(&Each);
    else
      Text += ("\n" + Each.At->Path + ":" + Twine(Each.At->At.Start.Line + 1) +
               ": " + Each.Message)
                  .str();
  rangeField(Out, "range", Told.At);
  numberField(Out, "severity",
              Told.IsError ? ErrorSeverity : InformationSeverity);
  if (!Told.Code.empty())
    stringField(Out, "code", Told.Code);
  stringField(Out, "source", "prenex");
  stringField(Out, "message", Text);
  if (!Related.empty())
    objectsField(Out, "relatedInformation", Related,
                 [&](const Report::Remark *Each) {
                   objectField(Out, "location", [&] {
                     locationMembers(Out, UriOf(Each->At->Path), Each->At->At);
                   });
                   stringField(Out, "message", Each->Message);
                 });
}

std::string encodeNestedSymbols(ArrayRef<Symbol> Symbols) {
  return encoded([&](JSONEncoder &Out) {
    uint32_t Open = 0;
    auto CloseTo = [&](uint32_t Depth) {
      for (; Open > Depth; --Open) {
        Out.endArray();
        Out.endObject();
      }
    };
    Out.beginArray();
    for (const Symbol &Each : Symbols) {
      CloseTo(Each.Depth);
      Out.beginObject();
      stringField(Out, "name", Each.Name);
      if (!Each.Type.empty())
        stringField(Out, "detail", Each.Type);
      numberField(Out, "kind", static_cast<uint64_t>(Each.Is));
      rangeField(Out, "range", Each.Whole);
      rangeField(Out, "selectionRange", Each.Selection);
      Out.key("children");
      Out.beginArray();
      ++Open;
    }
    CloseTo(0);
    Out.endArray();
  });
}

std::string envelope(const Twine &Members) {
  return (R"({"jsonrpc":"2.0",)" + Members + "}").str();
}

} // namespace

std::string response(StringRef Id, StringRef Result) {
  return envelope(R"("id":)" + Id + R"(,"result":)" + Result);
}

std::string errorResponse(StringRef Id, const Fault &Why) {
  return envelope(R"("id":)" + Id + R"(,"error":{"code":)" +
                  Twine(static_cast<int32_t>(Why.Code)) + R"(,"message":)" +
                  encodedString(Why.Message) + "}");
}

std::string notification(StringRef Name, StringRef Parameters) {
  return envelope(R"("method":")" + Name + R"(","params":)" + Parameters);
}

std::string request(uint64_t Id, StringRef Name) {
  return envelope(R"("id":)" + Twine(Id) + R"(,"method":")" + Name + "\"");
}

std::string encodeServer(const Capabilities &Client, StringRef Version) {
  StringRef Units = Client.Units == OffsetUnit::Bytes   ? "utf-8"
                    : Client.Units == OffsetUnit::UTF16 ? "utf-16"
                                                        : "utf-32";
  return (R"({"capabilities":{"positionEncoding":")" + Units +
          R"(","textDocumentSync":{"openClose":true,"change":2,"save":true},)"
          R"("hoverProvider":true,"definitionProvider":true,)"
          R"("referencesProvider":true,"documentSymbolProvider":true,)"
          R"("inlayHintProvider":true},)"
          R"("serverInfo":{"name":"constraint-lsp","version":)" +
          encodedString(Version) + "}}")
      .str();
}

std::string encodeLoggedError(StringRef Text) {
  return R"({"type":1,"message":)" + encodedString(Text) + "}";
}

std::string encodeReports(ArrayRef<Report> Reports, StringRef Uri,
                          std::optional<int32_t> Version,
                          const Capabilities &Client, UriFinder UriOf) {
  return R"({"uri":)" + encodedString(Uri) +
         (Version ? R"(,"version":)" + std::to_string(*Version) : "") +
         R"(,"diagnostics":)" +
         encodedObjects(Reports,
                        [&](JSONEncoder &Out, const Report &Each) {
                          reportMembers(Out, Each, Client, UriOf);
                        }) +
         "}";
}

std::string encodeHover(const Hover &Shown, const Capabilities &Client) {
  auto Code = [&](const std::string &Text) {
    return Client.HasMarkdown ? fenced(Text) : Text;
  };
  std::string Text = Code(Shown.Text);
  if (!Shown.Instance.empty())
    Text += "\nUsed here as:\n" + Code(Shown.Instance);
  return encoded([&](JSONEncoder &Out) {
    Out.beginObject();
    objectField(Out, "contents", [&] {
      stringField(Out, "kind", Client.HasMarkdown ? "markdown" : "plaintext");
      stringField(Out, "value", Text);
    });
    if (Shown.At)
      rangeField(Out, "range", *Shown.At);
    Out.endObject();
  });
}

std::string encodeLocations(ArrayRef<Location> Places, UriFinder UriOf) {
  return encodedObjects(Places, [&](JSONEncoder &Out, const Location &Each) {
    locationMembers(Out, UriOf(Each.Path), Each.At);
  });
}

std::string encodeSymbols(ArrayRef<Symbol> Symbols, StringRef Uri,
                          const Capabilities &Client) {
  if (Client.HasNestedSymbols)
    return encodeNestedSymbols(Symbols);
  SmallVector<StringRef> Around;
  return encodedObjects(Symbols, [&](JSONEncoder &Out, const Symbol &Each) {
    stringField(Out, "name", Each.Name);
    numberField(Out, "kind", static_cast<uint64_t>(Each.Is));
    objectField(Out, "location",
                [&] { locationMembers(Out, Uri, Each.Whole); });
    Around.resize(Each.Depth);
    if (!Around.empty())
      stringField(Out, "containerName", Around.back());
    Around.push_back(Each.Name);
  });
}

std::string encodeHints(ArrayRef<Hint> Hints) {
  constexpr unsigned TypeHint = 1;
  return encodedObjects(Hints, [&](JSONEncoder &Out, const Hint &Each) {
    positionField(Out, "position", Each.At);
    stringField(Out, "label", Each.Label);
    numberField(Out, "kind", TypeHint);
    Out.key("paddingLeft");
    Out.boolean(true);
  });
}

} // namespace prenex::lsp
