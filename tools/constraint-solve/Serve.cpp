//===- Serve.cpp - A session over standard input and output ---------------===//

#include "constraint-solve/Serve.h"

#include "Support/LimitReached.h"
#include "driver/Files.h"

#include "llvm/Support/FileSystem.h"

using namespace llvm;

namespace prenex::driver {

Status serve(const Tool &Running, Session &Open, const AnswerOptions &Wanted) {
  constexpr size_t ChunkBytes = 64 << 10;
  std::vector<char> Chunk(ChunkBytes);
  std::string Line;
  // The rest of a line that is too long is read, and not kept.
  bool IsTooLong = false;
  uint64_t Number = 0;
  auto AnswerLine = [&] {
    std::string Name = "<line " + utostr(++Number) + ">";
    Answer Reply =
        std::exchange(IsTooLong, false)
            ? answer(fileError(Name, limitReached("the line is longer than",
                                                  Running.largestInput() >> 20,
                                                  "MiB", "--max-size")))
            : answer(Open, Line, Name, Wanted);
    Line.clear();
    (outs() << Reply.JSON).flush();
  };

  while (!outs().has_error()) {
    Expected<size_t> Count =
        sys::fs::readNativeFile(sys::fs::getStdinHandle(), Chunk);
    if (!Count)
      return Running.report(fileError(
          "<stdin>", "cannot read it: " + toString(Count.takeError())));
    if (*Count == 0)
      break;
    for (StringRef Rest(Chunk.data(), *Count); !Rest.empty();) {
      StringRef Piece = Rest.take_front(Rest.find('\n'));
      IsTooLong |= Line.size() + Piece.size() > Running.largestInput();
      if (!IsTooLong)
        Line += Piece;
      if (Piece.size() < Rest.size())
        AnswerLine();
      Rest = Rest.substr(Piece.size() + 1);
    }
  }
  if (IsTooLong || !Line.empty())
    AnswerLine();
  return Done;
}

} // namespace prenex::driver
