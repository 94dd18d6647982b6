//===- TypedText.cpp - Types and evidence in System F ---------------------===//

#include "Elaborate/TypedText.h"

#include "Support/Text.h"

using namespace llvm;

namespace prenex::lambda {

void TypedText::type(SolvedTypeId Type, Precedence Place) {
  auto Resolve = [&](SolvedTypeId Part) {
    SolvedTypeId Put = Substituted.lookup(Part);
    return Put ? Put : Part;
  };
  std::string Name;
  auto Look = [&](SolvedTypeId Part) -> TypeWriter<SolvedTypeId>::View {
    if (Solved[Part].Head && !isTooLong())
      return {Solved[Part].Head};
    uint32_t Letter = Letters[Part.index()];
    return {{}, Name = Letter == Unbound ? "Void" : "'" + letterName(Letter)};
  };
  auto Argument = [&](SolvedTypeId Part, uint32_t Index) {
    return Resolve(Solved[Part].Arguments[Index]);
  };
  auto Peek = [&](SolvedTypeId Part, bool) {
    return TypeWriter<SolvedTypeId>::Glance{Solved[Part].Head};
  };
  Writer.write(Resolve(Type), Place, Look, Argument, Peek, Out);
}

void TypedText::typeArgument(SolvedTypeId Type) {
  *this << " [";
  type(Type);
  *this << "]";
}

void TypedText::quantify(StringRef Binder, const Signature &Of,
                         function_ref<void()> Body) {
  for (SolvedTypeId Variable : Of.Variables) {
    *this << std::exchange(Binder, " ") << "'" << letterName(InScope);
    Letters[Variable.index()] = InScope++;
  }
  *this << (Of.Variables.empty() ? "" : ". ");
  Body();
  for (SolvedTypeId Variable : Of.Variables)
    Letters[Variable.index()] = Unbound;
  InScope -= Of.Variables.size();
}

void TypedText::evidenceType(SolvedPredicateId Id) {
  type(Solved[Id].Arguments[0], Precedence::Product);
  *this << " -> ";
  type(Solved[Id].Arguments[1]);
}

void TypedText::scheme(const Signature &Of, SolvedTypeId Type) {
  quantify("∀", Of, [&] {
    for (SolvedPredicateId Id : Of.Predicates) {
      *this << "(";
      evidenceType(Id);
      *this << ") -> ";
    }
    type(Type);
  });
}

// No name of the program has an `@`, so these capture none.
void TypedText::parameterName(const SolvedPredicate &Of) {
  *this << (isField(Of) ? "#" : "") << label(Of.Of) << "@"
        << letterName(Letters[Of.Arguments[0].index()]);
}

void TypedText::instanceName(ItemId Instance) {
  Predicate Stated = Doc.predicate(Instance);
  ConstructorId Head = Doc.head(Stated.Arguments[0]);
  *this << label(Stated.Of) << "@";
  if (Doc.name(Head) == "*")
    *this << "tuple" << std::to_string(Doc.constructor(Head).Arity);
  else
    *this << (Doc.name(Head) == "->" ? "fun" : Doc.name(Head));
}

void TypedText::abstraction(const Signature &Of, function_ref<void()> Body) {
  quantify("Λ", Of, [&] {
    for (SolvedPredicateId Id : Of.Predicates) {
      *this << "λ";
      parameterName(Solved[Id]);
      *this << " : ";
      evidenceType(Id);
      *this << ". ";
    }
    Body();
  });
}

void TypedText::application(const Signature &Of, const SolvedInst &Use) {
  SmallDenseMap<SolvedPredicateId, SolvedPredicateId> Supplied;
  for (auto [For, Is] : Use.Predicates)
    if (For)
      Supplied[For] = Is;
  for (auto [For, Is] : Use.Substitution)
    Substituted[For] = Is;
  for (SolvedTypeId Variable : Of.Variables)
    typeArgument(Variable);
  for (SolvedPredicateId Id : Of.Predicates) {
    *this << " ";
    SolvedPredicateId Put = Supplied.lookup(Id);
    evidence(Put ? Put : Id);
  }
  Substituted.clear();
}

void TypedText::instance(const SolvedPredicate &Of) {
  const std::vector<SolvedTypeId> &Variables =
      Solved.schemeOf(Of.Instance)->Quantified;
  SmallDenseMap<SolvedTypeId, SolvedTypeId> Put;
  for (auto [For, Is] : Of.Substitution)
    Put[For] = Is;
  *this << (Variables.empty() ? "" : "(");
  instanceName(Of.Instance);
  for (SolvedTypeId Variable : Variables)
    typeArgument(Put.try_emplace(Variable, Variable).first->second);
  for (SolvedPredicateId Needed : Of.Context) {
    *this << " ";
    Stack.run([&] { evidence(Needed); });
  }
  *this << (Variables.empty() ? "" : ")");
}

void TypedText::evidence(SolvedPredicateId Id) {
  const SolvedPredicate &Of = Solved[Id];
  SolvedTypeId Subject = Of.Arguments[0];
  if (isTooLong())
    return;
  if (Of.Instance)
    return instance(Of);
  if (Letters[Subject.index()] != Unbound)
    return parameterName(Of);
  *this << "(λx : ";
  type(Subject);
  *this << ". x";
  if (Solved[Subject].Head)
    *this << "." << label(Of.Of);
  else
    typeArgument(Of.Arguments[1]);
  *this << ")";
}

} // namespace prenex::lambda
