//===- TypePrinter.h - Nodes as text ----------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_RESULTS_TYPEPRINTER_H
#define PRENEX_LIB_SOLVER_RESULTS_TYPEPRINTER_H

#include "IR/Print/TypeWriter.h"
#include "Solver/Core/Machine.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringSet.h"

namespace prenex::solver {

/// The names of the variables of some types that are read together.
class VariableNames {
public:
  virtual ~VariableNames() = default;

  /// The name of a variable, or the alias of a constructed type. It is valid
  /// until the next call.
  virtual llvm::StringRef of(NodeId Root) = 0;
};

/// The names that a document gives to variables that it has not spelt.
class Alphabet {
public:
  explicit Alphabet(const Document &Doc)
      : Doc(Doc), Prefix(Doc.firstVariable().drop_back()),
        First(Doc.firstVariable().back()) {}

  llvm::StringRef prefix() const { return Prefix; }
  /// What follows the prefix: from the first letter to z, and then the same
  /// with numbers. No name is that of a constant.
  llvm::StringRef operator[](uint32_t Index);

private:
  const Document &Doc;
  llvm::StringRef Prefix;
  char First;
  uint32_t Tried = 0;
  llvm::SmallVector<std::string, 4> Letters;
};

/// The numbers of the variables that are not generalized, by root.
struct WeakNames {
  llvm::DenseMap<NodeId, uint32_t> Numbers;
  uint32_t Count = 0;
};

/// For the lines of a result: generic variables and aliases are 'a, 'b, ... in
/// each line anew, and the others are '_a, '_b, ... in all lines alike.
class ResultNames final : public VariableNames {
public:
  /// \p Earlier has the names that the results of a session have given so far.
  explicit ResultNames(TypeGraph &Graph, const WeakNames *Earlier = nullptr)
      : Graph(Graph), Letters(Graph.document()), Earlier(Earlier) {
    Weak.Count = Earlier ? Earlier->Count : 0;
  }

  llvm::StringRef of(NodeId Root) override;
  void beginLine() { Local.clear(); }
  /// The classes of these earlier roots take their earliest names.
  void followMerges(llvm::ArrayRef<NodeId> Unified);
  bool hasNamedLocal(NodeId Root) const { return Local.count(Root); }
  bool hasNamedWeak(NodeId Root) const { return Weak.Numbers.count(Root); }
  WeakNames &weak() { return Weak; }

private:
  TypeGraph &Graph;
  Alphabet Letters;
  const WeakNames *Earlier;
  llvm::SmallDenseMap<NodeId, uint32_t, 8> Local;
  WeakNames Weak;
  std::string Latest;
};

/// For one message: rigid variables are spelt as in the document, and the
/// others are 'a, 'b, ... without those spellings.
class MessageNames final : public VariableNames {
public:
  explicit MessageNames(Machine &M);

  llvm::StringRef of(NodeId Root) override;
  bool hasNamed(NodeId Root) const { return Names.count(Root); }
  /// Those given so far to variables that are not rigid.
  std::vector<std::string> flexibleNames() const;
  /// After unification: each class takes the earliest name of its members.
  void followMerges();

private:
  struct Name {
    NodeId Member;
    std::string Text;
    bool IsRigid;
  };

  TypeGraph &Graph;
  Alphabet Letters;
  llvm::StringSet<> Reserved;
  /// By root, an index into Given.
  llvm::DenseMap<NodeId, uint32_t> Names;
  std::vector<Name> Given;
  uint32_t NextLetter = 0;
};

/// A cycle is written with `as`. So is every shared part of a type whose tree
/// would be huge, which keeps the text linear in the graph.
class TypePrinter {
public:
  /// How one place in a type is shown.
  enum class Emphasis : uint8_t { Plain, Marked, Elided };
  /// Follows the printer down a type, with a number of its own for each place.
  struct Guide {
    virtual ~Guide() = default;
    virtual uint32_t below(uint32_t Place, ConstructorId Head,
                           uint32_t Argument) const = 0;
    virtual Emphasis at(uint32_t Place) const = 0;
    /// Whether something below the place is marked.
    virtual bool marksBelow(uint32_t Place) const = 0;
  };

  TypePrinter(Machine &M, VariableNames &Names)
      : Graph(M.context().Graph), Predicates(M.predicates()),
        Named(M.context().Named), Names(Names), Writer(M.context().Doc) {}

  /// From here on, a type of many classes is cut short with `...`, and printing
  /// takes bounded time. For views, which print the same types again and again.
  void abridge() { Abridges = true; }
  /// From here on, types go by their abbreviations, if the machine keeps those.
  void abbreviate() { Abbreviates = true; }
  /// \p Type, and not its own abbreviation.
  std::string expansion(NodeId Type);

  std::string type(NodeId Type, Precedence Place = Precedence::Arrow);
  /// \p Along is asked about the root as place 0.
  MarkedText type(NodeId Type, const Guide &Along);
  /// `'a = T` for a constructed type T on a cycle.
  std::string equation(NodeId Cyclic);
  /// With the predicates of the generic variables that \p Type reaches.
  std::string scheme(NodeId Type);
  /// Without predicates: type(), unless a later unification can change that.
  /// One could bind a variable, extend a row, or add sharing, which a large
  /// type shows.
  std::optional<std::string> finalType(NodeId Type);
  /// Predicates that share a subject; each domain prints its own together.
  std::string predicates(llvm::ArrayRef<PredicateId> OnOneSubject);

  /// The classes that are written with `as` when \p Roots are printed together.
  std::vector<NodeId> aliasedClasses(llvm::ArrayRef<NodeId> Roots);
  /// The variables that \p Type reaches, through generic ones' predicates too.
  llvm::SmallVector<NodeId> variablesOf(NodeId Type);

private:
  struct Part {
    NodeId Root;
    uint32_t Place;
    /// How many abbreviations it is an argument of.
    uint32_t NamesAround = 0;
  };

  NodeId shownFor(Part At, const Guide *Along);
  void chooseAliases(llvm::ArrayRef<NodeId> Roots);
  template <typename Predicate>
  bool isSmallTreeOf(llvm::ArrayRef<NodeId> Roots, Predicate IsAllowed);
  bool isSmallGraph(llvm::ArrayRef<NodeId> Roots);
  MarkedText write(NodeId Type, Precedence Place, const Guide *Along = nullptr,
                   bool UnfoldRoot = false);
  std::string writePredicates(llvm::ArrayRef<PredicateId> OnOneSubject);
  void addTypesOf(llvm::ArrayRef<PredicateId> Ids,
                  llvm::SmallVectorImpl<NodeId> &Types) const;

  TypeGraph &Graph;
  const PredicateStore *Predicates;
  const Abbreviations &Named;
  VariableNames &Names;
  TypeWriter<Part> Writer;
  /// The classes that get an alias, and whether it has been defined yet.
  llvm::DenseMap<NodeId, bool> Aliases;
  llvm::SmallVector<NodeId> Worklist;
  bool Abridges = false, Abbreviates = false;
  /// How many more arguments may be written, if the type is being cut short.
  std::optional<uint32_t> Allowance;
};

/// The predicates that a result ends with: those that wait on a variable of the
/// outermost pool, or on one of \p Shown. Of an earlier document's, only those
/// on variables that this one shows or unifies.
std::vector<PredicateId> waitingPredicates(Machine &M,
                                           llvm::ArrayRef<NodeId> Shown);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_RESULTS_TYPEPRINTER_H
