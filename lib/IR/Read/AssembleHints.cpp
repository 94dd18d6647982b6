//===- AssembleHints.cpp - The part of the assembler for hints ------------===//
//
// A hint is never a flaw: what makes no sense in one is left out.
//
//===----------------------------------------------------------------------===//

#include "IR/Document/Items.h"
#include "IR/Document/Notations.h"
#include "IR/Read/Assembler.h"
#include "Support/Text.h"

using namespace llvm;
using namespace prenex::detail;

namespace prenex {

bool Assembler::hintString(StringRef Text) {
  switch (Frames.back().Next) {
  case Slot::HintNote:
    Items.back().Hinted.Note = T.intern(Text);
    break;
  case Slot::HintHeadline:
    Items.back().Hinted.Headline = T.intern(Text);
    break;
  case Slot::HintHole:
    Items.back().Hinted.Hole = T.intern(Text);
    break;
  case Slot::HintedMessage:
    HintedNote.Message = Text.str();
    break;
  case Slot::HintKind:
    Items.back().Hinted.Kind = T.intern(Text);
    break;
  case Slot::HintRole:
    Items.back().Hinted.Role = T.intern(Text);
    break;
  case Slot::FirstVariable:
    T.FirstVariable = isFirstVariable(Text) ? T.intern(Text) : NameId();
    break;
  case Slot::Word:
    Packed.Words.push_back(T.intern(Text));
    break;
  case Slot::PackedKinds:
    Packed.Kinds = Text.str();
    break;
  case Slot::PackedRoles:
    Packed.Roles = Text.str();
    break;
  case Slot::ClashFirst:
    Clash.First = T.intern(Text);
    break;
  case Slot::ClashSecond:
    Clash.Second = T.intern(Text);
    break;
  case Slot::ClashNote:
    Clash.Note = T.intern(Text);
    break;
  case Slot::HintCause:
    Items.back().Hinted.Cause = T.intern(Text);
    break;
  case Slot::AdviceNote:
    Advised.Note = T.intern(Text);
    break;
  case Slot::AdviceCall:
    Advised.Call = T.intern(Text);
    break;
  case Slot::AdviceKind:
    Advised.Kind = T.intern(Text);
    break;
  case Slot::AdviceRole:
    Advised.Role = T.intern(Text);
    break;
  case Slot::AdviceName:
    Advised.Name = T.intern(Text);
    break;
  case Slot::HintedHead:
    // Once something else has been skipped here, this is no head.
    if (Frames.back().Count > 0 || Text.empty() || !isUTF8(Text))
      break;
    Frames.back().Mark = T.intern(Text).index();
    Frames.back().Next = Slot::HintedType;
    break;
  default:
    return hintedType(VarId(Spelling::name(T.intern(Text)).Key));
  }
  return advance();
}

bool Assembler::hintBoolean(bool Value) {
  if (Frames.back().Next == Slot::HintHidden)
    Items.back().Hinted.IsHidden = Value;
  else if (Frames.back().Next == Slot::HintHole)
    Items.back().Hinted.Hole = Value ? T.intern("") : NameId();
  else
    T.ForetoldCovariance[NameId(Frames.back().Mark)].push_back(Value);
  return advance();
}

bool Assembler::hintedType(TypeId Type) {
  if (Frames.back().Next == Slot::AdviceFound)
    Advised.Found = Type;
  else if (Frames.back().Next == Slot::AdviceExpected)
    Advised.Expected = Type;
  else
    HintedTypes.push_back(Type);
  return advance();
}

bool Assembler::endHintedType(const Frame &Ended) {
  if (!NameId(Ended.Mark))
    return hintedType({});
  uint32_t Arity = Ended.Count - 1;
  TypeId Made = T.term(T.constructor(NameId(Ended.Mark), Arity),
                       ArrayRef<TypeId>(HintedTypes).take_back(Arity));
  HintedTypes.set_size(HintedTypes.size() - Arity);
  return hintedType(Made);
}

/// Where the two have different heads, the shown one is an abbreviation.
void Assembler::abbreviate(TypeId &Written, TypeId Shown) {
  for (SmallVector<std::pair<TypeId *, TypeId>> Rest{{&Written, Shown}};
       !Rest.empty();) {
    auto [Ours, Theirs] = Rest.pop_back_val();
    if (!Theirs || Theirs.isVariable() || Ours->isVariable())
      continue;
    Term Expansion = T.Terms[Ours->termIndex()],
         Named = T.Terms[Theirs.termIndex()];
    if (const Constructor &Head = T.Constructors[Named.Head.index()];
        Expansion.Head != Named.Head && Head.Arity == 2 &&
        T.Names[Head.Name.index()] == NameAndExpansion) {

      Rest.emplace_back(Ours, T.TypeLists[Named.Arguments.First]);
      Rest.emplace_back(Ours, T.TypeLists[Named.Arguments.First + 1]);
    } else if (Expansion.Head == Named.Head)
      for (uint32_t I = 0; I < Named.Arguments.Size; ++I)
        Rest.emplace_back(&T.TypeLists[Expansion.Arguments.First + I],
                          T.TypeLists[Named.Arguments.First + I]);
    else if (!T.Constructors[Expansion.Head.index()].isRow())
      *Ours = T.abbreviate(*Ours, Theirs);
  }
}

void Assembler::applyShown(ItemKind Kind, PendingItem &Read) {
  SmallVector<TypeId *> Written;
  if (Kind == ItemKind::Let)
    for (uint32_t I = 0; I < Read.Head.Bindings.Size; ++I)
      Written.push_back(&T.Bindings[Read.Head.Bindings.First + I].Type);
  else if (takesShown(Kind))
    Written = {&Read.Type, &Read.SecondType};
  for (auto [Type, Shown] : zip(Written, Read.Shown.of(T.TypeLists)))
    if (*Type)
      abbreviate(*Type, Shown);
}

} // namespace prenex
