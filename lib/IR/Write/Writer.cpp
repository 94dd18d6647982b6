//===- Writer.cpp - A document as JSON or CBOR ----------------------------===//

#include "IR/Document/PackedHints.h"
#include "IR/Document/Paths.h"
#include "Support/Encoders.h"
#include "prenex/IR/Serialization.h"

using namespace llvm;

namespace prenex {
namespace {

/// Keys come in one order, and those at their default are left out.
template <typename Encoder> class Writer {
public:
  Writer(const Document &Doc, Encoder &Out, Serialization Form)
      : Doc(Doc), Out(Out),
        Packed(Form == Serialization::PrettyJSON ? std::nullopt
                                                 : PackedHints::pack(Doc)) {}

  void document() {
    Out.beginObject();
    stringField(Out, "format", FormatName);
    Out.key("version");
    Out.number(Doc.version());
    header();
    Out.lineBreak(0);
    Out.key("constraint");
    constraint();
    Out.endObject();
    Out.finish();
  }

private:
  void header() {
    if (!Doc.free().empty()) {
      Out.lineBreak(0);
      variablesField("free", Doc.free());
    }
    if (!Doc.facts().empty()) {
      Out.lineBreak(0);
      Out.key("constructors");
      Out.beginObject();
      for (const auto &[Name, Facts] : Doc.facts()) {
        Out.textKey(Doc.text(Name));
        facts(Facts);
      }
      Out.endObject();
    }
    if (!Doc.sources().empty()) {
      Out.lineBreak(0);
      objectsField(Out, "sources", Doc.sources(), [&](const Source &File) {
        stringField(Out, "name", File.Name);
        if (File.Text)
          stringField(Out, "text", *File.Text);
      });
    }
    if (!Doc.clashNotes().empty() || Packed) {
      Out.lineBreak(0);
      Out.key("hints");
      documentHints();
    }
  }

  void documentHints() {
    Out.beginObject();
    if (!Doc.clashNotes().empty())
      objectsField(Out, "clashes", Doc.clashNotes(),
                   [&](const ClashNote &Clash) {
                     stringField(Out, "between", Doc.text(Clash.First));
                     stringField(Out, "and", Doc.text(Clash.Second));
                     stringField(Out, "note", Doc.text(Clash.Note));
                   });
    if (Packed) {
      arrayField(Out, "words", Packed->Words,
                 [&](NameId Word) { Out.string(Doc.text(Word)); });
      stringField(Out, "kinds", Packed->Kinds);
      stringField(Out, "roles", Packed->Roles);
    }
    Out.endObject();
  }

  void facts(const ConstructorFacts &Facts) {
    auto Level = [&](Precedence P) { Out.number(static_cast<uint64_t>(P)); };
    Out.beginObject();
    if (Facts.Covariant)
      arrayField(Out, "covariant", *Facts.Covariant,
                 [&](bool Is) { Out.boolean(Is); });
    if (Facts.Printed) {
      Out.key("notation");
      Out.beginObject();
      arrayField(Out, "text", Facts.Printed->Text,
                 [&](StringRef Piece) { Out.string(Piece); });
      Out.key("precedence");
      Level(Facts.Printed->Own);
      if (!Facts.Printed->Operands.empty())
        arrayField(Out, "operands", Facts.Printed->Operands, Level);
      Out.endObject();
    }
    Out.endObject();
  }

  void constraint() {
    detail::Table<ItemId> Open;
    Out.beginArray();
    for (ItemId Item : Doc.items()) {
      Out.lineBreak(Open.size() + 1);
      bool IsBlock = Doc.kind(Item) == ItemKind::Block;
      if (!IsBlock) {
        Out.beginObject();
        fields(Item);
      }
      if (IsBlock || Doc.after(Item) != Item.next()) {
        if (!IsBlock)
          Out.key("where");
        Out.beginArray();
        Open.push_back(Item);
      } else {
        Out.endObject();
      }
      while (!Open.empty() && Doc.after(Open.back()) == Item.next()) {
        Out.endArray();
        if (Doc.kind(Open.pop_back_val()) != ItemKind::Block)
          Out.endObject();
      }
    }
    Out.endArray();
  }

  void fields(ItemId Item) {
    switch (ItemKind Kind = Doc.kind(Item)) {
    case ItemKind::Block:
      break;
    case ItemKind::Equation:
      typesField("eq", {Doc.equation(Item).Found, Doc.equation(Item).Expected});
      break;
    case ItemKind::Exists:
    case ItemKind::Forall:
      variablesField(tagOf(Kind), Doc.bound(Item));
      break;
    case ItemKind::Instantiation:
      typedName("inst", Doc.instantiation(Item).Name,
                Doc.instantiation(Item).Type);
      break;
    case ItemKind::Def: {
      const Binding &Bound = Doc.binding(Doc.scheme(Item).Bindings.front());
      typedName("def", Bound.Name, Bound.Type);
      quantifiers(Doc.scheme(Item));
      break;
    }
    case ItemKind::Let:
      objectsField(Out, "let", Doc.scheme(Item).Bindings, [&](BindingId Bound) {
        typedName("name", Doc.binding(Bound).Name, Doc.binding(Bound).Type);
        spanField(Out, Doc.binding(Bound).At);
      });
      quantifiers(Doc.scheme(Item));
      break;
    case ItemKind::False:
      stringField(Out, "false", Doc.message(Item));
      if (!Doc.notes(Item).empty())
        notesField(Out, Doc.notes(Item));
      break;
    case ItemKind::Holds:
    case ItemKind::Assume:
    case ItemKind::Instance:
      predicate(tagOf(Kind), Doc.predicate(Item));
      if (Kind == ItemKind::Instance)
        quantifiers(Doc.scheme(Item));
      break;
    }
    spanField(Out, Doc.span(Item));
    hintsField(Item);
  }

  void predicate(StringRef Tag, const Predicate &Stated) {
    typesField(Tag, Stated.Arguments);
    const Relation &Of = Doc.relation(Stated.Of);
    stringField(Out, "domain", Doc.text(Of.Domain));
    if (Of.Label)
      stringField(Out, "label", Doc.text(Of.Label));
    if (Stated.Unresolved)
      stringField(Out, "unresolved", Doc.text(Stated.Unresolved));
  }

  void quantifiers(const Scheme &Head) {
    if (!Head.Variables.empty())
      variablesField("vars", Head.Variables);
    if (!Head.Rigid.empty())
      variablesField("rigid", Head.Rigid);
    if (Head.Mode != Generalize::All)
      stringField(Out, "generalize", nameOf(Head.Mode));
  }

  void hintsField(ItemId Item) {
    Hints Hinted = Doc.hints(Item);
    if (Packed && Doc.span(Item))
      Hinted = {Hinted.Note};
    if (Hinted == Hints())
      return;
    Out.key("hints");
    Out.beginObject();
    for (auto [Key, Text] :
         {std::pair("kind", Hinted.Kind), std::pair("role", Hinted.Role),
          std::pair("note", Hinted.Note)})
      if (Text)
        stringField(Out, Key, Doc.text(Text));
    Out.endObject();
  }

  void typedName(StringRef Key, NameId Name, TypeId Type) {
    stringField(Out, Key, Doc.text(Name));
    Out.key("type");
    type(Type);
  }

  void typesField(StringRef Key, ArrayRef<TypeId> Types) {
    arrayField(Out, Key, Types, [&](TypeId Type) { type(Type); });
  }

  void variablesField(StringRef Key, ArrayRef<VarId> Variables) {
    arrayField(Out, Key, Variables,
               [&](VarId Variable) { variable(Variable); });
  }

  void variable(VarId Variable) {
    auto Spelt = Doc.spelling(Variable);
    if (const uint64_t *Number = std::get_if<uint64_t>(&Spelt))
      Out.number(*Number);
    else
      Out.string(std::get<StringRef>(Spelt));
  }

  void type(TypeId Next) {
    while (true) {
      if (Next.isVariable()) {
        variable(Next.variable());
      } else {
        Out.beginArray();
        Out.string(Doc.name(Doc.head(Next)));
        Unwritten.push_back(Doc.arguments(Next));
      }
      for (; !Unwritten.empty() && Unwritten.back().empty();
           Unwritten.pop_back())
        Out.endArray();
      if (Unwritten.empty())
        return;
      Next = Unwritten.back().front();
      Unwritten.back() = Unwritten.back().drop_front();
    }
  }

  const Document &Doc;
  Encoder &Out;
  std::optional<PackedHints> Packed;
  /// The remaining arguments of each open type.
  detail::Table<ArrayRef<TypeId>> Unwritten;
};

} // namespace

void writeDocument(const Document &Doc, raw_ostream &OS, Serialization Form) {
  if (Form == Serialization::CBOR) {
    CBOREncoder Out(OS);
    Writer(Doc, Out, Form).document();
  } else {
    JSONEncoder Out(OS, Form == Serialization::PrettyJSON);
    Writer(Doc, Out, Form).document();
  }
}

} // namespace prenex
