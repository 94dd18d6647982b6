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
  return Doc.hasNotation(Head) || Doc.constructor(Head).isRow()
             ? llvm::join(Doc.notation(Head).Text, "_")
             : Doc.name(Head).str();
}

/// What a picture writes in a node.
inline std::string captionOf(const Document &Doc, ConstructorId Head) {
  return Doc.constructor(Head).isRow() ? outlineOf(Doc, Head)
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

  /// What the caller says of a part of a row before its turn, as a row is
  /// flattened and sorted first.
  struct Glance {
    /// None if the part is to be shown as its View says.
    ConstructorId Head = {};
    /// Whether a field of this type is left out, for a `...`.
    bool IsElided = false;
  };

  /// \p Restyle may change a notation before its first use.
  explicit TypeWriter(const Document &Doc,
                      void (*Restyle)(Notation &) = nullptr)
      : Doc(Doc), Restyle(Restyle) {}

  /// \p Look is `View(Part)`, and \p Argument is `Part(Part, uint32_t)`. \p
  /// Peek is `Glance(Part, bool IsRest)`.
  template <typename LookFn, typename ArgumentFn, typename PeekFn>
  void write(Part Root, Precedence Place, LookFn Look, ArgumentFn Argument,
             PeekFn Peek, MarkedText &Out) {
    auto Begin = [&](Part Self, Precedence Within, const Notation *Around) {
      View Seen = Look(Self);
      bool IsRow = Seen.Head && Doc.constructor(Seen.Head).isRow();
      // What stands where only a row can is shown as the rest of one.
      if (!Seen.Head && Around && Around->Row && Around->Text.size() == 2) {
        IsRow = true;
        Seen = {};
      }
      begin(Self, Within, Seen,
            IsRow ? flatten(Self, Seen.Head,
                            Around && Around->Row ? *Around->Row : PlainRow,
                            Argument, Peek)
                  : nullptr,
            Out);
    };
    Begin(Root, Place, nullptr);
    while (!Open.empty()) {
      Frame &Inner = Open.back();
      const Notation &Form = *Inner.Form;
      uint32_t Index = Inner.Written++;
      append(Form.Text[Index], Out);
      if (Inner.Written == Form.Text.size()) {
        end(Open.pop_back_val(), Out);
        continue;
      }
      Begin(Inner.Row ? Inner.Row->Parts[Index] : Argument(Inner.Self, Index),
            Index < Form.Operands.size() ? Form.Operands[Index]
                                         : Precedence::Arrow,
            &Form);
    }
  }

private:
  /// One row, as if it were a constructor with a notation of its own.
  struct FlatRow {
    Notation Form;
    llvm::SmallVector<Part> Parts;
  };

  struct Frame {
    Part Self;
    View Seen;
    const Notation *Form;
    std::unique_ptr<FlatRow> Row;
    uint32_t Begin;
    bool Parenthesized;
    uint32_t Written = 0;
  };

  template <typename ArgumentFn, typename PeekFn>
  std::unique_ptr<FlatRow> flatten(Part Rest, ConstructorId Head,
                                   const RowNotation &Style,
                                   ArgumentFn &Argument, PeekFn &Peek) {
    auto Is = [&](ConstructorId Of, ConstructorKind Kind) {
      return Of && Doc.constructor(Of).Kind == Kind;
    };
    auto IsConstant = [&](ConstructorId Of) {
      return Of && Doc.constructor(Of).Arity == 0;
    };
    auto IsCalled = [&](ConstructorId Of, llvm::StringRef Name) {
      return IsConstant(Of) && Doc.name(Of) == Name;
    };
    struct Field {
      llvm::StringRef Label;
      Part Type;
      Glance Seen;
    };
    llvm::SmallVector<Field> Fields;
    for (; Is(Head, ConstructorKind::Field);
         Head = Peek(Rest = Argument(Rest, 1), true).Head) {
      Part Type = Argument(Rest, 0);
      Fields.push_back({Doc.name(Head), Type, Peek(Type, false)});
    }
    llvm::stable_sort(Fields, [](const Field &A, const Field &B) {
      return A.Label < B.Label;
    });
    bool IsEvery = Is(Head, ConstructorKind::Every);
    ConstructorId Filler =
        IsEvery ? Peek(Rest = Argument(Rest, 0), false).Head : ConstructorId();
    // A last field of its label says nothing that `every` does not.
    llvm::StringRef Later;
    for (Field &Each : llvm::reverse(Fields))
      if (Each.Label != Later && IsConstant(Filler) && Each.Seen.Head == Filler)
        Each.Label = "";
      else
        Later = Each.Label;

    auto Row = std::make_unique<FlatRow>();
    std::string Text = Style.Open;
    auto Add = [&](Part Next) {
      Row->Form.Text.push_back(std::exchange(Text, ""));
      Row->Parts.push_back(Next);
    };
    bool IsEmpty = true, HasElided = false;
    auto Separate = [&] {
      Text += std::exchange(IsEmpty, false) ? "" : Style.Comma;
    };
    for (const Field &Each : Fields) {
      if (Each.Label.empty() || IsCalled(Each.Seen.Head, Style.Absent))
        continue;
      if (HasElided |= Each.Seen.IsElided; Each.Seen.IsElided)
        continue;
      Separate();
      (Text += Style.Prefix) += Each.Label;
      if (IsCalled(Each.Seen.Head, Style.Bare))
        continue;
      Text += Style.Colon;
      Add(Each.Type);
    }
    if (HasElided) {
      Separate();
      Text += "...";
    }
    if (!Is(Head, ConstructorKind::EmptyRow) &&
        !IsCalled(Filler, Style.Absent)) {
      Text += llvm::StringRef(Style.Bar).ltrim(
          std::exchange(IsEmpty, false) ? " " : "");
      Text += IsEvery ? "every " : "";
      Add(Rest);
    }
    Row->Form.Text.push_back(
        Text += llvm::StringRef(Style.Close).ltrim(IsEmpty ? " " : ""));
    return Row;
  }

  void begin(Part Self, Precedence Place, View Seen,
             std::unique_ptr<FlatRow> Row, MarkedText &Out) {
    // A document may have a constant for each of its lines.
    if (!Row && Seen.Head && Seen.Text.empty() && isJustItsName(Seen.Head))
      Seen = {{}, Doc.name(Seen.Head), Seen.Marked};
    const Notation *Form = Row         ? &Row->Form
                           : Seen.Head ? &notation(Seen.Head)
                                       : nullptr;
    bool Parenthesized = Form && (Form->Own < Place || !Seen.Text.empty());
    if (Parenthesized)
      Out.Text += '(';
    Frame Begun{Self,
                Seen,
                Form,
                std::move(Row),
                static_cast<uint32_t>(Out.Text.size()),
                Parenthesized};
    if (Form && Form->Text.size() > 1)
      return Open.push_back(std::move(Begun));
    if (Form)
      append(Form->Text.front(), Out);
    end(Begun, Out);
  }

  /// Most notations start or end with an empty piece.
  static void append(llvm::StringRef Piece, MarkedText &Out) {
    if (!Piece.empty())
      Out.Text += Piece;
  }

  static void end(const Frame &Ended, MarkedText &Out) {
    if (Ended.Form && !Ended.Seen.Text.empty())
      Out.Text += " as ";
    append(Ended.Seen.Text, Out);
    if (Ended.Seen.Marked)
      Out.Marks.push_back(
          {Ended.Begin, static_cast<uint32_t>(Out.Text.size())});
    if (Ended.Parenthesized)
      Out.Text += ')';
  }

  bool isJustItsName(ConstructorId Head) const {
    return !Restyle && Doc.constructor(Head).Arity == 0 &&
           !Doc.hasNotation(Head);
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
  const RowNotation PlainRow;
  llvm::SmallVector<Frame> Open;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_PRINT_TYPEWRITER_H
