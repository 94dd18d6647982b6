//===- Prenex.cpp - The C interface of the solver -------------------------===//

#include "prenex-c/Prenex.h"

#include "CAPI/Region.h"
#include "Explain/Answers/Answer.h"
#include "prenex/IR/Serialization.h"

#include "llvm/Support/MemAlloc.h"

#include <limits>

using namespace llvm;
using namespace prenex;
using capi::Region;

/// Plain values, so that making and copying them allocates nothing.
struct PrenexOpaqueOptions {
  bool RecursiveTypes = false, Abbreviates = false;
  /// If absent, that of SolveOptions.
  std::optional<uint32_t> ErrorLimit;
  Limits Limit;
  AnswerOptions Wanted;
  bool Exports = false;
};

struct PrenexOpaqueSession {
  Region Memory;
  /// Lies in Memory, and is gone once that is exhausted.
  Session *Open = nullptr;
  AnswerOptions Wanted;
  /// A call may be refused before it reaches Open, which would then discard
  /// the document of an earlier call.
  bool CanDiscard = false;
};

/// One block from malloc, in which the texts follow this header.
struct PrenexOpaqueResult {
  PrenexStatus Status;
  StringRef JSON, Text, Diagnostics, Interface;
};

namespace {

/// Static, as there may be no memory for it.
constexpr PrenexOpaqueResult OutOfMemory = {
    PrenexStatusOutOfMemory,
    R"({"status":"invalid","message":"out of memory",)"
    R"("diagnostics":"error: out of memory\n"})"
    "\n",
    "", "error: out of memory\n", ""};

/// Null if there is no memory.
template <typename Handle> Handle *createHandle() {
  void *Block = std::malloc(sizeof(Handle));
  return Block ? new (Block) Handle() : nullptr;
}

template <typename Handle> void disposeHandle(Handle *Disposed) {
  if (Disposed)
    std::destroy_at(Disposed);
  std::free(Disposed);
}

template <typename Number, typename Field>
PrenexStatus assign(Field &Target, uint64_t Value) {
  if (Value > uint64_t{std::numeric_limits<Number>::max()})
    return PrenexStatusInvalid;
  Target = static_cast<Number>(Value);
  return PrenexStatusOk;
}

PrenexOpaqueOptions orDefaults(PrenexOptionsRef Options) {
  return Options ? *Options : PrenexOpaqueOptions();
}

SolveOptions solveOptions(const PrenexOpaqueOptions &Given) {
  SolveOptions Options;
  Options.RecursiveTypes = Given.RecursiveTypes;
  Options.ErrorLimit = Given.ErrorLimit.value_or(Options.ErrorLimit);
  Options.Limit = Given.Limit;
  Options.Abbreviates = Given.Abbreviates;
  return Options;
}

PrenexStatus statusOf(Answer::Status Is) {
  switch (Is) {
  case Answer::Status::Ok:
    return PrenexStatusOk;
  case Answer::Status::Error:
    return PrenexStatusError;
  case Answer::Status::Invalid:
    return PrenexStatusInvalid;
  }
  llvm_unreachable("not a status");
}

PrenexResultRef makeResult(const Answer &Reply, StringRef Interface = "") {
  size_t Bytes = sizeof(PrenexOpaqueResult);
  for (StringRef Text : std::initializer_list<StringRef>{
           Reply.JSON, Reply.Text, Reply.Diagnostics, Interface})
    Bytes += Text.size() + 1;
  void *Block = safe_malloc(Bytes);
  char *Next = static_cast<char *>(Block) + sizeof(PrenexOpaqueResult);
  auto Append = [&](StringRef Text) {
    StringRef Copy(Next, Text.size());
    Next = std::copy(Text.begin(), Text.end(), Next);
    *Next++ = '\0';
    return Copy;
  };
  return new (Block) PrenexOpaqueResult{
      statusOf(Reply.Is), Append(Reply.JSON), Append(Reply.Text),
      Append(Reply.Diagnostics), Append(Interface)};
}

PrenexResultRef makeResult(Error Failure) {
  return makeResult(answer(std::move(Failure)));
}

/// Runs \p Body in \p Memory, and lets its result outlive that.
PrenexResultRef resultOf(Region &Memory, function_ref<PrenexResultRef()> Body) {
  PrenexResultRef Made = nullptr;
  if (!Memory.run([&] { Made = Body(); }))
    return const_cast<PrenexResultRef>(&OutOfMemory);
  Memory.forget(Made);
  return Made;
}

Error nullArgument(StringRef What) {
  return inputError({("the " + What + " is a null pointer").str()});
}

/// Gives the bytes and the name of \p Input, which is a \p What, to \p Use.
Error withInput(const PrenexInput *Input, StringRef What,
                function_ref<Error(StringRef, StringRef)> Use) {
  if (!Input || (!Input->Bytes && Input->Size != 0))
    return nullArgument(What);
  return Use(StringRef(Input->Bytes ? Input->Bytes : "", Input->Size),
             Input->Name ? Input->Name : ("<" + What + ">").str());
}

Error importInto(Session &Open, const PrenexInput *Interface) {
  return withInput(Interface, "interface",
                   [&](StringRef Bytes, StringRef Name) {
                     return Open.import(Bytes, Name);
                   });
}

PrenexResultRef solveModule(const PrenexOpaqueOptions &Given,
                            const PrenexInput *Input,
                            const PrenexInput *Imports, size_t NumImports) {
  SolveOptions Options = solveOptions(Given);
  std::optional<Session> Earlier;
  if (NumImports != 0)
    Earlier.emplace(Options);
  for (size_t I = 0; I < NumImports; ++I)
    if (Error Failure = importInto(*Earlier, Imports ? &Imports[I] : nullptr))
      return makeResult(std::move(Failure));

  std::optional<Document> Alone;
  auto Check = [&](const Document &Doc) {
    return Options.Predicates.check(Doc);
  };
  auto Read = [&](StringRef Bytes, StringRef Name) {
    return Earlier ? Earlier->read(Bytes, Name)
                   : readDocument(Bytes, {Name.str(), Options.Limit, Check})
                         .moveInto(Alone);
  };
  if (Error Failure = withInput(Input, "document", Read))
    return makeResult(std::move(Failure));

  const Document &Doc = Earlier ? Earlier->document() : *Alone;
  Answer Reply = answer(Doc, Options, Given.Wanted);
  if (!Given.Exports || Reply.Is != Answer::Status::Ok)
    return makeResult(Reply);
  Expected<Document> Interface = exportInterface(Doc, Options);
  if (!Interface)
    return makeResult(Interface.takeError());
  std::string Bytes;
  raw_string_ostream OS(Bytes);
  writeDocument(*Interface, OS);
  return makeResult(Reply, Bytes);
}

/// As resultOf, in the memory of \p Handle, which may be null.
PrenexResultRef inSession(PrenexSessionRef Handle,
                          function_ref<PrenexResultRef()> Body) {
  if (!Handle) {
    Region Memory;
    return resultOf(Memory, [] { return makeResult(nullArgument("session")); });
  }
  Handle->CanDiscard = false;
  return resultOf(Handle->Memory, Body);
}

const char *textOf(PrenexResultRef Result, StringRef PrenexOpaqueResult::*Part,
                   size_t *Size) {
  StringRef Text = Result ? Result->*Part : "";
  if (Size)
    *Size = Text.size();
  return Text.data();
}

} // namespace

const char *PrenexGetVersion() { return PRENEX_VERSION; }

PrenexOptionsRef PrenexCreateOptions() {
  return createHandle<PrenexOpaqueOptions>();
}

PrenexStatus PrenexSetOption(PrenexOptionsRef Options, PrenexOption Option,
                             uint64_t Value) {
  if (!Options)
    return PrenexStatusInvalid;
  switch (Option) {
  case PrenexOptionRecursiveTypes:
    return assign<bool>(Options->RecursiveTypes, Value);
  case PrenexOptionErrorLimit:
    return assign<uint32_t>(Options->ErrorLimit, Value);
  case PrenexOptionMaxDepth:
    return assign<uint32_t>(Options->Limit.Depth, Value);
  case PrenexOptionMaxSteps:
    return assign<uint64_t>(Options->Limit.Steps, Value);
  case PrenexOptionMaxMemory:
    return assign<uint32_t>(Options->Limit.MemoryMiB, Value);
  case PrenexOptionMaxExplainSteps:
    return assign<uint64_t>(Options->Wanted.ExplainSteps, Value);
  case PrenexOptionSolution:
    return assign<bool>(Options->Wanted.WithSolution, Value);
  case PrenexOptionSlices:
    return assign<bool>(Options->Wanted.WithSlices, Value);
  case PrenexOptionAbbreviations:
    return assign<bool>(Options->Abbreviates, Value);
  case PrenexOptionExport:
    return assign<bool>(Options->Exports, Value);
  }
  return PrenexStatusInvalid;
}

void PrenexDisposeOptions(PrenexOptionsRef Options) { disposeHandle(Options); }

PrenexResultRef PrenexSolve(PrenexOptionsRef Options,
                            const PrenexInput *Document,
                            const PrenexInput *Imports, size_t NumImports) {
  Region Memory;
  return resultOf(Memory, [&] {
    return solveModule(orDefaults(Options), Document, Imports, NumImports);
  });
}

PrenexSessionRef PrenexCreateSession(PrenexOptionsRef Options) {
  auto *Handle = createHandle<PrenexOpaqueSession>();
  if (!Handle)
    return nullptr;
  PrenexOpaqueOptions Given = orDefaults(Options);
  Handle->Wanted = Given.Wanted;
  if (Handle->Memory.run(
          [&] { Handle->Open = new Session(solveOptions(Given)); }))
    return Handle;
  disposeHandle(Handle);
  return nullptr;
}

PrenexResultRef PrenexSessionImport(PrenexSessionRef Session,
                                    const PrenexInput *Interface) {
  return inSession(Session, [&] {
    if (Error Failure = importInto(*Session->Open, Interface))
      return makeResult(std::move(Failure));
    Answer Reply{Answer::Status::Ok, "", "", ""};
    raw_string_ostream OS(Reply.JSON);
    printResultJSON(Result(), OS);
    return makeResult(Reply);
  });
}

PrenexResultRef PrenexSessionSolve(PrenexSessionRef Session,
                                   const PrenexInput *Document) {
  return inSession(Session, [&] {
    Answer Reply{};
    auto Solve = [&](StringRef Bytes, StringRef Name) {
      Reply = answer(*Session->Open, Bytes, Name, Session->Wanted);
      return Error::success();
    };
    if (Error Failure = withInput(Document, "document", Solve))
      return makeResult(std::move(Failure));
    Session->CanDiscard = true;
    return makeResult(Reply);
  });
}

void PrenexSessionDiscard(PrenexSessionRef Session) {
  if (Session && Session->CanDiscard)
    (void)Session->Memory.run([&] { Session->Open->discard(); });
}

void PrenexDisposeSession(PrenexSessionRef Session) {
  if (Session)
    (void)Session->Memory.run([&] { delete Session->Open; });
  disposeHandle(Session);
}

PrenexStatus PrenexGetStatus(PrenexResultRef Result) {
  return Result ? Result->Status : PrenexStatusInvalid;
}

const char *PrenexGetJSON(PrenexResultRef Result, size_t *Size) {
  return textOf(Result, &PrenexOpaqueResult::JSON, Size);
}

const char *PrenexGetText(PrenexResultRef Result, size_t *Size) {
  return textOf(Result, &PrenexOpaqueResult::Text, Size);
}

const char *PrenexGetDiagnostics(PrenexResultRef Result, size_t *Size) {
  return textOf(Result, &PrenexOpaqueResult::Diagnostics, Size);
}

const char *PrenexGetInterface(PrenexResultRef Result, size_t *Size) {
  return textOf(Result, &PrenexOpaqueResult::Interface, Size);
}

void PrenexDisposeResult(PrenexResultRef Result) {
  if (Result != &OutOfMemory)
    std::free(Result);
}
