//===- Dictionaries.cpp - Classes and instances in System F ---------------===//
//
// A class becomes a named record type, with a field for each superclass and
// each method. An instance becomes a function from its context to such a
// record.
//
//===----------------------------------------------------------------------===//

#include "Elaborate/Elaborator.h"

using namespace llvm;

namespace prenex::lambda {

// class C['a] { $Super : Super['a], method : SCHEME }
void Elaborator::classDeclaration(SyntaxId D) {
  auto [Bound, Supers, Methods] = Nodes.parts<3>(D);
  Out << "class " << name(D) << "['a] {";
  StringRef Before = "\n  ";
  for (SyntaxId Super : Nodes.children(Supers))
    Out << std::exchange(Before, ",\n  ") << "$" << name(Super) << " : "
        << name(Super) << "['a]";
  for (SyntaxId Method : Nodes.children(Methods)) {
    BindingInfo &Info = infoOf(link(Method).Let);
    Info.Takes = declaredBy(link(Method).Let).Takes;
    Info.IsMethod = true;
    Out << std::exchange(Before, ",\n  ") << name(Method) << " : ";
    Out.methodScheme(Info.Takes, typeOf(Method));
  }
  Out << " }";
}

// letrec $C@T : ∀ā. CONTEXT -> C[T] =
//     Λā. λCONTEXT. $C[T] { $Super = EVIDENCE, method = Λb̄. TERM }
void Elaborator::classInstance(SyntaxId D, StringRef Break) {
  const Link &Own = link(D);
  Signature Takes = declaredBy(Own.Let).Takes;
  (Out << "letrec ").instanceName(Own.Declared);
  (Out << " : ").scheme(Takes, [&] { Out.dictionaryType(name(D), typeOf(D)); });
  (Out << " =" << Break).abstraction(Takes, [&] {
    (Out << "$").dictionaryType(name(D), typeOf(D));
    Out << " {";
    StringRef Before = "\n    ";
    for (ItemId Item = Own.Use;
         Item && Item < Doc.after(Own.Let) && Doc.kind(Item) == ItemKind::Holds;
         Item = Item.next()) {
      SolvedPredicateId Super = Solved.holdsOf(Item)->Predicate;
      Out << std::exchange(Before, ",\n    ") << "$"
          << Out.label(Solved[Super].Of) << " = ";
      Out.evidence(Super);
    }
    for (SyntaxId Method : Nodes.children(D).drop_front()) {
      Out << std::exchange(Before, ",\n    ") << name(Method) << " = ";
      Out.abstraction(declaredBy(link(Method).Let).Takes,
                      [&] { term(Nodes.children(Method).front()); });
    }
    Out << " }";
  });
}

} // namespace prenex::lambda
