//===- Workspace.cpp - The open buffers, and the work on them -------------===//

#include "LSP/Server/Workspace.h"

#include "LSP/Analysis/References.h"
#include "LSP/Protocol/Replies.h"
#include "LSP/Protocol/Uri.h"

using namespace llvm;

namespace prenex::lsp {

static constexpr StringLiteral PublishDiagnostics =
    "textDocument/publishDiagnostics";

//===----------------------------------------------------------------------===//
// Buffers
//===----------------------------------------------------------------------===//

Workspace::BufferList::iterator Workspace::find(StringRef Uri) {
  return find_if(Buffers, [&](const Buffer &Each) { return Each.Uri == Uri; });
}

std::string Workspace::uriOf(StringRef Path, const Buffer &Asking) const {
  if (Path == Asking.Path)
    return Asking.Uri;
  auto Open =
      find_if(Buffers, [&](const Buffer &Each) { return Each.Path == Path; });
  return Open == Buffers.end() ? uriOfPath(Path) : Open->Uri;
}

OpenTexts Workspace::openTexts() const {
  OpenTexts Texts;
  for (const Buffer &Each : Buffers)
    Texts.try_emplace(Each.Path, Each.Text);
  return Texts;
}

void Workspace::invalidate(Buffer &Stale) {
  Stale.IsChecked = false;
  if (Running.On == &Stale)
    Background.cancel();
}

/// A buffer that comes or goes may be the file that another has missed.
void Workspace::invalidateReaders(const Buffer &Changed,
                                  bool IsOpenedOrClosed) {
  if (!Of.Neighbours)
    return;
  for (Buffer &Each : Buffers)
    if (!Each.IsChecked || is_contained(Each.Read, Changed.Path) ||
        (IsOpenedOrClosed && Each.HasReports))
      invalidate(Each);
  // A search may have read it too, and starts again.
  if (Running.For)
    Background.cancel();
}

void Workspace::edit(Buffer &Edited, int32_t Version,
                     std::vector<Edit> &&Edits) {
  for (auto &[At, Text] : Edits) {
    if (At) {
      const TextFile &Old = *Edited.Text;
      Text = (Old.text().take_front(Old.offsetOf(At->Start)) + Text +
              Old.text().drop_front(Old.offsetOf(At->End)))
                 .str();
    }
    Edited.Text = std::make_shared<TextFile>(std::move(Text), Client.Units);
  }
  Edited.Version = Version;
  refuse([&](const Message &Each) { return Each.Uri == Edited.Uri; },
         {ErrorCode::ContentModified, "the buffer has changed"});
  invalidate(Edited);
  // Diagnostics do not wait for the index of another buffer.
  if (Running.IsIndexing)
    Background.cancel();
}

void Workspace::open(Message Opened) {
  if (find(Opened.Uri) != Buffers.end()) {
    change(std::move(Opened));
    return;
  }
  Buffers.push_front({Opened.Uri, pathOfUri(Opened.Uri)});
  edit(Buffers.front(), Opened.Version, std::move(Opened.Edits));
  invalidateReaders(Buffers.front(), /*IsOpenedOrClosed=*/true);
}

bool Workspace::change(Message Changed) {
  auto Edited = find(Changed.Uri);
  if (Edited == Buffers.end())
    return false;
  Buffers.splice(Buffers.begin(), Buffers, Edited);
  edit(*Edited, Changed.Version, std::move(Changed.Edits));
  invalidateReaders(*Edited, /*IsOpenedOrClosed=*/false);
  return true;
}

bool Workspace::close(const std::string &Uri) {
  auto Closed = find(Uri);
  if (Closed == Buffers.end())
    return false;
  refuse([&](const Message &Each) { return Each.Uri == Uri; },
         {ErrorCode::ContentModified, "the buffer has been closed"});
  invalidate(*Closed);
  invalidateReaders(*Closed, /*IsOpenedOrClosed=*/true);
  if (Running.On == &*Closed)
    Running = {};
  Buffers.erase(Closed);
  Out.send(notification(PublishDiagnostics,
                        encodeReports({}, Uri, std::nullopt, Client, nullptr)));
  return true;
}

void Workspace::recheckAll() {
  for (Buffer &Each : Buffers)
    invalidate(Each);
}

//===----------------------------------------------------------------------===//
// Questions
//===----------------------------------------------------------------------===//

void Workspace::ask(Message Question) {
  if (find(Question.Uri) == Buffers.end())
    return Out.send(errorResponse(
        Question.Id, {ErrorCode::InvalidParams, "the buffer is not open"}));
  Questions.push_back(std::move(Question));
}

void Workspace::refuse(function_ref<bool(const Message &)> Which,
                       const Fault &Why) {
  Questions.remove_if([&](const Message &Each) {
    if (!Which(Each))
      return false;
    if (Running.For == &Each) {
      Background.cancel();
      Running = {};
    }
    Out.send(errorResponse(Each.Id, Why));
    return true;
  });
}

void Workspace::cancel(const std::string &Id) {
  refuse([&](const Message &Each) { return Each.Id == Id; },
         {ErrorCode::RequestCancelled, "the request was cancelled"});
}

void Workspace::cancelAll() {
  while (!Questions.empty())
    cancel(std::string(Questions.front().Id));
  Background.cancel();
}

std::string Workspace::answer(const Message &Question, Buffer &About) {
  if (!About.Indexed)
    return "null";
  Index &Known = *About.Indexed;
  const TextFile &Now = *About.Text;
  if (Question.Is == Method::DocumentSymbol)
    return encodeSymbols(Known.symbols(Now), About.Uri, Client);
  if (Question.Is == Method::InlayHint)
    return encodeHints(Known.hints(Now, Question.Within));
  if (Question.Is == Method::Hover) {
    std::optional<Hover> Shown = Known.hover(Now, Question.At);
    return Shown ? encodeHover(*Shown, Client) : "null";
  }
  const NameIndex::Occurrence *Named = Known.nameAt(Now, Question.At);
  std::optional<Location> Defined =
      Named ? Known.definition(Now, *Named) : std::nullopt;
  if (!Defined)
    return "null";
  return encodeLocations(*Defined,
                         [&](StringRef Path) { return uriOf(Path, About); });
}

void Workspace::advance() {
  Questions.remove_if([&](const Message &Each) {
    Buffer &About = *find(Each.Uri);
    if (!About.IsChecked || About.needsIndex() ||
        (Each.Is == Method::References && About.Indexed))
      return false;
    Out.send(response(Each.Id, answer(Each, About)));
    return true;
  });
  if (!Background.isBusy())
    startNextJob();
}

//===----------------------------------------------------------------------===//
// Jobs
//===----------------------------------------------------------------------===//

void Workspace::startCheck(Buffer &Stale) {
  Running = {&Stale};
  Background.start([this, &Stale, &Of = Of, Path = Stale.Path,
                    Text = Stale.Text,
                    Open = openTexts()](const std::atomic<bool> &Cancelled) {
    return [this, &Stale,
            Result = check(Of, {Path, Text, Open, Cancelled})]() mutable {
      finishCheck(Stale, std::move(Result));
    };
  });
}

void Workspace::finishCheck(Buffer &Stale, Checked Result) {
  std::string Reports =
      encodeReports(Result.Reports, Stale.Uri, Stale.Version, Client,
                    [&](StringRef Path) { return uriOf(Path, Stale); });
  if (Reports != Stale.Published)
    Out.send(notification(PublishDiagnostics, Reports));
  // The client asks for hints by itself only when the buffer has changed.
  if (Stale.PublishedVersion == Stale.Version && Client.RefreshesHints)
    Out.send(request(++RequestsSent, "workspace/inlayHint/refresh"));
  Stale.Published = std::move(Reports);
  Stale.PublishedVersion = Stale.Version;
  Stale.IsChecked = true;
  Stale.HasReports = !Result.Reports.empty();
  Stale.Read = std::move(Result.Read);
  if (Result.Good) {
    Stale.Good = std::move(Result.Good);
    Stale.Indexed = nullptr;
  }
}

void Workspace::startIndex(Buffer &Plain) {
  Running = {.On = &Plain, .IsIndexing = true};
  Background.start([&Plain, &Options = Of.Solving,
                    Good = Plain.Good](const std::atomic<bool> &Cancelled) {
    return [&Plain, Made = std::make_shared<Index>(Good, Options, Cancelled)] {
      Plain.Indexed = Made;
    };
  });
}

void Workspace::startSearch(QuestionList::iterator Question, Buffer &About) {
  Running = {&About, &*Question};
  Background.start([this, Question, &About, &Of = Of, Asked = *Question,
                    Path = About.Path, Text = About.Text, Own = About.Indexed,
                    Open = openTexts()](const std::atomic<bool> &Cancelled) {
    return [this, Question, &About,
            Found = findReferences(Of, {Path, Text, Open, Cancelled}, *Own,
                                   Asked.At, Asked.IncludesDeclaration)] {
      Out.send(response(Question->Id, encodeLocations(Found, [&](StringRef In) {
                          return uriOf(In, About);
                        })));
      Questions.erase(Question);
      Running = {};
    };
  });
}

/// Starts what a question about \p Needed waits for, if there is anything.
bool Workspace::prepare(Buffer &Needed) {
  if (!Needed.IsChecked)
    startCheck(Needed);
  else if (Needed.needsIndex())
    startIndex(Needed);
  return Background.isBusy();
}

/// First what the user is waiting for, then the diagnostics of other buffers,
/// and then what will make questions fast.
void Workspace::startNextJob() {
  Running = {};
  if (!Buffers.empty() && !Buffers.front().IsChecked)
    return startCheck(Buffers.front());
  if (!Questions.empty()) {
    Buffer &About = *find(Questions.front().Uri);
    if (!prepare(About))
      startSearch(Questions.begin(), About);
    return;
  }
  for (Buffer &Each : Buffers)
    if (!Each.IsChecked)
      return startCheck(Each);
  for (Buffer &Each : Buffers)
    if (prepare(Each))
      return;
}

} // namespace prenex::lsp
