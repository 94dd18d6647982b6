//===- Server.cpp - A language server, from start to exit -----------------===//

#include "LSP/Server/Server.h"

#include "LSP/Protocol/Replies.h"

#include <cerrno>
#include <csignal>
#include <poll.h>

using namespace llvm;

namespace prenex::lsp {

static bool processExists(int32_t Id) {
  return Id > 0 && (::kill(Id, 0) == 0 || errno == EPERM);
}

/// A notification has no response, so its fault goes to the client's log.
void Server::fail(const Message &Received, const Fault &Why) {
  Stream.send(Received.Id.empty() ? notification("window/logMessage",
                                                 encodeLoggedError(Why.Message))
                                  : errorResponse(Received.Id, Why));
}

void Server::initialize(const Message &Received) {
  if (Open)
    return fail(Received, {ErrorCode::InvalidRequest,
                           "the server has been initialized already"});
  Open.emplace(Of, Received.Client, Stream, Background);
  // From inside a container, the client's process cannot be seen.
  if (Received.ClientProcess && processExists(*Received.ClientProcess))
    ClientProcess = Received.ClientProcess;
  Stream.send(response(Received.Id, encodeServer(Received.Client, Version)));
}

void Server::handle(Message Received) {
  bool IsMalformed =
      Received.Failure && (Received.Failure->Code == ErrorCode::ParseError ||
                           Received.Failure->Code == ErrorCode::InvalidRequest);
  if (!IsMalformed && Received.Is != Method::Exit &&
      (IsShutDown || (!Open && Received.Is != Method::Initialize))) {
    if (!Received.Id.empty())
      fail(Received, IsShutDown ? Fault{ErrorCode::InvalidRequest,
                                        "the server has been shut down"}
                                : Fault{ErrorCode::ServerNotInitialized,
                                        "the server has not been initialized"});
    return;
  }
  if (Received.Failure)
    return fail(Received, *Received.Failure);

  switch (Received.Is) {
  case Method::Initialize:
    return initialize(Received);
  case Method::Shutdown:
    IsShutDown = true;
    Open->cancelAll();
    return Stream.send(response(Received.Id, "null"));
  case Method::Hover:
  case Method::Definition:
  case Method::References:
  case Method::DocumentSymbol:
  case Method::InlayHint:
    return Open->ask(std::move(Received));
  case Method::Exit:
    HasExited = true;
    return;
  case Method::CancelRequest:
    return Open->cancel(Received.CancelledId);
  case Method::DidOpen:
    return Open->open(std::move(Received));
  case Method::DidChange:
  case Method::DidClose:
    if (!(Received.Is == Method::DidClose ? Open->close(Received.Uri)
                                          : Open->change(std::move(Received))))
      fail({}, {ErrorCode::InvalidParams, "the buffer is not open"});
    return;
  case Method::DidChangeFiles:
    return Open->recheckAll();
  case Method::None:
    return;
  }
}

Expected<bool> Server::run(int Interrupt) {
  constexpr int MillisecondsBetweenLooks = 500, MillisecondsToEndJob = 2000;
  if (!Background.hasStarted())
    return createStringError(
        std::make_error_code(std::errc::resource_unavailable_try_again),
        "the system gives no second thread");

  while (Stream.isOpen() && !HasExited &&
         (!ClientProcess || processExists(*ClientProcess))) {
    std::array<pollfd, 3> Watched{{{Stream.input(), POLLIN, 0},
                                   {Background.descriptor(), POLLIN, 0},
                                   {Interrupt, POLLIN, 0}}};
    if (::poll(Watched.data(), Watched.size(),
               ClientProcess ? MillisecondsBetweenLooks : -1) <= 0)
      continue;
    if (Watched[2].revents)
      break;
    // Edits come first, as they may make the job's result stale.
    if (Watched[0].revents)
      Stream.receive();
    for (std::optional<Channel::Frame> Next;
         !HasExited && (Next = Stream.next());)
      if (Next->IsValid)
        handle(decodeMessage(std::move(Next->Body)));
      else
        Stream.send(
            errorResponse("null", {ErrorCode::ParseError,
                                   "the header has no valid Content-Length"}));
    if (Watched[1].revents)
      Background.finish();
    if (Open && !IsShutDown && !HasExited)
      Open->advance();
  }

  Background.cancel();
  pollfd Job{Background.descriptor(), POLLIN, 0};
  while (Background.isBusy() && ::poll(&Job, 1, MillisecondsToEndJob) < 0 &&
         errno == EINTR)
    ;
  return IsShutDown;
}

} // namespace prenex::lsp
