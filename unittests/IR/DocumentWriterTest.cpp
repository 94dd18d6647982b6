//===- DocumentWriterTest.cpp - Writing beside the builder ----------------===//

#include "Arriving.h"
#include "Testing.h"
#include "prenex/IR/Builder.h"

#include <nlohmann/json.hpp>

using namespace llvm;
using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

/// With more different hints than can be packed.
void addDefinitions(Builder &B, uint32_t Count) {
  for (uint32_t I = 0; I < Count; ++I) {
    B.beginLet(Span{I, I + 2});
    TypeId A = B.fresh();
    B.eq(A, B.type("t" + std::to_string(I % 7)),
         {Span{I, I + 1},
          B.hints({.Kind = B.name("k" + std::to_string(I / 50))})});
    B.endLet(Binding{B.name("x" + std::to_string(I)), A});
  }
}

TEST(DocumentWriter, WritesTheBytesOfWriteDocument) {
  for (Serialization Form : AllForms)
    for (uint32_t Count : {0, 1, 1023, 1024, 1025, 5000}) {
      std::string Bytes;
      raw_string_ostream OS(Bytes);
      DocumentWriter Writer(OS, Form);
      Builder B;
      B.lead(&Writer);
      addDefinitions(B, Count);
      EXPECT_TRUE(Count > 1024 || Bytes.empty());
      EXPECT_TRUE(Count < 5000 || Bytes.size() > 100'000);
      B.declare("t0", {.IsRecursive = true});
      Document Doc = take(B.finish());
      Writer.finish(Doc);
      ASSERT_TRUE(Bytes == written(Doc, Form)) << Count;

      Document Read = take(readDocument(Bytes));
      EXPECT_EQ(Read.version(), 2U);
      for (ItemId Item : Doc.items())
        ASSERT_EQ(Read.text(Read.hints(Item).Kind),
                  Doc.text(Doc.hints(Item).Kind));
    }
}

TEST(DocumentWriter, WritesTheSameIfItIsTheOnlyReader) {
  auto Build = [](Builder &B, uint32_t Count) {
    // These outlive every batch.
    TypeId Outer = B.exists(), List = B.type("list", {Outer});
    addDefinitions(B, Count);
    B.inst(B.name("x0"), B.abbreviate(List, B.constructor("t", 0), {}));
    B.declare("t0", {.IsRecursive = true});
  };
  for (Serialization Form : AllForms)
    for (uint32_t Count : {1, 1022, 1023, 1024, 1025, 2048, 5000}) {
      Builder Keeping, Dropping;
      std::string Bytes;
      raw_string_ostream OS(Bytes);
      DocumentWriter Writer(OS, Form, /*IsOnlyReader=*/true);
      Dropping.lead(&Writer);
      Build(Keeping, Count);
      Build(Dropping, Count);
      EXPECT_EQ(Dropping.bytes(), Keeping.bytes());
      Document Left = take(Dropping.finish());
      EXPECT_EQ(Left.items().empty(), Count > 1024);
      Writer.finish(Left);
      ASSERT_TRUE(Bytes == written(take(Keeping.finish()), Form)) << Count;
    }
}

TEST(DocumentWriter, TakesALongItemWhenTheNextBegins) {
  std::string Bytes;
  raw_string_ostream OS(Bytes);
  DocumentWriter Writer(OS, Serialization::JSON, /*IsOnlyReader=*/true);
  Builder Keeping, Dropping;
  Dropping.lead(&Writer);
  // It is so long that its tables are given back.
  for (Builder *B : {&Keeping, &Dropping}) {
    B->beginLet();
    addDefinitions(*B, 70'000);
    B->endLet({});
  }
  EXPECT_TRUE(Bytes.empty());
  addDefinitions(Keeping, 1);
  addDefinitions(Dropping, 1);
  EXPECT_FALSE(Bytes.empty());
  Writer.finish(take(Dropping.finish()));
  EXPECT_TRUE(Bytes == written(take(Keeping.finish())));
}

/// Items on both sides of each condition of UsualItemWriter.
void addNearlyUsualItems(Builder &B) {
  TypeId Int = B.type("int"), Number = B.exists();
  std::vector<TypeId> Types = {Number, B.exists("named"), B.emptyRow(),
                               B.abbreviate(Int, B.constructor("t", 0))};
  std::vector<NameId> Names;
  for (const std::string &Text : {std::string("é"), std::string("a\"b\\"),
                                  std::string(29, 'n'), std::string(30, 'n')}) {
    Names.push_back(B.name(Text));
    Types.push_back(B.type(Text, Number));
  }
  for (size_t Parts : {63, 64, 65, 5000})
    Types.push_back(B.tuple(std::vector(Parts, B.type(std::string(29, 'c')))));
  for (TypeId Type : Types)
    for (Origin From :
         {Origin(), Origin(Span{9, 100}), Origin(Span{0, 4'000'000'000, 1}),
          Origin(Span{1, 2}, B.hints({.Note = Names[0]}))}) {
      B.eq(Type, Int, From);
      B.eqOmitting(Int, Type, From);
      for (NameId Name : Names) {
        B.def(Name, B.arrow(Type, Int), From);
        B.inst(Name, Type, From);
      }
    }
  B.beginDef();
  B.endDef(Names[0], B.fresh());
  B.beginDef();
  B.eq(Int, Int);
  B.endDef(Names[0], Int);
}

TEST(DocumentWriter, WritesUsualItemsAsTheirTokensAre) {
  for (uint32_t Count : {0, 2000}) {
    Builder B;
    std::string Text;
    for (int Length = 0; Length < 20; ++Length)
      Text += std::string(Length, 'x') + "\n\\\t\x01é\"\x7F";
    B.addSource({"first", std::nullopt});
    B.addSource({"second", std::nullopt});
    B.addSource({"third", Text});
    B.declare("é", {.Covariant = {{true}}});
    addDefinitions(B, Count);
    addNearlyUsualItems(B);
    Document Doc = take(B.finish());
    std::string JSON = written(Doc);
    // CBOR takes no short cut.
    EXPECT_TRUE(
        nlohmann::ordered_json::parse(JSON) ==
        nlohmann::ordered_json::from_cbor(written(Doc, Serialization::CBOR)));
    EXPECT_EQ(JSON.find('\x7F'), std::string::npos);
  }
}

TEST(DocumentWriter, ForetellsCovarianceOnceAndOnlyInALongDocument) {
  for (uint32_t Count : {1, 2000}) {
    Builder B;
    B.declare("box", {.Covariant = {{true}}});
    B.declare("sum", {.Covariant = {{false, true}}});
    addDefinitions(B, Count);
    TypeId Box = B.type("box", B.type("box"));
    B.advise({.Note = B.name("unbox it"), .Found = Box, .Expected = Box});
    B.eq(Box, Box);
    B.beginCase(Box);
    B.beginBranch(B.constructor("sum", 2));
    B.eq(Box, Box);
    B.endBranch();
    B.endCase();
    std::string Text = written(take(B.finish()));
    bool IsLong = Count > 1;
    EXPECT_EQ(StringRef(Text).count(R"("covariant":{)"), IsLong ? 2U : 0U);
    for (const char *Piece :
         {"\"free\":[],\n\"constraint\"",
          R"(]]],"hints":{"covariant":{"box":[true]}}})",
          R"(]]],"hints":{"covariant":{"sum":[false,true]}}})"})
      EXPECT_EQ(StringRef(Text).contains(Piece), IsLong) << Piece;
    EXPECT_TRUE(written(take(readDocument(Text))) == Text);
  }
}

TEST(DocumentWriter, FlawsAreFoundThoughItemsAreDropped) {
  auto FlawAfter = [](function_ref<void(Builder &)> Add) {
    raw_null_ostream Nowhere;
    DocumentWriter Writer(Nowhere, Serialization::JSON, /*IsOnlyReader=*/true);
    Builder B;
    B.lead(&Writer);
    addDefinitions(B, 3000);
    Add(B);
    addDefinitions(B, 3000);
    return errorOf(B.finish());
  };
  EXPECT_THAT(FlawAfter([](Builder &B) { B.inst(B.name(""), B.type("t")); }),
              HasSubstr("at /constraint/3000/inst: a name cannot be empty"));
  EXPECT_THAT(FlawAfter([](Builder &B) {
                B.fail("no", Span{0, 1, 7});
              }),
              HasSubstr("at /constraint: the span is in source 7"));
}

TEST(DocumentWriter, LeavesNoDocumentIfItIsNotFinished) {
  for (Serialization Form : AllForms) {
    std::string Bytes = captured([&](raw_ostream &OS) {
      DocumentWriter Writer(OS, Form);
      Builder B;
      B.lead(&Writer);
      addDefinitions(B, 2048);
    });
    for (size_t Lost = 0; Lost < 100; Lost += 9)
      EXPECT_EQ(errorOf(readDocument(StringRef(Bytes).drop_back(Lost))),
                "<document>: error: malformed document: the document is cut "
                "off: it ends in the middle of a value\n");
  }
}

TEST(DocumentWriter, RefusesWhatWouldGoBeforeItsItems) {
  for (bool Hoists : {false, true}) {
    raw_null_ostream Nowhere;
    DocumentWriter Writer(Nowhere);
    Builder B;
    B.lead(&Writer);
    addDefinitions(B, 2000);
    Hoists ? B.hoist([&] { B.exists(); }) : void(B.free("X"));
    EXPECT_THAT(errorOf(B.finish()),
                HasSubstr("the builder's free() or hoist() came after a "
                          "follower had taken items"));
  }
}

TEST(DocumentWriter, BreaksTheLinesOfALongItem) {
  Builder B;
  B.beginBlock();
  addDefinitions(B, 20'000);
  B.endBlock();
  std::string Whole = written(take(B.finish()), Serialization::JSON);
  size_t Kept = 0;
  EXPECT_TRUE(written(take(readInPieces(Whole, 4099, &Kept)),
                      Serialization::JSON) == Whole);
  EXPECT_LT(Kept, Whole.size() / 4);
}

TEST(DocumentWriter, IsReadAsItsCBORArrives) {
  Builder B;
  addDefinitions(B, 10'000);
  std::string Whole = written(take(B.finish()), Serialization::CBOR);
  for (const std::string &Bytes :
       {Whole, Whole + "x", Whole.substr(0, Whole.size() - 5000)}) {
    Expected<Document> Read = readInPieces(Bytes, 4099);
    if (Bytes == Whole)
      EXPECT_TRUE(written(take(std::move(Read)), Serialization::CBOR) == Whole);
    else
      EXPECT_EQ(errorOf(std::move(Read)), errorOf(readDocument(Bytes)));
  }
}

} // namespace
