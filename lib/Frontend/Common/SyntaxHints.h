//===- SyntaxHints.h - What blame is told of each node ----------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_SYNTAXHINTS_H
#define PRENEX_LIB_FRONTEND_COMMON_SYNTAXHINTS_H

#include "Frontend/Common/SyntaxTree.h"
#include "IR/Document/HintWords.h"
#include "prenex/IR/Builder.h"

namespace prenex::frontend {

/// \p Language has the type Kind of its nodes, their KindCount, and the
/// constexpr functions `SyntaxKind kindOf(Kind, bool Flag)` and `SyntaxRole
/// roleIn(Kind Parent, bool Flag, bool IsFirst, bool IsLast)`.
template <typename Language> class SyntaxHints {
  using Kind = typename Language::Kind;

public:
  SyntaxHints(Builder &B, const SyntaxTree<Kind> &Nodes) : B(B), Nodes(Nodes) {}

  /// Call it whenever the tree has changed. The nodes before \p First have not.
  void readTree(SyntaxId First = SyntaxId(0)) {
    // Children come before their parent, which overwrites their role.
    Roles.resize(Nodes.size());
    SyntaxRole *Role = Roles.data();
    for (SyntaxId Parent : IdRange(First, SyntaxId(Nodes.size()))) {
      llvm::ArrayRef<SyntaxId> Children = Nodes.children(Parent);
      const SyntaxRole *Row = &RoleTable[4 * rowOf(Parent)];
      Role[Parent.index()] = SyntaxRole::Other;
      for (size_t I = 0; I < Children.size(); ++I)
        if (Children[I])
          Role[Children[I].index()] =
              Row[(I == 0 ? 2 : 0) + (I + 1 == Children.size())];
    }
  }

  HintsId of(SyntaxId Node, bool InPattern = false) {
    auto Is = static_cast<size_t>(InPattern ? SyntaxKind::Pattern
                                            : KindTable[rowOf(Node)]);
    auto As = static_cast<size_t>(Roles[Node.index()]);
    return LLVM_LIKELY(Known[Is][As] && !Note && Node != Remarked)
               ? Known[Is][As]
               : make(Node, Is, As);
  }

  /// While it is set, each hint has this note too.
  NameId Note;
  /// The hints of this node have those of Remarks too.
  SyntaxId Remarked;
  Hints Remarks;

private:
  /// kindOf() and roleIn(), by their arguments.
  static constexpr auto KindTable = [] {
    std::array<SyntaxKind, Language::KindCount * 2> All = {};
    for (size_t I = 0; I < All.size(); ++I)
      All[I] = Language::kindOf(static_cast<Kind>(I / 2), I & 1);
    return All;
  }();
  static constexpr auto RoleTable = [] {
    std::array<SyntaxRole, Language::KindCount * 8> All = {};
    for (size_t I = 0; I < All.size(); ++I)
      All[I] = Language::roleIn(static_cast<Kind>(I / 8), I & 4, I & 2, I & 1);
    return All;
  }();

  size_t rowOf(SyntaxId Node) const {
    return static_cast<size_t>(Nodes.kind(Node)) * 2 + (Nodes[Node].Flag != 0);
  }

  LLVM_ATTRIBUTE_NOINLINE HintsId make(SyntaxId Node, size_t Is, size_t As) {
    Hints Wanted = Node == Remarked ? Remarks : Hints();
    Wanted.Note = Wanted.Note ? Wanted.Note : Note;
    Wanted.Kind = B.name(KindWords[Is]);
    Wanted.Role = B.name(RoleWords[As]);
    HintsId Made = B.hints(Wanted);
    return Note || Node == Remarked ? Made : Known[Is][As] = Made;
  }

  Builder &B;
  const SyntaxTree<Kind> &Nodes;
  /// By node.
  detail::Table<SyntaxRole> Roles;
  std::array<std::array<HintsId, RoleWords.size()>, KindWords.size()> Known;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_SYNTAXHINTS_H
