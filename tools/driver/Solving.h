//===- Solving.h - From a document to what the user sees --------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_SOLVING_H
#define PRENEX_TOOLS_DRIVER_SOLVING_H

#include "Explain/Answers/Answer.h"
#include "driver/Focusing.h"
#include "driver/SolverFlags.h"
#include "prenex/Solver/EarlySolver.h"

namespace prenex::driver {

/// The flags and the work that constraint-solve and constraint-infer share.
class Solving {
public:
  enum class Format : uint8_t { Text, JSON, Constraint, Dot };

  explicit Solving(Tool &Running);

  /// Checks the flags against each other and against the files to be read.
  llvm::Error prepare(llvm::ArrayRef<std::string> Paths,
                      llvm::ArrayRef<std::string> OtherInputs = {});
  /// For a session, whose answers are JSON results and nothing else.
  llvm::Expected<AnswerOptions> prepareForAnswers() const;
  /// Has run() write the interface of a satisfiable document there.
  void exportTo(std::string Path) { InterfacePath = std::move(Path); }
  Format format() const { return Chosen; }
  SolveOptions options() const {
    SolveOptions Given = Flags.options(Running);
    Given.Abbreviates = Abbreviates;
    return Given;
  }
  /// Whether standard output gets the text result, and nothing but that.
  bool showsPlainText() const;
  /// Whether a document that has a solution needs its hints for what is shown.
  bool showsHints() const {
    return !showsPlainText() || Abbreviates || !PagePath.empty();
  }
  /// Unless showsHints(): does what run() does if there is a solution, or
  /// returns false and does nothing. That is no verdict.
  bool runIfSatisfiable(const Document &Doc, llvm::raw_ostream &Out,
                        Stopwatch &Watch, EarlySolver *Early) const;
  /// \p File names the input in a JSON result, when there are several. \p Early
  /// has followed the making of the document.
  Status run(const Document &Doc, llvm::raw_ostream &Out,
             llvm::raw_ostream &Err, Stopwatch &Watch,
             llvm::StringRef File = "", EarlySolver *Early = nullptr) const;

private:
  llvm::Error show(const Document &Doc, const SolveOptions &Options,
                   const Result &Solved, llvm::raw_ostream &Out,
                   llvm::StringRef File) const;
  void printErrors(const Document &Doc, const Result &Solved,
                   llvm::raw_ostream &Err) const;

  Tool &Running;
  SolverFlags Flags;
  cl::opt<Format> Chosen;
  cl::opt<bool> Abbreviates;
  cl::opt<bool> WithSolution;
  cl::opt<std::string> TypeAt;
  uint32_t Line = 0, Column = 0;
  cl::opt<TraceForm> Trace;
  cl::opt<std::string> PagePath;
  Focusing Narrowed;
  std::vector<std::string> Inputs;
  std::optional<std::string> InterfacePath;
  cl::opt<bool> ShowSlices;
};

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_SOLVING_H
