//===- ItemPrinter.h - One item in the papers' notation ---------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_PRINT_ITEMPRINTER_H
#define PRENEX_LIB_IR_PRINT_ITEMPRINTER_H

#include "IR/Print/TypeWriter.h"
#include "prenex/IR/Printer.h"

#include "llvm/ADT/StringSet.h"

namespace prenex {

/// The text that it makes is printable, with its keywords marked.
class ItemPrinter {
public:
  struct Line {
    ItemId Item;
    uint32_t Depth;
    /// Whether this is the last line of an item with others inside.
    bool Closes;
    MarkedText Words;
  };

  ItemPrinter(const Document &Doc, const PrintOptions &Options);

  /// The whole constraint, line by line. A line that stands for no one item
  /// has none.
  void lines(llvm::function_ref<void(const Line &)> Emit);

  std::string variable(VarId Variable) const;
  std::string type(TypeId Type, Precedence Place = Precedence::Arrow);
  std::string pattern(ConstructorId Head, llvm::ArrayRef<VarId> Variables);
  /// \p Text, made printable and, if the options ask for it, ASCII.
  std::string safe(llvm::StringRef Text) const;
  llvm::StringRef symbol(llvm::StringRef Unicode, llvm::StringRef ASCII) const {
    return Options.ASCII ? ASCII : Unicode;
  }

private:
  /// Without a \p Type, it writes \p Head applied to \p Variables.
  std::string write(TypeId Type, Precedence Place, ConstructorId Head = {},
                    llvm::ArrayRef<VarId> Variables = {});
  void opening(ItemId Item);
  void closing(ItemId Item);
  void continuation(ItemId Item, bool EndsBlock);
  void quantifier(ItemId Item);
  void variables(llvm::ArrayRef<VarId> Variables);
  void predicate(ItemId Item);
  void rewrites(ItemId Item);
  void classDeclaration(const ClassDeclaration &Declared);
  void branch(ItemId Item);
  void keyword(llvm::StringRef Word);
  void text(llvm::StringRef Text) { Out.Text += Text; }

  const Document &Doc;
  const PrintOptions &Options;
  TypeWriter<TypeId> Types;
  llvm::StringSet<> Constants;
  /// Whether some variable is a number, and so is printed as X and that.
  bool HasNumbers = false;
  MarkedText Out;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_PRINT_ITEMPRINTER_H
