//===- Literals.cpp - The constraints of constants and formats ------------===//

#include "Frontend/ML/Constraints/Generator.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

constexpr uint32_t LongestThatAlwaysFits = 9;

/// OCaml reads the magnitude, so the smallest integer can be written; and in
/// other bases than ten, a literal may also use the sign bit.
bool fitsItsType(StringRef Text, LiteralKind Literal) {
  Text = Text.drop_until(isDigit).take_while(
      [](char C) { return isAlnum(C) || C == '_'; });
  if (Literal != LiteralKind::Int)
    Text = Text.drop_back();
  std::string Digits = Text.lower();
  std::erase(Digits, '_');
  bool IsDecimal = all_of(Digits, isDigit);
  unsigned Bits = Literal == LiteralKind::Int     ? 63
                  : Literal == LiteralKind::Int32 ? 32
                                                  : 64;
  uint64_t Value = 0;
  return !StringRef(Digits).getAsInteger(IsDecimal ? 10 : 0, Value) &&
         (IsDecimal ? Value <= uint64_t{1} << (Bits - 1)
                    : Value >> (Bits - 1) <= 1);
}

} // namespace

DeclId Generator::typeOfLiteral(LiteralKind Literal) const {
  using BT = BuiltinTypes;
  static constexpr DeclId BT::*Builtins[] = {
      &BT::Int,   &BT::Int32, &BT::Int64, &BT::Nativeint,
      &BT::Float, &BT::Char,  &BT::String};
  return Env.Builtin.*Builtins[static_cast<size_t>(Literal)];
}

/// None if the literal may be wrong, or a format; and if its type has no name
/// yet, as types are named in the order of their use.
TypeId Generator::plainLiteralType(SyntaxId Node, ShapeId Expected) {
  auto Literal = static_cast<LiteralKind>(Nodes[Node].Flag);
  bool IsPlain = Literal == LiteralKind::String
                     ? !Reachable.mention(MentionsFormat) &&
                           Types.head(withHead(Expected)) != Types.Format
                     : Literal != LiteralKind::UnknownSuffix &&
                           Nodes.at(Node).size() <= LongestThatAlwaysFits;
  return IsPlain && Types[typeOfLiteral(Literal)].Emitted ? literalType(Literal)
                                                          : TypeId();
}

// [[1 : T]] = int = T
// [["%d" : T]] = case T of format6: it is a format; else: string = T
void Generator::constant(SyntaxId Node, TypeId Expected, bool IsPattern) {
  auto Literal = static_cast<LiteralKind>(Nodes[Node].Flag);
  Span At = Nodes.at(Node);
  if (Literal == LiteralKind::UnknownSuffix)
    return Names.illTyped(At, "this number has an unknown suffix");
  if (Literal < LiteralKind::Float && At.size() > LongestThatAlwaysFits &&
      !fitsItsType(Report.text(At), Literal))
    Names.illTyped(At, "this integer is too large for its type");
  if (IsPattern || !isString(Node))
    return has(Node, literalType(Literal), Expected);

  ShapeId Known = known(Expected);
  if (Types.head(Known) == Types.Format)
    return format(Node, Expected);
  if (Known || !Reachable.mention(MentionsFormat))
    return has(Node, literalType(Literal), Expected);
  Expected = B.share(Expected);
  B.beginCase(Expected, At);
  B.beginBranch(Emit.constructor(Types.Format));
  format(Node, Expected);
  B.endBranch();
  B.beginBranch(BranchKind::Else);
  has(Node, literalType(Literal), Expected);
  B.endBranch();
  B.endCase();
}

/// Writes (arguments -> F, B, C, readers -> E, E, F) format6, where printers
/// take a channel B and give C.
class Generator::FormatWriter {
public:
  explicit FormatWriter(Generator &G) : G(G), B(G.B) {}

  TypeId write(ArrayRef<Conversion> Conversions) {
    Signature Own{B.fresh(), B.fresh()};
    TypeId Read = B.fresh(), Result = B.fresh();
    add(Conversions, Own);
    Arguments = Own.Arguments.size() + Own.Readers.size();
    return G.Emit.apply(G.Types.Format,
                        {B.arrows(Own.Arguments, Result), Own.Channel,
                         Own.Printed, B.arrows(Own.Readers, Read), Read,
                         Result});
  }

  /// Those that the format takes which was written last.
  size_t Arguments = 0;

private:
  struct Signature {
    TypeId Channel, Printed;
    TypeList Arguments = {}, Readers = {};
  };

  /// What a conversion prints or reads. Those inside `%(...%)` are met twice.
  TypeId valueOf(const Conversion &Each) {
    if (TypeId Known = Values.lookup(&Each))
      return Known;
    TypeId Made = Each.Is < Conversion::FormatLike ? B.fresh()
                                                   : B.share(write(Each.Inner));
    return Values[&Each] = Made;
  }

  void add(ArrayRef<Conversion> Conversions, Signature &To) {
    for (const Conversion &Each : Conversions)
      switch (Each.Is) {
      case Conversion::Literal:
        To.Arguments.push_back(G.literalType(Each.Of));
        break;
      case Conversion::Boolean:
        To.Arguments.push_back(G.builtin(&BuiltinTypes::Bool));
        break;
      case Conversion::Printer:
        To.Arguments.push_back(B.arrow(To.Channel, To.Printed));
        break;
      case Conversion::PrinterAndValue:
        To.Arguments.append(
            {B.arrows({To.Channel, valueOf(Each)}, To.Printed), valueOf(Each)});
        break;
      case Conversion::Reader:
        To.Arguments.push_back(valueOf(Each));
        [[fallthrough]];
      case Conversion::IgnoredReader:
        To.Readers.push_back(B.arrow(To.Channel, valueOf(Each)));
        break;
      case Conversion::FormatLike:
      case Conversion::FormatAndArguments:
        G.Reachable.add(G.Types.Format);
        To.Arguments.push_back(valueOf(Each));
        if (Each.Is == Conversion::FormatAndArguments)
          add(Each.Inner, To);
        break;
      }
  }

  Generator &G;
  Builder &B;
  SmallDenseMap<const Conversion *, TypeId> Values;
};

void Generator::format(SyntaxId E, TypeId Expected) {
  std::string Text = stringValue(Report.text(Nodes.at(E)));
  Format Read = readFormat(Text);
  if (!Read.Invalid.empty() &&
      count(Text, '(') + count(Text, '{') > DeepestFormat &&
      (Read.Invalid.back() == '(' || Read.Invalid.back() == '{'))
    return Report.unsupported(Nodes.at(E),
                              "formats that are nested this deeply");
  if (!Read.Invalid.empty())
    return Names.illTyped(Nodes.at(E),
                          quoted(Read.Invalid) +
                              " is not a valid conversion in a format");
  FormatWriter Writer(*this);
  TypeId Type = Writer.write(Read.Conversions);
  if (E == InCall.Argument && Writer.Arguments != InCall.Following) {
    std::string Counts = "format takes " +
                         counted(Writer.Arguments, "argument") +
                         ", but is given " + utostr(InCall.Following);
    // Too few fail only once the call's result is used.
    bool AreTooMany = InCall.Following > Writer.Arguments;
    Hinter.Remarked = AreTooMany ? E : InCall.Call;
    Hinter.Remarks = AreTooMany ? Hints{.Headline = B.name("this " + Counts)}
                                : Hints{.Note = B.name("the " + Counts)};
  }
  has(E, Type, Expected);
}

} // namespace prenex::ml
