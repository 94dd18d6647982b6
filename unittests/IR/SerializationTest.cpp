//===- SerializationTest.cpp - Reading and writing documents --------------===//

#include "RandomDocuments.h"

using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

void expectRoundTrip(const Document &Doc) {
  for (Serialization Form : AllForms) {
    Document Again = take(readDocument(written(Doc, Form)));
    ASSERT_EQ(written(Again, Form), written(Doc, Form));
    ASSERT_EQ(written(Again), written(Doc));
  }
}

TEST(Serialization, RandomDocumentsRoundTrip) {
  for (uint32_t Seed : RandomDocument::seeds(200))
    expectRoundTrip(
        RandomDocument::make(Seed, {.NamedVariables = Seed % 2 == 0}));
}

TEST(Serialization, EveryKeySurvives) {
  Document Doc = take(readDocument(documentOf(
      R"({"exists": [7, "7", 9007199254740991], "hints": {"kind": "k"}},
         {"eq": [7, ["é\"", "7", 9007199254740991]], "at": [0, 1, 1],
          "hints": {"note": "n", "kind": "literal", "role": "head"}},
         {"false": "a\nb", "notes": [{"message": "m", "at": [0, 2]}]}, [[], []],
         {"let": [], "rigid": ["r"], "generalize": "none", "where": [
           {"assume": ["r", 7], "domain": "d", "label": "l"}]},
         {"instance": [["t", 1]], "domain": "d", "vars": [1], "where": [
           {"holds": [1], "domain": "d", "unresolved": "u"}]})",
      R"("free": ["X"], "sources": [{"name": "a", "text": "\t\u0000"}, {"name": "b"}],
         "hints": {"clashes": [{"between": "p", "and": "q", "note": "c"}]},
         "constructors": {"t": {"covariant": [true], "notation":
           {"text": ["<", ">"], "precedence": 2, "operands": [1]}}})")));
  expectRoundTrip(Doc);
  for (const char *Piece :
       {R"([7, "7", 9007199254740991])", R"("at": [0, 1, 1])",
        R"("role": "head", "note": "n")", R"("unresolved": "u")",
        R"("operands": [1])", R"("between": "p")", R"("rigid": ["r"])"})
    EXPECT_THAT(written(Doc, Serialization::PrettyJSON), HasSubstr(Piece));
}

TEST(Serialization, KeysComeInAnyOrderAndForeignOnesAreSkipped) {
  Document Shuffled = take(readDocument(
      R"({"constraint": [{"where": [{"type": "a", "x-a": [{}], "inst": "y"}], "vars": ["a"],
          "let": [{"type": "a", "hints": {"note": []}, "name": "x"}], "hints": {"z": 1, "note": 2}}],
          "x-b": null, "version": 1, "format": "prenex-constraints"})"));
  Document Plain = take(readDocument(documentOf(
      R"({"let": [{"name": "x", "type": "a"}], "vars": ["a"], "where": [{"inst": "y", "type": "a"}]})")));
  EXPECT_EQ(written(Shuffled), written(Plain));
}

TEST(Serialization, MalformedItemsNameTheirPlaceAndCause) {
  const std::pair<const char *, const char *> Cases[] = {
      {R"([], {"let": [], "where": [{"eq": [["t", "a"], ["u"]]}]})",
       "/constraint/1/where/0/eq/0/1: unbound type variable 'a'"},
      {R"({"exists": [7]}, {"eq": ["7", 7]})",
       "/constraint/1/eq/0: unbound type variable '7'; a number and a string"},
      {R"({"exists": ["7"]}, {"eq": [7, 7]})", "variable 7; a number and"},
      {R"({"eq": ["int", ["int"]]})", "a constructor is written in brackets"},
      {R"({"eq": ["'a", ["int"]]})", "unbound type variable 'a\n"},
      {R"([{"exists": [1]}], {"inst": "x", "type": 1})",
       "/constraint/1/type: unbound"},
      {R"({"let": [{"name": "x", "type": 1}], "where": [{"exists": [1]}]})",
       "/constraint/0/let/0/type: unbound type variable 1; what \"where\" "
       "binds"},
      {R"({"let": [], "vars": [1], "rigid": [1]})",
       "rigid/0: the variable 1 is bound twice"},
      {R"({"let": [{"name": "x", "type": ["t"]}, {"name": "x", "type": ["t"]}]})",
       "let/1/name: the name 'x' is bound twice"},
      {R"({"exist": []})", "unknown key 'exist'; did you mean 'exists'?"},
      {R"({"exists": [], "exists": []})", "the key 'exists' is repeated"},
      {R"({"exists": [], "forall": []})", "two tags"},
      {R"({"exists": [], "vars": []})",
       "/constraint/0/vars: the key \"vars\" does not go"},
      {R"({"inst": "x"})", "\"type\" is missing"},
      {R"({})", "no tag"},
      {R"({"exists": [7.0]})", "/constraint/0/exists/0: expected a variable"},
      {R"({"exists": [9007199254740992]})", "below 2^53"},
      {R"({"exists": [""]})", "cannot be empty"},
      {R"({"inst": "a\u001b", "type": ["t"]})", "control character"},
      {R"({"eq": [[], ["t"]]})",
       "/constraint/0/eq/0: a constructed type starts"},
      {R"({"eq": [["t"]]})", "found 1 type"},
      {R"({"false": "", "at": [2, 1]})", "ends before it starts"},
      {R"({"false": "", "at": [0, 1, 1]})", "in source 1"},
      {R"({"let": [], "generalize": "some"})", "found 'some'"},
      {R"({"exists": [1]}, {"assume": [1], "domain": "d"})",
       "must be a rigid variable"}};
  for (auto [Items, Cause] : Cases) {
    std::string Message = errorOf(readDocument(documentOf(Items)));
    EXPECT_THAT(Message, HasSubstr(Cause));
    EXPECT_THAT(Message, HasSubstr("<document>:1:"));
  }
}

TEST(Serialization, ANewerVersionComesBeforeAnyOtherFlaw) {
  EXPECT_THAT(
      errorOf(readDocument(R"({"constraint": [{"new": 1}], "version": 3})")),
      HasSubstr("has version 3"));
}

TEST(Serialization, NoPrefixOfADocumentIsOne) {
  for (Serialization Form : {Serialization::JSON, Serialization::CBOR}) {
    std::string Whole = written(RandomDocument::make(3), Form);
    for (size_t Size = 1; Size + 1 < Whole.size(); ++Size)
      ASSERT_THAT(errorOf(readDocument(Whole.substr(0, Size))),
                  HasSubstr("cut off"));
    EXPECT_THAT(errorOf(readDocument(Whole + '\0')),
                HasSubstr("after the end"));
  }
}

TEST(Serialization, SizeIsLimited) {
  EXPECT_THAT(errorOf(readDocument(Zeros(size_t{2} << 30).bytes())),
              HasSubstr("the document is larger than the limit of 2 GiB"));
}

TEST(Serialization, DepthIsLimitedButNeedsNoStack) {
  std::string Deep =
      documentOf(std::string(300'000, '[') + std::string(300'000, ']'));
  Document Doc = take(readDocument(Deep));
  EXPECT_EQ(
      take(readDocument(written(Doc, Serialization::CBOR))).items().size(),
      300'000U);
  EXPECT_THAT(errorOf(readDocument(Deep, {.Limit = {.Depth = 1000}})),
              HasSubstr("--max-depth"));
}

} // namespace
