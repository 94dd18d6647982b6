//===- Domains.cpp - The registry of predicate domains --------------------===//

#include "IR/Document/Paths.h"
#include "Solver/Predicates/StandardDomains.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {

Domains Domains::standard() {
  Domains Standard;
  Standard.add("records", solver::createRecordDomain);
  Standard.add("overloading", solver::createOverloadingDomain);
  Standard.add("presence", solver::createPresenceDomain);
  Standard.add(ClassDeclaration::DefaultDomain, solver::createClassDomain);
  return Standard;
}

void Domains::add(StringRef Name, Factory Make) {
  Factories[Name.str()] = std::move(Make);
}

std::unique_ptr<Domain> Domains::create(StringRef Name) const {
  auto Found = Factories.find(std::string_view(Name));
  return Found == Factories.end() ? nullptr : Found->second();
}

std::optional<Flaw> Domains::check(const Document &Doc) const {
  if (Doc.relations().empty())
    return std::nullopt;
  std::map<NameId, std::unique_ptr<Domain>> Created;
  for (ItemId Item : Doc.ownItems()) {
    ItemKind Kind = Doc.kind(Item);
    bool IsClass = Kind == ItemKind::Class;
    if (!IsClass && !has(Doc, Item, HasPredicate))
      continue;
    const Relation &Of =
        Doc.relation(IsClass ? Doc.classOf(Item).Of : Doc.predicate(Item).Of);
    std::unique_ptr<Domain> &Owner = Created[Of.Domain];
    if (!Owner)
      Owner = create(Doc.text(Of.Domain));
    if (!Owner) {
      std::vector<std::string> Known;
      for (const auto &Entry : Factories)
        Known.push_back(quoted(Entry.first));
      return Flaw{Doc.path(Item) + "/domain",
                  "unknown domain " + quoted(Doc.text(Of.Domain)) +
                      "; the known domains are " +
                      (Known.empty() ? "none" : join(Known, ", "))};
    }
    if (Owner->version() > Doc.tables().Version)
      return Flaw{Doc.path(Item) + "/domain",
                  "the domain " + quoted(Doc.text(Of.Domain)) +
                      " needs version " + utostr(Owner->version()) +
                      " of the format, but the document has version " +
                      utostr(Doc.tables().Version)};
    if (IsClass && !Owner->looksInside())
      return Flaw{Doc.path(Item) + "/domain", "the domain " +
                                                  quoted(Doc.text(Of.Domain)) +
                                                  " has no classes"};
    if (Kind == ItemKind::Assume && !Owner->looksInside() &&
        !Doc.predicate(Item).Arguments[0].isVariable())
      return Flaw{Doc.path(Item) + "/assume/0",
                  "the subject of an assumption must be a rigid variable"};
    std::string Cause = Owner->check(Kind, Doc.text(Of.Label), Of.Arity - 1);
    if (!Cause.empty())
      return Flaw{Doc.path(Item) + "/" + tagOf(Kind).str(), Cause};
  }
  return std::nullopt;
}

PredicatePrinter Domains::printer() const {
  return [Known = *this](const Document &Doc, RelationId Id,
                         ArrayRef<std::string> Arguments) {
    const Relation &Of = Doc.relation(Id);
    return Known.create(Doc.text(Of.Domain))
        ->print(Arguments.front(),
                Domain::Printed{Doc.text(Of.Label), Arguments.drop_front()});
  };
}

} // namespace prenex
