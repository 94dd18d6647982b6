//===- Chain.cpp - Documents that continue one another --------------------===//

#include "IR/Read/Chain.h"

#include "IR/Document/Notations.h"
#include "Support/Text.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {

/// Adds \p Stated to \p Known, and returns the first fact on which they differ.
static StringRef addFacts(ConstructorFacts &Known,
                          const ConstructorFacts &Stated) {
  auto Add = [](auto &Ours, const auto &Theirs) {
    if (!Ours)
      Ours = Theirs;
    return !Theirs || *Ours == *Theirs;
  };
  if (!Known.Label)
    Known.IsOptional = Stated.IsOptional;
  Known.IsRecursive |= Stated.IsRecursive;
  return !Add(Known.Covariant, Stated.Covariant)                 ? "covariant"
         : !Add(Known.Printed, Stated.Printed)                   ? "notation"
         : !Add(Known.Label, Stated.Label)                       ? "label"
         : Stated.Label && Known.IsOptional != Stated.IsOptional ? "optional"
         : !Add(Known.Noun, Stated.Noun)                         ? "noun"
                                                                 : "";
}

Chain::Chain(std::unique_ptr<Tables> Empty)
    : T(*Empty), Whole(std::move(Empty)), Scopes(T, VariableUses::Spelt) {
  T.Earlier = std::make_unique<Inherited>();
}

Error Chain::append(StringRef Bytes, const ReadOptions &Options) {
  Error Failure = readInto(T, Scopes, Bytes, Options, [&] {
    std::optional<Flaw> What = inheritFacts();
    return What || !Options.Check ? What : Options.Check(Whole);
  });
  if (Failure)
    retract();
  return Failure;
}

std::optional<Flaw> Chain::inheritFacts() {
  for (const auto &[Name, Stated] : T.Facts) {
    auto [Known, IsNew] = T.Earlier->Facts.try_emplace(Name);
    FactsBefore.emplace_back(Name, IsNew ? std::nullopt
                                         : std::optional(Known->second));
    if (StringRef Fact = addFacts(Known->second, Stated); !Fact.empty())
      return Flaw{"/constructors" + pathStep(Whole.text(Name)) + pathStep(Fact),
                  "an earlier document says otherwise of " +
                      quoted(Whole.text(Name))};
  }
  return std::nullopt;
}

void Chain::keep(std::optional<std::string> Import) {
  Inherited &Earlier = *T.Earlier;
  if (Import)
    Earlier.Imports[Earlier.Documents.size()] = std::move(*Import);
  Earlier.Documents.push_back(
      {ItemId(T.Items.size()), appendRange(T.VariableLists, T.Free)});
  Earlier.Version = Whole.version();
  for (auto [First, Second, Note] : T.ClashNotes)
    Earlier.ClashNotes.emplace(std::min(First, Second), std::max(First, Second),
                               Note);
  if (T.FirstVariable)
    Earlier.FirstVariable = T.FirstVariable;
  T.visitSpans([](Span &At) { At = {}; });
  static_cast<Header &>(T) = Header();
  T.Own = T.extent();
  Scopes.keep();
  FactsBefore.clear();
  ToldCyclesApart = T.TellsCyclesApart;
}

void Chain::retract() {
  std::map<NameId, ConstructorFacts> &Inherited = T.Earlier->Facts;
  for (auto &[Name, Before] : std::exchange(FactsBefore, {}))
    if (Before)
      Inherited[Name] = std::move(*Before);
    else
      Inherited.erase(Name);
  // The verifier may have made a labelled arrow of an earlier constructor.
  for (const auto &[Name, Stated] : T.Facts) {
    ConstructorId Arrow = T.findConstructor(Name, 2);
    if (!Arrow || !Stated.Label)
      continue;
    auto Known = Inherited.find(Name);
    T.Constructors[Arrow.index()] =
        Known == Inherited.end()
            ? T.describeConstructor(Name, 2)
            : T.describeConstructor(Name, 2, Known->second);
  }
  Scopes.retract();
  T.truncate(T.Own);
  static_cast<Header &>(T) = Header();
  T.TellsCyclesApart = ToldCyclesApart;
}

} // namespace prenex
