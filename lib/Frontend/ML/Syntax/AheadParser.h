//===- AheadParser.h - Parsing on a second thread ---------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_AHEADPARSER_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_AHEADPARSER_H

#include "Frontend/ML/Syntax/Parser.h"

#include <condition_variable>
#include <deque>

namespace prenex::ml {

/// Stands in for a Parser, and has the next items parsed while one is in use.
/// Its user sees no difference: each item has the same tree, and its names or
/// its refusal arrive only when it is asked for.
class AheadParser {
public:
  AheadParser(frontend::Reporter &Report, const Vocabulary &Words, Tree &Nodes,
              Parser::FileKind Reads, const Limits &Limit);
  ~AheadParser();

  /// If not, the system has no thread to give, and this is of no use.
  bool hasStarted() const { return Worker->hasStarted(); }
  /// As Parser::nextItem(), but the item replaces what the tree held.
  SyntaxId nextItem();

private:
  /// What the threads pass each other, seldom enough that waking is cheap.
  struct Batch {
    struct Item {
      /// None at the end of the file.
      SyntaxId Root;
      Tree::Extent End;
      /// How many names the parser had met by then.
      uint32_t Names;
    };

    Tree Nodes;
    std::vector<Item> Items;
    /// The names that no earlier batch has.
    std::vector<llvm::StringRef> Texts;
    /// Why its last item is none.
    std::optional<Diagnostic> Refusal;
  };

  void parse(Parser::FileKind Reads, const Limits &Limit);
  /// Returns whether more is wanted.
  bool give(std::unique_ptr<Batch> Full);
  void take();

  frontend::Reporter &Report;
  const Vocabulary &Words;
  Tree &Nodes;
  std::unique_ptr<Batch> Taken;
  /// How far Taken has been used.
  size_t NextItem = 0, NextText = 0;
  /// From the parser's names to those of Words, for Tree::assign.
  std::vector<NameId> Renamed{NameId()};

  /// The thread's own names. Their texts never move, so batches point to them.
  Builder Naming;
  std::mutex Lock;
  std::condition_variable Changed;
  std::deque<std::unique_ptr<Batch>> Ready;
  bool MustStop = false;
  std::optional<Thread> Worker;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_AHEADPARSER_H
