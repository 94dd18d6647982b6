//===- Printer.cpp - A document laid out for a terminal -------------------===//

#include "IR/Print/ItemPrinter.h"
#include "Support/Quoter.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {
namespace {

/// The width that the source column is laid out for when there is no limit.
constexpr unsigned DefaultWidth = 100;
constexpr unsigned HangingIndent = 4;

/// The longest start of \p Text that fits \p Width; at least one character.
StringRef fitting(StringRef Text, unsigned Width) {
  StringRef Rest = Text;
  for (unsigned Used = 0; !Rest.empty();) {
    StringRef Before = Rest;
    takeCharacter(Rest);
    Used += displayWidth(Before.drop_back(Rest.size()));
    if (Used > Width && Before.size() < Text.size())
      return Text.drop_back(Before.size());
  }
  return Text;
}

class Layout {
public:
  Layout(const Document &Doc, const PrintOptions &Options, raw_ostream &OS)
      : Doc(Doc), Items(Doc, Options), Quotes(Doc.sources()), OS(OS),
        Width(Options.Width ? Options.Width : DefaultWidth),
        WithSource(Options.WithSource),
        ConstraintWidth(WithSource ? Width * 3 / 5 : Options.Width) {}

  void print() {
    Items.lines([&](const ItemPrinter::Line &Line) { print(Line); });
  }

private:
  void print(const ItemPrinter::Line &Line) {
    // Indentation stops growing, so that deep items still have room.
    unsigned Room = ConstraintWidth ? ConstraintWidth : 2 * DefaultWidth;
    unsigned Indent = std::min(2 * Line.Depth, Room / 2);
    StringRef Rest = Line.Words.Text;
    ArrayRef<Span> Marks = Line.Words.Marks;
    for (bool First = true; !Rest.empty(); First = false) {
      unsigned Margin =
          Indent + (First ? 0 : std::min(HangingIndent, Room / 4));
      StringRef Row = ConstraintWidth ? fitting(Rest, Room - Margin) : Rest;
      if (Row.size() < Rest.size() && Rest[Row.size()] != ' ')
        Row = Row.take_front(Row.rfind(' '));
      OS.indent(Margin);
      colour(Row, Row.data() - Line.Words.Text.data(), Marks);
      if (WithSource && First && Line.Item && !Line.Closes)
        source(Doc.span(Line.Item), Margin + displayWidth(Row));
      OS << '\n';
      Rest = Rest.drop_front(Row.size()).ltrim(' ');
    }
  }

  /// Writes \p Row, which starts at \p Offset, and uses up its marks.
  void colour(StringRef Row, uint32_t Offset, ArrayRef<Span> &Marks) {
    size_t Written = 0;
    for (; !Marks.empty() && Marks.front().Begin < Offset + Row.size();
         Marks = Marks.drop_front()) {
      size_t Begin = Marks.front().Begin - Offset;
      OS << Row.slice(Written, Begin);
      Written = Marks.front().End - Offset;
      Coloured(OS, raw_ostream::BLUE) << Row.slice(Begin, Written);
    }
    OS << Row.substr(Written);
  }

  void source(Span At, unsigned Column) {
    if (!At)
      return;
    std::string Text = "[" + utostr(At.Begin) + ", " + utostr(At.End) + "]";
    StringRef More = Items.symbol("…", "...");
    if (const LineTable *Lines = Quotes.lines(At)) {
      StringRef Whole = StringRef(*Doc.sources()[At.SourceIndex].Text)
                            .slice(At.Begin, At.End);
      StringRef Start =
          Whole.take_front(size_t{4} * Width).take_until([](char C) {
            return C == '\r' || C == '\n';
          });
      std::string Shown = Start.str();
      std::replace(Shown.begin(), Shown.end(), '\t', ' ');
      Text = utostr(Lines->lineOf(At.Begin)) + ":" +
             utostr(Lines->columnOf(At.Begin)) + " " + Items.safe(Shown) +
             (Start.size() < Whole.size() ? " " + More.str() : "");
    }
    unsigned Room = std::max(Width - ConstraintWidth, 8U) - 3;
    if (displayWidth(Text) > Room)
      Text = (fitting(Text, Room - displayWidth(More)) + More).str();
    OS.indent(std::max(ConstraintWidth, Column) - Column + 1);
    Coloured(OS, raw_ostream::GREEN) << Items.symbol("│", "|");
    OS << ' ' << Text;
  }

  const Document &Doc;
  ItemPrinter Items;
  Quoter Quotes;
  raw_ostream &OS;
  unsigned Width;
  bool WithSource;
  /// 0 if the constraint's lines are not folded.
  unsigned ConstraintWidth;
};

} // namespace

void printDocument(const Document &Doc, raw_ostream &OS,
                   const PrintOptions &Options) {
  Layout(Doc, Options, OS).print();
}

} // namespace prenex
