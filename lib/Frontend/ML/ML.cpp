//===- ML.cpp - The ML front end ------------------------------------------===//

#include "prenex/Frontend/ML.h"

#include "Frontend/ML/Syntax/AheadParser.h"
#include "Frontend/ML/Units/SourceMapper.h"
#include "Frontend/ML/Units/Units.h"

#include "llvm/Support/Path.h"

using namespace llvm;

namespace prenex::ml {

Project::Project(std::vector<std::string> Folders, const Limits &Limit,
                 uint64_t LargestFileBytes)
    : Files(std::make_unique<UnitFiles>(std::move(Folders), Limit,
                                        LargestFileBytes)) {}

Project::~Project() = default;

Expected<Document> generate(const Source &Program, const Options &Given) {
  bool IsInterface =
      sys::path::extension(Program.Name).equals_insensitive(".mli");
  Environment Env(Program, Given.Limit);
  Env.B.lead(Given.Following);
  Env.WithHints = Given.WithHints;
  std::optional<SourceMapper> Mapper;
  if (Given.Map)
    Env.Mapper = &Mapper.emplace(Env, *Given.Map);
  Units Others(Env, Given, IsInterface);
  ModuleId Self = Env.addModule(Module::Structure, {.IsShown = true}, {});

  Tree Nodes;
  ModuleGenerator Constraints(
      Env, Nodes, IsInterface ? FileRole::Interface : FileRole::Program);
  // One item at a time, so that the tree stays small.
  auto Generate = [&](auto &&Items) {
    for (; SyntaxId Item = Items.nextItem(); Nodes.clear()) {
      if (Given.IsCancelled && Given.IsCancelled())
        return Env.Report.refuse({"the work was cancelled", Nodes.at(Item)});
      if (Mapper)
        Mapper->addDefinitions(Nodes);
      Constraints.readTree();
      Constraints.item(Item, Self);
    }
  };
  Env.Scope.isolated(Others.programScope(), [&] {
    Scopes::Mark Start = Env.Scope.mark();
    Parser::FileKind Reads =
        IsInterface ? Parser::FileKind::Signature : Parser::FileKind::Program;
    std::optional<AheadParser> Ahead;
    if (Given.ParsesAhead &&
        Ahead.emplace(Env.Report, Env.Words, Nodes, Reads, Given.Limit)
            .hasStarted())
      Generate(*Ahead);
    else
      Generate(Parser(Env.Report, Env.Words, Nodes, Reads));
    if (Others.hasInterface())
      Env.Scope.leaveInto(Self, Start);
  });
  if (Others.hasInterface() && !Env.Report.hasRefused())
    Others.matchInterface(Self);
  Env.Emit.finish();
  return Env.Report.finish(Env.B);
}

} // namespace prenex::ml
