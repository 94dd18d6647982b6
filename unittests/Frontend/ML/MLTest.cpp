//===- MLTest.cpp - Refusals, sizes and the prelude -----------------------===//

#include "prenex/Frontend/ML.h"

#include "Testing.h"

#include <fstream>
#include <sstream>

using namespace prenex;
using namespace prenex::test;
using testing::HasSubstr;

namespace {

llvm::Expected<Document> generated(const std::string &Program,
                                   const ml::Options &Options = {}) {
  return ml::generate({"t.ml", Program}, Options);
}

std::string typed(const std::string &Program) {
  return verdict(take(generated(Program)));
}

/// \p Piece, \p Count times, with each `#` counting from 1 and `@` from 0.
std::string repeated(int Count, const std::string &Piece) {
  std::string Text;
  for (int I = 1; I <= Count; ++I)
    for (char C : Piece)
      Text += C == '#'   ? std::to_string(I)
              : C == '@' ? std::to_string(I - 1)
                         : std::string(1, C);
  return Text;
}

TEST(ML, WhatIsLeftOutSaysSo) {
  const std::pair<const char *, const char *> Cases[] = {
      {"let f ~x = x", "labelled arguments"},
      {"let f (g : x:int -> int) = g", "labelled arguments"},
      {"let a = `A", "polymorphic variants"},
      {"let f o = o#m", "objects"},
      {"class c = object end", "classes"},
      {"type _ t = A : int t", "GADTs"},
      {"type t = A of { x : int }", "inline records"},
      {"type t = { f : 'a. 'a }", "polymorphic fields"},
      {"type t = ..", "extensible variants"},
      {"type t = private int", "private types"},
      {"module M : sig end = struct end", "signatures"},
      {"module F (X : sig end) = X", "functors"},
      {"let x = let module M = List in 1", "local modules"},
      {"let m = (module M : S)", "first-class modules"},
      {"let x = let* y = z in y", "binding operators"},
      {"let%lwt x = 1", "extension nodes"},
      {"let f x = (x :> int)", "coercions"},
      {"let x = Printf.printf \"%(%d%)\"", "the conversion %("},
      {"let x = Option.value", "'Option.value' of OCaml's library"},
      {"let x = Obj.magic", "'Obj' of OCaml's library"}};
  for (auto [Program, Construct] : Cases)
    EXPECT_THAT(errorOf(generated(Program)),
                HasSubstr(std::string("error: unsupported: ") + Construct));
}

TEST(ML, TheFirstFaultIsTheOneReported) {
  EXPECT_THAT(errorOf(generated("let x = ) \"a")), HasSubstr("found ')'"));
  EXPECT_THAT(errorOf(generated("let x = ( \"a")),
              HasSubstr("this string is not closed"));
}

TEST(ML, AnItemsAttributeEndsASequence) {
  EXPECT_EQ(typed("let x = 1 [@a] (* *) [@b] + 2"), typed("let x = 3"));
  EXPECT_EQ(typed("let x = (); [@@a] (* *) [@@b] let y = 1"),
            typed("let x = () let y = 1"));
}

TEST(ML, EveryValueOfThePreludeCanBeUsed) {
  std::ifstream File(PRENEX_SOURCE_DIR "/lib/Frontend/ML/Prelude/Stdlib.mli");
  std::vector<std::string> Paths{"Stdlib."};
  std::string Program;
  size_t Count = 0;
  for (std::string Line, Keyword, Name; std::getline(File, Line);
       Keyword.clear()) {
    std::istringstream Words(Line);
    Words >> Keyword >> Name;
    if (std::string Operator; Name == "(" && Words >> Operator)
      Name = "( " + Operator + " )";
    if (Keyword == "module")
      Paths.push_back(Paths.back() + Name + ".");
    else if (Keyword == "end")
      Paths.pop_back();
    else if (Keyword == "val" || Keyword == "external")
      Program += "let v" + std::to_string(++Count) + " = " + Paths.back() +
                 Name + "\n";
  }
  EXPECT_GT(Count, 1000U);
  EXPECT_EQ(take(solve(take(generated(Program)))).Bindings.size(), Count);
}

TEST(ML, ADocumentHoldsOnlyTheEntriesThatItUses) {
  EXPECT_EQ(take(generated("open List let n = length")).bindingCount(), 2U);
}

TEST(ML, DocumentsGrowLinearly) {
  const std::function<std::string(int)> Shapes[] = {
      [](int N) {
        return "type t0 = int " +
               repeated(N, "type t# = t@ * t@ let f (x : t#) = () ");
      },
      [](int N) {
        return "type 'a p = 'a * 'a let f (x : int" + repeated(N, " p") +
               ") = ()";
      },
      [](int N) {
        return "type 'a t = C of ('a" + repeated(N, " * int") + ") " +
               repeated(N, "let f x = C x ");
      },
      [](int N) {
        return "type t = {" + repeated(N, "f# : int;") + "}" +
               repeated(N, "let g r = { r with f# = 0 } ");
      },
      [](int N) { return "let f = " + repeated(N, "fun (type a) -> ") + "()"; },
      [](int N) {
        return "let f : int" + repeated(N, " * int") + " = " +
               repeated(N, "if true then exit 0 else ") + "exit 0";
      }};
  for (const auto &Shape : Shapes)
    EXPECT_LT(written(take(generated(Shape(400)))).size(),
              5 * written(take(generated(Shape(100)))).size())
        << Shape(2);
}

TEST(ML, DeepProgramsNeedNoStack) {
  constexpr int Depth = 50'000;
  EXPECT_EQ(
      typed("let x = " + repeated(Depth, "(") + "1" + repeated(Depth, " + 1)")),
      "val x : int\n");
  EXPECT_EQ(typed("let x = " + repeated(Depth, "let y = ") + "1" +
                  repeated(Depth, " in y")),
            "val x : int\n");
  EXPECT_EQ(typed("let _ = function " + repeated(Depth, "Some ") + "(_ : int" +
                  repeated(Depth, " list") + ") as x -> 0"),
            "");
  EXPECT_THAT(errorOf(generated(repeated(200, "["), {.Limit = {.Depth = 100}})),
              HasSubstr("--max-depth"));
}

} // namespace
