//===- Arguments.cpp - Flags, file names and response files ---------------===//

#include "driver/Arguments.h"

#include "driver/Files.h"

#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/StringSaver.h"

using namespace llvm;

namespace prenex::driver {
namespace {

bool needsValue(StringRef Flag) {
  cl::Option *Known = cl::getRegisteredOptions().lookup(Flag.ltrim('-'));
  return Known && Known->getValueExpectedFlag() == cl::ValueRequired;
}

class Sorter {
public:
  Error add(ArrayRef<const char *> Arguments) {
    for (StringRef Argument : Arguments) {
      if (std::exchange(AwaitsValue, false)) {
        Sorted.Flags.back() += "=" + Argument.str();
      } else if (OnlyFiles || Argument.size() < 2) {
        Sorted.Files.push_back(Argument.str());
      } else if (Argument == "--") {
        OnlyFiles = true;
      } else if (Argument.front() == '-') {
        Sorted.Flags.push_back(Argument.str());
        AwaitsValue = needsValue(Argument);
      } else if (Argument.front() != '@') {
        Sorted.Files.push_back(Argument.str());
      } else if (Error Failure = expand(Argument)) {
        return Failure;
      }
    }
    return Error::success();
  }

  SortedArguments Sorted;

private:
  /// If there is no such response file, \p Argument is a file's name.
  Error expand(StringRef Argument) {
    StringRef Path = Argument.drop_front();
    if (is_contained(BeingRead, Path))
      return fileError(Path, "this response file includes itself");
    auto File = MemoryBuffer::getFile(Path);
    if (!File) {
      Sorted.Files.push_back(Argument.str());
      return Error::success();
    }
    StringRef Text = (*File)->getBuffer();
    std::string Decoded;
    if (ArrayRef<char> Bytes(Text.data(), Text.size());
        hasUTF16ByteOrderMark(Bytes) &&
        convertUTF16ToUTF8String(Bytes, Decoded))
      Text = Decoded;
    Text.consume_front("\xEF\xBB\xBF");

    BumpPtrAllocator Memory;
    StringSaver Saver(Memory);
    SmallVector<const char *> Words;
    cl::TokenizeGNUCommandLine(Text, Saver, Words);
    BeingRead.push_back(Path);
    Error Failure = add(Words);
    BeingRead.pop_back();
    return Failure;
  }

  SmallVector<StringRef> BeingRead;
  bool AwaitsValue = false, OnlyFiles = false;
};

} // namespace

Expected<SortedArguments> sortArguments(ArrayRef<const char *> Arguments) {
  Sorter Work;
  if (Error Failure = Work.add(Arguments))
    return Failure;
  return std::move(Work.Sorted);
}

} // namespace prenex::driver
