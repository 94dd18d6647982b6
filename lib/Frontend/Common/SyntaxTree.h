//===- SyntaxTree.h - Programs as flat trees --------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_SYNTAXTREE_H
#define PRENEX_LIB_FRONTEND_COMMON_SYNTAXTREE_H

#include "prenex/IR/Builder.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringExtras.h"

#include <array>

namespace prenex::frontend {

using SyntaxId = Id<struct SyntaxTag>;

/// Each language lists its kinds of node, and the children of each.
template <typename Kind> class SyntaxTree {
public:
  struct Node {
    Kind Is;
    /// What it means depends on the kind.
    uint8_t Flag = 0;
    bool Parenthesized = false;
    NameId Name = {};
    uint32_t Begin = 0, End = 0;
    uint32_t FirstChild = 0, ChildCount = 0;
  };

  /// How far a tree has grown.
  struct Extent {
    uint32_t Nodes = 0, Children = 0;
  };

  SyntaxTree() = default;
  SyntaxTree(const SyntaxTree &) = delete;

  const Node &operator[](SyntaxId Id) const { return Seen->Nodes[Id.index()]; }
  Node &edit(SyntaxId Id) { return Nodes[Id.index()]; }
  Kind kind(SyntaxId Id) const { return (*this)[Id].Is; }
  Span at(SyntaxId Id) const {
    return {(*this)[Id].Begin, (*this)[Id].End, SourceIndex};
  }
  NameId name(SyntaxId Id) const {
    NameId Written = (*this)[Id].Name;
    return LLVM_LIKELY(Seen == this) || !Written ? Written
                                                 : fromViewed(Written);
  }
  uint32_t size() const { return Seen->Nodes.size(); }
  Extent extent() const {
    return {size(), static_cast<uint32_t>(Seen->Children.size())};
  }

  llvm::ArrayRef<SyntaxId> children(SyntaxId Id) const {
    return {Seen->Children.data() + (*this)[Id].FirstChild,
            (*this)[Id].ChildCount};
  }
  /// For `auto [Left, Right] = Tree.parts<2>(Id)`. Missing children are none.
  template <size_t Count> std::array<SyntaxId, Count> parts(SyntaxId Id) const {
    std::array<SyntaxId, Count> Parts;
    llvm::ArrayRef<SyntaxId> All = children(Id);
    for (size_t I = 0; I < Count; ++I)
      Parts[I] = I < All.size() ? All[I] : SyntaxId();
    return Parts;
  }

  /// Whether \p IsSought holds of \p Root or of a node below it.
  template <typename Predicate>
  bool any(SyntaxId Root, const Predicate &IsSought) const {
    llvm::SmallVector<SyntaxId> Rest;
    for (SyntaxId Next = Root;; Next = Rest.pop_back_val()) {
      if (Next && IsSought(Next))
        return true;
      for (SyntaxId Child : Next ? children(Next) : llvm::ArrayRef<SyntaxId>())
        Rest.push_back(Child);
      if (Rest.empty())
        return false;
    }
  }

  /// The first two of \p Named that have the same name, if any do.
  std::optional<std::pair<SyntaxId, SyntaxId>>
  repeatedName(llvm::ArrayRef<SyntaxId> Named) const {
    if (Named.size() < 2)
      return std::nullopt;
    llvm::SmallDenseMap<NameId, SyntaxId, 8> Seen;
    for (SyntaxId Each : Named)
      if (name(Each))
        if (auto [First, IsNew] = Seen.try_emplace(name(Each), Each); !IsNew)
          return std::pair(First->second, Each);
    return std::nullopt;
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE SyntaxId add(Kind Is, Span At,
                                            llvm::ArrayRef<SyntaxId> Parts = {},
                                            NameId Name = {},
                                            uint8_t Flag = 0) {
    Nodes.push_back({Is, Flag, false, Name, At.Begin,
                     std::max(At.Begin, At.End),
                     static_cast<uint32_t>(Children.size()),
                     static_cast<uint32_t>(Parts.size())});
    Children.append(Parts.begin(), Parts.end());
    return SyntaxId(Nodes.size() - 1);
  }
  /// For a tree that is whole, and is to outlive \p Naming, whose names it has.
  void detach(const Builder &Naming) {
    Nodes.shrink_to_fit();
    Children.shrink_to_fit();
    llvm::SmallVector<llvm::StringRef, 0> Used;
    for (const Node &Each : Nodes)
      if (Each.Name) {
        Used.resize(std::max<size_t>(Used.size(), Each.Name.index() + 1));
        Used[Each.Name.index()] = Naming.text(Each.Name);
      }
    Texts = llvm::join(Used, "");
    TextStarts.resize(Used.size() + 1);
    for (size_t I = 0; I < Used.size(); ++I)
      TextStarts[I + 1] = TextStarts[I] + Used[I].size();
  }
  /// In a detached tree: the text of the node's name, or "".
  llvm::StringRef text(SyntaxId Id) const {
    NameId Name = (*this)[Id].Name;
    return Name ? textOf(Name) : "";
  }
  /// From here on this is a view of the detached \p Other, with the names of
  /// \p To. Only what is looked at costs anything.
  void view(const SyntaxTree &Other, Builder &To) {
    Seen = &Other;
    OurNames = &To;
  }
  void clear() {
    Nodes.recycle();
    Children.recycle();
  }
  void swap(SyntaxTree &Other) {
    std::swap(Nodes, Other.Nodes);
    std::swap(Children, Other.Children);
  }
  /// Becomes what \p From gained between two extents, which must refer to no
  /// earlier node. \p Renamed has none, and then what each name of \p From
  /// becomes. \p From may be this tree, whose nodes then move to its front.
  void assign(const SyntaxTree &From, Extent Begin, Extent End,
              llvm::ArrayRef<NameId> Renamed) {
    const Node *OldNodes = From.Nodes.data();
    const SyntaxId *OldChildren = From.Children.data();
    Nodes.clear();
    Children.clear();
    Node *Copy = Nodes.extend(End.Nodes - Begin.Nodes);
    for (uint32_t I = Begin.Nodes; I < End.Nodes; ++I, ++Copy) {
      const Node &Each = OldNodes[I];
      *Copy = Each;
      Copy->FirstChild = Each.FirstChild - Begin.Children;
      // None wraps around to the first entry.
      Copy->Name = Renamed[Each.Name.next().index()];
    }
    SyntaxId *Child = Children.extend(End.Children - Begin.Children);
    for (uint32_t I = Begin.Children; I < End.Children; ++I) {
      SyntaxId Each = OldChildren[I];
      *Child++ = SyntaxId(Each.index() - (Each ? Begin.Nodes : 0));
    }
  }

  /// Of its spans.
  uint32_t SourceIndex = 0;

private:
  llvm::StringRef textOf(NameId Name) const {
    uint32_t Start = TextStarts[Name.index()];
    return {Texts.data() + Start, TextStarts[Name.index() + 1] - Start};
  }
  LLVM_ATTRIBUTE_NOINLINE NameId fromViewed(NameId Theirs) const {
    return OurNames->name(Seen->textOf(Theirs));
  }

  detail::Table<Node> Nodes;
  detail::Table<SyntaxId> Children;
  /// Once it is detached: those of its names, and by name, where each starts.
  std::string Texts;
  std::vector<uint32_t> TextStarts;
  const SyntaxTree *Seen = this;
  Builder *OurNames = nullptr;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_SYNTAXTREE_H
