//===- NoUserDatabase.cpp - For statically linked tools -------------------===//
//
// LLVM refers to these to expand `~user`, which we never ask it to do. The C
// library's own need shared libraries at run time, and make the linker warn.
//
//===----------------------------------------------------------------------===//

#include <pwd.h>

passwd *getpwnam(const char *) { return nullptr; }

passwd *getpwuid(uid_t) { return nullptr; }
