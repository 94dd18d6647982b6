//===- PredicateMessages.cpp - Errors about predicates --------------------===//

#include "Solver/Errors/Describer.h"

using namespace llvm;

namespace prenex::solver {

void Describer::predicate(TypePrinter &After) {
  const PredicateStore &Store = *M.predicates();
  const Obligation &Culprit = Store[Failed.Culprit];
  NodeId Subject = Graph.find(Store.arguments(Culprit).front());
  if (Failed.Kind == FailureKind::Unresolved) {
    Error.Item = Culprit.Asked;
    Error.What.At = placeOf(Doc, Culprit.Asked);
    return say("unresolved",
               Doc.text(Doc.predicate(Culprit.Stated).Unresolved).str());
  }
  if (Failed.Kind == FailureKind::NotAssumed) {
    std::string Rigid = brief(After, Subject);
    say("assumption",
        "this needs " +
            cut(After.predicates(Failed.Culprit), 2 * LongestInlineType) +
            ", which is not assumed of the rigid variable " + Rigid);
    noteBinder(After, Subject);
    if (Store.domainOf(Culprit.Of).looksInside())
      note("the annotation that binds " + Rigid +
           " must list that predicate, or one that implies it");
  } else {
    say(Store.domainOf(Culprit.Of)
            .refusal(Doc.text(Doc.relation(Culprit.Of).Label),
                     brief(After, Subject)));

    ArrayRef<NodeId> Parts = Graph.arguments(Graph[Subject]);
    if (Store.domainOf(Culprit.Of).looksInside() &&
        any_of(Parts,
               [&](NodeId Part) { return Graph[Graph.find(Part)].isRigid(); }))
      note("nor is " +
           cut(After.predicates(Failed.Culprit), 2 * LongestInlineType) +
           " assumed; an annotation could list it");
  }
  HeadlineShowsSides = true;
  predicateNotes(After);
}

void Describer::ambiguous(TypePrinter &After) {
  constexpr size_t MostUses = 8;
  const PredicateStore &Store = *M.predicates();
  DenseSet<PredicateId> Seen;
  SmallVector<PredicateId> Asked = Store.mentioning(Failed.Left, Seen);
  if (!is_contained(Asked, Failed.Culprit))
    Asked.push_back(Failed.Culprit);
  Asked.truncate(std::min(Asked.size(), MostUses));
  std::string Variable = brief(After, Failed.Left);
  std::vector<std::string> Each;
  for (PredicateId Id : Asked)
    Each.push_back(cut(After.predicates(Id), 2 * LongestInlineType));
  Error.Item = Store[Failed.Culprit].Asked;
  Error.What.At = placeOf(Doc, Error.Item);
  say("ambiguous", "the type " + Variable + " is ambiguous in " +
                       join(Each, ", ") + ": nothing determines it");
  for (auto [Id, Text] : zip(Asked, Each))
    if (Span At = placeOf(Doc, Store[Id].Asked); At && At != Error.What.At)
      note("this asks for " + Text, At);
  note(Graph[Failed.Left].isRigid()
           ? "it is assumed of a variable that the type does not mention"
           : "no default applies; an annotation that gives the type would "
             "settle it");
}

/// Who asked for the predicate that failed, and through which instances.
void Describer::predicateNotes(TypePrinter &After) {
  constexpr unsigned MostLinks = 8;
  if (!Failed.Culprit)
    return;
  const PredicateStore &Store = *M.predicates();
  auto Shown = [&](PredicateId Id) {
    return cut(After.predicates(Id), 2 * LongestInlineType);
  };
  PredicateId Id = Failed.Culprit;
  for (unsigned Links = 0; Store[Id].Parent && Links < MostLinks; ++Links) {
    noteItem("it is needed for " + Shown(Store[Id].Parent) +
                 (Store[Id].Through ? ", by this instance" : ""),
             Store[Id].Through);
    Id = Store[Id].Parent;
  }
  Span Asked = placeOf(Doc, Store[Id].Asked);
  if (Asked != Error.What.At || Failed.Kind == FailureKind::Clash)
    note("this asks for " + Shown(Id), Asked);
}

} // namespace prenex::solver
