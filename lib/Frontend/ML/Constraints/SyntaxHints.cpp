//===- SyntaxHints.cpp - What blame is told of each node ------------------===//

#include "Frontend/ML/Constraints/SyntaxHints.h"

namespace prenex::ml {
namespace {

constexpr SyntaxKind kindOf(Kind Is, bool Flag) {
  switch (Is) {
  case Kind::Variable:
    return SyntaxKind::Variable;
  case Kind::Constant:
    return SyntaxKind::Literal;
  case Kind::Apply:
    return Flag ? SyntaxKind::Operation : SyntaxKind::Application;
  case Kind::Fun:
  case Kind::Function:
    return SyntaxKind::Function;
  case Kind::Tuple:
    return SyntaxKind::Tuple;
  case Kind::Construct:
    return Flag ? SyntaxKind::Cons : SyntaxKind::Constructor;
  case Kind::Tag:
    return SyntaxKind::Constructor;
  case Kind::List:
  case Kind::Array:
    return SyntaxKind::List;
  default:
    return Is < Kind::Constant ? SyntaxKind::Annotation : SyntaxKind::Other;
  }
}

constexpr SyntaxRole roleIn(Kind Parent, bool Flag, bool IsFirst, bool IsLast) {
  using enum SyntaxRole;
  switch (Parent) {
  case Kind::Apply:
    if (Flag)
      return IsFirst ? Operator : Operand;
    return IsFirst ? Callee : Argument;
  case Kind::Labelled:
    return Argument;
  case Kind::Tuple:
    return !Flag ? Component : IsFirst ? Head : Tail;
  case Kind::Construct:
  case Kind::Tag:
  case Kind::Field:
    return Component;
  case Kind::List:
  case Kind::Array:
    return Element;
  case Kind::If:
    return IsFirst ? Condition : IsLast ? Else : Then;
  case Kind::Match:
    return Scrutinee;
  case Kind::Case:
    return IsLast ? Case : IsFirst ? Other : Condition;
  case Kind::Fun:
    return IsLast ? Body : Other;
  case Kind::Binding:
    return Definition;
  case Kind::Let:
    return Continuation;
  case Kind::Sequence:
    return IsLast ? Continuation : Statement;
  default:
    return Other;
  }
}

constexpr size_t KindCount = static_cast<size_t>(Kind::Constraint) + 1;

/// kindOf() and roleIn(), by their arguments.
constexpr auto KindTable = [] {
  std::array<SyntaxKind, KindCount * 2> All = {};
  for (size_t I = 0; I < All.size(); ++I)
    All[I] = kindOf(static_cast<Kind>(I / 2), I & 1);
  return All;
}();
constexpr auto RoleTable = [] {
  std::array<SyntaxRole, KindCount * 8> All = {};
  for (size_t I = 0; I < All.size(); ++I)
    All[I] = roleIn(static_cast<Kind>(I / 8), I & 4, I & 2, I & 1);
  return All;
}();

} // namespace

void SyntaxHints::readTree() {
  // Children come before their parent, which overwrites their role.
  Roles.resize(Nodes.size());
  SyntaxRole *Role = Roles.data();
  for (SyntaxId Parent : IdRange(SyntaxId(0), SyntaxId(Nodes.size()))) {
    llvm::ArrayRef<SyntaxId> Children = Nodes.children(Parent);
    const SyntaxRole *Row =
        &RoleTable[static_cast<size_t>(Nodes.kind(Parent)) * 8 +
                   (Nodes[Parent].Flag ? 4 : 0)];
    Role[Parent.index()] = SyntaxRole::Other;
    for (size_t I = 0; I < Children.size(); ++I)
      if (Children[I])
        Role[Children[I].index()] =
            Row[(I == 0 ? 2 : 0) + (I + 1 == Children.size())];
  }
}

HintsId SyntaxHints::of(SyntaxId Node, bool InPattern) {
  auto Is = static_cast<size_t>(
      InPattern ? SyntaxKind::Pattern
                : KindTable[static_cast<size_t>(Nodes.kind(Node)) * 2 +
                            (Nodes[Node].Flag != 0)]);
  auto As = static_cast<size_t>(Roles[Node.index()]);
  if (Known[Is][As] && !Note)
    return Known[Is][As];
  HintsId Made = B.hints({.Note = Note,
                          .Kind = B.name(KindWords[Is]),
                          .Role = B.name(RoleWords[As])});
  return Note ? Made : Known[Is][As] = Made;
}

} // namespace prenex::ml
