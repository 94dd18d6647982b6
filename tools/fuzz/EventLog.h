//===- EventLog.h - What the decoders of JSON report ------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_FUZZ_EVENTLOG_H
#define PRENEX_TOOLS_FUZZ_EVENTLOG_H

#include "Arriving.h"
#include "IR/Read/Decoders.h"
#include "prenex/Support/Diagnostic.h"

namespace prenex {

/// A handler that writes down each event.
struct EventLog {
  bool string(llvm::StringRef Text) {
    return add("string " + std::to_string(Text.size()) + " " + Text.str());
  }
  bool number(uint64_t Value) { return add(std::to_string(Value)); }
  bool boolean(bool Value) { return add(Value ? "true" : "false"); }
  bool other(llvm::StringRef What) { return add(What.str()); }
  /// One key stops the decoder, as a flaw does.
  bool key(llvm::StringRef Key) {
    return add("key") && string(Key) && Key != "stop";
  }
  bool beginArray() { return add("["); }
  bool beginObject() { return add("{"); }
  bool end() { return add("end"); }

  bool add(const std::string &Event) {
    Events += Event + "\n";
    return true;
  }
  std::string with(const std::optional<SyntaxError> &Bad) const {
    return Bad ? Events + std::to_string(Bad->Offset) + Bad->Cause : Events;
  }

  std::string Events;
};

inline std::string eventsOfParser(llvm::StringRef Text) {
  EventLog Log;
  return Log.with(parseJSON(Text, Log));
}

/// The text arrives \p Step bytes at a time, and moves each time; or at once,
/// for 0.
inline std::string eventsOfFastPath(llvm::StringRef Text, size_t Step) {
  std::vector<char> Copy;
  auto More = [&](llvm::StringRef &All, size_t &) {
    llvm::StringRef Longer = Text.take_front(All.size() + Step);
    Copy = std::vector<char>(Longer.begin(), Longer.end());
    return std::exchange(All, {Copy.data(), Copy.size()}).size() <
           Longer.size();
  };
  EventLog Log;
  llvm::StringRef Arrived = Step == 0 ? Text : "";
  return Log.with(decodeJSON(Arrived, Step == 0 ? MoreBytes() : More, Log));
}

/// The document as it is written again, or why it is refused. Unless \p Step is
/// 0, the text arrives in pieces of that size, and little of it is kept.
inline std::string outcomeOfReading(llvm::StringRef Text, size_t Step = 0) {
  ReadOptions Options{.Limit = {.Depth = 30}};
  llvm::Expected<Document> Doc =
      Step == 0 ? readDocument(Text, Options)
                : readInPieces(Text, Step, nullptr, Options, /*AlwaysKept=*/48);
  std::string Outcome;
  llvm::raw_string_ostream OS(Outcome);
  if (Doc)
    writeDocument(*Doc, OS);
  llvm::handleAllErrors(Doc.takeError(), [&](const InputError &Refusal) {
    OS << Refusal.diagnostic().Message;
  });
  return Outcome;
}

/// \p Text with a space after each opening bracket outside of strings, which
/// means the same, and keeps it from the assembler's short cuts.
inline std::string withSpacedItems(llvm::StringRef Text) {
  std::string Spaced;
  for (bool InString = false, IsEscaped = false; char Byte : Text) {
    Spaced += Byte;
    if ((Byte == '{' || Byte == '[') && !InString)
      Spaced += ' ';
    InString ^= Byte == '"' && !IsEscaped;
    IsEscaped = InString && Byte == '\\' && !IsEscaped;
  }
  return Spaced;
}

} // namespace prenex

#endif // PRENEX_TOOLS_FUZZ_EVENTLOG_H
