//===- Quoter.h - Places and lines of sources, for a terminal ---*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_QUOTER_H
#define PRENEX_LIB_SUPPORT_QUOTER_H

#include "Support/LineTable.h"
#include "prenex/Support/Diagnostic.h"

#include "llvm/ADT/ArrayRef.h"
#include "llvm/Support/raw_ostream.h"

namespace prenex {

/// The terminal's bold colour for as long as it lives, if the stream has
/// colours enabled. A file or a pipe gets none, though LLVM enables them for
/// every descriptor. Unlike llvm::WithColor, it reads no command-line state.
class Coloured {
public:
  Coloured(llvm::raw_ostream &OS, llvm::raw_ostream::Colors Colour)
      : OS(OS), IsOn(OS.colors_enabled() &&
                     (!dynamic_cast<llvm::raw_fd_ostream *>(&OS) ||
                      OS.is_displayed())) {
    if (IsOn)
      OS.changeColor(Colour, /*Bold=*/true);
  }
  ~Coloured() {
    if (IsOn)
      OS.resetColor();
  }

  template <typename T> Coloured &operator<<(const T &Value) {
    OS << Value;
    return *this;
  }

private:
  llvm::raw_ostream &OS;
  bool IsOn;
};

/// Printable text, and a row of marks that lines up under it.
struct Underlined {
  std::string Text;
  std::string Marks;
};

/// Underlines the parts \p Marks of the part \p Shown of \p Text. An empty
/// mark points at the character that follows it.
Underlined underline(llvm::StringRef Text, Span Shown,
                     llvm::ArrayRef<Span> Marks);

class Quoter {
public:
  explicit Quoter(llvm::ArrayRef<Source> Sources)
      : Sources(Sources), Tables(Sources.size()) {}

  /// Null if the text that \p At points into is not known.
  const LineTable *lines(Span At);
  /// `file:line:column`, or as much of a place as is known.
  std::string place(Span At);
  /// Writes the lines that \p Spans start on, with the spans underlined. They
  /// are sorted, and in one source.
  void quote(llvm::ArrayRef<Span> Spans, llvm::raw_ostream &OS);

private:
  llvm::ArrayRef<Source> Sources;
  std::vector<std::optional<LineTable>> Tables;
};

/// One of printDiagnostics, for those who write more between them.
void printDiagnostic(const Diagnostic &What, Quoter &Quotes,
                     llvm::raw_ostream &OS, bool IsWarning = false);

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_QUOTER_H
