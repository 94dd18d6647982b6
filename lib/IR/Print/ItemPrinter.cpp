//===- ItemPrinter.cpp - One item in the papers' notation -----------------===//

#include "IR/Print/ItemPrinter.h"

#include "IR/Document/Items.h"
#include "Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {
namespace {

void useUnicodeOperators(Notation &Form) {
  for (std::string &Piece : Form.Text)
    if (Piece == " -> ")
      Piece = " → ";
    else if (Piece == " * ")
      Piece = " × ";
}

} // namespace

ItemPrinter::ItemPrinter(const Document &Doc, const PrintOptions &Options)
    : Doc(Doc), Options(Options),
      Types(Doc, Options.ASCII ? nullptr : useUnicodeOperators) {
  for (uint32_t I = 0; I < Doc.constructorCount(); ++I)
    if (Doc.constructor(ConstructorId(I)).Arity == 0)
      Constants.insert(Doc.name(ConstructorId(I)));
  for (uint32_t I = 0; I < Doc.variableCount() && !HasNumbers; ++I)
    HasNumbers = std::holds_alternative<uint64_t>(Doc.spelling(VarId(I)));
}

std::string ItemPrinter::safe(StringRef Text) const {
  return printable(Text, Options.ASCII);
}

std::string ItemPrinter::variable(VarId Variable) const {
  auto Spelt = Doc.spelling(Variable);
  if (const uint64_t *Number = std::get_if<uint64_t>(&Spelt))
    return "X" + utostr(*Number);
  // A name that could be read as something else gets a quote, as in ML.
  StringRef Name = std::get<StringRef>(Spelt);
  bool LooksNumbered = HasNumbers && Name.size() > 1 && Name[0] == 'X' &&
                       all_of(Name.drop_front(), isDigit);
  return (LooksNumbered || Constants.contains(Name) ? "'" : "") + safe(Name);
}

std::string ItemPrinter::type(TypeId Type, Precedence Place) {
  return write(Type, Place);
}

std::string ItemPrinter::pattern(ConstructorId Head,
                                 ArrayRef<VarId> Variables) {
  return write({}, Precedence::Arrow, Head, Variables);
}

std::string ItemPrinter::write(TypeId Type, Precedence Place,
                               ConstructorId Head, ArrayRef<VarId> Variables) {
  MarkedText Written;
  std::string Name;
  Types.write(
      Type, Place,
      [&](TypeId Part) -> TypeWriter<TypeId>::View {
        if (!Part.isVariable())
          return {Part ? Doc.head(Part) : Head};
        Name = variable(Part.variable());
        return {{}, Name};
      },
      [&](TypeId Part, uint32_t Index) {
        return Part ? Doc.arguments(Part)[Index] : TypeId(Variables[Index]);
      },
      [&](TypeId Part, bool) -> TypeWriter<TypeId>::Glance {
        return {Part.isVariable() ? ConstructorId() : Doc.head(Part)};
      },
      Written);
  return safe(Written.Text);
}

void ItemPrinter::keyword(StringRef Word) {
  auto Begin = static_cast<uint32_t>(Out.Text.size());
  text(Word);
  Out.Marks.push_back({Begin, static_cast<uint32_t>(Out.Text.size())});
}

void ItemPrinter::variables(ArrayRef<VarId> Variables) {
  constexpr size_t ShortestRun = 4;
  auto Follows = [&](VarId Before, VarId After) {
    auto First = Doc.spelling(Before), Second = Doc.spelling(After);
    return std::holds_alternative<uint64_t>(First) &&
           Second == decltype(Second)(std::get<uint64_t>(First) + 1);
  };
  for (ListSeparator Space(" "); !Variables.empty();) {
    size_t Run = 1;
    while (Run < Variables.size() &&
           Follows(Variables[Run - 1], Variables[Run]))
      ++Run;
    text(Space);
    text(variable(Variables.front()));
    if (Run >= ShortestRun)
      text(std::string(symbol("…", "..")) + variable(Variables[Run - 1]));
    Variables = Variables.drop_front(Run >= ShortestRun ? Run : 1);
  }
}

void ItemPrinter::predicate(ItemId Item) {
  Predicate Stated = Doc.predicate(Item);
  SmallVector<std::string> Arguments;
  for (TypeId Type : Stated.Arguments)
    Arguments.push_back(type(Type, Arguments.empty() ? Precedence::Product
                                                     : Precedence::Arrow));
  const Relation &Of = Doc.relation(Stated.Of);
  text(safe(Options.Predicates
                ? Options.Predicates(Doc, Stated.Of, Arguments)
                : (Doc.text(Of.Domain) + (Of.Label ? "." : "") +
                   Doc.text(Of.Label) + "(" + join(Arguments, ", ") + ")")
                      .str()));
  if (Stated.Unresolved)
    text(" (not generalized)");
}

void ItemPrinter::classDeclaration(const ClassDeclaration &Declared) {
  const Relation &Of = Doc.relation(Declared.Of);
  keyword("class");
  StringRef Domain = Doc.text(Of.Domain);
  text(" " + safe((Domain == ClassDeclaration::DefaultDomain
                       ? Doc.text(Of.Label).str()
                       : (Domain + "." + Doc.text(Of.Label)).str())));
  auto List = [&](StringRef Word, auto Members, auto Show) {
    for (size_t I = 0; I < Members.size(); ++I) {
      text(I == 0 ? " " : ",");
      if (I == 0)
        keyword(Word);
      text(" " + Show(Members[I]));
    }
  };
  List("implies", Declared.Supers,
       [&](NameId Super) { return safe(Doc.text(Super)); });
  List("defaults", Declared.Defaults,
       [&](TypeId Default) { return type(Default); });
}

void ItemPrinter::rewrites(ItemId Item) {
  ListSeparator Comma;
  text("[");
  for (const Rewrite &Rule : Doc.rewrites(Item)) {
    text(Comma);
    text(pattern(Rule.Head, Rule.Variables) + " := " + type(Rule.By));
  }
  text("]");
}

void ItemPrinter::branch(ItemId Item) {
  Branch Arm = Doc.branch(Item);
  if (Arm.Kind == BranchKind::Of)
    text(pattern(Arm.Head, Arm.Variables));
  else
    keyword(nameOf(Arm.Kind));
  text(" ");
  keyword(symbol("⇒", "=>"));
  if (Doc.after(Item) != Item.next())
    return text(" (");
  text(" ");
  keyword("true");
}

/// `∀X Y[` of a scheme, or as much of it as is needed.
void ItemPrinter::quantifier(ItemId Item) {
  Scheme Head = Doc.scheme(Item);
  if (!Head.Variables.empty() || !Head.Rigid.empty())
    keyword(symbol("∀", "forall "));
  if (!Head.Rigid.empty()) {
    text("(");
    keyword("rigid");
    text(" ");
    variables(Head.Rigid);
    text(Head.Variables.empty() ? ")" : ") ");
  }
  variables(Head.Variables);
  if (Doc.after(Item) != Item.next())
    text("[");
}

void ItemPrinter::opening(ItemId Item) {
  switch (ItemKind Kind = Doc.kind(Item)) {
  case ItemKind::Block:
    return Doc.after(Item) == Item.next() ? keyword("true") : text("(");
  case ItemKind::Equation:
  case ItemKind::Substitution:
    text(type(Doc.equation(Item).Found, Kind == ItemKind::Equation
                                            ? Precedence::Arrow
                                            : Precedence::Atom));
    if (Kind == ItemKind::Substitution)
      rewrites(Item);
    text(" ");
    keyword("=");
    return text(" " + type(Doc.equation(Item).Expected));
  case ItemKind::Undecided:
    keyword("undecided");
    return text(" " + type(Doc.equation(Item).Found, Precedence::Atom) + " = " +
                type(Doc.equation(Item).Expected));
  case ItemKind::Call:
    keyword("call");
    text(" " + type(Doc.equation(Item).Found) + " ");
    keyword("as");
    return text(" " + type(Doc.equation(Item).Expected));
  case ItemKind::Case:
    keyword("case");
    text(" " + type(Doc.subject(Item)) + " ");
    keyword("of");
    return text(" (");
  case ItemKind::Branch:
    return branch(Item);
  case ItemKind::Exists:
  case ItemKind::Forall:
    keyword(Kind == ItemKind::Exists ? symbol("∃", "exists ")
                                     : symbol("∀", "forall "));
    variables(Doc.bound(Item));
    return text(".");
  case ItemKind::Instantiation:
    text(safe(Doc.text(Doc.instantiation(Item).Name)) + " ");
    keyword(symbol("⪯", "<="));
    return text(" " + type(Doc.instantiation(Item).Type));
  case ItemKind::False:
    keyword("false");
    return text(" \"" + safe(Doc.message(Item)) + "\"");
  case ItemKind::Assume:
    keyword("assume");
    text(" ");
    [[fallthrough]];
  case ItemKind::Holds:
    return predicate(Item);
  case ItemKind::Class:
    return classDeclaration(Doc.classOf(Item));
  case ItemKind::Instance:
    keyword("instance");
    text(" ");
    return quantifier(Item);
  case ItemKind::Def:
  case ItemKind::Let: {
    keyword(Kind == ItemKind::Def ? "def" : "let");
    text(Doc.scheme(Item).Bindings.empty() ? " _" : " ");
    ListSeparator Comma;
    for (BindingId Bound : Doc.scheme(Item).Bindings) {
      text(Comma);
      text(safe(Doc.text(Doc.binding(Bound).Name)));
    }
    text(" : ");
    return quantifier(Item);
  }
  }
}

void ItemPrinter::closing(ItemId Item) {
  ItemKind Kind = Doc.kind(Item);
  bool HasBlock = Doc.after(Item) != Item.next();
  auto Flag = [&] {
    if (Doc.isFlagged(Item))
      text(" (" + flagOf(Kind).str() + ")");
  };
  if (!has(Doc, Item, HasScheme)) {
    text(HasBlock || Kind == ItemKind::Case ? ")" : "");
    return Flag();
  }

  Scheme Head = Doc.scheme(Item);
  bool IsQuantified = !Head.Variables.empty() || !Head.Rigid.empty();
  text(HasBlock ? "]" : "");
  if (Kind == ItemKind::Let && Head.Bindings.empty())
    text(HasBlock || IsQuantified ? "" : "[]");
  else
    text(HasBlock || IsQuantified ? ". " : "");
  if (Kind == ItemKind::Instance)
    return predicate(Item);

  ListSeparator Comma;
  for (BindingId Bound : Head.Bindings) {
    text(Comma);
    text(type(Doc.binding(Bound).Type));
  }
  if (Head.Mode != Generalize::All)
    text(Head.Mode == Generalize::None ? " (not generalized)"
                                       : " (generalized where covariant)");
  Flag();
  text(" ");
  keyword("in");
}

/// What joins \p Item to the rest of its block.
void ItemPrinter::continuation(ItemId Item, bool EndsBlock) {
  bool BindsTheRest =
      has(Doc, Item, BindsVariables) || has(Doc, Item, BindsNames);
  if (BindsTheRest != EndsBlock || Doc.kind(Item) == ItemKind::Branch)
    return;
  text(" ");
  keyword(EndsBlock ? "true" : symbol("∧", "/\\"));
}

void ItemPrinter::lines(function_ref<void(const Line &)> Emit) {
  SmallVector<ItemId> Open;
  auto Flush = [&](ItemId Item, bool Closes) {
    Emit({Item, static_cast<uint32_t>(Open.size()), Closes,
          std::exchange(Out, {})});
  };
  auto BlockEnd = [&] {
    return Open.empty() ? ItemId(Doc.items().size()) : Doc.after(Open.back());
  };
  auto Finish = [&](ItemId Item, bool Closes) {
    closing(Item);
    continuation(Item, Doc.after(Item) == BlockEnd());
    Flush(Item, Closes);
  };

  if (!Doc.free().empty()) {
    keyword("free");
    text(" ");
    variables(Doc.free());
    text(".");
    Flush({}, false);
  }
  if (Doc.ownItems().empty()) {
    keyword("true");
    Flush({}, false);
  }
  bool InGap = false;
  for (ItemId Item = Doc.ownItems().front();
       Item != BlockEnd() || !Open.empty();) {
    if (Item == BlockEnd()) {
      Finish(Open.pop_back_val(), /*Closes=*/true);
      InGap = false;
    } else if (Options.Shows && !Options.Shows(Item)) {
      if (!std::exchange(InGap, true)) {
        text(symbol("…", "..."));
        Flush({}, false);
      }
      Item = Doc.after(Item);
    } else {
      InGap = false;
      opening(Item);
      if (Doc.after(Item) == Item.next()) {
        Finish(Item, /*Closes=*/false);
      } else {
        Flush(Item, false);
        Open.push_back(Item);
      }
      Item = Item.next();
    }
  }
}

} // namespace prenex
