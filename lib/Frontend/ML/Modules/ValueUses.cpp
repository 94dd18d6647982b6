//===- ValueUses.cpp - The constraint of a use of a value -----------------===//

#include "Frontend/ML/Modules/ValueUses.h"

#include "Frontend/ML/Modules/Substitution.h"
#include "Frontend/ML/Units/SourceMapper.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {
namespace {

/// The value that has a `let`, and the substitutions that lead from it to
/// \p Value, in order.
std::pair<SymbolId, SmallVector<Substitution *>> originOf(Environment &Env,
                                                          SymbolId Value) {
  SmallVector<Substitution *> Steps;
  for (; !Env.Values[Value].Written; Value = Env.Values.member(Value).Original)
    Steps.push_back(Env.Values.member(Value).Through);
  std::reverse(Steps.begin(), Steps.end());
  return {Value, Steps};
}

// The body of a functor is checked once, over the constructors of its parameter
// and its own. So a value of an application is [[F(A).x : T]] =
//     ∃X. F.x ⪯ X ∧ X[the parameter's types := A's, F's := F(A)'s] = T
// We do not know which of them X holds, so the rules are for all in the
// document.
void substitute(Environment &Env, TypeId Found, ArrayRef<Substitution *> Steps,
                TypeId Expected, Origin From) {
  SmallVector<DeclId> Changed;
  for (Substitution *Step : Steps)
    for (ModuleId Root : Step->roots())
      append_range(Changed, Env.Modules[Root].Emitted);
  sort(Changed);
  Changed.erase(std::unique(Changed.begin(), Changed.end()), Changed.end());

  std::deque<SmallVector<VarId, 2>> Variables;
  SmallVector<Rewrite> Rules;
  for (DeclId Old : Changed) {
    DeclId New = Old;
    for (Substitution *Step : Steps)
      New = Step->type(New);
    ShapeId Image = Env.Types.generic(New);
    if (Env.Types.head(Image) == Old && Env.Types[Old].arity() == 0)
      continue;
    SmallVector<VarId, 2> &Own = Variables.emplace_back();
    while (Own.size() < Env.Types[Old].arity())
      Own.push_back(Env.B.rewriteVariable());
    Rules.push_back(
        {Env.Emit.constructor(Old), Own,
         Own.empty() ? Env.Emit.apply(New)
                     : Env.Emit.writeTree(Image, SmallVector<TypeId>(
                                                     Own.begin(), Own.end()))});
  }
  if (Rules.empty())
    Env.B.eq(Found, Expected, From);
  else
    Env.B.substitute(Found, Rules, Expected, From);
}

/// The first use of a declared value puts its `def` before the definition.
NameId stateOnce(Environment &Env, SymbolId Value) {
  MemberValue Member = Env.Values.member(Value);
  if (Member.Stated && !Env.Values.isClaimed(Member.Stated))
    return Member.Stated;
  NameId Name =
      Env.Values.nameForDef(Env.Modules[Member.Home].Path, Member.Name);
  Env.B.prepend([&] {
    Env.B.beginDef();
    Env.B.endDef(Name, Env.Emit.write(Member.Type));
  });
  return Env.Values.member(Value).Stated = Name;
}

// let Name : ∀X[Value ⪯ X].X
void rebind(Environment &Env, SymbolId Value, NameId Name, Origin From) {
  Env.B.beginLet(From);
  Template Declared = Env.Values.declaredType(Value);
  TypeId Type =
      Declared ? Env.Emit.write(Declared, {}, From.At) : Env.B.fresh();
  if (!Declared)
    useValue(Env, Value, Type);
  Env.B.endLet(Binding{Name, Type, From.At});
}

/// Visits the values of \p Root and of the structures that it defines.
void visitValues(Environment &Env, ModuleId Root,
                 function_ref<void(SymbolId, NameId, ModuleId)> Each) {
  Env.Modules.visitAll(Root, [&](Key Name, SymbolId Is) {
    if (Name.In == Space::Value)
      return Each(Is, Name.Name, Root);
    if (Name.In != Space::Module)
      return;
    ModuleId Inner(Is.index()), Parent = Env.Modules[Inner].Place.Parent;
    if (Parent && Env.Modules.owner(Parent) == Root)
      Env.Stack.run([&] { visitValues(Env, Inner, Each); });
  });
}

} // namespace

void useValue(Environment &Env, SymbolId Value, TypeId Type, Origin From) {
  if (LLVM_UNLIKELY(Env.Mapper))
    Env.Mapper->addUse(From.At, Value, Type);
  if (TypeId Plain = Env.Values[Value].Plain) {
    Env.B.eq(Plain, Type, From);
  } else if (NameId Written = Env.Values[Value].Written) {
    Env.B.inst(Written, Type, From);
  } else if (Template Declared = Env.Values.declaredType(Value); !Declared) {
    auto [Original, Steps] = originOf(Env, Value);
    TypeId Before = Env.B.fresh();
    Env.B.inst(Env.Values[Original].Written, Before, From.At);
    substitute(Env, Before, Steps, Type, From);
  } else if (Env.Types.mentions(Declared.Body) & MentionsLocal) {
    Env.B.eq(Env.Emit.write(Declared), Type, From);
  } else {
    Env.B.inst(stateOnce(Env, Value), Type, From);
  }
}

TypeId rigidTypeOf(Environment &Env, SymbolId Value, Builder::OpenLet Check) {
  Template Declared = Env.Values.declaredType(Value);
  if (!Declared) {
    auto [Original, Steps] = originOf(Env, Value);
    TypeId Before = Env.B.fresh(), After = Env.B.fresh();
    Env.B.skolemize(Env.Values[Original].Written, Before);
    substitute(Env, Before, Steps, After, {});
    return After;
  }
  // A variable that `as` binds stands for that type, and not for any.
  SmallVector<TypeId> Variables(Declared.Variables);
  for (SmallVector<ShapeId> Rest{Declared.Body}; !Rest.empty();) {
    ShapeId Next = Rest.pop_back_val();
    append_range(Rest, Env.Types.parts(Next));
    if (Env.Types[Next].Is == Shape::Alias &&
        Env.Types[Env.Types.part(Next, 0)].Is != Shape::Variable)
      Variables[Env.Types[Env.Types.part(Next, 1)].Index] = Env.B.fresh();
  }
  for (TypeId &Variable : Variables)
    Variable = Variable ? Variable : Env.B.rigidIn(Check);
  SaveAndRestore<bool> AreRigid(Env.Emit.AssumesFlags, true);
  return Env.Emit.write(Declared, Variables);
}

void showValue(Environment &Env, SymbolId Value, NameId Name, ModuleId Home,
               Span At) {
  Template Declared = Env.Values.declaredType(Value);
  if (Declared && (Env.Types.mentions(Declared.Body) & MentionsUnsupported))
    return;
  NameId Written = Env.Values.qualified(Env.Modules[Home].Path, Name);
  if (!Env.Report.spend(At, Env.B.text(Written).size()))
    return;
  rebind(Env, Value, Written, At);
  Env.Values.claim(Written);
  if (Declared && Env.Values.member(Value).Home == Home)
    Env.Values[Value].Written = Written;
}

void showValues(Environment &Env, ModuleId Shown, Span At) {
  visitValues(Env, Shown, [&](SymbolId Value, NameId Name, ModuleId Home) {
    // The place of a value is its declaration, if that is in this file.
    Span Declared = Env.Values.member(Value).At;
    showValue(Env, Value, Name, Home,
              Declared.SourceIndex == At.SourceIndex ? Declared : At);
  });
}

void rescueValues(Environment &Env, ModuleId Shadowed) {
  visitValues(Env, Shadowed, [&](SymbolId Value, NameId, ModuleId Home) {
    NameId Written = Env.Values[Value].Written;
    if (!Written || Env.Modules.owner(Env.Values.member(Value).Home) != Home)
      return;
    Written = Env.Values.uniqueName(Env.B.text(Written));
    rebind(Env, Value, Written, {{}, Env.B.hints({.IsHidden = true})});
    Env.Values[Value].Written = Written;
  });
}

} // namespace prenex::ml
