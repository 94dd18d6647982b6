//===- Generating.h - From a file to its document ---------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_GENERATING_H
#define PRENEX_TOOLS_DRIVER_GENERATING_H

#include "driver/Tool.h"
#include "prenex/Frontend/ML.h"

namespace prenex::driver {

enum class Language : uint8_t { ML, Lambda, Affine };

/// The flags and the work that constraint-gen and constraint-infer share.
class Generating {
public:
  explicit Generating(Tool &Running);

  /// Reads the preludes. Call it once, after the flags have been parsed.
  llvm::Error prepare();
  llvm::ArrayRef<std::string> preludePaths() const { return PreludePaths; }

  bool isOpen() const { return Open; }
  Language languageOf(llvm::StringRef Path) const;
  llvm::Expected<Source> read(llvm::StringRef Path, Stopwatch &Watch) const;
  llvm::Expected<Document> generate(const Source &Program,
                                    Stopwatch &Watch) const;
  llvm::Expected<Document> run(llvm::StringRef Path, Stopwatch &Watch) const;

private:
  Tool &Running;
  cl::opt<Language> Chosen;
  cl::opt<bool> Open;
  cl::list<std::string> PreludePaths;
  cl::opt<bool> NoPrelude;
  NumberFlag<unsigned long long> MaxWork;
  ml::Options ForML;
};

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_GENERATING_H
