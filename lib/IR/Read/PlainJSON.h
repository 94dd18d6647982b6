//===- PlainJSON.h - A fast path for usual JSON -----------------*- C++ -*-===//
//
// It knows natural numbers, literals, strings, arrays and objects. At anything
// else, and at any fault, it gives up, and nlohmann's parser takes over. So its
// events must be the first of that parser's, which the fuzz target `json`
// checks.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_IR_READ_PLAINJSON_H
#define PRENEX_LIB_IR_READ_PLAINJSON_H

#include "IR/Read/Reader.h"
#include "Support/ByteSet.h"
#include "Support/EightBytes.h"
#include "Support/Text.h"

#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringExtras.h"

#include <string>

namespace prenex {

/// Those that stand for themselves in a string, and need no check.
inline constexpr ByteSet IsPlainInString([](uint8_t Byte) {
  return Byte >= ' ' && Byte < 0x80 && Byte != '"' && Byte != '\\';
});

/// Decodes a JSON string, with its quotes. Returns whether it is valid.
bool decodeJSONString(llvm::StringRef Token, std::string &Decoded);

/// For \p Handler, see Decoders.h.
template <typename Handler> class PlainJSONScanner {
public:
  /// \p More may be null.
  PlainJSONScanner(llvm::StringRef &Arrived, MoreBytes More, Handler &To)
      : Arrived(Arrived), More(More), Next(Arrived.begin()),
        End(More ? Next : Arrived.end()), To(To) {}

  /// Returns false if it gave up, and true if the text ended or the handler
  /// stopped it.
  bool run() {
    // The closing bracket of each open value.
    llvm::SmallVector<char, 64> Open;
    for (;;) {
      char First = take();
      if (First == '{' && tookItems()) {
        // A value has ended.
      } else if (First == '[' || First == '{') {
        if (!sent(First == '[' ? To.beginArray() : To.beginObject()))
          return true;
        Open.push_back(First == '[' ? ']' : '}');
        if (!(First == '[' && tookVariables()) && peek() != Open.back()) {
          if (First == '{' && !key())
            return IsStopped;
          continue;
        }
      } else if (!scalar(First)) {
        return IsStopped;
      }

      for (; !Open.empty() && peek() == Open.back(); Open.pop_back(), ++Next)
        if (!sent(To.end()))
          return true;
      if (Open.empty())
        return peek() == 0 && Next == End;
      if (take() != ',' || (Open.back() == '}' && !key()))
        return IsStopped;
    }
  }

private:
  /// After an opening brace.
  bool tookItems() {
    if constexpr (requires { To.usualItems(llvm::StringRef()); })
      if (size_t Taken =
              To.usualItems({Next - 1, static_cast<size_t>(End - Next + 1)})) {
        Next += Taken - 1;
        return true;
      }
    return false;
  }

  /// After an opening bracket.
  bool tookVariables() {
    size_t Taken = 0;
    if constexpr (requires { To.usualVariables(llvm::StringRef()); })
      Taken = To.usualVariables({Next, static_cast<size_t>(End - Next)});
    Next += Taken;
    return Taken > 0;
  }

  bool sent(bool GoOn) {
    if (LLVM_UNLIKELY(!GoOn))
      IsStopped = true;
    return GoOn;
  }

  /// No token spans a line break, so whole lines can be scanned while the rest
  /// is still on its way.
  LLVM_ATTRIBUTE_NOINLINE bool awaitLines() {
    size_t Scanned = Next - Arrived.begin(), Searched = 0;
    // Looking forwards is much the faster, and a source is one long line.
    while (More &&
           Arrived.find('\n', Scanned + Searched) == llvm::StringRef::npos) {
      Searched = Arrived.size() - Scanned;
      More = More(Arrived, Scanned) ? More : nullptr;
    }
    Next = Arrived.begin() + Scanned;
    End = More ? Arrived.begin() + Arrived.rfind('\n') + 1 : Arrived.end();
    return Next != End;
  }

  /// The next byte that is no space, or 0 at the end.
  char peek() {
    for (; LLVM_LIKELY(Next != End) || awaitLines(); ++Next)
      if (char Byte = *Next;
          LLVM_LIKELY(Byte > ' ') ||
          (Byte != ' ' && Byte != '\n' && Byte != '\t' && Byte != '\r'))
        return Byte;
    return 0;
  }
  char take() {
    char Byte = peek();
    Next += Byte != 0;
    return Byte;
  }

  bool key() {
    llvm::StringRef Key;
    return take() == '"' && string(Key) && sent(To.key(Key)) && take() == ':';
  }

  bool scalar(char First) {
    if (llvm::isDigit(First))
      return number(First);
    if (llvm::StringRef Text; First == '"')
      return string(Text) && sent(sendString(Text));
    llvm::StringRef Rest(Next, End - Next);
    if (!(First == 't' ? Rest.consume_front("rue")
                       : First == 'f' && Rest.consume_front("alse")) &&
        !(First == 'n' && Rest.consume_front("ull")))
      return false;
    Next = Rest.begin();
    return sent(First == 'n' ? To.other("null") : To.boolean(First == 't'));
  }

  bool sendString(llvm::StringRef Text) {
    if constexpr (requires { To.ownString(std::string()); })
      if (Text.data() == Decoded.data())
        return To.ownString(std::exchange(Decoded, {}));
    return To.string(Text);
  }

  bool number(char First) {
    constexpr ptrdiff_t MostDigits = 18;
    const char *Start = Next, *At = Next;
    uint64_t Value = First - '0';
    for (; First != '0' && At != End && llvm::isDigit(*At); ++At)
      Value = Value * 10 + (*At - '0');
    Next = At;
    bool HasMore = Next != End && (*Next == '.' || (*Next | 0x20) == 'e');
    return !HasMore && Next - Start < MostDigits && sent(To.number(Value));
  }

  /// After the opening quote.
  bool string(llvm::StringRef &Text) {
    const char *Start = Next;
    skipPlainBytes();
    if (LLVM_UNLIKELY(Next == End || *Next != '"'))
      return escapedString(Start, Text);
    Text = {Start, static_cast<size_t>(Next++ - Start)};
    return true;
  }

  void skipPlainBytes() {
    const char *At = Next;
    while (At != End && IsPlainInString(*At))
      ++At;
    Next = At;
  }

  /// The next quote that follows an even number of backslashes, or null.
  const char *closingQuote() const {
    for (llvm::StringRef Rest(Next, End - Next);;) {
      size_t Length = Rest.find('"');
      if (Length == llvm::StringRef::npos)
        return nullptr;
      if ((Length - Rest.take_front(Length).rtrim('\\').size()) % 2 == 0)
        return Rest.data() + Length;
      Rest = Rest.drop_front(Length + 1);
    }
  }

  LLVM_ATTRIBUTE_NOINLINE bool escapedString(const char *Start,
                                             llvm::StringRef &Text) {
    const char *Quote = closingQuote();
    if (!Quote)
      return false;
    // It may be a whole source, so its room is made once.
    Decoded.resize(Quote - Start);
    char *Into = Decoded.data();
    bool IsPlain = true;
    for (const char *At = Start; At != Quote;) {
      if (Quote - At > static_cast<ptrdiff_t>(EightBytes::Size)) {
        uint64_t Marks = EightBytes::at(At).needingEscape();
        std::memcpy(Into, At, EightBytes::Size);
        if (Marks == 0) {
          At += EightBytes::Size;
          Into += EightBytes::Size;
          continue;
        }
        At += EightBytes::before(Marks);
        Into += EightBytes::before(Marks);
      }
      char Byte = *At++;
      if (LLVM_UNLIKELY(Byte == '\\')) {
        Byte = *At == 'n' ? '\n' : *At == 't' ? '\t' : *At == 'r' ? '\r' : *At;
        IsPlain &= Byte != *At || Byte == '"' || Byte == '\\';
        ++At;
      } else if (LLVM_UNLIKELY(static_cast<uint8_t>(Byte) < ' ')) {
        return false;
      }
      *Into++ = Byte;
    }
    Decoded.resize(Into - Decoded.data());
    Next = Quote + 1;
    if (!(IsPlain && isUTF8(Decoded)) &&
        !decodeJSONString({Start - 1, static_cast<size_t>(Next - Start + 1)},
                          Decoded))
      return false;
    Text = Decoded;
    return true;
  }

  llvm::StringRef &Arrived;
  MoreBytes More;
  const char *Next, *End;
  Handler &To;
  bool IsStopped = false;
  std::string Decoded;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_PLAINJSON_H
