//===- Prelude.cpp - The signatures that every program knows --------------===//

#include "Frontend/ML/Prelude/Prelude.h"

using namespace llvm;

namespace prenex::ml {

const EmbeddedFile &predefinedFile() {
  static constexpr EmbeddedFile File{
      "Predefined",
#include "Predefined.mli.inc"
  };
  return File;
}

ArrayRef<EmbeddedFile> libraryFiles() {
  static constexpr EmbeddedFile Files[] = {
#include "Library.inc"
  };
  return Files;
}

const EmbeddedFile *findLibraryFile(StringRef Name) {
  const EmbeddedFile *Found =
      find_if(libraryFiles(),
              [&](const EmbeddedFile &Each) { return Each.Name == Name; });
  return Found == libraryFiles().end() ? nullptr : Found;
}

} // namespace prenex::ml
