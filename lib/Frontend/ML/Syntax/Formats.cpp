//===- Formats.cpp - What a format string asks for ------------------------===//

#include "Frontend/ML/Syntax/Formats.h"

#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

bool isOneOf(char C, StringRef Set) { return Set.contains(C); }

using Conversions = std::vector<Conversion>;

bool readConversions(StringRef &Rest, char Closer, unsigned Depth,
                     Conversions &Into, std::string &Invalid);

/// Reads the conversion that \p Rest starts with, after its `%`.
bool readConversion(StringRef &Rest, unsigned Depth, Conversions &Into,
                    std::string &Invalid) {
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
  char Letter = Rest.front();
  Rest = Rest.drop_front();
  if (IsIgnored &&
      (WidthIsArgument || PrecisionIsArgument || isOneOf(Letter, "at")))
    return false;

  auto TakesForm = [&](Conversion Taken, unsigned Sizes = 0) {
    if (!IsIgnored) {
      Into.insert(Into.end(), Sizes, {Conversion::Literal});
      Into.push_back(std::move(Taken));
    }
    return true;
  };
  auto Takes = [&](LiteralKind Of, unsigned Sizes = 0) {
    return TakesForm({Conversion::Literal, Of}, Sizes);
  };
  if (Letter == 'r') {
    Into.push_back(
        {IsIgnored ? Conversion::IgnoredReader : Conversion::Reader});
    return true;
  }
  if (isOneOf(Letter, "({")) {
    Conversion Nested{Letter == '(' ? Conversion::FormatAndArguments
                                    : Conversion::FormatLike};
    if (Depth == DeepestFormat ||
        !readConversions(Rest, Letter == '(' ? ')' : '}', Depth + 1,
                         Nested.Inner, Invalid))
      return false;
    if (IsIgnored && Letter == '(')
      append_range(Into, Nested.Inner);
    return TakesForm(std::move(Nested));
  }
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
    return TakesForm({Conversion::Boolean}, TextSizes);
  if (isOneOf(Letter, "cC"))
    return !(Letter == 'c' && WidthIsArgument) && Takes(LiteralKind::Char);
  if (isOneOf(Letter, "lLnN"))
    return Takes(LiteralKind::Int);
  if (isOneOf(Letter, "at"))
    return TakesForm(
        {Letter == 'a' ? Conversion::PrinterAndValue : Conversion::Printer});
  if (Letter == '[') {
    // A `]` that comes first belongs to the set.
    Rest.consume_front("^");
    size_t End = Rest.find(']', 1);
    Rest = Rest.substr(End).substr(1);
    return End != StringRef::npos && !WidthIsArgument &&
           Takes(LiteralKind::String);
  }
  return isOneOf(Letter, "!%@,");
}

// The `@` directives of Format take no arguments, and a conversion inside one
// counts like any other, so only `%` matters here.
bool readConversions(StringRef &Rest, char Closer, unsigned Depth,
                     Conversions &Into, std::string &Invalid) {
  for (size_t At = Rest.find('%'); At != StringRef::npos; At = Rest.find('%')) {
    StringRef Start = Rest.drop_front(At);
    Rest = Start.drop_front();
    if (Depth > 0 && Rest.consume_front(StringRef(&Closer, 1)))
      return true;
    if (readConversion(Rest, Depth, Into, Invalid))
      continue;
    Rest = Rest.drop_while(isContinuationByte);
    if (Invalid.empty())
      Invalid = Start.drop_back(Rest.size()).str();
    return false;
  }
  return Depth == 0;
}

} // namespace

Format readFormat(StringRef Text) {
  Format Result;
  readConversions(Text, {}, 0, Result.Conversions, Result.Invalid);
  return Result;
}

} // namespace prenex::ml
