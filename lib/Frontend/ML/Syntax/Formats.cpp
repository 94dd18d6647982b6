//===- Formats.cpp - What a format string asks for ------------------------===//

#include "Frontend/ML/Syntax/Formats.h"

#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

bool isOneOf(char C, StringRef Set) { return Set.contains(C); }

/// Reads the conversion that \p Rest starts with, after its `%`.
bool readConversion(StringRef &Rest, Format &Result) {
  bool IsIgnored = Rest.consume_front("_");
  Rest = Rest.ltrim("0-+ #");
  auto Number = [&] {
    bool IsStar = Rest.consume_front("*");
    Rest = IsStar ? Rest : Rest.drop_while(isDigit);
    return IsStar;
  };
  bool HasWidth = !Rest.empty() && isDigit(Rest.front());
  bool WidthIsArgument = Number(), PrecisionIsArgument = false;
  if (Rest.consume_front(".")) {
    Rest = Rest.drop_front(!Rest.empty() && isOneOf(Rest.front(), "+-"));
    PrecisionIsArgument = Number();
  }
  if (Rest.empty())
    return false;
  StringRef Start = Rest;
  char Letter = Rest.front();
  Rest = Rest.drop_front();
  if (IsIgnored || isOneOf(Letter, "({r")) {
    Result.Unsupported = IsIgnored ? "%_" : "%" + Start.take_front().str();
    return true;
  }

  auto Takes = [&](FormatArgument Argument, unsigned Sizes = 0) {
    Result.Arguments.insert(Result.Arguments.end(), Sizes, LiteralKind::Int);
    Result.Arguments.push_back(Argument);
    return true;
  };
  unsigned NumberSizes = WidthIsArgument + PrecisionIsArgument;
  // For text, a precision is another way to write the width.
  unsigned TextSizes = WidthIsArgument || (!HasWidth && PrecisionIsArgument);
  if (isOneOf(Letter, "lLn") && !Rest.empty() &&
      isOneOf(Rest.front(), "diuxXo")) {
    Rest = Rest.drop_front();
    return Takes(Letter == 'l'   ? LiteralKind::Int32
                 : Letter == 'L' ? LiteralKind::Int64
                                 : LiteralKind::Nativeint,
                 NumberSizes);
  }
  if (isOneOf(Letter, "diuxXo"))
    return Takes(LiteralKind::Int, NumberSizes);
  if (isOneOf(Letter, "fFeEgGhH"))
    return Takes(LiteralKind::Float, NumberSizes);
  if (isOneOf(Letter, "sS"))
    return Takes(LiteralKind::String, TextSizes);
  if (isOneOf(Letter, "bB"))
    return Takes(Boolean(), TextSizes);
  if (isOneOf(Letter, "cC"))
    return !(Letter == 'c' && WidthIsArgument) && Takes(LiteralKind::Char);
  if (isOneOf(Letter, "lLnN"))
    return Takes(LiteralKind::Int);
  if (isOneOf(Letter, "at"))
    return Takes(Letter == 'a' ? Printer::WithValue : Printer::Alone);
  if (Letter == '[') {
    // A `]` that comes first belongs to the set.
    Rest.consume_front("^");
    size_t End = Rest.find(']', 1);
    Rest = Rest.substr(End).substr(1);
    return End != StringRef::npos && Takes(LiteralKind::String);
  }
  return isOneOf(Letter, "!%@,");
}

} // namespace

// The `@` directives of Format take no arguments, and a conversion inside one
// counts like any other, so only `%` matters here.
Format readFormat(StringRef Text) {
  Format Result;
  for (size_t At = Text.find('%');
       At != StringRef::npos && Result.Unsupported.empty();
       At = Text.find('%')) {
    StringRef Conversion = Text.drop_front(At);
    Text = Conversion.drop_front();
    if (!readConversion(Text, Result)) {
      Text = Text.drop_while(isContinuationByte);
      Result.Invalid = Conversion.drop_back(Text.size()).str();
      break;
    }
  }
  return Result;
}

} // namespace prenex::ml
