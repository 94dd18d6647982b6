//===- Domain.h - Predicates beyond equations -------------------*- C++ -*-===//
//
// docs/predicates.md shows how to write a domain.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_SOLVER_DOMAIN_H
#define PRENEX_SOLVER_DOMAIN_H

#include "prenex/IR/Printer.h"

#include <map>

namespace prenex {

/// A type inside the solver. It is valid during one call to simplify().
using TypeRef = Id<struct TypeRefTag>;

/// A predicate whose subject has just got its head constructor.
class Goal {
public:
  virtual ~Goal() = default;

  virtual const Document &document() const = 0;
  /// Empty if the predicate has none.
  virtual llvm::StringRef label() const = 0;
  virtual TypeRef subject() const = 0;
  /// The subject's constructor; document() has its name and arity.
  virtual ConstructorId head() const = 0;
  /// An argument of the subject.
  virtual TypeRef argument(uint32_t Index) const = 0;
  /// A type of the predicate after its subject, counted from 0.
  virtual TypeRef result(uint32_t Index) const = 0;

  /// The predicate holds only if the two types are equal.
  virtual void unify(TypeRef Found, TypeRef Expected) = 0;
  /// It holds only if the same predicate holds of these types, which are a
  /// subject and as many results as it has itself.
  virtual void require(llvm::ArrayRef<TypeRef> Types) = 0;
  /// It holds only as the document's `instance` for this head says. Returns
  /// false if none has been declared so far.
  virtual bool useInstance() = 0;
};

/// The meaning of a family of predicates. The solver does the rest: it lets
/// them wait, merges those on one variable, and carries them through schemes.
/// Each solver makes its own object. It may cache, but the solver backtracks,
/// so its answers must not depend on earlier calls.
class Domain {
public:
  /// A predicate on some subject, with its types as text.
  struct Printed {
    llvm::StringRef Label;
    std::vector<std::string> Results;
  };
  struct Refusal {
    /// The `kind` of the error.
    std::string Kind;
    std::string Message;
  };

  virtual ~Domain() = default;

  /// Why an item is malformed, or "" if it is not. \p Kind is Holds, Assume or
  /// Instance.
  virtual std::string check(ItemKind Kind, llvm::StringRef Label,
                            uint32_t Results) const = 0;
  /// Reduces \p Woken to equations and smaller predicates. Returns false if it
  /// cannot hold.
  virtual bool simplify(Goal &Woken) = 0;
  /// The error for a predicate on which simplify() returned false.
  virtual Refusal refusal(llvm::StringRef Label,
                          llvm::StringRef Subject) const = 0;
  /// The text of some predicates on one subject, given in order of label.
  virtual std::string print(llvm::StringRef Subject,
                            llvm::ArrayRef<Printed> Predicates) const = 0;
  /// Whether results are parts of their subject, so that a subject that
  /// occurs in its own result is a cyclic type.
  virtual bool subjectContainsResults() const { return false; }
  /// Whether a subject has one list of results for each label. If not,
  /// predicates on one subject stay apart, and simplify() must ask for no
  /// others.
  virtual bool determinesResults() const { return true; }
  /// The first version of the format in which the domain may be used.
  virtual uint32_t version() const { return 1; }
};

/// The domains that a solver knows, by name.
class Domains {
public:
  using Factory = std::function<std::unique_ptr<Domain>()>;

  /// "records", "overloading" and "presence".
  static Domains standard();

  void add(llvm::StringRef Name, Factory Make);
  /// Null if there is none of that name.
  std::unique_ptr<Domain> create(llvm::StringRef Name) const;

  /// Finds an unknown domain, or an item that its domain does not accept.
  std::optional<Flaw> check(const Document &Doc) const;
  /// For PrintOptions, with documents that pass check().
  PredicatePrinter printer() const;

private:
  std::map<std::string, Factory, std::less<>> Factories;
};

} // namespace prenex

#endif // PRENEX_SOLVER_DOMAIN_H
