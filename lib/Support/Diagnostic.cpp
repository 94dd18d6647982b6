//===- Diagnostic.cpp - Messages about places -----------------------------===//

#include "prenex/Support/Diagnostic.h"

#include "Support/Quoter.h"
#include "Support/Text.h"

#include "llvm/Support/Format.h"

using namespace llvm;

namespace prenex {
namespace {

constexpr unsigned LabelWidth = 10;

void printHeadline(StringRef Place, StringRef Severity,
                   raw_ostream::Colors Colour, raw_ostream &OS) {
  if (!Place.empty())
    Coloured(OS, raw_ostream::SAVEDCOLOR) << Place << ": ";
  Coloured(OS, Colour) << Severity << ": ";
}

void printDetail(const Detail &Line, raw_ostream &OS) {
  Span Whole{0, static_cast<uint32_t>(Line.Text.size())};
  Underlined Shown = underline(Line.Text, Whole, Line.Marks);
  OS << right_justify(Line.Label, LabelWidth) << ": " << Shown.Text << '\n';
  if (Shown.Marks.empty())
    return;
  Coloured(OS.indent(LabelWidth + 2), raw_ostream::RED) << Shown.Marks;
  OS << '\n';
}

} // namespace

void printDiagnostic(const Diagnostic &What, Quoter &Quotes, raw_ostream &OS,
                     bool IsWarning) {
  printHeadline(Quotes.place(What.At), IsWarning ? "warning" : "error",
                IsWarning ? raw_ostream::MAGENTA : raw_ostream::RED, OS);
  Coloured(OS, raw_ostream::SAVEDCOLOR) << printable(What.Message);
  OS << '\n';
  Quotes.quote(What.At, OS);
  for (const Detail &Line : What.Details)
    printDetail(Line, OS);
  for (const Note &Remark : What.Notes) {
    printHeadline(Remark.At ? Quotes.place(Remark.At) : "", "note",
                  raw_ostream::CYAN, OS);
    OS << printable(Remark.Message) << '\n';
    Quotes.quote(Remark.At, OS);
  }
}

void printDiagnostics(ArrayRef<Diagnostic> Diagnostics,
                      ArrayRef<Source> Sources, raw_ostream &OS) {
  Quoter Quotes(Sources);
  for (const Diagnostic &What : Diagnostics)
    printDiagnostic(What, Quotes, OS);
}

char InputError::ID;

void InputError::log(raw_ostream &OS) const {
  printDiagnostics(What, Sources, OS);
}

std::error_code InputError::convertToErrorCode() const {
  return std::make_error_code(std::errc::invalid_argument);
}

Error inputError(Diagnostic What, ArrayRef<Source> Sources) {
  return make_error<InputError>(std::move(What), Sources.vec());
}

} // namespace prenex
