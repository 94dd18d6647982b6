//===- SyntaxHints.cpp - What blame is told of each node ------------------===//

#include "Frontend/ML/Constraints/SyntaxHints.h"

namespace prenex::ml {
namespace {

SyntaxKind kindOf(const Tree::Node &Node) {
  switch (Node.Is) {
  case Kind::Variable:
    return SyntaxKind::Variable;
  case Kind::Constant:
    return SyntaxKind::Literal;
  case Kind::Apply:
    return Node.Flag ? SyntaxKind::Operation : SyntaxKind::Application;
  case Kind::Fun:
  case Kind::Function:
    return SyntaxKind::Function;
  case Kind::Tuple:
    return SyntaxKind::Tuple;
  case Kind::Construct:
    return Node.Flag ? SyntaxKind::Cons : SyntaxKind::Constructor;
  case Kind::Tag:
    return SyntaxKind::Constructor;
  case Kind::List:
  case Kind::Array:
    return SyntaxKind::List;
  default:
    return Node.Is < Kind::Constant ? SyntaxKind::Annotation
                                    : SyntaxKind::Other;
  }
}

SyntaxRole roleIn(const Tree::Node &Parent, uint32_t Position) {
  using enum SyntaxRole;
  bool IsFirst = Position == 0, IsLast = Position + 1 == Parent.ChildCount;
  switch (Parent.Is) {
  case Kind::Apply:
    if (Parent.Flag)
      return IsFirst ? Operator : Operand;
    return IsFirst ? Callee : Argument;
  case Kind::Labelled:
    return Argument;
  case Kind::Tuple:
    return !Parent.Flag ? Component : IsFirst ? Head : Tail;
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

} // namespace

void SyntaxHints::readTree() {
  // Children come before their parent, which overwrites their role.
  Roles.resize(Nodes.size());
  for (SyntaxId Parent : IdRange(SyntaxId(0), SyntaxId(Nodes.size()))) {
    Roles[Parent.index()] = SyntaxRole::Other;
    uint32_t Position = 0;
    for (SyntaxId Child : Nodes.children(Parent)) {
      if (Child)
        Roles[Child.index()] = roleIn(Nodes[Parent], Position);
      ++Position;
    }
  }
}

HintsId SyntaxHints::of(SyntaxId Node, bool InPattern) {
  auto Is = static_cast<size_t>(InPattern ? SyntaxKind::Pattern
                                          : kindOf(Nodes[Node]));
  auto As = static_cast<size_t>(Roles[Node.index()]);
  HintsId &Hinted = Known[Is][As];
  if (!Hinted)
    Hinted =
        B.hints({.Kind = B.name(KindWords[Is]), .Role = B.name(RoleWords[As])});
  return Hinted;
}

} // namespace prenex::ml
