//===- Channel.cpp - Messages as frames on two descriptors ----------------===//

#include "LSP/Protocol/Channel.h"

#include "Support/Text.h"

#include <array>
#include <cerrno>
#include <poll.h>
#include <unistd.h>
#include <utility>

using namespace llvm;

namespace prenex::lsp {

void replaceInvalidBytes(std::string &Text) {
  if (isUTF8(Text))
    return;
  for (StringRef Rest = Text; !Rest.empty();)
    if (size_t At = Text.size() - Rest.size();
        takeCharacter(Rest) > 0x7F && Text.size() - Rest.size() == At + 1)
      Text[At] = '?';
}

void Channel::receive() {
  Received.erase(0, std::exchange(Taken, 0));
  std::array<char, 64 << 10> Bytes;
  ssize_t Count = ::read(Input, Bytes.data(), Bytes.size());
  if (Count > 0)
    Received.append(Bytes.data(), Count);
  else if (Count == 0 || (errno != EINTR && errno != EAGAIN))
    IsOpen = false;
}

std::optional<Channel::Frame> Channel::next() {
  constexpr StringLiteral Field = "content-length:", Blank = "\r\n\r\n";
  constexpr size_t LongestHeader = 4096;
  constexpr uint32_t LongestBody = INT32_MAX;
  if (!Length) {
    StringRef Rest = StringRef(Received).drop_front(Taken);
    size_t End = Rest.find(Blank);
    if (End == StringRef::npos) {
      Taken += Rest.size() - std::min(Rest.size(), LongestHeader);
      return std::nullopt;
    }
    Taken += End + Blank.size();
    // The body of a frame without a length stands before the next header.
    StringRef Header = Rest.take_front(End).take_back(LongestHeader);
    size_t Start = Header.rfind_insensitive(Field);
    uint32_t Stated = 0;
    if (Start == StringRef::npos ||
        Header.drop_front(Start + Field.size())
            .split('\r')
            .first.trim()
            .getAsInteger(10, Stated) ||
        Stated > LongestBody)
      return Frame{false};
    Length = Stated;
  }
  if (Received.size() - Taken < *Length)
    return std::nullopt;
  Frame Whole{true, Received.substr(Taken, *Length)};
  Taken += *std::exchange(Length, std::nullopt);
  return Whole;
}

void Channel::send(std::string Body) {
  replaceInvalidBytes(Body);
  Body.insert(0, "Content-Length: " + std::to_string(Body.size()) + "\r\n\r\n");
  for (StringRef Rest = Body; !Rest.empty() && IsOpen;) {
    ssize_t Count = ::write(Output, Rest.data(), Rest.size());
    if (Count >= 0)
      Rest = Rest.drop_front(Count);
    else if (pollfd Ready{Output, POLLOUT, 0}; errno == EAGAIN)
      ::poll(&Ready, 1, -1);
    else if (errno != EINTR)
      IsOpen = false;
  }
}

} // namespace prenex::lsp
