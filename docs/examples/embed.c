/* Solves the document on standard input, with the C API. */

#include <prenex-c/Prenex.h>

#include <stdio.h>

int main(void) {
  static char Bytes[1 << 20];
  PrenexInput Document = {Bytes, fread(Bytes, 1, sizeof Bytes, stdin), NULL};
  PrenexResultRef Result = PrenexSolve(NULL, &Document, NULL, 0);
  PrenexStatus Status = PrenexGetStatus(Result);
  fputs(PrenexGetText(Result, NULL), stdout);
  fputs(PrenexGetDiagnostics(Result, NULL), stderr);
  PrenexDisposeResult(Result);
  return (int)Status;
}
