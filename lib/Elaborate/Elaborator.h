//===- Elaborator.h - The walk that writes System F -------------*- C++ -*-===//

#ifndef PRENEX_LIB_ELABORATE_ELABORATOR_H
#define PRENEX_LIB_ELABORATE_ELABORATOR_H

#include "Elaborate/TypedText.h"
#include "Frontend/Lambda/Derivation.h"

namespace prenex::lambda {

/// The loosest term that may stand in a place without parentheses.
enum class Room : uint8_t { Term, Application, Atom };

class Elaborator {
public:
  Elaborator(const Derivation &Program, const Document &Doc,
             const Solution &Solved, GrowingStack &Stack, TypedText &Out)
      : Nodes(Program.Nodes), Links(Program.Links), Doc(Doc), Solved(Solved),
        Stack(Stack), Out(Out), BindingInfos(Doc.bindingCount()) {}

  /// \p Break goes before each bound term.
  void declaration(SyntaxId D, llvm::StringRef Break);

private:
  /// What a use of a binding becomes.
  struct BindingInfo {
    Signature Takes;
    /// For a `def` with a block: which of its predicates are arguments.
    llvm::SmallVector<uint32_t, 0> Passed = {};
    bool IsOverloaded = false;
    /// The first variable and the first predicate of a method are its class's.
    bool IsMethod = false;
  };

  void term(SyntaxId E, Room Place = Room::Term) {
    if (!Out.isTooLong())
      Stack.run([&] { termHere(E, Place); });
  }
  void termHere(SyntaxId E, Room Place);
  void variable(SyntaxId E, Room Place);
  void select(SyntaxId E, Room Place);
  void quantified(SyntaxId E, Room Place);
  void defineRecursively(SyntaxId D, llvm::StringRef Break);
  void definition(const Signature &Takes, SolvedTypeId Type, SyntaxId Value,
                  llvm::StringRef Break);
  void generalize(ItemId Let);
  BindingInfo declaredBy(ItemId Check) const;

  // Dictionaries.cpp
  void classDeclaration(SyntaxId D);
  void classInstance(SyntaxId D, llvm::StringRef Break);

  void within(Room Place, Room Needed, llvm::function_ref<void()> Write) {
    Out << (Place > Needed ? "(" : "");
    Write();
    Out << (Place > Needed ? ")" : "");
  }
  void listed(SyntaxId E, llvm::function_ref<void(SyntaxId)> Each) {
    llvm::interleave(Nodes.children(E), Each, [&] { Out << ", "; });
  }
  const Link &link(SyntaxId Node) const { return Links[Node.index()]; }
  llvm::StringRef name(SyntaxId Node) const {
    return Doc.text(Nodes.name(Node));
  }
  llvm::StringRef text(SyntaxId Node) const {
    return llvm::StringRef(*Doc.sources().front().Text)
        .slice(Nodes[Node].Begin, Nodes[Node].End);
  }
  SolvedTypeId typeOf(SyntaxId Node) const {
    return Solved.typeOf(link(Node).Type.variable());
  }
  BindingInfo &infoOf(ItemId Binder, uint32_t Position = 0) {
    return BindingInfos[Doc.scheme(Binder).Bindings.front().index() + Position];
  }

  const Tree &Nodes;
  llvm::ArrayRef<Link> Links;
  const Document &Doc;
  const Solution &Solved;
  GrowingStack &Stack;
  TypedText &Out;
  /// By binding.
  std::vector<BindingInfo> BindingInfos;
};

} // namespace prenex::lambda

#endif // PRENEX_LIB_ELABORATE_ELABORATOR_H
