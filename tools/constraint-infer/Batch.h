//===- Batch.h - Many files on many cores -----------------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_CONSTRAINT_INFER_BATCH_H
#define PRENEX_TOOLS_CONSTRAINT_INFER_BATCH_H

#include "driver/Tool.h"

#include "llvm/ADT/STLExtras.h"

namespace prenex::driver {

/// The work on one file, which writes to the two streams that it is given.
using Job = llvm::function_ref<Status(
    llvm::StringRef Path, llvm::raw_ostream &Out, llvm::raw_ostream &Err)>;

/// Runs \p Each on \p Threads threads, or one for each core if that is 0, and
/// prints what they write in the order of \p Paths. Returns the worst status.
/// It makes do with the threads that the system gives, or with the caller's.
/// With \p ShareFiles, an error that several jobs meet is printed once.
Status runBatch(llvm::ArrayRef<std::string> Paths, unsigned Threads,
                bool ShareFiles, Job Each);

} // namespace prenex::driver

#endif // PRENEX_TOOLS_CONSTRAINT_INFER_BATCH_H
