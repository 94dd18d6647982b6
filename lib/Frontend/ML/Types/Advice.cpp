//===- Advice.cpp - Advice on the slips of ML's beginners -----------------===//
//
// The solver tries each of these changes, and says the words of one that mends
// the error. A document has only those that its types and its syntax allow.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Names/Environment.h"

using namespace llvm;

namespace prenex::ml {

void TypeEmitter::writeAdvice() {
  auto Constant = [&](DeclId Id) {
    return Types[Id].Emitted ? B.type(Types[Id].Emitted) : TypeId();
  };
  auto Has = [&](Slip Possible) {
    return Slips & static_cast<uint8_t>(Possible);
  };
  TypeId Any = Builder::patternVariable(0), Unit = Constant(Env.Builtin.Unit),
         Int = Constant(Env.Builtin.Int), String = Constant(Env.Builtin.String);
  ConstructorId List = Types[Env.Builtin.List].Emitted,
                Array = Types[Env.Builtin.Array].Emitted;

  if (Reference)
    B.advise(
        {B.name(
             "this is a reference; to get what it holds, write '!' before it"),
         B.type(Reference, Any), Any});
  if (Unit) {
    B.advise({B.name("this function is not called; write '()' after it"),
              B.arrow(Unit, Any), Any});
    B.advise({.Note = B.name("a ';' is missing before this"),
              .Found = Unit,
              .Call = B.name("sequence")});
  }
  if (Has(Slip::PlusOnStrings) && Int && String)
    B.advise({.Note = B.name("'+' adds integers; strings are joined with '^'"),
              .Found = B.arrows({Int, Int}, Int),
              .Expected = B.arrows({String, String}, String),
              .Name = B.name("( + )")});
  if (Has(Slip::Brackets) && Int && List) {
    auto Indexing = [&](StringRef Words, TypeId Whole, TypeId Element) {
      B.advise({.Note = B.name(Words),
                .Found = Whole,
                .Expected = B.arrow(B.type(List, Int), Element),
                .Role = B.name("callee")});
    };
    if (Array)
      Indexing("an element of an array is written a.(i)", B.type(Array, Any),
               Any);
    if (String)
      Indexing("a character of a string is written s.[i]", String,
               apply(Env.Builtin.Char));
    Indexing("an element of a list is written List.nth l i", B.type(List, Any),
             Any);
  }
  for (uint32_t Count : CommaLists)
    B.advise({.Note = B.name("commas make one tuple; the elements of a list "
                             "have ';' between them"),
              .Found = B.tuple(TypeList(Count, Any)),
              .Expected = Any,
              .Kind = B.name("tuple"),
              .Role = B.name("element")});
}

} // namespace prenex::ml
