//===- LazyInterface.h - A signature that is read as it is used -*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_LAZYINTERFACE_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_LAZYINTERFACE_H

#include "Frontend/ML/Modules/Outline.h"
#include "Frontend/ML/Names/Environment.h"

#include "llvm/ADT/SmallBitVector.h"

namespace prenex::ml {

class ModuleGenerator;

/// Gives a module the members of a signature, and reads an item only when one
/// of its names is looked up. So a large interface costs little more than what
/// is used of it. It must live as long as names are looked up.
class LazyInterface final : Module::Directory {
public:
  /// \p Layers is the scope that the signature starts in.
  LazyInterface(ModuleGenerator &Reader, const Outline &Declared, ModuleId Self,
                const Scopes::Layer *Layers);

  /// Reads the items that have not been.
  void readAll();
  /// The scope at the end of the signature.
  const Scopes::Layer *finalScope() {
    return scopeAt(Runs.back().Within, memberCount());
  }

private:
  /// A part of the signature without an `open`.
  struct Section {
    const Scopes::Layer *Outer;
    uint32_t FirstMember;
  };
  /// Consecutive members: those of an included module, or else of the outline.
  struct Run {
    uint32_t FirstMember, Size;
    ModuleId Included;
    uint32_t FirstName;
    Section Within;
  };

  Key keyOf(uint32_t Member) override;
  uint32_t lastPosition(Key Name, uint32_t First, uint32_t End) override;
  void addRun(uint32_t Size, ModuleId Included, uint32_t FirstName,
              Section Within);
  uint32_t memberCount() const {
    return Runs.empty() ? 0 : Runs.back().FirstMember + Runs.back().Size;
  }
  const Run &runOf(uint32_t Member) const;
  SymbolId supply(uint32_t Member);
  void read(const Outline::Entry &Declaring, Run In);
  const Scopes::Layer *scopeAt(Section Within, uint32_t Member);

  ModuleGenerator &Reader;
  Environment &Env;
  const Tree &Nodes;
  const Outline &Declared;
  ModuleId Self;
  bool Includes = false;
  /// In order. The last is of the outline, and may be empty.
  llvm::SmallVector<Run, 1> Runs;
  /// By Outline::Declaring.
  llvm::SmallBitVector IsRead;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_LAZYINTERFACE_H
