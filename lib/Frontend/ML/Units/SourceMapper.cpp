//===- SourceMapper.cpp - The source map of an ML program -----------------===//

#include "Frontend/ML/Units/SourceMapper.h"

using namespace llvm;

namespace prenex::ml {

using Definition = SourceMap::Definition;

uint32_t SourceMapper::addFile(const Source &File) {
  auto [Known, IsNew] = Indices.try_emplace(&File, Map.Files.size() + 1);
  if (IsNew)
    Map.Files.push_back(File);
  return Known->second;
}

Span SourceMapper::inMap(Span At) {
  if (At.SourceIndex != 0)
    At.SourceIndex = addFile(Env.Report.sourceOf(At));
  return At;
}

Span SourceMapper::nameIn(Span At, NameId Name) const {
  Span Found = findName(*Env.Report.sourceOf(At).Text, At, Env.B.text(Name));
  return Found ? Found : At;
}

/// Whether the type of \p Value is written: for a function, those of all its
/// parameters and of its result.
static bool statesItsType(const Tree &Nodes, SyntaxId Value) {
  auto IsAnnotated = [&](SyntaxId Parameter) {
    if (Nodes.kind(Parameter) == Kind::Labelled)
      Parameter = Nodes.children(Parameter).front();
    return Nodes.kind(Parameter) == Kind::Annotated ||
           Nodes.kind(Parameter) == Kind::Name;
  };
  for (; Nodes.kind(Value) == Kind::Fun || Nodes.kind(Value) == Kind::NewType;
       Value = Nodes.children(Value).back())
    if (!all_of(Nodes.children(Value).drop_back(), IsAnnotated))
      return false;
  return Nodes.kind(Value) == Kind::Annotated;
}

void SourceMapper::addBinding(const Tree &Nodes, SyntaxId Binding,
                              bool IsLocal) {
  auto [Pattern, Value, Scheme] = Nodes.parts<3>(Binding);
  // Each pattern, and whether an annotation covers it.
  SmallVector<std::pair<SyntaxId, bool>> Rest{
      {Pattern, Scheme || statesItsType(Nodes, Value)}};
  while (!Rest.empty()) {
    auto [Next, IsAnnotated] = Rest.pop_back_val();
    Kind Is = Nodes.kind(Next);
    if (Is == Kind::Binder)
      Map.Definitions.push_back({Definition::Value, Nodes.at(Next),
                                 Nodes.at(Next), Nodes.at(Binding), IsLocal,
                                 IsAnnotated});
    // Every alternative has the variables of the first.
    ArrayRef<SyntaxId> Parts = Nodes.children(Next);
    for (SyntaxId Part : Is == Kind::Alternatives ? Parts.take_front() : Parts)
      if (Part)
        Rest.emplace_back(Part, IsAnnotated || Is == Kind::Annotated);
  }
}

static std::optional<Definition::Form> formDefinedBy(Kind Is) {
  switch (Is) {
  case Kind::External:
    return Definition::Value;
  case Kind::Module:
  case Kind::ModuleDecl:
    return Definition::Module;
  case Kind::ModuleType:
    return Definition::Signature;
  case Kind::TypeDecl:
    return Definition::Type;
  case Kind::Constructor:
  case Kind::Exception:
  case Kind::Rebind:
    return Definition::Constructor;
  case Kind::FieldDecl:
    return Definition::Field;
  default:
    return std::nullopt;
  }
}

/// Some declarations have only the span of their name.
static Span extentOf(const Tree &Nodes, SyntaxId Declared) {
  Span Whole = Nodes.at(Declared);
  for (SyntaxId Part : Nodes.children(Declared))
    if (Part)
      Whole.End = std::max(Whole.End, Nodes[Part].End);
  return Whole;
}

void SourceMapper::addDefinitions(const Tree &Nodes) {
  BitVector IsLocal(Nodes.size());
  // Backwards, a node comes before its children.
  for (uint32_t Index = Nodes.size(); Index-- > 0;) {
    SyntaxId Node(Index);
    Kind Is = Nodes.kind(Node);
    if (Is == Kind::Let || Is == Kind::LetException || Is == Kind::LetModule)
      IsLocal.set(Nodes.children(Node).front().index());
    else if (Is == Kind::Constraint)
      IsLocal.set(Nodes.children(Node).back().index());
    else if (Is == Kind::Values)
      for (SyntaxId Binding : Nodes.children(Node))
        addBinding(Nodes, Binding, IsLocal[Index]);
    else if (auto Form = formDefinedBy(Is); Form && Nodes.name(Node))
      Map.Definitions.push_back({*Form, Nodes.at(Node),
                                 nameIn(Nodes.at(Node), Nodes.name(Node)),
                                 extentOf(Nodes, Node), IsLocal[Index]});
  }
}

void SourceMapper::addExpression(const Tree &Nodes, SyntaxId E, TypeId Type) {
  // These hand the expected type on to their parts, and write no item for it.
  Kind Is = Nodes.kind(E);
  bool LacksItem = Is == Kind::Try || Is == Kind::Let ||
                   Is == Kind::LetException || Is == Kind::LetModule ||
                   Is == Kind::LocalOpen || Is == Kind::Sequence;
  if (LacksItem && Nodes.SourceIndex == 0)
    Map.Expressions.push_back({Nodes.at(E), Type});
}

void SourceMapper::addUse(Span At, SymbolId Value, TypeId Type) {
  if (!At || At.SourceIndex != 0 || !Env.Values[Value].Member)
    return;
  const MemberValue &Member = Env.Values.member(Value);
  // `a.(i)` and the matching of a signature use a value without naming it.
  StringRef Name = Env.B.text(Member.Name),
            Written = Env.Report.text(At).rtrim(") ");
  if (At == Member.At || Written.take_back(Name.size()) != Name)
    return;
  // A declaration has the span of its whole item, and a `let` that of its name.
  Span Named = Member.Type ? nameIn(Member.At, Member.Name) : Member.At;
  Map.Uses.push_back({At, inMap(Member.At), inMap(Named)});
  // The `inst` has the type from before the functor was applied.
  if (Member.Original)
    Map.Expressions.push_back({At, Type});
}

void SourceMapper::addMatch(Span Defined, Span Declared) {
  Map.Matches.push_back({inMap(Defined), inMap(Declared)});
}

} // namespace prenex::ml
