//===- TypedText.h - Types and evidence in System F -------------*- C++ -*-===//

#ifndef PRENEX_LIB_ELABORATE_TYPEDTEXT_H
#define PRENEX_LIB_ELABORATE_TYPEDTEXT_H

#include "IR/Print/TypeWriter.h"
#include "Support/Stack.h"
#include "prenex/Solver/Solution.h"

namespace prenex::lambda {

/// What a name abstracts over: types, and then evidence.
struct Signature {
  llvm::SmallVector<SolvedTypeId, 2> Variables;
  llvm::SmallVector<SolvedPredicateId, 0> Predicates;
};

/// Each once, from left to right.
llvm::SmallVector<SolvedTypeId, 2> variablesOf(const Solution &Solved,
                                               SolvedTypeId Type);

/// The output, with the type variables that are in scope at its end.
///
/// The evidence for a class is a dictionary, and for any other predicate a
/// function from its subject to its result.
/// A variable that no enclosing Λ binds could be any type, and is written as
/// Void, which is ∀'a. 'a: there is such a function from it to every type.
class TypedText {
public:
  TypedText(const Document &Doc, const Solution &Solved, GrowingStack &Stack,
            size_t MostBytes)
      : Doc(Doc), Solved(Solved), Stack(Stack), MostBytes(MostBytes),
        Writer(Doc), Letters(Solved.types().size(), Unbound) {}

  TypedText &operator<<(llvm::StringRef Piece) {
    Out.Text += Piece;
    return *this;
  }
  /// From then on, the text is incomplete.
  bool isTooLong() const { return Out.Text.size() > MostBytes; }
  std::string take() { return std::move(Out.Text); }

  void type(SolvedTypeId Type, Precedence Place = Precedence::Arrow);
  /// `∀'a. EVIDENCE -> TYPE`
  void scheme(const Signature &Of, SolvedTypeId Type) {
    scheme(Of, [&] { type(Type); });
  }
  void scheme(const Signature &Of, llvm::function_ref<void()> Body);
  /// The same for a method, within the declaration of its class.
  void methodScheme(const Signature &Of, SolvedTypeId Type);
  /// `CLASS[SUBJECT]`
  void dictionaryType(llvm::StringRef Class, SolvedTypeId Subject);
  /// `Λ'a. λo@a : EVIDENCE. BODY`
  void abstraction(const Signature &Of, llvm::function_ref<void()> Body);
  /// ` [TYPE] EVIDENCE`, with what \p Use puts for the parts of \p Of.
  void application(const Signature &Of, const SolvedInst &Use);
  /// `DICTIONARY.NAME [TYPE] EVIDENCE`
  void method(llvm::StringRef Name, const Signature &Of, const SolvedInst &Use);
  /// As an atom.
  void evidence(SolvedPredicateId Id);
  /// Writes the name of the function that \p Instance defines. Evidence will
  /// apply it to the predicates of its context.
  void instanceName(ItemId Instance);

  bool isField(const SolvedPredicate &Of) const {
    return Doc.text(Doc.relation(Of.Of).Domain) == "records";
  }
  llvm::StringRef label(RelationId Of) const {
    return Doc.text(Doc.relation(Of).Label);
  }

private:
  static constexpr uint32_t Unbound = UINT32_MAX;

  void quantify(llvm::StringRef Binder, const Signature &Of,
                llvm::function_ref<void()> Body);
  void typeArgument(SolvedTypeId Type);
  void evidenceType(SolvedPredicateId Id);
  void parameterName(const SolvedPredicate &Of);
  void instance(const SolvedPredicate &Of);
  void dictionary(SolvedPredicateId Id);
  void withUse(const SolvedInst &Use, llvm::function_ref<void()> Body);
  void arguments(const Signature &Of);
  bool isClass(RelationId Of) const {
    return Doc.text(Doc.relation(Of).Domain) == ClassDeclaration::DefaultDomain;
  }

  const Document &Doc;
  const Solution &Solved;
  GrowingStack &Stack;
  size_t MostBytes;
  TypeWriter<SolvedTypeId> Writer;
  MarkedText Out;
  /// By type: how many variables were in scope when it was bound.
  std::vector<uint32_t> Letters;
  uint32_t InScope = 0;
  /// During withUse(), what the use puts for types and for predicates.
  llvm::DenseMap<SolvedTypeId, SolvedTypeId> Substituted;
  llvm::DenseMap<SolvedPredicateId, SolvedPredicateId> Supplied;
  /// The names of the dictionaries that enclosing λs bind, innermost last.
  llvm::DenseMap<SolvedPredicateId, llvm::SmallVector<std::string, 1>>
      Dictionaries;
  /// How many of those are for constructed types.
  uint32_t Compounds = 0;
};

} // namespace prenex::lambda

#endif // PRENEX_LIB_ELABORATE_TYPEDTEXT_H
