//===- Generator.h - From ML to constraints ---------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_GENERATOR_H
#define PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_GENERATOR_H

#include "Frontend/Common/LocalScope.h"
#include "Frontend/ML/Constraints/SyntaxHints.h"
#include "Frontend/ML/Names/Resolver.h"

#include "llvm/ADT/DenseSet.h"

namespace prenex::ml {

/// [[e : T]] is the constraint that e has type T. The generator resolves names
/// and nothing else: it never unifies, and never looks inside a TypeId.
///
/// An expected type is written out wherever it is used, so a rule that uses it
/// twice passes it through Builder::share first.
class Generator {
public:
  Generator(Environment &Env, frontend::Reporter &Report, const Tree &Nodes)
      : Env(Env), B(Env.B), Types(Env.Types), Report(Report), Nodes(Nodes),
        Names(Env, Report, Nodes, Parser::FileKind::Program), Hinter(B, Nodes) {
  }

  /// \p Item is all that the tree holds.
  void topLevelItem(SyntaxId Item) {
    Hinter.readTree();
    item(Item, "");
  }

private:
  using TypeList = llvm::SmallVector<TypeId, 4>;

  using Place = frontend::Place;

  struct LocalScope : frontend::LocalScope<Scopes> {
    LocalScope(Generator &G, Place Where)
        : frontend::LocalScope<Scopes>(G.B, G.Env.Scope, Where) {}
  };

  /// A variable of a pattern, not yet in scope.
  struct Bound {
    SyntaxId Binder;
    TypeId Type;
  };
  using BoundList = llvm::SmallVector<Bound, 4>;

  /// What rebuild() needs to know of each pattern inside an alias.
  struct Matched {
    TypeId Type;
    /// For a constructor, list or record: its type, and how it was applied.
    DeclId Owner = {};
    TypeList Parameters = {};
    /// The declared type of each part, if its own type is to be rebuilt.
    llvm::SmallVector<std::pair<SyntaxId, Template>, 2> Parts = {};
    /// The parameters that the other parts hold in place.
    llvm::SmallVector<bool> Kept = {};
  };

  // Structures.cpp
  /// An item of the structure whose path is \p Prefix.
  void item(SyntaxId Item, llvm::StringRef Prefix);
  void external(SyntaxId Item, llvm::StringRef Prefix);
  void include(SyntaxId Module, llvm::StringRef Prefix);
  Binding define(NameId Name, Span At, TypeId Type, llvm::StringRef Prefix,
                 ValueDecl Value = {});

  // Expressions.cpp. Each returns whether the expression is a value, in the
  // sense of the value restriction.
  bool expression(SyntaxId E, TypeId Expected, Place Where = Place::Middle);
  bool expressionHere(SyntaxId E, TypeId Expected, Place Where);
  void variable(SyntaxId E, TypeId Expected);
  void unboundValue(SyntaxId E, ModuleId Within, TypeId Expected);
  std::optional<ValueDecl> peekValue(SyntaxId E);
  bool apply(SyntaxId E, TypeId Expected);
  bool call(SyntaxId E, SyntaxId Function, llvm::ArrayRef<SyntaxId> Arguments,
            TypeId Expected, ShapeId Declared);
  bool checkedAgainst(SyntaxId E, TypeId Expected, ShapeId Declared);
  void format(SyntaxId E, TypeId Expected);
  void function(SyntaxId E, TypeId Expected, Place Where);
  bool conditional(SyntaxId E, TypeId Expected, Place Where);
  bool sequence(SyntaxId E, TypeId Expected, Place Where);
  void forLoop(SyntaxId E, TypeId Expected, Place Where);
  bool assertion(SyntaxId E, TypeId Expected);

  // Data.cpp: the forms that expressions and patterns have in common.
  /// Generates for one part of a form, and says whether it is a value.
  using PartRule = llvm::function_ref<bool(SyntaxId, TypeId)>;
  bool data(SyntaxId Node, TypeId Expected, PartRule Part, bool IsPattern);
  void constant(SyntaxId Node, TypeId Expected);
  TypeId literalType(LiteralKind Literal);
  bool tuple(SyntaxId Node, TypeId Expected, PartRule Part);
  bool construct(SyntaxId Node, TypeId Expected, PartRule Part, bool IsPattern);
  bool list(SyntaxId Node, TypeId Expected, PartRule Part);
  bool uniform(SyntaxId Node, DeclId Container, TypeId Expected, PartRule Part);
  bool untyped(llvm::ArrayRef<SyntaxId> Parts, PartRule Part);
  TypeList instance(DeclId Owner, TypeId Expected, SyntaxId Node);
  std::vector<Note> noteRivals(ModuleId Within, Space In, NameId Name,
                               DeclId Chosen);
  DeclId ownerOf(Space In, SymbolId Member);

  // Records.cpp
  struct FieldSet {
    /// None if the fields make up no one type.
    DeclId Owner;
    llvm::SmallVector<uint32_t> Fields;
    std::vector<Note> Rivals;
  };
  FieldSet chooseFields(llvm::ArrayRef<SyntaxId> Labels, bool IsComplete);
  bool record(SyntaxId Node, TypeId Expected, PartRule Part, bool IsPattern);
  void checkComplete(SyntaxId Node, const FieldSet &Chosen);
  llvm::SmallVector<bool> keptParameters(DeclId Owner,
                                         llvm::ArrayRef<uint32_t> Replaced);
  bool field(SyntaxId E, TypeId Expected);

  // Patterns.cpp
  void pattern(SyntaxId P, TypeId Expected, BoundList &Variables,
               bool MayCatch = false);
  void patternHere(SyntaxId P, TypeId Expected, BoundList &Variables,
                   bool MayCatch);
  void alternatives(SyntaxId P, TypeId Expected, BoundList &Variables,
                    bool MayCatch);
  /// Null outside of aliases.
  Matched *remember(SyntaxId P, DeclId Owner,
                    llvm::ArrayRef<TypeId> Parameters);
  TypeId rebuild(SyntaxId P);
  TypeId rebuildData(const Matched &Was);
  void checkDistinct(llvm::ArrayRef<Bound> Variables);
  bool contains(SyntaxId P, Kind Sought) const;
  void bindPattern(SyntaxId P, TypeId Expected, LocalScope &Scope,
                   bool MayCatch = false);
  void bindMonomorphic(llvm::ArrayRef<Bound> Variables);

  // Matches.cpp
  bool match(SyntaxId E, TypeId Expected, Place Where);
  bool isMonomorphic(SyntaxId E);
  bool polymorphicMatch(SyntaxId E, TypeId Expected, Place Where);
  bool cases(llvm::ArrayRef<SyntaxId> Cases, TypeId Matched, TypeId Expected,
             Place Where, bool MayCatch = false);
  bool guardAndBody(SyntaxId Case, TypeId Expected, Place Where);

  // Bindings.cpp
  struct Group {
    BoundList Variables;
    /// The types of the bindings that are not values.
    TypeList Expansive;
    /// Whether one of those is annotated with a scheme.
    bool RestrictsScheme = false;
  };
  /// A binding's scheme, if it has one, and that with rigid variables.
  struct Stated {
    Template Scheme;
    TypeId Rigid = {};
  };
  /// \p Prefix is set for a definition in a structure.
  bool let(SyntaxId Values, std::optional<llvm::StringRef> Prefix = {});
  bool hasOneMode(SyntaxId Values, bool IsPrinted) const;
  bool isTransparent(SyntaxId P) const;
  Builder::OpenLet beginLet(Span At, bool IsPhrase);
  void endLet(llvm::ArrayRef<Bound> Variables, llvm::StringRef Prefix,
              Generalize Mode, TypeId Hidden = {});
  bool selectiveLet(SyntaxId Values, std::optional<llvm::StringRef> Prefix);
  Group group(SyntaxId Values, bool IsPhrase);
  void bindings(llvm::ArrayRef<SyntaxId> Bindings, bool IsRecursive,
                llvm::ArrayRef<Stated> Schemes, Place Where, Group &Into);
  bool rightHandSide(SyntaxId Binding, TypeId Expected, Template Scheme,
                     Place Where);
  void rigidBindings(llvm::ArrayRef<SyntaxId> Bindings, bool IsRecursive,
                     bool IsPhrase, Group &Into);
  void checkRecursivePattern(SyntaxId P);

  // Annotations.cpp
  ShapeId annotation(SyntaxId Type);
  ShapeId flexible(SyntaxId Variable);
  Template scheme(SyntaxId Poly);
  bool annotated(SyntaxId E, TypeId Expected);
  bool
  abstractOver(llvm::ArrayRef<SyntaxId> TypeNames, Span At, TypeId Expected,
               llvm::function_ref<bool(llvm::ArrayRef<TypeId>, TypeId)> Body);

  TypeId builtin(DeclId BuiltinTypes::*Which,
                 llvm::ArrayRef<TypeId> Arguments = {}) {
    return Types.apply(Env.Builtin.*Which, Arguments);
  }
  /// Found = Expected, as the item that stands for \p Node.
  void has(SyntaxId Node, TypeId Found, TypeId Expected) {
    B.eq(Found, Expected, origin(Node));
  }
  Origin origin(SyntaxId Node) {
    return {Nodes.at(Node), Hinter.of(Node, OpenPatterns > 0)};
  }

  Environment &Env;
  Builder &B;
  TypeTable &Types;
  frontend::Reporter &Report;
  const Tree &Nodes;
  Resolver Names;
  SyntaxHints Hinter;
  uint32_t OpenPatterns = 0;

  /// A named type variable belongs to the top-level definition that it is in.
  Builder::OpenLet Phrase;
  ScopeTable<ShapeId> NamedVariables;
  /// Numbers the variables of generalized cases within one definition.
  uint32_t RenamedVariables = 0;
  /// The names of the open bindings that are not recursive.
  llvm::SmallVector<NameId> BeingDefined;

  std::map<SyntaxId, Matched> InAlias;
  uint32_t OpenAliases = 0;

  /// Pairs of types, with a name that they share, that have got their note.
  llvm::DenseSet<std::tuple<NameId, DeclId, DeclId>> NotedRivals;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_GENERATOR_H
