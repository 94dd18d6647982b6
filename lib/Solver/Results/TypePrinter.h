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

/// For the lines of a result: generic variables and aliases are 'a, 'b, ... in
/// each line anew, and the others are '_a, '_b, ... in all lines alike.
class ResultNames final : public VariableNames {
public:
  explicit ResultNames(const TypeGraph &Graph) : Graph(Graph) {}

  llvm::StringRef of(NodeId Root) override;
  void beginLine() { Local.clear(); }
  bool hasNamedLocal(NodeId Root) const { return Local.count(Root); }
  bool hasNamedWeak(NodeId Root) const { return Weak.count(Root); }

private:
  const TypeGraph &Graph;
  llvm::SmallDenseMap<NodeId, uint32_t, 8> Local, Weak;
  std::string Latest;
};

/// For one message: rigid variables are spelt as in the document, and the
/// others are 'a, 'b, ... without those spellings.
class MessageNames final : public VariableNames {
public:
  explicit MessageNames(Machine &M);

  llvm::StringRef of(NodeId Root) override;
  bool hasNamed(NodeId Root) const { return Names.count(Root); }
  /// After unification: each class takes the earliest name of its members.
  void followMerges();

private:
  struct Name {
    NodeId Member;
    std::string Text;
    bool IsRigid;
  };

  TypeGraph &Graph;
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
  };

  TypePrinter(Machine &M, VariableNames &Names)
      : Graph(M.context().Graph), Predicates(M.predicates()), Names(Names),
        Writer(M.context().Doc) {}

  /// From here on, a type of many classes is cut short with `...`, and printing
  /// takes bounded time. For views, which print the same types again and again.
  void abridge() { Abridges = true; }

  std::string type(NodeId Type, Precedence Place = Precedence::Arrow);
  /// \p Along is asked about the root as place 0.
  MarkedText type(NodeId Type, const Guide &Along);
  /// `'a = T` for a constructed type T on a cycle.
  std::string equation(NodeId Cyclic);
  /// With the predicates of the generic variables that \p Type reaches.
  std::string scheme(NodeId Type);
  /// Predicates that share a subject; each domain prints its own together.
  std::string predicates(llvm::ArrayRef<PredicateId> OnOneSubject);

  /// The classes that are written with `as` when \p Roots are printed together.
  std::vector<NodeId> aliasedClasses(llvm::ArrayRef<NodeId> Roots);
  /// The variables that \p Type reaches, through generic ones' predicates too.
  llvm::SmallVector<NodeId> variablesOf(NodeId Type);

private:
  struct Part {
    NodeId Node;
    uint32_t Place;
  };

  void chooseAliases(llvm::ArrayRef<NodeId> Roots);
  bool isSmallTree(llvm::ArrayRef<NodeId> Roots);
  bool isSmallGraph(llvm::ArrayRef<NodeId> Roots);
  MarkedText write(NodeId Type, Precedence Place, const Guide *Along = nullptr,
                   bool UnfoldRoot = false);
  std::string writePredicates(llvm::ArrayRef<PredicateId> OnOneSubject);
  void addTypesOf(llvm::ArrayRef<PredicateId> Ids,
                  llvm::SmallVectorImpl<NodeId> &Types) const;

  TypeGraph &Graph;
  const PredicateStore *Predicates;
  VariableNames &Names;
  TypeWriter<Part> Writer;
  /// The classes that get an alias, and whether it has been defined yet.
  llvm::DenseMap<NodeId, bool> Aliases;
  llvm::SmallVector<NodeId> Worklist;
  bool Abridges = false;
  /// How many more arguments may be written, if the type is being cut short.
  std::optional<uint32_t> Allowance;
};

/// The predicates that a result ends with: those that wait on a variable of the
/// outermost pool, or on one that \p IsShown accepts.
std::vector<PredicateId>
waitingPredicates(Machine &M, llvm::function_ref<bool(NodeId)> IsShown);

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_RESULTS_TYPEPRINTER_H
