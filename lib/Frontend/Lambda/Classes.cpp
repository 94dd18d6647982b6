//===- Classes.cpp - Classes and their instances --------------------------===//

#include "Frontend/Lambda/Generator.h"

#include "Support/Text.h"

using namespace llvm;

namespace prenex::lambda {

void Generator::classDeclaration(SyntaxId D) {
  auto [Bound, Supers, Methods, Defaults] = Nodes.parts<4>(D);
  Types.checkDistinct(Nodes.children(Supers));
  Types.checkDistinct(Nodes.children(Methods));
  SmallVector<NameId> Above;
  for (SyntaxId Super : Nodes.children(Supers))
    Above.push_back(Nodes.name(Super));
  SmallVector<TypeId> Candidates;
  for (SyntaxId Default : Nodes.children(Defaults))
    if (Types.check(Default))
      Candidates.push_back(Types.type(Default));
  B.declareClass({Types.inClass(Nodes.name(D)), Above, Candidates},
                 Nodes.at(D));
  Types.Classes.insert({Nodes.name(D), D});
  for (SyntaxId Method : Nodes.children(Methods))
    method(D, Method);
}

// [[m : ∀b̄. P => U]], in the class C 'a, =
//     let m : ∀(rigid 'a b̄)[assume C 'a ∧ assume P]. U
void Generator::method(SyntaxId Class, SyntaxId Method) {
  SyntaxId Bound = Nodes.children(Class).front(),
           Scheme = Nodes.children(Method).front();
  Builder::OpenLet Let = B.beginLet(Nodes.at(Method));
  uint32_t Outer = Types.Variables.mark();
  TypeId Type = link(Method).Type = B.fresh();
  Types.bind(Bound, Let);
  Types.check(Scheme);
  B.assume({Types.inClass(Nodes.name(Class)), Types.type(Bound)},
           Nodes.at(Method));
  assumeScheme(Scheme, Let, Type);
  Types.Variables.leave(Outer);
  link(Method).Let = B.endLet(bound(Method, Type));
}

// [[instance ∀ā. P => C T { ... }]] =
//     instance ∀ā[P]. C T in let ∀(rigid ā)[assume P ∧ [[...]]]. T
void Generator::classInstance(SyntaxId D) {
  SyntaxId Scheme = Nodes.children(D).front();
  if (!Types.check(Scheme))
    return;
  uint32_t Outer = Types.Variables.mark();
  link(D).Declared = B.beginInstance(Nodes.at(Scheme));
  Types.bind(Nodes.children(Scheme)[0]);
  Types.predicates(Scheme);
  B.endInstance(
      {Types.inClass(Nodes.name(D)), Types.type(Nodes.children(Scheme)[1])});
  Types.Variables.leave(Outer);

  // The solver reports a class that is not declared.
  SyntaxId Class = Types.Classes.lookup(Nodes.name(D));
  if (!Class)
    return;
  Builder::OpenLet Let = B.beginLet(hidden(Nodes.at(Scheme)));
  TypeId Subject = link(D).Type = B.fresh();
  assumeScheme(Scheme, Let, Subject);
  // The `instance` has checked these, so they would only repeat its error.
  if (WantsEvidence)
    for (SyntaxId Super : Nodes.children(Nodes.children(Class)[1])) {
      ItemId Asked = B.holds({Types.inClass(Nodes.name(Super)), Subject});
      link(D).Use = link(D).Use ? link(D).Use : Asked;
    }
  implementations(D, Class);
  Types.Variables.leave(Outer);
  link(D).Let = endChecking(Subject);
}

/// Pairs those of the instance \p D with the methods of \p Class.
void Generator::implementations(SyntaxId D, SyntaxId Class) {
  ArrayRef<SyntaxId> Written = Nodes.children(D).drop_front(),
                     Methods = Nodes.children(Nodes.children(Class)[2]);
  Types.checkDistinct(Written);
  SmallDenseMap<NameId, SyntaxId> Declared;
  for (SyntaxId Method : Methods)
    Declared.try_emplace(Nodes.name(Method), Method);
  SmallDenseSet<NameId> Defined;
  for (SyntaxId Each : Written) {
    Defined.insert(Nodes.name(Each));
    if (SyntaxId Method = Declared.lookup(Nodes.name(Each)))
      implementation(Each, Class, Method, link(D).Type);
    else
      B.fail(quoted(B.text(Nodes.name(Each))) + " is not a method of " +
                 quoted(B.text(Nodes.name(Class))),
             Nodes.at(Each),
             Note{"the class is declared here", Nodes.at(Class)});
  }
  for (SyntaxId Method : Methods)
    if (Defined.insert(Nodes.name(Method)).second)
      B.fail("this instance lacks the method " +
                 quoted(B.text(Nodes.name(Method))),
             Nodes.at(D),
             Note{"the method is declared here", Nodes.at(Method)});
}

// [[m = e]], for m : S in the class C 'a, = [[(e : S['a := Subject])]]
// The variables of S do not scope over e, where they are not written.
void Generator::implementation(SyntaxId Written, SyntaxId Class,
                               SyntaxId Method, TypeId Subject) {
  SyntaxId Variable = Nodes.children(Nodes.children(Class).front()).front();
  Builder::OpenLet Let = B.beginLet(hidden(Nodes.at(Written)));
  uint32_t Outer = Types.Variables.mark();
  TypeId Type = link(Written).Type = B.fresh();
  Types.Variables.bind(Nodes.name(Variable).index(), Subject);
  assumeScheme(Nodes.children(Method).front(), Let, Type);
  Types.Variables.leave(Outer);
  term(Nodes.children(Written).front(), Type, Place::Last);
  link(Written).Let = endChecking(Type);
}

} // namespace prenex::lambda
