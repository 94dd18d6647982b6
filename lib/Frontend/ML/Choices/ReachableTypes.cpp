//===- ReachableTypes.cpp - The types that an expression can have ---------===//

#include "Frontend/ML/Choices/ReachableTypes.h"
#include "Frontend/ML/Modules/Substitution.h"

using namespace llvm;

namespace prenex::ml {

void ReachableTypes::addNew(ShapeId Id) {
  Shapes.bind(Id.index(), true);
  Shape Own = Types[Id];
  Mentions |= Types.mentions(Id);
  Env.Stack.run([&] {
    if (Own.Is == Shape::Named)
      add(DeclId(Own.Index));
    for (uint32_t I = 0; I < Own.Parts.Size; ++I)
      add(Types.part(Id, I));
  });
}

void ReachableTypes::addNew(DeclId Id) {
  Decls.bind(Id.index(), true);
  const TypeDecl &Declared = Types[Id];
  Env.Report.spend(Env.Using,
                   1 + Declared.Constructors.Size + Declared.Fields.Size);
  if (Declared.Manifest)
    return add(Declared.Manifest.Body);
  Mentions |= Id == Types.Format                    ? MentionsFormat
              : Declared.Is == TypeDecl::Extensible ? MentionsExtensible
                                                    : 0;
  bool IsLocal = Types.hasLocalMember(Id);
  Types.visitMembers(Id, [&](Key Name, SymbolId) {
    const Rival *Earlier = owners(Name);
    if (Earlier && Earlier->Owner == Id)
      return;
    Rivals.push_back({Id, Earlier, Earlier ? Earlier->Count + 1 : 1,
                      IsLocal || (Earlier && Earlier->HasLocal)});
    Owners.bind(Name.index(), &Rivals.back());
  });
}

/// A value that is not declared may have any type that the structures around
/// its definition had reached.
void ReachableTypes::addValue(SymbolId Value) {
  if (!Env.Values[Value].Member)
    return;
  if (Template Declared = Env.Values.declaredType(Value))
    return add(Declared.Body);
  ModuleId Home = Env.Values.member(Value).Home;
  if (Modules.lookup(Home.index()))
    return;
  Modules.bind(Home.index(), true);

  SmallVector<Substitution *> Steps;
  for (; Env.Values.member(Value).Original;
       Value = Env.Values.member(Value).Original)
    Steps.push_back(Env.Values.member(Value).Through);
  for (ModuleId Around = Env.Values.member(Value).Home; Around;
       Around = Env.Modules[Around].Place.Parent) {
    const TypeSummary &Summary = Env.Modules[Around].Summary;
    if (!Env.Report.spend(Env.Using, 1 + Summary.Types.size()))
      return;
    Mentions |= Summary.Mentions;
    for (DeclId Each : Summary.Types) {
      for (Substitution *Step : reverse(Steps))
        Each = Step->type(Each);
      add(Each);
    }
  }
}

TypeSummary ReachableTypes::leave(Mark Since) {
  TypeSummary Reached{{}, Mentions};
  for (const auto &Each : Decls.since(Since.Decls))
    Reached.Types.emplace_back(Each.Key);
  Env.Report.spend(Env.Using, Reached.Types.size());
  if (OpenExpressions == 0)
    forget(Since);
  return Reached;
}

void ReachableTypes::forget(Mark Since) {
  Shapes.leave(Since.Shapes);
  Decls.leave(Since.Decls);
  Modules.leave(Since.Modules);
  Owners.leave(Since.Owners);
  Mentions = Since.Mentions;
}

void ReachableTypes::inExpression(function_ref<void()> Body) {
  Mark Start = mark();
  ++OpenExpressions;
  Body();
  TypeSummary Reached = leave(Start);
  --OpenExpressions;
  // The members of a local type may mention variables whose scope ends here.
  forget(Start);
  Mentions = Reached.Mentions;
  for (DeclId Each : Reached.Types)
    if (!Types[Each].Manifest && !Types.hasLocalMember(Each))
      add(Each);
}

} // namespace prenex::ml
