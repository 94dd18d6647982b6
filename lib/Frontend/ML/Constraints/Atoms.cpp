//===- Atoms.cpp - Expressions that need no item --------------------------===//
//
// Blame needs an item for each expression, and a verdict does not. So a
// document without hints has no `def` for a monomorphic variable, and where it
// would say ∃X. C ∧ U = X for such a variable or a literal of type U, it says C
// with U put for X. `f x 1` is then one item, and not four.
//
// The solver chooses by what it knows at the time, so an equation may not move
// ahead of any other item. Only the atoms that come first are put in.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ML/Constraints/Generator.h"

using namespace llvm;

namespace prenex::ml {

size_t Generator::addAtoms(ArrayRef<SyntaxId> Parts,
                           function_ref<ShapeId(size_t)> Expected,
                           TypeList &Into) {
  // An argument that may have optional parameters to drop needs its item.
  if (Reachable.mention(MentionsOptional))
    return 0;
  for (SyntaxId E : Parts) {
    TypeId Type;
    if (Nodes.kind(E) == Kind::Constant)
      Type = plainLiteralType(E, Expected(Into.size()));
    else if (const ValueDecl *Named = peekValue(E);
             Named && !isInlineRecord(Named->Known))
      Type = Named->Plain;
    if (!Type)
      break;
    Into.push_back(Type);
  }
  return Into.size();
}

} // namespace prenex::ml
