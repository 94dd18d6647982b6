//===- Generator.h - From ML expressions to constraints ---------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_GENERATOR_H
#define PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_GENERATOR_H

#include "Frontend/Common/LocalScope.h"
#include "Frontend/ML/Choices/Members.h"
#include "Frontend/ML/Constraints/BlameWords.h"
#include "Frontend/ML/Syntax/Formats.h"

namespace prenex::ml {

/// What expressions need of the module system. Both return whether the module
/// is a value, in the sense of the value restriction.
class LocalModules {
public:
  virtual bool defineLocally(SyntaxId Item, ModuleId Home) = 0;
  virtual bool openLocally(SyntaxId Node, ModuleId Home) = 0;

protected:
  ~LocalModules() = default;
};

/// [[e : T]] is the constraint that e has type T. The generator resolves names
/// and reads declarations: it never unifies, and never looks inside a TypeId.
/// Its items are in the order of OCaml's checker, so that where the solver
/// chooses by a type, it knows what OCaml would.
///
/// An expected type is written out wherever it is used, so a rule that uses it
/// twice passes it through share() first.
class Generator {
public:
  Generator(Resolver &Names, LocalModules &Modules)
      : Reachable(Names.Env), Names(Names), Modules(Modules), Env(Names.Env),
        B(Env.B), Types(Env.Types), Emit(Env.Emit), Report(Env.Report),
        Nodes(Names.Nodes), Members(Names, Reachable), Hinter(B, Nodes) {}

  void readTree() {
    if (Env.WithHints)
      Hinter.readTree();
    Hinter.Remarked = {};
    InCall = {};
    Nested = {};
  }
  /// For an Evaluate.
  void evaluate(SyntaxId Item, ModuleId Home);
  /// For a Values. Returns whether they are values.
  bool define(SyntaxId Item, ModuleId Home);

  ReachableTypes Reachable;

private:
  using TypeList = TypeEmitter::TypeList;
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

  // Expressions.cpp. Each returns whether the expression is a value, in the
  // sense of the value restriction.
  bool expression(SyntaxId E, TypeId Expected, Place Where = Place::Middle);
  bool expressionHere(SyntaxId E, TypeId Expected, Place Where);
  void function(SyntaxId E, TypeId Expected, Place Where);
  void parameter(SyntaxId P, TypeId Type, LocalScope &Scope);
  TypeId branching(SyntaxId E, TypeId Expected);
  bool conditional(SyntaxId E, TypeId Expected, Place Where);
  bool sequence(SyntaxId E, TypeId Expected, Place Where);
  void forLoop(SyntaxId E, TypeId Expected, Place Where);
  bool assertion(SyntaxId E, TypeId Expected);
  void letOperators(SyntaxId E, TypeId Expected);
  bool localItem(SyntaxId E, TypeId Expected, Place Where);

  // Inference.cpp
  /// An expression whose constraint lacks only the item that relates it to what
  /// is expected. What that item is may depend on the expression.
  struct Inferred {
    SyntaxId Node;
    /// None for a variable, whose `inst` is that item.
    TypeId Type = {};
    ShapeId Known = {};
    bool IsValue = true;
    /// For a variable. If it is unbound, Within is where it was sought.
    SymbolId Value = {};
    ModuleId Within = {};
  };
  /// A call on atoms takes \p Expected for its type, if that is given.
  Inferred infer(SyntaxId E, TypeId Expected = {});
  Inferred inferHere(SyntaxId E, TypeId Expected);
  Inferred variable(SyntaxId E);
  void reach(const Inferred &E) {
    if (E.Value)
      Reachable.addValue(E.Value);
  }
  bool conclude(const Inferred &E, TypeId Expected);
  TypeId typeOf(Inferred &E);
  void unboundValue(SyntaxId E, ModuleId Within, TypeId Expected);
  bool hasOwnType(SyntaxId E) const;
  bool mayHaveOptional(SyntaxId E);
  bool argument(SyntaxId E, TypeId Expected);
  SyntaxId withoutAnnotations(SyntaxId Node) const;
  /// What \p E names, if it is a variable that is bound. Reports nothing.
  const ValueDecl *peekValue(SyntaxId E);

  // Atoms.cpp
  /// Fills \p Into with the types of the atoms that \p Parts start with, and
  /// counts them. \p Expected gives what is known of the type wanted at a
  /// position, or none.
  size_t addAtoms(llvm::ArrayRef<SyntaxId> Parts,
                  llvm::function_ref<ShapeId(size_t)> Expected, TypeList &Into);

  /// Whether \p Id is a type such as `int`: no abbreviation, and without parts.
  bool isConstant(ShapeId Id) {
    return Id && Types[Id].Is == Shape::Named && Types[Id].Parts.Size == 0 &&
           !Types[DeclId(Types[Id].Index)].Manifest;
  }
  TypeId constantType(ShapeId Id) {
    return Emit.apply(DeclId(Types[Id].Index));
  }

  // Known.cpp. Where declarations or the syntax show what the solver will know
  // of a type, a choice is made here. That keeps documents small.
  void know(TypeId Type, ShapeId Is) {
    if (Is && Types[Is].Is > Shape::Unknown)
      addKnown(Type, Is);
  }
  void addKnown(TypeId Type, ShapeId Is);
  /// None if not even the head is known. A variable in it stands for any type.
  ShapeId known(TypeId Type) {
    return KnownTypes.empty() ? ShapeId() : lookUpKnown(Type);
  }
  ShapeId lookUpKnown(TypeId Type);
  /// \p Id, expanded; none if that shows no head.
  ShapeId withHead(ShapeId Id);
  TypeId share(TypeId Type);
  ShapeId approximate(SyntaxId E);
  ShapeId approximateType(SyntaxId Type);

  // Calls.cpp
  struct CallPlan;
  Inferred apply(SyntaxId E, TypeId Expected);
  bool takesInOrder(const Inferred &Callee, llvm::ArrayRef<Label> Given,
                    CallPlan &Plan);
  CallPlan plan(const Inferred &Callee, llvm::ArrayRef<Label> Given);
  bool isDeclared(const Inferred &E) {
    return E.Value && Env.Values.declaredType(E.Value);
  }
  TypeId useCallee(Inferred &Callee, const CallPlan &Plan,
                   llvm::ArrayRef<TypeId> Parameters, TypeId Result);
  Inferred call(SyntaxId E, Inferred Callee, llvm::ArrayRef<SyntaxId> Arguments,
                bool Raises, TypeId Expected);
  Label labelOf(SyntaxId Node) const {
    return Nodes.kind(Node) == Kind::Labelled
               ? Label{Nodes.name(Node), Nodes[Node].Flag != 0}
               : Label();
  }

  // Slips.cpp: what the syntax shows of a likely slip, for the solver to say if
  // that is what fails.
  void adviseOnCall(const Inferred &Callee, llvm::ArrayRef<SyntaxId> Arguments);
  void adviseOnList(SyntaxId List);

  void remarkOnCase(SyntaxId Pattern);
  uint64_t familyOf(SyntaxId Pattern);
  /// For the errors that a change to \p Node would all mend.
  NameId causeAt(SyntaxId Node);

  // Literals.cpp
  class FormatWriter;
  void constant(SyntaxId Node, TypeId Expected, bool IsPattern);
  bool isString(SyntaxId Node) const {
    return Nodes.kind(Node) == Kind::Constant &&
           Nodes[Node].Flag == static_cast<uint8_t>(LiteralKind::String);
  }
  DeclId typeOfLiteral(LiteralKind Literal) const;
  TypeId literalType(LiteralKind Literal) {
    return Emit.apply(typeOfLiteral(Literal));
  }
  TypeId plainLiteralType(SyntaxId Node, ShapeId Expected);
  void format(SyntaxId E, TypeId Expected);

  // Data.cpp: the forms that expressions and patterns have in common. For a
  // pattern, \p Variables collects its variables; for an expression it is null.
  bool data(SyntaxId Node, TypeId Expected, BoundList *Variables);
  bool part(SyntaxId Node, TypeId Expected, BoundList *Variables,
            bool IsArgument = true);
  bool untyped(llvm::ArrayRef<SyntaxId> Parts, BoundList *Variables);
  bool tuple(SyntaxId Node, TypeId Expected, BoundList *Variables);
  bool uniform(SyntaxId Node, DeclId Container, TypeId Expected,
               BoundList *Variables);
  /// A declared type, applied.
  struct Instance {
    DeclId Owner;
    TypeList Parameters;
    ShapeId Known = {};
  };
  Instance instance(DeclId Owner, TypeId Expected, SyntaxId Node);
  TypeId partOf(const Instance &Whole, Template Declared);
  ShapeId knownPart(const Instance &Whole, Template Declared);
  MemberUse constructorUse(SyntaxId Node, bool IsPattern) const;
  bool construct(SyntaxId Node, TypeId Expected, BoundList *Variables);
  bool list(SyntaxId Node, TypeId Expected, BoundList *Variables);

  // Records.cpp
  struct FieldList;
  bool record(SyntaxId Node, TypeId Expected, BoundList *Variables);
  bool settledRecord(SyntaxId Node, TypeId Expected, FieldList &Fields,
                     BoundList *Variables);
  bool chosenRecord(SyntaxId Node, TypeId Expected, FieldList &Fields,
                    BoundList *Variables);
  bool fieldValue(SyntaxId Value, const Instance &Whole,
                  const FieldDecl &Field);
  bool chosenFieldValue(SyntaxId Value, const Candidates &Among, NameId Name,
                        TypeId Whole, TypeId Type);
  bool
  polymorphicValue(SyntaxId Value, uint32_t Universals,
                   llvm::function_ref<TypeId(llvm::ArrayRef<TypeId>)> TypeFor);
  Inferred field(SyntaxId E);
  bool isInlineRecord(ShapeId Known);
  void checkStaysInside(const Inferred &E, bool IsInside);

  // Patterns.cpp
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
    /// For a constructor that the solver chooses, in place of those.
    Candidates Among = {};
    /// For a TypePattern.
    llvm::SmallVector<std::pair<NameId, TypeId>> Tags = {};
  };
  void pattern(SyntaxId P, TypeId Expected, BoundList &Variables,
               bool MayCatch = false);
  void patternHere(SyntaxId P, TypeId Expected, BoundList &Variables,
                   bool MayCatch);
  void alternatives(SyntaxId P, TypeId Expected, BoundList &Variables,
                    bool MayCatch);
  /// Null outside of aliases.
  Matched *remember(SyntaxId P, const Instance &Whole);
  TypeId rebuild(SyntaxId P);
  TypeId rebuildData(const Matched &Was);
  void checkDistinct(llvm::ArrayRef<Bound> Variables,
                     llvm::StringRef Where = "this pattern");
  bool contains(SyntaxId P, Kind Sought) const {
    return Nodes.any(P,
                     [&](SyntaxId Part) { return Nodes.kind(Part) == Sought; });
  }
  bool mayGeneralize(SyntaxId P);
  void bindPatterns(llvm::ArrayRef<SyntaxId> Patterns, TypeList Expected,
                    LocalScope &Scope, bool MayCatch = false,
                    SyntaxId Default = {});
  void bindMonomorphic(llvm::ArrayRef<Bound> Variables, LocalScope &Scope);

  // Variants.cpp
  /// A tag that the patterns so far have matched.
  struct MatchedTag {
    SyntaxId Node;
    NameId Label;
    TypeId Whole, Flag, Payload;
  };
  bool tag(SyntaxId Node, TypeId Expected, BoundList *Variables);
  void matchTags(SyntaxId P, llvm::ArrayRef<std::pair<NameId, TypeId>> Payloads,
                 TypeId Expected);
  void typePattern(SyntaxId P, TypeId Expected);
  TypeId rebuildTags(SyntaxId P);
  /// Call it after \p Patterns, which are those of all the cases of one match.
  void finishTags(llvm::ArrayRef<SyntaxId> Patterns) {
    if (!MatchedTags.empty())
      boundTags(Patterns);
  }
  void boundTags(llvm::ArrayRef<SyntaxId> Patterns);
  void requireTag(const MatchedTag &Each, bool IsClosed);

  // Objects.cpp
  Inferred send(SyntaxId E);
  void object(SyntaxId E, TypeId Expected);

  // Coercions.cpp
  class Coercer;
  Inferred coercion(SyntaxId E);

  // Matches.cpp
  bool match(SyntaxId E, TypeId Expected, Place Where);
  void checkCatches(SyntaxId E);
  bool isMonomorphic(SyntaxId E);
  bool cases(llvm::ArrayRef<SyntaxId> Cases, TypeId Matched, TypeId Expected,
             Place Where, bool MayCatch = false);
  bool generalizedCases(llvm::ArrayRef<SyntaxId> Cases,
                        llvm::function_ref<TypeId()> Matched,
                        bool IsMonomorphic, TypeId Expected, bool MayCatch);
  bool guardAndBody(llvm::ArrayRef<SyntaxId> Cases, SyntaxId Case,
                    TypeId Expected, Place Where);

  // Bindings.cpp. \p Home is none but for a definition in a structure.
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
  void beginItem(ModuleId Home);
  bool let(SyntaxId Values, ModuleId Home = {});
  bool hasOneMode(SyntaxId Values, bool IsPrinted) const;
  bool isTransparent(SyntaxId P) const;
  void beginPhrase(Builder::OpenLet Let);
  Binding bind(const Bound &Variable, ModuleId Home, ValueDecl Value = {});
  void endLet(llvm::ArrayRef<Bound> Variables, ModuleId Home, Generalize Mode,
              TypeId Hidden = {});
  bool selectiveLet(SyntaxId Values, ModuleId Home, Origin From);
  Group group(SyntaxId Values, bool IsPhrase);
  void bindings(llvm::ArrayRef<SyntaxId> Bindings, bool IsRecursive,
                llvm::ArrayRef<Stated> Schemes, Place Where, Group &Into);
  void bindRecursive(SyntaxId Binding, TypeId Type, Template Scheme,
                     bool IsAlone, llvm::ArrayRef<Bound> Variables,
                     LocalScope &Scope);
  bool rightHandSide(SyntaxId Binding, TypeId Expected, Template Scheme,
                     Place Where);
  void rigidBindings(llvm::ArrayRef<SyntaxId> Bindings, bool IsRecursive,
                     bool IsPhrase, Group &Into);
  /// A new variable, of which as much is known as of \p Type.
  TypeId copyOf(TypeId Type);

  // Annotations.cpp
  ShapeId flexible(SyntaxId Variable);
  llvm::SmallVector<NameId, 0>
  ownAliases(SyntaxId Type, llvm::function_ref<bool(NameId)> IsUniversal);
  ShapeId annotation(SyntaxId Type);
  Template scheme(SyntaxId Poly);
  Inferred annotated(SyntaxId E);
  bool
  abstractOver(llvm::ArrayRef<SyntaxId> TypeNames, Span At, TypeId Expected,
               llvm::function_ref<bool(llvm::ArrayRef<TypeId>, TypeId)> Body);

  TypeId builtin(DeclId BuiltinTypes::*Which,
                 llvm::ArrayRef<TypeId> Arguments = {}) {
    return Emit.apply(Env.Builtin.*Which, Arguments);
  }
  TypeId exception();
  /// Found = Expected, as the item that stands for \p Node.
  void has(SyntaxId Node, TypeId Found, TypeId Expected) {
    if (Env.WithHints || Found != Expected)
      B.eq(Found, Expected, origin(Node));
  }
  LLVM_ATTRIBUTE_ALWAYS_INLINE Origin origin(SyntaxId Node) {
    return {Nodes.at(Node),
            Env.WithHints ? Hinter.of(Node, OpenPatterns > 0) : HintsId()};
  }

  Resolver &Names;
  LocalModules &Modules;
  Environment &Env;
  Builder &B;
  TypeTable &Types;
  TypeEmitter &Emit;
  frontend::Reporter &Report;
  const Tree &Nodes;
  MemberChooser Members;
  SyntaxHints Hinter;
  uint32_t OpenPatterns = 0;

  /// A definition in a structure. A named type variable belongs to the one that
  /// it is in.
  struct Definition {
    ModuleId Home;
    Builder::OpenLet Let;
    ScopeTable<ShapeId> NamedVariables;
  } Phrase;
  /// How many expressions the structure is inside of.
  uint32_t OpenLocalItems = 0;
  /// Numbers the variables of generalized cases within an outermost definition.
  uint32_t RenamedVariables = 0;
  /// The Values that are open, and not recursive.
  llvm::SmallVector<SyntaxId> BeingDefined;

  /// The call whose argument is being generated, and how many follow that one.
  struct OpenArgument {
    SyntaxId Call, Argument;
    uint32_t Following = 0;
  } InCall;
  /// The latest cases whose last body is a `match` without parentheses, and the
  /// cases of that one.
  struct Nesting {
    llvm::ArrayRef<SyntaxId> Outer, Inner;
  } Nested;

  /// Within an outermost definition.
  llvm::DenseMap<uint32_t, ShapeId> KnownTypes;
  /// The argument of a constructor, if it may stand for several arguments or be
  /// the constructor's own record.
  SyntaxId SoleArgument;
  /// How many constructors in patterns the solver has had to choose.
  uint32_t ChosenPatterns = 0;

  std::map<SyntaxId, Matched> InAlias;
  uint32_t OpenAliases = 0;

  llvm::SmallVector<MatchedTag, 0> MatchedTags;
  /// How many annotations the pattern is inside of.
  uint32_t OpenAnnotations = 0;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CONSTRAINTS_GENERATOR_H
