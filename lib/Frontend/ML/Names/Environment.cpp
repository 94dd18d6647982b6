//===- Environment.cpp - All that a program and its preludes define -------===//

#include "Frontend/ML/Names/Environment.h"

#include "llvm/ADT/SmallString.h"

using namespace llvm;

namespace prenex::ml {

SymbolId Environment::addLibraryValue(LibraryValue Value) {
  Library.push_back(std::move(Value));
  return addValue({.Written = {}, .Library = LibraryId(Library.size() - 1)});
}

const LibraryValue &Environment::library(LibraryId Id) {
  LibraryValue &Value = Library[Id.index()];
  if (Value.Read)
    std::exchange(Value.Read, nullptr)(Value);
  return Value;
}

NameId Environment::qualified(StringRef Prefix, NameId Name) {
  bool IsOperator = Words.isOperator(Name);
  if (Prefix.empty() && !IsOperator)
    return Name;
  SmallString<64> Text{Prefix, IsOperator ? "( " : "", B.text(Name),
                       IsOperator ? " )" : ""};
  return B.name(Text);
}

void Environment::insert(BitVector &Set, NameId Name) {
  if (Name.index() >= Set.size())
    Set.resize(2 * Name.index() + 1);
  Set.set(Name.index());
}

void Environment::claim(NameId Written) { insert(Claimed, Written); }

NameId Environment::nameToUse(const ValueDecl &Value) {
  if (Value.Written)
    return Value.Written;
  LibraryValue &Used = Library[Value.Library.index()];
  if (Used.Written && !has(Claimed, Used.Written))
    return Used.Written;

  // The program may shadow a name and still reach the value by a path.
  std::string Prefix = Used.Prefix.str();
  do {
    Used.Written = qualified(Prefix, Used.Name);
    Prefix.insert(0, "Stdlib.");
  } while (isTaken(Used.Written));
  insert(LibraryNames, Used.Written);

  Template Type = library(Value.Library).Type;
  B.prepend([&] {
    B.beginDef();
    B.endDef(Used.Written,
             Types.write(Type.Body, Types.freshParameters(Type.Variables)));
  });
  return Used.Written;
}

} // namespace prenex::ml
