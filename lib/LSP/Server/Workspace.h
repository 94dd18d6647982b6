//===- Workspace.h - The open buffers, and the work on them -----*- C++ -*-===//

#ifndef PRENEX_LIB_LSP_SERVER_WORKSPACE_H
#define PRENEX_LIB_LSP_SERVER_WORKSPACE_H

#include "LSP/Analysis/Index.h"
#include "LSP/Protocol/Channel.h"
#include "LSP/Protocol/Message.h"
#include "LSP/Server/Worker.h"

#include <list>

namespace prenex::lsp {

/// Follows the client's buffers, publishes their diagnostics and answers
/// questions about them. Jobs get texts and documents that never change, so
/// nothing here is shared with the worker.
///
/// A question waits until the latest text of its buffer has been checked, and
/// the last good document indexed.
class Workspace {
public:
  Workspace(const Language &Of, const Capabilities &Client, Channel &Out,
            Worker &Background)
      : Of(Of), Client(Client), Out(Out), Background(Background) {}

  void open(Message Opened);
  /// Both fail if the buffer is not open.
  bool change(Message Changed);
  bool close(const std::string &Uri);
  /// For when files on disk have changed.
  void recheckAll();

  void ask(Message Question);
  void cancel(const std::string &Id);
  /// Cancels each question, and the job.
  void cancelAll();

  /// Answers what can be answered, and gives an idle worker its next job.
  void advance();

private:
  struct Buffer {
    bool needsIndex() const { return Good && !Indexed; }

    std::string Uri, Path;
    int32_t Version = 0;
    std::shared_ptr<const TextFile> Text = {};
    bool IsChecked = false;
    /// Of the latest text that had a verdict.
    std::shared_ptr<const Generated> Good = {};
    std::shared_ptr<Index> Indexed = {};
    /// These are of the latest check.
    std::vector<std::string> Read = {};
    bool HasReports = false;
    std::string Published = {};
    std::optional<int32_t> PublishedVersion = {};
  };
  using BufferList = std::list<Buffer>;
  using QuestionList = std::list<Message>;
  /// The job that is running. It is cancelled before what it points to is gone.
  struct Task {
    const Buffer *On = nullptr;
    const Message *For = nullptr;
    bool IsIndexing = false;
  };

  BufferList::iterator find(llvm::StringRef Uri);
  std::string uriOf(llvm::StringRef Path, const Buffer &Asking) const;
  OpenTexts openTexts() const;
  void edit(Buffer &Edited, int32_t Version, std::vector<Edit> &&Edits);
  void invalidate(Buffer &Stale);
  void invalidateReaders(const Buffer &Changed, bool IsOpenedOrClosed);
  void refuse(llvm::function_ref<bool(const Message &)> Which,
              const Fault &Why);
  std::string answer(const Message &Question, Buffer &About);

  bool prepare(Buffer &Needed);
  void startCheck(Buffer &Stale);
  void finishCheck(Buffer &Stale, Checked Result);
  void startIndex(Buffer &Plain);
  void startSearch(QuestionList::iterator Question, Buffer &About);
  void startNextJob();

  const Language &Of;
  Capabilities Client;
  Channel &Out;
  Worker &Background;
  /// The one that was edited last comes first.
  BufferList Buffers;
  /// Each is about an open buffer.
  QuestionList Questions;
  Task Running;
  uint64_t RequestsSent = 0;
};

} // namespace prenex::lsp

#endif // PRENEX_LIB_LSP_SERVER_WORKSPACE_H
