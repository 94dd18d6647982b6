//===- MLTest.cpp - Refusals, sizes and the prelude -----------------------===//

#include "prenex/Frontend/ML.h"

#include "Testing.h"

#include <filesystem>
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

TEST(ML, HintsChangeNoVerdictAndNoType) {
  size_t Shorter = 0;
  for (const auto &Entry : std::filesystem::recursive_directory_iterator(
           PRENEX_SOURCE_DIR "/test-inputs")) {
    if (Entry.path().extension() != ".ml")
      continue;
    std::stringstream Text;
    Text << std::ifstream(Entry.path()).rdbuf();
    auto Full = generated(Text.str()),
         Bare = generated(Text.str(), {.WithHints = false});
    if (!Full || !Bare) {
      EXPECT_EQ(errorOf(std::move(Bare)), errorOf(std::move(Full))) << Entry;
      continue;
    }
    EXPECT_EQ(verdict(*Bare), verdict(*Full)) << Entry;
    Shorter += written(*Bare).size() < written(*Full).size();
  }
  EXPECT_GT(Shorter, 100U);
}

TEST(ML, AtomsNeedNoItemsWithoutHints) {
  auto Items = [](const std::string &Program) {
    return take(generated("let one = 1 let g a b = a " + Program,
                          {.WithHints = false}))
        .items()
        .size();
  };
  size_t Before = Items("");
  // Each has its `let`, and the equation of its arrow.
  EXPECT_EQ(Items("let f x = g x 1") - Before, 3U);
  EXPECT_EQ(Items("let f x = (x, 1)") - Before, 3U);
  EXPECT_EQ(Items("let f x = g (g x x) one") - Before, 6U);
  EXPECT_EQ(Items("let f x = 1 + 2 * (x - 3)") - Before, 4U);
}

TEST(ML, AtomsKeepWhatTheSolverKnowsAtAChoice) {
  const std::string Types = "type t = { l : int } type u = { l : bool }\n"
                            "let same a b = a = b let pair a b = (a, b)\n";
  const std::pair<const char *, const char *> Cases[] = {
      // A later argument, or the result, tells an earlier one nothing.
      {"let f (x : t) = same { l = 1 } x", "error"},
      {"let f (x : t) = same x { l = 1 }", "val f : t -> bool"},
      {"let f r = ((r.l, r) : int * t)", "error"},
      {"let f r = ((r, r.l) : t * int)", "val f : t -> t * int"},
      {"let f r = (pair r r.l : t * int)", "error"},
      {"let f () = Printf.sprintf \"%d\" 1", "val f : unit -> string"},
      {"let p f = Printf.sprintf f let s = p \"%d\" 1", "val s : string"},
      {"let s = ((\"%d\", 1) : (_, unit, string) format * int)", "format6"},
      {"let f (g : ?a:int -> int -> int) = List.map g [1]", "int list"},
      {"type v = V of { a : int } let f (V r) = same r r", "error"},
      {"let x = 1 let y = same 99999999999999999999 x", "error"},
      {"type string = S external f : 'a -> string = \"f\" let x = f \"\", \"\"",
       "val x : string * string/2"}};
  for (auto [Program, Expected] : Cases) {
    auto Outcome = [&, Text = Types + Program](bool WithHints) {
      return verdict(take(generated(Text, {.WithHints = WithHints})));
    };
    EXPECT_THAT(Outcome(true), HasSubstr(Expected)) << Program;
    EXPECT_EQ(Outcome(false), Outcome(true)) << Program;
  }
}

TEST(ML, CanBeCancelledBetweenItems) {
  int Asked = 0;
  EXPECT_THAT(errorOf(generated("let a = 1\nlet b = 2\nlet c = 3",
                                {.IsCancelled = [&] { return ++Asked == 2; }})),
              HasSubstr("t.ml:2:1: error: the work was cancelled"));
  EXPECT_EQ(Asked, 2);
}

TEST(ML, WhatIsLeftOutSaysSo) {
  const std::pair<const char *, const char *> Cases[] = {
      {"class c = object end", "classes"},
      {"type _ t = A : int t", "GADTs"},
      {"let m = (module M : S)", "first-class modules"},
      {"module M = (val m)", "first-class modules"},
      {"module rec M : sig end = struct end", "recursive modules"},
      {"type 'a t = 'a constraint 'a = int", "constraints on type parameters"},
      {"let%lwt x = 1", "extension nodes"},
      {"let x = Bigarray.Float32", "GADTs"}};
  for (auto [Program, Construct] : Cases)
    EXPECT_THAT(errorOf(generated(Program)),
                HasSubstr(std::string("error: unsupported: ") + Construct));
}

TEST(ML, ARefusalMayComeAtAnyStep) {
  EXPECT_THAT(errorOf(generated("let rec f : 'a. #c -> int = fun _ -> 1")),
              HasSubstr("t.ml:1:17: error: unsupported: "));

  const char *Program =
      "type 'a t = A | B of 'a * 'a t\n"
      "let rec f : 'a. 'a t -> int = function A -> 0 | B (_, r) -> g r\n"
      "and g : type a. a t -> int = fun ((A | B _) as x) -> f x\n";
  ml::Options Limited{.Limit = {.Work = 0}};
  for (std::string Why; !(Why = errorOf(generated(Program, Limited))).empty();
       ++Limited.Limit.Work)
    ASSERT_THAT(Why, HasSubstr("--max-work"));
  EXPECT_GT(Limited.Limit.Work, 50U);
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

/// The paths of the values that a file of the prelude declares, but for those
/// in module types and functors. Its indentation tells what is inside what.
std::vector<std::string> valuesIn(const std::filesystem::path &Path) {
  struct Enclosing {
    size_t Indent;
    /// Empty if there is no path to its members.
    std::string Prefix;
  };
  std::vector<Enclosing> Open{{0, Path.stem().string() + "."}};
  std::vector<std::string> Values;
  std::ifstream File(Path);
  for (std::string Line; std::getline(File, Line);) {
    std::string Keyword, Name;
    std::istringstream Words(Line);
    Words >> Keyword >> Name;
    if (std::string Operator; Name == "(" && Words >> Operator)
      Name = "( " + Operator + " )";
    size_t Indent = Line.find_first_not_of(' ');
    while (Open.size() > 1 && Indent <= Open.back().Indent)
      Open.pop_back();
    std::string Prefix = Open.back().Prefix;
    if (Keyword == "functor")
      Open.back().Prefix.clear();
    else if (Keyword == "module")
      Open.push_back({Indent, Prefix.empty() || Name == "type"
                                  ? ""
                                  : Prefix + Name + "."});
    else if ((Keyword == "val" || Keyword == "external") && !Prefix.empty())
      Values.push_back(Prefix + Name);
  }
  return Values;
}

TEST(ML, EveryValueOfThePreludeCanBeUsedOrIsUnsupported) {
  size_t Usable = 0, Unsupported = 0;
  for (const auto &Entry : std::filesystem::directory_iterator(
           PRENEX_SOURCE_DIR "/lib/Frontend/ML/Prelude/Library"))
    for (const std::string &Value : valuesIn(Entry.path())) {
      llvm::Expected<Document> Made = generated("let v = " + Value);
      ++(Made ? Usable : Unsupported);
      if (Made)
        EXPECT_THAT(verdict(*Made), testing::StartsWith("val v : ")) << Value;
      else
        EXPECT_THAT(errorOf(std::move(Made)), HasSubstr("error: unsupported: "))
            << Value;
    }
  EXPECT_GT(Usable, 2000U);
  EXPECT_LT(Unsupported, 20U);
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
