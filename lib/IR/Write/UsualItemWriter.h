//===- UsualItemWriter.h - A short cut for most items -----------*- C++ -*-===//
//
// It writes the forms that Read/AssembleUsualItems.cpp matches, in compact
// JSON, without an encoder's work for each token. It leaves whatever else it
// meets to the writer, and a test holds the two against each other.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_IR_WRITE_USUALITEMWRITER_H
#define PRENEX_LIB_IR_WRITE_USUALITEMWRITER_H

#include "Support/Encoders.h"
#include "prenex/IR/Document.h"

#include "llvm/ADT/BitVector.h"

namespace prenex {

/// Its functions take where to write. They return the end of what they have
/// written, or null if they have met something that is not usual.
class UsualItemWriter {
public:
  /// A usual type has no abbreviation, and only constructors that the writer
  /// has mentioned before. The sets are by term and by constructor.
  UsualItemWriter(const Document &Doc, const llvm::BitVector &IsAbbreviated,
                  const llvm::BitVector &IsMentioned)
      : Doc(Doc), IsAbbreviated(IsAbbreviated), IsMentioned(IsMentioned) {}

  /// Without its hints. \p At has room for ByteBuffer::MostAtOnce / 2 bytes.
  char *item(ItemId Item, char *At) {
    if (Doc.isFlagged(Item))
      return nullptr;
    PartsLeft = MostParts;
    if (ItemKind Kind = Doc.kind(Item); Kind == ItemKind::Equation)
      At = equation(Doc.equation(Item), At);
    else if (Kind == ItemKind::Instantiation)
      At = typedName(Doc.instantiation(Item).Name, Doc.instantiation(Item).Type,
                     put(R"({"inst":)", At));
    else
      At = Kind == ItemKind::Def ? def(Item, At) : nullptr;
    return At ? end(Doc.span(Item), At) : nullptr;
  }

private:
  /// A name in its quotes. All are copied whole, which takes no branch.
  struct Quoted {
    std::array<char, 31> Text;
    /// 0 until the name is met, and if it is not usual.
    uint8_t Size;
  };
  static constexpr unsigned MostParts = 64;
  static_assert((MostParts + 4) * (sizeof(Quoted) + 4) <
                ByteBuffer::MostAtOnce / 2);

  LLVM_ATTRIBUTE_ALWAYS_INLINE static char *put(llvm::StringLiteral Text,
                                                char *At) {
    std::memcpy(At, Text.data(), Text.size());
    return At + Text.size();
  }

  LLVM_ATTRIBUTE_NOINLINE bool quote(NameId Name) {
    llvm::StringRef Text = Doc.text(Name);
    if (Text.size() + 2 > sizeof(Quoted::Text) ||
        llvm::any_of(Text, JSONEncoder::IsEscaped))
      return false;
    Names.resize(std::max<size_t>(Names.size(), Name.index() + 1));
    Quoted &Made = Names[Name.index()];
    Made.Text[0] = '"';
    *llvm::copy(Text, Made.Text.begin() + 1) = '"';
    Made.Size = Text.size() + 2;
    return true;
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE char *name(NameId Name, char *At) {
    if (LLVM_UNLIKELY(Name.index() >= Names.size() ||
                      Names[Name.index()].Size == 0) &&
        !quote(Name))
      return nullptr;
    const Quoted &Known = Names[Name.index()];
    std::memcpy(At, &Known, sizeof(Quoted));
    return At + Known.Size;
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE char *type(TypeId Type, char *At) {
    if (!Type.isVariable())
      return constructedType(Type, At);
    detail::Spelling Written = Doc.tables().Variables[Type.variable().index()];
    return Written.isName() ? nullptr : writeDecimal(Written.value(), At);
  }

  char *constructedType(TypeId Type, char *At) {
    const Constructor &Head = Doc.constructor(Doc.head(Type));
    llvm::ArrayRef<TypeId> Arguments = Doc.arguments(Type);
    if (Head.isRow() || Arguments.size() > PartsLeft ||
        IsAbbreviated[Type.termIndex()] || !IsMentioned[Doc.head(Type).index()])
      return nullptr;
    PartsLeft -= Arguments.size();
    At = name(Head.Name, put("[", At));
    for (TypeId Argument : Arguments)
      At = At ? type(Argument, put(",", At)) : nullptr;
    return At ? put("]", At) : nullptr;
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE char *typedName(NameId Name, TypeId Type,
                                               char *At) {
    At = name(Name, At);
    return At ? type(Type, put(R"(,"type":)", At)) : nullptr;
  }

  char *equation(Equation Sides, char *At) {
    At = type(Sides.Found, put(R"({"eq":[)", At));
    At = At ? type(Sides.Expected, put(",", At)) : nullptr;
    return At ? put("]", At) : nullptr;
  }

  char *def(ItemId Item, char *At) {
    Scheme Head = Doc.scheme(Item);
    if (Doc.after(Item) != Item.next() || !Head.Variables.empty() ||
        !Head.Rigid.empty() || Head.Mode != Generalize::All)
      return nullptr;
    const Binding &Bound = Doc.binding(Head.Bindings.front());
    return typedName(Bound.Name, Bound.Type, put(R"({"def":)", At));
  }

  static char *end(Span Place, char *At) {
    if (!Place)
      return put("}", At);
    At = writeDecimal(Place.Begin, put(R"(,"at":[)", At));
    At = writeDecimal(Place.End, put(",", At));
    if (Place.SourceIndex != 0)
      At = writeDecimal(Place.SourceIndex, put(",", At));
    return put("]}", At);
  }

  const Document &Doc;
  const llvm::BitVector &IsAbbreviated, &IsMentioned;
  detail::Table<Quoted> Names;
  /// How many more arguments the types of the item may have.
  size_t PartsLeft = 0;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_WRITE_USUALITEMWRITER_H
