//===- Elaborate.cpp - From the lambda calculus to System F ---------------===//
//
// A second walk over the program, which reads the public Solution and infers
// nothing: a `let` becomes a type abstraction, an `inst` a type application,
// and a predicate an argument.
//
//===----------------------------------------------------------------------===//

#include "prenex/Elaborate/Elaborate.h"

#include "Elaborate/Elaborator.h"
#include "Support/LimitReached.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::lambda {

/// Each name of \p Let takes the variables that its own type reaches.
void Elaborator::generalize(ItemId Let) {
  const SolvedScheme &Scheme = *Solved.schemeOf(Let);
  DenseMap<SolvedTypeId, SmallVector<SolvedPredicateId, 1>> Quantified;
  for (SolvedTypeId Variable : Scheme.Quantified)
    Quantified[Variable];
  for (SolvedPredicateId Id : Scheme.Predicates)
    for (SolvedTypeId Variable : variablesOf(Solved, Solved[Id].Arguments[0]))
      if (auto Own = Quantified.find(Variable); Own != Quantified.end())
        Own->second.push_back(Id);

  for (uint32_t Position = 0; Position < Scheme.Types.size(); ++Position) {
    Signature &Takes = infoOf(Let, Position).Takes;
    DenseSet<SolvedTypeId> Seen;
    DenseSet<SolvedPredicateId> Taken;
    SmallVector<SolvedTypeId> Rest{Scheme.Types[Position]};
    for (size_t Followed = 0; !Rest.empty();) {
      SolvedTypeId Type = Rest.pop_back_val();
      if (Seen.insert(Type).second) {
        append_range(Rest, reverse(Solved[Type].Arguments));
        if (auto Own = Quantified.find(Type); Own != Quantified.end()) {
          Takes.Variables.push_back(Type);
          for (SolvedPredicateId Id : Own->second)
            if (Taken.insert(Id).second)
              Takes.Predicates.push_back(Id);
        }
      }
      if (Rest.empty() && Followed < Takes.Predicates.size())
        Rest.push_back(Solved[Takes.Predicates[Followed++]].Arguments.back());
    }
  }
}

/// What is used within its own definition takes what its scheme declares: the
/// rigid variables and the assumptions of the `let` that checks it.
Elaborator::BindingInfo Elaborator::declaredBy(ItemId Check) const {
  BindingInfo Declared;
  for (VarId Rigid : Doc.rigidOf(Check))
    Declared.Takes.Variables.push_back(Solved.typeOf(Rigid));
  uint32_t Position = 0;
  for (ItemId Item = Check.next(); const auto *Stated = Solved.holdsOf(Item);
       Item = Item.next(), ++Position)
    if (Doc.kind(Item) == ItemKind::Assume) {
      Declared.Takes.Predicates.push_back(Stated->Predicate);
      Declared.Passed.push_back(Position);
    }
  return Declared;
}

void Elaborator::definition(const Signature &Takes, SolvedTypeId Type,
                            SyntaxId Value, StringRef Break) {
  Out << " : ";
  Out.scheme(Takes, Type);
  if (!Value)
    return;
  Out << " =" << Break;
  Out.abstraction(Takes, [&] { term(Value); });
}

void Elaborator::declaration(SyntaxId D, StringRef Break) {
  Kind Is = Nodes.kind(D);
  if (Is == Kind::DefineRecursively)
    return defineRecursively(D, Break);
  if (Is == Kind::Class)
    return classDeclaration(D);
  if (Is == Kind::ClassInstance)
    return classInstance(D, Break);
  if (Is == Kind::Constructor) {
    Out << "type " << name(D);
    return;
  }
  if (Is == Kind::Overload) {
    infoOf(link(D).Declared).IsOverloaded = true;
    return;
  }
  SyntaxId Named = Is == Kind::Define ? Nodes.children(D).front() : D;
  auto [Scheme, Value] = Nodes.parts<2>(Named);
  ItemId Let = link(Named).Let;
  if (Is == Kind::Instance) {
    (Out << "letrec ").instanceName(link(D).Declared);
    return definition(declaredBy(Let).Takes, typeOf(D), Value, Break);
  }
  generalize(Let);
  Out << (Is == Kind::Val ? "val " : "let ") << name(Named);
  definition(infoOf(Let).Takes, Solved.schemeOf(Let)->Types.front(), Value,
             Break);
}

// A name has two bindings: a `def` within the group, and the `let`'s after it.
// Both must mean the one function that is written.
void Elaborator::defineRecursively(SyntaxId D, StringRef Break) {
  ItemId Group = link(D).Let;
  ArrayRef<SyntaxId> Binds = Nodes.children(D);
  generalize(Group);
  for (uint32_t Position = 0; Position < Binds.size(); ++Position) {
    const Link &Own = link(Binds[Position]);
    BindingInfo &Inside = infoOf(Own.Declared);
    Signature &After = infoOf(Group, Position).Takes;
    if (!Own.Let) {
      Inside.Takes = After;
      continue;
    }
    Inside.Passed = declaredBy(Own.Let).Passed;
    append_range(Inside.Takes.Variables,
                 Solved.schemeOf(Own.Declared)->Quantified);
    // The `let`'s type is one instance of the `def`.
    const SolvedInst &Exported = *Solved.instOf(Own.Use);
    After = {};
    for (auto [For, Is] : Exported.Substitution)
      After.Variables.push_back(Is);
    for (uint32_t Passed : Inside.Passed)
      After.Predicates.push_back(Exported.Predicates[Passed].Is);
  }
  for (uint32_t Position = 0; Position < Binds.size(); ++Position) {
    SyntaxId Bind = Binds[Position], Value = Nodes.children(Bind)[1];
    Out << (Position == 0  ? "letrec "
            : Break == " " ? " and "
                           : "\nand ")
        << name(Bind);
    if (ItemId Check = link(Bind).Let)
      definition(declaredBy(Check).Takes, typeOf(Bind), Value, Break);
    else
      definition(infoOf(Group, Position).Takes,
                 Solved.schemeOf(Group)->Types[Position], Value, Break);
  }
}

void Elaborator::termHere(SyntaxId E, Room Place) {
  std::array<SyntaxId, 3> Parts = Nodes.parts<3>(E);
  switch (Nodes.kind(E)) {
  case Kind::Variable:
    return variable(E, Place);
  case Kind::Boolean:
  case Kind::Natural:
    Out << text(E);
    return;
  case Kind::Lambda:
    return within(Place, Room::Term, [&] {
      (Out << "λ" << name(E) << " : ").type(typeOf(E));
      Out << ". ";
      term(Parts[1]);
    });
  case Kind::Apply:
    return within(Place, Room::Application, [&] {
      term(Parts[0], Room::Application);
      Out << " ";
      term(Parts[1], Room::Atom);
    });
  case Kind::Let:
    return within(Place, Room::Term, [&] {
      declaration(Parts[0], " ");
      Out << " in ";
      term(Parts[1]);
    });
  case Kind::If:
    return within(Place, Room::Term, [&] {
      for (auto [Keyword, Part] :
           zip(std::array{"if ", " then ", " else "}, Parts)) {
        Out << Keyword;
        term(Part);
      }
    });
  case Kind::Arithmetic:
  case Kind::IsZero:
  case Kind::Fix:
    return within(Place, Room::Application, [&] {
      Out << text(E).take_while(isAlpha) << " ";
      term(Parts[0], Room::Atom);
    });
  case Kind::Select:
    return select(E, Place);
  case Kind::Record:
    Out << (Parts[0] ? "{ " : "{");
    listed(E, [&](SyntaxId Field) {
      (Out << name(Field) << " : ").type(typeOf(Field));
      Out << " = ";
      term(Nodes.children(Field)[1]);
    });
    Out << (Parts[0] ? " }" : "}");
    return;
  case Kind::Tuple:
    Out << "(";
    listed(E, [&](SyntaxId Part) { term(Part); });
    Out << ")";
    return;
  case Kind::Exists:
    return term(Parts[1], Place);
  default:
    return quantified(E, Place);
  }
}

// x ⪯ T  becomes  x [T1] ... [Tn] evidence1 ... evidencek
void Elaborator::variable(SyntaxId E, Room Place) {
  const SolvedInst &Use = *Solved.instOf(link(E).Use);
  const BindingInfo &Is =
      BindingInfos[Doc.instantiation(Use.Item).Target.index()];
  if (Is.IsOverloaded)
    return Out.evidence(Use.Predicates.front().Is);
  if (Is.IsMethod)
    return within(
        Place, Is.Takes.Variables.size() == 1 ? Room::Atom : Room::Application,
        [&] { Out.method(name(E), Is.Takes, Use); });
  Signature Takes = Is.Takes;
  for (uint32_t Passed : Is.Passed)
    Takes.Predicates.push_back(Use.Predicates[Passed].Is);
  within(Place, Takes.Variables.empty() ? Room::Atom : Room::Application,
         [&] { (Out << name(E)).application(Takes, Use); });
}

void Elaborator::select(SyntaxId E, Room Place) {
  SolvedPredicateId Field = Solved.holdsOf(link(E).Use)->Predicate;
  SyntaxId Record = Nodes.children(E).front();
  if (Solved[Solved[Field].Arguments[0]].Head) {
    term(Record, Room::Atom);
    Out << "." << name(E);
    return;
  }
  within(Place, Room::Application, [&] {
    Out.evidence(Field);
    Out << " ";
    term(Record, Room::Atom);
  });
}

// forall 'a. e  and  (e : S)  become  (Λ'a. e) [T]
void Elaborator::quantified(SyntaxId E, Room Place) {
  SyntaxId Body = Nodes.children(E)[1];
  generalize(link(E).Let);
  const Signature &Takes = infoOf(link(E).Let).Takes;
  if (Takes.Variables.empty())
    return term(Body, Place);
  within(Place, Room::Application, [&] {
    (Out << "(").abstraction(Takes, [&] { term(Body); });
    (Out << ")").application(Takes, *Solved.instOf(link(E).Use));
  });
}

Expected<std::string> elaborate(const Source &Program, const Limits &Limit) {
  Derivation Kept;
  Expected<Document> Doc = generate(Program, {.Limit = Limit}, &Kept);
  if (!Doc)
    return Doc.takeError();
  Expected<Solution> Solved = Solution::of(*Doc, {.Limit = Limit});
  if (!Solved)
    return Solved.takeError();

  GrowingStack Stack;
  TypedText Out(*Doc, *Solved, Stack, size_t{Limit.MemoryMiB} << 20);
  Elaborator Terms(Kept, *Doc, *Solved, Stack, Out);
  for (SyntaxId Declaration : Kept.Declarations) {
    Terms.declaration(Declaration, "\n  ");
    Out << (Kept.Nodes.kind(Declaration) == Kind::Overload ? "" : ";\n");
    if (Out.isTooLong())
      return inputError({limitReached("the elaborated program grows past",
                                      Limit.MemoryMiB, "MiB", "--max-memory"),
                         Kept.Nodes.at(Declaration)},
                        Program);
  }
  return Out.take();
}

} // namespace prenex::lambda
