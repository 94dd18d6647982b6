//===- TypedText.cpp - Types and evidence in System F ---------------------===//

#include "Elaborate/TypedText.h"

#include "Support/Text.h"

#include "llvm/ADT/DenseSet.h"

using namespace llvm;

namespace prenex::lambda {

SmallVector<SolvedTypeId, 2> variablesOf(const Solution &Solved,
                                         SolvedTypeId Type) {
  SmallVector<SolvedTypeId, 2> Variables;
  SmallDenseSet<SolvedTypeId> Seen;
  for (SmallVector<SolvedTypeId> Rest{Type}; !Rest.empty();) {
    SolvedTypeId Part = Rest.pop_back_val();
    if (!Seen.insert(Part).second)
      continue;
    if (!Solved[Part].Head)
      Variables.push_back(Part);
    append_range(Rest, reverse(Solved[Part].Arguments));
  }
  return Variables;
}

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

void TypedText::dictionaryType(StringRef Class, SolvedTypeId Subject) {
  (*this << Class << "[").type(Subject);
  *this << "]";
}

void TypedText::evidenceType(SolvedPredicateId Id) {
  if (isClass(Solved[Id].Of))
    return dictionaryType(label(Solved[Id].Of), Solved[Id].Arguments[0]);
  type(Solved[Id].Arguments[0], Precedence::Product);
  *this << " -> ";
  type(Solved[Id].Arguments[1]);
}

void TypedText::scheme(const Signature &Of, function_ref<void()> Body) {
  quantify("∀", Of, [&] {
    for (SolvedPredicateId Id : Of.Predicates) {
      bool IsFunction = !isClass(Solved[Id].Of);
      *this << (IsFunction ? "(" : "");
      evidenceType(Id);
      *this << (IsFunction ? ") -> " : " -> ");
    }
    Body();
  });
}

/// What a method takes once its dictionary is known.
static Signature withoutClass(Signature Of) {
  Of.Variables.erase(Of.Variables.begin());
  Of.Predicates.erase(Of.Predicates.begin());
  return Of;
}

void TypedText::methodScheme(const Signature &Of, SolvedTypeId Type) {
  Letters[Of.Variables.front().index()] = InScope++;
  scheme(withoutClass(Of), Type);
  Letters[Of.Variables.front().index()] = Unbound;
  --InScope;
}

// No name of the program has an `@`, so these capture none.
void TypedText::parameterName(const SolvedPredicate &Of) {
  *this << (isField(Of) ? "#" : "") << label(Of.Of) << "@"
        << letterName(Letters[Of.Arguments[0].index()]);
}

// The constructors of the subject in prefix order, with `_` for each variable
// that comes before one of them.
void TypedText::instanceName(ItemId Instance) {
  Predicate Stated = Doc.predicate(Instance);
  *this << (isClass(Stated.Of) ? "$" : "") << label(Stated.Of);
  std::string Variables;
  for (SmallVector<TypeId> Rest{Stated.Arguments[0]}; !Rest.empty();) {
    TypeId Part = Rest.pop_back_val();
    if (Part.isVariable()) {
      Variables += "@_";
      continue;
    }
    ConstructorId Head = Doc.head(Part);
    *this << std::exchange(Variables, "") << "@";
    if (Doc.name(Head) == "*")
      *this << "tuple" << std::to_string(Doc.constructor(Head).Arity);
    else
      *this << (Doc.name(Head) == "->" ? "fun" : Doc.name(Head));
    append_range(Rest, reverse(Doc.arguments(Part)));
  }
}

void TypedText::abstraction(const Signature &Of, function_ref<void()> Body) {
  quantify("Λ", Of, [&] {
    uint32_t Outer = Compounds;
    for (SolvedPredicateId Id : Of.Predicates) {
      *this << "λ";
      if (isClass(Solved[Id].Of)) {
        uint32_t Letter = Letters[Solved[Id].Arguments[0].index()];
        *this << Dictionaries[Id].emplace_back(
            "$" + label(Solved[Id].Of).str() + "@" +
            (Letter == Unbound ? std::to_string(++Compounds)
                               : letterName(Letter)));
      } else {
        parameterName(Solved[Id]);
      }
      *this << " : ";
      evidenceType(Id);
      *this << ". ";
    }
    Body();
    for (SolvedPredicateId Id : Of.Predicates)
      if (isClass(Solved[Id].Of))
        Dictionaries[Id].pop_back();
    Compounds = Outer;
  });
}

void TypedText::withUse(const SolvedInst &Use, function_ref<void()> Body) {
  for (auto [For, Is] : Use.Predicates)
    if (For)
      Supplied[For] = Is;
  for (auto [For, Is] : Use.Substitution)
    Substituted[For] = Is;
  Body();
  Supplied.clear();
  Substituted.clear();
}

void TypedText::arguments(const Signature &Of) {
  for (SolvedTypeId Variable : Of.Variables)
    typeArgument(Variable);
  for (SolvedPredicateId Id : Of.Predicates)
    (*this << " ").evidence(Id);
}

void TypedText::application(const Signature &Of, const SolvedInst &Use) {
  withUse(Use, [&] { arguments(Of); });
}

void TypedText::method(StringRef Name, const Signature &Of,
                       const SolvedInst &Use) {
  withUse(Use, [&] {
    evidence(Of.Predicates.front());
    (*this << "." << Name).arguments(withoutClass(Of));
  });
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

void TypedText::dictionary(SolvedPredicateId Id) {
  const SolvedPredicate &Of = Solved[Id];
  if (auto Bound = Dictionaries.find(Id);
      Bound != Dictionaries.end() && !Bound->second.empty()) {
    *this << Bound->second.back();
  } else if (Of.Instance) {
    instance(Of);
  } else if (Of.From) {
    Stack.run([&] { evidence(Of.From); });
    for (NameId Step : Of.Steps)
      *this << ".$" << Doc.text(Step);
  } else {
    // Only another function of the same `letrec` abstracts over the subject.
    (*this << "(fix (λx : ").evidenceType(Id);
    *this << ". x))";
  }
}

void TypedText::evidence(SolvedPredicateId Id) {
  if (SolvedPredicateId Put = Supplied.lookup(Id))
    Id = Put;
  const SolvedPredicate &Of = Solved[Id];
  SolvedTypeId Subject = Of.Arguments[0];
  if (isTooLong())
    return;
  if (isClass(Of.Of))
    return dictionary(Id);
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
