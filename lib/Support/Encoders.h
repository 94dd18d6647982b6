//===- Encoders.h - JSON values as text and as CBOR -------------*- C++ -*-===//
//
// Two classes with one interface. They fill a buffer of their own, because a
// document is millions of small tokens. llvm::json is not an option: clang
// cannot compile LLVM 14's as C++20.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_SUPPORT_ENCODERS_H
#define PRENEX_LIB_SUPPORT_ENCODERS_H

#include "Support/ByteSet.h"
#include "Support/Decimal.h"
#include "Support/OffsetMap.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/raw_ostream.h"

#include <cstring>
#include <vector>

namespace prenex {

class ByteBuffer {
public:
  explicit ByteBuffer(llvm::raw_ostream &OS)
      : OS(OS), Storage(new char[Capacity + MostAtOnce]), Next(Storage.get()),
        Full(Next + Capacity) {}
  ~ByteBuffer() { flush(); }

  static constexpr size_t MostAtOnce = 8 << 10;

  /// Where to write up to MostAtOnce bytes. Working through a local pointer
  /// matters: a store of a char may alias any member.
  LLVM_ATTRIBUTE_ALWAYS_INLINE char *room() {
    if (LLVM_UNLIKELY(Next >= Full))
      flush();
    return Next;
  }
  void wroteUpTo(char *End) { Next = End; }

  LLVM_ATTRIBUTE_ALWAYS_INLINE void put(char Byte) {
    char *At = room();
    *At = Byte;
    Next = At + 1;
  }
  void put(llvm::StringRef Bytes) {
    if (Bytes.size() > MostAtOnce) {
      flush();
      OS << Bytes;
    } else {
      Next = std::copy(Bytes.begin(), Bytes.end(), room());
    }
  }

private:
  static constexpr size_t Capacity = 64 << 10;

  LLVM_ATTRIBUTE_NOINLINE void flush() {
    OS.write(Storage.get(), Next - Storage.get());
    Next = Storage.get();
  }

  llvm::raw_ostream &OS;
  /// Not cleared, as a small result touches little of it.
  std::unique_ptr<char[]> Storage;
  char *Next, *Full;
};

/// What the encoders share.
struct SpanUnits {
  /// Null if spans are written as they are.
  const OffsetMap *Offsets = nullptr;
};

/// JSON allows DEL as it is, but a terminal would not show it.
constexpr uint64_t escapedAmong(EightBytes Text) {
  return Text.needingEscape() | Text.equal(0x7F);
}

class JSONEncoder : public SpanUnits {
public:
  static constexpr ByteSet IsEscaped{
      [](uint8_t Byte) { return (escapedAmong({Byte}) & 0xFF) != 0; }};

  JSONEncoder(llvm::raw_ostream &OS, bool Pretty)
      : Out(OS), MarkLength(Pretty ? 2 : 1) {}

  LLVM_ATTRIBUTE_ALWAYS_INLINE void beginArray() { open('['); }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void endArray() { close(']'); }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void beginObject() { open('{'); }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void endObject() { close('}'); }
  /// Ends the line of a whole value. Another may follow.
  void finish() {
    Out.put('\n');
    CommaLength = 0;
  }

  /// A key of the format, which needs no escapes.
  LLVM_ATTRIBUTE_ALWAYS_INLINE void key(llvm::StringRef Word) {
    char *At = separate();
    *At++ = '"';
    std::memcpy(At, Word.data(), Word.size());
    At += Word.size();
    *At++ = '"';
    colon(At);
  }
  void textKey(llvm::StringRef Text) {
    string(Text);
    colon(Out.room());
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void number(uint64_t Number) {
    endValue(writeDecimal(Number, separate()));
  }
  void boolean(bool Value) { word(Value ? "true" : "false"); }
  void null() { word("null"); }
  void string(llvm::StringRef Text) {
    constexpr size_t PieceBytes = ByteBuffer::MostAtOnce / 8;
    char *At = separate();
    *At++ = '"';
    for (; Text.size() > PieceBytes; Text = Text.drop_front(PieceBytes)) {
      Out.wroteUpTo(characters(Text.take_front(PieceBytes), At));
      At = Out.room();
    }
    At = characters(Text, At);
    *At++ = '"';
    endValue(At);
  }

  /// Lets \p Write, a `char *(char *)`, put a whole value in the buffer, with
  /// no spaces and with spans as they are. It may decline, by returning null.
  template <typename Function> bool compactValue(Function Write) {
    char *End = isPretty() || Offsets ? nullptr : Write(separate());
    if (End)
      endValue(End);
    return End != nullptr;
  }

  /// Suggests that the next value start a line, \p Depth levels in. A reader
  /// waits for whole lines, and can drop those that end in a comma.
  LLVM_ATTRIBUTE_ALWAYS_INLINE void lineBreak(size_t Depth) {
    constexpr unsigned MostOnALine = 1024;
    if (isPretty() || Depth <= 1 ||
        (++OnThisLine >= MostOnALine && CommaLength > 0))
      startLine(Depth);
  }

private:
  bool isPretty() const { return MarkLength > 1; }
  void startLine(size_t Depth) {
    // Indentation stops growing, or deep documents would be quadratic.
    constexpr size_t DeepestIndentation = 40;
    OnThisLine = 0;
    if (std::exchange(CommaLength, 0))
      Out.put(',');
    Out.put('\n');
    if (isPretty())
      Out.put(std::string(1 + 2 * std::min(Depth, DeepestIndentation), ' '));
  }

  /// Returns where to write the next token.
  LLVM_ATTRIBUTE_ALWAYS_INLINE char *separate() {
    char *At = Out.room(), *Token = At + CommaLength;
    At[0] = ',';
    At[1] = ' ';
    return Token;
  }
  void endValue(char *End) {
    Out.wroteUpTo(End);
    CommaLength = MarkLength;
  }
  void word(llvm::StringRef Word) {
    endValue(std::copy(Word.begin(), Word.end(), separate()));
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void open(char Bracket) {
    char *At = separate();
    *At = Bracket;
    Out.wroteUpTo(At + 1);
    CommaLength = 0;
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void close(char Bracket) {
    Out.put(Bracket);
    CommaLength = MarkLength;
  }
  void colon(char *At) {
    At[0] = ':';
    At[1] = ' ';
    Out.wroteUpTo(At + MarkLength);
    CommaLength = 0;
  }
  static char *characters(llvm::StringRef Text, char *At) {
    while (Text.size() >= EightBytes::Size) {
      size_t Plain =
          EightBytes::before(escapedAmong(EightBytes::at(Text.data())));
      std::memcpy(At, Text.data(), EightBytes::Size);
      if (Plain == EightBytes::Size) {
        At += EightBytes::Size;
        Text = Text.drop_front(EightBytes::Size);
      } else {
        At = escape(Text[Plain], At + Plain);
        Text = Text.drop_front(Plain + 1);
      }
    }
    for (char Byte : Text)
      if (LLVM_LIKELY(!IsEscaped(Byte)))
        *At++ = Byte;
      else
        At = escape(Byte, At);
    return At;
  }
  static char *escape(char Byte, char *At) {
    *At++ = '\\';
    if (Byte == '\n' || Byte == '\t' || Byte == '\r') {
      *At++ = Byte == '\n' ? 'n' : Byte == '\t' ? 't' : 'r';
    } else if (Byte == '"' || Byte == '\\') {
      *At++ = Byte;
    } else {
      for (char Each : {'u', '0', '0', llvm::hexdigit(Byte >> 4),
                        llvm::hexdigit(Byte & 15)})
        *At++ = Each;
    }
    return At;
  }

  ByteBuffer Out;
  /// Of a comma or a colon, with its space if there is one.
  size_t MarkLength;
  /// Of what precedes the next token: MarkLength after a value, else 0.
  size_t CommaLength = 0;
  /// How many line breaks have been declined since the last.
  unsigned OnThisLine = 0;
};

/// RFC 8949, with arrays and maps of indefinite length.
class CBOREncoder : public SpanUnits {
public:
  explicit CBOREncoder(llvm::raw_ostream &OS) : Out(OS) {}

  void beginArray() { Out.put('\x9F'); }
  void endArray() { Out.put('\xFF'); }
  void beginObject() { Out.put('\xBF'); }
  void endObject() { Out.put('\xFF'); }
  void finish() {}

  void key(llvm::StringRef Word) { string(Word); }
  void textKey(llvm::StringRef Text) { string(Text); }
  void number(uint64_t Number) { head(0x00, Number); }
  void null() { Out.put('\xF6'); }
  void boolean(bool Value) { Out.put(Value ? '\xF5' : '\xF4'); }
  void string(llvm::StringRef Text) {
    head(0x60, Text.size());
    Out.put(Text);
  }
  template <typename Function> bool compactValue(Function) { return false; }
  void lineBreak(size_t) {}

private:
  void head(uint8_t Major, uint64_t Value) {
    if (Value < 24)
      return Out.put(static_cast<char>(Major | Value));
    int Log = Value >> 32 ? 3 : Value >> 16 ? 2 : Value >> 8 ? 1 : 0;
    Out.put(static_cast<char>(Major | (24 + Log)));
    for (int Shift = (8 << Log) - 8; Shift >= 0; Shift -= 8)
      Out.put(static_cast<char>(Value >> Shift));
  }

  ByteBuffer Out;
};

template <typename Encoder>
LLVM_ATTRIBUTE_ALWAYS_INLINE void stringField(Encoder &Out, llvm::StringRef Key,
                                              llvm::StringRef Text) {
  Out.key(Key);
  Out.string(Text);
}

template <typename Encoder, typename Range, typename Function>
LLVM_ATTRIBUTE_ALWAYS_INLINE void arrayField(Encoder &Out, llvm::StringRef Key,
                                             const Range &Elements,
                                             Function Element) {
  Out.key(Key);
  Out.beginArray();
  for (const auto &Each : Elements)
    Element(Each);
  Out.endArray();
}

/// An array of objects, with the members that \p Members writes for each.
template <typename Encoder, typename Range, typename Function>
void objectsField(Encoder &Out, llvm::StringRef Key, const Range &Elements,
                  Function Members) {
  arrayField(Out, Key, Elements, [&](const auto &Each) {
    Out.beginObject();
    Members(Each);
    Out.endObject();
  });
}

template <typename Encoder> void spanValue(Encoder &Out, Span At) {
  if (LLVM_UNLIKELY(Out.Offsets))
    At = Out.Offsets->toUnits(At);
  Out.beginArray();
  Out.number(At.Begin);
  Out.number(At.End);
  if (At.SourceIndex != 0)
    Out.number(At.SourceIndex);
  Out.endArray();
}

/// `"at": [start, end]`, unless there is no span.
template <typename Encoder> void spanField(Encoder &Out, Span At) {
  if (!At)
    return;
  Out.key("at");
  spanValue(Out, At);
}

template <typename Encoder>
void notesField(Encoder &Out, llvm::ArrayRef<Note> Notes) {
  objectsField(Out, "notes", Notes, [&](const Note &Remark) {
    stringField(Out, "message", Remark.Message);
    spanField(Out, Remark.At);
  });
}

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_ENCODERS_H
