//===- Values.cpp - Values, and their names in the document ---------------===//

#include "Frontend/ML/Names/Values.h"

#include "llvm/ADT/SmallString.h"

using namespace llvm;

namespace prenex::ml {

SymbolId ValueTable::add(ValueDecl Value, const MemberValue &Member) {
  Value.Member = Id<MemberValue>(Members.size());
  Members.push_back(Member);
  return add(Value);
}

NameId ValueTable::qualified(StringRef Path, NameId Name) {
  bool IsOperator = Words.isOperator(Name);
  if (Path.empty() && !IsOperator)
    return Name;
  SmallString<64> Text{Path, IsOperator ? "( " : "", B.text(Name),
                       IsOperator ? " )" : ""};
  return B.name(Text);
}

NameId ValueTable::uniqueName(StringRef Stem) {
  SmallString<64> Text;
  return B.name((Stem + "/" + Twine(++StemUses[Stem])).toStringRef(Text));
}

NameId ValueTable::nameForDef(StringRef Path, NameId Name) {
  NameId Written = qualified(Path, Name);
  // The program may shadow a name and still reach the value by a path.
  if (isClaimed(Written) || isDefName(Written))
    return uniqueName(B.text(Written));
  insert(DefNames, Written);
  return Written;
}

void ValueTable::insert(BitVector &Set, NameId Name) {
  if (Name.index() >= Set.size())
    Set.resize(2 * Name.index() + 1);
  Set.set(Name.index());
}

} // namespace prenex::ml
