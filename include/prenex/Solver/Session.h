//===- Session.h - Modules, and documents that continue others --*- C++ -*-===//
//
// docs/sessions.md describes both.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_SOLVER_SESSION_H
#define PRENEX_SOLVER_SESSION_H

#include "prenex/Solver/Solver.h"

namespace prenex {

namespace solver {
class Machine;
} // namespace solver

/// Solves each document as if its items continued the outermost block of those
/// that it has accepted, with their free variables and their constructors. One
/// that has errors, or gets no verdict, leaves no trace. What a document costs
/// does not grow with the session.
///
/// Documents come as bytes, as for readDocument, since one that mentions the
/// variables of another is not well-formed alone. \p Name is for errors. A
/// session may be used from any thread, but from one at a time.
class Session {
public:
  explicit Session(SolveOptions Options = {});
  Session(Session &&) noexcept;
  Session &operator=(Session &&) noexcept;
  ~Session();

  /// Solves an interface, unless it has solved the same bytes before. Fails,
  /// with an InputError, if that has errors too.
  llvm::Error import(llvm::StringRef Bytes,
                     llvm::StringRef Name = "<interface>");

  /// The result lists the document's own bindings. Fails as prenex::solve does,
  /// and on a `forall` in the outermost block, whose scope would never end.
  llvm::Expected<Result> solve(llvm::StringRef Bytes,
                               llvm::StringRef Name = "<document>");
  /// A free variable of \p Doc stands for the session's of that name, if any.
  llvm::Expected<Result> solve(const Document &Doc);

  /// Drops the document that has just been solved, as if it had errors: for a
  /// question that should change nothing.
  void discard();

  /// Only reads a document, which may have any `forall`, and is never accepted.
  /// This is how a module is given its imports: prenex::solve and the views
  /// take document() like any other, and solve the earlier ones first.
  llvm::Error read(llvm::StringRef Bytes, llvm::StringRef Name = "<document>");

  /// The document that has just been solved or read, after the accepted ones.
  /// The next call of import(), solve() or read() changes it.
  const Document &document() const;
  const SolveOptions &options() const;

  /// Not part of the API. It stands before the items of the document that has
  /// just been solved.
  solver::Machine &machine();

private:
  class State;
  std::unique_ptr<State> Own;
};

/// What the outermost block of \p Doc defines, for Session::import: solved
/// schemes, `def`s, classes, instances and facts about constructors. It has no
/// places, and is the same for documents that define the same. Fails, with an
/// InputError, unless \p Doc has a solution in which the type of each name is
/// generalized.
llvm::Expected<Document> exportInterface(const Document &Doc,
                                         const SolveOptions &Options = {});

} // namespace prenex

#endif // PRENEX_SOLVER_SESSION_H
