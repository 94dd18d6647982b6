//===- Diagnostic.h - Messages about places ---------------------*- C++ -*-===//

#ifndef PRENEX_SUPPORT_DIAGNOSTIC_H
#define PRENEX_SUPPORT_DIAGNOSTIC_H

#include "prenex/Support/Source.h"

#include "llvm/ADT/ArrayRef.h"
#include "llvm/Support/Error.h"

#include <string>
#include <vector>

namespace prenex {

/// A remark that goes with a diagnostic. It need not have a place.
struct Note {
  std::string Message;
  Span At = {};
};

/// A labelled line shown under a diagnostic, such as "found: int list".
struct Detail {
  std::string Label;
  std::string Text;
  /// The parts of Text to underline, in order.
  std::vector<Span> Marks = {};
};

struct Diagnostic {
  std::string Message;
  Span At = {};
  std::vector<Note> Notes = {};
  std::vector<Detail> Details = {};
};

/// Writes each diagnostic as `file:line:column: error: message`, with the line
/// quoted and the span underlined; in colour if \p OS has colours enabled and
/// is no file or pipe. Control characters in messages and sources are shown as
/// escapes.
void printDiagnostics(llvm::ArrayRef<Diagnostic> Diagnostics,
                      llvm::ArrayRef<Source> Sources, llvm::raw_ostream &OS);

/// The reason why an input gets no verdict: a syntax error, an unsupported
/// construct, a malformed document, a limit. It owns the sources that it
/// quotes, so it can outlive the input.
class InputError : public llvm::ErrorInfo<InputError> {
public:
  static char ID;

  InputError(Diagnostic What, std::vector<Source> Sources)
      : What(std::move(What)), Sources(std::move(Sources)) {}

  const Diagnostic &diagnostic() const { return What; }
  llvm::ArrayRef<Source> sources() const { return Sources; }

  void log(llvm::raw_ostream &OS) const override;
  std::error_code convertToErrorCode() const override;

private:
  Diagnostic What;
  std::vector<Source> Sources;
};

/// An InputError whose spans point into \p Sources.
llvm::Error inputError(Diagnostic What, llvm::ArrayRef<Source> Sources = {});

} // namespace prenex

#endif // PRENEX_SUPPORT_DIAGNOSTIC_H
