//===- Members.h - Which type a constructor or a field is of ----*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CHOICES_MEMBERS_H
#define PRENEX_LIB_FRONTEND_ML_CHOICES_MEMBERS_H

#include "Frontend/ML/Choices/ReachableTypes.h"
#include "Frontend/ML/Names/Resolver.h"

namespace prenex::ml {

/// How a constructor, or some fields of one record, are used.
struct MemberUse {
  enum Form : uint8_t {
    Matches,
    Builds,
    Reads,
    Assigns,
    /// These two give a type of the same head, whose arguments may differ: for
    /// `with`, and for an alias of a pattern.
    Updates,
    Renews,
  };
  /// For `C _`.
  static constexpr uint32_t AnyNumber = UINT32_MAX;

  bool changesType() const { return Does >= Updates; }

  Space In;
  Form Does;
  llvm::SmallVector<NameId, 2> Names;
  /// How many arguments the syntax gives a constructor.
  uint32_t Given = 0;
};

/// One meaning of a use.
struct Meaning {
  explicit operator bool() const { return static_cast<bool>(Owner); }

  DeclId Owner = {};
  /// None for fields.
  SymbolId Constructor = {};
};

struct Candidates {
  /// Whether there is nothing for the solver to choose.
  bool areSettled() const { return Listed.empty() && !Many; }

  /// What holds unless the type is known to be a rival. If there is neither,
  /// the fault has been reported.
  Meaning Default = {};
  /// Without a default: why not.
  Diagnostic Missing = {};
  llvm::SmallVector<Meaning, 2> Listed = {};
  /// The rivals that are too many to list at each use.
  const ReachableTypes::Rival *Many = nullptr;
};

/// OCaml takes a name from the expected type if that is known by then, even if
/// the name is not in scope, and else from the scope. Only the solver knows
/// which it is, so each reachable type that has the name gets a branch of a
/// `case`.
class MemberChooser {
public:
  using TypeList = TypeEmitter::TypeList;

  MemberChooser(Resolver &Names, ReachableTypes &Reachable)
      : Names(Names), Env(Names.Env), B(Env.B), Types(Env.Types),
        Nodes(Names.Nodes), Reachable(Reachable) {}

  // Candidates.cpp. \p Known is what declarations show of the type, or none.
  Candidates constructor(SyntaxId Path, ShapeId Known);
  /// For one that is always in scope.
  Candidates constructor(NameId Name, ShapeId Known);
  Candidates record(llvm::ArrayRef<SyntaxId> Labels, bool IsComplete,
                    ShapeId Known);

  // Members.cpp
  FieldDecl field(DeclId Owner, NameId Name) {
    return Types.field(Types.memberOf(Owner, {Space::Field, Name}));
  }
  /// Reports it at \p At if \p Is does not allow the use. Returns whether the
  /// parts of the use still have types.
  bool check(const MemberUse &Use, Meaning Is, Span At);
  /// Which parameters of a record are present in a field that is not replaced.
  llvm::SmallVector<bool> keptParameters(DeclId Owner,
                                         llvm::ArrayRef<NameId> Replaced);

  /// Has the solver choose by the head of \p Subject, and returns the types
  /// that follow: that of each field, or of a constructor's arguments as one.
  /// If the use changes the type, the new and the old one come last. \p
  /// Universals are for the variables of polymorphic fields.
  TypeList choose(const Candidates &Among, const MemberUse &Use, TypeId Subject,
                  Origin From, llvm::ArrayRef<TypeId> Universals = {});

private:
  using Rival = ReachableTypes::Rival;

  /// A `def` that chooses among a list of rivals, and all that it may give.
  struct Table {
    NameId Def;
    ShapeId Reaches;
  };

  /// A use, as one `case` has it.
  struct Request {
    const MemberUse &Use;
    Span At;
    llvm::ArrayRef<TypeId> Results, Universals;
  };

  // Candidates.cpp
  Candidates constructor(ModuleId Within, NameId Name, ShapeId Known);
  Meaning meaningIn(DeclId Owner, Space In, llvm::ArrayRef<NameId> Members);
  DeclId defaultRecord(llvm::ArrayRef<SyntaxId> Labels,
                       llvm::ArrayRef<ModuleId> Within,
                       llvm::ArrayRef<NameId> Members, bool IsComplete,
                       Diagnostic &Missing);
  void addRivals(Candidates &To, const Rival *List, Space In,
                 llvm::ArrayRef<NameId> Members);
  void addRival(Candidates &To, Meaning Other);
  Diagnostic outOfScope(Key Name, Span At);

  // Members.cpp
  std::string missingFields(DeclId Owner, llvm::ArrayRef<NameId> Given);
  llvm::SmallVector<Template, 4> templatesOf(const MemberUse &Use, Meaning Is);
  void give(const Request &Asked, Meaning Is,
            llvm::ArrayRef<TypeId> Parameters);
  void fallBack(const Request &Asked, const Candidates &Among, TypeId Subject,
                Origin From);
  Table table(const Rival *List, const MemberUse &Use, size_t ResultCount);

  Resolver &Names;
  Environment &Env;
  Builder &B;
  TypeTable &Types;
  const Tree &Nodes;
  ReachableTypes &Reachable;
  std::map<std::tuple<const Rival *, MemberUse::Form, uint32_t,
                      llvm::SmallVector<NameId, 2>>,
           Table>
      Tables;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CHOICES_MEMBERS_H
