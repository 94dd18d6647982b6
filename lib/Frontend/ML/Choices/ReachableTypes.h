//===- ReachableTypes.h - The types that an expression can have -*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_CHOICES_REACHABLETYPES_H
#define PRENEX_LIB_FRONTEND_ML_CHOICES_REACHABLETYPES_H

#include "Frontend/ML/Names/Environment.h"

namespace prenex::ml {

/// The types that the code so far has written, or could have got from a value
/// that it used. The solver cannot know of any other. So while a name belongs
/// to only one of them, or none of them has a label, there is nothing to
/// choose, and plain equations will do.
///
/// What a structure has reached is forgotten at its end, and comes back with
/// the first use of one of its values.
class ReachableTypes {
public:
  /// A list of the types that have a member of some name, the last reached
  /// first.
  struct Rival {
    DeclId Owner;
    const Rival *Earlier;
    uint32_t Count;
    /// Whether the members of any of them mention what is local.
    bool HasLocal;
  };

  struct Mark {
    uint32_t Shapes, Decls, Modules, Owners;
    uint8_t Mentions;
  };

  explicit ReachableTypes(Environment &Env) : Env(Env), Types(Env.Types) {}

  void add(ShapeId Id) {
    if (Types.mentions(Id) && !Shapes.lookup(Id.index()))
      addNew(Id);
  }
  /// Without the types of its members, which are reached by using one.
  void add(DeclId Id) {
    if (!contains(Id))
      addNew(Id);
  }
  void addValue(SymbolId Value);
  void addLabel(Label Of) {
    Mentions |=
        (Of.Name ? MentionsLabel : 0) | (Of.IsOptional ? MentionsOptional : 0);
  }

  bool contains(DeclId Id) const { return Decls.lookup(Id.index()); }
  auto all() const {
    return llvm::map_range(Decls.since(0),
                           [](const auto &Each) { return DeclId(Each.Key); });
  }
  /// Whether a type has any of these Mention bits.
  bool mention(uint8_t Any) const { return Mentions & Any; }
  /// Null if there is none.
  const Rival *owners(Key Member) const {
    return Owners.lookup(Member.index());
  }

  Mark mark() const {
    return {Shapes.mark(), Decls.mark(), Modules.mark(), Owners.mark(),
            Mentions};
  }
  /// At the end of a structure.
  TypeSummary leave(Mark Since);
  /// Runs \p Body, for an expression that may declare types. Its structures
  /// forget nothing, as they can constrain the variables around them.
  void inExpression(llvm::function_ref<void()> Body);

private:
  void addNew(ShapeId Id);
  void addNew(DeclId Id);
  void forget(Mark Since);

  Environment &Env;
  TypeTable &Types;
  /// What has been added. For a module, that is its summary.
  ScopeTable<bool> Shapes, Decls, Modules;
  ScopeTable<const Rival *> Owners;
  std::deque<Rival> Rivals;
  uint8_t Mentions = 0;
  uint32_t OpenExpressions = 0;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_CHOICES_REACHABLETYPES_H
