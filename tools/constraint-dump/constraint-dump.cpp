//===- constraint-dump.cpp - A document in the papers' notation -----------===//

#include "IR/Document/Paths.h"
#include "driver/Documents.h"
#include "driver/Focusing.h"
#include "prenex/IR/Lint.h"
#include "prenex/IR/Serialization.h"

#include <sys/ioctl.h>
#include <unistd.h>

using namespace llvm;
using namespace prenex;
using namespace prenex::driver;

/// 0 if the output is no terminal.
static unsigned terminalWidth() {
  constexpr unsigned Narrowest = 20;
  winsize Size = {};
  bool IsKnown =
      ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &Size) == 0 && Size.ws_col > 0;
  return IsKnown ? std::max<unsigned>(Size.ws_col, Narrowest) : 0;
}

static void printStatistics(const Document &Doc, const Focus &Part) {
  std::map<ItemKind, size_t> Kinds;
  size_t Items = 0, Variables = Part.isWhole() ? Doc.free().size() : 0,
         Depth = 0;
  std::vector<ItemId> Ends;
  for (ItemId Item : Doc.items()) {
    if (!Part.has(Item))
      continue;
    while (!Ends.empty() && Ends.back() <= Item)
      Ends.pop_back();
    Ends.push_back(Doc.after(Item));
    Depth = std::max(Depth, Ends.size());
    ++Items;
    ++Kinds[Doc.kind(Item)];
    Variables += Doc.rigidOf(Item).size() + Doc.flexibleOf(Item).size();
  }
  outs() << "items: " << Items << '\n';
  for (auto [Kind, Count] : Kinds)
    outs() << "  "
           << (Kind == ItemKind::Block    ? "block"
               : Kind == ItemKind::Branch ? "branch"
                                          : tagOf(Kind))
           << ": " << Count << '\n';
  outs() << "variables: " << Variables << "\ndepth: " << Depth << '\n';
}

int main(int Count, char **Arguments) {
  enum class Format : uint8_t { Text, JSON };
  Tool Running("constraint-dump",
               "prints a constraint document in the papers' notation\n",
               "\nEXAMPLES:\n"
               "  constraint-gen prog.ml | constraint-dump\n"
               "  constraint-dump --only main --source prog.json\n");
  cl::opt<std::string> Path(cl::Positional, cl::desc("[FILE]"), cl::init("-"),
                            ours());
  Focusing Narrowed;
  cl::opt<bool> WithSource("source", ours(),
                           cl::desc("Put each item beside its source text"));
  cl::opt<bool> Counts("stats", ours(),
                       cl::desc("Only count items, variables and depth"));
  cl::opt<bool> Lint(
      "lint", ours(),
      cl::desc("Only warn of what is legal, and probably a slip"));
  cl::opt<bool> ASCII("ascii", ours(), cl::desc("Write nothing but ASCII"));
  cl::opt<Format> Chosen(
      "format", ours(), cl::desc("The form of the output"),
      cl::values(
          clEnumValN(Format::Text, "text", "The notation (default)"),
          clEnumValN(Format::JSON, "json", "The whole document, indented")));
  Running.parse(Count, Arguments, Path);
  if (Chosen == Format::JSON &&
      (Narrowed.isGiven() || WithSource || Counts || ASCII))
    Running.exit(
        Running.usageError("--format=json writes the whole document, and "
                           "goes with no other view"));

  if (Lint && (Chosen == Format::JSON || Narrowed.isGiven() || WithSource ||
               Counts || ASCII))
    Running.exit(Running.usageError(
        "--lint looks at the whole document, and goes with no view"));

  Stopwatch Watch;
  Expected<Document> Doc = loadDocument(Running, Path, Watch);
  Expected<Focus> Part = Doc ? Narrowed.on(*Doc) : Doc.takeError();
  if (!Part)
    Running.exit(Running.report(Part.takeError()));
  outs().enable_colors(wantsColour(STDOUT_FILENO));
  if (Lint)
    printWarnings(lint(*Doc), Doc->sources(), Tool::diagnostics());
  else if (Chosen == Format::JSON)
    writeDocument(*Doc, outs(), Serialization::PrettyJSON);
  else if (Counts)
    printStatistics(*Doc, *Part);
  else
    printDocument(*Doc, outs(),
                  {ASCII, terminalWidth(), WithSource,
                   [&](ItemId Item) { return Part->shows(Item); },
                   Domains::standard().printer()});
  Watch.lap("print");
  Running.printTime(Watch, Tool::diagnostics());
  Running.exit(Done);
}
