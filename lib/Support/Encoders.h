//===- Encoders.h - JSON values as text and as CBOR -------------*- C++ -*-===//
//
// Two classes with one interface. They fill a buffer of their own, because a
// document is millions of small tokens. llvm::json is not an option: clang
// cannot compile LLVM 14's as C++20.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_SUPPORT_ENCODERS_H
#define PRENEX_LIB_SUPPORT_ENCODERS_H

#include "Support/OffsetMap.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/raw_ostream.h"

#include <charconv>
#include <cstring>
#include <vector>

namespace prenex {

class ByteBuffer {
public:
  explicit ByteBuffer(llvm::raw_ostream &OS)
      : OS(OS), Storage(new char[Capacity]), Next(Storage.get()) {}
  ~ByteBuffer() { flush(); }

  /// Where to write up to \p Size bytes, which are few. Working through a local
  /// pointer matters: a store of a char may alias any member.
  LLVM_ATTRIBUTE_ALWAYS_INLINE char *room(size_t Size) {
    if (LLVM_UNLIKELY(static_cast<size_t>(Next - Storage.get()) >
                      Capacity - Size))
      flush();
    return Next;
  }
  void wroteUpTo(char *End) { Next = End; }

  void put(char Byte) {
    char *At = room(1);
    *At = Byte;
    Next = At + 1;
  }
  void put(llvm::StringRef Bytes) {
    if (Bytes.size() > Capacity / 2) {
      flush();
      OS << Bytes;
    } else {
      Next = std::copy(Bytes.begin(), Bytes.end(), room(Bytes.size()));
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
  char *Next;
};

/// What the encoders share.
struct SpanUnits {
  /// Null if spans are written as they are.
  const OffsetMap *Offsets = nullptr;
};

class JSONEncoder : public SpanUnits {
public:
  JSONEncoder(llvm::raw_ostream &OS, bool Pretty) : Out(OS), Pretty(Pretty) {}

  void beginArray() { open('['); }
  void endArray() { close(']'); }
  void beginObject() { open('{'); }
  void endObject() { close('}'); }
  /// Ends the line of a whole value. Another may follow.
  void finish() {
    Out.put('\n');
    AfterValue = false;
  }

  /// A key of the format, which needs no escapes.
  LLVM_ATTRIBUTE_ALWAYS_INLINE void key(llvm::StringRef Word) {
    char *At = separate(Word.size() + 2 + MostPunctuation);
    *At++ = '"';
    std::memcpy(At, Word.data(), Word.size());
    At += Word.size();
    *At++ = '"';
    colon(At);
  }
  void textKey(llvm::StringRef Text) {
    string(Text);
    colon(Out.room(MostPunctuation));
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void number(uint64_t Number) {
    constexpr size_t MostDigits = 20;
    char *At = separate(MostDigits);
    endValue(std::to_chars(At, At + MostDigits, Number).ptr);
  }
  void boolean(bool Value) { word(Value ? "true" : "false"); }
  void null() { word("null"); }
  void string(llvm::StringRef Text) {
    constexpr size_t PieceBytes = 1024, LongestEscape = 6;
    open('"');
    for (; !Text.empty(); Text = Text.substr(PieceBytes)) {
      llvm::StringRef Piece = Text.take_front(PieceBytes);
      char *At = Out.room(LongestEscape * Piece.size());
      for (char Byte : Piece)
        if (LLVM_LIKELY(static_cast<unsigned char>(Byte) >= ' ' &&
                        Byte != '"' && Byte != '\\' && Byte != '\x7F'))
          *At++ = Byte;
        else
          At = escape(Byte, At);
      Out.wroteUpTo(At);
    }
    close('"');
  }

  /// Suggests that the next value start a line, \p Depth levels in.
  void lineBreak(size_t Depth) {
    // Indentation stops growing, or deep documents would be quadratic.
    constexpr size_t DeepestIndentation = 40;
    if (!Pretty && Depth > 1)
      return;
    if (std::exchange(AfterValue, false))
      Out.put(',');
    Out.put('\n');
    if (Pretty)
      Out.put(std::string(1 + 2 * std::min(Depth, DeepestIndentation), ' '));
  }

private:
  /// A comma or a colon, and a space.
  static constexpr size_t MostPunctuation = 2;

  /// Returns where to write up to \p Size bytes.
  LLVM_ATTRIBUTE_ALWAYS_INLINE char *separate(size_t Size) {
    return punctuate(Out.room(Size + MostPunctuation), ',', AfterValue);
  }
  char *punctuate(char *At, char Mark, bool IsWanted) const {
    size_t Length = static_cast<size_t>(IsWanted) << Pretty;
    At[0] = Mark;
    At[1] = ' ';
    return At + Length;
  }
  void endValue(char *End) {
    Out.wroteUpTo(End);
    AfterValue = true;
  }
  void word(llvm::StringRef Word) {
    endValue(std::copy(Word.begin(), Word.end(), separate(Word.size())));
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE void open(char Bracket) {
    char *At = separate(1);
    *At = Bracket;
    Out.wroteUpTo(At + 1);
    AfterValue = false;
  }
  void close(char Bracket) {
    Out.put(Bracket);
    AfterValue = true;
  }
  void colon(char *At) {
    Out.wroteUpTo(punctuate(At, ':', true));
    AfterValue = false;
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
  bool Pretty;
  bool AfterValue = false;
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
void arrayField(Encoder &Out, llvm::StringRef Key, const Range &Elements,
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
