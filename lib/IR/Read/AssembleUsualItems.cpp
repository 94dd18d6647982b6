//===- AssembleUsualItems.cpp - A short cut for most items ----------------===//
//
// Nine in ten items of a long document have one of these forms, exactly so:
//
//   {"eq":[T,T],"at":[N,N]}
//   {"inst":"x","type":T,"at":[N,N]}
//   {"def":"x","type":T,"at":[N,N]}
//
// So do the bindings of a `let`, with "name", and its "vars" are plain numbers.
// Matching one whole takes a fifth of the time that its twenty events do. The
// short cut words no error: it leaves whatever else it meets to the events, and
// a test and the fuzz target `json` hold the two against each other.
//
//===----------------------------------------------------------------------===//

#include "IR/Read/Assembler.h"
#include "IR/Read/PlainJSON.h"
#include "Support/Decimal.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {
namespace {

/// A match that fails may leave names and terms that nothing refers to.
class UsualItem {
public:
  static constexpr unsigned DeepestType = 16;

  UsualItem(Tables &T, StringRef Text, uint64_t DenseNumbers)
      : T(T), Next(Text.begin()), End(Text.end()), DenseNumbers(DenseNumbers) {}

  /// Adds the next item, if it is a usual one.
  bool add();
  bool addBinding();
  bool addVariable();
  /// Calls \p Add for each element of an array, for as long as it takes one.
  /// Returns the length of those.
  template <typename Function> size_t takeAll(Function Add) {
    const char *First = Next, *Taken = Next;
    while ((Taken == First || take(",")) && Add())
      Taken = Next;
    return Taken - First;
  }

private:
  LLVM_ATTRIBUTE_ALWAYS_INLINE bool take(StringLiteral Text) {
    if (bytesLeft() < Text.size() ||
        std::memcmp(Next, Text.data(), Text.size()) != 0)
      return false;
    Next += Text.size();
    return true;
  }
  size_t bytesLeft() const { return End - Next; }
  bool number(uint32_t &Value);
  bool variable(Spelling &Written);
  bool name(NameId &Name);
  bool type(TypeId &Type, unsigned Depth = 0);
  bool constructedType(TypeId &Type, unsigned Depth);
  LLVM_ATTRIBUTE_ALWAYS_INLINE bool typedName(NameId &Name, TypeId &Type) {
    return name(Name) && take(R"(,"type":)") && type(Type);
  }
  bool end(Span &At);

  Tables &T;
  const char *Next, *End;
  uint64_t DenseNumbers;
};

/// The punctuation that must follow refuses a ninth digit.
LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::number(uint32_t &Value) {
  if (bytesLeft() < EightBytes::Size)
    return false;
  auto [Digits, Read] = readDecimal(EightBytes::at(Next));
  if (Digits == 0 || (*Next == '0' && Digits > 1))
    return false;
  Next += Digits;
  Value = Read;
  return true;
}

LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::variable(Spelling &Written) {
  uint32_t Number = 0;
  if (!number(Number) || Number >= DenseNumbers)
    return false;
  Written = Spelling::number(Number);
  return true;
}

/// After the opening quote.
LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::name(NameId &Name) {
  const char *Quote = Next;
  while (Quote != End && IsPlainInString(*Quote))
    ++Quote;
  if (Quote == End || *Quote != '"')
    return false;
  Name = T.intern({Next, static_cast<size_t>(Quote - Next)});
  Next = Quote + 1;
  return true;
}

LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::type(TypeId &Type,
                                                  unsigned Depth) {
  if (take(R"([")"))
    return Depth < DeepestType && constructedType(Type, Depth);
  Spelling Written;
  if (!variable(Written))
    return false;
  Type = VarId(Written.Key);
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

LLVM_ATTRIBUTE_ALWAYS_INLINE bool UsualItem::end(Span &At) {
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

bool UsualItem::addBinding() {
  Binding Bound;
  if (!(take(R"({"name":")") && typedName(Bound.Name, Bound.Type) &&
        end(Bound.At)))
    return false;
  T.Bindings.push_back(Bound);
  return true;
}

bool UsualItem::addVariable() {
  Spelling Written;
  if (!variable(Written) || Next == End || (*Next != ',' && *Next != ']'))
    return false;
  T.VariableLists.push_back(T.variable(Written));
  return true;
}

} // namespace

size_t Assembler::usualItems(StringRef Text) {
  // An item and the array of `eq` lie around a type.
  if (SkippedDepth > 0 || Frames.size() + 2 + UsualItem::DeepestType > MaxDepth)
    return 0;
  UsualItem Next(T, Text, DenseNumbers);
  if (Frames.back().Next == Slot::Binding)
    return Next.takeAll([&] { return Next.addBinding() && advance(); });
  return Frames.back().Next == Slot::Item
             ? Next.takeAll([&] { return Next.add() && endOfItem(); })
             : 0;
}

size_t Assembler::usualVariables(StringRef Text) {
  if (SkippedDepth > 0 || Frames.back().Next != Slot::Variable)
    return 0;
  UsualItem Next(T, Text, DenseNumbers);
  return Next.takeAll([&] { return Next.addVariable() && advance(); });
}

} // namespace prenex
