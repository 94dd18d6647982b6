//===- constraint-gen.cpp - From a program to a constraint document -------===//

#include "driver/Files.h"
#include "driver/Generating.h"
#include "driver/Heap.h"
#include "prenex/IR/Serialization.h"

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

int main(int Count, char **Arguments) {
  Tool Running("constraint-gen", "turns a program into a constraint document\n",
               "\nEXAMPLES:\n"
               "  constraint-gen prog.ml | constraint-solve\n"
               "  constraint-gen -I src src/main.ml | constraint-solve\n"
               "  constraint-gen --pretty prog.lam -o prog.json\n");
  cl::opt<std::string> Path(cl::Positional, cl::desc("[FILE]"), cl::init("-"),
                            ours());
  Generating Generator(Running);
  cl::opt<std::string> Output("o", ours(), cl::init("-"),
                              cl::value_desc("FILE"),
                              cl::desc("Write the document to this file"));
  cl::opt<bool> Pretty("pretty", ours(), cl::desc("Indent the JSON"));
  cl::opt<Serialization> Form(
      "emit", ours(), cl::desc("The encoding of the document"),
      cl::values(
          clEnumValN(Serialization::JSON, "json", "JSON (default)"),
          clEnumValN(Serialization::CBOR, "cbor", "CBOR, which is smaller")));
  Running.parse(Count, Arguments, Path);

  if (Form == Serialization::CBOR && Pretty)
    Running.exit(Running.usageError("--pretty applies only to JSON"));
  if (Form == Serialization::CBOR && Output == "-" && outs().is_displayed())
    Running.exit(Running.usageError("CBOR is binary; pipe it, or use -o FILE"));
  if (Error Failure = Generator.prepare())
    Running.exit(Running.report(std::move(Failure)));
  if (affordableThreads() > 1)
    Generator.useSpareCore();

  Serialization Chosen = Pretty ? Serialization::PrettyJSON : Form;
  std::optional<DocumentWriter> Piped;
  if (Output == "-" && prepareOutputPipe())
    Piped.emplace(outs(), Chosen, /*IsOnlyReader=*/true);

  Stopwatch Watch;
  Expected<Source> Program = Generator.read(Path, Watch);
  if (!Program)
    Running.exit(Running.report(Program.takeError()));
  Expected<Document> Doc =
      Generator.run(*Program, Watch, Piped ? &*Piped : nullptr);
  if (!Doc)
    Running.exit(Running.report(Doc.takeError()));
  std::vector<std::string> Inputs = Generator.preludePaths();
  Inputs.push_back(Path);
  for (const Source &Read : Doc->sources().drop_front())
    Inputs.push_back(Read.Name);
  if (Piped)
    Piped->finish(*Doc);
  else if (Error Failure = writeOutput(Output, Inputs, [&](raw_ostream &OS) {
             writeDocument(*Doc, OS, Chosen);
           }))
    Running.exit(Running.report(std::move(Failure)));
  Watch.lap("write");
  Running.printTime(Watch, Tool::diagnostics());
  Running.exit(Done);
}
