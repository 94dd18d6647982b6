//===- Reporter.h - Why a program gets no document --------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_REPORTER_H
#define PRENEX_LIB_FRONTEND_COMMON_REPORTER_H

#include "Support/Stack.h"
#include "prenex/IR/Builder.h"
#include "prenex/Support/Limits.h"

namespace prenex::frontend {

/// Keeps the first reason to refuse a file. From then on its scanner is at the
/// end of the text, so that parsers unwind without checking at every call.
///
/// A program that parses but is wrong is not refused: that is a `false` item.
class Reporter {
public:
  Reporter(const Source &File, const Limits &Limit, const Builder &Built,
           GrowingStack &Stack)
      : File(File), Built(Built), Stack(Stack), Limit(Limit) {}

  llvm::StringRef text() const {
    return File.Text ? llvm::StringRef(*File.Text) : "";
  }
  /// \p At is in the file, or has been cited.
  llvm::StringRef text(Span At) const {
    return (At.SourceIndex == 0 ? text() : *Cited[At.SourceIndex - 1]->Text)
        .slice(At.Begin, At.End);
  }
  const Source &source() const { return File; }
  /// \p At need not have been cited.
  const Source &sourceOf(Span At) const {
    return At.SourceIndex == 0 ? File
           : At.SourceIndex < FirstUncited
               ? *Cited[At.SourceIndex - 1]
               : *Others[At.SourceIndex - FirstUncited].first;
  }

  /// For another file that the program depends on: the SourceIndex for its
  /// spans. They must pass through cite() on their way to the document, which
  /// holds only the files that it has places in.
  uint32_t addFile(const Source &Other);
  Span cite(Span At);
  Diagnostic cite(Diagnostic What);

  bool hasRefused() const { return Refusal.has_value(); }
  const std::optional<Diagnostic> &refusal() const { return Refusal; }
  void refuse(Diagnostic Why);
  void syntaxError(Span At, const llvm::Twine &Cause,
                   std::vector<Note> Notes = {});
  void unsupported(Span At, const llvm::Twine &Construct);

  /// Counts \p Steps of Limits::Work, and past it refuses the file at \p At.
  /// Returns whether to go on.
  bool spend(Span At, uint64_t Steps = 1) {
    if (LLVM_UNLIKELY((Work += Steps) >= NextAudit))
      audit(At);
    return !hasRefused();
  }

  /// Calls \p Body one level of nesting deeper, or refuses the file at \p At.
  template <typename Function> auto nested(Span At, Function &&Body) {
    if (LLVM_UNLIKELY(++Depth > Limit.Depth))
      tooDeep(At);
    auto Parsed = Stack.run(Body);
    --Depth;
    return Parsed;
  }

  /// Likewise for a walk over the tree, which stops once the file is refused.
  template <typename Function> void descend(Span At, Function &&Body) {
    nested(At, [&] {
      if (spend(At))
        Body();
      return true;
    });
  }

  /// The refusal; success if there is none.
  llvm::Error takeError();
  /// The refusal, or else the document that \p B holds, with the file as its
  /// first source.
  llvm::Expected<Document> finish(Builder &B);

private:
  void tooDeep(Span At);
  void audit(Span At);

  const Source &File;
  const Builder &Built;
  GrowingStack &Stack;
  Limits Limit;
  uint32_t Depth = 0;
  uint64_t Work = 0, NextAudit = 0;
  std::optional<Diagnostic> Refusal;

  /// The indices that addFile() gives start here.
  static constexpr uint32_t FirstUncited = 1U << 31;
  /// Each with its index in the document, or 0.
  std::vector<std::pair<const Source *, uint32_t>> Others;
  std::vector<const Source *> Cited;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_REPORTER_H
