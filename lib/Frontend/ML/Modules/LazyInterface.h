//===- LazyInterface.h - A signature that is read as it is used -*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_MODULES_LAZYINTERFACE_H
#define PRENEX_LIB_FRONTEND_ML_MODULES_LAZYINTERFACE_H

#include "Frontend/ML/Names/Environment.h"

namespace prenex::ml {

class ModuleGenerator;

/// Gives a module the names that a signature declares, and reads an item only
/// when one of its names is looked up. So a large interface costs little more
/// than what is used of it. It must live as long as names are looked up.
class LazyInterface {
public:
  /// \p Layers is the scope that the signature starts in.
  LazyInterface(ModuleGenerator &Reader, llvm::ArrayRef<SyntaxId> Items,
                ModuleId Self, const Scopes::Layer *Layers);

  /// Reads the items that have not been.
  void readAll();
  /// The scope at the end of the signature.
  const Scopes::Layer *finalScope() {
    return scopeAt(Latest, Env.Modules.keys(Self).size());
  }

private:
  /// A part of the file without an `open`.
  struct Section {
    const Scopes::Layer *Outer;
    uint32_t FirstMember;
  };
  /// The item that declares some members, or the module that they come from.
  struct Supplier {
    SyntaxId Item;
    ModuleId Included;
    uint32_t FirstMember;
    Section Within;
  };

  void layOut(SyntaxId Item);
  void addNames(SyntaxId Item);

  SymbolId supply(uint32_t Member);
  void read(Supplier &Of);
  const Scopes::Layer *scopeAt(Section Within, uint32_t Member);

  ModuleGenerator &Reader;
  Environment &Env;
  const Tree &Nodes;
  ModuleId Self;

  Section Latest;
  /// In order. An item is none once it has been read.
  std::vector<Supplier> Suppliers;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_MODULES_LAZYINTERFACE_H
