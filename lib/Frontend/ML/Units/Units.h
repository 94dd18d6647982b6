//===- Units.h - The units that a program sees ------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_UNITS_UNITS_H
#define PRENEX_LIB_FRONTEND_ML_UNITS_UNITS_H

#include "Frontend/ML/Modules/ModuleGenerator.h"
#include "Frontend/ML/Prelude/Prelude.h"
#include "Frontend/ML/Units/UnitFiles.h"
#include "prenex/Frontend/ML.h"

namespace prenex::ml {

/// Makes a module of each file that one program needs, when it first does:
/// those of the prelude, and with Options::Units those of the project.
class Units {
public:
  /// Reads the preludes.
  Units(Environment &Env, const Options &Given, bool ProgramIsInterface);

  /// The scope that the program starts in.
  const Scopes::Layer *programScope() { return &Main.Base; }
  /// Checks \p Program against the interface beside it, if there is one.
  void matchInterface(ModuleId Program);
  bool hasInterface() const {
    return !ProgramIsInterface && Main.Files && !Main.Files->Interface.empty();
  }

private:
  struct Unit {
    std::string Name;
    /// Null for a prelude, and for a program that is in no folder.
    const UnitFiles::Entry *Files = nullptr;
    /// The scope that its text starts in.
    Scopes::Layer Base;
    ModuleId Module;
    Tree Nodes;
    std::unique_ptr<ModuleGenerator> Reader;
    /// The units that it has been seen to use, and where.
    llvm::SmallVector<std::pair<Unit *, Span>> Uses;
  };

  void readPreludes(const Options &Given);
  void findBuiltinTypes(ModuleId Predefined);
  bool open(Unit &Into, const ParsedFile &File, FileRole Role,
            std::string Path);
  ModuleId addLibraryFile(const EmbeddedFile &File, std::string Path,
                          const Scopes::Layer *Layers);
  ModuleId findInLibrary(llvm::StringRef Name);

  void seeProject(Unit &From);
  ModuleId findInProject(Unit &From, NameId Name);
  void load(Unit &Needed);
  bool addUse(Unit &From, Unit &To);
  void lookForWayBack(Unit &From);
  bool mayLeadBack(const UnitFiles::Entry &From);
  std::string adviseOn(llvm::StringRef Name, const Options &Given);

  Environment &Env;
  bool ProgramIsInterface;
  /// Without a project, it holds only the prelude.
  std::optional<UnitFiles> OwnFiles;
  UnitFiles &Files;
  std::deque<ParsedFile> Preludes;
  Arena<Unit> All;
  /// The program. As a node among the uses, it is what others see of it: its
  /// interface if it has one.
  Unit Main;
  bool IsReadingMainInterface = false;
  const UnitFiles::Folder *MainFolder = nullptr;

  Scopes::Layer LibraryLayer, PredefinedLayer, PervasivesLayer;
  /// All that lies below the project's units.
  const Scopes::Layer *PreludeScope = nullptr;
  llvm::DenseMap<const EmbeddedFile *, ModuleId> Library;
  llvm::DenseMap<const UnitFiles::Entry *, Unit *> Loaded;
  llvm::DenseMap<std::pair<Unit *, NameId>, ModuleId> Found;
  llvm::DenseSet<Unit *> ReadWhole;
  /// Whether a unit's text may lead to the program.
  llvm::DenseMap<const UnitFiles::Entry *, bool> MayLeadBack;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_UNITS_UNITS_H
