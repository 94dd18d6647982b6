//===- Check.cpp - From a text to its document and errors -----------------===//

#include "LSP/Analysis/Check.h"

#include "Support/LimitReached.h"
#include "Support/Text.h"

using namespace llvm;

namespace prenex::lsp {
namespace {

uint32_t indexOfSource(ArrayRef<Source> Sources, StringRef Name) {
  return find_if(Sources,
                 [&](const Source &Each) { return Each.Name == Name; }) -
         Sources.begin();
}

/// An error in another file stands at its first note in this one, or else at
/// the top, as does one without a place.
Report reportOf(const Diagnostic &What, const Locator &Places) {
  Report Told{{}, printable(What.Message)};
  for (const Detail &Line : What.Details)
    if (!StringRef(What.Message).contains(Line.Text))
      Told.Remarks.push_back({printable(Line.Label + ": " + Line.Text), {}});

  Span At = Places.toBuffer(What.At);
  if (const Source *Other = Places.otherSourceOf(What.At)) {
    if (std::optional<Location> There = Places.locate(What.At))
      Told.Remarks.push_back({Told.Message, There});
    Told.Message.insert(0, printable(Other->Name) + ": ");
  }
  for (const Note &Remark : What.Notes) {
    At = At ? At : Places.toBuffer(Remark.At);
    Told.Remarks.push_back(
        {printable(Remark.Message), Places.locate(Remark.At)});
  }
  const TextFile &Text = Places.buffer();
  Told.At = Text.rangeOf(At ? At : Span{0, Text.offsetOf({0, UINT32_MAX})});
  return Told;
}

Report reportOfFailure(Error Failure, const Program &Given,
                       StringRef SourceName) {
  Report Told;
  handleAllErrors(
      std::move(Failure),
      [&](const InputError &Input) {
        ArrayRef<Source> Sources = Input.sources();
        Diagnostic What = Input.diagnostic();
        uint32_t Own = indexOfSource(Sources, SourceName);
        // Without a place, an error is about the whole of its span's source.
        if (uint32_t Of = What.At.SourceIndex;
            !What.At && Of != Own && Of < Sources.size())
          What.Message.insert(0, Sources[Of].Name + ": ");
        Told = reportOf(What, {Given.Path, Given.Text, Sources, Own});
      },
      [&](const ErrorInfoBase &Other) { Told.Message = Other.message(); });
  return Told;
}

Report informationOf(const Diagnostic &What, const Locator &Places) {
  Report Told = reportOf(What, Places);
  Told.IsError = false;
  return Told;
}

std::vector<Report> reportsOf(const Result &Solved, const Locator &Places) {
  std::vector<Report> Reports;
  for (const TypeError &Error : Solved.Errors)
    Reports.emplace_back(reportOf(Error.What, Places)).Code = Error.Kind;
  if (Solved.HasMoreErrors)
    Reports.push_back(informationOf(
        {"there may be more errors than these; see --error-limit"}, Places));
  for (const TypedName &Hole : Solved.Holes)
    Reports.push_back(informationOf(
        {"hole " + (Hole.Name.empty() ? "_" : Hole.Name) + " : " + Hole.Type,
         Hole.At},
        Places));
  return Reports;
}

} // namespace

Checked generate(const Language &Of, const Program &Given) {
  Byproducts Besides{Given.Path, {}};
  Expected<SharedDocument> Doc =
      Given.Text->size() <= Of.LargestFileBytes
          ? Of.Generate(Given, Besides)
          : inputError(
                {limitReached("the file is larger than",
                              Of.LargestFileBytes >> 20, "MiB", "--max-size")});
  Checked Made;
  if (Besides.Map)
    for (const Source &Other : Besides.Map->Files)
      Made.Read.push_back(Other.Name);
  if (!Doc) {
    Made.Reports = {
        reportOfFailure(Doc.takeError(), Given, Besides.SourceName)};
    return Made;
  }
  ArrayRef<Source> Sources = (*Doc)->sources();
  uint32_t Own = indexOfSource(Sources, Besides.SourceName);
  Made.Good = std::make_shared<Generated>(Generated{
      *Doc,
      std::move(Besides.Map),
      {Given.Path, Given.Text, Sources, Own < Sources.size() ? Own : 0}});
  return Made;
}

Checked check(const Language &Of, const Program &Given) {
  Checked Made = generate(Of, Given);
  if (!Made.Good || Given.Cancelled)
    return Made;
  const Document &Doc = *Made.Good->Doc;
  Expected<Result> Solved = solve(Doc, Of.Solving);
  if (!Solved) {
    handleAllErrors(Solved.takeError(), [&](const InputError &Limit) {
      Made.Reports = {reportOf(Limit.diagnostic(), Made.Good->Places)};
    });
    Made.Good = nullptr;
  } else if (!Given.Cancelled) {
    explain(Doc, Of.Solving, *Solved, Of.ExplainSteps);
    Made.Reports = reportsOf(*Solved, Made.Good->Places);
  }
  return Made;
}

} // namespace prenex::lsp
