//===- Types.h - Recursive types for a first-order solver -------*- C++ -*-===//
//
// The maximal parts of `mu a. T` that do not mention a become the arguments of
// a constructor, and what remains, the skeleton, becomes its name:
// `mu a. 1 + ('x * a)` is ["mu a. _ + (_ * a)", 1, 'x]. Inner ones go first. So
// the name of the bound variable is gone, and nothing can capture it.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_LIB_FRONTEND_AFFINE_TYPES_H
#define PRENEX_LIB_FRONTEND_AFFINE_TYPES_H

#include "Frontend/Affine/Syntax.h"
#include "Support/ScopeTable.h"

#include <deque>

namespace prenex::affine {

class TypeMaker {
public:
  TypeMaker(Builder &B, frontend::Reporter &Report, const Tree &Nodes,
            GrowingStack &Stack);

  /// Type variables are rigid variables of \p Let from here on.
  void beginDefinition(Builder::OpenLet Let);
  void abbreviate(NameId Name, SyntaxId Type);

  TypeId type(SyntaxId Type) { return translate(Type).Written; }
  /// A recursive type and its unfolding.
  std::pair<TypeId, TypeId> withUnfolding(SyntaxId Type);
  TypeId bang(TypeId Element);

  /// The predicate that a type unfolds to another. It has an instance for each
  /// skeleton, which declareUnfoldings() puts before the open definition.
  RelationId unfolding() {
    return Unfolding = B.relation("overloading", "unfold", 2);
  }
  void declareUnfoldings();

private:
  /// A type under some mu's. One that mentions none of them has been written.
  struct Part {
    TypeId Written = {};
    /// The number of mu's around the variable of the innermost one mentioned,
    /// that one included.
    uint32_t Level = 0;
    /// None for a variable.
    ConstructorId Head = {};
    std::vector<const Part *> Arguments = {};
  };
  /// A skeleton in prefix order: each is a constructor, else a hole, else the
  /// bound variable.
  struct Bone {
    ConstructorId Head = {};
    uint32_t Arity = 0;
    bool IsHole = false;
  };
  struct Skeleton {
    std::vector<Bone> Bones;
    uint32_t Holes;
  };
  /// Writes a hole, given its place and how many letters are taken there.
  using Filler = llvm::function_ref<void(Precedence, uint32_t)>;

  const Part &translate(SyntaxId Type);
  const Part &translateHere(SyntaxId Type);
  const Part &apply(ConstructorId Head, std::vector<const Part *> Arguments);
  const Part &wrong(SyntaxId Type, const llvm::Twine &Message);
  const Part &mu(const Part &Body, uint32_t Level, Span At);
  ConstructorId constructorFor(Skeleton Shape);
  void render(llvm::ArrayRef<Bone> &Rest, Precedence Place, uint32_t Variable,
              uint32_t Depth, Filler Hole, Notation &Out);
  TypeId unfold(ConstructorId Head, TypeId Whole,
                llvm::ArrayRef<TypeId> Arguments);
  ConstructorId bangConstructor();

  Builder &B;
  frontend::Reporter &Report;
  const Tree &Nodes;
  GrowingStack &Stack;
  std::deque<Part> Parts;
  /// Abbreviations and the variables of open mu's, by name.
  ScopeTable<const Part *> Named;
  ScopeTable<const Part *> Rigid;
  Builder::OpenLet Definition;
  uint32_t OpenMus = 0;
  std::map<ConstructorId, Skeleton> Skeletons;
  /// The skeletons that have no instance yet.
  std::vector<ConstructorId> Undeclared;
  RelationId Unfolding;
};

} // namespace prenex::affine

#endif // PRENEX_LIB_FRONTEND_AFFINE_TYPES_H
