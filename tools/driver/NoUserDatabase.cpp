//===- NoUserDatabase.cpp - For statically linked tools -------------------===//
//
// LLVM refers to these to expand `~user`, which we never ask it to do. The C
// library's own need shared libraries at run time, and make the linker warn.
//
//===----------------------------------------------------------------------===//

#include <pwd.h>

passwd *getpwnam(const char *) { return nullptr; }

passwd *getpwuid(uid_t) { return nullptr; }

int getpwnam_r(const char *, passwd *, char *, size_t, passwd **Found) {
  *Found = nullptr;
  return 0;
}

int getpwuid_r(uid_t, passwd *, char *, size_t, passwd **Found) {
  *Found = nullptr;
  return 0;
}
