//===- Quoter.cpp - Places and lines of sources, for a terminal -----------===//

#include "Support/Quoter.h"

#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

using namespace llvm;

namespace prenex {
namespace {

constexpr unsigned TabStop = 8;
constexpr uint32_t LongestQuotedLine = 160;

/// The part of a long line that lies around \p Focus.
Span window(StringRef Text, Span Line, uint32_t Focus) {
  if (Line.size() <= LongestQuotedLine)
    return Line;
  Focus = std::min(Focus, Line.End);
  uint32_t Begin = Focus - std::min(Focus - Line.Begin, LongestQuotedLine / 4);
  uint32_t End = std::min(Line.End, Begin + LongestQuotedLine / 2);
  while (Begin > Line.Begin && Begin < End && isContinuationByte(Text[Begin]))
    --Begin;
  while (End < Line.End && isContinuationByte(Text[End]))
    ++End;
  return {Begin, End};
}

} // namespace

Underlined underline(StringRef Text, Span Shown, ArrayRef<Span> Marks) {
  Underlined Result;
  StringRef Rest = Text.slice(Shown.Begin, Shown.End);
  for (uint32_t Begin = Shown.Begin; Begin <= Shown.End;) {
    // One round past the end lets a mark point at what is missing there.
    bool AtEnd = Rest.empty();
    char32_t Code = AtEnd ? ' ' : takeCharacter(Rest);
    uint32_t End = AtEnd ? Begin + 1 : Shown.End - Rest.size();
    std::string Glyph;
    if (Code == '\t')
      Glyph.assign(TabStop - Result.Marks.size() % TabStop, ' ');
    else if (!AtEnd)
      Glyph = printable(Text.slice(Begin, End));
    Result.Text += Glyph;

    bool Starts = any_of(Marks, [&](Span Mark) {
      return Mark.Begin >= Begin && Mark.Begin < End;
    });
    bool Inside = any_of(
        Marks, [&](Span Mark) { return Mark.Begin < End && Begin < Mark.End; });
    size_t Column = Result.Marks.size();
    Result.Marks.append(displayWidth(Glyph), Inside ? '~' : ' ');
    if (Starts) {
      Result.Marks.resize(std::max(Result.Marks.size(), Column + 1));
      Result.Marks[Column] = '^';
    }
    Begin = End;
  }
  Result.Marks.resize(StringRef(Result.Marks).rtrim().size());
  return Result;
}

const LineTable *Quoter::lines(Span At) {
  if (!At || At.SourceIndex >= Sources.size())
    return nullptr;
  const std::optional<std::string> &Text = Sources[At.SourceIndex].Text;
  if (!Text || At.Begin > Text->size())
    return nullptr;
  std::optional<LineTable> &Table = Tables[At.SourceIndex];
  if (!Table)
    Table.emplace(*Text);
  return &*Table;
}

std::string Quoter::place(Span At) {
  std::string Place;
  if (At.SourceIndex < Sources.size())
    Place = printable(Sources[At.SourceIndex].Name);
  if (const LineTable *Lines = lines(At))
    return Place + ":" + utostr(Lines->lineOf(At.Begin)) + ":" +
           utostr(Lines->columnOf(At.Begin));
  if (At)
    Place += "[" + utostr(At.Begin) + ", " + utostr(At.End) + "]";
  return Place;
}

void Quoter::quote(ArrayRef<Span> Spans, raw_ostream &OS) {
  const LineTable *Lines = Spans.empty() ? nullptr : lines(Spans.front());
  if (!Lines)
    return;
  StringRef Text = *Sources[Spans.front().SourceIndex].Text;
  unsigned Gutter =
      std::max<size_t>(5, utostr(Lines->lineOf(Spans.back().Begin)).size());
  while (!Spans.empty()) {
    uint32_t Number = Lines->lineOf(Spans.front().Begin);
    Span Line = Lines->line(Number);
    Span Shown = window(Text, Line, Spans.front().Begin);
    size_t Count = 1;
    while (Count < Spans.size() && Spans[Count].Begin < Shown.End)
      ++Count;
    Underlined Quote = underline(Text, Shown, Spans.take_front(Count));
    Spans = Spans.drop_front(Count);

    StringRef Skipped = Shown.Begin > Line.Begin ? "..." : "";
    OS << format_decimal(Number, Gutter) << " |"
       << (Quote.Text.empty() ? "" : " ") << Skipped << Quote.Text
       << (Shown.End < Line.End ? "...\n" : "\n");
    (OS.indent(Gutter) << " | ").indent(Skipped.size());
    Coloured(OS, raw_ostream::GREEN) << Quote.Marks;
    OS << '\n';
  }
}

} // namespace prenex
