//===- AssembleUsualItems.cpp - A short cut for most items ----------------===//
//
// Nine in ten items of a long document have one of these forms, exactly so:
//
//   {"eq":[T,T],"at":[N,N]}
//   {"inst":"x","type":T,"at":[N,N]}
//   {"def":"x","type":T,"at":[N,N]}
//
// Matching one whole takes a fifth of the time that its twenty events do. The
// short cut words no error: it leaves whatever else it meets to the events, and
// a test and the fuzz target `json` hold the two against each other.
//
//===----------------------------------------------------------------------===//

#include "IR/Read/Assembler.h"
#include "IR/Read/PlainJSON.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {
namespace {

/// A match that fails may leave names and terms that nothing refers to.
class UsualItem {
public:
  static constexpr unsigned DeepestType = 16;

  UsualItem(Tables &T, StringRef Text, uint64_t DenseNumbers)
      : T(T), Rest(Text), DenseNumbers(DenseNumbers) {}

  /// Adds the next item, if it is a usual one.
  bool add();
  LLVM_ATTRIBUTE_ALWAYS_INLINE bool take(StringLiteral Text) {
    if (Rest.size() < Text.size() ||
        std::memcmp(Rest.data(), Text.data(), Text.size()) != 0)
      return false;
    skip(Text.size());
    return true;
  }
  size_t bytesLeft() const { return Rest.size(); }

private:
  void skip(size_t Count) { Rest = {Rest.data() + Count, Rest.size() - Count}; }
  bool number(uint32_t &Value);
  bool name(NameId &Name);
  bool type(TypeId &Type, unsigned Depth = 0);
  bool constructedType(TypeId &Type, unsigned Depth);
  LLVM_ATTRIBUTE_ALWAYS_INLINE bool typedName(NameId &Name, TypeId &Type) {
    return name(Name) && take(R"(,"type":)") && type(Type);
  }
  bool end(Span &At);

  Tables &T;
  StringRef Rest;
  uint64_t DenseNumbers;
};

/// The punctuation that must follow refuses any further digit.
LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::number(uint32_t &Value) {
  constexpr size_t MostDigits = 9;
  size_t Digits = 0, Most = std::min(MostDigits, Rest.size());
  uint32_t Read = 0;
  for (; Digits < Most && isDigit(Rest[Digits]); ++Digits)
    Read = Read * 10 + (Rest[Digits] - '0');
  if (Digits == 0 || (Digits > 1 && Rest.front() == '0'))
    return false;
  skip(Digits);
  Value = Read;
  return true;
}

/// After the opening quote.
LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::name(NameId &Name) {
  size_t Length = 0;
  while (Length < Rest.size() && IsPlainInString(Rest[Length]))
    ++Length;
  if (Length == Rest.size() || Rest[Length] != '"')
    return false;
  Name = T.intern({Rest.data(), Length});
  skip(Length + 1);
  return true;
}

LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::type(TypeId &Type,
                                                  unsigned Depth) {
  if (take(R"([")"))
    return Depth < DeepestType && constructedType(Type, Depth);
  uint32_t Variable = 0;
  if (!number(Variable) || Variable >= DenseNumbers)
    return false;
  Type = VarId(Spelling::number(Variable).Key);
  return true;
}

bool UsualItem::constructedType(TypeId &Type, unsigned Depth) {
  NameId Head;
  if (!name(Head))
    return false;
  SmallVector<TypeId, 8> Arguments;
  for (TypeId Argument; take(","); Arguments.push_back(Argument))
    if (!type(Argument, Depth + 1))
      return false;
  if (!take("]"))
    return false;
  Type = T.term(T.constructor(Head, Arguments.size()), Arguments);
  return true;
}

bool UsualItem::end(Span &At) {
  if (take("}"))
    return true;
  At = {0, 0, 0};
  return take(R"(,"at":[)") && number(At.Begin) && take(",") &&
         number(At.End) && (!take(",") || number(At.SourceIndex)) && take("]}");
}

bool UsualItem::add() {
  ItemRecord Item;
  NameId Name;
  TypeId Type, Expected;
  if (take(R"({"eq":[)")) {
    if (!(type(Type) && take(",") && type(Expected) && take("]") &&
          end(Item.At)))
      return false;
    Item.Kind = ItemKind::Equation;
    Item.Equal = {Type, Expected};
  } else if (take(R"({"inst":")")) {
    if (!(typedName(Name, Type) && end(Item.At)))
      return false;
    Item.Kind = ItemKind::Instantiation;
    Item.Use = {Name, Type, {}};
  } else {
    if (!(take(R"({"def":")") && typedName(Name, Type) && end(Item.At)))
      return false;
    Item.Kind = ItemKind::Def;
    Item.Nest.SchemeIndex = T.Schemes.size();
    T.Schemes.emplace_back().Bindings = {
        static_cast<uint32_t>(T.Bindings.size()), 1};
    T.Bindings.push_back({Name, Type});
  }
  T.Items.push_back(Item);
  return true;
}

} // namespace

size_t Assembler::usualItems(StringRef Text) {
  // An item and the array of `eq` lie around a type.
  if (SkippedDepth > 0 || Frames.back().Next != Slot::Item ||
      Frames.size() + 2 + UsualItem::DeepestType > MaxDepth)
    return 0;
  UsualItem Next(T, Text, DenseNumbers);
  size_t Taken = 0;
  do {
    if (!Next.add())
      break;
    Taken = Text.size() - Next.bytesLeft();
    endOfItem();
  } while (Next.take(","));
  return Taken;
}

} // namespace prenex
