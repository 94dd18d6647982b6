/*===- Prenex.h - The C interface of the solver -------------------*- C -*-===*\
|*
|* For C99 and C++. Link with `pkg-config --libs prenex`, or with the CMake
|* target Prenex::C. docs/embedding.md has an example.
|*
|* No function prints, exits or throws, or keeps a pointer that it is given.
|* Any pointer argument may be null: each function says what that means.
|*
|* Handles share nothing. Any thread may use a handle, but one at a time; a
|* result, and options that nobody sets, may be read by several at once.
|*
\*===----------------------------------------------------------------------===*/

#ifndef PRENEX_C_PRENEX_H
#define PRENEX_C_PRENEX_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(readability-identifier-naming): named as in LLVM's C API. */

typedef struct PrenexOpaqueOptions *PrenexOptionsRef;
typedef struct PrenexOpaqueSession *PrenexSessionRef;
typedef struct PrenexOpaqueResult *PrenexResultRef;

/** The first three are the exit statuses of constraint-solve. */
typedef enum {
  /** The call succeeded; a document is satisfiable. */
  PrenexStatusOk = 0,
  /** The document is unsatisfiable: the program is ill-typed. */
  PrenexStatusError = 1,
  /** No verdict: a malformed document, a limit, or a bad argument. */
  PrenexStatusInvalid = 2,
  /** No verdict: the system refused memory. What the call took is freed. */
  PrenexStatusOutOfMemory = 3
} PrenexStatus;

/** A document or an interface, in JSON or CBOR. */
typedef struct {
  /** Need not end with a zero byte. May be null if Size is 0. */
  const char *Bytes;
  size_t Size;
  /** What messages call it if it is malformed; null for a default. */
  const char *Name;
} PrenexInput;

/** The release of the library, as "MAJOR.MINOR.PATCH". */
const char *PrenexGetVersion(void);

/*===-- Options -----------------------------------------------------------===*/

/**
 * Each is given with the flag of constraint-solve that it stands for, which is
 * what messages call it, and with its default. A switch is 0 or 1.
 */
typedef uint32_t PrenexOption;
enum {
  /** --rectypes, a switch (0): solve without the occurs check. */
  PrenexOptionRecursiveTypes = 0,
  /** --error-limit (20): how many errors to describe; 0 is all. 32 bits. */
  PrenexOptionErrorLimit = 1,
  /** --max-depth (1,000,000): levels of nesting in a document. 32 bits. */
  PrenexOptionMaxDepth = 2,
  /** --max-steps (100,000,000): the solver's steps for each document. */
  PrenexOptionMaxSteps = 3,
  /** --max-memory (512): MiB of types, also for a whole session. 32 bits. */
  PrenexOptionMaxMemory = 4,
  /** --max-explain-steps (10,000,000): the work on slices and blame. */
  PrenexOptionMaxExplainSteps = 5,
  /** --solution, a switch (0): add the full solution to the JSON result. */
  PrenexOptionSolution = 6,
  /** --explain, a switch (0): add each error's slice to the diagnostics. */
  PrenexOptionSlices = 7,
  /** --export, a switch (0): see PrenexGetInterface. Sessions ignore it. */
  PrenexOptionExport = 8,
  /** --abbreviations, a switch (0): keep their names in the text result. */
  PrenexOptionAbbreviations = 9
};

/** The defaults; null if there is no memory. */
PrenexOptionsRef PrenexCreateOptions(void);

/**
 * Returns PrenexStatusInvalid, and changes nothing, if Options is null, this
 * release has no such option, or the value is too large for it.
 */
PrenexStatus PrenexSetOption(PrenexOptionsRef Options, PrenexOption Option,
                             uint64_t Value);

/** Ignores null. */
void PrenexDisposeOptions(PrenexOptionsRef Options);

/*===-- Solving -----------------------------------------------------------===*/

/**
 * Solves the interfaces in Imports, in order, and then Document. Null options
 * are the defaults. Imports may be null if NumImports is 0; a null Document is
 * invalid.
 *
 * Like every function that returns a result, it never returns null, and the
 * caller disposes of the result.
 */
PrenexResultRef PrenexSolve(PrenexOptionsRef Options,
                            const PrenexInput *Document,
                            const PrenexInput *Imports, size_t NumImports);

/*===-- Sessions ----------------------------------------------------------===*/

/**
 * A session solves each document as if it continued those that it has accepted
 * (docs/sessions.md). It copies the options; null ones are the defaults.
 * Returns null if there is no memory.
 *
 * A session that runs out of memory frees all that it holds, and answers every
 * later call with PrenexStatusOutOfMemory. It must still be disposed of.
 */
PrenexSessionRef PrenexCreateSession(PrenexOptionsRef Options);

/**
 * The result lists nothing. It is invalid if an argument is null, or if the
 * interface is malformed or has no solution. The same bytes twice count once.
 */
PrenexResultRef PrenexSessionImport(PrenexSessionRef Session,
                                    const PrenexInput *Interface);

/**
 * Accepts the document if the status is PrenexStatusOk; otherwise it leaves no
 * trace. The result is invalid if an argument is null.
 */
PrenexResultRef PrenexSessionSolve(PrenexSessionRef Session,
                                   const PrenexInput *Document);

/**
 * If the last call on the session was a PrenexSessionSolve that accepted its
 * document, drops that document. Otherwise, and for null, does nothing.
 */
void PrenexSessionDiscard(PrenexSessionRef Session);

/** Its results stay valid. Ignores null. */
void PrenexDisposeSession(PrenexSessionRef Session);

/*===-- Results -----------------------------------------------------------===*/

/** PrenexStatusInvalid for null. */
PrenexStatus PrenexGetStatus(PrenexResultRef Result);

/*
 * The next four return UTF-8 that lives as long as the result and is followed
 * by a zero byte. They store its size, without that byte, unless Size is null.
 * They never return null: for a null result, the text is empty.
 */

/**
 * The JSON result, as one line of `constraint-solve --session`. Without a
 * verdict it is {"status": "invalid", "message": ..., "diagnostics": ...}.
 */
const char *PrenexGetJSON(PrenexResultRef Result, size_t *Size);

/** The text result: `val NAME : TYPE` and so on. Empty without a verdict. */
const char *PrenexGetText(PrenexResultRef Result, size_t *Size);

/** The errors, or why there is no verdict, rendered without colour. */
const char *PrenexGetDiagnostics(PrenexResultRef Result, size_t *Size);

/**
 * The interface of the document, for a later import. Empty unless PrenexSolve
 * had PrenexOptionExport and the status is PrenexStatusOk. With that option, a
 * document that defines a name whose type is not generalized is invalid.
 */
const char *PrenexGetInterface(PrenexResultRef Result, size_t *Size);

/** Ignores null. */
void PrenexDisposeResult(PrenexResultRef Result);

/* NOLINTEND(readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif /* PRENEX_C_PRENEX_H */
