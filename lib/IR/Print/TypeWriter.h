//===- TypeWriter.h - Types as text -----------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_PRINT_TYPEWRITER_H
#define PRENEX_LIB_IR_PRINT_TYPEWRITER_H

#include "prenex/IR/Document.h"

#include "llvm/ADT/StringExtras.h"

namespace prenex {

/// Text, and the parts of it that deserve attention.
struct MarkedText {
  std::string Text;
  std::vector<Span> Marks;
};

/// What a message calls the types of one constructor: its notation with blanks
/// for the arguments, if it has one, and else its name.
inline std::string outlineOf(const Document &Doc, ConstructorId Head) {
  return Doc.hasNotation(Head) ? llvm::join(Doc.notation(Head).Text, "_")
                               : Doc.name(Head).str();
}

/// Lays out types in their constructors' notation, with the parentheses that
/// precedence asks for. It does not know how types are stored: \p Part is
/// whatever stands for a type in the caller's world.
template <typename Part> class TypeWriter {
public:
  /// What the caller says of one part. It is asked once for each place where
  /// the part is printed, from left to right.
  struct View {
    /// None for a variable, or whatever else is printed as just Text.
    ConstructorId Head = {};
    /// With a Head, this makes `(TYPE as Text)`. It must then live until
    /// the whole type has been written.
    llvm::StringRef Text = {};
    bool Marked = false;
  };

  /// \p Restyle may change a notation before its first use.
  explicit TypeWriter(const Document &Doc,
                      void (*Restyle)(Notation &) = nullptr)
      : Doc(Doc), Restyle(Restyle) {}

  /// \p Look is `View(Part)`, and \p Argument is `Part(Part, uint32_t)`.
  template <typename LookFn, typename ArgumentFn>
  void write(Part Root, Precedence Place, LookFn Look, ArgumentFn Argument,
             MarkedText &Out) {
    begin(Root, Place, Look(Root), Out);
    while (!Open.empty()) {
      Frame &Inner = Open.back();
      const Notation &Form = *Inner.Form;
      uint32_t Index = Inner.Written++;
      Out.Text += Form.Text[Index];
      if (Inner.Written == Form.Text.size()) {
        end(Open.pop_back_val(), Out);
        continue;
      }
      Part Next = Argument(Inner.Self, Index);
      begin(Next,
            Index < Form.Operands.size() ? Form.Operands[Index]
                                         : Precedence::Arrow,
            Look(Next), Out);
    }
  }

private:
  struct Frame {
    Part Self;
    View Seen;
    const Notation *Form;
    uint32_t Begin;
    bool Parenthesized;
    uint32_t Written = 0;
  };

  void begin(Part Self, Precedence Place, View Seen, MarkedText &Out) {
    const Notation *Form = Seen.Head ? &notation(Seen.Head) : nullptr;
    bool Parenthesized = Form && (Form->Own < Place || !Seen.Text.empty());
    if (Parenthesized)
      Out.Text += '(';
    Frame Begun{Self, Seen, Form, static_cast<uint32_t>(Out.Text.size()),
                Parenthesized};
    if (Form)
      Open.push_back(Begun);
    else
      end(Begun, Out);
  }

  static void end(const Frame &Ended, MarkedText &Out) {
    if (Ended.Form && !Ended.Seen.Text.empty())
      Out.Text += " as ";
    Out.Text += Ended.Seen.Text;
    if (Ended.Seen.Marked)
      Out.Marks.push_back(
          {Ended.Begin, static_cast<uint32_t>(Out.Text.size())});
    if (Ended.Parenthesized)
      Out.Text += ')';
  }

  const Notation &notation(ConstructorId Head) {
    std::unique_ptr<Notation> &Known = Notations[Head];
    if (!Known) {
      Known = std::make_unique<Notation>(Doc.notation(Head));
      if (Restyle)
        Restyle(*Known);
    }
    return *Known;
  }

  const Document &Doc;
  void (*Restyle)(Notation &);
  llvm::DenseMap<ConstructorId, std::unique_ptr<Notation>> Notations;
  llvm::SmallVector<Frame> Open;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_PRINT_TYPEWRITER_H
