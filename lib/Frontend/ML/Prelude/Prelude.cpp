//===- Prelude.cpp - The signatures that a program starts with ------------===//

#include "Frontend/ML/Prelude/Prelude.h"

#include "Frontend/ML/Types/Declarations.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::ml {
namespace {

constexpr std::string_view PredefinedText =
#include "Predefined.mli.inc"
    ;
constexpr std::string_view StdlibText =
#include "Stdlib.mli.inc"
    ;

/// Parses signatures, and binds what they declare.
class SignatureReader {
public:
  SignatureReader(Environment &Env, frontend::Reporter &Report, Span Range = {})
      : Env(Env),
        Items(Report, Env.Words, Nodes, Parser::FileKind::Signature, Range),
        Names(Env, Report, Nodes, Parser::FileKind::Signature) {}

  void readAll(StringRef Prefix) {
    for (; SyntaxId Item = Items.nextItem(); Nodes.clear())
      declare(Item, Prefix);
  }
  std::pair<Template, Primitive> readValue() {
    return externalType(Names, Items.nextItem());
  }

private:
  void declare(SyntaxId Item, StringRef Prefix) {
    switch (Nodes.kind(Item)) {
    case Kind::Types:
      return declareTypes(Names, Item, Prefix);
    case Kind::External: {
      auto [Type, Special] = externalType(Names, Item);
      return Env.Scope.bind(
          Space::Value, Nodes.name(Item),
          Env.addLibraryValue({Prefix, Nodes.name(Item), Type, Special}));
    }
    case Kind::Open:
      return Names.open(Nodes.children(Item).front());
    case Kind::Module:
      return declareModule(
          Names, Item, Prefix,
          [&](SyntaxId Inner, StringRef Path) { declare(Inner, Path); });
    default:
      return declareException(Names, Item);
    }
  }

  Environment &Env;
  Tree Nodes;
  Parser Items;
  Resolver Names;
};

} // namespace

EmbeddedPrelude::EmbeddedPrelude(Environment &Env, bool WithLibrary)
    : Env(Env), File{"<prelude>", std::string(PredefinedText)},
      Report(File, {.Work = UINT64_MAX}, Env.B, Env.Stack) {
  if (WithLibrary)
    *File.Text += StdlibText;
  auto Boundary = static_cast<uint32_t>(PredefinedText.size());

  // Exceptions refer to `exn` while they are read, and it comes first.
  Env.Builtin.Exn = DeclId(0);
  ModuleId Predefined = addModule("", {{0, Boundary}, {}});
  auto Type = [&](StringRef Name) {
    return DeclId(
        Env.Scope.lookup(Predefined, Space::Type, Env.B.name(Name)).index());
  };
  Env.Builtin = {Type("int"),       Type("int32"), Type("int64"),
                 Type("nativeint"), Type("float"), Type("char"),
                 Type("string"),    Type("bool"),  Type("unit"),
                 Type("exn"),       Type("array"), Type("lazy_t"),
                 Type("list")};
  Env.Types.Format = Type("format6");
  Env.Types.Float = Env.Builtin.Float;
  Env.Scope.open(Predefined);
  if (!WithLibrary)
    return;

  ModuleId Stdlib = addModule(
      "", {{Boundary, static_cast<uint32_t>(File.Text->size())}, {Predefined}});
  Env.Scope.bind(Space::Module, Env.B.name("Stdlib"), SymbolId(Stdlib.index()));
  Env.Scope.open(Stdlib);
}

ModuleId EmbeddedPrelude::addModule(std::string Path, Section Text) {
  Section &Added = Sections.emplace_back(std::move(Text));
  return Added.Self = Env.Scope.addModule(
             std::move(Path), [this, &Added](ModuleId) { readModule(Added); });
}

void EmbeddedPrelude::readModule(const Section &Text) {
  Scopes &Names = Env.Scope;
  StringRef Prefix = Names.path(Text.Self), Whole = *File.Text;
  auto OffsetOf = [&](const char *At) {
    return static_cast<uint32_t>(At - Whole.data());
  };
  std::vector<ModuleId> Around = Text.Outer;
  Around.push_back(Text.Self);

  Names.isolated([&] {
    for (ModuleId Outer : Text.Outer)
      Names.open(Outer);
    Scopes::Mark Start = Names.mark();
    for (StringRef Rest = Report.text(Text.Lines), Line; !Rest.empty();) {
      std::tie(Line, Rest) = Rest.split('\n');
      Span At{OffsetOf(Line.begin()), OffsetOf(Line.end())};
      auto [Keyword, Words] = Line.ltrim().split(' ');
      StringRef Name = Words.ltrim("( ").split(' ').first;
      if (Keyword == "val" || Keyword == "external") {
        NameId Id = Env.B.name(Name);
        auto Read = [this, &Text, At](LibraryValue &Value) {
          readValue(Text, At, Value);
        };
        Names.bind(
            Space::Value, Id,
            Env.addLibraryValue({.Prefix = Prefix, .Name = Id, .Read = Read}));
      } else if (Keyword == "module") {
        std::string Closer =
            "\n" + std::string(Keyword.data() - Line.data(), ' ') + "end\n";
        At = {At.End, static_cast<uint32_t>(Whole.find(Closer, At.End))};
        Rest = Whole.slice(At.End + Closer.size(), Text.Lines.End);
        ModuleId Inner = addModule((Prefix + Name + ".").str(), {At, Around});
        Names.bind(Space::Module, Env.B.name(Name), SymbolId(Inner.index()));
      } else if (Keyword == "[@@@omitted") {
        readOmitted(Words.trim("\"]"));
      } else if (Keyword == "type" || Keyword == "exception") {
        // A declaration goes on over the lines that are indented further.
        size_t Indent = Keyword.data() - Line.data();
        while (Rest.size() > Indent &&
               Rest.take_front(Indent + 1).ltrim(' ').empty()) {
          std::tie(Line, Rest) = Rest.split('\n');
          At.End = OffsetOf(Line.end());
        }
        SignatureReader(Env, Report, At).readAll(Prefix);
      }
    }
    Names.leaveInto(Text.Self, Start);
  });
  cantFail(Report.takeError());
}

void EmbeddedPrelude::readValue(const Section &Within, Span Line,
                                LibraryValue &Value) {
  Env.Scope.isolated([&] {
    for (ModuleId Outer : Within.Outer)
      Env.Scope.open(Outer);
    Env.Scope.open(Within.Self);
    std::tie(Value.Type, Value.Special) =
        SignatureReader(Env, Report, Line).readValue();
  });
  cantFail(Report.takeError());
}

void EmbeddedPrelude::readOmitted(StringRef Line) {
  auto [Keyword, List] = Line.split(' ');
  Space In = Keyword == "val"    ? Space::Value
             : Keyword == "type" ? Space::Type
                                 : Space::Module;
  for (StringRef Name : split(List, ' '))
    Env.Scope.bind(In, Env.B.name(Name), Omitted);
}

Error readPrelude(Environment &Env, const Source &File) {
  frontend::Reporter Report(File, Env.Limit, Env.B, Env.Stack);
  SignatureReader(Env, Report).readAll("");
  return Report.takeError();
}

} // namespace prenex::ml
