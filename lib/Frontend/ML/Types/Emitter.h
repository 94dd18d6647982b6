//===- Emitter.h - Declared types as types of the document ------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_TYPES_EMITTER_H
#define PRENEX_LIB_FRONTEND_ML_TYPES_EMITTER_H

#include "Frontend/ML/Types/Types.h"
#include "prenex/IR/Builder.h"

namespace prenex::ml {

class Environment;

/// Abbreviations are expanded where they are used, and only a hint keeps their
/// names. What would be too large to repeat is stated once, before the first
/// definition that uses it, so that a document stays linear in its program.
class TypeEmitter {
public:
  using TypeList = llvm::SmallVector<TypeId, 4>;

  TypeEmitter(Environment &Env, Builder &B, TypeTable &Types)
      : Env(Env), B(B), Types(Types) {}

  TypeList fresh(uint32_t Count) {
    TypeList Fresh;
    for (; Count > 0; --Count)
      Fresh.push_back(B.fresh());
    return Fresh;
  }
  TypeId arrow(Label Of, TypeId From, TypeId To) {
    return Of.Name ? B.type(labelledArrow(Of), {From, To}) : B.arrow(From, To);
  }
  /// \p Type with \p Arguments for its parameters. They must be cheap to
  /// repeat (see Builder::share).
  TypeId instantiate(Template Type, llvm::ArrayRef<TypeId> Arguments) {
    return instantiate(Type, Arguments, {});
  }
  /// Likewise, written out in place however large it is. Variables that
  /// \p Arguments has none for are new.
  TypeId write(Template Type, llvm::ArrayRef<TypeId> Arguments = {},
               Span At = {});
  /// Likewise, without any item or new variable.
  TypeId writeTree(ShapeId Id, llvm::ArrayRef<TypeId> Variables);
  TypeId apply(DeclId Id, llvm::ArrayRef<TypeId> Arguments = {});
  /// \name Polymorphic variants and objects
  /// @{
  TypeId variant(TypeId Row) {
    return B.type(rowConstructor(RowPart::Variant), Row);
  }
  TypeId object(TypeId Row) {
    return B.type(rowConstructor(RowPart::Object), Row);
  }
  /// The type of a tag that is present. \p Argument is none if it has none.
  TypeId payload(TypeId Argument) {
    return Argument ? B.type(rowConstructor(RowPart::Of), Argument)
                    : B.type(rowConstructor(RowPart::Present));
  }
  ConstructorId absent() { return rowConstructor(RowPart::Absent); }
  TypeId noTags() { return B.every(B.type(absent())); }
  /// \p Flag is absent, or is \p Payload.
  void maybe(TypeId Flag, TypeId Payload, Origin From = {});
  /// While set, flags are rigid, and that is assumed of them.
  bool AssumesFlags = false;
  /// @}

  /// For a type that is not an abbreviation.
  ConstructorId constructor(DeclId Id) {
    return Types[Id].Emitted ? Types[Id].Emitted : declare(Id);
  }
  /// With its path.
  std::string nameOf(DeclId Id);
  /// Refuses the program for a Shape::Unsupported.
  void refuse(ShapeId Unsupported);

  /// The document has labels that the solver must know as such. Until then a
  /// labelled arrow is just a constructor with a notation, as version 1 has.
  void needLabels() { NeedsLabels = true; }
  /// The document gets advice on these if it has the types that they are about.
  enum class Slip : uint8_t { PlusOnStrings = 1, Brackets = 2 };
  void advise(Slip Possible) { Slips |= static_cast<uint8_t>(Possible); }
  void adviseOnCommas(uint32_t Elements) { CommaLists.insert(Elements); }
  /// Declares the facts of the labelled arrows, and the advice. Call it last.
  void finish();

private:
  struct Stated {
    NameId Def;
    TypeId Shared;
  };
  enum class RowPart : uint8_t { Variant, Object, Of, Present, Absent };
  using SharedParts = llvm::DenseMap<ShapeId, TypeId>;

  ConstructorId declare(DeclId Id);
  ConstructorId labelledArrow(Label Of);
  ConstructorId rowConstructor(RowPart Is);
  TypeId writeShape(ShapeId Id, llvm::ArrayRef<TypeId> Variables, Span At,
                    SharedParts *Shared);
  TypeId combine(ShapeId Id, llvm::ArrayRef<TypeId> Parts,
                 llvm::ArrayRef<TypeId> Variables, Span At);
  TypeId instantiate(Template Type, llvm::ArrayRef<TypeId> Arguments,
                     DeclId Abbreviation);
  TypeId named(TypeId Expansion, DeclId Abbreviation,
               llvm::ArrayRef<TypeId> Arguments);
  Stated stateOnce(Template Type, DeclId Abbreviation);
  void writeAdvice();
  TypeId unfoldCycle(DeclId Id, llvm::ArrayRef<TypeId> Arguments);
  void equateCycle(DeclId Id, llvm::ArrayRef<TypeId> Arguments, TypeId Result);

  Environment &Env;
  Builder &B;
  TypeTable &Types;
  llvm::DenseMap<ShapeId, Stated> StatedShapes;
  /// The cyclic abbreviations that one use has unfolded so far, and those of
  /// them that are not finished.
  struct Unfolding {
    std::map<std::pair<DeclId, TypeList>, TypeId> Results;
    llvm::DenseSet<DeclId> Open;
  } Unfolded;
  llvm::DenseMap<DeclId, TypeId> StatedCycles;
  std::array<ConstructorId, static_cast<size_t>(RowPart::Absent) + 1>
      RowConstructors;
  /// By name, how many different types have had it.
  llvm::StringMap<uint32_t> NameUses;
  std::map<std::pair<NameId, bool>, ConstructorId> LabelledArrows;
  bool NeedsLabels = false;
  uint8_t Slips = 0;
  std::set<uint32_t> CommaLists;
  ConstructorId Reference;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_TYPES_EMITTER_H
