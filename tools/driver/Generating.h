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

  /// Reads the preludes. Call it once, after the flags have been parsed. Units
  /// are sought in \p Folders before those of -I.
  llvm::Error prepare(std::vector<std::string> Folders = {});

  /// Lets run() parse a long ML program on a second thread.
  void useSpareCore() { HasSpareCore = true; }

  /// Whether a program may read other files.
  bool hasProject() const { return Units.has_value(); }
  llvm::ArrayRef<std::string> preludePaths() const { return PreludePaths; }

  llvm::ArrayRef<std::string> includedFolders() const { return Included; }
  /// Whether any flag is given that only these front ends heed.
  bool isConfigured() const;

  bool isOpen() const { return Open; }
  Language languageOf(llvm::StringRef Path) const;
  /// For a tool that meets programs of all languages: flags for another are no
  /// error. An ML program is a unit of \p Within, and fills in \p Map.
  llvm::Expected<Document> generateAny(const Source &Program,
                                       const ml::Project *Within,
                                       SourceMap *Map) const;
  llvm::Expected<Source> read(llvm::StringRef Path, Stopwatch &Watch) const;
  /// Whether it repays more threads.
  static bool isLong(const Source &Program) {
    return Program.Text->size() >= (128 << 10);
  }
  /// \p Following may be null. \p Adjust applies to ML programs.
  llvm::Expected<Document>
  run(const Source &Program, Stopwatch &Watch, Follower *Following,
      llvm::function_ref<void(ml::Options &)> Adjust = nullptr) const;

private:
  /// The other languages heed its Following.
  llvm::Expected<Document> generate(const Source &Program,
                                    const ml::Options &Given) const;

  Tool &Running;
  cl::opt<Language> Chosen;
  cl::opt<bool> Open;
  cl::list<std::string> PreludePaths;
  cl::opt<bool> NoPrelude;
  cl::list<std::string> Included;
  NumberFlag<unsigned long long> MaxWork;
  std::optional<ml::Project> Units;
  ml::Options ForML;
  bool HasSpareCore = false;
};

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_GENERATING_H
