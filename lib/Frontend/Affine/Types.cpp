//===- Types.cpp - Recursive types for a first-order solver ---------------===//

#include "Frontend/Affine/Types.h"

#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex::affine {
namespace {

Notation binary(StringRef Name) {
  std::vector<std::string> Text{"", (" " + Name + " ").str(), ""};
  if (Name == "-o")
    return {Text, Precedence::Arrow, {Precedence::Product, Precedence::Arrow}};
  return {Text,
          Precedence::Product,
          {Precedence::Application, Precedence::Application}};
}

} // namespace

TypeMaker::TypeMaker(Builder &B, frontend::Reporter &Report, const Tree &Nodes,
                     GrowingStack &Stack)
    : B(B), Report(Report), Nodes(Nodes), Stack(Stack) {
  for (StringRef Name : {"-o", "+", "&"})
    B.declare(Name, {.Printed = binary(Name)});
}

void TypeMaker::beginDefinition(Builder::OpenLet Let) {
  Definition = Let;
  Rigid.leave(0);
}

void TypeMaker::abbreviate(NameId Name, SyntaxId Type) {
  beginDefinition({});
  Named.bind(Name.index(), &translate(Type));
}

const TypeMaker::Part &TypeMaker::wrong(SyntaxId Type, const Twine &Message) {
  B.fail(Message.str(), Nodes.at(Type));
  return Parts.emplace_back(Part{B.fresh()});
}

const TypeMaker::Part &TypeMaker::apply(ConstructorId Head,
                                        std::vector<const Part *> Arguments) {
  Part Made{.Head = Head, .Arguments = std::move(Arguments)};
  SmallVector<TypeId> Written;
  for (const Part *Argument : Made.Arguments) {
    Made.Level = std::max(Made.Level, Argument->Level);
    Written.push_back(Argument->Written);
  }
  // Abbreviations and unfoldings repeat parts, so each is shared.
  if (Made.Level == 0)
    Made.Written = B.share(B.type(Head, Written));
  return Parts.emplace_back(std::move(Made));
}

const TypeMaker::Part &TypeMaker::translate(SyntaxId Type) {
  return *Stack.run([&] { return &translateHere(Type); });
}

const TypeMaker::Part &TypeMaker::translateHere(SyntaxId Type) {
  NameId Name = Nodes.name(Type);
  ArrayRef<SyntaxId> Children = Nodes.children(Type);
  switch (Nodes.kind(Type)) {
  case Kind::TypeVariable:
    if (!Definition)
      return wrong(Type, "an abbreviation cannot mention a type variable");
    if (!Rigid.lookup(Name.index()))
      Rigid.bind(Name.index(), &Parts.emplace_back(
                                   Part{B.rigidIn(Definition, B.text(Name))}));
    return *Rigid.lookup(Name.index());
  case Kind::NamedType:
    return Named.lookup(Name.index())
               ? *Named.lookup(Name.index())
               : wrong(Type, "unbound type " + quoted(B.text(Name)));
  case Kind::BangType:
    return apply(bangConstructor(), {&translate(Children.front())});
  case Kind::Mu: {
    uint32_t Outer = Named.mark();
    Named.bind(Name.index(), &Parts.emplace_back(Part{.Level = ++OpenMus}));
    const Part &Body = translate(Children.front());
    Named.leave(Outer);
    return mu(Body, OpenMus--, Nodes.at(Type));
  }
  default: {
    std::vector<const Part *> Arguments;
    for (SyntaxId Child : Children)
      Arguments.push_back(&translate(Child));
    return apply(B.constructor(B.text(Name), Children.size()),
                 std::move(Arguments));
  }
  }
}

const TypeMaker::Part &TypeMaker::mu(const Part &Body, uint32_t Level,
                                     Span At) {
  if (Report.hasRefused())
    return Parts.emplace_back(Part{B.fresh()});
  std::vector<Bone> Bones;
  std::vector<const Part *> Arguments;
  for (SmallVector<const Part *> Rest{&Body}; !Rest.empty();) {
    const Part *Next = Rest.pop_back_val();
    if (Next->Level < Level) {
      Bones.push_back({.IsHole = true});
      Arguments.push_back(Next);
    } else {
      Bones.push_back(
          {Next->Head, static_cast<uint32_t>(Next->Arguments.size())});
      append_range(Rest, reverse(Next->Arguments));
    }
  }
  ConstructorId Head = constructorFor(
      {std::move(Bones), static_cast<uint32_t>(Arguments.size())});
  // The name spells out the skeletons inside it, so nesting them is quadratic.
  Report.spend(At, B.text(Head).size());
  return apply(Head, std::move(Arguments));
}

// !T is mu a. T * a.
ConstructorId TypeMaker::bangConstructor() {
  return constructorFor(
      {{{B.constructor("*", 2), 2}, {.IsHole = true}, {}}, 1});
}

TypeId TypeMaker::bang(TypeId Element) {
  return B.type(bangConstructor(), Element);
}

ConstructorId TypeMaker::constructorFor(Skeleton Shape) {
  Notation Printed{{"mu a. "}, Precedence::Arrow};
  ArrayRef<Bone> Rest = Shape.Bones;
  render(
      Rest, Precedence::Arrow, 0, 1,
      [&](Precedence Place, uint32_t) {
        Printed.Text.emplace_back();
        Printed.Operands.push_back(Place);
      },
      Printed);
  std::string Name = join(Printed.Text, "_");
  if (Name == "mu a. _ * a") {
    Name = "!";
    Printed = {{"!", ""}, Precedence::Atom, {Precedence::Atom}};
  }
  ConstructorId Head = B.constructor(Name, Shape.Holes);
  if (Skeletons.emplace(Head, std::move(Shape)).second) {
    B.declare(Name, {.Printed = std::move(Printed)});
    Undeclared.push_back(Head);
  }
  return Head;
}

/// Writes the part of a skeleton that \p Rest starts with. Its variable has
/// the letter \p Variable, and the first \p Depth letters are taken.
void TypeMaker::render(ArrayRef<Bone> &Rest, Precedence Place,
                       uint32_t Variable, uint32_t Depth, Filler Hole,
                       Notation &Out) {
  Bone Next = Rest.front();
  Rest = Rest.drop_front();
  if (Next.IsHole)
    return Hole(Place, Depth);
  if (!Next.Head) {
    Out.Text.back() += letterName(Variable);
    return;
  }
  auto Operand = [&](Precedence Inner, uint32_t Taken) {
    Stack.run([&] { render(Rest, Inner, Variable, Taken, Hole, Out); });
  };
  if (B.text(Next.Head) == "!") {
    Out.Text.back() += "!";
    return Operand(Precedence::Atom, Depth);
  }

  auto Inner = Skeletons.find(Next.Head);
  Notation Form = Inner == Skeletons.end() ? binary(B.text(Next.Head))
                                           : Notation{{}, Precedence::Arrow};
  Out.Text.back() += Form.Own < Place ? "(" : "";
  if (Inner == Skeletons.end()) {
    Operand(Form.Operands[0], Depth);
    Out.Text.back() += Form.Text[1];
    Operand(Form.Operands[1], Depth);
  } else {
    // The holes of the inner skeleton are filled from this one.
    Out.Text.back() += "mu " + letterName(Depth) + ". ";
    ArrayRef<Bone> InnerBones = Inner->second.Bones;
    render(InnerBones, Precedence::Arrow, Depth, Depth + 1, Operand, Out);
  }
  Out.Text.back() += Form.Own < Place ? ")" : "";
}

TypeId TypeMaker::unfold(ConstructorId Head, TypeId Whole,
                         ArrayRef<TypeId> Arguments) {
  SmallVector<TypeId> Built;
  for (const Bone &Each : reverse(Skeletons.at(Head).Bones)) {
    SmallVector<TypeId> Operands;
    while (Operands.size() < Each.Arity)
      Operands.push_back(Built.pop_back_val());
    Built.push_back(Each.Head     ? B.type(Each.Head, Operands)
                    : Each.IsHole ? Arguments.back()
                                  : Whole);
    Arguments = Arguments.drop_back(Each.IsHole);
  }
  return Built.front();
}

std::pair<TypeId, TypeId> TypeMaker::withUnfolding(SyntaxId Type) {
  const Part &Folded = translate(Type);
  if (!Skeletons.count(Folded.Head))
    return {wrong(Type, "this is not a recursive type").Written, B.fresh()};
  SmallVector<TypeId> Arguments;
  for (const Part *Argument : Folded.Arguments)
    Arguments.push_back(Argument->Written);
  return {Folded.Written, unfold(Folded.Head, Folded.Written, Arguments)};
}

void TypeMaker::declareUnfoldings() {
  if (!Unfolding)
    return;
  B.prepend([&] {
    for (ConstructorId Head : std::exchange(Undeclared, {})) {
      B.beginInstance();
      SmallVector<TypeId> Arguments;
      while (Arguments.size() < Skeletons.at(Head).Holes)
        Arguments.push_back(B.fresh());
      TypeId Whole = B.type(Head, Arguments);
      B.endInstance({Unfolding, {Whole, unfold(Head, Whole, Arguments)}});
    }
  });
}

} // namespace prenex::affine
