//===- Process.cpp - Running a program that may misbehave -----------------===//

#include "LSP/Analysis/Process.h"

#include "LSP/Analysis/Pipe.h"

#include <csignal>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

namespace prenex::lsp {
namespace {

/// Returns an errno, or 0.
int spawn(std::vector<std::string> &Words, int Output, int Errors,
          pid_t &Child) {
  std::vector<char *> Arguments(Words.size() + 1);
  for (size_t I = 0; I < Words.size(); ++I)
    Arguments[I] = Words[I].data();
  posix_spawn_file_actions_t Files;
  ::posix_spawn_file_actions_init(&Files);
  ::posix_spawn_file_actions_addopen(&Files, STDIN_FILENO, "/dev/null",
                                     O_RDONLY, 0);
  ::posix_spawn_file_actions_adddup2(&Files, Output, STDOUT_FILENO);
  ::posix_spawn_file_actions_adddup2(&Files, Errors, STDERR_FILENO);
  // A signal that the server ignores would stay ignored.
  sigset_t Restored;
  ::sigemptyset(&Restored);
  ::sigaddset(&Restored, SIGPIPE);
  ::sigaddset(&Restored, SIGXFSZ);
  posix_spawnattr_t Attributes;
  ::posix_spawnattr_init(&Attributes);
  ::posix_spawnattr_setsigdefault(&Attributes, &Restored);
  ::posix_spawnattr_setflags(&Attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  int Failure = ::posix_spawnp(&Child, Arguments.front(), &Files, &Attributes,
                               Arguments.data(), environ);
  ::posix_spawnattr_destroy(&Attributes);
  ::posix_spawn_file_actions_destroy(&Files);
  return Failure;
}

/// It leaves the child to be reaped, so that its group's id is not given away.
bool hasEnded(pid_t Child) {
  siginfo_t About = {};
  return ::waitid(P_PID, Child, &About, WEXITED | WNOHANG | WNOWAIT) != 0 ||
         About.si_pid != 0;
}

/// Reads once if \p From is ready, and stops watching it at its end.
void readReady(pollfd &From, std::string &Into) {
  if (!From.revents)
    return;
  std::array<char, 64 << 10> Bytes;
  ssize_t Count = ::read(From.fd, Bytes.data(), Bytes.size());
  if (Count > 0)
    Into.append(Bytes.data(), Count);
  else if (Count == 0 || errno != EINTR)
    From.fd = -1;
}

} // namespace

Finished runProcess(std::vector<std::string> Words,
                    std::chrono::seconds Timeout, uint64_t LargestOutputBytes,
                    const std::atomic<bool> &Cancelled) {
  using Clock = std::chrono::steady_clock;
  constexpr size_t KeptAtEachEnd = 32 << 10;
  constexpr int MillisecondsBetweenLooks = 10;
  Pipe Output, Errors;
  pid_t Child = 0;
  if (int Failure =
          Output.isOpen() && Errors.isOpen()
              ? spawn(Words, Output.writeEnd(), Errors.writeEnd(), Child)
              : errno)
    return {Finished::NotStarted, Failure};
  Output.closeWriteEnd();
  Errors.closeWriteEnd();

  Finished Done{Finished::Exited};
  std::array<pollfd, 2> Streams{
      {{Output.readEnd(), POLLIN, 0}, {Errors.readEnd(), POLLIN, 0}}};
  for (Clock::time_point Start = Clock::now(); Done.How == Finished::Exited;) {
    // What it has started may hold the pipes open after its own end.
    bool HasEnded = hasEnded(Child);
    if (HasEnded)
      ::kill(-Child, SIGKILL);
    bool AreClosed = Streams[0].fd < 0 && Streams[1].fd < 0;
    int Ready = ::poll(Streams.data(), Streams.size(),
                       HasEnded    ? 0
                       : AreClosed ? 1
                                   : MillisecondsBetweenLooks);
    if (Ready == 0 && HasEnded)
      break;
    if (Ready > 0) {
      readReady(Streams[0], Done.Output);
      readReady(Streams[1], Done.Errors);
    }
    if (Done.Errors.size() > 2 * KeptAtEachEnd)
      Done.Errors.erase(KeptAtEachEnd, Done.Errors.size() - 2 * KeptAtEachEnd);
    if (Done.Output.size() > LargestOutputBytes)
      Done.How = Finished::WroteTooMuch;
    else if (Cancelled ||
             (Timeout.count() > 0 && Clock::now() - Start > Timeout))
      Done.How = Finished::Stopped;
  }

  // It may have left its group.
  ::kill(-Child, SIGKILL);
  ::kill(Child, SIGKILL);
  int Status = 0;
  while (::waitpid(Child, &Status, 0) < 0 && errno == EINTR)
    ;
  if (Done.How == Finished::Exited && WIFSIGNALED(Status))
    Done.How = Finished::Signalled;
  Done.Number = WIFSIGNALED(Status) ? WTERMSIG(Status) : WEXITSTATUS(Status);
  return Done;
}

} // namespace prenex::lsp
