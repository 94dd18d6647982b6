//===- RecordDomain.cpp - Polymorphic records, HM(R) ----------------------===//
//
// R <: { l : T } holds if R is a record type whose field l has type T. A record
// type is a constructor named after its labels, `{x,y}`, with one argument for
// each.
//
//===----------------------------------------------------------------------===//

#include "Solver/Predicates/StandardDomains.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::solver {
namespace {

class RecordDomain final : public Domain {
public:
  std::string check(ItemKind Kind, StringRef Label,
                    uint32_t Results) const override {
    if (Kind == ItemKind::Instance)
      return "the domain 'records' has no instances";
    if (Label.empty() || Results != 1)
      return "a predicate on records has a \"label\" and two types: the "
             "record and the field";
    return "";
  }

  bool simplify(Goal &Woken) override {
    const Positions &Fields = fieldsOf(Woken.document(), Woken.head());
    auto Field = Fields.find(Woken.label());
    if (Field == Fields.end())
      return false;
    Woken.unify(Woken.argument(Field->second), Woken.result(0));
    return true;
  }

  Refusal refusal(StringRef Label, StringRef Subject) const override {
    return {"field",
            "the type " + Subject.str() + " has no field " + quoted(Label)};
  }

  std::string print(StringRef Subject,
                    ArrayRef<Printed> Predicates) const override {
    std::vector<std::string> Fields;
    for (const Printed &Field : Predicates)
      Fields.push_back(Field.Label.str() + " : " + Field.Results.front());
    return Subject.str() + " <: { " + join(Fields, ", ") + " }";
  }

  bool subjectContainsResults() const override { return true; }

private:
  using Positions = DenseMap<StringRef, uint32_t>;

  /// Empty for a constructor that is no record.
  const Positions &fieldsOf(const Document &Doc, ConstructorId Head) {
    auto [Entry, IsNew] = Records.try_emplace(Head);
    StringRef Name = Doc.name(Head);
    if (IsNew && !Doc.constructor(Head).isRow() && Name.consume_front("{") &&
        Name.consume_back("}")) {
      SmallVector<StringRef> Labels;
      Name.split(Labels, ',');
      if (Labels.size() == Doc.constructor(Head).Arity)
        for (uint32_t I = 0; I < Labels.size(); ++I)
          Entry->second[Labels[I]] = I;
    }
    return Entry->second;
  }

  DenseMap<ConstructorId, Positions> Records;
};

} // namespace

std::unique_ptr<Domain> createRecordDomain() {
  return std::make_unique<RecordDomain>();
}

} // namespace prenex::solver
