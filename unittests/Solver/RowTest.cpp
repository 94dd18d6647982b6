//===- RowTest.cpp - A plain row unifier judges the solver's --------------===//

#include "prenex/Solver/Solution.h"

#include "Testing.h"

#include "llvm/ADT/StringExtras.h"

#include <deque>
#include <map>
#include <set>

using namespace prenex;
using namespace prenex::test;

namespace {

struct Term {
  enum Form : uint8_t { Flexible, Rigid, Constructed, Field, Empty, Every };

  Form Is;
  /// A variable's name, a constructor's, or a label.
  std::string Name = {};
  /// Of a Field, its type and the rest.
  std::vector<Term *> Parts = {};
  /// What a flexible variable has become.
  Term *Link = nullptr;
};

Term *resolve(Term *Type) { return Type->Link ? resolve(Type->Link) : Type; }
Term *endOf(Term *Row) {
  Row = resolve(Row);
  return Row->Is == Term::Field ? endOf(Row->Parts[1]) : Row;
}

/// Leijen's unification of scoped labels, a field at a time, with an occurs
/// check at each binding. Only `mu` is recursive.
class Unifier {
public:
  explicit Unifier(bool RecursiveTypes) : RecursiveTypes(RecursiveTypes) {}

  Term *make(Term Made) { return &Terms.emplace_back(std::move(Made)); }

  bool unify(Term *Left, Term *Right) {
    Left = resolve(Left);
    Right = resolve(Right);
    if (Left == Right || !Assumed.insert({Left, Right}).second)
      return true;
    if (Left->Is == Term::Flexible)
      return bind(Left, Right);
    if (Right->Is == Term::Flexible)
      return bind(Right, Left);
    if (Left->Is != Term::Field && Right->Is == Term::Field)
      std::swap(Left, Right);
    if (Left->Is == Term::Field) {
      Term *Taken = extract(Right, Left->Name, endOf(Left));
      return Taken && unify(Left->Parts[0], Taken->Parts[0]) &&
             unify(Left->Parts[1], Taken->Parts[1]);
    }
    return Left->Is == Right->Is && Left->Name == Right->Name &&
           std::ranges::equal(Left->Parts, Right->Parts,
                              [&](Term *L, Term *R) { return unify(L, R); });
  }

private:
  /// \p Row with \p Label first, or null. \p OtherEnd may not grow.
  Term *extract(Term *Row, const std::string &Label, Term *OtherEnd) {
    Row = resolve(Row);
    if (Row->Is == Term::Every)
      return field(Label, Row->Parts[0], Row);
    if (Row->Is == Term::Flexible && Row != OtherEnd)
      return Row->Link =
                 field(Label, make({Term::Flexible}), make({Term::Flexible}));
    if (Row->Is != Term::Field)
      return nullptr;
    if (Row->Name == Label)
      return Row;
    Term *Inner = extract(Row->Parts[1], Label, OtherEnd);
    return Inner ? field(Label, Inner->Parts[0],
                         field(Row->Name, Row->Parts[0], Inner->Parts[1]))
                 : nullptr;
  }

  /// One term for the same parts, so that Assumed knows a row again.
  Term *field(const std::string &Label, Term *Type, Term *Rest) {
    Term *&Known = Fields[{Label, Type, Rest}];
    return Known ? Known : Known = make({Term::Field, Label, {Type, Rest}});
  }

  bool bind(Term *Variable, Term *Type) {
    if (endOf(Type) == Variable || (!RecursiveTypes && occurs(Variable, Type)))
      return false;
    Variable->Link = Type;
    return true;
  }

  static bool occurs(Term *Variable, Term *Type) {
    Type = resolve(Type);
    return Type == Variable ||
           (Type->Name != "mu" && llvm::any_of(Type->Parts, [&](Term *Part) {
              return occurs(Variable, Part);
            }));
  }

  bool RecursiveTypes;
  std::deque<Term> Terms;
  std::map<std::tuple<std::string, Term *, Term *>, Term *> Fields;
  std::set<std::pair<Term *, Term *>> Assumed;
};

/// The tree of a type down to some depth, with variables numbered in order and
/// rows in a normal form: sorted, and without what `every` says anyway.
class Unfolder {
public:
  std::string text(Term *Type, int Depth) {
    if (Depth == 0)
      return "_";
    std::map<std::string, std::vector<Term *>> Fields;
    for (Type = resolve(Type); Type->Is == Term::Field;
         Type = resolve(Type->Parts[1]))
      Fields[Type->Name].push_back(Type->Parts[0]);
    std::string Text = "(";
    if (Type->Is <= Term::Rigid)
      Text += (Type->Is == Term::Rigid ? "!" : "'") +
              llvm::utostr(Numbers.emplace(Type, Numbers.size()).first->second);
    else
      Text += Type->Name;
    std::string Last;
    for (Term *Part : Type->Parts)
      Text += Last = text(Part, Depth - 1);
    for (const auto &[Label, Types] : Fields) {
      std::vector<std::string> Texts;
      for (Term *Each : Types)
        Texts.push_back(text(Each, Depth - 1));
      while (Type->Is == Term::Every && !Texts.empty() && Texts.back() == Last)
        Texts.pop_back();
      if (!Texts.empty())
        Text += " " + Label + ":" + llvm::join(Texts, "");
    }
    return Text + ")";
  }

private:
  std::map<Term *, size_t> Numbers;
};

/// ∀r s. ∃a b c d e f. and a few equations, most of them between rows.
class Problem {
public:
  Problem(uint32_t Seed, bool RecursiveTypes)
      : Dice(Seed), Plain(RecursiveTypes) {
    for (const char *Name : {"a", "b", "c", "d", "e", "f"})
      Flexible.push_back(Plain.make({Term::Flexible, Name}));
    for (const char *Name : {"r", "s"})
      Rigid.push_back(Plain.make({Term::Rigid, Name}));
    for (uint32_t Left = 1 + Dice.below(3); Left > 0; --Left)
      Equations.push_back({row(1), Dice.chance(70) ? row(1) : type(2)});
  }

  /// With \p Shuffles, the fields come in any order and over nested rests.
  Document document(bool Shuffles) {
    std::string Text = R"({"format": "prenex-constraints", "version": 2,
      "constructors": {"mu": {"recursive": true}}, "constraint": [
      {"forall": ["r", "s"]}, {"exists": ["a", "b", "c", "d", "e", "f"]})";
    for (auto [Left, Right] : Equations) {
      Text += R"(, {"eq": [)" + json(Left, Shuffles);
      Text += ", " + json(Right, Shuffles) + "]}";
    }
    return take(readDocument(Text + "]}"));
  }

  /// What the plain unifier makes of the variables; "" if it fails.
  std::string expected() {
    for (auto [Left, Right] : Equations)
      if (!Plain.unify(Left, Right))
        return "";
    return unfolded(Flexible);
  }

  /// The same from the solver.
  std::string found(const Document &Doc, const SolveOptions &Options) {
    if (!take(solve(Doc, Options)).isSatisfiable())
      return "";
    Solution Full = take(Solution::of(Doc, Options));
    std::vector<Term> Nodes(Full.types().size());
    for (auto [Node, Solved] : llvm::zip(Nodes, Full.types())) {
      Node = headOf(Doc, Solved);
      for (SolvedTypeId Argument : Solved.Arguments)
        Node.Parts.push_back(&Nodes[Argument.index()]);
    }
    std::vector<Term *> Roots;
    for (VarId Variable : Doc.bound(ItemId(1)))
      Roots.push_back(&Nodes[Full.typeOf(Variable).index()]);
    return unfolded(Roots);
  }

private:
  static Term headOf(const Document &Doc, const SolvedType &Solved) {
    if (!Solved.Head)
      return {Solved.Is == SolvedType::Kind::Rigid ? Term::Rigid
                                                   : Term::Flexible};
    ConstructorKind Kind = Doc.constructor(Solved.Head).Kind;
    if (Kind == ConstructorKind::EmptyRow)
      return {Term::Empty, "empty"};
    return {Kind == ConstructorKind::Field   ? Term::Field
            : Kind == ConstructorKind::Every ? Term::Every
                                             : Term::Constructed,
            Doc.name(Solved.Head).str()};
  }

  static std::string unfolded(const std::vector<Term *> &Roots) {
    Unfolder Trees;
    std::string Text;
    for (Term *Root : Roots)
      Text += Trees.text(Root, 4) + "\n";
    return Text;
  }

  Term *type(int Depth) {
    if (Depth == 0 || Dice.chance(60))
      return Dice.chance(75)   ? Dice.among(Flexible)
             : Dice.chance(80) ? Plain.make({Term::Constructed, "int"})
                               : Dice.among(Rigid);
    if (Dice.chance(40))
      return row(Depth - 1);
    return Plain.make({Term::Constructed,
                       Dice.chance(60) ? "mu" : "list",
                       {type(Depth - 1)}});
  }

  Term *row(int Depth) {
    Term *Row = Dice.chance(70) ? type(0)
                : Dice.chance(40)
                    ? Plain.make({Term::Empty, "empty"})
                    : Plain.make({Term::Every, "every", {type(0)}});
    for (uint32_t Left = Dice.below(4); Left > 0; --Left)
      Row = Plain.make({Term::Field,
                        Dice.among(std::array{"x", "y", "z"}),
                        {type(Depth), Row}});
    return Row;
  }

  std::string json(Term *Type, bool Shuffles) {
    if (Type->Is <= Term::Rigid)
      return '"' + Type->Name + '"';
    if (Type->Is == Term::Empty)
      return R"({"row": {}})";
    if (Type->Is == Term::Field)
      return jsonOfRow(Type, Shuffles);
    std::string Part =
        Type->Parts.empty() ? "" : json(Type->Parts[0], Shuffles);
    if (Type->Is == Term::Every)
      return R"({"every": )" + Part + "}";
    return "[\"" + Type->Name + (Part.empty() ? "\"" : "\", ") + Part + "]";
  }

  std::string jsonOfRow(Term *Row, bool Shuffles) {
    std::vector<Term *> Fields;
    for (; Row->Is == Term::Field; Row = Row->Parts[1])
      Fields.push_back(Row);
    for (size_t Swaps = Shuffles && Fields.size() > 1 ? 5 : 0; Swaps > 0;
         --Swaps)
      if (size_t I = Dice.below(Fields.size() - 1);
          Fields[I]->Name != Fields[I + 1]->Name)
        std::swap(Fields[I], Fields[I + 1]);
    std::string Text = R"({"row": {)", Closers = "}";
    std::set<std::string> Written;
    for (Term *Field : Fields) {
      if (Written.contains(Field->Name) || (Shuffles && Dice.chance(40))) {
        Text += R"(}, "rest": {"row": {)";
        Closers += "}";
        Written.clear();
      }
      Text += (Written.empty() ? "\"" : ", \"") + Field->Name +
              "\": " + json(Field->Parts[0], Shuffles);
      Written.insert(Field->Name);
    }
    return Text + R"(}, "rest": )" + json(Row, Shuffles) + Closers;
  }

  Random Dice;
  Unifier Plain;
  std::vector<Term *> Flexible, Rigid;
  std::vector<std::array<Term *, 2>> Equations;
};

TEST(Rows, APlainUnifierAgreesHoweverTheFieldsAreWritten) {
  constexpr uint32_t Seeds = 2000;
  for (bool RecursiveTypes : {false, true}) {
    uint32_t Satisfiable = 0;
    for (uint32_t Seed = 0; Seed < Seeds; ++Seed) {
      Problem Posed(Seed, RecursiveTypes);
      std::string Expected = Posed.expected();
      for (bool Shuffles : {false, true}) {
        Document Doc = Posed.document(Shuffles);
        ASSERT_EQ(Posed.found(Doc, {RecursiveTypes}), Expected)
            << Seed << (RecursiveTypes ? " with cycles: " : ": ")
            << written(Doc);
      }
      Satisfiable += !Expected.empty();
    }
    EXPECT_GT(Satisfiable, Seeds / 10);
    EXPECT_LT(Satisfiable, Seeds * 9 / 10);
  }
}

} // namespace
