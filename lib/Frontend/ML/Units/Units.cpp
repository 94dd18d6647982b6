//===- Units.cpp - The units that a program sees --------------------------===//

#include "Frontend/ML/Units/Units.h"

#include "Frontend/ML/Modules/Matcher.h"
#include "Frontend/ML/Units/SourceMapper.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;

namespace prenex::ml {

Units::Units(Environment &Env, const Options &Given, bool ProgramIsInterface)
    : Env(Env), ProgramIsInterface(ProgramIsInterface),
      Files(Given.Units ? Given.Units->files()
                        : OwnFiles.emplace(std::vector<std::string>(),
                                           Given.Limit, 0)) {
  Env.AdviseOnModule = [this, &Given](NameId Name) {
    return adviseOn(this->Env.B.text(Name), Given);
  };
  readPreludes(Given);
  StringRef Path = Env.Report.source().Name;
  Main.Name = moduleNameOf(Path);
  if (!Given.Units) {
    Main.Base = {.Outer = PreludeScope,
                 .FindUnit = [](NameId) { return ModuleId(); }};
    return;
  }
  MainFolder = &Files.folder(sys::path::parent_path(Path));
  if (auto Own = MainFolder->Entries.find(Main.Name);
      Own != MainFolder->Entries.end())
    Main.Files = &Own->second;
  seeProject(Main);
}

//===----------------------------------------------------------------------===//
// Files as modules
//===----------------------------------------------------------------------===//

/// Gives \p Into its tree, its reader and an empty module. Fails, and refuses
/// the program, if the file could not be parsed.
bool Units::open(Unit &Into, const ParsedFile &File, FileRole Role,
                 std::string Path) {
  uint32_t Index = Env.Report.addFile(File.File);
  if (Env.Mapper && !File.IsInLibrary)
    Env.Mapper->addFile(File.File);
  Into.Module = Env.Modules.add(Module::Structure, {}, std::move(Path), {});
  if (File.Refusal) {
    Diagnostic Why = *File.Refusal;
    Why.At.SourceIndex = Index;
    for (Note &Remark : Why.Notes)
      Remark.At.SourceIndex = Index;
    if (Env.Using)
      Why.Notes.push_back({"this file is needed here", Env.Using});
    Env.Report.refuse(std::move(Why));
  }
  Into.Nodes.view(File.Nodes, Env.B);
  // Items that stand for expressions take their spans as they are.
  Into.Nodes.SourceIndex = File.HasExpressions
                               ? Env.Report.cite(Span{0, 0, Index}).SourceIndex
                               : Index;
  Into.Reader = std::make_unique<ModuleGenerator>(Env, Into.Nodes, Role);
  if (File.HasExpressions)
    Into.Reader->readTree();
  else if (Role == FileRole::Dependency)
    Into.Reader->beLazy(File.Signatures);
  return !File.Refusal;
}

ModuleId Units::addLibraryFile(const EmbeddedFile &File, std::string Path,
                               const Scopes::Layer *Layers) {
  const ParsedFile &Parsed = Files.parse(File);
  Unit &Added = All.add();
  open(Added, Parsed, FileRole::Dependency, std::move(Path));
  Added.Reader->fillLazily(Added.Module, Parsed.Whole, Layers);
  return Added.Module;
}

//===----------------------------------------------------------------------===//
// Preludes
//===----------------------------------------------------------------------===//

void Units::readPreludes(const Options &Given) {
  ModuleId Predefined = addLibraryFile(predefinedFile(), "", nullptr);
  findBuiltinTypes(Predefined);
  LibraryLayer.FindUnit = [this](NameId Name) {
    return findInLibrary(Env.B.text(Name));
  };
  PredefinedLayer = {Given.StandardLibrary ? &LibraryLayer : nullptr,
                     Predefined};
  PreludeScope = &PredefinedLayer;
  if (Given.StandardLibrary) {
    PervasivesLayer = {&PredefinedLayer, findInLibrary("Pervasives")};
    PreludeScope = &PervasivesLayer;
  }
  for (const Source &Text : Given.Preludes) {
    const ParsedFile &File =
        Preludes.emplace_back(Text, ParsedFile::Form::Interface, Given.Limit);
    Unit &Added = All.add();
    open(Added, File, FileRole::Prelude, "");
    LazyInterface &Whole =
        Added.Reader->fillLazily(Added.Module, File.Whole, PreludeScope);
    Whole.readAll();
    PreludeScope = Whole.finalScope();
  }
}

void Units::findBuiltinTypes(ModuleId Predefined) {
  auto Type = [&](StringRef Name) {
    return DeclId(
        Env.Modules.lookup(Predefined, {Space::Type, Env.B.name(Name)})
            .index());
  };
  Env.Types.Predefined = Predefined;
  Env.Types.Format = Type("format6");
  Env.Builtin = {Type("int"),       Type("int32"), Type("int64"),
                 Type("nativeint"), Type("float"), Type("char"),
                 Type("string"),    Type("bool"),  Type("unit"),
                 Type("exn"),       Type("array"), Type("lazy_t"),
                 Type("list"),      Type("option")};
}

ModuleId Units::findInLibrary(StringRef Name) {
  const EmbeddedFile *File = findLibraryFile(Name);
  if (ModuleId Known = Library.lookup(File); Known || !File)
    return Known;
  // What every program has open is named without a path.
  bool IsOpen = Name == "Pervasives";
  ModuleId Made =
      addLibraryFile(*File, IsOpen || Name == "Stdlib" ? "" : Name.str() + ".",
                     IsOpen ? &PredefinedLayer : &PervasivesLayer);
  Env.Modules[Made].IsInLibrary = true;
  return Library[File] = Made;
}

//===----------------------------------------------------------------------===//
// The project
//===----------------------------------------------------------------------===//

void Units::seeProject(Unit &From) {
  From.Base = {.Outer = PreludeScope, .FindUnit = [this, &From](NameId Name) {
                 return findInProject(From, Name);
               }};
}

ModuleId Units::findInProject(Unit &From, NameId Name) {
  StringRef Text = Env.B.text(Name);
  if (auto Known = Found.find({&From, Name}); Known != Found.end())
    return Known->second;
  // A unit does not see itself, so `list.ml` can extend the library's List.
  const UnitFiles::Entry *Entry =
      Text == From.Name
          ? nullptr
          : Files.find(Text,
                       {From.Files ? From.Files->In : MainFolder, MainFolder});
  if (Entry && Entry->visible().empty()) {
    StringRef Tool = sys::path::extension(Entry->Grammar) == ".mll"
                         ? "ocamllex"
                         : "ocamlyacc or menhir";
    Env.Report.refuse(
        {"the module " + quoted(Text) + " exists only as " +
             cantFail(decodeSource(Entry->Grammar, "")).Name,
         Env.Using,
         {{"run " + Tool.str() +
           " on that file, or name the folder that has its result with -I"}}});
    return {};
  }
  if (!Entry)
    return Found[{&From, Name}] = ModuleId();

  Unit *&Known = Loaded[Entry];
  bool IsNew = !Known;
  Unit &To = IsNew ? *(Known = &All.add()) : *Known;
  if (IsNew) {
    To.Name = Text.str();
    To.Files = Entry;
  }
  // An implementation that has an interface is on no cycle: nothing sees it.
  bool IsSeen = &From != &Main || !hasInterface() || IsReadingMainInterface;
  if (IsSeen && !addUse(From, Entry == Main.Files ? Main : To))
    return {};
  if (IsNew)
    load(To);
  if (IsSeen && &From == &Main)
    lookForWayBack(To);
  return Found[{&From, Name}] = To.Module;
}

void Units::load(Unit &Needed) {
  SaveAndRestore<Span> Asking(Env.Using);
  const ParsedFile &File = Files.parse(Needed.Files->visible());
  seeProject(Needed);
  if (!open(Needed, File,
            File.IsInterface ? FileRole::Dependency : FileRole::Program,
            Needed.Name + "."))
    return;
  if (File.IsInterface)
    Env.Stack.run([&] {
      Needed.Reader->fillLazily(Needed.Module, File.Whole, &Needed.Base);
    });
  else
    Env.readApart(&Needed.Base,
                  [&] { Needed.Reader->fill(Needed.Module, File.Items); });
}

/// Fails, and refuses the program, if that closes a cycle.
bool Units::addUse(Unit &From, Unit &To) {
  From.Uses.emplace_back(&To, Env.Using);
  // By unit, the use through which it was reached from To.
  SmallDenseMap<Unit *, std::pair<Unit *, Span>> Reached{{&To, {}}};
  for (SmallVector<Unit *> Rest{&To}; !Rest.empty() && !Reached.count(&From);) {
    Unit *Next = Rest.pop_back_val();
    Env.Report.spend(Env.Using, Next->Uses.size());
    for (auto [Used, At] : Next->Uses)
      if (Reached.try_emplace(Used, Next, At).second)
        Rest.push_back(Used);
  }
  if (!Reached.count(&From))
    return true;

  // Each unit of the cycle, and where it uses the next.
  SmallVector<std::pair<Unit *, Span>> Cycle{{&From, Env.Using}};
  for (Unit *Used = &From; Used != &To; Used = Reached[Used].first)
    Cycle.push_back(Reached[Used]);
  std::reverse(Cycle.begin(), Cycle.end());
  // Starting from the least name, every unit that meets it tells it alike.
  auto ByName = [](auto A, auto B) { return A.first->Name < B.first->Name; };
  std::rotate(Cycle.begin(),
              std::min_element(Cycle.begin(), Cycle.end(), ByName),
              Cycle.end());

  Diagnostic Why{"these units depend on each other in a cycle: " +
                     Cycle.front().first->Name,
                 Cycle.front().second};
  for (size_t I = 0; I < Cycle.size(); ++I) {
    auto [User, At] = Cycle[I];
    const std::string &Used = Cycle[(I + 1) % Cycle.size()].first->Name;
    Why.Message += " -> " + Used;
    if (I > 0)
      Why.Notes.push_back({User->Name + " uses " + Used + " here", At});
  }
  Env.Report.refuse(std::move(Why));
  return false;
}

/// Interfaces are read only as far as they are used, which could hide a cycle
/// through the program. So those whose text may lead back to it are read whole.
void Units::lookForWayBack(Unit &From) {
  if (From.Reader && From.Reader->Names.Role == FileRole::Dependency &&
      mayLeadBack(*From.Files) && ReadWhole.insert(&From).second) {
    From.Reader->readAll();
    for (size_t I = 0; I < From.Uses.size(); ++I)
      Env.Stack.run([&] { lookForWayBack(*From.Uses[I].first); });
  }
}

bool Units::mayLeadBack(const UnitFiles::Entry &From) {
  if (auto [Known, IsNew] = MayLeadBack.try_emplace(&From, false); !IsNew)
    return Known->second;
  bool Leads = any_of(
      Files.mentionedBy(From, MainFolder), [&](const UnitFiles::Entry *Next) {
        return Next == Main.Files ||
               Env.Stack.run([&] { return mayLeadBack(*Next); });
      });
  return MayLeadBack[&From] = Leads;
}

void Units::matchInterface(ModuleId Program) {
  const ParsedFile &File = Files.parse(Main.Files->Interface);
  Env.Using = {};
  if (!open(Main, File, FileRole::Program, ""))
    return;
  IsReadingMainInterface = true;
  Found.clear();
  Env.Scope.isolated(&Main.Base, [&] {
    Main.Reader->fill(Main.Module, File.Items);
    matchSignature(Main.Reader->Names, Program, Main.Module, {});
  });
}

std::string Units::adviseOn(StringRef Name, const Options &Given) {
  SpellChecker Checker(Name);
  if (Given.StandardLibrary)
    for (const EmbeddedFile &Each : libraryFiles())
      Checker.consider(Each.Name);
  if (MainFolder)
    for (const auto &Each : MainFolder->Entries)
      Checker.consider(Each.getKey());

  StringRef Folder = sys::path::parent_path(Env.Report.source().Name);
  if (!Given.Units && Given.LooksBeside && Name != Main.Name) {
    const UnitFiles::Folder &Beside = Files.folder(Folder);
    if (auto Entry = Beside.Entries.find(Name);
        Entry != Beside.Entries.end() && !Entry->second.visible().empty())
      return cantFail(decodeSource(Entry->second.visible(), "")).Name +
             " lies beside this file; to have it read, pass -I " +
             (Folder.empty() ? "." : Folder.str());
  }
  if (std::string Suggestion = Checker.suggestion(); !Suggestion.empty())
    return Suggestion;
  return Given.Units
             ? "no folder that is searched has a .mli or .ml of that name; add "
               "one with -I DIR"
             : "the modules of other files and libraries are found with -I DIR";
}

} // namespace prenex::ml
