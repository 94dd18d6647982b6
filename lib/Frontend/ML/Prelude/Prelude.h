//===- Prelude.h - The signatures that every program knows ------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_PRELUDE_PRELUDE_H
#define PRENEX_LIB_FRONTEND_ML_PRELUDE_PRELUDE_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"

namespace prenex::ml {

struct EmbeddedFile {
  /// Of its module.
  llvm::StringLiteral Name;
  std::string_view Text;
};

/// The types and exceptions that the syntax refers to.
const EmbeddedFile &predefinedFile();
/// The modules of OCaml's standard library.
llvm::ArrayRef<EmbeddedFile> libraryFiles();
/// Null if there is none of that name.
const EmbeddedFile *findLibraryFile(llvm::StringRef Name);

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_PRELUDE_PRELUDE_H
