//===- NoTerminal.cpp - A library that needs no terminfo ------------------===//
//
// LLVM's streams ask terminfo whether a terminal has colours. This library
// writes only to strings, so it defines those functions itself, and they find
// no terminal. Otherwise it would need libtinfo.so, since the static terminfo
// is not position-independent.
//
//===----------------------------------------------------------------------===//

// NOLINTBEGIN(readability-identifier-naming): terminfo's names.
extern "C" {
struct term;

int setupterm(char *, int, int *) { return -1; }
int tigetnum(char *) { return -1; }
term *set_curterm(term *) { return nullptr; }
int del_curterm(term *) { return -1; }
}
// NOLINTEND(readability-identifier-naming)
