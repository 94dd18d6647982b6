//===- Uri.cpp - Paths and their URIs -------------------------------------===//

#include "LSP/Protocol/Uri.h"

#include "Support/Text.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace prenex::lsp {

std::string canonicalPath(StringRef Path) {
  SmallString<128> Whole(Path), Real;
  if (sys::fs::make_absolute(Whole) ||
      sys::fs::real_path(sys::path::parent_path(Whole), Real))
    return std::string(Whole);
  sys::path::append(Real, sys::path::filename(Whole));
  return std::string(Real);
}

std::string pathOfUri(StringRef Uri) {
  StringRef Rest = Uri;
  if (!Rest.consume_front_insensitive("file:"))
    return Uri.str();
  if (Rest.consume_front("//"))
    Rest.consume_front_insensitive("localhost");
  if (!startsWith(Rest, "/"))
    return Uri.str();
  std::string Path;
  for (size_t At = 0; At < Rest.size(); ++At) {
    bool IsEscape = Rest[At] == '%' && At + 2 < Rest.size() &&
                    isHexDigit(Rest[At + 1]) && isHexDigit(Rest[At + 2]);
    Path += IsEscape
                ? static_cast<char>(hexFromNibbles(Rest[At + 1], Rest[At + 2]))
                : Rest[At];
    At += IsEscape ? 2 : 0;
  }
  return StringRef(Path).contains('\0') ? Uri.str() : canonicalPath(Path);
}

std::string uriOfPath(StringRef Path) {
  std::string Uri = "file://";
  for (char Byte : Path)
    if (isAlnum(Byte) || StringRef("/-._~").contains(Byte))
      Uri += Byte;
    else
      Uri += "%" + toHex(StringRef(&Byte, 1));
  return Uri;
}

} // namespace prenex::lsp
