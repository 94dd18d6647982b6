//===- Decoders.h - JSON and CBOR as a stream of events ---------*- C++ -*-===//
//
// A handler has these members, each of which returns false to stop:
//   string(StringRef)  number(uint64_t)  boolean(bool)  other(StringRef What)
//   key(StringRef)  beginArray()  beginObject()  end()
// and for what only CBOR has, which a handler may be skipping:
//   tag(uint64_t)  otherKey(): the next value is a key, and no string
// It may also have the short cuts that Assembler has: usualItems(),
// usualVariables() and ownString().
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_IR_READ_DECODERS_H
#define PRENEX_LIB_IR_READ_DECODERS_H

#include "IR/Read/PlainJSON.h"

#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"

#include <nlohmann/json.hpp>

#include <optional>

namespace prenex {

struct SyntaxError {
  size_t Offset;
  std::string Cause;
};

constexpr llvm::StringLiteral CutOff =
    "the document is cut off: it ends in the middle of a value";
constexpr llvm::StringLiteral TextAfterEnd =
    "there is more text after the end of the document";

// NOLINTBEGIN(readability-identifier-naming): nlohmann's SAX interface.
template <typename Handler> struct SAXAdapter {
  using JSON = nlohmann::json;

  bool null() { return isSent() || To.other("null"); }
  bool boolean(bool Value) { return isSent() || To.boolean(Value); }
  bool number_integer(int64_t) {
    return isSent() || To.other("a negative number");
  }
  bool number_unsigned(uint64_t Value) { return isSent() || To.number(Value); }
  bool number_float(double, const std::string &) {
    return isSent() || To.other("a number that is not a small integer");
  }
  bool string(std::string &Text) { return isSent() || To.string(Text); }
  bool binary(JSON::binary_t &) { return isSent() || To.other("binary data"); }
  bool start_object(size_t) { return isSent() || To.beginObject(); }
  bool key(std::string &Text) { return isSent() || To.key(Text); }
  bool end_object() { return isSent() || To.end(); }
  bool start_array(size_t) { return isSent() || To.beginArray(); }
  bool end_array() { return isSent() || To.end(); }
  bool parse_error(size_t Read, const std::string &,
                   const JSON::exception &What) {
    Failure = {Read - 1, What.what()};
    return false;
  }

  bool isSent() { return Seen++ < Sent; }

  Handler &To;
  /// The handler has had this many events already.
  size_t Sent = 0, Seen = 0;
  std::optional<SyntaxError> Failure = {};
};
// NOLINTEND(readability-identifier-naming)

/// With nlohmann's parser alone, leaving out the first \p Sent events.
template <typename Handler>
std::optional<SyntaxError> parseJSON(llvm::StringRef Text, Handler &To,
                                     size_t Sent = 0) {
  SAXAdapter<Handler> Adapter{To, Sent};
  if (nlohmann::json::sax_parse(Text.begin(), Text.end(), &Adapter)) {
    // The library takes a zero byte for the end of its input.
    size_t Zero = Text.find('\0');
    if (Zero != llvm::StringRef::npos)
      return SyntaxError{Zero, TextAfterEnd.str()};
  }
  if (!Adapter.Failure)
    return std::nullopt;
  auto [Offset, What] = *Adapter.Failure;
  // The message quotes the input, so only its end can be trusted.
  if (std::string_view(What).ends_with("; expected end of input"))
    return SyntaxError{Offset, TextAfterEnd.str()};
  if (Offset >= Text.size())
    return SyntaxError{Text.rtrim().size(), CutOff.str()};
  // Keep the cause, without the library's prefix and its echo of the input.
  llvm::StringRef Cause = llvm::StringRef(What).split("; last read").first;
  Cause = Cause.split(Cause.contains(" - ") ? " - " : "] ").second;
  return SyntaxError{Offset, "invalid JSON: " + Cause.take_front(200).str()};
}

struct EventCounter {
  bool string(llvm::StringRef) { return count(); }
  bool number(uint64_t) { return count(); }
  bool boolean(bool) { return count(); }
  bool other(llvm::StringRef) { return count(); }
  bool key(llvm::StringRef) { return count(); }
  bool beginArray() { return count(); }
  bool beginObject() { return count(); }
  bool end() { return count(); }
  bool count() { return ++Events; }

  size_t Events = 0;
};

template <typename Handler>
std::optional<SyntaxError> decodeJSON(llvm::StringRef &Text, MoreBytes More,
                                      Handler &To) {
  bool IsDone = PlainJSONScanner(Text, More, To).run();
  for (size_t Untouched = 0; More && More(Text, Untouched);)
    ;
  if (IsDone)
    return std::nullopt;
  // A second scan gives up at the same place.
  EventCounter Sent;
  PlainJSONScanner(Text, nullptr, Sent).run();
  return parseJSON(Text, To, Sent.Events);
}

/// The part of RFC 8949 that JSON's values need. nlohmann's CBOR reader is not
/// used because it recurses, so deep input would overflow the stack.
template <typename Handler> class CBORDecoder {
public:
  /// \p More may be null.
  CBORDecoder(llvm::StringRef &Arrived, MoreBytes More, Handler &To)
      : Arrived(Arrived), Rest(Arrived), More(More), To(To) {}

  std::optional<SyntaxError> run() {
    Rest.consume_front("\xD9\xD9\xF7");
    bool GoOn = value();
    while (GoOn && !Open.empty()) {
      Container &Inner = Open.back();
      bool AtKey = Inner.IsMap && Inner.Taken % 2 == 0;
      bool Ends = Inner.Length ? Inner.Taken == *Inner.Length
                               : (AtKey || !Inner.IsMap) && takeBreak();
      ++Inner.Taken;
      if (Ends)
        Open.pop_back();
      GoOn = Ends ? To.end() : value(AtKey);
    }
    if (GoOn && has(1))
      fail(TextAfterEnd);
    has(UINT64_MAX);
    return Failure;
  }

private:
  enum Major : uint8_t { Natural, Negative, Binary, Text, Array, Map, Tag };
  struct Head {
    uint8_t Type = 0, Extra = 0;
    /// None for an indefinite length.
    std::optional<uint64_t> Value;
  };
  struct Container {
    std::optional<uint64_t> Length;
    bool IsMap;
    uint64_t Taken = 0;
  };

  bool fail(llvm::StringRef Cause) {
    Failure = {Arrived.size() - Rest.size(), Cause.str()};
    return false;
  }
  bool has(uint64_t Count) {
    return LLVM_LIKELY(Count <= Rest.size()) || await(Count);
  }
  LLVM_ATTRIBUTE_NOINLINE bool await(uint64_t Count) {
    for (size_t Taken = Arrived.size() - Rest.size();
         More && Count > Rest.size(); Rest = Arrived.substr(Taken))
      More = More(Arrived, Taken) ? More : nullptr;
    return Count <= Rest.size();
  }
  bool takeBreak() { return has(1) && Rest.consume_front("\xFF"); }
  bool take(uint64_t Count, llvm::StringRef &Taken) {
    if (!has(Count))
      return fail(CutOff);
    Taken = Rest.take_front(Count);
    Rest = Rest.drop_front(Count);
    return true;
  }

  bool head(Head &Read) {
    llvm::StringRef Taken;
    if (!take(1, Taken))
      return false;
    Read.Type = *Taken.bytes_begin() >> 5;
    Read.Extra = *Taken.bytes_begin() & 31;
    if (Read.Extra == 31 && Read.Type >= Binary && Read.Type <= Map)
      return true;
    if (Read.Extra > 27)
      return fail("invalid CBOR: no value starts with this byte");
    Read.Value = Read.Extra < 24 ? Read.Extra : 0;
    if (!take(Read.Extra < 24 ? 0 : 1 << (Read.Extra - 24), Taken))
      return false;
    for (uint8_t Byte : Taken.bytes())
      Read.Value = *Read.Value << 8 | Byte;
    return true;
  }

  bool contents(const Head &Read, llvm::StringRef &Taken) {
    if (Read.Value)
      return take(*Read.Value, Taken);
    for (Joined.clear(); !takeBreak(); Joined += Taken) {
      Head Chunk;
      if (!head(Chunk))
        return false;
      if (Chunk.Type != Read.Type || !Chunk.Value)
        return fail("invalid CBOR: a piece of a string is not a string");
      if (!take(*Chunk.Value, Taken))
        return false;
    }
    Taken = Joined;
    return true;
  }

  bool value(bool AtKey = false) {
    Head Read;
    llvm::StringRef Taken;
    if (!head(Read))
      return false;
    if (AtKey && Read.Type != Text) {
      AtKey = false;
      if (!To.otherKey())
        return false;
    }
    while (Read.Type == Tag)
      if (!To.tag(*Read.Value) || !head(Read = {}))
        return false;
    switch (Read.Type) {
    case Natural:
      return To.number(*Read.Value);
    case Negative:
      return To.other("a negative number");
    case Binary:
      return contents(Read, Taken) && To.other("binary data");
    case Text:
      return contents(Read, Taken) &&
             (AtKey ? To.key(Taken) : To.string(Taken));
    case Array:
    case Map:
      if (Read.Value && !has(*Read.Value))
        return fail(CutOff);
      if (Read.Type == Map && Read.Value)
        *Read.Value *= 2;
      Open.push_back({Read.Value, Read.Type == Map});
      return Read.Type == Map ? To.beginObject() : To.beginArray();

    default:
      if (Read.Extra == 20 || Read.Extra == 21)
        return To.boolean(Read.Extra == 21);
      return To.other(Read.Extra > 24 ? "a floating-point number" : "null");
    }
  }

  llvm::StringRef &Arrived, Rest;
  MoreBytes More;
  Handler &To;
  llvm::SmallVector<Container, 0> Open;
  std::string Joined;
  std::optional<SyntaxError> Failure;
};

/// A document's bytes, once they are known to be CBOR or UTF-8 text.
struct Encoded {
  llvm::StringRef Bytes;
  bool IsCBOR;

  /// \p More is for bytes that are still arriving. All have come on return.
  template <typename Handler>
  std::optional<SyntaxError> decode(Handler &To, MoreBytes More = nullptr) {
    return IsCBOR ? CBORDecoder(Bytes, More, To).run()
                  : decodeJSON(Bytes, More, To);
  }
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_DECODERS_H
