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

/// A type inside the solver. It is valid during one call of a domain.
using TypeRef = Id<struct TypeRefTag>;

/// What a domain can see and make of the solver's types.
class Workspace {
public:
  enum class Form : uint8_t { Flexible, Rigid, Constructed };
  /// Of a `class` or an `instance`.
  enum class Standing : uint8_t {
    /// The solver has not come to it, or has gone back since.
    Ahead,
    Declared,
    /// It was an error, which its uses should not repeat.
    Refused,
  };

  virtual ~Workspace() = default;

  virtual const Document &document() const = 0;
  virtual Standing standingOf(ItemId Declaration) const = 0;

  /// These functions give each class of unified types as one TypeRef. Since the
  /// occurs check is put off, any type may be cyclic.
  virtual Form formOf(TypeRef Type) const = 0;
  /// For a constructed type.
  virtual ConstructorId headOf(TypeRef Type) const = 0;
  virtual TypeRef argumentOf(TypeRef Type, uint32_t Index) const = 0;

  virtual TypeRef newVariable() = 0;
  /// A type of the document, with \p For giving its variables.
  virtual TypeRef build(TypeId Written,
                        llvm::function_ref<TypeRef(VarId)> For) = 0;
};

/// A predicate whose subject has just got its head constructor, or a variable
/// that it waited on has.
class Goal : public Workspace {
public:
  virtual RelationId relation() const = 0;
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

  /// \name For a domain that looks inside subjects
  /// @{
  /// It holds as \p Instance says, with \p For giving that one's variables.
  virtual void useInstance(ItemId Instance,
                           llvm::function_ref<TypeRef(VarId)> For) = 0;
  /// It cannot be decided yet. It is tried again once a variable of its subject
  /// is solved, and may become part of a scheme as it is.
  virtual void wait() = 0;
  /// @}
};

/// The meaning of a family of predicates. The solver does the rest: it lets
/// them wait, merges those on one variable, and carries them through schemes.
/// Each solver makes its own object. It may cache, but the solver backtracks,
/// so its answers must not depend on earlier calls: of the declarations that it
/// has been shown, only Workspace::standingOf() says which hold.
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
    /// A remark, and the item that it points at, if any.
    std::string Note = {};
    ItemId Noted = {};
  };

  virtual ~Domain() = default;

  /// Why an item is malformed, or "" if it is not. \p Kind is Holds, Assume,
  /// Instance or, if the domain looks inside subjects, Class.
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

  /// Whether a predicate is about all of its subject, and not just the head.
  /// Only then are the next five called. Such predicates are not dropped from a
  /// scheme whose types do not reach them: that is an error, unless lastWord()
  /// mends it.
  virtual bool looksInside() const { return false; }
  /// Checks a `class` or an `instance`, each time that the solver comes to it.
  virtual std::optional<Refusal> declare(Workspace & /*Types*/,
                                         ItemId /*Declaration*/) {
    return std::nullopt;
  }
  /// A Session keeps or drops the document that has been solved. If it drops
  /// it, the domain must forget all that it has learnt since the last call, as
  /// ids will be used again. Other domains are made anew instead.
  virtual void endDocument(bool /*IsKept*/) {}
  /// Checks the label of a `holds` or an `assume`.
  virtual std::optional<Refusal> admit(Workspace & /*Types*/,
                                       RelationId /*Stated*/) {
    return std::nullopt;
  }
  /// If \p Given implies \p Wanted on any subject, the labels that lead from
  /// one to the other, without the first. Wanted's results are the first of
  /// Given's.
  virtual std::vector<NameId> implication(Workspace & /*Types*/,
                                          RelationId /*Given*/,
                                          RelationId /*Wanted*/) {
    return {};
  }
  /// A type for a variable that nothing will determine, and of which all of
  /// \p Asked must hold; or none.
  virtual TypeRef lastWord(Workspace & /*Types*/,
                           llvm::ArrayRef<RelationId> /*Asked*/) {
    return {};
  }
};

/// The domains that a solver knows, by name.
class Domains {
public:
  using Factory = std::function<std::unique_ptr<Domain>()>;

  /// "records", "overloading", "presence" and "classes".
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
